//! Top-level declarations. Each name is an item of its own, which is checked alone.

mod constants;
mod cycles;
pub mod function;
mod generics;
mod local;
mod local_generics;
pub mod signature;
mod type_syntax;

use front_grammar::Span;
use front_syntax::Subtree;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};

use crate::model::body::{ExprId, LocalKind};
use crate::model::item::ItemKind;
use crate::model::name::{Name, qualify};
use crate::model::ty::{Head, Ty};
use crate::names::scope::header;
use crate::typing::go::checker::{Checker, Depth};
use crate::typing::go::declared::{Declared, declared};
use crate::typing::go::outline::{Syntax, syntax};
use crate::typing::go::parts::{Part, PartKind, view};

/// A constant or a type has no code of its own, and nor has an item that is only summarised.
const NO_CODE: ItemKind = ItemKind::Broken;

/// What an item offers to the others, and its code.
type CheckedItem = (Declared, ItemKind);

impl<'db> Checker<'db> {
    pub fn item(&mut self) -> CheckedItem {
        let broken = (Declared::Broken, ItemKind::Broken);
        if self.depth == Depth::Whole && *declared(self.db, self.item) == Declared::Cyclic {
            self.diagnostics.push(cycles::cycle_error(self.db, self.item));
            return broken;
        }
        if header(self.db, self.item).is_broken {
            return broken;
        }
        let checked = match syntax(self.db, self.item) {
            Some(Syntax::Function(function)) => self.top_level_function(function),
            Some(Syntax::Part(part)) => self.top_level_part(part),
            // The `package` clause declares nothing.
            Some(Syntax::Other(_)) | None => None,
        };
        checked.unwrap_or(broken)
    }

    fn top_level_part(&mut self, part: &'db Part) -> Option<CheckedItem> {
        let term = |kept: &'db Option<Subtree>| kept.as_ref().map(view::<Term<'db>>);
        match &part.kind {
            PartKind::Import(_) => None,
            PartKind::Alias(spec) | PartKind::Type(spec) => {
                let spec: ast::TypeSpec<'db> = view(spec);
                let constraints = self.declare_type_parameters(None, spec.type_params());
                let ty = if spec.is_alias() {
                    self.declared_type(spec)
                } else {
                    let name = qualify(self.package, part.name);
                    self.type_definition(spec, Ty::apply(Head::Declared(name), self.types.own_arguments()))
                };
                Some((Declared::Type(ty).with_constraints(constraints), NO_CODE))
            }
            PartKind::Constant { ty, value, line, is_first } => {
                if *is_first {
                    self.require_a_value_each(*line);
                }
                let (value, ty) = self.declared_constant(term(value), term(ty), *line)?;
                Some((Declared::Constant(value, ty), NO_CODE))
            }
            PartKind::Variable { ty, value } => self.global_variable(term(ty), term(value), part.span),
            PartKind::Holder(spec) => self.holder(view(spec)),
            PartKind::Held { holder, position } => self.held_variable(*holder, *position, part.span),
        }
    }

    /// What stands on the right of a type's declaration.
    fn declared_type(&mut self, spec: ast::TypeSpec<'db>) -> Ty {
        match spec.ty() {
            // Only an alias inside a function may stand for a type parameter.
            Some(term) if spec.is_alias() && spec.type_params().is_none() && self.is_type_parameter(term) => {
                self.ty(Some(term))
            }
            Some(term) => self.type_or_constraint(term).unwrap_or(Ty::Error),
            None => Ty::Error,
        }
    }

    /// The underlying type of `defined`, which `spec` declares.
    fn type_definition(&mut self, spec: ast::TypeSpec<'db>, defined: Ty) -> Ty {
        let written = self.declared_type(spec);
        if let Some(recorder) = &mut self.recorder {
            recorder.name_struct(written, spec.span(), defined);
        }
        let underlying = self.types.underlying(written);
        if let Some((Head::Local(local), _)) = defined.as_applied() {
            self.types.complete_local(local, underlying);
        }
        if self.depth == Depth::Whole
            && let Some(name) = spec.name()
            && let Some(cycle) = self.types.containment_cycle(defined)
        {
            self.diagnostics.push(cycles::containment_error(name, &cycle));
        }
        underlying
    }

    fn global_variable(
        &mut self,
        written_type: Option<Term<'db>>,
        value: Option<Term<'db>>,
        span: Span,
    ) -> Option<CheckedItem> {
        if written_type.is_none() {
            let value = self.typed_value(value)?;
            return Some(self.global(self.hir.type_of(value), Some(value), span));
        }
        let ty = self.ty(written_type);
        let value = match value {
            None => Some(self.hir.zero(ty, span)),
            Some(_) if self.depth == Depth::Summary => None,
            Some(_) => self.value_as(value, ty),
        };
        Some(self.global(ty, value, span))
    }

    /// The hidden variable that holds all the values in `var a, b = f()` or `var a, b T = f()`, as a tuple.
    fn holder(&mut self, spec: ast::ValueSpec<'db>) -> Option<CheckedItem> {
        if spec.ty().is_none() {
            let value = self.held_values(spec, None)?;
            return Some(self.global(self.hir.type_of(value), Some(value), spec.span()));
        }
        let ty = self.ty(spec.ty());
        let value = if self.depth == Depth::Summary { None } else { self.held_values(spec, Some(ty)) };
        Some(self.global(Ty::apply(Head::Tuple, spec.names().map(|_| ty)), value, spec.span()))
    }

    fn held_values(&mut self, spec: ast::ValueSpec<'db>, written_type: Option<Ty>) -> Option<ExprId> {
        let values = self.assigned_values(spec.names().count(), spec.values()?, spec.span());
        let mut elements = Vec::new();
        for operand in values.operands {
            elements.push(self.initial_value(operand?, written_type)?);
        }
        let ty = Ty::apply(Head::Tuple, elements.iter().map(|&element| self.hir.type_of(element)));
        let tuple = self.hir.aggregate(elements, ty, spec.span());
        Some(self.hir.after(values.before, tuple))
    }

    /// The `a` or the `b` in `var a, b = f()`, which starts as an element of its holder.
    fn held_variable(&mut self, holder: Name, position: usize, span: Span) -> Option<CheckedItem> {
        let Some(item) = self.file_scope.package_item(holder) else {
            unreachable!("the hidden variable `{holder}` is not declared")
        };
        let holder = self.operand_for(self.file_scope.meaning_of(item), span)?;
        // If `a` is declared twice, this may be the holder of the other line, which may be shorter.
        let &ty = holder.ty.args_of(Head::Tuple)?.get(position)?;
        let tuple = self.expr_of(holder);
        let value = self.hir.tuple_element(tuple, position);
        Some(self.global(ty, Some(value), span))
    }

    /// `value` is `None` if it is in error, or if only the type is wanted.
    fn global(&mut self, ty: Ty, value: Option<ExprId>, span: Span) -> CheckedItem {
        let mut value = self.hir.or_missing(value, span);
        if self.call_count > 0 {
            value = self.hir.evaluate_elements_in_turn(value);
        }
        (Declared::Variable(ty), ItemKind::Global { kind: LocalKind::Mutable, ty: None, value })
    }
}
