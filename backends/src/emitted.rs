//! A printed program, and how it is cut into units that are compiled apart.
//!
//! A small program is one unit, so that everything can be inlined. In a large one, whether a unit ends
//! after a function depends on that function's name alone, so an edit changes one unit. Line numbers,
//! which any edit may shift, have a unit of their own.
//!
//! What is reached of each file of a library is a unit too. Its text does not depend on the rest of
//! the program, so the build cache serves it to every program that reaches the same functions.

use std::collections::BTreeSet;

use front_mir::{Settings, Symbol, Use};
use front_runtime::RuntimeModule;
use rustc_hash::FxHashMap;

use crate::debug::SourceMap;
use crate::interface::Backend;
use crate::unit::{Extent, Printed, Unit};

/// The weight up to which a program is one unit.
const LARGEST_SINGLE_UNIT: usize = 8_000;

/// A program whose functions have been printed by one back end.
pub struct Emitted<'db> {
    pub backend: &'static dyn Backend,
    pub settings: Settings,
    /// The program's own items.
    pub own: Vec<&'db Printed>,
    /// What follows from types.
    pub derived: Vec<&'db Printed>,
    /// What is reached of each file of the library, apart from the next.
    pub library: Vec<Vec<&'db Printed>>,
    /// The library's small and generic functions. Each unit that calls one has a copy to inline.
    pub copied: Vec<&'db Printed>,
    /// The helpers that every unit gets.
    pub support: Printed,
    pub entry: Printed,
    pub relocations: Vec<(Symbol, u32)>,
    pub sources: SourceMap,
}

impl Emitted<'_> {
    /// The program as one file.
    pub fn standalone(&self) -> String {
        let own = [self.program(), self.library.concat()].concat();
        self.backend.standalone(&Unit::new(self, &own, &self.copied, &self.relocations, Extent::Whole))
    }

    pub fn units(&self) -> Vec<Unit<'_>> {
        let copied: Copied<'_> =
            self.copied.iter().filter_map(|&module| Some((module.main_function()?, module))).collect();
        let part = |own: &[_]| Unit::new(self, own, &copies_for(own, &copied), &[], Extent::Fragment);
        let with_relocations =
            |own: &[_], extent| Unit::new(self, own, &copies_for(own, &copied), &self.relocations, extent);
        let mut units: Vec<Unit<'_>> = self.library.iter().map(|file| part(file)).collect();
        let weight: usize = self.own.iter().map(|module| module.weight).sum();
        // Only a function that no other unit calls can have its name from the source.
        if weight <= LARGEST_SINGLE_UNIT || self.settings.has_debug_info() {
            units.push(with_relocations(
                &self.program(),
                if self.library.is_empty() { Extent::Whole } else { Extent::Program },
            ));
        } else {
            let parts = self.own.split_inclusive(|module| module.ends_unit());
            units.extend(parts.map(|modules| part(&[modules, &[&self.support]].concat())));
            if !self.derived.is_empty() {
                units.push(part(&self.derived));
            }
            units.push(with_relocations(&[&self.entry], Extent::Fragment));
        }
        units
    }

    pub fn runtime_modules(&self) -> BTreeSet<RuntimeModule> {
        let modules = [self.program(), self.library.concat(), self.copied.clone()].concat();
        RuntimeModule::closure(modules.iter().flat_map(|module| module.uses.runtime_modules()))
    }

    fn program(&self) -> Vec<&Printed> {
        [&self.own[..], &self.derived, &[&self.entry, &self.support]].concat()
    }
}

type Copied<'a> = FxHashMap<Symbol, &'a Printed>;

/// The modules among `copied` that `own` calls, directly or through each other.
fn copies_for<'a>(own: &[&'a Printed], copied: &Copied<'a>) -> Vec<&'a Printed> {
    let (mut left, mut pending, mut copies) = (copied.clone(), own.to_vec(), Vec::new());
    while !left.is_empty()
        && let Some(module) = pending.pop()
    {
        for used in module.uses.iter() {
            if let Use::Function(function) = used
                && let Some(copy) = left.remove(&function.symbol)
            {
                pending.push(copy);
                copies.push(copy);
            }
        }
    }
    copies
}
