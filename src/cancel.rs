//! Stopping work that is under way, with every process that it started.

use std::io;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, kill_process, kill_process_group, waitid};
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use signal_hook::iterator::Signals;

static RECEIVED_SIGNAL: OnceLock<i32> = OnceLock::new();

/// Calls `handle` when the user or the system asks `front` to stop, instead of dying at once.
pub fn on_signal(handle: impl Fn() + Send + 'static) {
    // If no handler can be set, the signal keeps its usual effect.
    let Ok(mut signals) = Signals::new([SIGINT, SIGTERM, SIGHUP]) else { return };
    std::thread::spawn(move || {
        for signal in signals.forever() {
            RECEIVED_SIGNAL.get_or_init(|| signal);
            handle();
        }
    });
}

/// With everything tidied away, dies of the signal that was held back, as a shell expects.
pub fn die_if_signalled() {
    if let Some(&signal) = RECEIVED_SIGNAL.get() {
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
}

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
    pub fn cancel(&self) {
        let mut state = self.lock();
        state.is_cancelled = true;
        for &(process, role) in &state.running {
            // A tool is given the chance to remove its temporary files.
            let _ = match role {
                Role::Tool => kill_process_group(process, Signal::TERM),
                Role::Program => kill_process(process, Signal::KILL),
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
        let child = (!state.is_cancelled).then(|| command.spawn()).transpose()?;
        state.running.extend(child.iter().map(|child| (Pid::from_child(child), role)));
        Ok(child)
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
        Ok((!self.is_cancelled()).then_some(status))
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
