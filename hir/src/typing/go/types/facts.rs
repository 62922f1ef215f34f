//! What follows from all that a value contains: its size, whether it has `==`, and whether it would
//! contain itself.
//!
//! The facts of each declared type are a query, so a chain of types that each hold the next is walked
//! once for the whole program.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::db::stack::with_room;
use crate::db::{Db, Project};
use crate::model::name::Name;
use crate::model::ty::{Head, Ty};
use crate::typing::go::Types;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Facts {
    /// About how many bytes a value takes.
    pub size: u64,
    pub is_comparable: bool,
}

const OF_SCALAR: Facts = Facts { size: 8, is_comparable: true };

/// `None` if finding the facts leads back to the type itself.
#[salsa::tracked(returns(copy), cycle_result = circular)]
fn declared_facts(db: &dyn Db, project: Project, name: Name) -> Option<Facts> {
    let mut types = Types::new(db, project);
    let underlying = types.underlying(Ty::apply(Head::Declared(name), []));
    Some(with_room(|| types.facts(underlying)))
}

fn circular(_: &dyn Db, _: salsa::Id, _: Project, _: Name) -> Option<Facts> {
    None
}

impl Types<'_> {
    pub fn is_comparable(&mut self, ty: Ty) -> bool {
        self.facts(ty).is_comparable
    }

    pub(crate) fn facts(&mut self, ty: Ty) -> Facts {
        let (count, parts) = match self.form(ty) {
            Some((Head::Sized(length), element)) => (length, element),
            Some((Head::Struct(_), fields)) => (1, fields),
            Some((Head::Slice | Head::Map | Head::Function | Head::Variadic, _)) => {
                return Facts { is_comparable: false, ..OF_SCALAR };
            }
            _ => {
                return Facts {
                    size: self.number(ty).map_or(8, |number| number.bits() / 8).into(),
                    ..OF_SCALAR
                };
            }
        };
        if let Some((name, _)) = ty.as_declared() {
            return declared_facts(self.db, self.project, name).unwrap_or(OF_SCALAR);
        }
        if let Some(known) = self.facts.get(&ty) {
            return known.unwrap_or(OF_SCALAR);
        }
        self.facts.insert(ty, None);
        let mut facts = Facts { size: 0, is_comparable: true };
        for &part in parts {
            let Facts { size, is_comparable } = self.facts(part);
            facts.size = facts.size.saturating_add(size.saturating_mul(count));
            facts.is_comparable &= is_comparable;
        }
        self.facts.insert(ty, Some(facts));
        facts
    }

    /// The named types through which a value of `ty` would contain another, if it would.
    pub(crate) fn containment_cycle(&mut self, ty: Ty) -> Option<Vec<Ty>> {
        let mut containers: FxHashMap<Ty, Ty> = FxHashMap::default();
        let mut pending = vec![ty];
        while !containers.contains_key(&ty) {
            let outer = pending.pop()?;
            let Some((Head::Sized(_) | Head::Struct(_), parts)) = self.form(outer) else { continue };
            for &part in parts {
                if let Entry::Vacant(container) = containers.entry(part) {
                    container.insert(outer);
                    if self.may_lead_back(part) {
                        pending.push(part);
                    }
                }
            }
        }
        let mut cycle = vec![containers[&ty]];
        while cycle[cycle.len() - 1] != ty {
            cycle.push(containers[&cycle[cycle.len() - 1]]);
        }
        cycle.retain(|member| member.is_named());
        Some(cycle)
    }

    /// Whether `part` could contain a type that contains it.
    fn may_lead_back(&self, part: Ty) -> bool {
        match part.as_applied() {
            Some((Head::Declared(name), _)) => declared_facts(self.db, self.project, name).is_none(),
            // A function's types can mention only themselves and earlier ones.
            Some((Head::Local(_), _)) => false,
            _ => true,
        }
    }
}
