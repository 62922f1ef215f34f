//! Composite literals: arrays, slices and maps. Those of structs are in [`fields`].

mod fields;

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::ast::View;
use front_syntax::ast::go::{CompositeExpr, ElementList, Term};
use rustc_hash::FxHashMap;

use crate::model::body::{ExprId, GoExpr, Stmt};
use crate::model::problem::go::Fault;
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Head, Ty};
use crate::typing::go::Checker;
use crate::typing::go::expressions::operand::Operand;

/// Each value with the index of its field or element.
type Parts = Box<[(u64, ExprId)]>;

impl<'db> Checker<'db> {
    pub(crate) fn composite(&mut self, syntax: CompositeExpr<'db>) -> Option<Operand> {
        let (elements, span) = (syntax.elements()?, syntax.span());
        let value = match syntax.ty()? {
            Term::ArrayType(array) if array.ellipsis().is_some() => {
                let element = self.ty(array.parts().next());
                let (parts, length) = self.indexed(elements, element, None);
                let ty = self.bounded(Ty::apply(Head::Sized(length), [element]), span);
                self.node(GoExpr::Composite(parts), ty, span)
            }
            Term::Paren(paren) => {
                return self
                    .fail(paren.span(), Fault::BadLiteral("the type of a literal cannot be in parentheses"));
            }
            written => {
                let ty = self.ty(Some(written));
                self.elements(elements, ty, span)?
            }
        };
        Some(self.value_of(value, span))
    }

    fn elements(&mut self, list: ElementList<'db>, ty: Ty, span: Span) -> Option<ExprId> {
        let parts = match self.types.form(ty) {
            Some((Head::Struct(fields), types)) => {
                return self.struct_literal(list, ty, &fields, types, span);
            }
            Some((Head::Sized(length), &[element])) => self.indexed(list, element, Some(length)).0,
            Some((Head::Slice, &[element])) => {
                let (parts, length) = self.indexed(list, element, None);
                self.bounded(Ty::apply(Head::Sized(length), [element]), span);
                return Some(self.new_slice(parts, length, ty, span));
            }
            Some((Head::Map, &[key, value])) => return Some(self.entries(list, ty, (key, value), span)),
            _ => {
                list.elements().for_each(|(_, value)| _ = self.element(value, Ty::Error));
                return self.refuse(
                    ty,
                    span,
                    Fault::Inapplicable("`{...}`", ty, "structs, arrays, slices and maps"),
                );
            }
        };
        Some(self.node(GoExpr::Composite(parts), ty, span))
    }

    /// An element or a key, whose own type may be left out, and with it the `&` of a pointer.
    pub(crate) fn element(&mut self, term: Term<'db>, ty: Ty) -> Option<ExprId> {
        let Term::Elements(list) = term else { return self.value_as(Some(term), ty) };
        let Some(target) = self.types.pointee(ty) else { return self.elements(list, ty, list.span()) };
        let value = self.elements(list, target, list.span())?;
        Some(self.new_variable(value))
    }

    /// The elements of an array or a slice, and the length that they need.
    fn indexed(&mut self, list: ElementList<'db>, element: Ty, length: Option<u64>) -> (Parts, u64) {
        let (mut parts, mut next, mut end) = (Vec::new(), Some(0), 0);
        let mut seen = list.elements().any(|(key, _)| key.is_some()).then(FxHashMap::default);
        for (key, term) in list.elements() {
            let index = key.map_or(next, |key| self.constant_index(key, length));
            let (value, span) = (self.element(term, element), key.unwrap_or(term).span());
            next = index.map(|index| index + 1);
            let Some(index) = index else { continue };
            if length.is_some_and(|length| index >= length) {
                self.report(span, Fault::BadLiteral("this element is past the end of the array"));
                next = None;
            } else if let Some(first) = seen.as_mut().and_then(|seen| seen.insert(index, span)) {
                self.report(
                    span,
                    Problem::Duplicate { what: NameKind::Index, name: index.to_string(), first: Some(first) },
                );
            }
            end = end.max(index + 1);
            parts.extend(value.map(|value| (index, value)));
        }
        (parts.into(), end)
    }

    fn constant_index(&mut self, key: Term<'db>, length: Option<u64>) -> Option<u64> {
        let (_, known) = self.position(key, length.map(|length| (length, length)))?;
        known.or_else(|| self.fail(key.span(), Problem::NotConstant))
    }

    fn entries(
        &mut self,
        list: ElementList<'db>,
        ty: Ty,
        (key_type, value_type): (Ty, Ty),
        span: Span,
    ) -> ExprId {
        let (mut stmts, mut seen) = (Vec::new(), FxHashMap::default());
        let room = self.number(list.elements().count() as u64, Ty::LONG, span);
        let made = self.runtime(RuntimeFunction::MakeMap, &[value_type, key_type], &[room], ty, span);
        let map = self.keep(made, &mut stmts);
        for (key, value) in list.elements() {
            let key = match key {
                Some(key @ Term::Elements(_)) => self.element(key, key_type),
                Some(key) => self
                    .value(Some(key))
                    .and_then(|operand| self.with_type(operand, key_type))
                    .and_then(|operand| {
                        self.require_new_constant(&operand, NameKind::Key, &mut seen)?;
                        self.coerce(operand, key_type)
                    }),
                None => self.fail(value.span(), Fault::BadLiteral("this value needs a key")),
            };
            if let (Some(key), Some(value)) = (key, self.element(value, value_type)) {
                let line = self.line(span);
                stmts.push(Stmt::Expr(self.on_map(
                    RuntimeFunction::MapSet,
                    &[map, key, value, line],
                    Ty::Unit,
                    span,
                )));
            }
        }
        self.after(stmts, map)
    }
}
