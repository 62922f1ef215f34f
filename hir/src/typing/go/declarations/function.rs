//! The bodies of functions and closures, and what they capture.
//!
//! A function that defers runs its body as a closure, inside the runtime's `guard`. So its results are
//! variables, which the deferred calls can still change.

use front_grammar::{Span, SyntaxKind};
use front_runtime::go::RuntimeFunction;
use front_syntax::Node;
use front_syntax::ast::{View, go as ast};

use crate::model::body::{Expr, ExprId, Function, FunctionId, LocalId, Stmt};
use crate::model::item::ItemKind;
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::{Head, Ty};
use crate::names::library;
use crate::typing::go::declarations::signature::{Param, Signature};
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::outline::{contains, is_recover, recovers_elsewhere};
use crate::typing::go::statements::jump::Jumps;
use crate::typing::go::{Checker, Declared, Depth};

#[derive(Default)]
pub(crate) struct OpenFunction<'db> {
    pub results: Vec<Param<'db>>,
    /// A variable for each result, if they have names or the function defers.
    pub result_variables: Option<Vec<LocalId>>,
    pub is_guarded: bool,
    /// The panic that `recover` may stop: the one for which this very call was deferred, if any.
    offered_panic: Option<LocalId>,
    pub jumps: Jumps<'db>,
}

/// How many locals and expressions there were when a function began. Those are not its own.
#[derive(Clone, Copy)]
pub(crate) struct Start {
    pub locals: usize,
    pub exprs: usize,
}

impl<'db> Checker<'db> {
    pub(crate) fn top_level_function(&mut self, syntax: ast::FnDecl<'db>) -> Option<(Declared, ItemKind)> {
        let (name, mut signature) = (syntax.name()?, self.signature(syntax.params(), syntax.result()));
        if let Some(receiver) = syntax.receiver() {
            signature.params.insert(0, self.receiver(receiver, name)?);
        }
        let declared = Declared::Function(signature.ty());
        let kind = match syntax.body() {
            Some(body) if self.depth == Depth::Whole => {
                ItemKind::Function(self.function_body(signature, body))
            }
            None if !library::owns(&self.package) => {
                self.fail(name.span, Fault::MissingBody).unwrap_or(ItemKind::Broken)
            }
            _ => ItemKind::Broken,
        };
        Some((declared, kind))
    }

    pub(crate) fn closure(&mut self, syntax: ast::ClosureExpr<'db>) -> Option<Operand> {
        let (written, body, span) = (syntax.ty()?, syntax.body()?, syntax.span());
        let signature = self.signature(written.params(), written.result());
        let ty = signature.ty();
        let closure = match self.depth {
            Depth::Summary => self.zero(ty, span),
            Depth::Whole => {
                let calls_before = self.call_count;
                let function = self.function_body(signature, body);
                self.call_count = calls_before;
                self.closure_of("func", function, ty, span)
            }
        };
        Some(self.value_of(closure, span))
    }

    pub(crate) fn closure_of(&mut self, name: &str, function: FunctionId, ty: Ty, span: Span) -> ExprId {
        self.node(Expr::Closure(name.into(), function), ty, span)
    }

    fn function_body(
        &mut self,
        Signature { params, results, .. }: Signature<'db>,
        body: ast::Block<'db>,
    ) -> FunctionId {
        let (start, span, mut stmts) = (self.start_of_function(), body.span(), Vec::new());
        let is_guarded = self.mentions("defer", body, |node| node.kind() == SyntaxKind::DeferStmt);
        let outer = std::mem::replace(
            &mut self.function,
            OpenFunction { results, is_guarded, ..OpenFunction::default() },
        );
        let params: Vec<LocalId> = self.in_scope(|this| {
            let params = params.iter().map(|&param| this.declare_param(param)).collect();
            this.prologue(body, &mut stmts);
            this.source_body(body, &mut stmts);
            params
        });
        self.function = outer;
        self.finish_function(start, &params, stmts, span)
    }

