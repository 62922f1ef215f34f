//! Indexing and slicing.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::ast::View;
use front_syntax::ast::go::{IndexExpr, SliceExpr, Term};
use num_traits::ToPrimitive;

use crate::model::body::{Expr, ExprId, GoExpr};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::Ty;
use crate::typing::go::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::operand::{Form, Operand};

/// An index or a size, and its value if it is a constant.
pub(crate) type Position = (ExprId, Option<u64>);

impl<'db> Checker<'db> {
    pub(crate) fn index(&mut self, syntax: IndexExpr<'db>) -> Option<Operand> {
        let span = syntax.span();
        let Some(base) = self.value(syntax.base()) else { return self.term(syntax.index()?).and(None) };
        if let Some((key, ty)) = self.types.map(base.ty) {
            let (map, index) = (self.code(base), self.value(syntax.index())?);
            let key = self.map_key(index, key)?;
            return Some(Operand { form: Form::MapEntry { map, key }, ty, span });
        }
        let (length, base) = (self.known_length(&base), self.through_pointer(base));
        let (element, has_address) = match (self.types.array(base.ty), self.types.slice_element(base.ty)) {
            (Some((_, element)), _) => (element, matches!(base.form, Form::Variable(_))),
            (_, Some(element)) => (element, true),
            _ if self.types.is_string(base.ty) => (Ty::BYTE, false),
            _ => return self.refuse(base.ty, base.span, Problem::NotIndexable(base.ty)),
        };
        let (base, (index, _)) =
            (self.code(base), self.position(syntax.index()?, length.map(|length| (length, length)))?);
        let element = self.node(Expr::Index { base, index }, element, span);
        Some(if has_address { self.variable_at(element, span) } else { self.value_of(element, span) })
    }

    /// Calls one of the runtime's functions for the type of map that its first argument has.
    pub(crate) fn on_map(
        &mut self,
        function: RuntimeFunction,
        args: &[ExprId],
        result: Ty,
        span: Span,
    ) -> ExprId {
        let (key, value) = self.types.map(self.type_of(args[0])).unwrap_or_default();
        self.runtime(function, &[value, key], args, result, span)
    }

    pub(crate) fn known_length(&mut self, operand: &Operand) -> Option<u64> {
        match operand.constant() {
            Some(Constant::String(bytes)) => Some(bytes.len() as u64),
            _ => self.types.array_or_pointer(operand.ty).map(|(length, _)| length),
        }
    }

    /// A pointer to an array stands for the array.
    fn through_pointer(&mut self, operand: Operand) -> Operand {
        if self.types.pointee(operand.ty).and_then(|target| self.types.array(target)).is_none() {
            return operand;
        }
        let (span, pointer) = (operand.span, self.code(operand));
        let array = self.deref(pointer);
        self.variable_at(array, span)
    }

    /// An integer of any type. `limit` is what a constant must be below, and the length that sets that.
    pub(crate) fn position(&mut self, term: Term<'db>, limit: Option<(u64, u64)>) -> Option<Position> {
        let operand = self.value(Some(term))?;
        let operand = self.with_type(operand, self.rules.integer)?;
        if !self.types.is_integer(operand.ty) {
            return self.refuse(
                operand.ty,
                operand.span,
                Problem::Mismatch { expected: self.rules.integer, found: operand.ty },
            );
        }
        let Some(value) = operand.constant().cloned() else { return Some((self.code(operand), None)) };
        let known = self.represent(value, operand.ty, self.rules.integer, operand.span)?.as_integer()?;
        let complaint = match (known.to_u64(), limit) {
            (None, _) => format!("{known} is negative, so it is no index or size"),
            (Some(known), Some((limit, length))) if known >= limit => {
                format!("{known} is out of range for length {length}")
            }
            (known, _) => return Some((self.code(operand), known)),
        };
        self.fail(operand.span, Fault::OutOfBounds(complaint))
    }

    pub(crate) fn slice(&mut self, syntax: SliceExpr<'db>) -> Option<Operand> {
        let (base, written, span) = (self.value(syntax.base()), syntax.bounds(), syntax.span());
        let limit = base.as_ref().and_then(|base| self.known_length(base)).map(|length| (length + 1, length));
        let bounds: Vec<_> = written.iter().map(|term| term.map(|term| self.position(term, limit))).collect();
        let (base, ty) = self.sliced(base?)?;
        if written.len() == 3 && (self.types.is_string(ty) || written[1..].iter().any(Option::is_none)) {
            return self.fail(span, Fault::Misplaced("a third bound", "after a second, and not on a string"));
        }
        (!bounds.contains(&Some(None))).then_some(())?;
        if !bounds.iter().filter_map(|bound| bound.flatten()?.1).is_sorted() {
            return self.fail(span, Fault::OutOfBounds("these bounds are not in rising order".to_owned()));
        }
        let bounds = Box::new([0, 1, 2].map(|index| Some(bounds.get(index)?.flatten()?.0)));
        let slice = self.node(GoExpr::Slice { base, bounds }, ty, span);
        Some(self.value_of(slice, span))
    }

    /// A string, a slice or the address of an array, and the type of a part of it.
    fn sliced(&mut self, base: Operand) -> Option<(ExprId, Ty)> {
        let base = self.through_pointer(base);
        match (self.types.array(base.ty), &base.form) {
            (Some((_, element)), &Form::Variable(array)) => Some((self.address_of(array), element.slice())),
            (Some(_), _) => self.fail(base.span, Fault::NoAddress("slicing an array")),
            _ if self.types.is_string(base.ty) || self.types.slice_element(base.ty).is_some() => {
                let ty = self.default_type(base.ty);
                Some((self.code(base), ty))
            }
            _ => self.refuse(
                base.ty,
                base.span,
                Fault::Inapplicable("slicing", base.ty, "arrays, slices and strings"),
            ),
        }
    }
}
