//! Unary, arithmetic and logical operators, and shifts. On constants they are worked out here.

use front_grammar::{Span, SyntaxKind};
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};
use num_traits::{Signed, ToPrimitive};

use crate::model::body::{BinaryOp, Expr, UnaryOp};
use crate::model::diagnostic::Advice;
use crate::model::problem::Problem;
use crate::model::problem::go::{AddressUse, BoundsError, Fault, Operation};
use crate::model::ty::{Class, Number, Ty, Untyped};
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::operand::{Mode, Operand};
use crate::typing::lowering::binary_operator;

/// Enough to spell out the smallest `float64` as `1.0 / (1 << 1074)`, were it not for the limit on bits.
const LONGEST_CONSTANT_SHIFT: u32 = 1074;

/// What `+`, `<`, `min` and `max` work on.
pub(super) const NUMBERS_AND_STRINGS: Class = Class::NUMERIC.or(Class::STRING);

impl<'db> Checker<'db> {
    pub(super) fn unary(&mut self, syntax: ast::PrefixExpr<'db>) -> Option<Operand> {
        let (token, term, span) = (syntax.operator()?, syntax.operand()?, syntax.span());
        let (operator, symbol, class) = match token.kind {
            SyntaxKind::Star => return self.indirection(term, span),
            SyntaxKind::Amp => return self.address(term, span),
            SyntaxKind::LeftArrow => return self.receive(term, span),
            SyntaxKind::Bang => (UnaryOp::Not, "!", Class::BOOL),
            SyntaxKind::Caret => (UnaryOp::Complement, "^", Class::INTEGER),
            SyntaxKind::Minus => (UnaryOp::Negate, "-", Class::NUMERIC),
            SyntaxKind::Plus => (UnaryOp::Plus, "+", Class::NUMERIC),
            _ => unreachable!("`{}` was taken for a unary operator", token.text),
        };
        let operand = self.value(Some(term))?;
        let ty = operand.ty;
        self.require_class(&operand, class, symbol)?;
        if let Mode::Constant(value) = operand.mode {
            return self.constant_operand(value.unary(operator, self.types.underlying(ty)), ty, span);
        }
        let value = self.expr_of(operand);
        let expr = match self.types.complex_part(ty) {
            Some(_) => self.hir.complex_unary(operator, value),
            None => self.hir.node(Expr::Unary(operator, value), self.hir.type_of(value), span),
        };
        Some(Operand { mode: Mode::Value(expr), ty, span })
    }

    /// `*p`, which is a type if `p` is.
    fn indirection(&mut self, term: Term<'db>, span: Span) -> Option<Operand> {
        let operand = self.term(term)?;
        match operand.mode {
            Mode::Type => return Some(Operand { ty: operand.ty.pointer(), ..operand }),
            Mode::GenericType(name, count) => return self.lacks_arguments(name, count, operand.span),
            _ => {}
        }
        let operand = self.single_value(operand)?;
        if !self.types.is_pointer(operand.ty) {
            return self.inapplicable(Operation::Indirection, &operand);
        }
        let pointer = self.expr_of(operand);
        let place = self.hir.deref(pointer);
        Some(self.variable_operand(place, span))
    }

    /// `&x`, or `&T{...}`, which makes a new variable.
    fn address(&mut self, term: Term<'db>, span: Span) -> Option<Operand> {
        let pointer = match (self.value(Some(term))?.mode, term.without_parentheses()) {
            (Mode::Variable(place), _) => self.hir.address_of(place),
            (Mode::Value(value), Term::Composite(_)) => self.hir.allocate(value),
            _ => return self.fail(term.span(), Fault::NoAddress(AddressUse::AddressOf)),
        };
        Some(self.value_operand(pointer, span))
    }

    /// Refuses an operand whose type is not in `class`. `operation` is spelt as in the source.
    pub fn require_class(&mut self, operand: &Operand, class: Class, operation: &'static str) -> Option<()> {
        let ty = operand.ty;
        // A class knows `int` only as the number that it is stored as.
        let is_member = |underlying: Ty| match underlying {
            Ty::Complex(_) => matches!(operation, "+" | "-" | "*" | "/" | "++" | "--"),
            _ => class.contains(underlying.number().map_or(underlying, Ty::Number)),
        };
        if !self.types.every(ty.default_type(self.rules), is_member) {
            return self.refuse_operand(operand, Problem::Unsupported { operation, class, ty });
        }
        Some(())
    }

