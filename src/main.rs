//! The `front` command.
//!
//! The crates below it only compute. Files, processes and the terminal are touched here alone.

mod allocator;
mod args;
mod cancel;
mod driver;
mod dump;
mod encoding;
mod explain;
mod failure;
mod input;
mod lsp;
mod native;
mod output;
mod report;
mod signals;
mod source;
mod threads;
mod timings;
mod watch;

use std::process::ExitCode;

use args::{Action, Request};
use failure::Failure;
use front_syntax::stack_size;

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
