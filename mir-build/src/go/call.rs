//! Calls and function values.
//!
//! An argument that is in memory is passed as the address of a copy, which the callee may change. A result
//! that is in memory is written to an address that the caller passes last.

use front_hir::body::{Expr, ExprId, FunctionId, GoExpr};
use front_hir::go::is_in_library;
use front_hir::ty::Ty;
use front_hir::{DefName, Name, Resolution};
use front_mir::{Callee, Origin, Place, Prototype, Terminator, Type, UnaryOp, Value, WORD_SIZE, services};
use front_runtime::go::{Effect, RuntimeFunction};
use internment::Intern;
use smallvec::smallvec;

use super::GoFrame;
use super::shape::two_words;
use crate::frame::Values;
use crate::frame::call::math_function;
use crate::frame::control::Destination;
use crate::frame::expr::only;
use crate::frame::function::Environment;
use crate::frame::layout::Layouts;

pub(super) fn effect_of(function: DefName) -> Effect {
    function.as_runtime_function().map_or(Effect::Writes, RuntimeFunction::effect)
}

/// The code at `index` in a table, after the descriptor.
pub(super) fn table_entry(table: Value, index: u32) -> Value {
    Place::At(table.offset(u64::from(index + 1) * WORD_SIZE), Type::Code).load()
}

impl GoFrame<'_, '_> {
    pub(super) fn call(&mut self, expr: ExprId, is_tail: bool) -> Values {
        let shape = self.shape_of(expr);
        if !shape.is_in_memory() {
            return self.call_into(expr, None, is_tail);
        }
        let address = shape.in_frame(&mut self.builder, "result".into()).address;
        self.call_into(expr, Some(address.clone()), false);
        smallvec![address]
    }

    pub(super) fn call_into(&mut self, expr: ExprId, result_address: Option<Value>, is_tail: bool) -> Values {
        let Expr::Call { callee, args: ref operands } = self.body()[expr] else {
            unreachable!("{:?} is lowered as a call", self.body()[expr])
        };
        self.hoist_operands_of(expr);
        let (mut code, mut args) = (None, Vec::new());
        if !self.is_named(callee) {
            let [closure_code, environment] = two_words(self.values(callee));
            code = Some(closure_code);
            args.push(environment);
        }
        for &operand in operands {
            let is_in_memory = self.shape_of(operand).is_in_memory();
            args.extend(if is_in_memory { self.owned(operand) } else { self.values(operand) });
        }
        args.extend(result_address);

        let results = self.shared.layouts.results(self.type_of(expr));
        match (code, self.resolution(callee)) {
            (Some(Value::Code(function)), _) => self.call_direct(function, args, false),
            (Some(code), _) => {
                let is_method =
                    matches!(self.body()[callee], Expr::Go(GoExpr::Method(..) | GoExpr::MethodOfPointee(..)));
                let code = if is_method { code } else { self.not_nil(code, expr) };
                self.builder.call_any(Callee::Indirect(code), &results, args)
            }
            (None, Some(Resolution::Function(name, type_args))) => {
                if !self.is_in_library() && self.may_panic_without_line(*name, type_args) {
                    self.calling_library(expr, |frame| {
                        frame.call_function(*name, type_args, args, results, false)
                    })
                } else {
                    self.call_function(*name, type_args, args, results, is_tail)
                }
            }
            (None, Some(Resolution::Foreign(symbol))) => self.call_foreign(symbol, args, &results),
            (None, other) => unreachable!("a callee has been resolved to {other:?}"),
        }
    }

    /// The functions that the compiler calls are given the line if they need one. The exception is for a map
    /// whose key is an interface, and so may turn out to have no hash.
    fn may_panic_without_line(&self, name: DefName, type_args: &[Ty]) -> bool {
        match name.as_runtime_function() {
            Some(function) => function.hashes_key() && self.types().is_interface(type_args[1]),
            None => is_in_library(&name.qualified()),
        }
    }

    fn call_function(
        &mut self,
        name: DefName,
        type_args: &[Ty],
        args: Vec<Value>,
        results: Vec<Type>,
        is_tail: bool,
    ) -> Values {
        let symbol = self.shared.callee_symbol(name, type_args);
        let params = args.iter().map(Value::ty).collect();
        let function = Intern::new(Prototype { symbol, params, results, origin: Origin::Program });
        let results = self.call_direct(function, args, is_tail && !self.is_in_library());
        if effect_of(name) == Effect::NeverReturns {
            self.builder.terminate(Terminator::Unreachable);
        }
        results
    }

    /// Calls a function of the package `runtime` that has one result.
    pub(super) fn call_runtime(
        &mut self,
        function: RuntimeFunction,
        args: Vec<Value>,
        result: Type,
    ) -> Value {
        only(self.call_function(function.into(), &[], args, vec![result], false))
    }

    /// A C function that the library declares is the runtime's, or else one of `<math.h>`.
    fn call_foreign(&mut self, symbol: &str, args: Vec<Value>, results: &[Type]) -> Values {
        let operator = match symbol {
            "sqrt" => UnaryOp::Sqrt,
            "fabs" => UnaryOp::Abs,
            "floor" => UnaryOp::Floor,
            _ => {
                let function = services::named(symbol).unwrap_or_else(|| math_function(symbol));
                let values = self.builder.call_converting(function, args);
                return values.into_iter().zip(results).map(|(value, &ty)| value.convert(ty)).collect();
            }
        };
        smallvec![only(args.into()).unary(operator)]
    }

    /// A method of an interface value, as a closure whose environment is the interface's data.
    pub(super) fn interface_method(&mut self, expr: ExprId, interface: ExprId, index: u32) -> Values {
        let [table, data] = two_words(self.values(interface));
        smallvec![table_entry(self.not_nil(table, expr), index), data]
    }

    pub(super) fn function_literal(&mut self, expr: ExprId, name: Name, function: FunctionId) -> Values {
        let code = self.shared.closure_prototype(&name, self.type_of(expr));
        let environment =
            self.compile_closure(code, name, function, |inner, _| inner.declare_params(function));
        let address = match environment {
            None => Value::NULL,
            Some(Environment { layout, captured }) if self.escapes().objects.contains(&expr) => {
                self.builder.allocate(layout, 0, captured)
            }
            Some(environment) => self.environment_on_stack(environment),
        };
        smallvec![Value::Code(code), address]
    }

    fn environment_on_stack(&mut self, Environment { layout, captured }: Environment) -> Value {
        let size = captured.len() as u64 * WORD_SIZE;
        let slot = self.builder.stack_slot("env".into(), size, layout.holds_pointers());
        // Unless the address goes through a local, gcc warns of the change of type.
        let address = self.builder.copy(slot);
        for (field, value) in captured.into_iter().enumerate() {
            self.builder.store(Place::field(address.clone(), layout, field), value);
        }
        address
    }

    /// A top-level function as a value: a wrapper that ignores its environment.
    pub(super) fn named_function(&mut self, path: ExprId) -> Values {
        let Some(Resolution::Function(name, type_args)) = self.resolution(path) else {
            unreachable!("a function value has been resolved to {:?}", self.resolution(path))
        };
        let code = self.shared.closure_prototype("wrapper", self.type_of(path));
        self.shared.define(code, path, |wrapper| {
            wrapper.introduce_wrapper("wrapper", path);
            let mut args = wrapper.builder.declare_params();
            let _environment = args.remove(0);
            let results = wrapper.call_function(*name, type_args, args, code.results.clone(), false);
            wrapper.send(results, Destination::Return);
        });
        smallvec![Value::Code(code), Value::NULL]
    }
}
