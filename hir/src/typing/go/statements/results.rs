//! `return`, and the variables that hold a function's results.

use front_grammar::Span;
use front_syntax::ast::{View, go as ast};

use crate::model::body::{ExprId, Stmt};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::typing::go::Checker;
use crate::typing::go::declarations::signature::result_type;
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::names::Meaning;

impl<'db> Checker<'db> {
    pub(crate) fn return_variables(&mut self, span: Span) -> Stmt {
        let variables = self.function.result_variables.clone().unwrap_or_default();
        let values: Vec<ExprId> = variables.into_iter().map(|variable| self.read(variable)).collect();
        Stmt::Return(self.result_value(values, span), span)
    }

    fn result_value(&mut self, values: Vec<ExprId>, span: Span) -> Option<ExprId> {
        match values[..] {
            [] | [_] => values.first().copied(),
            _ => Some(self.product(values, result_type(&self.function.results), span)),
        }
    }

    pub(crate) fn leave(&mut self, syntax: ast::ReturnStmt<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let span = syntax.span();
        let values = match syntax.values() {
            Some(list) => self.returned_values(list, span, out)?,
            None => self.require_named_results(span).map(|()| Vec::new())?,
        };
        let Some(variables) = self.function.result_variables.clone() else {
            out.push(Stmt::Return(self.result_value(values, span), span));
            return Some(());
        };
        let values = self.keep_all(&values, out);
        for (variable, value) in variables.into_iter().zip(values) {
            let target = self.read(variable);
            out.push(self.assign(target, None, value));
        }
        out.push(if self.function.is_guarded {
            Stmt::Return(None, span)
        } else {
            self.return_variables(span)
        });
        Some(())
    }

    fn returned_values(
        &mut self,
        list: ast::ExprList<'db>,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<Vec<ExprId>> {
        let (expected, values) = (self.function.results.len(), self.values(list.terms()));
        let found = values.operands.len();
        if found != expected {
            let problem = if expected == 0 {
                Problem::ReturnValue { has_result: false }
            } else {
                Fault::ResultCount { expected, found }.into()
            };
            return (!values.is_lost()).then(|| self.fail(span, problem))?;
        }
        out.extend(values.before);
        let coerce = |(index, operand): (usize, Option<Operand>)| {
            self.coerce(operand?, self.function.results[index].ty)
        };
        values.operands.into_iter().enumerate().map(coerce).collect::<Vec<_>>().into_iter().collect()
    }

    /// A `return` with no values gives the named results, and no inner variable may hide one of them.
    fn require_named_results(&mut self, span: Span) -> Option<()> {
        for (index, result) in self.function.results.clone().into_iter().enumerate() {
            let name = result.name.or_else(|| self.fail(span, Problem::ReturnValue { has_result: true }))?;
            let own = self.function.result_variables.as_ref()?[index];
            if name.text != "_"
                && !matches!(self.lookup(name.text), Some(Meaning::Local(visible)) if visible == own)
            {
                return self.fail(span, Fault::HiddenResult(name.text.into()));
            }
        }
        Some(())
    }
}
