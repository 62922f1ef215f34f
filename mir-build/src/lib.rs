//! From typed HIR to MIR. The program must have no errors.
//!
//! Every decision about what a program does at run time is made here: how values are laid out, in which
//! order they are evaluated, and what is checked. `frame` has what all languages share. `inferred`, `dynamic`
//! and `go` each add a representation of values to it, and know nothing of each other.
//!
//! This crate is internal to `front`, and its interface may change in any release.

mod dynamic;
mod entry;
mod frame;
mod go;
mod inferred;
mod instance;
mod program;

pub use instance::{Instance, Role};
pub use program::Program;
