//! Liveness: a local is live where some path reads it before assigning it again.

use super::dataflow::{self, Solution, Transfer};
use super::set::Set;
use crate::ir::{Function, Local, Statement, StatementKind, Value};

/// Some of a function's locals. A [`Set`] of them holds their places in this list.
pub(crate) struct Tracked {
    pub locals: Vec<Local>,
    /// For each local of the function, its place in `locals`.
    numbers: Vec<Option<usize>>,
}

impl Tracked {
    fn new(function: &Function, is_tracked: impl Fn(Local) -> bool) -> Tracked {
        let mut tracked = Tracked { locals: Vec::new(), numbers: vec![None; function.locals.len()] };
        for local in function.all_locals().filter(|&local| is_tracked(local)) {
            tracked.numbers[local.index as usize] = Some(tracked.locals.len());
            tracked.locals.push(local);
        }
        tracked
    }

    /// The locals that can hold an address in the heap.
    pub fn pointers(function: &Function) -> Tracked {
        Tracked::pointers_among(function, |_| true)
    }

    pub fn pointers_among(function: &Function, is_wanted: impl Fn(Local) -> bool) -> Tracked {
        let mut is_variable = vec![false; function.locals.len()];
        is_variable[..function.prototype.params.len()].fill(true);
        for statement in function.statements() {
            if matches!(&statement.kind, StatementKind::Assign(_, value) if value.is_fixed()) {
                continue;
            }
            for local in statement.assigned() {
                is_variable[local.index as usize] = true;
            }
        }
        Tracked::new(function, |local| {
            local.ty.may_be_pointer() && is_variable[local.index as usize] && is_wanted(local)
        })
    }

    /// The locals that some block reads before it assigns them. No other is live between blocks.
    pub fn across_blocks(function: &Function) -> Tracked {
        let mut is_carried = vec![false; function.locals.len()];
        let mut assigned_in = vec![None; function.locals.len()];
        for (index, block) in function.blocks.iter().enumerate() {
            let mut note = |value: &Value, assigned_in: &[Option<usize>]| {
                if let Value::Local(local) = value {
                    is_carried[local.index as usize] |= assigned_in[local.index as usize] != Some(index);
                }
            };
            for statement in &block.statements {
                statement.walk(&mut |value| note(value, &assigned_in));
                for local in statement.assigned() {
                    assigned_in[local.index as usize] = Some(index);
                }
            }
            block.terminator.walk(&mut |value| note(value, &assigned_in));
        }
        Tracked::new(function, |local| is_carried[local.index as usize])
    }

    pub fn count(&self) -> usize {
        self.locals.len()
    }

    pub fn number(&self, local: Local) -> Option<usize> {
        self.numbers[local.index as usize]
    }

    pub fn assigned_by(&self, statement: &Statement) -> impl Iterator<Item = usize> {
        statement.assigned().iter().filter_map(|&local| self.number(local))
    }

    pub fn each_read_by(&self, statement: &Statement, mut visit: impl FnMut(usize)) {
        statement.walk(&mut |value| self.visit_if_tracked(value, &mut visit));
    }

    fn visit_if_tracked(&self, value: &Value, visit: &mut impl FnMut(usize)) {
        if let &Value::Local(local) = value
            && let Some(number) = self.number(local)
        {
            visit(number);
        }
    }

    /// Which of the locals are live at each end of each block.
    pub fn liveness(&self, function: &Function) -> Solution {
        let mut transfers = Vec::with_capacity(function.blocks.len());
        for block in &function.blocks {
            let mut transfer = Transfer::default();
            block.terminator.walk(&mut |value| self.visit_if_tracked(value, &mut |read| transfer.add(read)));
            for statement in block.statements.iter().rev() {
                for assigned in self.assigned_by(statement) {
                    transfer.remove(assigned);
                }
                self.each_read_by(statement, |read| transfer.add(read));
            }
            transfers.push(transfer);
        }
        dataflow::backward(function, &transfers)
    }

    /// For each block, and each statement in it that may collect, the locals that must outlast the
    /// collection. Those are the ones that are read afterwards, and the arguments of the runtime's
    /// functions, which keep no roots of their own.
    pub fn survivors(&self, function: &Function) -> Vec<Vec<Set>> {
        let mut all = vec![Vec::new(); function.blocks.len()];
        for (index, mut live) in self.liveness(function).at_end.into_iter().enumerate() {
            let (block, survivors) = (&function.blocks[index], &mut all[index]);
            let Some(first) = block.statements.iter().position(Statement::may_collect) else { continue };
            block.terminator.walk(&mut |value| self.visit_if_tracked(value, &mut |read| live.insert(read)));
            for statement in block.statements[first..].iter().rev() {
                for assigned in self.assigned_by(statement) {
                    live.remove(assigned);
                }
                if statement.calls_runtime() {
                    self.each_read_by(statement, |read| live.insert(read));
                }
                if statement.may_collect() {
                    survivors.push(live.clone());
                }
                self.each_read_by(statement, |read| live.insert(read));
            }
            survivors.reverse();
        }
        all
    }
}

/// Walks a block's [survivors](Tracked::survivors) in step with its statements.
pub(crate) fn next_if_collecting<'a>(
    statement: &Statement,
    survivors: &mut impl Iterator<Item = &'a Set>,
) -> Option<&'a Set> {
    if !statement.may_collect() {
        return None;
    }
    let next = survivors.next();
    assert!(next.is_some(), "a collection has no set of survivors");
    next
}
