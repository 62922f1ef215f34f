//! Takes checks out of counted loops, by making two versions of the loop.
//!
//! A guard before the loop tests whether some of its checks will pass in every round. If so, a copy
//! without them runs, which the C compiler can vectorise. If not, the loop runs as it was, and so fails
//! exactly where it would have.

mod counted;
mod guard;

use crate::ir::{Block, BlockId, Builder, Function};
use counted::Counted;
use guard::Guard;

pub(super) fn run(function: Function) -> Function {
    let mut loops = counted::loops(&function).into_iter().peekable();
    if loops.peek().is_none() {
        return function;
    }
    let assignments = counted::assignments(&function);
    let (mut builder, blocks) = Builder::reopen(function);
    let mut next = 0;
    while let Some(block) = blocks.get(next) {
        builder.enter(BlockId(next));
        if let Some(counted) = loops.next_if(|counted| counted.blocks.start == next)
            && let Some(guard) = Guard::of(&counted, &blocks, &assignments)
        {
            version(&mut builder, &blocks, &counted, guard);
            next = counted.blocks.end;
        } else {
            builder.emit_all(block.statements.iter().cloned());
            builder.terminate_at(block.terminator.clone(), block.terminator_span);
            next += 1;
        }
    }
    builder.finish()
}

fn version(builder: &mut Builder, blocks: &[Block], counted: &Counted, guard: Guard) {
    let (fast, checked) = (builder.block("fast"), builder.block("checked"));
    builder.span = blocks[counted.blocks.start].terminator_span;
    let hoisted = guard.emit(builder, checked);
    copy(builder, blocks, counted, fast, &hoisted);
    copy(builder, blocks, counted, checked, &[]);
}

/// Emits the loop from `start` on, without the statements whose numbers in the loop are `left_out`.
fn copy(builder: &mut Builder, blocks: &[Block], counted: &Counted, start: BlockId, left_out: &[usize]) {
    let originals = &blocks[counted.blocks.clone()];
    let rest = originals[1..].iter().map(|block| builder.block(block.purpose));
    let copies: Vec<BlockId> = [start].into_iter().chain(rest).collect();
    let mut number = 0;
    for (block, &id) in originals.iter().zip(&copies) {
        builder.enter(id);
        for statement in &block.statements {
            if !left_out.contains(&number) {
                builder.emit_all([statement.clone()]);
            }
            number += 1;
        }
        let mut terminator = block.terminator.clone();
        terminator.retarget(|target| match counted.blocks.contains(&target.0) {
            true => copies[target.0 - counted.blocks.start],
            false => target,
        });
        builder.terminate_at(terminator, block.terminator_span);
    }
}
