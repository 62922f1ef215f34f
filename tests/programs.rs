//! Programs give one result, whichever way they are compiled.
//!
//! A case says what it must do in comments: `// => text` for each line of output, `// input: text`,
//! and `// trap: message` on the line that fails, or `// stops with: message` where no line is known.
//! For Lox, whose errors have a form of their own, that comment is `// fails in function(): message`.
//! A case in Go has files beside it instead, which `tests/go/README.md` describes.

#![allow(clippy::unwrap_used)]

mod support;

use std::fs;
use std::process::Command;

use support::{Case, Outcome, Sandbox, cases, in_parallel, programs, run_with_input, succeed};

const STRICT: [&str; 4] = ["-std=c11", "-Wall", "-Wextra", "-Werror"];

/// One in how many programs is taken, of the short ones and of those in Go, which take far longer to compile.
/// `FRONT_PROGRAMS=short` asks for all the short ones and twice as many in Go, and `FRONT_PROGRAMS=all` for all.
#[derive(Clone, Copy)]
struct Sample {
    short: usize,
    go: usize,
}

const ALL: Sample = Sample { short: 1, go: 1 };
const MANY: Sample = Sample { short: 1, go: 16 };
const SOME: Sample = Sample { short: 2, go: 32 };
const FEW: Sample = Sample { short: 5, go: 64 };

fn expected(case: &Case) -> Outcome {
    let name = case.name();
    let traps = case
        .marked("// trap: ")
        .into_iter()
        .map(|(line, message)| format!("{name}:{line}: runtime error: {message}\n"));
    let stops = case
        .marked("// stops with: ")
        .into_iter()
        .map(|(_, message)| format!("{name}: runtime error: {message}\n"));
    let failures = case.marked("// fails in ").into_iter().filter_map(|(line, text)| {
        text.split_once(": ").map(|(function, message)| format!("{message}\n[line {line}] in {function}\n"))
    });
    let stderr: String = traps.chain(stops).chain(failures).collect();
    let stdout = case.marked("// => ").into_iter().map(|(_, line)| format!("{line}\n")).collect();
    let trap_status = if name.ends_with(".ugo") { 2 } else { 70 };
    Outcome { status: Some(if stderr.is_empty() { 0 } else { trap_status }), stdout, stderr }
}

/// `traces.rs` tests what follows a report. In Lox, the innermost frame is part of the report.
fn without_trace(mut outcome: Outcome) -> Outcome {
    let mut frames_of_lox = 0;
    let is_kept = |line: &&str| {
        frames_of_lox += usize::from(line.starts_with("[line "));
        frames_of_lox <= 1 && !["    at ", "    ... "].iter().any(|start| line.starts_with(start))
    };
    outcome.stderr = outcome.stderr.split_inclusive('\n').filter(is_kept).collect();
    outcome
}

/// The file beside a case in Go that has this extension.
fn beside(case: &Case, extension: &str) -> Option<String> {
    fs::read_to_string(case.path.with_extension(extension)).ok()
}

/// Whether a module has stopped at its first goroutine, and was right until then.
fn is_refused_by_webassembly(outcome: &Outcome, command: &str, whole_output: &str) -> bool {
    command.contains("wasm32-wasi")
        && outcome.stderr.contains("goroutines are not supported on WebAssembly")
        && whole_output.starts_with(&outcome.stdout)
}

/// Checks a sample of the programs. `prepare` gets a folder and the program's name there, and gives the command
/// to run. It is run once for each of `stresses`, which say whether to collect garbage at every allocation.
fn check_all(sample: Sample, stresses: &[bool], prepare: impl Fn(&Sandbox, &str) -> Command + Sync) {
    let Sample { short, go } = match std::env::var("FRONT_PROGRAMS").as_deref() {
        Ok("all") => ALL,
        Ok("short") => Sample { short: 1, go: sample.go.div_ceil(2) },
        Ok(other) => panic!("FRONT_PROGRAMS is `{other}`, and not `short` or `all`"),
        Err(_) => sample,
    };
    // Each test starts at a program of its own, so that the samples differ.
    let first = std::thread::current().name().unwrap().len();
    let shared = Sandbox::new();
    let run = |case: &Case, input: &str| -> Vec<(Outcome, String)> {
        let sandbox = Sandbox::new();
        let mut command = prepare(sandbox.write(&case.name(), &case.text), &case.name());
        command.env("FRONT_CACHE_DIR", shared.path("cache"));
        let once = |&is_stressed: &bool| {
            command.envs(is_stressed.then_some(("FRONT_GC_STRESS", "1")));
            (run_with_input(&mut command, input), format!("{command:?} on {}", case.name()))
        };
        stresses.iter().map(once).collect()
    };
    in_parallel(programs().iter().skip(first % short).step_by(short), |case| {
        let input: Vec<&str> = case.marked("// input: ").into_iter().map(|(_, line)| line).collect();
        for (outcome, what) in run(case, &input.join("\n")) {
            if !is_refused_by_webassembly(&outcome, &what, &expected(case).stdout) {
                assert_eq!(without_trace(outcome), expected(case), "{what}");
            }
        }
    });
    in_parallel(cases("tests/go/run").iter().skip(first % go).step_by(go), |case| {
        let status = beside(case, "exit").map_or(Some(0), |status| status.trim().parse().ok());
        for (outcome, what) in run(case, &beside(case, "in").unwrap_or_default()) {
            if is_refused_by_webassembly(&outcome, &what, &beside(case, "out").unwrap()) {
                continue;
            }
            assert_eq!(
                (outcome.status, Some(outcome.stdout)),
                (status, beside(case, "out")),
                "{what}: {}",
                outcome.stderr
            );
        }
    });
}

