//! Programs of several files: package clauses, imports, and the order of packages.
//!
//! A package is known by its path under the program's folder, and the main package by the empty
//! path. Its items are in the project's one scope, under names such as `calc/gcd.Of`.

use front_grammar::{Language, SyntaxKind, split_items};
use front_syntax::Parse;
use front_syntax::ast::{self, View};
use rustc_hash::FxHashMap;

use crate::body::Expr;
use crate::db::file_items;
use crate::item::Clause;
use crate::{Db, DefName, Item, Located, Name, Problem, Project, SourceFile, find, header, lower, rules};

/// The package that holds a language's built-in functions.
pub(crate) const BUILTIN: &str = "builtin";
const MAIN: &str = "main";

pub(crate) fn qualify(package: Name, name: Name) -> Name {
    if package.is_empty() { name } else { Name::from(&format!("{package}.{name}")) }
}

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
    let texts = split_items(language, text).into_iter().map(|span| &text[span.range()]);
    let imports = texts.filter(|text| text.starts_with(SyntaxKind::ImportKw.describe().trim_matches('`')));
    let path = |text: &str| {
        let parse = Parse::item(language, text);
        import_path(parse.root().children().find_map(ast::ImportDecl::cast)?.path()?.text).map(str::to_owned)
    };
    imports.filter_map(path).collect()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Import {
    Package(Name),
    Builtin,
    /// Its error has been reported.
    Missing,
}

/// The packages that one file can name.
#[salsa::tracked(returns(deref))]
pub(crate) fn imports(db: &dyn Db, project: Project, file: SourceFile) -> Vec<(Name, Import)> {
    file_items(db, project, file).iter().filter_map(|&item| import_of(db, item)).collect()
}

fn import_of(db: &dyn Db, item: Item<'_>) -> Option<(Name, Import)> {
    let Clause::Import { alias, path } = header(db, item).clause? else { return None };
    let last_folder = Name::from(path.rsplit('/').next().unwrap_or_default());
    let (name, import) = match files_of(db, item.project(db), path).next() {
        Some(file) => {
            (declared_name(db, item.project(db), file).unwrap_or(last_folder), Import::Package(path))
        }
        None => (last_folder, if path == BUILTIN { Import::Builtin } else { Import::Missing }),
    };
    Some((alias.unwrap_or(name), import))
}

fn files_of(db: &dyn Db, project: Project, package: Name) -> impl Iterator<Item = SourceFile> {
    project.files(db).iter().copied().filter(move |file| file.package(db) == package)
}

fn declared_name(db: &dyn Db, project: Project, file: SourceFile) -> Option<Name> {
    match header(db, *file_items(db, project, file).first()?).clause? {
        Clause::Package(name) => Some(name),
        Clause::Import { .. } => None,
    }
}

/// Every package after those that it imports, and the imports that close a cycle.
pub(crate) fn package_order<'db>(db: &'db dyn Db, project: Project) -> (Vec<Name>, Vec<Item<'db>>) {
    let mut walk =
        Walk { db, project, is_finished: FxHashMap::default(), order: Vec::new(), cycles: Vec::new() };
    walk.visit(Name::default());
    (walk.order, walk.cycles)
}

struct Walk<'db> {
    db: &'db dyn Db,
    project: Project,
    is_finished: FxHashMap<Name, bool>,
    order: Vec<Name>,
    cycles: Vec<Item<'db>>,
}

impl Walk<'_> {
    fn visit(&mut self, package: Name) {
        let (db, project) = (self.db, self.project);
        self.is_finished.insert(package, false);
        for &item in files_of(db, project, package).flat_map(|file| file_items(db, project, file)) {
            let Some((_, Import::Package(imported))) = import_of(db, item) else { continue };
            match self.is_finished.get(&imported) {
                None => self.visit(imported),
                Some(false) => self.cycles.push(item),
                Some(true) => {}
            }
        }
        self.is_finished.insert(package, true);
        self.order.push(package);
    }
}

pub(crate) fn diagnostics(db: &dyn Db, project: Project) -> Vec<Located> {
    let cycles =
        package_order(db, project).1.into_iter().map(|import| import.blame(db, Problem::ImportCycle));
    project.files(db).iter().flat_map(|&file| file_diagnostics(db, project, file)).chain(cycles).collect()
}

pub(crate) fn unused_imports(db: &dyn Db, project: Project) -> Vec<Located> {
    let mut unused = Vec::new();
    for &file in project
        .files(db)
        .iter()
        .filter(|&&file| project.rules(db).has_packages && !imports(db, project, file).is_empty())
    {
        let items = file_items(db, project, file);
        let exprs = || items.iter().flat_map(|&item| lower(db, item).body.exprs.values());
        let is_used = |name: Name| {
            name == "_"
                || exprs().any(|expr| matches!(expr.value, Expr::Path(path) if path.owner == Some(name)))
        };
        let named = items.iter().filter_map(|&item| Some((item, import_of(db, item)?.0)));
        unused.extend(
            named
                .filter(|&(_, name)| !is_used(name))
                .map(|(item, name)| item.blame(db, Problem::UnusedImport(name))),
        );
    }
    unused
}

/// A file is its package clause, then its imports, then everything else.
fn file_diagnostics(db: &dyn Db, project: Project, file: SourceFile) -> Vec<Located> {
    let package = file.package(db);
    let expected = match package.is_empty() {
        true => Some(Name::from(MAIN)),
        false => files_of(db, project, package).find_map(|sibling| declared_name(db, project, sibling)),
    };
    let missing_clause = || Problem::PackageClause(expected.unwrap_or_else(|| "name".into()));
    let items = file_items(db, project, file);
    let Some((&first, rest)) = items.split_first() else {
        return vec![(file, missing_clause().at(Default::default(), project.rules(db)))];
    };
    let is_right =
        declared_name(db, project, file).map_or(header(db, first).is_broken, |name| Some(name) == expected);
    let mut diagnostics: Vec<Located> =
        (!is_right).then(|| first.blame(db, missing_clause())).into_iter().collect();
    let mut names = Vec::new();
    let mut is_in_head = true;
    for &item in rest {
        let problem = match (header(db, item).clause, import_of(db, item)) {
            (None, _) => {
                is_in_head &= header(db, item).is_broken;
                None
            }
            (Some(Clause::Import { path, .. }), Some((_, Import::Missing))) => {
                Some(Problem::MissingPackage(path))
            }
            (_, Some((name, _))) if is_in_head => {
                let is_taken = names.contains(&name)
                    || find(db, project, DefName::Value(qualify(package, name))).is_some();
                names.push(name);
                (is_taken && name != "_").then_some(Problem::ImportNameTaken(name))
            }
            _ => Some(Problem::MisplacedClause),
        };
        diagnostics.extend(problem.map(|problem| item.blame(db, problem)));
    }
    diagnostics
}
