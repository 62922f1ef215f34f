//! µGo's tokens, semicolon rule and grammar.
//!
//! The tokens are all of Go's, so that the grammar can grow without changing what a program means.

generated_parser!("/ugo.rs");

use super::{Boundary, Grammar};
use crate::SyntaxKind::{self, *};
use crate::lexer::{Lexicon, Number, StringStyle};
use crate::semicolons::insert_semicolons;

pub(super) static GRAMMAR: Grammar = Grammar {
    extension: "ugo",
    lexicon: Lexicon {
        word,
        number: |text| Number::digits(text).fraction(|_| true).exponent().suffix().end(),
        long_operators: &[
            ColonEq, Shl, Shr, AmpAmp, PipePipe, EqEq, BangEq, LtEq, GtEq, PlusEq, MinusEq, StarEq, SlashEq,
            PercentEq, PlusPlus, MinusMinus, Reserved,
        ],
        has_block_comments: true,
        has_unicode_names: true,
        string_style: StringStyle::EscapedOrBackquoted,
    },
    insert_semicolons: |text, tokens| {
        insert_semicolons(text, &tokens, |before, _, breaks_line| breaks_line && can_end(before))
    },
    item_keywords: &[PackageKw, ImportKw, FuncKw, VarKw, ConstKw],
    begins_item: |Boundary { first, last, next, is_before_keyword, breaks_line }| {
        let is_stray = matches!(next, Ident | Reserved) && (first == PackageKw || last == RBrace);
        (is_before_keyword || is_stray) && (last == Semicolon || (breaks_line && can_end(last)))
    },
    parse: |recorder, lexemes| parser::TopLevelParser::new().parse(recorder, lexemes),
};

fn word(text: &str) -> SyntaxKind {
    match text {
        "break" => BreakKw,
        "const" => ConstKw,
        "continue" => ContinueKw,
        "else" => ElseKw,
        "for" => ForKw,
        "func" => FuncKw,
        "if" => IfKw,
        "import" => ImportKw,
        "package" => PackageKw,
        "return" => ReturnKw,
        "var" => VarKw,
        "case" | "chan" | "default" | "defer" | "fallthrough" | "go" | "goto" => Reserved,
        "interface" | "map" | "range" | "select" | "struct" | "switch" | "type" => Reserved,
        _ => Ident,
    }
}

fn can_end(kind: SyntaxKind) -> bool {
    kind.is_name()
        || kind.is_literal()
        || kind.is_closer()
        || matches!(kind, ReturnKw | BreakKw | ContinueKw | PlusPlus | MinusMinus)
}
