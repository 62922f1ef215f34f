//! Finds a generic function that would need instances without end, as `f[T]` does if it calls
//! `f[Array[T]]`.

use crate::db::{Database, Db, Item, Located, Project, items};
use crate::model::ty::Ty;
use crate::model::typed::Resolution;
use crate::names::scope::header;
use crate::queries::infer;
use crate::typing::instances::{Instance, first_excess};

/// The program must have no other errors.
pub(super) fn endless_instantiation(db: &Database, project: Project) -> Option<Located> {
    let is_generic = |item: Item<'_>| header(db, item).type_params > 0;
    let mut roots: Vec<Item<'_>> = items(db, project).to_vec();
    roots.retain(|&item| header(db, item).has_body);
    if !roots.iter().any(|&item| is_generic(item)) {
        return None;
    }
    roots.retain(|&item| !is_generic(item));

    let wanted = db.par_map(&roots, |db, &item| instances_used(db, item, &[])).concat();
    first_excess(db, project, wanted, |db, item, type_args| Ok(instances_used(db, item, type_args)))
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
