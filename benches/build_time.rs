//! How long Lox takes to build, beside MiniMoonBit: `cargo bench --bench build_time`
//!
//! Both programs have 2,000 lines. The runtime is in the cache, as it is after any first build.

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};

const LINES: usize = 2_000;
const RUNS: usize = 3;

/// A class, a subclass and their use. `@` stands for a number.
const LOX_UNIT: &str = "\
class Account@ {
  init(owner, balance) {
    this.owner = owner;
    this.balance = balance;
    this.moves@ = 0;
  }
  deposit(amount) {
    if (amount <= 0) return false;
    this.balance = this.balance + amount;
    this.moves@ = this.moves@ + 1;
    return true;
  }
  describe() {
    return this.owner + \" number @\";
  }
}

class Savings@ < Account@ {
  init(owner, rate) {
    super.init(owner, @);
    this.rate = rate;
  }
  grow(years) {
    for (var year = 0; year < years; year = year + 1) {
      this.deposit(this.balance * this.rate / 100);
    }
    return this.balance;
  }
}

fun report@(years) {
  var account = Savings@(\"Ada\", 2);
  if (account.grow(years) > 100 and account.moves@ != 0) {
    print account.describe();
  }
  return account.balance;
}

print report@(10);

";

fn main() -> Result<(), Box<dyn Error>> {
    let generator = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/generate");
    let minimoonbit =
        String::from_utf8(Command::new(generator).args(["mbt", &LINES.to_string()]).output()?.stdout)?;
    let lox: String = (0..LINES / LOX_UNIT.lines().count())
        .map(|index| LOX_UNIT.replace('@', &index.to_string()))
        .collect();
    for flags in
        [["--backend=c", "-O0"], ["--backend=llvm", "-O0"], ["--backend=c", "-O2"], ["--backend=llvm", "-O2"]]
    {
        let peer = fastest_build("mbt", ["fn main { println([1][0]) }", &minimoonbit], flags)?;
        let ours = fastest_build("lox", ["print 1;", &lox], flags)?;
        println!(
            "{:20} MiniMoonBit {peer:8.2?}   Lox {ours:8.2?}   ratio {:.2}",
            flags.join(" "),
            ours.div_duration_f64(peer)
        );
    }
    Ok(())
}

/// Each run has a cache of its own, to which a tiny program has given the runtime.
fn fastest_build(
    extension: &str,
    [tiny, large]: [&str; 2],
    flags: [&str; 2],
) -> Result<Duration, Box<dyn Error>> {
    let mut fastest = Duration::MAX;
    for _ in 0..RUNS {
        let folder = tempfile::tempdir()?;
        let build = |text: &str| -> Result<Duration, Box<dyn Error>> {
            let source = folder.path().join("program").with_extension(extension);
            fs::write(&source, text)?;
            let mut command = Command::new(env!("CARGO_BIN_EXE_front"));
            command
                .arg("build")
                .arg(source)
                .args(flags)
                .current_dir(&folder)
                .env("FRONT_CACHE_DIR", folder.path());
            let started = Instant::now();
            Ok(command.status()?.success().then(|| started.elapsed()).ok_or("a build failed")?)
        };
        build(tiny)?;
        fastest = fastest.min(build(large)?);
    }
    Ok(fastest)
}
