//! Finds the system's C compiler and LLVM, and runs them.
//!
//! Tools only ever see files of our own naming, so no path of the user's can be taken for an option.

use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, iter};

use front_backends::Format;

use crate::cancel::{Canceller, Role};
use crate::failure::Failure;
use crate::output::folder_of;

/// Distributions that offer several versions of LLVM put the number after each tool's name.
const LLVM_VERSIONS: std::ops::RangeInclusive<u32> = 14..=22;

/// A program and its first arguments, as in `sccache gcc`.
type Tool = Vec<OsString>;

enum Llvm {
    Clang(Tool),
    Separate { opt: Tool, llc: Tool },
}

pub struct Toolchain {
    cc: Tool,
    cflags: Vec<OsString>,
    llvm: Option<Llvm>,
    /// Changes whenever one of the tools does.
    identity: String,
    canceller: Canceller,
}

pub fn extension(format: Format) -> &'static str {
    match format {
        Format::C => "c",
        Format::LlvmIr => "ll",
    }
}

impl Toolchain {
    pub fn find(format: Format, canceller: Canceller) -> Result<Toolchain, Failure> {
        let llvm = (format == Format::LlvmIr).then(find_llvm).transpose()?;
        let (cc, cflags) = (find_cc()?, words_of("CFLAGS")?);
        let identity = identify(cc.iter().chain(&cflags));
        Ok(Toolchain { cc, cflags, llvm, identity, canceller })
    }

    /// All that decides the object for a source file, apart from that file's text.
    pub fn fingerprint(&self, format: Format, optimisation: u8) -> String {
        let steps = self.steps(Path::new("unit"), format, optimisation);
        let llvm_identity = if format == Format::LlvmIr {
            identify(steps.iter().map(|step| &step[0]))
        } else {
            String::new()
        };
        format!("{} {steps:?} {} {llvm_identity}", env!("CARGO_PKG_VERSION"), self.identity)
    }

    /// Compiles `source` to the object file beside it.
    pub fn compile(&self, source: &Path, format: Format, optimisation: u8) -> Result<(), Failure> {
        let name = Path::new(source.file_name().unwrap_or_default());
        self.steps(name, format, optimisation)
            .iter()
            .try_for_each(|step| self.run(step, Some(folder_of(source)), source))
    }

    /// Runs in the user's folder, where a library that `CFLAGS` names may be.
    pub fn link(&self, objects: &[PathBuf], executable: &Path) -> Result<(), Failure> {
        let mut step = self.cc.clone();
        step.extend(objects.iter().map(OsString::from));
        step.extend(["-o".into(), executable.into()]);
        step.extend(self.cflags.iter().cloned().chain(["-lm".into(), "-pthread".into()]));
        self.run(&step, None, executable)
    }

    /// The commands that turn the source file called `name` into an object.
    fn steps(&self, name: &Path, format: Format, optimisation: u8) -> Vec<Tool> {
        let level = format!("-O{optimisation}");
        let step = |tool: &Tool, flags: &[&str], extra: &[OsString], from: &str, to: &str| -> Tool {
            let flags = iter::once(level.as_str()).chain(flags.iter().copied()).map(OsString::from);
            let files = [name.with_extension(from).into(), "-o".into(), name.with_extension(to).into()];
            tool.iter().cloned().chain(flags).chain(extra.iter().cloned()).chain(files).collect()
        };
        match self.llvm.as_ref().filter(|_| format == Format::LlvmIr) {
            None => {
                vec![step(&self.cc, &["-c", "-ffp-contract=off", "-fno-math-errno"], &self.cflags, "c", "o")]
            }
            Some(Llvm::Clang(clang)) => {
                // Our structs are loose scalars, and packing those into vectors costs more than it saves.
                let flags =
                    ["-c", "-fPIE", "-ffp-contract=off", "-fno-slp-vectorize", "-Wno-override-module"];
                vec![step(clang, &flags, &[], "ll", "o")]
            }
            Some(Llvm::Separate { opt, llc }) => vec![
                step(opt, &[], &[], "ll", "bc"),
                step(llc, &["-filetype=obj", "-relocation-model=pic"], &[], "bc", "o"),
            ],
        }
    }

