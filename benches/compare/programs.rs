//! Compiled programs, in CPU time.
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
/// Each back end, and the compiler of its twins.
const BACKENDS: [(&str, &str); 2] = [("c", "cc"), ("llvm", "clang")];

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
    println!("\n| {language} | C back end | LLVM back end | Peak MB | Peer's MB |\n|---|---|---|---|---|");
    let mut rows = Vec::new();
    for program in &programs {
        rows.extend(row(program, options)?.filter(|row| !options.apart.contains(&row.label)));
    }
    if !rows.is_empty() {
        let mean = |index: usize| {
            (rows.iter().map(|row| row.ratios[index].ln()).sum::<f64>() / rows.len() as f64).exp()
        };
        println!("| **geometric mean** | **{:.2}** | **{:.2}** | | |", mean(0), mean(1));
    }
    Ok(Group { title: format!("{language} programs / {peer}"), rows })
}

/// Prints a program's row, and gives its ratios if it has a peer.
fn row(program: &Path, options: &Options) -> Result<Option<Bars>> {
    let label = program.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let races = BACKENDS.iter().map(|&(backend, cc)| race_peer(program, backend, cc, options));
    let races: Vec<Vec<Run>> = races.collect::<Result<_>>()?;
    let peak = |index: usize| races.iter().map(|runs| runs[index].peak_megabytes).fold(0.0, f64::max);
    let ratio = |runs: &Vec<Run>| Some(runs[0].cpu_seconds / runs.get(1)?.cpu_seconds);
    let Some(ratios) = races.iter().map(ratio).collect::<Option<Vec<f64>>>() else {
        let [c, llvm] = [0, 1].map(|index| races[index][0].cpu_seconds);
        println!("| {label} (no peer) | {c:.2} s | {llvm:.2} s | {:.0} | |", peak(0));
        return Ok(None);
    };
    println!("| {label} | {:.2} | {:.2} | {:.0} | {:.0} |", ratios[0], ratios[1], peak(0), peak(1));
    Ok(Some(Bars { label, ratios }))
}

/// Our fastest run, and then the peer's if there is one.
fn race_peer(program: &Path, backend: &str, cc: &str, options: &Options) -> Result<Vec<Run>> {
    let scratch = tempfile::tempdir()?;
    let [ours, theirs] = ["ours", "theirs"].map(|name| scratch.path().join(name));
    succeed(Command::new(FRONT).args(["build", "-q", "--backend", backend, "-o"]).args([&ours, program]))?;
    let peer = build_peer(program, cc, &theirs, options)?;
    let contenders: Vec<(usize, Contender<'_>)> =
        [vec![ours.as_path()]].into_iter().chain(peer).enumerate().collect();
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
