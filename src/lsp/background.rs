//! The threads that answer requests and check programs. There is a fixed number, since each has a large stack.

use std::io;
use std::sync::{Arc, Mutex, PoisonError, mpsc};

use super::refusal::Refusal;
use super::workspace::Snapshot;
use crate::process::internal_error;
use crate::process::threads::memory_cap;

const MOST_THREADS: usize = 8;

type Job = Box<dyn FnOnce() + Send>;

pub struct Background(mpsc::Sender<Job>);

impl Background {
    pub fn start() -> io::Result<Background> {
        let (sender, receiver) = mpsc::channel::<Job>();
        let queue = Arc::new(Mutex::new(receiver));
        // Under a cap, there are only as many workers as it has room for.
        let count = if memory_cap().is_some() { rayon::current_num_threads() } else { MOST_THREADS };
        for _ in 0..count.min(MOST_THREADS) {
            let queue = queue.clone();
            let next = move || queue.lock().unwrap_or_else(PoisonError::into_inner).recv();
            std::thread::Builder::new().stack_size(front_syntax::stack_size()).spawn(move || {
                while let Ok(job) = next() {
                    job();
                }
            })?;
        }
        Ok(Background(sender))
    }

    /// Runs `work`, and then `finish`, even if the work was cancelled or has panicked.
    /// Until both are done, no edit reaches the database.
    pub fn run<T>(
        &self,
        snapshot: Snapshot,
        work: impl FnOnce(&Snapshot) -> Result<T, Refusal> + Send + 'static,
        finish: impl FnOnce(&Snapshot, Result<T, Refusal>) + Send + 'static,
    ) {
        let job = move || match internal_error::catch_or_cancel(&snapshot.db, || work(&snapshot)) {
            Ok(outcome) => finish(&snapshot, outcome),
            Err(failure) => finish(&snapshot, Err(Refusal::of_unwinding(failure))),
        };
        if self.0.send(Box::new(job)).is_err() {
            unreachable!("the background threads end only when the sender is dropped");
        }
    }
}
