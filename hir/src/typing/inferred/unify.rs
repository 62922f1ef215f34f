//! Type variables and unification, with a union-find table.
//!
//! A variable may be bounded by a class of types, and remembers the code that solved it, for messages.

use ena::unify::{InPlaceUnificationTable, NoError, UnifyKey, UnifyValue};
use front_grammar::Span;

use crate::model::ty::{Class, MAX_TYPE_SIZE, Ty};

#[derive(Default)]
pub(super) struct Table {
    variables: InPlaceUnificationTable<Variable>,
    has_overflowed: bool,
}

pub(super) enum Conflict {
    Different,
    /// A type would have to contain itself.
    Infinite,
    OutOfBound(Bound, Ty),
}

/// The code that decided something about a variable: which of the table's items, and where in it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Origin {
    pub item: u32,
    pub span: Span,
}

/// What an operation requires of a type that is not yet known.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bound {
    pub class: Class,
    pub operation: &'static str,
    pub origin: Origin,
}

impl Table {
    pub fn fresh(&mut self) -> Ty {
        Ty::Var(self.variables.new_key(Knowledge::Nothing).0)
    }

    pub fn fresh_list(&mut self, count: usize) -> Box<[Ty]> {
        (0..count).map(|_| self.fresh()).collect()
    }

    /// Whether some type grew past [`MAX_TYPE_SIZE`], and was replaced by an error.
    pub fn has_overflowed(&self) -> bool {
        self.has_overflowed
    }

    /// Looks through a solved variable at the top of `ty`.
    pub fn shallow(&mut self, ty: Ty) -> Ty {
        let Ty::Var(index) = ty else { return ty };
        let root = self.variables.find(Variable(index));
        match self.variables.probe_value(root) {
            Knowledge::Solved(ty, _) => ty,
            _ => Ty::Var(root.0),
        }
    }

    /// Where `ty` was solved, if it is a variable.
    pub fn origin(&mut self, ty: Ty) -> Option<Origin> {
        let Ty::Var(index) = ty else { return None };
        if let Knowledge::Solved(_, origin) = self.variables.probe_value(Variable(index)) {
            Some(origin)
        } else {
            None
        }
    }

    /// Keeps `ty` within a bound. Fails if it is known to be outside.
    pub fn restrict(&mut self, ty: Ty, bound: Bound) -> bool {
        match self.shallow(ty) {
            Ty::Var(index) => {
                self.variables.union_value(Variable(index), Knowledge::Bounded(bound));
                true
            }
            known => bound.class.contains(known),
        }
    }

    /// Replaces every solved variable in `ty`.
    pub fn resolve(&mut self, ty: Ty) -> Ty {
        if ty.size() <= MAX_TYPE_SIZE {
            let resolved = ty.map_open(&mut |part| match self.shallow(part) {
                Ty::Applied(_) if self.has_overflowed => Ty::Error,
                applied @ Ty::Applied(_) => self.resolve(applied),
                simple => simple,
            });
            if resolved.size() <= MAX_TYPE_SIZE {
                return resolved;
            }
        }
        self.has_overflowed = true;
        Ty::Error
    }

    /// The final form of `ty`, with `default` for whatever is still unknown.
    pub fn finish(&mut self, ty: Ty, default: Ty) -> Ty {
        self.resolve(ty).map_open(&mut |part| if matches!(part, Ty::Var(_)) { default } else { part })
    }

    pub fn unify(&mut self, left: Ty, right: Ty, origin: Origin) -> Result<(), Conflict> {
        match (self.shallow(left), self.shallow(right)) {
            (left, right) if left == right => Ok(()),
            (Ty::Var(left), Ty::Var(right)) => {
                self.variables.union(Variable(left), Variable(right));
                Ok(())
            }
            (Ty::Var(variable), ty) | (ty, Ty::Var(variable)) => self.solve(variable, ty, origin),
            (Ty::Error, other) | (other, Ty::Error) => {
                // Whatever is unknown in `other` must not be reported as unknown later.
                if let Some((_, args)) = other.as_applied()
                    && other.size() <= MAX_TYPE_SIZE
                {
                    for &arg in args {
                        self.unify(arg, Ty::Error, origin)?;
                    }
                }
                Ok(())
            }
            (Ty::Applied(left), Ty::Applied(right))
                if left.head == right.head && left.args.len() == right.args.len() =>
            {
                for (&left, &right) in left.args.iter().zip(&right.args) {
                    self.unify(left, right, origin)?;
                }
                Ok(())
            }
            _ => Err(Conflict::Different),
        }
    }

    /// A variable that cannot be `ty` becomes the error type, so that it is reported once.
    fn solve(&mut self, variable: u32, ty: Ty, origin: Origin) -> Result<(), Conflict> {
        let ty = self.resolve(ty);
        let outcome = self.may_become(variable, ty);
        let solution = if outcome.is_ok() { ty } else { Ty::Error };
        self.variables.union_value(Variable(variable), Knowledge::Solved(solution, origin));
        outcome
    }

    fn may_become(&mut self, variable: u32, ty: Ty) -> Result<(), Conflict> {
        // The occurs check.
        if ty.any_open(&|part| part == Ty::Var(variable)) {
            return Err(Conflict::Infinite);
        }
        match self.variables.probe_value(Variable(variable)) {
            Knowledge::Bounded(bound) if !bound.class.contains(ty) => Err(Conflict::OutOfBound(bound, ty)),
            _ => Ok(()),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Variable(u32);

/// What is known of a variable, and of all that have been made equal to it.
#[derive(Clone, Copy, Debug)]
enum Knowledge {
    Nothing,
    Bounded(Bound),
    /// The type is never just another variable.
    Solved(Ty, Origin),
}

impl UnifyKey for Variable {
    type Value = Knowledge;

    fn index(&self) -> u32 {
        self.0
    }

    fn from_index(index: u32) -> Variable {
        Variable(index)
    }

    fn tag() -> &'static str {
        "type variable"
    }
}

impl UnifyValue for Knowledge {
    type Error = NoError;

    fn unify_values(left: &Knowledge, right: &Knowledge) -> Result<Knowledge, NoError> {
        Ok(match (*left, *right) {
            (Knowledge::Bounded(left), Knowledge::Bounded(right)) => {
                let class = left.class.and(right.class);
                // A message will name the operation that asks for more.
                let stricter = if class == left.class { left } else { right };
                Knowledge::Bounded(Bound { class, ..stricter })
            }
            (Knowledge::Solved(..), _) | (_, Knowledge::Nothing) => *left,
            _ => *right,
        })
    }
}
