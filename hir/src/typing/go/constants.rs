//! Constants, computed exactly. A real is a fraction, and is rounded once, when it gets a type.

pub(crate) mod literal;
pub(crate) mod real;

use std::cmp::Ordering;
use std::sync::Arc;

use front_grammar::SyntaxKind;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};

use crate::model::body::Literal;
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::{Number, Ty, Untyped};
use crate::typing::go::constants::real::Real;

/// Past these sizes a constant is refused, since each line of a program could double it.
pub(crate) const MOST_INTEGER_BITS: u64 = 512;
pub(crate) const MOST_STRING_MEGABYTES: usize = 64;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Constant {
    Bool(bool),
    Integer(BigInt),
    Real(Box<Real>),
    String(Arc<[u8]>),
}

/// Why a constant is no value of a type.
pub(crate) enum Unfit {
    OtherKind,
    OutOfRange(Number),
    NotWhole,
}

impl Constant {
    pub fn integer(value: impl Into<BigInt>) -> Constant {
        Constant::Integer(value.into())
    }

    pub fn real(value: impl Into<Real>) -> Constant {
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
            _ => None,
        }
    }

    fn as_real(&self) -> Option<Real> {
        match self {
            Constant::Integer(value) => Some(BigRational::from(value.clone()).into()),
            Constant::Real(value) => Some((**value).clone()),
            _ => None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.as_integer().is_some_and(|value| value.is_zero())
    }

    /// The limit on size that the constant is past, if any.
    pub fn excess(&self) -> Option<Problem> {
        match self {
            Constant::Integer(value) if value.bits() > MOST_INTEGER_BITS => Some(Problem::ConstantTooLarge),
            Constant::Real(value) if value.is_too_large() => Some(Fault::RealTooLarge.into()),
            Constant::String(bytes) if bytes.len() > MOST_STRING_MEGABYTES << 20 => {
                Some(Fault::StringTooLong.into())
            }
            _ => None,
        }
    }

    /// The same value in a type that is its own underlying one.
    pub(crate) fn represent(self, ty: Ty) -> Result<Constant, Unfit> {
        match (self, ty, ty.number()) {
            (value @ Constant::Bool(_), Ty::Bool | Ty::Untyped(Untyped::Bool), _) => Ok(value),
            (value @ Constant::String(_), Ty::String | Ty::Untyped(Untyped::String), _) => Ok(value),
            (Constant::Bool(_) | Constant::String(_), ..) => Err(Unfit::OtherKind),
            (value, Ty::Untyped(Untyped::Real), _) => {
                value.as_real().map(Constant::real).ok_or(Unfit::OtherKind)
            }
            (value, Ty::Untyped(Untyped::Integer | Untyped::Rune), _) => {
                value.into_whole().map(Constant::Integer)
            }
            (value, _, Some(number)) if number.is_integer() => {
                let whole = value.into_whole()?;
                let fits = whole.to_i128().is_some_and(|value| number.range().contains(&value));
                if fits { Ok(Constant::Integer(whole)) } else { Err(Unfit::OutOfRange(number)) }
            }
            (value, _, Some(number)) => {
                let rounded = value
                    .as_real()
                    .and_then(|exact| BigRational::from_f64(round(&exact.to_fraction(), number)));
                rounded.map(Constant::real).ok_or(Unfit::OutOfRange(number))
            }
            _ => Err(Unfit::OtherKind),
        }
    }

    fn into_whole(self) -> Result<BigInt, Unfit> {
        if let Constant::Integer(value) = self { Ok(value) } else { self.as_integer().ok_or(Unfit::NotWhole) }
    }

    /// For a constant that has been represented in the type of `number`, if it is a number.
    pub fn literal(&self, number: Option<Number>) -> Literal {
        let number = number.unwrap_or(Number::I64);
        match self {
            Constant::Bool(value) => Literal::Bool(*value),
            Constant::Integer(value) => {
                Literal::Number(number, value.to_i128().unwrap_or(0) as u64 & number.all_bits())
            }
            Constant::Real(value) => {
                Literal::Number(number, value.to_fraction().to_f64().unwrap_or(0.0).to_bits())
            }
            Constant::String(bytes) => Literal::String(bytes[..].into()),
        }
    }

    /// `unsigned` is the operand's type if it has no sign, which decides the bits that `^` sets.
    pub fn unary(self, operator: SyntaxKind, unsigned: Option<Number>) -> Constant {
        match (operator, self, unsigned) {
            (SyntaxKind::Minus, Constant::Integer(value), _) => Constant::Integer(-value),
            (SyntaxKind::Minus, Constant::Real(value), _) => Constant::real(value.negate()),
            (SyntaxKind::Caret, Constant::Integer(value), Some(number)) => {
                Constant::Integer(value ^ BigInt::from(number.all_bits()))
            }
            (SyntaxKind::Caret, Constant::Integer(value), None) => Constant::Integer(!value),
            (SyntaxKind::Bang, Constant::Bool(value), _) => Constant::Bool(!value),
            (_, value, _) => value,
        }
    }

    /// Of two constants in one type that has the operator. A divisor is not zero.
    pub fn binary(&self, operator: SyntaxKind, right: &Constant) -> Option<Constant> {
        use SyntaxKind::*;
        Some(match (self, right) {
            (Constant::Integer(left), Constant::Integer(right)) => Constant::Integer(match operator {
                Plus => left + right,
                Minus => left - right,
                Star => left * right,
                Slash => left / right,
                Percent => left % right,
                Amp => left & right,
                Pipe => left | right,
                Caret => left ^ right,
                _ => left & !right,
            }),
            (Constant::Real(left), Constant::Real(right)) => Constant::real(match operator {
                Plus => left.add(right),
                Minus => left.add(&right.negate()),
                Star => left.multiply(right),
                _ => left.divide(right),
            }),
            (&Constant::Bool(left), &Constant::Bool(right)) => {
                Constant::Bool(if operator == AmpAmp { left && right } else { left || right })
            }
            (Constant::String(left), Constant::String(right)) => {
                Constant::String([&**left, right].concat().into())
            }
            _ => return None,
        })
    }

    /// Of two constants in one type.
    pub fn compare(&self, right: &Constant) -> Ordering {
        match (self, right) {
            (Constant::Bool(left), Constant::Bool(right)) => left.cmp(right),
            (Constant::Integer(left), Constant::Integer(right)) => left.cmp(right),
            (Constant::String(left), Constant::String(right)) => left.cmp(right),
            (Constant::Real(left), Constant::Real(right)) => left.compare(right),
            _ => unreachable!("the constants {self:?} and {right:?} have no type in common"),
        }
    }
}

/// The nearest value of a real type, with ties to even. It is infinite if there is none, and never -0.
fn round(exact: &BigRational, number: Number) -> f64 {
    let double = exact.to_f64().unwrap_or(f64::INFINITY);
    if number == Number::F64 {
        return double + 0.0;
    }
    // Rounding twice errs when the first lands on a tie. Making an inexact double odd prevents that.
    let excess = BigRational::from_f64(double).map(|rounded| rounded.abs().cmp(&exact.abs()));
    let odd = match excess.filter(|_| double.to_bits().is_multiple_of(2)) {
        Some(Ordering::Less) => f64::from_bits(double.to_bits() + 1),
        Some(Ordering::Greater) => f64::from_bits(double.to_bits() - 1),
        _ => double,
    };
    f64::from(odd as f32) + 0.0
}
