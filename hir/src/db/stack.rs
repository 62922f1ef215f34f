//! Room for recursion. Within an item the parser limits it, and between items the stack grows while memory lasts.

use front_syntax::stack_size;

/// Goes on from one declaration to another that it needs. A chain of those may be as long as the file.
pub fn with_room<T>(step: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(stack_size() / 2, stack_size() * 2, step)
}
