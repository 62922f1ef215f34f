//! Expressions and assignments. [`super::numbers`] has decided which values are reals, and this follows it.

use front_hir::body::{self as hir, Assign, Expr, ExprId, Literal, LocalId};
use front_mir::{BinaryOp, Type, UnaryOp, Value, services};
use smallvec::smallvec;

use super::word::{self, boxed, truth};
use super::{DynamicFrame, start, support};
use crate::frame::expr::only;
use crate::frame::operator::{negate, strict_operator};

const ONE_NUMBER: &str = "Operand must be a number.";
const TWO_NUMBERS: &str = "Operands must be numbers.";
const ADDABLE: &str = "Operands must be two numbers or two strings.";

impl DynamicFrame<'_, '_> {
    /// The value of `expr`: an `F64` if it is a real, a `Bool` if it can be seen to be one, or else a word.
    pub(super) fn unboxed(&mut self, expr: ExprId) -> Value {
        self.within(self.body().span(expr), |frame| {
            let value = frame.evaluate(expr);
            assert_eq!(value.ty() == Type::F64, frame.is_real(expr), "whether {value:?} is a real");
            frame.builder.bound(value)
        })
    }

    fn is_real(&self, expr: ExprId) -> bool {
        self.shared.representation.reals.has_expr(expr)
    }

    fn is_real_variable(&self, variable: LocalId) -> bool {
        self.shared.representation.reals.has_variable(variable)
    }

    fn evaluate(&mut self, expr: ExprId) -> Value {
        match self.body()[expr] {
            Expr::Literal(Literal::Unit) | Expr::Zero => word::NIL,
            Expr::Literal(Literal::Bool(value)) => Value::bool(value),
            Expr::Literal(Literal::Number(_, bits)) => Value::Constant(Type::F64, bits),
            Expr::Handle(index) => start::literal(self.handle(index)).load(),
            Expr::Local(local) => only(self.read_variable(local)),
            Expr::Path(path) => self.defined_global(path.name, expr).load(),
            Expr::Unary(hir::UnaryOp::Not, operand) => truth(self.unboxed(operand)).unary(UnaryOp::Not),
            Expr::Unary(hir::UnaryOp::Negate, operand) => {
                let value = self.unboxed(operand);
                negate(self.number(value, ONE_NUMBER, expr))
            }
            Expr::Binary(operator @ (hir::BinaryOp::And | hir::BinaryOp::Or), left, right) => {
                self.select(operator, left, right)
            }
            Expr::Binary(operator, left, right) => self.binary(expr, strict_operator(operator), left, right),
            Expr::Assign(ref assign) => self.assign(assign),
            Expr::Call { callee, ref args } => self.call(callee, args, expr),
            Expr::MethodCall { receiver, method, ref args } => self.invoke(receiver, method, args, expr),
            Expr::Field { base, field } => {
                let receiver = self.scalar(base);
                only(self.on_property(support::get(), receiver, field, None))
            }
            Expr::Closure(name, function) => self.function_object(expr, name, function),
            Expr::Class(ref class) => self.class(class, expr),
            Expr::Super { class, this, method } => {
                let found = self.inherited(class, this, method);
                self.builder.call_for_value(services::bind(), found)
            }
            Expr::Print(operand) => {
                let value = self.scalar(operand);
                self.builder.call(services::print_value(), [value]);
                word::NIL
            }
            // `Missing` is among these: checking gave up on some code, and reported nothing.
            ref other => unreachable!("a dynamic language has no such expression as {other:?}"),
        }
    }

    /// Evaluates `expr` so that it holds while `later` is evaluated, and can be used more than once.
    fn held(&mut self, expr: ExprId, later: ExprId) -> Value {
        let value = self.unboxed(expr);
        let value = only(self.keep_across(smallvec![value], &[later]));
        self.builder.share(value)
    }

