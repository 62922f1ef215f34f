//! Evaluating expressions, and keeping their values while others are evaluated.

use front_hir::body::{ExprId, Literal};
use front_hir::ty::Ty;
use front_mir::{Local, Type, Value};
use smallvec::{SmallVec, smallvec};

use super::control::Destination;
use super::layout::{Layouts, number_type};
use super::representation::Representation;
use super::{Frame, Values};

impl<R: Representation> Frame<'_, '_, R> {
    pub fn values(&mut self, expr: ExprId) -> Values {
        self.within(self.body().span(expr), |frame| R::values(frame, expr))
    }

    /// The value of an expression whose type is one scalar.
    pub fn scalar(&mut self, expr: ExprId) -> Value {
        only(self.values(expr))
    }

    /// Evaluates `exprs` from left to right.
    pub fn operands(&mut self, exprs: &[ExprId]) -> SmallVec<[Values; 2]> {
        let last_writer = exprs.iter().rposition(|&expr| self.shared.writes[expr]);
        let mut operands = SmallVec::with_capacity(exprs.len());
        for (index, &expr) in exprs.iter().enumerate() {
            let mut values = self.values(expr);
            if last_writer.is_some_and(|writer| index < writer) {
                values = self.freeze(values);
            }
            operands.push(values);
        }
        operands
    }

    /// `values` in a form that no later assignment or call can change.
    pub fn freeze(&mut self, values: Values) -> Values {
        values.into_iter().map(|value| self.builder.freeze(value)).collect()
    }

    /// Makes `values` safe to keep while `later` is evaluated.
    pub fn keep_across(&mut self, values: Values, later: &[ExprId]) -> Values {
        if later.iter().any(|&expr| self.shared.writes[expr]) { self.freeze(values) } else { values }
    }

    /// All zeros. It also stands in for the value of code that never finishes.
    pub fn zero(&mut self, ty: Ty) -> Values {
        self.shared.layouts.scalar_types(ty).into_iter().map(|ty| Value::Constant(ty, 0)).collect()
    }

    /// The value of an expression that branches. Each branch leaves its own in the same temporaries.
    pub fn through_temporaries(&mut self, expr: ExprId) -> Values {
        let types = self.shared.layouts.scalar_types(self.type_of(expr));
        let temporaries: SmallVec<[Local; 2]> =
            types.into_iter().map(|ty| self.builder.temporary(ty)).collect();
        self.deliver(expr, Destination::Locals(&temporaries));
        self.mark_expr(expr);
        temporaries.into_iter().map(Value::Local).collect()
    }
}

/// The scalar of a value that has exactly one.
#[track_caller]
pub(crate) fn only(mut values: Values) -> Value {
    assert_eq!(values.len(), 1, "a value should be one scalar: {values:?}");
    values.swap_remove(0)
}

pub(crate) fn literal_values(literal: &Literal) -> Values {
    match literal {
        Literal::Unit => Values::new(),
        Literal::Bool(value) => smallvec![Value::bool(*value)],
        Literal::Char(byte) => smallvec![Value::Constant(Type::U8, u64::from(*byte))],
        Literal::Number(number, bits) => smallvec![Value::Constant(number_type(*number), *bits)],
        Literal::String(bytes) => smallvec![Value::Bytes(bytes.clone()), Value::count(bytes.len())],
        Literal::Handle(_) => unreachable!("a string was never given its handle"),
    }
}
