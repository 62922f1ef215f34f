//! The standard library, which is Go source inside the compiler.
//!
//! Its packages have paths that start with `/`, which no folder of a program can. A package is cut into
//! items when a name is first looked up in it, and a function is parsed, checked and compiled only if it is reached.

use front_runtime::go::{LIBRARY, LibraryFile};
use salsa::Durability;

use crate::db::{Db, SourceFile};
use crate::model::name::{DefName, Name};

/// To the library this is the package that compiled code calls. A program gets [`PUBLIC_RUNTIME`] by the same path.
const RUNTIME_PATH: &str = "runtime";
const PUBLIC_RUNTIME: &str = "/internal/public/runtime";

pub(crate) fn files(db: &dyn Db) -> Vec<SourceFile> {
    let file = |&LibraryFile { package, name, text }: &LibraryFile| {
        SourceFile::builder(format!("{}/{name}", &package[1..]), package.into(), text.to_owned())
            .durability(Durability::HIGH)
            .new(db)
    };
    LIBRARY.iter().map(file).collect()
}

/// Whether a package's path, or a name that starts with one, is the library's.
pub fn owns(name: &str) -> bool {
    name.starts_with('/')
}

/// The name of an item of the library, if it is a function or a lone constant. The library is laid out as gofmt
/// would, so the first words are enough: `func Name(`, `func (r *Owner) Name(` or `const Name =`.
pub(crate) fn declared_name(text: &str) -> Option<DefName> {
    if let Some(constant) = lone_constant(text) {
        return Some(DefName::Value(constant.into()));
    }
    let rest = text.strip_prefix("func ")?;
    let Some(method) = rest.strip_prefix('(') else {
        return Some(DefName::Value(rest.split_once(['(', '['])?.0.into()));
    };
    let (receiver, rest) = method.split_once(") ")?;
    let owner = receiver.split('[').next()?.rsplit([' ', '*']).next()?;
    Some(DefName::Method(owner.into(), rest.split_once(['(', '['])?.0.into()))
}

/// The name, if a declaration starts with `const name =`.
pub(crate) fn lone_constant(text: &str) -> Option<&str> {
    let (name, rest) = text.strip_prefix("const ")?.split_once(' ')?;
    if name.chars().all(char::is_alphanumeric) && rest.starts_with('=') { Some(name) } else { None }
}

/// The package that an import means. Some are for the library's own use.
pub(crate) fn package(path: &str, importer: Name) -> Option<Name> {
    if path == RUNTIME_PATH && !owns(&importer) {
        return Some(PUBLIC_RUNTIME.into());
    }
    let is_visible = owns(&importer) || !is_internal(path);
    LIBRARY.iter().find(|file| is_visible && file.package[1..] == *path).map(|file| file.package.into())
}

fn is_internal(path: &str) -> bool {
    path == RUNTIME_PATH || path.starts_with("internal/")
}

/// The paths that a program can import.
pub(crate) fn public_packages() -> Vec<&'static str> {
    let mut paths: Vec<&str> =
        LIBRARY.iter().map(|file| &file.package[1..]).filter(|path| !is_internal(path)).collect();
    paths.push(RUNTIME_PATH);
    paths.sort_unstable();
    paths.dedup();
    paths
}

/// Whether the path is in Go's own library, though not in ours.
pub(crate) fn is_absent(path: &str) -> bool {
    const ROOTS: &str = "C archive compress crypto database embed encoding go hash html image log \
        math mime net os reflect regexp runtime syscall testing text time unicode unsafe";
    ROOTS.split(' ').any(|root| path.split('/').next() == Some(root))
}
