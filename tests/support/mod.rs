//! What the test programs share: finding cases, damaging text, and running the real binary.

#![allow(dead_code, clippy::unwrap_used)]

pub mod editor;

use std::fs;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Once};

use front_backends::backends;
use front_grammar::{Language, LineIndex, tokenize};
use front_hir::{Database, Locale, Message, Project, SourceFile};
use front_mir_build::Program;
use rayon::prelude::*;
use rustix::pty::{OpenptFlags, openpt, ptsname, unlockpt};
use signal_hook::consts::SIGINT;

pub const FRONT: &str = env!("CARGO_BIN_EXE_front");

pub struct Case {
    pub path: PathBuf,
    pub language: Language,
    pub text: String,
}

impl Case {
    pub fn name(&self) -> String {
        self.path.file_name().unwrap().to_str().unwrap().to_owned()
    }

    /// The text after each `marker`, with its line number.
    pub fn marked(&self, marker: &str) -> Vec<(usize, &str)> {
        let lines = (1..).zip(self.text.lines());
        lines.filter_map(|(number, line)| Some((number, line.split_once(marker)?.1))).collect()
    }
}

/// Every file under a folder of the repository, in the order of their paths.
pub fn files_under(folder: &str) -> Vec<PathBuf> {
    let mut files = Vec::new();
    let mut pending = vec![Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)];
    while let Some(path) = pending.pop() {
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else {
            files.push(path);
        }
    }
    files.sort();
    files
}

/// The source files among them.
pub fn cases(folder: &str) -> Vec<Case> {
    let mut cases = Vec::new();
    for path in files_under(folder) {
        if let Some(language) = path.extension().and_then(|end| Language::from_extension(end.to_str()?)) {
            cases.push(Case { text: fs::read_to_string(&path).unwrap(), path, language });
        }
    }
    assert!(!cases.is_empty(), "no cases in {folder}");
    cases
}

/// The programs that compile: those that test the compiler, and the examples of one file.
pub fn programs() -> Vec<Case> {
    let is_whole = |case: &Case| case.path.parent().is_some_and(|folder| folder.ends_with("examples"));
    cases("tests/programs").into_iter().chain(cases("examples").into_iter().filter(is_whole)).collect()
}

/// A pool of the test's own, because a message from one that is shared would go to whichever test started it.
pub fn in_parallel<T: Send>(items: impl IntoIterator<Item = T>, check: impl Fn(T) + Send + Sync) {
    let items: Vec<T> = items.into_iter().collect();
    let pool = rayon::ThreadPoolBuilder::new().build().unwrap();
    pool.install(|| items.into_par_iter().with_max_len(1).for_each(check));
}

pub fn short_messages(text: &str, diagnostics: &[Message]) -> String {
    let lines = LineIndex::new(text);
    let message = |diagnostic: &Message| {
        let (line, column) = lines.position(text, diagnostic.span.start);
        format!("{line}:{column}: {}: {}\n", diagnostic.code, diagnostic.headline)
    };
    diagnostics.iter().map(message).collect()
}

/// All that the compiler makes of a file: its diagnostics, or the output of every back end.
pub fn compile(db: &Database, project: Project) -> Result<Vec<String>, Vec<Message>> {
    let diagnostics = front_hir::check(db, project);
    if !diagnostics.is_empty() {
        return Err(diagnostics
            .into_iter()
            .map(|(_, diagnostic)| diagnostic.message(project.rules(db), Locale::English))
            .collect());
    }
    let program = Program::new(db, project, Default::default());
    Ok(backends().map(|backend| front_emit::emit(&program, backend).standalone()).collect())
}

pub fn compile_cold(language: Language, text: &str) -> Result<Vec<String>, Vec<Message>> {
    let db = Database::default();
    compile(&db, project(&db, language, text).0)
}

/// A project of one file, and that file.
pub fn project(db: &Database, language: Language, text: &str) -> (Project, SourceFile) {
    let file = SourceFile::new(db, "test".to_owned(), Default::default(), text.to_owned());
    (Project::of(db, language, vec![file]), file)
}

