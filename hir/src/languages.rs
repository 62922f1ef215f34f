//! One table of rules for each language, with its literals, built-ins and words.

pub(crate) mod c0;
pub(crate) mod go;
pub(crate) mod lox;
pub(crate) mod minimoonbit;

pub(crate) mod zero;
