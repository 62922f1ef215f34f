//! Methods as interfaces call them, with the interface's data for a receiver.
//!
//! A method whose receiver is that very pointer is called as it is. Any other gets an adapter, which
//! follows embedded fields and copies the receiver. Adapters are defined beside the type's descriptor.

use front_hir::go::{Member, Selection, is_in_library, receiver_arguments};
use front_hir::ty::Ty;
use front_hir::{DefName, Name};
use front_mir::{BinaryOp, Builder, Callee, Place, Prototype, Terminator, Type, Value, services};
use front_runtime::go::RuntimeFunction;
use internment::Intern;
use smallvec::smallvec;

use super::call::table_entry;
use super::derived::Deriver;
use super::shape::two_words;
use crate::frame::call::NO_LINE;
use crate::frame::layout::{Layouts, function_parts};
use crate::frame::output::Dependency;
use crate::frame::{Values, mangle};

/// A value on the way to the receiver.
struct Step {
    ty: Ty,
    address: Value,
    may_be_nil: bool,
}

fn require_not_nil(builder: &mut Builder, address: &Value) {
    builder.check(address.clone().compare(BinaryOp::NotEqual, 0), services::panic_nil(), vec![NO_LINE]);
}

fn receiver_type(method: Ty) -> Ty {
    let (params, _) = function_parts(method);
    params[0]
}

impl Step {
    fn checked_address(self, builder: &mut Builder) -> Value {
        if self.may_be_nil {
            require_not_nil(builder, &self.address);
        }
        self.address
    }
}

impl Deriver<'_> {
    pub fn method_code(&mut self, ty: Ty, name: Name) -> Value {
        let (code, _) = self.entry_point(ty, name);
        Value::Code(code)
    }

    /// The same, but it also defines the adapter.
    pub fn define_method(&mut self, ty: Ty, name: Name) -> Value {
        let (code, adapted) = self.entry_point(ty, name);
        if let Some(selection) = adapted {
            self.define_adapter(code, ty, &selection);
        }
        Value::Code(code)
    }

    /// The code, and if that is an adapter, what it must call.
    fn entry_point(&mut self, ty: Ty, name: Name) -> (Intern<Prototype>, Option<Selection>) {
        let Some(selection) = self.types().method(ty, name) else { unreachable!("{ty:?} has no `{name}`") };
        if let Member::Method(method, signature) = selection.member
            && receiver_type(signature) == ty
            && self.types().is_one_pointer(ty)
        {
            return (self.declared_function(method, signature), None);
        }
        let Some(signature) = selection.method_type() else { unreachable!("`{name}` is a field of {ty:?}") };
        let (params, result) = function_parts(signature);
        let symbol = mangle::member(&mangle::of_type("method", ty), 0, &name);
        (self.shapes.prototype(symbol, &[Type::Ptr], params, result), Some(selection))
    }

    fn declared_function(&mut self, method: DefName, signature: Ty) -> Intern<Prototype> {
        let type_args = receiver_arguments(signature);
        if is_in_library(&method.qualified()) || !type_args.is_empty() {
            self.output.dependencies.push(Dependency::Item(method, type_args.into()));
        }
        let (params, result) = function_parts(signature);
        self.shapes.prototype(mangle::item("fn", method, type_args), &[], params, result)
    }

    fn define_adapter(&mut self, code: Intern<Prototype>, ty: Ty, selection: &Selection) {
        let mut builder = Builder::new(code);
        let mut args = builder.declare_params();
        let target = self.types().pointee(ty);
        let mut step =
            Step { ty: target.unwrap_or(ty), address: args.remove(0), may_be_nil: target.is_some() };
        if let Some(complaint) = selection.complaint_about_nil(ty) {
            self.panic_if_nil(&mut builder, step.address.clone(), &complaint);
            step.may_be_nil = false;
        }
        for &index in &selection.path {
            step = self.embedded(&mut builder, step, index as usize);
        }
        let (callee, receiver) = self.receiver(&mut builder, step, selection.member);
        let results = builder.call_any(callee, &code.results, receiver.into_iter().chain(args).collect());
        builder.terminate(Terminator::Return(results.into_vec()));
        self.output.module.functions.push(builder.finish());
    }

    fn panic_if_nil(&mut self, builder: &mut Builder, address: Value, complaint: &str) {
        let signature = Ty::function([Ty::String, Ty::RUNE], Ty::Unit);
        let fail = self.declared_function(RuntimeFunction::FailWith.into(), signature);
        let length = Value::int(self.shapes.int, complaint.len() as i128);
        builder.when(address.compare(BinaryOp::Equal, 0), "nil", |builder| {
            builder.call(fail, [Value::text(complaint), length, NO_LINE]);
            builder.terminate(Terminator::Unreachable);
        });
    }

    fn embedded(&mut self, builder: &mut Builder, outer: Step, index: usize) -> Step {
        let Some((_, ty)) = self.shapes.fields(outer.ty).nth(index) else {
            unreachable!("{:?} has no field {index}", outer.ty)
        };
        let offset = self.shapes.of(outer.ty).parts[index].offset;
        let address = outer.checked_address(builder).offset(offset);
        match self.types().pointee(ty) {
            Some(ty) => {
                Step { ty, address: builder.copy(Place::At(address, Type::Ptr).load()), may_be_nil: true }
            }
            None => Step { ty, address, may_be_nil: false },
        }
    }

    fn receiver(&mut self, builder: &mut Builder, step: Step, member: Member) -> (Callee, Values) {
        let shape = self.shapes.of(step.ty);
        let mut value = |step: Step| {
            let address = step.checked_address(builder);
            let values = shape.load(builder, address);
            shape.copy(builder, values)
        };
        match member {
            Member::Method(method, signature) => {
                let takes_value = receiver_type(signature) == step.ty;
                let receiver = if takes_value { value(step) } else { smallvec![step.address] };
                (Callee::Direct(self.declared_function(method, signature)), receiver)
            }
            Member::Field(..) | Member::GenericMethod(..) => {
                unreachable!("an interface calls what is in no method set")
            }
            Member::Abstract(index, _) => {
                let [table, data] = two_words(value(step));
                require_not_nil(builder, &table);
                (Callee::Indirect(table_entry(table, index)), smallvec![data])
            }
        }
    }
}
