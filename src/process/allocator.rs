//! The allocator: mimalloc for speed, or under a cap on memory the C library's, which reserves no addresses
//! ahead of need. When memory runs out, `front` says so and exits.

#![expect(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::LazyLock;

use mimalloc::MiMalloc;

use super::{failure, threads};

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

struct Allocator;

/// It is decided at the first allocation, by code that allocates nothing, and never changes.
static IS_CAPPED: LazyLock<bool> = LazyLock::new(|| {
    let is_capped = threads::memory_cap().is_some();
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    if is_capped {
        // glibc would give each thread an arena of 64 MB.
        // SAFETY: this only sets an option.
        unsafe { libc::mallopt(libc::M_ARENA_MAX, 1) };
    }
    is_capped
});

// SAFETY: each method passes its arguments on unchanged, and always to the same allocator.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        or_exit(unsafe { if *IS_CAPPED { System.alloc(layout) } else { MiMalloc.alloc(layout) } })
    }

    // Without this, each large table would be cleared byte by byte, though fresh pages are zero already.
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        or_exit(unsafe {
            if *IS_CAPPED { System.alloc_zeroed(layout) } else { MiMalloc.alloc_zeroed(layout) }
        })
    }

    unsafe fn realloc(&self, old: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        or_exit(unsafe {
            if *IS_CAPPED { System.realloc(old, layout, size) } else { MiMalloc.realloc(old, layout, size) }
        })
    }

    unsafe fn dealloc(&self, old: *mut u8, layout: Layout) {
        unsafe { if *IS_CAPPED { System.dealloc(old, layout) } else { MiMalloc.dealloc(old, layout) } }
    }
}

fn or_exit(memory: *mut u8) -> *mut u8 {
    if memory.is_null() {
        failure::exit_for_lack_of_memory();
    }
    memory
}
