//! MiniMoonBit's tokens, newline rule and grammar. One grammar accepts all three editions.

mod newline_rule;
generated_parser!("/minimoonbit.rs");

use super::table::{Boundary, Grammar};
use crate::kind::SyntaxKind::{self, *};
use crate::lexer::{Lexicon, Number, StringStyle, is_word_byte};

pub(super) static GRAMMAR: Grammar = Grammar {
    extension: "mbt",
    lexicon: Lexicon {
        word,
        number,
        long_operators: &[
            ColonColon, Arrow, FatArrow, Shl, Shr, AmpAmp, PipePipe, EqEq, BangEq, LtEq, GtEq, PlusEq,
            MinusEq, StarEq, SlashEq, PercentEq,
        ],
        has_bare_fractions: false,
        has_block_comments: false,
        has_unicode_names: false,
        string_style: StringStyle::Escaped,
    },
    insert_semicolons: newline_rule::apply,
    item_keywords: &[FnKw, LetKw, StructKw, EnumKw, ExternKw],
    begins_item: |Boundary { first, last, next, is_before_keyword, breaks_line, .. }| {
        let is_finished = last == RBrace && matches!(first, FnKw | StructKw | EnumKw);
        (is_before_keyword && (breaks_line || is_finished || last == Semicolon))
            || (is_finished && next.is_name())
    },
    parse: |recorder, lexemes| parser::TopLevelParser::new().parse(recorder, lexemes),
};

fn word(text: &str) -> SyntaxKind {
    match text {
        "_" => Underscore,
        "break" => BreakKw,
        "continue" => ContinueKw,
        "else" => ElseKw,
        "enum" => EnumKw,
        "extern" => ExternKw,
        "false" => FalseKw,
        "fn" => FnKw,
        "for" => ForKw,
        "if" => IfKw,
        "let" => LetKw,
        "match" => MatchKw,
        "mut" => MutKw,
        "return" => ReturnKw,
        "struct" => StructKw,
        "true" => TrueKw,
        "while" => WhileKw,
        _ if text.starts_with(|first: char| first.is_ascii_uppercase()) => UpperIdent,
        _ => Ident,
    }
}

/// `1.` is a real, but in `1.to_double()` the dot calls a method.
fn number(text: &[u8]) -> (SyntaxKind, usize) {
    let starts_name = |byte: &u8| is_word_byte(byte) && !byte.is_ascii_digit();
    Number::digits(text).fraction(|next| !next.is_some_and(starts_name)).exponent().suffix().end()
}
