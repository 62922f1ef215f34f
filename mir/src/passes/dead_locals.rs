//! Without an optimiser, every local has a place on the stack for as long as its function runs, and
//! the collector would take what a dead one holds to be alive. So before each collection, this pass
//! sets the dead pointers to null.

use crate::analysis::dataflow::{self, Transfer};
use crate::analysis::liveness::{Tracked, next_if_collecting};
use crate::analysis::set::Set;
use crate::ir::{Function, Local, Place, Span, Statement, StatementKind, Terminator, Type, Value};
use crate::services;

pub(super) fn run(function: &mut Function) {
    if !function.may_collect() {
        return;
    }
    // A debugger can still show a variable after its last use.
    let is_debugged = function.position.is_some();
    let tracked = Tracked::pointers_among(function, |local| !is_debugged || function.is_temporary(local));
    let survivors = tracked.survivors(function);

    // A local is "set" from where it is assigned to where this pass clears it.
    let all: Set = (0..tracked.count()).collect();
    let mut transfers = Vec::new();
    for (block, survivors) in function.blocks.iter().zip(&survivors) {
        let (mut transfer, mut survivors) = (Transfer::default(), survivors.iter());
        for statement in &block.statements {
            if let Some(alive) = next_if_collecting(statement, &mut survivors) {
                transfer.keep_only(alive, &all);
            }
            for assigned in tracked.assigned_by(statement) {
                transfer.add(assigned);
            }
        }
        transfers.push(transfer);
    }
    let params: Set = function.prototype.locals().filter_map(|param| tracked.number(param)).collect();
    let set_at_start = dataflow::forward(function, &transfers, &params).at_start;

    for ((block, survivors), mut set) in function.blocks.iter_mut().zip(&survivors).zip(set_at_start) {
        let mut survivors = survivors.iter();
        for mut statement in std::mem::take(&mut block.statements) {
            if let Some(alive) = next_if_collecting(&statement, &mut survivors) {
                let dead = set.difference(alive).map(|number| tracked.locals[number]).collect();
                clear_before(&mut statement, dead, &mut block.statements);
                set.intersect_with(alive);
            }
            set.extend(tracked.assigned_by(&statement));
            block.statements.push(statement);
        }
        // The next call's frame will lie where this one does, and start with what is left in it.
        if let Terminator::Return(results) = &block.terminator {
            let left = set.iter().map(|number| tracked.locals[number]);
            let dead = left.filter(|&local| !results.iter().any(|result| result.reads(local)));
            block.statements.extend(dead.map(|local| clear(local, block.terminator_span)));
        }
    }
}

/// Clears `dead`, although `call` may still read some of them.
///
/// In `consume(stream)`, the caller must not hold on to the head of the stream while the call lasts. So
/// such an argument travels through one of a few globals, which the collector does not scan.
fn clear_before(call: &mut Statement, mut dead: Vec<Local>, out: &mut Vec<Statement>) {
    let span = call.span;
    if let StatementKind::Call { args, .. } = &mut call.kind {
        let mut carriers = services::carriers();
        for arg in args {
            if arg.ty().may_be_pointer()
                && dead.iter().any(|&local| arg.reads(local))
                && let Some(carrier) = carriers.next()
            {
                let carried = Place::Global(carrier).load().convert(arg.ty());
                let value = std::mem::replace(arg, carried).convert(Type::Word);
                out.push(StatementKind::Store(Box::new(Place::Global(carrier)), value).at(span));
            }
        }
    }
    call.walk(&mut |value| dead.retain(|&local| *value != Value::Local(local)));
    out.extend(dead.into_iter().map(|local| clear(local, span)));
}

fn clear(local: Local, span: Span) -> Statement {
    StatementKind::Assign(local, Value::Constant(local.ty, 0)).at(span)
}

/// Several results come back in a struct, of which the caller's frame keeps a copy that no local names.
/// So the pointers among them travel through the globals too. Every function must be given this pass.
pub(super) fn carry_results(function: &mut Function) {
    for block in &mut function.blocks {
        for statement in std::mem::take(&mut block.statements) {
            let mut received = Vec::new();
            if let results @ [_, _, ..] = statement.assigned() {
                let pointers = results.iter().filter(|result| result.ty.may_be_pointer());
                for (&result, carrier) in pointers.zip(services::carriers()) {
                    let carried = Place::Global(carrier).load().convert(result.ty);
                    received.push(StatementKind::Assign(result, carried).at(statement.span));
                }
            }
            block.statements.push(statement);
            block.statements.extend(received);
        }
        if let Terminator::Return(results) = &mut block.terminator
            && results.len() > 1
        {
            let pointers = results.iter_mut().filter(|result| result.ty().may_be_pointer());
            for (result, carrier) in pointers.zip(services::carriers()) {
                let value = std::mem::replace(result, Value::Constant(result.ty(), 0)).convert(Type::Word);
                let store = StatementKind::Store(Box::new(Place::Global(carrier)), value);
                block.statements.push(store.at(block.terminator_span));
            }
        }
    }
}
