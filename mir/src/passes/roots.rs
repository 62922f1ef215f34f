//! Makes sure that the collector sees every pointer that will be used again.
//!
//! A local is not enough. An optimiser may keep `items + 240` in its place and subtract later, and on
//! WebAssembly the collector cannot read locals at all. So while a pointer must outlast a collection,
//! its exact value is also in a *root*: a slot on the stack whose stores no optimiser may drop or move.
//!
//! A root is filled before the first collection that its pointer must outlast, and emptied after the
//! last. So a path that collects nothing pays nothing, a loop pays nothing for the pointers that it
//! does not change, and a root never keeps a dead object alive.

use super::edges;
use crate::analysis::dataflow::{self, Transfer};
use crate::analysis::liveness::{Tracked, next_if_collecting};
use crate::analysis::set::Set;
use crate::ir::{BlockId, Function, Statement, StatementKind, Value};

pub(crate) fn run(function: &mut Function) {
    if !function.may_collect() {
        return;
    }
    let mut at_entry = Vec::new();
    // An optimiser would turn a stack slot into locals, if it could see all that is done with it.
    for (index, slot) in (0..).zip(&function.stack_slots) {
        if slot.holds_pointers {
            at_entry.push(StatementKind::Expose(Value::StackSlot(index)));
        }
    }

    let tracked = Tracked::pointers(function);
    let survivors = if tracked.count() > 0 { tracked.survivors(function) } else { Vec::new() };
    if survivors.iter().flatten().any(|set| !set.is_empty()) {
        let roots = Roots::plan(function, tracked, survivors);
        for index in 0..function.blocks.len() {
            let statements = std::mem::take(&mut function.blocks[index].statements);
            function.blocks[index].statements = roots.within_block(BlockId(index), statements);
        }
        edges::insert(function, |from, to| roots.change(&roots.at_end[from.0], &roots.at_start[to.0]));
        at_entry.extend(roots.at_start[0].iter().map(|pointer| roots.fill(pointer)));
        function.root_count = roots.slots.iter().flatten().max().map_or(0, |last| last + 1);
    }
    edges::insert_at_entry(function, at_entry);
}

/// Which pointers are in roots, and in which.
struct Roots {
    tracked: Tracked,
    /// For each block, the pointers that are in roots at each of its collections.
    survivors: Vec<Vec<Set>>,
    at_start: Vec<Set>,
    at_end: Vec<Set>,
    /// For each pointer, its root, if it ever needs one.
    slots: Vec<Option<u32>>,
}

impl Roots {
    /// Between collections, a pointer stays in its root if it has outlasted one and has another to come.
    fn plan(function: &Function, tracked: Tracked, survivors: Vec<Vec<Set>>) -> Roots {
        let (mut looking_back, mut looking_ahead) = (Vec::new(), Vec::new());
        for (block, survivors) in function.blocks.iter().zip(&survivors) {
            let (mut past, mut sets) = (Transfer::default(), survivors.iter());
            for statement in &block.statements {
                if let Some(set) = next_if_collecting(statement, &mut sets) {
                    past.add_all(set);
                }
                for assigned in tracked.assigned_by(statement) {
                    past.remove(assigned);
                }
            }
            looking_back.push(past);

            let (mut future, mut sets) = (Transfer::default(), survivors.iter().rev());
            for statement in block.statements.iter().rev() {
                for assigned in tracked.assigned_by(statement) {
                    future.remove(assigned);
                }
                if let Some(set) = next_if_collecting(statement, &mut sets) {
                    future.add_all(set);
                }
            }
            looking_ahead.push(future);
        }

        let mut both = dataflow::forward(function, &looking_back, &Set::new());
        let future = dataflow::backward(function, &looking_ahead);
        for index in 0..function.blocks.len() {
            both.at_start[index].intersect_with(&future.at_start[index]);
            both.at_end[index].intersect_with(&future.at_end[index]);
        }
        let slots = colour(tracked.count(), survivors.iter().flatten().chain(&both.at_start));
        Roots { tracked, survivors, at_start: both.at_start, at_end: both.at_end, slots }
    }

    /// The statements of a block, with the roots filled before each collection and emptied after it.
    fn within_block(&self, block: BlockId, statements: Vec<Statement>) -> Vec<Statement> {
        let survivors = &self.survivors[block.0];
        if survivors.is_empty() {
            return statements;
        }
        // Going backwards, `wanted` is what the next collection needs, less what is assigned before it.
        let mut reversed: Vec<Statement> = Vec::with_capacity(statements.len());
        let mut sets = survivors.iter().rev();
        let mut wanted = self.at_end[block.0].clone();
        // Where the fills for the next collection go, and what it needs.
        let mut next: Option<(usize, &Set)> = None;
        for statement in statements.into_iter().rev() {
            for assigned in self.tracked.assigned_by(&statement) {
                wanted.remove(assigned);
            }
            let Some(set) = next_if_collecting(&statement, &mut sets) else {
                reversed.push(statement);
                continue;
            };
            wanted.intersect_with(set);
            if let Some((position, needed)) = next {
                self.insert_fills(&mut reversed, position, needed.difference(&wanted));
            }
            reversed.extend(set.difference(&wanted).map(|done| self.empty(done).at(statement.span)));
            reversed.push(statement);
            next = Some((reversed.len(), set));
            wanted.clone_from(set);
        }
        if let Some((position, needed)) = next {
            self.insert_fills(&mut reversed, position, needed.difference(&self.at_start[block.0]));
        }
        reversed.reverse();
        reversed
    }

    /// In statements that are in reverse order, fills roots for the collection just before `position`.
    fn insert_fills(
        &self,
        reversed: &mut Vec<Statement>,
        position: usize,
        pointers: impl Iterator<Item = usize>,
    ) {
        let span = reversed[position - 1].span;
        reversed.splice(position..position, pointers.map(|pointer| self.fill(pointer).at(span)));
    }

    /// The statements that change the pointers in roots from `old` to `new`.
    fn change(&self, old: &Set, new: &Set) -> Vec<StatementKind> {
        let emptied = old.difference(new).map(|pointer| self.empty(pointer));
        emptied.chain(new.difference(old).map(|pointer| self.fill(pointer))).collect()
    }

    fn fill(&self, pointer: usize) -> StatementKind {
        StatementKind::Root(self.slot(pointer), self.tracked.locals[pointer].into())
    }

    fn empty(&self, pointer: usize) -> StatementKind {
        StatementKind::Root(self.slot(pointer), Value::NULL)
    }

    fn slot(&self, pointer: usize) -> u32 {
        self.slots[pointer]
            .unwrap_or_else(|| unreachable!("a pointer that outlasts a collection has no root"))
    }
}

/// Gives a root to each pointer in `groups`, so that no two in one group share one. This is graph
/// colouring, done greedily.
fn colour<'a>(count: usize, groups: impl Iterator<Item = &'a Set>) -> Vec<Option<u32>> {
    let mut neighbours = vec![Set::new(); count];
    for group in groups {
        for pointer in group.iter() {
            neighbours[pointer].union_with(group);
        }
    }
    let mut slots: Vec<Option<u32>> = vec![None; count];
    for pointer in (0..count).filter(|&pointer| !neighbours[pointer].is_empty()) {
        let taken: Set =
            neighbours[pointer].iter().filter_map(|other| slots[other]).map(|slot| slot as usize).collect();
        slots[pointer] = (0..).find(|&slot| !taken.contains(slot as usize));
    }
    slots
}
