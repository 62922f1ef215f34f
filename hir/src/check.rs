//! Every diagnostic of a program, in source order and with positions in their files.

use front_grammar::Span;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::db::{Database, Db, Item, Located, Project, items};
use crate::model::name::DefName;
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::GlobalOrder;
use crate::model::signature::Signature;
use crate::names::packages;
use crate::names::scope::{find, header, scope};
use crate::names::start::{is_entry_point, startup};
use crate::queries::{infer, lower, resolve_signature, signature};
use crate::typing::inferred::globals::type_cycles;
use crate::typing::inferred::instances::endless_instantiation;

pub fn check(db: &Database, project: Project) -> Vec<Located> {
    let items = items(db, project);
    // The scope needs every header, and would otherwise parse the whole program on one thread.
    db.par_map(items, |db, &item| header(db, item).is_broken);
    let mut diagnostics = db.par_map(items, |db, &item| item_diagnostics(db, item)).concat();
    diagnostics.extend(
        [duplicates, cycles, symbol_conflicts, entry_points].into_iter().flat_map(|check| check(db, project)),
    );
    if project.rules(db).has_packages {
        diagnostics.extend(packages::diagnostics(db, project));
    }
    if project.rules(db).is_strict {
        diagnostics.extend(packages::unused_imports(db, project));
    }
    if diagnostics.is_empty() {
        diagnostics.extend(endless_instantiation(db, project));
    }
    let (mut diagnostics, mut topics) = (in_source_order(db, project, diagnostics), FxHashSet::default());
    // The names of one declaration may share a type or a value, and so its errors.
    diagnostics.dedup();
    diagnostics.retain(|(_, diagnostic)| diagnostic.topic().is_none_or(|topic| topics.insert(topic)));
    diagnostics
}

/// The warnings of a program that has no errors. Beside errors they would only distract.
pub fn warnings(db: &Database, project: Project) -> Vec<Located> {
    let of_item = |&item: &Item<'_>| {
        let inferred = if header(db, item).has_body { &infer(db, item).warnings[..] } else { &[] };
        let own = lower(db, item).warnings.iter().chain(inferred);
        own.map(|warning| (item.file(db), warning.clone().shifted(item.offset(db)))).collect::<Vec<_>>()
    };
    in_source_order(
        db,
        project,
        items(db, project).iter().flat_map(of_item).chain(packages::unused_imports(db, project)).collect(),
    )
}

fn in_source_order(db: &dyn Db, project: Project, mut diagnostics: Vec<Located>) -> Vec<Located> {
    let files = project.files(db);
    diagnostics.sort_by_cached_key(|(file, diagnostic)| {
        (files.iter().position(|each| each == file), diagnostic.span.start)
    });
    diagnostics
}

fn item_diagnostics(db: &dyn Db, item: Item<'_>) -> Vec<Located> {
    let (data, file, offset) = (lower(db, item), item.file(db), item.offset(db));
    let mut diagnostics: Vec<Located> =
        data.diagnostics.iter().map(|each| (file, each.clone().shifted(offset))).collect();
    if !data.has_syntax_error {
        if header(db, item).role.is_none() {
            diagnostics.extend(
                resolve_signature(db, item).1.iter().map(|each| (file, each.clone().shifted(offset))),
            );
        }
        if header(db, item).has_body {
            // Inference across items has causes in other items, so it gives positions in the file.
            let offset = if item.rules(db).infers_across_items() { 0 } else { offset };
            diagnostics
                .extend(infer(db, item).diagnostics.iter().map(|each| (file, each.clone().shifted(offset))));
        }
    }
    diagnostics
}

fn written_name(db: &dyn Db, item: Item<'_>) -> String {
    lower(db, item).name.map(|name| name.to_string().replace("#0", "")).unwrap_or_default()
}

fn duplicates(db: &dyn Db, project: Project) -> Vec<Located> {
    let duplicate = |&(first, second): &(Item<'_>, Item<'_>)| {
        let first = (first.file(db) == second.file(db)).then(|| first.name_span(db));
        second.blame(db, Problem::Duplicate { what: NameKind::Any, name: written_name(db, second), first })
    };
    scope(db, project).duplicates.iter().map(duplicate).collect()
}

