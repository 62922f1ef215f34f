//! Go's operators and conversions, where they differ from the shared ones.

use front_hir::body::{self as hir, Expr, ExprId};
use front_hir::ty::Ty;
use smallvec::smallvec;

use crate::lowering::layout::number_type;
use crate::lowering::operator::{strict_operator, unary};
use crate::lowering::string::concatenate;
use crate::lowering::{Frame, Values};
use crate::mir::{BinaryOp, Type, UnaryOp, Value};
use crate::runtime;

impl Frame<'_, '_> {
    pub(super) fn go_unary(&mut self, operator: hir::UnaryOp, operand: ExprId) -> Value {
        let operand = self.scalar(operand);
        let ty = operand.ty();
        self.builder.bound(unary(operator, widened(operand)).convert(ty))
    }

    pub(super) fn go_binary(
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
    pub(super) fn apply(
        &mut self,
        operator: hir::BinaryOp,
        ty: Ty,
        mut left: Values,
        right: ExprId,
    ) -> Values {
        let (operator, is_string) = (strict_operator(operator), self.types().is_string(ty));
        if is_string && operator == BinaryOp::Add {
            return self.joined(vec![left], right);
        }
        let (site, mut right) = (right, self.values(right));
        let value = match operator {
            BinaryOp::Equal => self.are_equal(ty, left, right, site),
            BinaryOp::NotEqual => match self.are_equal(ty, left, right, site) {
                Value::Binary(BinaryOp::Equal, ty, operands) => Value::Binary(operator, ty, operands),
                are_equal => are_equal.unary(UnaryOp::Not),
            },
            _ if is_string => {
                let args = left.into_iter().chain(right);
                self.builder.call_converting(runtime::order_bytes(), args).swap_remove(0).compare(operator, 0)
            }
            _ if operator.compares() => left.swap_remove(0).binary(operator, right.swap_remove(0)),
            _ => {
                let (own, left, right) =
                    (left[0].ty(), widened(left.swap_remove(0)), widened(right.swap_remove(0)));
                match operator {
                    BinaryOp::ShiftLeft | BinaryOp::ShiftRight => self.shift(operator, left, right, site),
                    _ => self.arithmetic(operator, left, right, site),
                }
                .convert(own)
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
            value.binary(
                operator,
                within_width(count.clone().convert(ty).binary(BinaryOp::Or, mask(BinaryOp::Greater))),
            )
        } else {
            value
                .binary(operator, within_width(count.clone().convert(ty)))
                .binary(BinaryOp::And, mask(BinaryOp::LessOrEqual))
        }
    }

    /// `pieces` and then all the terms of `sum`, as one new string.
    fn joined(&mut self, mut pieces: Vec<Values>, sum: ExprId) -> Values {
        self.hoist_operands_of(sum);
        let mut pending = vec![sum];
        while let Some(term) = pending.pop() {
            match self.body()[term] {
                Expr::Binary(_, left, right) if !self.go.hoisted.contains_key(&term) => {
                    pending.extend([right, left])
                }
                _ => pieces.push(self.values(term)),
            }
        }
        let int = self.int();
        concatenate(&mut self.builder, pieces, int, u64::MAX >> (65 - int.bits()))
    }

    pub(super) fn conversion(&mut self, expr: ExprId, operand: ExprId) -> Values {
        let (ty, mut values) = (self.type_of(expr), self.values(operand));
        let Some(to) = self.types().number(ty).map(number_type) else { return values };
        let mut value = values.swap_remove(0);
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
