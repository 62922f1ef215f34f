//! The whole program: every instance that it needs, printed and put together.
//!
//! Each instance is lowered and printed by a query of its own, on all threads. Only the joining
//! knows where items are in the file, so moving an item redoes nothing else.

use std::collections::BTreeSet;

use front_grammar::LineIndex;
use front_hir::ty::{MAX_TYPE_SIZE, Ty};
use front_hir::{Database, Db, DefName, Located, Problem, Project, SourceFile, find, header, items};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::lowering::{DynamicUses, Instance, entry_module, handles, mir, support_module};
use crate::mir::{Module, Symbol};
use crate::runtime::Part;
use crate::unit::{Printed, Unit};
use crate::{Backend, backend};

/// How many times generic functions may in turn call for new instances.
const LONGEST_INSTANCE_CHAIN: usize = 500;
/// How many instances one generic function may have.
const MOST_INSTANCES: usize = 5_000;

pub struct Program<'db> {
    db: &'db Database,
    project: Project,
    instances: Vec<Instance<'db>>,
    /// For each file, its lines, and the number of its first when lines are counted through all files.
    lines: FxHashMap<SourceFile, (LineIndex, u32)>,
    dynamic: DynamicUses,
    /// The helpers that every unit gets.
    support: Module,
    entry: Module,
}

impl<'db> Program<'db> {
    /// Lowers a program that has no errors. Every function that is not generic is included, used or not.
    pub fn new(db: &'db Database, project: Project) -> Result<Program<'db>, Box<Located>> {
        let mut instances = roots(db, project).to_vec();
        let mut known = FxHashSet::default();
        let mut counts: FxHashMap<DefName, usize> = FxHashMap::default();
        let mut done = 0;
        for depth in 0.. {
            let callees =
                db.par_map(&instances[done..], |db, &instance| mir(db, instance).generic_callees.clone());
            done = instances.len();
            for (name, type_args) in
                callees.into_iter().flatten().filter(|callee| known.insert(callee.clone()))
            {
                let Some(item) = find(db, project, name) else { continue };
                let count = counts.entry(name).or_default();
                *count += 1;
                if depth > LONGEST_INSTANCE_CHAIN || *count > MOST_INSTANCES || is_too_large(&type_args) {
                    return Err(Box::new(item.blame(db, Problem::EndlessInstantiation(name))));
                }
                instances.push(Instance::new(db, item, type_args));
            }
            if done == instances.len() {
                break;
            }
        }
        let lines = number_lines(db, project);
        let (mut dynamic, mut support) = (DynamicUses::default(), Module::default());
        if project.rules(db).is_dynamic() {
            instances.iter().for_each(|&instance| dynamic.add(&mir(db, instance).dynamic));
            support = support_module();
        }
        let entry =
            entry_module(db, project, project.files(db).iter().map(|file| (*file, lines[file].1)), &dynamic);
        Ok(Program { db, project, instances, lines, dynamic, support, entry })
    }

    pub fn mir_text(&self) -> String {
        self.db.par_map(&self.instances, |db, &instance| mir(db, instance).module.to_string()).concat()
            + &self.entry.to_string()
            + &self.support.to_string()
    }

    pub fn emit(&self, backend: &'static dyn Backend) -> Emitted<'db> {
        let (db, target) = (self.db, backend.name());
        db.par_map(&self.instances, |db, &instance| _ = print(db, instance, target));
        let modules = self.instances.iter().map(|&instance| print(db, instance, target)).collect();
        Emitted {
            backend,
            modules,
            support: Printed::new(&self.support, backend),
            entry: Printed::new(&self.entry, backend),
            bases: self.bases(),
        }
    }

    /// The one table that depends on where each item stands in the program.
    fn bases(&self) -> Vec<(Symbol, u32)> {
        let db = self.db;
        let first_handles: FxHashMap<_, _> = handles(db, self.project).iter().copied().collect();
        let (mut bases, mut seen) = (Vec::from_iter(self.dynamic.bases()), FxHashSet::default());
        for &instance in &self.instances {
            let (item, lowered) = (instance.item(db), mir(db, instance));
            let (lines, first_line) = &self.lines[&item.file(db)];
            bases.extend(lowered.first_line.map(|symbol| (symbol, first_line + lines.line(item.offset(db)))));
            bases.extend(lowered.first_handle.zip(first_handles.get(&item).copied()));
        }
        // The instances of a generic function share their lines.
        bases.retain(|&(symbol, _)| seen.insert(symbol));
        bases
    }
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

fn is_too_large(type_args: &[Ty]) -> bool {
    type_args.iter().any(|ty| ty.size() > MAX_TYPE_SIZE)
}

#[salsa::tracked(returns(deref))]
fn roots<'db>(db: &'db dyn Db, project: Project) -> Vec<Instance<'db>> {
    let is_root =
        |&item: &_| matches!(header(db, item), header if header.has_body && header.type_params == 0);
    items(db, project)
        .iter()
        .copied()
        .filter(is_root)
        .map(|item| Instance::new(db, item, Box::default()))
        .collect()
}

#[salsa::tracked]
fn print<'db>(db: &'db dyn Db, instance: Instance<'db>, target: &'static str) -> Printed {
    backend(target).map(|backend| Printed::new(&mir(db, instance).module, backend)).unwrap_or_default()
}

/// A program whose functions have been printed by one back end.
pub struct Emitted<'db> {
    backend: &'static dyn Backend,
    modules: Vec<&'db Printed>,
    support: Printed,
    entry: Printed,
    bases: Vec<(Symbol, u32)>,
}

impl Emitted<'_> {
    /// The program as one file.
    pub fn standalone(&self) -> String {
        self.backend.standalone(&self.whole())
    }

    /// The program as units to be compiled apart and linked.
    ///
    /// A small program is one unit, so that everything can be inlined. In a large one, whether a
    /// unit ends after a function depends on that function's name alone, so an edit changes one
    /// unit. Line numbers, which any edit may shift, have a unit of their own.
    pub fn units(&self) -> Vec<Unit<'_>> {
        const LARGEST_SINGLE_UNIT: usize = 8_000;
        if self.modules.iter().map(|module| module.weight).sum::<usize>() <= LARGEST_SINGLE_UNIT {
            return vec![self.whole()];
        }
        let parts = self.modules.split_inclusive(|module| module.ends_unit());
        let parts = parts.map(|modules| Unit::new([modules, &[&self.support]].concat(), &[], false));
        parts.chain([Unit::new(vec![&self.entry], &self.bases, false)]).collect()
    }

    pub fn runtime_parts(&self) -> BTreeSet<Part> {
        Part::closure(
            self.modules.iter().chain([&&self.entry]).flat_map(|module| module.uses.runtime_parts()),
        )
    }

    fn whole(&self) -> Unit<'_> {
        Unit::new(
            self.modules.iter().copied().chain([&self.entry, &self.support]).collect(),
            &self.bases,
            true,
        )
    }
}
