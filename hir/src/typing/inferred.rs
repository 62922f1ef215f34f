//! Type inference for one item: unification, with expected types passed down so that an error
//! points at the expression that is wrong.
//!
//! It reads only the signatures of other items, unless the language infers across items: then all
//! are inferred in source order, with one table of variables. Where a type is needed before it is
//! known, as in `fn first(a) { a[0] }`, the question waits until the rest of the item has been seen.

mod call;
mod editor;
mod exhaustive;
mod expr;
pub(crate) mod globals;
mod instances;
mod lookup;
mod member;
mod mixed_numbers;
mod occurrences;
mod pat;
mod path;
mod run;
mod signature;
mod stmt;
pub(crate) mod typing;
mod unify;

use front_grammar::Span;
use rustc_hash::FxHashMap;

use crate::db::{Db, Item, Project};
use crate::model::body::{Body, ExprId, Function, LocalId, LocalKind, Spanned};
use crate::model::item::ItemKind;
use crate::model::name::Name;
use crate::model::problem::{NameKind, Problem};
use crate::model::rules::{Rules, Style};
use crate::model::signature::Signature;
use crate::model::ty::{Class, Head, Ty};
use crate::model::type_ref::{TypeForm, TypeRef};
use crate::model::typed::{Inference, position};
use crate::names::spelling::{closest, may_be_lost};
use crate::queries::{lower, signature};
use crate::typing::inferred::signature::TypeResolver;
use crate::typing::inferred::typing::{Extent, Inferred};
use crate::typing::inferred::unify::{Bound, Conflict, Origin, Table};

/// The state of inference inside one item.
struct Inferrer<'a, 'db> {
    db: &'db dyn Db,
    project: Project,
    rules: &'static Rules,
    typing: &'static Inferred,
    item: Item<'db>,
    type_params: &'db [Name],
    body: &'db Body,
    table: &'a mut Table,
    /// The items that have used the table, this one last, and what was inferred of the others.
    seen: &'a [Item<'db>],
    earlier: &'a FxHashMap<Item<'db>, Inference>,
    /// What the innermost function returns.
    result_type: Ty,
    postponed: Vec<member::Postponed>,
    output: Inference,
}

