//! `defer` and `go`: the operands are evaluated now, and a closure that makes the call goes to the runtime.

use front_runtime::go::RuntimeFunction;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};

use crate::model::body::{Expr, ExprId, Stmt};
use crate::model::problem::go::{Fault, Placed};
use crate::model::ty::Ty;
use crate::typing::go::builder::functions::FunctionStart;
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::operand::Mode;

impl<'db> Checker<'db> {
    pub(super) fn defer_stmt(&mut self, syntax: ast::DeferStmt<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let deferred = self.later_call(syntax.call()?, Placed::Defer, out)?;
        let span = self.hir.span(deferred);
        let call = match self.function.outer_defers {
            Some(list) => {
                let args = [self.hir.read(list), deferred];
                self.hir.call_runtime(RuntimeFunction::DeferInto, &args, Ty::Unit, span)
            }
            None => self.hir.call_runtime(RuntimeFunction::DeferCall, &[deferred], Ty::Unit, span),
        };
        out.push(Stmt::Expr(call));
        Some(())
    }

    pub(super) fn go_stmt(&mut self, syntax: ast::GoStmt<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let args = [self.later_call(syntax.call()?, Placed::Go, out)?, self.hir.line(syntax.span())];
        out.push(Stmt::Expr(self.hir.call_runtime(RuntimeFunction::Spawn, &args, Ty::Unit, syntax.span())));
        Some(())
    }

    /// A `func()` that makes the call `term`, which follows the keyword `keyword`.
    fn later_call(&mut self, term: Term<'db>, keyword: Placed, out: &mut Vec<Stmt>) -> Option<ExprId> {
        let span = term.span();
        let before_call = self.hir.start_function();
        let (Mode::Call { expr: mut call, .. }, Term::Call(_)) = (self.term(term)?.mode, term) else {
            return self.fail(span, Fault::Misplaced(keyword));
        };
        // What comes before the call itself computes its operands, and that is done now.
        while let Expr::Block { stmts, tail: Some(tail) } = &mut self.hir[call] {
            out.extend(std::mem::take(stmts));
            call = *tail;
        }
        let deferred = if let Expr::Call { callee, ref args } = self.hir[call] {
            let deferred = self.deferred_call(callee, args.to_vec(), self.hir.type_of(call), out);
            // The closure makes a call of its own, so this one stands nowhere.
            self.hir[call] = Expr::Zero;
            deferred
        } else {
            // `print` has become a block, which the closure takes over. Its operands are all in temporaries,
            // which were made with the block but stay outside the closure.
            let start = FunctionStart { exprs: before_call.exprs, ..self.hir.start_function() };
            self.hir.procedure("deferred", start, vec![Stmt::Expr(call)], span)
        };
        Some(deferred)
    }

    /// A `func()` that calls `callee` with the values that `args` have now.
    fn deferred_call(
        &mut self,
        callee: ExprId,
        args: Vec<ExprId>,
        result: Ty,
        out: &mut Vec<Stmt>,
    ) -> ExprId {
        let span = self.hir.span(callee);
        let is_function_value = !self.hir.is_function_name(callee);
        if is_function_value && args.is_empty() && result == Ty::Unit {
            return callee;
        }
        let mut saved_callee = None;
        if is_function_value {
            self.hir.make_calls_in(&[&[callee], &args[..]].concat(), out);
            saved_callee = Some(self.hir.define_hidden("callee", callee, out));
        } else {
            self.hir.make_calls_in(&args, out);
        }
        let mut saved_args = Vec::new();
        for arg in args {
            saved_args.push(self.hir.define_hidden("arg", arg, out));
        }

        let start = self.hir.start_function();
        let callee = match saved_callee {
            Some(saved) => self.hir.read(saved),
            None => callee,
        };
        let mut args = Vec::new();
        for saved in saved_args {
            args.push(self.hir.read(saved));
        }
        let call = self.hir.call(callee, &args, result, span);
        self.hir.procedure("deferred", start, vec![Stmt::Expr(call)], span)
    }
}
