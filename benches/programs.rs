//! Times compiled programs beside their C twins: `cargo bench --bench programs -- [FOLDER]...`
//!
//! A program `x.mbt` must print `x.out`. Its twin `x.c` is built at `-O2` by the compiler family
//! that the back end uses. A program with no twin is shown, but left out of the mean.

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

#[derive(Clone, Copy)]
struct Cost {
    cpu_seconds: f64,
    peak_megabytes: f64,
}

fn main() -> Result<()> {
    let mut folders: Vec<PathBuf> =
        std::env::args().skip(1).filter(|arg| !arg.starts_with("--")).map(PathBuf::from).collect();
    if folders.is_empty() {
        let own = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs"))?;
        folders.extend(own.flatten().map(|entry| entry.path()));
        folders.sort();
    }
    let scratch = tempfile::tempdir()?;
    for folder in folders {
        for (backend, twin_compiler) in BACKENDS {
            println!("\n{}: --backend={backend} beside {twin_compiler} -O2", folder.display());
            compare(&programs_in(&folder)?, backend, twin_compiler, scratch.path())?;
        }
    }
    Ok(())
}

fn programs_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let is_program =
        |path: &PathBuf| path.extension().and_then(|end| Language::from_extension(end.to_str()?)).is_some();
    let mut programs: Vec<PathBuf> =
        fs::read_dir(folder)?.flatten().map(|entry| entry.path()).filter(is_program).collect();
    programs.sort();
    Ok(programs)
}

fn compare(programs: &[PathBuf], backend: &str, twin_compiler: &str, scratch: &Path) -> Result<()> {
    println!(
        "{:16}{:>9}{:>9}{:>8}{:>10}{:>9}",
        "program", "front s", "twin s", "ratio", "front MB", "twin MB"
    );
    let (ours, theirs) = (scratch.join("ours"), scratch.join("twin"));
    let mut ratios = Vec::new();
    for program in programs {
        succeed(
            Command::new(env!("CARGO_BIN_EXE_front"))
                .args(["build", "--backend", backend, "-o"])
                .args([&ours, program]),
        )?;
        let twin = Some(program.with_extension("c")).filter(|twin| twin.exists());
        if let Some(twin) = &twin {
            succeed(Command::new(twin_compiler).args(["-O2", "-o"]).args([&theirs, twin]).arg("-lm"))?;
        }
        // The two take turns, so that a busy moment on the machine slows both.
        let (mut our_costs, mut twin_costs) = (Vec::new(), Vec::new());
        for _ in 0..RUNS {
            our_costs.push(measure(&ours, program)?);
            twin_costs.extend(twin.as_ref().map(|twin| measure(&theirs, twin)).transpose()?);
        }
        let name = program.file_stem().unwrap_or_default().to_string_lossy();
        ratios.extend(fastest(our_costs).and_then(|ours| print_row(&name, ours, fastest(twin_costs))));
    }
    if !ratios.is_empty() {
        let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
        println!("{:34}{mean:8.2}", "geometric mean");
    }
    Ok(())
}

/// Gives the ratio of the times, if there is a twin.
fn print_row(name: &str, ours: Cost, twin: Option<Cost>) -> Option<f64> {
    let ratio = twin.map(|twin| ours.cpu_seconds / twin.cpu_seconds);
    let cell = |number: Option<f64>, digits: usize| {
        number.map_or("-".to_owned(), |number| format!("{number:.digits$}"))
    };
    println!(
        "{name:16}{:9.2}{:>9}{:>8}{:10.1}{:>9}",
        ours.cpu_seconds,
        cell(twin.map(|twin| twin.cpu_seconds), 2),
        cell(ratio, 2),
        ours.peak_megabytes,
        cell(twin.map(|twin| twin.peak_megabytes), 1),
    );
    ratio
}

fn fastest(costs: Vec<Cost>) -> Option<Cost> {
    costs.into_iter().min_by(|left, right| left.cpu_seconds.total_cmp(&right.cpu_seconds))
}

fn succeed(command: &mut Command) -> Result<()> {
    if command.status()?.success() { Ok(()) } else { Err(format!("{command:?} failed").into()) }
}

/// Runs what was built from `source`, and checks what it prints.
fn measure(executable: &Path, source: &Path) -> Result<Cost> {
    let printed = executable.with_extension("printed");
    let mut command = Command::new(executable);
    File::open(source.with_extension("in")).ok().map(|input| command.stdin(input));
    let ended = command.stdout(File::create(&printed)?).spawn()?.wait4()?;
    if !ended.status.success() || fs::read(printed)? != fs::read(source.with_extension("out"))? {
        return Err(format!("{} gave the wrong result", source.display()).into());
    }
    let usage = ended.rusage;
    Ok(Cost {
        cpu_seconds: (usage.utime + usage.stime).as_secs_f64(),
        peak_megabytes: usage.maxrss as f64 / 1048576.0,
    })
}
