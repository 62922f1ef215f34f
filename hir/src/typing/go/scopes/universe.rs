//! The universe: the outermost scope, which has the names that no program needs to declare.

use front_runtime::go::RUNTIME_PACKAGE;

use crate::model::name::Name;
use crate::model::notation::{ERROR_TYPE, number_name};
use crate::model::problem::Absent;
use crate::model::rules::Rules;
use crate::model::ty::{Number, Ty, Untyped};
use crate::names::library;
use crate::typing::go::constants::Constant;
use crate::typing::go::scopes::Meaning;

/// The predeclared names that an editor offers, and that a misspelt name is compared with.
#[rustfmt::skip]
pub(crate) const COMMON_NAMES: &[&str] = &[
    "any", "bool", "byte", "error", "float32", "float64", "int", "int32", "int64", "rune", "string", "uint", "uint64",
    "true", "false", "nil", "append", "cap", "copy", "delete", "len", "make", "new", "panic", "println", "recover",
];

/// The runtime's two type parameters, by their indexes. A function of the runtime that mentions them is
/// compiled once for each pair of types.
pub(crate) const RUNTIME_TYPE_PARAMETERS: [&str; 2] = ["Element", "Key"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Builtin {
    Append,
    Cap,
    Clear,
    Copy,
    Delete,
    Len,
    Make,
    Max,
    Min,
    New,
    Panic,
    Print,
    Println,
    Recover,
    // Only in the µGo book.
    Exit,
    Input,
    // Only in the library.
    Intrinsic(Intrinsic),
}

/// What the library has in place of the package `unsafe`. It is trusted to use these rightly.
#[derive(Clone, Copy, Debug, PartialEq)]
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

/// What a name means in `package` if nothing declares it.
pub(crate) fn predeclared(name: &str, package: Name, rules: &Rules) -> Option<Meaning> {
    match name {
        "true" => Some(Meaning::Constant(Constant::Bool(true), Ty::Untyped(Untyped::Bool))),
        "false" => Some(Meaning::Constant(Constant::Bool(false), Ty::Untyped(Untyped::Bool))),
        "nil" => Some(Meaning::Nil),
        "iota" => Some(Meaning::Iota),
        "complex64" | "complex128" | "complex" | "real" | "imag" => {
            Some(Meaning::Unsupported(Absent::ComplexNumbers))
        }
        "close" => Some(Meaning::Unsupported(Absent::Concurrency)),
        "comparable" => Some(Meaning::Unsupported(Absent::Generics)),
        _ => match predeclared_function(name, package, rules) {
            Some(builtin) => Some(Meaning::Builtin(builtin)),
            None => predeclared_type(name, package, rules).map(Meaning::Type),
        },
    }
}

fn predeclared_function(name: &str, package: Name, rules: &Rules) -> Option<Builtin> {
    if let Some(builtin) = Builtin::named(name) {
        return Some(builtin);
    }
    if rules.has_book_builtins()
        && let Some(builtin) = Builtin::of_the_book(name)
    {
        return Some(builtin);
    }
    if library::owns(&package) { Intrinsic::named(name).map(Builtin::Intrinsic) } else { None }
}

fn predeclared_type(name: &str, package: Name, rules: &Rules) -> Option<Ty> {
    if package == RUNTIME_PACKAGE
        && let Some(index) = RUNTIME_TYPE_PARAMETERS.iter().position(|&parameter| parameter == name)
    {
        return Some(Ty::Param(index as u32, name.into()));
    }
    Some(match name {
        "int" => rules.integer,
        "uint" if rules.integer == Ty::Word(Number::I64) => Ty::Word(Number::U64),
        "uint" => Ty::Word(Number::U32),
        "uintptr" => Ty::Address,
        "bool" => Ty::Bool,
        "string" => Ty::String,
        "byte" => Ty::BYTE,
        "rune" => Ty::RUNE,
        "any" => Ty::empty_interface(),
        "error" => Ty::named(ERROR_TYPE.into()),
        "pointer" if library::owns(&package) => Ty::raw_pointer(),
        _ => {
            let mut numbers = Number::ALL.into_iter().chain(Number::NARROW);
            Ty::Number(numbers.find(|&number| number_name(number) == name)?)
        }
    })
}

impl Builtin {
    /// The built-in functions of Go itself.
    pub fn named(name: &str) -> Option<Builtin> {
        Some(match name {
            "append" => Builtin::Append,
            "cap" => Builtin::Cap,
            "clear" => Builtin::Clear,
            "copy" => Builtin::Copy,
            "delete" => Builtin::Delete,
            "len" => Builtin::Len,
            "make" => Builtin::Make,
            "max" => Builtin::Max,
            "min" => Builtin::Min,
            "new" => Builtin::New,
            "panic" => Builtin::Panic,
            "print" => Builtin::Print,
            "println" => Builtin::Println,
            "recover" => Builtin::Recover,
            _ => return None,
        })
    }

    /// The members of µGo's package `builtin`.
    pub fn of_the_book(name: &str) -> Option<Builtin> {
        match name {
            "println" => Some(Builtin::Println),
            "exit" => Some(Builtin::Exit),
            "input" => Some(Builtin::Input),
            _ => None,
        }
    }
}

impl Intrinsic {
    fn named(name: &str) -> Option<Intrinsic> {
        match name {
            "cast" => Some(Intrinsic::Cast),
            "advance" => Some(Intrinsic::Advance),
            "sizeOf" => Some(Intrinsic::SizeOf),
            "holdsPointers" => Some(Intrinsic::HoldsPointers),
            "hashOf" => Some(Intrinsic::Hash),
            _ => None,
        }
    }
}
