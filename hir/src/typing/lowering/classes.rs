//! Lowers what only a dynamic language has: functions and classes as values, `this` and `super`.
//!
//! `this` and `super` are locals, so closures capture them like any others.

use front_grammar::Span;
use front_syntax::ast::{self, View};

use super::assignment::plain_name;
use super::{Lowering, name, stmt};
use crate::model::body::{
    Assign, Class, Expr, ExprId, Function, FunctionId, Literal, LocalId, LocalKind, Spanned, Stmt,
};
use crate::model::name::Name;
use crate::model::problem::Problem;

const INITIALISER: &str = "init";

/// What surrounds the code that is being lowered.
#[derive(Default)]
pub(super) struct Context {
    /// The `this` of the innermost function, if that is an initialiser.
    initialised: Option<LocalId>,
    /// For each open class, whether it has a superclass, and the fields that it gives `this`.
    classes: Vec<(bool, Vec<Name>)>,
}

impl Lowering<'_> {
    /// The value that a function or class declaration gives its name.
    pub(super) fn declared_value(&mut self, syntax: ast::Stmt<'_>) -> Option<ExprId> {
        let value = match syntax {
            ast::Stmt::Fn(function) => {
                Expr::Closure(function.name()?.text.into(), self.dynamic_function(function, false))
            }
            ast::Stmt::Class(class) => Expr::Class(Box::new(self.in_scope(|this| this.class(class))?)),
            _ => return None,
        };
        Some(self.alloc(value, syntax.span()))
    }

    /// A local function or class that mentions itself needs its variable before it has its value.
    pub(super) fn local_declaration(
        &mut self,
        syntax: ast::Stmt<'_>,
        name: Spanned<Name>,
        out: &mut Vec<Stmt>,
    ) -> Option<()> {
        let variable = self.declare(name, LocalKind::Mutable);
        let value = self.declared_value(syntax)?;
        if !self.body.locals[variable].is_captured {
            out.push(self.define(variable, None, value));
            return Some(());
        }
        self.body.locals[variable].is_assigned = true;
        let [nil, target] =
            [Expr::Literal(Literal::Unit), Expr::Local(variable)].map(|expr| self.alloc(expr, name.span));
        out.extend([
            self.define(variable, None, nil),
            Stmt::Assign(Assign { target, operator: None, value }),
        ]);
        Some(())
    }

    fn dynamic_function(&mut self, syntax: ast::FnDecl<'_>, is_method: bool) -> FunctionId {
        let span = syntax.body().map_or(syntax.span(), View::span);
        let is_initialiser = is_method && syntax.name().is_some_and(|name| name.text == INITIALISER);
        self.limit_count(
            syntax.params().into_iter().flat_map(ast::ParamList::params).map(View::span),
            |most| Problem::TooManyParameters { most },
        );
        let ((receiver, params, body), captures) = self.in_function(None, |this| {
            let receiver =
                is_method.then(|| this.declare(Spanned { value: "this".into(), span }, LocalKind::Parameter));
            let outer = std::mem::replace(&mut this.context.initialised, receiver.filter(|_| is_initialiser));
            let params = this.params(syntax.params());
            let mut stmts = this.stmts(syntax.body().into_iter().flat_map(ast::Block::stmts));
            stmts.push(Stmt::Return(Some(this.returned(None, span.last_byte())), span.last_byte()));
            this.context.initialised = outer;
            (receiver, params, this.alloc(stmt::block(stmts), span))
        });
        self.body.functions.alloc(Function { receiver, params, result: None, body, captures })
    }

    /// What a `return` gives. With no value that is `nil`, or in an initialiser `this`.
    pub(super) fn returned(&mut self, value: Option<ExprId>, span: Span) -> ExprId {
        if value.is_some() && self.context.initialised.is_some() {
            self.report(span, Problem::InitialiserResult);
        }
        value.unwrap_or_else(|| {
            self.alloc(self.context.initialised.map_or(Expr::Literal(Literal::Unit), Expr::Local), span)
        })
    }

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

    fn class(&mut self, syntax: ast::ClassDecl<'_>) -> Option<Class> {
        let own_name = Name::from(syntax.name()?.text);
        let superclass = syntax.superclass().map(|superclass| {
            if plain_name(superclass).is_some_and(|name| name.value == own_name) {
                self.report(superclass.span(), Problem::InheritsItself);
            }
            let value = self.expr(Some(superclass));
            (
                self.declare(
                    Spanned { value: "super".into(), span: superclass.span() },
                    LocalKind::Parameter,
                ),
                value,
            )
        });
        self.context.classes.push((superclass.is_some(), Vec::new()));
        let method = |method: ast::FnDecl<'_>| {
            Some((Name::from(method.name()?.text), self.dynamic_function(method, true)))
        };
        let methods: Box<[_]> = syntax.methods().filter_map(method).collect();
        let initialiser = methods.iter().rposition(|&(name, _)| name == INITIALISER);
        Some(Class {
            name: own_name,
            superclass,
            methods,
            initialiser,
            fields: self.context.classes.pop()?.1.into(),
        })
    }

    /// Notes an assignment to `this.field`, so that instances can be made with room for it.
    pub(super) fn note_field(&mut self, target: Option<ast::Expr<'_>>) {
        if let Some(ast::Expr::Field(field)) = target
            && let (Some(ast::Expr::This(_)), Some(name), Some((_, fields))) =
                (field.base(), field.name(), self.context.classes.last_mut())
            && !fields.iter().any(|&field| field == name.text)
        {
            fields.push(name.text.into());
        }
    }

    pub(super) fn this(&mut self, span: Span) -> Option<Expr> {
        self.resolve("this".into())
            .map(Expr::Local)
            .ok_or_else(|| self.report(span, Problem::OutsideClass("this")))
            .ok()
    }

    pub(super) fn super_method(&mut self, syntax: ast::SuperExpr<'_>) -> Option<Expr> {
        let problem = match self.context.classes.last() {
            None => Problem::OutsideClass("super"),
            Some((false, _)) => Problem::NoSuperclass,
            Some((true, _)) => {
                let (class, this) = (self.resolve("super".into())?, self.resolve("this".into())?);
                return Some(Expr::Super { class, this, method: name(syntax.name()?) });
            }
        };
        self.report(syntax.span(), problem);
        None
    }

    /// `break` and `continue` are keywords only where one is a whole statement.
    pub(super) fn contextual_jump(&mut self, syntax: ast::ExprStmt<'_>) -> Option<Stmt> {
        match plain_name(syntax.expr()?)?.value.as_str() {
            "break" => Some(self.loop_jump(Stmt::Break, "break", ast::Stmt::Expr(syntax))),
            "continue" => Some(self.loop_jump(Stmt::Continue, "continue", ast::Stmt::Expr(syntax))),
            _ => None,
        }
    }

    /// Reports any use of the newest local among the expressions from the one numbered `first` on.
    pub(super) fn forbid_own_use(&mut self, first: usize) {
        let Some((variable, local)) = self.body.locals.iter().next_back() else { return };
        let recent = || self.body.exprs.values().rev().take(self.body.exprs.len() - first);
        let used = recent().rfind(|expr| expr.value == Expr::Local(variable));
        if let Some(used) = used {
            self.report(used.span, Problem::OwnInitialiser(local.name));
        }
    }
}
