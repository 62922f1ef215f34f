//! The function that the runtime calls. It describes the program to the runtime, then starts it.

use front_hir::{Db, Item, Project, SourceFile, def_name, header, infer, items, lower, startup};
use internment::Intern;

use super::global::{initialiser, procedure};
use super::layout::Layouts;
use super::{DynamicUses, mangle};
use crate::mir::{Builder, Module, Origin, Prototype, Terminator, Type, Value};
use crate::runtime;

/// Lines are numbered through all the files in turn. `files` has the number of each one's first.
pub(crate) fn entry_module(
    db: &dyn Db,
    project: Project,
    files: impl Iterator<Item = (SourceFile, u32)>,
    dynamic: &DynamicUses,
) -> Module {
    let mut builder = Builder::new(procedure("front_main".into(), Origin::Entry));
    let int = |number: usize| Value::int(Type::I32, number as i128);
    builder.call(runtime::set_trap_status(), [int(project.rules(db).trap_status.into())]);
    for (file, first_line) in files {
        builder.call(runtime::add_source(), [Value::text(file.path(db)), int(first_line as usize)]);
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
            _ = builder.call(runtime::add_handle(), [Value::Bytes(text.into()), int(text.len())])
        });
    }
    for step in startup(db, project).steps.iter().filter_map(|&item| step(db, item)) {
        builder.call(step, []);
    }
    builder.terminate(Terminator::Return(Vec::new()));
    Module { globals, functions: vec![builder.finish()] }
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
    let results = Layouts::new(db, item.project(db)).types(result).collect();
    Some(Intern::new(Prototype {
        symbol: mangle::item("fn", name, &[]),
        params: Vec::new(),
        results,
        origin: Origin::Program,
    }))
}
