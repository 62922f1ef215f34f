//! Every diagnostic of a program, in source order and with positions in their files.

use front_grammar::{Span, SyntaxError};
use rustc_hash::FxHashSet;

use crate::db::language::Language;
use crate::db::{Database, Db, Item, Located, Project, items};
use crate::habits::recognise_habits;
use crate::model::body::{Expr, Spanned};
use crate::model::diagnostic::Diagnostic;
use crate::model::item::ItemKind;
use crate::model::name::DefName;
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::{EntryPoint, GlobalOrder};
use crate::model::signature::Signature;
use crate::names::file_structure::{offer_imports, package_errors, unused_imports};
use crate::names::scope::{find, header, scope, written_name};
use crate::names::start::{is_entry_point, startup};
use crate::queries::{infer, lower, signature};

/// The errors of a program. If there are none, code can be generated for it.
pub fn check(db: &Database, project: Project) -> Vec<Located> {
    let (items, rules, typing) = (items(db, project), project.rules(db), project.typing(db));
    // The scope needs every header, and would otherwise parse the whole program on one thread.
    db.par_map(items, |db, &item| header(db, item).is_broken);

    let by_item = db.par_map(items, |db, &item| item_errors(db, item));
    let mut errors = without_calls_of_unstated_results(db, items, &by_item);
    errors.extend(duplicates(db, project));
    errors.extend(typing.check_program(db, project));
    if rules.global_order == GlobalOrder::Dependencies {
        errors.extend(initialisation_cycles(db, project));
    }
    if let Some(entry_point) = rules.entry_point {
        errors.extend(entry_point_errors(db, project, entry_point));
    }
    if rules.has_packages() {
        errors.extend(package_errors(db, project));
    }
    if rules.is_strict() {
        errors.extend(unused_imports(db, project));
    }
    if errors.is_empty() {
        errors.extend(typing.check_well_typed(db, project));
    }
    sort_by_position(db, project, &mut errors);
    remove_repeats(&mut errors);
    with_habits(db, project, errors)
}

/// The warnings of a program that has no errors. Beside errors they would only distract.
pub fn warnings(db: &Database, project: Project) -> Vec<Located> {
    let mut warnings = Vec::new();
    for &item in items(db, project) {
        let inferred = if header(db, item).has_body { &infer(db, item).warnings[..] } else { &[] };
        for warning in lower(db, item).warnings.iter().chain(inferred) {
            warnings.push(item.locate(db, warning.clone()));
        }
    }
    if project.rules(db).has_packages() {
        warnings.extend(unused_imports(db, project));
    }
    if project.rules(db).entry_point.is_none() {
        warnings.extend(uncalled_main(db, project));
    }
    sort_by_position(db, project, &mut warnings);
    with_habits(db, project, warnings)
}

/// The errors of a file that has only been parsed.
pub fn syntax_errors(language: &Language, text: &str, errors: &[SyntaxError]) -> Vec<Diagnostic> {
    let errors = errors.iter().map(|error| Diagnostic::of_syntax(error, text, language)).collect();
    recognise_habits(language, text, errors)
}

/// `diagnostics` are sorted, so those of one file are together.
fn with_habits(db: &dyn Db, project: Project, diagnostics: Vec<Located>) -> Vec<Located> {
    let mut reworded = Vec::new();
    for run in diagnostics.chunk_by(|(one, _), (other, _)| one == other) {
        let file = run[0].0;
        let of_file = run.iter().map(|(_, diagnostic)| diagnostic.clone()).collect();
        let of_file = recognise_habits(project.language(db), file.text(db), of_file);
        reworded.extend(
            offer_imports(db, project, file, of_file).into_iter().map(|diagnostic| (file, diagnostic)),
        );
    }
    reworded
}

/// Where a program starts at its first statement, someone who knows C may still expect it to start at `main`.
fn uncalled_main(db: &dyn Db, project: Project) -> Option<Located> {
    let main = find(db, project, DefName::Value("main".into()))?;
    let data = lower(db, main);
    let is_function = match data.kind {
        ItemKind::Global { value, .. } => matches!(data.body[value], Expr::Closure(..)),
        ref kind => matches!(kind, ItemKind::Function(_)),
    };
    let is_main = |expr: &Spanned<Expr>| matches!(expr.value, Expr::Path(path) if path.name == "main");
    let mentions_main = |item: Item<'_>| lower(db, item).body.exprs.values().any(is_main);
    let is_used = items(db, project).iter().any(|&item| item != main && mentions_main(item));
    (is_function && !is_used).then(|| main.blame(db, Problem::MainNeverCalled))
}

/// Blames the `extern` declarations of the symbols that the linker could not find.
pub fn missing_symbols(db: &dyn Db, project: Project, is_missing: impl Fn(&str) -> bool) -> Vec<Located> {
    let mut errors = Vec::new();
    for &item in items(db, project) {
        if let Signature::Foreign(_, symbol) = *signature(db, item)
            && is_missing(&symbol)
        {
            errors.push(item.blame(db, Problem::MissingSymbol(symbol)));
        }
    }
    errors
}

fn sort_by_position(db: &dyn Db, project: Project, diagnostics: &mut [Located]) {
    let files = project.files(db);
    diagnostics.sort_by_cached_key(|(file, diagnostic)| {
        (files.iter().position(|each| each == file), diagnostic.span.start)
    });
}

