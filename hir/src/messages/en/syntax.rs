//! Tokens, what the parser expected, and the features that a language lacks, in English.

use front_grammar::{Expected, SyntaxKind};

use crate::messages::en::{join, list};
use crate::messages::wording::{Wording, say};
use crate::model::problem::{Absent, Construct, Found};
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
        Found::Reserved(text) => format!("`{text}`"),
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

#[rustfmt::skip]
pub(super) fn not_in_language(construct: Construct, language: &str) -> Wording {
    use Construct::*;
    let wording = match construct {
        BlockComment => say!("{language} has no block comments", help "start each line with `//`"),
        Remainder => say!("{language} has no `%`", help "write `a - a / b * b`"),
        LogicalOperator => say!("{language} has no logical operators",
            help "use one `if` inside another, or compare with 0"),
        LogicalSymbol => say!("{language} has no `&&` or `||`", help "write `and` or `or`"),
        CompoundAssignment => say!("{language} has no `+=` or its kin", help "write `x = x + 1`"),
        CharacterLiteral => say!("{language} has no character literals", help "write a string in double quotes"),
        Array => say!("{language} has no arrays", help "keep each value in a variable of its own"),
        Struct => say!("{language} has no structs", help "keep each field in a variable of its own"),
        VariableType => say!("{language} has no type annotations", help "leave the type out; it is inferred"),
        ResultType => say!("{language} has no type annotations", help "leave the result type out; it is inferred"),
        ElseIf => say!("{language} has no `else if`", help "write `else {{ if ... }}`"),
        ElseOnNewLine => say!("`else` must be on the line of the `}}` before it",
            help "a line break after `}}` ends the `if`; write `}} else {{`"),
        BreakOrContinue => say!("{language} has no `break` or `continue`",
            help "test a flag in the loop's condition, or `return` from a function"),
        DeclarationAsBody => say!("a declaration cannot be the whole body of `if`, `while` or `for`",
            help "put it in braces"),
    };
    wording.label("not possible here".to_owned())
}

#[rustfmt::skip]
pub(super) fn not_supported(feature: Absent) -> Wording {
    let wording = match feature {
        Absent::Concurrency => say!("goroutines and channels are not supported",
            help "`front` compiles sequential Go; call the function directly, and pass values in a slice"),
        Absent::Generics => say!("generics are not supported",
            help "write the code for one type, or for an interface such as `any`"),
        Absent::ComplexNumbers => say!("complex numbers are not supported",
            help "use a struct with two `float64` fields"),
        Absent::RangeOverFunction => say!("`range` over a function is not supported",
            help "call the function, and pass it the body of the loop as a closure"),
    };
    wording.label("used here".to_owned())
}
