//! MiniMoonBit's newline rule. A line break is a virtual `;` exactly when:
//!
//! 1. the token before it can end a statement;
//! 2. the innermost open bracket is a `{` other than a struct literal's, or there is none;
//! 3. the token after it can begin a statement, arm, field or item; and
//! 4. that token is not the `{` for which a header such as `if x` is waiting.

use crate::kind::SyntaxKind::{self, *};
use crate::semicolons::insert_semicolons;
use crate::token::Token;

/// The inside of one pair of brackets, or the top level.
#[derive(Clone, Copy)]
struct Level {
    breaks_matter: bool,
    /// How many headers at this level have yet to meet their `{`.
    waiting_headers: u32,
}

struct Nesting {
    current: Level,
    outer: Vec<Level>,
}

pub(super) fn apply(text: &str, tokens: Vec<Token>) -> Vec<Token> {
    let mut nesting =
        Nesting { current: Level { breaks_matter: true, waiting_headers: 0 }, outer: Vec::new() };
    insert_semicolons(text, &tokens, |before, after, breaks_line| {
        let is_separated = breaks_line && nesting.separates(before, after);
        nesting.advance(before, after);
        is_separated
    })
}

impl Nesting {
    fn separates(&self, before: SyntaxKind, after: SyntaxKind) -> bool {
        let opens_body = after == LBrace && self.current.waiting_headers > 0;
        can_end(before) && self.current.breaks_matter && can_begin(after) && !opens_body
    }

    fn advance(&mut self, before: SyntaxKind, kind: SyntaxKind) {
        let waiting = &mut self.current.waiting_headers;
        match kind {
            FnKw | IfKw | WhileKw | ForKw | MatchKw | StructKw | EnumKw => *waiting += 1,
            FatArrow => *waiting = 0,
            LBrace => {
                // After `else` or an operator, a brace opens something other than a header's body.
                if can_end(before) || matches!(before, Semicolon | Comma) {
                    *waiting = waiting.saturating_sub(1);
                }
                self.open(before != ColonColon);
            }
            LParen | LBracket => self.open(false),
            RParen | RBracket | RBrace => self.current = self.outer.pop().unwrap_or(self.current),
            _ => {}
        }
    }

    fn open(&mut self, breaks_matter: bool) {
        self.outer.push(self.current);
        self.current = Level { breaks_matter, waiting_headers: 0 };
    }
}

fn can_end(kind: SyntaxKind) -> bool {
    kind.is_name() || kind.is_literal() || kind.is_closer() || matches!(kind, ReturnKw | BreakKw | ContinueKw)
}

fn can_begin(kind: SyntaxKind) -> bool {
    let is_keyword = matches!(
        kind,
        FnKw | LetKw
            | MutKw
            | IfKw
            | WhileKw
            | ForKw
            | ReturnKw
            | BreakKw
            | ContinueKw
            | MatchKw
            | StructKw
            | EnumKw
            | ExternKw
    );
    is_keyword
        || kind.is_name()
        || kind.is_literal()
        || matches!(kind, Underscore | LParen | LBracket | LBrace | Minus | Bang)
}
