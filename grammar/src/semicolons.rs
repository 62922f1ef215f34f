//! Puts virtual semicolons where a language's rule says that a line break ends something.

use crate::kind::SyntaxKind;
use crate::token::Token;

/// `is_separated` is told of each pair of neighbouring tokens in turn, trivia aside, and whether a
/// line ends between them. A semicolon goes directly after the first of the two.
pub(crate) fn insert_semicolons(
    text: &str,
    tokens: &[Token],
    mut is_separated: impl FnMut(SyntaxKind, SyntaxKind, bool) -> bool,
) -> Vec<Token> {
    let mut output: Vec<Token> = Vec::with_capacity(tokens.len() + tokens.len() / 8);
    let mut previous = Token::inserted(SyntaxKind::Semicolon, 0);
    let mut after_previous = 0;
    let mut broke_line = false;
    for &token in tokens {
        if token.kind.is_trivia() {
            broke_line |= token.text(text).bytes().any(|byte| byte == b'\n' || byte == b'\r');
            output.push(token);
            continue;
        }
        if is_separated(previous.kind, token.kind, broke_line) {
            output.insert(after_previous, Token::inserted(SyntaxKind::VirtualSemicolon, previous.span.end));
        }
        output.push(token);
        (previous, after_previous, broke_line) = (token, output.len(), false);
    }
    output
}