    pub(super) fn binary(&mut self, syntax: ast::BinaryExpr<'db>) -> Option<Operand> {
        let left = self.value(syntax.left());
        let right = self.value(syntax.right());
        let (token, left, right) = (syntax.operator()?.kind, left?, right?);
        // This is not asked of `n += s`, whose left side cannot be converted.
        if token == SyntaxKind::Plus {
            self.refuse_number_as_text(&right, &left)?;
        }
        self.binary_operation(token, left, right, syntax.span())
    }

    pub fn binary_operation(
        &mut self,
        token: SyntaxKind,
        left: Operand,
        right: Operand,
        span: Span,
    ) -> Option<Operand> {
        use BinaryOp::*;
        let operator = binary_operator(token)?;
        let class = match operator {
            Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual => {
                return self.comparison(operator, left, right, span);
            }
            ShiftLeft | ShiftRight => return self.shift(operator, left, right, span),
            And | Or => Class::BOOL,
            Add => NUMBERS_AND_STRINGS,
            Subtract | Multiply | Divide => Class::NUMERIC,
            Remainder | BitAnd | BitOr | BitXor => Class::INTEGER,
        };
        if operator == Add {
            self.refuse_number_as_text(&left, &right)?;
        }
        // HIR has no `a &^ b`, which is `a & ^b`.
        let is_and_not = token == SyntaxKind::AmpCaret;
        let is_by_zero = right.constant().is_some_and(Constant::is_zero);
        let (left, right) = self.in_one_type(left, right)?;
        let ty = left.ty;
        self.require_class(&left, class, if is_and_not { "&^" } else { operator.symbol() })?;

        // A real that is no constant may be divided by zero, which gives an infinity.
        if matches!(operator, Divide | Remainder)
            && (is_by_zero || right.constant().is_some_and(Constant::is_zero))
            && (left.is_constant() || (self.types.is_integer(ty) && !self.is_instance()))
        {
            return self.fail(right.span, Problem::ConstantZeroDivisor);
        }
        if let (Some(left), Some(right)) = (left.constant(), right.constant()) {
            let value = if is_and_not {
                left.binary(operator, &right.clone().unary(UnaryOp::Complement, self.types.underlying(ty)))
            } else {
                left.binary(operator, right)
            };
            return self.constant_operand(value, ty, span);
        }
        let left = self.expr_of(left);
        let mut right = self.expr_of(right);
        if self.types.complex_part(ty).is_some() {
            let result = self.hir.complex_binary(operator, left, right, span);
            return Some(self.value_operand(result, span));
        }
        if is_and_not {
            right = self.hir.node_over(right, Expr::Unary(UnaryOp::Complement, right), ty);
        }
        // Every boolean type is stored alike, so an untyped one need not wait for its context.
        let expr_type = if ty == Ty::Untyped(Untyped::Bool) { Ty::Bool } else { ty };
        let expr = self.hir.node(Expr::Binary(operator, left, right), expr_type, span);
        Some(Operand { mode: Mode::Value(expr), ty, span })
    }

    /// In `"n=" + n` it is the number that is wrong. A byte or a rune is left out, since it may stand for a character.
    fn refuse_number_as_text(&mut self, text: &Operand, number: &Operand) -> Option<()> {
        let found = number.ty.default_type(self.rules);
        let is_character = matches!(self.types.underlying(found), Ty::Number(Number::U8 | Number::I32));
        if self.types.is_string(text.ty) && self.types.is_numeric(found) && !is_character {
            let mismatch = Problem::Mismatch { expected: text.ty.default_type(self.rules), found };
            self.diagnostics.push(mismatch.at(number.span).advise(Advice::NumberToText));
            return None;
        }
        Some(())
    }

