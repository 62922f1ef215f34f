//! `==`, `<` and their kin. The result is an untyped boolean, even when it is no constant.

use front_grammar::Span;

use crate::model::body::{BinaryOp, Expr, ExprId};
use crate::model::problem::go::Fault;
use crate::model::ty::{Head, Ty, Untyped};
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::operand::{Mode, Operand};
use crate::typing::go::expressions::operator::NUMBERS_AND_STRINGS;

impl Checker<'_> {
    pub fn comparison(
        &mut self,
        operator: BinaryOp,
        left: Operand,
        right: Operand,
        span: Span,
    ) -> Option<Operand> {
        let is_equality = matches!(operator, BinaryOp::Equal | BinaryOp::NotEqual);
        let mode = if is_equality && left.is_nil() != right.is_nil() {
            let (operand, nil) = if left.is_nil() { (right, left) } else { (left, right) };
            Mode::Value(self.compare_with_nil(operator, operand, nil)?)
        } else {
            let (left, right) = self.match_types(left, right)?;
            let ty = self.compared_type(&left, &right)?;
            for operand in [&left, &right] {
                if !is_equality {
                    self.require_class(operand, NUMBERS_AND_STRINGS, operator.symbol())?;
                } else if operand.is_nil() || !self.types.is_comparable(operand.ty) {
                    return self.refuse_operand(operand, Fault::NotComparable(operand.ty));
                }
            }
            match (left.constant(), right.constant()) {
                (Some(left), Some(right)) => {
                    Mode::Constant(Constant::Bool(operator.holds(left.compare(right))))
                }
                _ => {
                    Mode::Value(self.compare_as(ty.default_type(self.rules), operator, left, right, span)?)
                }
            }
        };
        Some(Operand { mode, ty: Ty::Untyped(Untyped::Bool), span })
    }

    fn compare_with_nil(&mut self, operator: BinaryOp, operand: Operand, nil: Operand) -> Option<ExprId> {
        if !self.types.has_nil(operand.ty) {
            return self.mismatched(&operand, &nil);
        }
        let value = self.expr_of(operand);
        let is_nil = self.hir.is_nil(value);
        Some(if operator == BinaryOp::Equal { is_nil } else { self.hir.not(is_nil) })
    }

    /// The type of whichever operand the other can be assigned to.
    fn compared_type(&mut self, left: &Operand, right: &Operand) -> Option<Ty> {
        for (from, to) in [(right.ty, left.ty), (left.ty, right.ty)] {
            let implements = self.types.is_interface(to) && self.types.missing_method(from, to).is_none();
            if implements || self.types.are_interchangeable(from, to) || self.types.narrows_channel(from, to)
            {
                return Some(to);
            }
        }
        self.mismatched(left, right)
    }

    /// Compares at run time, in the type `ty`.
    fn compare_as(
        &mut self,
        ty: Ty,
        operator: BinaryOp,
        left: Operand,
        right: Operand,
        span: Span,
    ) -> Option<ExprId> {
        // Go's compiler compares structs and arrays by address, so it computes one that has none early.
        let is_aggregate = matches!(self.types.form(ty), Some((Head::Struct(_) | Head::Sized(_), _)));
        let is_left_early = is_aggregate && !left.is_variable();
        let is_right_early = is_aggregate && !right.is_variable();
        let mut left = self.coerce(left, ty)?;
        let mut right = self.coerce(right, ty)?;
        if is_left_early && !is_right_early {
            left = self.hir.early(left);
        } else if is_right_early && !is_left_early {
            right = self.hir.early(right);
        }
        let comparison = self.hir.node(Expr::Binary(operator, left, right), Ty::Bool, span);
        Some(if is_left_early && is_right_early { self.hir.early(comparison) } else { comparison })
    }
}
