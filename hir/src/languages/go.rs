//! The rules of Go, and the few in which µGo differs. The rest is in the module `go`.

use crate::model::problem::{Absent, Construct, Problem};
use crate::model::rules::*;
use crate::model::ty::{Class, Number, Ty};

pub(crate) static RULES: Rules = GO;

pub(crate) static MICRO_RULES: Rules = Rules {
    integer: Ty::Word(Number::I32),
    is_strict: false,
    calls_come_first: false,
    has_book_builtins: true,
    ..GO
};

#[rustfmt::skip]
const BUILTIN_NAMES: &[&str] = &[
    "any", "bool", "byte", "error", "float32", "float64", "int", "int32", "int64", "rune", "string", "uint", "uint64",
    "true", "false", "nil", "append", "cap", "copy", "delete", "len", "make", "new", "panic", "println", "recover",
];

const GO: Rules = Rules {
    visibility: Visibility::Everywhere,
    shadowing: Shadowing::Nothing,
    has_packages: true,
    is_strict: true,
    has_book_builtins: false,
    style: Style::Statements,
    let_is_mutable: false,
    assignment_has_value: false,
    has_numeric_conditions: false,
    requires_return: true,
    typing: Typing::Elaborated,
    integer: Ty::Word(Number::I64),
    addable: Class::NUMERIC.or(Class::STRING),
    with_remainder: Class::INTEGER,
    ordered: Class::NUMERIC.or(Class::STRING),
    entry_points: &["main"],
    entry_may_have_result: false,
    global_order: GlobalOrder::Dependencies,
    calls_come_first: true,
    trap_status: 2,
    zero_divisor: ["integer divide by zero"; 2],
    prelude: Prelude {
        literal: |_, _| Err(Problem::MalformedNumber),
        ty: |_| None,
        value: |_, _| None,
        runtime_symbol: |_| None,
    },
    words: Words {
        language_name: "Go",
        types: &[],
        notation: Some(crate::model::notation::show),
        builtin_names: BUILTIN_NAMES,
        mutable_declaration: "var",
        entry_function: "func main() { ... }",
        escapes: "abfnrtv\\\"xuU",
        numbers: &["42", "1_000", "0xFF", "0o17", "0b101", "2.5", "1e-3"],
        leading_zero: LeadingZero::Octal,
        conversion: Conversion::Call,
        absent_feature,
    },
};

fn absent_feature(before: &str, found: &str) -> Option<Problem> {
    let line = before.rsplit(['\n', '\r']).next().unwrap_or_default();
    Some(match found {
        "else" => Problem::NotInLanguage(Construct::ElseOnNewLine),
        "go" | "chan" | "select" | "<-" => Absent::Concurrency.into(),
        _ if is_generic(line, found) => Absent::Generics.into(),
        _ => return None,
    })
}

/// Whether the parser has stumbled on type parameters, type arguments or a constraint.
fn is_generic(line: &str, found: &str) -> bool {
    let ends_in_name = |text: &str| text.ends_with(|last: char| last.is_alphanumeric() || last == '_');
    let (outside, inside) = line.rsplit_once('[').unwrap_or_default();
    let follows_name = ends_in_name(outside) && !outside.ends_with("map");
    match found {
        "~" => true,
        "|" | "[" => ends_in_name(line),
        // `Zero[[]int]`
        "]" => ["[[]", "[map[", "[struct", "[interface", "[func("].iter().any(|start| {
            line.split(start).next().is_some_and(|first| first.len() < line.len() && ends_in_name(first))
        }),
        // `Pair[K, V]`
        "," if !inside.contains(']') => {
            follows_name
                && inside.trim_start_matches([' ', '*']).starts_with(char::is_alphabetic)
                && line.contains(char::is_uppercase)
        }
        // `Stack[int]{}`, or a parameter or field of that type
        "{" | ")" | "," | "" | "}" => follows_name && inside.ends_with(']') && inside.len() > 1,
        // `type Stack[T any]`
        _ => follows_name && !inside.contains(']') && line.trim_start().starts_with("type "),
    }
}
