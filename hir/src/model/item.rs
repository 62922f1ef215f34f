//! What one top-level item says, before any name in it is looked up in the file.

use front_grammar::Span;

use crate::model::body::{Body, ExprId, FunctionId, LocalKind};
use crate::model::diagnostic::Diagnostic;
use crate::model::name::{DefName, Name};
use crate::model::type_ref::TypeRef;

#[derive(Debug, PartialEq, Eq)]
pub struct ItemData {
    /// The name as it is written, without its package.
    pub name: Option<DefName>,
    /// Where a message about the whole item points.
    pub name_span: Span,
    pub type_params: Vec<Name>,
    pub kind: ItemKind,
    pub body: Body,
    /// With a syntax error part of the item is missing, and its types are not checked.
    pub has_syntax_error: bool,
    pub diagnostics: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum ItemKind {
    /// So damaged that nothing is known of it but, perhaps, its name.
    Broken,
    Function(FunctionId),
    Extern {
        params: Vec<TypeRef>,
        result: TypeRef,
        symbol: Name,
    },
    Clause(Clause),
    /// All that is known of a declaration whose code is made only as it is checked.
    Outline(Role),
    /// A variable or a constant. Top-level statements are one too, with no name and no value.
    Global {
        kind: LocalKind,
        ty: Option<TypeRef>,
        value: ExprId,
    },
    Struct(Vec<FieldDecl>),
    Enum(Vec<VariantDecl>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Function,
    Global(LocalKind),
    Type,
    Alias,
}

/// What stands at the head of a file in a package.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clause {
    Package(Name),
    Import { alias: Option<Name>, path: Name },
}

#[derive(Debug, PartialEq, Eq)]
pub struct FieldDecl {
    pub name: Name,
    pub is_mutable: bool,
    pub ty: TypeRef,
}

#[derive(Debug, PartialEq, Eq)]
pub struct VariantDecl {
    pub name: Name,
    pub fields: Vec<TypeRef>,
}
