//! Type parameters, and their constraints as they are written.

use front_grammar::SyntaxKind;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};

use crate::model::name::{DefName, qualify};
use crate::model::problem::go::{ConstraintError, Fault};
use crate::model::ty::{Head, Ty};
use crate::typing::go::checker::{Checker, Depth};
use crate::typing::go::declared::Declared;
use crate::typing::go::outline::{receiver_name, receiver_type_parameters, type_parameter_names};
use crate::typing::go::scopes::Meaning;
use crate::typing::go::types::type_set::TypeSet;

impl Declared {
    /// The same function or type, which is generic if there are any constraints.
    pub(super) fn with_constraints(self, constraints: Vec<Ty>) -> Declared {
        if constraints.is_empty() { self } else { Declared::Generic(self.ty(), constraints.into()) }
    }
}

impl<'db> Checker<'db> {
    /// Puts the item's type parameters in scope, and gives their constraints.
    pub(super) fn declare_type_parameters(
        &mut self,
        receiver: Option<ast::Receiver<'db>>,
        list: Option<ast::TypeParamList<'db>>,
    ) -> Vec<Ty> {
        let of_receiver = receiver.map_or_else(Vec::new, receiver_type_parameters);
        for name in of_receiver.iter().copied().chain(type_parameter_names(list)) {
            self.declare_type_parameter(name);
        }
        if self.is_instance() || self.type_parameters.is_empty() {
            return Vec::new();
        }
        let mut constraints = vec![Ty::empty_interface(); of_receiver.len()];
        constraints.extend(self.listed_constraints(list));
        // A summary needs none, and the declarations that they lead to may be waiting for it.
        if self.depth == Depth::Whole {
            let mut all = self.receiver_constraints(receiver, of_receiver.len());
            all.extend(&constraints[all.len()..]);
            self.types.add_constraints(0, &all);
        }
        constraints
    }

    /// One for each name in the list.
    pub(super) fn listed_constraints(&mut self, list: Option<ast::TypeParamList<'db>>) -> Vec<Ty> {
        let mut constraints = Vec::new();
        let params: Vec<ast::Param<'db>> = list.into_iter().flat_map(ast::TypeParamList::params).collect();
        for group in params.split_inclusive(|param| param.ty().is_some()) {
            let [.., last] = group else { unreachable!("a group of type parameters is empty") };
            let constraint = match last.ty() {
                Some(written) => self.constraint(written),
                None => self.fail(last.span(), Fault::BadConstraint(ConstraintError::Missing)),
            };
            constraints.extend(group.iter().map(|_| constraint.unwrap_or(Ty::Error)));
        }
        constraints
    }

    fn declare_type_parameter(&mut self, name: Leaf<'db>) {
        let index = self.type_parameters.len();
        let ty = match &self.instance {
            Some(arguments) => arguments[index],
            None => Ty::Param(index as u32, name.text.into()),
        };
        self.type_parameters.push(name.span);
        self.types.add_own_argument(ty);
        self.declare(name, Meaning::Type(ty));
    }

    /// The constraints that the receiver's type has for the first `count` parameters. If that is in error there are none.
    fn receiver_constraints(&self, receiver: Option<ast::Receiver<'db>>, count: usize) -> Vec<Ty> {
        let Some(owner) = receiver.and_then(receiver_name) else { return Vec::new() };
        let owner = DefName::Value(qualify(self.package, owner.text.into()));
        match self.types.instance(owner, &self.types.own_arguments()[..count]) {
            Some((constraints, _)) => constraints,
            None => Vec::new(),
        }
    }

    /// Whether `term` is the name of one of the item's type parameters, even in an instance.
    pub fn is_type_parameter(&self, term: Term<'db>) -> bool {
        let binding = term.without_parentheses().as_name().and_then(|name| self.scopes.lookup(name.text));
        binding.is_some_and(|binding| self.type_parameters.contains(&binding.name.span))
    }

    /// The type on the right of a declaration, or among the elements of an interface. It may be a constraint.
    pub(super) fn type_or_constraint(&mut self, term: Term<'db>) -> Option<Ty> {
        let outer = self.constraint_position.replace(term.without_parentheses().span());
        let ty = self.ty(Some(term.without_parentheses()));
        self.constraint_position = outer;
        match ty {
            Ty::Error => None,
            Ty::Param(..) => self.fail(term.span(), Fault::BadConstraint(ConstraintError::BareParameter)),
            _ => Some(ty),
        }
    }

    /// A constraint that is only a name is not looked into yet, so that it may mention the type that it constrains.
    pub(super) fn constraint(&mut self, term: Term<'db>) -> Option<Ty> {
        let mut written = Vec::new();
        let mut rest = term;
        while let Term::Binary(union) = rest {
            written.push(union.right()?);
            rest = union.left()?;
        }
        if written.is_empty() && !matches!(rest, Term::Prefix(_)) {
            return self.type_or_constraint(term);
        }
        written.push(rest);
        written.reverse();
        Some(TypeSet { terms: self.union(&written)?, ..TypeSet::everything() }.ty())
    }

    /// The terms of a union, or `Some(None)` if it allows every type.
    fn union(&mut self, written: &[Term<'db>]) -> Option<Option<Vec<Ty>>> {
        let (mut terms, mut direct) = (Some(Vec::new()), Vec::new());
        for &each in written {
            let term = self.union_term(each)?;
            let set = self.types.type_set(term);
            if set.has_methods() || set.is_comparable {
                return self.fail(each.span(), Fault::BadConstraint(ConstraintError::MethodsInUnion));
            }
            if set.terms == Some(vec![term]) {
                if direct
                    .iter()
                    .any(|&other| self.types.covers(other, term) || self.types.covers(term, other))
                {
                    return self.fail(each.span(), Fault::BadConstraint(ConstraintError::OverlappingTerms));
                }
                direct.push(term);
            }
            terms = terms.zip(set.terms).map(|(earlier, more)| [earlier, more].concat());
        }
        Some(terms)
    }

    fn union_term(&mut self, term: Term<'db>) -> Option<Ty> {
        let Term::Prefix(approximation) = term else { return self.type_or_constraint(term) };
        assert_eq!(approximation.operator()?.kind, SyntaxKind::Tilde, "the operator of a term");
        let ty = self.type_or_constraint(approximation.operand()?)?;
        if self.types.underlying(ty) != ty || self.types.is_interface(ty) || self.types.is_constraint(ty) {
            return self.refuse(ty, term.span(), Fault::BadConstraint(ConstraintError::NamedApproximation));
        }
        Some(Ty::apply(Head::Approximation, [ty]))
    }
}
