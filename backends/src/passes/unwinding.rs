//! Panics where there is no `longjmp`: a panic sets a flag and returns, and so does each caller that
//! finds the flag set. The runtime clears it where the panic is caught.

use internment::Intern;

use crate::mir::{
    Builder, Callee, Effects, Function, Origin, Place, Prototype, Statement, Terminator, UnaryOp, Value,
};
use crate::runtime::{self, Part};

const PANICS: Origin = Origin::Trap(Part::Panic);

pub(super) fn run(function: Function) -> Function {
    super::rewrite(function, |builder, statement| match statement {
        Statement::Check { condition, trap, args } if trap.origin == PANICS => {
            builder.when(condition.unary(UnaryOp::Not), "panic", |builder| panic(builder, trap, args));
        }
        Statement::Call { callee: Callee::Direct(trap), args, .. } if trap.origin == PANICS => {
            panic(builder, trap, args);
        }
        Statement::Call { ref callee, .. } if callee.effects().unwinds => {
            builder.emit(statement);
            builder.when(Place::Global(runtime::is_unwinding()).load(), "unwind", leave);
        }
        _ => builder.emit(statement),
    })
}

fn panic(builder: &mut Builder, trap: Intern<Prototype>, args: Vec<Value>) {
    let returning =
        Prototype { origin: Origin::Runtime(Part::Panic, Effects::NONE), ..Prototype::clone(&trap) };
    builder.call(Intern::new(returning), args);
    leave(builder);
}

/// No caller looks at the results.
fn leave(builder: &mut Builder) {
    let zeros = builder.prototype.results.iter().map(|&ty| Value::Constant(ty, 0)).collect();
    builder.terminate(Terminator::Return(zeros));
}