    /// What the tool prints goes to a log beside `subject`, and is shown only if it fails.
    fn run(&self, step: &[OsString], folder: Option<&Path>, subject: &Path) -> Result<(), Failure> {
        let name = step[0].to_string_lossy();
        let log_path = subject.with_extension("log");
        let logs = File::create(&log_path).and_then(|log| Ok((log.try_clone()?, log)));
        let (stdout, stderr) = logs.map_err(Failure::writing(&log_path))?;
        let mut command = Command::new(&step[0]);
        command.args(&step[1..]).stdin(Stdio::null()).stdout(stdout).stderr(stderr);
        // `says_undefined` reads English.
        command.env("LC_ALL", "C");
        folder.map(|folder| command.current_dir(folder));
        let status = self.canceller.spawn(&mut command, Role::Tool);
        let status = status.and_then(|child| child.map_or(Ok(None), |child| self.canceller.wait(child)));
        match status.map_err(|error| Failure::Unavailable(format!("cannot run `{name}`: {error}")))? {
            None => Err(Failure::Cancelled),
            Some(status) if status.success() => Ok(()),
            Some(status) => {
                let printed = String::from_utf8_lossy(&fs::read(log_path).unwrap_or_default()).into_owned();
                Err(Failure::Tool { command: name.into_owned(), output: format!("{printed}{status}") })
            }
        }
    }
}

/// Whether a linker's output complains that `symbol` is not defined.
pub fn says_undefined(output: &str, symbol: &str) -> bool {
    let complaints = output.lines().filter_map(|line| line.split_once("undefined")).map(|(_, rest)| rest);
    complaints
        .flat_map(|rest| rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '_'))
        .any(|word| word == symbol)
}

/// The words of an environment variable, split as a shell would.
fn words_of(variable: &str) -> Result<Vec<OsString>, Failure> {
    let value = env::var_os(variable).unwrap_or_default();
    let words = value.to_str().and_then(shlex::split);
    let words = words
        .ok_or_else(|| Failure::Usage(format!("`{variable}` has an unclosed quote, or is not UTF-8")))?;
    Ok(words.into_iter().map(OsString::from).collect())
}

fn locate(name: impl AsRef<OsStr>) -> Option<Tool> {
    Some(vec![std::path::absolute(which::which(name).ok()?).ok()?.into()])
}

fn find_cc() -> Result<Tool, Failure> {
    const ADVICE: &str =
        "install a C compiler (`apt install gcc`, or `xcode-select --install` on macOS), or set `CC` to one";
    let chosen = words_of("CC")?;
    let Some((program, args)) = chosen.split_first() else {
        let found = ["cc", "gcc", "clang"].into_iter().find_map(locate);
        return found.ok_or_else(|| Failure::Unavailable(format!("found no `cc`; {ADVICE}")));
    };
    let missing =
        || Failure::Unavailable(format!("found no `{}`, which `CC` names; {ADVICE}", program.display()));
    Ok([&locate(program).ok_or_else(missing)?, args].concat())
}

fn find_llvm() -> Result<Llvm, Failure> {
    let suffixes =
        || iter::once(String::new()).chain(LLVM_VERSIONS.rev().map(|version| format!("-{version}")));
    let separate = |suffix| {
        Some(Llvm::Separate { opt: locate(format!("opt{suffix}"))?, llc: locate(format!("llc{suffix}"))? })
    };
    let clang = suffixes().find_map(|suffix| locate(format!("clang{suffix}"))).map(Llvm::Clang);
    clang.or_else(|| suffixes().find_map(separate)).ok_or_else(|| {
        let advice = "install LLVM 14 or later (`apt install clang`), or use `--backend=c`";
        Failure::Unavailable(format!("found neither `clang`, nor `opt` and `llc`; {advice}"))
    })
}

/// The size and time of each file that one of `words` may name. Every program of that name on the
/// path counts, because a wrapper such as ccache runs the next one.
fn identify<'a>(words: impl Iterator<Item = &'a OsString>) -> String {
    let files = words.filter(|word| !word.as_encoded_bytes().starts_with(b"-")).flat_map(|word| {
        let on_path = Path::new(word).file_name().and_then(|name| which::which_all(name).ok());
        iter::once(PathBuf::from(word)).chain(on_path.into_iter().flatten())
    });
    let stamp = |file: PathBuf| {
        fs::metadata(&file).ok().map(|found| format!("{file:?} {} {:?};", found.len(), found.modified().ok()))
    };
    files.filter_map(stamp).collect()
}
