//! The standard library, which is Go source inside the compiler.
//!
//! Its packages have paths that start with `/`, which no folder of a program can. A package is parsed
//! when a name is first looked up in it, and a function is checked and compiled only if it is reached.

use front_runtime::go::{LIBRARY, LibraryFile};
use salsa::Durability;

use crate::db::{Db, SourceFile};
use crate::model::name::Name;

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

/// The package that an import means. Some are for the library's own use.
pub(crate) fn package(path: &str, importer: Name) -> Option<Name> {
    let is_visible = owns(&importer) || !is_internal(path);
    LIBRARY.iter().find(|file| is_visible && file.package[1..] == *path).map(|file| file.package.into())
}

fn is_internal(path: &str) -> bool {
    path == "runtime" || path.starts_with("internal/")
}

/// The paths that a program can import.
pub(crate) fn public_packages() -> Vec<&'static str> {
    let mut paths: Vec<&str> =
        LIBRARY.iter().map(|file| &file.package[1..]).filter(|path| !is_internal(path)).collect();
    paths.sort_unstable();
    paths.dedup();
    paths
}

/// Whether the path is in Go's own library, though not in ours.
pub(crate) fn is_absent(path: &str) -> bool {
    const ROOTS: &str = "C archive cmp compress container context crypto database embed encoding flag go hash html \
        image io iter log maps math mime net os path reflect regexp runtime slices sync syscall testing text time \
        unicode unsafe";
    ROOTS.split(' ').any(|root| path.split('/').next() == Some(root))
}
