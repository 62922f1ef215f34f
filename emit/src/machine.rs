//! A program as machine code, to be run in this process. Each instance is compiled by a query of its own.

use std::borrow::Cow;

use front_backends::cranelift::MachineCode;
use front_hir::{Db, Trace, working_on};
use front_jit::{Location, Piece, SourceFile, TraceForm, first_code};
use front_mir_build::{Instance, Program, Role};

/// What is compiled ahead of the run, on all threads. The rest waits until it is called.
#[derive(Clone, Copy, PartialEq)]
pub enum Ahead {
    /// What the user has written. Of the library, most that a program can reach is never called.
    OwnCode,
    /// For a database that will serve many runs.
    Everything,
}

pub fn compile<'db>(program: Program<'db>, ahead: Ahead) -> front_jit::Program<'db> {
    let db = program.db;
    let is_own = |instance: Instance<'_>| matches!(instance.role(db), Role::Own);
    let mut wanted = program.instances.clone();
    wanted.retain(|&instance| ahead == Ahead::Everything || is_own(instance));
    // All threads fill the cache, from which the loop below reads.
    db.par_map(&wanted, |db, &instance| _ = machine_code(db, instance));

    let files = program.project.files(db);
    let mut pieces = Vec::with_capacity(program.instances.len());
    for &instance in &program.instances {
        let mut piece = Piece { module: Cow::Borrowed(instance.module(db)), code: None, location: None };
        if ahead == Ahead::Everything || is_own(instance) {
            piece.code = Some(machine_code(db, instance));
        }
        if let (true, Some(item)) = (is_own(instance), instance.item(db)) {
            let Some(file) = files.iter().position(|&file| file == item.file(db)) else {
                unreachable!("an item of the program is in none of its files")
            };
            piece.location = Some(Location { file, offset: item.offset(db) });
        }
        pieces.push(piece);
    }

    let source_file = |&file: &front_hir::SourceFile| {
        let (line_starts, first_line) = program.lines_of(file);
        SourceFile { path: file.path(db), text: file.text(db), line_starts: line_starts.to_vec(), first_line }
    };
    let (files, relocations) = (files.iter().map(source_file).collect(), program.relocations());
    let trace_form = match program.project.rules(db).trace {
        Trace::Places(joint) => TraceForm::Places(joint),
        Trace::Book => TraceForm::Book,
    };
    for module in [program.entry, program.support] {
        pieces.push(Piece { module: Cow::Owned(module), code: None, location: None });
    }
    front_jit::Program { pieces, relocations, optimiser: program.settings.optimiser, files, trace_form }
}

#[salsa::tracked(returns(deref))]
fn machine_code<'db>(db: &'db dyn Db, instance: Instance<'db>) -> Vec<MachineCode> {
    let _guard = instance.item(db).map(|item| working_on(db, item));
    let optimiser = instance.settings(db).optimiser;
    instance.module(db).functions.iter().map(|function| first_code(function, optimiser)).collect()
}
