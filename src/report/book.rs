//! Errors in the form and the words of Crafting Interpreters, so that the book's test runner can read them.
//!
//! It only rewords a program that the compiler has refused, and gives at least one line for each such program.
//! Errors of scope keep their places. Syntax errors are found anew by `descent`, because the book's words say which
//! rule its parser was in, and an LR parser has not yet chosen a rule when it meets the fault.

mod descent;

use front_grammar::{Language, Span, Token, tokenize};
use front_hir::Message;

use super::file::File;

/// One line of the report.
struct Complaint {
    /// The token at fault, which is empty at the end of the file.
    at: Span,
    /// An error of the scanner has no token to name.
    names_token: bool,
    words: String,
}

pub(super) fn errors(file: &File<'_>, language: Language, errors: &[Message]) -> String {
    let mut complaints = Vec::new();
    if language == Language::Lox {
        let mut tokens = tokenize(language, file.text);
        tokens.retain(|token| !token.kind.is_trivia());
        complaints = descent::syntax_errors(file.text, &tokens);
        complaints.extend(errors.iter().filter_map(|error| scope_error(error, file.text, &tokens)));
        complaints.sort_by_key(|complaint| complaint.at.start);
    }
    if complaints.is_empty() {
        // The book has no words for these, such as a wrong encoding.
        let in_our_words = |error: &Message| Complaint {
            at: Span::empty(error.span.start),
            names_token: false,
            words: error.headline.clone(),
        };
        complaints.extend(errors.iter().map(in_our_words));
    }
    complaints.iter().map(|complaint| complaint.line(file)).collect()
}

fn scope_error(error: &Message, text: &str, tokens: &[Token]) -> Option<Complaint> {
    let token = tokens.get(tokens.partition_point(|token| token.span.start < error.span.start))?;
    let words = match (error.code, token.text(text)) {
        ("E0102", _) => "Already a variable with this name in this scope.",
        ("E0119", _) => "Can't read local variable in its own initializer.",
        ("E0307", _) => "Can't return from top-level code.",
        ("E0313", _) => "Can't return a value from an initializer.",
        ("E0317", "this") => "Can't use 'this' outside of a class.",
        ("E0317", _) => "Can't use 'super' outside of a class.",
        ("E0318", _) => "Can't use 'super' in a class with no superclass.",
        ("E0319", _) => "A class can't inherit from itself.",
        _ => return None,
    };
    Some(Complaint { at: token.span, names_token: true, words: words.to_owned() })
}

impl Complaint {
    fn line(&self, file: &File<'_>) -> String {
        // A string that spans lines belongs to its last.
        let (line, _) = file.lines.position(file.text, self.at.end);
        let place = match &file.text[self.at.range()] {
            _ if !self.names_token => String::new(),
            "" => " at end".to_owned(),
            token => format!(
                " at '{}'",
                token.replace(|each: char| each.is_control() && !each.is_whitespace(), "?")
            ),
        };
        format!("[line {line}] Error{place}: {}\n", self.words)
    }
}
