//! What a term turns out to be, and how it becomes a value of the type that its context needs.

use front_grammar::Span;

use crate::model::body::{BinaryOp, Expr, ExprId};
use crate::model::diagnostic::Advice;
use crate::model::name::DefName;
use crate::model::problem::Problem;
use crate::model::problem::go::{Fault, Operation};
use crate::model::ty::{Class, Head, Ty, Untyped};
use crate::names::packages::Import;
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::{Constant, Unrepresentable};
use crate::typing::go::expressions::generic::{GenericFunction, Use};
use crate::typing::go::scopes::universe::Builtin;

#[derive(Clone)]
pub(crate) struct Operand {
    pub mode: Mode,
    pub ty: Ty,
    pub span: Span,
}

#[derive(Clone)]
pub(crate) enum Mode {
    Constant(Constant),
    Nil,
    Value(ExprId),
    /// A value that has an address, and can be assigned.
    Variable(ExprId),
    /// `map[key]`, which can be assigned but has no address.
    MapEntry {
        map: ExprId,
        key: ExprId,
    },
    /// A call that can stand as a statement. It may give no value, or several.
    Call {
        expr: ExprId,
        is_panic: bool,
    },
    /// A method that is known by name, with its receiver.
    Method {
        name: DefName,
        type_args: Box<[Ty]>,
        receiver: ExprId,
    },
    /// Its type has variables for the type arguments that it lacks.
    GenericFunction(Box<GenericFunction>),
    /// A type that needs this many type arguments.
    GenericType(DefName, usize),
    Type,
    Builtin(Builtin),
    Package(Import),
}

impl Operand {
    pub fn untyped(value: Constant, kind: Untyped, span: Span) -> Operand {
        Operand { mode: Mode::Constant(value), ty: Ty::Untyped(kind), span }
    }

    pub fn constant(&self) -> Option<&Constant> {
        if let Mode::Constant(value) = &self.mode { Some(value) } else { None }
    }

    pub fn is_constant(&self) -> bool {
        matches!(self.mode, Mode::Constant(_))
    }

    pub fn is_variable(&self) -> bool {
        matches!(self.mode, Mode::Variable(_))
    }

    pub fn is_nil(&self) -> bool {
        matches!(self.mode, Mode::Nil)
    }
}

