//! The back ends: MIR to text, or with Cranelift to machine code.
//!
//! A [`Backend`] sees nothing but MIR. Every decision about what a program means has been made by then,
//! so the back ends only translate, and cannot disagree.
//!
//! This crate is internal to `front`, and its interface may change in any release.

mod c;
pub mod cranelift;
mod debug;
mod dot;
mod emitted;
mod interface;
mod llvm;
mod registry;
mod unit;

pub use debug::SourceMap;
pub use emitted::Emitted;
pub use interface::{Backend, Format, Route};
pub use registry::{backend, backends};
pub use unit::{Printed, Unit};
