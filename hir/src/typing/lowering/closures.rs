//! Lowers functions that are values: their declarations make variables, and they always give a result.

use front_grammar::Span;
use front_syntax::ast::{self, View};

use super::{Lowering, name, stmt};
use crate::model::body::{Assign, Expr, ExprId, Function, FunctionId, Literal, LocalKind, Spanned, Stmt};
use crate::model::problem::Problem;

/// A declaration that gives a variable its first value.
#[derive(Clone, Copy)]
pub(super) enum Declaration<'a> {
    Function(ast::FnDecl<'a>),
    Class(ast::ClassDecl<'a>),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ClosureKind {
    Function,
    /// It has a `this`.
    Method,
    /// The method that sets up a new instance, and gives it back.
    Initialiser,
}

impl Lowering<'_> {
    pub(super) fn declared_value(&mut self, declaration: Declaration<'_>) -> Option<ExprId> {
        match declaration {
            Declaration::Function(syntax) => {
                let name = syntax.name()?.text.into();
                let function = self.closure(syntax, ClosureKind::Function);
                Some(self.alloc(Expr::Closure(name, function), syntax.span()))
            }
            Declaration::Class(syntax) => {
                let class = self.in_scope(|this| this.class(syntax))?;
                Some(self.alloc(Expr::Class(Box::new(class)), syntax.span()))
            }
        }
    }

    pub(super) fn local_declaration(
        &mut self,
        declaration: Declaration<'_>,
        out: &mut Vec<Stmt>,
    ) -> Option<()> {
        let name = match declaration {
            Declaration::Function(syntax) => name(syntax.name()?),
            Declaration::Class(syntax) => name(syntax.name()?),
        };
        let variable = self.declare(name, LocalKind::Mutable);
        let value = self.declared_value(declaration)?;
        if !self.body.locals[variable].is_captured {
            out.push(self.define(variable, None, value));
            return Some(());
        }
        // It mentions itself, so it needs its variable before it has its value: `var f = nil; f = ...`.
        self.body.locals[variable].is_assigned = true;
        let nil = self.alloc(Expr::Literal(Literal::Unit), name.span);
        let target = self.alloc(Expr::Local(variable), name.span);
        out.push(self.define(variable, None, nil));
        out.push(Stmt::Assign(Assign { target, operator: None, value }));
        Some(())
    }

    pub(super) fn closure(&mut self, syntax: ast::FnDecl<'_>, kind: ClosureKind) -> FunctionId {
        let span = syntax.body().map_or(syntax.span(), View::span);
        if let Some(list) = syntax.params() {
            self.limit_count(list.params().map(View::span), |most| Problem::TooManyParameters { most });
        }
        let outer_initialised = self.initialised;
        let ((receiver, params, body), captures) = self.in_function(None, |this| {
            let mut receiver = None;
            if kind != ClosureKind::Function {
                receiver = Some(this.declare(Spanned { value: "this".into(), span }, LocalKind::Parameter));
            }
            this.initialised = if kind == ClosureKind::Initialiser { receiver } else { None };
            let params = this.params(syntax.params());
            let mut stmts = this.function_body(syntax);
            let end = span.last_byte();
            stmts.push(Stmt::Return(Some(this.closure_result(None, end)), end));
            (receiver, params, this.alloc(stmt::block(stmts), span))
        });
        self.initialised = outer_initialised;
        self.body.functions.alloc(Function {
            receiver,
            params,
            result: None,
            body,
            captures,
            is_implicit: false,
        })
    }

    /// What a `return` gives. With no value that is `nil`, or in an initialiser `this`.
    pub(super) fn closure_result(&mut self, value: Option<ExprId>, span: Span) -> ExprId {
        match (value, self.initialised) {
            (Some(value), None) => value,
            (Some(value), Some(_)) => {
                self.report(span, Problem::InitialiserResult);
                value
            }
            (None, None) => self.alloc(Expr::Literal(Literal::Unit), span),
            (None, Some(this)) => self.alloc(Expr::Local(this), span),
        }
    }

    /// Reports the first parameter or argument that is past the language's limit.
    pub(super) fn limit_count(
        &mut self,
        mut spans: impl Iterator<Item = Span>,
        problem: fn(usize) -> Problem,
    ) {
        if let Some(most) = self.dialect.most_arguments
            && let Some(span) = spans.nth(most)
        {
            self.report(span, problem(most));
        }
    }
}
