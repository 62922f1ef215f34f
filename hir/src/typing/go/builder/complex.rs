//! Complex numbers. One is laid out as a pair of reals, and the runtime does its arithmetic.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;

use crate::model::body::{BinaryOp, Expr, ExprId, GoExpr, Stmt, UnaryOp};
use crate::model::ty::Ty;
use crate::typing::go::builder::Builder;

impl Builder<'_> {
    fn part_type(&self, ty: Ty) -> Ty {
        let Some(part) = self.types.complex_part(ty) else {
            unreachable!("{ty:?} was taken for a complex number")
        };
        part
    }

    /// The real part for the `index` 0, and the imaginary part for 1.
    pub fn complex_part(&mut self, value: ExprId, index: u32) -> ExprId {
        self.node_over(value, GoExpr::Part(value, index), self.part_type(self.type_of(value)))
    }

    /// Evaluates `value` now, and gives its parts.
    pub fn complex_parts(&mut self, value: ExprId, out: &mut Vec<Stmt>) -> [ExprId; 2] {
        let value = self.temporary(value, out);
        [0, 1].map(|index| self.complex_part(value, index))
    }

    /// A complex number of type `ty`, each of whose parts is made from that of `value`.
    fn map_parts(&mut self, value: ExprId, ty: Ty, change: impl Fn(&mut Self, ExprId) -> ExprId) -> ExprId {
        let mut before = Vec::new();
        let parts = self.complex_parts(value, &mut before).map(|part| change(self, part));
        let changed = self.aggregate(parts, ty, self.span(value));
        let changed = self.after(before, changed);
        self.late(value, changed)
    }

    pub fn convert_complex(&mut self, value: ExprId, ty: Ty) -> ExprId {
        let part_type = self.part_type(ty);
        self.map_parts(value, ty, |this, part| this.convert(part, part_type))
    }

    pub fn complex_unary(&mut self, operator: UnaryOp, value: ExprId) -> ExprId {
        self.map_parts(value, self.type_of(value), |this, part| {
            this.node_over(part, Expr::Unary(operator, part), this.type_of(part))
        })
    }

    pub fn complex_binary(&mut self, operator: BinaryOp, left: ExprId, right: ExprId, span: Span) -> ExprId {
        let function = match operator {
            BinaryOp::Add => RuntimeFunction::AddComplex,
            BinaryOp::Subtract => RuntimeFunction::SubtractComplex,
            BinaryOp::Multiply => RuntimeFunction::MultiplyComplex,
            BinaryOp::Divide => RuntimeFunction::DivideComplex,
            _ => unreachable!("{operator:?} does not work on complex numbers"),
        };
        let ty = self.type_of(left);
        self.call_runtime_for(function, &[self.part_type(ty)], &[left, right], ty, span)
    }
}
