//! The order in which packages are initialised: of those whose imports are done, the first by path.
//!
//! The library's packages take turns too, so `m/a` comes after `m/b` if only `m/a` imports `fmt`, which
//! must wait for `unicode`. Ours is initialised before all of that, and only holds the places of Go's.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use crate::db::{Db, Project};
use crate::model::name::Name;
use crate::names::library;
use crate::names::packages::{Import, import_paths, imports, package_order};
use crate::names::scope::{header, package_files, package_items};
use crate::names::start::references;

/// Packages of Go's library, each with the one that holds it up. Its other imports make no difference.
const WAITS_FOR: [(&str, &str); 22] = [
    ("/bufio", "/strings"),
    ("/bytes", "/unicode"),
    ("/container/heap", "/sort"),
    ("/context", "/time"),
    ("/errors", "/runtime"),
    ("/flag", "/fmt"),
    ("/fmt", "/reflect"),
    ("/internal/public/runtime", "/runtime"),
    ("/io", "/sync"),
    ("/io/fs", "/time"),
    ("/io/ioutil", "/os"),
    ("/iter", "/runtime"),
    ("/log", "/fmt"),
    ("/maps", "/iter"),
    ("/math/rand", "/sync"),
    ("/math/rand/v2", "/errors"),
    ("/os", "/time"),
    ("/path", "/errors"),
    ("/path/filepath", "/os"),
    ("/reflect", "/unicode"),
    ("/slices", "/iter"),
    ("/strings", "/unicode"),
];

/// The packages of Go's library that run nothing at start-up.
const IDLE: [&str; 6] =
    ["/cmp", "/container/list", "/container/ring", "/math/bits", "/sync/atomic", "/unicode/utf8"];

#[derive(Default)]
struct Package {
    importers: Vec<Name>,
    unmet_imports: usize,
    /// Whether it, or a package that it imports, runs code at start-up. If not, it waits for no turn.
    takes_turn: bool,
}

/// The program's own packages. Any that are in a cycle of imports come last.
pub(crate) fn packages_in_turn(db: &dyn Db, project: Project) -> Vec<Name> {
    let own = &package_order(db, project).packages;
    if own.len() == 1 {
        return own.clone();
    }
    let mut graph = import_graph(db, project, own);
    let paths = import_paths(db, project);
    let turn = |name: Name, package: &Package| {
        (package.takes_turn, sort_key(paths.get(&name).unwrap_or(&name)), name)
    };
    let mut ready: BTreeSet<_> = graph
        .iter()
        .filter(|(_, package)| package.unmet_imports == 0)
        .map(|(&name, package)| turn(name, package))
        .collect();
    let mut order = Vec::new();
    while let Some((took_turn, _, done)) = ready.pop_first() {
        if !library::owns(&done) {
            order.push(done);
        }
        for name in graph[&done].importers.clone() {
            let Some(importer) = graph.get_mut(&name) else {
                unreachable!("`{name}` imports, but is no package")
            };
            importer.takes_turn |= took_turn;
            importer.unmet_imports -= 1;
            if importer.unmet_imports == 0 {
                ready.insert(turn(name, importer));
            }
        }
    }
    order.extend(own.iter().filter(|name| graph[name].unmet_imports > 0));
    order
}

/// Go's linker sorts symbols and not paths. In a symbol the last folder has its dots escaped, and a dot follows it.
fn sort_key(path: &str) -> String {
    let path = path.trim_start_matches('/');
    let (parent, last) = path.split_at(path.rfind('/').unwrap_or(0));
    format!("{parent}{}.", last.replace('.', "%2e"))
}

fn import_graph(db: &dyn Db, project: Project, own: &[Name]) -> FxHashMap<Name, Package> {
    let mut graph: FxHashMap<Name, Package> = FxHashMap::default();
    let mut edges =
        Vec::from(WAITS_FOR.map(|(importer, imported)| (Name::from(importer), Name::from(imported))));
    for &package in own {
        graph.entry(package).or_default().takes_turn = runs_code(db, project, package);
        for file in package_files(db, project, package) {
            for &(_, import) in imports(db, project, file) {
                if let Import::Package(imported) = import {
                    edges.push((package, imported));
                }
            }
        }
    }
    for (importer, imported) in edges {
        graph.entry(importer).or_default().unmet_imports += 1;
        let package = graph.entry(imported).or_default();
        package.importers.push(importer);
        package.takes_turn |= library::owns(&imported) && !IDLE.contains(&imported.as_str());
    }
    graph
}

/// Whether the package has an `init`, or a variable whose value is more than constant data.
fn runs_code(db: &dyn Db, project: Project, package: Name) -> bool {
    package_items(db, project, package).any(|item| {
        let header = header(db, item);
        header.is_package_init || (header.global.is_some() && !references(db, item).is_empty())
    })
}
