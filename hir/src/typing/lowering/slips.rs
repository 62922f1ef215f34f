//! Syntax errors, put in terms of the slip that most likely caused them.

use front_grammar::{Expected, Span, SyntaxError, SyntaxErrorKind, SyntaxKind, tokenize};

use crate::db::language::Language;
use crate::model::diagnostic::Diagnostic;
use crate::model::problem::{Found, Problem};

const LINE_BREAKS: [char; 2] = ['\n', '\r'];

impl Diagnostic {
    /// `text` is what the error's span counts from.
    pub(crate) fn of_syntax(error: &SyntaxError, text: &str, language: &Language) -> Diagnostic {
        let context = Context { language, text, span: error.span };
        let problem = match &error.kind {
            SyntaxErrorKind::Unexpected { found, expected } => match context.assignment_as_condition() {
                Some(slip) => return slip,
                None => context.unexpected(*found, expected.clone()),
            },
            SyntaxErrorKind::Lookalike(meant) => {
                Problem::Lookalike { found: context.first_character(), meant: meant.clone() }
            }
            SyntaxErrorKind::Unclosed(opener) => Problem::UnclosedBracket(*opener),
            SyntaxErrorKind::UnclosedQuote(quote) => Problem::UnclosedQuote(*quote),
            SyntaxErrorKind::UnclosedComment => Problem::UnclosedComment,
            SyntaxErrorKind::MissingSemicolon => Problem::MissingSemicolon,
            &SyntaxErrorKind::MissingComma { is_line_break } => Problem::MissingComma { is_line_break },
            SyntaxErrorKind::NestedTooDeeply => Problem::NestedTooDeeply,
            SyntaxErrorKind::ChainTooLong(limit) => Problem::ChainTooLong(*limit),
        };
        problem.at(error.span)
    }
}

/// A token that the parser could not take, in its text.
struct Context<'a> {
    language: &'a Language,
    text: &'a str,
    span: Span,
}

impl Context<'_> {
    fn before(&self) -> &str {
        self.text[..self.span.range().start].trim_end()
    }

    fn found(&self) -> &str {
        &self.text[self.span.range()]
    }

    fn first_character(&self) -> char {
        let Some(first) = self.found().chars().next() else {
            unreachable!("a character is at fault at {:?}, where there is none", self.span)
        };
        first
    }

    fn unexpected(&self, kind: Option<SyntaxKind>, expected: Vec<Expected>) -> Problem {
        let found = match kind {
            Some(SyntaxKind::BadChar) => return Problem::StrayCharacter(self.first_character()),
            Some(SyntaxKind::VirtualSemicolon) => return Problem::EndedByLineBreak { expected },
            Some(kind) => Found::Token(kind),
            None => Found::End,
        };
        Problem::Unexpected { found, expected }
    }

    /// An `=` after `if` or `while` on this line.
    fn assignment_as_condition(&self) -> Option<Diagnostic> {
        use SyntaxKind::{Eq, FatArrow, ForKw, IfKw, LBrace, Semicolon, WhileKw};
        /// Looking back no further keeps a long line with many errors from taking quadratic time.
        const LONGEST_HEADER: usize = 200;

        let end = match self.found() {
            "=" => self.span.range().end,
            // Where a header may hold a statement, the parser gets as far as the `{`.
            "{" => self.span.range().start,
            _ => return None,
        };
        let mut start = self.text.floor_char_boundary(self.before().len().saturating_sub(LONGEST_HEADER));
        if let Some(line_break) = self.before()[start..].rfind(LINE_BREAKS) {
            start += line_break + 1;
        }
        let tokens = tokenize(self.language.grammar, &self.text[start..end]);
        let keyword = tokens.iter().rposition(|token| matches!(token.kind, IfKw | WhileKw | ForKw))?;
        let header = &tokens[keyword..];
        if header.iter().any(|token| matches!(token.kind, LBrace | Semicolon | FatArrow)) {
            // The condition has ended already.
            return None;
        }
        let span = header.iter().find(|token| token.kind == Eq)?.span.shifted(start as u32);
        Some(Problem::AssignmentAsCondition.at(span).with_fix(span, "==".to_owned()))
    }
}
