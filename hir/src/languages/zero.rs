//! The rules and prelude of Zero 0.1.0.

use front_grammar::SyntaxKind;
use front_syntax::Leaf;

use super::habits;
use crate::db::language::Language;
use crate::model::body::Literal;
use crate::model::builtin::Builtin;
use crate::model::problem::Problem;
use crate::model::rules::{
    Conversion, GlobalOrder, LeadingZero, Redeclaration, Rules, Style, Trace, Visibility, Words,
};
use crate::model::ty::{Class, Number, Ty};
use crate::typing::inferred::typing::{Extent, Inferred, Prelude};
use crate::typing::lowering::dialect::{Dialect, Functions, OwnInitialiser, Shadowing};
use crate::typing::lowering::literal;

const INTEGER: Ty = Ty::Number(Number::I64);
const ESCAPES: &str = "nt\\\"";

pub(super) static ZERO: Language = Language {
    grammar: front_grammar::Language::Zero,
    rules: RULES,
    habits: habits::zero::HABITS,
    typing: &TYPING,
};

const RULES: Rules = Rules {
    visibility: Visibility::AfterDeclaration,
    redeclaration: Redeclaration::ImmutableShadows,
    packages: None,
    style: Style::Statements,
    integer: INTEGER,
    entry_point: None,
    global_order: GlobalOrder::Source,
    calls_come_first: false,
    trap_status: 70,
    trace: Trace::Places("::"),
    zero_divisor: Some(["Division by zero", "Modulo by zero"]),
    words: Words {
        language_name: "Zero 0.1.0",
        types: &[(INTEGER, "Integer"), (Ty::DOUBLE, "Float"), (Ty::Bool, "Boolean"), (Ty::Unit, "nothing")],
        notation: None,
        type_separator: ": ",
        mutable_declaration: "var",
        escapes: ESCAPES,
        numbers: &["0", "42", "1.5"],
        leading_zero: LeadingZero::Refused,
        conversion: Conversion::Impossible,
    },
};

static TYPING: Inferred = Inferred {
    dialect: Dialect {
        literal,
        shadowing: Shadowing::ImmutableVariables,
        own_initialiser: OwnInitialiser::ReadsOuter,
        mutable_keyword: SyntaxKind::VarKw,
        assignment_has_value: true,
        has_numeric_conditions: false,
        jumps_are_keywords: true,
        functions: Functions::Unannotated,
        requires_return: false,
        most_arguments: None,
    },
    extent: Extent::Program,
    addable: Class::NUMERIC,
    with_remainder: Class::INTEGER,
    ordered: Class::NUMERIC.or(Class::STRING),
    prelude: Prelude {
        ty: |_| None,
        value: |_, name| if name == "print" { Some(Builtin::PrintLineShortest.printing()) } else { None },
        runtime_symbol: |_| None,
        names: &["print"],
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
        SyntaxKind::TrueKw => Ok(Literal::Bool(true)),
        SyntaxKind::FalseKw => Ok(Literal::Bool(false)),
        other => unreachable!("Zero has no literal that is a {other:?}"),
    }
}
