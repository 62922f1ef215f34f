//! Cuts a file into its top-level items, so that each is parsed, cached and repaired alone.
//!
//! Every token other than trivia lands in exactly one item, and no item begins or ends in trivia:
//! a comment between two items changes the text of neither.

use crate::languages::{Boundary, Grammar};
use crate::lexer::lex;
use crate::{Language, Span, SyntaxKind, Token};

const LINE_ENDS: [char; 2] = ['\n', '\r'];

/// The spans of the items of `text`, in order.
///
/// An item begins outside all braces, where the language says. After a `{` that is never closed, only a
/// keyword in the first column begins one, so a missing `}` costs no later function.
pub fn split_items(language: Language, text: &str) -> Vec<Span> {
    let grammar = language.grammar();
    let tokens = lex(&grammar.lexicon, text);
    let (unclosed, stray) = unpaired_braces(&tokens);
    let mut unclosed = unclosed.into_iter().peekable();
    let mut items = Vec::new();
    let mut current: Option<OpenItem> = None;
    for &token in tokens.iter().filter(|token| !token.kind.is_trivia()) {
        let ended = current.take_if(|item| {
            // Before a `}` that closes nothing, a `{` is missing, and what is indented is no new item.
            let may_be_inside = || {
                stray.is_some_and(|stray| token.span <= stray)
                    && (token.kind == SyntaxKind::RBrace || !starts_line(token, text))
            };
            item.depth == 0 && item.ends_before(token, text, grammar) && !may_be_inside()
        });
        items.extend(ended.map(OpenItem::span));
        let item = current.get_or_insert(OpenItem { first: token, last: token, depth: 0, unbalanced: false });
        item.last = token;
        match token.kind {
            SyntaxKind::LBrace if unclosed.next_if_eq(&token.span).is_some() => item.unbalanced = true,
            SyntaxKind::LBrace => item.depth += 1,
            SyntaxKind::RBrace => item.depth = item.depth.saturating_sub(1),
            _ => {}
        }
    }
    items.extend(current.map(OpenItem::span));
    items
}

#[derive(Clone, Copy)]
struct OpenItem {
    first: Token,
    last: Token,
    /// How many braces are open, of those that do get closed.
    depth: u32,
    unbalanced: bool,
}

impl OpenItem {
    fn span(self) -> Span {
        Span::new(self.first.span.start, self.last.span.end)
    }

    fn ends_before(self, next: Token, text: &str, grammar: &Grammar) -> bool {
        let gap = &text[Span::new(self.last.span.end, next.span.start).range()];
        let is_before_keyword = grammar.item_keywords.contains(&next.kind);
        if self.unbalanced {
            return is_before_keyword && starts_line(next, text);
        }
        let (first, last) = (self.first.kind, self.last.kind);
        (grammar.begins_item)(Boundary {
            first,
            last,
            next: next.kind,
            is_before_keyword,
            breaks_line: gap.contains(LINE_ENDS),
        })
    }
}

fn starts_line(token: Token, text: &str) -> bool {
    text[..token.span.range().start].ends_with(LINE_ENDS)
}

/// Every `{` that is never closed, and the last `}` that closes nothing.
fn unpaired_braces(tokens: &[Token]) -> (Vec<Span>, Option<Span>) {
    let (mut open, mut stray) = (Vec::new(), None);
    for token in tokens {
        match token.kind {
            SyntaxKind::LBrace => open.push(token.span),
            SyntaxKind::RBrace if open.pop().is_none() => stray = Some(token.span),
            _ => {}
        }
    }
    (open, stray)
}
