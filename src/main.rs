//! The `front` command.
//!
//! The crates below it only compute. Files, processes and the terminal are touched here alone.
//!
//! Each module has one job, and imports only from the lines above its own:
//!
//! 1. `process`: memory, threads, signals, child processes and exit statuses.
//! 2. `command_line`: what the user asked for.
//! 3. `files` reads programs and writes results, and `report` says what happened.
//! 4. `native`: from printed text to an executable.
//! 5. `driver`: one round of compiling.
//! 6. `watch` and `lsp`, which stay open for many rounds.

mod command_line;
mod driver;
mod files;
mod lsp;
mod native;
mod process;
mod report;
mod watch;

use std::fmt::Display;
use std::process::ExitCode;

use front_syntax::stack_size;

use command_line::{Action, Request};
use process::failure::Failure;
use process::{internal_error, signals, threads};
use report::Reporter;

fn main() -> ExitCode {
    // Until the command line has been read, the format of messages is not known.
    internal_error::announce_with(|error| Reporter::PLAIN.internal_error(error));
    let request = Request::from_command_line();
    let reporter = Reporter::new(&request.options);
    internal_error::announce_with(move |error| reporter.internal_error(error));

    let status = match on_large_stacks(request.options.jobs, || carry_out(&request)) {
        Ok(status) => status,
        Err(failure) => {
            reporter.failure(&failure);
            failure.status()
        }
    };
    signals::die_if_received();
    ExitCode::from(status)
}

/// Gives the exit status.
fn carry_out(request: &Request) -> Result<u8, Failure> {
    if matches!(request.action, Action::Lsp) {
        lsp::serve(Reporter::new(&request.options))
    } else if request.options.watch {
        watch::watch(request)
    } else {
        driver::run_once(request)
    }
}

/// Starts the worker threads, and runs `work` on a thread with a stack as large as theirs.
fn on_large_stacks(
    jobs: Option<u16>,
    work: impl FnOnce() -> Result<u8, Failure> + Send,
) -> Result<u8, Failure> {
    threads::workers(jobs.map(usize::from)).build_global().map_err(too_many_threads)?;
    std::thread::scope(|scope| {
        let builder = std::thread::Builder::new().stack_size(stack_size());
        let thread =
            builder.spawn_scoped(scope, || internal_error::catch(work)?).map_err(too_many_threads)?;
        thread.join().unwrap_or(Err(Failure::Internal))
    })
}

fn too_many_threads(error: impl Display) -> Failure {
    Failure::Unavailable(format!("cannot start threads: {error}; try a smaller `-j`"))
}
