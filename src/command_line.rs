//! The command line. Anything wrong with it ends the process here, with status 2.

mod guidance;
mod program;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{Args, ColorChoice, CommandFactory, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use encoding_rs::Encoding;
use front_backends::{Backend, Route, backend, backends};
use front_grammar::Language;
use front_hir::Locale;
use front_mir::{Optimiser, Settings};
use front_runtime::Target;

use crate::process::paths::is_standard_stream;
use program::ProgramWords;

const USUAL_OPTIMISATION: u8 = 2;

const USAGE: &str = "\
front [OPTIONS] <PATH> [-- <ARGUMENTS>...]
       front <COMMAND> [OPTIONS] <PATH>
       front --emit=<STAGE> [OPTIONS] <PATH>";

const EXAMPLES: &str = "\
Examples:
  front run hello.mbt                   Run a program at once
  front run hello.mbt --watch           Do that again at every save
  front run -O2 hello.mbt               Wait for the C compiler, and run faster
  front build -g hello.mbt              Make an executable for gdb
  front --emit=c hello.mbt -o hello.c   Write one C file, for `cc hello.c -lm`
  front --emit=llvm hello.mbt           Print LLVM IR
  front explain E0201                   Say what an error means";

/// A fast compiler from teaching languages to C and LLVM IR.
#[derive(Parser)]
#[command(version, arg_required_else_help = true, after_help = EXAMPLES)]
#[command(override_usage = USAGE)]
struct CommandLine {
    /// Write out one stage of the compilation
    #[arg(long, value_name = "STAGE", value_parser = stage_parser())]
    emit: Option<Stage>,
    #[command(flatten)]
    program: ProgramWords,
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    options: Options,
}

#[derive(Subcommand)]
enum Command {
    /// Report errors, and do nothing else
    Check {
        /// Source files, each a program of its own, and folders of packages or of exercises
        #[arg(required = true)]
        paths: Vec<PathBuf>,
    },
    /// Make an executable
    Build {
        /// A source file, the files or the folder of a package, or `-` for standard input
        #[arg(required = true)]
        paths: Vec<PathBuf>,
    },
    /// Run a program
    Run(ProgramWords),
    /// Explain an error code, such as E0201, with a wrong and a right example
    Explain { code: String },
    /// Serve an editor over standard input and output, by the Language Server Protocol
    Lsp {
        /// Has no effect. Some editors always pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print the script with which a shell completes these commands
    Completions { shell: Shell },
}

#[derive(Args)]
pub struct Options {
    /// Where to write the output
    #[arg(short, long, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// How `build` and `run` reach machine code [default: c, or cranelift for a plain `run`]
    #[arg(long, global = true, value_parser = backend_parser())]
    backend: Option<&'static dyn Backend>,
    /// How hard to optimise, from 0 to 3 [default: 2, or 0 with -g]
    #[arg(short = 'O', global = true, value_name = "LEVEL")]
    #[arg(value_parser = clap::value_parser!(u8).range(..=3))]
    optimisation: Option<u8>,
    /// Tell a debugger the source's lines and names
    #[arg(short = 'g', global = true)]
    pub debug: bool,
    /// What the program is to run on [default: native]
    #[arg(long, global = true, value_parser = target_parser())]
    target: Option<Target>,
    /// The language of the source, whatever its extension
    #[arg(long, global = true, value_parser = language_parser())]
    pub lang: Option<Language>,
    /// The encoding of source files that have no byte-order mark, such as gbk [default: utf-8]
    #[arg(long, global = true, value_name = "NAME", value_parser = encoding_named)]
    pub encoding: Option<&'static Encoding>,
    /// Stay open, and compile again at every save
    #[arg(long, global = true)]
    pub watch: bool,
    /// Also write the output's dependencies, for Make or Ninja
    #[arg(long, global = true, value_name = "FILE")]
    pub depfile: Option<PathBuf>,
    /// How to write messages
    #[arg(long, global = true, value_name = "FORMAT", default_value = "human")]
    pub message_format: MessageFormat,
    /// The language of errors and warnings [default: that of LC_ALL, LC_MESSAGES or LANG]
    #[arg(long = "locale", global = true, value_name = "LOCALE", value_parser = locale_parser())]
    pub chosen_locale: Option<Locale>,
    /// When to colour messages
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
    /// Print errors only
    #[arg(short, long, global = true)]
    pub quiet: bool,
    /// Say how long each phase took
    #[arg(long, global = true)]
    pub timings: bool,
    /// How many threads to use [default: one for each core]
    #[arg(short, long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub jobs: Option<u16>,
}

impl Options {
    pub fn optimisation(&self) -> u8 {
        match self.optimisation {
            Some(level) => level,
            None if self.debug => 0,
            None => USUAL_OPTIMISATION,
        }
    }

    pub fn backend(&self) -> &'static dyn Backend {
        let usual = || backend("c").unwrap_or_else(|| unreachable!("there is no C back end"));
        self.backend.unwrap_or_else(usual)
    }

