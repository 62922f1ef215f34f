//! Calls of functions, closures, built-ins and constructors, and those as values.

use front_hir::Resolution;
use front_hir::body::{Expr, ExprId};
use front_hir::ty::Ty;
use front_mir::{Callee, Origin, Prototype, Symbol, Value, services};
use internment::Intern;
use smallvec::{SmallVec, smallvec};

use super::InferredFrame;
use crate::frame::Values;
use crate::frame::control::Destination;
use crate::frame::layout::{Layouts, function_parts, named};

/// A call of something that is known by name.
pub(super) struct NamedCall<'a> {
    /// The expression that holds the name.
    pub site: ExprId,
    pub params: &'a [Ty],
    pub result: Ty,
    pub args: SmallVec<[Values; 2]>,
    pub is_tail: bool,
}

impl InferredFrame<'_, '_> {
    /// `is_tail` says that the function returns the result of the call at once.
    pub(super) fn call(&mut self, expr: ExprId, is_tail: bool) -> Values {
        let (site, args): (ExprId, SmallVec<[ExprId; 4]>) = match &self.body()[expr] {
            Expr::MethodCall { receiver, args, .. } => {
                (expr, [receiver].into_iter().chain(args).copied().collect())
            }
            Expr::Call { callee, args } if self.is_named(*callee) => (*callee, args[..].into()),
            Expr::Call { callee, args } => return self.call_value(expr, *callee, args, is_tail),
            other => unreachable!("{other:?} is lowered as a call"),
        };
        let params: SmallVec<[Ty; 4]> = args.iter().map(|&arg| self.type_of(arg)).collect();
        let args = self.operands(&args);
        self.call_named(NamedCall { site, params: &params, result: self.type_of(expr), args, is_tail })
    }

    fn call_named(&mut self, call: NamedCall<'_>) -> Values {
        match self.resolution(call.site) {
            Some(Resolution::Function(name, type_args)) => {
                let symbol = self.shared.callee_symbol(*name, type_args);
                let function = self.shared.layouts.prototype(symbol, &[], call.params, call.result);
                self.call_direct(function, call.args.into_iter().flatten().collect(), call.is_tail)
            }
            Some(&Resolution::Foreign(symbol)) => self.call_foreign(symbol, call),
            Some(&Resolution::Builtin(builtin)) => self.builtin(builtin, call),
            Some(&Resolution::Variant(index)) => {
                smallvec![self.variant(call.result, index, call.args.into_iter().flatten())]
            }
            other => unreachable!("a callee has been resolved to {other:?}"),
        }
    }

    fn call_foreign(&mut self, symbol: Symbol, call: NamedCall<'_>) -> Values {
        // Of a string, C gets the bytes alone.
        let args: Vec<Value> = call.args.into_iter().filter_map(|arg| arg.into_iter().next()).collect();
        let params = args.iter().map(Value::ty).collect();
        let results = self.shared.layouts.results(call.result);
        // C code prints through the C library, which must first get what we have printed.
        self.builder.call(services::hand_over_output(), []);
        self.builder.call(Intern::new(Prototype { symbol, params, results, origin: Origin::Foreign }), args)
    }

    /// Calls a closure, whose environment, or what a lifted function captures, goes before the arguments.
    fn call_value(&mut self, expr: ExprId, callee: ExprId, args: &[ExprId], is_tail: bool) -> Values {
        let exprs: SmallVec<[ExprId; 4]> = [callee].iter().chain(args).copied().collect();
        let mut args: Vec<Value> = self.operands(&exprs).into_iter().flatten().collect();
        match args.remove(0) {
            Value::Code(function) => self.call_direct(function, args, is_tail),
            code => {
                let results = self.shared.layouts.results(self.type_of(expr));
                self.builder.call_any(Callee::Indirect(code), &results, args)
            }
        }
    }

    /// A top-level function, a built-in or a constructor, used as a value. None of them takes an environment,
    /// so it gets a small wrapper that does.
    pub(super) fn function_value(&mut self, site: ExprId) -> Values {
        let ty = self.type_of(site);
        let (params, result) = function_parts(ty);
        let code = self.shared.closure_prototype("wrapper", ty);
        self.shared.define(code, site, |wrapper| {
            wrapper.introduce_wrapper("wrapper", site);
            wrapper.declare_environment();
            let args = params.iter().map(|&param| wrapper.declare_arg(param)).collect();
            let results = wrapper.call_named(NamedCall { site, params, result, args, is_tail: true });
            wrapper.send(results, Destination::Return);
        });
        smallvec![Value::Code(code), Value::NULL]
    }

    fn declare_arg(&mut self, ty: Ty) -> Values {
        let scalars = named("arg".into(), self.shared.layouts.scalars(ty));
        scalars.map(|(name, ty)| self.builder.local(name, ty, false).into()).collect()
    }
}
