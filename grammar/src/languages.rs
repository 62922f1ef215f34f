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
pub(crate) mod table;
mod zero;

use crate::kind::SyntaxKind;
use table::Grammar;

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
