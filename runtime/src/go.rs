//! Go's library, and the part of Go's runtime that is written in Go.

pub mod descriptors;
mod functions;

pub use functions::{Effect, MAP_CURSOR_TYPE, RUNTIME_PACKAGE, RuntimeFunction};

pub struct LibraryFile {
    /// The package's import path after a `/`, as in `/math/bits`.
    pub package: &'static str,
    pub name: &'static str,
    pub text: &'static str,
}

/// Every file of the folder `go`, as `build.rs` lists them.
pub const LIBRARY: &[LibraryFile] = include!(concat!(env!("OUT_DIR"), "/library.rs"));
