//! Operators, with the checks and masks that give each of them a meaning for every operand.

use front_hir::body::{self as hir, Expr, ExprId};
use front_mir::{BinaryOp, BlockId, Type, UnaryOp, Value};

use super::Frame;
use super::call::math_function;
use super::representation::Representation;

impl<R: Representation> Frame<'_, '_, R> {
    /// An operator on two scalars. A fault is reported at `site`.
    pub fn arithmetic(&mut self, operator: BinaryOp, left: Value, right: Value, site: ExprId) -> Value {
        match operator {
            BinaryOp::Divide | BinaryOp::Remainder if !left.ty().is_real() => {
                self.divide(operator, left, right, site)
            }
            // A remainder is exact, so it loses nothing by being computed in the wider type.
            BinaryOp::Remainder => {
                let (ty, args) = (left.ty(), [left, right].map(|operand| operand.convert(Type::F64)));
                self.builder.call_for_value(math_function("fmod"), args).convert(ty)
            }
            // Within one expression, gcc takes `0.0 - (double)i` for a negation, which gives -0 for 0.
            BinaryOp::Subtract if left.ty().is_real() => left.binary(operator, self.builder.share(right)),
            BinaryOp::ShiftLeft | BinaryOp::ShiftRight => shift(operator, left, right),
            _ => left.binary(operator, right),
        }
    }

    /// Jumps to `then` if `expr` is true, and to `otherwise` if not.
    pub fn test(&mut self, expr: ExprId, then: BlockId, otherwise: BlockId) {
        match self.body()[expr] {
            Expr::Unary(hir::UnaryOp::Not, operand) => self.test(operand, otherwise, then),
            Expr::Binary(hir::BinaryOp::And, left, right) => {
                let undecided = self.builder.block("and");
                self.test(left, undecided, otherwise);
                self.builder.enter(undecided);
                self.test(right, then, otherwise);
            }
            Expr::Binary(hir::BinaryOp::Or, left, right) => {
                let undecided = self.builder.block("or");
                self.test(left, then, undecided);
                self.builder.enter(undecided);
                self.test(right, then, otherwise);
            }
            _ => self.within(self.body().span(expr), |frame| {
                let condition = R::condition(frame, expr);
                frame.builder.branch(condition, then, otherwise);
            }),
        }
    }

    /// The value of `a && b` or `a || b`, which is found by jumps.
    pub fn truth(&mut self, expr: ExprId) -> Value {
        let result = self.builder.temporary(Type::Bool);
        let (holds, done) = (self.builder.block("holds"), self.builder.block("done"));
        self.builder.assign(result, Value::bool(false));
        self.test(expr, holds, done);
        self.builder.enter(holds);
        self.builder.assign(result, Value::bool(true));
        self.builder.enter(done);
        result.into()
    }

    /// Zero traps. The machine would also trap on `MIN / -1`, so -1 is dealt with apart.
    fn divide(&mut self, operator: BinaryOp, left: Value, right: Value, divisor: ExprId) -> Value {
        if right.as_integer().is_some_and(|known| known != 0 && known != -1) {
            return left.binary(operator, right);
        }
        let ty = left.ty();
        let left = self.builder.share(left);
        // In a variable, a constant zero draws no warning from the C compiler.
        let right =
            if right.as_integer().is_some() { self.builder.copy(right) } else { self.builder.share(right) };
        let differs_from = |number| right.clone().binary(BinaryOp::NotEqual, Value::int(ty, number));
        let line = self.line(divisor);
        let Some([of_quotient, of_remainder]) = self.shared.rules.zero_divisor else {
            unreachable!("integers are divided in a language that has none")
        };
        let message = if operator == BinaryOp::Divide { of_quotient } else { of_remainder };
        self.require(differs_from(0), line, message);
        if !ty.is_signed() {
            return left.binary(operator, right);
        }
        let result = self.builder.temporary(ty);
        let by_minus_one =
            if operator == BinaryOp::Divide { negate(left.clone()) } else { Value::int(ty, 0) };
        self.builder.assign(result, by_minus_one);
        self.builder
            .when(differs_from(-1), "divide", |builder| builder.assign(result, left.binary(operator, right)));
        result.into()
    }
}

pub(crate) fn unary(operator: hir::UnaryOp, operand: Value) -> Value {
    let ty = operand.ty();
    match operator {
        hir::UnaryOp::Not => operand.unary(UnaryOp::Not),
        hir::UnaryOp::Negate => negate(operand),
        hir::UnaryOp::Plus => operand,
        hir::UnaryOp::Complement => operand.binary(BinaryOp::Xor, Value::int(ty, -1)),
        hir::UnaryOp::IsNonZero => operand.binary(BinaryOp::NotEqual, Value::Constant(ty, 0)),
    }
}

pub(crate) fn negate(value: Value) -> Value {
    match value {
        Value::Constant(ty, bits) if ty.is_real() => Value::Constant(ty, (-f64::from_bits(bits)).to_bits()),
        _ if value.ty().is_real() => value.unary(UnaryOp::Negate),
        _ => Value::int(value.ty(), 0).binary(BinaryOp::Subtract, value),
    }
}

/// The count is taken modulo the width.
fn shift(operator: BinaryOp, value: Value, count: Value) -> Value {
    let (ty, mask) = (value.ty(), i128::from(value.ty().bits() - 1));
    let count = match count.as_integer() {
        Some(known) => Value::int(ty, known & mask),
        None => count.convert(ty).binary(BinaryOp::And, Value::int(ty, mask)),
    };
    value.binary(operator, count)
}

/// The operation that evaluates both of its operands.
pub(crate) fn strict_operator(operator: hir::BinaryOp) -> BinaryOp {
    match operator {
        hir::BinaryOp::Add => BinaryOp::Add,
        hir::BinaryOp::Subtract => BinaryOp::Subtract,
        hir::BinaryOp::Multiply => BinaryOp::Multiply,
        hir::BinaryOp::Divide => BinaryOp::Divide,
        hir::BinaryOp::Remainder => BinaryOp::Remainder,
        hir::BinaryOp::BitAnd | hir::BinaryOp::And => BinaryOp::And,
        hir::BinaryOp::BitOr | hir::BinaryOp::Or => BinaryOp::Or,
        hir::BinaryOp::BitXor => BinaryOp::Xor,
        hir::BinaryOp::ShiftLeft => BinaryOp::ShiftLeft,
        hir::BinaryOp::ShiftRight => BinaryOp::ShiftRight,
        hir::BinaryOp::Equal => BinaryOp::Equal,
        hir::BinaryOp::NotEqual => BinaryOp::NotEqual,
        hir::BinaryOp::Less => BinaryOp::Less,
        hir::BinaryOp::LessOrEqual => BinaryOp::LessOrEqual,
        hir::BinaryOp::Greater => BinaryOp::Greater,
        hir::BinaryOp::GreaterOrEqual => BinaryOp::GreaterOrEqual,
    }
}
