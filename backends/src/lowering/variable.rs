//! Variables and assignment.
//!
//! A variable's slots are normally the scalars of its value. One that is both assigned and captured
//! lives in a cell on the heap, and its slot is the pointer. A local function's slots are its
//! environment, or else what it captures. A closure captures a variable by copying its slots.

use front_hir::Resolution;
use front_hir::body::{Assign, Expr, ExprId, LocalId, LocalKind};
use internment::Intern;
use smallvec::{SmallVec, smallvec};

use super::layout::named;
use super::{Frame, Values};
use crate::mir::{Local, Place, Record, Type, Value};

pub(super) type Places = SmallVec<[Place; 1]>;

impl Frame<'_, '_> {
    /// New locals for the scalars of `variable`.
    pub(super) fn declare_locals(&mut self, variable: LocalId) -> SmallVec<[Local; 2]> {
        let declared = &self.body().locals[variable];
        let scalars = self.shared.layouts.scalars(self.shared.type_of_local(variable));

        let locals: SmallVec<[Local; 2]> = named(declared.name, scalars)
            .map(|(name, ty)| self.builder.local(name, ty, declared.is_assigned))
            .collect();
        self.slots.insert(variable, locals.iter().copied().map(Value::Local).collect());
        locals
    }

    pub(super) fn define_variable(&mut self, variable: LocalId, values: Values) {
        if let Some(cell) = self.cell(variable) {
            let pointer = self.builder.allocate(cell, 0, values);
            let slot = self.builder.local(self.body().locals[variable].name, Type::Ptr, false);
            self.builder.assign(slot, pointer);
            self.slots.insert(variable, smallvec![slot.into()]);
        } else {
            let locals = self.declare_locals(variable);
            locals.into_iter().zip(values).for_each(|(local, value)| self.builder.assign(local, value));
        }
    }

    pub(super) fn slots_of(&self, variable: LocalId) -> Values {
        self.slots.get(&variable).cloned().unwrap_or_default()
    }

    /// The locals of a variable that belongs to this function and has no cell.
    pub(super) fn own_locals(&self, variable: LocalId) -> SmallVec<[Local; 2]> {
        let local = |slot: Value| if let Value::Local(local) = slot { Some(local) } else { None };
        self.slots_of(variable).into_iter().filter_map(local).collect()
    }

    pub(super) fn read_variable(&mut self, variable: LocalId) -> Values {
        if let Some(function) = self.shared.local_functions.get(&variable) {
            return function.callee(self.slots_of(variable));
        }
        match self.cell_places(variable) {
            Some(places) => load(places),
            // Only in its own initialiser does a variable have no slots yet.
            None if !self.slots.contains_key(&variable) => self.zero(self.shared.type_of_local(variable)),
            None => self.slots_of(variable),
        }
    }

    pub(super) fn cell(&mut self, variable: LocalId) -> Option<Intern<Record>> {
        let declared = &self.body().locals[variable];
        let is_shared = declared.is_captured && declared.is_assigned && declared.kind == LocalKind::Mutable;
        is_shared.then(|| self.shared.layouts.cell(self.shared.type_of_local(variable)))
    }

    fn cell_places(&mut self, variable: LocalId) -> Option<Places> {
        let (cell, pointer) = (self.cell(variable)?, self.slots_of(variable).pop()?);
        let count = self.shared.layouts.scalars(self.shared.type_of_local(variable)).len();
        Some((0..count).map(|field| Place::field(pointer.clone(), cell, field)).collect())
    }

    pub(super) fn store_variable(&mut self, variable: LocalId, values: Values) {
        match self.cell_places(variable) {
            Some(places) => self.store(places, values),
            None => self.builder.assign_together(&self.own_locals(variable), values),
        }
    }

    pub(super) fn assign(&mut self, assign: &Assign) {
        match self.body()[assign.target] {
            Expr::Local(variable) => {
                let values = self.assigned_value(assign, |frame| frame.read_variable(variable));
                self.store_variable(variable, values);
            }
            Expr::Field { base, .. } => {
                let product = self.shared.layouts.product(self.type_of(base));
                let object = self.address_part(base, &[assign.value]);
                let (_, fields) = product.fields[self.field_index(assign.target)].clone();
                self.assign_places(
                    fields.map(|field| Place::field(object.clone(), product.record, field)).collect(),
                    assign,
                );
            }
            Expr::Index { base, index } => self.assign_element(base, index, assign),
            _ => {
                if let Some(&Resolution::Global(name)) = self.resolution(assign.target) {
                    let places = self.shared.global_places(name, self.type_of(assign.target));
                    self.assign_places(places, assign);
                }
            }
        }
    }

    /// Evaluates part of a place's address once, so that it holds while `later` is evaluated.
    pub(super) fn address_part(&mut self, expr: ExprId, later: &[ExprId]) -> Value {
        let values = self.values(expr);
        let value = self.keep_across(values, later).swap_remove(0);
        self.builder.share(value)
    }

    /// What an assignment stores. With an operator, the target is read before the right side runs.
    pub(super) fn assigned_value(
        &mut self,
        assign: &Assign,
        current: impl FnOnce(&mut Self) -> Values,
    ) -> Values {
        match assign.operator {
            Some(operator) => {
                let current = current(self);
                self.operate(operator, current, assign.value)
            }
            None => self.values(assign.value),
        }
    }

    pub(super) fn assign_places(&mut self, places: Places, assign: &Assign) {
        let values = self.assigned_value(assign, |_| load(places.clone()));
        self.store(places, values);
    }

    pub(super) fn store(&mut self, places: Places, values: Values) {
        // A later value may read what an earlier store changes.
        let values = if values.len() > 1 { self.freeze(values) } else { values };
        places.into_iter().zip(values).for_each(|(place, value)| self.builder.store(place, value));
    }
}

pub(super) fn load(places: Places) -> Values {
    places.into_iter().map(Place::load).collect()
}
