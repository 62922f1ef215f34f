//! What runs when a program starts, and in which order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::body::LocalKind;
use crate::globals::references;
use crate::packages::package_order;
use crate::rules::GlobalOrder;
use crate::ty::Ty;
use crate::{Db, DefName, Item, Project, Signature, find, header, items, signature};

#[derive(Default, PartialEq, Eq, salsa::SalsaValue)]
pub struct Startup<'db> {
    /// Globals to initialise and functions to call.
    pub steps: Vec<Item<'db>>,
    /// A global that needs its own value, for each package that has one.
    pub(crate) cycles: Vec<Item<'db>>,
}

#[salsa::tracked]
pub fn startup<'db>(db: &'db dyn Db, project: Project) -> Startup<'db> {
    let rules = project.rules(db);
    let mut startup = Startup::default();
    for package in package_order(db, project).0 {
        let members =
            || items(db, project).iter().copied().filter(|item| item.file(db).package(db) == package);
        let variables: Vec<Item<'db>> = members().filter(|&item| is_variable(db, item)).collect();
        match rules.global_order {
            GlobalOrder::Dependencies => order_by_dependencies(db, &variables, &mut startup),
            GlobalOrder::Source | GlobalOrder::SourceOrFirstRead => startup.steps.extend(variables),
        }
        startup.steps.extend(members().filter(|&item| header(db, item).is_package_init));
    }
    let entry_points =
        rules.entry_points.iter().filter_map(|&name| find(db, project, DefName::Value(name.into())));
    startup.steps.extend(entry_points.filter(|&item| is_entry_point(db, item)));
    startup
}

fn is_variable(db: &dyn Db, item: Item<'_>) -> bool {
    header(db, item).global.is_some_and(|kind| kind != LocalKind::Constant)
}

/// Whether the item is a function that start-up can call.
pub(crate) fn is_entry_point(db: &dyn Db, item: Item<'_>) -> bool {
    let Signature::Function(ty) = signature(db, item) else { return false };
    let Some(([], result)) = ty.as_function() else { return false };
    header(db, item).type_params == 0
        && (matches!(result, Ty::Unit | Ty::Error) || item.rules(db).entry_may_have_result)
}

/// Again and again takes the earliest variable whose dependencies are done.
fn order_by_dependencies<'db>(db: &'db dyn Db, variables: &[Item<'db>], startup: &mut Startup<'db>) {
    let positions: FxHashMap<Item<'db>, usize> = variables.iter().copied().zip(0..).collect();
    let needs: Vec<Vec<usize>> =
        variables.iter().map(|&variable| dependencies(db, variable, &positions)).collect();
    let mut needed_by = vec![Vec::new(); variables.len()];
    for (variable, needs) in needs.iter().enumerate() {
        needs.iter().for_each(|&needed| needed_by[needed].push(variable));
    }
    let mut unmet: Vec<usize> = needs.iter().map(Vec::len).collect();
    let mut ready: BinaryHeap<_> =
        (0..variables.len()).filter(|&variable| unmet[variable] == 0).map(Reverse).collect();
    while let Some(Reverse(done)) = ready.pop() {
        startup.steps.push(variables[done]);
        for &waiting in &needed_by[done] {
            unmet[waiting] -= 1;
            ready.extend((unmet[waiting] == 0).then_some(Reverse(waiting)));
        }
    }
    // What is left waits for something that is left, so following the waits leads into a cycle.
    let stuck = unmet.iter().position(|&count| count > 0);
    let mut waits = std::iter::successors(stuck, |&variable| {
        needs[variable].iter().copied().filter(|&each| unmet[each] > 0).min()
    });
    let mut seen = FxHashSet::default();
    startup.cycles.extend(waits.find(|&variable| !seen.insert(variable)).map(|variable| variables[variable]));
}

/// Which of `variables` an initialiser mentions, itself or through the functions that it mentions.
fn dependencies<'db>(
    db: &'db dyn Db,
    variable: Item<'db>,
    variables: &FxHashMap<Item<'db>, usize>,
) -> Vec<usize> {
    let (mut pending, mut seen, mut needed) = (vec![variable], FxHashSet::default(), Vec::new());
    while let Some(item) = pending.pop() {
        let mentioned = references(db, item).iter().filter(|&&name| seen.insert(name));
        for used in mentioned.filter_map(|&name| find(db, item.project(db), name)) {
            match variables.get(&used) {
                Some(&position) => needed.push(position),
                None if header(db, used).global.is_none() => pending.push(used),
                None => {}
            }
        }
    }
    needed
}