fn check_run(sample: Sample, flags: &[&str]) {
    check_all(sample, &[false, true], |sandbox, name| {
        let mut command = sandbox.front(&["run", "-q", name]);
        command.args(flags);
        command
    });
}

fn check_emitted_c(compiler: &str, flags: &[&str]) {
    check_all(FEW, &[false], |sandbox, name| {
        succeed(&mut sandbox.front(&["--emit=c", "-q", name, "-o", "out.c"]));
        succeed(sandbox.command(compiler, flags).args(["out.c", "-lm", "-o", "out"]));
        sandbox.command("./out", &[])
    });
}

/// Functions that are hot at once go on in continuations, and ones that are hot soon mix cold and hot frames.
#[test]
fn in_this_process_with_and_without_constant_collection() {
    for (sample, hot_after, is_stressed) in [(ALL, "", false), (Sample { go: 4, ..ALL }, "2", true)] {
        check_all(sample, &[is_stressed], |sandbox, name| {
            let mut command = sandbox.front(&["run", "-q", name]);
            command.env("FRONT_HOT_AFTER", hot_after);
            command
        });
    }
    for level in ["-O0", "-O2"] {
        check_run(FEW, &["--backend=cranelift", level]);
    }
}

#[test]
fn through_c_with_and_without_constant_collection() {
    check_run(MANY, &["--backend=c", "-O0"]);
    check_run(SOME, &["--backend=c", "-O2"]);
}

#[test]
fn through_llvm_with_and_without_constant_collection() {
    check_run(FEW, &["--backend=llvm", "-O0"]);
    check_run(SOME, &["--backend=llvm", "-O2"]);
}

#[test]
fn as_webassembly_through_both_back_ends() {
    check_run(FEW, &["--target=wasm32-wasi", "--backend=c", "-O2"]);
    check_run(FEW, &["--target=wasm32-wasi", "--backend=llvm", "-O0"]);
}

#[test]
fn with_debug_information() {
    for backend in ["--backend=c", "--backend=llvm"] {
        check_run(FEW, &["-g", backend]);
    }
}

#[test]
fn graphviz_reads_every_picture() {
    for case in programs() {
        let sandbox = Sandbox::new();
        succeed(&mut sandbox.write(&case.name(), &case.text).front(&[
            "--emit=dot",
            "-q",
            &case.name(),
            "-o",
            "out.dot",
        ]));
        assert!(
            succeed(&mut sandbox.command("dot", &["-Tsvg", "out.dot"])).contains("start.0:"),
            "{}",
            case.name()
        );
    }
}

#[test]
fn emitted_c_draws_no_warning_from_gcc() {
    check_emitted_c("gcc", &[&STRICT[..], &["-O2"]].concat());
}

#[test]
fn emitted_c_draws_no_warning_from_clang() {
    check_emitted_c("clang", &[&STRICT[..], &["-O2"]].concat());
}

/// In one file, a `name_count` of the runtime's would clash with the symbol for a Lox property `count`.
#[test]
fn no_name_in_the_runtime_starts_as_a_symbol_of_the_program_does() {
    const PREFIXES: &str =
        "fn init global state line handle name type table method extern piece column dynamic";
    for target in ["--target=native", "--target=wasm32-wasi"] {
        let runtime = succeed(&mut Sandbox::new().front(&["--emit=runtime", target]));
        for name in runtime.split(|c: char| !c.is_ascii_alphanumeric() && c != '_') {
            let Some((first_word, _)) = name.split_once('_') else { continue };
            let prefix = first_word.trim_end_matches(|c: char| c.is_ascii_digit());
            assert!(!PREFIXES.split(' ').any(|taken| taken == prefix), "the runtime has a `{name}`");
        }
    }
}

#[test]
fn emitted_c_builds_under_tcc() {
    check_emitted_c("tcc", &[]);
}

#[test]
fn emitted_c_has_no_undefined_behaviour() {
    check_emitted_c(
        "gcc",
        &[&STRICT[..], &["-fsanitize=undefined,float-cast-overflow", "-fno-sanitize-recover=all"]].concat(),
    );
}

#[test]
fn emitted_ir_passes_the_verifier_and_links_with_the_emitted_runtime() {
    let shared = Sandbox::new();
    succeed(&mut shared.front(&["--emit=runtime", "-o", "runtime.c"]));
    succeed(shared.command("cc", &STRICT).args(["-c", "runtime.c"]));
    check_all(FEW, &[false], |sandbox, name| {
        succeed(&mut sandbox.front(&["--emit=llvm", "-q", name, "-o", "out.ll"]));
        succeed(&mut sandbox.command("opt", &["-passes=verify,default<O2>", "out.ll", "-o", "out.bc"]));
        succeed(&mut sandbox.command("llc", &["-filetype=obj", "-relocation-model=pic", "out.bc"]));
        succeed(sandbox.command("cc", &["out.o", "-lm", "-o", "out"]).arg(shared.path("runtime.o")));
        sandbox.command("./out", &[])
    });
}