fn remove_repeats(errors: &mut Vec<Located>) {
    // The names of one declaration may share a type or a value, and so its errors.
    errors.dedup();
    let mut cycles = FxHashSet::default();
    errors.retain(|(_, error)| error.cycle.is_none_or(|cycle| cycles.insert(cycle)));
}

/// A function that returns a value, but states no result, has one error. Each use of that value would be another.
fn without_calls_of_unstated_results(
    db: &dyn Db,
    items: &[Item<'_>],
    by_item: &[Vec<Located>],
) -> Vec<Located> {
    let mut names = FxHashSet::default();
    for (&item, errors) in items.iter().zip(by_item) {
        if errors.iter().any(|(_, error)| error.problem == Problem::ReturnValue { has_result: false }) {
            names.extend(
                lower(db, item)
                    .name
                    .map(|(DefName::Value(name) | DefName::Type(name) | DefName::Method(_, name))| name),
            );
        }
    }
    let mut errors = by_item.concat();
    errors.retain(|(file, error)| {
        let Some((callee, _)) = file.text(db)[error.span.range()].split_once('(') else { return true };
        let name = callee.rsplit_once('.').map_or(callee, |(_, name)| name);
        error.problem != Problem::NoValue || !names.iter().any(|each| *each == name)
    });
    errors
}

fn item_errors(db: &dyn Db, item: Item<'_>) -> Vec<Located> {
    let data = lower(db, item);
    let mut errors = data.diagnostics.clone();
    if !data.has_syntax_error {
        errors.extend(item.typing(db).check_item(db, item));
    }
    errors.into_iter().map(|error| item.locate(db, error)).collect()
}

fn duplicates(db: &dyn Db, project: Project) -> Vec<Located> {
    let mut errors = Vec::new();
    for &(first, second) in &scope(db, project).duplicates {
        // A diagnostic can point only into its own file.
        let first = if first.file(db) == second.file(db) { Some(first.name_span(db)) } else { None };
        let problem = Problem::Duplicate { what: NameKind::Any, name: written_name(db, second), first };
        errors.push(second.blame(db, problem));
    }
    errors
}

fn initialisation_cycles(db: &dyn Db, project: Project) -> Vec<Located> {
    let globals = &startup(db, project).cycles;
    globals.iter().map(|&global| global.blame(db, Problem::GlobalCycle(written_name(db, global)))).collect()
}

/// The functions that start-up calls must be fit for it, and there must be at least one.
fn entry_point_errors(db: &dyn Db, project: Project, entry_point: EntryPoint) -> Vec<Located> {
    let Some(&file) = project.files(db).first() else { return Vec::new() };
    if !file.package(db).is_empty() {
        // No file of the main package could be read, and the driver says so.
        return Vec::new();
    }
    let items = items(db, project);
    let main = find(db, project, DefName::Value(entry_point.name.into()));
    let mut called: Vec<Item<'_>> = items.to_vec();
    called.retain(|&item| header(db, item).is_package_init);
    let has_prologue = entry_point.prologue.is_some() && !called.is_empty();
    if project.rules(db).is_strict() {
        // Functions named `init` are hidden, so this finds only what else has taken the name.
        called.extend(find(db, project, DefName::Value("init".into())));
    }
    called.extend(main);

    let mut errors = Vec::new();
    for item in called {
        if !header(db, item).is_broken && !is_entry_point(db, item) {
            errors.push(item.blame(db, Problem::EntrySignature(written_name(db, item))));
        }
    }
    // The function may well be there, inside an item that could not be parsed.
    if main.is_none() && !has_prologue && !items.iter().any(|&item| lower(db, item).has_syntax_error) {
        let end = Span::empty(file.text(db).trim_end().len() as u32);
        errors.push((file, Problem::MissingEntry(entry_point.name).at(end)));
    }
    errors
}

#[cfg(test)]
mod tests {
    use front_grammar::{Language, LineIndex};

    use super::*;
    use crate::db::file_items;
    use crate::names::scope::{header, name_without_parsing};

    /// A program checks only the part of the library that it reaches, and shows none of its errors.
    #[test]
    fn the_library_has_no_errors_whatever_the_size_of_int() {
        for language in [Language::Go, Language::Ugo] {
            let db = Database::default();
            let project = Project::of(&db, language, Vec::new());
            let items = project.library(&db).iter().flat_map(|&file| file_items(&db, project, file));
            let describe = |(file, diagnostic): Located| {
                let line = LineIndex::new(file.text(&db)).line(diagnostic.span.start) + 1;
                let message = diagnostic.message(project.rules(&db), crate::Locale::English);
                format!("{}:{line}: {}", file.path(&db), message.headline)
            };
            let errors: Vec<String> = items.flat_map(|&item| item_errors(&db, item)).map(describe).collect();
            assert!(errors.is_empty(), "in {language:?}:\n{}", errors.join("\n"));
        }
    }

    #[test]
    fn the_first_words_of_an_item_of_the_library_give_the_name_that_parsing_does() {
        let db = Database::default();
        let project = Project::of(&db, Language::Go, Vec::new());
        let mut count = 0;
        for &item in project.library(&db).iter().flat_map(|&file| file_items(&db, project, file)) {
            if let Some(name) = name_without_parsing(&db, item) {
                assert_eq!(Some(name), header(&db, item).name);
                count += 1;
            }
        }
        assert!(count > 500, "only {count} names were read");
    }
}
