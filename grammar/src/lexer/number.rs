//! The pieces from which each language makes its numbers.

use crate::kind::SyntaxKind::{self, IntNumber, RealNumber};

/// Reads a number piece by piece. Each language says which pieces it has.
pub(crate) struct Number<'a> {
    text: &'a [u8],
    length: usize,
    kind: SyntaxKind,
}

pub(crate) fn is_word_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

impl Number<'_> {
    pub fn digits(text: &[u8]) -> Number<'_> {
        Number { text, length: 0, kind: IntNumber }.take_while(u8::is_ascii_digit)
    }

    /// A dot and its digits, if the byte after the dot passes `may_follow`.
    pub fn fraction(self, may_follow: impl Fn(Option<&u8>) -> bool) -> Self {
        match &self.text[self.length..] {
            [b'.', rest @ ..] if may_follow(rest.first()) => self.real_part(1),
            _ => self,
        }
    }

    pub fn exponent(self) -> Self {
        match self.text[self.length..] {
            [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => self.real_part(2),
            _ => self,
        }
    }

    /// Whatever letters and digits touch the number, be they a suffix or a mistake.
    pub fn suffix(self) -> Self {
        self.take_while(is_word_byte)
    }

    pub fn end(self) -> (SyntaxKind, usize) {
        (self.kind, self.length)
    }

    fn real_part(self, lead: usize) -> Self {
        Number { length: self.length + lead, kind: RealNumber, ..self }.take_while(u8::is_ascii_digit)
    }

    fn take_while(self, belongs: impl Fn(&u8) -> bool) -> Self {
        Number {
            length: self.length + self.text[self.length..].iter().take_while(|byte| belongs(byte)).count(),
            ..self
        }
    }
}