/// `text` after one random edit, to a token or to a whole line.
pub fn damage(language: Language, text: &str, random: &mut fastrand::Rng) -> String {
    const STRANGERS: [&str; 12] = ["{", "}", "(", ")", "\"", "'", "\n", "\r", "；", "\0", "// 注释\n", "\\"];
    let mut pieces: Vec<&str> = match random.bool() {
        true => tokenize(language, text).into_iter().map(|token| token.text(text)).collect(),
        false => text.split_inclusive('\n').collect(),
    };
    pieces.push("");
    let (at, other) = (random.usize(..pieces.len()), random.usize(..pieces.len()));
    match random.u8(..5) {
        0 => pieces[at] = "",
        1 => pieces[at] = pieces[other],
        2 => pieces.swap(at, other),
        3 => pieces.insert(at, pieces[other]),
        _ => pieces.insert(at, STRANGERS[random.usize(..STRANGERS.len())]),
    }
    pieces.concat()
}

/// A MiniMoonBit program that is large enough to be built in several units. It prints `count`.
pub fn large_program(count: usize) -> String {
    let padding = "  cells[0] += cells[0] - cells[0] / 1\n".repeat(4);
    let function =
        |index| format!("fn step{index}(n : Int) -> Int {{\n  cells[0] = n\n{padding}  cells[0] + 1\n}}\n");
    let calls: String = (0..count).map(|index| format!("  n = step{index}(n)\n")).collect();
    let functions: String = (0..count).map(function).collect();
    format!("let cells = [0]\n{functions}fn main {{\n  let mut n = 0\n{calls}  println(n)\n}}\n")
}

#[derive(Debug, PartialEq)]
pub struct Outcome {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub fn run_with_input(command: &mut Command, input: &str) -> Outcome {
    let spawned = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
    let mut child =
        spawned.unwrap_or_else(|error| panic!("cannot run {command:?}: {error}; `scripts/test` installs it"));
    // A program that ends without reading closes the pipe.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Outcome { status: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
}

pub fn run(command: &mut Command) -> Outcome {
    run_with_input(command, "")
}

/// Runs a command that must succeed and complain of nothing, and gives its output.
pub fn succeed(command: &mut Command) -> String {
    let outcome = run(command);
    assert!(outcome.status == Some(0) && outcome.stderr.is_empty(), "{command:?} gave {outcome:?}");
    outcome.stdout
}

/// A new terminal: the end from which its screen is read, and the one that a program writes to.
pub fn terminal() -> (fs::File, fs::File) {
    let screen = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    unlockpt(&screen).unwrap();
    let name = ptsname(&screen, Vec::new()).unwrap();
    (screen.into(), fs::File::options().write(true).open(name.to_str().unwrap()).unwrap())
}

/// What a command writes to its standard error, when that is a terminal.
pub fn errors_on_terminal(mut command: Command) -> String {
    let (mut screen, terminal) = terminal();
    let mut child = command.stdout(Stdio::null()).stderr(terminal).spawn().unwrap();
    drop(command);
    // When the last writer has gone, reading gives an error in place of the end.
    let mut shown = Vec::new();
    let _ = screen.read_to_end(&mut shown);
    child.wait().unwrap();
    String::from_utf8(shown).unwrap().replace("\r\n", "\n")
}

/// A temporary folder to work in, with a build cache of its own.
pub struct Sandbox(tempfile::TempDir);

impl Sandbox {
    pub fn new() -> Sandbox {
        // A shell's background job ignores SIGINT, and `front` would inherit that. A handler is not inherited.
        static HEED_INTERRUPTS: Once = Once::new();
        HEED_INTERRUPTS.call_once(|| {
            signal_hook::flag::register_conditional_default(SIGINT, Arc::new(AtomicBool::new(true))).unwrap();
        });
        Sandbox(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Sandbox {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Every file under a folder of the sandbox.
    pub fn files(&self, folder: &str) -> Vec<PathBuf> {
        let listing = succeed(&mut self.command("find", &[folder, "-type", "f"]));
        listing.lines().map(|name| self.path(name)).collect()
    }

    pub fn command(&self, program: &str, args: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(args).current_dir(self.0.path());
        command.env("FRONT_CACHE_DIR", self.path("cache")).env_remove("CC").env_remove("CFLAGS");
        command.env_remove("LC_ALL").env_remove("LC_MESSAGES").env_remove("LANG");
        command
    }

    pub fn front(&self, args: &[&str]) -> Command {
        self.command(FRONT, args)
    }

    /// `front`, started by a shell that has first run `setup`.
    pub fn front_after(&self, setup: &str, args: &[&str]) -> Command {
        let mut command = self.command("bash", &["-c", &format!("{setup}; exec \"$0\" \"$@\""), FRONT]);
        command.args(args);
        command
    }
}