    /// `value` as a real. If it is no number, the program fails at `expr` with `message`.
    fn number(&mut self, value: Value, message: &str, expr: ExprId) -> Value {
        if value.ty() == Type::F64 {
            return value;
        }
        let [line, title] = self.site_of(expr);
        self.builder.call_for_value(support::number(), [line, title, boxed(value), Value::text(message)])
    }

    fn binary(&mut self, expr: ExprId, operator: BinaryOp, left: ExprId, right_expr: ExprId) -> Value {
        let left = self.held(left, right_expr);
        let right = self.unboxed(right_expr);
        let message = match operator {
            BinaryOp::Equal => return self.equal(left, right),
            BinaryOp::NotEqual => return self.equal(left, right).unary(UnaryOp::Not),
            BinaryOp::Add if !self.is_real(expr) => {
                let [line, title] = self.site_of(right_expr);
                return self.builder.call_for_value(support::add(), [line, title, boxed(left), boxed(right)]);
            }
            BinaryOp::Add => ADDABLE,
            _ => TWO_NUMBERS,
        };
        let left = self.number(left, message, right_expr);
        let right = self.number(right, message, right_expr);
        left.binary(operator, right)
    }

    fn equal(&mut self, left: Value, right: Value) -> Value {
        if left.ty() == right.ty() && left.ty() != Type::Word {
            return left.binary(BinaryOp::Equal, right);
        }
        // Only numbers and strings can be equal to a word other than their own.
        let is_unique = |value: &Value| value.ty() == Type::Bool || *value == word::NIL;
        if is_unique(&left) || is_unique(&right) {
            boxed(left).binary(BinaryOp::Equal, boxed(right))
        } else {
            self.builder.call_for_value(support::equal(), [boxed(left), boxed(right)])
        }
    }

    /// `and` and `or` give the operand that decides.
    fn select(&mut self, operator: hir::BinaryOp, left: ExprId, right: ExprId) -> Value {
        let result = self.builder.temporary(Type::Word);
        let [undecided, done] = ["undecided", "done"].map(|purpose| self.builder.block(purpose));
        let value = self.scalar(left);
        self.builder.assign(result, value);
        let (then, otherwise) =
            if operator == hir::BinaryOp::And { (undecided, done) } else { (done, undecided) };
        self.builder.branch(truth(result.into()), then, otherwise);
        self.builder.enter(undecided);
        let value = self.scalar(right);
        self.builder.assign(result, value);
        self.builder.enter(done);
        result.into()
    }

    pub(super) fn define(&mut self, variable: LocalId, value: ExprId) {
        let value = self.unboxed(value);
        if !self.is_real_variable(variable) {
            return self.define_variable(variable, smallvec![boxed(value)]);
        }
        let declared = &self.body().locals[variable];
        let local = self.builder.local(declared.name, Type::F64, declared.is_assigned);
        self.builder.assign(local, value);
        self.homes.insert(variable, smallvec![local.into()]);
    }

    /// Gives the value that is stored.
    pub(super) fn assign(&mut self, &Assign { target, value, .. }: &Assign) -> Value {
        match self.body()[target] {
            Expr::Local(variable) => {
                let value = self.frozen(value);
                let stored =
                    if self.is_real_variable(variable) { value.clone() } else { boxed(value.clone()) };
                self.store_variable(variable, smallvec![stored]);
                value
            }
            Expr::Field { base, field } => {
                let receiver = boxed(self.held(base, value));
                let value = self.frozen(value);
                self.on_property(support::set(), receiver, field, Some(boxed(value.clone())));
                value
            }
            Expr::Path(path) => {
                let value = self.frozen(value);
                let place = self.defined_global(path.name, target);
                self.builder.store(place, boxed(value.clone()));
                value
            }
            ref other => unreachable!("{other:?} is assigned"),
        }
    }

    fn frozen(&mut self, expr: ExprId) -> Value {
        let value = self.unboxed(expr);
        self.builder.freeze(value)
    }
}
