//! Tokens, and what the parser expected, in English.

use front_grammar::{Expected, SyntaxKind};

use crate::messages::en::{join, list};
use crate::model::problem::Found;
use crate::model::rules::{LeadingZero, Words};

const END_OF_ITEM: &str = "nothing more";

pub(super) fn token(kind: SyntaxKind) -> String {
    if let Some(spelling) = kind.spelling() {
        return format!("`{spelling}`");
    }
    let description = match kind {
        SyntaxKind::Ident => "a name",
        SyntaxKind::UpperIdent => "a capitalised name",
        SyntaxKind::IntNumber | SyntaxKind::RealNumber => "a number",
        SyntaxKind::Char => "a character",
        SyntaxKind::String => "a string",
        _ => unreachable!("a {kind:?} is either hidden from the parser, or has a problem of its own"),
    };
    description.to_owned()
}

pub(super) fn found(found: &Found) -> String {
    match found {
        Found::End => END_OF_ITEM.to_owned(),
        Found::Token(kind) => token(*kind),
        Found::Constructor(name) => format!("the constructor `{name}`"),
    }
}

/// "an expression or `)`"
pub(super) fn expected(choices: &[Expected]) -> String {
    if choices.is_empty() {
        return END_OF_ITEM.to_owned();
    }
    let phrases: Vec<String> = choices.iter().map(choice).collect();
    join(&phrases, "or")
}

fn choice(expected: &Expected) -> String {
    match expected {
        Expected::Statement => "a statement".to_owned(),
        Expected::Declaration(first, second) => format!("a declaration such as `{first}` or `{second}`"),
        Expected::Pattern => "a pattern".to_owned(),
        Expected::Expression => "an expression".to_owned(),
        Expected::Name => "a name".to_owned(),
        Expected::Type => "a type".to_owned(),
        Expected::Assignment => "an assignment".to_owned(),
        Expected::StatementEnd => "a line break or `;`".to_owned(),
        Expected::Token(kind) => token(*kind),
        Expected::Text(text) => format!("`{text}`"),
    }
}

pub(super) fn how_to_write_numbers(words: &Words) -> String {
    let caveat = match words.leading_zero {
        LeadingZero::Ignored => "",
        LeadingZero::Refused => ", with no leading zeros",
        LeadingZero::Octal => "; a whole one that starts with `0` is octal",
    };
    format!("numbers look like {}{caveat}", list(words.numbers, "and"))
}
