//! Into and out of interfaces.
//!
//! An interface value is a table and a pointer to a copy of the value, or the value itself if that is
//! one pointer. A table starts with the descriptor of the value's type, and goes on with the methods.
//! A descriptor starts with its own address, so it serves as the table that has none.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;

use crate::model::body::{BinaryOp, Derived, ExprId, GoExpr, InterfaceField, Stmt};
use crate::model::name::{DefName, package_of};
use crate::model::ty::Ty;
use crate::model::typed::Resolution;
use crate::typing::go::builder::Builder;
use crate::typing::go::types::members::member_name;

/// An interface value whose type is being asked. Both parts are safe to evaluate many times.
#[derive(Clone, Copy)]
pub(crate) struct Scrutinee {
    pub value: ExprId,
    /// The descriptor of the type that it holds, or nil.
    pub dynamic_type: ExprId,
}

/// Whether an interface value holds some type, and if it does, the value in that type.
pub(crate) struct TypeTest {
    pub succeeds: ExprId,
    pub value: ExprId,
}

impl Builder<'_> {
    /// `value`, whose type implements `interface`, as a value of that interface.
    pub fn wrap_in_interface(&mut self, value: ExprId, interface: Ty) -> ExprId {
        let (ty, span) = (self.type_of(value), self.span(value));
        if self.types.is_interface(ty) {
            return self.change_interface(value, interface);
        }
        let table = if self.has_methods(interface) {
            Derived::Table { ty, interface: self.types.underlying(interface) }
        } else {
            Derived::Descriptor(ty)
        };
        let table = self.node(GoExpr::Derived(table), Ty::raw_pointer(), span);
        let data = if self.types.is_one_pointer(ty) { value } else { self.allocate(value) };
        self.aggregate([table, data], interface, span)
    }

    fn change_interface(&mut self, value: ExprId, interface: Ty) -> ExprId {
        let has_same_methods = self.types.underlying(self.type_of(value)) == self.types.underlying(interface);
        if has_same_methods || !self.has_methods(interface) {
            return self.convert(value, interface);
        }
        let mut stmts = Vec::new();
        let scrutinee = self.scrutinee(value, &mut stmts);
        let changed = self.type_test(scrutinee, interface, &mut stmts).value;
        let changed = self.after(stmts, changed);
        self.late(value, changed)
    }

    /// Evaluates an interface value now, so that its type can be asked.
    pub fn scrutinee(&mut self, value: ExprId, out: &mut Vec<Stmt>) -> Scrutinee {
        let value = self.temporary(value, out);
        let dynamic_type = self.node_over(value, GoExpr::HeldType(value), Ty::raw_pointer());
        Scrutinee { value, dynamic_type }
    }

    /// Asks whether `scrutinee` holds a `ty`, or if `ty` is an interface, a type that implements it.
    pub fn type_test(&mut self, scrutinee: Scrutinee, ty: Ty, out: &mut Vec<Stmt>) -> TypeTest {
        if self.types.is_interface(ty) {
            return self.interface_test(scrutinee, ty, out);
        }
        let wanted = self.descriptor(ty, self.span(scrutinee.value));
        let value = if self.types.is_one_pointer(ty) {
            self.interface_data(scrutinee.value, ty)
        } else {
            let address = self.interface_data(scrutinee.value, ty.pointer());
            self.deref_unchecked(address)
        };
        TypeTest { succeeds: self.comparison(BinaryOp::Equal, scrutinee.dynamic_type, wanted), value }
    }

    fn interface_test(&mut self, scrutinee: Scrutinee, interface: Ty, out: &mut Vec<Stmt>) -> TypeTest {
        let span = self.span(scrutinee.value);
        let table = if self.has_methods(interface) {
            let args = [self.descriptor(interface, span), scrutinee.dynamic_type];
            let found = self.call_runtime(RuntimeFunction::TableFor, &args, Ty::raw_pointer(), span);
            self.temporary(found, out)
        } else {
            scrutinee.dynamic_type
        };
        let fails = self.is_nil(table);
        let data = self.interface_data(scrutinee.value, Ty::raw_pointer());
        TypeTest { succeeds: self.not(fails), value: self.aggregate([table, data], interface, span) }
    }

    /// `operand.(ty)`, which panics if the interface holds something else.
    pub fn type_assertion(&mut self, operand: ExprId, ty: Ty, span: Span) -> ExprId {
        let mut stmts = Vec::new();
        let scrutinee = self.scrutinee(operand, &mut stmts);
        let test = self.type_test(scrutinee, ty, &mut stmts);
        let static_type = self.descriptor(self.type_of(operand), span);
        let args = [static_type, scrutinee.dynamic_type, self.descriptor(ty, span), self.line(span)];
        let fails = self.not(test.succeeds);
        let panic = self.call_runtime(RuntimeFunction::FailAssertion, &args, Ty::Unit, span);
        stmts.push(self.if_then(fails, Stmt::Expr(panic)));
        let value = self.after(stmts, test.value);
        // Go's compiler needs no temporary for what the interface holds directly.
        if self.types.is_one_pointer(ty) { self.late(operand, value) } else { value }
    }

    /// The pair in `value, ok := operand.(ty)`.
    pub fn comma_ok_assertion(&mut self, operand: ExprId, ty: Ty, span: Span) -> ExprId {
        let mut stmts = Vec::new();
        let scrutinee = self.scrutinee(operand, &mut stmts);
        let test = self.type_test(scrutinee, ty, &mut stmts);
        let ok = self.temporary(test.succeeds, &mut stmts);
        let zero = self.zero(ty, span);
        let value = self.if_else(ok, test.value, zero);
        let pair = self.aggregate([value, ok], Ty::results(&[ty, Ty::Bool]), span);
        self.after(stmts, pair)
    }

    /// `receiver.method` as a value, which is the only method of an interface that holds the receiver.
    pub fn method_value(
        &mut self,
        method: DefName,
        type_args: Box<[Ty]>,
        receiver: ExprId,
        ty: Ty,
        span: Span,
    ) -> ExprId {
        let receiver_type = self.types.through_pointer(self.type_of(receiver));
        if receiver_type.as_declared().is_some_and(|(_, own)| own.len() < type_args.len()) {
            return self.generic_method_value(method, type_args, receiver, ty, span);
        }
        let DefName::Method(owner, name) = method else { unreachable!("`{method}` was taken for a method") };
        let interface = Ty::interface(&[(member_name(package_of(owner), &name), ty)]);
        let wrapped = self.wrap_in_interface(receiver, interface);
        let bound = self.node(GoExpr::Method(wrapped, 0), ty, span);
        // The order of initialisation counts this as a mention of the method.
        self.typed.resolutions.insert(bound, Resolution::Function(method, type_args));
        bound
    }

    /// A method that has type parameters of its own is in no interface, so a closure holds the receiver.
    fn generic_method_value(
        &mut self,
        method: DefName,
        type_args: Box<[Ty]>,
        receiver: ExprId,
        ty: Ty,
        span: Span,
    ) -> ExprId {
        let Some((param_types, result)) = ty.as_function() else {
            unreachable!("{ty:?} was taken for a method")
        };
        let mut before = Vec::new();
        let receiver = self.define_hidden("receiver", receiver, &mut before);
        let start = self.start_function();
        let params: Vec<_> = param_types.iter().map(|&ty| self.hidden_variable("arg", ty, span)).collect();
        let args: Vec<_> = [receiver].iter().chain(&params).map(|&variable| self.read(variable)).collect();
        let callee = self.path(method, Resolution::Function(method, type_args), ty, span);
        let call = self.call(callee, &args, result, span);
        let stmt = if result == Ty::Unit { Stmt::Expr(call) } else { Stmt::Return(Some(call), span) };
        let function = self.finish_function(start, &params, vec![stmt], span);
        let closure = self.closure("bound", function, ty, span);
        self.after(before, closure)
    }

    fn has_methods(&self, interface: Ty) -> bool {
        let Some((names, _)) = self.types.interface(interface) else {
            unreachable!("{interface:?} was taken for an interface")
        };
        !names.is_empty()
    }

    fn descriptor(&mut self, ty: Ty, span: Span) -> ExprId {
        self.node(GoExpr::Derived(Derived::Descriptor(ty)), Ty::raw_pointer(), span)
    }

    fn interface_data(&mut self, value: ExprId, ty: Ty) -> ExprId {
        self.node_over(value, GoExpr::Part(value, InterfaceField::Data as u32), ty)
    }
}
