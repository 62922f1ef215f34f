//! Cuts a file into its top-level items, so that each is parsed, cached and repaired alone.
//!
//! Every token other than trivia lands in exactly one item, and no item begins or ends in trivia:
//! a comment between two items changes the text of neither.

use crate::kind::SyntaxKind;
use crate::languages::Language;
use crate::languages::table::{Boundary, Grammar};
use crate::lexer::{Extent, LINE_ENDS, for_each_token};
use crate::token::{Span, Token};

/// The spans of the items of `text`, in order.
///
/// An item begins outside all braces, where the language says. After a `{` that is never closed, only a
/// keyword in the first column begins one, so a missing `}` costs no later function.
pub fn split_items(language: Language, text: &str) -> Vec<Span> {
    let grammar = language.grammar();
    let Outline { tokens, open, stray } = Outline::of(grammar, text);
    let mut unclosed = open.into_iter().map(|index| tokens[index].span).peekable();
    let mut items = Vec::new();
    let mut current: Option<OpenItem> = None;
    for &token in &tokens {
        let ended = current.take_if(|item| {
            // Before a `}` that closes nothing, a `{` is missing, and what is indented is no new item.
            let may_be_inside = || {
                stray.is_some_and(|stray| token.span <= stray)
                    && (token.kind == SyntaxKind::RBrace || !starts_line(token, text))
            };
            !item.is_in_braces && item.ends_before(token, text, grammar) && !may_be_inside()
        });
        items.extend(ended.map(OpenItem::span));
        let item = current.get_or_insert(OpenItem {
            first: token,
            last: token,
            is_in_braces: false,
            unbalanced: false,
            parentheses: 0,
        });
        item.last = token;
        item.parentheses +=
            i32::from(token.kind == SyntaxKind::LParen) - i32::from(token.kind == SyntaxKind::RParen);
        match token.kind {
            SyntaxKind::LBrace if unclosed.next_if_eq(&token.span).is_some() => item.unbalanced = true,
            kind => item.is_in_braces = kind == SyntaxKind::LBrace,
        }
    }
    items.extend(current.map(OpenItem::span));
    items
}

#[derive(Clone, Copy)]
struct OpenItem {
    first: Token,
    last: Token,
    /// Whether the last token is a `{` that gets closed. In the outline, its `}` comes next.
    is_in_braces: bool,
    unbalanced: bool,
    /// How many are open.
    parentheses: i32,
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
            is_in_parentheses: self.parentheses > 0,
        })
    }
}

fn starts_line(token: Token, text: &str) -> bool {
    text[..token.span.range().start].ends_with(LINE_ENDS)
}

/// A file with all that is between paired braces left out, which is nearly all of it.
#[derive(Default)]
struct Outline {
    tokens: Vec<Token>,
    /// Where in `tokens` each `{` is that is never closed.
    open: Vec<usize>,
    /// The last `}` that closes nothing.
    stray: Option<Span>,
}

impl Outline {
    fn of(grammar: &'static Grammar, text: &str) -> Outline {
        let mut outline = Outline::default();
        for_each_token(&grammar.lexicon, text, Extent::File, |token| {
            match token.kind {
                kind if kind.is_trivia() => return,
                SyntaxKind::LBrace => outline.open.push(outline.tokens.len()),
                SyntaxKind::RBrace => match outline.open.pop() {
                    Some(opener) => outline.tokens.truncate(opener + 1),
                    None => outline.stray = Some(token.span),
                },
                _ => {}
            }
            outline.tokens.push(token);
        });
        outline
    }
}
