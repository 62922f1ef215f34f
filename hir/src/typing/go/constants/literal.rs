//! The values of Go's literals.

use front_grammar::SyntaxKind;
use front_syntax::Leaf;
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::model::problem::go::Fault;
use crate::model::problem::{Absent, Problem};
use crate::model::ty::Untyped;
use crate::typing::go::constants::Constant;
use crate::typing::go::constants::real::Real;

/// Reading a number takes quadratic time. Go's compiler has the same limit.
const LONGEST_NUMBER: usize = 10_000;

pub(crate) fn literal(token: Leaf<'_>) -> Result<(Constant, Untyped), Problem> {
    let text = token.text;
    match token.kind {
        SyntaxKind::String => Ok((Constant::String(string(text)?.into()), Untyped::String)),
        SyntaxKind::Char => Ok((Constant::integer(rune(text)?), Untyped::Rune)),
        _ if text.ends_with('i') => Err(Absent::ComplexNumbers.into()),
        _ if text.len() > LONGEST_NUMBER => Err(Fault::NumberTooLong(LONGEST_NUMBER).into()),
        SyntaxKind::IntNumber => Ok((integer(text).ok_or(Problem::MalformedNumber)?, Untyped::Integer)),
        _ => Ok((real(text)?, Untyped::Real)),
    }
}

fn split_radix(text: &str) -> Option<(u32, &str)> {
    match text.as_bytes() {
        [b'0', b'x' | b'X', ..] => Some((16, &text[2..])),
        [b'0', b'o' | b'O', ..] => Some((8, &text[2..])),
        [b'0', b'b' | b'B', ..] => Some((2, &text[2..])),
        _ => None,
    }
}

/// The digits alone. An underscore must have a digit after it, and a digit or the radix before it.
fn without_separators(digits: &str, radix: u32, follows_radix: bool) -> Option<String> {
    let is_digit = |c: char| c.is_digit(radix.max(10));
    let fits = |at: usize| {
        digits[at + 1..].starts_with(is_digit)
            && (digits[..at].ends_with(is_digit) || (at == 0 && follows_radix))
    };
    digits.match_indices('_').all(|(at, _)| fits(at)).then(|| digits.replace('_', ""))
}

fn integer(text: &str) -> Option<Constant> {
    let prefixed = split_radix(text);
    let (radix, digits) = prefixed.unwrap_or((if text.starts_with('0') { 8 } else { 10 }, text));
    if let Ok(small) = u64::from_str_radix(digits, radix) {
        return Some(Constant::integer(small));
    }
    BigInt::parse_bytes(without_separators(digits, radix, prefixed.is_some())?.as_bytes(), radix)
        .map(Constant::Integer)
}

fn real(text: &str) -> Result<Constant, Problem> {
    let (radix, digits) = split_radix(text).unwrap_or((10, text));
    let digits =
        without_separators(digits, radix, radix == 16).ok_or(Problem::MalformedNumber)?.to_ascii_lowercase();
    let (mantissa, exponent) = match radix {
        10 => digits.split_once('e').unwrap_or((&digits, "0")),
        16 => digits.split_once('p').ok_or(Problem::MalformedNumber)?,
        _ => return Err(Problem::MalformedNumber),
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let mantissa = BigInt::parse_bytes([whole, fraction].concat().as_bytes(), radix);
    let (Some(mantissa), Ok(exponent)) = (mantissa, exponent.parse::<i64>()) else {
        return Err(Problem::MalformedNumber);
    };
    let (mantissa, places) = (BigRational::from(mantissa), fraction.len() as i64);
    Ok(Constant::real(if radix == 16 {
        Real::from(mantissa).multiply(&Real::power_of_two(exponent.saturating_sub(4 * places)))
    } else {
        Real::new(mantissa, exponent.saturating_sub(places))
    }))
}

/// One step through quoted text. `\x` and octal escapes give bytes, which need not be UTF-8.
enum Piece {
    Byte(u8),
    Rune(char),
}

fn rune(text: &str) -> Result<u32, Problem> {
    match pieces(text, '\'')?[..] {
        [Piece::Byte(byte)] => Ok(byte.into()),
        [Piece::Rune(rune)] => Ok(rune.into()),
        _ => Err(Problem::NotOneCharacter),
    }
}

pub(crate) fn string(text: &str) -> Result<Vec<u8>, Problem> {
    if let Some(raw) = text.strip_prefix('`') {
        // Whatever ends the lines of the file, they end in LF in the string.
        return Ok(raw.trim_end_matches('`').replace("\r\n", "\n").replace('\r', "\n").into_bytes());
    }
    let mut bytes = Vec::with_capacity(text.len());
    for piece in pieces(text, '"')? {
        match piece {
            Piece::Byte(byte) => bytes.push(byte),
            Piece::Rune(rune) => bytes.extend(rune.encode_utf8(&mut [0; 4]).bytes()),
        }
    }
    Ok(bytes)
}

fn pieces(text: &str, quote: char) -> Result<Vec<Piece>, Problem> {
    let (mut chars, mut pieces) = (text.chars(), Vec::new());
    chars.next();
    loop {
        pieces.push(match chars.next().ok_or(Problem::UnclosedQuote(quote))? {
            '\\' => {
                let letter = chars.next().ok_or(Problem::UnclosedQuote(quote))?;
                escape(letter, quote, &mut chars).ok_or(Problem::UnknownEscape(letter))?
            }
            closing if closing == quote => return Ok(pieces),
            plain => Piece::Rune(plain),
        });
    }
}

fn escape(letter: char, quote: char, rest: &mut impl Iterator<Item = char>) -> Option<Piece> {
    let mut number = |first: u32, count: u32, radix: u32| {
        (0..count).try_fold(first, |value, _| Some(value * radix + rest.next()?.to_digit(radix)?))
    };
    Some(match letter {
        'x' => Piece::Byte(number(0, 2, 16)? as u8),
        '0'..='7' => Piece::Byte(number(letter.to_digit(8)?, 2, 8)?.try_into().ok()?),
        'u' => Piece::Rune(char::from_u32(number(0, 4, 16)?)?),
        'U' => Piece::Rune(char::from_u32(number(0, 8, 16)?)?),
        _ if letter == quote => Piece::Rune(quote),
        _ => Piece::Byte(b"\x07\x08\x0C\n\r\t\x0B\\"["abfnrtv\\".find(letter)?]),
    })
}
