//! The three ways to give code its meaning. They share `lowering`, and never import each other.

pub(crate) mod dynamic;
pub(crate) mod go;
pub(crate) mod inferred;
pub(crate) mod instances;
pub(crate) mod lowering;
