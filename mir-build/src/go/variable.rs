//! Local variables. One that is large, or whose address is taken, is in memory, and its home is the address.

use front_hir::body::{ExprId, FunctionId, LocalId};
use front_hir::ty::Ty;
use front_mir::{Type, Value};
use smallvec::smallvec;
use ustr::Ustr;

use super::GoFrame;
use super::memory::Fresh;
use super::place::Location;
use crate::frame::expr::only;

impl GoFrame<'_, '_> {
    fn is_in_memory(&mut self, variable: LocalId) -> bool {
        self.body().locals[variable].is_addressed || self.shape(self.type_of_local(variable)).is_in_memory()
    }

    fn is_on_heap(&self, variable: LocalId) -> bool {
        self.body().locals[variable].is_addressed && self.escapes().variables.contains(&variable)
    }

    pub(super) fn locate_variable(&mut self, variable: LocalId) -> Location {
        let home = self.home(variable);
        if self.is_in_memory(variable) { Location::Memory(only(home)) } else { Location::Scalars(home) }
    }

    pub(super) fn storage(&mut self, ty: Ty, name: Ustr, escapes: bool) -> Fresh {
        let shape = self.shape(ty);
        if escapes { shape.on_heap(&mut self.builder) } else { shape.in_frame(&mut self.builder, name) }
    }

    /// Makes room for `variable`, and makes that its home.
    fn house(&mut self, variable: LocalId) -> Fresh {
        let name = self.body().locals[variable].name;
        let mut memory = self.storage(self.type_of_local(variable), name, self.is_on_heap(variable));
        // An address on the heap gets a local with the variable's name, which `renew` can change.
        if let Value::Local(_) = memory.address {
            let pointer = self.builder.local(name, Type::Ptr, true);
            self.builder.assign(pointer, memory.address);
            memory.address = pointer.into();
        }
        self.homes.insert(variable, smallvec![memory.address.clone()]);
        memory
    }

    pub(super) fn define(&mut self, variable: LocalId, value: ExprId) {
        if self.is_in_memory(variable) {
            let memory = self.house(variable);
            self.initialise(memory, value);
        } else {
            let values = self.values(value);
            self.define_in_locals(variable, values);
        }
    }

    /// A parameter that arrives in memory is the function's own copy, and can stay there unless it escapes.
    pub(super) fn settle_params(&mut self, function: FunctionId) {
        for &(param, _) in &self.body().functions[function].params {
            let shape = self.shape(self.type_of_local(param));
            if self.is_on_heap(param) || (self.is_in_memory(param) && !shape.is_in_memory()) {
                let values = self.home(param);
                let memory = self.house(param);
                shape.store(&mut self.builder, memory.address, values);
            }
        }
    }

    /// Only a variable that escapes can be told from its successor.
    pub(super) fn renew(&mut self, variable: LocalId) {
        if !self.is_on_heap(variable) {
            return;
        }
        let Value::Local(pointer) = only(self.home(variable)) else {
            unreachable!("a variable on the heap has no local to point to it")
        };
        let shape = self.shape(self.type_of_local(variable));
        let old = shape.load(&mut self.builder, pointer.into());
        let new = shape.on_heap(&mut self.builder).address;
        shape.store(&mut self.builder, new.clone(), old);
        self.builder.assign(pointer, new);
    }
}
