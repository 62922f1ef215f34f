//! C0's rules and prelude.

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

const INT: Ty = Ty::Number(Number::I64);

pub(super) static C0: Language = Language {
    grammar: front_grammar::Language::C0,
    rules: RULES,
    habits: habits::c0::HABITS,
    typing: &TYPING,
};

const RULES: Rules = Rules {
    visibility: Visibility::FromDeclaration,
    redeclaration: Redeclaration::Refused,
    packages: None,
    style: Style::Statements,
    integer: INT,
    entry_point: Some(EntryPoint {
        name: "main",
        prologue: None,
        may_have_result: true,
        example: "fn main() -> void { ... }",
    }),
    global_order: GlobalOrder::Source,
    calls_come_first: false,
    trap_status: 70,
    trace: Trace::Places("::"),
    zero_divisor: Some(["division by zero"; 2]),
    words: Words {
        language_name: "C0",
        types: &[(INT, "int"), (Ty::DOUBLE, "double"), (Ty::Unit, "void")],
        notation: None,
        type_separator: ": ",
        mutable_declaration: "let",
        escapes: literal::COMMON_ESCAPES,
        numbers: &["42", "1.5", "1.5e3"],
        leading_zero: LeadingZero::Ignored,
        conversion: Conversion::Cast,
    },
};

static TYPING: Inferred = Inferred {
    dialect: Dialect {
        literal,
        shadowing: Shadowing::Nothing,
        own_initialiser: OwnInitialiser::ReadsZero,
        mutable_keyword: SyntaxKind::LetKw,
        assignment_has_value: false,
        has_numeric_conditions: true,
        jumps_are_keywords: true,
        functions: Functions::Annotated,
        requires_return: true,
        most_arguments: None,
    },
    extent: Extent::Item,
    addable: Class::NUMERIC,
    with_remainder: Class::INTEGER,
    ordered: Class::NUMERIC,
    prelude: Prelude {
        ty: |name| RULES.words.type_named(name),
        value: |_, name| function(name),
        runtime_symbol: |_| None,
        names: BUILTIN_NAMES,
    },
};

#[rustfmt::skip]
const BUILTIN_NAMES: &[&str] = &[
    "int", "double", "void", "putint", "putdouble", "putchar", "putstr", "putln", "getint", "getdouble",
    "getchar",
];

fn literal(token: Leaf<'_>, is_negated: bool) -> Result<Literal, Problem> {
    match token.kind {
        SyntaxKind::IntNumber => literal::integer(token.text, 10, Number::I64, u64::MAX, is_negated),
        SyntaxKind::RealNumber => literal::double(token.text),
        SyntaxKind::Char => Ok(Literal::Number(Number::I64, literal::byte(token.text)?.into())),
        SyntaxKind::String => literal::unquote(token.text, literal::COMMON_ESCAPES).map(Literal::Handle),
        other => unreachable!("C0 has no literal that is a {other:?}"),
    }
}

fn function(name: &str) -> Option<BuiltinDecl> {
    Some(match name {
        "putint" => Builtin::Print.taking([INT], Ty::Unit),
        "putdouble" => Builtin::Routine(Routine::PrintFixed).taking([Ty::DOUBLE], Ty::Unit),
        "putchar" => Builtin::Routine(Routine::PrintByte).taking([INT], Ty::Unit),
        "putstr" => Builtin::Routine(Routine::PrintHandle).taking([INT], Ty::Unit),
        "putln" => Builtin::Routine(Routine::PrintNewline).taking([], Ty::Unit),
        "getint" => Builtin::Routine(Routine::RequireInt).taking([], INT),
        "getdouble" => Builtin::Routine(Routine::RequireReal).taking([], Ty::DOUBLE),
        "getchar" => Builtin::Routine(Routine::RequireByte).taking([], INT),
        _ => return None,
    })
}
