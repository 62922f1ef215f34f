//! What lowering makes of one instance: a module, and what the rest of the program must do for it.

use front_hir::body::Derived;
use front_hir::ty::Ty;
use front_hir::{DefName, Name};
use front_mir::{Module, Symbol, Value};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::mangle;

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Lowered {
    pub module: Module,
    pub dependencies: Vec<Dependency>,
    /// The items that it calls by name, if any may be inlined.
    pub callees: Vec<(Symbol, Dependency)>,
    /// The address and size of a global that the collector must know of before any initialiser runs.
    pub root: Option<(Value, u64)>,
    /// The relocation for the item's first line, if it uses that.
    pub first_line: Option<Symbol>,
    /// Likewise for the handle of its first string.
    pub first_handle: Option<Symbol>,
    pub late_bound: LateBound,
}

/// Something that a module asks for. What is generic, or the library's, is compiled only then.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Dependency {
    /// An instance of a generic function, or an item of the library.
    Item(DefName, Box<[Ty]>),
    Derived(Derived),
}

/// The names that some code looks up while it runs. No item owns them: a global may be declared twice, or never.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct LateBound {
    pub globals: IndexSet<Name, FxBuildHasher>,
    pub properties: IndexSet<Name, FxBuildHasher>,
}

impl LateBound {
    pub fn add(&mut self, other: &LateBound) {
        self.globals.extend(&other.globals);
        self.properties.extend(&other.properties);
    }

    /// Each property's name, with its number in the whole program.
    pub fn numbered_properties(&self) -> impl Iterator<Item = (Name, u32)> {
        self.properties.iter().copied().zip(1..)
    }
}

/// The relocation that holds the number of a property.
pub(crate) fn property_symbol(name: Name) -> Symbol {
    mangle::item("name", DefName::Value(name), &[])
}
