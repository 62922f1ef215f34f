//! What shared code may ask about a language. It never asks which language it is.

use front_grammar::Language;

use crate::minimoonbit;
use crate::ty::{Class, Ty};

pub struct Rules {
    /// The functions that run at start-up, in order. The last is required.
    pub entry_points: &'static [&'static str],
    /// A built-in type by name, with [`Ty::Param`]s for its arguments.
    pub(crate) builtin_type: fn(&str) -> Option<Ty>,
    /// A built-in function by name, or with an owner a built-in method.
    pub(crate) builtin: fn(Option<&str>, &str) -> Option<BuiltinDecl>,
    /// The built-in that an `extern` declaration means by this C symbol.
    pub(crate) runtime_symbol: fn(&str) -> Option<BuiltinDecl>,
}

pub fn rules(language: Language) -> &'static Rules {
    match language {
        Language::MiniMoonBit => &minimoonbit::RULES,
    }
}

/// A built-in under the type that one language gives it.
#[derive(Clone, Copy)]
pub(crate) struct BuiltinDecl {
    pub builtin: Builtin,
    /// A function type, which may use one type parameter.
    pub ty: Ty,
    /// What that type parameter must be.
    pub bound: Option<Class>,
}

/// An operation that the compiler supplies. The types of its operands say the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Builtin {
    Print,
    PrintLine,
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
    ReadInt,
    ReadByte,
    Abs,
    Floor,
    Sqrt,
    Sin,
    Cos,
    Atan,
}
