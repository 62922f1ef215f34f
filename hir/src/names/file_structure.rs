//! Checks the files of a program with packages. A file is its package clause, then its imports, then
//! everything else, and each import must be found and used.

use front_grammar::Span;
use rustc_hash::FxHashSet;

use crate::db::{Db, Item, Located, Project, SourceFile, file_items};
use crate::model::diagnostic::{Advice, Diagnostic};
use crate::model::import::{Destination, ImportFault};
use crate::model::name::{DefName, Name, last_folder, qualify};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::Ty;
use crate::names::library;
use crate::names::packages::{
    Import, declared_name, destination, import_of, import_paths, imports, package_name, package_order,
};
use crate::names::scope::{find, header, package_items};
use crate::queries::{infer, lower};

const MAIN_PACKAGE: &str = "main";
/// What a message shows in place of a package's name, when none of its files states one.
const ANY_PACKAGE: &str = "name";

pub(crate) fn package_errors(db: &dyn Db, project: Project) -> Vec<Located> {
    let mut errors = Vec::new();
    for &file in project.files(db) {
        errors.extend(package_clause_error(db, project, file));
        check_imports(db, project, file, &mut errors);
    }
    for import in &package_order(db, project).cycles {
        errors.push(import.blame(db, Problem::ImportCycle));
    }
    errors
}

fn package_clause_error(db: &dyn Db, project: Project, file: SourceFile) -> Option<Located> {
    let package = file.package(db);
    let expected =
        if package.is_empty() { Some(MAIN_PACKAGE.into()) } else { package_name(db, project, package) };
    let problem = Problem::PackageClause(expected.unwrap_or_else(|| ANY_PACKAGE.into()));
    let Some(&first) = file_items(db, project, file).first() else {
        return Some((file, problem.at(Span::default())));
    };
    let is_right = match declared_name(db, project, file) {
        Some(name) => Some(name) == expected,
        // A broken item may have been meant as the clause, and has an error already.
        None => header(db, first).is_broken,
    };
    if is_right { None } else { Some(first.blame(db, problem)) }
}

fn check_imports(db: &dyn Db, project: Project, file: SourceFile, errors: &mut Vec<Located>) {
    let mut imported_names = FxHashSet::default();
    let mut has_seen_declaration = false;
    for &item in file_items(db, project, file).iter().skip(1) {
        let header = header(db, item);
        if header.clause.is_none() {
            has_seen_declaration |= !header.is_broken;
            continue;
        }
        match import_of(db, item) {
            Some((_, Import::Missing(path))) => errors.push(item.blame(db, why_missing(db, file, path))),
            Some((alias, import)) if !has_seen_declaration => {
                let added = names_added(db, project, alias, import);
                for &name in &added {
                    // Like Go's compiler, blame the declaration.
                    let own_name = DefName::Value(qualify(file.package(db), name));
                    if let Some(declaration) = find(db, project, own_name) {
                        errors.push(declaration.blame(db, Fault::NameOfImport(name, import.path()).into()));
                    }
                }
                for name in added {
                    if !imported_names.insert(name) {
                        errors.push(item.blame(db, Problem::ImportNameTaken(name)));
                        break;
                    }
                }
            }
            // A late import, or a second package clause.
            _ => errors.push(item.blame(db, Problem::MisplacedClause)),
        }
    }
}

fn why_missing(db: &dyn Db, file: SourceFile, path: Name) -> Problem {
    use ImportFault::{OutsideModule, WrongPrefix};
    // The library's table goes by a path's first folder, which may be a module's name too.
    match destination(db, file, path) {
        None | Some(Destination::Refused(OutsideModule { .. } | WrongPrefix { .. }))
            if library::is_absent(&path) =>
        {
            Fault::AbsentPackage(path).into()
        }
        Some(Destination::Refused(fault)) => Problem::RefusedImport(path, fault),
        None | Some(Destination::Package(_)) => Problem::MissingPackage(path),
    }
}

/// The names that an import adds to its file. With `.` those are all that the package exports.
fn names_added(db: &dyn Db, project: Project, alias: Name, import: Import) -> Vec<Name> {
    match (alias.as_str(), import) {
        (".", Import::Package(path)) => {
            let mut names = Vec::new();
            for item in package_items(db, project, path) {
                if let Some(DefName::Value(name)) = lower(db, item).name
                    && name.starts_with(char::is_uppercase)
                {
                    names.push(name);
                }
            }
            names
        }
        ("." | "_", _) => Vec::new(),
        _ => vec![alias],
    }
}

/// Keeps the first use of each package that `file` does not import, with the fix that imports it.
pub(crate) fn offer_imports(
    db: &dyn Db,
    project: Project,
    file: SourceFile,
    errors: Vec<Diagnostic>,
) -> Vec<Diagnostic> {
    let mut seen = FxHashSet::default();
    let mut kept = Vec::new();
    for error in errors {
        match error.problem {
            Problem::NotImported(name) if !seen.insert(name) => {}
            Problem::NotImported(name) => kept.push(with_import(db, project, file, name, error)),
            _ => kept.push(error),
        }
    }
    kept
}

fn with_import(db: &dyn Db, project: Project, file: SourceFile, name: Name, error: Diagnostic) -> Diagnostic {
    let (Some(path), Some(_)) = (importable(db, project, &name), declared_name(db, project, file)) else {
        return error;
    };
    let clause = file_items(db, project, file)[0];
    let end = Span::empty(clause.offset(db) + clause.text(db).len() as u32);
    let line_end = if file.text(db).contains("\r\n") { "\r\n" } else { "\n" };
    let import = format!("import \"{path}\"");
    error.with_fix(end, format!("{line_end}{line_end}{import}")).advise(Advice::Write(import))
}

/// The path of a package whose import would bring in this name.
pub(crate) fn importable<'db>(db: &'db dyn Db, project: Project, name: &str) -> Option<&'db str> {
    let paths = import_paths(db, project);
    let own = project.files(db).iter().filter_map(|file| paths.get(&file.package(db))).map(Name::as_str);
    own.chain(library::public_packages()).find(|path| last_folder(path) == name)
}

/// These are errors in a strict language, and otherwise warnings.
pub(crate) fn unused_imports(db: &dyn Db, project: Project) -> Vec<Located> {
    let is_strict = project.rules(db).is_strict();
    let mut unused = Vec::new();
    for &file in project.files(db) {
        if imports(db, project, file).is_empty() {
            continue;
        }
        let items = file_items(db, project, file);
        for &item in items {
            let Some((alias, import)) = import_of(db, item) else { continue };
            if alias == "_" || matches!(import, Import::Missing(_)) {
                continue;
            }
            let name = if alias == "." { import.path() } else { alias };
            if !items.iter().any(|&user| may_use(db, user, name)) {
                let problem =
                    if is_strict { Fault::UnusedImport(name).into() } else { Problem::UnusedImport(name) };
                unused.push(item.blame(db, problem));
            }
        }
    }
    unused
}

/// Code that has errors may not have been read to its end, so there the text decides.
fn may_use<'db>(db: &'db dyn Db, item: Item<'db>, package: Name) -> bool {
    let is_in_text = || item.whole(db).text(db).contains(&format!("{package}."));
    if !header(db, item).has_body || lower(db, item).has_syntax_error {
        return header(db, item).clause.is_none() && is_in_text();
    }
    let inference = infer(db, item);
    if inference.code.as_ref().is_some_and(|code| code.used_packages.contains(&package)) {
        return true;
    }
    let has_errors = inference.own_type == Ty::Error
        || inference.diagnostics.iter().any(|each| !each.problem.is_about_disuse());
    has_errors && is_in_text()
}
