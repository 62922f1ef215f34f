//! An error or a warning as data: what is wrong, and where. It holds no words, so queries can cache it
//! whichever human language it is shown in.

use front_grammar::Span;

use crate::model::name::Name;
use crate::model::problem::Problem;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub problem: Problem,
    pub span: Span,
    /// Other places that explain it, beyond any that the problem itself holds.
    pub(crate) causes: Vec<(Span, Cause)>,
    /// Code to put in place of a span, which is likely to mend the fault.
    pub(crate) fix: Option<(Span, String)>,
    /// Help that rests on the code around the fault. It takes the place of the problem's own.
    pub(crate) advice: Option<Advice>,
    /// What the spans inside `problem` count from. Moving a diagnostic leaves its problem as it is.
    pub(crate) problem_offset: u32,
    /// The cycle of declarations that it is about, by the name of one of them.
    pub(crate) cycle: Option<Name>,
}

/// What the author most likely meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Advice {
    /// The known name that is nearest to a misspelt one.
    SimilarName(Name),
    /// This code, in place of what is blamed.
    Write(String),
    /// A division of integers has lost its fraction before its result could be converted.
    ConvertOperands,
    /// A call also gives an error, for which there is no variable.
    TakeError,
    /// A number is being joined to a string.
    NumberToText,
}

/// What another place has to do with a diagnostic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cause {
    FirstOccurrence,
    Declaration,
    /// The use that fixed a type.
    TypeOrigin,
    ResultType,
    /// The statement after which nothing runs.
    Jump,
    /// The value that a constant with none of its own repeats.
    RepeatedValue,
    Label,
    /// The same mistake again.
    Repeat,
    SkippedVariable,
}

impl Problem {
    pub fn at(self, span: Span) -> Diagnostic {
        Diagnostic {
            problem: self,
            span,
            causes: Vec::new(),
            fix: None,
            advice: None,
            problem_offset: 0,
            cycle: None,
        }
    }
}

impl Diagnostic {
    /// The same diagnostic, for an item that starts at `offset` in its file.
    pub(crate) fn shifted(mut self, offset: u32) -> Diagnostic {
        self.span = self.span.shifted(offset);
        self.problem_offset += offset;
        for (span, _) in &mut self.causes {
            *span = span.shifted(offset);
        }
        if let Some((span, _)) = &mut self.fix {
            *span = span.shifted(offset);
        }
        self
    }

    /// Also points at the use that fixed a type, unless that is the fault itself.
    pub(crate) fn with_type_origin(mut self, origin: Span) -> Diagnostic {
        if origin.end <= self.span.start || origin.start >= self.span.end {
            self.causes.push((origin, Cause::TypeOrigin));
        }
        self
    }

    /// Offers `similar` in place of the name at `misspelt`.
    pub(crate) fn suggest(self, misspelt: Span, similar: Option<Name>) -> Diagnostic {
        let Some(name) = similar else { return self };
        self.with_fix(misspelt, name.to_string()).advise(Advice::SimilarName(name))
    }

    pub(crate) fn advise(self, advice: Advice) -> Diagnostic {
        Diagnostic { advice: Some(advice), ..self }
    }

    /// Offers `code` in place of what is blamed.
    pub(crate) fn rewrite(self, code: String) -> Diagnostic {
        let span = self.span;
        self.with_fix(span, code.clone()).advise(Advice::Write(code))
    }

    /// Every member of a cycle reports it. They agree on one `member`, so that only the first is heard.
    pub(crate) fn about_cycle(self, member: &str) -> Diagnostic {
        Diagnostic { cycle: Some(member.into()), ..self }
    }

    pub(crate) fn with_fix(self, span: Span, replacement: String) -> Diagnostic {
        Diagnostic { fix: Some((span, replacement)), ..self }
    }
}
