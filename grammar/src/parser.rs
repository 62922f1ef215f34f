//! Drives a LALRPOP parser over one item, and records the nodes that it recognises.
//!
//! Grammar actions build nothing. Each notes a kind and a range of tokens, children before their
//! parents, and `front-syntax` makes the tree from that list.

use std::convert::Infallible;

use lalrpop_util::{ErrorRecovery, ParseError};

use crate::brackets::{Brackets, close_brackets};
use crate::error::summarise_expected;
use crate::lexer::lex;
use crate::{
    Language, Span, SyntaxError, SyntaxErrorKind, SyntaxKind, Token, lookalikes, quotes, separators,
};

/// A token as LALRPOP takes it. Its locations count the tokens that are not trivia.
pub(crate) type Lexeme = (u32, SyntaxKind, u32);
pub(crate) type ParseFailure = ParseError<u32, SyntaxKind, Infallible>;

/// A node over the tokens `first..end`, trivia not counted.
#[derive(Clone, Copy, Debug)]
pub struct NodeRange {
    pub kind: SyntaxKind,
    pub first: u32,
    pub end: u32,
}

#[derive(Debug)]
pub struct Parsed {
    pub tokens: Vec<Token>,
    /// Children come before their parents.
    pub nodes: Vec<NodeRange>,
    pub errors: Vec<SyntaxError>,
}

/// The tokens of `text`, with its trivia and its virtual semicolons.
pub fn tokenize(language: Language, text: &str) -> Vec<Token> {
    let grammar = language.grammar();
    (grammar.insert_semicolons)(text, lex(&grammar.lexicon, text))
}

/// Parses one of the items that [`split_items`](crate::split_items) found.
pub fn parse_item(language: Language, text: &str) -> Parsed {
    let mut tokens = tokenize(language, text);
    let lookalikes = lookalikes::errors(text, &tokens);
    let Brackets { error: bracket_error, has_stray_closer } = close_brackets(text, &mut tokens);
    let mut recorder = Recorder { nodes: Vec::with_capacity(tokens.len() / 2), ..Recorder::default() };
    if !matches!(bracket_error, Some(SyntaxError { kind: SyntaxErrorKind::NestedTooDeeply, .. })) {
        let mut lexemes = significant(&tokens).zip(0..).map(|(token, at)| (at, terminal(token.kind), at + 1));
        if let Err(failure) = (language.grammar().parse)(&mut recorder, &mut lexemes) {
            recorder.fail(failure);
        }
    }
    let errors = if let Some(unclosed) = quotes::first_unclosed(&language.grammar().lexicon, text, &tokens) {
        quotes::end_at(unclosed, syntax_errors(&recorder, text, &tokens), text)
    } else if !lookalikes.is_empty() {
        lookalikes
    } else if let Some(error) = bracket_error {
        // Once a bracket is missing, whatever else the parser stumbles on is likely to follow from that.
        vec![error]
    } else {
        let mut errors = syntax_errors(&recorder, text, &tokens);
        if has_stray_closer {
            errors.truncate(1);
        }
        errors
    };
    Parsed { tokens, nodes: recorder.nodes, errors }
}

fn significant(tokens: &[Token]) -> impl Iterator<Item = Token> {
    tokens.iter().copied().filter(|token| !token.kind.is_trivia())
}

/// To a grammar, the two kinds of semicolon are one terminal.
fn terminal(kind: SyntaxKind) -> SyntaxKind {
    if kind == SyntaxKind::VirtualSemicolon { SyntaxKind::Semicolon } else { kind }
}

