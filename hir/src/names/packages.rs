//! Programs of several files: package clauses, imports, and the order of packages.
//!
//! A package is known by its path under the program's folder, and the main package by the empty
//! path. Its items are in the project's one scope, under names such as `calc/gcd.Of`.

use front_grammar::{Language, split_items};
use front_syntax::Parse;
use front_syntax::ast::{View, go as ast};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::db::{Db, Item, Located, Project, SourceFile, file_items};
use crate::languages::rules;
use crate::model::item::Clause;
use crate::model::name::{DefName, Name, qualify};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::Ty;
use crate::names::library;
use crate::names::scope::{find, header, package_files, package_items};
use crate::queries::{infer, lower};

/// The package that holds a language's built-in functions.
pub(crate) const BUILTIN: &str = "builtin";
const MAIN: &str = "main";

/// The path in an import's quotes, if it can name nothing but a folder below the program's.
pub(crate) fn import_path(quoted: &str) -> Option<&str> {
    let path = quoted.strip_prefix(['"', '`'])?.strip_suffix(['"', '`'])?;
    let is_folder =
        |name: &str| !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '-');
    path.split('/').all(is_folder).then_some(path)
}

/// The packages that a file imports, for whoever must find their files before there is a project.
pub fn imported_paths(language: Language, text: &str) -> Vec<String> {
    if !rules(language).has_packages {
        return Vec::new();
    }
    // Imports come first, so the rest of a long file need not be cut into items.
    let head = &text[..text
        .rfind("import")
        .map_or(0, |last| text[last..].find("\nfunc ").map_or(text.len(), |end| last + end))];
    let texts = split_items(language, head).into_iter().map(|span| &head[span.range()]);
    let mut paths = Vec::new();
    for parse in texts.filter(|text| text.starts_with("import")).map(|text| Parse::item(language, text)) {
        let specs =
            parse.root().children().flat_map(|group| group.children()).filter_map(ast::ImportDecl::cast);
        paths.extend(specs.filter_map(|import| import_path(import.path()?.text)).map(str::to_owned));
    }
    paths
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Import {
    Package(Name),
    Builtin,
    /// Its error has been reported.
    Missing(Name),
}

impl Import {
    pub fn path(self) -> Name {
        match self {
            Import::Package(path) | Import::Missing(path) => path,
            Import::Builtin => BUILTIN.into(),
        }
    }
}

/// The packages that one file can name.
#[salsa::tracked(returns(deref))]
pub(crate) fn imports(db: &dyn Db, project: Project, file: SourceFile) -> Vec<(Name, Import)> {
    file_items(db, project, file).iter().filter_map(|&item| import_of(db, item)).collect()
}

fn import_of(db: &dyn Db, item: Item<'_>) -> Option<(Name, Import)> {
    let Clause::Import { alias, path } = header(db, item).clause? else { return None };
    let last_folder = Name::from(path.rsplit('/').next().unwrap_or_default());
    let (project, importer) = (item.project(db), item.file(db).package(db));
    // A folder of the program comes before the library, except for the library itself.
    let own = (!library::owns(&importer)).then(|| package_files(db, project, path).next()).flatten();
    let (name, import) = match (own, library::package(&path, importer)) {
        (Some(file), _) => (declared_name(db, project, file).unwrap_or(last_folder), Import::Package(path)),
        (_, Some(package)) => (last_folder, Import::Package(package)),
        _ if path == BUILTIN && project.rules(db).has_book_builtins => (last_folder, Import::Builtin),
        // `math/rand/v2` is called `rand`.
        _ => (
            path.trim_end_matches("/v2").rsplit('/').next().map_or(last_folder, Name::from),
            Import::Missing(path),
        ),
    };
    Some((alias.unwrap_or(name), import))
}

/// The name in a package's clause.
pub(crate) fn package_name(db: &dyn Db, project: Project, package: Name) -> Option<Name> {
    package_files(db, project, package).find_map(|file| declared_name(db, project, file))
}

fn declared_name(db: &dyn Db, project: Project, file: SourceFile) -> Option<Name> {
    match header(db, *file_items(db, project, file).first()?).clause? {
        Clause::Package(name) => Some(name),
        Clause::Import { .. } => None,
    }
}

#[derive(Default, PartialEq, Eq, salsa::SalsaValue)]
pub(crate) struct PackageOrder<'db> {
    /// Every package after those that it imports.
    pub packages: Vec<Name>,
    /// The imports that close a cycle.
    cycles: Vec<Item<'db>>,
}

