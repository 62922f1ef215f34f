//! The commands that compile and link, and running them.
//!
//! Tools only ever see files of our own naming, so no path of the user's can be taken for an option.

use std::ffi::OsString;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;

use front_backends::Format;
use front_runtime::Target;

use super::cflags::Cflags;
use super::tools::{self, Llvm, Tool};
use crate::command_line::Options;
use crate::process::cancel::Canceller;
use crate::process::failure::Failure;
use crate::process::paths::folder_of;

/// With the stack first in memory, it cannot overflow into anything. The linker only warns of an
/// `extern` function that has the wrong type, and leaves a trap in its place.
const WASI_LINK_FLAGS: &[&str] = &["-Wl,-z,stack-size=67108864", "-Wl,--stack-first", "-Wl,--fatal-warnings"];

/// What kind of file is compiled.
#[derive(Clone, Copy)]
pub enum Recipe {
    Runtime,
    Unit { format: Format, has_debug_info: bool },
}

pub struct Toolchain {
    cc: Tool,
    cflags: Cflags,
    llvm: Option<Llvm>,
    target: Target,
    optimisation: u8,
    /// Whether the runtime's `main` goes by another name, so that `break main` finds only the program's.
    renames_main: bool,
    /// Changes whenever one of the tools does.
    identity: OnceLock<String>,
    canceller: Canceller,
}

impl Recipe {
    pub fn extension(self) -> &'static str {
        match self {
            Recipe::Runtime | Recipe::Unit { format: Format::C, .. } => "c",
            Recipe::Unit { format: Format::LlvmIr, .. } => "ll",
        }
    }
}

impl Toolchain {
    /// The toolchains to try in turn. There is at least one, and there are more unless the user has chosen.
    pub fn candidates(
        format: Format,
        options: &Options,
        canceller: &Canceller,
    ) -> Result<Vec<Toolchain>, Failure> {
        let (target, optimisation, words) =
            (options.target(), options.optimisation(), tools::words_of("CFLAGS")?);
        // Flags of the user's are likely to be meant for the usual compiler.
        let wants_quickest = optimisation == 0 && format == Format::C && !options.debug && words.is_empty();
        // clang would serve as a C compiler too, so it is the one to ask for when both are missing.
        let native_llvm = match (format, target) {
            (Format::LlvmIr, Target::Native) => tools::find_llvm()?,
            _ => Vec::new(),
        };
        let compilers = match target {
            Target::Native if wants_quickest && cfg!(target_os = "linux") => {
                tools::find_compilers(&["tcc", "clang"])?
            }
            Target::Native => tools::find_compilers(&[])?,
            Target::Wasi => vec![tools::find_wasi_cc()?],
        };
        let cflags = Cflags::sort(&words);
        let mut candidates = Vec::new();
        for cc in compilers {
            let renames_main = options.debug
                && target == Target::Native
                && cfg!(target_os = "linux")
                && !tools::is_called(&cc, "tcc");
            let llvms = match (format, target) {
                (Format::C, _) => vec![None],
                (Format::LlvmIr, Target::Native) => native_llvm.iter().cloned().map(Some).collect(),
                (Format::LlvmIr, Target::Wasi) => vec![Some(Llvm::Clang(cc.clone()))],
            };
            for llvm in llvms {
                let (cc, cflags, canceller) = (cc.clone(), cflags.clone(), canceller.clone());
                let identity = OnceLock::new();
                candidates.push(Toolchain {
                    cc,
                    cflags,
                    llvm,
                    target,
                    optimisation,
                    renames_main,
                    identity,
                    canceller,
                });
            }
        }
        Ok(candidates)
    }

    /// Whether a symbol that its linker cannot find is surely missing. tcc's does not read every library.
    pub fn has_full_linker(&self) -> bool {
        !tools::is_called(&self.cc, "tcc")
    }

    /// All that decides the object for a source file, apart from that file's text.
    pub fn fingerprint(&self, recipe: Recipe) -> String {
        let identity = self.identity.get_or_init(|| {
            let llvm_tools = self.llvm.iter().flat_map(|llvm| match llvm {
                Llvm::Clang(clang) => vec![&clang[0]],
                Llvm::Separate { opt, llc } => vec![&opt[0], &llc[0]],
            });
            tools::identify(self.cc.iter().chain(&self.cflags.for_compiling).chain(llvm_tools))
        });
        format!("{} {:?} {identity}", env!("CARGO_PKG_VERSION"), self.steps(Path::new("unit"), recipe))
    }

    /// All that decides the executable, apart from its objects.
    pub fn link_fingerprint(&self) -> String {
        format!("{:?} {}", self.link_flags(), tools::identify(self.cflags.for_linking.iter()))
    }

