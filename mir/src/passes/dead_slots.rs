//! Clears a stack slot that holds pointers once nothing can read it again, so that it keeps nothing alive.
//!
//! A stack slot can be read through any pointer that leads to it, so this needs a points-to analysis. That
//! is simple here, because a value is put in a stack slot only if its address cannot leave the frame.

use super::edges;
use crate::analysis::dataflow::{self, Transfer};
use crate::analysis::set::Set;
use crate::ir::{Callee, Function, Place, Statement, StatementKind, Value, WORD_SIZE};
use crate::services;

pub(super) fn run(function: &mut Function) {
    let worth_clearing: Set =
        (0..function.stack_slots.len()).filter(|&at| function.stack_slots[at].holds_pointers).collect();
    if worth_clearing.is_empty() || !function.may_collect() {
        return;
    }
    // What did not fit in the frame is in the heap, and may point to a stack slot from there.
    if function.has_overflowed {
        return;
    }
    let pointers = PointsTo::solve(function);
    // One more number says that a collection is still to come.
    let collection = function.stack_slots.len();

    let mut transfers = Vec::new();
    for block in &function.blocks {
        let mut transfer = Transfer::default();
        block.terminator.walk(&mut |value| transfer.add_all(&pointers.reached_from(value)));
        for statement in &block.statements {
            transfer.add_all(&pointers.used_by(statement));
            if statement.may_collect() {
                transfer.add(collection);
            }
        }
        transfers.push(transfer);
    }
    // Nothing is ever removed, so a stack slot that is dead stays dead, and is cleared once in a call at most.
    let mut live = dataflow::backward(function, &transfers);
    for (block, live) in function.blocks.iter().zip(&mut live.at_end) {
        block.terminator.walk(&mut |value| _ = live.union_with(&pointers.reached_from(value)));
    }

    let sizes: Vec<u64> = function.stack_slots.iter().map(|slot| u64::from(slot.words) * WORD_SIZE).collect();
    let clear_the_dying = |before: &Set, after: &Set| -> Vec<StatementKind> {
        let dying = before.difference(after).filter(|&slot| worth_clearing.contains(slot));
        if after.contains(collection) {
            dying.map(|slot| clear(slot, sizes[slot])).collect()
        } else {
            Vec::new()
        }
    };
    for (block, live_at_end) in function.blocks.iter_mut().zip(&live.at_end) {
        let (mut after, mut reversed) = (live_at_end.clone(), Vec::new());
        for statement in std::mem::take(&mut block.statements).into_iter().rev() {
            let used = pointers.used_by(&statement);
            reversed.extend(clear_the_dying(&used, &after).into_iter().map(|clear| clear.at(statement.span)));
            after.union_with(&used);
            if statement.may_collect() {
                after.insert(collection);
            }
            reversed.push(statement);
        }
        reversed.reverse();
        block.statements = reversed;
    }

    // On an edge, only a stack slot that may have been used is cleared. Others die with a branch not taken.
    let used = dataflow::forward(function, &transfers, &Set::new());
    edges::insert(function, |from, to| {
        let mut before = live.at_end[from.0].clone();
        before.intersect_with(&used.at_end[from.0]);
        clear_the_dying(&before, &live.at_start[to.0])
    });
}

fn clear(slot: usize, size: u64) -> StatementKind {
    let args = vec![Value::StackSlot(slot as u32), Value::long(size)];
    StatementKind::Call { results: Default::default(), callee: Callee::Direct(services::clear_bytes()), args }
}

/// Which stack slots each pointer may point into, at any time.
struct PointsTo {
    of_local: Vec<Set>,
    /// For each stack slot, the stack slots that what it holds may point into.
    of_content: Vec<Set>,
}

impl PointsTo {
    fn solve(function: &Function) -> PointsTo {
        let mut pointers = PointsTo {
            of_local: vec![Set::new(); function.locals.len()],
            of_content: vec![Set::new(); function.stack_slots.len()],
        };
        let mut has_grown = true;
        while has_grown {
            has_grown = false;
            for statement in function.statements() {
                has_grown |= pointers.follow(statement);
            }
        }
        pointers
    }

    /// Notes where `statement` may copy pointers, and says whether any of that is new.
    fn follow(&mut self, statement: &Statement) -> bool {
        let (targets, written) = match &statement.kind {
            StatementKind::Assign(_, value) => (self.targets(value), Set::new()),
            StatementKind::Store(place, value) => (self.targets(value), self.slots_of(place)),
            // A callee may return, or store, whatever it can reach.
            StatementKind::Call { .. } => (self.used_by(statement), self.used_by(statement)),
            _ => return false,
        };
        let mut has_grown = false;
        for local in statement.assigned().iter().filter(|local| local.ty.may_be_pointer()) {
            has_grown |= self.of_local[local.index as usize].union_with(&targets);
        }
        for slot in written.iter() {
            has_grown |= self.of_content[slot].union_with(&targets);
        }
        has_grown
    }

    /// The stack slots that `value` may point into.
    fn targets(&self, value: &Value) -> Set {
        let mut targets = Set::new();
        match value {
            _ if !value.ty().may_be_pointer() => {}
            &Value::StackSlot(slot) => targets.insert(slot as usize),
            Value::Local(local) => _ = targets.union_with(&self.of_local[local.index as usize]),
            Value::Load(place) => {
                for slot in self.slots_of(place).iter() {
                    targets.union_with(&self.of_content[slot]);
                }
            }
            Value::Unary(_, _, operand) => return self.targets(operand),
            Value::Binary(_, _, operands) => {
                for operand in operands.iter() {
                    targets.union_with(&self.targets(operand));
                }
            }
            _ => {}
        }
        targets
    }

    fn slots_of(&self, place: &Place) -> Set {
        match place {
            Place::Global(_) => Set::new(),
            Place::At(address, _) | Place::Field { base: address, .. } => self.targets(address),
        }
    }

    /// The stack slots that can be reached from a local or a stack slot, through any number of pointers.
    fn reached_from(&self, value: &Value) -> Set {
        if !matches!(value, Value::Local(_) | Value::StackSlot(_)) {
            return Set::new();
        }
        let mut reached = self.targets(value);
        let mut pending: Vec<usize> = reached.iter().collect();
        while let Some(slot) = pending.pop() {
            pending.extend(self.of_content[slot].difference(&reached));
            reached.union_with(&self.of_content[slot]);
        }
        reached
    }

    fn used_by(&self, statement: &Statement) -> Set {
        let mut used = Set::new();
        statement.walk(&mut |value| _ = used.union_with(&self.reached_from(value)));
        used
    }
}