impl Checker<'_> {
    pub fn value_operand(&self, expr: ExprId, span: Span) -> Operand {
        Operand { mode: Mode::Value(expr), ty: self.hir.type_of(expr), span }
    }

    pub(super) fn variable_operand(&self, place: ExprId, span: Span) -> Operand {
        Operand { mode: Mode::Variable(place), ty: self.hir.type_of(place), span }
    }

    /// The result of an operation on constants, which must fit its type.
    pub fn constant_operand(&mut self, value: Constant, ty: Ty, span: Span) -> Option<Operand> {
        Some(Operand { mode: Mode::Constant(self.represent(value, ty, ty, span)?), ty, span })
    }

    /// Gives up on an operand. The problem is reported unless its type's own error has been.
    pub(super) fn refuse_operand<T>(&mut self, operand: &Operand, problem: impl Into<Problem>) -> Option<T> {
        self.refuse(operand.ty, operand.span, problem)
    }

    /// Gives up on an operand whose type the operation does not work on.
    pub fn inapplicable<T>(&mut self, operation: Operation, operand: &Operand) -> Option<T> {
        self.refuse_operand(operand, Fault::Inapplicable(operation, operand.ty))
    }

    /// Refuses whatever is not exactly one value.
    pub fn single_value(&mut self, operand: Operand) -> Option<Operand> {
        let Operand { ty, span, .. } = operand;
        if ty == Ty::Error {
            return None;
        }
        match (&operand.mode, ty.args_of(Head::Tuple)) {
            (Mode::Type | Mode::GenericType(..), _) => self.fail(span, Fault::TypeAsValue),
            (Mode::Package(_), _) => self.fail(span, Fault::PackageAsValue),
            (Mode::Builtin(_), _) => self.fail(span, Problem::FunctionAsValue),
            (_, Some(results)) => self.fail(span, Fault::SeveralValues(results.len())),
            _ if ty == Ty::Unit => self.fail(span, Problem::NoValue),
            _ => Some(operand),
        }
    }

    /// The code for an operand that is a value. An untyped number waits for [`Self::propagate_type`].
    pub fn expr_of(&mut self, Operand { mode, ty, span }: Operand) -> ExprId {
        match mode {
            Mode::Value(expr) | Mode::Variable(expr) | Mode::Call { expr, .. } => expr,
            Mode::Constant(value) if ty.is_untyped() && self.types.is_numeric(ty) => {
                let expr = self.hir.node(Expr::Missing, ty, span);
                self.untyped_constants.insert(expr, value);
                expr
            }
            Mode::Constant(value @ Constant::Complex(_)) => {
                let ty = ty.default_type(self.rules);
                let Some(part) = self.types.complex_part(ty) else {
                    unreachable!("{value:?} was taken for a {ty:?}")
                };
                let parts =
                    value.parts().map(|each| self.hir.node(Expr::Literal(each.literal(part)), part, span));
                self.hir.aggregate(parts, ty, span)
            }
            Mode::Constant(value) => {
                let literal = value.literal(self.types.underlying(ty));
                self.hir.node(Expr::Literal(literal), ty.default_type(self.rules), span)
            }
            Mode::Nil => self.hir.zero(ty, span),
            Mode::MapEntry { map, key } => self.hir.get_entry(map, key, ty, span),
            Mode::Method { name, type_args, receiver } => {
                self.hir.method_value(name, type_args, receiver, ty, span)
            }
            Mode::GenericFunction(_) => match self.instantiated(Operand { mode, ty, span }, Use::Alone) {
                Some(function) => self.expr_of(function),
                None => self.hir.missing(span),
            },
            Mode::Type | Mode::GenericType(..) | Mode::Builtin(_) | Mode::Package(_) => {
                unreachable!("`{}` was taken for a value", self.source_text(span))
            }
        }
    }

    /// The code for a value, in a context that asks for no type in particular.
    pub fn typed_expr(&mut self, operand: Operand) -> Option<ExprId> {
        let operand = self.with_default_type(operand)?;
        let ty = operand.ty;
        let value = self.expr_of(operand);
        Some(self.hir.convert(value, ty))
    }

    /// The code for the first value of a variable, whose declaration may or may not give its type.
    pub fn initial_value(&mut self, operand: Operand, written_type: Option<Ty>) -> Option<ExprId> {
        match written_type {
            Some(ty) => self.coerce(operand, ty),
            None => self.typed_expr(operand),
        }
    }

    pub fn with_default_type(&mut self, operand: Operand) -> Option<Operand> {
        if operand.is_nil() {
            return self.fail(operand.span, Fault::UntypedNil);
        }
        let operand = self.instantiated(operand, Use::Alone)?;
        let ty = operand.ty.default_type(self.rules);
        self.convert_untyped(operand, ty)
    }

    /// Gives `ty` to an operand that has no type. One that has a type keeps it.
    pub fn convert_untyped(&mut self, operand: Operand, ty: Ty) -> Option<Operand> {
        let Operand { ty: found, span, .. } = operand;
        if !found.is_untyped() || found == ty {
            return Some(operand);
        }
        if !operand.is_nil() && self.types.is_interface(ty) {
            return self.with_default_type(operand);
        }
        let mode = match operand.mode {
            // What a type parameter stands for decides the value, so it is no constant.
            Mode::Constant(value) if matches!(ty, Ty::Param(..)) => {
                self.represent(value, found, ty, span)?;
                Mode::Value(self.hir.placeholder(ty, span))
            }
            Mode::Constant(value) => Mode::Constant(self.represent(value, found, ty, span)?),
            Mode::Nil if self.types.has_nil(ty) => Mode::Value(self.hir.zero(ty, span)),
            Mode::Value(expr) if self.types.is_bool(found) && self.types.is_bool(ty) => Mode::Value(expr),
            Mode::Value(expr) if self.types.is_numeric(found) && self.types.is_numeric(ty) => {
                self.propagate_type(expr, ty)?;
                Mode::Value(expr)
            }
            _ => return self.refuse(ty, span, Problem::Mismatch { expected: ty, found }),
        };
        Some(Operand { mode, ty, span })
    }

    /// A constant of the type `found` as a value of `ty`.
    pub fn represent(&mut self, value: Constant, found: Ty, ty: Ty, span: Span) -> Option<Constant> {
        let represented = match self.types.terms_of(ty) {
            Some(terms) => terms
                .into_iter()
                .try_fold(value.clone(), |_, term| value.clone().represent(self.types.underlying(term))),
            None => value.represent(self.types.underlying(ty)),
        };
        let problem = match represented {
            Ok(value) => match value.exceeded_limit() {
                Some(problem) => problem,
                None => return Some(value),
            },
            Err(Unrepresentable::OtherKind) => Problem::Mismatch { expected: ty, found },
            Err(Unrepresentable::OutOfRange(number)) => Problem::NumberOutOfRange(ty, number),
            Err(Unrepresentable::NotWhole) => Fault::NotWhole(ty).into(),
        };
        self.refuse(ty, span, problem)
    }

    /// Hands the context's type down to the constants in an untyped expression, such as `1<<n + 1`.
    fn propagate_type(&mut self, expr: ExprId, ty: Ty) -> Option<()> {
        let (found, span) = (self.hir.type_of(expr), self.hir.span(expr));
        if ty.is_untyped() || !found.is_untyped() {
            return Some(());
        }
        self.hir.set_type(expr, ty);
        match self.hir[expr] {
            Expr::Binary(operator, left, right) => {
                if matches!(operator, BinaryOp::ShiftLeft | BinaryOp::ShiftRight)
                    && !self.types.is_integer(ty)
                {
                    let operation = operator.symbol();
                    return self.fail(span, Problem::Unsupported { operation, class: Class::INTEGER, ty });
                }
                self.propagate_type(left, ty)?;
                self.propagate_type(right, ty)
            }
            Expr::Unary(_, operand) => self.propagate_type(operand, ty),
            _ => {
                let Some(value) = self.untyped_constants.remove(&expr) else {
                    unreachable!("`{}` has no type, but is no constant", self.source_text(span))
                };
                let value = self.represent(value, found, ty, span)?;
                if !matches!(ty, Ty::Param(..)) {
                    self.hir[expr] = Expr::Literal(value.literal(self.types.underlying(ty)));
                }
                Some(())
            }
        }
    }

    /// The operand as a value of type `expected`, by the rules of assignment.
    pub fn coerce(&mut self, operand: Operand, expected: Ty) -> Option<ExprId> {
        let operand = self.instantiated(operand, Use::AssignedTo(expected))?;
        let operand = self.convert_untyped(operand, expected)?;
        let found = operand.ty;
        // Asked even of equal types, so that `type T [len([1]T{t})]int` is seen to need itself.
        let is_interface = self.types.is_interface(expected);
        if self.types.are_interchangeable(found, expected) || self.types.narrows_channel(found, expected) {
            let value = self.expr_of(operand);
            return Some(self.hir.convert(value, expected));
        }
        if self.types.is_broken(found) {
            return None;
        }
        if let Mode::Value(value) = operand.mode
            && let Expr::Binary(BinaryOp::Divide, ..) = self.hir.body()[value]
            && self.types.is_integer(found)
            && self.types.number(expected).is_some_and(|number| !number.is_integer())
        {
            self.diagnostics
                .push(Problem::Mismatch { expected, found }.at(operand.span).advise(Advice::ConvertOperands));
            return None;
        }
        if !is_interface {
            return self.refuse(expected, operand.span, Problem::Mismatch { expected, found });
        }
        self.coerce_to_interface(operand, expected)
    }
}
