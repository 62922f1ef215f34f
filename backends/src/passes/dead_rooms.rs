//! Clears a room that holds pointers once nothing can read it again, so that it keeps nothing alive.
//!
//! A room can be read through any pointer that leads to it, so this needs a points-to analysis. That is
//! simple here, because lowering puts a value in a room only if its address cannot leave the function's
//! frame.

use super::dataflow::{self, Set, Transfer};
use super::edges;
use crate::mir::{Callee, Function, Place, Statement, Value, WORD_SIZE};
use crate::runtime;

pub(super) fn run(function: &mut Function) {
    let worth_clearing: Set =
        (0..function.rooms.len()).filter(|&at| function.rooms[at].holds_pointers).collect();
    if worth_clearing.is_clear() || !function.may_collect() {
        return;
    }
    // What did not fit in the frame is in the heap, and may point to a room from there.
    if function.has_overflowed {
        return;
    }
    let pointers = PointsTo::solve(function);
    // One more number says that a collection is still to come.
    let collection = function.rooms.len();

    let mut transfers = Vec::new();
    for block in &function.blocks {
        let mut transfer = Transfer::new(collection + 1);
        block.terminator.walk(&mut |value| transfer.add_all(&pointers.reached_from(value)));
        for statement in &block.statements {
            transfer.add_all(&pointers.used_by(statement));
            if statement.may_collect() {
                transfer.add(collection);
            }
        }
        transfers.push(transfer);
    }
    // Nothing is ever removed, so a room that is dead stays dead, and is cleared once in a call at most.
    let mut live = dataflow::backward(function, &transfers);
    for (block, live) in function.blocks.iter().zip(&mut live.at_end) {
        block.terminator.walk(&mut |value| live.union_with(&pointers.reached_from(value)));
    }

    let sizes: Vec<u64> = function.rooms.iter().map(|room| u64::from(room.words) * WORD_SIZE).collect();
    let clear_the_dying = |before: &Set, after: &Set| -> Vec<Statement> {
        let dying = before.difference(after).filter(|&room| worth_clearing.contains(room));
        if after.contains(collection) {
            dying.map(|room| clear(room, sizes[room])).collect()
        } else {
            Vec::new()
        }
    };
    for (block, live_at_end) in function.blocks.iter_mut().zip(&live.at_end) {
        let (mut after, mut reversed) = (live_at_end.clone(), Vec::new());
        for statement in std::mem::take(&mut block.statements).into_iter().rev() {
            let used = pointers.used_by(&statement);
            reversed.extend(clear_the_dying(&used, &after));
            after.union_with(&used);
            after.set(collection, after[collection] || statement.may_collect());
            reversed.push(statement);
        }
        reversed.reverse();
        block.statements = reversed;
    }

    // On an edge, only a room that may have been used is cleared. Others die with a branch not taken.
    let used = dataflow::forward(function, &transfers, &Set::new());
    edges::insert(function, |from, to| {
        let mut before = live.at_end[from.0].clone();
        before.intersect_with(&used.at_end[from.0]);
        clear_the_dying(&before, &live.at_start[to.0])
    });
}

fn clear(room: usize, size: u64) -> Statement {
    let args = vec![Value::Room(room as u32), Value::long(size)];
    Statement::Call { results: Default::default(), callee: Callee::Direct(runtime::clear_bytes()), args }
}

/// Which rooms each pointer may point into, at any time.
struct PointsTo {
    of_local: Vec<Set>,
    /// For each room, the rooms that what it holds may point into.
    of_content: Vec<Set>,
}

impl PointsTo {
    fn solve(function: &Function) -> PointsTo {
        let mut pointers = PointsTo {
            of_local: vec![Set::new(); function.locals.len()],
            of_content: vec![Set::new(); function.rooms.len()],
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
        let (targets, written) = match statement {
            Statement::Assign(_, value) => (self.targets(value), Set::new()),
            Statement::Store(place, value) => (self.targets(value), self.rooms_of(place)),
            // A callee may return, or store, whatever it can reach.
            Statement::Call { .. } => (self.used_by(statement), self.used_by(statement)),
            _ => return false,
        };
        let mut has_grown = false;
        for local in statement.assigned().iter().filter(|local| local.ty.may_be_pointer()) {
            has_grown |= add_to(&mut self.of_local[local.index as usize], &targets);
        }
        for room in written.ones() {
            has_grown |= add_to(&mut self.of_content[room], &targets);
        }
        has_grown
    }

    /// The rooms that `value` may point into.
    fn targets(&self, value: &Value) -> Set {
        let mut targets = Set::new();
        match value {
            _ if !value.ty().may_be_pointer() => {}
            &Value::Room(room) => targets.grow_and_insert(room as usize),
            Value::Local(local) => targets.union_with(&self.of_local[local.index as usize]),
            Value::Load(place) => {
                self.rooms_of(place).ones().for_each(|room| targets.union_with(&self.of_content[room]))
            }
            Value::Unary(_, _, operand) => return self.targets(operand),
            Value::Binary(_, _, operands) => {
                operands.iter().for_each(|operand| targets.union_with(&self.targets(operand)))
            }
            _ => {}
        }
        targets
    }

    fn rooms_of(&self, place: &Place) -> Set {
        match place {
            Place::Global(_) => Set::new(),
            Place::At(address, _) | Place::Field { base: address, .. } => self.targets(address),
        }
    }

    /// The rooms that can be reached from a local or a room, through any number of pointers.
    fn reached_from(&self, value: &Value) -> Set {
        if !matches!(value, Value::Local(_) | Value::Room(_)) {
            return Set::new();
        }
        let mut reached = self.targets(value);
        let mut pending: Vec<usize> = reached.ones().collect();
        while let Some(room) = pending.pop() {
            pending.extend(self.of_content[room].difference(&reached));
            reached.union_with(&self.of_content[room]);
        }
        reached
    }

    fn used_by(&self, statement: &Statement) -> Set {
        let mut used = Set::new();
        statement.walk(&mut |value| used.union_with(&self.reached_from(value)));
        used
    }
}

fn add_to(set: &mut Set, more: &Set) -> bool {
    let is_new = !more.is_subset(set);
    set.union_with(more);
    is_new
}
