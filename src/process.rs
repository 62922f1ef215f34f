//! This process and its surroundings: memory, threads, signals, child processes, paths and exit statuses.

mod allocator;
pub mod cancel;
pub mod failure;
pub mod paths;
pub mod signals;
pub mod threads;
