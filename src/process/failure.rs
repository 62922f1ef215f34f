//! Every way in which a command can fail, and the exit status of each.

use std::io::Write;
use std::path::PathBuf;
use std::{fmt, io};

pub const BUG_STATUS: u8 = 101;
const UNAVAILABLE_STATUS: u8 = 69;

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
}

impl Failure {
    pub fn status(&self) -> u8 {
        match self {
            Failure::Usage(_) => 2,
            Failure::Errors(_) => 65,
            Failure::Unreadable(..) => 66,
            Failure::Unavailable(_) | Failure::Tool { .. } => UNAVAILABLE_STATUS,
            Failure::Unwritable(..) => 73,
            Failure::Cancelled => 130,
        }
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
        }
    }
}

/// The allocator calls this, so it allocates nothing.
pub fn exit_for_lack_of_memory() -> ! {
    let message = b"error: front ran out of memory while compiling; if `ulimit -v` is set, raise it\n";
    let _ = rustix::io::write(rustix::stdio::stderr(), message);
    signal_hook::low_level::exit(UNAVAILABLE_STATUS.into())
}

/// Makes a panic say whose fault it is.
pub fn announce_bugs() {
    let default = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // A panic is the only way that the crate `stacker` has to say so.
        if panic.payload_as_str().is_some_and(|message| message.contains("failed to allocate stack")) {
            exit_for_lack_of_memory();
        }
        let _ =
            io::stderr().write_all(b"error: this is a bug in front, not in your program; please report it\n");
        default(panic);
    }));
}
