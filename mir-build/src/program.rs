//! The whole program: every instance that it needs, and what joins them.
//!
//! Each instance is lowered by a query of its own, on all threads. Only the table of relocations knows
//! where items are in their files, so moving an item redoes nothing else.

use front_grammar::LineIndex;
use front_hir::{Database, Db, Item, Project, SourceFile, header, items};
use front_mir::passes::NoCallees;
use front_mir::verify::verify_program;
use front_mir::{Module, Settings, Symbol, passes};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::entry::{Entry, handles};
use crate::frame::output::{LateBound, Lowered, property_symbol};
use crate::instance::{Instance, Subject, mir};

pub struct Program<'db> {
    pub db: &'db Database,
    pub settings: Settings,
    pub instances: Vec<Instance<'db>>,
    pub entry: Module,
    /// The helpers that every unit gets.
    pub support: Module,
    pub project: Project,
    /// What each of the instances has been lowered to.
    lowered: Vec<&'db Lowered>,
    lines: FxHashMap<SourceFile, FileLines>,
    late_bound: LateBound,
}

struct FileLines {
    index: LineIndex,
    /// The number of the file's first line, when lines are counted through all files.
    first: u32,
}

impl<'db> Program<'db> {
    /// Lowers a program that has no errors. Each of its functions that is not generic is included, used
    /// or not, and of the library whatever those reach.
    pub fn new(db: &'db Database, project: Project, settings: Settings) -> Program<'db> {
        let instances = reached_instances(db, project, settings);
        let lines = number_lines(db, project);
        let mut late_bound = LateBound::default();
        let lowered: Vec<&Lowered> = instances.iter().map(|&instance| mir(db, instance)).collect();
        for each in &lowered {
            late_bound.add(&each.late_bound);
        }
        let files = project.files(db).iter().map(|file| (*file, lines[file].first)).collect();
        let (mut entry, mut support) =
            Entry { db, project, files, instances: &instances, lowered: &lowered, late_bound: &late_bound }
                .modules();
        // A panic that nothing catches ends the program before it has unwound to the entry.
        let options = passes::Options::new(settings, false);
        passes::run(&mut entry, options, &mut NoCallees);
        passes::run(&mut support, options, &mut NoCallees);

        let program =
            Program { db, settings, instances, entry, support, project, lowered, lines, late_bound };
        if cfg!(debug_assertions)
            && let Err(fault) = verify_program(&program.modules())
        {
            panic!("the modules of the program disagree: {fault}");
        }
        program
    }

    fn modules(&self) -> Vec<&Module> {
        let of_instances = self.lowered.iter().map(|lowered| &lowered.module);
        of_instances.chain([&self.entry, &self.support]).collect()
    }

    pub fn mir_text(&self) -> String {
        self.db.par_map(&self.instances, |db, &instance| instance.module(db).to_string()).concat()
            + &self.entry.to_string()
            + &self.support.to_string()
    }

    /// The path of each file, and the number of its first line.
    pub fn files(&self) -> impl Iterator<Item = (&'db str, u32)> {
        self.project.files(self.db).iter().map(|file| (file.path(self.db), self.lines[file].first))
    }

    /// The offset at which each line of a file starts, and the number of the first.
    pub fn lines_of(&self, file: SourceFile) -> (&[u32], u32) {
        (self.lines[&file].index.starts(), self.lines[&file].first)
    }

    /// The one table that depends on where each item stands in the program.
    pub fn relocations(&self) -> Vec<(Symbol, u32)> {
        let db = self.db;
        let first_handles: FxHashMap<Item<'db>, u32> = handles(db, self.project).iter().copied().collect();
        let mut relocations = Vec::new();
        for (name, number) in self.late_bound.numbered_properties() {
            relocations.push((property_symbol(name), number));
        }
        for (instance, lowered) in self.instances.iter().zip(&self.lowered) {
            let Some(item) = instance.item(db) else { continue };
            if let Some(symbol) = lowered.first_line {
                let lines = &self.lines[&item.file(db)];
                relocations.push((symbol, lines.first + lines.index.line(item.offset(db))));
            }
            if let Some(symbol) = lowered.first_handle {
                relocations.push((symbol, first_handles[&item]));
            }
        }
        // The instances of a generic function share their lines.
        let mut seen = FxHashSet::default();
        relocations.retain(|&(symbol, _)| seen.insert(symbol));
        relocations
    }
}

/// The roots, then what they need, then what that needs, and so on. `check` has made sure that this ends.
fn reached_instances(db: &Database, project: Project, settings: Settings) -> Vec<Instance<'_>> {
    let mut instances = roots(db, project, settings).to_vec();
    let mut known = FxHashSet::default();
    let mut done = 0;
    while done < instances.len() {
        let needed = db.par_map(&instances[done..], |db, &instance| mir(db, instance).dependencies.clone());
        done = instances.len();
        for dependency in needed.into_iter().flatten() {
            if !known.insert(dependency.clone()) {
                continue;
            }
            instances.push(Instance::needed(db, project, dependency, settings));
        }
    }
    instances
}

fn number_lines(db: &dyn Db, project: Project) -> FxHashMap<SourceFile, FileLines> {
    let mut lines = FxHashMap::default();
    let mut first = 1;
    for &file in project.files(db) {
        let index = LineIndex::new(file.text(db));
        let count = index.line(u32::MAX) + 1;
        lines.insert(file, FileLines { index, first });
        first += count;
    }
    lines
}

/// The items that are compiled whether or not anything uses them.
#[salsa::tracked(returns(deref))]
fn roots<'db>(db: &'db dyn Db, project: Project, settings: Settings) -> Vec<Instance<'db>> {
    let mut roots = Vec::new();
    for &item in items(db, project) {
        let header = header(db, item);
        if header.has_code() && header.type_params == 0 {
            roots.push(Instance::new(db, Subject::Item(item, Box::default()), settings));
        }
    }
    roots
}
