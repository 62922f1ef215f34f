//! `complex`, `real` and `imag`.

use front_grammar::Span;

use crate::model::problem::go::Operation;
use crate::model::ty::{Ty, Untyped};
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::operand::Operand;

impl Checker<'_> {
    pub(super) fn complex(&mut self, [real, imaginary]: [Operand; 2], span: Span) -> Option<Operand> {
        let (mut real, mut imaginary) = self.in_one_type(real, imaginary)?;
        if real.ty.is_untyped() {
            let part = if real.is_constant() && imaginary.is_constant() {
                Ty::Untyped(Untyped::Real)
            } else {
                Ty::DOUBLE
            };
            (real, imaginary) = (self.convert_untyped(real, part)?, self.convert_untyped(imaginary, part)?);
        }
        let ty = match self.types.number(real.ty) {
            Some(part) if !part.is_integer() => Ty::Complex(part),
            _ if real.ty.is_untyped() => Ty::Untyped(Untyped::Complex),
            _ => return self.inapplicable(Operation::Complex, &real),
        };
        if let (Some(real), Some(imaginary)) = (real.constant(), imaginary.constant()) {
            return self.constant_operand(Constant::complex(real.clone(), imaginary.clone()), ty, span);
        }
        let parts = [real, imaginary].map(|part| self.expr_of(part));
        let value = self.hir.aggregate(parts, ty, span);
        Some(self.value_operand(value, span))
    }

    /// `real` for the `index` 0, and `imag` for 1.
    pub(super) fn complex_part(
        &mut self,
        [operand]: [Operand; 1],
        index: u32,
        span: Span,
    ) -> Option<Operand> {
        let ty = match self.types.complex_part(operand.ty) {
            Some(part) => part,
            None if operand.ty.is_untyped()
                && operand.is_constant()
                && self.types.is_any_number(operand.ty) =>
            {
                Ty::Untyped(Untyped::Real)
            }
            None => return self.inapplicable(Operation::ComplexPart, &operand),
        };
        if let Some(value) = operand.constant() {
            return self.constant_operand(value.clone().parts()[index as usize].clone(), ty, span);
        }
        let value = self.expr_of(operand);
        let part = self.hir.complex_part(value, index);
        Some(self.value_operand(part, span))
    }
}
