//! The bodies of functions and closures.
//!
//! A function that defers runs its body as a closure, inside the runtime's `guard`. So its results are
//! variables, which the deferred calls can still change.

use front_grammar::SyntaxKind;
use front_runtime::go::RuntimeFunction;
use front_syntax::Node;
use front_syntax::ast::{View, go as ast};

use super::{CheckedItem, NO_CODE};
use crate::model::body::{FunctionId, LocalId, Stmt};
use crate::model::item::ItemKind;
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::Ty;
use crate::names::library;
use crate::typing::go::checker::{Checker, Depth};
use crate::typing::go::declarations::signature::Signature;
use crate::typing::go::declared::Declared;
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::open_function::{OpenFunction, Param};
use crate::typing::go::outline::{contains, is_recover, recovers_elsewhere};

impl<'db> Checker<'db> {
    pub(super) fn top_level_function(&mut self, syntax: ast::FnDecl<'db>) -> Option<CheckedItem> {
        let name = syntax.name()?;
        let constraints = self.declare_type_parameters(syntax.receiver(), syntax.type_params());
        let mut signature = self.signature(syntax.params(), syntax.result());
        if let Some(receiver) = syntax.receiver() {
            signature.params.insert(0, self.receiver(receiver, name)?);
        }
        let declared = Declared::Function(signature.ty()).with_constraints(constraints);
        let Some(body) = syntax.body() else {
            // The library declares C functions in this way.
            if !library::owns(&self.package) {
                self.report(name.span, Fault::MissingBody);
            }
            return Some((declared, NO_CODE));
        };
        match self.depth {
            Depth::Summary => Some((declared, NO_CODE)),
            Depth::Whole => Some((declared, ItemKind::Function(self.function_body(signature, body)))),
        }
    }

    pub fn function_literal(&mut self, syntax: ast::ClosureExpr<'db>) -> Option<Operand> {
        let (written, body, span) = (syntax.ty()?, syntax.body()?, syntax.span());
        let signature = self.signature(written.params(), written.result());
        let ty = signature.ty();
        let closure = match self.depth {
            Depth::Summary => self.hir.zero(ty, span),
            Depth::Whole => {
                // Evaluating the literal makes none of the calls in its body.
                let calls_before = self.call_count;
                let function = self.function_body(signature, body);
                self.call_count = calls_before;
                self.hir.closure("func", function, ty, span)
            }
        };
        Some(self.value_operand(closure, span))
    }

    fn function_body(&mut self, signature: Signature<'db>, body: ast::Block<'db>) -> FunctionId {
        let start = self.hir.start_function();
        let defers = self.mentions(body, "defer", |node| node.kind() == SyntaxKind::DeferStmt);
        let function = OpenFunction { results: signature.results, defers, ..OpenFunction::default() };
        let outer_function = std::mem::replace(&mut self.function, function);
        let outer_scope = self.scopes.open();

        let mut params = Vec::with_capacity(signature.params.len());
        for param in signature.params {
            params.push(self.declare_param(param));
        }
        let mut stmts = Vec::new();
        self.take_offered_panic(body, &mut stmts);
        self.declare_results(&mut stmts);
        self.source_body(body, &mut stmts);

        self.scopes.close(outer_scope);
        self.function = outer_function;
        self.hir.finish_function(start, &params, stmts, body.span())
    }

    /// Whether `body` has a node that passes `test`, and so has `word` in it. The text is searched first,
    /// which is far quicker than walking the tree.
    fn mentions(&self, body: ast::Block<'db>, word: &str, test: impl Fn(Node<'_>) -> bool) -> bool {
        self.source_text(body.span()).contains(word) && contains(body.node(), &test)
    }

    /// Parameters and results need not be read.
    fn declare_param(&mut self, param: Param<'db>) -> LocalId {
        let Some(name) = param.name else { return self.hir.hidden_variable("unnamed", param.ty, param.span) };
        let variable = self.declare_variable(name, param.ty);
        self.scopes.mark_used(variable);
        variable
    }

    fn take_offered_panic(&mut self, body: ast::Block<'db>, out: &mut Vec<Stmt>) {
        // A function that does not recover still takes the offer, so that none that it calls gets it.
        let must_decline = !library::owns(&self.package) && recovers_elsewhere(self.db, self.project);
        if must_decline || self.mentions(body, "recover", is_recover) {
            let offered =
                self.hir.call_runtime(RuntimeFunction::TakeOfferedPanic, &[], Ty::raw_pointer(), body.span());
            self.function.offered_panic = Some(self.hir.define_hidden("offered", offered, out));
        }
    }

    fn declare_results(&mut self, out: &mut Vec<Stmt>) {
        let have_names = self.function.results.iter().any(|result| result.name.is_some());
        if !have_names && !self.function.defers {
            return;
        }
        for result in self.function.results.clone() {
            let variable = self.declare_param(result);
            let zero = self.hir.zero(result.ty, result.span);
            out.push(self.hir.define(variable, zero));
            self.function.result_variables.push(variable);
        }
    }

    /// The statements that the source has, inside `guard` if any of them defers.
    fn source_body(&mut self, body: ast::Block<'db>, out: &mut Vec<Stmt>) {
        let (start, span) = (self.hir.start_function(), body.span());
        let mut stmts = Vec::new();
        let terminates = self.stmts(body.stmts(), span, &mut stmts);
        self.diagnostics.extend(self.function.jumps.label_errors());
        if !terminates && let Some(first) = self.function.results.first() {
            self.report(span.last_byte(), Problem::MissingReturn { result: first.span });
        }
        if !self.function.defers {
            return out.extend(stmts);
        }
        let guarded = self.hir.procedure("body", start, stmts, span);
        out.push(Stmt::Expr(self.hir.call_runtime(RuntimeFunction::Guard, &[guarded], Ty::Unit, span)));
        out.push(self.return_result_variables(span));
    }
}
