//! A file as patterns see it: tokens with no trivia, whose brackets are paired. It need not parse.

use front_grammar::{Span, SyntaxKind, Token, tokenize};

use crate::db::language::Language;

const LINE_ENDS: [char; 2] = ['\n', '\r'];

pub(super) struct Source<'a> {
    pub text: &'a str,
    pub language: &'a Language,
    tokens: Vec<Token>,
    /// For each opening bracket, the index of the one that closes it.
    closers: Vec<Option<usize>>,
    /// For each token, the innermost bracket that is open before it.
    openers: Vec<Option<usize>>,
}

impl<'a> Source<'a> {
    pub fn new(language: &'a Language, text: &'a str) -> Source<'a> {
        let tokens = significant_tokens(language, text);
        let (mut closers, mut openers) = (vec![None; tokens.len()], Vec::new());
        let mut open: Vec<usize> = Vec::new();
        for (index, token) in tokens.iter().enumerate() {
            openers.push(open.last().copied());
            if token.kind.closer().is_some() {
                open.push(index);
            } else if let Some(opener) =
                open.pop_if(|opener| tokens[*opener].kind.closer() == Some(token.kind))
            {
                closers[opener] = Some(index);
            }
        }
        Source { text, language, tokens, closers, openers }
    }

    /// The first token that ends after `offset`.
    pub fn index_at(&self, offset: u32) -> usize {
        self.tokens.partition_point(|token| token.span.end <= offset)
    }

    pub fn kind(&self, at: usize) -> Option<SyntaxKind> {
        Some(self.tokens.get(at)?.kind)
    }

    /// The text of a token, which is empty past the last.
    pub fn word(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", |token| token.text(self.text))
    }

    pub fn start_of(&self, at: usize) -> u32 {
        self.tokens.get(at).map_or(self.text.len() as u32, |token| token.span.start)
    }

    /// The span of the tokens from `start` up to `end`. With none, it is just after the token before.
    pub fn span(&self, start: usize, end: usize) -> Span {
        let last = end.checked_sub(1).map_or(0, |last| self.tokens[last].span.end);
        if start == end { Span::empty(last) } else { Span::new(self.start_of(start), last) }
    }

    /// The end of the file counts as the start of a line.
    pub fn starts_line(&self, at: usize) -> bool {
        at == 0 || at >= self.tokens.len() || self.gap_before(at).contains(LINE_ENDS)
    }

    pub fn touches_previous(&self, at: usize) -> bool {
        at > 0 && at < self.tokens.len() && self.gap_before(at).is_empty()
    }

    fn gap_before(&self, at: usize) -> &str {
        &self.text[self.tokens[at - 1].span.end as usize..self.tokens[at].span.start as usize]
    }

    pub fn opener_around(&self, at: usize) -> Option<usize> {
        *self.openers.get(at)?
    }

    /// The index after one token, or after a pair of brackets with all that they hold.
    pub fn after_tree(&self, at: usize) -> Option<usize> {
        match self.kind(at)? {
            kind if kind.is_closer() => None,
            kind if kind.closer().is_some() => Some(self.closers[at]? + 1),
            _ => Some(at + 1),
        }
    }

    /// The index after the tokens that spell `word`. To a lexer that has no `++`, that is two.
    pub fn after_word(&self, at: usize, word: &str) -> Option<usize> {
        let start = self.tokens.get(at)?.span.start;
        if !self.text[start as usize..].starts_with(word) {
            return None;
        }
        let end = start + word.len() as u32;
        let last = self.index_at(end - 1);
        // A word that ends in a quote may end inside a string.
        let is_whole = self.tokens.get(last)?.span.end == end || word.ends_with('"');
        if is_whole { Some(last + 1) } else { None }
    }

    /// The index of the first token of the next line.
    pub fn after_line(&self, at: usize) -> usize {
        let mut end = at;
        while !self.starts_line(end) {
            end += 1;
        }
        end
    }

    pub fn first_line_of(&self, span: Span) -> Span {
        match self.text[span.range()].find(LINE_ENDS) {
            Some(length) => Span::new(span.start, span.start + length as u32),
            None => span,
        }
    }

    /// What stands before `span` on its first line, and after it on its last.
    pub fn line_around(&self, span: Span) -> (&'a str, &'a str) {
        let (before, after) = (&self.text[..span.start as usize], &self.text[span.end as usize..]);
        let before = before.rsplit_once(LINE_ENDS).map_or(before, |(_, last)| last);
        (before, after.split_once(LINE_ENDS).map_or(after, |(first, _)| first))
    }

    /// The line of `span` as it would be with `replacement` and with no comment, if that is short enough to show.
    pub fn line_with(&self, span: Span, replacement: &str) -> Option<String> {
        const LONGEST_LINE: usize = 80;
        let (before, after) = self.line_around(span);
        let comment = after
            .find(" //")
            .filter(|&at| after[..at].matches('"').count() % 2 == 0 && !after[at..].contains('"'));
        let line = [before, replacement, &after[..comment.unwrap_or(after.len())]].concat();
        let line = line.trim();
        let can_show =
            line.chars().count() <= LONGEST_LINE && !line.contains(|c: char| c.is_control() || c == '`');
        if can_show { Some(line.to_owned()) } else { None }
    }

    /// The lines of `span`, with those that are indented under the first, and any `else` or the like that goes on
    /// from them. Brackets cannot say how far foreign code goes, since it may have none.
    pub fn construct_around(&self, span: Span) -> Span {
        const CONTINUATIONS: [&str; 9] =
            ["{", "}", "else", "elif", "catch", "except", "case", "default", "end"];
        let mut first = self.index_at(span.start);
        while !self.starts_line(first) {
            first -= 1;
        }
        let indent = self.indent(first);
        let mut end = self.after_line(self.index_at(span.end).max(first + 1).min(self.tokens.len()));
        while end < self.tokens.len() {
            let goes_on = self.indent(end) == indent && CONTINUATIONS.contains(&self.word(end));
            if self.indent(end) <= indent && !goes_on {
                break;
            }
            end = self.after_line(end + 1);
        }
        self.span(first, end)
    }

    pub fn indent(&self, at: usize) -> usize {
        let before = &self.text[..self.start_of(at) as usize];
        before.len() - before.trim_end_matches([' ', '\t']).len()
    }
}

fn significant_tokens(language: &Language, text: &str) -> Vec<Token> {
    let mut tokens = Vec::new();
    for token in tokenize(language.grammar, text) {
        let Span { start, end } = token.span;
        if token.kind == SyntaxKind::RealNumber && text[end as usize - 1..].starts_with("..") {
            // A lexer that knows no ranges reads `0..n` as `0.` and `.n`.
            tokens.push(Token { kind: SyntaxKind::IntNumber, span: Span::new(start, end - 1) });
            tokens.push(Token { kind: SyntaxKind::Dot, span: Span::new(end - 1, end) });
        } else if !token.kind.is_trivia() && token.kind != SyntaxKind::VirtualSemicolon {
            tokens.push(token);
        }
    }
    tokens
}
