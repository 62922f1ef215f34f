//! Typed HIR to MIR, and MIR to text.
//!
//! MIR knows no source language, and a [`Backend`] sees nothing but MIR. Every decision about what a
//! program means is made in `lowering`, so the back ends are printers and cannot disagree.
//!
//! This crate is internal to `front`, and its interface may change in any release.

mod backend;
mod c;
mod debug;
mod dot;
mod emitted;
mod llvm;
mod lowering;
pub mod mir;
mod passes;
mod program;
pub mod runtime;
mod settings;
mod unit;

pub use backend::{Backend, Format, backend, backends};
pub use emitted::Emitted;
pub use program::Program;
pub use settings::{Settings, Target};
pub use unit::Unit;
