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

use std::process::ExitCode;

use front_syntax::stack_size;

use command_line::{Action, Request};
use process::failure::{self, Failure};
use process::{signals, threads};

fn main() -> ExitCode {
    let request = Request::from_command_line();
    failure::announce_bugs();
    let status = on_large_stacks(request.options.jobs, || {
        let outcome = match request.action {
            Action::Lsp => lsp::serve(),
            _ if request.options.watch => watch::watch(&request),
            _ => driver::run_once(&request),
        };
        outcome.unwrap_or_else(|failure| report::Reporter::new(&request.options).failure(&failure))
    });
    signals::die_if_received();
    ExitCode::from(status)
}

/// Starts the worker threads, and runs `work` on a thread with a stack as large as theirs.
fn on_large_stacks(jobs: Option<u16>, work: impl FnOnce() -> u8 + Send) -> u8 {
    let workers = threads::workers(jobs.map(usize::from));
    std::thread::scope(|scope| {
        let started = workers.build_global().map_err(std::io::Error::other);
        match started
            .and_then(|()| std::thread::Builder::new().stack_size(stack_size()).spawn_scoped(scope, work))
        {
            Ok(thread) => thread.join().unwrap_or(failure::BUG_STATUS),
            Err(error) => {
                let failure =
                    Failure::Unavailable(format!("cannot start threads: {error}; try a smaller `-j`"));
                report::to_stderr(&format!("error: {failure}\n"));
                failure.status()
            }
        }
    })
}
