//! The data that the phases hand to each other. Nothing here runs a query.

pub mod body;
pub(crate) mod builtin;
pub(crate) mod diagnostic;
pub(crate) mod habit;
pub(crate) mod import;
pub mod item;
pub(crate) mod name;
pub(crate) mod notation;
pub(crate) mod occurrence;
pub(crate) mod problem;
pub(crate) mod rules;
pub(crate) mod signature;
pub mod ty;
pub(crate) mod type_ref;
pub(crate) mod typed;
