//! Passes over finished MIR. Each takes one function and looks at no other, so they are cached with it.

mod roots;
mod unwinding;
mod versioning;

use crate::mir::{BlockId, Builder, Function, Module, Statement};
use crate::{Settings, Target};

type Pass = fn(Function) -> Function;

/// `has_panics` says that a call may be left by unwinding.
pub(crate) fn run(module: &mut Module, settings: Settings, has_panics: bool) {
    let is_wasi = settings.target == Target::Wasi;
    let passes: [(bool, Pass); 3] = [
        (settings.optimises && !settings.has_debug_info(), versioning::run),
        (is_wasi && has_panics, unwinding::run),
        (is_wasi, roots::run),
    ];
    for (_, pass) in passes.into_iter().filter(|&(is_wanted, _)| is_wanted) {
        module.functions = std::mem::take(&mut module.functions).into_iter().map(pass).collect();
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
