//! Globals and properties, which are looked up by name when they are used.

use front_hir::body::{ExprId, Spanned};
use front_hir::{DefName, Name, is_defined_for};
use front_mir::{BinaryOp, Global, Place, Prototype, Type, Value, services};
use internment::Intern;

use super::{DynamicFrame, word};
use crate::frame::output::property_symbol;
use crate::frame::{Values, mangle};

pub(super) fn global(name: Name) -> Global {
    Global { symbol: mangle::item("global", DefName::Value(name), &[]), ty: Type::Word }
}

impl DynamicFrame<'_, '_> {
    /// Calls a helper that takes a site, an object, a property's number, and perhaps a value.
    pub(super) fn on_property(
        &mut self,
        helper: Intern<Prototype>,
        object: Value,
        name: Spanned<Name>,
        value: Option<Value>,
    ) -> Values {
        let [line, title] = self.site(name.span.start);
        let args = [line, title, object, self.property_number(name.value)];
        self.builder.call(helper, args.into_iter().chain(value))
    }

    pub(super) fn property_number(&mut self, name: Name) -> Value {
        self.shared.output.late_bound.properties.insert(name);
        Value::Offset(property_symbol(name), 0)
    }

    pub(super) fn global_place(&mut self, name: Name) -> Place {
        self.shared.output.late_bound.globals.insert(name);
        Place::Global(global(name))
    }

    /// The place of a global, after a run-time error at `user` if it has not been defined yet.
    pub(super) fn defined_global(&mut self, name: Name, user: ExprId) -> Place {
        let place = self.global_place(name);
        if !is_defined_for(self.shared.db, self.shared.item, name) {
            let [line, title] = self.site_of(user);
            let args = vec![line, title, Value::text("variable"), Value::text(&name)];
            let is_defined = place.clone().load().binary(BinaryOp::NotEqual, word::UNDEFINED);
            self.builder.check(is_defined, services::trap_undefined(), args);
        }
        place
    }
}
