//! Follows generic code to every instance that it needs, and stops at the limits. If it finds no error, code
//! generation can follow every call and is sure to finish.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::db::{Database, Db, Item, Located, Project};
use crate::model::diagnostic::Diagnostic;
use crate::model::name::DefName;
use crate::model::problem::Problem;
use crate::model::ty::{MAX_TYPE_SIZE, Ty};
use crate::names::start::referenced_item;

/// How many times generic functions may in turn call for new instances.
pub(crate) const LONGEST_CHAIN: usize = 500;
/// How many instances one generic function may have.
pub(crate) const MOST_INSTANCES: usize = 5_000;

/// A generic item, with type arguments for it.
pub(super) type Instance = (DefName, Box<[Ty]>);

/// Starts from the instances that are `wanted`. `needs` gives those that one needs in turn, or what is wrong with it.
pub(super) fn first_excess(
    db: &Database,
    project: Project,
    mut wanted: Vec<Instance>,
    needs: impl Fn(&dyn Db, Item<'_>, &[Ty]) -> Result<Vec<Instance>, Box<Diagnostic>> + Sync,
) -> Option<Located> {
    let (mut known, mut counts) = (FxHashSet::default(), FxHashMap::<DefName, usize>::default());
    let mut chain = 0;
    while !wanted.is_empty() {
        let mut new = Vec::new();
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
            new.push((item, type_args));
        }
        let needed = db.par_map(&new, |db, (item, type_args)| needs(db, *item, type_args));
        for ((item, _), needed) in new.iter().zip(needed) {
            match needed {
                Ok(instances) => wanted.extend(instances),
                Err(diagnostic) => return Some(item.locate(db, *diagnostic)),
            }
        }
        chain += 1;
    }
    None
}
