//! Operations on strings, each of which is its bytes and their number.

use front_hir::body::{self as hir, Expr, ExprId};
use front_mir::{BinaryOp, Type, UnaryOp, Value, services};
use smallvec::smallvec;

use super::InferredFrame;
use crate::frame::Values;
use crate::frame::string::concatenate;

/// `strings.c` has the same limit.
const LONGEST_STRING: u64 = i32::MAX as u64 - 1;

impl InferredFrame<'_, '_> {
    /// `first`, if there is one, and then `sum`. However many terms that has, one string is made.
    pub(super) fn add_strings(&mut self, first: Option<Values>, sum: ExprId) -> Values {
        let (mut pending, mut terms) = (vec![sum], Vec::new());
        while let Some(term) = pending.pop() {
            match self.body()[term] {
                Expr::Binary(hir::BinaryOp::Add, left, right) => pending.extend([right, left]),
                _ => terms.push(term),
            }
        }
        let pieces = first.into_iter().chain(self.operands(&terms));
        concatenate(&mut self.builder, pieces, Type::I32, LONGEST_STRING)
    }

    pub(super) fn compare_strings(&mut self, operator: BinaryOp, left: Values, right: Values) -> Value {
        let args = left.into_iter().chain(right);
        match operator {
            BinaryOp::Equal => self.builder.call_for_value(services::strings_equal(), args),
            BinaryOp::NotEqual => {
                self.builder.call_for_value(services::strings_equal(), args).unary(UnaryOp::Not)
            }
            _ => self.builder.call_for_value(services::compare_strings(), args).compare(operator, 0),
        }
    }

    /// The string for a number or a character.
    pub(super) fn format(&mut self, value: Value) -> Values {
        let (measure, spell) = match value.ty() {
            Type::U8 => {
                let bytes = self.builder.call_for_value(services::byte_to_string(), [value]);
                return smallvec![bytes, Value::count(1)];
            }
            Type::F32 => return self.format_real("%.17g", value),
            Type::F64 => return self.format_real("%.9g", value),
            ty if ty.is_signed() => (services::signed_length(), services::signed_to_string()),
            _ => (services::unsigned_length(), services::unsigned_to_string()),
        };
        let value = self.builder.share(value.convert(measure.params[0]));
        let length = self.builder.call_for_value(measure, [value.clone()]);
        smallvec![self.builder.call_for_value(spell, [value, length.clone()]), length]
    }

    fn format_real(&mut self, format: &str, value: Value) -> Values {
        let bytes = self
            .builder
            .call_for_value(services::real_to_string(), [Value::text(format), value.convert(Type::F64)]);
        smallvec![bytes.clone(), self.builder.call_for_value(services::measure_string(), [bytes])]
    }
}
