//! The operations that the compiler supplies, for which a language only chooses names and types.

use crate::model::ty::{Class, Ty};

/// A built-in under the type that one language gives it.
#[derive(Clone, Copy)]
pub(crate) struct BuiltinDecl {
    pub builtin: Builtin,
    /// It may use one type parameter.
    pub ty: Ty,
    /// What that type parameter must be.
    pub bound: Option<Class>,
}

impl Builtin {
    pub(crate) fn taking<const N: usize>(self, params: [Ty; N], result: Ty) -> BuiltinDecl {
        BuiltinDecl { builtin: self, ty: Ty::function(params, result), bound: None }
    }

    /// As a function that prints one value of any simple type.
    pub(crate) fn printing(self) -> BuiltinDecl {
        BuiltinDecl { bound: Some(Class::PRIMITIVE), ..self.taking([Ty::any()], Ty::Unit) }
    }
}

/// An operation that the compiler supplies. The types of its operands say the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Builtin {
    /// Not an operation: a name for a constant.
    Bool(bool),
    Print,
    PrintLine,
    /// Like `PrintLine`, but a real gets the fewest digits that tell it from all others.
    PrintLineShortest,
    Not,
    MakeArray,
    Length,
    Push,
    ToString,
    Convert,
    Reinterpret,
    Routine(Routine),
}

/// A built-in that is one call of the runtime.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Routine {
    PrintByte,
    PrintNewline,
    /// Six decimals, or `NaN`.
    PrintFixed,
    PrintHandle,
    /// These give a special value when there is nothing to read.
    ReadInt,
    ReadByte,
    /// These trap when there is nothing to read.
    RequireInt,
    RequireReal,
    RequireByte,
    Exit,
    Abs,
    Floor,
    Sqrt,
    Sin,
    Cos,
    Atan,
}
