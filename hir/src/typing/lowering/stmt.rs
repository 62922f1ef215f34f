//! Lowers blocks and statements. One statement of the source may become several, or none.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::{self, View};

use super::{Lowering, name};
use crate::model::body::{Expr, ExprId, LocalId, LocalKind, Pat, Spanned, Stmt};
use crate::model::item::TypeRef;
use crate::model::problem::Problem;
use crate::typing::lowering::dialect::{Functions, OwnInitialiser};

/// A last statement that is an expression gives the block its value, `;` or no `;`.
pub(super) fn block(mut stmts: Vec<Stmt>) -> Expr {
    let tail = match stmts.last() {
        Some(&Stmt::Expr(tail)) => stmts.pop().map(|_| tail),
        _ => None,
    };
    Expr::Block { stmts: stmts.into(), tail }
}

impl Lowering<'_> {
    /// Lowers statements into the current scope.
    pub(super) fn stmts<'a>(&mut self, syntax: impl Iterator<Item = ast::Stmt<'a>>) -> Vec<Stmt> {
        let mut stmts = Vec::new();
        let (mut jump, mut has_warned) = (None, false);
        for stmt in syntax {
            if let Some(jump) = jump.filter(|_| !has_warned) {
                self.warnings.push(Problem::UnreachableCode { jump }.at(stmt.span()));
                has_warned = true;
            }
            self.stmt(stmt, &mut stmts);
            jump = stmts.last().is_some_and(Stmt::jumps).then(|| stmt.span());
        }
        stmts
    }

    /// A block, with a scope of its own, of the statements that `lower` makes.
    pub(super) fn scoped(&mut self, span: Span, lower: impl FnOnce(&mut Self, &mut Vec<Stmt>)) -> ExprId {
        let mut stmts = Vec::new();
        self.in_scope(|this| lower(this, &mut stmts));
        self.alloc(block(stmts), span)
    }

    pub(super) fn stmt(&mut self, syntax: ast::Stmt<'_>, out: &mut Vec<Stmt>) -> Option<()> {
        let stmt = match syntax {
            ast::Stmt::Let(stmt) => self.let_stmt(stmt)?,
            ast::Stmt::Assign(stmt) => Stmt::Assign(self.assign(stmt)),

            ast::Stmt::Expr(stmt) => {
                match (!self.dialect.jumps_are_keywords).then(|| self.contextual_jump(stmt)).flatten() {
                    Some(jump) => jump,
                    None => self.expr_stmt(stmt.expr()?),
                }
            }
            ast::Stmt::Print(stmt) => {
                let value = self.expr(stmt.value());
                Stmt::Expr(self.alloc(Expr::Print(value), stmt.span()))
            }
            ast::Stmt::Class(class) => return self.local_declaration(syntax, name(class.name()?), out),
            ast::Stmt::Fn(function) if self.dialect.functions == Functions::Values => {
                return self.local_declaration(syntax, name(function.name()?), out);
            }
            ast::Stmt::Return(stmt) => {
                let value = stmt.value().map(|value| self.expr(Some(value)));
                if !self.scopes.note_return(value.is_some()) {
                    self.report(stmt.span(), Problem::ReturnOutsideFunction);
                }
                Stmt::Return(
                    if self.dialect.functions == Functions::Values {
                        Some(self.returned(value, stmt.span()))
                    } else {
                        value
                    },
                    stmt.span(),
                )
            }
            ast::Stmt::Break(_) => self.loop_jump(Stmt::Break, "break", syntax),
            ast::Stmt::Continue(_) => self.loop_jump(Stmt::Continue, "continue", syntax),
            ast::Stmt::While(stmt) => {
                let condition = self.condition(stmt.condition());
                self.repeat(Some(condition), Vec::new(), stmt.body())
            }
            ast::Stmt::For(stmt) => {
                Stmt::Expr(self.scoped(stmt.span(), |this, out| this.for_loop(stmt, out)))
            }
            ast::Stmt::ForIn(stmt) => {
                Stmt::Expr(self.scoped(stmt.span(), |this, out| _ = this.range_loop(stmt, out)))
            }
            ast::Stmt::Fn(function) => {
                let local = self.declare(name(function.name()?), LocalKind::Function);
                Stmt::Function(local, self.function(function, Some(local)))
            }
        };
        out.push(stmt);
        Some(())
    }

    fn expr_stmt(&mut self, syntax: ast::Expr<'_>) -> Stmt {
        match syntax.without_parentheses() {
            ast::Expr::Assign(assign) => Stmt::Assign(self.assign_expr(assign)),
            _ => Stmt::Expr(self.expr(Some(syntax))),
        }
    }

    fn let_stmt(&mut self, syntax: ast::LetStmt<'_>) -> Option<Stmt> {
        let kind =
            if syntax.is_mutable() { LocalKind::Mutable } else { self.declared_kind(syntax.keyword()?) };
        let ty = syntax.ty().map(|ty| Box::new(self.variable_type(ty)));
        let early_pat = match self.dialect.own_initialiser {
            OwnInitialiser::ReadsZero | OwnInitialiser::Refused => Some(self.let_pat(syntax.pat()?, kind)),
            OwnInitialiser::ReadsOuter => None,
        };
        let first_expr = self.body.exprs.len();
        let value = self.initial_value(syntax.value(), syntax.span());
        if self.dialect.own_initialiser == OwnInitialiser::Refused {
            self.forbid_own_use(first_expr);
        }
        let pat = early_pat.or_else(|| Some(self.let_pat(syntax.pat()?, kind)))?;
        if let Pat::Bind(local) = self.body[pat] {
            self.body.locals[local].keyword = syntax.keyword().map(|keyword| keyword.span);
        }
        Some(Stmt::Let { pat, ty, value })
    }

    pub(super) fn declared_kind(&self, keyword: Leaf<'_>) -> LocalKind {
        if keyword.kind == self.dialect.mutable_keyword { LocalKind::Mutable } else { LocalKind::Immutable }
    }

    /// A variable that is given no value starts as zero.
    pub(super) fn initial_value(&mut self, value: Option<ast::Expr<'_>>, declaration: Span) -> ExprId {
        if value.is_some() { self.expr(value) } else { self.alloc(Expr::Zero, declaration) }
    }

    /// The statement that gives `variable` its first value.
    pub(super) fn define(&mut self, variable: LocalId, ty: Option<TypeRef>, value: ExprId) -> Stmt {
        let pat = self
            .body
            .pats
            .alloc(Spanned { value: Pat::Bind(variable), span: self.body.locals[variable].span });
        Stmt::Let { pat, ty: ty.map(Box::new), value }
    }
}
