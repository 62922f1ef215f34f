//! How many threads to start, and with what stacks.
//!
//! A stack takes its addresses whether or not it is used. Under a cap such as `ulimit -v`, there are fewer
//! threads, and then smaller stacks, so that most of the cap is left for data.

use std::num::NonZero;

use front_syntax::{settle_for_stacks_of, stack_size};
use rayon::ThreadPoolBuilder;
use rustix::process::{Resource, getrlimit};

/// The stacks get one part in this many of a cap.
const STACKS_SHARE: usize = 4;
/// As a number of threads, this asks rayon for its default.
const RAYONS_CHOICE: usize = 0;

/// The bytes that this process may map, if there is a limit.
pub fn memory_cap() -> Option<u64> {
    [Resource::As, Resource::Data].into_iter().filter_map(|resource| getrlimit(resource).current).min()
}

/// A pool of as many of the `wanted` threads as fit. The default is one for each core.
pub fn workers(wanted: Option<usize>) -> ThreadPoolBuilder {
    let Some(cap) = memory_cap().and_then(|cap| usize::try_from(cap).ok()) else {
        return ThreadPoolBuilder::new()
            .num_threads(wanted.unwrap_or(RAYONS_CHOICE))
            .stack_size(stack_size());
    };
    let for_stacks = cap / STACKS_SHARE;
    // There are at least two stacks: a worker's, and that of whoever waits for it.
    settle_for_stacks_of(for_stacks / 2);
    let most = (for_stacks / stack_size()).saturating_sub(1).max(1);
    let cores = std::thread::available_parallelism().map_or(1, NonZero::get);
    ThreadPoolBuilder::new().num_threads(wanted.unwrap_or(cores).min(most)).stack_size(stack_size())
}
