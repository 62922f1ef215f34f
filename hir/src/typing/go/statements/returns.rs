//! `return`, and the variables that hold a function's results.

use front_grammar::Span;
use front_syntax::ast::{View, go as ast};

use crate::model::body::{ExprId, Stmt};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::call::all_or_none;
use crate::typing::go::scopes::Meaning;

impl<'db> Checker<'db> {
    pub(super) fn return_stmt(&mut self, syntax: ast::ReturnStmt<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let span = syntax.span();
        if let Some(list) = syntax.values() {
            let values = self.returned_values(list, span, out)?;
            if self.function.result_variables.is_empty() {
                out.push(self.return_values(values, span));
                return Some(());
            }
            self.assign_results(&values, out);
        } else {
            self.require_named_results(span)?;
        }
        if self.function.defers {
            // This leaves only the closure inside `guard`. The deferred calls may still change the results.
            out.push(Stmt::Return(None, span));
        } else {
            out.push(self.return_result_variables(span));
        }
        Some(())
    }

    fn returned_values(
        &mut self,
        list: ast::ExprList<'db>,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<Vec<ExprId>> {
        let values = self.values(list.terms());
        let (expected, found) = (self.function.results.len(), values.operands.len());
        if found != expected {
            return match expected {
                _ if values.has_error() => None,
                0 => self.fail(span, Problem::ReturnValue { has_result: false }),
                _ => self.fail(span, Fault::ResultCount { expected, found }),
            };
        }
        out.extend(values.before);
        let mut returned = Vec::with_capacity(found);
        for (index, operand) in values.operands.into_iter().enumerate() {
            returned.push(match operand {
                Some(operand) => self.coerce(operand, self.function.results[index].ty),
                None => None,
            });
        }
        all_or_none(returned)
    }

    /// A `return` with no values gives the named results, and no inner variable may hide one of them.
    fn require_named_results(&mut self, span: Span) -> Option<()> {
        for index in 0..self.function.results.len() {
            let Some(name) = self.function.results[index].name else {
                return self.fail(span, Problem::ReturnValue { has_result: true });
            };
            let own = self.function.result_variables[index];
            if name.text != "_"
                && !matches!(self.lookup(name.text), Some(Meaning::Local(visible, _)) if visible == own)
            {
                return self.fail(span, Fault::HiddenResult(name.text.into()));
            }
        }
        Some(())
    }

    /// All the values are computed before any is stored, as `return b, a` needs.
    fn assign_results(&mut self, values: &[ExprId], out: &mut Vec<Stmt>) {
        let values = self.hir.temporaries(values, out);
        for (&variable, value) in self.function.result_variables.iter().zip(values) {
            let target = self.hir.read(variable);
            out.push(self.hir.assign(target, None, value));
        }
    }

    pub fn return_result_variables(&mut self, span: Span) -> Stmt {
        let mut values = Vec::new();
        for &variable in &self.function.result_variables {
            values.push(self.hir.read(variable));
        }
        self.return_values(values, span)
    }

    fn return_values(&mut self, values: Vec<ExprId>, span: Span) -> Stmt {
        assert_eq!(values.len(), self.function.results.len(), "the values of a `return`");
        let value = match values[..] {
            [] => None,
            [only] => Some(only),
            _ => Some(self.hir.aggregate(values, self.function.result_type(), span)),
        };
        Stmt::Return(value, span)
    }
}
