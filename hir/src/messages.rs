//! Puts a diagnostic into words, when it is about to be shown. No query comes here.
//!
//! Codes, places and fixes are the same for every reader. All that a human language adds is the three
//! functions of `en` and of `zh`: `word`, `cause` and `advice`. Their matches are exhaustive, so a new
//! problem does not compile until it has its words in both.

mod codes;
mod en;
mod locale;
mod wording;
mod zh;

use front_grammar::Span;

use crate::model::diagnostic::{Advice, Cause, Diagnostic};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::rules::Rules;
pub use locale::Locale;

/// An error or a warning, ready to be shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    pub code: &'static str,
    pub is_warning: bool,
    /// Whether it is a warning about code that could be removed.
    pub marks_dead_code: bool,
    pub headline: String,
    pub span: Span,
    /// What to say under the span.
    pub label: String,
    /// Other places that explain the error, each with its label.
    pub causes: Vec<(Span, String)>,
    pub help: Option<String>,
    /// Code to put in place of a span, which is likely to mend the fault.
    pub fix: Option<(Span, String)>,
}

impl Diagnostic {
    /// `rules` are those of the program's language, whose types and keywords the message quotes.
    pub fn message(&self, rules: &Rules, locale: Locale) -> Message {
        let word = locale.choose::<fn(_, &Rules) -> _>(en::word, zh::word);
        let word_cause = locale.choose::<fn(_) -> _>(en::cause, zh::cause);
        let word_advice = locale.choose::<fn(&Advice) -> _>(en::advice, zh::advice);
        let wording = word(self.problem.clone(), rules);
        let help = match &self.advice {
            Some(advice) => Some(word_advice(advice)),
            None => wording.help,
        };
        let mut causes = Vec::new();
        if let Some((span, cause)) = own_cause(&self.problem) {
            causes.push((span.shifted(self.problem_offset), cause));
        }
        causes.extend(&self.causes);
        Message {
            code: codes::code(&self.problem),
            is_warning: self.problem.is_warning(),
            marks_dead_code: self.problem.marks_dead_code(),
            headline: wording.headline,
            span: self.span,
            label: wording.label,
            causes: causes.into_iter().map(|(span, cause)| (span, word_cause(cause).to_owned())).collect(),
            help,
            fix: self.likely_fix(rules),
        }
    }

    fn likely_fix(&self, rules: &Rules) -> Option<(Span, String)> {
        match &self.problem {
            Problem::MissingSemicolon => Some((self.span, ";".to_owned())),
            Problem::MissingComma { .. } => Some((self.span, ",".to_owned())),
            Problem::Lookalike { meant, .. } => Some((self.span, meant.clone())),
            Problem::Immutable { keyword: Some(keyword), .. } => {
                Some((keyword.shifted(self.problem_offset), rules.words.mutable_declaration.to_owned()))
            }
            _ => self.fix.clone(),
        }
    }
}

/// The other place that a problem itself points at, if it has one.
fn own_cause(problem: &Problem) -> Option<(Span, Cause)> {
    match *problem {
        Problem::Duplicate { first: Some(first), .. } => Some((first, Cause::FirstOccurrence)),
        Problem::Immutable { declared, .. } => Some((declared, Cause::Declaration)),
        Problem::MissingReturn { result } => Some((result, Cause::ResultType)),
        Problem::UnreachableCode { jump } => Some((jump, Cause::Jump)),
        Problem::Go(ref fault) => match **fault {
            Fault::JumpIntoBlock(label) => Some((label, Cause::Label)),
            Fault::JumpOverVariable(variable) => Some((variable, Cause::SkippedVariable)),
            _ => None,
        },
        _ => None,
    }
}
