//! The direction of imports, between the crates and between the modules of each.
//!
//! To add a crate, or a module to a folder that has an order below, give it a place in the table.

#![allow(clippy::unwrap_used)]

#[path = "support/imports.rs"]
mod imports;

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::process::Command;

use expect_test::expect;
use imports::{Crate, Import, Path};
use serde_json::Value;

const REPOSITORY: &str = env!("CARGO_MANIFEST_DIR");

/// Each crate, and all those that it may depend on, directly or not.
const CRATES: &[(&str, &[&str])] = &[
    ("grammar", &[]),
    ("syntax", &["grammar"]),
    ("runtime", &[]),
    ("hir", &["grammar", "syntax", "runtime"]),
    ("mir", &["runtime"]),
    ("mir-build", &["grammar", "syntax", "runtime", "hir", "mir"]),
    ("backends", &["runtime", "mir"]),
    ("jit", &["runtime", "mir", "backends"]),
    ("emit", &["grammar", "syntax", "runtime", "hir", "mir", "mir-build", "backends", "jit"]),
    ("generator", &[]),
    (
        "front",
        &["grammar", "syntax", "runtime", "hir", "mir", "mir-build", "backends", "jit", "emit", "generator"],
    ),
];

/// The order of the modules in one folder. A module imports only from those to the left of a `<` before it, so
/// those with only a space between them never meet. Those joined by `+` may import each other.
struct Order {
    /// The crate's root file.
    root: &'static str,
    folder: &'static [&'static str],
    layers: &'static str,
}

const ORDERS: &[Order] = &[
    Order {
        root: "hir/src/lib.rs",
        folder: &[],
        layers: "model < db < queries < names < typing < languages < habits messages < check pretty < ide",
    },
    Order { root: "hir/src/lib.rs", folder: &["typing"], layers: "instances lowering < inferred dynamic go" },
    Order {
        root: "hir/src/lib.rs",
        folder: &["typing", "go"],
        layers: "parts constants < declared outline < types < scopes builder < jumps < open_function recorder \
                 < checker < names < expressions < statements < declarations occurrences instances < typing",
    },
    Order {
        root: "mir/src/lib.rs",
        folder: &[],
        layers: "ir < services settings analysis < verify < passes < tiers",
    },
    Order {
        root: "mir-build/src/lib.rs",
        folder: &[],
        layers: "frame < inferred dynamic go < instance < entry < program",
    },
    Order {
        root: "backends/src/lib.rs",
        folder: &[],
        layers: "debug < interface+unit+emitted < c llvm cranelift dot < registry",
    },
    Order {
        root: "jit/src/lib.rs",
        folder: &[],
        layers: "host code_map < program code < linker trace < engine < run",
    },
    Order {
        root: "src/main.rs",
        folder: &[],
        layers: "process < command_line < files report < native in_process < driver < watch lsp",
    },
];

type Graph<Node> = BTreeMap<Node, BTreeSet<Node>>;

#[test]
fn each_crate_depends_only_on_those_that_it_may() {
    assert_no_faults(&dependency_faults(&workspace_dependencies(), CRATES));
}

#[test]
fn each_module_imports_only_from_the_layers_below_it() {
    let mut faults = Vec::new();
    for order in ORDERS {
        faults.extend(located(order.root, order_faults(&read_crate(order.root), order)));
    }
    assert_no_faults(&faults);
}

#[test]
fn no_circle_of_imports_spans_two_folders() {
    assert_every_crate_passes(circle_faults);
}

#[test]
fn no_module_imports_through_the_root_of_its_crate() {
    assert_every_crate_passes(root_faults);
}

fn assert_every_crate_passes(check: fn(&Crate) -> Vec<String>) {
    let mut roots = vec!["src/main.rs".to_owned()];
    for &(name, _) in CRATES {
        roots.push(if name == "front" { "src/lib.rs".to_owned() } else { format!("{name}/src/lib.rs") });
    }
    let faults: Vec<String> = roots.iter().flat_map(|root| located(root, check(&read_crate(root)))).collect();
    assert_no_faults(&faults);
}

fn assert_no_faults(faults: &[String]) {
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

fn located(root: &str, faults: Vec<String>) -> Vec<String> {
    faults.iter().map(|fault| format!("under {root}: {fault}")).collect()
}

fn read_crate(root: &str) -> Crate {
    let (folder, root) = root.rsplit_once('/').unwrap();
    Crate::read(root, &|file| std::fs::read_to_string(format!("{REPOSITORY}/{folder}/{file}")).unwrap())
}

/// What each crate of the workspace asks of the others: to run, to be built or to be tested.
fn workspace_dependencies() -> Graph<String> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["metadata", "--format-version=1", "--no-deps", "--offline"]).current_dir(REPOSITORY);
    let output = cargo.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let metadata: Value = serde_json::from_slice(&output.stdout).unwrap();
    let name_of = |package: &Value| package["name"].as_str().unwrap().replace("front-", "");
    let mut graph = Graph::new();
    for package in metadata["packages"].as_array().unwrap() {
        let dependencies = package["dependencies"].as_array().unwrap();
        let our_own = dependencies.iter().filter(|dependency| dependency["path"].is_string());
        graph.insert(name_of(package), our_own.map(name_of).collect());
    }
    assert!(graph["syntax"].contains("grammar"), "cargo's answer was not understood: {graph:?}");
    graph
}

