//! Watch mode: one database for the whole session, and a round for each save.
//!
//! Rounds run on a thread of their own. A newer save cancels the round under way, with its tools
//! and its program, and what that round had finished stays in the database for the next.

mod saves;
mod status;

use std::io;
use std::panic::AssertUnwindSafe;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::{Scope, ScopedJoinHandle};
use std::time::Duration;

use front_hir::{Database, QueryCounter};
use rustix::fs::{SeekFrom, seek, tell};
use rustix::process::Signal;
use salsa::Database as _;

use crate::command_line::Request;
use crate::driver::Round;
use crate::files::input::{self, Input};
use crate::process::cancel::Canceller;
use crate::process::failure::Failure;
use crate::process::signals;
use crate::report::Reporter;
use crate::report::timings::Timings;
use saves::Saves;
use status::Status;

/// How long a program or a tool that is asked to stop may take, before it is killed.
const GRACE: Duration = Duration::from_secs(2);

/// Runs until a signal stops it.
pub fn watch(request: &Request) -> Result<u8, Failure> {
    // Watching starts before reading, so that no save falls between the two.
    let mut saves = Saves::watch(&request.paths);
    let (mut db, counter) = Database::counting();
    let mut inputs: Vec<Input> =
        input::read_all(request)?.into_iter().map(|sources| Input::new(&db, sources)).collect();
    let reporter = Reporter::new(&request.options);
    // Only a file has a position. A terminal or a pipe cannot be read again.
    let input_start = tell(io::stdin()).ok();
    std::thread::scope(|scope| {
        let start = |db: &Database, inputs: &[Input], timings| {
            if let Some(position) = input_start {
                let _ = seek(io::stdin(), SeekFrom::Start(position));
            }
            Worker { db: db.clone(), inputs: inputs.to_vec(), request, counter: &counter }
                .start(scope, timings)
        };
        let mut running = Some(start(&db, &inputs, Timings::start())?);
        while saves.wait(inputs.iter().flat_map(Input::paths).collect()) {
            let timings = Timings::start();
            match input::read_all(request) {
                // After a spell of being unreadable, even the old text deserves a new status.
                Ok(sources)
                    if running.is_some()
                        && inputs
                            .iter()
                            .zip(&sources)
                            .all(|(input, sources)| input.is_current(&db, sources)) => {}
                Ok(sources) => {
                    stop(running.take(), &mut db);
                    inputs
                        .iter_mut()
                        .zip(sources)
                        .for_each(|(input, sources)| input.update(&mut db, sources));
                    running = Some(start(&db, &inputs, timings)?);
                }
                Err(failure) if running.is_some() => {
                    stop(running.take(), &mut db);
                    Status::default().report(reporter, Some(&failure));
                }
                Err(_) => {}
            }
        }
        stop(running, &mut db);
        Err(Failure::Cancelled)
    })
}

struct Running<'scope> {
    thread: ScopedJoinHandle<'scope, ()>,
    canceller: Canceller,
    /// Nothing is sent. The sender is dropped when the round ends.
    end: mpsc::Receiver<()>,
}

fn stop(running: Option<Running<'_>>, db: &mut Database) {
    let Some(Running { thread, canceller, end }) = running else { return };
    canceller.cancel(signals::received().unwrap_or(Signal::TERM));
    std::thread::scope(|scope| {
        // Cancelling the queries waits for the round, and so for its processes.
        scope.spawn(move || {
            if end.recv_timeout(GRACE) == Err(RecvTimeoutError::Timeout) {
                canceller.cancel(Signal::KILL);
            }
        });
        db.trigger_cancellation();
    });
    // A round that hit a bug has said so, and the next save gets a fresh try.
    let _ = thread.join();
}

struct Worker<'a> {
    db: Database,
    inputs: Vec<Input>,
    request: &'a Request,
    counter: &'a QueryCounter,
}

impl<'a> Worker<'a> {
    fn start<'scope>(
        self,
        scope: &'scope Scope<'scope, 'a>,
        timings: Timings,
    ) -> Result<Running<'scope>, Failure> {
        let canceller = Canceller::default();
        let own_canceller = canceller.clone();
        let (under_way, end) = mpsc::channel();
        let work = move || {
            let _ = salsa::Cancelled::catch(AssertUnwindSafe(|| self.work(&own_canceller, timings)));
            drop(under_way);
        };
        let thread =
            std::thread::Builder::new().stack_size(front_syntax::stack_size()).spawn_scoped(scope, work);
        let thread =
            thread.map_err(|error| Failure::Unavailable(format!("cannot start a thread: {error}")))?;
        Ok(Running { thread, canceller, end })
    }

    fn work(self, canceller: &Canceller, timings: Timings) {
        let reporter = Reporter::new(&self.request.options);
        let started = timings.started;
        let outcome = Round::new(&self.db, self.request, &self.inputs, canceller, timings).perform();
        if matches!(outcome, Err(Failure::Cancelled)) {
            return;
        }
        Status::of_round(&self.db, &self.inputs, self.counter, started.elapsed())
            .report(reporter, outcome.as_ref().err());
        if let Ok(Some(executable)) = outcome {
            match executable.run(canceller) {
                Ok(exit_status) => status::report_exit(reporter, exit_status),
                Err(failure) => _ = reporter.failure(&failure),
            }
        }
    }
}
