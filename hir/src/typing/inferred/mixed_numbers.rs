//! An integer where a real is needed. The integer is blamed, because making it a real loses nothing, while making
//! the real an integer would give a program that compiles and prints a wrong answer.

use super::Inferrer;
use crate::model::body::{BinaryOp, Expr, ExprId};
use crate::model::diagnostic::Advice;
use crate::model::problem::Problem;
use crate::model::ty::Ty;

impl Inferrer<'_, '_> {
    /// If `found` is an integer and `expected` a real, reports that of `expr` and gives `true`.
    pub(super) fn refuse_integer_as_real(&mut self, expr: ExprId, expected: Ty, found: Ty) -> bool {
        let (real, integer) = (self.table.shallow(expected), self.table.shallow(found));
        if real != Ty::DOUBLE || !integer.number().is_some_and(|number| number.is_integer()) {
            return false;
        }
        // A type that was inferred elsewhere needs the usual report, which points at the use that fixed it.
        if self.table.origin(expected).is_some() || self.table.origin(found).is_some() {
            return false;
        }
        let span = self.value_span(expr);
        let mismatch = Problem::Mismatch { expected: real, found: integer }.at(span);
        let text = &self.item.whole(self.db).text(self.db)[span.range()];
        let digits = text.strip_prefix('-').unwrap_or(text);
        let error = if !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()) {
            mismatch.rewrite(format!("{text}.0"))
        } else if let Expr::Binary(BinaryOp::Divide, ..) = self.body[self.value_of(expr)] {
            mismatch.advise(Advice::ConvertOperands)
        } else {
            mismatch
        };
        self.output.diagnostics.push(error.shifted(self.offset_of(self.item)));
        true
    }
}
