//! Lox's tokens and grammar. Line breaks mean nothing.

generated_parser!("/lox.rs");

use super::table::{Boundary, Grammar};
use crate::kind::SyntaxKind::{self, *};
use crate::lexer::{Lexicon, Number, StringStyle};

pub(super) static GRAMMAR: Grammar = Grammar {
    extension: "lox",
    lexicon: Lexicon {
        word,
        number: |text| {
            (RealNumber, Number::digits(text).fraction(|next| next.is_some_and(u8::is_ascii_digit)).end().1)
        },
        long_operators: &[EqEq, BangEq, LtEq, GtEq],
        has_bare_fractions: false,
        has_block_comments: false,
        has_unicode_names: false,
        string_style: StringStyle::Raw,
    },
    insert_semicolons: |_, tokens| tokens,
    item_keywords: &[FunKw, ClassKw, VarKw],
    // The statements between two declarations make one item.
    begins_item: |Boundary { first, last, next, is_before_keyword, is_in_parentheses, .. }| {
        // A `var` that lacks its `;` must not end at one in the middle of the next statement.
        let ends_variable = (first, last) == (VarKw, Semicolon) && next != ElseKw && !is_in_parentheses;
        (is_before_keyword && matches!(last, Semicolon | RBrace))
            || matches!((first, last), (FunKw | ClassKw, RBrace))
            || ends_variable
    },
    parse: |recorder, lexemes| parser::TopLevelParser::new().parse(recorder, lexemes),
};

fn word(text: &str) -> SyntaxKind {
    match text {
        "and" => AndKw,
        "class" => ClassKw,
        "else" => ElseKw,
        "false" => FalseKw,
        "for" => ForKw,
        "fun" => FunKw,
        "if" => IfKw,
        "nil" => NilKw,
        "or" => OrKw,
        "print" => PrintKw,
        "return" => ReturnKw,
        "super" => SuperKw,
        "this" => ThisKw,
        "true" => TrueKw,
        "var" => VarKw,
        "while" => WhileKw,
        _ => Ident,
    }
}
