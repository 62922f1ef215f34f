//! What follows from all that a value contains: its size, whether it has `==`, and whether it would
//! contain itself.
//!
//! The properties of each declared type are a query, so a chain of types that each hold the next is walked
//! once for the whole program.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::db::stack::with_room;
use crate::db::{Db, Project};
use crate::model::name::Name;
use crate::model::ty::{Head, Ty};
use crate::typing::go::types::Types;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Properties {
    /// About how many bytes a value takes.
    size: u64,
    is_comparable: bool,
}

/// What is counted for a value that is no number, array or struct.
const WORD_SIZE: u64 = 8;

/// Past these, a generic type is taken to contain ever larger instances of itself, which its declaration reports.
const MOST_GROWING_INSTANCES: usize = 6;
const MOST_CONTAINED: usize = 10_000;

/// What a type that contains itself is taken to be, so that it has no error but that one.
const OF_RECURSIVE_TYPE: Properties = Properties { size: WORD_SIZE, is_comparable: true };

/// `None` if finding the properties leads back to the type itself.
#[salsa::tracked(returns(copy), cycle_result = circular)]
fn declared_properties(db: &dyn Db, project: Project, name: Name) -> Option<Properties> {
    let types = Types::new(db, project);
    let underlying = types.underlying(Ty::named(name));
    Some(with_room(|| types.properties(underlying)))
}

fn circular(_: &dyn Db, _: salsa::Id, _: Project, _: Name) -> Option<Properties> {
    None
}

fn is_same_declaration(left: Ty, right: Ty) -> bool {
    match (left.as_applied(), right.as_applied()) {
        (Some((one, _)), Some((other, _))) => one == other && left.is_named(),
        _ => false,
    }
}

impl Types<'_> {
    pub fn is_comparable(&self, ty: Ty) -> bool {
        self.properties(ty).is_comparable
    }

    /// About how many bytes a value takes. That is enough for limits; code generation lays values out.
    pub(crate) fn rough_size(&self, ty: Ty) -> u64 {
        self.properties(ty).size
    }

    fn properties(&self, ty: Ty) -> Properties {
        if let Some(set) = self.parameter_set(ty) {
            return self.guarded_properties(ty, || {
                let are_comparable = |terms: Vec<Ty>| terms.into_iter().all(|term| self.is_comparable(term));
                let is_comparable = set.is_comparable || self.terms_of(ty).is_some_and(are_comparable);
                Properties { size: WORD_SIZE, is_comparable }
            });
        }
        if let Some(number) = self.number(ty) {
            return Properties { size: u64::from(number.bits() / u8::BITS), is_comparable: true };
        }
        match self.form(ty) {
            Some((Head::Sized(length), element)) => self.aggregate_properties(ty, element, length),
            Some((Head::Struct(_), fields)) => self.aggregate_properties(ty, fields, 1),
            Some((Head::Slice | Head::Map | Head::Function | Head::Variadic, _)) => {
                Properties { size: WORD_SIZE, is_comparable: false }
            }
            _ => Properties { size: WORD_SIZE, is_comparable: true },
        }
    }

    /// The properties of `ty`, an array or a struct that has `count` of each of `parts`.
    fn aggregate_properties(&self, ty: Ty, parts: &[Ty], count: u64) -> Properties {
        // The arguments of a generic type may be known only to the item that is being checked.
        if let Some((name, [])) = ty.as_declared() {
            return declared_properties(self.db, self.project, name).unwrap_or(OF_RECURSIVE_TYPE);
        }
        let is_growing = |outer: &&Ty| is_same_declaration(**outer, ty) && outer.size() < ty.size();
        if ty.as_declared().is_some()
            && self.open_instances.borrow().iter().filter(is_growing).count() > MOST_GROWING_INSTANCES
        {
            return OF_RECURSIVE_TYPE;
        }
        self.guarded_properties(ty, || {
            self.open_instances.borrow_mut().push(ty);
            let mut whole = Properties { size: 0, is_comparable: true };
            for &part in parts {
                let part = self.properties(part);
                whole.size = whole.size.saturating_add(part.size.saturating_mul(count));
                whole.is_comparable &= part.is_comparable;
            }
            self.open_instances.borrow_mut().pop();
            whole
        })
    }

    /// Works out the properties of `ty` once, even if that leads back to it.
    fn guarded_properties(&self, ty: Ty, work_out: impl FnOnce() -> Properties) -> Properties {
        if let Some(known) = self.properties.borrow().get(&ty) {
            return known.unwrap_or(OF_RECURSIVE_TYPE);
        }
        self.properties.borrow_mut().insert(ty, None);
        let properties = with_room(work_out);
        self.properties.borrow_mut().insert(ty, Some(properties));
        properties
    }

    /// The named types through which a value of `ty` would contain another, if it would.
    pub(crate) fn containment_cycle(&self, ty: Ty) -> Option<Vec<Ty>> {
        // A depth-first search from `ty`. It notes the type in which it first met each of the others.
        let mut containers: FxHashMap<Ty, Ty> = FxHashMap::default();
        let mut pending = vec![ty];
        while !containers.contains_key(&ty) {
            let outer = pending.pop()?;
            let Some((Head::Sized(_) | Head::Struct(_), parts)) = self.form(outer) else { continue };
            if containers.len() > MOST_CONTAINED
                && !outer.as_declared().is_none_or(|(_, args)| args.is_empty())
            {
                continue;
            }
            for &part in parts {
                // A generic type that contains itself with any arguments does so without end.
                let part = if is_same_declaration(part, ty) { ty } else { part };
                if let Entry::Vacant(container) = containers.entry(part) {
                    container.insert(outer);
                    if self.may_lead_back(part) {
                        pending.push(part);
                    }
                }
            }
        }
        let mut cycle = Vec::new();
        let mut member = ty;
        loop {
            member = containers[&member];
            if member.is_named() {
                cycle.push(member);
            }
            if member == ty {
                return Some(cycle);
            }
        }
    }

    /// Whether `part` could contain a type that contains it.
    fn may_lead_back(&self, part: Ty) -> bool {
        match part.as_applied() {
            Some((Head::Declared(name), [])) => declared_properties(self.db, self.project, name).is_none(),
            // A function's types can mention only themselves and earlier ones.
            Some((Head::Local(_), [])) => false,
            _ => true,
        }
    }
}
