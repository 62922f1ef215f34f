//! Constraints, as the sets of types that they allow.

use crate::model::problem::go::Fault;
use crate::model::ty::{Direction, Head, Ty};
use crate::typing::go::types::Types;

/// The types that have all of `methods` and fit one of `terms`.
#[derive(Clone)]
pub(crate) struct TypeSet {
    /// An interface.
    pub methods: Ty,
    /// Each is a type, or `~` and a type. `None` allows every type.
    pub terms: Option<Vec<Ty>>,
    pub is_comparable: bool,
}

impl TypeSet {
    pub fn everything() -> TypeSet {
        TypeSet { methods: Ty::empty_interface(), terms: None, is_comparable: false }
    }

    /// The interface that has this set.
    pub fn ty(&self) -> Ty {
        if self.terms.is_none() && !self.is_comparable {
            return self.methods;
        }
        let head = Head::Constraint { is_comparable: self.is_comparable, has_terms: self.terms.is_some() };
        Ty::apply(head, [self.methods].into_iter().chain(self.terms.iter().flatten().copied()))
    }

    pub fn has_methods(&self) -> bool {
        self.methods != Ty::empty_interface()
    }
}

/// `T`, if the term is `~T`.
pub(crate) fn approximated(term: Ty) -> Option<Ty> {
    term.args_of(Head::Approximation)?.first().copied()
}

pub(crate) fn without_tilde(term: Ty) -> Ty {
    approximated(term).unwrap_or(term)
}

impl Types<'_> {
    /// A constraint that is no interface allows just that type. One that is in error allows all.
    pub(crate) fn type_set(&self, constraint: Ty) -> TypeSet {
        let underlying = self.underlying(constraint);
        match underlying.as_applied() {
            Some((Head::Interface(_), _)) => TypeSet { methods: underlying, ..TypeSet::everything() },
            Some((Head::Constraint { is_comparable, has_terms }, [methods, terms @ ..])) => TypeSet {
                methods: *methods,
                terms: if has_terms { Some(terms.to_vec()) } else { None },
                is_comparable,
            },
            _ if underlying == Ty::Error => TypeSet::everything(),
            _ => TypeSet { terms: Some(vec![constraint]), ..TypeSet::everything() },
        }
    }

    /// What `ty` may stand for, if it is a type parameter.
    pub(crate) fn parameter_set(&self, ty: Ty) -> Option<TypeSet> {
        let Ty::Param(index, _) = ty else { return None };
        // While the constraints are being read, none is known.
        let constraint = self.constraints.borrow().get(index as usize).copied();
        Some(constraint.map_or_else(TypeSet::everything, |constraint| self.type_set(constraint)))
    }

    /// The terms of a type parameter that has any, without their tildes.
    pub(crate) fn terms_of(&self, ty: Ty) -> Option<Vec<Ty>> {
        let terms = self.parameter_set(ty)?.terms.filter(|terms| !terms.is_empty())?;
        Some(terms.into_iter().map(without_tilde).collect())
    }

    /// Whether the underlying type passes `test`, whatever a type parameter stands for.
    pub(crate) fn every(&self, ty: Ty, test: impl Fn(Ty) -> bool) -> bool {
        match self.terms_of(ty) {
            Some(terms) => terms.into_iter().all(|term| test(self.underlying(term))),
            None => test(self.underlying(ty)),
        }
    }

    /// The underlying type that all the terms share. Channels of one element share the narrowest direction.
    pub(crate) fn core_of(&self, terms: &[Ty]) -> Option<Ty> {
        let mut core = self.underlying(without_tilde(*terms.first()?));
        for &term in terms {
            let other = self.underlying(without_tilde(term));
            match (self.channel(core), self.channel(other)) {
                _ if other == core => {}
                (Some((Direction::Both, own)), Some((_, element))) if own == element => core = other,
                (Some((_, own)), Some((Direction::Both, element))) if own == element => {}
                _ => return None,
            }
        }
        Some(core)
    }

    pub(crate) fn is_constraint(&self, ty: Ty) -> bool {
        matches!(self.form(ty), Some((Head::Constraint { .. }, _)))
    }

    /// Whether the term `outer` allows every type that `inner` does.
    pub(crate) fn covers(&self, outer: Ty, inner: Ty) -> bool {
        outer == inner || approximated(outer) == Some(self.underlying(without_tilde(inner)))
    }

    /// The terms that allow what both lists do.
    pub(crate) fn intersect(&self, left: Option<Vec<Ty>>, right: Option<Vec<Ty>>) -> Option<Vec<Ty>> {
        let (Some(left), Some(right)) = (&left, &right) else { return left.or(right) };
        let mut both = Vec::new();
        for (own, others) in [(left, right), (right, left)] {
            for &term in own {
                if !both.contains(&term) && others.iter().any(|&other| self.covers(other, term)) {
                    both.push(term);
                }
            }
        }
        Some(both)
    }

    /// Why `ty` cannot be the argument for a parameter with this constraint, if it cannot.
    pub(crate) fn dissatisfaction(&self, ty: Ty, constraint: Ty) -> Option<Fault> {
        if self.is_broken(ty) || constraint.has_error() {
            return None;
        }
        let set = self.type_set(constraint);
        if let Some((method, mismatch)) = self.missing_method(ty, set.methods) {
            return Some(Fault::NotImplemented { ty, interface: constraint, method, mismatch });
        }
        let fits = |own: &Ty| set.terms.iter().flatten().any(|&term| self.covers(term, *own));
        let fits_terms = set.terms.is_none()
            || match self.parameter_set(ty) {
                Some(own) => own.terms.is_some_and(|terms| terms.iter().all(fits)),
                None => fits(&ty),
            };
        if fits_terms && (!set.is_comparable || self.is_comparable(ty)) {
            return None;
        }
        Some(Fault::Unsatisfied { ty, constraint, lacks_tilde: !fits_terms && fits(&self.underlying(ty)) })
    }
}
