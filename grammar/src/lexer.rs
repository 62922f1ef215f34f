//! The lexer that every language configures. Every byte lands in a token; what fits nowhere is a
//! `BadChar`.
//!
//! A literal is cut generously (`12abc`, or a string with no closing quote) and judged later, which
//! gives one precise message where the parser would give a vague one.

mod number;

use logos::{Lexer, Logos};

pub(crate) use number::{Number, is_word_byte};

use crate::kind::SyntaxKind::{self, *};
use crate::lookalikes::plain_form;
use crate::token::{Span, Token};

pub(crate) const LINE_ENDS: [char; 2] = ['\n', '\r'];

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

struct State {
    lexicon: &'static Lexicon,
    /// Whether a raw string further on has no closing quote, once that has been looked into.
    has_odd_quote: Option<bool>,
}

#[derive(Logos)]
#[logos(extras = State)]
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
    #[regex("<-|~", |lexer| punctuation(lexer.slice()))]
    LongOperator(SyntaxKind),
}

/// How much of a file a text is. Only a whole one may begin with a `#!` line, which is then a comment.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    File,
    Item,
}

pub(crate) fn lex(lexicon: &'static Lexicon, text: &str, extent: Extent) -> Vec<Token> {
    let mut tokens = Vec::with_capacity(text.len() / 2);
    for_each_token(lexicon, text, extent, |token| tokens.push(token));
    tokens
}

pub(crate) fn for_each_token(
    lexicon: &'static Lexicon,
    text: &str,
    extent: Extent,
    mut visit: impl FnMut(Token),
) {
    let mut lexer = Raw::lexer_with_extras(text, State { lexicon, has_odd_quote: None });
    if extent == Extent::File && text.starts_with("#!") {
        let length = first_line(text).len();
        visit(Token { kind: Comment, span: Span::from(0..length) });
        lexer.bump(length);
    }
    for (raw, range) in lexer.spanned() {
        match raw.unwrap_or(Raw::Token(BadChar)) {
            Raw::LongOperator(kind) if !lexicon.long_operators.contains(&kind) => {
                for at in range {
                    // `^` and `~` count as long operators, so a language that lacks those lacks them too.
                    let kind = match punctuation(&text[at..=at]) {
                        Caret | Tilde => BadChar,
                        kind => kind,
                    };
                    visit(Token { kind, span: Span::from(at..at + 1) });
                }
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
        "<-" => LeftArrow,
        "~" => Tilde,
        _ => BadChar,
    }
}

fn word(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    let lexicon = lexer.extras.lexicon;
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
            let line = first_line(lexer.remainder());
            let closer =
                line.char_indices().find(|&(_, each)| each == quote || plain_form(each) == Some(quote));
            lexer.bump(closer.map_or(0, |(at, closer)| at + closer.len_utf8()));
            if quote == '"' { String } else { Char }
        }
        plain => plain.map_or(BadChar, |plain| punctuation(plain.encode_utf8(&mut [0; 4]))),
    }
}

fn first_line(text: &str) -> &str {
    &text[..text.find(LINE_ENDS).unwrap_or(text.len())]
}

fn number(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    let text = &lexer.source().as_bytes()[lexer.span().start..];
    let (kind, length) = (lexer.extras.lexicon.number)(text);
    lexer.bump(length - 1);
    kind
}

fn dot(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    let is_number = lexer.remainder().starts_with(|next: char| next.is_ascii_digit());
    if is_number && lexer.extras.lexicon.has_bare_fractions { number(lexer) } else { Dot }
}

/// A comment that is never closed is one bad token, up to the end of the text.
fn block_comment(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    if !lexer.extras.lexicon.has_block_comments {
        return BadChar;
    }
    let end = lexer.remainder().find("*/");
    lexer.bump(end.map_or(lexer.remainder().len(), |end| end + 2));
    if end.is_some() { Comment } else { BadChar }
}

fn string(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    match lexer.extras.lexicon.string_style {
        StringStyle::Raw => raw_string(lexer, '"'),
        StringStyle::Escaped | StringStyle::EscapedOrBackquoted => quoted(lexer, b'"', String),
    }
}

fn backquoted(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    match lexer.extras.lexicon.string_style {
        StringStyle::EscapedOrBackquoted => raw_string(lexer, '`'),
        StringStyle::Escaped | StringStyle::Raw => BadChar,
    }
}

/// A string that may span lines. With no quote after it, it is one bad token up to the end of the text.
///
/// One that lacks its closing quote would take the opening quote of the next string, and the fault would show
/// only at the last string of the file. So where that seems to have happened, it ends with its line. No text
/// that is a program can be cut in that way.
fn raw_string(lexer: &mut Lexer<Raw>, quote: char) -> SyntaxKind {
    let Some((inside, after)) = lexer.remainder().split_once(quote) else {
        lexer.bump(lexer.remainder().len());
        return BadChar;
    };
    if let Some(line_end) = inside.find(LINE_ENDS)
        && (!may_follow_string(after)
            || (looks_like_opener(inside, after, quote) && has_odd_quote(lexer, after, quote)))
    {
        lexer.extras.has_odd_quote = Some(false);
        lexer.bump(line_end);
    } else {
        lexer.bump(inside.len() + 1);
    }
    String
}

fn may_follow_string(after: &str) -> bool {
    let after = after.trim_start_matches([' ', '\t', '\x0C']);
    let word = after.split(|c: char| !c.is_ascii_alphanumeric()).next().unwrap_or_default();
    let is_fit = |next: char| ";:,.()[]{}+-*/%<>=!&|^\n\r".contains(next) || plain_form(next).is_some();
    matches!(word, "and" | "or") || after.chars().next().is_none_or(is_fit)
}

/// Whether the quote between two texts has a partner later on its line, or stands where a value begins.
fn looks_like_opener(before: &str, after: &str, quote: char) -> bool {
    let rest_of_line = first_line(after);
    let before = before.trim_end_matches(' ');
    rest_of_line.matches(quote).count() % 2 == 1
        || ["=", "(", ",", "+", "print", "return"].iter().any(|end| before.ends_with(end))
}

/// Whether `text`, cut with no such guess, has a string that is never closed. It is asked once for a file.
fn has_odd_quote(lexer: &mut Lexer<Raw>, text: &str, quote: char) -> bool {
    let state = State { lexicon: lexer.extras.lexicon, has_odd_quote: Some(false) };
    *lexer.extras.has_odd_quote.get_or_insert_with(|| {
        Raw::lexer_with_extras(text, state)
            .spanned()
            .any(|(_, range)| text[range].strip_prefix(quote).is_some_and(|rest| !rest.ends_with(quote)))
    })
}

/// Reads on to the closing quote, or to the end of the line if there is none.
fn quoted(lexer: &mut Lexer<Raw>, quote: u8, kind: SyntaxKind) -> SyntaxKind {
    let rest = lexer.remainder();
    lexer.bump(closed_length(rest, quote).or_else(|| rest.find(LINE_ENDS)).unwrap_or(rest.len()));
    kind
}

/// How much of the text after an opening quote belongs to the literal, if that is closed on its line.
pub(crate) fn closed_length(text: &str, quote: u8) -> Option<usize> {
    let mut escaped = false;
    for (index, byte) in text.bytes().take_while(|byte| !matches!(byte, b'\n' | b'\r')).enumerate() {
        if byte == quote && !escaped {
            return Some(index + 1);
        }
        escaped = byte == b'\\' && !escaped;
    }
    None
}
