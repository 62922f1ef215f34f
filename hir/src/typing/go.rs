//! Go's checker, which µGo shares. It goes from one item's tree straight to typed HIR.
//!
//! In Go, what `a.b(c)` or `T{k: v}` means depends on types, and types depend on constants, so names,
//! constants and types are worked out in one pass. That pass also spells out what Go leaves implicit:
//! conversions, paths through embedded fields, `range`, `switch` and `defer` all become a few plain
//! forms, and calls of the package `runtime`.
//!
//! The `Checker` walks the tree, in `declarations`, `expressions` and `statements`. It relies on parts
//! that know nothing of it: `constants`, `types`, `scopes`, and the `builder` of HIR. Other items see only
//! what `declared` says of this one, which holds no position and no body.
//!
//! # Generics
//!
//! A generic item is checked once against its constraints, which finds all its errors; the code from that pass is
//! never compiled. Then it is checked again for each instance, with the type arguments in scope in place of the
//! parameters, because boxing, comparison and the calls of the runtime all depend on the types.
//!
//! # Errors
//!
//! Throughout the checker, `None` and `Ty::Error` stand for code whose error has been reported, here or
//! in another item. A child that is missing from the tree is such an error, since signatures, and for an
//! editor whole bodies, are checked even when they did not parse. Code that the checker gives up on becomes
//! `Expr::Missing`, which code generation refuses, so giving up by mistake cannot yield a wrong program.

mod builder;
mod checker;
mod constants;
mod declarations;
mod declared;
mod expressions;
mod instances;
mod jumps;
mod names;
mod occurrences;
mod open_function;
mod outline;
mod parts;
mod recorder;
mod scopes;
mod statements;
mod types;
pub(crate) mod typing;

pub use types::members::{Member, Selection, receiver_arguments};
pub use types::{Types, type_name};
