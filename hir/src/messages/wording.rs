//! What each human language gives for a problem, and what all of them use to make it.

use crate::model::problem::Problem;
use crate::model::rules::{EntryPoint, Rules};
use crate::model::ty::Ty;

/// How many fields or methods a message names.
pub(super) const MOST_LISTED: usize = 10;

pub(super) struct Wording {
    pub headline: String,
    pub label: String,
    pub help: Option<String>,
}

/// `say!("headline", label "...", help "...")`, where each text is a format string.
macro_rules! say {
    ($headline:literal $(, $part:ident $text:literal)*) => {
        Wording::new(format!($headline))$(.$part(format!($text)))*
    };
}
pub(super) use say;

impl Wording {
    pub fn new(headline: String) -> Wording {
        Wording { headline, label: String::new(), help: None }
    }

    pub fn label(self, label: String) -> Wording {
        Wording { label, ..self }
    }

    pub fn help(self, help: String) -> Wording {
        Wording { help: Some(help), ..self }
    }

    pub fn help_if(self, applies: bool, help: String) -> Wording {
        if applies { self.help(help) } else { self }
    }
}

/// For a problem that is about the entry point.
pub(super) fn entry_point(rules: &Rules) -> EntryPoint {
    let Some(entry_point) = rules.entry_point else {
        unreachable!("an entry point is at fault in {}, which has none", rules.words.language_name)
    };
    entry_point
}

/// The type that a problem is about.
pub(super) fn subject(problem: &Problem) -> Option<Ty> {
    use Problem::*;
    match *problem {
        ForeignType(ty) | NotIndexable(ty) | IncompleteGlobalType(ty) => Some(ty),
        Mismatch { found: ty, .. } | SymbolType { expected: ty, .. } | Unsupported { ty, .. } => Some(ty),
        UnknownField { ty, .. } | UnknownMethod { ty, .. } | NoReceiver { ty, .. } => Some(ty),
        NumberOutOfRange(ty, _) | FormatVerb { ty, .. } => Some(ty),
        VoidValue => Some(Ty::Unit),
        _ => None,
    }
}

/// Whether a conversion would turn a real into an integer.
pub(super) fn loses_fraction(from: Ty, to: Ty) -> bool {
    from.number().zip(to.number()).is_some_and(|(from, to)| !from.is_integer() && to.is_integer())
}
