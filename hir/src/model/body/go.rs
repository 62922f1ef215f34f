//! The forms that only Go's checker makes: memory, and what interfaces are built from.

use smallvec::SmallVec;

use super::{Expr, ExprId};
use crate::model::notation::show;
use crate::model::ty::Ty;

/// A place is a variable, a `Deref`, an element of a slice, or a part or element of a place.
#[derive(Debug, PartialEq, Eq)]
pub enum GoExpr {
    AddressOf(ExprId),
    Deref {
        pointer: ExprId,
        may_be_nil: bool,
    },
    /// A pointer to a new variable that starts with this value.
    New(ExprId),
    /// A field of a struct, an element of a tuple of results, a [`SliceField`] or an [`InterfaceField`].
    Part(ExprId, u32),
    /// A value from its parts or elements, each after its index. The rest are zero.
    Composite(Box<[(u64, ExprId)]>),
    /// `base[low:high:max]`, where `base` is a string, a slice, or the address of an array.
    Slice {
        base: ExprId,
        bounds: Box<[Option<ExprId>; 3]>,
    },
    /// A conversion between numbers, or between types that are laid out alike.
    Convert(ExprId),
    IsNil(ExprId),
    /// The descriptor of the type in an interface value, or nil.
    HeldType(ExprId),
    /// One of the methods of an interface value, as a closure.
    Method(ExprId, u32),
    /// Like `Method`, but first it panics if the pointer in the interface is nil.
    MethodOfPointee(ExprId, u32),
    Derived(Derived),
    /// The number of the source line that it stands on, for a panic to report.
    Line,
    /// Makes the calls in these expressions now. Each expression stands again later, where the rest of it
    /// is evaluated, so they are no operands of this one. It has no value.
    CallsIn(Box<[ExprId]>),
    /// A value that is computed in turn with the calls around it, though it is no call.
    Early(ExprId),
    /// `result`, which only reads and so is computed after the calls around it, though it is a call or a
    /// block. It starts by evaluating `operand`, which alone may make calls of the program's.
    Late {
        operand: ExprId,
        result: ExprId,
    },
    // The library's intrinsics.
    Reinterpret(ExprId),
    Advance {
        pointer: ExprId,
        count: ExprId,
    },
    SizeOf(Ty),
    HoldsPointers(Ty),
    Hash(ExprId),
}

/// The parts of a slice, in order. A string has only the first two.
#[derive(Clone, Copy)]
pub enum SliceField {
    Pointer,
    Length,
    Capacity,
}

/// The parts of an interface value, in order.
#[derive(Clone, Copy)]
pub enum InterfaceField {
    Table,
    Data,
}

/// The address of constant data that follows from types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Derived {
    Descriptor(Ty),
    Table { ty: Ty, interface: Ty },
}

impl From<GoExpr> for Expr {
    fn from(form: GoExpr) -> Expr {
        Expr::Go(form)
    }
}

impl GoExpr {
    pub fn operands(&self) -> impl Iterator<Item = ExprId> {
        use GoExpr::*;
        let operands: SmallVec<[ExprId; 4]> = match *self {
            AddressOf(only)
            | New(only)
            | Convert(only)
            | IsNil(only)
            | HeldType(only)
            | Reinterpret(only)
            | Hash(only)
            | Early(only)
            | Late { result: only, .. } => [only][..].into(),
            Deref { pointer: only, .. } | Part(only, _) | Method(only, _) | MethodOfPointee(only, _) => {
                [only][..].into()
            }
            Advance { pointer, count } => [pointer, count][..].into(),
            Composite(ref parts) => parts.iter().map(|&(_, part)| part).collect(),
            Slice { base, ref bounds } => {
                [base].into_iter().chain(bounds.iter().flatten().copied()).collect()
            }
            Derived(_) | Line | CallsIn(_) | SizeOf(_) | HoldsPointers(_) => SmallVec::new(),
        };
        operands.into_iter()
    }

    /// A few words for the form, without its operands.
    pub(crate) fn title(&self) -> String {
        use GoExpr::*;
        let word = match *self {
            Part(_, index) => return format!("part {index}"),
            Method(_, index) | MethodOfPointee(_, index) => return format!("method {index}"),
            Derived(self::Derived::Descriptor(ty)) => return format!("descriptor of {}", show(ty)),
            Derived(self::Derived::Table { ty, interface }) => {
                return format!("table of {} as {}", show(ty), show(interface));
            }
            CallsIn(_) => "the calls in what follows",
            AddressOf(_) => "addressof",
            Deref { .. } => "deref",
            New(_) => "new",
            Composite(_) => "composite",
            Slice { .. } => "slice",
            Convert(_) => "convert",
            IsNil(_) => "isnil",
            HeldType(_) => "heldtype",
            Line => "line",
            Early(_) => "early",
            Late { .. } => "late",
            Reinterpret(_) => "reinterpret",
            Advance { .. } => "advance",
            SizeOf(_) => "sizeof",
            HoldsPointers(_) => "holdspointers",
            Hash(_) => "hash",
        };
        word.to_owned()
    }
}
