//! The facts about globals that flow between bodies: inferred types and early reads.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::db::stack::with_room;
use crate::db::{Db, Item, Located, Project, items};
use crate::model::body::{Expr, Path};
use crate::model::item::ItemKind;
use crate::model::name::DefName;
use crate::model::problem::Problem;
use crate::model::rules::GlobalOrder;
use crate::model::ty::Ty;
use crate::names::scope::{header, written_name};
use crate::names::start::{referenced_item, references};
use crate::queries::{infer, lower};
use crate::typing::inferred::lookup::visible_item;

#[salsa::tracked(returns(deref))]
fn globals<'db>(db: &'db dyn Db, project: Project) -> Vec<Item<'db>> {
    items(db, project).iter().copied().filter(|&item| header(db, item).global.is_some()).collect()
}

/// The type of a global that does not state one.
#[salsa::tracked(returns(copy))]
pub(super) fn inferred_type<'db>(db: &'db dyn Db, global: Item<'db>) -> Ty {
    if is_cyclic(db, global) { Ty::Error } else { with_room(|| infer(db, global).own_type) }
}

fn is_cyclic(db: &dyn Db, global: Item<'_>) -> bool {
    type_cycles(db, global.project(db)).contains(&global)
}

pub(super) fn type_cycle_errors(db: &dyn Db, project: Project) -> Vec<Located> {
    let blame = |&global: &Item<'_>| global.blame(db, Problem::GlobalCycle(written_name(db, global)));
    type_cycles(db, project).iter().map(blame).collect()
}

/// One global from each cycle of globals whose types need each other.
#[salsa::tracked(returns(deref))]
fn type_cycles<'db>(db: &'db dyn Db, project: Project) -> Vec<Item<'db>> {
    let mut is_finished = FxHashMap::default();
    let mut cycles = Vec::new();
    for &global in globals(db, project) {
        find_cycles(db, global, &mut is_finished, &mut cycles);
    }
    cycles
}

/// A depth-first search. A global that is met again before it is finished is in a cycle.
fn find_cycles<'db>(
    db: &'db dyn Db,
    item: Item<'db>,
    is_finished: &mut FxHashMap<Item<'db>, bool>,
    cycles: &mut Vec<Item<'db>>,
) {
    if let Some(&finished) = is_finished.get(&item) {
        if !finished && !cycles.contains(&item) {
            cycles.push(item);
        }
        return;
    }
    // The header is asked first, so that an edit to a function does not run this search again.
    if header(db, item).global.is_none() {
        return;
    }
    let data = lower(db, item);
    let ItemKind::Global { ty: None, .. } = data.kind else {
        return;
    };
    is_finished.insert(item, false);
    for expr in data.body.exprs.values() {
        if let Expr::Path(Path { owner, name, .. }) = expr.value
            && let Some(used) = visible_item(db, item, owner, name)
        {
            with_room(|| find_cycles(db, used, is_finished, cycles));
        }
    }
    is_finished.insert(item, true);
}

/// Whether the global may be read before its turn, by its own initialiser or by an earlier one.
#[salsa::tracked(returns(copy))]
pub fn is_read_early<'db>(db: &'db dyn Db, global: Item<'db>) -> bool {
    global.rules(db).global_order == GlobalOrder::SourceOrFirstRead
        && header(db, global).name.is_some_and(|name| early_reads(db, global.project(db)).contains(&name))
}

/// The globals that their own initialisers or earlier ones can reach, through any chain of calls.
#[salsa::tracked]
fn early_reads(db: &dyn Db, project: Project) -> FxHashSet<DefName> {
    let mut reached = FxHashSet::default();
    let mut early = FxHashSet::default();
    for &global in globals(db, project) {
        let mut pending = vec![global];
        while let Some(item) = pending.pop() {
            for &name in references(db, item) {
                if reached.insert(name) {
                    pending.push(referenced_item(db, project, name));
                }
            }
        }
        if let Some(name) = header(db, global).name
            && reached.contains(&name)
        {
            early.insert(name);
        }
    }
    early
}
