//! Items, bodies, names, types and diagnostics, as salsa queries.
//!
//! Each item is parsed, lowered and inferred by queries of its own. Their results count positions
//! from the start of the item and refer to other items by name, so an edit redoes the item that it
//! touched and nothing else, unless a signature changed.
//!
//! This crate is internal to `front`, and its interface may change in any release.

pub mod body;
mod check;
mod db;
mod diagnostics;
mod exhaustive;
mod globals;
pub mod go;
pub mod ide;
mod inference;
mod instances;
pub mod item;
mod languages;
mod late_binding;
mod literal;
mod lookup;
mod lowering;
mod packages;
mod pretty;
mod rules;
mod scope;
mod signature;
mod spelling;
mod stack;
mod start;
pub mod ty;

pub use check::{check, missing_symbols, warnings};
pub use db::{Database, Db, Item, Project, QueryCounter, SourceFile, items};
pub use diagnostics::{Diagnostic, Located, Problem};
pub use globals::is_read_early;
pub use inference::{Inference, Resolution, infer, typed};
pub use languages::lox::NATIVES;
pub use late_binding::{fixed_function, is_defined_for};
pub use lowering::lower;
pub use packages::imported_paths;
pub use pretty::pretty;
pub use rules::{Builtin, Routine, Rules, Style, rules};
pub use scope::{DefName, def_name, find, header};
pub use signature::{Field, Signature, Variant, signature, type_definition};
pub use stack::with_room;
pub use start::{initialisation_order, startup};

/// An identifier. It is interned, so it is cheap to copy, compare and hash.
pub type Name = ustr::Ustr;
