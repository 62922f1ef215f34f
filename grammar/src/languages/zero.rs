//! Zero's tokens and grammar. Line breaks mean nothing.

generated_parser!("/zero.rs");

use super::table::{Boundary, Grammar};
use crate::kind::SyntaxKind::{self, *};
use crate::lexer::{Lexicon, Number, StringStyle};

pub(super) static GRAMMAR: Grammar = Grammar {
    extension: "zero",
    lexicon: Lexicon {
        word,
        number: |text| {
            Number::digits(text).fraction(|next| next.is_some_and(u8::is_ascii_digit)).suffix().end()
        },
        long_operators: &[DotDot, AmpAmp, PipePipe, EqEq, BangEq, LtEq, GtEq],
        has_bare_fractions: false,
        has_block_comments: false,
        has_unicode_names: false,
        string_style: StringStyle::Escaped,
    },
    insert_semicolons: |_, tokens| tokens,
    item_keywords: &[FnKw, LetKw, VarKw],
    // The statements between two declarations make one item.
    begins_item: |Boundary { first, last, is_before_keyword, .. }| {
        is_before_keyword || matches!((first, last), (FnKw, RBrace) | (LetKw | VarKw, Semicolon))
    },
    parse: |recorder, lexemes| parser::TopLevelParser::new().parse(recorder, lexemes),
};

fn word(text: &str) -> SyntaxKind {
    match text {
        "else" => ElseKw,
        "false" => FalseKw,
        "fn" => FnKw,
        "for" => ForKw,
        "if" => IfKw,
        "in" => InKw,
        "let" => LetKw,
        "return" => ReturnKw,
        "true" => TrueKw,
        "var" => VarKw,
        "while" => WhileKw,
        _ => Ident,
    }
}
