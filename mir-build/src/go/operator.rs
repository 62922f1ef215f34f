//! Go's operators and conversions, where they differ from the shared ones.

use front_hir::body::{self as hir, Expr, ExprId};
use front_hir::ty::Ty;
use front_mir::{BinaryOp, Type, UnaryOp, Value, services};
use smallvec::smallvec;

use super::GoFrame;
use crate::frame::Values;
use crate::frame::expr::only;
use crate::frame::layout::number_type;
use crate::frame::operator::{strict_operator, unary};
use crate::frame::string::concatenate;

impl GoFrame<'_, '_> {
    pub(super) fn unary(&mut self, operator: hir::UnaryOp, operand: ExprId) -> Value {
        let operand = self.scalar(operand);
        let ty = operand.ty();
        self.builder.bound(unary(operator, widened(operand)).convert(ty))
    }

    pub(super) fn binary(
        &mut self,
        expr: ExprId,
        operator: hir::BinaryOp,
        left: ExprId,
        right: ExprId,
    ) -> Values {
        let ty = self.type_of(left);
        match operator {
            hir::BinaryOp::And | hir::BinaryOp::Or => smallvec![self.truth(expr)],
            hir::BinaryOp::Add if self.types().is_string(ty) => self.joined(Vec::new(), expr),
            _ => {
                let left = self.values(left);
                self.apply(operator, ty, left, right)
            }
        }
    }

    /// Evaluates `right`, and applies an operator to it and to a value of type `ty`.
    pub(super) fn apply(&mut self, operator: hir::BinaryOp, ty: Ty, left: Values, right: ExprId) -> Values {
        let (operator, is_string) = (strict_operator(operator), self.types().is_string(ty));
        if is_string && operator == BinaryOp::Add {
            return self.joined(vec![left], right);
        }
        let site = right;
        let right = self.values(right);
        let value = match operator {
            BinaryOp::Equal => self.are_equal(ty, left, right, site),
            BinaryOp::NotEqual => match self.are_equal(ty, left, right, site) {
                Value::Binary(BinaryOp::Equal, ty, operands) => Value::Binary(operator, ty, operands),
                are_equal => are_equal.unary(UnaryOp::Not),
            },
            _ if is_string => {
                let args = left.into_iter().chain(right);
                only(self.builder.call_converting(services::order_bytes(), args)).compare(operator, 0)
            }
            _ if operator.compares() => only(left).binary(operator, only(right)),
            _ => {
                let own_type = left[0].ty();
                let (left, right) = (widened(only(left)), widened(only(right)));
                let result = match operator {
                    BinaryOp::ShiftLeft | BinaryOp::ShiftRight => self.shift(operator, left, right, site),
                    _ => self.arithmetic(operator, left, right, site),
                };
                result.convert(own_type)
            }
        };
        smallvec![self.builder.bound(value)]
    }

    /// A count beyond the width shifts every bit out, and a negative one panics.
    fn shift(&mut self, operator: BinaryOp, value: Value, count: Value, site: ExprId) -> Value {
        let (ty, last) = (value.ty(), i128::from(value.ty().bits() - 1));
        let keeps_sign = operator == BinaryOp::ShiftRight && ty.is_signed();
        match count.as_integer() {
            Some(known) if known > last && !keeps_sign => return Value::int(ty, 0),
            Some(known @ 0..) => return value.binary(operator, Value::int(ty, known.min(last))),
            _ => {}
        }
        let count = self.builder.share(count);
        if count.ty().is_signed() {
            let line = self.line(site);
            self.require(count.clone().compare(BinaryOp::GreaterOrEqual, 0), line, "negative shift amount");
        }
        // All ones or all zeros, so that there is no branch.
        let mask = |test| {
            Value::int(ty, 0).binary(BinaryOp::Subtract, count.clone().compare(test, last).convert(ty))
        };
        let within_width = |count: Value| count.binary(BinaryOp::And, Value::int(ty, last));
        if keeps_sign {
            let at_most_last =
                within_width(count.clone().convert(ty).binary(BinaryOp::Or, mask(BinaryOp::Greater)));
            value.binary(operator, at_most_last)
        } else {
            let shifted = value.binary(operator, within_width(count.clone().convert(ty)));
            shifted.binary(BinaryOp::And, mask(BinaryOp::LessOrEqual))
        }
    }

    /// `pieces` and then all the terms of `sum`, as one new string.
    fn joined(&mut self, mut pieces: Vec<Values>, sum: ExprId) -> Values {
        self.hoist_operands_of(sum);
        let mut pending = vec![sum];
        while let Some(term) = pending.pop() {
            match self.body()[term] {
                Expr::Binary(_, left, right) if !self.state.hoisted.contains_key(&term) => {
                    pending.extend([right, left])
                }
                _ => pieces.push(self.values(term)),
            }
        }
        let int = self.int();
        let largest_int = (1 << (int.bits() - 1)) - 1;
        concatenate(&mut self.builder, pieces, int, largest_int)
    }

    pub(super) fn conversion(&mut self, expr: ExprId, operand: ExprId) -> Values {
        let (ty, values) = (self.type_of(expr), self.values(operand));
        let Some(to) = self.types().number(ty).map(number_type) else { return values };
        let mut value = only(values);
        // What does not fit is the machine's affair in Go. Like it, narrow types keep the low bits.
        if value.ty().is_real() && !to.is_real() && !matches!(to, Type::I32 | Type::U64) {
            value = value.convert(Type::I64);
        }
        smallvec![self.builder.bound(value.convert(to))]
    }
}

/// MIR has no arithmetic below 32 bits.
fn widened(value: Value) -> Value {
    match value.ty() {
        Type::I8 | Type::I16 => value.convert(Type::I32),
        Type::U8 | Type::U16 => value.convert(Type::U32),
        _ => value,
    }
}
