//! The scopes around an item: its file's imports, then its package, then the universe.

use rustc_hash::FxHashMap;

use crate::db::{Db, Item, Project, SourceFile};
use crate::model::item::Role;
use crate::model::name::{DefName, Name, qualify};
use crate::model::rules::Rules;
use crate::model::ty::Ty;
use crate::names::packages::{Import, imports};
use crate::names::scope::{find, header};
use crate::typing::go::declared::{Declared, declared};
use crate::typing::go::scopes::Meaning;
use crate::typing::go::scopes::universe::{Builtin, predeclared};

pub(crate) struct FileScope<'db> {
    db: &'db dyn Db,
    project: Project,
    file: SourceFile,
    package: Name,
    rules: &'static Rules,
    /// Answers are remembered, so that one item asks the database once about each name.
    known: FxHashMap<&'db str, Meaning>,
    /// The imports through which a name has been found.
    used_packages: Vec<Name>,
}

/// Whether other packages can see a name.
pub(crate) fn is_exported(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
}

impl<'db> FileScope<'db> {
    pub fn of(db: &'db dyn Db, item: Item<'db>) -> FileScope<'db> {
        let file = item.file(db);
        FileScope {
            db,
            project: item.project(db),
            file,
            package: file.package(db),
            rules: item.rules(db),
            known: FxHashMap::default(),
            used_packages: Vec::new(),
        }
    }

    pub fn package(&self) -> Name {
        self.package
    }

    pub fn into_used_packages(self) -> Vec<Name> {
        self.used_packages
    }

    pub fn lookup(&mut self, name: &'db str) -> Option<Meaning> {
        if let Some(known) = self.known.get(name) {
            return Some(known.clone());
        }
        let meaning = self.search(name.into())?;
        self.known.insert(name, meaning.clone());
        Some(meaning)
    }

    fn search(&mut self, name: Name) -> Option<Meaning> {
        for &(alias, import) in imports(self.db, self.project, self.file) {
            if alias == "." {
                // `import . "math"` brings in every name that the package exports.
                if let Some(meaning) = self.exported(import, &name) {
                    self.used_packages.push(import.path());
                    return Some(meaning);
                }
            } else if alias == name && alias != "_" {
                self.used_packages.push(alias);
                return Some(Meaning::Package(import));
            }
        }
        match self.package_item(name) {
            Some(item) => Some(self.meaning_of(item)),
            None => predeclared(&name, self.package, self.rules),
        }
    }

    /// The item of this package that has the name.
    pub fn package_item(&self, name: Name) -> Option<Item<'db>> {
        find(self.db, self.project, DefName::Value(qualify(self.package, name)))
    }

    /// The meaning of `package.name`.
    pub fn exported(&self, import: Import, name: &str) -> Option<Meaning> {
        match import {
            Import::Builtin => Builtin::of_the_book(name).map(Meaning::Builtin),
            _ if !is_exported(name) => None,
            Import::Missing(_) => Some(Meaning::Error),
            Import::Package(path) => {
                let item = find(self.db, self.project, DefName::Value(qualify(path, name.into())))?;
                Some(self.meaning_of(item))
            }
        }
    }

    /// The meaning of an item that was found by its name.
    pub fn meaning_of(&self, item: Item<'db>) -> Meaning {
        let header = header(self.db, item);
        let Some(def @ DefName::Value(name)) = header.name else {
            unreachable!("an item that was found as a value is called {:?}", header.name)
        };
        match (header.role, header.type_params) {
            (_, 0) | (None, _) => {}
            (Some(Role::Function), count) => return Meaning::GenericFunction(def, count),
            (_, count) => return Meaning::GenericType(def, count),
        }
        // A new type is known by its name alone, which lets it mention itself.
        if header.role == Some(Role::Type) {
            return Meaning::Type(Ty::named(name));
        }
        match *declared(self.db, item) {
            Declared::Broken | Declared::Cyclic => Meaning::Error,
            Declared::Generic(..) => unreachable!("`{name}` is generic, but has no type parameters"),
            Declared::Constant(ref value, ty) => Meaning::Constant(value.clone(), ty),
            Declared::Variable(ty) => Meaning::Global(def, ty),
            Declared::Function(ty) => Meaning::Function(def, ty),
            Declared::Type(ty) => Meaning::Type(ty),
        }
    }
}
