//! Where the loops of a function are.

use crate::ir::{BlockId, Function};

/// The edges that close a loop, each from its last block to its head. Every cycle has one.
///
/// They are the back edges of a depth-first search: those that lead to a block on the path so far.
pub(crate) fn back_edges(function: &Function) -> Vec<(BlockId, BlockId)> {
    let blocks = &function.blocks;
    let (mut is_seen, mut is_on_path) = (vec![false; blocks.len()], vec![false; blocks.len()]);
    (is_seen[0], is_on_path[0]) = (true, true);
    let mut path = vec![(BlockId(0), blocks[0].terminator.successors().into_iter())];
    let mut edges = Vec::new();
    while let Some((block, successors)) = path.last_mut() {
        match successors.next() {
            Some(next) if is_on_path[next.0] => edges.push((*block, next)),
            Some(next) if is_seen[next.0] => {}
            Some(next) => {
                (is_seen[next.0], is_on_path[next.0]) = (true, true);
                path.push((next, blocks[next.0].terminator.successors().into_iter()));
            }
            None => {
                is_on_path[block.0] = false;
                path.pop();
            }
        }
    }
    edges
}

/// For each block, whether it seems to be in a loop. Blocks are in the order of the source, so a loop is
/// nearly always the range from its head to its last block.
pub(crate) fn blocks_in_loops(function: &Function) -> Vec<bool> {
    let mut is_in_loop = vec![false; function.blocks.len()];
    for (last, head) in back_edges(function) {
        is_in_loop[head.0.min(last.0)..=last.0].fill(true);
    }
    is_in_loop
}
