//! Passes over finished MIR. Each changes one function at a time, so its work is cached with that function.
//!
//! The early passes give a module its final list of functions and data. Then comes the optimiser, and last
//! what the target and the collector need. In a debug build, the module is verified before the first pass and
//! after each one.

mod control_flow;
mod dead_code;
mod dead_locals;
mod dead_slots;
pub(crate) mod edges;
mod folding;
mod inlining;
mod propagation;
pub(crate) mod roots;
mod slow_paths;
mod splitting;
mod switches;
mod tables;
mod unwinding;
mod versioning;

use front_runtime::Target;

pub use inlining::{Callees, NoCallees, is_inlinable};
pub use splitting::Weights;

use crate::ir::{Function, Module};
use crate::settings::{Optimiser, Settings};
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
    run: fn(&mut Module, Options, &mut dyn Callees<'_>),
}

/// How many of the passes are the early ones.
const EARLY: usize = 3;

/// In the order in which they run.
pub const PASSES: [Pass; 16] = [
    Pass { name: "tables", is_wanted: |_| true, run: |module, _, _| tables::run(module) },
    Pass {
        name: "dead_slots",
        is_wanted: Options::may_rearrange,
        run: |module, _, _| change_each(module, dead_slots::run),
    },
    Pass {
        name: "splitting",
        is_wanted: Options::may_rearrange,
        run: |module, options, _| splitting::run(module, options.weights),
    },
    // ---- The optimiser ----
    Pass {
        name: "folding",
        is_wanted: Options::has_own_optimiser,
        run: |module, _, _| change_each(module, folding::run),
    },
    Pass {
        name: "inlining",
        is_wanted: Options::has_own_optimiser,
        run: |module, _, callees| inlining::run(module, callees),
    },
    Pass {
        name: "propagation",
        is_wanted: Options::has_own_optimiser,
        run: |module, _, _| change_each(module, propagation::run),
    },
    DEAD_CODE,
    Pass {
        name: "control_flow",
        is_wanted: Options::has_own_optimiser,
        run: |module, _, _| change_each(module, control_flow::run),
    },
    DEAD_CODE,
    Pass {
        name: "switches",
        is_wanted: Options::has_own_optimiser,
        run: |module, _, _| change_each(module, switches::run),
    },
    Pass {
        name: "versioning",
        is_wanted: |options| options.optimises() && options.may_rearrange(),
        run: |module, _, _| replace_each(module, versioning::run),
    },
    // ---- For the target and the collector ----
    Pass {
        name: "unwinding",
        is_wanted: |options| options.settings.target == Target::Wasi && options.has_panics,
        run: |module, _, _| replace_each(module, unwinding::run),
    },
    Pass {
        name: "carried_results",
        is_wanted: |options| !options.optimises() && options.may_rearrange(),
        run: |module, _, _| change_each(module, dead_locals::carry_results),
    },
    Pass {
        name: "dead_locals",
        is_wanted: |options| !options.optimises(),
        run: |module, _, _| change_each(module, dead_locals::run),
    },
    Pass {
        name: "slow_paths",
        is_wanted: |options| options.optimises() && options.may_rearrange(),
        run: |module, _, _| replace_each(module, slow_paths::run),
    },
    // This comes last, because it must see every call.
    Pass { name: "roots", is_wanted: |_| true, run: |module, _, _| change_each(module, roots::run) },
];

/// It runs twice: without dead code more blocks are empty, and without those more code is dead.
const DEAD_CODE: Pass = Pass {
    name: "dead_code",
    is_wanted: Options::has_own_optimiser,
    run: |module, _, _| change_each(module, dead_code::run),
};

impl Options {
    pub fn new(settings: Settings, has_panics: bool) -> Options {
        Options { settings, has_panics, weights: Weights::DEFAULT }
    }

    fn optimises(self) -> bool {
        self.settings.optimiser != Optimiser::None
    }

    fn has_own_optimiser(self) -> bool {
        self.settings.optimiser == Optimiser::Own && self.may_rearrange()
    }

    /// A debugger must find each function whole, and each variable as the program left it.
    fn may_rearrange(self) -> bool {
        !self.settings.has_debug_info()
    }
}

impl Pass {
    /// Runs the pass, if `options` call for it.
    pub fn apply(&self, module: &mut Module, options: Options, callees: &mut dyn Callees<'_>) {
        if (self.is_wanted)(options) {
            (self.run)(module, options, callees);
            verify_in_debug_build(module, self.name);
        }
    }
}

/// Runs all the passes that `options` call for. If optimising is deferred, those are the early ones.
pub fn run(module: &mut Module, options: Options, callees: &mut dyn Callees<'_>) {
    verify_in_debug_build(module, "building");
    let is_deferred = options.settings.optimiser == Optimiser::Deferred;
    for pass in if is_deferred { &PASSES[..EARLY] } else { &PASSES[..] } {
        pass.apply(module, options, callees);
    }
}

/// Runs the passes that were deferred, on a function that is to run on this machine.
pub fn run_deferred(function: Function, callees: &mut dyn Callees<'_>) -> Function {
    let options = Options::new(Settings { optimiser: Optimiser::Own, ..Settings::default() }, false);
    let mut module = Module { functions: vec![function], ..Module::default() };
    verify_in_debug_build(&module, "the early passes");
    for pass in &PASSES[EARLY..] {
        pass.apply(&mut module, options, callees);
    }
    module.functions.swap_remove(0)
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
