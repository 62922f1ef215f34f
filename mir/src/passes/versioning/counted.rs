//! Finds the loops that count up by one to a bound, and are small and simple enough to copy.

use std::ops::Range;

use crate::ir::{BinaryOp, Block, BlockId, Function, Local, Statement, StatementKind, Terminator, Value};

const MOST_STATEMENTS: usize = 100;
/// Fewer checks than this do not pay for a guard and a second loop.
pub(super) const FEWEST_CHECKS: usize = 2;

/// A loop with no call, no allocation and no other loop inside. It is entered at its first block, which
/// compares the counter with the bound, and its last statement is the only one that changes the counter.
pub(super) struct Counted {
    pub blocks: Range<usize>,
    pub counter: Local,
    pub bound: Value,
    /// Whether there is a round in which the counter equals the bound.
    pub is_inclusive: bool,
}

/// In the order of their blocks.
pub(super) fn loops(function: &Function) -> Vec<Counted> {
    let blocks = &function.blocks;
    let mut loops = Vec::new();
    for (last, block) in blocks.iter().enumerate() {
        if let Terminator::Goto(BlockId(first)) = block.terminator
            && first < last
            && last - first <= MOST_STATEMENTS
        {
            loops.extend(counted(blocks, first..last + 1));
        }
    }
    if !loops.is_empty() {
        let predecessors = predecessors(blocks);
        loops.retain(|each| has_one_way_round(&each.blocks, &predecessors));
    }
    loops
}

/// How many times each local is assigned. To be passed as an argument counts.
pub(super) fn assignments(function: &Function) -> Vec<u32> {
    let mut counts = vec![0; function.locals.len()];
    counts[..function.prototype.params.len()].fill(1);
    for local in function.statements().flat_map(Statement::assigned) {
        counts[local.index as usize] += 1;
    }
    counts
}

fn counted(blocks: &[Block], range: Range<usize>) -> Option<Counted> {
    let Terminator::Branch { condition: Value::Binary(operator, ty, operands), then, otherwise } =
        &blocks[range.start].terminator
    else {
        return None;
    };
    let [Value::Local(counter), ref bound] = **operands else { return None };
    let statements = || blocks[range.clone()].iter().flat_map(|block| &block.statements);
    let step =
        || StatementKind::Assign(counter, Value::Local(counter).binary(BinaryOp::Add, Value::int(*ty, 1)));
    let is_counted = matches!(operator, BinaryOp::Less | BinaryOp::LessOrEqual)
        && ty.is_signed()
        && then.0 == range.start + 1
        && !range.contains(&otherwise.0)
        && is_worth_copying(statements())
        && blocks[range.end - 1].statements.last().is_some_and(|last| last.kind == step())
        && statements().filter(|statement| statement.assigned().contains(&counter)).count() == 1;
    if !is_counted {
        return None;
    }
    let is_inclusive = *operator == BinaryOp::LessOrEqual;
    Some(Counted { blocks: range, counter, bound: bound.clone(), is_inclusive })
}

fn is_worth_copying<'a>(statements: impl Iterator<Item = &'a Statement>) -> bool {
    let mut checks = 0;
    for (number, statement) in statements.enumerate() {
        match statement.kind {
            _ if number >= MOST_STATEMENTS => return false,
            StatementKind::Call { .. } | StatementKind::Allocate(..) => return false,
            StatementKind::Check { .. } => checks += 1,
            _ => {}
        }
    }
    checks >= FEWEST_CHECKS
}

/// For each block, those that jump to it.
fn predecessors(blocks: &[Block]) -> Vec<Vec<usize>> {
    let mut predecessors = vec![Vec::new(); blocks.len()];
    for (index, block) in blocks.iter().enumerate() {
        for target in block.terminator.successors() {
            predecessors[target.0].push(index);
        }
    }
    predecessors
}

/// Whether nothing jumps into the middle of the loop, and only its last block jumps backwards in it.
fn has_one_way_round(range: &Range<usize>, predecessors: &[Vec<usize>]) -> bool {
    let is_reached_in_order =
        |block: usize| predecessors[block].iter().all(|from| (range.start..block).contains(from));
    predecessors[range.start].iter().all(|from| !(range.start..range.end - 1).contains(from))
        && range.clone().skip(1).all(is_reached_in_order)
}
