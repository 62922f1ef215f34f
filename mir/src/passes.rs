//! Passes over finished MIR. Each takes one function and looks at no other, so they are cached with it.
//!
//! In a debug build, the module is verified before the first pass and after each one.

mod dead_locals;
mod dead_slots;
mod edges;
mod roots;
mod slow_paths;
mod splitting;
mod tables;
mod unwinding;
mod versioning;

use front_runtime::Target;

pub use splitting::Weights;

use crate::ir::{Function, Module};
use crate::settings::Settings;
use crate::verify::verify_module;

/// All that decides which passes run, and what they do.
#[derive(Clone, Copy)]
pub struct Options {
    pub settings: Settings,
    /// Whether a call may be left by unwinding.
    pub has_panics: bool,
    pub weights: Weights,
}

pub struct Pass {
    pub name: &'static str,
    is_wanted: fn(Options) -> bool,
    run: fn(&mut Module, Options),
}

/// In the order in which they run.
pub const PASSES: [Pass; 9] = [
    Pass { name: "tables", is_wanted: |_| true, run: |module, _| tables::run(module) },
    Pass {
        name: "versioning",
        is_wanted: |options| options.optimises() && options.may_rearrange(),
        run: |module, _| replace_each(module, versioning::run),
    },
    Pass {
        name: "dead_slots",
        is_wanted: Options::may_rearrange,
        run: |module, _| change_each(module, dead_slots::run),
    },
    Pass {
        name: "splitting",
        is_wanted: Options::may_rearrange,
        run: |module, options| splitting::run(module, options.weights),
    },
    Pass {
        name: "unwinding",
        is_wanted: |options| options.settings.target == Target::Wasi && options.has_panics,
        run: |module, _| replace_each(module, unwinding::run),
    },
    Pass {
        name: "carried_results",
        is_wanted: |options| !options.optimises() && options.may_rearrange(),
        run: |module, _| change_each(module, dead_locals::carry_results),
    },
    Pass {
        name: "dead_locals",
        is_wanted: |options| !options.optimises(),
        run: |module, _| change_each(module, dead_locals::run),
    },
    Pass {
        name: "slow_paths",
        is_wanted: |options| options.optimises() && options.may_rearrange(),
        run: |module, _| replace_each(module, slow_paths::run),
    },
    // This comes last, because it must see every call.
    Pass { name: "roots", is_wanted: |_| true, run: |module, _| change_each(module, roots::run) },
];

impl Options {
    pub fn new(settings: Settings, has_panics: bool) -> Options {
        Options { settings, has_panics, weights: Weights::DEFAULT }
    }

    fn optimises(self) -> bool {
        self.settings.optimises
    }

    /// A debugger must find each function whole, and each variable as the program left it.
    fn may_rearrange(self) -> bool {
        !self.settings.has_debug_info()
    }
}

impl Pass {
    /// Runs the pass, if `options` call for it.
    pub fn apply(&self, module: &mut Module, options: Options) {
        if (self.is_wanted)(options) {
            (self.run)(module, options);
            verify_in_debug_build(module, self.name);
        }
    }
}

/// Runs all the passes that `options` call for.
pub fn run(module: &mut Module, options: Options) {
    verify_in_debug_build(module, "building");
    for pass in &PASSES {
        pass.apply(module, options);
    }
}

fn verify_in_debug_build(module: &Module, step: &str) {
    if cfg!(debug_assertions)
        && let Err(fault) = verify_module(module)
    {
        panic!("the MIR is broken after {step}: {fault}");
    }
}

fn change_each(module: &mut Module, pass: fn(&mut Function)) {
    for function in &mut module.functions {
        pass(function);
    }
}

fn replace_each(module: &mut Module, pass: fn(Function) -> Function) {
    module.functions = std::mem::take(&mut module.functions).into_iter().map(pass).collect();
}
