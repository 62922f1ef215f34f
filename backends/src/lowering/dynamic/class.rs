//! Class declarations. A class is built at run time, since its superclass is any value.

use front_hir::body::{Class, ExprId, Function};
use internment::Intern;
use smallvec::smallvec;

use super::call::prototype;
use super::word::{CLASS, UNDEFINED};
use super::{boxed, support};
use crate::lowering::Frame;
use crate::mir::{Prototype, Terminator, Type, Value};
use crate::runtime;

impl Frame<'_, '_> {
    pub(super) fn class(&mut self, class: &Class, expr: ExprId) -> Value {
        let superclass = class.superclass.map_or(UNDEFINED, |(variable, value)| {
            let value = boxed(self.dynamic(value));
            self.define_variable(variable, smallvec![value]);
            self.read_variable(variable).swap_remove(0)
        });
        let site = self.site_of(class.superclass.map_or(expr, |(_, value)| value));
        let object = self
            .builder
            .call_for_value(runtime::class(), site.into_iter().chain([Value::text(&class.name), superclass]));
        for &field in &class.fields {
            let name = self.property_name(field);
            self.builder.call(runtime::add_field(), [object.clone(), name]);
        }
        for (index, &(name, function)) in class.methods.iter().enumerate() {
            let symbol = self.shared.helper_symbol(&name);
            let ((method, code), name) = (self.callable(symbol, name, function), self.property_name(name));
            self.builder.call(runtime::add_method(), [object.clone(), name, method.clone()]);
            if class.initialiser == Some(index) {
                let constructor = self.constructor(code, &self.body().functions[function]);
                self.builder
                    .call(runtime::set_constructor(), [object.clone(), Value::Code(constructor), method]);
            }
        }
        object.convert(Type::Word)
    }

    /// What a call of the class runs, and of each subclass that has no initialiser of its own.
    fn constructor(&mut self, initialiser: Intern<Prototype>, declared: &Function) -> Intern<Prototype> {
        let constructor = prototype(self.shared.helper_symbol("new"), declared.params.len());
        self.shared.define(constructor, |frame| {
            frame.introduce_wrapper("new", declared.body);
            let names = ["class", "unused", "depth"].into_iter().chain(std::iter::repeat("arg"));
            let declare = |(name, &ty): (&str, &Type)| frame.builder.local(name.into(), ty, false).into();
            let mut args: Vec<Value> = names.zip(&constructor.params).map(declare).collect();
            args[1] = frame.builder.call_for_value(support::instantiate(), [args[0].clone()]);
            args[0] = CLASS.field(&args[0], "initialiser_env").load();
            let instance = frame.builder.call_for_value(initialiser, args);
            frame.builder.terminate(Terminator::Return(vec![instance]));
        });
        constructor
    }
}
