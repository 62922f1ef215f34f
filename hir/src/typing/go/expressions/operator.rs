//! Operators. On constants they are worked out here.

use front_grammar::{Span, SyntaxKind};
use front_syntax::ast::View;
use front_syntax::ast::go::{BinaryExpr, PrefixExpr, Term};
use num_traits::{Signed, ToPrimitive};

use crate::model::body::{BinaryOp, Expr, ExprId, UnaryOp};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::{Class, Number, Ty, Untyped};
use crate::typing::go::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::operand::{Form, Operand};
use crate::typing::lowering::{binary_operator, operator_text};

/// Enough to spell out the smallest `float64` as `1.0 / (1 << 1074)`, were it not for the limit on bits.
const LONGEST_CONSTANT_SHIFT: u32 = 1074;

impl<'db> Checker<'db> {
    pub(crate) fn prefix(&mut self, syntax: PrefixExpr<'db>) -> Option<Operand> {
        let (operator, term, span) = (syntax.operator()?.kind, syntax.operand()?, syntax.span());
        let (operation, class) = match operator {
            SyntaxKind::Star => return self.indirection(term, span),
            SyntaxKind::Amp => return self.address(term, span),
            SyntaxKind::Bang => (UnaryOp::Not, Class::BOOL),
            SyntaxKind::Caret => (UnaryOp::Complement, Class::INTEGER),
            SyntaxKind::Minus => (UnaryOp::Negate, Class::NUMERIC),
            _ => (UnaryOp::Plus, Class::NUMERIC),
        };
        let operand = self.value(Some(term))?;
        let ty = operand.ty;
        self.require(&operand, class, operator_text(operator))?;
        if let Form::Constant(value) = operand.form {
            let unsigned = self.types.number(ty).filter(|number| number.is_unsigned());
            return self.constant(value.unary(operator, unsigned), ty, span);
        }
        let value = self.code(operand);
        let expr = self.node(Expr::Unary(operation, value), self.type_of(value), span);
        Some(Operand { form: Form::Value(expr), ty, span })
    }

    /// `*p`, which is a type if `p` is.
    fn indirection(&mut self, term: Term<'db>, span: Span) -> Option<Operand> {
        let operand = self.term(term)?;
        if matches!(operand.form, Form::Type) {
            return Some(Operand { ty: operand.ty.pointer(), ..operand });
        }
        let operand = self.single(operand)?;
        if self.types.pointee(operand.ty).is_none() {
            return self.refuse(operand.ty, operand.span, Fault::Inapplicable("`*`", operand.ty, "pointers"));
        }
        let pointer = self.code(operand);
        let place = self.deref(pointer);
        Some(self.variable_at(place, span))
    }

    fn address(&mut self, term: Term<'db>, span: Span) -> Option<Operand> {
        let pointer = match (self.value(Some(term))?.form, term.without_parentheses()) {
            (Form::Variable(place), _) => self.address_of(place),
            (Form::Value(value), Term::Composite(_)) => self.new_variable(value),
            _ => return self.fail(term.span(), Fault::NoAddress("`&`")),
        };
        Some(self.value_of(pointer, span))
    }

    pub(crate) fn require(&mut self, operand: &Operand, class: Class, operation: &'static str) -> Option<()> {
        let ty = operand.ty;
        let own = match self.default_type(ty) {
            Ty::Untyped(_) => Ty::Unit,
            typed => self.types.number(typed).map_or_else(|| self.types.underlying(typed), Ty::Number),
        };
        if class.contains(own) {
            Some(())
        } else {
            self.refuse(ty, operand.span, Problem::Unsupported { operation, class, ty })
        }
    }

    pub(crate) fn constant(&mut self, value: Constant, ty: Ty, span: Span) -> Option<Operand> {
        Some(Operand { form: Form::Constant(self.represent(value, ty, ty, span)?), ty, span })
    }

    pub(crate) fn binary(&mut self, syntax: BinaryExpr<'db>) -> Option<Operand> {
        let (left, right) = (self.value(syntax.left()), self.value(syntax.right()));
        self.operate(syntax.operator()?.kind, left?, right?, syntax.span())
    }

    pub(crate) fn operate(
        &mut self,
        token: SyntaxKind,
        left: Operand,
        right: Operand,
        span: Span,
    ) -> Option<Operand> {
        let operator = binary_operator(token)?;
        let class = match operator {
            _ if operator.compares() => return self.compare(operator, left, right, span),
            BinaryOp::ShiftLeft | BinaryOp::ShiftRight => return self.shift(operator, left, right, span),
            BinaryOp::And | BinaryOp::Or => Class::BOOL,
            BinaryOp::Add => Class::NUMERIC.or(Class::STRING),
            BinaryOp::Subtract | BinaryOp::Multiply | BinaryOp::Divide => Class::NUMERIC,
            _ => Class::INTEGER,
        };
        let (left, right) = self.in_one_type(left, right)?;
        let ty = left.ty;
        self.require(&left, class, operator_text(token))?;
        let divides = matches!(operator, BinaryOp::Divide | BinaryOp::Remainder);
        if divides
            && right.constant().is_some_and(Constant::is_zero)
            && (left.constant().is_some() || self.types.is_integer(ty))
        {
            return self.fail(right.span, Problem::ConstantZeroDivisor);
        }
        if let (Some(left), Some(right)) = (left.constant(), right.constant()) {
            return self.constant(left.binary(token, right)?, ty, span);
        }
        let (left, mut right) = (self.code(left), self.code(right));
        if token == SyntaxKind::AmpCaret {
            right = self.node_over(right, Expr::Unary(UnaryOp::Complement, right), ty);
        }
        let own_type = if ty == Ty::Untyped(Untyped::Bool) { Ty::Bool } else { ty };
        Some(Operand {
            form: Form::Value(self.node(Expr::Binary(operator, left, right), own_type, span)),
            ty,
            span,
        })
    }

