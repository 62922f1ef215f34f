//! What a name means: in the function, then the file, then the package, then the universe.

use front_grammar::Span;
use front_runtime::go::RUNTIME_PACKAGE;
use front_syntax::Leaf;
use rustc_hash::FxHashMap;

use crate::db::Item;
use crate::model::body::{LocalId, LocalKind};
use crate::model::item::Role;
use crate::model::name::{DefName, Name, qualify};
use crate::model::notation::{ERROR_TYPE, number_name};
use crate::model::problem::go::Fault;
use crate::model::problem::{Absent, NameKind, Problem};
use crate::model::ty::{Head, Number, Ty, Untyped};
use crate::names::library;
use crate::names::packages::{Import, imports};
use crate::names::scope::{find, header, package_items};
use crate::names::spelling::{closest, item_names, may_be_lost};
use crate::queries::lower;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::builtin::Builtin;
use crate::typing::go::typing::COMMON_NAMES;
use crate::typing::go::{Checker, Declared, declared};

#[derive(Clone)]
pub(crate) enum Meaning {
    Local(LocalId),
    Global(DefName, Ty),
    Function(DefName, Ty),
    Constant(Constant, Ty),
    Type(Ty),
    Builtin(Builtin),
    Package(Import),
    Nil,
    Iota,
    Unsupported(Absent),
    /// Something whose error has been reported.
    Lost,
}

#[derive(Default)]
pub(crate) struct Scopes<'db> {
    /// What the open scopes declare, in order.
    bindings: Vec<Binding<'db>>,
    /// Which of them each name means now.
    visible: FxHashMap<&'db str, usize>,
    /// Where the innermost scope starts in `bindings`.
    start: usize,
    /// What has been looked up outside the item.
    outer: FxHashMap<&'db str, Meaning>,
    /// By their numbers, the variables that have not been read.
    is_unused: Vec<bool>,
}

struct Binding<'db> {
    name: Leaf<'db>,
    meaning: Meaning,
    hides: Option<usize>,
}

impl Scopes<'_> {
    /// Gives whether the variable was unused until now.
    pub fn set_unused(&mut self, variable: LocalId, is_unused: bool) -> bool {
        let index = variable.into_raw().into_u32() as usize;
        self.is_unused.resize(self.is_unused.len().max(index + 1), false);
        std::mem::replace(&mut self.is_unused[index], is_unused)
    }
}