fn dependency_faults(graph: &Graph<String>, crates: &[(&str, &[&str])]) -> Vec<String> {
    let mut faults = Vec::new();
    for name in graph.keys() {
        let Some((_, allowed)) = crates.iter().find(|(each, _)| each == name) else {
            faults.push(format!("the crate {name} is not in the table"));
            continue;
        };
        for other in graph.keys().filter(|&other| other != name && !allowed.contains(&other.as_str())) {
            if let Some(route) = shortest_route(graph, name, other) {
                faults.push(format!("{name} may not depend on {other}: {}", route.join(" -> ")));
            }
        }
    }
    faults
}

fn order_faults(krate: &Crate, order: &Order) -> Vec<String> {
    let folder: Path = order.folder.iter().map(|&name| name.to_owned()).collect();
    let mut places = BTreeMap::new();
    for (height, layer) in order.layers.split('<').enumerate() {
        for group in layer.split_whitespace() {
            places.extend(group.split('+').map(|name| (name, (height, group))));
        }
    }
    let children = krate.children(&folder).filter(|&child| !krate.facades.contains(child));
    let present: BTreeSet<&str> = children.map(|child| child[folder.len()].as_str()).collect();
    if !present.iter().eq(places.keys()) {
        return vec![format!("the order is `{}`, but the modules are {present:?}", order.layers)];
    }
    let mut faults = Vec::new();
    for Import { from, to } in &krate.imports {
        if let (Some(importer), Some(imported)) = (branch(&folder, from), branch(&folder, to))
            && let Some(&(own_height, own_group)) = places.get(importer)
            && let Some(&(height, group)) = places.get(imported)
            && group != own_group
            && height >= own_height
        {
            faults.push(format!(
                "{} imports {}, but {imported} is not below {importer}",
                shown(from),
                shown(to)
            ));
        }
    }
    faults
}

fn root_faults(krate: &Crate) -> Vec<String> {
    let through_root =
        krate.imports.iter().filter(|import| import.to.is_empty() || krate.facades.contains(&import.to));
    through_root.map(|import| format!("{} imports through the root", shown(&import.from))).collect()
}

/// A circle may run from file to file. Or it may show only when each folder is taken as a whole: one file of
/// `a/` imports from `b/`, and one of `b/` from another of `a/`.
fn circle_faults(krate: &Crate) -> Vec<String> {
    let (mut files, mut wholes) = (Graph::new(), Graph::new());
    for Import { from, to } in &krate.imports {
        files.entry(&from[..]).or_default().insert(&to[..]);
        // The two children of the nearest folder that holds both ends.
        if let Some(depth) = from.iter().zip(to).position(|(left, right)| left != right) {
            wholes.entry(&from[..=depth]).or_default().insert(&to[..=depth]);
        }
    }
    let mut circles = BTreeMap::new();
    for graph in [&files, &wholes] {
        for (from, targets) in graph {
            for to in targets.iter().filter(|to| krate.folder_of(to) != krate.folder_of(from)) {
                if let Some(back) = shortest_route(graph, to, from) {
                    let route: Vec<String> =
                        [from].into_iter().chain(&back).map(|each| shown(each)).collect();
                    // A circle is named once, wherever it was entered.
                    circles.entry(BTreeSet::from_iter(back)).or_insert(route.join(" -> "));
                }
            }
        }
    }
    circles.values().map(|route| format!("a circle: {route}")).collect()
}

/// The child of `folder` that is `module`, or holds it.
fn branch<'a>(folder: &[String], module: &'a [String]) -> Option<&'a str> {
    Some(module.strip_prefix(folder)?.first()?)
}

fn shown(module: &[String]) -> String {
    if module.is_empty() { "crate".to_owned() } else { module.join("::") }
}

/// Found breadth first. It includes both ends.
fn shortest_route<Node: Ord + Clone>(graph: &Graph<Node>, start: &Node, goal: &Node) -> Option<Vec<Node>> {
    let mut seen = BTreeSet::from([start]);
    let mut pending = VecDeque::from([(start, vec![start.clone()])]);
    while let Some((node, route)) = pending.pop_front() {
        if node == goal {
            return Some(route);
        }
        for next in graph.get(node).into_iter().flatten() {
            if seen.insert(next) {
                pending.push_back((next, [&route[..], std::slice::from_ref(next)].concat()));
            }
        }
    }
    None
}

