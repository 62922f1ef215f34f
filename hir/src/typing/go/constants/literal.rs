//! The values of Go's literals.

use front_grammar::SyntaxKind;
use front_syntax::Leaf;
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::Untyped;
use crate::typing::go::constants::Constant;
use crate::typing::go::constants::real::Real;

/// Reading a number takes quadratic time. Go's compiler has the same limit.
const LONGEST_NUMBER: usize = 10_000;

const BITS_IN_HEX_DIGIT: i64 = 4;

/// The value of a literal, and its kind.
pub(crate) fn literal_value(token: Leaf<'_>) -> Result<(Constant, Untyped), Problem> {
    let text = token.text;
    let (value, kind) = match token.kind {
        SyntaxKind::String => (Constant::String(string_value(text)?.into()), Untyped::String),
        SyntaxKind::Char => (Constant::integer(rune_value(text)?), Untyped::Rune),
        _ if text.len() > LONGEST_NUMBER => return Err(Fault::NumberTooLong(LONGEST_NUMBER).into()),
        _ if text.ends_with('i') => {
            (imaginary_value(token).ok_or(Problem::MalformedNumber)?, Untyped::Complex)
        }
        SyntaxKind::IntNumber => (integer_value(text).ok_or(Problem::MalformedNumber)?, Untyped::Integer),
        _ => (real_value(text).ok_or(Problem::MalformedNumber)?, Untyped::Real),
    };
    match value.exceeded_limit() {
        Some(problem) => Err(problem),
        None => Ok((value, kind)),
    }
}

// ---- Numbers ----

/// The radix that a prefix such as `0x` gives, and the rest of the text.
fn split_prefix(text: &str) -> Option<(u32, &str)> {
    let (prefix, digits) = text.split_at_checked("0x".len())?;
    match prefix {
        "0x" | "0X" => Some((16, digits)),
        "0o" | "0O" => Some((8, digits)),
        "0b" | "0B" => Some((2, digits)),
        _ => None,
    }
}

/// The digits alone. An underscore must have a digit after it, and a digit or the prefix before it.
fn without_underscores(digits: &str, radix: u32, has_prefix: bool) -> Option<String> {
    // A `9` in an octal number is refused later, as a digit.
    let is_digit = |c: char| c.is_digit(radix.max(10));
    for (at, _) in digits.match_indices('_') {
        let follows_digit = if at == 0 { has_prefix } else { digits[..at].ends_with(is_digit) };
        if !follows_digit || !digits[at + 1..].starts_with(is_digit) {
            return None;
        }
    }
    Some(digits.replace('_', ""))
}

fn integer_value(text: &str) -> Option<Constant> {
    let (radix, digits, has_prefix) = match split_prefix(text) {
        Some((radix, digits)) => (radix, digits, true),
        None if text.starts_with('0') => (8, text, false),
        None => (10, text, false),
    };
    if let Ok(small) = u64::from_str_radix(digits, radix) {
        return Some(Constant::integer(small));
    }
    let digits = without_underscores(digits, radix, has_prefix)?;
    BigInt::parse_bytes(digits.as_bytes(), radix).map(Constant::Integer)
}

/// A whole number that starts with `0` is decimal here, and not octal.
fn imaginary_value(token: Leaf<'_>) -> Option<Constant> {
    let digits = token.text.strip_suffix('i')?;
    let has_radix = token.kind == SyntaxKind::IntNumber && split_prefix(digits).is_some();
    let size = if has_radix { integer_value(digits)? } else { real_value(digits)? };
    Some(Constant::complex(Constant::integer(0), size))
}

