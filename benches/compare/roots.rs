//! What it costs to show the collector its pointers: the CPU time of each program, over that of the same
//! emitted text with its stores to roots taken out.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use front_grammar::Language;

use crate::measure::{measure, race, succeed};
use crate::{FRONT, Result, entries_of};

const ROUNDS: usize = 7;

#[derive(Clone, Copy)]
enum Backend {
    C,
    Llvm,
}

/// Prints one row: for each back end, the geometric mean of the folder's programs, and the worst of them.
pub fn compare(folder: &Path) -> Result<()> {
    let mut programs = entries_of(folder)?;
    programs
        .retain(|path| path.extension().and_then(|end| Language::from_extension(end.to_str()?)).is_some());
    print!("| {} |", folder.file_name().ok_or("a folder has no name")?.display());
    for backend in [Backend::C, Backend::Llvm] {
        let ratios = programs.iter().map(|program| ratio(program, backend)).collect::<Result<Vec<f64>>>()?;
        let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
        let (worst, program) =
            ratios.iter().zip(&programs).max_by(|a, b| a.0.total_cmp(b.0)).ok_or("no program")?;
        print!(" {mean:.3} | {worst:.2}, {} |", program.file_stem().unwrap_or_default().display());
    }
    println!();
    Ok(())
}

fn ratio(program: &Path, backend: Backend) -> Result<f64> {
    let scratch = tempfile::tempdir()?;
    let (flag, root_stores): (&str, &[&str]) = match backend {
        Backend::C => ("--emit=c", &["  gc_root", "  front_exposed = "]),
        Backend::Llvm => ("--emit=llvm", &["  store volatile i8* "]),
    };
    let emitted = scratch.path().join("emitted");
    succeed(Command::new(FRONT).args([flag, "-q", "-o"]).args([&emitted, program]))?;
    let with_roots = fs::read_to_string(emitted)?;
    let is_kept = |line: &&str| !root_stores.iter().any(|start| line.starts_with(start));
    let without_roots: String = with_roots.split_inclusive('\n').filter(is_kept).collect();
    if without_roots == with_roots {
        return Ok(1.0);
    }

    let executables = [
        build(&with_roots, backend, &scratch.path().join("with"))?,
        build(&without_roots, backend, &scratch.path().join("without"))?,
    ];
    let run = |executable: &PathBuf| {
        let mut command = Command::new(executable);
        if let Ok(input) = File::open(program.with_extension("in")) {
            command.stdin(input);
        }
        measure(&mut command, &executable.with_extension("out"))
    };
    let runs = race(&executables, ROUNDS, |run| run.cpu_seconds, run)?;
    Ok(runs[0].cpu_seconds / runs[1].cpu_seconds)
}

fn build(text: &str, backend: Backend, executable: &Path) -> Result<PathBuf> {
    let (compiler, source) = match backend {
        Backend::C => ("cc", executable.with_extension("c")),
        Backend::Llvm => ("clang", executable.with_extension("ll")),
    };
    fs::write(&source, text)?;
    let mut command = Command::new(compiler);
    command.args(["-O2", "-w", "-o"]).args([executable, &source]);
    if let Backend::Llvm = backend {
        let runtime = executable.with_extension("c");
        succeed(Command::new(FRONT).args(["--emit=runtime", "-o"]).arg(&runtime))?;
        command.arg(runtime);
    }
    succeed(command.arg("-lm"))?;
    Ok(executable.to_owned())
}
