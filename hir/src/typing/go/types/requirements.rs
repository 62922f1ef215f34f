//! What types must satisfy, but cannot be asked while they are being declared.
//!
//! In `type T map[*T]int`, asking about the key at once would go round in a circle. So the checker notes
//! each requirement, and they are checked when the item is complete.

use front_grammar::Span;
use rustc_hash::FxHashSet;

use crate::model::diagnostic::Diagnostic;
use crate::model::name::DefName;
use crate::model::problem::Problem;
use crate::model::problem::go::{ConstraintError, Fault, Operation};
use crate::model::ty::{Head, Ty};
use crate::typing::go::types::Types;

/// The most that one value may take.
const LARGEST_VALUE_IN_GIGABYTES: u64 = 1;
const BYTES_IN_GIGABYTE: u64 = 1 << 30;

#[derive(Clone, Copy)]
pub(crate) enum Requirement {
    /// It is the key of a map.
    Comparable,
    /// It is an embedded field.
    Embeddable,
    FitsInMemory,
    /// It is the type of a value.
    NoConstraint,
    /// It is a tuple of the type arguments for this item, and each satisfies its constraint.
    Arguments(DefName),
    /// It is an argument for a type that a function declares, and this is its constraint.
    Satisfies(Ty),
}

#[derive(Default)]
pub(crate) struct Requirements(Vec<(Requirement, Ty, Span)>);

impl Requirements {
    pub fn add(&mut self, requirement: Requirement, ty: Ty, span: Span) {
        self.0.push((requirement, ty, span));
    }

    /// The errors of an instance, whose generic item has met every requirement that does not depend on sizes.
    pub fn beyond_limits(&self, types: &Types<'_>) -> Vec<Diagnostic> {
        let mut of_sizes = self.0.clone();
        of_sizes.retain(|(requirement, ..)| matches!(requirement, Requirement::FitsInMemory));
        Requirements(of_sizes).unmet(types)
    }

    /// An error for each requirement that is not met.
    pub fn unmet(&self, types: &Types<'_>) -> Vec<Diagnostic> {
        let mut diagnostics = Vec::new();
        let mut report = |fault: Fault, span| diagnostics.push(Problem::from(fault).at(span));
        // Whatever contains a type that is too large is too large as well, so only the first is reported.
        let mut has_reported_size = false;
        let mut constraints = FxHashSet::default();
        for &(requirement, ty, span) in &self.0 {
            match requirement {
                Requirement::Comparable => {
                    if !types.is_comparable(ty) {
                        report(Fault::NotComparable(ty), span);
                    }
                }
                Requirement::Embeddable => {
                    if !is_embeddable(types, ty) {
                        report(Fault::Inapplicable(Operation::Embedding, ty), span);
                    }
                }
                Requirement::NoConstraint => {
                    // A term that is both an expression and a type is noted twice.
                    if types.is_constraint(ty) && constraints.insert(span) {
                        report(Fault::BadConstraint(ConstraintError::AsType), span);
                    }
                }
                Requirement::Arguments(name) => {
                    let args = arguments(ty);
                    let Some((constraints, _)) = types.instance(name, args) else { continue };
                    if let Some(fault) =
                        args.iter().zip(constraints).find_map(|(&arg, each)| types.dissatisfaction(arg, each))
                    {
                        report(fault, span);
                    }
                }
                Requirement::Satisfies(constraint) => {
                    if let Some(fault) = types.dissatisfaction(ty, constraint) {
                        report(fault, span);
                    }
                }
                Requirement::FitsInMemory => {
                    let is_too_large = types.rough_size(ty) > LARGEST_VALUE_IN_GIGABYTES * BYTES_IN_GIGABYTE;
                    if is_too_large && !has_reported_size {
                        report(Fault::ValueTooLarge { gigabytes: LARGEST_VALUE_IN_GIGABYTES }, span);
                        has_reported_size = true;
                    }
                }
            }
        }
        diagnostics
    }
}

fn arguments(tuple: Ty) -> &'static [Ty] {
    let Some(args) = tuple.args_of(Head::Tuple) else {
        unreachable!("{tuple:?} was taken for type arguments")
    };
    args
}

/// `T` can be embedded unless it is a pointer or a type parameter, and `*T` unless `T` is a pointer or an interface.
fn is_embeddable(types: &Types<'_>, ty: Ty) -> bool {
    match ty.written_pointee() {
        _ if matches!(ty.written_pointee().unwrap_or(ty), Ty::Param(..)) => false,
        Some(target) => !types.is_pointer(target) && !types.is_interface(target),
        None => !types.is_pointer(ty),
    }
}
