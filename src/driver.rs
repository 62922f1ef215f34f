//! Carries out a request: one round of checking, and of whatever follows a clean check.

use front_backends::runtime::{self, Part};
use front_backends::{Backend, Emitted, Program};
use front_grammar::Span;
use front_hir::{Database, Diagnostic, Problem, SourceFile};

use crate::args::{Action, Request, Stage};
use crate::cancel::{self, Canceller};
use crate::failure::Failure;
use crate::native::{self, Executable};
use crate::report::Reporter;
use crate::timings::Timings;
use crate::{dump, output, source};

/// A source file, as it is in the database.
#[derive(Clone, Copy)]
pub struct Input {
    pub file: SourceFile,
    pub first_bad_byte: Option<u32>,
}

pub fn load(db: &Database, request: &Request) -> Result<Vec<Input>, Failure> {
    output::protect_sources(request)?;
    let load = |path: &std::path::PathBuf| {
        let source::Source { text, first_bad_byte } = source::read(path)?;
        let language = source::language_of(path, request.options.lang)?;
        Ok(Input { file: SourceFile::new(db, source::display_name(path), language, text), first_bad_byte })
    };
    request.paths.iter().map(load).collect()
}

/// Gives the exit status, which for `run` is the program's.
pub fn run_once(request: &Request) -> Result<u8, Failure> {
    let timings = Timings::start();
    // Freeing the database piece by piece would only delay the exit.
    let db: &Database = Box::leak(Box::default());
    let inputs = load(db, request)?;
    let canceller = Canceller::default();
    if matches!(request.action, Action::Build | Action::Run) {
        let canceller = canceller.clone();
        cancel::on_signal(move || canceller.cancel());
    }
    match Round::new(db, request, &canceller, timings).perform(&inputs)? {
        Some(executable) => executable.replace_this_process(&canceller),
        None => Ok(0),
    }
}

pub struct Round<'a> {
    db: &'a Database,
    request: &'a Request,
    reporter: Reporter,
    canceller: &'a Canceller,
    timings: Timings,
}

impl<'a> Round<'a> {
    pub fn new(
        db: &'a Database,
        request: &'a Request,
        canceller: &'a Canceller,
        timings: Timings,
    ) -> Round<'a> {
        Round { db, request, reporter: Reporter::new(&request.options), canceller, timings }
    }

    /// Does all that was asked, except that a program to be run is handed back.
    pub fn perform(mut self, inputs: &[Input]) -> Result<Option<Executable>, Failure> {
        self.timings.end("read");
        let outcome = match (self.request.action, inputs) {
            (Action::Check, _) => self.check_all(inputs).map(|()| None),
            (Action::Emit(stage), &[input]) => self.emit(stage, input).map(|()| None),
            (Action::Build, &[input]) => {
                self.build(input).and_then(|built| self.install(&built)).map(|()| None)
            }
            (Action::Run, &[input]) => self.build(input).map(Some),
            // Only the runtime is emitted without a source.
            _ => self.write(runtime::source(Part::ALL).as_bytes(), output::Kind::Text).map(|()| None),
        };
        if self.request.options.timings {
            self.reporter.timings(&self.timings);
        }
        outcome
    }

    /// Reports the diagnostics of `file`, and fails if it has any.
    fn require_none(&self, file: SourceFile, diagnostics: &[Diagnostic]) -> Result<(), Failure> {
        if diagnostics.is_empty() { Ok(()) } else { Err(self.reject(file, diagnostics)) }
    }

    fn reject(&self, file: SourceFile, diagnostics: &[Diagnostic]) -> Failure {
        self.reporter.diagnostics(file.path(self.db), file.text(self.db), diagnostics);
        Failure::Errors(diagnostics.len())
    }

    fn decoded(&self, input: Input) -> Result<SourceFile, Failure> {
        let replacement = |at: u32| Span::new(at, at + char::REPLACEMENT_CHARACTER.len_utf8() as u32);
        let error = input.first_bad_byte.map(|at| Problem::NotUtf8.at(replacement(at)));
        self.require_none(input.file, error.as_slice()).map(|()| input.file)
    }

    fn check(&mut self, input: Input) -> Result<SourceFile, Failure> {
        let file = self.decoded(input)?;
        let diagnostics = front_hir::check(self.db, file);
        self.timings.end("check");
        self.require_none(file, &diagnostics).map(|()| file)
    }

    fn check_all(&mut self, inputs: &[Input]) -> Result<(), Failure> {
        let errors = |&input: &Input| match self.check(input) {
            Err(Failure::Errors(count)) => count,
            _ => 0,
        };
        match inputs.iter().map(errors).sum() {
            0 => Ok(()),
            count => Err(Failure::Errors(count)),
        }
    }

    fn lower(&mut self, input: Input) -> Result<Program<'a>, Failure> {
        let file = self.check(input)?;
        let program = Program::new(self.db, file).map_err(|diagnostic| self.reject(file, &[*diagnostic]));
        self.timings.end("lower");
        program
    }

    fn print(&mut self, input: Input, backend: &'static dyn Backend) -> Result<Emitted<'a>, Failure> {
        let emitted = self.lower(input)?.emit(backend);
        self.timings.end("print");
        Ok(emitted)
    }

    fn emit(&mut self, stage: Stage, input: Input) -> Result<(), Failure> {
        let text = match stage {
            Stage::Tokens => self.dump(input, dump::tokens)?,
            Stage::Cst => self.dump(input, dump::outline)?,
            Stage::Json => self.dump(input, dump::json)?,
            Stage::Hir => front_hir::pretty(self.db, self.check(input)?),
            Stage::Mir => self.lower(input)?.mir_text(),
            Stage::Runtime => runtime::source(Part::ALL),
            Stage::Backend(backend) => self.print(input, backend)?.standalone(),
        };
        self.write(text.as_bytes(), output::Kind::Text)
    }

    /// The dump of broken text is worth seeing, but does not replace a good one in a file.
    fn dump(&mut self, input: Input, dump: dump::Dump) -> Result<String, Failure> {
        let file = self.decoded(input)?;
        let (text, errors) = dump(file.language(self.db), file.text(self.db));
        self.timings.end("parse");
        if !errors.is_empty() && self.request.options.output.is_none() {
            self.write(text.as_bytes(), output::Kind::Text)?;
        }
        self.require_none(file, &errors).map(|()| text)
    }

    fn build(&mut self, input: Input) -> Result<Executable, Failure> {
        let options = &self.request.options;
        let emitted = self.print(input, options.backend)?;
        let built = native::build(&emitted, options, self.canceller, &mut self.timings);
        if let Err(Failure::Tool { output, .. }) = &built {
            let missing = front_hir::missing_symbols(self.db, input.file, |symbol| {
                native::says_undefined(output, symbol)
            });
            self.require_none(input.file, &missing)?;
        }
        built
    }

    fn install(&mut self, executable: &Executable) -> Result<(), Failure> {
        self.write(&executable.bytes()?, output::Kind::Executable)
    }

    fn write(&mut self, bytes: &[u8], kind: output::Kind) -> Result<(), Failure> {
        if self.canceller.is_cancelled() {
            return Err(Failure::Cancelled);
        }
        let written = output::deliver(self.request, bytes, kind);
        self.timings.end("write");
        written
    }
}
