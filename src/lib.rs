//! The compiler as a function: source text in; C or LLVM IR, and diagnostics, out.
//!
//! ```
//! use front::{Language, Output, compile};
//!
//! let good = compile("hello.lox", "print 6 * 7;", Language::Lox, Output::C);
//! assert!(good.output.is_some_and(|c| c.contains("int main(")));
//!
//! let bad = compile("hello.mbt", "fn main {\n  println(answer)\n}", Language::MiniMoonBit, Output::C);
//! assert_eq!(bad.output, None);
//! let error = &bad.diagnostics[0];
//! assert_eq!((error.code, error.line, error.column), ("E0101", 2, 11));
//! ```
//!
//! What this crate exports will keep working in later releases. The crates named `front-*` are internal.

/// All else in this folder is the command's.
mod process {
    pub mod threads;
}

use std::any::Any;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::LazyLock;

use front_grammar::LineIndex;
use front_hir::{Database, Locale, Located, Project, SourceFile};
use front_mir::Settings;
use front_mir_build::Program;
use front_runtime::{RuntimeModule, Target, c_source};
use rayon::ThreadPool;

use process::threads;

/// The language of a source text. The manual has a page for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    MiniMoonBit,
    Ugo,
    Go,
    C0,
    Zero,
    Lox,
}

/// What to make of a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Output {
    /// One C11 file, which `cc out.c -lm` builds.
    C,
    /// LLVM IR, to be linked with what [`runtime_source`] gives.
    LlvmIr,
}

/// All that [`compile`] found and made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Compilation {
    /// `None` if the source has errors.
    pub output: Option<String>,
    /// The errors, or if there are none the warnings, in source order.
    pub diagnostics: Vec<Diagnostic>,
}

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// As `front explain` takes it. That of an error starts with `E`, and that of a warning with `W`.
    pub code: &'static str,
    pub message: String,
    /// What to write instead.
    pub help: Option<String>,
    /// The bytes of the source that are at fault.
    pub range: Range<usize>,
    /// The line on which they start, counted from 1.
    pub line: u32,
    /// The column at which they start, counted in characters from 1.
    pub column: u32,
}

/// Deeply nested source needs a larger stack than the caller is likely to have. If no threads can be
/// started, the caller's has to do.
static WORKERS: LazyLock<Option<ThreadPool>> = LazyLock::new(|| threads::workers(None).build().ok());

/// Compiles a program of one file. Run-time errors refer to that file as `name`.
///
/// It reads and writes no file, and works on threads of its own, one for each core.
///
/// # Panics
///
/// No source makes it panic, but a bug in `front` does, on the caller's thread. The payload is a `String` that
/// says so and asks for a report. Later calls are not affected.
pub fn compile(name: &str, source: &str, language: Language, output: Output) -> Compilation {
    let work = || compile_here(name, source, language, output);
    let outcome = catch_unwind(AssertUnwindSafe(|| match &*WORKERS {
        Some(workers) => workers.install(work),
        None => work(),
    }));
    match outcome {
        Ok(compilation) => compilation,
        Err(payload) => panic!(
            "internal error: this is a bug in front {}, not in {name}; please report it: {}",
            env!("CARGO_PKG_VERSION"),
            message_of(payload.as_ref())
        ),
    }
}

/// What a panic said. A thread that was only waiting for the one that panicked unwinds with salsa's own
/// payload. That must not reach the caller, who might take it for the cancellation of its own queries.
fn message_of(payload: &(dyn Any + Send)) -> &str {
    if let Some(message) = payload.downcast_ref::<String>() {
        message
    } else if let Some(message) = payload.downcast_ref::<&str>() {
        message
    } else {
        "another thread has panicked"
    }
}

fn compile_here(name: &str, source: &str, language: Language, output: Output) -> Compilation {
    let db = Database::default();
    let file = SourceFile::new(&db, name.to_owned(), Default::default(), source.to_owned());
    let project = Project::of(&db, language.internal(), vec![file]);
    let (output, diagnostics) = match emit(&db, project, output) {
        Ok(text) => (Some(text), front_hir::warnings(&db, project)),
        Err(errors) => (None, errors),
    };
    let lines = LineIndex::new(source);
    let convert = |(_, found): Located| {
        let found = found.message(project.rules(&db), Locale::English);
        let (line, column) = lines.position(source, found.span.start);
        Diagnostic {
            code: found.code,
            message: found.headline,
            help: found.help,
            range: found.span.range(),
            line,
            column,
        }
    };
    Compilation { output, diagnostics: diagnostics.into_iter().map(convert).collect() }
}

/// The whole runtime as one C file, as `front --emit=runtime` prints it.
pub fn runtime_source() -> String {
    c_source(RuntimeModule::ALL, Target::Native)
}

fn emit(db: &Database, project: Project, output: Output) -> Result<String, Vec<Located>> {
    let errors = front_hir::check(db, project);
    if !errors.is_empty() {
        return Err(errors);
    }
    let name = match output {
        Output::C => "c",
        Output::LlvmIr => "llvm",
    };
    let Some(backend) = front_backends::backend(name) else { unreachable!("there is no back end `{name}`") };
    let program = Program::new(db, project, Settings::default());
    Ok(front_emit::emit(&program, backend).standalone())
}

impl Language {
    fn internal(self) -> front_grammar::Language {
        match self {
            Language::MiniMoonBit => front_grammar::Language::MiniMoonBit,
            Language::Ugo => front_grammar::Language::Ugo,
            Language::Go => front_grammar::Language::Go,
            Language::C0 => front_grammar::Language::C0,
            Language::Zero => front_grammar::Language::Zero,
            Language::Lox => front_grammar::Language::Lox,
        }
    }
}
