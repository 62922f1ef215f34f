//! What people who know C, Java, JavaScript, Python, Rust or Go type in each of our languages.
//!
//! To add a habit, add a row, and a case in `tests/habits`. The pattern of a row for syntax errors must be wrong in the
//! language whatever its holes hold, since it takes the blame for any such error inside it.

pub(super) mod c0;
pub(super) mod go;
pub(super) mod lox;
pub(super) mod minimoonbit;
mod shared;
pub(super) mod zero;
