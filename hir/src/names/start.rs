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
    if let Some(entry_point) = rules.entry_point
        && let Some(main) = find(db, project, DefName::Value(entry_point.name.into()))
        && is_entry_point(db, main)
    {
        startup.steps.push(main);
    }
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
    let may_have_result = item.rules(db).entry_point.is_some_and(|entry_point| entry_point.may_have_result);
    header(db, item).type_params == 0 && (may_have_result || matches!(result, Ty::Unit | Ty::Error))
}

/// A topological sort, which again and again takes the earliest variable whose dependencies are done.
///
/// It sorts the strongly connected components of the graph, so functions that call each other count as
/// one step. A step with no variable is taken as soon as it can be.
fn order_by_dependencies<'db>(db: &'db dyn Db, variables: &[Item<'db>], startup: &mut Startup<'db>) {
    let graph = dependency_graph(db, variables);
    let components = condensation(graph.map(|node, _| node.index(), |_, _| ()), false);
    // The variables are the first nodes of the graph, so a node's number is also a place in `variables`.
    let first_variable = |component: NodeIndex| {
        components[component].iter().copied().filter(|&node| node < variables.len()).min()
    };
    let neighbours = |component, direction| {
        components.neighbors_directed(component, direction).filter(move |&other| other != component)
    };

    let mut unmet_dependencies = Vec::new();
    let mut ready = BinaryHeap::new();
    for component in components.node_indices() {
        if components.contains_edge(component, component)
            && let Some(first) = first_variable(component)
        {
            startup.cycles.push(variables[first]);
        }
        let dependencies = neighbours(component, Outgoing).count();
        unmet_dependencies.push(dependencies);
        if dependencies == 0 {
            ready.push(Reverse((first_variable(component), component)));
        }
    }
    while let Some(Reverse((variable, done))) = ready.pop() {
        if let Some(variable) = variable {
            startup.steps.push(variables[variable]);
        }
        for waiting in neighbours(done, Incoming) {
            unmet_dependencies[waiting.index()] -= 1;
            if unmet_dependencies[waiting.index()] == 0 {
                ready.push(Reverse((first_variable(waiting), waiting)));
            }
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
        for &name in references(db, item) {
            if library::owns(&name.qualified()) != is_in_library {
                continue;
            }
            let used = referenced_item(db, item.project(db), name);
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

/// The item that checked code refers to by this name.
pub(crate) fn referenced_item(db: &dyn Db, project: Project, name: DefName) -> Item<'_> {
    let Some(item) = find(db, project, name) else {
        unreachable!("`{name}` is referred to, but not declared")
    };
    item
}