/// `1.5e3` is scaled by a power of ten, which is optional. `0x1.8p3` must have its power of two.
fn real_value(text: &str) -> Option<Constant> {
    let (radix, digits) = split_prefix(text).unwrap_or((10, text));
    let is_hexadecimal = radix == 16;
    let digits = without_underscores(digits, radix, is_hexadecimal)?.to_ascii_lowercase();
    let (mantissa, exponent) = match radix {
        10 => digits.split_once('e').unwrap_or((&digits, "0")),
        16 => digits.split_once('p')?,
        _ => return None,
    };
    let exponent: i64 = exponent.parse().ok()?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let mantissa = BigRational::from(BigInt::parse_bytes([whole, fraction].concat().as_bytes(), radix)?);
    let places = fraction.len() as i64;
    if is_hexadecimal {
        let scale = Real::power_of_two(exponent.saturating_sub(BITS_IN_HEX_DIGIT * places));
        Some(Constant::real(Real::from(mantissa).multiply(&scale)))
    } else {
        Some(Constant::real(Real::new(mantissa, exponent.saturating_sub(places))))
    }
}

// ---- Runes and strings ----

/// One step through quoted text. `\x` and octal escapes give bytes, which need not be UTF-8.
enum Piece {
    Byte(u8),
    Rune(char),
}

fn rune_value(text: &str) -> Result<u32, Problem> {
    match pieces(text, '\'')?[..] {
        [Piece::Byte(byte)] => Ok(byte.into()),
        [Piece::Rune(rune)] => Ok(rune.into()),
        _ => Err(Problem::NotOneCharacter),
    }
}

pub(crate) fn string_value(text: &str) -> Result<Vec<u8>, Problem> {
    if let Some(raw) = text.strip_prefix('`') {
        // Whatever ends the lines of the file, they end in LF in the string.
        return Ok(raw.trim_end_matches('`').replace("\r\n", "\n").replace('\r', "\n").into_bytes());
    }
    let mut bytes = Vec::with_capacity(text.len());
    for piece in pieces(text, '"')? {
        match piece {
            Piece::Byte(byte) => bytes.push(byte),
            Piece::Rune(rune) => bytes.extend(rune.encode_utf8(&mut [0; char::MAX_LEN_UTF8]).bytes()),
        }
    }
    Ok(bytes)
}

fn pieces(text: &str, quote: char) -> Result<Vec<Piece>, Problem> {
    let mut chars = text.chars();
    let _opening_quote = chars.next();
    let mut pieces = Vec::new();
    while let Some(next) = chars.next() {
        if next == quote {
            return Ok(pieces);
        }
        if next != '\\' {
            pieces.push(Piece::Rune(next));
            continue;
        }
        let Some(letter) = chars.next() else { break };
        pieces.push(escape(letter, quote, &mut chars).ok_or(Problem::UnknownEscape(letter))?);
    }
    Err(Problem::UnclosedQuote(quote))
}

/// What a `\` and `letter` stand for, together with any digits that this takes from `rest`.
fn escape(letter: char, quote: char, rest: &mut impl Iterator<Item = char>) -> Option<Piece> {
    const BELL: u8 = 0x07;
    const BACKSPACE: u8 = 0x08;
    const VERTICAL_TAB: u8 = 0x0B;
    const FORM_FEED: u8 = 0x0C;
    Some(match letter {
        'a' => Piece::Byte(BELL),
        'b' => Piece::Byte(BACKSPACE),
        'f' => Piece::Byte(FORM_FEED),
        'n' => Piece::Byte(b'\n'),
        'r' => Piece::Byte(b'\r'),
        't' => Piece::Byte(b'\t'),
        'v' => Piece::Byte(VERTICAL_TAB),
        '\\' => Piece::Byte(b'\\'),
        // `\101`, `\x41`, `\u0041` and `\U00000041`
        '0'..='7' => {
            Piece::Byte(read_digits(&mut std::iter::once(letter).chain(rest), 3, 8)?.try_into().ok()?)
        }
        'x' => Piece::Byte(read_digits(rest, 2, 16)? as u8),
        'u' => Piece::Rune(char::from_u32(read_digits(rest, 4, 16)?)?),
        'U' => Piece::Rune(char::from_u32(read_digits(rest, 8, 16)?)?),
        _ if letter == quote => Piece::Rune(quote),
        _ => return None,
    })
}

/// The number that the next `count` characters spell.
fn read_digits(chars: &mut impl Iterator<Item = char>, count: u32, radix: u32) -> Option<u32> {
    let mut value = 0;
    for _ in 0..count {
        value = value * radix + chars.next()?.to_digit(radix)?;
    }
    Some(value)
}
