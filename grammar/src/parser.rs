//! Drives a LALRPOP parser over one item, and turns its failures into errors.

use lalrpop_util::ParseError;

use crate::brackets::{Brackets, close_brackets};
use crate::error::{SyntaxError, SyntaxErrorKind, summarise_expected};
use crate::kind::SyntaxKind;
use crate::languages::Language;
use crate::lexer::{Extent, lex};
use crate::recorder::{NodeRange, Recorder};
use crate::token::{Span, Token};
use crate::{lookalikes, quotes, separators};

#[derive(Debug)]
pub struct Parsed {
    pub tokens: Vec<Token>,
    /// Children come before their parents.
    pub nodes: Vec<NodeRange>,
    pub errors: Vec<SyntaxError>,
}

/// The tokens of `text`, with its trivia and its virtual semicolons.
pub fn tokenize(language: Language, text: &str) -> Vec<Token> {
    tokens_of(language, text, Extent::File)
}

fn tokens_of(language: Language, text: &str, extent: Extent) -> Vec<Token> {
    let grammar = language.grammar();
    (grammar.insert_semicolons)(text, lex(&grammar.lexicon, text, extent))
}

/// Parses one of the items that [`split_items`](crate::split_items) found.
pub fn parse_item(language: Language, text: &str) -> Parsed {
    let mut tokens = tokens_of(language, text, Extent::Item);
    let lookalikes = lookalikes::errors(text, &tokens);
    let Brackets { error: bracket_error, has_stray_closer } = close_brackets(text, &mut tokens);
    let mut recorder = Recorder::with_capacity(tokens.len() / 2);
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
            ParseError::InvalidToken { .. } | ParseError::User { .. } => {
                unreachable!("only LALRPOP's own lexer or a fallible action gives {failure:?}")
            }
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
            let lost = &tokens[node.first as usize..node.end as usize];
            has_lost_if = lost.iter().any(|token| token.kind == SyntaxKind::IfKw);
        }
    }
    errors
}

/// Recovery that skips half a pair of brackets makes nonsense of what follows: up to the other half
/// for a parenthesis, and for a brace up to the end of the item. So does resuming at a `;` in a header.
fn end_of_confusion(tokens: &[Token], skipped: &NodeRange) -> Option<u32> {
    let (inside, after) = tokens[skipped.first as usize..].split_at((skipped.end - skipped.first) as usize);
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
    let mut depth: i32 = inside.iter().map(step).sum();
    if depth <= 0 {
        return None;
    }
    for token in after {
        depth += step(token);
        if depth == 0 {
            return Some(token.span.start);
        }
    }
    None
}
