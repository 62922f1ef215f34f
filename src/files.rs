//! The user's files: reading a program into the database, and writing what was made of it.

pub mod encoding;
pub mod input;
pub mod output;
pub mod root;
pub mod source;