impl<'db> Checker<'db> {
    pub(crate) fn in_scope<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let start = self.scopes.bindings.len();
        let outer_start = std::mem::replace(&mut self.scopes.start, start);
        let checked = check(self);
        self.scopes.start = outer_start;
        for Binding { name, hides, .. } in self.scopes.bindings.drain(start..).rev() {
            match hides {
                Some(hidden) => self.scopes.visible.insert(name.text, hidden),
                None => self.scopes.visible.remove(name.text),
            };
        }
        checked
    }

    /// What the innermost scope itself declares by this name, and where.
    pub(crate) fn in_this_scope(&self, name: &str) -> Option<(&Meaning, Span)> {
        let binding =
            &self.scopes.bindings[*self.scopes.visible.get(name).filter(|&&at| at >= self.scopes.start)?];
        Some((&binding.meaning, binding.name.span))
    }

    pub(crate) fn is_variable_of_this_scope(&self, name: &str, variable: LocalId) -> bool {
        matches!(self.in_this_scope(name), Some((&Meaning::Local(own), _)) if own == variable)
    }

    /// Where the function declares the name, if it does.
    pub(crate) fn declaration_of(&self, name: &str) -> Option<Span> {
        self.scopes.visible.get(name).map(|&at| self.scopes.bindings[at].name.span)
    }

    /// Where the innermost scope last declared a variable.
    pub(crate) fn latest_variable(&self) -> Option<Span> {
        let mut own = self.scopes.bindings[self.scopes.start..].iter();
        own.rfind(|binding| matches!(binding.meaning, Meaning::Local(_))).map(|binding| binding.name.span)
    }

    pub(crate) fn declare(&mut self, name: Leaf<'db>, mut meaning: Meaning) {
        if name.text == "_" {
            return;
        }
        if let Some((_, first)) = self.in_this_scope(name.text) {
            self.report(
                name.span,
                Problem::Duplicate { what: NameKind::Any, name: name.text.to_owned(), first: Some(first) },
            );
            // A later use may mean either.
            meaning = Meaning::Lost;
        }
        let hides = self.scopes.visible.insert(name.text, self.scopes.bindings.len());
        self.scopes.bindings.push(Binding { name, meaning: meaning.clone(), hides });
        self.note_name(name, &meaning);
    }

    /// A variable that must be read.
    pub(crate) fn declare_variable(&mut self, name: Leaf<'db>, ty: Ty) -> LocalId {
        let variable = self.new_local(name.text, ty, name.span);
        self.body.locals[variable].kind = LocalKind::Mutable;
        self.declare(name, Meaning::Local(variable));
        self.scopes.set_unused(variable, name.text != "_");
        variable
    }

    pub(crate) fn report_unused_variables(&mut self) {
        for (local, _) in
            self.body.locals.values().zip(&self.scopes.is_unused).filter(|&(_, &is_unused)| is_unused)
        {
            if self.rules.is_strict() {
                self.output.diagnostics.push(self.diagnose(local.span, Fault::UnusedVariable(local.name)));
            } else if !local.name.starts_with('_') {
                self.output.warnings.push(self.diagnose(local.span, Problem::UnusedVariable(local.name)));
            }
        }
    }

    /// The meaning of a name. If it has none, that is reported.
    pub(crate) fn resolve(&mut self, name: Leaf<'db>, what: NameKind) -> Meaning {
        self.lookup(name.text).inspect(|meaning| self.note_name(name, meaning)).unwrap_or_else(|| {
            let locals = self.scopes.bindings.iter().rev().take(200).map(|binding| binding.name.text.into());
            let items = item_names(self.db, self.types.project).iter().filter_map(|name| match *name {
                DefName::Value(name) => Some(name),
                _ => None,
            });
            let universe = COMMON_NAMES.iter().map(|&name| name.into());
            let (problem, candidates) = match (name.text, what) {
                ("_", _) => (Fault::BlankAsValue.into(), Vec::new()),
                (path, NameKind::Package) if self.is_some_package(path) => {
                    (Problem::NotImported(path.into()), Vec::new())
                }
                (_, NameKind::Package) => (
                    Problem::Unknown { what: NameKind::Any, name: name.text.to_owned() },
                    locals.chain(items).collect(),
                ),
                _ => (
                    Problem::Unknown { what, name: name.text.to_owned() },
                    locals.chain(items).chain(universe).collect(),
                ),
            };
            self.misspelt(name, problem, candidates);
            Meaning::Lost
        })
    }

    /// Whether an import could have brought in this name.
    fn is_some_package(&self, name: &str) -> bool {
        let own = self.types.project.files(self.db).iter().map(|file| file.package(self.db).as_str());
        own.chain(library::public_packages()).any(|path| path.rsplit('/').next() == Some(name))
    }

    pub(crate) fn misspelt(&mut self, name: Leaf<'_>, problem: Problem, candidates: Vec<Name>) {
        const MOST_SUGGESTIONS: usize = 50;
        if !may_be_lost(self.db, self.types.project, name.text.into()) {
            let similar =
                (self.output.diagnostics.len() < MOST_SUGGESTIONS).then(|| closest(name.text, candidates));
            self.output
                .diagnostics
                .push(self.diagnose(name.span, problem).suggest(name.span, similar.flatten()));
        }
    }

    pub(crate) fn lookup(&mut self, name: &'db str) -> Option<Meaning> {
        let local = self.scopes.visible.get(name).map(|&at| &self.scopes.bindings[at].meaning);
        if let Some(known) = local.or_else(|| self.scopes.outer.get(name)) {
            return Some(known.clone());
        }
        let meaning = self.lookup_outside(name.into())?;
        self.scopes.outer.insert(name, meaning.clone());
        Some(meaning)
    }

    fn lookup_outside(&mut self, name: Name) -> Option<Meaning> {
        let project = self.types.project;
        for &(alias, import) in imports(self.db, project, self.item.file(self.db)) {
            let meaning = match alias.as_str() {
                "_" => None,
                "." => self.exported(import, &name),
                _ => (alias == name).then_some(Meaning::Package(import)),
            };
            if meaning.is_some() {
                self.used_packages.push(if alias == "." { import.path() } else { alias });
                return meaning;
            }
        }
        let item = find(self.db, project, DefName::Value(qualify(self.package, name)));
        item.map(|item| self.meaning_of(item)).or_else(|| self.predeclared(&name))
    }

    pub(crate) fn meaning_of(&self, item: Item<'db>) -> Meaning {
        let header = header(self.db, item);
        let Some(def @ DefName::Value(name)) = header.name else { return Meaning::Lost };
        // A new type is known by its name alone, which lets it mention itself.
        if header.role == Some(Role::Type) {
            return Meaning::Type(Ty::apply(Head::Declared(name), []));
        }
        match *declared(self.db, item) {
            Declared::Broken | Declared::Cyclic => Meaning::Lost,
            Declared::Constant(ref value, ty) => Meaning::Constant(value.clone(), ty),
            Declared::Variable(ty) => Meaning::Global(def, ty),
            Declared::Function(ty) => Meaning::Function(def, ty),
            Declared::Type(ty) => Meaning::Type(ty),
        }
    }

    fn exported(&self, import: Import, name: &str) -> Option<Meaning> {
        match import {
            Import::Builtin => Builtin::of_the_book(name).map(Meaning::Builtin),
            Import::Missing(_) => name.starts_with(char::is_uppercase).then_some(Meaning::Lost),
            Import::Package(path) => {
                let item = find(self.db, self.types.project, DefName::Value(qualify(path, name.into())));
                item.filter(|_| name.starts_with(char::is_uppercase)).map(|item| self.meaning_of(item))
            }
        }
    }

    /// The meaning of `package.name`. If it has none, that is reported.
    pub(crate) fn package_member(&mut self, import: Import, name: Leaf<'db>) -> Meaning {
        let meaning = self.exported(import, name.text);
        self.note_package_member(import, name, meaning.as_ref());
        if let Some(meaning) = meaning {
            return meaning;
        }
        let (db, path) = (self.db, import.path());
        let names =
            package_items(db, self.types.project, path).filter_map(|item| match lower(db, item).name {
                Some(DefName::Value(name)) => Some(name),
                _ => None,
            });
        let (exported, private): (Vec<Name>, Vec<Name>) =
            names.partition(|name| name.starts_with(char::is_uppercase));
        let written = format!("{}.{}", path.rsplit('/').next().unwrap_or_default(), name.text);
        let problem = match import {
            Import::Missing(_) => return Meaning::Lost,
            _ if library::owns(&path) => Fault::NotInLibrary(written).into(),
            _ if private.contains(&name.text.into()) => Problem::NotExported(name.text.into()),
            _ => Problem::Unknown { what: NameKind::Any, name: written },
        };
        self.misspelt(name, problem, exported);
        Meaning::Lost
    }

    fn predeclared(&self, name: &str) -> Option<Meaning> {
        Some(match name {
            "true" | "false" => Meaning::Constant(Constant::Bool(name == "true"), Ty::Untyped(Untyped::Bool)),
            "nil" => Meaning::Nil,
            "iota" => Meaning::Iota,
            "complex64" | "complex128" | "complex" | "real" | "imag" => {
                Meaning::Unsupported(Absent::ComplexNumbers)
            }
            "close" => Meaning::Unsupported(Absent::Concurrency),
            "comparable" => Meaning::Unsupported(Absent::Generics),
            _ => {
                let of_the_book = || Builtin::of_the_book(name).filter(|_| self.rules.has_book_builtins());
                let intrinsic = || Builtin::intrinsic(name).filter(|_| library::owns(&self.package));
                let builtin = Builtin::named(name).or_else(of_the_book).or_else(intrinsic);
                return builtin
                    .map(Meaning::Builtin)
                    .or_else(|| self.predeclared_type(name).map(Meaning::Type));
            }
        })
    }

    fn predeclared_type(&self, name: &str) -> Option<Ty> {
        let is_wide = self.rules.integer == Ty::Word(Number::I64);
        Some(match name {
            "int" => self.rules.integer,
            "uint" => Ty::Word(if is_wide { Number::U64 } else { Number::U32 }),
            "uintptr" => Ty::Address,
            "bool" => Ty::Bool,
            "string" => Ty::String,
            "byte" => Ty::BYTE,
            "rune" => Ty::RUNE,
            "any" => Ty::interface(&[]),
            "error" => Ty::apply(Head::Declared(ERROR_TYPE.into()), []),
            "pointer" if library::owns(&self.package) => Ty::raw_pointer(),
            // A function of the runtime that mentions these is compiled once for each pair of types.
            "Element" if self.package == RUNTIME_PACKAGE => Ty::Param(0, name.into()),
            "Key" if self.package == RUNTIME_PACKAGE => Ty::Param(1, name.into()),
            _ => Ty::Number(
                Number::ALL.into_iter().chain(Number::NARROW).find(|&number| number_name(number) == name)?,
            ),
        })
    }
}
