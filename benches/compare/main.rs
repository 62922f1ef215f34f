//! The whole comparison with our peers: `cargo bench --bench compare -- --help`
//!
//! It prints the tables of `docs/performance.md`, and draws the chart from the same figures.

mod answers;
mod chart;
mod compiler;
mod measure;
mod programs;
mod roots;
#[path = "../../tests/support/watcher.rs"]
mod watcher;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

use clap::{Parser, ValueEnum};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const FRONT: &str = env!("CARGO_BIN_EXE_front");

/// Times `front`, and the programs that it builds, beside their peers. It needs `go`, `cc` and `clang`.
#[derive(Parser)]
struct Options {
    /// Folders of programs, each of which gets a table [default: those in benches/programs]
    folders: Vec<PathBuf>,
    /// Run one part of the comparison. The cost of roots is measured only on request
    #[arg(long)]
    only: Option<Part>,
    /// The peer of Lox programs
    #[arg(long, value_name = "PATH")]
    clox: Option<PathBuf>,
    /// Show this program, but leave it out of the mean
    #[arg(long, value_name = "NAME")]
    apart: Vec<String>,
    /// Where to draw the chart, as SVG
    #[arg(long, value_name = "FILE")]
    chart: Option<PathBuf>,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Answers,
    Compiler,
    Programs,
    Roots,
}

fn main() -> Result<()> {
    let options = Options::parse();
    let own_folders = entries_of(&in_benches("programs"))?;
    let folders = if options.folders.is_empty() { &own_folders } else { &options.folders };
    if options.only == Some(Part::Roots) {
        println!("| Programs | C back end | Worst | LLVM back end | Worst |\n|---|---|---|---|---|");
        return folders.iter().try_for_each(|folder| roots::compare(folder));
    }
    let mut groups = Vec::new();
    let is_wanted = |part| options.only.is_none_or(|only| only == part);
    if is_wanted(Part::Answers) {
        groups.push(answers::compare()?);
    }
    if is_wanted(Part::Compiler) {
        groups.push(compiler::compare()?);
    }
    if is_wanted(Part::Programs) {
        for folder in folders {
            groups.push(programs::compare(folder, &options)?);
        }
    }
    Ok(options.chart.map_or(Ok(()), |path| fs::write(path, chart::draw(&groups)))?)
}

fn in_benches(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("benches").join(name)
}

fn entries_of(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut entries: Vec<PathBuf> = fs::read_dir(folder)?.flatten().map(|entry| entry.path()).collect();
    entries.sort();
    Ok(entries)
}
