//! Passes over finished MIR. Each takes one function and looks at no other, so they are cached with it.

mod dataflow;
mod dead_locals;
mod dead_rooms;
mod edges;
mod liveness;
mod roots;
mod slow_paths;
mod splitting;
mod tables;
mod unwinding;
mod versioning;

use crate::mir::{BlockId, Builder, Function, Module, Statement};
use crate::{Settings, Target};

/// `has_panics` says that a call may be left by unwinding.
pub(crate) fn run(module: &mut Module, settings: Settings, has_panics: bool) {
    for mut function in std::mem::take(&mut module.functions) {
        function = tables::run(function, &mut module.data);
        if settings.optimises && !settings.has_debug_info() {
            function = versioning::run(function);
        }
        // A debugger must find each function whole, and each variable as the program left it.
        let pieces = if settings.has_debug_info() {
            vec![function]
        } else {
            dead_rooms::run(&mut function);
            splitting::run(function)
        };
        for mut function in pieces {
            if settings.target == Target::Wasi && has_panics {
                function = unwinding::run(function);
            }
            if !settings.optimises {
                if !settings.has_debug_info() {
                    dead_locals::carry_results(&mut function);
                }
                dead_locals::run(&mut function);
            } else if !settings.has_debug_info() {
                function = slow_paths::run(function);
            }
            // This comes last, because it must see every call.
            roots::run(&mut function);
            module.functions.push(function);
        }
    }
}

/// Builds `function` again, with whatever `replace` emits in the place of each statement.
fn rewrite(function: Function, mut replace: impl FnMut(&mut Builder, Statement)) -> Function {
    let (mut builder, blocks) = Builder::reopen(function);
    for (index, block) in blocks.into_iter().enumerate() {
        builder.enter(BlockId(index));
        block.statements.into_iter().for_each(|statement| replace(&mut builder, statement));
        builder.terminate(block.terminator);
    }
    builder.finish()
}
