//! The state of one pass over one item. The folders `declarations`, `expressions` and `statements` give it
//! the methods that walk the tree.

use std::rc::Rc;

use front_grammar::Span;
use rustc_hash::FxHashMap;

use crate::db::{Db, Item, Project};
use crate::model::body::ExprId;
use crate::model::diagnostic::Diagnostic;
use crate::model::item::ItemKind;
use crate::model::name::Name;
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::rules::Rules;
use crate::model::ty::Ty;
use crate::model::typed::Inference;
use crate::typing::go::builder::Builder;
use crate::typing::go::constants::Constant;
use crate::typing::go::declared::Declared;
use crate::typing::go::open_function::OpenFunction;
use crate::typing::go::recorder::Recorder;
use crate::typing::go::scopes::Scopes;
use crate::typing::go::scopes::file::FileScope;
use crate::typing::go::types::Types;
use crate::typing::go::types::requirements::Requirements;
use crate::typing::instances::Instance;

impl Declared {
    /// Checks only as much of an item as it takes to tell what that declares.
    pub(super) fn by(db: &dyn Db, item: Item<'_>) -> Declared {
        let (declared, _) = Checker::new(db, item, Depth::Summary).item();
        declared
    }
}

/// Checks all of an item, and makes its code.
pub(crate) fn check(db: &dyn Db, item: Item<'_>) -> Inference {
    let mut checker = Checker::new(db, item, Depth::Whole);
    let (declared, kind) = checker.item();
    let unmet = checker.requirements.unmet(&checker.types);
    checker.diagnostics.extend(unmet);
    // Code that is wrong may not have been read to its end, so a use could have been missed.
    if checker.diagnostics.is_empty() {
        checker.report_unused_variables();
    }
    checker.finish(&declared, kind)
}

/// Makes the code of one instance of a generic item that has no errors. Only a type that is too large can be one now.
pub(crate) fn check_instance(db: &dyn Db, item: Item<'_>, type_args: &[Ty]) -> Inference {
    let mut checker = Checker::new(db, item, Depth::Whole);
    checker.instance = Some(type_args.into());
    let (declared, kind) = checker.item();
    if let Some(error) = checker.diagnostics.first() {
        let is_limit =
            matches!(&error.problem, Problem::Go(fault) if matches!(**fault, Fault::TypeTooLarge(_)));
        assert!(is_limit, "only the instance for {type_args:?} has {error:?}");
    }
    let excesses = checker.requirements.beyond_limits(&checker.types);
    checker.diagnostics.extend(excesses);
    checker.finish(&declared, kind)
}

/// How much of an item is checked.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Depth {
    /// Only as far as [`Declared`] needs. What is wrong is found again by the whole check.
    Summary,
    Whole,
}

/// A generic type or alias that a function declares.
#[derive(Clone)]
pub(super) struct LocalGeneric {
    pub params: Vec<Ty>,
    /// `None` until the end of its declaration.
    pub constraints: Option<Vec<Ty>>,
    pub ty: Ty,
    /// The generic items that it mentions.
    pub instances: Vec<Instance>,
}

/// The state of one pass over one item. Nothing in it outlasts the pass.
pub(super) struct Checker<'db> {
    pub db: &'db dyn Db,
    pub item: Item<'db>,
    pub project: Project,
    pub rules: &'static Rules,
    pub package: Name,
    pub depth: Depth,
    /// The type arguments, if this pass makes an instance of a generic item.
    pub instance: Option<Box<[Ty]>>,
    /// The names that declare the item's type parameters, and then those of the types in its functions.
    pub type_parameters: Vec<Span>,
    /// Those types, by the names that declare them.
    pub local_generics: FxHashMap<Span, LocalGeneric>,
    /// The one term that may be a constraint, and not just a type.
    pub constraint_position: Option<Span>,

    pub types: Rc<Types<'db>>,
    pub hir: Builder<'db>,
    pub scopes: Scopes<'db>,
    pub file_scope: FileScope<'db>,
    pub requirements: Requirements,
    /// The generic items that have been given type arguments.
    pub instances: Vec<Instance>,
    /// Present only when an editor is asking what each name means.
    pub recorder: Option<Box<Recorder<'db>>>,
    pub diagnostics: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,

    /// The innermost function.
    pub function: OpenFunction<'db>,
    /// The value of `iota`, inside a constant's declaration.
    pub iota: Option<u32>,
    /// The constants in `1 << n` and the like, which wait for the context to give them a type.
    pub untyped_constants: FxHashMap<ExprId, Constant>,
    /// How many calls have been met. Read before and after a term, it tells whether the term makes one.
    pub call_count: u32,
}

impl<'db> Checker<'db> {
    pub fn new(db: &'db dyn Db, item: Item<'db>, depth: Depth) -> Checker<'db> {
        let (project, rules) = (item.project(db), item.rules(db));
        let types = Rc::new(Types::new(db, project));
        let file_scope = FileScope::of(db, item);
        Checker {
            db,
            item,
            project,
            rules,
            package: file_scope.package(),
            depth,
            instance: None,
            type_parameters: Vec::new(),
            local_generics: FxHashMap::default(),
            constraint_position: None,
            hir: Builder::new(Rc::clone(&types), rules),
            types,
            scopes: Scopes::default(),
            file_scope,
            requirements: Requirements::default(),
            instances: Vec::new(),
            recorder: None,
            diagnostics: Vec::new(),
            warnings: Vec::new(),
            function: OpenFunction::default(),
            iota: None,
            untyped_constants: FxHashMap::default(),
            call_count: 0,
        }
    }

    fn finish(self, declared: &Declared, kind: ItemKind) -> Inference {
        let code = self.hir.finish(kind, self.file_scope.into_used_packages(), self.instances);
        Inference { own_type: declared.ty(), diagnostics: self.diagnostics, warnings: self.warnings, ..code }
    }

    /// An instance may do what the generic code could not be seen to, such as have two cases for one type.
    pub fn is_instance(&self) -> bool {
        self.instance.is_some()
    }

    pub fn source_text(&self, span: Span) -> &'db str {
        &self.item.whole(self.db).text(self.db)[span.range()]
    }

    pub fn report(&mut self, span: Span, problem: impl Into<Problem>) {
        self.diagnostics.push(problem.into().at(span));
    }

    /// Reports a problem, and gives up on the code that has it.
    pub fn fail<T>(&mut self, span: Span, problem: impl Into<Problem>) -> Option<T> {
        self.report(span, problem);
        None
    }

    /// Gives up on a value of type `ty`. The problem is reported unless the type's own error has been.
    pub fn refuse<T>(&mut self, ty: Ty, span: Span, problem: impl Into<Problem>) -> Option<T> {
        if !self.types.is_broken(ty) {
            self.report(span, problem);
        }
        None
    }
}
