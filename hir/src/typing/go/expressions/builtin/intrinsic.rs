//! What the library has in place of the package `unsafe`. It is trusted to use these rightly.

use front_grammar::Span;
use front_syntax::ast::go::ArgList;

use crate::model::body::{ExprId, GoExpr};
use crate::model::ty::{Number, Ty};
use crate::typing::go::Checker;
use crate::typing::go::expressions::builtin::Builtin;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Intrinsic {
    /// `cast(T, x)`: the bits of `x` as a `T`, which must have scalars of the same sizes.
    Cast,
    /// `advance(p, n)`: the pointer `n` elements after `p`, unchecked.
    Advance,
    SizeOf,
    HoldsPointers,
    /// `hashOf(x)`: a `uint64` that is the same for equal values.
    Hash,
}

impl Builtin {
    pub(crate) fn intrinsic(name: &str) -> Option<Builtin> {
        Some(Builtin::Intrinsic(match name {
            "cast" => Intrinsic::Cast,
            "advance" => Intrinsic::Advance,
            "sizeOf" => Intrinsic::SizeOf,
            "holdsPointers" => Intrinsic::HoldsPointers,
            "hashOf" => Intrinsic::Hash,
            _ => return None,
        }))
    }
}

impl<'db> Checker<'db> {
    pub(crate) fn intrinsic(
        &mut self,
        intrinsic: Intrinsic,
        list: ArgList<'db>,
        span: Span,
    ) -> Option<ExprId> {
        let (first, second) = (list.args().next(), list.args().nth(1));
        let (expr, ty) = match intrinsic {
            Intrinsic::Cast => (GoExpr::Reinterpret(self.typed_value(second)?), self.ty(first)),
            Intrinsic::Advance => {
                let pointer = self.typed_value(first)?;
                (GoExpr::Advance { pointer, count: self.typed_value(second)? }, self.type_of(pointer))
            }
            Intrinsic::SizeOf => (GoExpr::SizeOf(self.ty(first)), Ty::LONG),
            Intrinsic::HoldsPointers => (GoExpr::HoldsPointers(self.ty(first)), Ty::Bool),
            Intrinsic::Hash => (GoExpr::Hash(self.typed_value(first)?), Ty::Number(Number::U64)),
        };
        Some(self.node(expr, ty, span))
    }
}
