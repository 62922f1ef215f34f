//! Lowers blocks and statements.

use front_grammar::SyntaxKind;
use front_syntax::ast::{self, View};

use super::{Lowering, name, type_ref};
use crate::Problem;
use crate::body::{Assign, BinaryOp, Expr, ExprId, LocalId, LocalKind, Loop, Stmt};

impl Lowering {
    /// A last statement that is an expression gives the block its value, `;` or no `;`.
    pub(super) fn block<'a>(&mut self, syntax: impl Iterator<Item = ast::Stmt<'a>>) -> Expr {
        let mut stmts: Vec<Stmt> = self.in_scope(|this| syntax.filter_map(|stmt| this.stmt(stmt)).collect());
        let tail = match stmts.last() {
            Some(&Stmt::Expr(tail)) => stmts.pop().map(|_| tail),
            _ => None,
        };
        Expr::Block { stmts: stmts.into(), tail }
    }

    fn stmt(&mut self, syntax: ast::Stmt<'_>) -> Option<Stmt> {
        Some(match syntax {
            ast::Stmt::Let(stmt) => {
                let value = self.expr(stmt.value());
                let kind = if stmt.is_mutable() { LocalKind::Mutable } else { LocalKind::Immutable };
                Stmt::Let {
                    pat: self.binding_pat(stmt.pat()?, kind),
                    ty: stmt.ty().map(type_ref).map(Box::new),
                    value,
                }
            }
            ast::Stmt::Assign(stmt) => Stmt::Assign(self.assign(stmt)),
            ast::Stmt::Expr(stmt) => Stmt::Expr(self.expr(stmt.expr())),
            ast::Stmt::Return(stmt) => {
                if !self.scopes.in_function() {
                    self.report(stmt.span(), Problem::ReturnOutsideFunction);
                }
                Stmt::Return(stmt.value().map(|value| self.expr(Some(value))), stmt.span())
            }
            ast::Stmt::Break(_) => self.loop_jump(Stmt::Break, "break", syntax),
            ast::Stmt::Continue(_) => self.loop_jump(Stmt::Continue, "continue", syntax),
            ast::Stmt::While(stmt) => {
                let condition = Some(self.expr(stmt.condition()));
                let body = self.loop_body(stmt.body());
                Stmt::Loop(Box::new(Loop {
                    variables: Box::default(),
                    condition,
                    steps: Box::default(),
                    body,
                }))
            }
            ast::Stmt::For(stmt) => Stmt::Loop(Box::new(self.in_scope(|this| this.for_loop(stmt)))),
            ast::Stmt::Fn(function) => {
                let local = self.declare(name(function.name()?), LocalKind::Function);
                Stmt::Function(local, self.function(function, Some(local)))
            }
        })
    }

    fn loop_jump(&mut self, jump: Stmt, keyword: &'static str, syntax: ast::Stmt<'_>) -> Stmt {
        if self.scopes.loop_depth == 0 {
            self.report(syntax.span(), Problem::JumpOutsideLoop(keyword));
        }
        jump
    }

    fn loop_body(&mut self, body: Option<ast::Expr<'_>>) -> ExprId {
        self.scopes.loop_depth += 1;
        let body = self.expr(body);
        self.scopes.loop_depth -= 1;
        body
    }

    fn assign(&mut self, syntax: ast::AssignStmt<'_>) -> Assign {
        let operator = syntax.operator().and_then(|operator| match operator.kind {
            SyntaxKind::PlusEq => Some(BinaryOp::Add),
            SyntaxKind::MinusEq => Some(BinaryOp::Subtract),
            SyntaxKind::StarEq => Some(BinaryOp::Multiply),
            SyntaxKind::SlashEq => Some(BinaryOp::Divide),
            SyntaxKind::PercentEq => Some(BinaryOp::Remainder),
            _ => None,
        });
        Assign { target: self.expr(syntax.target()), operator, value: self.expr(syntax.value()) }
    }

    fn for_loop(&mut self, syntax: ast::ForStmt<'_>) -> Loop {
        // The initial values see the outer scope only, so all are lowered before any name is declared.
        let initial: Vec<_> = syntax
            .bindings()
            .filter_map(|binding| Some((name(binding.name()?), self.expr(binding.value()))))
            .collect();
        self.require_distinct("loop variable", initial.iter().map(|&(name, _)| name));
        let variables: Box<[(LocalId, ExprId)]> = initial
            .into_iter()
            .map(|(name, value)| (self.declare(name, LocalKind::LoopVariable), value))
            .collect();
        let (condition, body) = syntax.condition_and_body();
        Loop {
            condition: condition.map(|condition| self.expr(Some(condition))),
            steps: syntax.steps().map(|step| self.step(step, &variables)).collect(),
            body: self.loop_body(body),
            variables,
        }
    }

    fn step(&mut self, syntax: ast::AssignStmt<'_>, variables: &[(LocalId, ExprId)]) -> Assign {
        let step = self.assign(syntax);
        if !variables.iter().any(|&(variable, _)| self.body[step.target] == Expr::Local(variable)) {
            let name = syntax.target().map(|target| target.node().text()).unwrap_or_default();
            self.report(self.body.span(step.target), Problem::ForeignStep(name));
            self.body.exprs[step.target].value = Expr::Missing;
        }
        step
    }
}