    /// An untyped operand takes the other's type. Of two untyped numbers, the real or the rune decides.
    pub(super) fn match_types(&mut self, left: Operand, right: Operand) -> Option<(Operand, Operand)> {
        let are_numbers = self.types.is_any_number(left.ty) && self.types.is_any_number(right.ty);
        let ty = match (left.ty, right.ty) {
            (Ty::Untyped(own), Ty::Untyped(other)) if are_numbers => Ty::Untyped(own.max(other)),
            (Ty::Untyped(_), other) if !other.is_untyped() => other,
            (own, _) => own,
        };
        Some((self.convert_untyped(left, ty)?, self.convert_untyped(right, ty)?))
    }

    /// Like `match_types`, but the types must then be the same.
    pub(super) fn in_one_type(&mut self, left: Operand, right: Operand) -> Option<(Operand, Operand)> {
        let (left, right) = self.match_types(left, right)?;
        if left.ty == right.ty { Some((left, right)) } else { self.mismatched(&left, &right) }
    }

    /// Gives up on two operands whose types do not agree, and blames the right one.
    pub(super) fn mismatched<T>(&mut self, left: &Operand, right: &Operand) -> Option<T> {
        if self.types.is_broken(left.ty) {
            return None;
        }
        self.refuse_operand(right, Problem::Mismatch { expected: left.ty, found: right.ty })
    }

    fn shift(
        &mut self,
        operator: BinaryOp,
        mut left: Operand,
        count: Operand,
        span: Span,
    ) -> Option<Operand> {
        let count = self.shift_count(&left, count, operator)?;
        if left.ty == Ty::Untyped(Untyped::Real)
            && let Some(whole) = left.constant().and_then(Constant::as_integer)
        {
            // `1.0 << 3` is an integer. `1.0 << n` is one if its context makes it so.
            if count.is_constant() {
                left = Operand::untyped(Constant::Integer(whole), Untyped::Integer, left.span);
            }
        } else {
            self.require_class(&left, Class::INTEGER, operator.symbol())?;
        }
        let ty = left.ty;
        if let (Some(Constant::Integer(value)), Some(Constant::Integer(count))) =
            (left.constant(), count.constant())
        {
            let Some(count @ ..=LONGEST_CONSTANT_SHIFT) = count.to_u32() else {
                return self.fail(span, Fault::ShiftTooLong(LONGEST_CONSTANT_SHIFT));
            };
            let shifted = if operator == BinaryOp::ShiftLeft { value << count } else { value >> count };
            return self.constant_operand(Constant::Integer(shifted), ty, span);
        }
        let left = self.expr_of(left);
        let count = self.expr_of(count);
        let expr = self.hir.node(Expr::Binary(operator, left, count), ty, span);
        Some(self.value_operand(expr, span))
    }

    fn shift_count(&mut self, left: &Operand, count: Operand, operator: BinaryOp) -> Option<Operand> {
        let unsigned = Ty::Number(Number::U64);
        if let Some(whole) = count.constant().and_then(Constant::as_integer) {
            if whole.is_negative() {
                return self.fail(count.span, Fault::OutOfBounds(BoundsError::NegativeShift));
            }
            // A constant can be shifted by any whole constant, even a `float64`.
            if left.is_constant() {
                return self.constant_operand(Constant::Integer(whole), unsigned, count.span);
            }
        }
        let count = self.convert_untyped(count, unsigned)?;
        self.require_class(&count, Class::INTEGER, operator.symbol())?;
        Some(count)
    }
}

/// The `+` in `+=` or `++`, and so on.
pub(crate) fn operator_in_assignment(token: SyntaxKind) -> Option<SyntaxKind> {
    use SyntaxKind::*;
    Some(match token {
        PlusEq | PlusPlus => Plus,
        MinusEq | MinusMinus => Minus,
        StarEq => Star,
        SlashEq => Slash,
        PercentEq => Percent,
        AmpEq => Amp,
        PipeEq => Pipe,
        CaretEq => Caret,
        AmpCaretEq => AmpCaret,
        ShlEq => Shl,
        ShrEq => Shr,
        _ => return None,
    })
}