impl<'a, 'db> Inferrer<'a, 'db> {
    fn new(
        db: &'db dyn Db,
        item: Item<'db>,
        table: &'a mut Table,
        seen: &'a [Item<'db>],
        earlier: &'a FxHashMap<Item<'db>, Inference>,
    ) -> Inferrer<'a, 'db> {
        let (data, project) = (lower(db, item), item.project(db));
        Inferrer {
            db,
            project,
            rules: project.rules(db),
            typing: Inferred::of(db, project),
            item,
            type_params: &data.type_params,
            body: &data.body,
            table,
            seen,
            earlier,
            result_type: Ty::Error,
            postponed: Vec::new(),
            output: Inference::uniform(&data.body, Ty::Error),
        }
    }

    /// The types of the item, which may still hold variables of the table.
    fn run(mut self) -> Inference {
        match (&lower(self.db, self.item).kind, signature(self.db, self.item)) {
            (&ItemKind::Function(function), &Signature::Function(declared)) => {
                let function = &self.body.functions[function];
                self.output.own_type = match self.typing.extent {
                    Extent::Item => declared,
                    Extent::Program => self.function_type(function),
                };
                self.function(function, self.output.own_type);
            }
            (ItemKind::Global { ty: Some(written), value, .. }, &Signature::Global(Some(ty))) => {
                self.output.own_type = ty;
                self.check_or_discard(*value, written, ty);
            }
            (&ItemKind::Global { ty: None, value, kind }, Signature::Global(None)) => {
                self.output.own_type = self.untyped_global(value, kind);
            }
            // These have no code.
            (ItemKind::Broken | ItemKind::Extern { .. } | ItemKind::Struct(_) | ItemKind::Enum(_), _) => {}
            (kind, signature) => unreachable!("the item {kind:?} has the signature {signature:?}"),
        }
        self.resume_postponed();
        self.output
    }

    /// The written types of a function, with a variable for each that is left out.
    fn function_type(&mut self, function: &Function) -> Ty {
        let written = function.params.iter().map(|(_, ty)| ty).chain([&function.result]);
        let resolve = |written: &Option<TypeRef>| match written {
            Some(written) => self.resolve_type(written),
            None => self.table.fresh(),
        };
        Ty::apply(Head::Function, written.map(resolve))
    }

    fn function(&mut self, function: &Function, ty: Ty) {
        let Some((params, result)) = ty.as_function() else { unreachable!("a function has the type {ty}") };
        for (&(local, _), &ty) in function.params.iter().zip(params) {
            self.set_local_type(local, ty);
        }
        let outer_result = std::mem::replace(&mut self.result_type, result);
        match &function.result {
            _ if self.rules.style == Style::Statements => self.discard(function.body),
            Some(written) => self.check_or_discard(function.body, written, result),
            None => self.check(function.body, result),
        }
        self.result_type = outer_result;
    }

    /// Code that the language gives no result, as it does `main`, may end in any value.
    fn check_or_discard(&mut self, expr: ExprId, written: &TypeRef, ty: Ty) {
        if written.form == TypeForm::Given(Ty::Unit) { self.discard(expr) } else { self.check(expr, ty) }
    }

    /// Unless other items can help to complete a global's type, its initialiser must fix all of it.
    fn untyped_global(&mut self, value: ExprId, kind: LocalKind) -> Ty {
        let ty = self.initial_type(value, kind);
        self.resume_postponed();
        let resolved = self.table.resolve(ty);
        if self.typing.extent == Extent::Item && resolved.has_variable() {
            return self.fail(self.body.span(value), Problem::IncompleteGlobalType(resolved));
        }
        ty
    }

    /// The type of a variable that states none. For one that can be assigned, it remembers its origin.
    fn initial_type(&mut self, value: ExprId, kind: LocalKind) -> Ty {
        let found = self.infer(value, None);
        if kind != LocalKind::Mutable {
            return found;
        }
        let ty = self.table.fresh();
        self.unify_at(self.body.span(value), ty, found);
        ty
    }

    fn origin(&self, span: Span) -> Origin {
        Origin { item: self.seen.len() as u32 - 1, span }
    }

    /// Where diagnostics count from. The offset is read only when there is something to report.
    fn offset_of(&self, item: Item<'db>) -> u32 {
        match self.typing.extent {
            Extent::Item => 0,
            Extent::Program => item.offset(self.db),
        }
    }

    fn report(&mut self, span: Span, problem: Problem) {
        self.report_with(span, problem, None);
    }

    /// `origin` is where the type in question was decided.
    fn report_with(&mut self, span: Span, problem: Problem, origin: Option<Origin>) {
        let mut diagnostic = problem.at(span).shifted(self.offset_of(self.item));
        if let Some(origin) = origin {
            let offset = self.offset_of(self.seen[origin.item as usize]);
            diagnostic = diagnostic.with_type_origin(origin.span.shifted(offset));
        }
        self.output.diagnostics.push(diagnostic);
    }

    /// Reports a name that is not known, with the nearest of `candidates`. The name ends at `span`'s end.
    fn misspelt(
        &mut self,
        span: Span,
        problem: Problem,
        name: Name,
        candidates: impl IntoIterator<Item = Name>,
    ) -> Ty {
        if !may_be_lost(self.db, self.project, name) {
            let written = Span::new(span.end.saturating_sub(name.len() as u32), span.end);
            let diagnostic = problem.at(span).suggest(written, closest(&name, candidates));
            self.output.diagnostics.push(diagnostic.shifted(self.offset_of(self.item)));
        }
        Ty::Error
    }

    fn unknown_type(&mut self, what: NameKind, name: Spanned<Name>) -> Ty {
        let diagnostics = &mut self.output.diagnostics;
        TypeResolver { db: self.db, project: self.project, params: &[], diagnostics }
            .unknown(what, name.value, name.span)
    }

    /// Reports a problem, and gives the type that silences what would follow from it.
    fn fail(&mut self, span: Span, problem: Problem) -> Ty {
        self.report(span, problem);
        Ty::Error
    }

    fn resolve_type(&mut self, written: &TypeRef) -> Ty {
        let diagnostics = &mut self.output.diagnostics;
        TypeResolver { db: self.db, project: self.project, params: self.type_params, diagnostics }
            .resolve(written)
    }

    fn set_local_type(&mut self, local: LocalId, ty: Ty) {
        self.output.local_types[position(local)] = ty;
    }

    /// Makes `found` equal to `expected`, or reports that it cannot be.
    fn unify_at(&mut self, span: Span, expected: Ty, found: Ty) -> bool {
        let Err(conflict) = self.table.unify(expected, found, self.origin(span)) else { return true };
        self.report_conflict(span, conflict, expected, found);
        false
    }

    /// Unifies ahead of the code that will require it, and leaves a plain mismatch to that code. Any other
    /// conflict turns a variable into the error type and so is never met again, so it is reported here.
    fn unify_early(&mut self, span: Span, expected: Ty, found: Ty) {
        match self.table.unify(expected, found, self.origin(span)) {
            Ok(()) | Err(Conflict::Different) => {}
            Err(conflict) => self.report_conflict(span, conflict, expected, found),
        }
    }

    fn report_conflict(&mut self, span: Span, conflict: Conflict, expected: Ty, found: Ty) {
        match conflict {
            Conflict::Different => {
                let origin = self.table.origin(expected).or_else(|| self.table.origin(found));
                let (expected, found) = (self.table.resolve(expected), self.table.resolve(found));
                self.report_with(span, Problem::Mismatch { expected, found }, origin);
            }
            Conflict::Infinite => self.report(span, Problem::InfiniteType),
            Conflict::OutOfBound(Bound { class, operation, origin }, ty) => {
                self.report_with(span, Problem::Unsupported { operation, class, ty }, Some(origin));
            }
        }
    }

    /// Whether the two can be made equal, for a caller that reports a problem of its own if not.
    fn fits(&mut self, span: Span, expected: Ty, found: Ty) -> bool {
        self.table.unify(expected, found, self.origin(span)).is_ok()
    }

    /// Requires `ty` to be in `class`, now or when it becomes known. Gives whether it still may be.
    fn require(&mut self, ty: Ty, class: Class, operation: &'static str, span: Span) -> bool {
        let may_be = self.table.restrict(ty, Bound { class, operation, origin: self.origin(span) });
        if !may_be {
            let (origin, ty) = (self.table.origin(ty), self.table.resolve(ty));
            self.report_with(span, Problem::Unsupported { operation, class, ty }, origin);
        }
        may_be
    }
}
