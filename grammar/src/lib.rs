//! Text to tokens, and tokens to the ranges of syntax nodes.
//!
//! Nothing here fails: any text gives tokens that cover it exactly, and nodes that nest. What is
//! wrong with the text comes back beside them as [`SyntaxError`]s.
//!
//! This crate is internal to `front`, and its interface may change in any release.

mod brackets;
mod error;
mod items;
mod kind;
mod languages;
mod lexer;
mod lines;
mod lookalikes;
mod parser;
mod quotes;
mod recorder;
mod semicolons;
mod separators;
mod token;

pub use brackets::MAX_NESTING;
pub use error::{Expected, SyntaxError, SyntaxErrorKind};
pub use items::split_items;
pub use kind::SyntaxKind;
pub use languages::Language;
pub use lines::LineIndex;
pub use parser::{Parsed, parse_item, tokenize};
pub use recorder::NodeRange;
pub use token::{Span, Token};
