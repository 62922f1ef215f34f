//! The compiler itself, in wall time, on the large programs of `benches/generate`.

use std::fs::File;
use std::path::Path;
use std::process::Command;

use crate::chart::{Bars, Group};
use crate::measure::{Run, measure, race, succeed};
use crate::{FRONT, Result, in_benches};

/// Ours and a peer's way to do some work, each as a title and a shell command.
struct Contest {
    ours: [&'static str; 2],
    peer: [&'static str; 2],
    rounds: usize,
}

const GOCHECK: [&str; 2] = ["go/types", "./gocheck large.go"];
const CLANG: [&str; 2] = ["clang -fsyntax-only", "clang -fsyntax-only large.c"];
const GO_COMPILE: [&str; 2] = ["go tool compile", "go tool compile -p main -o large.o large.go"];
const CHECK_MBT: [&str; 2] = ["check, MiniMoonBit", "front check large.mbt"];
const CHECK_GO: [&str; 2] = ["check, Go", "front check large.go"];

const fn contest(ours: [&'static str; 2], peer: [&'static str; 2], rounds: usize) -> Contest {
    Contest { ours, peer, rounds }
}

/// `$NEW` is a number that no earlier run has had.
const CONTESTS: [Contest; 10] = [
    contest(CHECK_MBT, GOCHECK, 7),
    contest(CHECK_GO, GOCHECK, 7),
    contest(CHECK_MBT, CLANG, 7),
    contest(CHECK_GO, CLANG, 7),
    contest(["--emit=c, MiniMoonBit", "front --emit=c large.mbt"], GOCHECK, 7),
    contest(["--emit=c, Go", "front --emit=c large.go"], GOCHECK, 7),
    contest(["--emit=llvm, MiniMoonBit", "front --emit=llvm large.mbt"], GOCHECK, 7),
    contest(["--emit=llvm, Go", "front --emit=llvm large.go"], GOCHECK, 7),
    contest(["cold build -O0, MiniMoonBit", "FRONT_CACHE_DIR=$NEW front build -O0 large.mbt"], GO_COMPILE, 3),
    contest(["cold build -O0, Go", "FRONT_CACHE_DIR=$NEW front build -O0 large.go"], GO_COMPILE, 3),
];

/// These show how cost grows, and so are left out of the chart.
const SCALING: [Contest; 2] = [
    contest(["check, ten times the MiniMoonBit", "front check huge.mbt"], CHECK_MBT, 3),
    contest(["check, ten times the Go", "front check huge.go"], CHECK_GO, 3),
];

pub fn compare() -> Result<Group> {
    let folder = tempfile::tempdir()?;
    prepare(folder.path())?;
    println!(
        "\n| Work | Peer | Time ratio | ms | Peer's ms | Peak MB | Peer's MB |\n|---|---|---|---|---|---|---|"
    );
    let rows = CONTESTS.iter().map(|contest| contest.hold(folder.path())).collect::<Result<_>>()?;
    SCALING.iter().try_for_each(|contest| contest.hold(folder.path()).map(drop))?;
    Ok(Group { title: "The compiler".to_owned(), rows })
}

fn prepare(folder: &Path) -> Result<()> {
    for (name, lines) in [("large", "100000"), ("huge", "1000000")] {
        for language in ["mbt", "go", "c"] {
            let file = File::create(folder.join(name).with_extension(language))?;
            succeed(Command::new(in_benches("generate")).args([language, lines]).stdout(file))?;
        }
    }
    succeed(Command::new("go").arg("build").arg(in_benches("compare/gocheck.go")).current_dir(folder))
}

impl Contest {
    fn hold(&self, folder: &Path) -> Result<Bars> {
        let ([title, our_command], [peer_title, peer_command]) = (self.ours, self.peer);
        let runs = race(
            &[our_command, peer_command],
            self.rounds,
            |run| run.wall_seconds,
            |line| shell(line, folder),
        )?;
        let (ours, peer) = (&runs[0], &runs[1]);
        let ratio = ours.wall_seconds / peer.wall_seconds;
        let [our_time, peer_time] = [ours, peer].map(|run| run.wall_seconds * 1000.0);
        println!(
            "| {title} | {peer_title} | {ratio:.2} | {our_time:.0} | {peer_time:.0} | {:.0} | {:.0} |",
            ours.peak_megabytes, peer.peak_megabytes
        );
        Ok(Bars { label: format!("{title} / {peer_title}"), ratios: vec![ratio] })
    }
}

fn shell(line: &str, folder: &Path) -> Result<Run> {
    let mut shell = Command::new("sh");
    shell.args(["-c", &line.replace("front ", "\"$FRONT\" ")]).current_dir(folder);
    shell.env("FRONT", FRONT).env("FRONT_CACHE_DIR", "cache").env("NEW", fastrand::u64(..).to_string());
    measure(&mut shell, &folder.join("printed"))
}
