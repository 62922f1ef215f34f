//! A printed program, and how it is cut into units that are compiled apart.
//!
//! A small program is one unit, so that everything can be inlined. In a large one, whether a unit ends
//! after a function depends on that function's name alone, so an edit changes one unit. Line numbers,
//! which any edit may shift, have a unit of their own.
//!
//! What is reached of each file of a library is a unit too. Its text does not depend on the rest of
//! the program, so the build cache serves it to every program that reaches the same functions.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::debug::SourceMap;
use crate::mir::{Symbol, Use};
use crate::runtime::Part;
use crate::unit::{Extent, Printed, Unit};
use crate::{Backend, Settings};

const LARGEST_SINGLE_UNIT: usize = 8_000;

/// A program whose functions have been printed by one back end.
pub struct Emitted<'db> {
    pub(crate) backend: &'static dyn Backend,
    pub(crate) settings: Settings,
    /// The program's own items.
    pub(crate) own: Vec<&'db Printed>,
    /// What follows from types.
    pub(crate) derived: Vec<&'db Printed>,
    /// What is reached of each file of the library, apart from the next.
    pub(crate) library: Vec<Vec<&'db Printed>>,
    /// The library's small and generic functions. Each unit that calls one has a copy to inline.
    pub(crate) copied: Vec<&'db Printed>,
    /// The helpers that every unit gets.
    pub(crate) support: Printed,
    pub(crate) entry: Printed,
    pub(crate) bases: Vec<(Symbol, u32)>,
    pub(crate) sources: SourceMap,
}

impl Emitted<'_> {
    /// The program as one file.
    pub fn standalone(&self) -> String {
        let own = [self.program(), self.library.concat()].concat();
        self.backend.standalone(&Unit::new(self, &own, &self.copied, &self.bases, Extent::Whole))
    }

    pub fn units(&self) -> Vec<Unit<'_>> {
        let copied: Copied<'_> =
            self.copied.iter().filter_map(|&module| Some((module.main_function()?, module))).collect();
        let part = |own: &[_]| Unit::new(self, own, &copies_for(own, &copied), &[], Extent::Part);
        let with_bases =
            |own: &[_], extent| Unit::new(self, own, &copies_for(own, &copied), &self.bases, extent);
        let mut units: Vec<Unit<'_>> = self.library.iter().map(|file| part(file)).collect();
        let weight: usize = self.own.iter().map(|module| module.weight).sum();
        // Only a function that no other unit calls can have its name from the source.
        if weight <= LARGEST_SINGLE_UNIT || self.settings.has_debug_info() {
            units.push(with_bases(
                &self.program(),
                if self.library.is_empty() { Extent::Whole } else { Extent::Program },
            ));
        } else {
            let parts = self.own.split_inclusive(|module| module.ends_unit());
            units.extend(parts.map(|modules| part(&[modules, &[&self.support]].concat())));
            units.extend((!self.derived.is_empty()).then(|| part(&self.derived)));
            units.push(with_bases(&[&self.entry], Extent::Part));
        }
        units
    }

    pub fn runtime_parts(&self) -> BTreeSet<Part> {
        let modules = [self.program(), self.library.concat(), self.copied.clone()].concat();
        Part::closure(modules.iter().flat_map(|module| module.uses.runtime_parts()))
    }

    fn program(&self) -> Vec<&Printed> {
        [&self.own[..], &self.derived, &[&self.entry, &self.support]].concat()
    }
}

type Copied<'a> = FxHashMap<Symbol, &'a Printed>;

/// The modules among `copied` that `own` calls, directly or through each other.
fn copies_for<'a>(own: &[&'a Printed], copied: &Copied<'a>) -> Vec<&'a Printed> {
    let (mut left, mut pending, mut copies) = (copied.clone(), own.to_vec(), Vec::new());
    while let Some(module) = pending.pop().filter(|_| !left.is_empty()) {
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
