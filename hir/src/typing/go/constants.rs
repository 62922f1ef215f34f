//! Constants, computed exactly. A real is a fraction, and is rounded once, when it gets a type.

mod complex;
pub mod literal;
mod real;

use std::cmp::Ordering;
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};

use crate::model::body::{BinaryOp, Literal, UnaryOp};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::{Number, Ty, Untyped};
use crate::typing::go::constants::real::{LARGEST_MAGNITUDE, Real};

// Past these sizes a constant is refused, since each line of a program could double it.
const MOST_INTEGER_BITS: u64 = 512;
const MOST_STRING_MEGABYTES: usize = 64;
const BYTES_IN_MEGABYTE: usize = 1 << 20;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Constant {
    Bool(bool),
    Integer(BigInt),
    Real(Box<Real>),
    /// Its real and its imaginary part, which are both [`Constant::Real`].
    Complex(Box<[Constant; 2]>),
    String(Arc<[u8]>),
}

/// Why a constant is no value of a type.
pub(crate) enum Unrepresentable {
    /// As a string is no number.
    OtherKind,
    OutOfRange(Number),
    NotWhole,
}

impl Constant {
    pub fn integer(value: impl Into<BigInt>) -> Constant {
        Constant::Integer(value.into())
    }

    fn real(value: impl Into<Real>) -> Constant {
        Constant::Real(Box::new(value.into()))
    }

