//! Finds the quote or the comment that an item leaves open.
//!
//! Such a token swallows the brackets and the `;` after it, so the errors that follow it would only mislead.

use crate::error::{SyntaxError, SyntaxErrorKind};
use crate::kind::SyntaxKind;
use crate::lexer::{LINE_ENDS, Lexicon, StringStyle, closed_length};
use crate::token::{Span, Token};

/// The error for the first token that lacks its end.
pub(crate) fn first_unclosed(lexicon: &Lexicon, text: &str, tokens: &[Token]) -> Option<SyntaxError> {
    tokens.iter().find_map(|&token| {
        if !matches!(token.kind, SyntaxKind::String | SyntaxKind::Char | SyntaxKind::BadChar) {
            return None;
        }
        let kind = lack(lexicon, token.text(text))?;
        Some(on_first_line(SyntaxError { span: token.span, kind }, text))
    })
}

fn lack(lexicon: &Lexicon, token: &str) -> Option<SyntaxErrorKind> {
    if token.starts_with("/*") {
        return lexicon.has_block_comments.then_some(SyntaxErrorKind::UnclosedComment);
    }
    let (quote, rest) = token.split_at_checked(1)?;
    let is_closed = match (quote, lexicon.string_style) {
        ("\"", StringStyle::Raw) | ("`", StringStyle::EscapedOrBackquoted) => rest.ends_with(quote),
        ("\"" | "'", _) => closed_length(rest, quote.as_bytes()[0]).is_some(),
        _ => true,
    };
    if is_closed { None } else { quote.chars().next().map(SyntaxErrorKind::UnclosedQuote) }
}

/// The token may run to the end of the file.
fn on_first_line(error: SyntaxError, text: &str) -> SyntaxError {
    let Some(length) = text[error.span.range()].find(LINE_ENDS) else { return error };
    SyntaxError { span: Span::new(error.span.start, error.span.start + length as u32), ..error }
}

/// Of the parser's `errors`, keeps those on lines above the `unclosed` one, which ends the list.
pub(crate) fn end_at(unclosed: SyntaxError, mut errors: Vec<SyntaxError>, text: &str) -> Vec<SyntaxError> {
    // In `/* it's */`, where there are no such comments, the apostrophe is not the fault.
    let opens_comment = |error: &SyntaxError| error.span < unclosed.span && &text[error.span.range()] == "/*";
    if let Some(comment) = errors.iter().position(opens_comment) {
        errors.truncate(comment + 1);
        return errors;
    }
    let line_start = text[..unclosed.span.range().start].rfind(LINE_ENDS).map_or(0, |at| at + 1);
    errors.retain(|error| error.span.range().start < line_start);
    errors.push(unclosed);
    errors
}
