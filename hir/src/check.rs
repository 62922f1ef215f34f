//! Every diagnostic of a file, in source order and with positions in the file.

use front_grammar::Span;
use rustc_hash::FxHashMap;

use crate::globals::type_cycles;
use crate::scope::scope;
use crate::signature::resolve_signature;
use crate::ty::Ty;
use crate::{
    Database, Db, DefName, Diagnostic, Item, Problem, Signature, SourceFile, find, header, infer, items,
    lower, rules, signature,
};

pub fn check(db: &Database, file: SourceFile) -> Vec<Diagnostic> {
    let items = items(db, file);
    // The scope needs every header, and would otherwise parse the whole file on one thread.
    db.par_map(items, |db, &item| header(db, item).is_broken);
    let mut diagnostics = db.par_map(items, |db, &item| item_diagnostics(db, item)).concat();
    diagnostics.extend(file_diagnostics(db, file));
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    diagnostics
}

fn item_diagnostics(db: &dyn Db, item: Item<'_>) -> Vec<Diagnostic> {
    let data = lower(db, item);
    let mut diagnostics: Vec<&Diagnostic> = data.diagnostics.iter().collect();
    if !data.has_syntax_error {
        diagnostics.extend(&resolve_signature(db, item).1);
        if header(db, item).has_body {
            diagnostics.extend(&infer(db, item).diagnostics);
        }
    }
    diagnostics.into_iter().map(|diagnostic| diagnostic.shifted(item.offset(db))).collect()
}

fn file_diagnostics(db: &dyn Db, file: SourceFile) -> Vec<Diagnostic> {
    let duplicates = scope(db, file).duplicates.iter().filter_map(|&(first, second)| {
        let ((_, first), (name, span)) = (name_of(db, first)?, name_of(db, second)?);
        Some(Problem::Duplicate { what: "name", name: name.to_string(), first }.at(span))
    });
    let cycles = type_cycles(db, file).iter().filter_map(|&global| name_of(db, global));
    let cycles = cycles.map(|(name, span)| Problem::TypeCycle(name).at(span));
    duplicates.chain(cycles).chain(symbol_conflicts(db, file)).chain(entry_diagnostics(db, file)).collect()
}

/// A C function has one type, however many `extern` declarations name it.
fn symbol_conflicts(db: &dyn Db, file: SourceFile) -> Vec<Diagnostic> {
    let mut types = FxHashMap::default();
    let conflict = |&item: &Item<'_>| {
        let &Signature::Foreign(ty, symbol) = signature(db, item) else { return None };
        let expected = *types.entry(symbol).or_insert(ty);
        let (_, span) = name_of(db, item)?;
        (ty != expected).then(|| Problem::SymbolType { symbol, expected }.at(span))
    };
    items(db, file).iter().filter_map(conflict).collect()
}

/// Blames the `extern` declarations of the symbols that the linker could not find.
pub fn missing_symbols(db: &dyn Db, file: SourceFile, is_missing: impl Fn(&str) -> bool) -> Vec<Diagnostic> {
    let missing = |&item: &Item<'_>| match *signature(db, item) {
        Signature::Foreign(_, symbol) if is_missing(&symbol) => {
            Some(Problem::MissingSymbol(symbol).at(name_of(db, item)?.1))
        }
        _ => None,
    };
    items(db, file).iter().filter_map(missing).collect()
}

fn entry_diagnostics(db: &dyn Db, file: SourceFile) -> Vec<Diagnostic> {
    let entry_points = rules(file.language(db)).entry_points;
    let Some(&main) = entry_points.last() else { return Vec::new() };
    let diagnostic = match find(db, file, DefName::Value(main.into())) {
        Some(item) if is_entry_point(db, item) || *signature(db, item) == Signature::Broken => None,
        Some(item) => name_of(db, item).map(|(name, span)| Problem::EntrySignature(name).at(span)),
        // It may well be there, inside an item that could not be parsed.
        None if items(db, file).iter().any(|&item| lower(db, item).has_syntax_error) => None,
        None => Some(Problem::MissingEntry(main).at(Span::empty(file.text(db).trim_end().len() as u32))),
    };
    diagnostic.into_iter().collect()
}

/// Whether the item is a function that can be called with nothing and gives nothing back.
pub fn is_entry_point(db: &dyn Db, item: Item<'_>) -> bool {
    let Signature::Function(ty) = signature(db, item) else { return false };
    header(db, item).type_params == 0 && matches!(ty.as_function(), Some(([], Ty::Unit | Ty::Error)))
}

fn name_of(db: &dyn Db, item: Item<'_>) -> Option<(DefName, Span)> {
    lower(db, item).name.map(|(name, span)| (name, span.shifted(item.offset(db))))
}
