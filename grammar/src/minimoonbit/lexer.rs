//! MiniMoonBit's tokens. Every byte lands in a token; what fits nowhere is a `BadChar`.
//!
//! A literal is cut generously (`12abc`, or a string with no closing quote) and judged when its
//! value is read, which gives one precise message where the parser would give a vague one.

use logos::{Lexer, Logos};

use crate::SyntaxKind::{self, *};
use crate::Token;

#[derive(Logos)]
enum Raw {
    #[regex(r"[ \t\r\n\x0C]+", |_| Whitespace)]
    #[regex(r"//[^\r\n]*", |_| Comment, allow_greedy = true)]
    #[regex("[a-z_][a-zA-Z0-9_]*", |lexer| word(lexer.slice()))]
    #[regex("[A-Z][a-zA-Z0-9_]*", |_| UpperIdent)]
    #[regex("[0-9]+", number)]
    #[token("\"", |lexer| quoted(lexer, b'"', String))]
    #[token("'", |lexer| quoted(lexer, b'\'', Char))]
    #[token("(", |_| LParen)]
    #[token(")", |_| RParen)]
    #[token("[", |_| LBracket)]
    #[token("]", |_| RBracket)]
    #[token("{", |_| LBrace)]
    #[token("}", |_| RBrace)]
    #[token(",", |_| Comma)]
    #[token(";", |_| Semicolon)]
    #[token(":", |_| Colon)]
    #[token("::", |_| ColonColon)]
    #[token(".", |_| Dot)]
    #[token("->", |_| Arrow)]
    #[token("=>", |_| FatArrow)]
    #[token("+", |_| Plus)]
    #[token("-", |_| Minus)]
    #[token("*", |_| Star)]
    #[token("/", |_| Slash)]
    #[token("%", |_| Percent)]
    #[token("!", |_| Bang)]
    #[token("&", |_| Amp)]
    #[token("|", |_| Pipe)]
    #[token("<<", |_| Shl)]
    #[token(">>", |_| Shr)]
    #[token("&&", |_| AmpAmp)]
    #[token("||", |_| PipePipe)]
    #[token("==", |_| EqEq)]
    #[token("!=", |_| BangEq)]
    #[token("<", |_| Lt)]
    #[token("<=", |_| LtEq)]
    #[token(">", |_| Gt)]
    #[token(">=", |_| GtEq)]
    #[token("=", |_| Eq)]
    #[token("+=", |_| PlusEq)]
    #[token("-=", |_| MinusEq)]
    #[token("*=", |_| StarEq)]
    #[token("/=", |_| SlashEq)]
    #[token("%=", |_| PercentEq)]
    Token(SyntaxKind),
}

pub(super) fn lex(text: &str) -> Vec<Token> {
    let mut tokens = Vec::with_capacity(text.len() / 2);
    tokens.extend(Raw::lexer(text).spanned().map(|(raw, range)| Token {
        kind: raw.map_or(BadChar, |Raw::Token(kind)| kind),
        span: range.into(),
    }));
    tokens
}

fn word(text: &str) -> SyntaxKind {
    match text {
        "_" => Underscore,
        "break" => BreakKw,
        "continue" => ContinueKw,
        "else" => ElseKw,
        "enum" => EnumKw,
        "extern" => ExternKw,
        "false" => FalseKw,
        "fn" => FnKw,
        "for" => ForKw,
        "if" => IfKw,
        "let" => LetKw,
        "match" => MatchKw,
        "mut" => MutKw,
        "return" => ReturnKw,
        "struct" => StructKw,
        "true" => TrueKw,
        "while" => WhileKw,
        _ => Ident,
    }
}

/// Reads on from a number's first digits: a fraction, an exponent, then any suffix.
fn number(lexer: &mut Lexer<Raw>) -> SyntaxKind {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_';
    let starts_name = |byte: &u8| is_word(byte) && !byte.is_ascii_digit();
    let mut kind = IntNumber;
    // In `1.to_double()` the dot calls a method.
    if matches!(lexer.remainder().as_bytes(), [b'.', rest @ ..] if !rest.first().is_some_and(starts_name)) {
        kind = RealNumber;
        lexer.bump(1);
        bump_while(lexer, u8::is_ascii_digit);
    }
    if let [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] =
        lexer.remainder().as_bytes()
    {
        kind = RealNumber;
        lexer.bump(2);
    }
    bump_while(lexer, is_word);
    kind
}

fn bump_while(lexer: &mut Lexer<Raw>, belongs: impl Fn(&u8) -> bool) {
    lexer.bump(lexer.remainder().bytes().take_while(belongs).count());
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
