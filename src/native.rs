//! From printed text to an executable: compile each unit that the cache lacks, then link.

mod cache;
mod executable;
mod toolchain;
mod tools;
mod wasi;

use std::fs;
use std::path::PathBuf;

use front_backends::{Emitted, runtime};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

pub use executable::Executable;
pub use toolchain::says_undefined;

use crate::args::Options;
use crate::cancel::Canceller;
use crate::failure::Failure;
use crate::report::Reporter;
use crate::timings::Timings;
use cache::{Cache, Key};
use toolchain::{Recipe, Toolchain};

/// No small program has more files than this, with the runtime and the library.
const MOST_JOBS_WITHOUT_PROGRESS: usize = 24;

/// One file to be compiled to an object.
struct Job {
    text: String,
    recipe: Recipe,
    key: Key,
}

impl Job {
    fn new(text: String, recipe: Recipe, toolchain: &Toolchain) -> Job {
        let key = Key::of([toolchain.fingerprint(recipe).as_bytes(), text.as_bytes()]);
        Job { text, recipe, key }
    }
}

pub fn build(
    emitted: &Emitted<'_>,
    options: &Options,
    canceller: &Canceller,
    timings: &mut Timings,
) -> Result<Executable, Failure> {
    let format =
        options.backend.format().ok_or_else(|| Failure::Usage("this back end makes no program".into()))?;
    let toolchain = Toolchain::find(format, options, canceller.clone())?;
    let units = emitted.units();
    let program = units.par_iter().map(|unit| {
        Job::new(
            options.backend.unit(unit),
            Recipe::Unit { format, has_debug_info: unit.has_debug_info() },
            &toolchain,
        )
    });
    let mut jobs: Vec<Job> = program.collect();
    let parts = emitted.runtime_parts().into_iter().map(|part| runtime::source([part], options.target));
    jobs.extend(parts.map(|text| Job::new(text, Recipe::Runtime, &toolchain)));

    let cache = Cache::open()?;
    let key = Key::of(jobs.iter().map(|job| job.key.as_bytes()));
    let path = cache.scratch().join("program");
    if !cache.fetch(key, &path) {
        let objects = compile_all(&jobs, &toolchain, &cache, Reporter::new(options).shows_progress())?;
        timings.end("compile");
        toolchain.link(&objects, &path)?;
        cache.store(key, &path);
        cache.trim();
    }
    timings.end("link");
    Ok(Executable { path, key, cache, target: options.target })
}

fn compile_all(
    jobs: &[Job],
    toolchain: &Toolchain,
    cache: &Cache,
    shows_progress: bool,
) -> Result<Vec<PathBuf>, Failure> {
    // A file named by its content looks the same to ccache and its kin in every build.
    let objects: Vec<PathBuf> =
        jobs.iter().map(|job| cache.scratch().join(format!("{}.o", job.key))).collect();
    let mut missing: Vec<(&Job, &PathBuf)> =
        jobs.iter().zip(&objects).filter(|(job, object)| !cache.fetch(job.key, object)).collect();
    // With the largest first, no thread is left alone with a long job at the end.
    missing.sort_by_key(|(job, _)| std::cmp::Reverse(job.text.len()));
    let progress = progress_bar(missing.len(), shows_progress);
    let compiled = missing.into_iter().par_bridge().try_for_each(|(job, object)| {
        let source = object.with_extension(job.recipe.extension());
        fs::write(&source, &job.text).map_err(Failure::writing(&source))?;
        toolchain.compile(&source, job.recipe)?;
        cache.store(job.key, object);
        progress.inc(1);
        Ok(())
    });
    progress.finish_and_clear();
    compiled.map(|()| objects)
}

/// It is drawn only on a terminal.
fn progress_bar(jobs: usize, is_wanted: bool) -> ProgressBar {
    match ProgressStyle::with_template("compiling [{bar:40}] {pos}/{len} units") {
        Ok(style) if is_wanted && jobs > MOST_JOBS_WITHOUT_PROGRESS => {
            ProgressBar::new(jobs as u64).with_style(style.progress_chars("=> "))
        }
        _ => ProgressBar::hidden(),
    }
}
