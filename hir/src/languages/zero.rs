//! The rules and prelude of Zero 0.1.0.

use front_grammar::SyntaxKind;
use front_syntax::Leaf;

use crate::model::body::Literal;
use crate::model::builtin::Builtin;
use crate::model::problem::{Construct, Problem};
use crate::model::rules::*;
use crate::model::ty::{Class, Number, Ty};
use crate::typing::lowering::literal;

const INTEGER: Ty = Ty::Number(Number::I64);
const ESCAPES: &str = "nt\\\"";

pub(crate) static RULES: Rules = Rules {
    visibility: Visibility::AfterDeclaration,
    shadowing: Shadowing::ImmutableVariables,
    has_packages: false,
    is_strict: false,
    has_book_builtins: false,
    style: Style::Statements,
    let_is_mutable: false,
    assignment_has_value: true,
    has_numeric_conditions: false,

    requires_return: false,
    typing: Typing::AcrossItems,

    integer: INTEGER,
    addable: Class::NUMERIC,
    with_remainder: Class::INTEGER,
    ordered: Class::NUMERIC.or(Class::STRING),
    entry_points: &[],
    entry_may_have_result: false,
    global_order: GlobalOrder::Source,
    calls_come_first: false,
    trap_status: 70,
    zero_divisor: ["Division by zero", "Modulo by zero"],
    prelude: Prelude {
        literal,
        ty: |_| None,
        value: |_, name| (name == "print").then(|| Builtin::PrintLineShortest.printing()),
        runtime_symbol: |_| None,
    },
    words: Words {
        language_name: "Zero 0.1.0",
        types: &[(INTEGER, "Integer"), (Ty::DOUBLE, "Float"), (Ty::Bool, "Boolean"), (Ty::Unit, "nothing")],
        notation: None,
        builtin_names: &["print"],
        mutable_declaration: "var",
        entry_function: "",
        escapes: ESCAPES,
        numbers: &["0", "42", "1.5"],
        leading_zero: LeadingZero::Refused,
        conversion: Conversion::Impossible,
        absent_feature,
    },
};

fn literal(token: Leaf<'_>, is_negated: bool) -> Result<Literal, Problem> {
    let is_plain_number = token.text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
        && !matches!(token.text.as_bytes(), [b'0', b'0'..=b'9', ..]);
    match token.kind {
        SyntaxKind::IntNumber | SyntaxKind::RealNumber if !is_plain_number => Err(Problem::MalformedNumber),
        SyntaxKind::IntNumber => {
            literal::integer(token.text, 10, Number::I64, i64::MAX as u64 + u64::from(is_negated), is_negated)
        }
        SyntaxKind::RealNumber => literal::double(token.text),
        SyntaxKind::String => literal::unquote(token.text, ESCAPES).map(Literal::String),
        kind => Ok(Literal::Bool(kind == SyntaxKind::TrueKw)),
    }
}

/// What later versions of Zero have.
fn absent_feature(before: &str, found: &str) -> Option<Problem> {
    let construct = match found {
        "if" if before.ends_with("else") => Construct::ElseIf,
        "break" | "continue" => Construct::BreakOrContinue,
        ":" => Construct::VariableType,
        "-" if before.ends_with(')') => Construct::ResultType,
        "[" => Construct::Array,
        "=" if before.ends_with(['+', '-', '*', '/', '%']) => Construct::CompoundAssignment,
        "/*" => Construct::BlockComment,
        _ if before.ends_with("struct") => Construct::Struct,
        _ if found.starts_with('\'') => Construct::CharacterLiteral,
        _ => return None,
    };
    Some(Problem::NotInLanguage(construct))
}
