//! Data-flow analysis over sets of numbers, of the kind that textbooks write with *gen* and *kill*.
//!
//! Where paths meet, their sets are joined. So a number is in a set if *some* path puts it there.

use super::set::Set;
use crate::ir::Function;

/// What a block does to a set that passes through it: *gen* and *kill*. It is built up step by step,
/// in the direction of the analysis, from the default, which changes nothing.
#[derive(Default)]
pub(crate) struct Transfer {
    added: Set,
    removed: Set,
}

impl Transfer {
    pub fn add(&mut self, number: usize) {
        self.added.insert(number);
    }

    pub fn add_all(&mut self, numbers: &Set) {
        self.added.union_with(numbers);
    }

    pub fn remove(&mut self, number: usize) {
        self.added.remove(number);
        self.removed.insert(number);
    }

    /// Removes every number of `all` that is not in `kept`.
    pub fn keep_only(&mut self, kept: &Set, all: &Set) {
        self.added.intersect_with(kept);
        self.removed.add_difference(all, kept);
    }
}

/// The set at each end of each block.
pub(crate) struct Solution {
    pub at_start: Vec<Set>,
    pub at_end: Vec<Set>,
}

/// For facts about what may have happened. `at_entry` holds when the function starts.
pub(crate) fn forward(function: &Function, transfers: &[Transfer], at_entry: &Set) -> Solution {
    let mut at_start = vec![Set::new(); transfers.len()];
    let mut at_end: Vec<Set> = transfers.iter().map(|transfer| transfer.added.clone()).collect();
    at_start[0].union_with(at_entry);
    let mut needs_round = true;
    while needs_round {
        needs_round = false;
        for (index, block) in function.blocks.iter().enumerate() {
            at_end[index].add_difference(&at_start[index], &transfers[index].removed);
            for successor in block.terminator.successors() {
                // A later block is still to come in this round.
                let has_grown = at_start[successor.0].union_with(&at_end[index]);
                needs_round |= has_grown && successor.0 <= index;
            }
        }
    }
    Solution { at_start, at_end }
}

/// For facts about what may yet happen.
pub(crate) fn backward(function: &Function, transfers: &[Transfer]) -> Solution {
    let mut at_start: Vec<Set> = transfers.iter().map(|transfer| transfer.added.clone()).collect();
    let mut at_end = vec![Set::new(); transfers.len()];
    let mut is_loop_head = vec![false; transfers.len()];
    let mut needs_round = true;
    while needs_round {
        needs_round = false;
        for (index, block) in function.blocks.iter().enumerate().rev() {
            for successor in block.terminator.successors() {
                at_end[index].union_with(&at_start[successor.0]);
                is_loop_head[successor.0] |= successor.0 <= index;
            }
            // Only a block that jumps back to this one has already had its turn in this round.
            let has_grown = at_start[index].add_difference(&at_end[index], &transfers[index].removed);
            needs_round |= has_grown && is_loop_head[index];
        }
    }
    Solution { at_start, at_end }
}
