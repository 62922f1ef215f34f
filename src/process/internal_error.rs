//! Internal errors: any panic, on any thread, is a mistake of `front`'s own.
//!
//! The panic hook announces one at once, so that no thread can lose it. The work then unwinds as far as
//! [`catch`], and removes its temporary files on the way. One mistake often trips several threads, so until
//! the work has been caught, no further panic is announced.

use std::backtrace::{Backtrace, BacktraceStatus};
use std::fmt;
use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::{Mutex, MutexGuard, PoisonError};

use front_hir::Database;
use salsa::{Cancelled, Database as _};

use super::failure::{Failure, exit_for_lack_of_memory};

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// What is known of a panic.
#[derive(Clone)]
pub struct InternalError {
    pub message: String,
    /// Where in the source of `front` it happened, as `file:line:column`.
    pub place: Option<String>,
    /// What was being compiled, as in "`func main` in main.go".
    pub item: Option<String>,
    /// There is one only if `RUST_BACKTRACE` asks for it.
    pub backtrace: Option<String>,
}

type Announcer = Box<dyn FnMut(&InternalError) + Send>;

struct State {
    announce: Option<Announcer>,
    latest: Option<InternalError>,
    /// Whether `latest` is still on its way to a `catch`.
    is_unwinding: bool,
}

static STATE: Mutex<State> = Mutex::new(State { announce: None, latest: None, is_unwinding: false });

/// From now on, `announce` is told of each internal error, in place of whoever was told before.
pub fn announce_with(announce: impl FnMut(&InternalError) + Send + 'static) {
    state().announce = Some(Box::new(announce));
    panic::set_hook(Box::new(on_panic));
}

/// The internal error that was announced last.
pub fn latest() -> Option<InternalError> {
    state().latest.clone()
}

/// Runs work that nothing cancels. If it panics, the failure is [`Failure::Internal`].
pub fn catch<T>(work: impl FnOnce() -> T) -> Result<T, Failure> {
    match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(value) => Ok(value),
        Err(_) => Err(caught()),
    }
}

/// Runs work on `db` that an edit may cancel. salsa cancels by unwinding, which gives [`Failure::Cancelled`].
pub fn catch_or_cancel<T>(db: &Database, work: impl FnOnce() -> T) -> Result<T, Failure> {
    let payload = match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(value) => return Ok(value),
        Err(payload) => payload,
    };
    let is_cancelled = match payload.downcast_ref::<Cancelled>() {
        // The work was waiting for another thread, which has unwound. salsa does not say why it did.
        Some(Cancelled::PropagatedPanic) => is_edit_waiting(db),
        Some(_) => true,
        None => false,
    };
    if is_cancelled {
        // A cancellation can overtake a panic on another of the work's threads.
        state().is_unwinding = false;
        return Err(Failure::Cancelled);
    }
    Err(caught())
}

fn is_edit_waiting(db: &Database) -> bool {
    Cancelled::catch(AssertUnwindSafe(|| db.unwind_if_revision_cancelled())).is_err()
}

/// The hook runs before the stack unwinds, so the thread's current item is still known.
fn on_panic(panic: &PanicHookInfo<'_>) {
    let message = panic.payload_as_str().unwrap_or("a panic with no message");
    // A panic is the only way that the crate `stacker` has to say so.
    if message.contains("failed to allocate stack") {
        exit_for_lack_of_memory();
    }
    let mut state = state();
    if state.is_unwinding {
        return;
    }
    let backtrace = Backtrace::capture();
    let is_captured = backtrace.status() == BacktraceStatus::Captured;
    state.record(InternalError {
        message: message.to_owned(),
        place: panic.location().map(ToString::to_string),
        item: front_hir::current_item(),
        backtrace: if is_captured { Some(backtrace.to_string()) } else { None },
    });
}

fn caught() -> Failure {
    let mut state = state();
    // `resume_unwind` passes the hook by, and even so the user must be told.
    if state.latest.is_none() {
        let message = "the work stopped, and gave no reason".to_owned();
        state.record(InternalError { message, place: None, item: None, backtrace: None });
    }
    state.is_unwinding = false;
    Failure::Internal
}

fn state() -> MutexGuard<'static, State> {
    STATE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl State {
    fn record(&mut self, error: InternalError) {
        if let Some(announce) = &mut self.announce {
            announce(&error);
        }
        self.latest = Some(error);
        self.is_unwinding = true;
    }
}

/// The report for the user, without the backtrace.
impl fmt::Display for InternalError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", Failure::Internal)?;
        writeln!(f, "  what happened:   {}", self.message.trim_end())?;
        if let Some(place) = &self.place {
            writeln!(f, "  where in front:  {place}")?;
        }
        if let Some(item) = &self.item {
            writeln!(f, "  while compiling: {item}")?;
        }
        writeln!(f, "  version:         front {VERSION}")?;
        write!(f, "Please report it, with this message and your program.")
    }
}
