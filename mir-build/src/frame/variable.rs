//! Variables.
//!
//! A variable's *home* is normally the locals that hold the scalars of its value. One that is both assigned
//! and captured lives in a cell on the heap, and its home is the pointer. A closure captures a variable by
//! copying its home. A representation may keep other things in a home, and says so.

use front_hir::body::{FunctionId, LocalId, LocalKind};
use front_mir::{Local, Place, Record, Region, Type, Value};
use internment::Intern;
use smallvec::{SmallVec, smallvec};

use super::expr::only;
use super::layout::{Layouts, named, record};
use super::representation::Representation;
use super::{Frame, Values, mangle};

pub(crate) type Places = SmallVec<[Place; 1]>;
pub(crate) type Locals = SmallVec<[Local; 2]>;

impl<R: Representation> Frame<'_, '_, R> {
    pub fn home(&self, variable: LocalId) -> Values {
        match self.homes.get(&variable) {
            Some(home) => home.clone(),
            None => unreachable!("`{}` is used before it is declared", self.body().locals[variable].name),
        }
    }

    /// Makes new locals for the scalars of `variable`, which become its home.
    pub fn declare_locals(&mut self, variable: LocalId) -> Locals {
        let declared = &self.body().locals[variable];
        let scalars = self.shared.layouts.scalars(self.type_of_local(variable));
        let mut locals = Locals::new();
        for (name, ty) in named(declared.name, scalars) {
            locals.push(self.builder.local(name, ty, declared.is_assigned));
        }
        self.homes.insert(variable, locals.iter().copied().map(Value::Local).collect());
        locals
    }

    pub fn define_in_locals(&mut self, variable: LocalId, values: Values) {
        for (local, value) in self.declare_locals(variable).into_iter().zip(values) {
            self.builder.assign(local, value);
        }
    }

    pub fn define_variable(&mut self, variable: LocalId, values: Values) {
        let Some(cell) = self.cell(variable) else { return self.define_in_locals(variable, values) };
        let pointer = self.builder.allocate(cell, 0, values);
        let home = self.builder.local(self.body().locals[variable].name, Type::Ptr, false);
        self.builder.assign(home, pointer);
        self.homes.insert(variable, smallvec![home.into()]);
    }

    /// Moves each parameter that closures share to a cell.
    pub fn share_params(&mut self, function: FunctionId) {
        for &(param, _) in &self.body().functions[function].params {
            if self.cell(param).is_some() {
                self.define_variable(param, self.home(param));
            }
        }
    }

    pub fn read_variable(&mut self, variable: LocalId) -> Values {
        match self.cell_places(variable) {
            Some(places) => load(places),
            None => self.home(variable),
        }
    }

    pub fn store_variable(&mut self, variable: LocalId, values: Values) {
        match self.cell_places(variable) {
            Some(places) => self.store(places, values),
            None => self.builder.assign_together(&assignable(self.home(variable)), values),
        }
    }

    pub fn store(&mut self, places: Places, mut values: Values) {
        // A later value may read what an earlier store changes.
        if values.len() > 1 {
            values = self.freeze(values);
        }
        for (place, value) in places.into_iter().zip(values) {
            self.builder.store(place, value);
        }
    }

    /// The layout of the variable's cell, if it needs one.
    fn cell(&mut self, variable: LocalId) -> Option<Intern<Record>> {
        let declared = &self.body().locals[variable];
        if !(declared.is_captured && declared.is_assigned && declared.kind == LocalKind::Mutable) {
            return None;
        }
        let ty = self.type_of_local(variable);
        Some(record(mangle::of_type("cell", ty), Region::Object, self.shared.layouts.record_fields(ty)))
    }

    fn cell_places(&mut self, variable: LocalId) -> Option<Places> {
        let cell = self.cell(variable)?;
        let pointer = only(self.home(variable));
        let count = self.shared.layouts.scalars(self.type_of_local(variable)).len();
        Some((0..count).map(|field| Place::field(pointer.clone(), cell, field)).collect())
    }
}

/// The locals of a home that is to be assigned. A captured copy is never assigned, so it must be locals.
pub(crate) fn assignable(home: Values) -> Locals {
    let local = |value: Value| value.as_local().unwrap_or_else(|| unreachable!("{value:?} is assigned"));
    home.into_iter().map(local).collect()
}

pub(crate) fn load(places: Places) -> Values {
    places.into_iter().map(Place::load).collect()
}
