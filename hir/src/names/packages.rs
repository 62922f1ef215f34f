//! Programs of several files: package clauses, imports, and the order of packages.
//!
//! A package is known by the path that imports it, and the main package by the empty path. Its items are in the
//! project's one scope, under names such as `calc/gcd.Of`.

use front_grammar::split_items;
use front_syntax::Parse;
use front_syntax::ast::{View, go as ast};
use rustc_hash::FxHashMap;

use crate::db::language::Language;
use crate::db::{Db, Item, Project, SourceFile, file_items};
use crate::model::import::Destination;
use crate::model::item::Clause;
use crate::model::name::{Name, implied_name};
use crate::names::library;
use crate::names::scope::{header, name_without_parsing, package_files, package_items};

/// The package that holds a language's built-in functions.
pub(crate) const BUILTIN: &str = "builtin";

/// The path in an import's quotes, if it is made of folders' names and so can only lead downwards.
pub(crate) fn import_path(quoted: &str) -> Option<&str> {
    let path = quoted.strip_prefix(['"', '`'])?.strip_suffix(['"', '`'])?;
    let is_folder = |name: &str| {
        let is_allowed = |c: char| c.is_alphanumeric() || "_-.~+".contains(c);
        !name.is_empty() && !name.starts_with('.') && !name.ends_with('.') && name.chars().all(is_allowed)
    };
    if path.split('/').all(is_folder) { Some(path) } else { None }
}

/// Whether a program that imports `path` can have a package of the library.
pub fn is_importable_from_library(path: &str) -> bool {
    library::package(path, Name::default()).is_some()
}

/// The packages that a file imports, for whoever must find their files before there is a project.
pub fn imported_paths(language: &Language, text: &str) -> Vec<String> {
    let mut paths = Vec::new();
    if !language.rules.has_packages() {
        return paths;
    }
    let head = head_with_imports(text);
    for span in split_items(language.grammar, head) {
        let item = &head[span.range()];
        if !item.starts_with("import") {
            continue;
        }
        let parse = Parse::item(language.grammar, item);
        for spec in parse.root().children().flat_map(|group| group.children()) {
            if let Some(import) = ast::ImportDecl::cast(spec)
                && let Some(quoted) = import.path()
                && let Some(path) = import_path(quoted.text)
            {
                paths.push(path.to_owned());
            }
        }
    }
    paths
}

/// Imports come first, so the rest of a long file need not be cut into items.
fn head_with_imports(text: &str) -> &str {
    let Some(last_import) = text.rfind("import") else { return "" };
    match text[last_import..].find("\nfunc ") {
        Some(distance) => &text[..last_import + distance],
        None => text,
    }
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
    let candidates =
        file_items(db, project, file).iter().filter(|&&item| name_without_parsing(db, item).is_none());
    candidates.filter_map(|&item| import_of(db, item)).collect()
}

/// If the item is an import: the name that it gives a package, and that package.
pub(crate) fn import_of(db: &dyn Db, item: Item<'_>) -> Option<(Name, Import)> {
    let Clause::Import { alias, path } = header(db, item).clause? else { return None };
    let (name, import) = find_package(db, item.project(db), item.file(db), path);
    Some((alias.unwrap_or(name), import))
}

/// What `importer` means by `path`, and the package's own name.
fn find_package(db: &dyn Db, project: Project, importer: SourceFile, path: Name) -> (Name, Import) {
    if let Some(Destination::Package(package)) = destination(db, importer, path)
        && let Some(file) = package_files(db, project, package).next()
    {
        let name = declared_name(db, project, file).unwrap_or_else(|| implied_name(&path));
        return (name, Import::Package(package));
    }
    if let Some(package) = library::package(&path, importer.package(db)) {
        return (implied_name(&path), Import::Package(package));
    }
    if path == BUILTIN && project.rules(db).has_book_builtins() {
        return (path, Import::Builtin);
    }
    (implied_name(&path), Import::Missing(path))
}

pub(crate) fn destination(db: &dyn Db, importer: SourceFile, path: Name) -> Option<Destination> {
    importer.destinations(db).iter().find(|&&(each, _)| each == path).map(|&(_, destination)| destination)
}

/// The path by which the program first imports each of its packages.
pub(crate) fn import_paths(db: &dyn Db, project: Project) -> FxHashMap<Name, Name> {
    let mut paths = FxHashMap::default();
    for &(path, destination) in project.files(db).iter().flat_map(|file| file.destinations(db)) {
        if let Destination::Package(package) = destination {
            paths.entry(package).or_insert(path);
        }
    }
    paths
}

/// The name in a package's clause.
pub(crate) fn package_name(db: &dyn Db, project: Project, package: Name) -> Option<Name> {
    package_files(db, project, package).find_map(|file| declared_name(db, project, file))
}

pub(crate) fn declared_name(db: &dyn Db, project: Project, file: SourceFile) -> Option<Name> {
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
    pub cycles: Vec<Item<'db>>,
}

#[salsa::tracked]
pub(crate) fn package_order<'db>(db: &'db dyn Db, project: Project) -> PackageOrder<'db> {
    let mut walk = Walk { db, project, is_finished: FxHashMap::default(), order: PackageOrder::default() };
    walk.visit(Name::default());
    walk.order
}

/// A depth-first search of the imports.
struct Walk<'db> {
    db: &'db dyn Db,
    project: Project,
    /// The packages that have been reached. An import of one that is not finished closes a cycle.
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
