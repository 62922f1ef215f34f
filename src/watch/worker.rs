//! One round of watch mode on its own thread, and the way to stop it.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::{Scope, ScopedJoinHandle};
use std::time::Duration;

use front_hir::{Database, QueryCounter};
use rustix::process::Signal;
use salsa::Database as _;

use super::status::{self, Status};
use crate::command_line::Request;
use crate::driver::{Round, Runnable};
use crate::files::input::Input;
use crate::in_process;
use crate::process::cancel::Canceller;
use crate::process::failure::Failure;
use crate::process::{internal_error, signals};
use crate::report::Reporter;
use crate::report::timings::Timings;

/// How long a program or a tool that is asked to stop may take, before it is killed.
const GRACE: Duration = Duration::from_secs(2);

/// All that a round needs.
pub struct Worker<'a> {
    pub db: Database,
    pub inputs: Vec<Input>,
    pub request: &'a Request,
    pub counter: &'a QueryCounter,
}

/// A round that has been started.
pub struct Running<'scope> {
    thread: ScopedJoinHandle<'scope, ()>,
    canceller: Canceller,
    /// Nothing is sent. The sender is dropped when the round ends.
    end: mpsc::Receiver<()>,
}

impl<'a> Worker<'a> {
    pub fn start<'scope>(
        self,
        scope: &'scope Scope<'scope, 'a>,
        timings: Timings,
    ) -> Result<Running<'scope>, Failure> {
        let canceller = Canceller::default();
        let own_canceller = canceller.clone();
        let (under_way, end) = mpsc::channel();
        let work = move || {
            let outcome = internal_error::catch_or_cancel(&self.db, || self.work(&own_canceller, timings));
            if let Err(failure @ Failure::Internal) = outcome {
                Status::default().report(Reporter::new(&self.request.options), Some(&failure));
            }
            drop(under_way);
        };
        let builder = std::thread::Builder::new().stack_size(front_syntax::stack_size());
        let thread = builder.spawn_scoped(scope, work).map_err(Failure::no_thread)?;
        Ok(Running { thread, canceller, end })
    }

    fn work(&self, canceller: &Canceller, timings: Timings) {
        let reporter = Reporter::new(&self.request.options);
        let started = timings.started;
        let outcome = Round::new(&self.db, self.request, &self.inputs, canceller, timings).perform();
        if matches!(outcome, Err(Failure::Cancelled)) {
            return;
        }
        let status = Status::of_round(&self.db, &self.inputs, self.counter, started.elapsed());
        status.report(reporter, outcome.as_ref().err());
        let ended = match outcome {
            Ok(Some(Runnable::Built(executable))) => executable.run(canceller),
            Ok(Some(Runnable::InProcess(program))) => in_process::run(&program, self.request, canceller),
            Ok(None) | Err(_) => return,
        };
        match ended {
            Ok(exit_status) => status::report_exit(reporter, exit_status),
            Err(failure) => reporter.failure(&failure),
        }
    }
}

impl Running<'_> {
    /// Returns when the round has ended, with all its processes.
    pub fn stop(self, db: &mut Database) {
        let Running { thread, canceller, end } = self;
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
        assert!(thread.join().is_ok(), "a round catches its own panics");
    }
}
