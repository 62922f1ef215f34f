//! Lowers every kind of loop to the one that HIR has, in a block that declares its variables.

use front_grammar::Span;
use front_syntax::ast::{self, View};

use super::scopes::OpenLoop;
use super::{Lowering, given_type, name};
use crate::model::body::{Assign, BinaryOp, Expr, ExprId, Literal, LocalId, LocalKind, Loop, Stmt};
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::Ty;

#[derive(Clone, Copy)]
pub(super) enum Jump {
    Break,
    Continue,
}

impl Lowering<'_> {
    pub(super) fn loop_stmt(
        &mut self,
        condition: Option<ExprId>,
        step: Vec<Stmt>,
        body: Option<ast::Expr<'_>>,
    ) -> Stmt {
        let outer = self.scopes.innermost_loop.replace(OpenLoop { has_break: false });
        let body = self.expr(body);
        let own = std::mem::replace(&mut self.scopes.innermost_loop, outer);
        let Some(OpenLoop { has_break }) = own else { unreachable!("a loop was closed inside its own body") };
        Stmt::Loop(Box::new(Loop { condition, step: step.into(), body, has_break }))
    }

    pub(super) fn loop_jump(&mut self, jump: Jump, span: Span) -> Stmt {
        let (keyword, stmt) = match jump {
            Jump::Break => ("break", Stmt::Break(span)),
            Jump::Continue => ("continue", Stmt::Continue(span)),
        };
        match (&mut self.scopes.innermost_loop, jump) {
            (None, _) => self.report(span, Problem::JumpOutsideLoop(keyword)),
            (Some(open), Jump::Break) => open.has_break = true,
            (Some(_), Jump::Continue) => {}
        }
        stmt
    }

    /// A header has either variables and their steps, or a first and a repeated statement.
    pub(super) fn for_loop(&mut self, syntax: ast::ForStmt<'_>, out: &mut Vec<Stmt>) {
        let variables = self.loop_variables(syntax, out);
        if let Some(init) = syntax.init().and_then(ast::InitClause::stmt) {
            self.stmt(init, out);
        }
        let (written_condition, body) = syntax.condition_and_body();
        let mut condition = None;
        if written_condition.is_some() {
            condition = Some(self.condition(written_condition));
        }

        let mut step = Vec::new();
        let updates: Box<[Assign]> = syntax.steps().map(|update| self.update(update, &variables)).collect();
        if !updates.is_empty() {
            step.push(Stmt::Step(updates));
        }
        if let Some(post) = syntax.post().and_then(ast::PostClause::stmt) {
            self.in_scope(|this| this.stmt(post, &mut step));
        }
        out.push(self.loop_stmt(condition, step, body));
    }

    /// Declares the `i` and `j` of `for i = 0, j = 1; ...`.
    fn loop_variables(&mut self, syntax: ast::ForStmt<'_>, out: &mut Vec<Stmt>) -> Vec<LocalId> {
        // The initial values see the outer scope only, so all are lowered before any name is declared.
        let mut initial = Vec::new();
        for binding in syntax.bindings() {
            match binding.name() {
                Some(leaf) => initial.push((name(leaf), self.expr(binding.value()))),
                None => self.assert_excused(binding.span()),
            }
        }
        self.require_distinct(NameKind::LoopVariable, initial.iter().map(|&(name, _)| name));
        let mut variables = Vec::new();
        for (name, value) in initial {
            let variable = self.declare(name, LocalKind::LoopVariable);
            out.push(self.define(variable, None, value));
            variables.push(variable);
        }
        variables
    }

    /// An assignment in the last part of a header, which may change only the loop's own `variables`.
    fn update(&mut self, syntax: ast::AssignStmt<'_>, variables: &[LocalId]) -> Assign {
        let update = self.assign(syntax);
        let is_own = matches!(self.body[update.target], Expr::Local(target) if variables.contains(&target));
        if !is_own && let Some(target) = syntax.target() {
            self.report(self.body.span(update.target), Problem::ForeignStep(target.node().text()));
            self.body.exprs[update.target].value = Expr::Missing;
        }
        update
    }

    /// `for i in start..end` counts while `i < end`, with both bounds evaluated once, before `i` exists.
    pub(super) fn range_loop(&mut self, syntax: ast::ForInStmt<'_>, out: &mut Vec<Stmt>) {
        let (Some(counter), Some(range)) = (syntax.name(), syntax.range()) else {
            self.assert_excused(syntax.span());
            return;
        };
        let integer = self.rules.integer;
        let Ty::Number(number) = integer else { unreachable!("a range counts in {integer}") };
        let span = range.span();
        let (start, end) = if let ast::Expr::Range(range) = range.without_parentheses() {
            (self.expr(range.start()), self.expr(range.end()))
        } else {
            self.report(span, Problem::NotARange);
            (self.missing(span), self.missing(span))
        };
        let counter = self.declare(name(counter), LocalKind::LoopVariable);
        let limit = self.hidden_local("end", span);
        out.push(self.define(counter, Some(given_type(integer, span)), start));
        out.push(self.define(limit, Some(given_type(integer, span)), end));

        let left = self.alloc(Expr::Local(counter), span);
        let right = self.alloc(Expr::Local(limit), span);
        let condition = self.alloc(Expr::Binary(BinaryOp::Less, left, right), span);

        let target = self.alloc(Expr::Local(counter), span);
        let one = self.alloc(Expr::Literal(Literal::Number(number, 1)), span);
        let step = Stmt::Step([Assign { target, operator: Some(BinaryOp::Add), value: one }].into());
        out.push(self.loop_stmt(Some(condition), vec![step], syntax.body()));
    }
}
