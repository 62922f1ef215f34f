//! Stopping work that is under way, with every process that it started.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, kill_process, kill_process_group, waitid};

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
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

    /// Starts a process, unless the work has been cancelled.
    pub fn spawn(&self, command: &mut Command, role: Role) -> io::Result<Option<Child>> {
        if role == Role::Tool {
            command.process_group(0);
        }
        let mut state = self.lock();
        if state.is_cancelled {
            return Ok(None);
        }
        let child = command.spawn()?;
        state.running.push((Pid::from_child(&child), role));
        Ok(Some(child))
    }

    /// Waits for a process from `spawn`. There is no status if the work was cancelled meanwhile.
    pub fn wait(&self, mut child: Child) -> io::Result<Option<ExitStatus>> {
        let process = Pid::from_child(&child);
        // Until the child is reaped its id cannot be reused, so `cancel` never hits a stranger.
        rustix::io::retry_on_intr(|| {
            waitid(WaitId::Pid(process), WaitIdOptions::EXITED | WaitIdOptions::NOWAIT)
        })?;
        self.lock().running.retain(|&(running, _)| running != process);
        let status = child.wait()?;
        Ok(if self.is_cancelled() { None } else { Some(status) })
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
