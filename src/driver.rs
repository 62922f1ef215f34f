//! Carries out a request: one round of checking, and of whatever follows a clean check.

mod dump;
mod explain;

use front_backends::{Backend, Emitted, Route};
use front_emit::Ahead;
use front_hir::{Database, Located, Message, Project};
use front_mir_build::Program;
use front_runtime::{RuntimeModule, c_source};

use crate::command_line::{self, Action, Request, Stage};
use crate::files::input::{self, Input};
use crate::files::output;
use crate::native::{self, Executable};
use crate::process::cancel::Canceller;
use crate::process::failure::Failure;
use crate::process::{internal_error, signals};
use crate::report::Reporter;
use crate::report::timings::Timings;

/// A program that a round has made ready.
pub enum Runnable<'a> {
    Built(Executable),
    InProcess(front_jit::Program<'a>),
}

/// What is left to do when the compiler's threads have stopped.
pub enum Ending<'a> {
    Exit(u8),
    Become(front_jit::Program<'a>),
}

/// If the program is built and run, the exit status is its own.
pub fn run_once(request: &Request) -> Result<Ending<'_>, Failure> {
    let timings = Timings::start();
    // Freeing the database piece by piece would only delay the exit.
    let db: &Database = Box::leak(Box::default());
    let inputs =
        Vec::leak(input::read_all(request)?.into_iter().map(|sources| Input::new(db, sources)).collect());
    let canceller = Canceller::default();
    if matches!(request.action, Action::Build | Action::Run) {
        let canceller = canceller.clone();
        signals::on_stop(move |signal| canceller.cancel(signal))?;
    }
    let to_run = Round::new(db, request, inputs, &canceller, timings).perform()?;
    // A thread that nobody waits for may have panicked.
    if internal_error::latest().is_some() {
        return Err(Failure::Internal);
    }
    match to_run {
        Some(Runnable::Built(executable)) => executable.replace_this_process(&canceller).map(Ending::Exit),
        Some(Runnable::InProcess(program)) => Ok(Ending::Become(program)),
        None => Ok(Ending::Exit(0)),
    }
}

/// The work on one state of the sources. It writes its output last, so a round that fails writes none.
pub struct Round<'a> {
    db: &'a Database,
    request: &'a Request,
    inputs: &'a [Input],
    reporter: Reporter,
    canceller: Canceller,
    timings: Timings,
}

