//! Infers type arguments, by solving equations between types that have variables in them.
//!
//! An equation that cannot hold is not reported here. Whatever is inferred, the arguments are then checked against it.

use crate::model::ty::{Head, Ty};
use crate::typing::go::types::Types;
use crate::typing::go::types::type_set::approximated;

/// No type that a program can write needs more, and `T = []T` would need them all.
const DEEPEST: u32 = 64;
/// A solution that grows past this many parts contains itself.
const LARGEST_SOLUTION: u32 = 100_000;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Fit {
    /// The two are the same type.
    Exact,
    /// One can be assigned to the other, so that `[]T` also fits `type Row []int`.
    Loose,
}

pub(crate) struct Unifier<'a, 'db> {
    types: &'a Types<'db>,
    bindings: Vec<Option<Ty>>,
    /// Type arguments, each with its constraint.
    obligations: Vec<(Ty, Ty)>,
    depth: u32,
}

impl<'a, 'db> Unifier<'a, 'db> {
    pub fn new(types: &'a Types<'db>) -> Self {
        Unifier { types, bindings: Vec::new(), obligations: Vec::new(), depth: 0 }
    }

    pub fn fresh(&mut self) -> Ty {
        self.bindings.push(None);
        Ty::Var(self.bindings.len() as u32 - 1)
    }

    pub fn constrain(&mut self, argument: Ty, constraint: Ty) {
        self.obligations.push((argument, constraint));
    }

    /// `ty`, or what it is bound to.
    pub fn shallow(&self, mut ty: Ty) -> Ty {
        while let Ty::Var(variable) = ty
            && let Some(bound) = self.bindings[variable as usize]
        {
            ty = bound;
        }
        ty
    }

    /// `ty` with no variables, if all of them are known.
    pub fn solution(&self, mut ty: Ty) -> Option<Ty> {
        for _ in 0..=self.bindings.len() {
            if ty.size() > LARGEST_SOLUTION {
                return None;
            }
            ty = ty.map_open(&mut |part| self.shallow(part));
        }
        if ty.has_variable() { None } else { Some(ty) }
    }

    pub fn unify(&mut self, left: Ty, right: Ty, fit: Fit) -> bool {
        if self.depth == DEEPEST {
            return false;
        }
        self.depth += 1;
        let holds = match (self.shallow(left), self.shallow(right)) {
            (own, other) if own == other => true,
            (Ty::Var(variable), other) | (other, Ty::Var(variable)) => {
                self.bindings[variable as usize] = Some(other);
                true
            }
            (own, other) => {
                let holds = self.unify_forms(own, other, fit);
                // Of `[]int` and `Row`, the one with the name is inferred, whichever comes first.
                if let Ty::Var(variable) = left
                    && holds
                    && other.is_named()
                    && !own.is_named()
                {
                    self.bindings[variable as usize] = Some(other);
                }
                holds
            }
        };
        self.depth -= 1;
        holds
    }

    fn unify_forms(&mut self, mut left: Ty, mut right: Ty, fit: Fit) -> bool {
        let head = |ty: Ty| ty.as_applied().map(|(head, _)| head);
        if fit == Fit::Loose && head(left) != head(right) {
            if self.types.is_interface(left) {
                return self.unify_methods(left, right);
            }
            if left.is_named() != right.is_named() {
                (left, right) = (self.types.underlying(left), self.types.underlying(right));
            }
        }
        let (Some((own_head, own)), Some((other_head, others))) = (left.as_applied(), right.as_applied())
        else {
            return left == right;
        };
        let are_channels =
            fit == Fit::Loose && matches!((own_head, other_head), (Head::Channel(_), Head::Channel(_)));
        (own_head == other_head || are_channels)
            && own.len() == others.len()
            && own.iter().zip(others).all(|(&own, &other)| self.unify(own, other, Fit::Exact))
    }

    /// Each method of `interface` is the same as the one that `ty` has.
    fn unify_methods(&mut self, interface: Ty, ty: Ty) -> bool {
        let Some((names, wanted)) = self.types.interface(interface) else {
            unreachable!("{interface:?} was taken for an interface")
        };
        for (&name, &wanted) in names.iter().zip(wanted) {
            let found = self.types.select(ty, name).ok().and_then(|selection| selection.method_type());
            if !found.is_some_and(|found| self.unify(wanted, found, Fit::Exact)) {
                return false;
            }
        }
        true
    }

    /// Learns what the constraints imply, as that `E` is `int` if `S ~[]E` is `[]int`.
    pub fn use_constraints(&mut self) {
        let known = |this: &Self| this.bindings.iter().flatten().count();
        loop {
            let known_before = known(self);
            for (argument, constraint) in self.obligations.clone() {
                self.use_constraint(self.shallow(argument), constraint);
            }
            if known(self) == known_before {
                return;
            }
        }
    }

    fn use_constraint(&mut self, argument: Ty, constraint: Ty) {
        let set = self.types.type_set(constraint);
        match (argument, set.terms.as_deref()) {
            (Ty::Var(_), Some(&[only])) if approximated(only).is_none() => {
                _ = self.unify(argument, only, Fit::Exact)
            }
            (Ty::Var(_), _) => return,
            (_, Some(&[only])) if approximated(only).is_none() => _ = self.unify(only, argument, Fit::Loose),
            (_, Some(terms)) => {
                if let Some(core) = self.types.core_of(terms) {
                    self.unify(core, self.types.underlying(argument), Fit::Loose);
                }
            }
            (_, None) => {}
        }
        if set.methods.has_variable() {
            let argument = self.shallow(argument);
            self.unify_methods(set.methods, self.solution(argument).unwrap_or(argument));
        }
    }
}
