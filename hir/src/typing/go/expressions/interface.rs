//! Into and out of interfaces.
//!
//! An interface value is a table and a pointer to a copy of the value, or the value itself if that is
//! one pointer. A table starts with the descriptor of the value's type, and goes on with the methods.
//! A descriptor starts with its own address, so it serves as the table that has none.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::ast::View;
use front_syntax::ast::go::AssertExpr;

use crate::model::body::{BinaryOp, Derived, ExprId, GoExpr, Stmt};
use crate::model::name::{DefName, package_of};
use crate::model::problem::go::Fault;
use crate::model::ty::Ty;
use crate::model::typed::Resolution;
use crate::names::spelling::may_be_lost;
use crate::typing::go::Checker;
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::types::members::member_name;

/// Whether an interface value holds some type, and if it does, the value in that type.
pub(crate) struct Probe {
    pub succeeds: ExprId,
    pub value: ExprId,
}

impl<'db> Checker<'db> {
    pub(crate) fn require_implementation(&mut self, ty: Ty, interface: Ty, span: Span) -> Option<()> {
        match self.types.lacking_method(ty, interface) {
            None => Some(()),
            Some((method, _)) if may_be_lost(self.db, self.types.project, method) => None,
            Some((method, lack)) => self.fail(span, Fault::NotImplemented { ty, interface, method, lack }),
        }
    }

    fn has_methods(&mut self, interface: Ty) -> bool {
        self.types.interface(interface).is_some_and(|(names, _)| !names.is_empty())
    }

    /// `value`, whose type implements `interface`, as a value of that interface.
    pub(crate) fn wrap_in_interface(&mut self, value: ExprId, interface: Ty) -> ExprId {
        let (ty, span) = (self.type_of(value), self.body.span(value));
        if self.types.is_interface(ty) {
            return self.change_interface(value, interface);
        }
        let table = match self.has_methods(interface) {
            true => Derived::Table { ty, interface: self.types.underlying(interface) },
            false => Derived::Descriptor(ty),
        };
        let table = self.node(GoExpr::Derived(table), Ty::raw_pointer(), span);
        let data = if self.types.is_one_pointer(ty) { value } else { self.new_variable(value) };
        self.product([table, data], interface, span)
    }

    fn change_interface(&mut self, value: ExprId, interface: Ty) -> ExprId {
        if !self.has_methods(interface)
            || self.types.underlying(self.type_of(value)) == self.types.underlying(interface)
        {
            return self.convert(value, interface);
        }
        let mut stmts = Vec::new();
        let kept = self.keep(value, &mut stmts);
        let held = self.held_type(kept);
        let changed = self.probe(kept, held, interface, &mut stmts).value;
        let changed = self.after(stmts, changed);
        self.late(value, changed)
    }

    /// The descriptor of the type that an interface value holds, or nil.
    pub(crate) fn held_type(&mut self, value: ExprId) -> ExprId {
        self.node_over(value, GoExpr::HeldType(value), Ty::raw_pointer())
    }

    /// Both `subject` and its `held` type must be safe to evaluate many times.
    pub(crate) fn probe(&mut self, subject: ExprId, held: ExprId, ty: Ty, out: &mut Vec<Stmt>) -> Probe {
        let span = self.body.span(subject);
        if !self.types.is_interface(ty) {
            let (wanted, is_direct) = (self.descriptor(ty, span), self.types.is_one_pointer(ty));
            let data = self.part(subject, 1, if is_direct { ty } else { ty.pointer() });
            let value = if is_direct { data } else { self.at(data) };
            return Probe { succeeds: self.comparison(BinaryOp::Equal, held, wanted), value };
        }
        let mut table = held;
        if self.has_methods(ty) {
            let args = [self.descriptor(ty, span), held];
            let found = self.runtime(RuntimeFunction::TableFor, &[], &args, Ty::raw_pointer(), span);
            table = self.keep(found, out);
        }
        let (fails, data) = (self.is_nil(table), self.part(subject, 1, Ty::raw_pointer()));
        Probe { succeeds: self.not(fails), value: self.product([table, data], ty, span) }
    }

    pub(crate) fn interface_value(&mut self, operand: Operand, operation: &'static str) -> Option<ExprId> {
        if !self.types.is_interface(operand.ty) {
            return self.refuse(
                operand.ty,
                operand.span,
                Fault::Inapplicable(operation, operand.ty, "interfaces"),
            );
        }
        Some(self.code(operand))
    }

    /// Refuses a type that no value of `interface` can have.
    pub(crate) fn require_possible(&mut self, ty: Ty, interface: Ty, span: Span) -> Option<()> {
        if self.types.is_interface(ty) { Some(()) } else { self.require_implementation(ty, interface, span) }
    }

    /// `x.(T)`. If it `reports_success`, it gives a second value instead of panicking.
    pub(crate) fn assertion(&mut self, syntax: AssertExpr<'db>, reports_success: bool) -> Option<Operand> {
        let (operand, span) = (self.value(syntax.base()), syntax.span());
        let Some(written) = syntax.ty() else {
            return self.fail(span, Fault::Misplaced("`.(type)`", "in the header of a `switch`"));
        };
        let ty = Some(self.ty(Some(written))).filter(|&ty| ty != Ty::Error)?;
        let operand = self.interface_value(operand?, "a type assertion")?;
        let (interface, mut stmts) = (self.type_of(operand), Vec::new());
        self.require_possible(ty, interface, written.span())?;
        let subject = self.keep(operand, &mut stmts);
        let held = self.held_type(subject);
        let Probe { succeeds, mut value } = self.probe(subject, held, ty, &mut stmts);
        if reports_success {
            let (succeeds, zero) = (self.keep(succeeds, &mut stmts), self.zero(ty, span));
            let found = self.choice(succeeds, value, zero);
            value = self.product([found, succeeds], Ty::results(&[ty, Ty::Bool]), span);
        } else {
            let args = [self.descriptor(interface, span), held, self.descriptor(ty, span), self.line(span)];
            let (fails, panic) = (
                self.not(succeeds),
                self.runtime(RuntimeFunction::FailAssertion, &[], &args, Ty::Unit, span),
            );
            stmts.push(self.when(fails, Stmt::Expr(panic)));
        }
        value = self.after(stmts, value);
        // Go's compiler needs no temporary for what the interface holds directly.
        if !reports_success && self.types.is_one_pointer(ty) {
            value = self.late(operand, value);
        }
        Some(self.value_of(value, span))
    }

    /// `x.M` as a value, which is the method of an interface that holds `x` and has no other.
    pub(crate) fn bound_method(&mut self, method: DefName, receiver: ExprId, ty: Ty, span: Span) -> ExprId {
        let DefName::Method(owner, name) = method else { return self.missing(span) };
        let interface =
            self.wrap_in_interface(receiver, Ty::interface(&[(member_name(package_of(owner), &name), ty)]));
        let bound = self.node(GoExpr::Method(interface, 0), ty, span);
        // The order of initialisation counts this as a mention of the method.
        self.output.resolutions.insert(bound, Resolution::Function(method, Box::default()));
        bound
    }
}