fn syntax_errors(recorder: &Recorder, text: &str, tokens: &[Token]) -> Vec<SyntaxError> {
    if recorder.failures.is_empty() {
        return Vec::new();
    }
    let tokens: Vec<Token> = significant(tokens).collect();
    let end = Span::empty(tokens.last().map_or(0, |token| token.span.end));
    let mut skipped = recorder.nodes.iter().filter(|node| node.kind == SyntaxKind::Error);
    let (mut errors, mut quiet_until) = (Vec::new(), None);
    let mut has_lost_if = false;
    for failure in &recorder.failures {
        let (at, expected) = match failure {
            ParseError::UnrecognizedToken { token: (at, ..), expected } => (*at as usize, &expected[..]),
            ParseError::ExtraToken { token: (at, ..) } => (*at as usize, &[][..]),
            ParseError::UnrecognizedEof { expected, .. } => (tokens.len(), &expected[..]),
            ParseError::InvalidToken { .. } | ParseError::User { .. } => (tokens.len(), &[][..]),
        };
        let found = tokens.get(at);
        let span = found.map_or(end, |token| token.span);
        let is_orphaned_else = has_lost_if && found.is_some_and(|token| token.kind == SyntaxKind::ElseKw);
        if quiet_until.is_none_or(|offset| span.start > offset) && !is_orphaned_else {
            errors.push(separators::missing(text, &tokens, at, expected).unwrap_or_else(|| {
                let (found, expected) = (found.map(|token| token.kind), summarise_expected(expected));
                SyntaxError { span, kind: SyntaxErrorKind::Unexpected { found, expected } }
            }));
        }
        if let Some(node) = skipped.next() {
            quiet_until = quiet_until.max(end_of_confusion(&tokens, node));
            let lost = tokens.get(node.first as usize..node.end as usize).unwrap_or_default();
            has_lost_if = lost.iter().any(|token| token.kind == SyntaxKind::IfKw);
        }
    }
    errors
}

/// Recovery that skips half a pair of brackets makes nonsense of what follows: up to the other half
/// for a parenthesis, and for a brace up to the end of the item. So does resuming at a `;` in a header.
fn end_of_confusion(tokens: &[Token], skipped: &NodeRange) -> Option<u32> {
    let (inside, after) =
        tokens.get(skipped.first as usize..)?.split_at_checked((skipped.end - skipped.first) as usize)?;
    let count = |kind| inside.iter().filter(|token| token.kind == kind).count();
    let opens_header =
        |token: &Token| matches!(token.kind, SyntaxKind::IfKw | SyntaxKind::ForKw | SyntaxKind::SwitchKw);
    let ends_in_header = matches!(inside, [first, second, ..] if opens_header(first) && second.kind != SyntaxKind::LParen)
        && count(SyntaxKind::LBrace) == 0
        && after.first().is_some_and(|next| next.kind == SyntaxKind::Semicolon);
    if ends_in_header || count(SyntaxKind::LBrace) != count(SyntaxKind::RBrace) {
        return Some(u32::MAX);
    }
    let step = |token: &Token| i32::from(token.kind.closer().is_some()) - i32::from(token.kind.is_closer());
    let mut depth = Some(inside.iter().map(step).sum::<i32>()).filter(|&depth| depth > 0)?;
    let closer = after.iter().find(|token| {
        depth += step(token);
        depth == 0
    });
    closer.map(|closer| closer.span.start)
}

/// What grammar actions write to.
#[derive(Default)]
pub(crate) struct Recorder {
    nodes: Vec<NodeRange>,
    failures: Vec<ParseFailure>,
    /// Recovery has skipped the item's head, so what follows cannot be understood.
    lost: bool,
}

impl Recorder {
    pub fn node(&mut self, kind: SyntaxKind, first: u32, end: u32) {
        self.nodes.push(NodeRange { kind, first, end });
    }

    pub fn error(&mut self, recovery: ErrorRecovery<u32, SyntaxKind, Infallible>) -> SyntaxKind {
        self.fail(recovery.error);
        SyntaxKind::Error
    }

    pub fn last_error(&mut self, recovery: ErrorRecovery<u32, SyntaxKind, Infallible>) -> SyntaxKind {
        let kind = self.error(recovery);
        self.lost = true;
        kind
    }

    fn fail(&mut self, failure: ParseFailure) {
        if !self.lost {
            self.failures.push(failure);
        }
    }
}
