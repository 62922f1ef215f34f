//! Expressions, for their values.

use front_hir::body::{Derived, Expr, ExprId, GoExpr, Literal};
use front_mir::{BinaryOp, Place, Type, UnaryOp, Value};
use smallvec::smallvec;

use super::shape::two_words;
use super::{GoFrame, derived};
use crate::frame::Values;
use crate::frame::expr::literal_values;
use crate::frame::layout::Layouts;
use crate::frame::output::Dependency;

impl GoFrame<'_, '_> {
    pub(super) fn evaluate(&mut self, expr: ExprId) -> Values {
        if let Some(values) = self.state.hoisted.remove(&expr) {
            return values;
        }
        self.hoist_operands_of(expr);
        match self.body()[expr] {
            Expr::Literal(Literal::String(ref bytes)) => {
                smallvec![Value::Bytes(bytes.clone()), Value::int(self.int(), bytes.len() as i128)]
            }
            Expr::Literal(ref literal) => literal_values(literal),
            Expr::Path(_) if self.global_name(expr).is_none() => self.named_function(expr),
            Expr::Local(_) | Expr::Path(_) | Expr::Index { .. } => self.read(expr),
            Expr::Unary(operator, operand) => smallvec![self.unary(operator, operand)],
            Expr::Binary(operator, left, right) => self.binary(expr, operator, left, right),
            Expr::Call { .. } => self.call(expr, false),
            Expr::Block { ref stmts, tail } => {
                self.stmts(stmts);
                match tail {
                    Some(tail) => self.values(tail),
                    None => Values::new(),
                }
            }
            Expr::If { .. } => self.through_temporaries(expr),
            Expr::Closure(name, function) => self.function_literal(expr, name, function),
            Expr::Go(ref form) => self.form(expr, form),
            Expr::Zero => self.composite(expr, &[]),
            // `Missing` is among these: checking gave up on some code, and reported nothing.
            ref other => unreachable!("Go has no such expression as {other:?}"),
        }
    }

    fn form(&mut self, expr: ExprId, form: &GoExpr) -> Values {
        let value = match *form {
            GoExpr::Deref { .. } | GoExpr::Part(..) => return self.read(expr),
            GoExpr::Composite(ref parts) => return self.composite(expr, parts),
            GoExpr::Slice { base, ref bounds } => return self.slice(expr, base, bounds),
            GoExpr::Convert(operand) => return self.conversion(expr, operand),
            GoExpr::Method(interface, index) => return self.interface_method(expr, interface, index),
            GoExpr::MethodOfPointee(interface, index) => {
                let [code, receiver] = two_words(self.interface_method(expr, interface, index));
                return smallvec![code, self.not_nil(receiver, expr)];
            }
            GoExpr::Reinterpret(operand) => return self.reinterpreted(expr, operand),
            GoExpr::Early(value) | GoExpr::Late { result: value, .. } => return self.values(value),
            GoExpr::CallsIn(ref later) => {
                self.hoist(later);
                return Values::new();
            }
            GoExpr::AddressOf(place) => self.address_of(place),
            GoExpr::New(value) => self.new_object(expr, value),
            GoExpr::IsNil(operand) => self.first_word(operand).compare(BinaryOp::Equal, 0),
            GoExpr::HeldType(interface) => self.held_type(interface),
            GoExpr::Derived(derived) => self.derived(derived),
            GoExpr::Line => self.line(expr),
            GoExpr::Advance { pointer, count } => self.advance(pointer, count),
            GoExpr::SizeOf(ty) => Value::long(self.shape(ty.substitute(self.shared.type_args)).size),
            GoExpr::HoldsPointers(ty) => {
                Value::bool(self.shape(ty.substitute(self.shared.type_args)).holds_pointers)
            }
            GoExpr::Hash(operand) => {
                let values = self.values(operand);
                self.hash(self.type_of(operand), values)
            }
        };
        smallvec![self.builder.bound(value)]
    }

    /// A pointer itself, a slice's elements, a function's code or an interface's table. It is null in `nil`.
    fn first_word(&mut self, expr: ExprId) -> Value {
        self.values(expr).swap_remove(0)
    }

    pub(super) fn derived(&mut self, derived: Derived) -> Value {
        self.shared.output.dependencies.push(Dependency::Derived(derived));
        Value::Data(derived::data(derived, self.types()))
    }

    /// A table starts with the descriptor.
    fn held_type(&mut self, interface: ExprId) -> Value {
        let table = self.first_word(interface);
        let held = self.builder.temporary(Type::Ptr);
        self.builder.assign(held, table);
        self.builder.when(Value::Local(held).compare(BinaryOp::NotEqual, 0), "holds", |builder| {
            builder.assign(held, Place::At(held.into(), Type::Ptr).load());
        });
        held.into()
    }

    fn advance(&mut self, pointer: ExprId, count: ExprId) -> Value {
        let ty = self.type_of(pointer);
        let Some(element) = self.types().pointee(ty) else {
            unreachable!("{ty:?} is advanced like a pointer")
        };
        self.scalar(pointer).advance(self.scalar(count), self.shape(element).size)
    }

    fn reinterpreted(&mut self, expr: ExprId, operand: ExprId) -> Values {
        let types = self.shared.layouts.scalar_types(self.type_of(expr));
        self.values(operand).into_iter().zip(types).map(|(value, ty)| same_bits(value, ty)).collect()
    }
}

pub(super) fn same_bits(value: Value, to: Type) -> Value {
    match value.ty() {
        from if from.is_real() != to.is_real() => Value::Unary(UnaryOp::Reinterpret, to, Box::new(value)),
        from if from.is_address() != to.is_address() => value.convert(Type::Word).convert(to),
        _ => value.convert(to),
    }
}
