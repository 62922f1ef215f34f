//! Lowers blocks and statements. One statement of the source may become several, or none.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::{self, View};

use super::closures::Declaration;
use super::loops::Jump;
use super::{Lowering, name, plain_name};
use crate::model::body::{Expr, ExprId, LocalId, LocalKind, Pat, Spanned, Stmt};
use crate::model::problem::Problem;
use crate::model::type_ref::TypeRef;
use crate::typing::lowering::dialect::{Functions, OwnInitialiser};

/// A last statement that is an expression gives the block its value, `;` or no `;`.
pub(super) fn block(mut stmts: Vec<Stmt>) -> Expr {
    let mut tail = None;
    if let Some(&Stmt::Expr(last)) = stmts.last() {
        stmts.pop();
        tail = Some(last);
    }
    Expr::Block { stmts: stmts.into(), tail }
}

impl Lowering<'_> {
    /// Lowers statements into the current scope.
    pub(super) fn stmts<'a>(&mut self, syntax: impl Iterator<Item = ast::Stmt<'a>>) -> Vec<Stmt> {
        let mut stmts = Vec::new();
        let mut jump = None;
        let mut has_warned = false;
        for stmt in syntax {
            if !has_warned && let Some(jump) = jump {
                self.warnings.push(Problem::UnreachableCode { jump }.at(stmt.span()));
                has_warned = true;
            }
            self.stmt(stmt, &mut stmts);
            if stmts.last().is_some_and(Stmt::jumps) {
                jump = Some(stmt.span());
            }
        }
        stmts
    }

    /// A block, with a scope of its own, of the statements that `lower` makes.
    pub(super) fn scoped(&mut self, span: Span, lower: impl FnOnce(&mut Self, &mut Vec<Stmt>)) -> ExprId {
        let mut stmts = Vec::new();
        self.in_scope(|this| lower(this, &mut stmts));
        self.alloc(block(stmts), span)
    }

    pub(super) fn stmt(&mut self, syntax: ast::Stmt<'_>, out: &mut Vec<Stmt>) {
        if self.try_stmt(syntax, out).is_none() {
            self.assert_excused(syntax.span());
        }
    }

    fn try_stmt(&mut self, syntax: ast::Stmt<'_>, out: &mut Vec<Stmt>) -> Option<()> {
        let span = syntax.span();
        let stmt = match syntax {
            ast::Stmt::Let(stmt) => self.let_stmt(stmt)?,
            ast::Stmt::Assign(stmt) => Stmt::Assign(self.assign(stmt)),
            ast::Stmt::Expr(stmt) => self.expr_stmt(stmt.expr()?, span),
            ast::Stmt::Print(stmt) => {
                let value = self.expr(stmt.value());
                Stmt::Expr(self.alloc(Expr::Print(value), span))
            }
            ast::Stmt::Class(class) => return self.local_declaration(Declaration::Class(class), out),
            ast::Stmt::Fn(function) if self.dialect.functions == Functions::Values => {
                return self.local_declaration(Declaration::Function(function), out);
            }
            ast::Stmt::Fn(function) => {
                let local = self.declare(name(function.name()?), LocalKind::Function);
                Stmt::Function(local, self.function(function, Some(local)))
            }
            ast::Stmt::Return(stmt) => self.return_stmt(stmt),
            ast::Stmt::Break(_) => self.loop_jump(Jump::Break, span),
            ast::Stmt::Continue(_) => self.loop_jump(Jump::Continue, span),
            ast::Stmt::While(stmt) => {
                let condition = self.condition(stmt.condition());
                self.loop_stmt(Some(condition), Vec::new(), stmt.body())
            }
            ast::Stmt::For(stmt) => Stmt::Expr(self.scoped(span, |this, out| this.for_loop(stmt, out))),
            ast::Stmt::ForIn(stmt) => Stmt::Expr(self.scoped(span, |this, out| this.range_loop(stmt, out))),
        };
        out.push(stmt);
        Some(())
    }

    fn return_stmt(&mut self, syntax: ast::ReturnStmt<'_>) -> Stmt {
        let mut value = self.optional_expr(syntax.value());
        if self.scopes.is_in_function() {
            self.scopes.note_return(value.is_some());
        } else {
            self.report(syntax.span(), Problem::ReturnOutsideFunction);
        }
        if self.dialect.functions == Functions::Values {
            value = Some(self.closure_result(value, syntax.span()));
        }
        Stmt::Return(value, syntax.span())
    }

    fn expr_stmt(&mut self, syntax: ast::Expr<'_>, span: Span) -> Stmt {
        if !self.dialect.jumps_are_keywords
            && let Some(word) = plain_name(syntax)
        {
            match word.value.as_str() {
                "break" => return self.loop_jump(Jump::Break, span),
                "continue" => return self.loop_jump(Jump::Continue, span),
                _ => {}
            }
        }
        match syntax.without_parentheses() {
            ast::Expr::Assign(assign) => Stmt::Assign(self.assign_expr(assign)),
            _ => Stmt::Expr(self.expr(Some(syntax))),
        }
    }

    fn let_stmt(&mut self, syntax: ast::LetStmt<'_>) -> Option<Stmt> {
        let keyword = syntax.keyword()?;
        let kind = if syntax.is_mutable() { LocalKind::Mutable } else { self.declared_kind(keyword) };
        let ty = self.optional_variable_type(syntax.ty()).map(Box::new);

        // A name is in scope from the moment that its pattern is lowered.
        let (pat, value);
        let first_expr = self.body.exprs.len();
        if self.dialect.own_initialiser == OwnInitialiser::ReadsOuter {
            value = self.initial_value(syntax.value(), syntax.span());
            pat = self.let_pat(syntax.pat()?, kind);
        } else {
            pat = self.let_pat(syntax.pat()?, kind);
            value = self.initial_value(syntax.value(), syntax.span());
        }
        if let Pat::Bind(variable) = self.body[pat] {
            self.body.locals[variable].keyword = Some(keyword.span);
            if self.dialect.own_initialiser == OwnInitialiser::Refused {
                self.refuse_own_use(variable, first_expr);
            }
        }
        Some(Stmt::Let { pat, ty, value })
    }

    /// Reports the first use of `variable` among the expressions from the one numbered `first` on.
    fn refuse_own_use(&mut self, variable: LocalId, first: usize) {
        let mut recent =
            (first..self.body.exprs.len()).map(|number| ExprId::from_raw((number as u32).into()));
        if let Some(used) = recent.find(|&expr| self.body[expr] == Expr::Local(variable)) {
            self.report(self.body.span(used), Problem::OwnInitialiser(self.body.locals[variable].name));
        }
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
        let span = self.body.locals[variable].span;
        let pat = self.body.pats.alloc(Spanned { value: Pat::Bind(variable), span });
        Stmt::Let { pat, ty: ty.map(Box::new), value }
    }
}