fn cycles(db: &dyn Db, project: Project) -> Vec<Located> {
    if project.rules(db).is_dynamic() {
        return Vec::new();
    }
    let globals = match type_cycles(db, project) {
        [] if project.rules(db).global_order == GlobalOrder::Dependencies => &startup(db, project).cycles,
        globals => globals,
    };
    globals.iter().map(|&global| global.blame(db, Problem::GlobalCycle(written_name(db, global)))).collect()
}

/// A C function has one type, however many `extern` declarations name it.
fn symbol_conflicts(db: &dyn Db, project: Project) -> Vec<Located> {
    let mut types = FxHashMap::default();
    let conflict = |&item: &Item<'_>| {
        let &Signature::Foreign(ty, symbol) = signature(db, item) else { return None };
        let expected = *types.entry(symbol).or_insert(ty);
        (ty != expected).then(|| item.blame(db, Problem::SymbolType { symbol, expected }))
    };
    items(db, project).iter().filter(|&&item| header(db, item).is_extern).filter_map(conflict).collect()
}

/// Blames the `extern` declarations of the symbols that the linker could not find.
pub fn missing_symbols(db: &dyn Db, project: Project, is_missing: impl Fn(&str) -> bool) -> Vec<Located> {
    let missing = |&item: &Item<'_>| match *signature(db, item) {
        Signature::Foreign(_, symbol) if is_missing(&symbol) => {
            Some(item.blame(db, Problem::MissingSymbol(symbol)))
        }
        _ => None,
    };
    items(db, project).iter().filter_map(missing).collect()
}

fn entry_points(db: &dyn Db, project: Project) -> Vec<Located> {
    let (rules, items) = (project.rules(db), items(db, project));
    let main_file = project.files(db).first().filter(|file| file.package(db).is_empty());
    let (Some(&name), Some(&file)) = (rules.entry_points.last(), main_file) else {
        return Vec::new();
    };
    let main = find(db, project, DefName::Value(name.into()));
    let has_other_entry =
        rules.entry_points.len() > 1 && items.iter().any(|&item| header(db, item).is_package_init);
    // It may well be there, inside an item that could not be parsed.
    let is_missing =
        main.is_none() && !has_other_entry && !items.iter().any(|&item| lower(db, item).has_syntax_error);
    let missing = is_missing
        .then(|| (file, Problem::MissingEntry(name).at(Span::empty(file.text(db).trim_end().len() as u32))));
    let inits = items.iter().copied().filter(|&item| header(db, item).is_package_init);
    let other_init = find(db, project, DefName::Value("init".into())).filter(|_| rules.is_strict);
    let unfit = inits
        .chain(other_init)
        .chain(main)
        .filter(|&item| !header(db, item).is_broken && !is_entry_point(db, item));
    unfit.map(|item| item.blame(db, Problem::EntrySignature(written_name(db, item)))).chain(missing).collect()
}

#[cfg(test)]
mod tests {
    use front_grammar::{Language, LineIndex};

    use super::*;
    use crate::db::file_items;

    /// A program checks only the part of the library that it reaches, and shows none of its errors.
    #[test]
    fn the_library_has_no_errors_whatever_the_size_of_int() {
        for language in [Language::Go, Language::Ugo] {
            let db = Database::default();
            let project = Project::of(&db, language, Vec::new());
            let items = project.library(&db).iter().flat_map(|&file| file_items(&db, project, file));
            let describe = |(file, diagnostic): Located| {
                let line = LineIndex::new(file.text(&db)).line(diagnostic.span.start) + 1;
                format!("{}:{line}: {}", file.path(&db), diagnostic.message(project.rules(&db)).headline)
            };
            let errors: Vec<String> =
                items.flat_map(|&item| item_diagnostics(&db, item)).map(describe).collect();
            assert!(errors.is_empty(), "in {language:?}:\n{}", errors.join("\n"));
        }
    }
}
