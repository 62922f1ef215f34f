//! Methods as interfaces call them, with the interface's data for a receiver.
//!
//! A method whose receiver is that very pointer is called as it is. Any other gets an adapter, which
//! follows embedded fields and copies the receiver. Adapters are defined beside the type's descriptor.

use front_hir::go::{Member, Selection, is_in_library, runtime_function};
use front_hir::ty::Ty;
use front_hir::{DefName, Name};
use internment::Intern;

use super::call::table_entry;
use super::derived::Deriver;
use crate::lowering::{Need, Values, mangle};
use crate::mir::{BinaryOp, Builder, Callee, Place, Prototype, Terminator, Type, Value};
use crate::runtime;

/// A value on the way to the receiver.
struct Step {
    ty: Ty,
    address: Value,
    may_be_nil: bool,
}

fn require_not_nil(builder: &mut Builder, address: &Value) {
    builder.check(
        address.clone().compare(BinaryOp::NotEqual, 0),
        runtime::panic_nil(),
        vec![Value::count(0)],
    );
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
        self.entry_point(ty, name).map_or(Value::NULL, |(code, _)| Value::Code(code))
    }

    /// The same, but it also defines the adapter.
    pub fn define_method(&mut self, ty: Ty, name: Name) -> Value {
        let Some((code, adapted)) = self.entry_point(ty, name) else { return Value::NULL };
        if let Some(selection) = adapted {
            self.define_adapter(code, ty, &selection);
        }
        Value::Code(code)
    }

    /// The code, and if that is an adapter, what it must call.
    fn entry_point(&mut self, ty: Ty, name: Name) -> Option<(Intern<Prototype>, Option<Selection>)> {
        let selection = self.types().method(ty, name)?;
        if let Member::Method(method, signature) = selection.member
            && signature.as_function()?.0[0] == ty
            && self.types().is_one_pointer(ty)
        {
            return Some((self.declared_function(method, signature), None));
        }
        let (params, result) = selection.method_type()?.as_function()?;
        let symbol = mangle::member(&mangle::of_type("method", ty), 0, &name);
        Some((self.layouts.prototype(symbol, &[Type::Ptr], params, result), Some(selection)))
    }

    fn declared_function(&mut self, method: DefName, signature: Ty) -> Intern<Prototype> {
        if is_in_library(&method.qualified()) {
            self.output.needs.push(Need::Item(method, Box::default()));
        }
        let (params, result) = signature.as_function().unwrap_or_default();
        self.layouts.prototype(mangle::item("fn", method, &[]), &[], params, result)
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
        let fail = self.declared_function(runtime_function("failWith"), signature);
        let length = Value::int(self.layouts.shapes.int, complaint.len() as i128);
        builder.when(address.compare(BinaryOp::Equal, 0), "nil", |builder| {
            builder.call(fail, [Value::text(complaint), length, Value::count(0)]);
            builder.terminate(Terminator::Unreachable);
        });
    }

    fn embedded(&mut self, builder: &mut Builder, outer: Step, index: usize) -> Step {
        let (_, ty) = self.layouts.shapes.fields(outer.ty).nth(index).unwrap_or_default();
        let offset = self.layouts.shapes.of(outer.ty).parts[index].offset;
        let address = outer.checked_address(builder).offset(offset);
        match self.types().pointee(ty) {
            Some(ty) => {
                Step { ty, address: builder.copy(Place::At(address, Type::Ptr).load()), may_be_nil: true }
            }
            None => Step { ty, address, may_be_nil: false },
        }
    }

    fn receiver(&mut self, builder: &mut Builder, step: Step, member: Member) -> (Callee, Values) {
        let shape = self.layouts.shapes.of(step.ty);
        let mut value = |step: Step| {
            let address = step.checked_address(builder);
            let values = shape.load(builder, address);
            shape.copy(builder, values)
        };
        match member {
            Member::Method(method, signature) => {
                let takes_value = signature.as_function().is_some_and(|(params, _)| params[0] == step.ty);
                let receiver = if takes_value { value(step) } else { Values::from_elem(step.address, 1) };
                (Callee::Direct(self.declared_function(method, signature)), receiver)
            }
            Member::Abstract(index, _) | Member::Field(index, _) => {
                let mut interface = value(step);
                let table = interface.remove(0);
                require_not_nil(builder, &table);
                (Callee::Indirect(table_entry(table, index)), interface)
            }
        }
    }
}
