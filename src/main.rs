//! The `front` command.
//!
//! The crates below it only compute. Files, processes and the terminal are touched here alone.
//!
//! Each module has one job, and imports only from the lines above its own:
//!
//! 1. `process`: memory, threads, signals, child processes and exit statuses.
//! 2. `command_line`: what the user asked for.
//! 3. `files` reads programs and writes results, and `report` says what happened.
//! 4. `native` goes from printed text to an executable, and `in_process` runs a program without one.
//! 5. `driver`: one round of compiling.
//! 6. `watch` and `lsp`, which stay open for many rounds.

mod command_line;
mod driver;
mod files;
mod in_process;
mod lsp;
mod native;
mod process;
mod report;
mod watch;

use std::fmt::Display;
use std::process::ExitCode;

use front_syntax::stack_size;

use command_line::{Action, Request};
use driver::Ending;
use process::failure::Failure;
use process::{internal_error, signals, threads};
use report::Reporter;

/// Enough for a thread to move to another stack.
const SMALL_STACK: usize = 256 << 10;

fn main() -> ExitCode {
    // Until the command line has been read, the format of messages is not known.
    internal_error::announce_with(|error| Reporter::PLAIN.internal_error(error));
    let request = Request::from_command_line();
    let reporter = Reporter::new(&request.options);
    internal_error::announce_with(move |error| reporter.internal_error(error));

    let outcome = if matches!(request.action, Action::RunInProcess) && !request.options.watch {
        on_passing_threads(request.options.jobs, || carry_out(&request))
    } else {
        on_large_stacks(request.options.jobs, || carry_out(&request))
    };
    let status = match outcome.and_then(|ending| end(ending, &request)) {
        Ok(status) => status,
        Err(failure) => {
            reporter.failure(&failure);
            failure.status()
        }
    };
    signals::die_if_received();
    ExitCode::from(status)
}

fn carry_out(request: &Request) -> Result<Ending<'_>, Failure> {
    if matches!(request.action, Action::Lsp) {
        lsp::serve(Reporter::new(&request.options), request.options.chosen_locale).map(Ending::Exit)
    } else if request.options.watch {
        watch::watch(request).map(Ending::Exit)
    } else {
        driver::run_once(request)
    }
}

/// Gives the exit status.
fn end(ending: Ending<'_>, request: &Request) -> Result<u8, Failure> {
    match ending {
        Ending::Exit(status) => Ok(status),
        Ending::Become(program) => Err(in_process::replace_this_process(&program, request)),
    }
}

/// Runs `work` on worker threads that are gone when this returns, with their stacks.
fn on_passing_threads<T: Send>(
    jobs: Option<u16>,
    work: impl FnOnce() -> Result<T, Failure> + Send,
) -> Result<T, Failure> {
    let mut threads = Vec::new();
    let start = |worker: rayon::ThreadBuilder| {
        // The C library would keep a thread's own stack for the next, and under a cap the program needs the room.
        let run = || stacker::grow(stack_size(), || worker.run());
        threads.push(std::thread::Builder::new().stack_size(SMALL_STACK).spawn(run)?);
        Ok(())
    };
    let pool =
        threads::workers(jobs.map(usize::from)).spawn_handler(start).build().map_err(too_many_threads)?;
    let outcome = pool.install(|| internal_error::catch(work)?);
    drop(pool);
    for thread in threads {
        thread.join().map_err(|_| Failure::Internal)?;
    }
    outcome
}

/// Starts the worker threads, and runs `work` on a thread with a stack as large as theirs.
fn on_large_stacks<T: Send>(
    jobs: Option<u16>,
    work: impl FnOnce() -> Result<T, Failure> + Send,
) -> Result<T, Failure> {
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
