//! Tokens, and the byte ranges by which every phase points into text.

use std::fmt;
use std::ops::Range;

use crate::kind::SyntaxKind;

/// A range of bytes. Inside an item it counts from the start of that item.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: u32, end: u32) -> Span {
        Span { start, end }
    }

    pub fn empty(at: u32) -> Span {
        Span::new(at, at)
    }

    pub fn shifted(self, offset: u32) -> Span {
        Span::new(self.start + offset, self.end + offset)
    }

    /// Of a block, its closing brace.
    pub fn last_byte(self) -> Span {
        Span::new(self.end.saturating_sub(1).max(self.start), self.end)
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Span {
        Span::new(range.start as u32, range.end as u32)
    }
}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}..{}", self.start, self.end)
    }
}

/// A token. One that the lexer inserted has an empty span.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    pub kind: SyntaxKind,
    pub span: Span,
}

impl Token {
    pub(crate) fn inserted(kind: SyntaxKind, at: u32) -> Token {
        Token { kind, span: Span::empty(at) }
    }

    pub fn text(self, source: &str) -> &str {
        &source[self.span.range()]
    }
}
