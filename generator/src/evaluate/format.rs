//! How each language prints a scalar. They differ only in their reals.

use super::value::Value;
use crate::Language;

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

/// Rust writes `NaN`, `inf` and `-inf`, and by default the fewest digits that read back.
fn real(language: Language, value: f64) -> String {
    match language {
        Language::MiniMoonBit => format!("{value:.6}").to_lowercase(),
        Language::C0 => format!("{value:.6}"),
        Language::Zero if value.fract() == 0.0 => format!("{value}.0"),
        Language::Zero => value.to_string(),
        Language::Lox => match scientific(value) {
            Some((digits, exponent)) if !(-6..21).contains(&exponent) => format!("{digits}e{exponent:+}"),
            _ => value.to_string().to_lowercase(),
        },
        Language::MicroGo | Language::Go => match scientific(value) {
            Some((digits, exponent)) if !(-4..6).contains(&exponent) => format!("{digits}e{exponent:+03}"),
            _ if value == f64::INFINITY => "+Inf".to_owned(),
            _ if value == f64::NEG_INFINITY => "-Inf".to_owned(),
            _ => value.to_string(),
        },
    }
}

/// `1.5` and 3 for 1500. `None` for NaN and the infinities.
fn scientific(value: f64) -> Option<(String, i32)> {
    let text = format!("{value:e}");
    let (digits, exponent) = text.split_once('e')?;
    Some((digits.to_owned(), exponent.parse().ok()?))
}
