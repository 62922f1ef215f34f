//! Class declarations. A class is built at run time, since its superclass is any value.

use front_hir::body::{Class, ExprId, Function};
use front_mir::{Prototype, Terminator, Type, Value, services};
use internment::Intern;
use smallvec::smallvec;

use super::call::prototype;
use super::word::{CLASS, UNDEFINED};
use super::{DynamicFrame, support};
use crate::frame::expr::only;

impl DynamicFrame<'_, '_> {
    pub(super) fn class(&mut self, class: &Class, expr: ExprId) -> Value {
        let (superclass, site) = match class.superclass {
            Some((variable, superclass)) => {
                let value = self.scalar(superclass);
                self.define_variable(variable, smallvec![value]);
                (only(self.read_variable(variable)), superclass)
            }
            None => (UNDEFINED, expr),
        };
        let [line, title] = self.site_of(site);
        let args = [line, title, Value::text(&class.name), superclass];
        let object = self.builder.call_for_value(services::class(), args);
        for &field in &class.fields {
            let number = self.property_number(field);
            self.builder.call(services::add_field(), [object.clone(), number]);
        }
        for (index, &(name, function)) in class.methods.iter().enumerate() {
            let symbol = self.shared.helper_symbol(&name);
            let (method, code) = self.callable(symbol, name, function);
            let number = self.property_number(name);
            self.builder.call(services::add_method(), [object.clone(), number, method.clone()]);
            if class.initialiser == Some(index) {
                let constructor = Value::Code(self.constructor(code, &self.body().functions[function]));
                self.builder.call(services::set_constructor(), [object.clone(), constructor, method]);
            }
        }
        object.convert(Type::Word)
    }

    /// What a call of the class runs, and of each subclass that has no initialiser of its own.
    fn constructor(&mut self, initialiser: Intern<Prototype>, declared: &Function) -> Intern<Prototype> {
        let constructor = prototype(self.shared.helper_symbol("new"), declared.params.len());
        self.shared.define(constructor, declared.body, |frame| {
            frame.introduce_wrapper("new", declared.body);
            let builder = &mut frame.builder;
            let mut param = |name: &str, ty| Value::Local(builder.local(name.into(), ty, false));
            let class = param("class", Type::Ptr);
            param("unused", Type::Word);
            let depth = param("depth", Type::I32);
            let args: Vec<Value> = declared.params.iter().map(|_| param("arg", Type::Word)).collect();

            let instance = builder.call_for_value(support::instantiate(), [class.clone()]);
            let environment = CLASS.field(&class, "initialiser_env").load();
            let result =
                builder.call_for_value(initialiser, [environment, instance, depth].into_iter().chain(args));
            builder.terminate(Terminator::Return(vec![result]));
        });
        constructor
    }
}
