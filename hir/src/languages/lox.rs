//! Lox's rules. Its native functions are in the runtime, since a program may redefine them.

use front_grammar::SyntaxKind;
use front_syntax::Leaf;

use crate::model::body::Literal;
use crate::model::problem::{Construct, Problem};
use crate::model::rules::*;
use crate::model::ty::{Class, Ty};
use crate::typing::lowering::literal;

pub(crate) static RULES: Rules = Rules {
    visibility: Visibility::FromDeclaration,
    shadowing: Shadowing::Nothing,
    has_packages: false,
    is_strict: false,
    has_book_builtins: false,
    style: Style::Statements,
    let_is_mutable: false,
    assignment_has_value: true,
    has_numeric_conditions: false,

    requires_return: false,
    typing: Typing::Dynamic,

    integer: Ty::Dynamic,
    addable: Class::PRIMITIVE,
    with_remainder: Class::INTEGER,
    ordered: Class::PRIMITIVE,
    entry_points: &[],
    entry_may_have_result: false,
    global_order: GlobalOrder::Source,
    calls_come_first: false,
    trap_status: 70,
    zero_divisor: [""; 2],
    prelude: Prelude { literal, ty: |_| None, value: |_, _| None, runtime_symbol: |_| None },
    words: Words {
        language_name: "Lox",
        types: &[],
        notation: None,
        builtin_names: &[],
        mutable_declaration: "var",
        entry_function: "",
        escapes: "",
        numbers: &["42", "1.5"],
        leading_zero: LeadingZero::Ignored,
        conversion: Conversion::Impossible,
        absent_feature,
    },
};

/// The globals that exist before the program starts.
pub const NATIVES: [&str; 5] = ["clock", "getc", "chr", "exit", "print_error"];

fn literal(token: Leaf<'_>, _is_negated: bool) -> Result<Literal, Problem> {
    match token.kind {
        SyntaxKind::RealNumber => literal::double(token.text),
        // However the file's lines end, a string that spans them holds line feeds.
        SyntaxKind::String => Ok(Literal::Handle(
            token.text.trim_matches('"').replace("\r\n", "\n").replace('\r', "\n").into_bytes().into(),
        )),
        SyntaxKind::NilKw => Ok(Literal::Unit),
        kind => Ok(Literal::Bool(kind == SyntaxKind::TrueKw)),
    }
}

fn absent_feature(before: &str, found: &str) -> Option<Problem> {
    let construct = match found {
        "var" | "fun" | "class" if before.ends_with(')') || before.ends_with("else") => {
            Construct::DeclarationAsBody
        }
        "&" | "|" => Construct::LogicalSymbol,
        "/*" => Construct::BlockComment,
        _ => return None,
    };
    Some(Problem::NotInLanguage(construct))
}
