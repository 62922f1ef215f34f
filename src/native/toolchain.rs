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
use crate::process::cancel::{Canceller, Role};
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
        if matches!(self, Recipe::Unit { format: Format::LlvmIr, .. }) { "ll" } else { "c" }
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
            (options.target, options.optimisation(), tools::words_of("CFLAGS")?);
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
        let name = Path::new(source.file_name().unwrap_or_default());
        self.steps(name, recipe).iter().try_for_each(|step| self.run(step, Some(folder_of(source)), source))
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
        self.cflags.for_linking.iter().cloned().chain(["-lm"].iter().chain(own).map(OsString::from)).collect()
    }

    /// The commands that turn the source file called `name` into an object.
    fn steps(&self, name: &Path, recipe: Recipe) -> Vec<Tool> {
        const C_FLAGS: [&str; 3] = ["-c", "-ffp-contract=off", "-fno-math-errno"];
        // Our structs are loose scalars, and packing those into vectors costs more than it saves.
        const IR_FLAGS: [&str; 4] = ["-c", "-ffp-contract=off", "-fno-slp-vectorize", "-Wno-override-module"];
        // The runtime is compiled once for many programs, so it is always optimised.
        let level = format!("-O{}", if matches!(recipe, Recipe::Runtime) { 2 } else { self.optimisation });
        let step = |tool: &Tool, flags: &[&str], more: Option<&str>, from: &str, to: &str| -> Tool {
            let flags =
                [level.as_str()].into_iter().chain(flags.iter().copied()).chain(more).map(OsString::from);
            let users = self.cflags.for_compiling.iter().filter(|_| from == "c");
            let files = [name.with_extension(from).into(), "-o".into(), name.with_extension(to).into()];
            tool.iter().cloned().chain(flags).chain(users.cloned()).chain(files).collect()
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
                let lacks_wasi = self.target == Target::Wasi
                    && !["undefined symbol", "signature mismatch"]
                        .iter()
                        .any(|fault| printed.contains(fault));
                let advice = if lacks_wasi { tools::WASI_ADVICE } else { "" };
                Err(Failure::Tool {
                    command: name.into_owned(),
                    output: format!("{printed}{status}\n{advice}"),
                })
            }
        }
    }
}
