//! Indexing and slicing.

use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};
use num_traits::ToPrimitive;

use crate::model::body::{Expr, ExprId, GoExpr};
use crate::model::notation::show;
use crate::model::problem::Problem;
use crate::model::problem::go::{AddressUse, BoundsError, Fault, Operation, Placed};
use crate::model::ty::{Head, Ty};
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::operand::{Mode, Operand};

/// Go's runtime takes an integer key of at least this many bits by value.
const FEWEST_KEY_BITS_PASSED_BY_VALUE: u32 = 32;

/// An index, a bound or a size.
#[derive(Clone, Copy)]
pub(crate) struct IndexValue {
    pub expr: ExprId,
    pub constant: Option<u64>,
}

/// What a constant index must stay within.
#[derive(Clone, Copy)]
pub(crate) enum Limit {
    /// The length is not known at compile time.
    None,
    /// An element's index is below the length.
    Below(u64),
    /// A bound in `a[low:high]` may also equal the length.
    UpTo(u64),
}

impl<'db> Checker<'db> {
    pub(super) fn index(&mut self, syntax: ast::IndexExpr<'db>) -> Option<Operand> {
        let span = syntax.span();
        let Some(base) = self.term(syntax.base()?) else {
            // The index may have errors of its own.
            self.term(syntax.index()?);
            return None;
        };
        let base = match base.mode {
            Mode::GenericType(name, count) => return self.type_instance(name, count, syntax),
            Mode::GenericFunction(function) => return self.function_instance(*function, syntax),
            Mode::Type => {
                let (name, found) = (show(base.ty).into(), syntax.parts().count() - 1);
                return self.refuse(base.ty, span, Fault::TypeArgumentCount { name, expected: 0, found });
            }
            _ => self.single_value(base)?,
        };
        if let Some(extra) = syntax.parts().nth(2) {
            return self.fail(extra.span(), Fault::Misplaced(Placed::SecondIndex));
        }
        if let Some((key_type, element)) = self.types.map(base.ty) {
            let map = self.expr_of(base);
            let key = self.map_key(syntax.index(), key_type)?;
            return Some(Operand { mode: Mode::MapEntry { map, key }, ty: element, span });
        }
        let limit = self.constant_length(&base).map_or(Limit::None, Limit::Below);
        let base = self.array_behind_pointer(base);
        let (element, has_address) = match self.types.form(base.ty) {
            Some((Head::Sized(_), &[element])) => (element, base.is_variable()),
            Some((Head::Slice, &[element])) => (element, true),
            _ if self.types.is_text(base.ty) => (Ty::BYTE, false),
            _ => match self.common_element(base.ty) {
                Some(element) => (element, true),
                None => return self.refuse_operand(&base, Problem::NotIndexable(base.ty)),
            },
        };
        let base = self.expr_of(base);
        let index = self.index_value(syntax.index()?, limit)?.expr;
        let element = self.hir.node(Expr::Index { base, index }, element, span);
        Some(if has_address {
            self.variable_operand(element, span)
        } else {
            self.value_operand(element, span)
        })
    }

    /// The element type of a type parameter that stands for arrays and slices that all have the same.
    fn common_element(&self, ty: Ty) -> Option<Ty> {
        let element_of = |term: Ty| {
            self.types.slice_element(term).or(self.types.array_or_pointer(term).map(|(_, element)| element))
        };
        let element = element_of(*self.types.terms_of(ty)?.first()?)?;
        if self.types.every(ty, |term| element_of(term) == Some(element)) { Some(element) } else { None }
    }

    /// The key in `m[key]`. Go's compiler passes most keys by address, so it computes one that has none early.
    fn map_key(&mut self, term: Option<Term<'db>>, ty: Ty) -> Option<ExprId> {
        let key = self.value(term)?;
        let has_address = key.is_variable() && self.types.are_interchangeable(key.ty, ty);
        let is_passed_by_value = match self.types.number(ty) {
            Some(number) => number.is_integer() && number.bits() >= FEWEST_KEY_BITS_PASSED_BY_VALUE,
            None => self.types.is_string(ty) || self.types.is_pointer(ty),
        };
        let key = self.coerce(key, ty)?;
        Some(if has_address || is_passed_by_value { key } else { self.hir.early(key) })
    }

