//! What a typing finds out about the code of one item.

use std::sync::Arc;

use la_arena::{ArenaMap, Idx};
use rustc_hash::FxHashMap;

use crate::model::body::{Body, ExprId, LocalId, PatId};
use crate::model::builtin::Builtin;
use crate::model::diagnostic::Diagnostic;
use crate::model::item::ItemKind;
use crate::model::name::{DefName, Name};
use crate::model::ty::Ty;

#[derive(Clone, Debug, Default, PartialEq, Eq, salsa::SalsaValue)]
pub struct Inference {
    /// The type of the item itself.
    pub own_type: Ty,
    /// The code that these are the types of, in a language whose checker makes it.
    pub(crate) code: Option<Arc<Code>>,
    pub has_goto: bool,
    /// Whether inference by unification left the error type anywhere.
    pub(crate) has_error_type: bool,
    pub(crate) expr_types: Vec<Ty>,
    pub(crate) local_types: Vec<Ty>,
    /// What each path, method call and field access refers to.
    pub resolutions: FxHashMap<ExprId, Resolution>,
    /// For each constructor pattern, its enum and its index there.
    pub variants: ArenaMap<PatId, (Name, u32)>,
    pub diagnostics: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Resolution {
    /// A top-level function or a method, with its type arguments.
    Function(DefName, Box<[Ty]>),
    /// A C function, by its symbol.
    Foreign(Name),
    Builtin(Builtin),
    Global(DefName),
    Variant(u32),
    Field(u32),
}

/// The code that the checker made of an item.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Code {
    pub body: Body,
    pub kind: ItemKind,
    /// The types that its functions declare, each with its underlying type.
    pub local_types: Vec<(Ty, Ty)>,
    /// The imports that it mentions, by their paths.
    pub used_packages: Vec<Name>,
    /// The generic functions and types that it names, with their type arguments.
    pub instances: Vec<(DefName, Box<[Ty]>)>,
}

/// The place of a node in its arena.
pub(crate) fn position<T>(id: Idx<T>) -> usize {
    id.into_raw().into_u32() as usize
}

impl Inference {
    /// Gives every expression and every local of `body` the one type.
    pub(crate) fn uniform(body: &Body, ty: Ty) -> Inference {
        Inference {
            expr_types: vec![ty; body.exprs.len()],
            local_types: vec![ty; body.locals.len()],
            ..Inference::default()
        }
    }

    pub fn type_of(&self, expr: ExprId) -> Ty {
        self.expr_types[position(expr)]
    }

    pub(crate) fn set_type(&mut self, expr: ExprId, ty: Ty) {
        self.expr_types[position(expr)] = ty;
    }

    pub fn type_of_local(&self, local: LocalId) -> Ty {
        self.local_types[position(local)]
    }
}
