//! Syntax errors, put in terms of the slip that most likely caused them.

use front_grammar::{Expected, Span, SyntaxError, SyntaxErrorKind, SyntaxKind, tokenize};

use crate::db::language::Language;
use crate::model::diagnostic::Diagnostic;
use crate::model::problem::{Found, Problem};

/// Words that mean one thing in different languages. Each of ours uses the first that it knows.
const SYNONYMS: [&[&str]; 5] = [
    &["fn", "func", "fun", "function", "def"],
    &["var", "let", "const", "val"],
    &["while", "for"],
    &["&&", "and"],
    &["||", "or"],
];

impl Diagnostic {
    /// `text` is what the error's span counts from.
    pub fn of_syntax(error: &SyntaxError, text: &str, language: &Language) -> Diagnostic {
        let found = &text[error.span.range()];
        let problem = match &error.kind {
            SyntaxErrorKind::Unexpected { found: kind, expected } => {
                let context = Context { language, text, span: error.span };
                if let Some(diagnostic) = context
                    .foreign_word()
                    .or_else(|| context.absent_feature())
                    .or_else(|| context.assignment())
                    .or_else(|| context.late_brace(expected))
                {
                    return diagnostic;
                }
                unexpected(*kind, found, expected.clone())
            }
            SyntaxErrorKind::Lookalike(meant) => {
                Problem::Lookalike { found: found.chars().next().unwrap_or_default(), meant: meant.clone() }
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

fn unexpected(kind: Option<SyntaxKind>, found: &str, expected: Vec<Expected>) -> Problem {
    let found = match kind {
        Some(SyntaxKind::BadChar) => {
            return Problem::StrayCharacter(found.chars().next().unwrap_or_default());
        }
        Some(SyntaxKind::VirtualSemicolon) => return Problem::EndedByLineBreak { expected },
        Some(SyntaxKind::Reserved) => Found::Reserved(found.to_owned()),
        Some(kind) => Found::Token(kind),
        None => Found::End,
    };
    Problem::Unexpected { found, expected }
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

    fn absent_feature(&self) -> Option<Diagnostic> {
        let problem = (self.language.rules.words.absent_feature)(self.before(), self.found())?;
        Some(problem.at(self.span))
    }

    /// A Go function may lack a body, so the parser stumbles only on the `{` of the next line.
    fn late_brace(&self, expected: &[Expected]) -> Option<Diagnostic> {
        let end = self.before().len();
        let is_late = self.found() == "{"
            && expected == [Expected::Text(";".to_owned())]
            && self.text[end..self.span.range().start].contains(['\n', '\r']);
        let problem = Problem::EndedByLineBreak { expected: vec![Expected::Text("{".to_owned())] };
        is_late.then(|| problem.at(Span::empty(end as u32)))
    }

    /// A foreign keyword is taken for a name, so the parser may only stumble on the token after it.
    fn foreign_word(&self) -> Option<Diagnostic> {
        let before = self.before();
        let previous = Span::from(
            before.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len()..before.len(),
        );
        let is_known = |word: &str| matches!(tokenize(self.language.grammar, word)[..], [only] if only.kind != SyntaxKind::Ident);
        [previous, self.span].into_iter().find_map(|span| {
            let found = &self.text[span.range()];
            let synonyms =
                SYNONYMS.iter().find(|synonyms| synonyms.contains(&found)).filter(|_| !is_known(found))?;
            let meant = match found {
                "var" => self.language.rules.words.mutable_declaration,
                _ => synonyms.iter().find(|word| is_known(word))?,
            };
            Some(Problem::ForeignWord { found: found.to_owned(), meant: meant.to_owned() }.at(span))
        })
    }

    /// An `=` after `if` or `while` on this line. Where a header may hold a statement, the parser
    /// gets as far as the `{`.
    fn assignment(&self) -> Option<Diagnostic> {
        const LONGEST_HEADER: usize = 200;
        let near = self.text.floor_char_boundary(self.before().len().saturating_sub(LONGEST_HEADER));
        let line_start = near + self.before()[near..].rfind(['\n', '\r']).map_or(0, |at| at + 1);
        let line =
            self.text.get(line_start..self.span.range().end).filter(|_| matches!(self.found(), "=" | "{"))?;
        let mut tokens =
            tokenize(self.language.grammar, line.get(..line.len() - usize::from(self.found() == "{"))?);
        let header = tokens.iter().rposition(|token| {
            matches!(token.kind, SyntaxKind::IfKw | SyntaxKind::WhileKw | SyntaxKind::ForKw)
        })?;
        let tokens = tokens.split_off(header);
        let ends_header = [SyntaxKind::LBrace, SyntaxKind::Semicolon, SyntaxKind::FatArrow];
        let is_plain = !tokens.iter().any(|token| ends_header.contains(&token.kind));
        let span = tokens
            .iter()
            .find(|token| token.kind == SyntaxKind::Eq && is_plain)?
            .span
            .shifted(line_start as u32);
        Some(Problem::AssignmentAsCondition.at(span).with_fix(span, "==".to_owned()))
    }
}
