//! The languages, and the table through which shared code reaches each one's lexer and grammar.

use crate::parser::{Lexeme, ParseFailure, Recorder};
use crate::{SyntaxKind, Token, minimoonbit};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Language {
    MiniMoonBit,
}

impl Language {
    pub const ALL: &[Language] = &[Language::MiniMoonBit];

    /// The file extension, which is also the language's name on the command line.
    pub fn extension(self) -> &'static str {
        match self {
            Language::MiniMoonBit => "mbt",
        }
    }

    pub fn from_extension(extension: &str) -> Option<Language> {
        Self::ALL.iter().copied().find(|language| language.extension().eq_ignore_ascii_case(extension))
    }

    pub(crate) fn grammar(self) -> &'static Grammar {
        match self {
            Language::MiniMoonBit => &minimoonbit::GRAMMAR,
        }
    }
}

/// All that this crate needs to know of a language.
pub(crate) struct Grammar {
    /// Cuts a text into tokens that cover all of it.
    pub lex: fn(&str) -> Vec<Token>,
    /// Adds a virtual semicolon wherever a line break ends something.
    pub insert_semicolons: fn(&str, &[Token]) -> Vec<Token>,
    /// The keywords with which a top-level item begins.
    pub item_keywords: &'static [SyntaxKind],
    /// Whether an item that began with the first token may end at the second, with no line break.
    pub ends_item: fn(SyntaxKind, SyntaxKind) -> bool,
    /// Runs the LALRPOP parser over one item.
    pub parse: fn(&mut Recorder, &mut dyn Iterator<Item = Lexeme>) -> Result<(), ParseFailure>,
}
