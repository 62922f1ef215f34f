//! Compiled programs, in CPU time. That of `front run` includes its compiling.
//!
//! The peer of `x.mbt` is its twin `x.c`, built at `-O2` by the compiler family that the back end uses.
//! The peer of `x.go` is the same program built by `go`, and that of `x.lox` is clox running it.
//! All must print `x.out`. Where there is none, they must agree on all lines but the last, which such
//! benchmarks use for their own time. A program that has no peer is shown, but left out of the mean.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;

use front_grammar::Language;

use crate::chart::{Bars, Group};
use crate::measure::{Run, measure, race, succeed};
use crate::{FRONT, Options, Result, entries_of};

const ROUNDS: usize = 5;

/// A program and its arguments.
type Contender<'a> = Vec<&'a Path>;

pub fn compare(folder: &Path, options: &Options) -> Result<Group> {
    let language_of = |path: &Path| Language::from_extension(path.extension()?.to_str()?);
    let mut programs = entries_of(folder)?;
    programs.retain(|path| language_of(path).is_some());
    let (language, peer) =
        match programs.first().and_then(|path| language_of(path)).ok_or("a folder has no program")? {
            Language::Go => ("Go".to_owned(), "Go"),
            Language::Lox => ("Lox".to_owned(), "clox"),
            other => (format!("{other:?}"), "C"),
        };
    println!(
        "\n| {language} | C back end | LLVM back end | `front run` | That over the C back end | Peak MB | Peer's MB |\n\
         |---|---|---|---|---|---|---|"
    );
    let mut rows = Vec::new();
    for program in &programs {
        rows.extend(row(program, options)?.filter(|row| !options.apart.contains(&row.label)));
    }
    if !rows.is_empty() {
        let [c, llvm, run] = [0, 1, 2].map(|index| {
            (rows.iter().map(|row| row.ratios[index].ln()).sum::<f64>() / rows.len() as f64).exp()
        });
        println!(
            "| **geometric mean** | **{c:.2}** | **{llvm:.2}** | **{run:.2}** | **{:.2}** | | |",
            run / c
        );
    }
    Ok(Group { title: format!("{language} programs / {peer}"), rows })
}

/// Prints a program's row, and gives its ratios if it has a peer.
fn row(program: &Path, options: &Options) -> Result<Option<Bars>> {
    let label = program.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let plain_run = vec![Path::new(FRONT), Path::new("run"), Path::new("-q"), program];
    let with_c = race_peer(program, "c", "cc", vec![plain_run], options)?;
    let with_llvm = race_peer(program, "llvm", "clang", Vec::new(), options)?;
    let [c, run, llvm] = [&with_c[0], &with_c[1], &with_llvm[0]].map(|run| run.cpu_seconds);
    let (run_over_c, peak) = (run / c, with_c[0].peak_megabytes.max(with_llvm[0].peak_megabytes));
    let (Some(peer), Some(llvms_peer)) = (with_c.get(2), with_llvm.get(1)) else {
        println!(
            "| {label} (no peer) | {c:.2} s | {llvm:.2} s | {run:.2} s | {run_over_c:.2} | {peak:.0} | |"
        );
        return Ok(None);
    };
    let [c, llvm, run] = [c / peer.cpu_seconds, llvm / llvms_peer.cpu_seconds, run / peer.cpu_seconds];
    let peers_peak = peer.peak_megabytes.max(llvms_peer.peak_megabytes);
    println!("| {label} | {c:.2} | {llvm:.2} | {run:.2} | {run_over_c:.2} | {peak:.0} | {peers_peak:.0} |");
    Ok(Some(Bars { label, ratios: vec![c, llvm, run] }))
}

/// The fastest run of what `backend` builds, then of each of `others`, and then of the peer if there is one.
/// `cc` builds a twin.
fn race_peer(
    program: &Path,
    backend: &str,
    cc: &str,
    others: Vec<Contender<'_>>,
    options: &Options,
) -> Result<Vec<Run>> {
    let scratch = tempfile::tempdir()?;
    let [ours, theirs] = ["ours", "theirs"].map(|name| scratch.path().join(name));
    succeed(Command::new(FRONT).args(["build", "-q", "--backend", backend, "-o"]).args([&ours, program]))?;
    let peer = build_peer(program, cc, &theirs, options)?;
    let contenders: Vec<(usize, Contender<'_>)> =
        [vec![ours.as_path()]].into_iter().chain(others).chain(peer).enumerate().collect();
    let run = |(index, words): &(usize, Contender<'_>)| {
        let mut command = Command::new(words[0]);
        File::open(program.with_extension("in")).ok().map(|input| command.stdin(input));
        measure(command.args(&words[1..]), &scratch.path().join(index.to_string()))
    };
    let runs = race(&contenders, ROUNDS, |run| run.cpu_seconds, run)?;
    let printed: Vec<String> = runs.iter().map(Run::text).collect::<Result<_>>()?;
    let is_right = match fs::read_to_string(program.with_extension("out")) {
        Ok(expected) => printed.iter().all(|text| *text == expected),
        Err(_) => printed.iter().all(|text| results(text) == results(&printed[0])),
    };
    if is_right { Ok(runs) } else { Err(format!("{} gave the wrong result", program.display()).into()) }
}

fn build_peer<'a>(
    program: &'a Path,
    cc: &str,
    executable: &'a Path,
    options: &'a Options,
) -> Result<Option<Contender<'a>>> {
    let twin = program.with_extension("c");
    match program.extension().and_then(|extension| extension.to_str()) {
        Some("lox") => return Ok(options.clox.as_deref().map(|clox| vec![clox, program])),
        Some("go") => succeed(Command::new("go").args(["build", "-o"]).args([executable, program]))?,
        _ if twin.exists() => {
            succeed(Command::new(cc).args(["-O2", "-o"]).args([executable, &twin]).arg("-lm"))?
        }
        _ => return Ok(None),
    }
    Ok(Some(vec![executable]))
}

/// All lines but the last, with numbers rounded to the six digits that clox prints.
fn results(printed: &str) -> Vec<String> {
    let rounded =
        |line: &str| line.parse::<f64>().map_or_else(|_| line.to_owned(), |number| format!("{number:.5e}"));
    printed.lines().rev().skip(1).map(rounded).collect()
}
