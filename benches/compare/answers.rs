//! The wait for a plain `front run`, in wall time, on programs from `benches/exercise` that it has never seen.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use crate::chart::{Bars, Group};
use crate::measure::{Run, measure, race, succeed};
use crate::watcher::Watcher;
use crate::{FRONT, Result, in_benches};

const LANGUAGES: [(&str, &str); 5] =
    [("MiniMoonBit", "mbt"), ("Go", "go"), ("C0", "c0"), ("Zero", "zero"), ("Lox", "lox")];
const SHORT: &str = "20";
const LONG: &str = "2000";
const ROUNDS: usize = 15;

/// A way to see what a new program prints.
#[derive(Clone, Copy)]
enum Way {
    Front,
    FrontWithEmptyCache,
    CcAndRun,
    GoRun,
}

pub fn compare() -> Result<Group> {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    println!(
        "| Language | 20 lines, ms | Over `cc` and run | First run over a later one | 2,000 lines, ms | Over `go run` \
         | Watch round over a cold run |\n|---|---|---|---|---|---|---|"
    );
    let mut rows = Vec::new();
    for (language, extension) in LANGUAGES {
        let fastest = |ways: &[Way], lines| -> Result<Vec<f64>> {
            let runs = race(ways, ROUNDS, |run| run.wall_seconds, |way| way.run(folder, extension, lines))?;
            Ok(runs.iter().map(|run| run.wall_seconds * 1000.0).collect())
        };
        let short = fastest(&[Way::Front, Way::CcAndRun, Way::FrontWithEmptyCache], SHORT)?;
        let long = fastest(&[Way::Front, Way::GoRun], LONG)?;
        let (over_cc, first, over_go) = (short[0] / short[1], short[2] / short[0], long[0] / long[1]);
        let watched = watch_round_over_cold_run(folder, extension)?;
        println!(
            "| {language} | {:.0} | {over_cc:.2} | {first:.2} | {:.0} | {over_go:.2} | {watched:.2} |",
            short[0], long[0]
        );
        rows.push(Bars { label: format!("20 lines of {language} / cc, then run"), ratios: vec![over_cc] });
        rows.push(Bars { label: format!("2,000 lines of {language} / go run"), ratios: vec![over_go] });
    }
    Ok(Group { title: "From a new source to its result".to_owned(), rows })
}

impl Way {
    fn run(self, folder: &Path, extension: &str, lines: &str) -> Result<Run> {
        let (extension, words) = match self {
            Way::Front | Way::FrontWithEmptyCache => (extension, [FRONT, "run", "SOURCE"]),
            Way::CcAndRun => ("c", ["sh", "-c", "cc new.c && exec ./a.out"]),
            Way::GoRun => ("go", ["go", "run", "SOURCE"]),
        };
        let source = write_exercise(folder, extension, lines)?;
        let cache = match self {
            Way::FrontWithEmptyCache => format!("cache{}", fastrand::u64(..)),
            _ => "cache".to_owned(),
        };
        let mut command = Command::new(words[0]);
        command.args(words[1..].iter().map(|&word| if word == "SOURCE" { &source } else { word }));
        measure(command.current_dir(folder).env("FRONT_CACHE_DIR", cache), &folder.join("printed"))
    }
}

/// Gives the name of the file.
fn write_exercise(folder: &Path, extension: &str, lines: &str) -> Result<String> {
    let (name, salt) = (format!("new.{extension}"), fastrand::u32(..1_000_000).to_string());
    let file = File::create(folder.join(&name))?;
    succeed(Command::new(in_benches("exercise")).args([extension, lines, &salt]).stdout(file))?;
    Ok(name)
}

/// A round lasts from the save until the program has exited. Each edit changes one function.
fn watch_round_over_cold_run(folder: &Path, extension: &str) -> Result<f64> {
    const HAS_EXITED: &str = r#""type":"exit""#;
    let name = write_exercise(folder, extension, LONG)?;
    let (text, mut front) = (fs::read_to_string(folder.join(&name))?, Command::new(FRONT));
    let watcher = Watcher::start(front.args(["run", &name]).current_dir(folder));
    watcher.line(|line| line.contains(HAS_EXITED));
    let (mut round, mut cold) = (f64::MAX, f64::MAX);
    for number in 0..ROUNDS {
        fs::write(folder.join("saving"), text.replacen("sum + ", &format!("sum + {number} + "), 1))?;
        let saved = Instant::now();
        fs::rename(folder.join("saving"), folder.join(&name))?;
        watcher.line(|line| line.contains(HAS_EXITED));
        round = round.min(saved.elapsed().as_secs_f64());
        let run =
            measure(Command::new(FRONT).args(["run", &name]).current_dir(folder), &folder.join("printed"))?;
        cold = cold.min(run.wall_seconds);
    }
    Ok(round / cold)
}
