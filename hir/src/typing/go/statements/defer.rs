//! `defer`: the operands are evaluated now, and a closure that makes the call goes to the runtime.

use front_runtime::go::RuntimeFunction;
use front_syntax::ast::View;
use front_syntax::ast::go::Term;

use crate::model::body::{Expr, ExprId, LocalId, Stmt};
use crate::model::problem::go::Fault;
use crate::model::ty::Ty;
use crate::typing::go::Checker;
use crate::typing::go::declarations::function::Start;
use crate::typing::go::expressions::operand::Form;

impl<'db> Checker<'db> {
    pub(crate) fn defer(&mut self, term: Term<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let (start, span) = (self.start_of_function(), term.span());
        let (Form::Call { expr: mut call, .. }, Term::Call(_)) = (self.term(term)?.form, term) else {
            return self
                .fail(span, Fault::Misplaced("`defer`", "before a call that could stand as a statement"));
        };
        // What comes before the call itself computes its operands, and that is done now.
        while let Expr::Block { stmts, tail: Some(tail) } = &mut self.body.exprs[call].value {
            out.extend(std::mem::take(stmts));
            call = *tail;
        }
        let deferred = match &self.body[call] {
            Expr::Call { callee, args } => {
                self.deferred_call(*callee, args.to_vec(), self.type_of(call), out)
            }
            // The operands of `print` have all been kept.
            _ => self.procedure(
                "deferred",
                Start { exprs: start.exprs, ..self.start_of_function() },
                vec![Stmt::Expr(call)],
                span,
            ),
        };
        if matches!(self.body[call], Expr::Call { .. }) {
            // The deferred closure makes the call, so this one stands nowhere.
            self.body.exprs[call].value = Expr::Zero;
        }
        out.push(Stmt::Expr(self.runtime(RuntimeFunction::DeferCall, &[], &[deferred], Ty::Unit, span)));
        Some(())
    }

    fn deferred_call(
        &mut self,
        mut callee: ExprId,
        args: Vec<ExprId>,
        result: Ty,
        out: &mut Vec<Stmt>,
    ) -> ExprId {
        let (span, is_value) = (self.body.span(callee), !self.is_function_name(callee));
        if is_value && args.is_empty() && result == Ty::Unit {
            return callee;
        }
        let operands: Vec<ExprId> =
            is_value.then_some(callee).into_iter().chain(args.iter().copied()).collect();
        self.make_calls_in(&operands, out);
        let kept_callee = is_value.then(|| self.hidden("callee", callee, out));
        let kept_args: Vec<LocalId> = args.into_iter().map(|arg| self.hidden("arg", arg, out)).collect();
        let start = self.start_of_function();
        callee = kept_callee.map_or(callee, |kept| self.read(kept));
        let args = kept_args.into_iter().map(|arg| self.read(arg)).collect();
        let call = self.node(Expr::Call { callee, args }, result, span);
        self.procedure("deferred", start, vec![Stmt::Expr(call)], span)
    }
}
