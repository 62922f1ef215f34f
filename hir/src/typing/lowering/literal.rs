//! The pieces from which each language reads its literals.

use std::num::IntErrorKind;

use crate::model::body::Literal;
use crate::model::problem::Problem;
use crate::model::ty::{Number, Ty};

/// What may follow a backslash in most languages.
pub(crate) const COMMON_ESCAPES: &str = "ntr\\'\"";

/// Digits whose value is at most `largest`, wrapped to the type.
pub(crate) fn integer(
    digits: &str,
    radix: u32,
    ty: Number,
    largest: u64,
    is_negated: bool,
) -> Result<Literal, Problem> {
    match u64::from_str_radix(digits, radix) {
        Ok(value) if value <= largest => {
            let bits = if is_negated { value.wrapping_neg() } else { value };
            Ok(Literal::Number(ty, bits & ty.all_bits()))
        }
        Err(error) if *error.kind() != IntErrorKind::PosOverflow => Err(Problem::MalformedNumber),
        _ => Err(Problem::NumberOutOfRange(Ty::Number(ty), ty)),
    }
}

pub(crate) fn double(text: &str) -> Result<Literal, Problem> {
    match text.parse::<f64>() {
        Ok(value) => Ok(Literal::Number(Number::F64, value.to_bits())),
        Err(_) => Err(Problem::MalformedNumber),
    }
}

pub(crate) fn byte(text: &str) -> Result<u8, Problem> {
    match unquote(text, COMMON_ESCAPES)?[..] {
        [byte] => Ok(byte),
        _ => Err(Problem::NotOneByte),
    }
}

/// The bytes between the quotes of a string or a character.
pub(crate) fn unquote(text: &str, escapes: &str) -> Result<Box<[u8]>, Problem> {
    let mut chars = text.chars();
    let Some(quote) = chars.next() else { unreachable!("a quoted literal has no text") };
    let mut value = String::with_capacity(text.len());
    loop {
        value.push(match chars.next().ok_or(Problem::UnclosedQuote(quote))? {
            '\\' => match chars.next().ok_or(Problem::UnclosedQuote(quote))? {
                unknown if !escapes.contains(unknown) => return Err(Problem::UnknownEscape(unknown)),
                'n' => '\n',
                't' => '\t',
                'r' => '\r',
                itself => itself,
            },
            closing if closing == quote => return Ok(value.into_bytes().into()),
            plain => plain,
        });
    }
}
