//! Local functions, and lambda lifting.
//!
//! One that is only ever called needs no environment: what it captures becomes its first parameters,
//! and every caller passes those along. So nothing is allocated, and the values can stay in registers.
//! This is sound because a captured slot never changes: a variable that is assigned is captured as its cell.

use front_hir::body::{Body, Expr, FunctionId, LocalId};
use internment::Intern;
use rustc_hash::FxHashSet;

use super::{Frame, Values};
use crate::mir::{Prototype, Type, Value};

/// Beyond this many, passing the captured scalars at each call costs more than an environment does.
const MOST_LIFTED_SCALARS: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct LocalFunction {
    pub code: Intern<Prototype>,
    is_lifted: bool,
}

impl LocalFunction {
    /// The code, and the arguments that go before those in the source.
    pub fn callee(self, slots: Values) -> Values {
        let no_environment = (!self.is_lifted && slots.is_empty()).then_some(Value::NULL);
        [Value::Code(self.code)].into_iter().chain(slots).chain(no_environment).collect()
    }
}

/// The variables that are read for anything but to be called.
fn used_as_values(body: &Body) -> FxHashSet<LocalId> {
    let callee = |expr: &Expr| if let &Expr::Call { callee, .. } = expr { Some(callee) } else { None };
    let callees: FxHashSet<_> = body.exprs.values().filter_map(|expr| callee(&expr.value)).collect();
    let others = body.exprs.iter().filter(|(id, _)| !callees.contains(id));
    others
        .filter_map(|(_, expr)| if let Expr::Local(local) = expr.value { Some(local) } else { None })
        .collect()
}

impl Frame<'_, '_> {
    pub(super) fn local_function(&mut self, variable: LocalId, function: FunctionId) {
        let body = self.body();
        let captures = self.captures(function);
        let is_lifted = !self.shared.used_as_values.get_or_init(|| used_as_values(body)).contains(&variable)
            && captures.iter().map(|(_, slots)| slots.len()).sum::<usize>() <= MOST_LIFTED_SCALARS;
        let slots = if is_lifted {
            self.lift(variable, function, captures)
        } else {
            self.enclose(variable, function)
        };
        self.slots.insert(variable, slots);
    }

    /// Gives the captured scalars, which are the function's slots from now on.
    fn lift(&mut self, variable: LocalId, function: FunctionId, captures: Vec<(LocalId, Values)>) -> Values {
        let body = self.body();
        let captured: Values = captures.iter().flat_map(|(_, slots)| slots.clone()).collect();
        let (name, hidden) =
            (body.locals[variable].name, captured.iter().map(Value::ty).collect::<Vec<Type>>());
        let code = self.shared.local_prototype(&name, &hidden, self.shared.type_of_local(variable));
        self.shared.local_functions.insert(variable, LocalFunction { code, is_lifted: true });
        self.shared.define(code, |inner| {
            for (capture, slots) in captures {
                let param =
                    |slot: &Value| inner.builder.local(body.locals[capture].name, slot.ty(), false).into();
                let params = slots.iter().map(param).collect();
                inner.slots.insert(capture, params);
            }
            inner
                .slots
                .insert(variable, inner.builder.params().take(hidden.len()).map(Value::Local).collect());
            inner.declare_params(function);
            inner.function_body(name, function);
        });
        self.freeze(captured)
    }

    /// Gives the environment, if it needs one.
    fn enclose(&mut self, variable: LocalId, function: FunctionId) -> Values {
        let name = self.body().locals[variable].name;
        let code = self.shared.closure_prototype(&name, self.shared.type_of_local(variable));
        self.shared.local_functions.insert(variable, LocalFunction { code, is_lifted: false });
        let environment = self.closure(code, name, function, |inner, environment| {
            inner.slots.insert(variable, environment.into_iter().collect());
            inner.declare_params(function);
        });
        environment.into_iter().collect()
    }
}
