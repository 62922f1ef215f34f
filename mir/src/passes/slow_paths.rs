//! Gives an allocation a slow path of its own, where there are pointers that must outlast it.
//!
//! Nearly every allocation takes the next free cell, which collects nothing. With the call that may
//! collect in a block apart, only that block has to fill and empty roots.

use crate::analysis::liveness::{Tracked, next_if_collecting};
use crate::ir::{BinaryOp, Builder, Callee, Function, Origin, Statement, StatementKind, Value};
use crate::services;

pub(super) fn run(function: Function) -> Function {
    if !function.statements().any(|statement| request_of(statement).is_some()) {
        return function;
    }
    let survivors = Tracked::pointers(&function).survivors(&function);
    let mut survivors = survivors.iter().flatten();
    Builder::rewrite(function, |builder, statement| {
        let has_survivors = next_if_collecting(&statement, &mut survivors).is_some_and(|set| !set.is_empty());
        let (Some(args), &[object], true) = (request_of(&statement), statement.assigned(), has_survivors)
        else {
            return builder.emit(statement.kind);
        };
        let call = |function| StatementKind::Call {
            results: [object].into_iter().collect(),
            callee: Callee::Direct(function),
            args: args.to_vec(),
        };
        builder.emit(call(services::try_new()));
        let has_failed = Value::Local(object).compare(BinaryOp::Equal, 0);
        builder.when(has_failed, "refill", |builder| builder.emit(call(services::allocate_cell())));
    })
}

/// The size of the cell that a statement allocates, and whether it holds pointers.
fn request_of(statement: &Statement) -> Option<[Value; 2]> {
    match &statement.kind {
        StatementKind::Allocate(_, record) => {
            Some([Value::SizeOf(*record), Value::bool(record.holds_pointers())])
        }
        StatementKind::Call { callee: Callee::Direct(function), args, .. }
            if matches!(function.origin, Origin::Allocator(_)) =>
        {
            Some([args[0].clone(), args[1].clone()])
        }
        _ => None,
    }
}
