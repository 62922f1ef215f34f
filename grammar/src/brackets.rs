//! Closes the brackets that an item leaves open, so that the parser can finish it.

use crate::{Span, SyntaxError, SyntaxErrorKind, SyntaxKind, Token};

/// How deeply brackets may nest.
pub const MAX_NESTING: usize = 2_500;

/// Gives every opening bracket a closer, inserting ones of no width, and returns the first fault.
/// A closer that closes nothing stays where it is, for the parser to refuse.
pub(crate) fn close_brackets(tokens: &mut Vec<Token>) -> Option<SyntaxError> {
    let mut open: Vec<Token> = Vec::new();
    let mut missing: Vec<(usize, Token)> = Vec::new();
    for (index, &token) in tokens.iter().enumerate() {
        if token.kind.closer().is_some() {
            if open.len() == MAX_NESTING {
                return Some(SyntaxError { span: token.span, kind: SyntaxErrorKind::NestedTooDeeply });
            }
            open.push(token);
        } else if let Some(opener) = opener_of(token.kind, &open) {
            missing.extend(open.drain(opener + 1..).rev().map(|unclosed| (index, unclosed)));
            open.pop();
        }
    }
    missing.extend(open.into_iter().rev().map(|unclosed| (tokens.len(), unclosed)));
    let &(_, first) = missing.first()?;
    *tokens = with_closers(tokens, &missing);
    Some(SyntaxError { span: first.span, kind: SyntaxErrorKind::Unclosed(first.kind) })
}

/// Which open bracket `closer` closes. Only a `}` reaches past a `{`.
fn opener_of(closer: SyntaxKind, open: &[Token]) -> Option<usize> {
    if !closer.is_closer() {
        return None;
    }
    let closes = |token: &Token| token.kind.closer() == Some(closer);
    let nearest = open.iter().rposition(|token| closes(token) || token.kind == SyntaxKind::LBrace)?;
    closes(&open[nearest]).then_some(nearest)
}

/// `tokens`, with the closer of each `missing` opener put before the token at its index.
fn with_closers(tokens: &[Token], missing: &[(usize, Token)]) -> Vec<Token> {
    let mut closed = Vec::with_capacity(tokens.len() + missing.len());
    let mut copied = 0;
    for &(index, opener) in missing {
        closed.extend_from_slice(&tokens[copied..index]);
        copied = index;
        let end = closed.last().map_or(Span::default(), |token: &Token| token.span).end;
        closed.extend(opener.kind.closer().map(|kind| Token::inserted(kind, end)));
    }
    closed.extend_from_slice(&tokens[copied..]);
    closed
}
