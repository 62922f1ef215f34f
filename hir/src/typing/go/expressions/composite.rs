//! Composite literals: arrays, slices and maps. Those of structs are in [`structs`].

mod structs;

use front_grammar::Span;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};
use rustc_hash::FxHashMap;

use crate::model::body::{ExprId, GoExpr};
use crate::model::problem::go::{Fault, LiteralError, Operation};
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Head, Ty};
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::index::Limit;
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::types::requirements::Requirement;

/// How many characters of a constant that appears twice are quoted.
const LONGEST_QUOTE: usize = 60;

/// The constants that a map's literal or a `switch` has had so far, and where.
pub(crate) type SeenConstants = FxHashMap<(Constant, Ty), Span>;

/// Each value of an array's literal, after its index.
type IndexedElements = Box<[(u64, ExprId)]>;

impl<'db> Checker<'db> {
    pub(super) fn composite_literal(&mut self, syntax: ast::CompositeExpr<'db>) -> Option<Operand> {
        let (list, span) = (syntax.elements()?, syntax.span());
        let value = match syntax.ty()? {
            // `[...]T{...}` is as long as its elements need.
            Term::ArrayType(array) if array.ellipsis().is_some() => {
                let element = self.ty(array.parts().next());
                let (elements, length) = self.indexed_elements(list, element, None);
                let ty = element.array_of(length);
                self.requirements.add(Requirement::FitsInMemory, ty, span);
                self.hir.node(GoExpr::Composite(elements), ty, span)
            }
            Term::Paren(paren) => {
                return self.fail(paren.span(), Fault::BadLiteral(LiteralError::ParenthesisedType));
            }
            written => {
                let ty = self.ty(Some(written));
                self.literal_of_type(list, ty, span)?
            }
        };
        Some(self.value_operand(value, span))
    }

    fn literal_of_type(&mut self, list: ast::ElementList<'db>, ty: Ty, span: Span) -> Option<ExprId> {
        match self.types.form(ty) {
            Some((Head::Struct(fields), types)) => Some(self.struct_literal(list, ty, &fields, types, span)),
            Some((Head::Sized(length), &[element])) => {
                let (elements, _) = self.indexed_elements(list, element, Some(length));
                Some(self.hir.node(GoExpr::Composite(elements), ty, span))
            }
            Some((Head::Slice, &[element])) => {
                let (elements, length) = self.indexed_elements(list, element, None);
                self.requirements.add(Requirement::FitsInMemory, element.array_of(length), span);
                Some(self.hir.new_slice(elements, length, ty, span))
            }
            Some((Head::Map, &[key, element])) => Some(self.map_literal(list, ty, key, element, span)),
            _ => {
                self.check_unused_elements(list);
                self.refuse(ty, span, Fault::Inapplicable(Operation::CompositeLiteral, ty))
            }
        }
    }

    /// Still finds the errors inside the values of a literal that is itself in error.
    fn check_unused_elements(&mut self, list: ast::ElementList<'db>) {
        for (_, value) in list.elements() {
            self.element(value, Ty::Error);
        }
    }

    /// An element or a key, whose own type may be left out, and with it the `&` of a pointer.
    fn element(&mut self, term: Term<'db>, ty: Ty) -> Option<ExprId> {
        let Term::Elements(list) = term else { return self.value_as(Some(term), ty) };
        let Some(target) = self.types.pointee(ty) else { return self.literal_of_type(list, ty, list.span()) };
        let value = self.literal_of_type(list, target, list.span())?;
        Some(self.hir.allocate(value))
    }

    /// The elements of an array of this `length`, or of a slice, and the length that they need.
    fn indexed_elements(
        &mut self,
        list: ast::ElementList<'db>,
        ty: Ty,
        length: Option<u64>,
    ) -> (IndexedElements, u64) {
        // Without keys no index can repeat, so a long table need not remember them.
        let has_keys = list.elements().any(|(key, _)| key.is_some());
        let mut seen = FxHashMap::default();
        let mut elements = Vec::new();
        let mut needed_length = 0;
        // After an index that is in error, the next is not known until a key gives one.
        let mut next_index = Some(0);
        for (key, term) in list.elements() {
            let span = key.unwrap_or(term).span();
            if let Some(key) = key {
                next_index = self.constant_index(key, length.map_or(Limit::None, Limit::Below));
            }
            let value = self.element(term, ty);
            let value = self.hir.or_missing(value, span);
            let Some(index) = next_index else { continue };
            next_index = Some(index + 1);
            if length.is_some_and(|length| index >= length) {
                self.report(span, Fault::BadLiteral(LiteralError::PastTheEnd));
                next_index = None;
            } else if has_keys && let Some(first) = seen.insert(index, span) {
                let name = index.to_string();
                self.report(span, Problem::Duplicate { what: NameKind::Index, name, first: Some(first) });
            }
            needed_length = needed_length.max(index + 1);
            elements.push((index, value));
        }
        (elements.into(), needed_length)
    }

    /// Makes an empty map, and sets its entries one by one.
    fn map_literal(
        &mut self,
        list: ast::ElementList<'db>,
        ty: Ty,
        key_type: Ty,
        element_type: Ty,
        span: Span,
    ) -> ExprId {
        let mut stmts = Vec::new();
        let size = self.hir.integer(list.elements().count() as u64, Ty::LONG, span);
        let made = self.hir.new_map(size, ty, span);
        let map = self.hir.temporary(made, &mut stmts);
        let mut seen = SeenConstants::default();
        for (key, term) in list.elements() {
            let key = match key {
                Some(key) => self.literal_key(key, key_type, &mut seen),
                None => self.fail(term.span(), Fault::BadLiteral(LiteralError::MissingKey)),
            };
            let value = self.element(term, element_type);
            let key = self.hir.or_missing(key, span);
            let value = self.hir.or_missing(value, span);
            stmts.push(self.hir.set_entry(map, key, value, span));
        }
        self.hir.after(stmts, map)
    }

    fn literal_key(&mut self, key: Term<'db>, ty: Ty, seen: &mut SeenConstants) -> Option<ExprId> {
        if matches!(key, Term::Elements(_)) {
            return self.element(key, ty);
        }
        let operand = self.value(Some(key))?;
        let operand = self.convert_untyped(operand, ty)?;
        self.require_new_constant(&operand, NameKind::Key, seen)?;
        self.coerce(operand, ty)
    }

    /// Refuses an operand that is a constant, and has been seen before.
    pub fn require_new_constant(
        &mut self,
        operand: &Operand,
        what: NameKind,
        seen: &mut SeenConstants,
    ) -> Option<()> {
        if let Some(value) = operand.constant()
            && let Some(first) = seen.insert((value.clone(), operand.ty), operand.span)
        {
            let name = self.source_text(operand.span).chars().take(LONGEST_QUOTE).collect();
            return self.fail(operand.span, Problem::Duplicate { what, name, first: Some(first) });
        }
        Some(())
    }
}