    /// Compiles `source` to the object file beside it.
    pub fn compile(&self, source: &Path, recipe: Recipe) -> Result<(), Failure> {
        let Some(name) = source.file_name() else { unreachable!("{} names no file", source.display()) };
        for step in self.steps(Path::new(name), recipe) {
            self.run(&step, Some(folder_of(source)), source)?;
        }
        Ok(())
    }

    /// Runs in the user's folder, where a library that `CFLAGS` names may be.
    pub fn link(&self, objects: &[PathBuf], executable: &Path) -> Result<(), Failure> {
        let mut step = self.cc.clone();
        step.extend(objects.iter().map(OsString::from));
        step.extend(["-o".into(), executable.into()]);
        step.extend(self.link_flags());
        self.run(&step, None, executable)
    }

    fn link_flags(&self) -> Vec<OsString> {
        let own = match self.target {
            Target::Native if self.renames_main => &["-pthread", "-Wl,--wrap=main"][..],
            Target::Native => &["-pthread"],
            Target::Wasi => WASI_LINK_FLAGS,
        };
        let mut flags = self.cflags.for_linking.clone();
        flags.push("-lm".into());
        flags.extend(own.iter().map(OsString::from));
        flags
    }

    /// The commands that turn the source file called `name` into an object.
    fn steps(&self, name: &Path, recipe: Recipe) -> Vec<Tool> {
        const C_FLAGS: [&str; 3] = ["-c", "-ffp-contract=off", "-fno-math-errno"];
        // Our structs are loose scalars, and packing those into vectors costs more than it saves.
        const IR_FLAGS: [&str; 4] = ["-c", "-ffp-contract=off", "-fno-slp-vectorize", "-Wno-override-module"];
        let level = match recipe {
            // The runtime is compiled once for many programs, so it is always optimised.
            Recipe::Runtime => "-O2".to_owned(),
            Recipe::Unit { .. } => format!("-O{}", self.optimisation),
        };
        let step = |tool: &Tool, flags: &[&str], more: Option<&str>, from: &str, to: &str| -> Tool {
            let mut step = tool.clone();
            step.push(OsString::from(&level));
            step.extend(flags.iter().copied().chain(more).map(OsString::from));
            if from == "c" {
                step.extend_from_slice(&self.cflags.for_compiling);
            }
            step.extend([name.with_extension(from).into(), "-o".into(), name.with_extension(to).into()]);
            step
        };
        match (recipe, &self.llvm) {
            (Recipe::Runtime, _) => {
                vec![step(&self.cc, &C_FLAGS, self.renames_main.then_some("-Dmain=__wrap_main"), "c", "o")]
            }
            (Recipe::Unit { has_debug_info, .. }, None) => {
                vec![step(&self.cc, &C_FLAGS, has_debug_info.then_some("-g"), "c", "o")]
            }
            (_, Some(Llvm::Clang(clang))) => {
                let own_flags = match self.target {
                    Target::Native => &["-fPIE"][..],
                    // LLVM 14's quick way to choose instructions takes a 64-bit index for an address.
                    Target::Wasi => &["-mllvm", "-fast-isel=false"],
                };
                vec![step(clang, &[&IR_FLAGS, own_flags].concat(), None, "ll", "o")]
            }
            (_, Some(Llvm::Separate { opt, llc })) => vec![
                step(opt, &[], None, "ll", "bc"),
                step(llc, &["-filetype=obj", "-relocation-model=pic"], None, "bc", "o"),
            ],
        }
    }

    /// What the tool prints goes to a log beside `subject`, and is shown only if it fails.
    fn run(&self, step: &[OsString], folder: Option<&Path>, subject: &Path) -> Result<(), Failure> {
        let name = step[0].to_string_lossy();
        let log_path = subject.with_extension("log");
        let stdout = File::create(&log_path).map_err(Failure::writing(&log_path))?;
        let stderr = stdout.try_clone().map_err(Failure::writing(&log_path))?;
        let mut command = Command::new(&step[0]);
        command.args(&step[1..]).stdin(Stdio::null()).stdout(stdout).stderr(stderr);
        // `says_undefined` reads English.
        command.env("LC_ALL", "C");
        if let Some(folder) = folder {
            command.current_dir(folder);
        }
        let cannot_run = |error| Failure::Unavailable(format!("cannot run `{name}`: {error}"));
        let Some(status) = self.canceller.run_tool(&mut command).map_err(cannot_run)? else {
            return Err(Failure::Cancelled);
        };
        if status.success() {
            return Ok(());
        }
        // Even if the log has been lost, the status is worth reporting.
        let printed = String::from_utf8_lossy(&fs::read(log_path).unwrap_or_default()).into_owned();
        let is_programs_fault =
            printed.contains("undefined symbol") || printed.contains("signature mismatch");
        let advice = if self.target == Target::Wasi && !is_programs_fault { tools::WASI_ADVICE } else { "" };
        Err(Failure::Tool { command: name.into_owned(), output: format!("{printed}{status}\n{advice}") })
    }
}
