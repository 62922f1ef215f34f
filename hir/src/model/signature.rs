//! What an item offers to the others, with its types resolved.
//!
//! A signature holds no position, so an edit to a body leaves it equal, and nothing that uses the item
//! is checked again.

use crate::model::builtin::Builtin;
use crate::model::name::Name;
use crate::model::ty::Ty;

#[derive(Debug, PartialEq, Eq)]
pub enum Signature {
    Broken,
    Function(Ty),
    /// An `extern` function that is linked from C.
    Foreign(Ty, Name),
    /// An `extern` function whose symbol names one of the built-ins.
    Builtin(Ty, Builtin),
    /// A global, and its type unless that is left to inference.
    Global(Option<Ty>),
    Struct(Vec<Field>),
    Enum(Vec<Variant>),
}

#[derive(Debug, PartialEq, Eq)]
pub struct Field {
    pub name: Name,
    pub is_mutable: bool,
    pub ty: Ty,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Variant {
    pub name: Name,
    pub fields: Vec<Ty>,
}
