//! Expressions, for their values.

use front_hir::Resolution;
use front_hir::body::{self as hir, Expr, ExprId, LocalId};
use front_hir::ty::Ty;
use front_mir::Value;
use smallvec::smallvec;

use super::InferredFrame;
use crate::frame::Values;
use crate::frame::expr::{literal_values, only};
use crate::frame::layout::number_type;
use crate::frame::operator::{strict_operator, unary};

impl InferredFrame<'_, '_> {
    pub(super) fn evaluate(&mut self, expr: ExprId) -> Values {
        match self.body()[expr] {
            Expr::Zero => self.zero(self.type_of(expr)),
            Expr::Literal(ref literal) => literal_values(literal),
            Expr::Handle(index) => {
                let handle = self.handle(index);
                smallvec![self.converted(handle, self.type_of(expr))]
            }
            Expr::Cast(operand, _) => {
                let value = self.scalar(operand);
                smallvec![self.converted(value, self.type_of(expr))]
            }
            Expr::Assign(ref assign) => {
                self.assign(assign);
                self.values(assign.target)
            }
            Expr::Local(local) => self.read_local(local),
            Expr::Path(_) => self.path(expr),
            Expr::Unary(operator, operand) => {
                let value = unary(operator, self.scalar(operand));
                smallvec![self.builder.bound(value)]
            }
            Expr::Binary(operator, left, right) => self.binary(expr, operator, left, right),
            Expr::Call { .. } | Expr::MethodCall { .. } => self.call(expr, false),
            Expr::Field { base, .. } => self.field(base, self.field_index(expr)),
            Expr::Index { base, index } => self.index(base, index),
            Expr::Tuple(ref elements) => {
                let fields = self.operands(elements);
                self.construct(self.type_of(expr), fields)
            }
            Expr::Array(ref elements) => smallvec![self.array_literal(self.type_of(expr), elements)],
            Expr::Struct { ref fields, .. } => self.struct_literal(self.type_of(expr), fields),
            Expr::Block { ref stmts, tail } => {
                self.stmts(stmts);
                match tail {
                    Some(tail) => self.values(tail),
                    None => self.zero(self.type_of(expr)),
                }
            }
            Expr::If { .. } | Expr::Match { .. } => self.through_temporaries(expr),
            // `Missing` is among these: checking gave up on some code, and reported nothing.
            ref other => unreachable!("an inferred language has no such expression as {other:?}"),
        }
    }

    fn converted(&mut self, value: Value, to: Ty) -> Value {
        let Ty::Number(number) = to else {
            unreachable!("a value is converted to {to:?}, which is no number")
        };
        self.builder.bound(value.convert(number_type(number)))
    }

    fn read_local(&mut self, variable: LocalId) -> Values {
        if let Some(function) = self.shared.representation.local_functions.get(&variable) {
            return function.callee(self.home(variable));
        }
        // In C0 a variable can be read in its own initialiser, where it is still zero.
        if self.state.being_defined == Some(variable) {
            return self.zero(self.type_of_local(variable));
        }
        self.read_variable(variable)
    }

    pub(super) fn field_index(&self, field: ExprId) -> usize {
        match self.resolution(field) {
            Some(&Resolution::Field(index)) => index as usize,
            other => unreachable!("a field has been resolved to {other:?}"),
        }
    }

    fn path(&mut self, expr: ExprId) -> Values {
        let ty = self.type_of(expr);
        match self.resolution(expr) {
            Some(&Resolution::Global(name)) => self.read_global(name, ty),
            Some(&Resolution::Variant(index)) if ty.as_function().is_none() => {
                smallvec![self.bare_variant(ty, index)]
            }
            _ => self.function_value(expr),
        }
    }

    fn binary(&mut self, expr: ExprId, operator: hir::BinaryOp, left: ExprId, right: ExprId) -> Values {
        match operator {
            hir::BinaryOp::And | hir::BinaryOp::Or => smallvec![self.truth(expr)],
            hir::BinaryOp::Add if self.type_of(expr) == Ty::String => self.add_strings(None, expr),
            _ => {
                let left = self.values(left);
                self.operate(operator, left, right)
            }
        }
    }

    /// Evaluates `right_expr`, and applies an operator that needs both of its operands.
    pub(super) fn operate(&mut self, operator: hir::BinaryOp, left: Values, right_expr: ExprId) -> Values {
        let left = self.keep_across(left, &[right_expr]);
        let are_strings = self.type_of(right_expr) == Ty::String;
        if are_strings && operator == hir::BinaryOp::Add {
            return self.add_strings(Some(left), right_expr);
        }
        let right = self.values(right_expr);
        let operator = strict_operator(operator);
        if are_strings {
            return smallvec![self.compare_strings(operator, left, right)];
        }
        let value = self.arithmetic(operator, only(left), only(right), right_expr);
        smallvec![self.builder.bound(value)]
    }
}
