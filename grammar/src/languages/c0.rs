//! C0's tokens and grammar. Line breaks mean nothing.

generated_parser!("/c0.rs");

use super::table::{Boundary, Grammar};
use crate::kind::SyntaxKind::{self, *};
use crate::lexer::{Lexicon, Number, StringStyle};

pub(super) static GRAMMAR: Grammar = Grammar {
    extension: "c0",
    lexicon: Lexicon {
        word,
        // A number may touch a word: `5as double`.
        number: |text| {
            Number::digits(text).fraction(|next| next.is_some_and(u8::is_ascii_digit)).exponent().end()
        },
        long_operators: &[Arrow, EqEq, BangEq, LtEq, GtEq],
        has_bare_fractions: false,
        has_block_comments: false,
        has_unicode_names: false,
        string_style: StringStyle::Escaped,
    },
    insert_semicolons: |_, tokens| tokens,
    item_keywords: &[FnKw, LetKw, ConstKw],
    // After `(` or `,`, a `const` belongs to a parameter.
    begins_item: |Boundary { first, last, is_before_keyword, .. }| {
        (is_before_keyword && !matches!(last, LParen | Comma))
            || matches!((first, last), (FnKw, RBrace) | (LetKw | ConstKw, Semicolon))
    },
    parse: |recorder, lexemes| parser::TopLevelParser::new().parse(recorder, lexemes),
};

fn word(text: &str) -> SyntaxKind {
    match text {
        "as" => AsKw,
        "break" => BreakKw,
        "const" => ConstKw,
        "continue" => ContinueKw,
        "else" => ElseKw,
        "fn" => FnKw,
        "if" => IfKw,
        "let" => LetKw,
        "return" => ReturnKw,
        "while" => WhileKw,
        _ => Ident,
    }
}
