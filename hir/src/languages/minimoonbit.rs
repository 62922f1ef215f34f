//! MiniMoonBit's rules and prelude.

use front_grammar::SyntaxKind;
use front_syntax::Leaf;

use super::habits;
use crate::db::language::Language;
use crate::model::body::Literal;
use crate::model::builtin::{Builtin, BuiltinDecl, Routine};
use crate::model::problem::Problem;
use crate::model::rules::{
    Conversion, EntryPoint, GlobalOrder, LeadingZero, Redeclaration, Rules, Style, Trace, Visibility, Words,
};
use crate::model::ty::{Class, Number, Ty};
use crate::typing::inferred::typing::{Extent, Inferred, Prelude};
use crate::typing::lowering::dialect::{Dialect, Functions, OwnInitialiser, Shadowing};
use crate::typing::lowering::literal;

pub(super) static MINIMOONBIT: Language = Language {
    grammar: front_grammar::Language::MiniMoonBit,
    rules: RULES,
    habits: habits::minimoonbit::HABITS,
    typing: &TYPING,
};

const RULES: Rules = Rules {
    visibility: Visibility::Everywhere,
    redeclaration: Redeclaration::Refused,
    packages: None,
    style: Style::Expressions,
    integer: Ty::INT,
    entry_point: Some(EntryPoint {
        name: "main",
        prologue: Some("init"),
        may_have_result: false,
        example: "fn main { ... }",
    }),
    global_order: GlobalOrder::SourceOrFirstRead,
    calls_come_first: false,
    trap_status: 70,
    trace: Trace::Places("::"),
    zero_divisor: Some(["division by zero"; 2]),
    words: Words {
        language_name: "MiniMoonBit",
        types: &[],
        notation: None,
        type_separator: ": ",
        mutable_declaration: "let mut",
        escapes: literal::COMMON_ESCAPES,
        numbers: &["42", "0xFF", "42L", "42U", "42UL", "1.5", "1e9", "1.5F"],
        leading_zero: LeadingZero::Ignored,
        conversion: Conversion::Method,
    },
};

static TYPING: Inferred = Inferred {
    dialect: Dialect {
        literal,
        shadowing: Shadowing::AnyLocal,
        own_initialiser: OwnInitialiser::ReadsOuter,
        mutable_keyword: SyntaxKind::MutKw,
        assignment_has_value: false,
        has_numeric_conditions: false,
        jumps_are_keywords: true,
        functions: Functions::Annotated,
        requires_return: false,
        most_arguments: None,
    },
    extent: Extent::Item,
    addable: Class::NUMERIC.or(Class::STRING),
    with_remainder: Class::NUMERIC,
    ordered: Class::NUMERIC.or(Class::CHAR),
    prelude: Prelude {
        ty: builtin_type,
        value: builtin_value,
        runtime_symbol: contest_function,
        names: BUILTIN_NAMES,
    },
};

#[rustfmt::skip]
const BUILTIN_NAMES: &[&str] = &[
    "Unit", "Bool", "Char", "String", "Array", "Int", "UInt", "Int64", "UInt64", "Float", "Double", "print",
    "println", "print_int", "print_char", "print_endline", "read_int", "read_char", "sqrt", "make",
    "length", "push", "to_string", "to_int", "to_double",
];

fn literal(token: Leaf<'_>, is_negated: bool) -> Result<Literal, Problem> {
    match token.kind {
        SyntaxKind::IntNumber => integer(token.text, is_negated),
        SyntaxKind::RealNumber => match token.text.strip_suffix('F').map(str::parse::<f32>) {
            Some(Ok(value)) => Ok(Literal::Number(Number::F32, f64::from(value).to_bits())),
            _ => literal::double(token.text),
        },
        SyntaxKind::String => literal::unquote(token.text, literal::COMMON_ESCAPES).map(Literal::String),
        SyntaxKind::Char => literal::byte(token.text).map(Literal::Char),
        SyntaxKind::TrueKw => Ok(Literal::Bool(true)),
        SyntaxKind::FalseKw => Ok(Literal::Bool(false)),
        other => unreachable!("MiniMoonBit has no literal that is a {other:?}"),
    }
}