    pub fn target(&self) -> Target {
        self.target.unwrap_or(Target::Native)
    }

    /// Programs read the formats other than `human`, so the environment does not change those.
    pub fn locale(&self) -> Locale {
        if let Some(chosen) = self.chosen_locale {
            return chosen;
        }
        let mut tags = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(std::env::var_os);
        match tags.find(|tag| !tag.is_empty()) {
            Some(tag) if self.message_format == MessageFormat::Human => {
                Locale::of_tag(&tag.to_string_lossy())
            }
            _ => Locale::English,
        }
    }

    /// Whether nothing says how to build. Running in this process is tested only on Linux.
    fn is_plain(&self) -> bool {
        let is_unset = |variable| std::env::var_os(variable).is_none_or(|value| value.is_empty());
        let has_flag =
            self.backend.is_some() || self.optimisation.is_some() || self.target.is_some() || self.debug;
        !has_flag && is_unset("CC") && is_unset("CFLAGS") && cfg!(target_os = "linux")
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum MessageFormat {
    Human,
    Short,
    Json,
    Book,
}

#[derive(Clone, Copy)]
pub enum Stage {
    Tokens,
    Cst,
    Json,
    Hir,
    Mir,
    Runtime,
    Backend(&'static dyn Backend),
}

const STAGES: [(&str, Stage); 6] = [
    ("runtime", Stage::Runtime),
    ("tokens", Stage::Tokens),
    ("cst", Stage::Cst),
    ("json", Stage::Json),
    ("hir", Stage::Hir),
    ("mir", Stage::Mir),
];

pub enum Action {
    Explain(String),
    Completions(Shell),
    Lsp,
    Check,
    Emit(Stage),
    Build,
    /// Build the program with other tools, and run it.
    Run,
    RunInProcess,
}

/// What the user asked for.
pub struct Request {
    pub action: Action,
    /// For `check` each names programs of its own. Otherwise together they are one program.
    pub paths: Vec<PathBuf>,
    /// What to pass to the program when it runs.
    pub arguments: Vec<OsString>,
    pub options: Options,
}

impl Request {
    pub fn from_command_line() -> Request {
        let words = program::protect_script_arguments(std::env::args_os().collect());
        let command_line = match CommandLine::try_parse_from(&words) {
            Ok(command_line) => command_line,
            Err(help) if help.kind() == ErrorKind::DisplayHelp => {
                guidance::for_help(CommandLine::command()).get_matches_from(&words);
                unreachable!("hiding options has changed the meaning of the command line")
            }
            Err(error) => guidance::with_likely_stage(error).exit(),
        };
        match command_line.into_request().and_then(|request| Ok(request.validated()?)) {
            Ok(request) => request,
            Err(message) => CommandLine::command().error(ErrorKind::ArgumentConflict, message).exit(),
        }
    }

    fn validated(mut self) -> Result<Request, &'static str> {
        let options = &mut self.options;
        match self.action {
            Action::Check | Action::Run | Action::Lsp if options.output.is_some() => {
                return Err("`-o` goes with `--emit` or `build`");
            }
            Action::Build if options.output.is_none() => {
                options.output = Some(executable_name(&self.paths[0], options.target()))
            }
            _ => {}
        }
        if options.output.as_deref().is_some_and(is_standard_stream) {
            options.output = None;
        }
        if options.depfile.is_some() && options.output.is_none() {
            return Err("`--depfile` needs an output file: use `build`, or `--emit` with `-o`");
        }
        if options.watch && (self.paths.is_empty() || self.paths.iter().any(|path| is_standard_stream(path)))
        {
            return Err("`--watch` needs a source file");
        }
        self.choose_route()?;
        Ok(self)
    }

    /// A plain `run` is in this process, and whatever says how to build asks for the other tools.
    fn choose_route(&mut self) -> Result<(), &'static str> {
        let options = &mut self.options;
        let is_asked_for = options.backend().route() == Route::InProcess;
        match self.action {
            Action::Build if is_asked_for => {
                return Err("`--backend=cranelift` makes no executable: use `run`, or `--backend=c`");
            }
            Action::Run if is_asked_for && (options.debug || options.target() != Target::Native) => {
                return Err("`--backend=cranelift` cannot be used with `-g`, or for another target");
            }
            Action::Run if (is_asked_for || options.is_plain()) && front_jit::is_supported() => {
                self.action = Action::RunInProcess;
            }
            Action::Run if is_asked_for => options.backend = None,
            _ => {}
        }
        Ok(())
    }

    pub fn settings(&self) -> Settings {
        let options = &self.options;
        let mut source_folder = None;
        if options.debug {
            // The current folder may have been removed. A debugger then looks in its own.
            let folder = std::env::current_dir().unwrap_or_default();
            source_folder = Some(folder.to_string_lossy().as_ref().into());
        }
        Settings { target: options.target(), optimiser: self.optimiser(), source_folder }
    }

    /// MIR is shown as C and LLVM get it, unless a level is given. Then it is shown after our own optimiser.
    fn optimiser(&self) -> Optimiser {
        let route = match self.action {
            Action::RunInProcess => Route::InProcess,
            Action::Emit(Stage::Backend(backend)) => backend.route(),
            Action::Emit(_) => Route::None,
            _ => self.options.backend().route(),
        };
        match (route, self.options.optimisation) {
            _ if self.options.optimisation() == 0 => Optimiser::None,
            (Route::InProcess, None) if matches!(self.action, Action::RunInProcess) => Optimiser::Deferred,
            (Route::Tools(_), _) | (Route::None, None) => Optimiser::External,
            (Route::InProcess, _) | (Route::None, Some(_)) => Optimiser::Own,
        }
    }
}

impl CommandLine {
    fn into_request(self) -> Result<Request, String> {
        let (mut paths, mut arguments) = self.program.split();
        let action = match (self.emit, self.command) {
            (Some(_), Some(_)) => return Err("`--emit` cannot be used with a command".to_owned()),
            (Some(_), None) if !arguments.is_empty() => {
                return Err(
                    "`--emit` takes one program, and runs nothing that could take arguments".to_owned()
                );
            }
            (Some(Stage::Runtime), None) => {
                paths.clear();
                Action::Emit(Stage::Runtime)
            }
            (Some(_), None) if paths.is_empty() => return Err("`--emit` needs a source file".to_owned()),
            (Some(stage), None) => Action::Emit(stage),
            (None, None) => match paths.first() {
                Some(word) if is_only_a_word(word) => {
                    return Err(guidance::unknown_command(&word.to_string_lossy(), &CommandLine::command()));
                }
                _ => Action::Run,
            },
            (None, Some(_)) if !paths.is_empty() => {
                return Err("the command comes before the source file".to_owned());
            }
            (None, Some(Command::Check { paths: named })) => {
                paths = named;
                Action::Check
            }
            (None, Some(Command::Build { paths: named })) => {
                paths = named;
                Action::Build
            }
            (None, Some(Command::Run(words))) => {
                (paths, arguments) = words.split();
                Action::Run
            }
            (None, Some(Command::Explain { code })) => Action::Explain(code),
            (None, Some(Command::Lsp { .. })) => Action::Lsp,
            (None, Some(Command::Completions { shell })) => Action::Completions(shell),
        };
        if matches!(action, Action::Run) && paths.is_empty() {
            return Err("name a source file".to_owned());
        }
        Ok(Request { action, paths, arguments, options: self.options })
    }
}

/// Whether `path` is more likely to be a mistaken command than a file.
fn is_only_a_word(path: &Path) -> bool {
    path.as_os_str().as_encoded_bytes().iter().all(u8::is_ascii_alphabetic) && !path.exists()
}

pub fn completions(shell: Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut CommandLine::command(), "front", &mut script);
    script
}

fn executable_name(source: &Path, target: Target) -> PathBuf {
    // A folder's own name would be taken by the folder.
    let stem = match source.file_stem() {
        Some(stem) if source.extension().is_some() && !Path::new(stem).is_dir() => Some(stem),
        _ => None,
    };
    match target {
        Target::Native => PathBuf::from(stem.unwrap_or("a.out".as_ref())),
        Target::Wasi => PathBuf::from(stem.unwrap_or("a".as_ref())).with_added_extension("wasm"),
    }
}

fn encoding_named(name: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label_no_replacement(name.as_bytes())
        .ok_or("unknown encoding; try gbk, big5, utf-16le or latin1")
}

fn stage_parser() -> impl TypedValueParser<Value = Stage> {
    let names = backends().map(Backend::name).chain(STAGES.map(|(name, _)| name));
    PossibleValuesParser::new(names).try_map(|name| match STAGES.iter().find(|(each, _)| *each == name) {
        Some(&(_, stage)) => Ok(stage),
        None => backend(&name).map(Stage::Backend).ok_or("unknown stage"),
    })
}

fn backend_parser() -> impl TypedValueParser<Value = &'static dyn Backend> {
    PossibleValuesParser::new(backends().filter(|backend| backend.route() != Route::None).map(Backend::name))
        .try_map(|name| backend(&name).ok_or("unknown back end"))
}

fn target_parser() -> impl TypedValueParser<Value = Target> {
    PossibleValuesParser::new(["native", "wasm32-wasi"]).map(|name| match name.as_str() {
        "native" => Target::Native,
        "wasm32-wasi" => Target::Wasi,
        _ => unreachable!("clap has let the target `{name}` through"),
    })
}

fn locale_parser() -> impl TypedValueParser<Value = Locale> {
    PossibleValuesParser::new(["en", "zh"]).map(|tag| Locale::of_tag(&tag))
}

fn language_parser() -> impl TypedValueParser<Value = Language> {
    let names = Language::ALL.iter().map(|language| language.extension());
    PossibleValuesParser::new(names).try_map(|name| Language::from_extension(&name).ok_or("unknown language"))
}
