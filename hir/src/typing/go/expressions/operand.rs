//! What a term turns out to be, and how it becomes a value of the type that its context needs.
//!
//! Throughout the checker, `None` stands for a term whose error has been reported.

use front_grammar::Span;

use crate::model::body::{BinaryOp, Expr, ExprId};
use crate::model::name::DefName;
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::{Class, Head, Ty, Untyped};
use crate::names::packages::Import;
use crate::typing::go::Checker;
use crate::typing::go::constants::{Constant, Unfit};
use crate::typing::go::expressions::builtin::Builtin;

#[derive(Clone)]
pub(crate) struct Operand {
    pub form: Form,
    pub ty: Ty,
    pub span: Span,
}

#[derive(Clone)]
pub(crate) enum Form {
    Constant(Constant),
    Nil,
    Value(ExprId),
    /// It has an address, and can be assigned.
    Variable(ExprId),
    /// It can be assigned, but has no address.
    MapEntry {
        map: ExprId,
        key: ExprId,
    },
    /// It can stand as a statement, and may give no value or several.
    Call {
        expr: ExprId,
        is_panic: bool,
    },
    /// A method that is known by name, with its receiver.
    Method {
        name: DefName,
        receiver: ExprId,
    },
    Type,
    Builtin(Builtin),
    Package(Import),
}

impl Operand {
    pub fn constant(&self) -> Option<&Constant> {
        if let Form::Constant(value) = &self.form { Some(value) } else { None }
    }

    pub fn is_nil(&self) -> bool {
        matches!(self.form, Form::Nil)
    }
}

