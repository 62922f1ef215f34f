//! Asks about a program as it would be after an edit, in a database of its own, so as to disturb no other work.

use std::sync::{Arc, Mutex, PoisonError};

use front_grammar::{Span, tokenize};
use front_hir::ide::{Completion, Document, Reference, Refusal};
use front_hir::{Database, SourceFile};

use super::workspace::Snapshot;
use crate::files::input::Input;

/// It stays from one trial to the next, so only the first starts from nothing.
#[derive(Clone, Default)]
pub struct Trial(Arc<Mutex<Option<(Database, Input)>>>);

/// With a name at the cursor, what is being typed can be parsed: `point.` becomes `point.x`. The head of
/// an `if` or a loop also needs its block.
pub fn completions(snapshot: &Snapshot, offset: u32) -> Vec<Completion> {
    let cursor = [Reference { file: snapshot.file, span: Span::empty(offset), is_declaration: false }];
    for text in ["atcursor", "atcursor {}"] {
        let found = after_edit(snapshot, &cursor, text, |_, document| document.completions(offset));
        if !found.is_empty() {
            return found;
        }
    }
    Vec::new()
}

pub fn reason(refusal: Refusal) -> &'static str {
    match refusal {
        Refusal::UnknownName => "there is no name here that is known",
        Refusal::Package => "a package is named by its folder",
        Refusal::DeclaredElsewhere => "this program does not declare that name",
    }
}

/// The places to change. It is refused unless each name would afterwards mean what it means now.
pub fn rename(snapshot: &Snapshot, offset: u32, new_name: &str) -> Result<Vec<Reference>, &'static str> {
    let (document, project) = (snapshot.document(), snapshot.input.project);
    let own = document.renameable(offset).map_err(reason)?;
    let mut tokens = tokenize(project.grammar(&snapshot.db), new_name)
        .into_iter()
        .filter(|token| !token.span.range().is_empty());
    if !matches!((tokens.next(), tokens.next()), (Some(only), None) if only.kind.is_name()) {
        return Err("that is not a name in this language");
    }
    let errors = front_hir::check(&snapshot.db, project).len();
    if errors > 0 && document.has_unknown_namesakes(offset) {
        return Err("this name is also in code that has an error; mend that first");
    }
    let references = document.references(offset);
    let start_afterwards = |file: SourceFile, span: Span| {
        let earlier = references.iter().filter(|each| each.file == file && each.span < span).count() as u32;
        span.start - earlier * own.range().len() as u32 + earlier * new_name.len() as u32
    };
    let expected = references.iter().map(|each| start_afterwards(each.file, each.span));
    let is_sound = after_edit(snapshot, &references, new_name, |db, document| {
        let found = document.references(start_afterwards(snapshot.file, own));
        found.iter().map(|each| each.span.start).eq(expected)
            && front_hir::check(db, document.project).len() <= errors
    });
    if !is_sound {
        return Err("with that name the program would be wrong, or mean something else");
    }
    Ok(references)
}

/// Calls `ask` on the snapshot's file, with `text` at each of `places`, which are in order.
fn after_edit<T>(
    snapshot: &Snapshot,
    places: &[Reference],
    text: &str,
    ask: impl FnOnce(&Database, Document<'_>) -> T,
) -> T {
    let mut sources = snapshot.input.sources(&snapshot.db);
    for (source, (_, file)) in sources.files.iter_mut().zip(snapshot.input.files()) {
        // From the last to the first, so that no replacement moves a place that is still to come.
        for place in places.iter().rev().filter(|place| place.file == file) {
            source.text.replace_range(place.span.range(), text);
        }
    }
    let mut trial = snapshot.trial.0.lock().unwrap_or_else(PoisonError::into_inner);
    let (db, input) = match trial.take() {
        Some((mut db, mut input)) => {
            input.update(&mut db, sources);
            trial.insert((db, input))
        }
        None => {
            let db = Database::default();
            let input = Input::new(&db, sources);
            trial.insert((db, input))
        }
    };
    // The two programs have the same files, in the same order.
    let mut pairs = snapshot.input.files().zip(input.files());
    let Some((_, (_, file))) = pairs.find(|&((_, original), _)| original == snapshot.file) else {
        unreachable!("{} is not in its own program", snapshot.file.path(&snapshot.db))
    };
    ask(db, Document { db, project: input.project, file })
}
