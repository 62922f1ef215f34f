//! Go's checker, which µGo shares. It goes from one item's tree straight to typed HIR.
//!
//! In Go, what `a.b(c)` or `T{k: v}` means depends on types, and types depend on constants, so names,
//! constants and types are worked out in one pass. That pass also spells out what Go leaves implicit:
//! conversions, paths through embedded fields, `range`, `switch` and `defer` all become a few plain
//! forms, and calls of the package `runtime`.
//!
//! Other items see only what [`declared`] says of this one, which holds no position and no body.

mod builder;
pub(crate) mod constants;
mod declarations;
mod devirtualise;
mod expressions;
mod names;
mod occurrences;
pub(crate) mod outline;
pub(crate) mod parts;
mod statements;
mod types;
pub(crate) mod typing;

use std::sync::Arc;

use front_grammar::Span;
use rustc_hash::FxHashMap;

pub use types::members::{Member, Selection};
pub use types::{Types, type_name};

use crate::db::current_item::working_on;
use crate::db::stack::with_room;
use crate::db::{Db, Item};
use crate::model::body::{Body, ExprId};
use crate::model::diagnostic::Diagnostic;
use crate::model::name::Name;
use crate::model::occurrence::Index;
use crate::model::problem::Problem;
use crate::model::rules::Rules;
use crate::model::ty::Ty;
use crate::model::typed::{Code, Inference};
use constants::Constant;

/// What an item offers to the others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Declared {
    /// Its error has been reported.
    Broken,
    /// What it is depends on what it is.
    Cyclic,
    Constant(Constant, Ty),
    Variable(Ty),
    /// A method's receiver is its first parameter.
    Function(Ty),
    /// What an alias stands for, or the underlying type of a new one.
    Type(Ty),
}

#[salsa::tracked(cycle_result = cyclic)]
pub(crate) fn declared<'db>(db: &'db dyn Db, item: Item<'db>) -> Declared {
    let _guard = working_on(db, item);
    with_room(|| Checker::new(db, item, Depth::Summary).item().0)
}

fn cyclic<'db>(_: &'db dyn Db, _: salsa::Id, _: Item<'db>) -> Declared {
    Declared::Cyclic
}

pub(crate) fn check(db: &dyn Db, item: Item<'_>) -> Inference {
    let mut checker = Checker::new(db, item, Depth::Whole);
    let (declared, kind) = checker.item();
    checker.finish();
    let Checker { mut output, mut body, types, used_packages, .. } = checker;
    if let Declared::Variable(ty) | Declared::Function(ty) | Declared::Type(ty) | Declared::Constant(_, ty) =
        declared
    {
        output.own_type = ty;
    }
    body.exprs.shrink_to_fit();
    output.expr_types.shrink_to_fit();
    output.code = Some(Arc::new(Code { body, kind, local_types: types.into_local_types(), used_packages }));
    output
}

#[derive(Clone, Copy, PartialEq)]
enum Depth {
    /// Only as far as [`Declared`] needs. What is wrong is found again by the whole check.
    Summary,
    Whole,
}

struct Checker<'db> {
    db: &'db dyn Db,
    item: Item<'db>,
    rules: &'static Rules,
    package: Name,
    depth: Depth,
    types: Types<'db>,
    scopes: names::Scopes<'db>,
    function: declarations::function::OpenFunction<'db>,
    body: Body,
    output: Inference,
    used_packages: Vec<Name>,
    /// The value of `iota`, inside a constant's declaration.
    iota: Option<u32>,
    /// The constants in `1 << n` and the like, which wait for the context to give them a type.
    waiting: FxHashMap<ExprId, Constant>,
    /// What can be asked of a type only when the types that it mentions are complete.
    later: Vec<declarations::type_syntax::Requirement>,
    call_count: u32,
    label_count: u32,
    /// What each name means, if an editor is asking.
    index: Option<Box<Index>>,
}

impl<'db> Checker<'db> {
    fn new(db: &'db dyn Db, item: Item<'db>, depth: Depth) -> Checker<'db> {
        Checker {
            db,
            item,
            rules: item.rules(db),
            package: item.file(db).package(db),
            depth,
            types: Types::inside_item(db, item.project(db)),
            scopes: names::Scopes::default(),
            function: declarations::function::OpenFunction::default(),
            body: Body::default(),
            output: Inference::default(),
            used_packages: Vec::new(),
            iota: None,
            waiting: FxHashMap::default(),
            later: Vec::new(),
            call_count: 0,
            label_count: 0,
            index: None,
        }
    }

    fn finish(&mut self) {
        self.check_requirements();
        self.devirtualise();
        self.share_captured_variables();
        // Code that is wrong may not have been read to its end, so a use could have been missed.
        if self.output.diagnostics.is_empty() {
            self.report_unused_variables();
        }
    }

    fn diagnose(&self, span: Span, problem: impl Into<Problem>) -> Diagnostic {
        problem.into().at(span)
    }

    fn report(&mut self, span: Span, problem: impl Into<Problem>) {
        self.output.diagnostics.push(self.diagnose(span, problem));
    }

    /// Reports a problem with a value of this type, unless the type's own error has been reported.
    fn refuse<T>(&mut self, ty: Ty, span: Span, problem: impl Into<Problem>) -> Option<T> {
        if !self.types.is_broken(ty) {
            self.report(span, problem);
        }
        None
    }

    /// Reports a problem, and gives up on the code that has it.
    fn fail<T>(&mut self, span: Span, problem: impl Into<Problem>) -> Option<T> {
        self.report(span, problem);
        None
    }
}
