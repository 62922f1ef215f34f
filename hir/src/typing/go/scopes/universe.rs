//! The universe: the outermost scope, which has the names that no program needs to declare.

use crate::model::name::Name;
use crate::model::notation::{ERROR_TYPE, number_name};
use crate::model::rules::Rules;
use crate::model::ty::{Number, Ty, Untyped};
use crate::names::library;
use crate::typing::go::constants::Constant;
use crate::typing::go::scopes::Meaning;
use crate::typing::go::types::type_set::TypeSet;

/// The predeclared names that an editor offers, and that a misspelt name is compared with.
#[rustfmt::skip]
pub(crate) const COMMON_NAMES: &[&str] = &[
    "any", "bool", "byte", "error", "float32", "float64", "int", "int32", "int64", "rune", "string", "uint", "uint64",
    "true", "false", "nil", "append", "cap", "copy", "delete", "len", "make", "new", "panic", "println", "recover",
    "close", "comparable",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Builtin {
    Append,
    Cap,
    Clear,
    Close,
    Complex,
    Copy,
    Delete,
    Imag,
    Len,
    Make,
    Max,
    Min,
    New,
    Panic,
    Print,
    Println,
    Real,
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
    Some(match name {
        "int" => rules.integer,
        "uint" if rules.integer == Ty::Word(Number::I64) => Ty::Word(Number::U64),
        "uint" => Ty::Word(Number::U32),
        "uintptr" => Ty::Address,
        "complex64" => Ty::Complex(Number::F32),
        "complex128" => Ty::Complex(Number::F64),
        "bool" => Ty::Bool,
        "string" => Ty::String,
        "byte" => Ty::BYTE,
        "rune" => Ty::RUNE,
        "any" => Ty::empty_interface(),
        "comparable" => TypeSet { is_comparable: true, ..TypeSet::everything() }.ty(),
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
            "close" => Builtin::Close,
            "complex" => Builtin::Complex,
            "imag" => Builtin::Imag,
            "real" => Builtin::Real,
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
