//! The table that each language fills in.

use crate::kind::SyntaxKind;
use crate::lexer::Lexicon;
use crate::recorder::{Lexeme, ParseFailure, Recorder};
use crate::token::Token;

/// All that this crate needs to know of a language.
pub(crate) struct Grammar {
    pub extension: &'static str,
    pub lexicon: Lexicon,
    /// Adds the virtual semicolons, in a language that has them.
    pub insert_semicolons: fn(&str, Vec<Token>) -> Vec<Token>,
    /// The keywords with which a top-level declaration begins.
    pub item_keywords: &'static [SyntaxKind],
    /// Whether a new item begins at a point that is outside all braces. Stray words after a finished
    /// item should begin one, so that their error does not spoil it.
    pub begins_item: fn(Boundary) -> bool,
    /// Runs the LALRPOP parser over one item.
    pub parse: fn(&mut Recorder, &mut dyn Iterator<Item = Lexeme>) -> Result<(), ParseFailure>,
}

/// The point between two tokens.
#[derive(Clone, Copy)]
pub(crate) struct Boundary {
    /// The first and the latest token of the item so far.
    pub first: SyntaxKind,
    pub last: SyntaxKind,
    pub next: SyntaxKind,
    /// Whether `next` is one of the item keywords.
    pub is_before_keyword: bool,
    pub breaks_line: bool,
    pub is_in_parentheses: bool,
}
