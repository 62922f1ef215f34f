//! Finds generic code that would need instances without end, as `f[T]` does if it calls `f[[]T]`, or too many or too
//! large ones.
//!
//! The type parameters of the program are the nodes of a graph. An edge leads from `T` to `U` if some argument for `U`
//! mentions `T`, and it grows if that argument is more than just `T`. There is no end exactly if a cycle grows.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::db::{Database, Db, Item, Located, Project, items};
use crate::model::name::DefName;
use crate::model::problem::Problem;
use crate::model::ty::Ty;
use crate::model::typed::Inference;
use crate::names::library;
use crate::names::scope::{find, header};
use crate::queries::{infer, infer_instance};
use crate::typing::instances::{Instance, first_excess};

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
        for (target, args) in &code.instances {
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

/// The program must need no instances without end. The library's make neither many others nor larger values.
pub(super) fn instance_beyond_limits(db: &Database, project: Project) -> Option<Located> {
    let checked = items(db, project).iter().filter(|&&item| header(db, item).has_body);
    let (generic, plain): (Vec<Item<'_>>, Vec<Item<'_>>) =
        checked.partition(|&&item| header(db, item).type_params > 0);
    if generic.is_empty() {
        return None;
    }
    // An interface may call a method of a type's instance that nothing names.
    let mut methods: FxHashMap<DefName, Vec<DefName>> = FxHashMap::default();
    for header in generic.iter().map(|&item| header(db, item)) {
        if let Some(method @ DefName::Method(owner, _)) = header.name
            && node(db, project, method, header.type_params - 1).0 != method
        {
            methods.entry(DefName::Value(owner)).or_default().push(method);
        }
    }
    let wanted = plain.iter().flat_map(|&item| own_instances(infer(db, item), &[])).collect();
    first_excess(db, project, wanted, |db, item, type_args| {
        let header = header(db, item);
        if header.has_code() {
            let instance = infer_instance(db, item, type_args);
            return match instance.diagnostics.first() {
                Some(error) => Err(Box::new(error.clone())),
                None => Ok(own_instances(instance, type_args)),
            };
        }
        let mut needed = own_instances(infer(db, item), type_args);
        let methods = header.name.and_then(|name| methods.get(&name)).into_iter().flatten();
        needed.extend(methods.map(|&method| (method, type_args.into())));
        Ok(needed)
    })
}

/// The instances of the program's own items that some code names, when its type parameters stand for `type_args`.
fn own_instances(inference: &Inference, type_args: &[Ty]) -> Vec<Instance> {
    let mut own = Vec::new();
    for (name, args) in inference.code.iter().flat_map(|code| &code.instances) {
        if !library::owns(&name.qualified()) {
            own.push((*name, args.iter().map(|arg| arg.substitute(type_args)).collect()));
        }
    }
    own
}
