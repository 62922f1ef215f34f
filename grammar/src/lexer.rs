//! The lexer that every language configures. Every byte lands in a token; what fits nowhere is a
//! `BadChar`.
//!
//! A literal is cut generously (`12abc`, or a string with no closing quote) and judged when its
//! value is read, which gives one precise message where the parser would give a vague one.

use logos::{Lexer, Logos};

use crate::SyntaxKind::{self, *};
use crate::lookalikes::plain_form;
use crate::{Span, Token};

/// What sets one language's tokens apart.
pub(crate) struct Lexicon {
    /// Tells keywords from names.
    pub word: fn(&str) -> SyntaxKind,
    /// The kind and length of the number at the start of the text.
    pub number: fn(&[u8]) -> (SyntaxKind, usize),
    /// The operators of several characters that the language has. Others fall apart: `a--b`.
    pub long_operators: &'static [SyntaxKind],
    /// Whether a number may begin at its point: `.5`.
    pub has_bare_fractions: bool,
    pub has_block_comments: bool,
    pub has_unicode_names: bool,
    pub string_style: StringStyle,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum StringStyle {
    /// On one line, with escapes.
    Escaped,
    /// Also between backquotes, where it is raw and may span lines.
    EscapedOrBackquoted,
    /// With no escapes, and on as many lines as it likes.
    Raw,
}

#[derive(Logos)]
#[logos(extras = Option<&'static Lexicon>)]
enum Raw {
    #[regex(r"[ \t\r\n\x0C]+", |_| Whitespace)]
    #[regex(r"//[^\r\n]*", |_| Comment, allow_greedy = true)]
    #[token("/*", block_comment)]
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*", word)]
    #[regex(r"[^\x00-\x7F]", word)]
    #[regex("[0-9]", number)]
    #[token(".", dot)]
    #[token("\"", string)]
    #[token("'", |lexer| quoted(lexer, b'\'', Char))]
    #[token("`", backquoted)]
    #[regex(r"[-+*/%!&|<>=:;,(){}\[\]]", |lexer| punctuation(lexer.slice()))]
    Token(SyntaxKind),

    #[regex(r"[-+*/%!<>=:]=|::|\.\.|->|=>|<<|>>|&&|\|\||\+\+|--", |lexer| punctuation(lexer.slice()))]
    #[regex(r"\.\.\.|&\^=?|(<<|>>|[&|^])=|\^", |lexer| punctuation(lexer.slice()))]
    #[regex("<-|~", |_| Reserved)]
    LongOperator(SyntaxKind),
}

pub(crate) fn lex(lexicon: &'static Lexicon, text: &str) -> Vec<Token> {
    let mut tokens = Vec::with_capacity(text.len() / 2);
    for_each_token(lexicon, text, |token| tokens.push(token));
    tokens
}

pub(crate) fn for_each_token(lexicon: &'static Lexicon, text: &str, mut visit: impl FnMut(Token)) {
    for (raw, range) in Raw::lexer_with_extras(text, Some(lexicon)).spanned() {
        match raw.unwrap_or(Raw::Token(BadChar)) {
            Raw::LongOperator(kind) if !lexicon.long_operators.contains(&kind) => {
                range.for_each(|at| {
                    let kind = Some(punctuation(&text[at..=at])).filter(|&kind| kind != Caret);
                    visit(Token { kind: kind.unwrap_or(BadChar), span: Span::from(at..at + 1) })
                });
            }
            Raw::Token(kind) | Raw::LongOperator(kind) => visit(Token { kind, span: range.into() }),
        }
    }
}

fn punctuation(text: &str) -> SyntaxKind {
    match text {
        "(" => LParen,
        ")" => RParen,
        "[" => LBracket,
        "]" => RBracket,
        "{" => LBrace,
        "}" => RBrace,
        "," => Comma,
        ";" => Semicolon,
        ":" => Colon,
        "::" => ColonColon,
        ":=" => ColonEq,
        "." => Dot,
        ".." => DotDot,
        "->" => Arrow,
        "=>" => FatArrow,
        "+" => Plus,
        "-" => Minus,
        "*" => Star,
        "/" => Slash,
        "%" => Percent,
        "!" => Bang,
        "&" => Amp,
        "|" => Pipe,
        "<<" => Shl,
        ">>" => Shr,
        "&&" => AmpAmp,
        "||" => PipePipe,
        "==" => EqEq,
        "!=" => BangEq,
        "<" => Lt,
        "<=" => LtEq,
        ">" => Gt,
        ">=" => GtEq,
        "=" => Eq,
        "+=" => PlusEq,
        "-=" => MinusEq,
        "*=" => StarEq,
        "/=" => SlashEq,
        "%=" => PercentEq,
        "++" => PlusPlus,
        "--" => MinusMinus,
        "..." => Ellipsis,
        "^" => Caret,
        "&^" => AmpCaret,
        "&=" => AmpEq,
        "|=" => PipeEq,
        "^=" => CaretEq,
        "&^=" => AmpCaretEq,
        "<<=" => ShlEq,
        ">>=" => ShrEq,
        _ => BadChar,
    }
}

fn word(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    let Some(lexicon) = lexer.extras else { return BadChar };
    let is_letter = |c: char| {
        c == '_' || if lexicon.has_unicode_names { c.is_alphabetic() } else { c.is_ascii_alphabetic() }
    };
    if !lexer.slice().starts_with(is_letter) {
        return lookalike(lexer);
    }
    if lexicon.has_unicode_names {
        let rest = lexer.remainder();
        lexer.bump(rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len()));
    }
    (lexicon.word)(lexer.slice())
}

