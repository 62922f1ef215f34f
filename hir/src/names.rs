//! What the top-level names of a program mean, and the order in which its items start.

pub(crate) mod file_structure;
pub(crate) mod library;
pub(crate) mod occurrences;
mod package_turns;
pub(crate) mod packages;
pub(crate) mod scope;
pub(crate) mod spelling;
pub(crate) mod start;
