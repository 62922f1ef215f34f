//! Closes the brackets that an item leaves open, so that the parser can finish it.

use crate::error::{SyntaxError, SyntaxErrorKind};
use crate::kind::SyntaxKind;
use crate::token::Token;

/// How deeply brackets may nest.
pub const MAX_NESTING: usize = 2_500;

pub(crate) struct Brackets {
    /// The first bracket that is never closed, or that is nested too deeply.
    pub error: Option<SyntaxError>,
    /// A closer that closes nothing stays where it is, for the parser to refuse.
    pub has_stray_closer: bool,
}

/// Gives every opening bracket a closer, inserting ones of no width.
pub(crate) fn close_brackets(text: &str, tokens: &mut Vec<Token>) -> Brackets {
    let mut open: Vec<Token> = Vec::new();
    let mut missing: Vec<(usize, Token)> = Vec::new();
    let mut has_stray_closer = false;
    for (index, &token) in tokens.iter().enumerate() {
        if token.kind.closer().is_some() {
            if open.len() == MAX_NESTING {
                return Brackets {
                    error: Some(SyntaxError { span: token.span, kind: SyntaxErrorKind::NestedTooDeeply }),
                    has_stray_closer,
                };
            }
            open.push(token);
        } else if let Some(opener) = opener_of(token.kind, &open) {
            missing.extend(open.drain(opener + 1..).rev().map(|unclosed| (index, unclosed)));
            open.pop();
        } else {
            has_stray_closer |= token.kind.is_closer();
        }
    }
    missing.extend(open.into_iter().rev().map(|unclosed| (tokens.len(), unclosed)));
    let Some(&(_, mut blamed)) = missing.first() else { return Brackets { error: None, has_stray_closer } };
    if blamed.kind == SyntaxKind::LBrace
        && let Some(brace) = misaligned_brace(text, tokens)
    {
        blamed = brace;
    }
    *tokens = with_closers(tokens, &missing);
    let error = SyntaxError { span: blamed.span, kind: SyntaxErrorKind::Unclosed(blamed.kind) };
    Brackets { error: Some(error), has_stray_closer }
}

/// When a `}` is missing, every later one closes the wrong `{`, and the outermost seems unclosed.
/// The true one is the first whose `}` starts a line that is indented less than its own.
fn misaligned_brace(text: &str, tokens: &[Token]) -> Option<Token> {
    let mut open = Vec::new();
    let (mut indent, mut starts_line) = (0, true);
    for &token in tokens {
        match token.kind {
            SyntaxKind::LBrace => open.push((token, indent)),
            SyntaxKind::RBrace => match open.pop() {
                Some((opener, opener_indent)) if starts_line && indent < opener_indent => {
                    return Some(opener);
                }
                _ => {}
            },
            _ => {}
        }
        starts_line = false;
        if token.kind == SyntaxKind::Whitespace
            && let Some((_, spaces)) = token.text(text).rsplit_once(['\n', '\r'])
        {
            (indent, starts_line) = (spaces.len(), true);
        }
    }
    None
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
        let Some(closer) = opener.kind.closer() else { unreachable!("{:?} opens nothing", opener.kind) };
        // At least the opener comes before it.
        closed.push(Token::inserted(closer, tokens[index - 1].span.end));
    }
    closed.extend_from_slice(&tokens[copied..]);
    closed
}
