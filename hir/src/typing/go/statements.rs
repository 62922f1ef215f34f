//! Statements. Each says whether it terminates, in Go's sense: control cannot run off its end.

pub(crate) mod assignment;
pub(crate) mod defer;
pub(crate) mod jump;
pub(crate) mod loops;
pub(crate) mod results;
pub(crate) mod switch;

use front_grammar::Span;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Stmt as Syntax};

use crate::model::body::{Expr, ExprId, Stmt};
use crate::model::problem::Problem;
use crate::model::ty::Ty;
use crate::typing::go::Checker;
use crate::typing::go::expressions::operand::Form;

impl<'db> Checker<'db> {
    /// Checks a list, which covers `span`, in the current scope.
    pub(crate) fn stmts(
        &mut self,
        list: impl Iterator<Item = Syntax<'db>>,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> bool {
        let outer = std::mem::replace(&mut self.function.jumps.block, span);
        let (mut terminates, mut jump, mut has_warned) = (false, None, false);
        for stmt in list {
            if let Some(jump) = jump.filter(|_| !has_warned && !matches!(stmt, Syntax::Label(_))) {
                self.output.warnings.push(self.diagnose(stmt.span(), Problem::UnreachableCode { jump }));
                has_warned = true;
            }
            terminates = self.stmt(stmt, None, out);
            jump = matches!(stmt, Syntax::Return(_) | Syntax::Break(_) | Syntax::Continue(_))
                .then(|| stmt.span());
        }
        self.function.jumps.block = outer;
        terminates
    }

    pub(crate) fn stmt(&mut self, syntax: Syntax<'db>, label: Option<&'db str>, out: &mut Vec<Stmt>) -> bool {
        match syntax {
            Syntax::Expr(stmt) => return self.expr_stmt(stmt, out).unwrap_or_else(|| is_panic(stmt)),
            Syntax::Assign(stmt) => _ = self.assignment(stmt, out),
            Syntax::Update(stmt) => _ = self.update(stmt, out),
            Syntax::Decl(group) => self.local_declaration(group, out),
            Syntax::Block(block) => {
                return self.in_scope(|this| this.stmts(block.stmts(), block.span(), out));
            }
            Syntax::If(stmt) => return self.in_scope(|this| this.branch(stmt, out)),
            Syntax::For(stmt) => return self.in_scope(|this| this.for_loop(stmt, label, out)),
            Syntax::Range(stmt) => self.in_scope(|this| this.range_loop(stmt, label, out)),
            Syntax::Switch(stmt) => return self.in_scope(|this| this.switch(stmt, label, out)),
            Syntax::Label(stmt) => return self.labelled(stmt, out),
            Syntax::Break(stmt) => out.extend(self.leave_loop("break", stmt.label(), stmt.span())),
            Syntax::Continue(stmt) => out.extend(self.leave_loop("continue", stmt.label(), stmt.span())),
            Syntax::Goto(stmt) => out.extend(stmt.label().map(|label| self.goto(label))),
            Syntax::Fallthrough(stmt) => out.extend(self.fall_through(stmt.span())),
            Syntax::Return(stmt) => _ = self.leave(stmt, out),
            Syntax::Defer(stmt) => _ = stmt.call().and_then(|call| self.defer(call, out)),
        }
        matches!(syntax, Syntax::Return(_) | Syntax::Goto(_) | Syntax::Fallthrough(_))
    }

    fn expr_stmt(&mut self, syntax: ast::ExprStmt<'db>, out: &mut Vec<Stmt>) -> Option<bool> {
        let operand = self.term(syntax.expr()?)?;
        let Form::Call { expr, is_panic } = operand.form else {
            return self.single(operand).and_then(|_| self.fail(syntax.span(), Problem::UnusedValue));
        };
        out.push(Stmt::Expr(expr));
        Some(is_panic)
    }

    /// The first statement of a header.
    pub(crate) fn initialise(&mut self, clause: Option<ast::InitClause<'db>>, out: &mut Vec<Stmt>) {
        clause.and_then(ast::InitClause::stmt).map(|stmt| self.stmt(stmt, None, out));
    }

    fn branch(&mut self, syntax: ast::IfExpr<'db>, out: &mut Vec<Stmt>) -> bool {
        self.initialise(syntax.init(), out);
        let condition = self.condition(syntax.condition(), syntax.span());
        let mut branches = syntax.branches().map(|branch| self.nested(branch));
        let (Some((then, terminates)), otherwise) = (branches.next(), branches.next()) else { return false };
        let branch = Expr::If { condition, then, otherwise: otherwise.map(|(block, _)| block) };
        out.push(Stmt::Expr(self.node(branch, Ty::Unit, syntax.span())));
        terminates && otherwise.is_some_and(|(_, terminates)| terminates)
    }

    fn nested(&mut self, syntax: Syntax<'db>) -> (ExprId, bool) {
        let mut stmts = Vec::new();
        let terminates = self.stmt(syntax, None, &mut stmts);
        (self.block(stmts, syntax.span()), terminates)
    }
}

/// For a statement that is in error, so that a missing `return` is not reported as well.
fn is_panic(stmt: ast::ExprStmt<'_>) -> bool {
    let Some(ast::Term::Call(call)) = stmt.expr() else { return false };
    call.callee().and_then(ast::Term::as_name).is_some_and(|name| name.text == "panic")
}
