//! Finds a generic function that would need instances without end, as `f[T]` does if it calls
//! `f[Array[T]]`. If there is none, code generation can follow every call and is sure to finish.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::db::{Database, Db, Item, Located, Project, items};
use crate::model::name::DefName;
use crate::model::problem::Problem;
use crate::model::ty::{MAX_TYPE_SIZE, Ty};
use crate::model::typed::Resolution;
use crate::names::scope::header;
use crate::names::start::referenced_item;
use crate::queries::infer;

/// How many times generic functions may in turn call for new instances.
pub(crate) const LONGEST_CHAIN: usize = 500;
/// How many instances one generic function may have.
pub(crate) const MOST_INSTANCES: usize = 5_000;

/// A generic function, with type arguments for it.
type Instance = (DefName, Box<[Ty]>);

/// The program must have no other errors.
pub(super) fn endless_instantiation(db: &Database, project: Project) -> Option<Located> {
    let is_generic = |item: Item<'_>| header(db, item).type_params > 0;
    let mut roots: Vec<Item<'_>> = items(db, project).to_vec();
    roots.retain(|&item| header(db, item).has_body);
    if !roots.iter().any(|&item| is_generic(item)) {
        return None;
    }
    roots.retain(|&item| !is_generic(item));

    let mut wanted = db.par_map(&roots, |db, &item| instances_used(db, item, &[])).concat();
    let (mut known, mut counts) = (FxHashSet::default(), FxHashMap::<DefName, usize>::default());
    let mut chain = 0;
    while !wanted.is_empty() {
        for (name, type_args) in std::mem::take(&mut wanted) {
            if !known.insert((name, type_args.clone())) {
                continue;
            }
            let item = referenced_item(db, project, name);
            let count = counts.entry(name).or_default();
            *count += 1;
            let is_too_large = type_args.iter().any(|ty| ty.size() > MAX_TYPE_SIZE);
            if chain > LONGEST_CHAIN || *count > MOST_INSTANCES || is_too_large {
                return Some(item.blame(db, Problem::EndlessInstantiation(name)));
            }
            wanted.extend(instances_used(db, item, &type_args));
        }
        chain += 1;
    }
    None
}

/// The instances that the body of `item` names, when its own type parameters stand for `type_args`.
fn instances_used(db: &dyn Db, item: Item<'_>, type_args: &[Ty]) -> Vec<Instance> {
    let mut used = Vec::new();
    for resolution in infer(db, item).resolutions.values() {
        if let Resolution::Function(name, args) = resolution
            && !args.is_empty()
        {
            used.push((*name, args.iter().map(|arg| arg.substitute(type_args)).collect()));
        }
    }
    used
}
