//! Go, whose values can have addresses. Its checker has already reduced it to a few plain forms.
//!
//! A value of a small type is its scalars. A larger one is an address, which is only borrowed: whoever
//! keeps the value copies it. [`shape`] says which is which.

mod adapter;
mod call;
mod composite;
mod derived;
mod equality;
mod global;
mod memory;
mod operator;
mod order;
mod place;
mod shape;
mod slice;
mod variable;

use std::rc::Rc;

use front_hir::body::{Expr, ExprId, GoExpr, Literal, Stmt};
use front_hir::go::Types;
use front_hir::ty::Ty;
use rustc_hash::FxHashMap;
use smallvec::smallvec;

pub(super) use derived::derive;
pub(super) use shape::Shapes;

use super::control::Destination;
use super::expr::literal_values;
use super::{Frame, Need, Values};
use crate::mir::{BinaryOp, BlockId, Place, Type, UnaryOp, Value};
use shape::Shape;

/// What a frame needs only for Go.
#[derive(Default)]
pub(super) struct State {
    labels: FxHashMap<u32, BlockId>,
    /// The operands that have been evaluated ahead of their turn; see [`order`].
    hoisted: FxHashMap<ExprId, Values>,
    /// Where the caller wants a result that is in memory.
    result_address: Option<Value>,
}

impl<'db> Frame<'_, 'db> {
    fn types(&mut self) -> &mut Types<'db> {
        &mut self.shared.layouts.shapes.types
    }

    fn shape(&mut self, ty: Ty) -> Rc<Shape> {
        self.shared.layouts.shapes.of(ty)
    }

    fn shape_of(&mut self, expr: ExprId) -> Rc<Shape> {
        self.shape(self.type_of(expr))
    }

    /// How `int` is stored.
    fn int(&self) -> Type {
        self.shared.layouts.shapes.int
    }

    /// The package `runtime` checks its own pointers and indexes.
    fn is_trusted(&self) -> bool {
        self.shared.name.qualified().starts_with("/runtime.")
    }

    pub(super) fn go_values(&mut self, expr: ExprId) -> Values {
        if let Some(values) = self.go.hoisted.remove(&expr) {
            return values;
        }
        self.hoist_operands_of(expr);
        match &self.body()[expr] {
            Expr::Literal(Literal::String(bytes)) => {
                smallvec![Value::Bytes(bytes.clone()), Value::int(self.int(), bytes.len() as i128)]
            }
            Expr::Literal(literal) => literal_values(literal),
            Expr::Path(_) if self.global_name(expr).is_none() => self.named_function(expr),
            Expr::Local(_) | Expr::Path(_) | Expr::Index { .. } => self.read(expr),
            &Expr::Unary(operator, operand) => smallvec![self.go_unary(operator, operand)],
            &Expr::Binary(operator, left, right) => self.go_binary(expr, operator, left, right),
            Expr::Call { .. } => self.go_call(expr, false),
            Expr::Block { stmts, tail } => {
                self.stmts(stmts);
                tail.map(|tail| self.values(tail)).unwrap_or_default()
            }
            Expr::If { .. } => self.through_temporaries(expr),
            &Expr::Closure(name, function) => self.go_closure(expr, name, function),
            Expr::Go(form) => self.form(expr, form),
            Expr::Zero => self.composite(expr, &[]),
            // `Missing` is among these: the checker gave up on some code, and reported nothing.
            other => unreachable!("`{}` has an expression that Go lacks: {other:?}", self.shared.name),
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
                let mut method = self.interface_method(expr, interface, index);
                method[1] = self.not_nil(method[1].clone(), expr);
                return method;
            }
            GoExpr::Reinterpret(operand) => return self.reinterpreted(expr, operand),
            GoExpr::Early(value) | GoExpr::Late { result: value, .. } => return self.values(value),
            GoExpr::CallsIn(ref later) => {
                self.hoist(later);
                return Values::new();
            }
            GoExpr::AddressOf(place) => self.address_of(place),
            GoExpr::New(value) => self.new_object(expr, value),
            GoExpr::IsNil(operand) => self.scalar(operand).compare(BinaryOp::Equal, 0),
            GoExpr::HeldType(interface) => self.held_type(interface),
            GoExpr::Derived(derived) => self.derived(derived),
            GoExpr::Line => self.line(expr),
            GoExpr::Advance { pointer, count } => {
                let pointer_type = self.type_of(pointer);
                let element = self.types().pointee(pointer_type).unwrap_or_default();
                self.scalar(pointer).advance(self.scalar(count), self.shape(element).size)
            }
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

    /// Gives whether `stmt` was one that Go lowers in its own way.
    pub(super) fn go_stmt(&mut self, stmt: &Stmt) -> bool {
        match (stmt, self.go.result_address.clone()) {
            (&Stmt::Let { pat, value, .. }, _) => self.define_go_variable(pat, value),
            (Stmt::Assign(assign), _) => self.go_assign(assign),
            (&Stmt::Renew(variable), _) => self.renew(variable),
            (&Stmt::Label(label), _) => {
                let block = self.label(label);
                self.builder.enter(block);
            }
            (&Stmt::Goto(label, _), _) => {
                let block = self.label(label);
                self.builder.goto(block);
            }
            (&Stmt::Return(Some(value), _), Some(address)) => {
                self.initialise(memory::Fresh::unknown(address), value);
                self.send(Values::new(), Destination::Return);
            }
            _ => return false,
        }
        true
    }

    fn label(&mut self, label: u32) -> BlockId {
        *self.go.labels.entry(label).or_insert_with(|| self.builder.block("label"))
    }

    fn derived(&mut self, derived: front_hir::body::Derived) -> Value {
        self.shared.output.needs.push(Need::Derived(derived));
        Value::Data(derived::data(derived, self.types()))
    }

    /// A table starts with the descriptor.
    fn held_type(&mut self, interface: ExprId) -> Value {
        let table = self.scalar(interface);
        let held = self.builder.temporary(Type::Ptr);
        self.builder.assign(held, table);
        self.builder.when(Value::Local(held).compare(BinaryOp::NotEqual, 0), "holds", |builder| {
            builder.assign(held, Place::At(held.into(), Type::Ptr).load());
        });
        held.into()
    }

    fn reinterpreted(&mut self, expr: ExprId, operand: ExprId) -> Values {
        let types = self.shared.layouts.types(self.type_of(expr));
        self.values(operand).into_iter().zip(types).map(|(value, ty)| same_bits(value, ty)).collect()
    }
}

fn same_bits(value: Value, to: Type) -> Value {
    match value.ty() {
        from if from.is_real() != to.is_real() => Value::Unary(UnaryOp::Reinterpret, to, Box::new(value)),
        from if from.is_address() != to.is_address() => value.convert(Type::Word).convert(to),
        _ => value.convert(to),
    }
}
