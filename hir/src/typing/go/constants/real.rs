//! The values of real constants, which are exact fractions as long as that is practical.
//!
//! Go allows constants such as `1e-100000`, far outside any machine type, and lets a compiler round them.
//! Those keep their power of ten apart, so no constant takes more than a few kilobytes.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, Zero};

/// A longer fraction is rounded, since each line of a program could double its length.
const MOST_EXACT_BITS: u64 = 1 << 16;

/// The digits that rounding keeps. Go's compiler keeps 512 bits, which is about 154.
const PRECISION: i64 = 200;

/// Up to this power of ten, either way, a value is a plain fraction.
const LARGEST_PLAIN_MAGNITUDE: i64 = 5_000;

/// Past this power of ten a constant is refused, and below its inverse it is zero.
pub(super) const LARGEST_MAGNITUDE: i64 = 600_000_000;

/// Two to the power four is more than ten, so this power of two is already past the limit.
const LARGEST_USEFUL_POWER_OF_TWO: u64 = 4 * LARGEST_MAGNITUDE as u64;

/// `fraction` times ten to the power `exponent`, which is 0 unless the value is huge or tiny.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Real {
    fraction: BigRational,
    exponent: i64,
}

impl From<BigRational> for Real {
    fn from(fraction: BigRational) -> Real {
        Real::new(fraction, 0)
    }
}

impl Real {
    pub fn new(mut fraction: BigRational, mut exponent: i64) -> Real {
        let magnitude = magnitude_of(&fraction).saturating_add(exponent);
        if fraction.is_zero() || magnitude < -LARGEST_MAGNITUDE {
            return Real { fraction: BigRational::zero(), exponent: 0 };
        }
        if fraction.numer().bits().max(fraction.denom().bits()) > MOST_EXACT_BITS {
            let dropped = magnitude_of(&fraction) - PRECISION;
            fraction = (fraction / power_of_ten(dropped)).round();
            exponent = exponent.saturating_add(dropped);
        }
        if exponent != 0 && magnitude.abs() <= LARGEST_PLAIN_MAGNITUDE {
            return Real { fraction: fraction * power_of_ten(exponent), exponent: 0 };
        }
        Real { fraction, exponent }
    }

    /// Two to the power `exponent`, by repeated squaring.
    pub fn power_of_two(exponent: i64) -> Real {
        let two = BigRational::from(BigInt::from(2));
        let mut square = Real::from(if exponent < 0 { two.recip() } else { two });
        let mut power = Real::from(BigRational::one());
        let mut rest = exponent.unsigned_abs().min(LARGEST_USEFUL_POWER_OF_TWO);
        while rest > 0 {
            if rest % 2 == 1 {
                power = power.multiply(&square);
            }
            square = square.multiply(&square);
            rest /= 2;
        }
        power
    }

    pub fn is_too_large(&self) -> bool {
        self.magnitude() > LARGEST_MAGNITUDE
    }

    /// The value, or for a huge or tiny one, a fraction that every machine type treats in the same way.
    pub fn to_fraction(&self) -> BigRational {
        match self.exponent {
            0 => self.fraction.clone(),
            _ => self.fraction.signum() * power_of_ten(self.magnitude().signum() * LARGEST_PLAIN_MAGNITUDE),
        }
    }

    pub fn negate(&self) -> Real {
        Real { fraction: -&self.fraction, exponent: self.exponent }
    }

    pub fn add(&self, other: &Real) -> Real {
        if self.exponent == other.exponent {
            return Real::new(&self.fraction + &other.fraction, self.exponent);
        }
        if other.fraction.is_zero() {
            return self.clone();
        }
        // A term that is too small to reach the other's last digit is dropped.
        let excess = self.magnitude() - other.magnitude();
        if self.fraction.is_zero() || excess < -PRECISION {
            other.clone()
        } else if excess > PRECISION {
            self.clone()
        } else {
            Real::new(
                &self.fraction + &other.fraction * power_of_ten(other.exponent - self.exponent),
                self.exponent,
            )
        }
    }

    pub fn subtract(&self, other: &Real) -> Real {
        self.add(&other.negate())
    }

    pub fn multiply(&self, other: &Real) -> Real {
        Real::new(&self.fraction * &other.fraction, self.exponent + other.exponent)
    }

    /// `other` is not zero.
    pub fn divide(&self, other: &Real) -> Real {
        Real::new(&self.fraction / &other.fraction, self.exponent - other.exponent)
    }

    pub fn compare(&self, other: &Real) -> Ordering {
        self.subtract(other).fraction.cmp(&BigRational::zero())
    }

    fn magnitude(&self) -> i64 {
        magnitude_of(&self.fraction).saturating_add(self.exponent)
    }
}

/// The power of ten that is nearest to `fraction`, give or take one.
fn magnitude_of(fraction: &BigRational) -> i64 {
    let bits = fraction.numer().bits() as f64 - fraction.denom().bits() as f64;
    (bits * std::f64::consts::LOG10_2) as i64
}

fn power_of_ten(exponent: i64) -> BigRational {
    let power = BigRational::from(BigInt::from(10).pow(exponent.unsigned_abs()));
    if exponent < 0 { power.recip() } else { power }
}
