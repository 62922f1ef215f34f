//! Where lowering meets the back ends: one of them prints every module of a program, or compiles it.
//!
//! Each instance is printed by a query of its own, so an edit prints again only what it changed. This is a
//! crate apart because the command, the library and the tests all need it, and the library exports little.
//!
//! This crate is internal to `front`, and its interface may change in any release.

mod machine;

use std::collections::BTreeMap;

use front_backends::{Backend, Emitted, Printed, SourceMap};
use front_hir::{Db, working_on};
use front_mir_build::{Instance, Program, Role};

pub use machine::{Ahead, compile};

/// The weight up to which a function of the library is worth inlining.
const LARGEST_COPIED: usize = 24;

pub fn emit<'db>(program: &Program<'db>, backend: &'static dyn Backend) -> Emitted<'db> {
    let (db, backend_name) = (program.db, backend.name());
    // All threads fill the cache, from which the loop below reads.
    db.par_map(&program.instances, |db, &instance| _ = print(db, instance, backend_name));

    let (mut own, mut derived, mut copied) = (Vec::new(), Vec::new(), Vec::new());
    // These are sorted, so that a file's text does not depend on the order in which the program reached it.
    let mut library: BTreeMap<&str, BTreeMap<_, &Printed>> = BTreeMap::new();
    for &instance in &program.instances {
        let module = print(db, instance, backend_name);
        match instance.role(db) {
            Role::Own => own.push(module),
            Role::Derived => derived.push(module),
            Role::Library { path, is_generic } => {
                if module.is_only_code() && (is_generic || module.weight <= LARGEST_COPIED) {
                    copied.push(module);
                } else {
                    library.entry(path).or_default().insert(module.main_function(), module);
                }
            }
        }
    }

    let relocations = program.relocations();
    let sources = match program.settings.source_folder {
        Some(folder) => SourceMap::new(&folder, program.files(), &relocations),
        None => SourceMap::default(),
    };
    Emitted {
        backend,
        settings: program.settings,
        own,
        derived,
        library: library.into_values().map(|file| file.into_values().collect()).collect(),
        copied,
        support: Printed::new(&program.support, backend),
        entry: Printed::new(&program.entry, backend),
        relocations,
        sources,
    }
}

#[salsa::tracked]
fn print<'db>(db: &'db dyn Db, instance: Instance<'db>, backend_name: &'static str) -> Printed {
    let _guard = instance.item(db).map(|item| working_on(db, item));
    let Some(backend) = front_backends::backend(backend_name) else {
        unreachable!("the back end `{backend_name}` is not in the registry")
    };
    Printed::new(instance.module(db), backend)
}
