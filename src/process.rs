//! This process and its surroundings: memory, threads, signals, child processes, paths, panics and
//! exit statuses.

mod allocator;
pub mod cancel;
pub mod failure;
pub mod internal_error;
pub mod paths;
pub mod signals;
pub mod threads;
