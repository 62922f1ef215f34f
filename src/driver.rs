//! Carries out a request: one round of checking, and of whatever follows a clean check.

mod dump;
mod explain;

use front_backends::{Backend, Emitted};
use front_hir::{Database, Located, Message, Project};
use front_mir_build::Program;
use front_runtime::{RuntimeModule, c_source};

use crate::command_line::{self, Action, Request, Stage};
use crate::files::input::{self, Input};
use crate::files::output;
use crate::native::{self, Executable};
use crate::process::cancel::Canceller;
use crate::process::failure::Failure;
use crate::process::signals;
use crate::report::Reporter;
use crate::report::timings::Timings;

/// Gives the exit status, which for `run` is the program's.
pub fn run_once(request: &Request) -> Result<u8, Failure> {
    let timings = Timings::start();
    // Freeing the database piece by piece would only delay the exit.
    let db: &Database = Box::leak(Box::default());
    let inputs: Vec<Input> =
        input::read_all(request)?.into_iter().map(|sources| Input::new(db, sources)).collect();
    let canceller = Canceller::default();
    if matches!(request.action, Action::Build | Action::Run) {
        let canceller = canceller.clone();
        signals::on_stop(move |signal| canceller.cancel(signal));
    }
    match Round::new(db, request, &inputs, &canceller, timings).perform()? {
        Some(executable) => executable.replace_this_process(&canceller),
        None => Ok(0),
    }
}

pub struct Round<'a> {
    db: &'a Database,
    request: &'a Request,
    inputs: &'a [Input],
    reporter: Reporter,
    canceller: &'a Canceller,
    timings: Timings,
}

impl<'a> Round<'a> {
    pub fn new(
        db: &'a Database,
        request: &'a Request,
        inputs: &'a [Input],
        canceller: &'a Canceller,
        timings: Timings,
    ) -> Round<'a> {
        Round { db, request, inputs, reporter: Reporter::new(&request.options), canceller, timings }
    }

    /// Does all that was asked, except that a program to be run is handed back.
    pub fn perform(mut self) -> Result<Option<Executable>, Failure> {
        self.timings.end("read");
        let outcome = match (&self.request.action, self.inputs) {
            (Action::Explain(code), _) => {
                self.write(explain::explanation(code)?.as_bytes(), output::Kind::Text).map(|()| None)
            }
            (&Action::Completions(shell), _) => {
                self.write(&command_line::completions(shell), output::Kind::Text).map(|()| None)
            }
            (Action::Check, _) => self.check_all().map(|()| None),
            (&Action::Emit(stage), [input]) => self.emit(stage, input).map(|()| None),
            (Action::Build, [input]) => {
                self.build(input).and_then(|built| self.install(&built)).map(|()| None)
            }
            (Action::Run, [input]) => self.build(input).map(Some),
            // Only the runtime is emitted without a source.
            _ => self.write(self.runtime().as_bytes(), output::Kind::Text).map(|()| None),
        };
        if self.request.options.timings {
            self.reporter.timings(&self.timings);
        }
        outcome
    }

    /// Reports the diagnostics, and fails if there are any.
    fn require_none(&self, input: &Input, diagnostics: &[Located]) -> Result<(), Failure> {
        if diagnostics.is_empty() { Ok(()) } else { Err(self.reject(input, diagnostics)) }
    }

    fn reject(&self, input: &Input, diagnostics: &[Located]) -> Failure {
        self.show(input, diagnostics);
        Failure::Errors(diagnostics.len())
    }

    fn show(&self, input: &Input, diagnostics: &[Located]) {
        let rules = input.project.rules(self.db);
        for of_one_file in diagnostics.chunk_by(|left, right| left.0 == right.0) {
            let file = of_one_file[0].0;
            let messages: Vec<Message> =
                of_one_file.iter().map(|(_, diagnostic)| diagnostic.message(rules)).collect();
            self.reporter.diagnostics(file.path(self.db), file.text(self.db), &messages);
        }
    }

    fn check(&mut self, input: &Input) -> Result<Project, Failure> {
        self.require_none(input, &input.encoding_errors())?;
        let diagnostics = front_hir::check(self.db, input.project);
        if diagnostics.is_empty() && !self.request.options.quiet {
            self.show(input, &front_hir::warnings(self.db, input.project));
        }
        self.timings.end("check");
        self.require_none(input, &diagnostics).map(|()| input.project)
    }

    fn check_all(&mut self) -> Result<(), Failure> {
        let inputs = self.inputs;
        let errors = |input: &Input| match self.check(input) {
            Err(Failure::Errors(count)) => count,
            _ => 0,
        };
        match inputs.iter().map(errors).sum() {
            0 => Ok(()),
            count => Err(Failure::Errors(count)),
        }
    }

    fn lower(&mut self, input: &Input) -> Result<Program<'a>, Failure> {
        let program = Program::new(self.db, self.check(input)?, self.request.options.settings());
        self.timings.end("lower");
        Ok(program)
    }

    fn print(&mut self, input: &Input, backend: &'static dyn Backend) -> Result<Emitted<'a>, Failure> {
        let emitted = front_emit::emit(&self.lower(input)?, backend);
        self.timings.end("print");
        Ok(emitted)
    }

    fn emit(&mut self, stage: Stage, input: &Input) -> Result<(), Failure> {
        let text = match stage {
            Stage::Tokens => self.dump(input, dump::tokens)?,
            Stage::Cst => self.dump(input, dump::outline)?,
            Stage::Json => self.dump(input, dump::json)?,
            Stage::Hir => front_hir::pretty(self.db, self.check(input)?),
            Stage::Mir => self.lower(input)?.mir_text(),
            Stage::Runtime => self.runtime(),
            Stage::Backend(backend) => self.print(input, backend)?.standalone(),
        };
        self.write(text.as_bytes(), output::Kind::Text)
    }

    fn runtime(&self) -> String {
        c_source(RuntimeModule::ALL, self.request.options.target)
    }

    /// The dump of broken text is worth seeing, but does not replace a good one in a file.
    fn dump(&mut self, input: &Input, dump: dump::Dump) -> Result<String, Failure> {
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
            self.write(text.as_bytes(), output::Kind::Text)?;
        }
        self.require_none(input, &errors).map(|()| text)
    }

    fn build(&mut self, input: &Input) -> Result<Executable, Failure> {
        let options = &self.request.options;
        let emitted = self.print(input, options.backend)?;
        let built = native::build(&emitted, options, self.canceller, &mut self.timings);
        if let Err(Failure::Tool { output, .. }) = &built {
            let missing = front_hir::missing_symbols(self.db, input.project, |symbol| {
                native::says_undefined(output, symbol)
            });
            self.require_none(input, &missing)?;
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
        let sources: Vec<_> =
            self.inputs.iter().flat_map(Input::paths).filter(|path| path.exists()).collect();
        let written = output::deliver(&self.request.options, bytes, kind, &sources);
        self.timings.end("write");
        written
    }
}