    /// The text is searched first, which is far quicker than walking the tree.
    fn mentions(&self, word: &str, body: ast::Block<'db>, test: impl Fn(Node<'_>) -> bool) -> bool {
        self.item.whole(self.db).text(self.db)[body.span().range()].contains(word)
            && contains(body.node(), &test)
    }

    fn declare_param(&mut self, param: Param<'db>) -> LocalId {
        let Some(name) = param.name else { return self.new_local("unnamed", param.ty, param.span) };
        let variable = self.declare_variable(name, param.ty);
        self.scopes.set_unused(variable, false);
        variable
    }

    fn prologue(&mut self, body: ast::Block<'db>, out: &mut Vec<Stmt>) {
        // A function that does not recover still takes the offer, so that none that it calls gets it.
        let must_decline = !library::owns(&self.package) && recovers_elsewhere(self.db, self.types.project);
        if must_decline || self.mentions("recover", body, is_recover) {
            let offered =
                self.runtime(RuntimeFunction::TakeOfferedPanic, &[], &[], Ty::raw_pointer(), body.span());
            self.function.offered_panic = Some(self.hidden("offered", offered, out));
        }
        if self.function.is_guarded || self.function.results.iter().any(|result| result.name.is_some()) {
            let results = self.function.results.clone();
            let define = |result: Param<'db>| {
                let (variable, zero) = (self.declare_param(result), self.zero(result.ty, result.span));
                out.push(self.define(variable, zero));
                variable
            };

            self.function.result_variables = Some(results.into_iter().map(define).collect());
        }
    }

    pub(crate) fn offered_panic(&mut self, span: Span) -> ExprId {
        match self.function.offered_panic {
            Some(offered) => self.read(offered),
            None => self.zero(Ty::raw_pointer(), span),
        }
    }

    fn source_body(&mut self, body: ast::Block<'db>, out: &mut Vec<Stmt>) {
        let (start, span, mut stmts) = (self.start_of_function(), body.span(), Vec::new());
        let terminates = self.stmts(body.stmts(), span, &mut stmts);
        self.check_labels();
        if let (false, [first, ..]) = (terminates, &self.function.results[..]) {
            self.report(span.last_byte(), Problem::MissingReturn { result: first.span });
        }
        if !self.function.is_guarded {
            return out.extend(stmts);
        }
        let guarded = self.procedure("body", start, stmts, span);
        out.push(Stmt::Expr(self.runtime(RuntimeFunction::Guard, &[], &[guarded], Ty::Unit, span)));
        out.push(self.return_variables(span));
    }

    /// A closure with no parameters and no results.
    pub(crate) fn procedure(&mut self, name: &str, start: Start, stmts: Vec<Stmt>, span: Span) -> ExprId {
        let function = self.finish_function(start, &[], stmts, span);
        self.closure_of(name, function, Ty::function([], Ty::Unit), span)
    }

    pub(crate) fn start_of_function(&self) -> Start {
        Start { locals: self.body.locals.len(), exprs: self.body.exprs.len() }
    }

    pub(crate) fn finish_function(
        &mut self,
        start: Start,
        params: &[LocalId],
        stmts: Vec<Stmt>,
        span: Span,
    ) -> FunctionId {
        let is_outer = |local: &LocalId| (local.into_raw().into_u32() as usize) < start.locals;
        let own_exprs = self.body.exprs.values().rev().take(if start.locals == 0 {
            0
        } else {
            self.body.exprs.len() - start.exprs
        });
        let mentioned =
            own_exprs.filter_map(|expr| if let Expr::Local(local) = expr.value { Some(local) } else { None });
        let mut captures: Vec<LocalId> = mentioned.filter(is_outer).collect();
        captures.sort();
        captures.dedup();
        captures.iter().for_each(|&capture| self.body.locals[capture].is_captured = true);
        let (body, params) = (self.block(stmts, span), params.iter().map(|&param| (param, None)).collect());
        self.body.functions.alloc(Function {
            receiver: None,
            params,
            result: None,
            body,
            captures: captures.into(),
        })
    }

    /// A closure copies a variable that is small and never changes. Any other, it reaches by its address.
    pub(crate) fn share_captured_variables(&mut self) {
        for (variable, local) in self.body.locals.iter_mut().filter(|(_, local)| local.is_captured) {
            let ty = self.output.type_of_local(variable);
            let may_be_large = matches!(ty, Ty::Param(..))
                || matches!(self.types.form(ty), Some((Head::Struct(_) | Head::Sized(_) | Head::Tuple, _)));
            local.is_addressed |= local.is_assigned || may_be_large;
        }
    }
}
