//! Panics where there is no `longjmp`: a panic sets a flag and returns, and so does each caller that
//! finds the flag set. The runtime clears it where the panic is caught.

use internment::Intern;

use crate::ir::{
    Builder, Callee, Effects, Function, Origin, Place, Prototype, StatementKind, Terminator, UnaryOp, Value,
};
use crate::services;

pub(super) fn run(function: Function) -> Function {
    Builder::rewrite(function, |builder, statement| match statement.kind {
        StatementKind::Check { condition, trap, args } if is_panic(trap) => {
            builder.when(condition.unary(UnaryOp::Not), "panic", |builder| panic(builder, trap, args));
        }
        StatementKind::Call { callee: Callee::Direct(trap), args, .. } if is_panic(trap) => {
            panic(builder, trap, args);
        }
        StatementKind::Call { ref callee, .. } if callee.effects().unwinds => {
            builder.emit(statement.kind);
            builder.when(Place::Global(services::is_unwinding()).load(), "unwind", leave);
        }
        other => builder.emit(other),
    })
}

/// Whether all that the function does is to start unwinding.
fn is_panic(function: Intern<Prototype>) -> bool {
    matches!(function.origin, Origin::Trap(_, effects) if effects.unwinds)
}

/// Calls `trap` as the function that it is on this target: one that returns.
fn panic(builder: &mut Builder, trap: Intern<Prototype>, args: Vec<Value>) {
    let Origin::Trap(module, _) = trap.origin else { unreachable!("{} is no trap", trap.symbol) };
    let returning = Prototype { origin: Origin::Runtime(module, Effects::NONE), ..Prototype::clone(&trap) };
    builder.call(Intern::new(returning), args);
    leave(builder);
}

/// No caller looks at the results.
fn leave(builder: &mut Builder) {
    let zeros = builder.prototype.results.iter().map(|&ty| Value::Constant(ty, 0)).collect();
    builder.terminate(Terminator::Return(zeros));
}
