//! Random programs must give what the generator's own evaluator says, however they are built.
//!
//! Each program is built with a back end and a level that its seed chooses, and is also run in `front`'s own
//! process. Each of those is done twice, the second time with a collection at every allocation.
//! `docs/guarantees.md` lists the variables that ask for a longer run.

#![allow(clippy::unwrap_used)]

mod real_go;
#[path = "../support/mod.rs"]
mod support;

use std::ops::Range;
use std::path::Path;
use std::process::Command;
use std::sync::Mutex;
use std::{env, fs};

use front_generator::{Generated, Language, generate};
use support::{Sandbox, in_parallel, run};

const QUICK_RUN: u64 = 16;
const CONFIGURATIONS: [[&str; 2]; 4] =
    [["--backend=c", "-O2"], ["--backend=llvm", "-O0"], ["--backend=c", "-O0"], ["--backend=llvm", "-O2"]];
/// For `FRONT_HOT_AFTER`. With these, each function is optimised at once, soon, or only if it is really hot.
const HOT_AFTER: [&str; 3] = ["0", "5", ""];
/// Only a program that never ends takes this many seconds.
const PATIENCE: &str = "120";

/// What was asked for, by default or in the environment.
struct Request {
    languages: Vec<Language>,
    seeds: Range<u64>,
    front: String,
    go: Option<String>,
}

impl Request {
    fn read() -> Request {
        let number = |name, default| env::var(name).map_or(default, |text| text.parse().unwrap());
        let first = number("FRONT_GENERATED_SEED", 0);
        let mut languages = Language::ALL.to_vec();
        if let Ok(wanted) = env::var("FRONT_GENERATED_LANG") {
            languages.retain(|language| language.extension() == wanted);
            assert!(!languages.is_empty(), "there is no language `{wanted}`");
        }
        Request {
            languages,
            seeds: first..first + number("FRONT_GENERATED", QUICK_RUN),
            front: env::var("FRONT_GENERATED_FRONT").unwrap_or(env!("CARGO_BIN_EXE_front").to_owned()),
            go: env::var("FRONT_GENERATED_GO").ok(),
        }
    }
}

#[test]
fn programs_give_what_the_evaluator_says() {
    let request = Request::read();
    let failures = Failures::default();
    if let Some(go) = &request.go {
        assert!(request.languages.contains(&Language::Go), "FRONT_GENERATED_GO is only for Go's programs");
        real_go::compare(go, request.seeds.clone(), &failures);
    }
    let sandbox = Sandbox::new();
    let cases = request
        .languages
        .iter()
        .flat_map(|&language| request.seeds.clone().map(move |seed| (language, seed)));
    in_parallel(cases, |(language, seed)| {
        let generated = generate(language, seed);
        if let Err(problem) = check(&request.front, &sandbox, &generated, seed) {
            failures.add(&generated, seed, &problem);
        }
    });
    let failed = failures.0.into_inner().unwrap();
    assert!(failed.is_empty(), "{} failed: {}", failed.len(), failed.join(" "));
}

fn check(front: &str, sandbox: &Sandbox, generated: &Generated, seed: u64) -> Result<(), String> {
    let source = file_name(generated, seed);
    let executable = format!("./{source}.exe");
    let [backend, level] = CONFIGURATIONS[seed as usize % CONFIGURATIONS.len()];
    sandbox.write(&source, &generated.source);
    let built =
        run(&mut sandbox.command(front, &["build", "-q", backend, level, &source, "-o", &executable]));
    if built.status != Some(0) {
        return Err(format!("{backend} {level}: it does not build\n{}", built.stderr));
    }
    compare_twice(&mut sandbox.command("timeout", &[PATIENCE, &executable]), generated)
        .map_err(|problem| format!("{backend} {level}: {problem}"))?;
    fs::remove_file(sandbox.path(&executable)).unwrap();

    let hot_after = HOT_AFTER[seed as usize % HOT_AFTER.len()];
    let mut command = sandbox.command("timeout", &[PATIENCE, front, "run", "-q", &source]);
    compare_twice(command.env("FRONT_HOT_AFTER", hot_after), generated)
        .map_err(|problem| format!("FRONT_HOT_AFTER={hot_after} front run: {problem}"))
}

fn compare_twice(command: &mut Command, generated: &Generated) -> Result<(), String> {
    compare(command.env_remove("FRONT_GC_STRESS"), generated)?;
    compare(command.env("FRONT_GC_STRESS", "1"), generated)
        .map_err(|problem| format!("with FRONT_GC_STRESS, {problem}"))
}

/// Runs a program, and describes the first thing that it gets wrong.
fn compare(command: &mut Command, Generated { expected, .. }: &Generated) -> Result<(), String> {
    let outcome = run(command);
    let printed = if expected.is_on_stderr { &outcome.stderr } else { &outcome.stdout };
    let (mut found, mut wanted) = (printed.lines(), expected.output.lines());
    // The report of a panic is not part of the output, and its words differ between compilers.
    let has_report = expected.is_on_stderr && expected.status != 0;
    for line in 1.. {
        match (found.next(), wanted.next()) {
            (None, None) => break,
            (Some(report), None) if has_report && (report.contains("panic") || report.contains("error")) => {
                break;
            }
            (found, wanted) if found == wanted => {}
            (found, wanted) => return Err(format!("line {line} of the output is {found:?}, not {wanted:?}")),
        }
    }
    if outcome.status != Some(expected.status) {
        return Err(format!("the status is {:?}, not {}", outcome.status, expected.status));
    }
    Ok(())
}

fn file_name(generated: &Generated, seed: u64) -> String {
    format!("{seed}.{}", generated.program.language.extension())
}

/// The names of the programs that went wrong. A long run goes on after one, and reports each at once.
#[derive(Default)]
struct Failures(Mutex<Vec<String>>);

impl Failures {
    fn add(&self, generated: &Generated, seed: u64, problem: &str) {
        let name = file_name(generated, seed);
        let kept = Path::new(env!("CARGO_TARGET_TMPDIR")).join(&name);
        fs::write(&kept, &generated.source).unwrap();
        fs::write(kept.with_added_extension("out"), &generated.expected.output).unwrap();
        let language = generated.program.language.extension();
        eprintln!(
            "{name}: {problem}\n  The program is {}, and its right output is beside it. To run it alone:\n  \
             FRONT_GENERATED_LANG={language} FRONT_GENERATED_SEED={seed} FRONT_GENERATED=1 cargo test --test generated",
            kept.display()
        );
        self.0.lock().unwrap().push(name);
    }
}
