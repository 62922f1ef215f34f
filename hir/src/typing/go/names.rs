//! Declaring names and resolving them, with the errors that either can have.

use front_grammar::Span;
use front_syntax::Leaf;
use rustc_hash::FxHashMap;

use crate::model::body::LocalId;
use crate::model::name::{DefName, Name, implied_name};
use crate::model::problem::go::Fault;
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::Ty;
use crate::names::file_structure::importable;
use crate::names::library;
use crate::names::packages::Import;
use crate::names::scope::package_items;
use crate::names::spelling::{closest, item_names, may_be_lost};
use crate::queries::lower;
use crate::typing::go::checker::Checker;
use crate::typing::go::scopes::Meaning;
use crate::typing::go::scopes::file::is_exported;
use crate::typing::go::scopes::universe::COMMON_NAMES;

/// How many of the latest local names a misspelt one is compared with.
const MOST_LOCAL_CANDIDATES: usize = 200;

/// Looking for a similar name is slow, so an item with more errors than this gets no more suggestions.
const MOST_SUGGESTIONS: usize = 50;

/// The names that a list has had so far, and where.
pub(crate) type SeenNames<'db> = FxHashMap<&'db str, Span>;

impl<'db> Checker<'db> {
    pub fn in_scope<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scopes.open();
        let checked = check(self);
        self.scopes.close(outer);
        checked
    }

    pub fn declare(&mut self, name: Leaf<'db>, mut meaning: Meaning) {
        if name.text == "_" {
            return;
        }
        if let Some(first) = self.scopes.lookup_innermost(name.text) {
            self.report_duplicate(NameKind::Any, name, Some(first.name.span));
            // A later use may mean either declaration.
            meaning = Meaning::Error;
        }
        if let Some(recorder) = &mut self.recorder {
            recorder.local_name(name, name.span, &meaning);
        }
        self.scopes.declare(name, meaning);
    }

    /// Declares a variable that must be read, unless its name is `_`.
    pub fn declare_variable(&mut self, name: Leaf<'db>, ty: Ty) -> LocalId {
        let variable = self.hir.source_variable(name.text, ty, name.span);
        self.declare(name, Meaning::Local(variable, ty));
        if name.text != "_" {
            self.scopes.expect_use(variable);
        }
        variable
    }

    pub fn report_unused_variables(&mut self) {
        for (variable, local) in self.hir.body().locals.iter() {
            if !self.scopes.is_unused(variable) {
                continue;
            }
            if self.rules.is_strict() {
                self.diagnostics.push(Problem::from(Fault::UnusedVariable(local.name)).at(local.span));
            } else if !local.name.starts_with('_') {
                self.warnings.push(Problem::UnusedVariable(local.name).at(local.span));
            }
        }
    }

    /// Adds a name to those of a list. If an earlier one is the same, reports that and gives `false`.
    pub fn check_unique(&mut self, seen: &mut SeenNames<'db>, name: Leaf<'db>, what: NameKind) -> bool {
        if name.text == "_" {
            return true;
        }
        let Some(first) = seen.insert(name.text, name.span) else { return true };
        self.report_duplicate(what, name, Some(first));
        false
    }

    pub fn report_duplicate(&mut self, what: NameKind, name: Leaf<'_>, first: Option<Span>) {
        self.report(name.span, Problem::Duplicate { what, name: name.text.to_owned(), first });
    }

    /// The meaning of a name, if it has one.
    pub fn lookup(&mut self, name: &'db str) -> Option<Meaning> {
        match self.scopes.lookup(name) {
            Some(binding) => Some(binding.meaning.clone()),
            None => self.file_scope.lookup(name),
        }
    }

    /// The meaning of a name. If it has none, that is reported as the lack of an `expected` thing.
    pub fn resolve(&mut self, name: Leaf<'db>, expected: NameKind) -> Meaning {
        let Some(meaning) = self.lookup(name.text) else {
            self.report_undeclared(name, expected);
            return Meaning::Error;
        };
        if let Some(recorder) = &mut self.recorder {
            match self.scopes.lookup(name.text) {
                Some(binding) => recorder.local_name(name, binding.name.span, &meaning),
                None => recorder.outer_name(name, &meaning),
            }
        }
        meaning
    }

    fn report_undeclared(&mut self, name: Leaf<'db>, expected: NameKind) {
        if name.text == "_" {
            return self.report_unknown(name, Fault::BlankAsValue.into(), Vec::new());
        }
        if expected == NameKind::Package && importable(self.db, self.project, name.text).is_some() {
            return self.report_unknown(name, Problem::NotImported(name.text.into()), Vec::new());
        }
        let mut candidates: Vec<Name> =
            self.scopes.names().take(MOST_LOCAL_CANDIDATES).map(Name::from).collect();
        for item_name in item_names(self.db, self.project) {
            if let DefName::Value(item_name) = *item_name {
                candidates.push(item_name);
            }
        }
        let what = if expected == NameKind::Package {
            // What stands before a dot may just as well be a variable or a type, but is no built-in.
            NameKind::Any
        } else {
            candidates.extend(COMMON_NAMES.iter().map(|&builtin| Name::from(builtin)));
            expected
        };
        self.report_unknown(name, Problem::Unknown { what, name: name.text.to_owned() }, candidates);
    }

    /// The meaning of `package.name`. If it has none, that is reported.
    pub fn resolve_in_package(&mut self, import: Import, name: Leaf<'db>) -> Meaning {
        let meaning = self.file_scope.exported(import, name.text);
        if let Some(recorder) = &mut self.recorder {
            recorder.package_member(import, name, meaning.as_ref());
        }
        if let Some(meaning) = meaning {
            return meaning;
        }
        // An import that leads nowhere has an error of its own.
        if !matches!(import, Import::Missing(_)) {
            self.report_not_in_package(import.path(), name);
        }
        Meaning::Error
    }

    fn report_not_in_package(&mut self, path: Name, name: Leaf<'db>) {
        let mut exported = Vec::new();
        let mut is_private = false;
        for item in package_items(self.db, self.project, path) {
            let Some(DefName::Value(member)) = lower(self.db, item).name else { continue };
            if is_exported(&member) {
                exported.push(member);
            } else if member == name.text {
                is_private = true;
            }
        }
        let written = format!("{}.{}", implied_name(&path), name.text);
        let problem = if library::owns(&path) {
            Fault::NotInLibrary(written).into()
        } else if is_private {
            Problem::NotExported(name.text.into())
        } else {
            Problem::Unknown { what: NameKind::Any, name: written }
        };
        self.report_unknown(name, problem, exported);
    }

    /// Reports a name that means nothing, and suggests the nearest of `candidates`.
    pub fn report_unknown(&mut self, name: Leaf<'_>, problem: Problem, candidates: Vec<Name>) {
        // Its declaration may be in code that could not be parsed.
        if may_be_lost(self.db, self.project, name.text.into()) {
            return;
        }
        let similar =
            if self.diagnostics.len() < MOST_SUGGESTIONS { closest(name.text, candidates) } else { None };
        self.diagnostics.push(problem.at(name.span).suggest(name.span, similar));
    }
}
