//! The rules of Go, and the few in which µGo differs. The rest is in `typing::go`.

use super::habits;
use crate::db::language::Language;
use crate::model::notation;
use crate::model::rules::{
    Conversion, EntryPoint, GlobalOrder, LeadingZero, Packages, Redeclaration, Rules, Style, Trace,
    Visibility, Words,
};
use crate::model::ty::{Number, Ty};
use crate::typing::go::typing::Go;

pub(super) static GO: Language =
    Language { grammar: front_grammar::Language::Go, rules: RULES, habits: habits::go::HABITS, typing: &Go };

pub(super) static MICRO_GO: Language = Language {
    grammar: front_grammar::Language::Ugo,
    rules: Rules {
        packages: Some(Packages { is_strict: false, has_book_builtins: true }),
        integer: Ty::Word(Number::I32),
        calls_come_first: false,
        ..RULES
    },
    habits: habits::go::HABITS,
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
    },
};
