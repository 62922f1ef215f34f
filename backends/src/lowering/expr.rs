//! Expressions, for their values.

use front_hir::Resolution;
use front_hir::body::{Expr, ExprId, Literal};
use front_hir::ty::Ty;
use smallvec::{SmallVec, smallvec};

use super::control::Destination;
use super::dynamic::boxed;
use super::layout::number_type;
use super::operator::unary;
use super::{Frame, Values};
use crate::mir::{Local, Type, Value};

impl<'db> Frame<'_, 'db> {
    pub(super) fn values(&mut self, expr: ExprId) -> Values {
        if self.shared.rules.is_dynamic() {
            return smallvec![boxed(self.dynamic(expr))];
        }
        if self.shared.rules.is_elaborated() {
            return self.go_values(expr);
        }
        match &self.body()[expr] {
            Expr::Missing
            | Expr::Closure(..)
            | Expr::Class(_)
            | Expr::Super { .. }
            | Expr::Print(_)
            | Expr::Go(_) => Values::new(),
            Expr::Zero => self.zero(self.type_of(expr)),
            &Expr::Handle(index) => {
                let handle = self.handle(index);
                smallvec![self.converted(handle, expr)]
            }
            Expr::Cast(operand, _) => {
                let value = self.scalar(*operand);
                smallvec![self.converted(value, expr)]
            }
            Expr::Assign(assign) => {
                self.assign(assign);
                self.values(assign.target)
            }
            Expr::Literal(literal) => literal_values(literal),
            Expr::Local(local) => self.read_variable(*local),
            Expr::Path(_) => self.path(expr),
            &Expr::Unary(operator, operand) => {
                let value = unary(operator, self.scalar(operand));
                smallvec![self.builder.bound(value)]
            }
            Expr::Binary(operator, left, right) => self.binary(expr, *operator, *left, *right),
            Expr::Call { .. } | Expr::MethodCall { .. } => self.call(expr, false),
            Expr::Field { base, .. } => self.field(*base, self.field_index(expr)),
            Expr::Index { base, index } => self.index(*base, *index),
            Expr::Tuple(elements) => {
                let fields = self.operands(elements);
                self.construct(self.type_of(expr), fields)
            }
            Expr::Array(elements) => smallvec![self.array_literal(self.type_of(expr), elements)],
            Expr::Struct { fields, .. } => self.struct_literal(self.type_of(expr), fields),
            Expr::Block { stmts, tail } => {
                self.stmts(stmts);
                match tail {
                    Some(tail) => self.values(*tail),
                    None => self.zero(self.type_of(expr)),
                }
            }
            Expr::If { .. } | Expr::Match { .. } => self.through_temporaries(expr),
        }
    }

    /// `value` as a number of the type of `expr`.
    fn converted(&mut self, value: Value, expr: ExprId) -> Value {
        let Ty::Number(number) = self.type_of(expr) else { return value };
        self.builder.bound(value.convert(number_type(number)))
    }

    /// The value of an expression whose type is one scalar.
    pub(super) fn scalar(&mut self, expr: ExprId) -> Value {
        self.values(expr).swap_remove(0)
    }

    /// Evaluates `exprs` from left to right.
    pub(super) fn operands(&mut self, exprs: &[ExprId]) -> SmallVec<[Values; 2]> {
        let last_writer = exprs.iter().rposition(|&expr| self.shared.writes[expr]).unwrap_or(0);
        let operand = |(index, &expr): (usize, &ExprId)| {
            let values = self.values(expr);
            if index < last_writer { self.freeze(values) } else { values }
        };
        exprs.iter().enumerate().map(operand).collect()
    }

    pub(super) fn freeze(&mut self, values: Values) -> Values {
        values.into_iter().map(|value| self.builder.freeze(value)).collect()
    }

    /// Makes `values` safe to keep while `later` is evaluated.
    pub(super) fn keep_across(&mut self, values: Values, later: &[ExprId]) -> Values {
        if later.iter().any(|&expr| self.shared.writes[expr]) { self.freeze(values) } else { values }
    }

    /// All zeros. It also stands in for the value of code that never finishes.
    pub(super) fn zero(&mut self, ty: Ty) -> Values {
        self.shared.layouts.types(ty).map(|ty| Value::Constant(ty, 0)).collect()
    }

    pub(super) fn resolution(&self, expr: ExprId) -> Option<&'db Resolution> {
        self.shared.inference.resolutions.get(&expr)
    }

    pub(super) fn field_index(&self, expr: ExprId) -> usize {
        match self.resolution(expr) {
            Some(&Resolution::Field(index)) => index as usize,
            _ => 0,
        }
    }

    pub(super) fn through_temporaries(&mut self, expr: ExprId) -> Values {
        let types = self.shared.layouts.types(self.type_of(expr));
        let temporaries: SmallVec<[Local; 2]> = types.map(|ty| self.builder.temporary(ty)).collect();
        self.deliver(expr, Destination::Locals(&temporaries));
        self.mark_expr(expr);
        temporaries.into_iter().map(Value::Local).collect()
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
}

pub(super) fn literal_values(literal: &Literal) -> Values {
    match literal {
        // Earlier phases leave no handle as a literal.
        Literal::Unit | Literal::Handle(_) => Values::new(),
        Literal::Bool(value) => smallvec![Value::bool(*value)],
        Literal::Char(byte) => smallvec![Value::Constant(Type::U8, u64::from(*byte))],
        Literal::Number(number, bits) => smallvec![Value::Constant(number_type(*number), *bits)],
        Literal::String(bytes) => {
            smallvec![Value::Bytes(bytes.clone()), Value::count(bytes.len())]
        }
    }
}
