//! A habit is a way of writing that is right in some other language. Each of ours has a table of them.
//!
//! A row reads as a sentence: `lacks_word("[[ elif ]]").fix("else if")`. The module `habits::pattern` has the
//! notation of its pattern and its code. The first row that fits an error wins.

use crate::model::diagnostic::Diagnostic;
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::problem::lessons::{Feature, Hint, Home, Lesson, Rule};

pub(crate) struct Habits {
    /// Some groups of rows are shared by several languages.
    pub groups: &'static [&'static [Habit]],
    pub types: TypeNames,
}

impl Habits {
    pub fn rows(&self) -> impl Iterator<Item = &'static Habit> {
        self.groups.iter().copied().flatten()
    }
}

/// What a language calls the types that nearly all languages have.
#[derive(Clone, Copy)]
pub(crate) struct TypeNames {
    pub integer: &'static str,
    pub long: &'static str,
    pub real: &'static str,
    pub boolean: &'static str,
    pub character: &'static str,
    pub string: &'static str,
    pub nothing: &'static str,
}

impl TypeNames {
    /// For a language in which no type is ever written.
    pub const NONE: TypeNames =
        TypeNames { integer: "", long: "", real: "", boolean: "", character: "", string: "", nothing: "" };
}

#[derive(Clone, Copy)]
pub(crate) struct Habit {
    pub pattern: &'static str,
    pub trigger: Trigger,
    pub lesson: Lesson,
    /// A template for the code that the lesson names.
    pub subject: &'static str,
    pub home: Option<Home>,
    pub hint: Option<Hint>,
    pub remedy: Remedy,
}

/// Which errors a row can explain.
#[derive(Clone, Copy)]
pub(crate) enum Trigger {
    /// A syntax error in the pattern, or at the token after it.
    Syntax,
    /// Also any error in the focus, for syntax that may happen to parse as something else.
    Misread,
    /// Such an error, at a word that the pattern spells out.
    Word(fn(&Diagnostic) -> bool),
    /// Such an error, at any one whole part of the pattern.
    Value(fn(&Diagnostic) -> bool),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Remedy {
    None,
    /// Code to show, which the author must adapt.
    Like(&'static str),
    /// Code that means just what the focus was meant to, and can take its place.
    Fix(&'static str),
}

const fn habit(lesson: Lesson, subject: &'static str, pattern: &'static str) -> Habit {
    Habit { pattern, trigger: Trigger::Syntax, lesson, subject, home: None, hint: None, remedy: Remedy::None }
}

pub(crate) const fn lacks(feature: Feature, pattern: &'static str) -> Habit {
    habit(Lesson::Lacks(feature), "", pattern)
}

pub(crate) const fn lacks_word(pattern: &'static str) -> Habit {
    habit(Lesson::LacksWord, "$focus", pattern)
}

pub(crate) const fn foreign(pattern: &'static str) -> Habit {
    habit(Lesson::Foreign, "$focus", pattern)
}

pub(crate) const fn breaks(rule: Rule, pattern: &'static str) -> Habit {
    habit(Lesson::Breaks(rule), "", pattern)
}

pub(crate) const fn helps(pattern: &'static str) -> Habit {
    habit(Lesson::Original, "", pattern)
}

impl Habit {
    pub const fn about(self, subject: &'static str) -> Habit {
        Habit { subject, ..self }
    }

    pub const fn from(self, home: Home) -> Habit {
        Habit { home: Some(home), ..self }
    }

    pub const fn fix(self, code: &'static str) -> Habit {
        Habit { remedy: Remedy::Fix(code), ..self }
    }

    pub const fn remove(self) -> Habit {
        self.fix("")
    }

    pub const fn like(self, code: &'static str) -> Habit {
        Habit { remedy: Remedy::Like(code), ..self }
    }

    pub const fn hint(self, hint: Hint) -> Habit {
        Habit { hint: Some(hint), ..self }
    }

    pub const fn misread(self) -> Habit {
        Habit { trigger: Trigger::Misread, ..self }
    }

    /// For a pattern that parses, but spells out a name that is not known.
    pub const fn unknown(self) -> Habit {
        self.at_word(is_unknown)
    }

    pub const fn at_word(self, applies: fn(&Diagnostic) -> bool) -> Habit {
        Habit { trigger: Trigger::Word(applies), ..self }
    }

    pub const fn at_value(self, applies: fn(&Diagnostic) -> bool) -> Habit {
        Habit { trigger: Trigger::Value(applies), ..self }
    }
}

/// Whether a name that is no member was not found.
pub(crate) fn is_unknown(error: &Diagnostic) -> bool {
    match &error.problem {
        Problem::Unknown { .. } | Problem::NeverDeclared(_) | Problem::NotImported(_) => true,
        Problem::Go(fault) => matches!(**fault, Fault::NotInLibrary(_)),
        _ => false,
    }
}
