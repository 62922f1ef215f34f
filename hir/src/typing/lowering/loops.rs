//! Lowers every kind of loop to the one that HIR has, in a block that declares its variables.

use front_grammar::Span;
use front_syntax::ast::{self, View};

use super::{Lowering, given_type, name};
use crate::model::body::{Assign, BinaryOp, Expr, ExprId, Literal, LocalId, LocalKind, Loop, Stmt};
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::Ty;

impl Lowering<'_> {
    pub(super) fn repeat(
        &mut self,
        condition: Option<ExprId>,
        step: Vec<Stmt>,
        body: Option<ast::Expr<'_>>,
    ) -> Stmt {
        self.scopes.loops.push(false);
        let body = self.expr(body);
        let has_break = self.scopes.loops.pop().unwrap_or_default();
        Stmt::Loop(Box::new(Loop { condition, step: step.into(), body, has_break }))
    }

    pub(super) fn loop_jump(
        &mut self,
        jump: fn(Span) -> Stmt,
        keyword: &'static str,
        syntax: ast::Stmt<'_>,
    ) -> Stmt {
        match self.scopes.loops.last_mut() {
            Some(has_break) => *has_break |= keyword == "break",
            None => self.report(syntax.span(), Problem::JumpOutsideLoop(keyword)),
        }
        jump(syntax.span())
    }

    /// A header has either variables and their steps, or a first and a repeated statement.
    pub(super) fn for_loop(&mut self, syntax: ast::ForStmt<'_>, out: &mut Vec<Stmt>) {
        // The initial values see the outer scope only, so all are lowered before any name is declared.
        let initial: Vec<_> = syntax
            .bindings()
            .filter_map(|binding| Some((name(binding.name()?), self.expr(binding.value()))))
            .collect();
        self.require_distinct(NameKind::LoopVariable, initial.iter().map(|&(name, _)| name));
        let mut declare = |(name, value)| {
            let variable = self.declare(name, LocalKind::LoopVariable);
            out.push(self.define(variable, None, value));
            variable
        };
        let variables: Vec<LocalId> = initial.into_iter().map(&mut declare).collect();
        syntax.init().and_then(ast::InitClause::stmt).map(|init| self.stmt(init, out));

        let (condition, body) = syntax.condition_and_body();
        let condition = condition.map(|condition| self.condition(Some(condition)));
        let steps: Box<[Assign]> = syntax.steps().map(|step| self.step(step, &variables)).collect();
        let mut step: Vec<Stmt> = (!steps.is_empty()).then_some(Stmt::Step(steps)).into_iter().collect();
        if let Some(post) = syntax.post().and_then(ast::PostClause::stmt) {
            self.in_scope(|this| this.stmt(post, &mut step));
        }
        out.push(self.repeat(condition, step, body));
    }

    fn step(&mut self, syntax: ast::AssignStmt<'_>, variables: &[LocalId]) -> Assign {
        let step = self.assign(syntax);
        if !variables.iter().any(|&variable| self.body[step.target] == Expr::Local(variable)) {
            let name = syntax.target().map(|target| target.node().text()).unwrap_or_default();
            self.report(self.body.span(step.target), Problem::ForeignStep(name));
            self.body.exprs[step.target].value = Expr::Missing;
        }
        step
    }

    /// `for i in start..end` counts while `i < end`, with both bounds evaluated once, before `i` exists.
    pub(super) fn range_loop(&mut self, syntax: ast::ForInStmt<'_>, out: &mut Vec<Stmt>) -> Option<()> {
        let (range, Ty::Number(integer)) = (syntax.range()?, self.rules.integer) else { return None };
        let span = range.span();
        let [start, end] = match range.without_parentheses() {
            ast::Expr::Range(range) => [self.expr(range.start()), self.expr(range.end())],
            _ => {
                self.report(span, Problem::NotARange);
                [(); 2].map(|()| self.alloc(Expr::Missing, span))
            }
        };
        let (counter, limit) =
            (self.declare(name(syntax.name()?), LocalKind::LoopVariable), self.hidden_local("end", span));
        for (variable, value) in [(counter, start), (limit, end)] {
            out.push(self.define(variable, Some(given_type(self.rules.integer, span)), value));
        }
        let [left, right, target] =
            [counter, limit, counter].map(|variable| self.alloc(Expr::Local(variable), span));
        let condition = self.alloc(Expr::Binary(BinaryOp::Less, left, right), span);
        let value = self.alloc(Expr::Literal(Literal::Number(integer, 1)), span);
        let step = Stmt::Step([Assign { target, operator: Some(BinaryOp::Add), value }].into());
        out.push(self.repeat(Some(condition), vec![step], syntax.body()));
        Some(())
    }
}
