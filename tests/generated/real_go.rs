//! Holds the evaluator itself to Go's own compiler.

use std::ops::Range;

use front_generator::{Language, generate};

use crate::support::{Sandbox, run};
use crate::{Failures, PATIENCE};

/// One `go build` takes this many programs, each as a package of its own.
const BATCH: usize = 100;

pub fn compare(go: &str, seeds: Range<u64>, failures: &Failures) {
    let seeds: Vec<u64> = seeds.collect();
    for batch in seeds.chunks(BATCH) {
        let programs: Vec<_> = batch.iter().map(|&seed| (seed, generate(Language::Go, seed))).collect();
        let sandbox = Sandbox::new();
        sandbox.write("go.mod", "module generated\n\ngo 1.22\n");
        for (seed, generated) in &programs {
            sandbox.write(&format!("p{seed}/main.go"), &generated.source);
        }
        // Without symbols and debugging information, linking takes half the time.
        let built = run(&mut sandbox.command(go, &["build", "-ldflags=-s -w", "-o", "bin/", "./..."]));
        for (seed, generated) in &programs {
            let executable = format!("bin/p{seed}");
            let result = if sandbox.path(&executable).exists() {
                crate::compare(&mut sandbox.command("timeout", &[PATIENCE, &executable]), generated)
            } else {
                Err(format!("it does not build\n{}", built.stderr))
            };
            if let Err(problem) = result {
                failures.add(generated, *seed, &format!("with {go}: {problem}"));
            }
        }
    }
}
