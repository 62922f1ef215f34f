//! Complex constants, which are pairs of exact reals.

use crate::model::body::BinaryOp::{self, Add, Divide, Multiply, Subtract};
use crate::typing::go::constants::Constant;

impl Constant {
    /// Both parts are integers or reals.
    pub fn complex(real: Constant, imaginary: Constant) -> Constant {
        Constant::Complex(Box::new([real, imaginary].map(|part| Constant::real(part.into_real()))))
    }

    /// The real and the imaginary part of any number.
    pub fn parts(self) -> [Constant; 2] {
        match self {
            Constant::Complex(parts) => *parts,
            real => [real, Constant::integer(0)].map(|part| Constant::real(part.into_real())),
        }
    }

    pub(super) fn into_complex(self) -> Constant {
        Constant::Complex(Box::new(self.parts()))
    }
}

/// `(a + bi) operator (c + di)`
pub(super) fn arithmetic([a, b]: &[Constant; 2], operator: BinaryOp, [c, d]: &[Constant; 2]) -> Constant {
    let products = |p: &Constant, q, operator, r: &Constant, s| {
        p.binary(Multiply, q).binary(operator, &r.binary(Multiply, s))
    };
    match operator {
        Add | Subtract => Constant::complex(a.binary(operator, c), b.binary(operator, d)),
        Multiply => Constant::complex(products(a, c, Subtract, b, d), products(a, d, Add, b, c)),
        Divide => {
            let norm = products(c, c, Add, d, d);
            Constant::complex(
                products(a, c, Add, b, d).binary(Divide, &norm),
                products(b, c, Subtract, a, d).binary(Divide, &norm),
            )
        }
        _ => unreachable!("{operator:?} does not work on complex numbers"),
    }
}