#[salsa::tracked]
pub(crate) fn package_order<'db>(db: &'db dyn Db, project: Project) -> PackageOrder<'db> {
    let mut walk = Walk { db, project, is_finished: FxHashMap::default(), order: PackageOrder::default() };
    walk.visit(Name::default());
    walk.order
}

struct Walk<'db> {
    db: &'db dyn Db,
    project: Project,
    is_finished: FxHashMap<Name, bool>,
    order: PackageOrder<'db>,
}

impl Walk<'_> {
    fn visit(&mut self, package: Name) {
        let (db, project) = (self.db, self.project);
        self.is_finished.insert(package, false);
        for item in package_items(db, project, package) {
            let Some((_, Import::Package(imported))) = import_of(db, item) else { continue };
            match self.is_finished.get(&imported) {
                None if library::owns(&imported) => {}
                None => self.visit(imported),
                Some(false) => self.order.cycles.push(item),
                Some(true) => {}
            }
        }
        self.is_finished.insert(package, true);
        self.order.packages.push(package);
    }
}

pub(crate) fn diagnostics(db: &dyn Db, project: Project) -> Vec<Located> {
    let cycles =
        package_order(db, project).cycles.iter().map(|import| import.blame(db, Problem::ImportCycle));
    project.files(db).iter().flat_map(|&file| file_diagnostics(db, project, file)).chain(cycles).collect()
}

pub(crate) fn unused_imports(db: &dyn Db, project: Project) -> Vec<Located> {
    let rules = project.rules(db);
    let mut unused = Vec::new();
    for &file in
        project.files(db).iter().filter(|&&file| rules.has_packages && !imports(db, project, file).is_empty())
    {
        let items = file_items(db, project, file);
        for (item, (name, import)) in items.iter().filter_map(|&item| Some((item, import_of(db, item)?))) {
            let mention = if name == "." { import.path() } else { name };
            if name != "_"
                && !matches!(import, Import::Missing(_))
                && !items.iter().any(|&user| may_use(db, user, mention))
            {
                let problem = if rules.is_strict {
                    Fault::UnusedImport(mention).into()
                } else {
                    Problem::UnusedImport(mention)
                };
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
    let has_errors = inference.own_type == Ty::Error
        || inference.diagnostics.iter().any(|each| !each.problem.is_about_disuse());
    inference.code.as_ref().is_some_and(|code| code.used_packages.contains(&package))
        || (has_errors && is_in_text())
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

/// A file is its package clause, then its imports, then everything else.
fn file_diagnostics(db: &dyn Db, project: Project, file: SourceFile) -> Vec<Located> {
    let package = file.package(db);
    let expected = match package.is_empty() {
        true => Some(Name::from(MAIN)),
        false => package_name(db, project, package),
    };
    let missing_clause = || Problem::PackageClause(expected.unwrap_or_else(|| "name".into()));
    let items = file_items(db, project, file);
    let Some((&first, rest)) = items.split_first() else {
        return vec![(file, missing_clause().at(Default::default()))];
    };
    let is_right =
        declared_name(db, project, file).map_or(header(db, first).is_broken, |name| Some(name) == expected);
    let mut diagnostics: Vec<Located> =
        (!is_right).then(|| first.blame(db, missing_clause())).into_iter().collect();
    let mut names = FxHashSet::default();
    let mut is_in_head = true;
    for &item in rest {
        let problem = match (header(db, item).clause, import_of(db, item)) {
            (None, _) => {
                is_in_head &= header(db, item).is_broken;
                None
            }
            (_, Some((_, Import::Missing(path)))) if library::is_absent(&path) => {
                Some(Fault::AbsentPackage(path).into())
            }
            (_, Some((_, Import::Missing(path)))) => Some(Problem::MissingPackage(path)),
            (_, Some((name, import))) if is_in_head => {
                let added = names_added(db, project, name, import);
                for &name in &added {
                    // Like Go's compiler, blame the declaration.
                    if let Some(declaration) = find(db, project, DefName::Value(qualify(package, name))) {
                        diagnostics
                            .push(declaration.blame(db, Fault::NameOfImport(name, import.path()).into()));
                    }
                }
                added.into_iter().find(|&name| !names.insert(name)).map(Problem::ImportNameTaken)
            }
            _ => Some(Problem::MisplacedClause),
        };
        diagnostics.extend(problem.map(|problem| item.blame(db, problem)));
    }
    diagnostics
}
