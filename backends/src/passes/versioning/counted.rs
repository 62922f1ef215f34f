//! Finds the loops that count up by one to a bound, and are small and simple enough to copy.

use std::ops::Range;

use crate::mir::{BinaryOp, Block, BlockId, Function, Local, Statement, Terminator, Value};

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
    let candidate = |(last, block): (usize, &Block)| match block.terminator {
        Terminator::Goto(BlockId(first)) if first < last && last - first <= MOST_STATEMENTS => {
            counted(blocks, first..last + 1)
        }
        _ => None,
    };
    let mut loops: Vec<Counted> = blocks.iter().enumerate().filter_map(candidate).collect();
    if !loops.is_empty() {
        let sources = sources(blocks);
        loops.retain(|each| has_one_way_round(&each.blocks, &sources));
    }
    loops
}

/// How many times each local is assigned. To be passed as an argument counts.
pub(super) fn assignments(function: &Function) -> Vec<u32> {
    let mut counts = vec![0; function.locals.len()];
    let statements = function.blocks.iter().flat_map(|block| &block.statements);
    let assigned = statements.flat_map(Statement::assigned).copied().chain(function.prototype.locals());
    assigned.for_each(|local| counts[local.index as usize] += 1);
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
    let step = || Statement::Assign(counter, Value::Local(counter).binary(BinaryOp::Add, Value::int(*ty, 1)));
    let is_counted = matches!(operator, BinaryOp::Less | BinaryOp::LessOrEqual)
        && ty.is_signed()
        && then.0 == range.start + 1
        && !range.contains(&otherwise.0)
        && is_worth_copying(statements())
        && blocks[range.end - 1].statements.last() == Some(&step())
        && statements().filter(|statement| statement.assigned().contains(&counter)).count() == 1;
    let is_inclusive = *operator == BinaryOp::LessOrEqual;
    is_counted.then(|| Counted { blocks: range, counter, bound: bound.clone(), is_inclusive })
}

fn is_worth_copying<'a>(statements: impl Iterator<Item = &'a Statement>) -> bool {
    let mut checks = 0;
    let is_plain = statements.enumerate().all(|(number, statement)| {
        checks += usize::from(matches!(statement, Statement::Check { .. }));
        number < MOST_STATEMENTS && !matches!(statement, Statement::Call { .. } | Statement::Allocate(..))
    });
    is_plain && checks >= FEWEST_CHECKS
}

/// For each block, those that jump to it.
fn sources(blocks: &[Block]) -> Vec<Vec<usize>> {
    let mut sources = vec![Vec::new(); blocks.len()];
    for (index, block) in blocks.iter().enumerate() {
        block.terminator.successors().into_iter().for_each(|target| sources[target.0].push(index));
    }
    sources
}

/// Whether nothing jumps into the middle of the loop, and only its last block jumps backwards in it.
fn has_one_way_round(range: &Range<usize>, sources: &[Vec<usize>]) -> bool {
    let is_reached_in_order =
        |block: usize| sources[block].iter().all(|from| (range.start..block).contains(from));
    sources[range.start].iter().all(|from| !(range.start..range.end - 1).contains(from))
        && range.clone().skip(1).all(is_reached_in_order)
}
