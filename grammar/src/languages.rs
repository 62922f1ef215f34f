//! The languages, and the table through which shared code reaches each one's lexer and grammar.

/// Declares the module that `build.rs` makes from a language's `.lalrpop` file.
macro_rules! generated_parser {
    ($file:literal) => {
        lalrpop_util::lalrpop_mod!(
            #[allow(clippy::all, clippy::unwrap_used, clippy::expect_used)]
            parser,
            $file
        );
    };
}

mod c0;
mod go;
mod lox;
mod minimoonbit;
mod zero;

use crate::lexer::Lexicon;
use crate::parser::{Lexeme, ParseFailure, Recorder};
use crate::{SyntaxKind, Token};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Language {
    MiniMoonBit,
    Ugo,
    Go,
    C0,
    Zero,
    Lox,
}

impl Language {
    pub const ALL: &[Language] =
        &[Language::MiniMoonBit, Language::Ugo, Language::Go, Language::C0, Language::Zero, Language::Lox];

    /// The file extension, which is also the language's name on the command line.
    pub fn extension(self) -> &'static str {
        self.grammar().extension
    }

    pub fn from_extension(extension: &str) -> Option<Language> {
        Self::ALL.iter().copied().find(|language| language.extension().eq_ignore_ascii_case(extension))
    }

    pub fn keywords(self) -> impl Iterator<Item = &'static str> {
        let spelt = |&kind: &SyntaxKind| {
            kind.spelling().filter(|word| kind.is_keyword() && (self.grammar().lexicon.word)(word) == kind)
        };
        SyntaxKind::ALL.iter().filter_map(spelt).collect::<Vec<_>>().into_iter()
    }

    pub(crate) fn grammar(self) -> &'static Grammar {
        match self {
            Language::MiniMoonBit => &minimoonbit::GRAMMAR,
            Language::Ugo => &go::MICRO_GRAMMAR,
            Language::Go => &go::GRAMMAR,
            Language::C0 => &c0::GRAMMAR,
            Language::Zero => &zero::GRAMMAR,
            Language::Lox => &lox::GRAMMAR,
        }
    }
}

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
