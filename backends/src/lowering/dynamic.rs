//! Expressions whose types are known only at run time.
//!
//! Statements, variables and closures are those of every other language, at one type. What can be
//! seen to be a number or a truth value stays unboxed, and is not checked again.

mod call;
mod class;
mod numbers;
mod start;
mod support;
mod word;

use front_hir::body::{self as hir, Assign, Expr, ExprId, Literal, LocalId, Spanned};
use front_hir::{DefName, Name, is_defined_for};
use smallvec::smallvec;

pub(super) use numbers::number_variables;
pub(crate) use start::DynamicUses;
pub(crate) use support::module as support_module;

use super::operator::{negate, strict_operator};
use super::{Frame, mangle};
use crate::mir::{BinaryOp, Global, Place, Symbol, Type, UnaryOp, Value};
use crate::runtime;

const ONE_NUMBER: &str = "Operand must be a number.";
const TWO_NUMBERS: &str = "Operands must be numbers.";
const ADDABLE: &str = "Operands must be two numbers or two strings.";

/// A value is a word, an `F64` or a `Bool`. This makes a word of any of them.
pub(super) fn boxed(value: Value) -> Value {
    match value.ty() {
        Type::F64 => word::from_number(value),
        Type::Bool => word::from_bool(value),
        _ => value,
    }
}

fn truth(value: Value) -> Value {
    match value.ty() {
        Type::F64 => Value::bool(true),
        Type::Bool => value,
        _ => word::is_truthy(value),
    }
}

fn global(name: Name) -> Global {
    Global { symbol: mangle::item("global", DefName::Value(name), &[]), ty: Type::Word }
}

/// The entry in the table of bases that holds the number of a property's name.
fn name_symbol(name: Name) -> Symbol {
    mangle::item("name", DefName::Value(name), &[])
}

impl Frame<'_, '_> {
    pub(super) fn dynamic(&mut self, expr: ExprId) -> Value {
        let value = match &self.body()[expr] {
            &Expr::Literal(Literal::Bool(value)) => Value::bool(value),
            &Expr::Literal(Literal::Number(_, bits)) => Value::Constant(Type::F64, bits),
            &Expr::Handle(index) => start::literal(self.handle(index)).load(),
            Expr::Local(local) => self.read_variable(*local).swap_remove(0),
            Expr::Path(path) => self.defined_global(path.name, expr).load(),
            &Expr::Unary(hir::UnaryOp::Not, operand) => self.dynamic_condition(operand).unary(UnaryOp::Not),
            &Expr::Unary(_, operand) => {
                let value = self.dynamic(operand);
                negate(self.number(value, ONE_NUMBER, expr))
            }
            &Expr::Binary(operator @ (hir::BinaryOp::And | hir::BinaryOp::Or), left, right) => {
                self.select(operator, left, right)
            }
            &Expr::Binary(operator, left, right) => {
                self.dynamic_binary(strict_operator(operator), left, right)
            }
            Expr::Assign(assign) => self.dynamic_assign(assign),
            Expr::Call { callee, args } => self.dynamic_call(*callee, args, expr),
            Expr::MethodCall { receiver, method, args } => self.invoke(*receiver, *method, args, expr),
            &Expr::Field { base, field } => {
                let receiver = boxed(self.dynamic(base));
                self.on_property(support::get(), receiver, field, None).swap_remove(0)
            }
            &Expr::Closure(name, function) => self.function_object(expr, name, function),
            Expr::Class(class) => self.class(class, expr),
            &Expr::Super { class, this, method } => {
                let found = self.inherited(class, this, method);
                self.builder.call_for_value(runtime::bind(), found)
            }
            &Expr::Print(operand) => {
                let value = boxed(self.dynamic(operand));
                self.builder.call(runtime::print_value(), [value]);
                word::NIL
            }
            _ => word::NIL,
        };
        self.builder.bound(value)
    }

    pub(super) fn dynamic_condition(&mut self, expr: ExprId) -> Value {
        truth(self.dynamic(expr))
    }

    /// Evaluates `expr` so that it holds while `later` is evaluated, and can be used more than once.
    fn held(&mut self, expr: ExprId, later: &[ExprId]) -> Value {
        let value = self.dynamic(expr);
        let value = self.keep_across(smallvec![value], later).swap_remove(0);
        self.builder.share(value)
    }

    /// The line and the function's name, which every operation that can fail takes first.
    fn site(&mut self, offset: u32) -> [Value; 2] {
        [self.line_at(offset), self.title.clone()]
    }

    fn site_of(&mut self, expr: ExprId) -> [Value; 2] {
        self.site(self.body().span(expr).start)
    }

    fn number(&mut self, value: Value, message: &str, expr: ExprId) -> Value {
        if value.ty() == Type::F64 {
            return value;
        }
        let site = self.site_of(expr);
        self.builder
            .call_for_value(support::number(), site.into_iter().chain([boxed(value), Value::text(message)]))
    }

