//! Changes to the graph of blocks that several passes make: putting statements on its edges, so that they run
//! only when that way is taken, and removing the blocks to which no edge leads.

use rustc_hash::FxHashMap;

use crate::ir::{Block, BlockId, Function, Statement, StatementKind, Terminator, reachable};

/// Puts `statements_on(from, to)` on each edge. The blocks that were there keep their numbers.
pub(super) fn insert(
    function: &mut Function,
    mut statements_on: impl FnMut(BlockId, BlockId) -> Vec<StatementKind>,
) {
    let ways_in = ways_in(function);
    for from in 0..function.blocks.len() {
        let span = function.blocks[from].terminator_span;
        let mut detours: FxHashMap<BlockId, BlockId> = FxHashMap::default();
        for to in function.blocks[from].terminator.successors() {
            let added = statements_on(BlockId(from), to);
            if added.is_empty() || detours.contains_key(&to) {
                continue;
            }
            let statements = added.into_iter().map(|statement| statement.at(span));
            if matches!(function.blocks[from].terminator, Terminator::Goto(_)) {
                function.blocks[from].statements.extend(statements);
            } else if ways_in[to.0] == 1 {
                function.blocks[to.0].statements.splice(..0, statements);
            } else {
                // A critical edge: neither of its ends is its own, so it needs a block.
                detours.insert(to, BlockId(function.blocks.len()));
                let statements = last_line(function, from).into_iter().chain(statements).collect();
                function.blocks.push(Block::new("edge", statements, Terminator::Goto(to), span));
            }
        }
        function.blocks[from].terminator.retarget(|to| detours.get(&to).copied().unwrap_or(to));
    }
}

/// Makes `added` run once, when the function starts, even if a loop goes back to its first block.
pub(crate) fn insert_at_entry(function: &mut Function, added: Vec<StatementKind>) {
    if added.is_empty() {
        return;
    }
    let span = function.blocks[0].first_span();
    let statements = added.into_iter().map(|statement| statement.at(span));
    if function.blocks.iter().any(|block| block.terminator.successors().contains(&BlockId(0))) {
        for block in &mut function.blocks {
            block.terminator.retarget(|to| BlockId(to.0 + 1));
        }
        let entry = Block::new("enter", statements.collect(), Terminator::Goto(BlockId(1)), span);
        function.blocks.insert(0, entry);
    } else {
        function.blocks[0].statements.splice(..0, statements);
    }
}

/// Removes the blocks that nothing reaches. The others keep their order.
pub(crate) fn remove_unreachable(function: &mut Function) {
    let is_reached = reachable(&function.blocks);
    let mut new_ids = Vec::with_capacity(is_reached.len());
    let mut kept = Vec::new();
    for (block, is_reached) in std::mem::take(&mut function.blocks).into_iter().zip(is_reached) {
        new_ids.push(BlockId(kept.len()));
        if is_reached {
            kept.push(block);
        }
    }
    for block in &mut kept {
        block.terminator.retarget(|to| new_ids[to.0]);
    }
    function.blocks = kept;
}

/// For each block, how many edges lead to it. The start of the function counts as one.
pub(super) fn ways_in(function: &Function) -> Vec<u32> {
    let mut ways_in = vec![0; function.blocks.len()];
    ways_in[0] = 1;
    for block in &function.blocks {
        for successor in block.terminator.successors() {
            ways_in[successor.0] += 1;
        }
    }
    ways_in
}

/// The mark that a debugger has last seen when `block` ends. A block on an edge is part of that line.
fn last_line(function: &Function, block: usize) -> Option<Statement> {
    function.position?;
    let mut earlier = function.blocks[..=block].iter().flat_map(|block| &block.statements);
    earlier.rfind(|statement| matches!(statement.kind, StatementKind::Line(_))).cloned()
}