/// A hexadecimal literal may fill the sign bit.
fn integer(text: &str, is_negated: bool) -> Result<Literal, Problem> {
    const SUFFIXES: [(&str, Number); 3] = [("UL", Number::U64), ("U", Number::U32), ("L", Number::I64)];
    let suffixed = SUFFIXES.iter().find_map(|&(suffix, ty)| Some((text.strip_suffix(suffix)?, ty)));
    let (digits, ty) = suffixed.unwrap_or((text, Number::I32));
    match digits.strip_prefix("0x").or_else(|| digits.strip_prefix("0X")) {
        Some(digits) => literal::integer(digits, 16, ty, ty.all_bits(), is_negated),
        None if ty.is_unsigned() => literal::integer(digits, 10, ty, ty.all_bits(), is_negated),
        None => literal::integer(digits, 10, ty, ty.all_bits() / 2 + u64::from(is_negated), is_negated),
    }
}

fn builtin_type(name: &str) -> Option<Ty> {
    match name {
        "Unit" => Some(Ty::Unit),
        "Bool" => Some(Ty::Bool),
        "Char" => Some(Ty::Char),
        "String" => Some(Ty::String),
        "Array" => Some(Ty::array(Ty::any())),
        _ => Number::ALL.into_iter().find(|number| number.name() == name).map(Ty::Number),
    }
}

fn builtin_value(owner: Option<&str>, name: &str) -> Option<BuiltinDecl> {
    match owner {
        Some(owner) => method(builtin_type(owner)?, name),
        None => function(name),
    }
}

fn function(name: &str) -> Option<BuiltinDecl> {
    match name {
        "print" => Some(Builtin::Print.printing()),
        "println" => Some(Builtin::PrintLine.printing()),
        "not" => Some(Builtin::Not.taking([Ty::Bool], Ty::Bool)),
        _ => contest_function(name),
    }
}

/// The contests call these without declaring them; the book declares them with `extern "C"`.
fn contest_function(name: &str) -> Option<BuiltinDecl> {
    let math = |routine| Builtin::Routine(routine).taking([Ty::DOUBLE], Ty::DOUBLE);
    Some(match name {
        "print_int" => Builtin::Print.taking([Ty::INT], Ty::Unit),
        "print_char" => Builtin::Routine(Routine::PrintByte).taking([Ty::INT], Ty::Unit),
        "print_endline" => Builtin::Routine(Routine::PrintNewline).taking([], Ty::Unit),
        "read_int" => Builtin::Routine(Routine::ReadInt).taking([], Ty::INT),
        "read_char" => Builtin::Routine(Routine::ReadByte).taking([], Ty::INT),
        "int_of_float" | "truncate" => Builtin::Convert.taking([Ty::DOUBLE], Ty::INT),
        "float_of_int" => Builtin::Convert.taking([Ty::INT], Ty::DOUBLE),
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
        (_, "make") if is_array => Builtin::MakeArray.taking([Ty::INT, Ty::any()], owner),
        (_, "push") if is_array => Builtin::Push.taking([owner, Ty::any()], Ty::Unit),
        (_, "length") if is_array || owner == Ty::String => Builtin::Length.taking([owner], Ty::INT),
        (Ty::Number(_) | Ty::Char, "to_string") => Builtin::ToString.taking([owner], Ty::String),
        (Ty::Char, "to_int") => Builtin::Convert.taking([owner], Ty::INT),
        (Ty::DOUBLE, "sqrt") => Builtin::Routine(Routine::Sqrt).taking([owner], owner),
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
        None => (Builtin::Reinterpret, target("reinterpret_as_")?),
    };
    if builtin == Builtin::Reinterpret && to.bits() != from.bits() {
        return None;
    }
    Some(builtin.taking([Ty::Number(from)], Ty::Number(to)))
}
