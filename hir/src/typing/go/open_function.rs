//! The function whose body is being checked: its results, and where its jumps go.

use front_grammar::Span;
use front_syntax::Leaf;
use smallvec::SmallVec;

use crate::model::body::LocalId;
use crate::model::ty::Ty;
use crate::typing::go::jumps::Jumps;

/// What is known of the function whose body is being checked.
#[derive(Default)]
pub(crate) struct OpenFunction<'db> {
    pub results: Vec<Param<'db>>,
    /// A variable for each result, if they have names or the function defers. Otherwise there are none.
    pub result_variables: Vec<LocalId>,
    pub defers: bool,
    /// Inside a `range` over a function, the list that takes what the body defers. The iterator may have deferred
    /// calls of its own, and those must come first.
    pub outer_defers: Option<LocalId>,
    /// The panic that `recover` may stop: the one for which this very call was deferred, if any.
    pub offered_panic: Option<LocalId>,
    pub jumps: Jumps<'db>,
}

impl OpenFunction<'_> {
    pub fn result_type(&self) -> Ty {
        result_type(&self.results)
    }
}

/// A parameter, a result or a receiver.
#[derive(Clone, Copy)]
pub(crate) struct Param<'db> {
    pub name: Option<Leaf<'db>>,
    pub ty: Ty,
    pub span: Span,
}

pub(super) fn result_type(results: &[Param<'_>]) -> Ty {
    let types: SmallVec<[Ty; 2]> = results.iter().map(|result| result.ty).collect();
    Ty::results(&types)
}
