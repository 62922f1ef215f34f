//! Calls. A function that calls itself last jumps back to its start instead.

use front_hir::body::{Expr, ExprId};
use front_hir::ty::Ty;
use front_hir::{Resolution, Style};
use internment::Intern;
use smallvec::{SmallVec, smallvec};

use super::{Frame, Values};
use crate::mir::{BinaryOp, Callee, Local, Origin, Prototype, Statement, Type, Value};
use crate::runtime;

/// How many calls of a function by itself overflow the stack, when they are compiled to jumps.
const DEEPEST_TAIL_RECURSION: i128 = 10_000_000;

/// A call of something that is known by name.
pub(super) struct NamedCall<'a> {
    /// The expression that holds the name.
    pub site: ExprId,
    pub params: &'a [Ty],
    pub result: Ty,
    pub args: SmallVec<[Values; 2]>,
    pub is_tail: bool,
}

impl Frame<'_, '_> {
    /// `is_tail` says that the function returns the result of the call at once.
    pub(super) fn call(&mut self, expr: ExprId, is_tail: bool) -> Values {
        let (site, args): (ExprId, SmallVec<[ExprId; 4]>) = match &self.body()[expr] {
            Expr::MethodCall { receiver, args, .. } => {
                (expr, [receiver].into_iter().chain(args).copied().collect())
            }
            Expr::Call { callee, args } if self.is_named(*callee) => {
                (*callee, args.iter().copied().collect())
            }
            Expr::Call { callee, args } => return self.call_value(expr, *callee, args, is_tail),
            _ => return Values::new(),
        };
        let params: SmallVec<[Ty; 4]> = args.iter().map(|&arg| self.type_of(arg)).collect();
        let args = self.operands(&args);
        self.call_named(NamedCall { site, params: &params, result: self.type_of(expr), args, is_tail })
    }

    pub(super) fn is_named(&self, callee: ExprId) -> bool {
        matches!(self.body()[callee], Expr::Path(_))
            && !matches!(self.resolution(callee), Some(Resolution::Global(_)))
    }

    pub(super) fn call_named(&mut self, call: NamedCall<'_>) -> Values {
        let NamedCall { site, params, result, args, is_tail } = call;
        match self.resolution(site) {
            Some(Resolution::Function(name, type_args)) => {
                let symbol = self.shared.callee_symbol(*name, type_args);
                let function = self.shared.layouts.prototype(symbol, &[], params, result);
                self.call_direct(function, args.into_iter().flatten().collect(), is_tail)
            }
            Some(&Resolution::Foreign(symbol)) => {
                // Of a string, C gets the bytes alone.
                let args: Vec<Value> = args.into_iter().filter_map(|arg| arg.into_iter().next()).collect();
                let (params, results) =
                    (args.iter().map(Value::ty).collect(), self.shared.layouts.types(result).collect());
                // C code prints through the C library, which must first get what we have printed.
                self.builder.call(runtime::hand_over_output(), []);
                self.builder
                    .call(Intern::new(Prototype { symbol, params, results, origin: Origin::Foreign }), args)
            }

            Some(&Resolution::Builtin(builtin)) => {
                let first = params.first().copied().unwrap_or(Ty::Unit);
                self.builtin(builtin, args.into_iter().flatten().collect(), first, result, site)
            }
            Some(&Resolution::Variant(index)) => {
                smallvec![self.variant(result, index, args.into_iter().flatten())]
            }
            Some(Resolution::Global(_) | Resolution::Field(_)) | None => Values::new(),
        }
    }

    /// Calls a closure, whose environment, or what a lifted function captures, goes before the arguments.
    fn call_value(&mut self, expr: ExprId, callee: ExprId, args: &[ExprId], is_tail: bool) -> Values {
        let exprs: SmallVec<[ExprId; 4]> = [callee].iter().chain(args).copied().collect();
        let mut args: Vec<Value> = self.operands(&exprs).into_iter().flatten().collect();
        match args.remove(0) {
            Value::Code(function) => self.call_direct(function, args, is_tail),
            code => {
                let results: Vec<Type> = self.shared.layouts.types(self.type_of(expr)).collect();
                self.builder.call_any(Callee::Indirect(code), &results, args)
            }
        }
    }

    pub(super) fn call_direct(
        &mut self,
        function: Intern<Prototype>,
        args: Vec<Value>,
        is_tail: bool,
    ) -> Values {
        let is_recursive = function == self.builder.prototype;
        // In Go an argument may point into this very frame.
        let may_need_frame = self.shared.rules.is_elaborated() && function.params.contains(&Type::Ptr);
        if is_recursive && is_tail && !may_need_frame {
            self.restart(args);
            return Values::new();
        }
        let results = self.builder.call(function, args);
        // Optimisers turn recursion into loops, even `n * f(n - 1)`. With no base case, that would
        // spin for ever where the program must stop with a stack overflow.
        let must_use_stack = self.shared.rules.style == Style::Statements && (is_recursive || is_tail);
        match results[..] {
            [Value::Local(result)]
                if matches!(result.ty, Type::I32 | Type::U32 | Type::I64 | Type::U64)
                    && (is_recursive || must_use_stack) =>
            {
                self.builder.emit(Statement::Opaque(result));
            }
            _ if must_use_stack => self.builder.emit(Statement::Barrier),
            _ => {}
        }
        results
    }

    fn restart(&mut self, args: Vec<Value>) {
        self.builder.assign_together(&self.builder.params().collect::<Vec<Local>>(), args);
        if let Some(depth) = self.depth {
            self.builder.assign(depth, Value::Local(depth).binary(BinaryOp::Add, Value::count(1)));
            let has_room = Value::Local(depth).compare(BinaryOp::Less, DEEPEST_TAIL_RECURSION);
            self.builder.check(
                has_room,
                runtime::trap(),
                vec![Value::count(0), Value::text("stack overflow")],
            );
        }
        self.builder.goto(self.restart);
    }
}
