//! One table of rules for each language, with its literals, built-ins and words.

pub(crate) mod c0;
pub(crate) mod go;
pub(crate) mod lox;
pub(crate) mod minimoonbit;
pub(crate) mod zero;

use front_grammar::Language;

use crate::model::rules::Rules;

pub fn rules(language: Language) -> &'static Rules {
    match language {
        Language::MiniMoonBit => &minimoonbit::RULES,
        Language::Ugo => &go::MICRO_RULES,
        Language::Go => &go::RULES,
        Language::C0 => &c0::RULES,
        Language::Zero => &zero::RULES,
        Language::Lox => &lox::RULES,
    }
}
