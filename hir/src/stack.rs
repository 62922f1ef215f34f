//! Room for recursion. Within an item the parser limits it, and between items the stack grows while memory lasts.

/// The stack on which every phase can recurse over the tallest tree that the parser lets through.
pub const STACK_SIZE: usize = if cfg!(debug_assertions) { 512 << 20 } else { 128 << 20 };

/// Goes on from one declaration to another that it needs. A chain of those may be as long as the file.
pub(crate) fn with_room<T>(step: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(STACK_SIZE / 2, STACK_SIZE * 2, step)
}
