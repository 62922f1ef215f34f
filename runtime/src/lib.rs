//! The code that runs beside every program, held as text for the compiler to build with it.
//!
//! This crate is internal to `front`, and its interface may change in any release.

mod c;
pub mod go;

pub use c::{RuntimeModule, Target, c_source};
