//! Items, bodies, names, types and diagnostics, as salsa queries.
//!
//! Each item is parsed, lowered and inferred by queries of its own. Their results count positions
//! from the start of the item and refer to other items by name, so an edit redoes the item that it
//! touched and nothing else, unless a signature changed.
//!
//! This crate is internal to `front`, and its interface may change in any release.

mod check;
mod db;
mod habits;
pub mod ide;
mod languages;
mod messages;
mod model;
mod names;
mod pretty;
mod queries;
mod typing;

pub use check::{check, missing_symbols, syntax_errors, warnings};
pub use db::current_item::{current_item, working_on};
pub use db::language::Language;
pub use db::stack::with_room;
pub use db::{Database, Db, Item, Located, Project, QueryCounter, SourceFile, items};
pub use habits::habit_patterns;
pub use languages::{language, rules};
pub use messages::{Locale, Message};
pub use model::builtin::{Builtin, Routine};
pub use model::diagnostic::Diagnostic;
pub use model::import::{Destination, ImportFault};
pub use model::name::{DefName, Name};
pub use model::problem::Problem;
pub use model::rules::{Rules, Style, Trace, ValueModel};
pub use model::signature::{Field, Signature, Variant};
pub use model::typed::{Inference, Resolution};
pub use model::{body, item, ty};
pub use names::packages::imported_paths;
pub use names::scope::{def_name, find, header, type_definition};
pub use names::start::{initialisation_order, startup};
pub use pretty::pretty;
pub use queries::{infer, lower, signature, typed};
pub use typing::dynamic::NATIVES;
pub use typing::dynamic::late_binding::{fixed_function, is_defined_for};
pub use typing::inferred::globals::is_read_early;

/// What code generation asks about Go's types and library.
pub mod go {
    pub use crate::model::name::short_name;
    pub use crate::names::library::owns as is_in_library;
    pub use crate::names::packages::is_importable_from_library;
    pub use crate::typing::go::{Member, Selection, Types, receiver_arguments, type_name};
}