impl<'a> Round<'a> {
    pub fn new(
        db: &'a Database,
        request: &'a Request,
        inputs: &'a [Input],
        canceller: &Canceller,
        timings: Timings,
    ) -> Round<'a> {
        let (reporter, canceller) = (Reporter::new(&request.options), canceller.clone());
        Round { db, request, inputs, reporter, canceller, timings }
    }

    /// Does all that was asked, except that a program to be run is handed back.
    pub fn perform(mut self) -> Result<Option<Runnable<'a>>, Failure> {
        self.timings.end("read");
        let outcome = self.perform_action();
        if self.request.options.timings {
            self.reporter.timings(&self.timings);
        }
        outcome
    }

    fn perform_action(&mut self) -> Result<Option<Runnable<'a>>, Failure> {
        match self.request.action {
            Action::Explain(ref code) => {
                self.write_text(&explain::explanation(code, self.request.options.locale())?)?
            }
            Action::Completions(shell) => {
                self.write(&command_line::completions(shell), output::Kind::Text)?
            }
            Action::Check => self.check_all()?,
            Action::Emit(stage) => self.emit(stage)?,
            Action::Build => {
                let executable = self.build()?;
                self.write(&executable.bytes()?, output::Kind::Executable)?;
            }
            Action::Run => {
                return Ok(Some(Runnable::Built(self.build()?.with_arguments(&self.request.arguments))));
            }
            Action::RunInProcess => return Ok(Some(Runnable::InProcess(self.compile()?))),
            Action::Lsp => unreachable!("the language server has no rounds"),
        }
        Ok(None)
    }

    /// The program, for an action that takes just one.
    fn input(&self) -> &'a Input {
        let [input] = self.inputs else {
            unreachable!("the command line let {} programs through, where one is needed", self.inputs.len())
        };
        input
    }

    /// Reports the errors, and fails if there are any.
    fn require_none(&self, input: &Input, errors: &[Located]) -> Result<(), Failure> {
        if errors.is_empty() {
            return Ok(());
        }
        self.show(input, errors);
        Err(Failure::Errors(errors.len()))
    }

    fn show(&self, input: &Input, diagnostics: &[Located]) {
        let (rules, locale) = (input.project.rules(self.db), self.request.options.locale());
        for of_one_file in diagnostics.chunk_by(|left, right| left.0 == right.0) {
            let file = of_one_file[0].0;
            let messages: Vec<Message> =
                of_one_file.iter().map(|(_, diagnostic)| diagnostic.message(rules, locale)).collect();
            self.reporter.diagnostics(
                file.path(self.db),
                file.text(self.db),
                input.project.grammar(self.db),
                &messages,
            );
        }
    }

    fn check(&mut self, input: &Input) -> Result<Project, Failure> {
        self.require_none(input, &input.encoding_errors())?;
        let diagnostics = front_hir::check(self.db, input.project);
        if diagnostics.is_empty() && self.reporter.shows_warnings() {
            self.show(input, &front_hir::warnings(self.db, input.project));
        }
        self.timings.end("check");
        self.require_none(input, &diagnostics)?;
        Ok(input.project)
    }

    fn check_all(&mut self) -> Result<(), Failure> {
        let mut errors = 0;
        for input in self.inputs {
            match self.check(input) {
                Ok(_) => {}
                Err(Failure::Errors(count)) => errors += count,
                Err(failure) => return Err(failure),
            }
        }
        if errors == 0 { Ok(()) } else { Err(Failure::Errors(errors)) }
    }

    fn lower(&mut self) -> Result<Program<'a>, Failure> {
        let project = self.check(self.input())?;
        let program = Program::new(self.db, project, self.request.settings());
        self.timings.end("lower");
        Ok(program)
    }

    fn print(&mut self, backend: &'static dyn Backend) -> Result<Emitted<'a>, Failure> {
        let emitted = front_emit::emit(&self.lower()?, backend);
        self.timings.end("print");
        Ok(emitted)
    }

    fn emit(&mut self, stage: Stage) -> Result<(), Failure> {
        let text = match stage {
            Stage::Tokens => self.dump(dump::tokens)?,
            Stage::Cst => self.dump(dump::outline)?,
            Stage::Json => self.dump(dump::json)?,
            Stage::Hir => front_hir::pretty(self.db, self.check(self.input())?),
            Stage::Mir => self.lower()?.mir_text(),
            Stage::Runtime => c_source(RuntimeModule::ALL, self.request.options.target()),
            Stage::Backend(backend) if backend.route() == Route::InProcess && !front_jit::is_supported() => {
                return Err(Failure::Unavailable(format!(
                    "`{}` cannot be used on this machine",
                    backend.name()
                )));
            }
            Stage::Backend(backend) => self.print(backend)?.standalone(),
        };
        self.write_text(&text)
    }

    /// The dump of broken text is worth seeing, but does not replace a good one in a file.
    fn dump(&mut self, dump: dump::Dump) -> Result<String, Failure> {
        let input = self.input();
        self.require_none(input, &input.encoding_errors())?;
        let (mut text, mut errors) = (String::new(), Vec::new());
        // Of a program with packages, it is the files that were named that are shown.
        for &file in input.project.files(self.db).iter().filter(|file| file.package(self.db).is_empty()) {
            let (dumped, diagnostics) = dump(input.project.grammar(self.db), file.text(self.db));
            text += &dumped;
            errors.extend(diagnostics.into_iter().map(|diagnostic| (file, diagnostic)));
        }
        self.timings.end("parse");
        if !errors.is_empty() && self.request.options.output.is_none() {
            self.write_text(&text)?;
        }
        self.require_none(input, &errors)?;
        Ok(text)
    }

    fn build(&mut self) -> Result<Executable, Failure> {
        let (input, options) = (self.input(), &self.request.options);
        let emitted = self.print(options.backend())?;
        let built = native::build(&emitted, options, &self.canceller, &mut self.timings);
        // An `extern` function that the linker cannot find is an error in the source.
        if let Err(Failure::Tool { output, .. }) = &built {
            let missing = front_hir::missing_symbols(self.db, input.project, |symbol| {
                native::says_undefined(output, symbol)
            });
            self.require_none(input, &missing)?;
        }
        built
    }

    fn compile(&mut self) -> Result<front_jit::Program<'a>, Failure> {
        let ahead = if self.request.options.watch { Ahead::Everything } else { Ahead::OwnCode };
        let program = front_emit::compile(self.lower()?, ahead);
        self.timings.end("compile");
        let missing = program.missing_symbols();
        if !missing.is_empty() {
            let is_missing = |symbol: &str| missing.iter().any(|each| each == symbol);
            self.require_none(
                self.input(),
                &front_hir::missing_symbols(self.db, self.input().project, is_missing),
            )?;
            unreachable!("no `extern` function is declared as any of {missing:?}, which the C library lacks");
        }
        Ok(program)
    }

    fn write_text(&mut self, text: &str) -> Result<(), Failure> {
        self.write(text.as_bytes(), output::Kind::Text)
    }

    fn write(&mut self, bytes: &[u8], kind: output::Kind) -> Result<(), Failure> {
        if self.canceller.is_cancelled() {
            return Err(Failure::Cancelled);
        }
        let sources: Vec<_> =
            self.inputs.iter().flat_map(Input::paths).filter(|path| path.exists()).collect();
        let written = output::deliver(&self.request.options, bytes, kind, &sources);
        self.timings.end("write");
        written
    }
}
