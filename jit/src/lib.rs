//! Runs a program inside `front`, with no other tool and no file.
//!
//! The program's own functions come already compiled, and the rest are compiled when they are first called.
//! If optimising is deferred, those in which the time goes are compiled again, as `front_mir::tiers` describes.
//! The C runtime is the one that every built program has, so the program behaves as it would if it were built.
//!
//! This crate is internal to `front`, and its interface may change in any release.

mod code;
mod code_map;
mod engine;
mod host;
mod linker;
mod program;
mod run;
mod trace;

pub use code::is_supported;
pub use engine::first_code;
pub use program::{Location, Piece, Program, SourceFile, TraceForm};
pub use run::{Surroundings, run, spawn};
