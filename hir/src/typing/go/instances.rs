//! Finds generic code that would need instances without end, as `f[T]` does if it calls `f[[]T]`.
//!
//! The type parameters of the program are the nodes of a graph. An edge leads from `T` to `U` if some argument for `U`
//! mentions `T`, and it grows if that argument is more than just `T`. There is no end exactly if a cycle grows.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::db::{Db, Item, Located, Project, items};
use crate::model::name::DefName;
use crate::model::problem::Problem;
use crate::model::ty::Ty;
use crate::names::scope::{find, header};
use crate::queries::infer;

/// A generic item, and the index of one of its type parameters.
type Parameter = (DefName, usize);

/// The program must have no other errors.
pub(super) fn endless_instantiation(db: &dyn Db, project: Project) -> Option<Located> {
    let mut edges: FxHashMap<Parameter, Vec<Parameter>> = FxHashMap::default();
    let mut growing: Vec<(Item<'_>, Parameter, Parameter)> = Vec::new();
    for &item in items(db, project) {
        let header = header(db, item);
        let (Some(name), 1..) = (header.name, header.type_params) else { continue };
        let Some(code) = &infer(db, item).code else { continue };
        for (target, args) in &code.open_instances {
            for (position, &arg) in args.iter().enumerate() {
                for own in (0..header.type_params).filter(|&own| mentions(arg, own)) {
                    let (from, to) = (node(db, project, name, own), node(db, project, *target, position));
                    edges.entry(from).or_default().push(to);
                    if !matches!(arg, Ty::Param(..)) {
                        growing.push((item, from, to));
                    }
                }
            }
        }
    }
    let (item, (name, _), _) = growing.into_iter().find(|&(_, from, to)| leads_to(&edges, to, from))?;
    Some(item.blame(db, Problem::EndlessInstantiation(name)))
}

fn mentions(ty: Ty, parameter: usize) -> bool {
    ty.any_open(&|part| matches!(part, Ty::Param(index, _) if index as usize == parameter))
}

/// Every method of a type is compiled for each instance of it, so a receiver's parameters are the type's own.
fn node(db: &dyn Db, project: Project, item: DefName, index: usize) -> Parameter {
    if let DefName::Method(owner, _) = item
        && let Some(ty) = find(db, project, DefName::Value(owner))
        && index < header(db, ty).type_params
    {
        return (DefName::Value(owner), index);
    }
    (item, index)
}

fn leads_to(edges: &FxHashMap<Parameter, Vec<Parameter>>, start: Parameter, goal: Parameter) -> bool {
    let mut seen = FxHashSet::from_iter([start]);
    let mut pending = vec![start];
    while let Some(next) = pending.pop() {
        pending.extend(edges.get(&next).into_iter().flatten().filter(|&&target| seen.insert(target)));
    }
    seen.contains(&goal)
}