    /// The length of an array, of one behind a pointer, or of a constant string.
    pub(super) fn constant_length(&self, operand: &Operand) -> Option<u64> {
        if let Some(Constant::String(bytes)) = operand.constant() {
            return Some(bytes.len() as u64);
        }
        let (length, _) = self.types.array_or_pointer(operand.ty)?;
        Some(length)
    }

    /// A pointer to an array stands for the array. Any other operand stays as it is.
    fn array_behind_pointer(&mut self, operand: Operand) -> Operand {
        if !self.types.pointee(operand.ty).is_some_and(|target| self.types.is_array(target)) {
            return operand;
        }
        let span = operand.span;
        let pointer = self.expr_of(operand);
        let array = self.hir.deref(pointer);
        self.variable_operand(array, span)
    }

    /// An integer of any type. A constant must be an `int` that is neither negative nor past `limit`.
    pub(super) fn index_value(&mut self, term: Term<'db>, limit: Limit) -> Option<IndexValue> {
        let int = self.rules.integer;
        let operand = self.value(Some(term))?;
        let operand = self.convert_untyped(operand, int)?;
        let Operand { ty, span, .. } = operand;
        if !self.types.is_integer(ty) {
            return self.refuse(ty, span, Problem::Mismatch { expected: int, found: ty });
        }
        let Some(value) = operand.constant() else {
            return Some(IndexValue { expr: self.expr_of(operand), constant: None });
        };
        let value = self.represent(value.clone(), ty, int, span)?;
        let Some(signed) = value.as_integer().and_then(|whole| whole.to_i64()) else {
            unreachable!("{value:?} was taken for an `int`")
        };
        let Ok(index) = u64::try_from(signed) else {
            return self.fail(span, Fault::OutOfBounds(BoundsError::Negative(signed)));
        };
        let length = match limit {
            Limit::Below(length) if index >= length => length,
            Limit::UpTo(length) if index > length => length,
            _ => return Some(IndexValue { expr: self.expr_of(operand), constant: Some(index) }),
        };
        self.fail(span, Fault::OutOfBounds(BoundsError::PastLength { index, length }))
    }

    /// The length of an array type, or the key in the literal of an array or a slice.
    pub fn constant_index(&mut self, term: Term<'db>, limit: Limit) -> Option<u64> {
        match self.index_value(term, limit)?.constant {
            Some(index) => Some(index),
            None => self.fail(term.span(), Problem::NotConstant),
        }
    }

    /// `a[low:high]` or `a[low:high:max]`.
    pub(super) fn slice(&mut self, syntax: ast::SliceExpr<'db>) -> Option<Operand> {
        let (written, span) = (syntax.bounds(), syntax.span());
        let base = self.value(syntax.base());
        let length = base.as_ref().and_then(|base| self.constant_length(base));
        let limit = length.map_or(Limit::None, Limit::UpTo);

        let mut bounds = [None; 3];
        let mut constants = Vec::new();
        let mut has_error = false;
        for (bound, &term) in bounds.iter_mut().zip(&written) {
            let Some(term) = term else { continue };
            match self.index_value(term, limit) {
                Some(value) => {
                    *bound = Some(value.expr);
                    constants.extend(value.constant);
                }
                None => has_error = true,
            }
        }
        let (base, ty) = self.sliced(base?)?;
        if let [_low, high, max] = written[..]
            && (high.is_none() || max.is_none() || self.types.is_string(ty))
        {
            return self.fail(span, Fault::Misplaced(Placed::ThirdBound));
        }
        if has_error {
            return None;
        }
        if !constants.is_sorted() {
            return self.fail(span, Fault::OutOfBounds(BoundsError::NotRising));
        }
        let slice = self.hir.node(GoExpr::Slice { base, bounds: Box::new(bounds) }, ty, span);
        Some(self.value_operand(slice, span))
    }

    /// A string, a slice or the address of an array, and the type that slicing it gives.
    fn sliced(&mut self, base: Operand) -> Option<(ExprId, Ty)> {
        let base = self.array_behind_pointer(base);
        if let Some((_, element)) = self.types.array(base.ty) {
            let Mode::Variable(array) = base.mode else {
                return self.fail(base.span, Fault::NoAddress(AddressUse::SliceArray));
            };
            return Some((self.hir.address_of(array), element.slice()));
        }
        if !self.types.is_text(base.ty) && !self.types.is_slice(base.ty) {
            return self.inapplicable(Operation::Slicing, &base);
        }
        let ty = base.ty.default_type(self.rules);
        Some((self.expr_of(base), ty))
    }
}
