//! Local variables. One that is large, or whose address is taken, is in memory, and its slot is the address.

use front_hir::body::{ExprId, FunctionId, LocalId, Pat, PatId};
use front_hir::ty::Ty;
use smallvec::smallvec;
use ustr::Ustr;

use super::memory::Fresh;
use super::place::Location;
use crate::lowering::Frame;
use crate::mir::{Type, Value};

impl Frame<'_, '_> {
    fn is_in_memory(&mut self, variable: LocalId) -> bool {
        self.body().locals[variable].is_addressed
            || self.shape(self.shared.type_of_local(variable)).is_in_memory()
    }

    fn escapes(&self, variable: LocalId) -> bool {
        self.body().locals[variable].is_addressed && self.shared.escapes.variables.contains(&variable)
    }

    pub(super) fn locate_variable(&mut self, variable: LocalId) -> Location {
        let mut slots = self.slots_of(variable);
        if self.is_in_memory(variable) {
            Location::Memory(slots.swap_remove(0))
        } else {
            Location::Scalars(slots)
        }
    }

    pub(super) fn storage(&mut self, ty: Ty, name: Ustr, escapes: bool) -> Fresh {
        let shape = self.shape(ty);
        if escapes { shape.on_heap(&mut self.builder) } else { shape.in_frame(&mut self.builder, name) }
    }

    /// Makes room for `variable`, and makes that its slot.
    fn house(&mut self, variable: LocalId) -> Fresh {
        let name = self.body().locals[variable].name;
        let mut memory = self.storage(self.shared.type_of_local(variable), name, self.escapes(variable));
        if let Value::Local(_) = memory.address {
            let slot = self.builder.local(name, Type::Ptr, true);
            self.builder.assign(slot, std::mem::replace(&mut memory.address, slot.into()));
        }
        self.slots.insert(variable, smallvec![memory.address.clone()]);
        memory
    }

    pub(super) fn define_go_variable(&mut self, pat: PatId, value: ExprId) {
        let Pat::Bind(variable) = self.body()[pat] else { return };
        if self.is_in_memory(variable) {
            let memory = self.house(variable);
            self.initialise(memory, value);
        } else {
            let values = self.values(value);
            self.declare_locals(variable)
                .into_iter()
                .zip(values)
                .for_each(|(local, value)| self.builder.assign(local, value));
        }
    }

    /// A parameter that arrives in memory is the function's own copy, and can stay there unless it escapes.
    pub(in crate::lowering) fn settle_params(&mut self, function: FunctionId) {
        for &(param, _) in &self.body().functions[function].params {
            let shape = self.shape(self.shared.type_of_local(param));
            if self.escapes(param) || (self.is_in_memory(param) && !shape.is_in_memory()) {
                let (values, memory) = (self.slots_of(param), self.house(param));
                shape.store(&mut self.builder, memory.address, values);
            }
        }
    }

    /// Declares the last parameter, if the result is to be put in memory.
    pub(in crate::lowering) fn declare_result_address(&mut self) {
        if self.builder.lacks_params() {
            self.go.result_address = Some(self.builder.local("result".into(), Type::Ptr, false).into());
        }
    }

    /// Only a variable that escapes can be told from its successor.
    pub(super) fn renew(&mut self, variable: LocalId) {
        if let [Value::Local(slot)] = self.slots_of(variable)[..]
            && self.escapes(variable)
        {
            let shape = self.shape(self.shared.type_of_local(variable));
            let (old, new) =
                (shape.load(&mut self.builder, slot.into()), shape.on_heap(&mut self.builder).address);
            shape.store(&mut self.builder, new.clone(), old);
            self.builder.assign(slot, new);
        }
    }
}