fn lookalike(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    match lexer.slice().chars().next().and_then(plain_form) {
        Some(quote @ ('"' | '\'')) => {
            let line = lexer.remainder().split(['\n', '\r']).next().unwrap_or_default();
            let closer =
                line.char_indices().find(|&(_, each)| each == quote || plain_form(each) == Some(quote));
            lexer.bump(closer.map_or(0, |(at, closer)| at + closer.len_utf8()));
            if quote == '"' { String } else { Char }
        }
        plain => plain.map_or(BadChar, |plain| punctuation(plain.encode_utf8(&mut [0; 4]))),
    }
}

fn number(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    let text = &lexer.source().as_bytes()[lexer.span().start..];
    let (kind, length) = lexer.extras.map_or((BadChar, 1), |lexicon| (lexicon.number)(text));
    lexer.bump(length - 1);
    kind
}

fn dot(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    let is_number = lexer.remainder().starts_with(|next: char| next.is_ascii_digit());
    if is_number && lexer.extras.is_some_and(|lexicon| lexicon.has_bare_fractions) {
        number(lexer)
    } else {
        Dot
    }
}

/// A comment that is never closed leaves its `/*` as a bad token.
fn block_comment(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    let end =
        lexer.extras.filter(|lexicon| lexicon.has_block_comments).and_then(|_| lexer.remainder().find("*/"));
    end.inspect(|end| lexer.bump(end + 2)).map_or(BadChar, |_| Comment)
}

/// A raw string that is never closed leaves its quote as a bad token.
fn string(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    if lexer.extras.is_some_and(|lexicon| lexicon.string_style != StringStyle::Raw) {
        return quoted(lexer, b'"', String);
    }
    lexer.remainder().find('"').inspect(|end| lexer.bump(end + 1)).map_or(BadChar, |_| String)
}

fn backquoted(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    let is_string = |lexicon: &&Lexicon| lexicon.string_style == StringStyle::EscapedOrBackquoted;
    let end = lexer.extras.filter(is_string).and_then(|_| lexer.remainder().find('`'));
    end.inspect(|end| lexer.bump(end + 1)).map_or(BadChar, |_| String)
}

/// Reads on to the closing quote, or to the end of the line if there is none.
fn quoted(lexer: &mut Lexer<Raw>, quote: u8, kind: SyntaxKind) -> SyntaxKind {
    let mut length = 0;
    let mut escaped = false;
    for byte in lexer.remainder().bytes().take_while(|byte| !matches!(byte, b'\n' | b'\r')) {
        length += 1;
        if byte == quote && !escaped {
            break;
        }
        escaped = byte == b'\\' && !escaped;
    }
    lexer.bump(length);
    kind
}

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
