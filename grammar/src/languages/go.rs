//! The tokens, semicolon rule and grammar of Go. µGo is written in the same way.

mod generic_brackets;
generated_parser!("/go.rs");

use super::table::{Boundary, Grammar};
use crate::kind::SyntaxKind::{self, *};
use crate::lexer::{Lexicon, StringStyle, is_word_byte};
use crate::semicolons::insert_semicolons;

pub(super) static GRAMMAR: Grammar = with_extension("go");
pub(super) static MICRO_GRAMMAR: Grammar = with_extension("ugo");

#[rustfmt::skip]
const LONG_OPERATORS: &[SyntaxKind] = &[
    ColonEq, EqEq, BangEq, LtEq, GtEq, AmpAmp, PipePipe, PlusPlus, MinusMinus, Shl, Shr, Caret, AmpCaret,
    PlusEq, MinusEq, StarEq, SlashEq, PercentEq, AmpEq, PipeEq, CaretEq, AmpCaretEq, ShlEq, ShrEq,
    Ellipsis, LeftArrow, Tilde,
];

const fn with_extension(extension: &'static str) -> Grammar {
    Grammar {
        extension,
        lexicon: Lexicon {
            word,
            number,
            long_operators: LONG_OPERATORS,
            has_bare_fractions: true,
            has_block_comments: true,
            has_unicode_names: true,
            string_style: StringStyle::EscapedOrBackquoted,
        },
        insert_semicolons: |text, tokens| {
            insert_semicolons(text, &tokens, |before, _, breaks_line| breaks_line && can_end(before))
        },
        item_keywords: &[PackageKw, ImportKw, FuncKw, VarKw, ConstKw, TypeKw],
        begins_item,
        parse: |recorder, lexemes| {
            parser::TopLevelParser::new().parse(recorder, generic_brackets::marked(lexemes))
        },
    }
}

fn begins_item(boundary: Boundary) -> bool {
    let Boundary { first, last, next, is_before_keyword, breaks_line, is_in_parentheses } = boundary;
    let is_stray = matches!(next, Ident | GoKw | SelectKw) && (first == PackageKw || last == RBrace);
    (is_before_keyword || (is_stray && !is_in_parentheses))
        && (last == Semicolon || (breaks_line && can_end(last)))
}

fn word(text: &str) -> SyntaxKind {
    match text {
        "break" => BreakKw,
        "case" => CaseKw,
        "const" => ConstKw,
        "continue" => ContinueKw,
        "default" => DefaultKw,
        "defer" => DeferKw,
        "else" => ElseKw,
        "fallthrough" => FallthroughKw,
        "for" => ForKw,
        "func" => FuncKw,
        "goto" => GotoKw,
        "if" => IfKw,
        "import" => ImportKw,
        "interface" => InterfaceKw,
        "map" => MapKw,
        "package" => PackageKw,
        "range" => RangeKw,
        "return" => ReturnKw,
        "struct" => StructKw,
        "switch" => SwitchKw,
        "type" => TypeKw,
        "var" => VarKw,
        "chan" => ChanKw,
        "go" => GoKw,
        "select" => SelectKw,
        _ => Ident,
    }
}

/// A run of letters and digits, with at most one point, and a sign after the letter of an exponent.
fn number(text: &[u8]) -> (SyntaxKind, usize) {
    let exponent = if matches!(text, [b'0', b'x' | b'X', ..]) { b'p' } else { b'e' };
    let (mut kind, mut length) = (IntNumber, 0);
    loop {
        match text[length..] {
            [b'.', ..] if kind == IntNumber => kind = RealNumber,
            [letter, ref rest @ ..] if letter.to_ascii_lowercase() == exponent => {
                kind = RealNumber;
                length += usize::from(matches!(rest, [b'+' | b'-', ..]));
            }
            [byte, ..] if is_word_byte(&byte) => {}
            _ => return (kind, length),
        }
        length += 1;
    }
}

fn can_end(kind: SyntaxKind) -> bool {
    kind.is_name()
        || kind.is_literal()
        || kind.is_closer()
        || matches!(kind, ReturnKw | BreakKw | ContinueKw | FallthroughKw | PlusPlus | MinusMinus)
}
