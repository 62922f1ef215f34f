//! Simplifies the graph of blocks: jumps are threaded through empty blocks, and a block that has only one
//! way in is merged with the one before it. The blocks that stay keep their order.

use super::{edges, folding};
use crate::ir::{Block, BlockId, Function, StatementKind, Terminator, Value};

pub(super) fn run(function: &mut Function) {
    // Most jumps go forwards, so each block finds the ones after it already simplified.
    for index in (0..function.blocks.len()).rev() {
        thread_jumps(&mut function.blocks, index);
    }
    edges::remove_unreachable(function);
    merge_blocks(function);
    edges::remove_unreachable(function);
}

fn thread_jumps(blocks: &mut [Block], index: usize) {
    let mut terminator = std::mem::replace(&mut blocks[index].terminator, Terminator::Unreachable);
    terminator.retarget(|to| past_empty(blocks, to));
    folding::decide(&mut terminator);
    if let Terminator::Goto(to) = terminator
        && to.0 > index
        && blocks[to.0].statements.is_empty()
        && let Some(shortcut) = shortcut(&blocks[index], &blocks[to.0].terminator)
    {
        terminator = shortcut;
        blocks[index].terminator_span = blocks[to.0].terminator_span;
    }
    blocks[index].terminator = terminator;
}

/// Where a jump to `block` may go instead.
fn past_empty(blocks: &[Block], block: BlockId) -> BlockId {
    match blocks[block.0] {
        Block { ref statements, terminator: Terminator::Goto(next), .. } if statements.is_empty() => next,
        _ => block,
    }
}

/// What may end `block`, in place of a jump to a block that has nothing but `next`.
///
/// `a && b` and an inlined test leave their answers in a local, only to branch on it at once. Each way to
/// that branch can take it for itself, and one that has a constant need not test at all.
fn shortcut(block: &Block, next: &Terminator) -> Option<Terminator> {
    match *next {
        Terminator::Return(_) | Terminator::Unreachable => Some(next.clone()),
        Terminator::Branch { condition: Value::Local(tested), then, otherwise } => {
            let StatementKind::Assign(assigned, ref answer) = block.statements.last()?.kind else {
                return None;
            };
            if assigned != tested || answer.reads(tested) {
                return None;
            }
            let mut branch = Terminator::Branch { condition: answer.clone(), then, otherwise };
            folding::decide(&mut branch);
            Some(branch)
        }
        _ => None,
    }
}

fn merge_blocks(function: &mut Function) {
    let ways_in = edges::ways_in(function);
    for index in 0..function.blocks.len() {
        while let Terminator::Goto(next) = function.blocks[index].terminator
            && ways_in[next.0] == 1
        {
            let span = function.blocks[next.0].terminator_span;
            let emptied = Block::new("merged", Vec::new(), Terminator::Unreachable, span);
            let next = std::mem::replace(&mut function.blocks[next.0], emptied);
            let block = &mut function.blocks[index];
            block.statements.extend(next.statements);
            (block.terminator, block.terminator_span) = (next.terminator, span);
        }
    }
}
