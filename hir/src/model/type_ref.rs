//! Types as the source spells them, in a declaration or in a body.

use front_grammar::Span;

use crate::model::name::Name;
use crate::model::ty::Ty;

/// A type as it is written.
#[derive(Debug, PartialEq, Eq)]
pub struct TypeRef {
    pub span: Span,
    pub form: TypeForm,
    pub args: Vec<TypeRef>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeForm {
    /// Not written, but implied by the language. It is the error type if it should have been.
    Given(Ty),
    Named(Name),
    Tuple,
    /// Its arguments are the parameters and then the result.
    Function,
}
