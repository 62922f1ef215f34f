//! The whole program: every instance that it needs, printed and put together.
//!
//! Each instance is lowered and printed by a query of its own, on all threads. Only the joining
//! knows where items are in the file, so moving an item redoes nothing else.

use std::collections::BTreeMap;

use front_grammar::LineIndex;
use front_hir::go::is_in_library;
use front_hir::{Database, Db, Item, Project, SourceFile, find, header, items};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::debug::SourceMap;
use crate::lowering::{DynamicUses, Instance, Need, Subject, entry_module, handles, mir, support_module};
use crate::mir::{Module, Symbol};
use crate::unit::Printed;
use crate::{Backend, Emitted, Settings, backend, passes};

/// The weight up to which a function of the library is worth inlining.
const LARGEST_COPIED: usize = 24;

pub struct Program<'db> {
    db: &'db Database,
    project: Project,
    settings: Settings,
    instances: Vec<Instance<'db>>,
    /// For each file, its lines, and the number of its first when lines are counted through all files.
    lines: FxHashMap<SourceFile, (LineIndex, u32)>,
    dynamic: DynamicUses,
    /// The helpers that every unit gets.
    support: Module,
    entry: Module,
}

impl<'db> Program<'db> {
    /// Lowers a program that has no errors. Each of its functions that is not generic is included, used
    /// or not, and of the library whatever those reach.
    pub fn new(db: &'db Database, project: Project, settings: Settings) -> Program<'db> {
        let (instances, lines) = (reached_instances(db, project, settings), number_lines(db, project));
        let (mut dynamic, mut support) = (DynamicUses::default(), Module::default());
        if project.rules(db).is_dynamic() {
            instances.iter().for_each(|&instance| dynamic.add(&mir(db, instance).dynamic));
            support = support_module();
        }
        let files = project.files(db).iter().map(|file| (*file, lines[file].1));
        let mut entry = entry_module(db, project, files, &instances, &dynamic);
        for module in [&mut entry, &mut support] {
            passes::run(module, settings, false);
        }
        Program { db, project, settings, instances, lines, dynamic, support, entry }
    }

    pub fn mir_text(&self) -> String {
        self.db.par_map(&self.instances, |db, &instance| mir(db, instance).module.to_string()).concat()
            + &self.entry.to_string()
            + &self.support.to_string()
    }

    pub fn emit(&self, backend: &'static dyn Backend) -> Emitted<'db> {
        let (db, target) = (self.db, backend.name());
        db.par_map(&self.instances, |db, &instance| _ = print(db, instance, target));
        let (mut own, mut derived, mut copied) = (Vec::new(), Vec::new(), Vec::new());
        let mut library: BTreeMap<&str, BTreeMap<_, _>> = BTreeMap::new();
        for &instance in &self.instances {
            let module = print(db, instance, target);
            match instance.subject(db) {
                Subject::Derived(..) => derived.push(module),
                Subject::Item(item, _) if !is_in_library(&item.file(db).package(db)) => own.push(module),
                Subject::Item(_, types)
                    if module.is_only_code() && (!types.is_empty() || module.weight <= LARGEST_COPIED) =>
                {
                    copied.push(module)
                }
                Subject::Item(item, _) => {
                    library.entry(item.file(db).path(db)).or_default().insert(module.main_function(), module);
                }
            }
        }
        let library = library.into_values().map(|file| file.into_values().collect()).collect();
        let (support, entry) = (Printed::new(&self.support, backend), Printed::new(&self.entry, backend));
        let (settings, bases) = (self.settings, self.bases());
        let files = self.project.files(db).iter().map(|file| (file.path(db), self.lines[file].1));
        let sources =
            settings.source_folder.map(|folder| SourceMap::new(&folder, files, &bases)).unwrap_or_default();
        Emitted { backend, settings, own, derived, library, copied, support, entry, bases, sources }
    }

    /// The one table that depends on where each item stands in the program.
    fn bases(&self) -> Vec<(Symbol, u32)> {
        let db = self.db;
        let first_handles: FxHashMap<_, _> = handles(db, self.project).iter().copied().collect();
        let (mut bases, mut seen) = (Vec::from_iter(self.dynamic.bases()), FxHashSet::default());
        for &instance in &self.instances {
            let (&Subject::Item(item, _), lowered) = (instance.subject(db), mir(db, instance)) else {
                continue;
            };
            let line = |(lines, first_line): &(LineIndex, u32)| first_line + lines.line(item.offset(db));
            bases.extend(lowered.first_line.zip(self.lines.get(&item.file(db)).map(line)));
            bases.extend(lowered.first_handle.zip(first_handles.get(&item).copied()));
        }
        // The instances of a generic function share their lines.
        bases.retain(|&(symbol, _)| seen.insert(symbol));
        bases
    }
}

/// The roots, then what they need, then what that needs, and so on. `check` has made sure that this ends.
fn reached_instances(db: &Database, project: Project, settings: Settings) -> Vec<Instance<'_>> {
    let mut instances = roots(db, project, settings).to_vec();
    let (mut known, mut done) = (FxHashSet::default(), 0);
    while done < instances.len() {
        let needs = db.par_map(&instances[done..], |db, &instance| mir(db, instance).needs.clone());
        done = instances.len();
        for need in needs.into_iter().flatten().filter(|need| known.insert(need.clone())) {
            let subject = match need {
                Need::Derived(derived) => Subject::Derived(project, derived),
                Need::Item(name, type_args) => match find(db, project, name) {
                    Some(item) => Subject::Item(item, type_args),
                    None => unreachable!("`{name}` is used but not declared"),
                },
            };
            instances.push(Instance::new(db, subject, settings));
        }
    }
    instances
}

fn number_lines(db: &dyn Db, project: Project) -> FxHashMap<SourceFile, (LineIndex, u32)> {
    let mut next = 1;
    let number = |&file: &SourceFile| {
        let (lines, first) = (LineIndex::new(file.text(db)), next);
        next += lines.line(u32::MAX) + 1;
        (file, (lines, first))
    };
    project.files(db).iter().map(number).collect()
}

#[salsa::tracked(returns(deref))]
fn roots<'db>(db: &'db dyn Db, project: Project, settings: Settings) -> Vec<Instance<'db>> {
    let is_root =
        |&item: &Item<'db>| matches!(header(db, item), header if header.has_body && header.type_params == 0);
    let roots = items(db, project).iter().copied().filter(is_root);
    roots.map(|item| Instance::new(db, Subject::Item(item, Box::default()), settings)).collect()
}

#[salsa::tracked]
fn print<'db>(db: &'db dyn Db, instance: Instance<'db>, target: &'static str) -> Printed {
    backend(target).map(|backend| Printed::new(&mir(db, instance).module, backend)).unwrap_or_default()
}
