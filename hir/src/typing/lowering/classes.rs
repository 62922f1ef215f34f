//! Lowers classes, `this` and `super`.
//!
//! `this` and `super` are locals, so closures capture them like any others.

use front_grammar::Span;
use front_syntax::ast::{self, View};

use super::closures::ClosureKind;
use super::{Lowering, name, plain_name};
use crate::model::body::{Class, Expr, ExprId, LocalId, LocalKind, Spanned};
use crate::model::name::Name;
use crate::model::problem::Problem;

const INITIALISER: &str = "init";

pub(super) struct OpenClass {
    has_superclass: bool,
    /// The fields that its methods have been seen to give `this`.
    fields: Vec<Name>,
}

impl Lowering<'_> {
    pub(super) fn class(&mut self, syntax: ast::ClassDecl<'_>) -> Option<Class> {
        let name = Name::from(syntax.name()?.text);
        let mut superclass = None;
        if let Some(written) = syntax.superclass() {
            superclass = Some(self.superclass(name, written));
        }

        self.classes.push(OpenClass { has_superclass: superclass.is_some(), fields: Vec::new() });
        let (mut methods, mut initialiser) = (Vec::new(), None);
        for method in syntax.methods() {
            let Some(method_name) = method.name() else {
                self.assert_excused(method.span());
                continue;
            };
            let mut kind = ClosureKind::Method;
            if method_name.text == INITIALISER {
                kind = ClosureKind::Initialiser;
                initialiser = Some(methods.len());
            }
            methods.push((Name::from(method_name.text), self.closure(method, kind)));
        }
        let Some(open) = self.classes.pop() else { unreachable!("the class `{name}` was closed twice") };
        Some(Class { name, superclass, methods: methods.into(), initialiser, fields: open.fields.into() })
    }

    /// The variable `super`, and its value.
    fn superclass(&mut self, class: Name, syntax: ast::Expr<'_>) -> (LocalId, ExprId) {
        if plain_name(syntax).is_some_and(|name| name.value == class) {
            self.report(syntax.span(), Problem::InheritsItself);
        }
        let value = self.expr(Some(syntax));
        let variable =
            self.declare(Spanned { value: "super".into(), span: syntax.span() }, LocalKind::Parameter);
        (variable, value)
    }

    /// Notes an assignment to `this.field`, so that instances can be made with room for it.
    pub(super) fn note_field(&mut self, target: ast::FieldExpr<'_>) {
        if let Some(ast::Expr::This(_)) = target.base()
            && let Some(name) = target.name()
            && let Some(class) = self.classes.last_mut()
            && !class.fields.contains(&name.text.into())
        {
            class.fields.push(name.text.into());
        }
    }

    pub(super) fn this(&mut self, span: Span) -> Option<Expr> {
        let Some(this) = self.resolve("this".into()) else {
            self.report(span, Problem::OutsideClass("this"));
            return None;
        };
        Some(Expr::Local(this))
    }

    pub(super) fn super_method(&mut self, syntax: ast::SuperExpr<'_>) -> Option<Expr> {
        let Some(open) = self.classes.last() else {
            self.report(syntax.span(), Problem::OutsideClass("super"));
            return None;
        };
        if !open.has_superclass {
            self.report(syntax.span(), Problem::NoSuperclass);
            return None;
        }
        let (Some(class), Some(this)) = (self.resolve("super".into()), self.resolve("this".into())) else {
            unreachable!("a method of a subclass lacks its `super` or its `this`")
        };
        Some(Expr::Super { class, this, method: name(syntax.name()?) })
    }
}
