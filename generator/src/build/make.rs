//! Short ways to put an expression together, each of which works out the type.

use crate::program::{Expr, ExprKind, Operator, Variable};
use crate::types::Type;

impl Variable {
    pub(super) fn read(&self) -> Expr {
        ExprKind::Variable(self.name).of(&self.ty)
    }
}

impl ExprKind {
    pub(super) fn of(self, ty: &Type) -> Expr {
        Expr { kind: self, ty: ty.clone() }
    }
}

impl Expr {
    pub(super) fn number(ty: &Type, value: i128) -> Expr {
        if *ty == Type::Float { ExprKind::Float(value as f64).of(ty) } else { ExprKind::Int(value).of(ty) }
    }

    pub(super) fn unit() -> Expr {
        ExprKind::Composite(Vec::new()).of(&Type::UNIT)
    }

    /// Go computes with constants exactly, and refuses a result that does not fit. So the builder never
    /// applies an operator to constants alone.
    pub(super) fn is_constant(&self) -> bool {
        use ExprKind::*;
        matches!(self.kind, Bool(_) | Int(_) | Float(_) | Str(_) | Constant(_))
    }

    /// For an operator whose result has the type of its left operand.
    pub(super) fn with(self, op: Operator, right: Expr) -> Expr {
        Expr { ty: self.ty.clone(), kind: ExprKind::Binary(op, Box::new(self), Box::new(right)) }
    }

    /// The same, with a literal on the right.
    pub(super) fn with_number(self, op: Operator, right: i128) -> Expr {
        let right = Expr::number(&self.ty, right);
        self.with(op, right)
    }

    pub(super) fn compare(self, op: Operator, right: Expr) -> Expr {
        ExprKind::Binary(op, Box::new(self), Box::new(right)).of(&Type::Bool)
    }

    pub(super) fn convert(self, ty: &Type) -> Expr {
        if self.ty == *ty { self } else { ExprKind::Convert(Box::new(self)).of(ty) }
    }

    pub(super) fn address(self) -> Expr {
        Expr { ty: self.ty.clone().pointer(), kind: ExprKind::Address(Box::new(self)) }
    }

    /// What this points to, or else itself.
    pub(super) fn target(self) -> Expr {
        match self.ty.clone() {
            Type::Pointer(target) => ExprKind::Deref(Box::new(self)).of(&target),
            _ => self,
        }
    }

    pub(super) fn index(self, index: Expr) -> Expr {
        let Some(ty) = self.ty.element().cloned() else { unreachable!("{:?} has no elements", self.ty) };
        Expr { ty, kind: ExprKind::Index(Box::new(self), Box::new(index)) }
    }

    pub(super) fn call(self, args: Vec<Expr>) -> Expr {
        let Type::Function(signature) = self.ty.clone() else { unreachable!("{:?} is not called", self.ty) };
        ExprKind::Call(Box::new(self), args).of(&signature.result)
    }

    pub(super) fn cut(self, low: Expr, high: Expr, ty: &Type) -> Expr {
        ExprKind::Slice(Box::new(self), Box::new(low), Box::new(high)).of(ty)
    }
}
