//! Turns a chain of comparisons of one integer with constants into a `switch`, for which a back end can use a
//! jump table or a binary search. Go's `switch` is built as such a chain, and so is `if … else if …`.

use rustc_hash::FxHashSet;

use super::edges;
use crate::ir::{BinaryOp, Block, BlockId, Function, Terminator, Value};

/// Fewer comparisons than this are as quick as they are.
const FEWEST_CASES: usize = 4;

/// A branch on whether `value` equals a constant.
struct Comparison<'a> {
    value: &'a Value,
    constant: u64,
    if_equal: BlockId,
    if_not: BlockId,
}

pub(super) fn run(function: &mut Function) {
    let mut is_in_chain = vec![false; function.blocks.len()];
    for index in 0..function.blocks.len() {
        if !is_in_chain[index]
            && let Some(switch) = switch_at(&function.blocks, BlockId(index), &mut is_in_chain)
        {
            function.blocks[index].terminator = switch;
        }
    }
    edges::remove_unreachable(function);
}

/// The `switch` for the chain that starts at the end of `first`, if that is long enough.
fn switch_at(blocks: &[Block], first: BlockId, is_in_chain: &mut [bool]) -> Option<Terminator> {
    let Comparison { value, constant, if_equal, if_not } = comparison(&blocks[first.0])?;
    let (mut cases, mut otherwise) = (vec![(constant, if_equal)], if_not);
    let mut constants = FxHashSet::from_iter([constant]);
    // With no statement between two comparisons, the value cannot change, even if it reads memory.
    while blocks[otherwise.0].statements.is_empty()
        && let Some(next) = comparison(&blocks[otherwise.0])
        && next.value == value
        && constants.insert(next.constant)
    {
        is_in_chain[otherwise.0] = true;
        cases.push((next.constant, next.if_equal));
        otherwise = next.if_not;
    }
    if cases.len() < FEWEST_CASES {
        return None;
    }
    Some(Terminator::Switch { value: value.clone(), cases, otherwise })
}

fn comparison(block: &Block) -> Option<Comparison<'_>> {
    let Terminator::Branch { condition: Value::Binary(operator, ty, ref operands), then, otherwise } =
        block.terminator
    else {
        return None;
    };
    let ([value, Value::Constant(_, constant)] | [Value::Constant(_, constant), value]) = &**operands else {
        return None;
    };
    let (if_equal, if_not) = match operator {
        BinaryOp::Equal if ty.is_integer() => (then, otherwise),
        BinaryOp::NotEqual if ty.is_integer() => (otherwise, then),
        _ => return None,
    };
    Some(Comparison { value, constant: *constant, if_equal, if_not })
}
