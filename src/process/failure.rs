//! Every way in which a command can fail, and the exit status of each.

use std::path::PathBuf;
use std::{fmt, io};

// These are the numbers of `sysexits.h`, wherever it has one.
const USAGE_STATUS: u8 = 2;
const ERRORS_STATUS: u8 = 65;
const UNREADABLE_STATUS: u8 = 66;
const UNAVAILABLE_STATUS: u8 = 69;
const UNWRITABLE_STATUS: u8 = 73;
/// What any Rust program gives when it panics.
const INTERNAL_ERROR_STATUS: u8 = 101;
/// What a shell gives for a command that Ctrl-C has stopped.
const CANCELLED_STATUS: u8 = 130;

#[derive(Debug)]
pub enum Failure {
    Usage(String),
    /// The source has this many errors, which have been reported.
    Errors(usize),
    Unreadable(PathBuf, io::Error),
    /// A tool or a service of the system is missing.
    Unavailable(String),
    /// A tool ran and failed. This is its command, and what it printed.
    Tool {
        command: String,
        output: String,
    },
    Unwritable(PathBuf, io::Error),
    /// A newer save or a signal stopped the work.
    Cancelled,
    /// `front` has made a mistake of its own, which has been announced.
    Internal,
}

impl Failure {
    pub fn status(&self) -> u8 {
        match self {
            Failure::Usage(_) => USAGE_STATUS,
            Failure::Errors(_) => ERRORS_STATUS,
            Failure::Unreadable(..) => UNREADABLE_STATUS,
            Failure::Unavailable(_) | Failure::Tool { .. } => UNAVAILABLE_STATUS,
            Failure::Unwritable(..) => UNWRITABLE_STATUS,
            Failure::Cancelled => CANCELLED_STATUS,
            Failure::Internal => INTERNAL_ERROR_STATUS,
        }
    }

    /// For `map_err`, on the result of starting a thread.
    pub fn no_thread(error: io::Error) -> Failure {
        Failure::Unavailable(format!("cannot start a thread: {error}"))
    }

    /// For `map_err`, on the result of writing to `path`.
    pub fn writing(path: impl Into<PathBuf>) -> impl FnOnce(io::Error) -> Failure {
        |error| Failure::Unwritable(path.into(), error)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Failure::Usage(message) | Failure::Unavailable(message) => f.write_str(message),
            Failure::Errors(1) => f.write_str("1 error"),
            Failure::Errors(count) => write!(f, "{count} errors"),
            Failure::Unreadable(path, error) => write!(f, "cannot read {}: {error}", path.display()),
            Failure::Tool { command, output } => write!(f, "`{command}` failed:\n{}", output.trim_end()),
            Failure::Unwritable(path, error) => write!(f, "cannot write {}: {error}", path.display()),
            Failure::Cancelled => f.write_str("cancelled"),
            Failure::Internal => f.write_str("internal error: this is a bug in front, not in your program"),
        }
    }
}

/// The allocator calls this, so it allocates nothing.
pub fn exit_for_lack_of_memory() -> ! {
    let message = b"error: front ran out of memory while compiling; if `ulimit -v` is set, raise it\n";
    let _ = rustix::io::write(rustix::stdio::stderr(), message);
    signal_hook::low_level::exit(UNAVAILABLE_STATUS.into())
}