    /// The value, if it is a whole number.
    pub fn as_integer(&self) -> Option<BigInt> {
        match self {
            Constant::Integer(value) => Some(value.clone()),
            Constant::Real(value) => {
                let fraction = value.to_fraction();
                if fraction.is_integer() { Some(fraction.to_integer()) } else { None }
            }
            Constant::Complex(parts) if parts[1].is_zero() => parts[0].as_integer(),
            Constant::Bool(_) | Constant::Complex(_) | Constant::String(_) => None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.as_integer().is_some_and(|value| value.is_zero())
    }

    /// The limit on size that the constant is past, if any.
    pub fn exceeded_limit(&self) -> Option<Problem> {
        match self {
            Constant::Integer(value) if value.bits() > MOST_INTEGER_BITS => Some(Problem::ConstantTooLarge),
            Constant::Real(value) if value.is_too_large() => {
                Some(Fault::RealTooLarge { power_of_ten: LARGEST_MAGNITUDE }.into())
            }
            Constant::Complex(parts) => parts.iter().find_map(Constant::exceeded_limit),
            Constant::String(bytes) if bytes.len() > MOST_STRING_MEGABYTES * BYTES_IN_MEGABYTE => {
                Some(Fault::StringTooLong { megabytes: MOST_STRING_MEGABYTES }.into())
            }
            _ => None,
        }
    }

    /// The same value in the type `underlying`.
    pub fn represent(self, underlying: Ty) -> Result<Constant, Unrepresentable> {
        match (&self, underlying) {
            (Constant::Bool(_), Ty::Bool | Ty::Untyped(Untyped::Bool)) => Ok(self),
            (Constant::String(_), Ty::String | Ty::Untyped(Untyped::String)) => Ok(self),
            (Constant::Bool(_) | Constant::String(_), _) => Err(Unrepresentable::OtherKind),
            (_, Ty::Untyped(Untyped::Complex)) => Ok(self.into_complex()),
            (_, Ty::Complex(part)) => {
                let [real, imaginary] = self.parts().map(|each| each.represent_as_number(part));
                Ok(Constant::complex(real?, imaginary?))
            }
            (Constant::Complex(parts), _) if parts[1].is_zero() => parts[0].clone().represent(underlying),
            (Constant::Complex(_), _) => Err(Unrepresentable::OtherKind),
            (_, Ty::Untyped(Untyped::Real)) => Ok(Constant::real(self.into_real())),
            (_, Ty::Untyped(Untyped::Integer | Untyped::Rune)) => Ok(Constant::Integer(self.into_whole()?)),
            _ => match underlying.number() {
                Some(number) => self.represent_as_number(number),
                None => Err(Unrepresentable::OtherKind),
            },
        }
    }

    fn represent_as_number(self, number: Number) -> Result<Constant, Unrepresentable> {
        if number.is_integer() {
            let whole = self.into_whole()?;
            let fits = whole.to_i128().is_some_and(|value| number.range().contains(&value));
            return if fits {
                Ok(Constant::Integer(whole))
            } else {
                Err(Unrepresentable::OutOfRange(number))
            };
        }
        let rounded = round(&self.into_real().to_fraction(), number);
        match BigRational::from_f64(rounded) {
            Some(finite) => Ok(Constant::real(finite)),
            None => Err(Unrepresentable::OutOfRange(number)),
        }
    }

    fn into_whole(self) -> Result<BigInt, Unrepresentable> {
        match self {
            Constant::Integer(value) => Ok(value),
            _ => self.as_integer().ok_or(Unrepresentable::NotWhole),
        }
    }

    fn into_real(self) -> Real {
        match self {
            Constant::Integer(value) => BigRational::from(value).into(),
            Constant::Real(value) => *value,
            _ => unreachable!("{self:?} was taken for a real"),
        }
    }

    /// The literal for a constant that has been represented in the type `underlying`.
    pub fn literal(&self, underlying: Ty) -> Literal {
        let bits = match (self, underlying.number()) {
            (Constant::Bool(value), _) => return Literal::Bool(*value),
            (Constant::String(bytes), _) => return Literal::String(bytes[..].into()),
            (Constant::Integer(value), Some(number)) => {
                value.to_i128().map(|value| value as u64 & number.all_bits())
            }
            (Constant::Real(value), _) => value.to_fraction().to_f64().map(f64::to_bits),
            (Constant::Integer(_), None) | (Constant::Complex(_), _) => None,
        };
        let (Some(number), Some(bits)) = (underlying.number(), bits) else {
            unreachable!("{self:?} is no value of {underlying:?}")
        };
        Literal::Number(number, bits)
    }

    /// Applies an operator that the type `underlying`, which is the constant's, has.
    pub fn unary(self, operator: UnaryOp, underlying: Ty) -> Constant {
        match (operator, self) {
            (UnaryOp::Plus, value) => value,
            (UnaryOp::Negate, Constant::Integer(value)) => Constant::Integer(-value),
            (UnaryOp::Negate, Constant::Real(value)) => Constant::real(value.negate()),
            (UnaryOp::Negate, Constant::Complex(parts)) => {
                Constant::Complex(Box::new(parts.map(|part| part.unary(operator, underlying))))
            }
            (UnaryOp::Not, Constant::Bool(value)) => Constant::Bool(!value),
            (UnaryOp::Complement, Constant::Integer(value)) => match underlying.number() {
                // `^uint8(1)` is 254, while `^1` is -2.
                Some(number) if number.is_unsigned() => {
                    Constant::Integer(value ^ BigInt::from(number.all_bits()))
                }
                _ => Constant::Integer(!value),
            },
            (_, value) => unreachable!("{operator:?} does not work on {value:?}"),
        }
    }

    /// Applies an operator, other than a shift or a comparison, to two constants of one type that has it.
    /// A divisor is not zero.
    pub fn binary(&self, operator: BinaryOp, other: &Constant) -> Constant {
        use BinaryOp::*;
        use Constant::{Bool, Integer};
        match (self, operator, other) {
            (Integer(left), Add, Integer(right)) => Integer(left + right),
            (Integer(left), Subtract, Integer(right)) => Integer(left - right),
            (Integer(left), Multiply, Integer(right)) => Integer(left * right),
            (Integer(left), Divide, Integer(right)) => Integer(left / right),
            (Integer(left), Remainder, Integer(right)) => Integer(left % right),
            (Integer(left), BitAnd, Integer(right)) => Integer(left & right),
            (Integer(left), BitOr, Integer(right)) => Integer(left | right),
            (Integer(left), BitXor, Integer(right)) => Integer(left ^ right),
            (Constant::Real(left), Add, Constant::Real(right)) => Constant::real(left.add(right)),
            (Constant::Real(left), Subtract, Constant::Real(right)) => Constant::real(left.subtract(right)),
            (Constant::Real(left), Multiply, Constant::Real(right)) => Constant::real(left.multiply(right)),
            (Constant::Real(left), Divide, Constant::Real(right)) => Constant::real(left.divide(right)),
            (Constant::Complex(left), _, Constant::Complex(right)) => {
                complex::arithmetic(left, operator, right)
            }
            (Bool(left), And, Bool(right)) => Bool(*left && *right),
            (Bool(left), Or, Bool(right)) => Bool(*left || *right),
            (Constant::String(left), Add, Constant::String(right)) => {
                Constant::String([&left[..], &right[..]].concat().into())
            }
            _ => unreachable!("{operator:?} does not work on {self:?} and {other:?}"),
        }
    }

    /// Compares two constants of one type.
    pub fn compare(&self, other: &Constant) -> Ordering {
        match (self, other) {
            (Constant::Bool(left), Constant::Bool(right)) => left.cmp(right),
            (Constant::Integer(left), Constant::Integer(right)) => left.cmp(right),
            (Constant::String(left), Constant::String(right)) => left.cmp(right),
            (Constant::Real(left), Constant::Real(right)) => left.compare(right),
            // Only equality is ever asked of these.
            (Constant::Complex(left), Constant::Complex(right)) => {
                left[0].compare(&right[0]).then(left[1].compare(&right[1]))
            }
            _ => unreachable!("the constants {self:?} and {other:?} have no type in common"),
        }
    }
}

/// The nearest value of a real type, with ties to even. It is infinite if there is none, and never -0.
fn round(exact: &BigRational, number: Number) -> f64 {
    let Some(double) = exact.to_f64() else { unreachable!("the fraction {exact} is not a number") };
    let rounded = if number == Number::F64 { double } else { f64::from(round_to_odd(exact, double) as f32) };
    // Adding zero turns -0 into 0, and changes nothing else.
    rounded + 0.0
}

/// Of the two doubles around `exact`, one of which is `nearest`, the one whose last bit is 1.
///
/// Rounding to a double and then to a `float32` errs when the first step lands on a tie of the second. An
/// odd double is never such a tie.
fn round_to_odd(exact: &BigRational, nearest: f64) -> f64 {
    let bits = nearest.to_bits();
    if !bits.is_multiple_of(2) {
        return nearest;
    }
    let Some(finite) = BigRational::from_f64(nearest) else { return nearest };
    match finite.abs().cmp(&exact.abs()) {
        Ordering::Less => f64::from_bits(bits + 1),
        Ordering::Greater => f64::from_bits(bits - 1),
        Ordering::Equal => nearest,
    }
}
