//! Dead code elimination: an assignment goes if nothing reads its local before the next one.
//!
//! A value has no effects and cannot trap, so nothing else is lost with it. The locals that are then never
//! mentioned go too.

use crate::analysis::liveness::Tracked;
use crate::analysis::set::Set;
use crate::ir::{Block, Function, Local, StatementKind, Value};

/// Each round follows a chain of dead assignments through one more block. The limit keeps the time linear.
const MOST_ROUNDS: usize = 4;

pub(super) fn run(function: &mut Function) {
    for _ in 0..MOST_ROUNDS {
        let tracked = Tracked::across_blocks(function);
        let live_at_end = tracked.liveness(function).at_end;
        let before = function.weight();
        for (block, live) in function.blocks.iter_mut().zip(live_at_end) {
            sweep(block, live.iter().map(|number| tracked.locals[number].index as usize).collect());
        }
        if function.weight() == before {
            break;
        }
    }
    remove_unused_locals(function);
}

/// Goes backwards through a block. `live` has the indices of the locals that are read later.
fn sweep(block: &mut Block, mut live: Set) {
    block.terminator.walk(&mut |value| note_read(value, &mut live));
    for statement in std::mem::take(&mut block.statements).into_iter().rev() {
        let is_dead = match statement.kind {
            StatementKind::Assign(local, Value::Local(source)) if local == source => true,
            StatementKind::Assign(local, _) | StatementKind::Allocate(local, _) => {
                !live.contains(local.index as usize)
            }
            _ => false,
        };
        if is_dead {
            continue;
        }
        for local in statement.assigned() {
            live.remove(local.index as usize);
        }
        statement.walk(&mut |value| note_read(value, &mut live));
        block.statements.push(statement);
    }
    block.statements.reverse();
}

fn note_read(value: &Value, live: &mut Set) {
    if let Value::Local(local) = value {
        live.insert(local.index as usize);
    }
}

/// A local that is read is also assigned, or is a parameter. Those that stay keep their order.
fn remove_unused_locals(function: &mut Function) {
    let mut is_used = vec![false; function.locals.len()];
    is_used[..function.prototype.params.len()].fill(true);
    for local in function.statements().flat_map(|statement| statement.assigned()) {
        is_used[local.index as usize] = true;
    }
    let mut new_indices = Vec::with_capacity(is_used.len());
    for (declared, is_used) in std::mem::take(&mut function.locals).into_iter().zip(is_used) {
        new_indices.push(if is_used { Some(function.locals.len() as u32) } else { None });
        if is_used {
            function.locals.push(declared);
        }
    }

    let renumber = |local: &mut Local| match new_indices[local.index as usize] {
        Some(index) => local.index = index,
        None => unreachable!("{local:?} is read, and never assigned"),
    };
    let mut renumber_read = |value: &mut Value| {
        if let Value::Local(local) = value {
            renumber(local);
        }
    };
    for block in &mut function.blocks {
        for statement in &mut block.statements {
            statement.walk_mut(&mut renumber_read);
            statement.assigned_mut().iter_mut().for_each(renumber);
        }
        block.terminator.walk_mut(&mut renumber_read);
    }
}
