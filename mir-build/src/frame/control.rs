//! Statements, branches and loops.

use front_hir::body::{Expr, ExprId, Loop, Stmt};
use front_mir::{Local, Terminator};

use super::representation::Representation;
use super::{Frame, OpenLoop, Values};

/// Where the value of an expression goes. Each branch takes its own value there.
#[derive(Clone, Copy)]
pub(crate) enum Destination<'a> {
    Locals(&'a [Local]),
    Return,
}

impl Destination<'_> {
    pub const NOWHERE: Destination<'static> = Destination::Locals(&[]);
}

impl<R: Representation> Frame<'_, '_, R> {
    pub fn deliver(&mut self, expr: ExprId, destination: Destination<'_>) {
        self.within(self.body().span(expr), |frame| {
            frame.mark_expr(expr);
            match frame.body()[expr] {
                Expr::Block { ref stmts, tail } => {
                    frame.stmts(stmts);
                    match tail {
                        Some(tail) => frame.deliver(tail, destination),
                        None => frame.end_block(expr, destination),
                    }
                }
                Expr::If { condition, then, otherwise } => {
                    frame.branch(condition, then, otherwise, destination)
                }
                _ => R::deliver(frame, expr, destination),
            }
        });
    }

    /// Control has come to the end of `block`, which has no value.
    fn end_block(&mut self, block: ExprId, destination: Destination<'_>) {
        if matches!(destination, Destination::Return) {
            self.mark_end(block);
        }
        self.send(Values::new(), destination);
    }

    /// A destination that has no scalars, as `Unit` has none, drops the values.
    pub fn send(&mut self, mut values: Values, destination: Destination<'_>) {
        match destination {
            Destination::Locals(locals) => {
                for (&local, value) in locals.iter().zip(values) {
                    self.builder.assign(local, value);
                }
            }
            Destination::Return => {
                values.truncate(self.builder.prototype.results.len());
                self.builder.terminate(Terminator::Return(values.into_vec()));
            }
        }
    }

    pub fn return_nothing(&mut self) {
        self.send(Values::new(), Destination::Return);
    }

    pub fn stmts(&mut self, stmts: &[Stmt]) {
        for stmt in stmts {
            self.within_stmt(stmt, |frame| frame.stmt(stmt));
        }
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Expr(expr) => self.deliver(*expr, Destination::NOWHERE),
            Stmt::Return(Some(value), _) => R::return_value(self, *value),
            Stmt::Return(None, _) => self.return_nothing(),
            Stmt::Break(_) => self.builder.goto(self.innermost_loop().on_break),
            Stmt::Continue(_) => self.builder.goto(self.innermost_loop().on_continue),
            Stmt::Loop(repeated) => self.repeat(repeated),
            _ => R::statement(self, stmt),
        }
    }

    fn innermost_loop(&self) -> OpenLoop {
        *self.loops.last().unwrap_or_else(|| unreachable!("a `break` or a `continue` is outside any loop"))
    }

    fn branch(
        &mut self,
        condition: ExprId,
        then: ExprId,
        otherwise: Option<ExprId>,
        destination: Destination<'_>,
    ) {
        let [then_block, else_block, done] =
            ["then", "else", "done"].map(|purpose| self.builder.block(purpose));
        self.test(condition, then_block, else_block);
        self.builder.enter(then_block);
        self.deliver(then, destination);
        self.builder.goto(done);
        self.builder.enter(else_block);
        match otherwise {
            Some(otherwise) => self.deliver(otherwise, destination),
            None => self.end_block(then, destination),
        }
        self.builder.enter(done);
    }

    fn repeat(&mut self, repeated: &Loop) {
        let [head, body, next, exit] =
            ["loop", "body", "next", "exit"].map(|purpose| self.builder.block(purpose));
        self.builder.enter(head);
        if let Some(condition) = repeated.condition {
            self.mark_expr(condition);
            self.test(condition, body, exit);
        }
        self.builder.enter(body);
        self.loops.push(OpenLoop { on_continue: next, on_break: exit });
        self.deliver(repeated.body, Destination::NOWHERE);
        self.loops.pop();
        self.builder.enter(next);
        self.stmts(&repeated.step);
        self.builder.goto(head);
        self.builder.enter(exit);
    }
}
