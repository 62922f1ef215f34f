//! Random well-typed programs must print what an evaluator of their own says, however they are built.
//!
//! The evaluator shares no code with the compiler. `FRONT_GENERATED=5000` asks for that many
//! programs in place of the quick run.

#![allow(clippy::unwrap_used)]

mod evaluate;
mod generate;
mod program;
#[path = "../support/mod.rs"]
mod support;

use rayon::prelude::*;
use support::{Sandbox, succeed};

/// Programs are compiled many to a file, since starting a C compiler costs more than one of them.
const BATCH: u64 = 25;
const QUICK_RUN: u64 = 50;
/// The back end, and the C compiler.
const TOOLS: [(&str, &str); 3] =
    [("--backend=c", "gcc"), ("--backend=c", "clang"), ("--backend=llvm", "gcc")];

/// The source of a batch, and what it must print. Each program first prints its seed.
fn batch(seeds: std::ops::Range<u64>) -> (String, String) {
    let (mut source, mut calls, mut expected) = (program::PRELUDE.to_owned(), String::new(), String::new());
    for seed in seeds {
        let body = generate::program(seed);
        source += &format!(
            "fn program{seed}() -> Unit {{\nprintln(\"seed {seed}\")\n{}}}\n",
            program::Lines(&body)
        );
        calls += &format!("program{seed}()\n");
        expected += &format!("seed {seed}\n{}", evaluate::output(&body));
    }
    (format!("{source}fn main {{\n{calls}}}\n"), expected)
}

#[test]
fn every_compiler_and_level_agrees_with_the_evaluator() {
    let count: u64 = std::env::var("FRONT_GENERATED").map_or(QUICK_RUN, |count| count.parse().unwrap());
    let shared = Sandbox::new();
    (0..count.div_ceil(BATCH)).into_par_iter().for_each(|index| {
        let (source, expected) = batch(index * BATCH..(index + 1) * BATCH);
        let sandbox = Sandbox::new();
        sandbox.write("batch.mbt", &source);
        for ((backend, compiler), level) in
            TOOLS.into_iter().flat_map(|tools| [(tools, "-O0"), (tools, "-O2")])
        {
            let mut command = sandbox.front(&["run", "-q", backend, level, "batch.mbt"]);
            let printed = succeed(command.env("CC", compiler).env("FRONT_CACHE_DIR", shared.path("cache")));
            for (printed, expected) in printed.split("seed ").zip(expected.split("seed ")) {
                assert_eq!(printed, expected, "{backend} {compiler} {level}; the first line is the seed");
            }
            assert_eq!(printed.len(), expected.len());
        }
    });
}