    /// An untyped operand takes the other's type. Of two untyped numbers, the real or the rune decides.
    fn with_types_matched(&mut self, left: Operand, right: Operand) -> Option<(Operand, Operand)> {
        let ty = match (left.ty, right.ty) {
            (Ty::Untyped(own), Ty::Untyped(other))
                if self.types.is_numeric(left.ty) && self.types.is_numeric(right.ty) =>
            {
                Ty::Untyped(own.max(other))
            }
            (Ty::Untyped(_), other) if !other.is_untyped() => other,
            (own, _) => own,
        };
        Some((self.with_type(left, ty)?, self.with_type(right, ty)?))
    }

    pub(crate) fn in_one_type(&mut self, left: Operand, right: Operand) -> Option<(Operand, Operand)> {
        let (left, right) = self.with_types_matched(left, right)?;
        if left.ty == right.ty { Some((left, right)) } else { self.mismatch(&left, &right) }
    }

    fn mismatch<T>(&mut self, left: &Operand, right: &Operand) -> Option<T> {
        (!self.types.is_broken(left.ty)).then_some(())?;
        self.refuse(right.ty, right.span, Problem::Mismatch { expected: left.ty, found: right.ty })
    }

    pub(crate) fn compare(
        &mut self,
        operator: BinaryOp,
        left: Operand,
        right: Operand,
        span: Span,
    ) -> Option<Operand> {
        let truth = |form| Some(Operand { form, ty: Ty::Untyped(Untyped::Bool), span });
        let orders = !matches!(operator, BinaryOp::Equal | BinaryOp::NotEqual);
        if !orders && left.is_nil() != right.is_nil() {
            let is_nil =
                if left.is_nil() { self.test_for_nil(right, left) } else { self.test_for_nil(left, right) }?;
            return truth(Form::Value(if operator == BinaryOp::Equal { is_nil } else { self.not(is_nil) }));
        }
        let (left, right) = self.with_types_matched(left, right)?;
        let ty = self.compared_type(&left, &right)?;
        for operand in [&left, &right] {
            if orders {
                self.require(operand, Class::NUMERIC.or(Class::STRING), operator.symbol())?;
            } else if operand.is_nil() || !self.types.is_comparable(operand.ty) {
                return self.refuse(operand.ty, operand.span, Fault::NotComparable(operand.ty));
            }
        }
        if let (Some(left), Some(right)) = (left.constant(), right.constant()) {
            return truth(Form::Constant(Constant::Bool(operator.holds(left.compare(right)))));
        }
        let ty = self.default_type(ty);
        truth(Form::Value(self.compare_as(ty, operator, [left, right], span)?))
    }

    fn test_for_nil(&mut self, operand: Operand, nil: Operand) -> Option<ExprId> {
        if !self.types.has_nil(operand.ty) {
            return self.mismatch(&operand, &nil);
        }
        let value = self.code(operand);
        Some(self.is_nil(value))
    }

    /// The type of whichever operand the other can be assigned to.
    fn compared_type(&mut self, left: &Operand, right: &Operand) -> Option<Ty> {
        for (from, to) in [(right.ty, left.ty), (left.ty, right.ty)] {
            let implements = self.types.is_interface(to) && self.types.lacking_method(from, to).is_none();
            if implements || self.is_interchangeable(from, to) {
                return Some(to);
            }
        }
        self.mismatch(left, right)
    }

    fn shift(
        &mut self,
        operator: BinaryOp,
        mut left: Operand,
        count: Operand,
        span: Span,
    ) -> Option<Operand> {
        let count = self.shift_count(&left, count, operator)?;
        let whole =
            left.constant().and_then(Constant::as_integer).filter(|_| left.ty == Ty::Untyped(Untyped::Real));
        match (whole, count.constant()) {
            (Some(whole), Some(_)) => {
                (left.form, left.ty) =
                    (Form::Constant(Constant::Integer(whole)), Ty::Untyped(Untyped::Integer))
            }
            // It is an integer if the context makes it one.
            (Some(_), None) => {}
            (None, _) => self.require(&left, Class::INTEGER, operator.symbol())?,
        }
        let ty = left.ty;
        if let (Some(Constant::Integer(value)), Some(Constant::Integer(count))) =
            (left.constant(), count.constant())
        {
            let Some(count) = count.to_u32().filter(|&count| count <= LONGEST_CONSTANT_SHIFT) else {
                return self.fail(span, Fault::ShiftTooLong(LONGEST_CONSTANT_SHIFT));
            };
            let shifted = if operator == BinaryOp::ShiftLeft { value << count } else { value >> count };
            return self.constant(Constant::Integer(shifted), ty, span);
        }
        let (left, count) = (self.code(left), self.code(count));
        Some(Operand {
            form: Form::Value(self.node(Expr::Binary(operator, left, count), ty, span)),
            ty,
            span,
        })
    }

    fn shift_count(&mut self, left: &Operand, count: Operand, operator: BinaryOp) -> Option<Operand> {
        if let Some(whole) = count.constant().and_then(Constant::as_integer) {
            if whole.is_negative() {
                return self
                    .fail(count.span, Fault::OutOfBounds("a shift count cannot be negative".to_owned()));
            }
            // A constant can be shifted by any whole constant, even a `float64`.
            if left.constant().is_some() {
                return self.constant(Constant::Integer(whole), Ty::Number(Number::U64), count.span);
            }
        }
        let count = self.with_type(count, Ty::Number(Number::U64))?;
        self.require(&count, Class::INTEGER, operator.symbol()).map(|()| count)
    }
}