    fn dynamic_binary(&mut self, operator: BinaryOp, left: ExprId, right_expr: ExprId) -> Value {
        let left = self.held(left, &[right_expr]);
        let right = self.dynamic(right_expr);
        let has_number = left.ty() == Type::F64 || right.ty() == Type::F64;
        let message = match operator {
            BinaryOp::Equal => return self.equal(left, right),
            BinaryOp::NotEqual => return self.equal(left, right).unary(UnaryOp::Not),
            BinaryOp::Add if !has_number => {
                let site = self.site_of(right_expr);
                return self
                    .builder
                    .call_for_value(support::add(), site.into_iter().chain([left, right].map(boxed)));
            }
            BinaryOp::Add => ADDABLE,
            _ => TWO_NUMBERS,
        };
        self.number(left, message, right_expr).binary(operator, self.number(right, message, right_expr))
    }

    fn equal(&mut self, left: Value, right: Value) -> Value {
        if left.ty() == right.ty() && left.ty() != Type::Word {
            return left.binary(BinaryOp::Equal, right);
        }
        // Only numbers and strings can be equal to a word other than their own.
        let is_unique =
            [&left, &right].into_iter().any(|value| value.ty() == Type::Bool || *value == word::NIL);
        let (left, right) = (boxed(left), boxed(right));
        if is_unique {
            left.binary(BinaryOp::Equal, right)
        } else {
            self.builder.call_for_value(support::equal(), [left, right])
        }
    }

    /// `and` and `or` give the operand that decides.
    fn select(&mut self, operator: hir::BinaryOp, left: ExprId, right: ExprId) -> Value {
        let result = self.builder.temporary(Type::Word);
        let [undecided, done] = ["undecided", "done"].map(|purpose| self.builder.block(purpose));
        let value = boxed(self.dynamic(left));
        self.builder.assign(result, value);
        let (then, otherwise) =
            if operator == hir::BinaryOp::And { (undecided, done) } else { (done, undecided) };
        self.builder.branch(truth(result.into()), then, otherwise);
        self.builder.enter(undecided);
        let value = boxed(self.dynamic(right));
        self.builder.assign(result, value);
        self.builder.enter(done);
        result.into()
    }

    pub(super) fn define_number(&mut self, variable: LocalId, value: ExprId) {
        let (value, declared) = (self.dynamic(value), &self.body().locals[variable]);
        let local = self.builder.local(declared.name, Type::F64, declared.is_assigned);
        self.builder.assign(local, value);
        self.slots.insert(variable, smallvec![local.into()]);
    }

    pub(super) fn dynamic_assign(&mut self, assign: &Assign) -> Value {
        let receiver = match self.body()[assign.target] {
            Expr::Field { base, .. } => boxed(self.held(base, &[assign.value])),
            _ => word::NIL,
        };
        let value = self.dynamic(assign.value);
        let value = self.builder.freeze(value);
        match self.body()[assign.target] {
            Expr::Local(variable) if self.shared.numbers.contains(&variable) => {
                self.store_variable(variable, smallvec![value.clone()])
            }
            Expr::Local(variable) => self.store_variable(variable, smallvec![boxed(value.clone())]),
            Expr::Field { field, .. } => {
                _ = self.on_property(support::set(), receiver, field, Some(boxed(value.clone())))
            }
            Expr::Path(path) => {
                let place = self.defined_global(path.name, assign.target);
                self.builder.store(place, boxed(value.clone()));
            }
            _ => {}
        }
        value
    }

    /// Calls a helper that takes a site, an object, a property's name, and perhaps a value.
    fn on_property(
        &mut self,
        helper: support::Helper,
        object: Value,
        name: Spanned<Name>,
        value: Option<Value>,
    ) -> super::Values {
        let (site, name) = (self.site(name.span.start), self.property_name(name.value));
        self.builder.call(helper, site.into_iter().chain([object, name]).chain(value))
    }

    fn property_name(&mut self, name: Name) -> Value {
        self.shared.output.dynamic.names.insert(name);
        Value::Offset(name_symbol(name), 0)
    }

    fn global_place(&mut self, name: Name) -> Place {
        self.shared.output.dynamic.globals.insert(name);
        Place::Global(global(name))
    }

    fn defined_global(&mut self, name: Name, user: ExprId) -> Place {
        let place = self.global_place(name);
        if !is_defined_for(self.shared.db, self.shared.item, name) {
            let args = self.site_of(user).into_iter().chain(["variable", &name].map(Value::text)).collect();
            self.builder.check(
                place.clone().load().binary(BinaryOp::NotEqual, word::UNDEFINED),
                runtime::trap_undefined(),
                args,
            );
        }
        place
    }

    /// A top-level declaration, or with no name top-level statements.
    pub(super) fn dynamic_item(&mut self, name: Option<Name>, value: ExprId) {
        if !matches!(self.body()[value], Expr::Closure(..) | Expr::Class(_)) {
            self.introduce("script".into(), value);
        }
        self.title = self.builder.copy(Value::text("script"));
        self.mark_expr(value);
        let Some(name) = name else { return self.deliver(value, super::control::Destination::NOWHERE) };
        let (value, place) = (boxed(self.dynamic(value)), self.global_place(name));
        self.builder.store(place, value);
    }
}
