//! Times compiled programs beside a peer: `cargo bench --bench programs -- [OPTION]... [FOLDER]...`
//!
//! The peer of `x.mbt` is its twin `x.c`, built at `-O2` by the compiler family that the back end
//! uses, and both must print `x.out`. The peer of `x.go` is the same program built by `go`.
//! With `--interpreter=PATH`, the peer of a program that has no twin is
//! that interpreter running it; with no `x.out`, the two must agree on all lines but the last,
//! which such benchmarks use for their own time.
//!
//! A program that has no peer, or is named by `--apart=NAME`, is shown but left out of the mean.

use std::error::Error;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use front_grammar::Language;
use wait4::Wait4;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const RUNS: usize = 3;
/// Each back end, and the compiler of its twins.
const BACKENDS: [(&str, &str); 2] = [("c", "cc"), ("llvm", "clang")];

struct Bench {
    interpreter: Option<String>,
    apart: Vec<String>,
    scratch: tempfile::TempDir,
}

struct Run {
    cpu_seconds: f64,
    peak_megabytes: f64,
    printed: Vec<u8>,
}

fn main() -> Result<()> {
    let option = |name: &'static str| {
        std::env::args().filter_map(move |arg| arg.strip_prefix(name).map(str::to_owned))
    };
    let bench = Bench {
        interpreter: option("--interpreter=").next(),
        apart: option("--apart=").collect(),
        scratch: tempfile::tempdir()?,
    };
    let mut folders: Vec<PathBuf> =
        std::env::args().skip(1).filter(|arg| !arg.starts_with("--")).map(PathBuf::from).collect();
    if folders.is_empty() {
        folders = entries_of(&Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs"))?;
    }
    for folder in folders {
        let mut programs = entries_of(&folder)?;
        programs.retain(|path| {
            path.extension().and_then(|end| Language::from_extension(end.to_str()?)).is_some()
        });
        for (backend, twin_compiler) in BACKENDS {
            println!("\n{}: --backend={backend}", folder.display());
            bench.table(&programs, backend, twin_compiler)?;
        }
    }
    Ok(())
}

fn entries_of(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut entries: Vec<PathBuf> = fs::read_dir(folder)?.flatten().map(|entry| entry.path()).collect();
    entries.sort();
    Ok(entries)
}

impl Bench {
    fn table(&self, programs: &[PathBuf], backend: &str, twin_compiler: &str) -> Result<()> {
        println!(
            "{:16}{:>9}{:>9}{:>8}{:>10}{:>9}",
            "program", "front s", "peer s", "ratio", "front MB", "peer MB"
        );
        let mut ratios = Vec::new();
        for program in programs {
            let (ours, peer) = self.compare(program, backend, twin_compiler)?;
            let name = program.file_stem().unwrap_or_default().to_string_lossy().into_owned();
            ratios.extend(print_row(&name, &ours, peer.as_ref()).filter(|_| !self.apart.contains(&name)));
        }
        if !ratios.is_empty() {
            let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
            println!("{:34}{mean:8.3}", "geometric mean");
        }
        Ok(())
    }

    /// Our fastest run and the peer's. They take turns, so that a busy moment on the machine slows both.
    fn compare(&self, program: &Path, backend: &str, twin_compiler: &str) -> Result<(Run, Option<Run>)> {
        let executable = self.scratch.path().join("ours");
        succeed(
            Command::new(env!("CARGO_BIN_EXE_front"))
                .args(["build", "--backend", backend, "-o"])
                .args([&executable, program]),
        )?;
        let mut peer = self.peer(program, twin_compiler)?;
        let (mut our_runs, mut peer_runs) = (Vec::new(), Vec::new());
        for _ in 0..RUNS {
            our_runs.push(self.measure(&mut Command::new(&executable), program)?);
            peer_runs.extend(peer.as_mut().map(|peer| self.measure(peer, program)).transpose()?);
        }
        let is_right = |run: &Run| match (fs::read(program.with_extension("out")), peer_runs.first()) {
            (Ok(expected), _) => run.printed == expected,
            (_, peer) => peer.is_none_or(|peer| agree(&run.printed, &peer.printed)),
        };
        if !our_runs.iter().chain(&peer_runs).all(is_right) {
            return Err(format!("{} gave the wrong result", program.display()).into());
        }
        Ok((fastest(our_runs).ok_or("nothing was run")?, fastest(peer_runs)))
    }

    fn peer(&self, program: &Path, twin_compiler: &str) -> Result<Option<Command>> {
        let (twin, executable) = (program.with_extension("c"), self.scratch.path().join("twin"));
        if twin.exists() {
            succeed(Command::new(twin_compiler).args(["-O2", "-o"]).args([&executable, &twin]).arg("-lm"))?;
            return Ok(Some(Command::new(executable)));
        }
        if program.extension().is_some_and(|extension| extension == "go") {
            succeed(Command::new("go").args(["build", "-o"]).args([&executable, program]))?;
            return Ok(Some(Command::new(executable)));
        }
        let mut interpreter = self.interpreter.as_ref().map(Command::new);
        interpreter.as_mut().map(|interpreter| interpreter.arg(program));
        Ok(interpreter)
    }

    fn measure(&self, command: &mut Command, program: &Path) -> Result<Run> {
        let printed = self.scratch.path().join("printed");
        File::open(program.with_extension("in")).ok().map(|input| command.stdin(input));
        let ended = command.stdout(File::create(&printed)?).spawn()?.wait4()?;
        if !ended.status.success() {
            return Err(format!("{command:?} failed on {}", program.display()).into());
        }
        let usage = ended.rusage;
        let cpu_seconds = (usage.utime + usage.stime).as_secs_f64();
        Ok(Run { cpu_seconds, peak_megabytes: usage.maxrss as f64 / 1048576.0, printed: fs::read(printed)? })
    }
}

/// Gives the ratio of the times, if there is a peer.
fn print_row(name: &str, ours: &Run, peer: Option<&Run>) -> Option<f64> {
    let ratio = peer.map(|peer| ours.cpu_seconds / peer.cpu_seconds);
    let cell = |number: Option<f64>, digits: usize| {
        number.map_or("-".to_owned(), |number| format!("{number:.digits$}"))
    };
    let (peer_seconds, peer_megabytes) =
        (cell(peer.map(|peer| peer.cpu_seconds), 2), cell(peer.map(|peer| peer.peak_megabytes), 1));
    println!(
        "{name:16}{:9.2}{peer_seconds:>9}{:>8}{:10.1}{peer_megabytes:>9}",
        ours.cpu_seconds,
        cell(ratio, 3),
        ours.peak_megabytes
    );
    ratio
}

/// Whether two outputs are the same but for the last line. An interpreter may round to six digits.
fn agree(left: &[u8], right: &[u8]) -> bool {
    let lines = |text: &[u8]| -> Vec<String> {
        let rounded = |line: &str| {
            line.parse::<f64>().map_or_else(|_| line.to_owned(), |number| format!("{number:.5e}"))
        };
        String::from_utf8_lossy(text).lines().rev().skip(1).map(rounded).collect()
    };
    lines(left) == lines(right)
}

fn fastest(runs: Vec<Run>) -> Option<Run> {
    runs.into_iter().min_by(|left, right| left.cpu_seconds.total_cmp(&right.cpu_seconds))
}

fn succeed(command: &mut Command) -> Result<()> {
    if command.status()?.success() { Ok(()) } else { Err(format!("{command:?} failed").into()) }
}
