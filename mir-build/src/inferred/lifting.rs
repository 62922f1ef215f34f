//! Local functions, and lambda lifting.
//!
//! One that is only ever called needs no environment: what it captures becomes its first parameters,
//! and every caller passes those along. So nothing is allocated, and the values can stay in registers.
//! This is sound because a captured home never changes: a variable that is assigned is captured as its cell.
//!
//! The home of a local function's own name is its environment, or else what it captures.

use front_hir::body::{Body, Expr, FunctionId, LocalId};
use front_mir::{Prototype, Type, Value};
use internment::Intern;
use rustc_hash::FxHashSet;
use smallvec::smallvec;

use super::InferredFrame;
use crate::frame::Values;

/// Beyond this many, passing the captured scalars at each call costs more than an environment does.
const MOST_LIFTED_SCALARS: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct LocalFunction {
    code: Intern<Prototype>,
    is_lifted: bool,
}

impl LocalFunction {
    /// The code, and the arguments that go before those in the source.
    pub fn callee(self, home: Values) -> Values {
        let mut callee: Values = smallvec![Value::Code(self.code)];
        if home.is_empty() && !self.is_lifted {
            callee.push(Value::NULL);
        }
        callee.extend(home);
        callee
    }
}

/// The variables that are read for anything but to be called.
fn used_as_values(body: &Body) -> FxHashSet<LocalId> {
    let mut callees = FxHashSet::default();
    for expr in body.exprs.values() {
        if let Expr::Call { callee, .. } = expr.value {
            callees.insert(callee);
        }
    }
    let mut variables = FxHashSet::default();
    for (id, expr) in body.exprs.iter() {
        if let Expr::Local(variable) = expr.value
            && !callees.contains(&id)
        {
            variables.insert(variable);
        }
    }
    variables
}

impl InferredFrame<'_, '_> {
    /// Whether the function that is being built is declared inside another.
    pub(super) fn is_local_function(&self) -> bool {
        self.shared.representation.local_functions.values().any(|local| local.code == self.builder.prototype)
    }

    pub(super) fn local_function(&mut self, variable: LocalId, function: FunctionId) {
        let body = self.body();
        let captures = self.captures(function);
        let scalar_count: usize = captures.iter().map(|(_, home)| home.len()).sum();
        let values = self.shared.representation.used_as_values.get_or_init(|| used_as_values(body));
        let home = if values.contains(&variable) || scalar_count > MOST_LIFTED_SCALARS {
            self.enclose(variable, function)
        } else {
            self.lift(variable, function, captures)
        };
        self.homes.insert(variable, home);
    }

    /// Gives the captured scalars.
    fn lift(&mut self, variable: LocalId, function: FunctionId, captures: Vec<(LocalId, Values)>) -> Values {
        let body = self.body();
        let name = body.locals[variable].name;
        let captured: Values = captures.iter().flat_map(|(_, home)| home.clone()).collect();
        let hidden: Vec<Type> = captured.iter().map(Value::ty).collect();
        let code = self.shared.local_prototype(&name, &hidden, self.type_of_local(variable));
        self.shared.representation.local_functions.insert(variable, LocalFunction { code, is_lifted: true });
        self.shared.define(code, body.functions[function].body, |inner| {
            let mut own_home = Values::new();
            for (capture, home) in captures {
                let name = body.locals[capture].name;
                let params: Values =
                    home.iter().map(|scalar| inner.builder.local(name, scalar.ty(), false).into()).collect();
                own_home.extend(params.iter().cloned());
                inner.homes.insert(capture, params);
            }
            inner.homes.insert(variable, own_home);
            inner.declare_params(function);
            inner.function_body(name, function);
        });
        self.freeze(captured)
    }

    /// Gives the environment, if it needs one.
    fn enclose(&mut self, variable: LocalId, function: FunctionId) -> Values {
        let name = self.body().locals[variable].name;
        let code = self.shared.closure_prototype(&name, self.type_of_local(variable));
        self.shared.representation.local_functions.insert(variable, LocalFunction { code, is_lifted: false });
        let environment = self.closure(code, name, function, |inner, environment| {
            inner.homes.insert(variable, environment.into_iter().collect());
            inner.declare_params(function);
        });
        environment.into_iter().collect()
    }
}
