//! Calls and function values.
//!
//! An argument that is in memory is passed as the address of a copy, which the callee may change. A result
//! that is in memory is written to an address that the caller passes last.

use front_hir::body::{Expr, ExprId, FunctionId, GoExpr};
use front_hir::go::runtime_function;
use front_hir::ty::Ty;
use front_hir::{DefName, Name, Resolution};
use internment::Intern;
use smallvec::smallvec;

use crate::lowering::builtin::math_function;
use crate::lowering::control::Destination;
use crate::lowering::{Frame, Values};
use crate::mir::{Callee, Origin, Place, Prototype, Terminator, Type, UnaryOp, Value, WORD_SIZE};
use crate::runtime;

/// The functions of the package `runtime` that always panic.
const PANICKING: [&str; 2] = ["/runtime.startPanic", "/runtime.failAssertion"];

/// The code at `index` in a table, after the descriptor.
pub(super) fn table_entry(table: Value, index: u32) -> Value {
    Place::At(table.offset(u64::from(index + 1) * WORD_SIZE), Type::Code).load()
}

impl Frame<'_, '_> {
    pub(in crate::lowering) fn go_call(&mut self, expr: ExprId, is_tail: bool) -> Values {
        let shape = self.shape_of(expr);
        if !shape.is_in_memory() {
            return self.call_into(expr, None, is_tail);
        }
        let address = shape.in_frame(&mut self.builder, "result".into()).address;
        self.call_into(expr, Some(address.clone()), false);
        smallvec![address]
    }

    pub(super) fn call_into(&mut self, expr: ExprId, result_address: Option<Value>, is_tail: bool) -> Values {
        let &Expr::Call { callee, args: ref operands } = &self.body()[expr] else { return Values::new() };
        self.hoist_operands_of(expr);
        let closure = if self.is_named(callee) { Values::new() } else { self.values(callee) };
        let results = self.shared.layouts.results(self.type_of(expr));
        let mut args: Vec<Value> = closure.iter().skip(1).cloned().collect();
        for &operand in operands {
            args.extend(if self.shape_of(operand).is_in_memory() {
                self.owned(operand)
            } else {
                self.values(operand)
            });
        }
        args.extend(result_address);
        match (closure.into_iter().next(), self.resolution(callee)) {
            (Some(Value::Code(function)), _) => self.call_direct(function, args, false),
            (Some(code), _) => {
                let is_method =
                    matches!(self.body()[callee], Expr::Go(GoExpr::Method(..) | GoExpr::MethodOfPointee(..)));
                let code = if is_method { code } else { self.not_nil(code, expr) };
                self.builder.call_any(Callee::Indirect(code), &results, args)
            }
            (None, Some(Resolution::Function(name, type_args))) => {
                self.call_function(*name, type_args, args, results, is_tail)
            }
            (None, Some(Resolution::Foreign(symbol))) => self.call_foreign(symbol, args, &results),
            (None, _) => Values::new(),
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
        let (symbol, params) =
            (self.shared.callee_symbol(name, type_args), args.iter().map(Value::ty).collect());
        let function = Intern::new(Prototype { symbol, params, results, origin: Origin::Program });
        let results = self.call_direct(function, args, is_tail && !self.is_in_library());
        if PANICKING.contains(&name.qualified().as_str()) {
            self.builder.terminate(Terminator::Unreachable);
        }
        results
    }

    /// Calls a function of the package `runtime` that has one result.
    pub(super) fn call_runtime(&mut self, name: &str, args: Vec<Value>, result: Type) -> Value {
        self.call_function(runtime_function(name), &[], args, vec![result], false).swap_remove(0)
    }

    /// A C function is the runtime's, or else one of C's own on doubles.
    fn call_foreign(&mut self, symbol: &str, mut args: Vec<Value>, results: &[Type]) -> Values {
        let operator = match symbol {
            "sqrt" => UnaryOp::Sqrt,
            "fabs" => UnaryOp::Abs,
            "floor" => UnaryOp::Floor,
            _ => {
                let function = runtime::named(symbol).unwrap_or_else(|| math_function(symbol, args.len()));
                let values = self.builder.call_converting(function, args);
                return values.into_iter().zip(results).map(|(value, &ty)| value.convert(ty)).collect();
            }
        };
        smallvec![args.swap_remove(0).unary(operator)]
    }

    pub(super) fn interface_method(&mut self, expr: ExprId, interface: ExprId, index: u32) -> Values {
        let mut values = self.values(interface);
        values[0] = table_entry(self.not_nil(values[0].clone(), expr), index);
        values
    }

    pub(super) fn go_closure(&mut self, expr: ExprId, name: Name, function: FunctionId) -> Values {
        let code = self.shared.closure_prototype(&name, self.type_of(expr));
        let Some((layout, captured)) =
            self.compile_closure(code, name, function, |inner, _| inner.declare_params(function))
        else {
            return smallvec![Value::Code(code), Value::NULL];
        };
        if self.shared.escapes.objects.contains(&expr) {
            return smallvec![Value::Code(code), self.builder.allocate(layout, 0, captured)];
        }
        let size = captured.len() as u64 * WORD_SIZE;
        let environment = self.builder.room("env".into(), size, layout.holds_pointers());
        // Unless the address goes through a local, gcc warns of the change of type.
        let environment = self.builder.copy(environment);
        for (field, value) in captured.into_iter().enumerate() {
            self.builder.store(Place::field(environment.clone(), layout, field), value);
        }
        smallvec![Value::Code(code), environment]
    }

    /// A top-level function as a value: a wrapper that ignores its environment.
    pub(super) fn named_function(&mut self, path: ExprId) -> Values {
        let Some(Resolution::Function(name, type_args)) = self.resolution(path) else {
            return self.zero(self.type_of(path));
        };
        let code = self.shared.closure_prototype("wrapper", self.type_of(path));
        self.shared.define(code, |wrapper| {
            wrapper.introduce_wrapper("wrapper", path);
            let args = wrapper.builder.declare_params().into_iter().skip(1).collect();
            let results = wrapper.call_function(*name, type_args, args, code.results.clone(), false);
            wrapper.send(results, Destination::Return);
        });
        smallvec![Value::Code(code), Value::NULL]
    }
}
