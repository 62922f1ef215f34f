//! The function that the runtime calls. It describes the program to the runtime, then starts it.

use front_hir::go::is_in_library;
use front_hir::{
    Db, Item, Project, SourceFile, def_name, header, infer, initialisation_order, items, lower, startup,
};
use internment::Intern;

use super::global::{initialiser, procedure};
use super::layout::Layouts;
use super::{DynamicUses, Instance, Subject, mangle, mir};
use crate::mir::{Builder, Module, Origin, Prototype, Terminator, Value};
use crate::runtime;

/// Lines are numbered through all the files in turn. `files` has the number of each one's first.
pub(crate) fn entry_module(
    db: &dyn Db,
    project: Project,
    files: impl Iterator<Item = (SourceFile, u32)>,
    instances: &[Instance<'_>],
    dynamic: &DynamicUses,
) -> Module {
    let mut builder = Builder::new(procedure("front_main".into(), Origin::Entry));
    builder.call(runtime::set_trap_status(), [Value::count(project.rules(db).trap_status.into())]);
    for (file, first_line) in files {
        builder.call(runtime::add_source(), [Value::text(file.path(db)), Value::count(first_line as usize)]);
    }
    let strings: Vec<&[u8]> = handles(db, project)
        .iter()
        .flat_map(|&(item, _)| &lower(db, item).body.handles)
        .map(Box::as_ref)
        .collect();
    let mut globals = Vec::new();
    if project.rules(db).is_dynamic() {
        globals = dynamic.start(&mut builder, &strings);
    } else {
        strings.into_iter().for_each(|text| {
            _ = builder.call(runtime::add_handle(), [Value::Bytes(text.into()), Value::count(text.len())])
        });
    }
    let library = if project.rules(db).is_elaborated() {
        prepare_globals(db, &mut builder, instances)
    } else {
        Vec::new()
    };
    for step in library.iter().chain(&startup(db, project).steps).filter_map(|&item| step(db, item)) {
        builder.call(step, []);
    }
    builder.terminate(Terminator::Return(Vec::new()));
    Module { globals, data: Vec::new(), functions: vec![builder.finish()] }
}

/// Tells the collector of the globals, and gives those of the library in the order of their initialisation.
fn prepare_globals<'db>(
    db: &'db dyn Db,
    builder: &mut Builder,
    instances: &[Instance<'db>],
) -> Vec<Item<'db>> {
    let mut library = Vec::new();
    for &instance in instances {
        match mir(db, instance).root.clone() {
            Some((address @ Value::Address(_), _)) => _ = builder.call(runtime::add_root(), [address]),
            Some((address, size)) => _ = builder.call(runtime::add_roots(), [address, Value::long(size)]),
            None => {}
        }
        if let &Subject::Item(item, _) = instance.subject(db)
            && is_in_library(&item.file(db).package(db))
        {
            library.extend(header(db, item).global.map(|_| item));
        }
    }
    initialisation_order(db, &library)
}

/// Each item that has string handles, with the first of them. They count up in source order.
#[salsa::tracked(returns(deref))]
pub(crate) fn handles<'db>(db: &'db dyn Db, project: Project) -> Vec<(Item<'db>, u32)> {
    let mut next = 0;
    let number = |&item: &Item<'db>| {
        let count = lower(db, item).body.handles.len() as u32;
        next += count;
        (count > 0).then_some((item, next - count))
    };
    items(db, project).iter().filter_map(number).collect()
}

fn step(db: &dyn Db, item: Item<'_>) -> Option<Intern<Prototype>> {
    let name = def_name(db, item)?;
    if header(db, item).global.is_some() {
        return Some(initialiser(name));
    }
    let (_, result) = infer(db, item).own_type.as_function()?;
    Some(Layouts::new(db, item.project(db)).prototype(mangle::item("fn", name, &[]), &[], &[], result))
}