// The rest shows that the checks reject what they should.

/// All the faults of a small crate that has none, once `code` has been added to some of its files.
fn faults_with(additions: &[(&str, &str)]) -> String {
    let files = BTreeMap::from([
        ("lib.rs", "mod low; mod left; mod right; pub use low::Name;"),
        ("low.rs", "pub struct Name;"),
        ("new.rs", ""),
        ("left.rs", "mod one; mod two; use crate::low::Name;"),
        ("left/one.rs", "mod a; mod b;"),
        ("left/one/a.rs", "use super::b::B;"),
        ("left/one/b.rs", "use super::a::A;"),
        ("left/two.rs", "mod c; mod d;"),
        ("left/two/c.rs", "use crate::left::one::a::A;"),
        ("left/two/d.rs", ""),
        ("right.rs", "fn f() -> super::low::Name {}"),
    ]);
    let krate = Crate::read("lib.rs", &|file| {
        let added = additions.iter().filter(|(name, _)| *name == file).map(|&(_, code)| code);
        [files[file]].into_iter().chain(added).collect()
    });
    let order = Order { root: "lib.rs", folder: &[], layers: "low < left right" };
    [order_faults(&krate, &order), root_faults(&krate), circle_faults(&krate)].concat().join("\n")
}

#[test]
fn an_import_is_seen_however_it_is_written() {
    for code in [
        "use crate::right::Thing;",
        "use crate::{low::Name, right::{self as other}};",
        "use super::super::super::right::*;",
        "fn f() { use crate::right::Thing; }",
        "fn f() { crate::right::f() }",
        "fn f(_: Vec<super::super::super::right::Thing>) {}",
        "impl crate::right::Trait for D {}",
        "fn f() { assert!(g([crate::right::f()])) }",
        "macro_rules! m { () => { $crate::right::f() } }",
        "#[salsa::tracked(cycle_result = crate::right::f)] fn f() {}",
    ] {
        let fault = "left::two::d imports right, but right is not below left";
        assert_eq!(faults_with(&[("left/two/d.rs", code)]), fault, "{code}");
    }
}

#[test]
fn what_is_no_import_is_let_be() {
    for code in [
        "/// See [`crate::right`].\nconst TEXT: &str = \"crate::right::f\";",
        "pub(in crate::left) fn f(right: u8) -> u8 { other::right::f(right) }",
        "#[cfg(test)] mod tests { use crate::right::Thing; }",
    ] {
        assert_eq!(faults_with(&[("low.rs", code)]), "", "{code}");
    }
}

#[test]
fn wrong_imports_are_rejected() {
    expect!["low imports right, but right is not below low"]
        .assert_eq(&faults_with(&[("low.rs", "use crate::right::Thing;")]));
    expect!["right imports through the root"].assert_eq(&faults_with(&[
        ("lib.rs", "pub mod all { pub use crate::low::Name; }"),
        ("right.rs", "use crate::all::Name;"),
    ]));
    expect!["right imports through the root"].assert_eq(&faults_with(&[("right.rs", "use crate::Name;")]));
    expect![[r#"the order is `low < left right`, but the modules are {"left", "low", "new", "right"}"#]]
        .assert_eq(&faults_with(&[("lib.rs", "mod new;")]));
}

#[test]
fn circles_are_rejected_at_any_depth() {
    // No file is in a circle here, but the folders are.
    expect!["a circle: left::one -> left::two -> left::one"]
        .assert_eq(&faults_with(&[("left/one/b.rs", "use crate::left::two::d::D;")]));
    // This one runs through the file that heads the outer folder, which reaches `c` by another name.
    expect!["a circle: left -> left::two::c -> left"].assert_eq(&faults_with(&[
        ("left.rs", "use two as other; fn f() -> other::c::C {}"),
        ("left/two/c.rs", "use crate::left::Shared;"),
    ]));
}

#[test]
fn a_dependency_is_rejected_even_if_it_is_not_direct() {
    let needs =
        |name: &str, others: &[&str]| (name.to_owned(), others.iter().map(|&each| each.to_owned()).collect());
    let graph = Graph::from([
        needs("hir", &[]),
        needs("mir", &["hir"]),
        needs("backends", &["mir"]),
        needs("new", &[]),
    ]);
    expect![[r#"
        backends may not depend on hir: backends -> mir -> hir
        mir may not depend on hir: mir -> hir
        the crate new is not in the table"#]]
    .assert_eq(&dependency_faults(&graph, CRATES).join("\n"));
}
