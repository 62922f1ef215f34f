//! Tells when the parser has stumbled only because a line lacks its last `;` or `,`.
//!
//! The parser notices that at the first token of the next line. The error belongs at the end of the line before.

use crate::error::{SyntaxError, SyntaxErrorKind};
use crate::kind::SyntaxKind::{
    Amp, Bang, LBrace, Minus, RBracket, RParen, Semicolon, Star, Underscore, VirtualSemicolon,
};
use crate::lexer::LINE_ENDS;
use crate::token::{Span, Token};

/// `tokens` has no trivia. The parser refused the one at index `at`, and wanted one of the `expected` terminals.
pub(crate) fn missing(text: &str, tokens: &[Token], at: usize, expected: &[String]) -> Option<SyntaxError> {
    let expects = |terminal: &str| expected.iter().any(|each| each.trim_matches('"') == terminal);
    let previous = tokens.get(at.checked_sub(1)?)?;
    let is_line_break = tokens.get(at).is_some_and(|found| found.kind == VirtualSemicolon);
    let next = tokens.get(at + usize::from(is_line_break));
    // Where a statement may begin, a `;` is allowed but not needed.
    if expects("return") || matches!(previous.kind, Semicolon | VirtualSemicolon | LBrace) {
        return None;
    }
    if let Some(&next) = next {
        let gap = &text[Span::new(previous.span.end, next.span.start).range()];
        if !gap.contains(LINE_ENDS) || !starts_afresh(next, text) {
            return None;
        }
    }
    let is_in_list = expects(",") && [")", "]", "}"].into_iter().any(expects);
    let is_stray = next.is_some_and(|next| matches!(next.kind, RParen | RBracket));
    let kind = if expects(";") && !is_stray {
        SyntaxErrorKind::MissingSemicolon
    } else if is_in_list && next.is_some_and(|next| is_line_break || !next.kind.is_closer()) {
        SyntaxErrorKind::MissingComma { is_line_break }
    } else {
        return None;
    };
    Some(SyntaxError { span: Span::empty(previous.span.end), kind })
}

/// Whether a line that starts with this token reads as something new, and not as the rest of the line above.
fn starts_afresh(token: Token, text: &str) -> bool {
    let kind = token.kind;
    match kind {
        // `-1` and `&Point{}`, but not `- 1`.
        Minus | Amp | Star => !text[token.span.range().end..].starts_with(' '),
        Bang | Underscore => true,
        _ => {
            kind.is_name()
                || kind.is_literal()
                || kind.is_keyword()
                || kind.is_closer()
                || kind.closer().is_some()
        }
    }
}
