//! The signals that ask `front` to stop. One that was ignored when `front` started, as under `nohup`, stays
//! ignored, both here and in the user's program.

#![expect(unsafe_code, reason = "no safe interface tells whether a signal is ignored")]

use std::os::unix::process::CommandExt;
use std::process::Command;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

use rustix::process::Signal;
use signal_hook::iterator::Signals;

use super::failure::Failure;

const STOPPING: [Signal; 3] = [Signal::INT, Signal::TERM, Signal::HUP];

static RECEIVED: OnceLock<Signal> = OnceLock::new();
static WAS_PIPE_IGNORED: AtomicBool = AtomicBool::new(false);

/// Rust ignores SIGPIPE before `main` begins, so the loader calls this earlier still.
#[used]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".init_array"))]
static BEFORE_MAIN: extern "C" fn() = note_pipe;

extern "C" fn note_pipe() {
    WAS_PIPE_IGNORED.store(is_ignored_now(Signal::PIPE), Ordering::Relaxed);
}

/// Whether `front` was started with this signal ignored.
pub fn is_ignored(signal: Signal) -> bool {
    if signal == Signal::PIPE { WAS_PIPE_IGNORED.load(Ordering::Relaxed) } else { is_ignored_now(signal) }
}

fn is_ignored_now(signal: Signal) -> bool {
    // SAFETY: all zeros is a valid `sigaction`, and with no new action the call only reads the old one.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal.as_raw(), std::ptr::null(), &mut action);
        action.sa_sigaction == libc::SIG_IGN
    }
}

/// A new process inherits every ignored signal but SIGPIPE, which Rust resets. This hands that on too.
pub fn pass_on_ignored(command: &mut Command) {
    if is_ignored(Signal::PIPE) {
        // SAFETY: `signal` is one of the functions that may be called between `fork` and `exec`.
        unsafe {
            command.pre_exec(|| {
                libc::signal(libc::SIGPIPE, libc::SIG_IGN);
                Ok(())
            })
        };
    }
}

/// Calls `handle` when the user or the system asks `front` to stop, instead of dying at once.
pub fn on_stop(handle: impl Fn(Signal) + Send + 'static) -> Result<(), Failure> {
    let heeded = STOPPING.into_iter().filter(|&signal| !is_ignored(signal));
    // If no handler can be set, the signal keeps its usual effect.
    let Ok(mut signals) = Signals::new(heeded.map(Signal::as_raw)) else { return Ok(()) };
    let listen = move || {
        for number in signals.forever() {
            let Some(signal) = Signal::from_named_raw(number) else {
                unreachable!("the signal {number} is not one of those that were asked for")
            };
            RECEIVED.get_or_init(|| signal);
            handle(signal);
        }
    };
    std::thread::Builder::new().spawn(listen).map_err(Failure::no_thread)?;
    Ok(())
}

/// The first signal that has asked `front` to stop.
pub fn received() -> Option<Signal> {
    RECEIVED.get().copied()
}

/// With everything tidied away, dies of the signal that was held back, as a shell expects.
pub fn die_if_received() {
    if let Some(signal) = received() {
        let _ = signal_hook::low_level::emulate_default_handler(signal.as_raw());
    }
}
