//! The values of literal tokens.

use std::num::IntErrorKind;

use front_grammar::SyntaxKind;
use front_syntax::Leaf;

use crate::Problem;
use crate::body::Literal;
use crate::ty::Number;

/// `is_negated` says that a `-` stands before an integer, and is part of its value.
pub(super) fn value(token: Leaf<'_>, is_negated: bool) -> Result<Literal, Problem> {
    match token.kind {
        SyntaxKind::IntNumber => integer(token.text, is_negated),
        SyntaxKind::RealNumber => real(token.text),
        SyntaxKind::String => unquote(token.text).map(|bytes| Literal::String(bytes.into())),
        SyntaxKind::Char => match unquote(token.text)?[..] {
            [byte] => Ok(Literal::Char(byte)),
            _ => Err(Problem::NotOneByte),
        },
        kind => Ok(Literal::Bool(kind == SyntaxKind::TrueKw)),
    }
}

fn integer(text: &str, is_negated: bool) -> Result<Literal, Problem> {
    const SUFFIXES: [(&str, Number); 3] = [("UL", Number::U64), ("U", Number::U32), ("L", Number::I64)];
    let suffixed = SUFFIXES.iter().find_map(|&(suffix, ty)| Some((text.strip_suffix(suffix)?, ty)));
    let (digits, ty) = suffixed.unwrap_or((text, Number::I32));
    let hex_digits = digits.strip_prefix("0x").or_else(|| digits.strip_prefix("0X"));
    let all_bits = u64::MAX >> (64 - ty.bits());
    // A hexadecimal literal may fill the sign bit.
    let largest = if ty.is_unsigned() || hex_digits.is_some() {
        all_bits
    } else {
        all_bits / 2 + u64::from(is_negated)
    };
    match hex_digits.map_or_else(|| digits.parse(), |digits| u64::from_str_radix(digits, 16)) {
        Ok(value) if value <= largest => {
            Ok(Literal::Number(ty, if is_negated { value.wrapping_neg() & all_bits } else { value }))
        }
        Err(error) if *error.kind() != IntErrorKind::PosOverflow => Err(Problem::MalformedNumber),
        _ => Err(Problem::NumberOutOfRange(ty)),
    }
}

fn real(text: &str) -> Result<Literal, Problem> {
    let parsed = match text.strip_suffix('F') {
        Some(digits) => digits.parse::<f32>().map(|value| (Number::F32, f64::from(value))),
        None => text.parse::<f64>().map(|value| (Number::F64, value)),
    };
    parsed.map(|(ty, value)| Literal::Number(ty, value.to_bits())).map_err(|_| Problem::MalformedNumber)
}

/// The bytes between the quotes of a string or a character.
pub(super) fn unquote(text: &str) -> Result<Vec<u8>, Problem> {
    let mut chars = text.chars();
    let quote = chars.next().unwrap_or('"');
    let mut value = String::with_capacity(text.len());
    loop {
        value.push(match chars.next().ok_or(Problem::UnclosedQuote(quote))? {
            '\\' => match chars.next().ok_or(Problem::UnclosedQuote(quote))? {
                'n' => '\n',
                't' => '\t',
                'r' => '\r',
                itself @ ('\\' | '\'' | '"') => itself,
                unknown => return Err(Problem::UnknownEscape(unknown)),
            },
            closing if closing == quote => return Ok(value.into_bytes()),
            plain => plain,
        });
    }
}
