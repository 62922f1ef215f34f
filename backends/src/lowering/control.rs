//! Statements, branches and loops.

use front_hir::body::{Assign, Expr, ExprId, LocalKind, Loop, Pat, Stmt};
use smallvec::SmallVec;

use super::{Frame, Values};
use crate::mir::{Local, Terminator};

/// Where the value of an expression goes. Each branch takes its own value there.
#[derive(Clone, Copy)]
pub(super) enum Destination<'a> {
    Locals(&'a [Local]),
    Return,
}

impl Destination<'_> {
    pub const NOWHERE: Destination<'static> = Destination::Locals(&[]);
}

impl Frame<'_, '_> {
    pub(super) fn deliver(&mut self, expr: ExprId, destination: Destination<'_>) {
        self.mark_expr(expr);
        match &self.body()[expr] {
            Expr::Block { stmts, tail } => {
                self.stmts(stmts);
                match tail {
                    Some(tail) => self.deliver(*tail, destination),
                    None => self.finish(expr, destination),
                }
            }
            &Expr::If { condition, then, otherwise } => self.branch(condition, then, otherwise, destination),
            Expr::Match { scrutinee, arms } => self.match_arms(*scrutinee, arms, destination),
            Expr::Call { .. } | Expr::MethodCall { .. } if !self.shared.rules.is_dynamic() => {
                let is_tail = matches!(destination, Destination::Return);
                let values = if self.shared.rules.is_elaborated() {
                    self.go_call(expr, is_tail)
                } else {
                    self.call(expr, is_tail)
                };
                self.send(values, destination);
            }
            _ => {
                let values = self.values(expr);
                self.send(values, destination);
            }
        }
    }

    /// Control has come to the end of `block`, which has no value.
    fn finish(&mut self, block: ExprId, destination: Destination<'_>) {
        if matches!(destination, Destination::Return) {
            self.mark_end(block);
        }
        self.send(Values::new(), destination);
    }

    /// A destination that has no room, as `Unit` has none, drops the values.
    pub(super) fn send(&mut self, mut values: Values, destination: Destination<'_>) {
        match destination {
            Destination::Locals(locals) => {
                locals.iter().zip(values).for_each(|(&local, value)| self.builder.assign(local, value));
            }
            Destination::Return => {
                values.truncate(self.builder.prototype.results.len());
                self.builder.terminate(Terminator::Return(values.into_vec()));
            }
        }
    }

    pub(super) fn stmts(&mut self, stmts: &[Stmt]) {
        stmts.iter().for_each(|stmt| self.stmt(stmt));
    }

    fn stmt(&mut self, stmt: &Stmt) {
        self.mark_stmt(stmt);
        if self.shared.rules.is_elaborated() && self.go_stmt(stmt) {
            return;
        }
        match stmt {
            &Stmt::Let { pat, value, .. } => match self.body()[pat] {
                Pat::Bind(local) if self.body().locals[local].kind == LocalKind::Constant => {}
                Pat::Bind(local) if self.shared.numbers.contains(&local) => self.define_number(local, value),
                Pat::Bind(local) => {
                    let values = self.values(value);
                    self.define_variable(local, values);
                }
                _ => self.destructure(pat, value),
            },
            Stmt::Assign(assign) if self.shared.rules.is_dynamic() => _ = self.dynamic_assign(assign),
            Stmt::Assign(assign) => self.assign(assign),
            Stmt::Step(steps) => self.steps(steps),
            Stmt::Expr(expr) => self.deliver(*expr, Destination::NOWHERE),
            Stmt::Return(Some(value), _) => self.deliver(*value, Destination::Return),
            Stmt::Return(None, _) => self.send(Values::new(), Destination::Return),
            Stmt::Break(_) | Stmt::Continue(_) => {
                if let Some(&(next, exit)) = self.loops.last() {
                    self.builder.goto(if matches!(stmt, Stmt::Break(_)) { exit } else { next });
                }
            }
            Stmt::Loop(repeated) => self.repeat(repeated),
            Stmt::Function(local, function) => self.local_function(*local, *function),
            // Only Go has these.
            Stmt::Label(_) | Stmt::Goto(..) | Stmt::Renew(_) => {}
        }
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
            None => self.finish(then, destination),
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
        self.loops.push((next, exit));
        self.deliver(repeated.body, Destination::NOWHERE);
        self.loops.pop();
        self.builder.enter(next);
        self.stmts(&repeated.step);
        self.builder.goto(head);
        self.builder.enter(exit);
    }

    fn steps(&mut self, steps: &[Assign]) {
        let mut locals: SmallVec<[Local; 2]> = SmallVec::new();
        let mut values = Values::new();
        for step in steps {
            let Expr::Local(variable) = self.body()[step.target] else { continue };
            values = self.keep_across(values, &[step.value]);
            values.extend(self.assigned_value(step, |frame| frame.read_variable(variable)));
            locals.extend(self.own_locals(variable));
        }
        self.builder.assign_together(&locals, values);
    }
}
