//! Type inference for one item: unification, with expected types passed down so that an error
//! points at the expression that is wrong.
//!
//! It reads only the signatures of other items. Where a type is needed before it is known, as in
//! `fn first(a) { a[0] }`, the question waits until the rest of the item has been seen.

mod call;
mod expr;
mod member;
mod pat;
mod path;
mod stmt;
mod unify;

use front_grammar::Span;
use la_arena::{ArenaMap, Idx};
use rustc_hash::FxHashMap;

use crate::body::{Body, ExprId, Function, LocalId, PatId};
use crate::item::{ItemData, ItemKind, TypeForm, TypeRef};
use crate::rules::Builtin;
use crate::signature::TypeResolver;
use crate::ty::{Class, Ty};
use crate::{
    Db, DefName, Diagnostic, Item, Name, Problem, Signature, SourceFile, exhaustive, lower, signature,
};

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Inference {
    expr_types: Vec<Ty>,
    local_types: Vec<Ty>,
    /// What each path, method call and field access refers to.
    pub resolutions: FxHashMap<ExprId, Resolution>,
    /// For each constructor pattern, its enum and its index there.
    pub variants: ArenaMap<PatId, (Name, u32)>,
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Resolution {
    /// A top-level function or a method, with its type arguments.
    Function(DefName, Box<[Ty]>),
    /// A C function, by its symbol.
    Foreign(Name),
    Builtin(Builtin),
    Global(Name),
    Variant(u32),
    Field(u32),
}

fn position<T>(id: Idx<T>) -> usize {
    id.into_raw().into_u32() as usize
}

impl Inference {
    pub fn type_of(&self, expr: ExprId) -> Ty {
        self.expr_types[position(expr)]
    }

    pub fn type_of_local(&self, local: LocalId) -> Ty {
        self.local_types[position(local)]
    }
}

#[salsa::tracked]
pub fn infer<'db>(db: &'db dyn Db, item: Item<'db>) -> Inference {
    let data = lower(db, item);
    let mut inferrer = Inferrer {
        db,
        file: item.file(db),
        type_params: &data.type_params,
        body: &data.body,
        table: unify::Table::default(),
        result_type: Ty::Error,
        postponed: Vec::new(),
        bounds: Vec::new(),
        output: Inference {
            expr_types: vec![Ty::Error; data.body.exprs.len()],
            local_types: vec![Ty::Error; data.body.locals.len()],
            ..Inference::default()
        },
    };
    if !data.has_syntax_error {
        inferrer.item(data, signature(db, item));
    }
    let mut inference = inferrer.finish(data.name.map(|(_, span)| span).unwrap_or_default());
    // Patterns of the wrong type would give nonsense here.
    if inference.diagnostics.is_empty() && !data.has_syntax_error {
        inference.diagnostics = exhaustive::check(db, item.file(db), &data.body, &inference);
    }
    inference
}

struct Inferrer<'db> {
    db: &'db dyn Db,
    file: SourceFile,
    type_params: &'db [Name],
    body: &'db Body,
    table: unify::Table,
    /// What the innermost function returns.
    result_type: Ty,
    postponed: Vec<member::Postponed>,
    bounds: Vec<Bound>,
    output: Inference,
}

/// A type that must turn out to be in a class, because of the operation at `span`.
struct Bound {
    ty: Ty,
    class: Class,
    operation: &'static str,
    span: Span,
}

impl Inferrer<'_> {
    fn item(&mut self, data: &ItemData, signature: &Signature) {
        match (&data.kind, signature) {
            (&ItemKind::Function(function), &Signature::Function(ty)) => {
                self.function(&self.body.functions[function], ty)
            }
            (&ItemKind::Global { value, .. }, &Signature::Global(Some(ty))) => self.check(value, ty),
            (&ItemKind::Global { value, .. }, _) => self.untyped_global(value),
            _ => {}
        }
    }

    fn function(&mut self, function: &Function, ty: Ty) {
        let Some((params, result)) = ty.as_function() else { return };
        for (&(local, _), &ty) in function.params.iter().zip(params) {
            self.set_local_type(local, ty);
        }
        let outer_result = std::mem::replace(&mut self.result_type, result);
        match function.result {
            Some(TypeRef { form: TypeForm::Unit, .. }) => self.discard(function.body),
            _ => self.check(function.body, result),
        }
        self.result_type = outer_result;
    }

    /// Other items cannot help to complete a global's type, so its initialiser must fix all of it.
    fn untyped_global(&mut self, value: ExprId) {
        let ty = self.infer(value, None);
        self.settle();
        let ty = self.table.resolve(ty);
        if ty.any_open(&|part| matches!(part, Ty::Var(_))) {
            self.report(self.body.span(value), Problem::IncompleteGlobalType(ty));
            self.output.expr_types[position(value)] = Ty::Error;
        }
    }

    fn report(&mut self, span: Span, problem: Problem) {
        self.output.diagnostics.push(problem.at(span));
    }

    /// Reports a problem, and gives the type that silences what would follow from it.
    fn fail(&mut self, span: Span, problem: Problem) -> Ty {
        self.report(span, problem);
        Ty::Error
    }

    fn resolve_type(&mut self, written: &TypeRef) -> Ty {
        let diagnostics = &mut self.output.diagnostics;
        TypeResolver { db: self.db, file: self.file, params: self.type_params, diagnostics }.resolve(written)
    }

    fn set_local_type(&mut self, local: LocalId, ty: Ty) {
        self.output.local_types[position(local)] = ty;
    }

    /// Makes `found` equal to `expected`, or reports that it cannot be.
    fn unify_at(&mut self, span: Span, expected: Ty, found: Ty) -> bool {
        let Err(conflict) = self.table.unify(expected, found) else { return true };
        let (expected, found) = (self.table.resolve(expected), self.table.resolve(found));
        match conflict {
            unify::Conflict::Different => self.report(span, Problem::Mismatch { expected, found }),
            unify::Conflict::Infinite => self.report(span, Problem::InfiniteType),
        }
        false
    }

    fn require(&mut self, ty: Ty, class: Class, operation: &'static str, span: Span) {
        if !class.contains(self.table.shallow(ty)) {
            self.bounds.push(Bound { ty, class, operation, span });
        }
    }

    /// Answers every question that was waiting for a type. An operand that nothing fixes is an `Int`.
    fn settle(&mut self) {
        self.resume_postponed();
        for Bound { ty, class, operation, span } in std::mem::take(&mut self.bounds) {
            match self.table.resolve(ty) {
                unknown @ Ty::Var(_) => drop(self.unify_at(span, unknown, Ty::INT)),
                ty if class.contains(ty) => {}
                ty => self.report(span, Problem::Unsupported { operation, class, ty }),
            }
        }
    }

    fn finish(mut self, name_span: Span) -> Inference {
        self.settle();
        let Inference { expr_types, local_types, resolutions, diagnostics, .. } = &mut self.output;
        let type_args = resolutions.values_mut().flat_map(|resolution| match resolution {
            Resolution::Function(_, args) => &mut args[..],
            _ => &mut [],
        });
        for ty in expr_types.iter_mut().chain(local_types).chain(type_args) {
            *ty = self.table.finish(*ty);
        }
        diagnostics.extend(self.table.has_overflowed().then(|| Problem::TypeTooLarge.at(name_span)));
        self.output
    }
}
