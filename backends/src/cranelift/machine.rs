//! This processor, as Cranelift sees it, and how hard Cranelift is to work for it.

use std::sync::LazyLock;

use cranelift_codegen::isa::{OwnedTargetIsa, TargetIsa};
use cranelift_codegen::settings::{self, Configurable};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// Nothing is optimised, and registers are allocated in one pass.
    Least,
    Full,
}

static LEAST: LazyLock<Option<OwnedTargetIsa>> = LazyLock::new(|| describe("none", "single_pass"));
static FULL: LazyLock<Option<OwnedTargetIsa>> = LazyLock::new(|| describe("speed", "backtracking"));

/// Whether Cranelift can make code for this processor.
pub fn is_supported() -> bool {
    LEAST.is_some()
}

pub(super) fn isa(effort: Effort) -> &'static dyn TargetIsa {
    let isa = if effort == Effort::Least { &LEAST } else { &FULL };
    isa.as_deref().unwrap_or_else(|| unreachable!("Cranelift is used on a processor that it lacks"))
}

fn describe(level: &str, register_allocator: &str) -> Option<OwnedTargetIsa> {
    let mut flags = settings::builder();
    let choices = [
        ("opt_level", level),
        ("regalloc_algorithm", register_allocator),
        ("enable_verifier", if cfg!(debug_assertions) { "true" } else { "false" }),
        // A stack trace follows the frame pointers, and needs no tables for unwinding.
        ("preserve_frame_pointers", "true"),
        ("unwind_info", "false"),
        // A function may have more results than there are registers for them.
        ("enable_multi_ret_implicit_sret", "true"),
        // Spilled registers can make a frame of any size, which must not step over the guard of the stack.
        ("enable_probestack", "true"),
        ("probestack_strategy", "inline"),
        ("probestack_size_log2", "16"),
    ];
    for (name, value) in choices {
        assert!(flags.set(name, value).is_ok(), "Cranelift has no setting {name}={value}");
    }
    cranelift_native::builder().ok()?.finish(settings::Flags::new(flags)).ok()
}
