//! The function that the runtime calls. It describes the program to the runtime, then starts it.

use front_hir::{
    Db, Item, Project, SourceFile, Style, ValueModel, def_name, header, infer, initialisation_order, items,
    lower, startup,
};
use front_mir::{Builder, Module, Origin, Prototype, Terminator, Value, services};
use internment::Intern;

use crate::dynamic::Dynamic;
use crate::frame::function::{initialiser, procedure};
use crate::frame::layout::Layouts;
use crate::frame::mangle;
use crate::frame::output::{LateBound, Lowered};
use crate::frame::representation::Representation;
use crate::go::Go;
use crate::inferred::Inferred;
use crate::instance::{Instance, Role};

/// All that the entry must know of the program.
pub(crate) struct Entry<'a, 'db> {
    pub db: &'db dyn Db,
    pub project: Project,
    /// Lines are numbered through all the files in turn. This has the number of each one's first.
    pub files: Vec<(SourceFile, u32)>,
    pub instances: &'a [Instance<'db>],
    /// What each of the instances has been lowered to.
    pub lowered: &'a [&'db Lowered],
    pub late_bound: &'a LateBound,
}

impl<'db> Entry<'_, 'db> {
    /// The module of the entry, and that of the helpers which every unit gets.
    pub fn modules(&self) -> (Module, Module) {
        match self.project.value_model(self.db) {
            ValueModel::Inferred => self.modules_with::<Inferred>(),
            ValueModel::Dynamic => self.modules_with::<Dynamic>(),
            ValueModel::Go => self.modules_with::<Go>(),
        }
    }

    fn modules_with<R: Representation>(&self) -> (Module, Module) {
        let (db, project) = (self.db, self.project);
        let mut builder = Builder::new(procedure("front_main".into(), Origin::Entry));
        builder.runs_once = true;
        builder.has_tail_calls = project.rules(db).style == Style::Expressions;
        builder.call(services::set_trap_status(), [Value::count(project.rules(db).trap_status.into())]);
        for &(file, first_line) in &self.files {
            let args = [Value::text(file.path(db)), Value::count(first_line as usize)];
            builder.call(services::add_source(), args);
        }
        let globals = R::start(&mut builder, &self.strings(), self.late_bound);
        self.add_roots(&mut builder);
        for &item in self.library_globals().iter().chain(&startup(db, project).steps) {
            builder.call(self.step::<R>(item), []);
        }
        builder.terminate(Terminator::Return(Vec::new()));
        let entry = Module { globals, data: Vec::new(), functions: vec![builder.finish()] };
        (entry, Module { functions: R::support().to_vec(), ..Module::default() })
    }

    /// The strings that have handles, in the order of their numbers.
    fn strings(&self) -> Vec<&'db [u8]> {
        let mut strings = Vec::new();
        for &(item, _) in handles(self.db, self.project) {
            strings.extend(lower(self.db, item).body.handles.iter().map(Box::as_ref));
        }
        strings
    }

    fn add_roots(&self, builder: &mut Builder) {
        for lowered in self.lowered {
            match lowered.root.clone() {
                Some((scalar @ Value::Address(_), _)) => builder.call(services::add_root(), [scalar]),
                Some((data, size)) => builder.call(services::add_roots(), [data, Value::long(size)]),
                None => continue,
            };
        }
    }

    /// The library's globals that the program reaches, in the order of their initialisation.
    fn library_globals(&self) -> Vec<Item<'db>> {
        let mut globals = Vec::new();
        for &instance in self.instances {
            if let Role::Library { .. } = instance.role(self.db)
                && let Some(item) = instance.item(self.db)
                && header(self.db, item).global.is_some()
            {
                globals.push(item);
            }
        }
        initialisation_order(self.db, &globals)
    }

    /// What is called for one step of the start: a global's initialiser, or a function such as `main`.
    fn step<R: Representation>(&self, item: Item<'db>) -> Intern<Prototype> {
        let Some(name) = def_name(self.db, item) else { unreachable!("a step of the start has no name") };
        if header(self.db, item).global.is_some() {
            return initialiser(name);
        }
        let mut layouts = R::Layouts::new(self.db, self.project);
        let (_, result) = layouts.signature(infer(self.db, item).own_type);
        layouts.prototype(mangle::item("fn", name, &[]), &[], &[], result)
    }
}

/// Each item that has string handles, with the first of them. They count up in source order.
#[salsa::tracked(returns(deref))]
pub(crate) fn handles<'db>(db: &'db dyn Db, project: Project) -> Vec<(Item<'db>, u32)> {
    let mut first_handles = Vec::new();
    let mut next = 0;
    for &item in items(db, project) {
        let count = lower(db, item).body.handles.len() as u32;
        if count > 0 {
            first_handles.push((item, next));
            next += count;
        }
    }
    first_handles
}
