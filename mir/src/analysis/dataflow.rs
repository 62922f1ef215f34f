//! Data-flow analysis over sets of numbers, of the kind that textbooks write with *gen* and *kill*.
//!
//! Where paths meet, their sets are joined. So a number is in a set if *some* path puts it there.

use fixedbitset::FixedBitSet;

use crate::ir::Function;

pub(crate) type Set = FixedBitSet;

/// What a block does to a set that passes through it: *gen* and *kill*. It is built up step by step,
/// in the direction of the analysis.
pub(crate) struct Transfer {
    added: Set,
    removed: Set,
}

impl Transfer {
    /// The transfer that changes nothing, for numbers below `size`.
    pub fn new(size: usize) -> Transfer {
        Transfer { added: Set::with_capacity(size), removed: Set::with_capacity(size) }
    }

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

    /// Removes every number that is not in `kept`.
    pub fn keep_only(&mut self, kept: &Set) {
        self.added.intersect_with(kept);
        let mut others = kept.clone();
        others.toggle_range(..);
        self.removed.union_with(&others);
    }

    /// Sets `output` to what the block makes of `input`, and says whether that changed it.
    fn apply(&self, input: &Set, output: &mut Set) -> bool {
        let mut has_changed = false;
        let (input, added, removed) = (input.as_slice(), self.added.as_slice(), self.removed.as_slice());
        for (index, word) in output.as_mut_slice().iter_mut().enumerate() {
            let new = added[index] | (input[index] & !removed[index]);
            has_changed |= new != *word;
            *word = new;
        }
        has_changed
    }
}

/// The set at each end of each block.
pub(crate) struct Solution {
    pub at_start: Vec<Set>,
    pub at_end: Vec<Set>,
}

impl Solution {
    fn empty(transfers: &[Transfer]) -> Solution {
        let sets = vec![Set::with_capacity(transfers[0].added.len()); transfers.len()];
        Solution { at_start: sets.clone(), at_end: sets }
    }
}

/// For facts about what may have happened. `at_entry` holds when the function starts.
pub(crate) fn forward(function: &Function, transfers: &[Transfer], at_entry: &Set) -> Solution {
    let mut solution = Solution::empty(transfers);
    solution.at_start[0].union_with(at_entry);
    let mut has_changed = true;
    while has_changed {
        has_changed = false;
        for (index, block) in function.blocks.iter().enumerate() {
            has_changed |= transfers[index].apply(&solution.at_start[index], &mut solution.at_end[index]);
            for successor in block.terminator.successors() {
                solution.at_start[successor.0].union_with(&solution.at_end[index]);
            }
        }
    }
    solution
}

/// For facts about what may yet happen.
pub(crate) fn backward(function: &Function, transfers: &[Transfer]) -> Solution {
    let mut solution = Solution::empty(transfers);
    let mut has_changed = true;
    while has_changed {
        has_changed = false;
        for (index, block) in function.blocks.iter().enumerate().rev() {
            for successor in block.terminator.successors() {
                solution.at_end[index].union_with(&solution.at_start[successor.0]);
            }
            has_changed |= transfers[index].apply(&solution.at_end[index], &mut solution.at_start[index]);
        }
    }
    solution
}
