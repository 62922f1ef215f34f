//! Tells the parser which `[` after a name cannot begin an array type.
//!
//! In `func f(a [N]int, List[N])` and in `type T[P any]` against `type T [N]int`, the difference shows only inside
//! the brackets or after them, which is too far for one token of lookahead. An index may be marked or not.

use crate::kind::SyntaxKind::{self, *};
use crate::recorder::Lexeme;

struct OpenBracket {
    at: usize,
    has_comma: bool,
}

/// Every opening bracket of `lexemes` has a closer.
pub(super) fn marked(lexemes: &mut dyn Iterator<Item = Lexeme>) -> Vec<Lexeme> {
    let mut lexemes: Vec<Lexeme> = lexemes.collect();
    let mut open: Vec<OpenBracket> = Vec::new();
    for at in 0..lexemes.len() {
        match lexemes[at].1 {
            LParen | LBracket | LBrace => open.push(OpenBracket { at, has_comma: false }),
            Comma => {
                if let Some(innermost) = open.last_mut() {
                    innermost.has_comma = true;
                }
            }
            RParen | RBracket | RBrace => {
                if let Some(opener) = open.pop()
                    && is_generic(&lexemes, &opener, at)
                {
                    lexemes[opener.at].1 = GenericBracket;
                }
            }
            _ => {}
        }
    }
    lexemes
}

fn is_generic(lexemes: &[Lexeme], opener: &OpenBracket, closer: usize) -> bool {
    let kind = |at: usize| lexemes.get(at).map_or(Semicolon, |&(_, kind, _)| kind);
    let first = opener.at + 1;
    if opener.at == 0 || (kind(opener.at - 1), kind(opener.at)) != (Ident, LBracket) || first == closer {
        return false;
    }
    // No length has a comma, or is a name and then a type. `N * M` and `N(M)` are lengths, as they are in Go.
    let starts_constraint = match kind(first + 1) {
        LBracket => true,
        Star | LParen => false,
        other => other == Tilde || starts_type(other),
    };
    opener.has_comma || (kind(first) == Ident && starts_constraint) || !starts_type(kind(closer + 1))
}

fn starts_type(kind: SyntaxKind) -> bool {
    matches!(
        kind,
        Ident | LBracket | LParen | Star | LeftArrow | ChanKw | FuncKw | InterfaceKw | MapKw | StructKw
    )
}
