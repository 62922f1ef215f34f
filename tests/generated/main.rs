//! Random well-typed programs must print what an evaluator of their own says, however they are built.
//!
//! The evaluator shares no code with the compiler. `FRONT_GENERATED=5000` asks for that many
//! programs in place of the quick run.

#![allow(clippy::unwrap_used)]

mod evaluate;
mod generate;
mod minimoonbit;
mod program;
#[path = "../support/mod.rs"]
mod support;
mod ugo;

use program::Program;
use support::{Sandbox, in_parallel, succeed};

/// Programs are compiled many to a file, since starting a C compiler costs more than one of them.
const BATCH: u64 = 25;
const QUICK_RUN: u64 = 50;
/// The back end, and the C compiler.
const TOOLS: [(&str, &str); 3] =
    [("--backend=c", "gcc"), ("--backend=c", "clang"), ("--backend=llvm", "gcc")];

fn agrees_with_the_evaluator(name: &str, spell: fn(&[Program]) -> String) {
    let count: u64 = std::env::var("FRONT_GENERATED").map_or(QUICK_RUN, |count| count.parse().unwrap());
    let shared = Sandbox::new();
    in_parallel(0..count.div_ceil(BATCH), |index| {
        let batch: Vec<_> =
            (index * BATCH..(index + 1) * BATCH).map(|seed| (seed, generate::program(seed))).collect();
        let expected: String =
            batch.iter().map(|(seed, body)| format!("seed {seed}\n{}", evaluate::output(body))).collect();
        let sandbox = Sandbox::new();
        sandbox.write(name, spell(&batch));
        for ((backend, compiler), level) in
            TOOLS.into_iter().flat_map(|tools| [(tools, "-O0"), (tools, "-O2")])
        {
            let mut command = sandbox.front(&["run", "-q", backend, level, name]);
            let printed = succeed(command.env("CC", compiler).env("FRONT_CACHE_DIR", shared.path("cache")));
            for (printed, expected) in printed.split("seed ").zip(expected.split("seed ")) {
                assert_eq!(printed, expected, "{backend} {compiler} {level}; the first line is the seed");
            }
            assert_eq!(printed.len(), expected.len());
        }
    });
}

#[test]
fn every_compiler_and_level_agrees_on_minimoonbit() {
    agrees_with_the_evaluator("batch.mbt", minimoonbit::file);
}

#[test]
fn every_compiler_and_level_agrees_on_ugo() {
    agrees_with_the_evaluator("batch.ugo", ugo::file);
}
