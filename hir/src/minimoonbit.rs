//! MiniMoonBit's rules and prelude.

use crate::Name;
use crate::rules::{Builtin, BuiltinDecl, Routine, Rules};
use crate::ty::{Class, Number, Ty};

pub(crate) static RULES: Rules = Rules {
    entry_points: &["init", "main"],
    builtin_type,
    builtin: |owner, name| match owner {
        None => function(name),
        Some(owner) => method(builtin_type(owner)?, name),
    },
    runtime_symbol: contest_function,
};

fn any() -> Ty {
    Ty::Param(0, Name::from("T"))
}

fn declare<const N: usize>(builtin: Builtin, params: [Ty; N], result: Ty) -> BuiltinDecl {
    BuiltinDecl { builtin, ty: Ty::function(params, result), bound: None }
}

fn builtin_type(name: &str) -> Option<Ty> {
    match name {
        "Unit" => Some(Ty::Unit),
        "Bool" => Some(Ty::Bool),
        "Char" => Some(Ty::Char),
        "String" => Some(Ty::String),
        "Array" => Some(Ty::array(any())),
        _ => Number::ALL.into_iter().find(|number| number.name() == name).map(Ty::Number),
    }
}

fn function(name: &str) -> Option<BuiltinDecl> {
    let print =
        |builtin| BuiltinDecl { bound: Some(Class::Primitive), ..declare(builtin, [any()], Ty::Unit) };
    match name {
        "print" => Some(print(Builtin::Print)),
        "println" => Some(print(Builtin::PrintLine)),
        "not" => Some(declare(Builtin::Not, [Ty::Bool], Ty::Bool)),
        _ => contest_function(name),
    }
}

/// The contests call these without declaring them; the book declares them with `extern "C"`.
fn contest_function(name: &str) -> Option<BuiltinDecl> {
    let math = |routine| declare(Builtin::Routine(routine), [Ty::DOUBLE], Ty::DOUBLE);
    Some(match name {
        "print_int" => declare(Builtin::Print, [Ty::INT], Ty::Unit),
        "print_char" => declare(Builtin::Routine(Routine::PrintByte), [Ty::INT], Ty::Unit),
        "print_endline" => declare(Builtin::Routine(Routine::PrintNewline), [], Ty::Unit),
        "read_int" => declare(Builtin::Routine(Routine::ReadInt), [], Ty::INT),
        "read_char" => declare(Builtin::Routine(Routine::ReadByte), [], Ty::INT),
        "int_of_float" | "truncate" => declare(Builtin::Convert, [Ty::DOUBLE], Ty::INT),
        "float_of_int" => declare(Builtin::Convert, [Ty::INT], Ty::DOUBLE),
        "abs_float" => math(Routine::Abs),
        "floor" => math(Routine::Floor),
        "sqrt" => math(Routine::Sqrt),
        "sin" => math(Routine::Sin),
        "cos" => math(Routine::Cos),
        "atan" => math(Routine::Atan),
        _ => return None,
    })
}

fn method(owner: Ty, name: &str) -> Option<BuiltinDecl> {
    let is_array = owner.element().is_some();
    Some(match (owner, name) {
        (_, "make") if is_array => declare(Builtin::MakeArray, [Ty::INT, any()], owner),
        (_, "push") if is_array => declare(Builtin::Push, [owner, any()], Ty::Unit),
        (_, "length") if is_array || owner == Ty::String => declare(Builtin::Length, [owner], Ty::INT),
        (Ty::Number(_) | Ty::Char, "to_string") => declare(Builtin::ToString, [owner], Ty::String),
        (Ty::Char, "to_int") => declare(Builtin::Convert, [owner], Ty::INT),
        (Ty::DOUBLE, "sqrt") => declare(Builtin::Routine(Routine::Sqrt), [owner], owner),
        (Ty::Number(from), _) => return conversion(from, name),
        _ => return None,
    })
}

/// `to_int64`, `reinterpret_as_float` and their kin.
fn conversion(from: Number, name: &str) -> Option<BuiltinDecl> {
    let target = |prefix: &str| {
        let name = name.strip_prefix(prefix)?;
        Number::ALL.into_iter().find(|number| number.name().to_ascii_lowercase() == name)
    };
    let (builtin, to) = match target("to_") {
        Some(to) => (Builtin::Convert, to),
        None => (Builtin::Reinterpret, target("reinterpret_as_").filter(|to| to.bits() == from.bits())?),
    };
    Some(declare(builtin, [Ty::Number(from)], Ty::Number(to)))
}
