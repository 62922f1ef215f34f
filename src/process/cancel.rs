//! Stopping work that is under way, with every process that it started.

use std::io;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustix::io::retry_on_intr;
use rustix::process::{
    Pid, Signal, WaitId, WaitIdOptions, WaitOptions, kill_process, kill_process_group, waitid, waitpid,
};

use super::failure::Failure;

/// A shell gives this plus the number of the signal, for a command that a signal has killed.
const KILLED_STATUS: i32 = 128;

#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// A compiler or a linker. It gets a process group, so that its own children stop with it.
    Tool,
    /// The user's program. It stays in our group, where it may read the terminal.
    Program,
}

/// Shared by one piece of work and whoever may cancel it.
#[derive(Clone, Default)]
pub struct Canceller(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    is_cancelled: bool,
    running: Vec<(Pid, Role)>,
}

impl Canceller {
    /// Sends `signal` to each process that is running, and starts no more. Unless that is SIGKILL, a tool can
    /// still remove its temporary files, and a program can write what it has printed.
    pub fn cancel(&self, signal: Signal) {
        let mut state = self.lock();
        state.is_cancelled = true;
        for &(process, role) in &state.running {
            // The process may have ended already.
            let _ = match role {
                Role::Tool => kill_process_group(process, signal),
                Role::Program => kill_process(process, signal),
            };
        }
    }

    pub fn is_cancelled(&self) -> bool {
        self.lock().is_cancelled
    }

    /// Runs a compiler or a linker to its end. There is no status if the work is cancelled.
    pub fn run_tool(&self, command: &mut Command) -> io::Result<Option<ExitStatus>> {
        self.run(Role::Tool, || Ok(Pid::from_child(&command.process_group(0).spawn()?)))
    }

    /// Runs the user's program, which `start` starts, to its end. Death by a signal gives the status that a shell would.
    pub fn run_program(&self, start: impl FnOnce() -> io::Result<Pid>) -> Result<u8, Failure> {
        let cannot_run = |error| Failure::Unavailable(format!("cannot run the program: {error}"));
        let Some(status) = self.run(Role::Program, start).map_err(cannot_run)? else {
            return Err(Failure::Cancelled);
        };
        match (status.code(), status.signal()) {
            (Some(code), _) => Ok(code as u8),
            (None, Some(signal)) => Ok((KILLED_STATUS + signal) as u8),
            (None, None) => unreachable!("the program has ended with no status and no signal: {status}"),
        }
    }

    fn run(&self, role: Role, start: impl FnOnce() -> io::Result<Pid>) -> io::Result<Option<ExitStatus>> {
        let mut state = self.lock();
        if state.is_cancelled {
            return Ok(None);
        }
        let process = start()?;
        state.running.push((process, role));
        drop(state);

        // Until the child is reaped its id cannot be reused, so `cancel` never hits a stranger.
        retry_on_intr(|| waitid(WaitId::Pid(process), WaitIdOptions::EXITED | WaitIdOptions::NOWAIT))?;
        self.lock().running.retain(|&(running, _)| running != process);
        let Some((_, status)) = retry_on_intr(|| waitpid(Some(process), WaitOptions::empty()))? else {
            unreachable!("a wait for a process has ended before the process has")
        };
        Ok(if self.is_cancelled() { None } else { Some(ExitStatus::from_raw(status.as_raw())) })
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
