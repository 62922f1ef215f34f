//! The names that a file defines.
//!
//! Adding an item changes the file's whole scope. Bodies therefore look each name up through a
//! query of its own, and are checked again only if the answer for that name changed.

use std::fmt;

use rustc_hash::FxHashMap;

use crate::item::ItemKind;
use crate::{Db, Item, Name, SourceFile, items, lower};

/// The name of a top-level item. Values and types do not clash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub enum DefName {
    Value(Name),
    /// The owning type's name, then the method's.
    Method(Name, Name),
    Type(Name),
}

impl fmt::Display for DefName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            DefName::Value(name) | DefName::Type(name) => f.write_str(name),
            DefName::Method(owner, name) => write!(f, "{owner}::{name}"),
        }
    }
}

/// What can be known of an item without looking up any name. It holds no position.
#[derive(Debug, PartialEq, Eq)]
pub struct Header {
    pub name: Option<DefName>,
    pub type_params: usize,
    pub is_broken: bool,
    pub is_global: bool,
    /// Whether it has code to run.
    pub has_body: bool,
    constructors: Vec<Name>,
}

#[salsa::tracked]
pub fn header<'db>(db: &'db dyn Db, item: Item<'db>) -> Header {
    let data = lower(db, item);
    let constructors = match &data.kind {
        ItemKind::Enum(variants) => variants.iter().map(|variant| variant.name).collect(),
        _ => Vec::new(),
    };
    Header {
        name: data.name.map(|(name, _)| name),
        type_params: data.type_params.len(),
        is_broken: data.kind == ItemKind::Broken,
        is_global: matches!(data.kind, ItemKind::Global { .. }),
        has_body: matches!(data.kind, ItemKind::Global { .. } | ItemKind::Function(_)),
        constructors,
    }
}

#[derive(Default, PartialEq, Eq, salsa::SalsaValue)]
pub(crate) struct Scope<'db> {
    /// The first item with each name.
    definitions: FxHashMap<DefName, Item<'db>>,
    /// For each constructor's name, the enums that have it.
    constructors: FxHashMap<Name, Vec<Name>>,
    /// Each item whose name was already taken, after the item that took it.
    pub duplicates: Vec<(Item<'db>, Item<'db>)>,
}

#[salsa::tracked]
pub(crate) fn scope<'db>(db: &'db dyn Db, file: SourceFile) -> Scope<'db> {
    let mut scope = Scope::default();
    for &item in items(db, file) {
        let header = header(db, item);
        let Some(name) = header.name else { continue };
        let first = *scope.definitions.entry(name).or_insert(item);
        if first != item {
            scope.duplicates.push((first, item));
        } else if let DefName::Type(owner) = name {
            for &constructor in &header.constructors {
                let owners = scope.constructors.entry(constructor).or_default();
                owners.extend((owners.last() != Some(&owner)).then_some(owner));
            }
        }
    }
    scope
}

#[salsa::tracked(returns(copy))]
pub fn find<'db>(db: &'db dyn Db, file: SourceFile, name: DefName) -> Option<Item<'db>> {
    scope(db, file).definitions.get(&name).copied()
}

/// The enums that have a constructor of this name.
#[salsa::tracked(returns(deref))]
pub(crate) fn constructor_owners(db: &dyn Db, file: SourceFile, constructor: Name) -> Vec<Name> {
    scope(db, file).constructors.get(&constructor).cloned().unwrap_or_default()
}
