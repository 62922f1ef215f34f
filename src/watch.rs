//! Watch mode: one database for the whole session, and a round for each save.
//!
//! Rounds run on a thread of their own. A newer save cancels the round under way, with its tools
//! and its program, and what that round had finished stays in the database for the next.

mod saves;
mod status;

use std::panic::AssertUnwindSafe;
use std::thread::{Scope, ScopedJoinHandle};

use front_hir::{Database, QueryCounter};
use salsa::Database as _;

use crate::args::Request;
use crate::cancel::Canceller;
use crate::driver::Round;
use crate::failure::Failure;
use crate::input::{self, Input};
use crate::report::Reporter;

use crate::timings::Timings;
use saves::Saves;
use status::Status;

/// Runs until a signal stops it.
pub fn watch(request: &Request) -> Result<u8, Failure> {
    // Watching starts before reading, so that no save falls between the two.
    let mut saves = Saves::watch(&request.paths);
    let (mut db, counter) = Database::counting();
    let mut inputs: Vec<Input> =
        input::read_all(request)?.into_iter().map(|sources| Input::new(&db, sources)).collect();
    let reporter = Reporter::new(&request.options);
    std::thread::scope(|scope| {
        let start = |db: &Database, inputs: &[Input], timings| {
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
}

fn stop(running: Option<Running<'_>>, db: &mut Database) {
    let Some(Running { thread, canceller }) = running else { return };
    canceller.cancel();
    db.trigger_cancellation();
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
        let work =
            move || _ = salsa::Cancelled::catch(AssertUnwindSafe(|| self.work(&own_canceller, timings)));
        let thread = std::thread::Builder::new().stack_size(crate::STACK_SIZE).spawn_scoped(scope, work);
        let thread =
            thread.map_err(|error| Failure::Unavailable(format!("cannot start a thread: {error}")))?;
        Ok(Running { thread, canceller })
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
