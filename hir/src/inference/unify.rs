//! Type variables and unification.

use ena::unify::{InPlaceUnificationTable, NoError, UnifyKey, UnifyValue};

use crate::ty::{MAX_TYPE_SIZE, Ty};

#[derive(Default)]
pub(super) struct Table {
    variables: InPlaceUnificationTable<Variable>,
    has_overflowed: bool,
}

pub(super) enum Conflict {
    Different,
    /// A type would have to contain itself.
    Infinite,
}

impl Table {
    pub fn fresh(&mut self) -> Ty {
        Ty::Var(self.variables.new_key(Solution(None)).0)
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
        self.variables.probe_value(root).0.unwrap_or(Ty::Var(root.0))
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

    /// The final form of `ty`. No value of a type that is still unknown is ever made, so any will do.
    pub fn finish(&mut self, ty: Ty) -> Ty {
        self.resolve(ty).map_open(&mut |part| if matches!(part, Ty::Var(_)) { Ty::Unit } else { part })
    }

    pub fn unify(&mut self, left: Ty, right: Ty) -> Result<(), Conflict> {
        match (self.shallow(left), self.shallow(right)) {
            (left, right) if left == right => Ok(()),
            (Ty::Var(left), Ty::Var(right)) => {
                self.variables.union(Variable(left), Variable(right));
                Ok(())
            }
            (Ty::Var(variable), ty) | (ty, Ty::Var(variable)) => self.solve(variable, ty),
            (Ty::Error, other) | (other, Ty::Error) => {
                // Whatever is unknown in `other` must not be reported as unknown later.
                let args = other.as_applied().map_or(&[][..], |(_, args)| args);
                args.iter()
                    .filter(|_| other.size() <= MAX_TYPE_SIZE)
                    .try_for_each(|&arg| self.unify(arg, Ty::Error))
            }
            (Ty::Applied(left), Ty::Applied(right))
                if left.head == right.head && left.args.len() == right.args.len() =>
            {
                left.args.iter().zip(&right.args).try_for_each(|(&left, &right)| self.unify(left, right))
            }
            _ => Err(Conflict::Different),
        }
    }

    fn solve(&mut self, variable: u32, ty: Ty) -> Result<(), Conflict> {
        let ty = self.resolve(ty);
        let is_infinite = ty.any_open(&|part| part == Ty::Var(variable));
        self.variables
            .union_value(Variable(variable), Solution(Some(if is_infinite { Ty::Error } else { ty })));
        if is_infinite { Err(Conflict::Infinite) } else { Ok(()) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Variable(u32);

/// What a variable stands for, which is never just another variable.
#[derive(Clone, Debug)]
struct Solution(Option<Ty>);

impl UnifyKey for Variable {
    type Value = Solution;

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

impl UnifyValue for Solution {
    type Error = NoError;

    fn unify_values(left: &Solution, right: &Solution) -> Result<Solution, NoError> {
        Ok(Solution(left.0.or(right.0)))
    }
}
