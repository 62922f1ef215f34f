//! Functions and closures, and the variables that they capture.

use front_grammar::Span;

use crate::model::body::{Expr, ExprId, Function, FunctionId, LocalId, Stmt};
use crate::model::ty::{Head, Ty};
use crate::model::typed::position;
use crate::typing::go::builder::Builder;

/// How many locals and expressions there were when a function began. Those are not its own.
#[derive(Clone, Copy)]
pub(crate) struct FunctionStart {
    pub locals: usize,
    pub exprs: usize,
}

impl Builder<'_> {
    pub fn start_function(&self) -> FunctionStart {
        FunctionStart { locals: self.body.locals.len(), exprs: self.body.exprs.len() }
    }

    pub fn finish_function(
        &mut self,
        start: FunctionStart,
        params: &[LocalId],
        stmts: Vec<Stmt>,
        span: Span,
    ) -> FunctionId {
        let captures = self.captures_since(start);
        for &capture in &captures {
            self.body.locals[capture].is_captured = true;
        }
        let body = self.block(stmts, span);
        self.function_extents.push(start.exprs..self.body.exprs.len());
        let params = params.iter().map(|&param| (param, None)).collect();
        self.body.functions.alloc(Function {
            receiver: None,
            params,
            result: None,
            body,
            captures,
            is_implicit: false,
        })
    }

    /// The locals from before `start` that the expressions after it mention.
    fn captures_since(&self, start: FunctionStart) -> Box<[LocalId]> {
        // A top-level function has nothing to capture, so its body need not be searched.
        if start.locals == 0 {
            return Box::default();
        }
        let mut captures = Vec::new();
        let own_count = self.body.exprs.len() - start.exprs;
        for expr in self.body.exprs.values().rev().take(own_count) {
            if let Expr::Local(local) = expr.value
                && position(local) < start.locals
            {
                captures.push(local);
            }
        }
        captures.sort();
        captures.dedup();
        captures.into()
    }

    pub fn closure(&mut self, name: &str, function: FunctionId, ty: Ty, span: Span) -> ExprId {
        self.node(Expr::Closure(name.into(), function), ty, span)
    }

    /// A closure that the source does not write. It has no parameters and no results.
    pub fn procedure(&mut self, name: &str, start: FunctionStart, stmts: Vec<Stmt>, span: Span) -> ExprId {
        let function = self.finish_function(start, &[], stmts, span);
        self.body.functions[function].is_implicit = true;
        self.closure(name, function, Ty::function([], Ty::Unit), span)
    }

    /// A closure copies a variable that is small and never changes. Any other, it reaches by its address.
    pub(super) fn share_captured_variables(&mut self) {
        for (variable, local) in self.body.locals.iter_mut() {
            if !local.is_captured {
                continue;
            }
            let ty = self.typed.type_of_local(variable);
            let may_be_large =
                matches!(self.types.form(ty), Some((Head::Struct(_) | Head::Sized(_) | Head::Tuple, _)));
            if local.is_assigned || may_be_large {
                local.is_addressed = true;
            }
        }
    }
}
