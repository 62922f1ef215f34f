//! How each language prints a scalar. They differ only in their reals.

use std::ops::Range;

use super::value::Value;
use crate::language::Language;

pub fn format(language: Language, value: &Value) -> String {
    match value {
        Value::Nil => "nil".to_owned(),
        Value::Bool(value) => value.to_string(),
        Value::Int(value) => value.to_string(),
        Value::Float(value) => real(language, *value),
        Value::Str(text) => text.to_string(),
        _ => unreachable!("only scalars are printed"),
    }
}

/// Rust writes `NaN`, `inf` and `-inf`.
fn real(language: Language, value: f64) -> String {
    let is_go = matches!(language, Language::MicroGo | Language::Go);
    match language {
        Language::MiniMoonBit => format!("{value:.6}").to_lowercase(),
        Language::C0 => format!("{value:.6}"),
        Language::Lox if value.is_nan() => "nan".to_owned(),
        _ if is_go && value.is_infinite() => if value > 0.0 { "+Inf" } else { "-Inf" }.to_owned(),
        _ if !value.is_finite() => value.to_string(),
        Language::Zero if value.fract() == 0.0 => Decimal::shortest(value).plain() + ".0",
        Language::Zero => Decimal::shortest(value).plain(),
        Language::Lox => Decimal::shortest(value).general(-6..21, 1),
        Language::MicroGo | Language::Go => Decimal::shortest(value).general(-4..6, 2),
    }
}

/// For -1500, `-`, `1.5` and 3.
struct Decimal {
    sign: &'static str,
    mantissa: String,
    exponent: i32,
}

impl Decimal {
    /// The fewest digits that read back as the value. Of two that are equally near, the even one, where
    /// Rust's own `{}` takes the greater.
    fn shortest(value: f64) -> Decimal {
        let (sign, size) = (if value.is_sign_negative() { "-" } else { "" }, value.abs());
        let mut text = format!("{size:e}");
        let decimals = text.find('e').map_or(0, |end| end.saturating_sub("1.".len()));
        let nearest = format!("{size:.decimals$e}");
        if nearest.parse() == Ok(size) {
            text = nearest;
        }
        match text.split_once('e').map(|(mantissa, exponent)| (mantissa, exponent.parse())) {
            Some((mantissa, Ok(exponent))) => Decimal { sign, mantissa: mantissa.to_owned(), exponent },
            _ => unreachable!("{text} has no exponent"),
        }
    }

    fn plain(&self) -> String {
        let (sign, digits) = (self.sign, self.mantissa.replace('.', ""));
        let distance = self.exponent.unsigned_abs() as usize;
        if self.exponent < 0 {
            format!("{sign}0.{}{digits}", "0".repeat(distance - 1))
        } else if digits.len() <= distance + 1 {
            format!("{sign}{digits}{}", "0".repeat(distance + 1 - digits.len()))
        } else {
            format!("{sign}{}.{}", &digits[..=distance], &digits[distance + 1..])
        }
    }

    /// Plain within the range of exponents. Outside it, with an exponent of at least `width` digits.
    fn general(&self, plain: Range<i32>, width: usize) -> String {
        if plain.contains(&self.exponent) {
            return self.plain();
        }
        format!("{}{}e{:+0width$}", self.sign, self.mantissa, self.exponent, width = width + 1)
    }
}
