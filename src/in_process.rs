//! Running a program in this process, or in a copy of it, where `native` would build it with other tools.

use std::io::{self, IsTerminal};
use std::time::Duration;

use front_jit::{Program, Surroundings};
use rustix::process::{Pid, Signal};

use crate::command_line::Request;
use crate::process::cancel::Canceller;
use crate::process::failure::Failure;
use crate::process::signals;
use crate::report::Reporter;

/// By this many calls and rounds of loops, a function has lost about as much time as optimising it takes.
const USUALLY_HOT_AFTER: i64 = 10_000;
const HOT_AFTER_VARIABLE: &str = "FRONT_HOT_AFTER";

/// A run that is longer than this would have repaid the wait for a C compiler.
const LONG_RUN: Duration = Duration::from_secs(2);
/// Unless it has computed for one part in this many of its time, it was waiting, which nothing speeds up.
const BUSY_SHARE: u32 = 4;

/// Becomes the program. This must be the only thread.
pub fn replace_this_process(program: &Program<'_>, request: &Request) -> Failure {
    match surroundings(request) {
        Ok(surroundings) => front_jit::run(program, surroundings),
        Err(failure) => failure,
    }
}

/// Runs the program to its end in a process of its own, and gives its exit status.
pub fn run(program: &Program<'_>, request: &Request, canceller: &Canceller) -> Result<u8, Failure> {
    let surroundings = surroundings(request)?;
    canceller.run_program(|| {
        let child = front_jit::spawn(program, surroundings)?;
        Ok(Pid::from_raw(child).unwrap_or_else(|| unreachable!("a child has the id {child}")))
    })
}

fn surroundings(request: &Request) -> Result<Surroundings, Failure> {
    let (reporter, is_terminal) = (Reporter::new(&request.options), io::stderr().is_terminal());
    let on_exit = move |time: Duration, computing: Duration| {
        if is_terminal && time > LONG_RUN && computing > time / BUSY_SHARE {
            reporter.advice(
                "[front] `front run -O2` takes longer to start, and runs faster. It needs a C compiler",
            );
        }
    };
    let on_failure = move |error: Option<io::Error>| {
        let failure = match error {
            Some(error) => Failure::Unavailable(format!("cannot get memory for the program: {error}")),
            None => Failure::Internal,
        };
        reporter.failure(&failure);
        failure.status()
    };
    Ok(Surroundings {
        arguments: [&[request.paths[0].clone().into()], &request.arguments[..]].concat(),
        hot_after: hot_after()?,
        shows_source: is_terminal,
        ignores_broken_pipes: signals::is_ignored(Signal::PIPE),
        on_exit: Box::new(on_exit),
        on_failure: Box::new(on_failure),
    })
}

fn hot_after() -> Result<i64, Failure> {
    let Some(text) = std::env::var_os(HOT_AFTER_VARIABLE).filter(|text| !text.is_empty()) else {
        return Ok(USUALLY_HOT_AFTER);
    };
    match text.to_string_lossy().parse::<u32>() {
        Ok(count) => Ok(count.into()),
        Err(_) => Err(Failure::Usage(format!(
            "{HOT_AFTER_VARIABLE} must be a whole number, such as {USUALLY_HOT_AFTER}"
        ))),
    }
}