impl Checker<'_> {
    pub(crate) fn value_of(&self, expr: ExprId, span: Span) -> Operand {
        Operand { form: Form::Value(expr), ty: self.type_of(expr), span }
    }

    pub(crate) fn variable_at(&self, place: ExprId, span: Span) -> Operand {
        Operand { form: Form::Variable(place), ty: self.type_of(place), span }
    }

    /// Refuses whatever is not exactly one value.
    pub(crate) fn single(&mut self, operand: Operand) -> Option<Operand> {
        let problem: Problem = match (&operand.form, operand.ty.args_of(Head::Tuple)) {
            _ if operand.ty == Ty::Error => return None,
            (Form::Type, _) => Fault::NotAValue("a type").into(),
            (Form::Package(_), _) => Fault::NotAValue("a package").into(),
            (Form::Builtin(_), _) => Problem::FunctionAsValue,
            (_, Some(results)) => Fault::SeveralValues(results.len()).into(),
            _ if operand.ty == Ty::Unit => Problem::NoValue,
            _ => return Some(operand),
        };
        self.fail(operand.span, problem)
    }

    /// The code for a value. One that has no type yet waits for [`Self::settle`].
    pub(crate) fn code(&mut self, Operand { form, ty, span }: Operand) -> ExprId {
        match form {
            Form::Value(expr) | Form::Variable(expr) | Form::Call { expr, .. } => expr,
            Form::Constant(value) if ty.is_untyped() && self.types.is_numeric(ty) => {
                let expr = self.node(Expr::Missing, ty, span);
                self.waiting.insert(expr, value);
                expr
            }
            Form::Constant(value) => {
                let (literal, ty) = (value.literal(self.types.number(ty)), self.default_type(ty));
                self.node(Expr::Literal(literal), ty, span)
            }
            Form::Nil => self.zero(ty, span),
            Form::MapEntry { map, key } => self.look_up(map, key, ty, span),
            Form::Method { name, receiver } => self.bound_method(name, receiver, ty, span),
            Form::Type | Form::Builtin(_) | Form::Package(_) => self.missing(span),
        }
    }

    pub(crate) fn default_type(&self, ty: Ty) -> Ty {
        match ty {
            Ty::Untyped(Untyped::Bool) => Ty::Bool,
            Ty::Untyped(Untyped::Integer) => self.rules.integer,
            Ty::Untyped(Untyped::Rune) => Ty::RUNE,
            Ty::Untyped(Untyped::Real) => Ty::DOUBLE,
            Ty::Untyped(Untyped::String) => Ty::String,
            _ => ty,
        }
    }

    /// For a context that asks for no type in particular.
    pub(crate) fn with_default_type(&mut self, operand: Operand) -> Option<Operand> {
        if operand.is_nil() {
            return self.fail(operand.span, Fault::UntypedNil);
        }
        let ty = self.default_type(operand.ty);
        self.with_type(operand, ty)
    }

    /// Gives `ty` to an operand that has none. One that has a type keeps it.
    pub(crate) fn with_type(&mut self, operand: Operand, ty: Ty) -> Option<Operand> {
        let Operand { ty: found, span, .. } = operand;
        if !found.is_untyped() || found == ty {
            return Some(operand);
        }
        if !operand.is_nil() && self.types.is_interface(ty) {
            return self.with_default_type(operand);
        }
        let form = match operand.form {
            Form::Constant(value) => Form::Constant(self.represent(value, found, ty, span)?),
            Form::Nil if self.types.has_nil(ty) => Form::Value(self.zero(ty, span)),
            Form::Value(expr) if self.types.is_bool(found) && self.types.is_bool(ty) => Form::Value(expr),
            Form::Value(expr) if self.types.is_numeric(found) && self.types.is_numeric(ty) => {
                self.settle(expr, ty).map(|()| Form::Value(expr))?
            }
            _ => return self.refuse(ty, span, Problem::Mismatch { expected: ty, found }),
        };
        Some(Operand { form, ty, span })
    }

    pub(crate) fn represent(&mut self, value: Constant, found: Ty, ty: Ty, span: Span) -> Option<Constant> {
        let problem = match value.represent(self.types.underlying(ty)) {
            Ok(value) => match value.excess() {
                Some(problem) => problem,
                None => return Some(value),
            },
            Err(Unfit::OtherKind) => Problem::Mismatch { expected: ty, found },
            Err(Unfit::OutOfRange(number)) => Problem::NumberOutOfRange(ty, number),
            Err(Unfit::NotWhole) => Fault::NotWhole(ty).into(),
        };
        self.refuse(ty, span, problem)
    }

    /// Hands the context's type down to the constants on the left of shifts, as in `1<<n + 1`.
    fn settle(&mut self, expr: ExprId, ty: Ty) -> Option<()> {
        let (found, span) = (self.type_of(expr), self.body.span(expr));
        if ty.is_untyped() || !found.is_untyped() {
            return Some(());
        }
        self.output.set_type(expr, ty);
        match self.body[expr] {
            Expr::Binary(operator @ (BinaryOp::ShiftLeft | BinaryOp::ShiftRight), ..)
                if !self.types.is_integer(ty) =>
            {
                self.fail(
                    span,
                    Problem::Unsupported { operation: operator.symbol(), class: Class::INTEGER, ty },
                )
            }
            Expr::Binary(_, left, right) => self.settle(left, ty).and_then(|()| self.settle(right, ty)),
            Expr::Unary(_, operand) => self.settle(operand, ty),
            _ => {
                let value = self.waiting.remove(&expr)?;
                let literal = self.represent(value, found, ty, span)?.literal(self.types.number(ty));
                self.body.exprs[expr].value = Expr::Literal(literal);
                Some(())
            }
        }
    }

    /// Whether a value needs no change to be one of the other type.
    pub(crate) fn is_interchangeable(&mut self, found: Ty, expected: Ty) -> bool {
        found == expected
            || (!(found.is_named() && expected.is_named())
                && self.types.underlying(found) == self.types.underlying(expected))
    }

    /// The operand as a value of type `expected`, by the rules of assignment.
    pub(crate) fn coerce(&mut self, operand: Operand, expected: Ty) -> Option<ExprId> {
        let operand = self.with_type(operand, expected)?;
        let Operand { ty: found, span, .. } = operand;
        let is_early = self.types.is_interface(expected) && self.is_boxed_early(&operand);
        let value = self.code(operand);
        if self.is_interchangeable(found, expected) {
            return Some(self.convert(value, expected));
        }
        if self.types.is_broken(found) {
            return None;
        }
        if !self.types.is_interface(expected) {
            return self.refuse(expected, span, Problem::Mismatch { expected, found });
        }
        self.require_implementation(found, expected, span)?;
        let value = self.convert(value, found);
        let boxed = self.wrap_in_interface(value, expected);
        Some(if is_early { self.early(boxed) } else { boxed })
    }
}
