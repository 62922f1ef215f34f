//! The rules of Go, and the few in which µGo differs. The rest is in `typing::go`.

use crate::db::language::Language;
use crate::model::notation;
use crate::model::problem::{Absent, Construct, Problem};
use crate::model::rules::{
    Conversion, EntryPoint, GlobalOrder, LeadingZero, Packages, Redeclaration, Rules, Style, Trace,
    Visibility, Words,
};
use crate::model::ty::{Number, Ty};
use crate::typing::go::typing::Go;

pub(super) static GO: Language = Language { grammar: front_grammar::Language::Go, rules: RULES, typing: &Go };

pub(super) static MICRO_GO: Language = Language {
    grammar: front_grammar::Language::Ugo,
    rules: Rules {
        packages: Some(Packages { is_strict: false, has_book_builtins: true }),
        integer: Ty::Word(Number::I32),
        calls_come_first: false,
        ..RULES
    },
    typing: &Go,
};

const RULES: Rules = Rules {
    visibility: Visibility::Everywhere,
    redeclaration: Redeclaration::Refused,
    packages: Some(Packages { is_strict: true, has_book_builtins: false }),
    style: Style::Statements,
    integer: Ty::Word(Number::I64),
    entry_point: Some(EntryPoint {
        name: "main",
        prologue: None,
        may_have_result: false,
        example: "func main() { ... }",
    }),
    global_order: GlobalOrder::Dependencies,
    calls_come_first: true,
    trap_status: 2,
    trace: Trace::Places("."),
    zero_divisor: Some(["integer divide by zero"; 2]),
    words: Words {
        language_name: "Go",
        types: &[],
        notation: Some(notation::show),
        type_separator: " ",
        mutable_declaration: "var",
        escapes: "abfnrtv\\\"xuU",
        numbers: &["42", "1_000", "0xFF", "0o17", "0b101", "2.5", "1e-3"],
        leading_zero: LeadingZero::Octal,
        conversion: Conversion::Call,
        absent_feature,
    },
};

fn absent_feature(before: &str, found: &str) -> Option<Problem> {
    let line = before.rsplit_once(['\n', '\r']).map_or(before, |(_, last)| last);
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
    // The text on each side of the last `[`, if there is one.
    let (outside, inside) = line.rsplit_once('[').unwrap_or(("", ""));
    let follows_name = ends_in_name(outside) && !outside.ends_with("map");
    match found {
        "~" => true,
        "|" | "[" => ends_in_name(line),
        // `Zero[[]int]`
        "]" => ["[[]", "[map[", "[struct", "[interface", "[func("]
            .iter()
            .any(|start| line.split_once(start).is_some_and(|(first, _)| ends_in_name(first))),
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
