//! Watch mode beside a cold run: `cargo bench --bench watch -- [FILE]`
//!
//! The program is FILE, or else 100,000 lines from `benches/generate`. Each edit changes one number
//! in the body of one function. Times run from the save to the status line, which follows the output.

#[path = "../tests/support/watcher.rs"]
mod watcher;

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use front_grammar::{Language, Span, SyntaxKind, tokenize};
use watcher::Watcher;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

struct Bench {
    folder: tempfile::TempDir,
    source: PathBuf,
    text: String,
    /// The numbers that an edit may change.
    numbers: Vec<Span>,
}

fn main() -> Result<()> {
    let bench = Bench::new(std::env::args().skip(1).find(|arg| !arg.starts_with("--")).map(PathBuf::from))?;
    println!("{} lines", bench.text.lines().count());
    bench.compare("--emit=c", 5, 21)?;
    bench.compare("build", 1, 11)?;
    bench.memory()
}

impl Bench {
    fn new(file: Option<PathBuf>) -> Result<Bench> {
        let text = match &file {
            Some(file) => fs::read_to_string(file)?,
            None => {
                let generator = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/generate");
                String::from_utf8(Command::new(generator).args(["mbt", "100000"]).output()?.stdout)?
            }
        };
        let language = file
            .and_then(|file| Language::from_extension(file.extension()?.to_str()?))
            .unwrap_or(Language::MiniMoonBit);
        let numbers =
            tokenize(language, &text).into_iter().filter(|token| token.kind == SyntaxKind::IntNumber);
        let folder = tempfile::tempdir()?;
        let source = folder.path().join("large").with_extension(language.extension());
        Ok(Bench { numbers: numbers.map(|token| token.span).collect(), folder, source, text })
    }

    fn front(&self, action: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_front"));
        command.arg(action).arg(&self.source).args(["-o", "out"]).current_dir(&self.folder);
        command.env("FRONT_CACHE_DIR", self.folder.path().join("cache"));
        command
    }

    fn watch(&self, action: &str) -> Result<Watcher> {
        fs::write(&self.source, &self.text)?;
        let watcher = Watcher::start(&mut self.front(action));
        watcher.status("ok");
        Ok(watcher)
    }

    /// Edits `count` bodies all over the file, each on top of the last, and gives the median wait.
    fn edit(&self, watcher: &Watcher, count: usize) -> Result<Duration> {
        let mut text = self.text.clone().into_bytes();
        let mut random = fastrand::Rng::with_seed(count as u64);
        let mut waits = Vec::new();
        for _ in 0..count {
            let digit = &mut text[self.numbers[random.usize(..self.numbers.len())].range().end - 1];
            *digit = b'1' + (*digit - b'0') % 9;
            let saving = self.folder.path().join("saving");
            fs::write(&saving, &text)?;
            let saved = Instant::now();
            fs::rename(saving, &self.source)?;
            watcher.status("ok");
            waits.push(saved.elapsed());
        }
        Ok(median(waits))
    }

    fn compare(&self, action: &str, cold_runs: usize, edits: usize) -> Result<()> {
        fs::write(&self.source, &self.text)?;
        let cold_run = |_| -> Result<Duration> {
            let _ = fs::remove_file(self.folder.path().join("out"));
            let started = Instant::now();
            self.front(action)
                .status()?
                .success()
                .then(|| started.elapsed())
                .ok_or("the cold run failed".into())
        };
        let cold = median((0..cold_runs).map(cold_run).collect::<Result<_>>()?);
        let warm = self.edit(&self.watch(action)?, edits)?;
        println!(
            "{action:9} cold {cold:9.1?}   after a save {warm:9.1?}   ratio {:.3}",
            warm.div_duration_f64(cold)
        );
        Ok(())
    }

    fn memory(&self) -> Result<()> {
        let watcher = self.watch("--emit=c")?;
        let megabytes_after = |edits: usize| -> Result<f64> {
            self.edit(&watcher, edits)?;
            let listing =
                Command::new("ps").args(["-o", "rss=", "-p", &watcher.id().to_string()]).output()?;
            Ok(String::from_utf8(listing.stdout)?.trim().parse::<f64>()? / 1024.0)
        };
        let (early, late) = (megabytes_after(10)?, megabytes_after(990)?);
        println!(
            "memory    after 10 edits {early:.0} MB   after 1,000 {late:.0} MB   ratio {:.2}",
            late / early
        );
        Ok(())
    }
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort();
    times[times.len() / 2]
}
