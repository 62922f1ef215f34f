//! From printed text to an executable: compile each unit that the cache lacks, then link.

mod cache;
mod cflags;
mod executable;
mod scratch;
mod toolchain;
mod tools;
mod undefined;
mod wasi;

use std::fs;
use std::path::PathBuf;

use front_backends::{Emitted, Route};
use front_runtime::c_source;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

pub use executable::Executable;
pub use undefined::says_undefined;

use crate::command_line::Options;
use crate::process::cancel::Canceller;
use crate::process::failure::Failure;
use crate::report::Reporter;
use crate::report::timings::Timings;
use cache::{Cache, Key};
use scratch::Scratch;
use toolchain::{Recipe, Toolchain};

/// No small program has more files than this, with the runtime and the library.
const MOST_JOBS_WITHOUT_PROGRESS: usize = 24;

/// One file to be compiled to an object.
struct Job {
    text: String,
    recipe: Recipe,
}

/// One try at a build, with one toolchain.
struct Attempt<'a> {
    jobs: &'a [Job],
    toolchain: &'a Toolchain,
    /// The key of each job's object.
    keys: Vec<Key>,
    cache: &'a Cache,
    scratch: &'a Scratch,
}

pub fn build(
    emitted: &Emitted<'_>,
    options: &Options,
    canceller: &Canceller,
    timings: &mut Timings,
) -> Result<Executable, Failure> {
    let Route::Tools(format) = emitted.backend.route() else {
        unreachable!("no tool takes what `{}` prints", emitted.backend.name())
    };
    let toolchains = Toolchain::candidates(format, options, canceller)?;
    let units = emitted.units();
    let program = units.par_iter().map(|unit| Job {
        text: emitted.backend.unit(unit),
        recipe: Recipe::Unit { format, has_debug_info: unit.has_debug_info() },
    });
    let mut jobs: Vec<Job> = program.collect();
    let runtime = emitted.runtime_modules().into_iter().map(|module| c_source([module], options.target()));
    jobs.extend(runtime.map(|text| Job { text, recipe: Recipe::Runtime }));

    let cache = Cache::open();
    let scratch = Scratch::new(&cache)?;
    let first = Attempt::new(&jobs, &toolchains[0], &cache, &scratch);
    // Whichever toolchain makes the program, it is kept where the next build will look first.
    let (key, path) = (first.program_key(), scratch.file(executable::FILE_NAME));
    if !cache.fetch(key, &path) {
        let others = toolchains[1..].iter().map(|toolchain| Attempt::new(&jobs, toolchain, &cache, &scratch));
        try_in_turn(first, others, Reporter::new(options).shows_progress(), timings)?;
        cache.store(key, &path);
        cache.trim();
        scratch.sweep();
    }
    timings.end("link");
    Ok(Executable { scratch, key, cache, target: options.target(), arguments: Vec::new() })
}

/// Every compiler has limits of its own, so what one refuses goes to the next. If all fail, the first says why.
fn try_in_turn<'a>(
    first: Attempt<'a>,
    others: impl Iterator<Item = Attempt<'a>>,
    shows_progress: bool,
    timings: &mut Timings,
) -> Result<(), Failure> {
    let refusal = match first.run(shows_progress, timings) {
        Err(failure) if first.may_be_to_blame(&failure) => failure,
        outcome => return outcome,
    };
    for attempt in others {
        match attempt.run(shows_progress, timings) {
            Err(failure) if attempt.may_be_to_blame(&failure) => {}
            outcome => return outcome,
        }
    }
    Err(refusal)
}

impl<'a> Attempt<'a> {
    fn new(jobs: &'a [Job], toolchain: &'a Toolchain, cache: &'a Cache, scratch: &'a Scratch) -> Attempt<'a> {
        let key = |job: &Job| Key::of([toolchain.fingerprint(job.recipe).as_bytes(), job.text.as_bytes()]);
        Attempt { jobs, toolchain, keys: jobs.par_iter().map(key).collect(), cache, scratch }
    }

    fn program_key(&self) -> Key {
        let link = self.toolchain.link_fingerprint();
        Key::of(self.keys.iter().map(Key::as_bytes).chain([link.as_bytes()]))
    }

    fn run(&self, shows_progress: bool, timings: &mut Timings) -> Result<(), Failure> {
        let objects = self.compile_all(shows_progress)?;
        timings.end("compile");
        self.toolchain.link(&objects, &self.scratch.file(executable::FILE_NAME))
    }

    /// Whether another toolchain might not fail in this way.
    fn may_be_to_blame(&self, failure: &Failure) -> bool {
        match failure {
            Failure::Tool { output, .. } => {
                !self.toolchain.has_full_linker() || undefined::undefined_symbols(output).next().is_none()
            }
            Failure::Unavailable(_) => true,
            _ => false,
        }
    }

    fn compile_all(&self, shows_progress: bool) -> Result<Vec<PathBuf>, Failure> {
        // A file named by its content looks the same to ccache and its kin in every build.
        let objects: Vec<PathBuf> =
            self.keys.iter().map(|key| self.scratch.file(&format!("{key}.o"))).collect();
        let mut missing = Vec::new();
        for (index, object) in objects.iter().enumerate() {
            if !self.cache.fetch(self.keys[index], object) {
                missing.push(index);
            }
        }
        // With the largest first, no thread is left alone with a long job at the end.
        missing.sort_by_key(|&index| std::cmp::Reverse(self.jobs[index].text.len()));
        let progress = progress_bar(missing.len(), shows_progress);
        let compiled = missing.into_iter().par_bridge().try_for_each(|index| {
            let (job, object) = (&self.jobs[index], &objects[index]);
            let source = object.with_extension(job.recipe.extension());
            fs::write(&source, &job.text).map_err(Failure::writing(&source))?;
            self.toolchain.compile(&source, job.recipe)?;
            self.cache.store(self.keys[index], object);
            progress.inc(1);
            Ok(())
        });
        progress.finish_and_clear();
        compiled.map(|()| objects)
    }
}

/// It is drawn only on a terminal.
fn progress_bar(jobs: usize, is_wanted: bool) -> ProgressBar {
    if !is_wanted || jobs <= MOST_JOBS_WITHOUT_PROGRESS {
        return ProgressBar::hidden();
    }
    match ProgressStyle::with_template("compiling [{bar:40}] {pos}/{len} units") {
        Ok(style) => ProgressBar::new(jobs as u64).with_style(style.progress_chars("=> ")),
        Err(error) => unreachable!("the template of the progress bar is wrong: {error}"),
    }
}
