//! What runs when a program starts, and in which order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use petgraph::Direction::{Incoming, Outgoing};
use petgraph::algo::condensation;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::db::{Db, Item, Project};
use crate::model::body::LocalKind;
use crate::model::name::DefName;
use crate::model::rules::GlobalOrder;
use crate::model::signature::Signature;
use crate::model::ty::Ty;
use crate::model::typed::Resolution;
use crate::names::library;
use crate::names::package_turns::packages_in_turn;
use crate::names::scope::{find, header, package_items};
use crate::queries::{infer, signature};

#[derive(Default, PartialEq, Eq, salsa::SalsaValue)]
pub struct Startup<'db> {
    /// Globals to initialise and functions to call.
    pub steps: Vec<Item<'db>>,
    /// The first variable of each group whose initialisers need each other's values.
    pub(crate) cycles: Vec<Item<'db>>,
}

#[salsa::tracked]
pub fn startup<'db>(db: &'db dyn Db, project: Project) -> Startup<'db> {
    let rules = project.rules(db);
    let mut startup = Startup::default();
    for package in packages_in_turn(db, project) {
        let members = || package_items(db, project, package);
        let variables: Vec<Item<'db>> = members().filter(|&item| is_variable(db, item)).collect();
        match rules.global_order {
            GlobalOrder::Dependencies => order_by_dependencies(db, &variables, &mut startup),
            GlobalOrder::Source | GlobalOrder::SourceOrFirstRead => startup.steps.extend(variables),
        }
        startup.steps.extend(members().filter(|&item| header(db, item).is_package_init));
    }
    let main = rules.entry_points.last().and_then(|&name| find(db, project, DefName::Value(name.into())));
    startup.steps.extend(main.filter(|&item| is_entry_point(db, item)));
    startup
}

/// The order in which to initialise those of the library's variables that a program reaches.
pub fn initialisation_order<'db>(db: &'db dyn Db, variables: &[Item<'db>]) -> Vec<Item<'db>> {
    let mut startup = Startup::default();
    order_by_dependencies(db, variables, &mut startup);
    startup.steps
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

/// Again and again takes the earliest variable whose dependencies are done. Functions that call each
/// other count as one step, which is taken as soon as it can be.
fn order_by_dependencies<'db>(db: &'db dyn Db, variables: &[Item<'db>], startup: &mut Startup<'db>) {
    let graph = dependency_graph(db, variables);
    let groups = condensation(graph.map(|node, _| node.index(), |_, _| ()), false);
    let variable =
        |group: NodeIndex| groups[group].iter().copied().min().filter(|&first| first < variables.len());
    let others =
        |group, direction| groups.neighbors_directed(group, direction).filter(move |&other| other != group);
    let cyclic =
        groups.node_indices().filter(|&group| groups.contains_edge(group, group)).filter_map(variable);
    startup.cycles.extend(cyclic.map(|first| variables[first]));

    let mut unmet: Vec<usize> = groups.node_indices().map(|group| others(group, Outgoing).count()).collect();
    let turn = |group: NodeIndex| Reverse((variable(group), group));
    let mut ready: BinaryHeap<_> =
        groups.node_indices().filter(|group| unmet[group.index()] == 0).map(turn).collect();
    while let Some(Reverse((position, done))) = ready.pop() {
        startup.steps.extend(position.map(|position| variables[position]));
        for waiting in others(done, Incoming) {
            unmet[waiting.index()] -= 1;
            ready.extend((unmet[waiting.index()] == 0).then(|| turn(waiting)));
        }
    }
}

/// The variables, in order, then the functions that they reach, with an edge to all that each mentions.
fn dependency_graph<'db>(db: &'db dyn Db, variables: &[Item<'db>]) -> DiGraph<Item<'db>, ()> {
    let mut graph = DiGraph::new();
    let mut nodes: FxHashMap<Item<'db>, NodeIndex> =
        variables.iter().map(|&item| (item, graph.add_node(item))).collect();
    let mut done = 0;
    while let Some(&item) = graph.node_weight(NodeIndex::new(done)) {
        // The library is initialised before the program, and cannot mention it.
        let is_in_library = library::owns(&item.file(db).package(db));
        let mentioned =
            references(db, item).iter().filter(|name| library::owns(&name.qualified()) == is_in_library);
        for used in mentioned.filter_map(|&name| find(db, item.project(db), name)) {
            if nodes.contains_key(&used) || header(db, used).global.is_none() {
                let target = *nodes.entry(used).or_insert_with(|| graph.add_node(used));
                graph.add_edge(NodeIndex::new(done), target, ());
            }
        }
        done += 1;
    }
    graph
}

/// The functions and globals that an item's code mentions.
#[salsa::tracked]
pub(crate) fn references<'db>(db: &'db dyn Db, item: Item<'db>) -> FxHashSet<DefName> {
    let name = |resolution: &Resolution| match resolution {
        Resolution::Function(name, _) | Resolution::Global(name) => Some(*name),
        _ => None,
    };
    infer(db, item).resolutions.values().filter_map(name).collect()
}
