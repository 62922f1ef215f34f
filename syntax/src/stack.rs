//! The bargain between the tree and the stack: no tree is taller than every phase can recurse over.

use std::sync::OnceLock;

/// How tall a tree may be. Each link of a chain of operators or of `else if` adds one level.
pub const MAX_HEIGHT: u32 = 30_000;

/// The stack that a tree of [`MAX_HEIGHT`] needs.
const FULL_STACK_SIZE: usize = if cfg!(debug_assertions) { 512 << 20 } else { 128 << 20 };

static SMALLER_STACK_SIZE: OnceLock<usize> = OnceLock::new();

/// For a process that cannot afford full stacks. It is called once, before anything is parsed.
pub fn settle_for_stacks_of(size: usize) {
    SMALLER_STACK_SIZE.get_or_init(|| size.min(FULL_STACK_SIZE));
}

/// The stack that each thread needs if it works on trees.
pub fn stack_size() -> usize {
    SMALLER_STACK_SIZE.get().copied().unwrap_or(FULL_STACK_SIZE)
}

/// How tall a tree may be in this process.
pub(crate) fn height_limit() -> u32 {
    (u64::from(MAX_HEIGHT) * stack_size() as u64 / FULL_STACK_SIZE as u64) as u32
}
