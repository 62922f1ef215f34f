//! Lox's rules.

use front_grammar::SyntaxKind;
use front_syntax::Leaf;

use super::habits;
use crate::db::language::Language;
use crate::model::body::Literal;
use crate::model::problem::Problem;
use crate::model::rules::{
    Conversion, GlobalOrder, LeadingZero, Redeclaration, Rules, Style, Trace, Visibility, Words,
};
use crate::model::ty::Ty;
use crate::typing::dynamic::Dynamic;
use crate::typing::lowering::dialect::{Dialect, Functions, OwnInitialiser, Shadowing};
use crate::typing::lowering::literal;

pub(super) static LOX: Language = Language {
    grammar: front_grammar::Language::Lox,
    rules: RULES,
    habits: habits::lox::HABITS,
    typing: &TYPING,
};

const RULES: Rules = Rules {
    visibility: Visibility::LateBound,
    redeclaration: Redeclaration::Assigns,
    packages: None,
    style: Style::Statements,
    integer: Ty::Dynamic,
    entry_point: None,
    global_order: GlobalOrder::Source,
    calls_come_first: false,
    trap_status: 70,
    trace: Trace::Book,
    zero_divisor: None,
    words: Words {
        language_name: "Lox",
        types: &[],
        notation: None,
        type_separator: ": ",
        mutable_declaration: "var",
        escapes: "",
        numbers: &["42", "1.5"],
        leading_zero: LeadingZero::Ignored,
        conversion: Conversion::Impossible,
    },
};

static TYPING: Dynamic = Dynamic {
    dialect: Dialect {
        literal,
        shadowing: Shadowing::Nothing,
        own_initialiser: OwnInitialiser::Refused,
        mutable_keyword: SyntaxKind::VarKw,
        assignment_has_value: true,
        has_numeric_conditions: false,
        jumps_are_keywords: false,
        functions: Functions::Values,
        requires_return: false,
        most_arguments: Some(255),
    },
};

fn literal(token: Leaf<'_>, _is_negated: bool) -> Result<Literal, Problem> {
    match token.kind {
        SyntaxKind::RealNumber => literal::double(token.text),
        // However the file's lines end, a string that spans them holds line feeds.
        SyntaxKind::String => Ok(Literal::Handle(
            token.text.trim_matches('"').replace("\r\n", "\n").replace('\r', "\n").into_bytes().into(),
        )),
        SyntaxKind::NilKw => Ok(Literal::Unit),
        SyntaxKind::TrueKw => Ok(Literal::Bool(true)),
        SyntaxKind::FalseKw => Ok(Literal::Bool(false)),
        other => unreachable!("Lox has no literal that is a {other:?}"),
    }
}
