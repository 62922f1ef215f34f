//! Operations on strings, each of which is its bytes and their number.

use front_hir::body::{self as hir, Expr, ExprId};
use smallvec::smallvec;

use super::{Frame, Values};
use crate::mir::{BinaryOp, Builder, Type, UnaryOp, Value};
use crate::runtime;

/// `strings.c` has the same limit.
const LONGEST_STRING: u64 = i32::MAX as u64 - 1;

/// Copies `pieces` one after another to a new string. The program stops if that is longer than `longest`.
pub(super) fn concatenate(
    builder: &mut Builder,
    pieces: impl IntoIterator<Item = Values>,
    length_type: Type,
    longest: u64,
) -> Values {
    let (mut length, mut moves) = (Value::long(0), Vec::new());
    for piece in pieces {
        let (start, size) = (length.clone(), builder.share(piece[1].clone().convert(Type::I64)));
        length = if moves.is_empty() {
            size.clone()
        } else {
            builder.copy(length.binary(BinaryOp::Add, size.clone()))
        };
        moves.push((start, piece[0].clone(), size));
    }
    let bytes = builder.call_for_value(runtime::new_string(), [length.clone(), Value::long(longest)]);
    for (start, source, size) in moves {
        builder.call(runtime::move_bytes(), [bytes.clone().advance(start, 1), source, size]);
    }
    smallvec![bytes, length.convert(length_type)]
}

impl Frame<'_, '_> {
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
            BinaryOp::Equal => self.builder.call_for_value(runtime::strings_equal(), args),
            BinaryOp::NotEqual => {
                self.builder.call_for_value(runtime::strings_equal(), args).unary(UnaryOp::Not)
            }
            _ => self.builder.call_for_value(runtime::compare_strings(), args).compare(operator, 0),
        }
    }

    /// The string for a number or a character.
    pub(super) fn format(&mut self, value: Value) -> Values {
        let (measure, spell) = match value.ty() {
            Type::U8 => {
                return smallvec![
                    self.builder.call_for_value(runtime::byte_to_string(), [value]),
                    Value::count(1)
                ];
            }
            Type::F32 => return self.format_real("%.17g", value),
            Type::F64 => return self.format_real("%.9g", value),
            ty if ty.is_signed() => (runtime::signed_length(), runtime::signed_to_string()),
            _ => (runtime::unsigned_length(), runtime::unsigned_to_string()),
        };
        let value = self.builder.share(value.convert(measure.params[0]));
        let length = self.builder.call_for_value(measure, [value.clone()]);
        smallvec![self.builder.call_for_value(spell, [value, length.clone()]), length]
    }

    fn format_real(&mut self, format: &str, value: Value) -> Values {
        let bytes = self
            .builder
            .call_for_value(runtime::real_to_string(), [Value::text(format), value.convert(Type::F64)]);
        smallvec![bytes.clone(), self.builder.call_for_value(runtime::measure_string(), [bytes])]
    }
}
