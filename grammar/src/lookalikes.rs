//! Characters that look like punctuation but are not: full-width forms and curly quotes.
//!
//! The lexer reads each as what it looks like, so that the rest of the item parses, and the only
//! errors are those that name the characters.

use crate::error::{SyntaxError, SyntaxErrorKind};
use crate::kind::SyntaxKind;
use crate::token::Token;

/// The ASCII character that was surely meant.
pub(crate) fn plain_form(character: char) -> Option<char> {
    Some(match character {
        '。' => '.',
        '、' => ',',
        '【' => '[',
        '】' => ']',
        '《' => '<',
        '》' => '>',
        '“' | '”' => '"',
        '‘' | '’' => '\'',
        '−' | '–' | '—' => '-',
        '！'..='～' => char::from_u32(u32::from(character) - 0xFEE0).filter(char::is_ascii_punctuation)?,
        _ => return None,
    })
}

pub(crate) fn errors(text: &str, tokens: &[Token]) -> Vec<SyntaxError> {
    let error = |token: &Token| {
        let written = token.text(text);
        let first = written.chars().next()?;
        let plain = if matches!(first, '\u{3000}' | '\u{a0}') { ' ' } else { plain_form(first)? };
        let meant = match token.kind {
            SyntaxKind::String | SyntaxKind::Char => {
                let inside = &written[first.len_utf8()..];
                format!(
                    "{plain}{}{plain}",
                    inside
                        .strip_suffix(|last| last == plain || plain_form(last) == Some(plain))
                        .unwrap_or(inside)
                )
            }
            _ => plain.to_string(),
        };
        Some(SyntaxError { span: token.span, kind: SyntaxErrorKind::Lookalike(meant) })
    };
    if text.is_ascii() { Vec::new() } else { tokens.iter().filter_map(error).collect() }
}
