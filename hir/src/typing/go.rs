//! Go's checker, which µGo shares. It goes from one item's tree straight to typed HIR.
//!
//! In Go, what `a.b(c)` or `T{k: v}` means depends on types, and types depend on constants, so names,
//! constants and types are worked out in one pass. That pass also spells out what Go leaves implicit:
//! conversions, paths through embedded fields, `range`, `switch` and `defer` all become a few plain
//! forms, and calls of the package `runtime`.
//!
//! The [`Checker`] walks the tree, in `declarations`, `expressions` and `statements`. It relies on parts
//! that know nothing of it: `constants`, `types`, `scopes`, and the `builder` of HIR. Other items see only
//! what [`declared`] says of this one, which holds no position and no body.
//!
//! # Errors
//!
//! Throughout the checker, `None` and [`Ty::Error`] stand for code whose error has been reported, here or
//! in another item. A child that is missing from the tree is such an error, since signatures, and for an
//! editor whole bodies, are checked even when they did not parse. Code that the checker gives up on becomes
//! `Expr::Missing`, which code generation refuses, so giving up by mistake cannot yield a wrong program.

mod builder;
mod constants;
mod declarations;
mod expressions;
mod names;
mod occurrences;
mod outline;
mod parts;
mod scopes;
mod statements;
mod types;
pub(crate) mod typing;

pub use types::members::{Member, Selection};
pub use types::{Types, type_name};

use std::rc::Rc;

use front_grammar::Span;
use rustc_hash::FxHashMap;

use crate::db::current_item::working_on;
use crate::db::stack::with_room;
use crate::db::{Db, Item, Project};
use crate::model::body::ExprId;
use crate::model::diagnostic::Diagnostic;
use crate::model::name::Name;
use crate::model::problem::Problem;
use crate::model::rules::Rules;
use crate::model::ty::Ty;
use crate::model::typed::Inference;
use crate::typing::go::builder::Builder;
use crate::typing::go::constants::Constant;
use crate::typing::go::declarations::function::OpenFunction;
use crate::typing::go::occurrences::Recorder;
use crate::typing::go::scopes::Scopes;
use crate::typing::go::scopes::file::FileScope;
use crate::typing::go::types::requirements::Requirements;

/// What an item offers to the others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Declared {
    /// Its error has been reported.
    Broken,
    /// Its declaration refers to itself, as in `const a = a`.
    Cyclic,
    Constant(Constant, Ty),
    Variable(Ty),
    /// A method's receiver is its first parameter.
    Function(Ty),
    /// What an alias stands for, or the underlying type of a new one.
    Type(Ty),
}

impl Declared {
    fn ty(&self) -> Ty {
        match *self {
            Declared::Constant(_, ty)
            | Declared::Variable(ty)
            | Declared::Function(ty)
            | Declared::Type(ty) => ty,
            Declared::Broken | Declared::Cyclic => Ty::Error,
        }
    }
}

#[salsa::tracked(cycle_result = cyclic)]
pub(crate) fn declared<'db>(db: &'db dyn Db, item: Item<'db>) -> Declared {
    let _guard = working_on(db, item);
    let (declared, _) = with_room(|| Checker::new(db, item, Depth::Summary).item());
    declared
}

fn cyclic<'db>(_: &'db dyn Db, _: salsa::Id, _: Item<'db>) -> Declared {
    Declared::Cyclic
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
    let code = checker.hir.finish(kind, checker.file_scope.into_used_packages());
    Inference {
        own_type: declared.ty(),
        diagnostics: checker.diagnostics,
        warnings: checker.warnings,
        ..code
    }
}

/// How much of an item is checked.
#[derive(Clone, Copy, PartialEq)]
enum Depth {
    /// Only as far as [`Declared`] needs. What is wrong is found again by the whole check.
    Summary,
    Whole,
}

/// The state of one pass over one item. Nothing in it outlasts the pass.
struct Checker<'db> {
    db: &'db dyn Db,
    item: Item<'db>,
    project: Project,
    rules: &'static Rules,
    package: Name,
    depth: Depth,

    types: Rc<Types<'db>>,
    hir: Builder<'db>,
    scopes: Scopes<'db>,
    file_scope: FileScope<'db>,
    requirements: Requirements,
    /// Present only when an editor is asking what each name means.
    recorder: Option<Box<Recorder<'db>>>,
    diagnostics: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,

    /// The innermost function.
    function: OpenFunction<'db>,
    /// The value of `iota`, inside a constant's declaration.
    iota: Option<u32>,
    /// The constants in `1 << n` and the like, which wait for the context to give them a type.
    untyped_constants: FxHashMap<ExprId, Constant>,
    /// How many calls have been met. Read before and after a term, it tells whether the term makes one.
    call_count: u32,
}

impl<'db> Checker<'db> {
    fn new(db: &'db dyn Db, item: Item<'db>, depth: Depth) -> Checker<'db> {
        let (project, rules) = (item.project(db), item.rules(db));
        let types = Rc::new(Types::inside_item(db, project));
        let file_scope = FileScope::of(db, item);
        Checker {
            db,
            item,
            project,
            rules,
            package: file_scope.package(),
            depth,
            hir: Builder::new(Rc::clone(&types), rules),
            types,
            scopes: Scopes::default(),
            file_scope,
            requirements: Requirements::default(),
            recorder: None,
            diagnostics: Vec::new(),
            warnings: Vec::new(),
            function: OpenFunction::default(),
            iota: None,
            untyped_constants: FxHashMap::default(),
            call_count: 0,
        }
    }

    fn source_text(&self, span: Span) -> &'db str {
        &self.item.whole(self.db).text(self.db)[span.range()]
    }

    fn report(&mut self, span: Span, problem: impl Into<Problem>) {
        self.diagnostics.push(problem.into().at(span));
    }

    /// Reports a problem, and gives up on the code that has it.
    fn fail<T>(&mut self, span: Span, problem: impl Into<Problem>) -> Option<T> {
        self.report(span, problem);
        None
    }

    /// Gives up on a value of type `ty`. The problem is reported unless the type's own error has been.
    fn refuse<T>(&mut self, ty: Ty, span: Span, problem: impl Into<Problem>) -> Option<T> {
        if !self.types.is_broken(ty) {
            self.report(span, problem);
        }
        None
    }
}
