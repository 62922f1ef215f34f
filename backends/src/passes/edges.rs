//! Putting statements on the edges between blocks, so that they run only when that way is taken.

use rustc_hash::FxHashMap;

use crate::mir::{Block, BlockId, Function, Statement, Terminator};

/// Puts `statements_on(from, to)` on each edge. The blocks that were there keep their numbers.
pub(super) fn insert(
    function: &mut Function,
    mut statements_on: impl FnMut(BlockId, BlockId) -> Vec<Statement>,
) {
    let mut ways_in = vec![0; function.blocks.len()];
    ways_in[0] = 1;
    for block in &function.blocks {
        block.terminator.successors().iter().for_each(|successor| ways_in[successor.0] += 1);
    }

    for from in 0..function.blocks.len() {
        let successors = function.blocks[from].terminator.successors();
        let mut detours: FxHashMap<BlockId, BlockId> = FxHashMap::default();
        for &to in &successors {
            let statements = statements_on(BlockId(from), to);
            if statements.is_empty() || detours.contains_key(&to) {
                continue;
            }
            if matches!(function.blocks[from].terminator, Terminator::Goto(_)) {
                function.blocks[from].statements.extend(statements);
            } else if ways_in[to.0] == 1 {
                function.blocks[to.0].statements.splice(..0, statements);
            } else {
                detours.insert(to, BlockId(function.blocks.len()));
                let statements = last_line(function, from).into_iter().chain(statements).collect();
                function.blocks.push(Block { purpose: "edge", statements, terminator: Terminator::Goto(to) });
            }
        }
        function.blocks[from].terminator.retarget(|to| detours.get(&to).copied().unwrap_or(to));
    }
}

/// Makes `statements` run once, when the function starts, even if a loop goes back to its first block.
pub(super) fn insert_at_entry(function: &mut Function, statements: Vec<Statement>) {
    if statements.is_empty() {
        return;
    }
    if function.blocks.iter().any(|block| block.terminator.successors().contains(&BlockId(0))) {
        function.blocks.iter_mut().for_each(|block| block.terminator.retarget(|to| BlockId(to.0 + 1)));
        let terminator = Terminator::Goto(BlockId(1));
        function.blocks.insert(0, Block { purpose: "enter", statements, terminator });
    } else {
        function.blocks[0].statements.splice(..0, statements);
    }
}

/// The mark that a debugger has last seen when `block` ends. A block on an edge is part of that line.
fn last_line(function: &Function, block: usize) -> Option<Statement> {
    function.position?;
    let mut earlier = function.blocks[..=block].iter().flat_map(|block| &block.statements);
    earlier.rfind(|statement| matches!(statement, Statement::Line(_))).cloned()
}
