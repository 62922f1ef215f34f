//! Arithmetic, comparison and conversion. Integers are computed exactly, and then wrapped.

use std::cmp::Ordering;

use super::value::Value;
use super::{MAX_LENGTH, Rejection, Step, reject};
use crate::language::Language;
use crate::program::Operator::{self, *};
use crate::types::{Integer, Type};

/// `ty` is the type of the result.
pub fn operate<'a>(language: Language, op: Operator, ty: &Type, a: Value, b: Value) -> Step<Value<'a>> {
    Ok(match (op, ty, &a, &b) {
        (Equal, ..) => Value::Bool(a == b),
        (NotEqual, ..) => Value::Bool(a != b),
        (Less, ..) => Value::Bool(compare(&a, &b).is_some_and(Ordering::is_lt)),
        (LessEqual, ..) => Value::Bool(compare(&a, &b).is_some_and(Ordering::is_le)),
        (Greater, ..) => Value::Bool(compare(&a, &b).is_some_and(Ordering::is_gt)),
        (GreaterEqual, ..) => Value::Bool(compare(&a, &b).is_some_and(Ordering::is_ge)),
        (_, Type::Int(ty), Value::Int(a), Value::Int(b)) => {
            Value::Int(ty.wrap(on_integers(language, op, *ty, *a, *b)?))
        }
        (Add, _, Value::Float(a), Value::Float(b)) => Value::Float(a + b),
        (Subtract, _, Value::Float(a), Value::Float(b)) => Value::Float(a - b),
        (Multiply, _, Value::Float(a), Value::Float(b)) => Value::Float(a * b),
        (Divide, _, Value::Float(a), Value::Float(b)) => Value::Float(a / b),
        (Add, _, Value::Str(a), Value::Str(b)) => {
            if a.len() + b.len() > MAX_LENGTH {
                return reject(Rejection::TooLarge);
            }
            Value::Str(format!("{a}{b}").into())
        }
        // Only Lox gets here, with operands of the wrong types.
        _ => return reject(Rejection::Fails),
    })
}

/// `None` if either is NaN.
fn compare(a: &Value, b: &Value) -> Option<Ordering> {
    match (a, b) {
        (Value::Int(a), Value::Int(b)) => Some(a.cmp(b)),
        (Value::Float(a), Value::Float(b)) => a.partial_cmp(b),
        (Value::Str(a), Value::Str(b)) => Some(a.cmp(b)),
        _ => unreachable!("the values have no order"),
    }
}

fn on_integers(language: Language, op: Operator, ty: Integer, a: i128, b: i128) -> Step<i128> {
    let width = i128::from(ty.bits);
    let count = if language.wraps_shift_counts() { b.rem_euclid(width) } else { b.min(width) };
    Ok(match op {
        Divide | Remainder if b == 0 => return reject(Rejection::Fails),
        ShiftLeft | ShiftRight if count < 0 => return reject(Rejection::Fails),
        Add => a + b,
        Subtract => a - b,
        Multiply => a.wrapping_mul(b),
        Divide => a / b,
        Remainder => a % b,
        BitAnd => a & b,
        BitOr => a | b,
        BitXor => a ^ b,
        BitClear => a & !b,
        ShiftLeft => a << count,
        ShiftRight => a >> count,
        _ => unreachable!("{op:?} gives no integer"),
    })
}

pub fn negate<'a>(ty: &Type, value: Value) -> Step<Value<'a>> {
    match (ty, value) {
        (Type::Int(ty), Value::Int(value)) => Ok(Value::Int(ty.wrap(-value))),
        (_, Value::Float(value)) => Ok(Value::Float(-value)),
        _ => reject(Rejection::Fails),
    }
}

pub fn convert<'a>(language: Language, to: &Type, value: Value<'a>) -> Step<Value<'a>> {
    Ok(match (to, value) {
        (Type::Int(to), Value::Int(value)) => Value::Int(to.wrap(value)),
        (Type::Int(to), Value::Float(real)) => {
            // Rust's `as` truncates, and makes 0 of NaN.
            let nearest = (real as i128).clamp(to.min(), to.max());
            if !language.saturates() && (real.is_nan() || nearest != real as i128) {
                return reject(Rejection::Conversion);
            }
            Value::Int(nearest)
        }
        (Type::Float, Value::Int(value)) => Value::Float(value as f64),
        (Type::Str, Value::Int(value)) => Value::Str(value.to_string().into()),
        (Type::Bool, value) => Value::Bool(value.is_true()),
        (_, value) => value,
    })
}
