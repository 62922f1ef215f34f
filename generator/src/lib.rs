//! Random programs in every language, each with the output and the exit status that it must give.
//!
//! ```text
//! seed ─ build ─▶ Program ─┬─ print ────▶ source text
//!                          └─ evaluate ─▶ output and exit status
//! ```
//!
//! The crate shares no code with the compiler, so that the two cannot share a mistake, and it does no
//! I/O. One language and one seed always give one program.

mod build;
mod evaluate;
mod language;
mod print;
pub mod program;
pub mod types;
mod walk;

pub use evaluate::{Outcome, Rejection, evaluate};
pub use language::Language;
pub use print::print;
use program::Program;

/// So that any program builds in a fraction of a second.
const MAX_SOURCE_BYTES: usize = 9_000;

pub struct Generated {
    pub program: Program,
    pub source: String,
    pub expected: Outcome,
}

/// A well-typed program that ends soon, and whose result its language defines.
///
/// The builder only makes that likely. The evaluator decides, and a program that it rejects gives way
/// to the next one from the same stream of random numbers.
pub fn generate(language: Language, seed: u64) -> Generated {
    let mut random = fastrand::Rng::with_seed(seed);
    loop {
        let program = build::program(language, random.fork());
        let source = print(&program);
        if source.len() <= MAX_SOURCE_BYTES
            && let Ok(expected) = evaluate(&program)
        {
            return Generated { program, source, expected };
        }
    }
}
