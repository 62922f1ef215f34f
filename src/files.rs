//! The user's files: reading a program into the database, and writing what was made of it.

mod constraint;
pub mod encoding;
mod go_mod;
mod imports;
pub mod input;
pub mod module;
pub mod output;
pub mod platform;
mod program;
pub mod role;
pub mod root;
pub mod source;
