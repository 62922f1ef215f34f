//! Bytes to text. What cannot be decoded for certain is an error, unless it is only in comments.

use std::io;

use encoding_rs::{Encoding, UTF_8};
use front_grammar::{Language, Span, SyntaxKind, Token, tokenize};

/// Where, and why, a text cannot be trusted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    /// The file is not valid in the encoding of this name.
    Malformed(&'static str, Span),
    Binary(Span),
    Unreadable(io::ErrorKind),
}

/// A byte-order mark decides the encoding; without one it is `chosen`, or else UTF-8.
pub fn decode(
    bytes: &[u8],
    chosen: Option<&'static Encoding>,
    language: Language,
) -> (String, Option<Fault>) {
    let (text, encoding, is_malformed) = chosen.unwrap_or(UTF_8).decode(bytes);
    let mut fault = None;
    // Only a suspect file is worth lexing here.
    if is_malformed || text.contains('\0') {
        let tokens = tokenize(language, &text);
        if let Some(span) = first_zero(&text, &tokens) {
            fault = Some(Fault::Binary(span));
        } else if is_malformed && let Some(span) = first_doubt(&text, &tokens) {
            fault = Some(Fault::Malformed(encoding.name(), span));
        }
    }
    (text.into_owned(), fault)
}

/// A zero byte outside comments and literals is the sign of a file that is no text.
fn first_zero(text: &str, tokens: &[Token]) -> Option<Span> {
    let zero = tokens.iter().find(|token| token.kind == SyntaxKind::BadChar && token.text(text) == "\0")?;
    Some(zero.span)
}

/// In a file of another encoding, even bytes that happen to decode may be misread. Only ASCII is safe.
fn first_doubt(text: &str, tokens: &[Token]) -> Option<Span> {
    let doubt =
        tokens.iter().find(|token| token.kind != SyntaxKind::Comment && !token.text(text).is_ascii())?;
    Some(doubt.span)
}
