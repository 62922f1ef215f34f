//! The built-in functions `min` and `max`. Of constants, they give a constant.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;

use crate::model::body::{BinaryOp, ExprId};
use crate::model::ty::Ty;
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::expressions::operator::NUMBERS_AND_STRINGS;

#[derive(Clone, Copy)]
pub(super) enum Extreme {
    Min,
    Max,
}

impl Extreme {
    fn name(self) -> &'static str {
        match self {
            Extreme::Min => "min",
            Extreme::Max => "max",
        }
    }

    /// The comparison that is true when its left operand beats its right.
    fn beats(self) -> BinaryOp {
        match self {
            Extreme::Min => BinaryOp::Less,
            Extreme::Max => BinaryOp::Greater,
        }
    }

    /// For reals a comparison will not do, because of NaN and -0.
    fn of_reals(self) -> RuntimeFunction {
        match self {
            Extreme::Min => RuntimeFunction::MinOfReals,
            Extreme::Max => RuntimeFunction::MaxOfReals,
        }
    }
}

impl Checker<'_> {
    /// There is at least one argument.
    pub(super) fn min_or_max(
        &mut self,
        extreme: Extreme,
        mut args: Vec<Operand>,
        span: Span,
    ) -> Option<Operand> {
        // Every constant must fit the type of the others, even one that another constant beats.
        let common_type = args.iter().map(|arg| arg.ty).find(|ty| !ty.is_untyped());
        let mut best = args.remove(0);
        self.require_class(&best, NUMBERS_AND_STRINGS, extreme.name())?;
        // The constants at the start are folded into `best`. From the first that is none, all go in `values`.
        let mut values = Vec::new();
        for mut next in args {
            if let Some(ty) = common_type {
                best = self.convert_untyped(best, ty)?;
                next = self.convert_untyped(next, ty)?;
            }
            (best, next) = self.in_one_type(best, next)?;
            if let (Some(so_far), Some(candidate)) = (best.constant(), next.constant()) {
                if extreme.beats().holds(candidate.compare(so_far)) {
                    best = next;
                }
                continue;
            }
            if values.is_empty() {
                let first = self.typed_expr(best)?;
                values.push(first);
                // From here on, only the type of `best` matters.
                best = self.value_operand(first, span);
            }
            values.push(self.typed_expr(next)?);
        }
        if best.is_constant() {
            return Some(best);
        }
        if values.is_empty() {
            values.push(self.typed_expr(best)?);
        }
        let chosen = self.extreme_of_all(extreme, &values);
        Some(self.value_operand(chosen, span))
    }

    fn extreme_of_all(&mut self, extreme: Extreme, values: &[ExprId]) -> ExprId {
        let mut stmts = Vec::new();
        let values = self.hir.temporaries(values, &mut stmts);
        let mut chosen = values[0];
        for &next in &values[1..] {
            let better = self.extreme_of_two(extreme, chosen, next);
            chosen = self.hir.temporary(better, &mut stmts);
        }
        self.hir.after(stmts, chosen)
    }

    /// Both operands must be safe to evaluate twice.
    fn extreme_of_two(&mut self, extreme: Extreme, left: ExprId, right: ExprId) -> ExprId {
        let ty = self.hir.type_of(left);
        if self.types.is_numeric(ty) && !self.types.is_integer(ty) {
            let args = [self.hir.convert(left, Ty::DOUBLE), self.hir.convert(right, Ty::DOUBLE)];
            let chosen = self.hir.call_runtime(extreme.of_reals(), &args, Ty::DOUBLE, self.hir.span(left));
            return self.hir.convert(chosen, ty);
        }
        let is_right_better = self.hir.comparison(extreme.beats(), right, left);
        self.hir.if_else(is_right_better, right, left)
    }
}
