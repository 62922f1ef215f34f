//! Runs whole processes, and says what they cost.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use wait4::Wait4;

use crate::Result;

pub struct Run {
    pub wall_seconds: f64,
    pub cpu_seconds: f64,
    pub peak_megabytes: f64,
    pub printed: PathBuf,
}

/// The output goes to the file `printed`. A child's peak counts our own, so we hold little in memory.
pub fn measure(command: &mut Command, printed: &Path) -> Result<Run> {
    command.stdout(File::create(printed)?);
    let started = Instant::now();
    let ended = command.spawn().map_err(|error| format!("cannot run {command:?}: {error}"))?.wait4()?;
    let wall_seconds = started.elapsed().as_secs_f64();
    if !ended.status.success() {
        return Err(format!("{command:?} failed").into());
    }
    Ok(Run {
        wall_seconds,
        cpu_seconds: (ended.rusage.utime + ended.rusage.stime).as_secs_f64(),
        peak_megabytes: ended.rusage.maxrss as f64 / 1048576.0,
        printed: printed.to_owned(),
    })
}

impl Run {
    pub fn text(&self) -> Result<String> {
        Ok(fs::read_to_string(&self.printed)?)
    }
}

/// The fastest run of each contender. They take turns, so that a busy moment on the machine slows all.
pub fn race<T>(
    contenders: &[T],
    rounds: usize,
    seconds: fn(&Run) -> f64,
    run: impl Fn(&T) -> Result<Run>,
) -> Result<Vec<Run>> {
    let mut fastest: Vec<Run> = contenders.iter().map(&run).collect::<Result<_>>()?;
    for _ in 1..rounds {
        for (contender, best) in contenders.iter().zip(&mut fastest) {
            let latest = run(contender)?;
            if seconds(&latest) < seconds(best) {
                *best = latest;
            }
        }
    }
    Ok(fastest)
}

pub fn succeed(command: &mut Command) -> Result<()> {
    let status = command.status().map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if status.success() { Ok(()) } else { Err(format!("{command:?} failed").into()) }
}
