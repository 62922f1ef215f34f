//! Calls of functions whose code is known. One that calls itself last jumps back to its start instead.
//!
//! In a language of statements, endless recursion must end in a stack overflow. So there the jumps are
//! counted, and a call is hidden from optimisers, which would make a loop even of `n * f(n - 1)`.

use front_hir::body::{Expr, ExprId};
use front_hir::{Resolution, Style};
use front_mir::{BinaryOp, Local, Prototype, StatementKind, Type, Value, services};
use internment::Intern;

use super::representation::Representation;
use super::{Frame, Values};

/// How many calls of a function by itself overflow the stack, when they are compiled to jumps.
const DEEPEST_TAIL_RECURSION: i128 = 10_000_000;

/// The line of a run-time error that has none.
pub(crate) const NO_LINE: Value = Value::Constant(Type::I32, 0);

impl<R: Representation> Frame<'_, '_, R> {
    /// Whether a callee is known by its name, and so is no value to be computed.
    pub fn is_named(&self, callee: ExprId) -> bool {
        matches!(self.body()[callee], Expr::Path(_))
            && !matches!(self.resolution(callee), Some(Resolution::Global(_)))
    }

    /// Whether the function that is being built is the item itself, and mentions its own name.
    pub fn is_recursive_item(&self) -> bool {
        let own_name = self.shared.name;
        let is_own_name =
            |used: &Resolution| matches!(used, Resolution::Function(name, _) if *name == own_name);
        self.builder.prototype.symbol == self.shared.own_symbol()
            && self.shared.inference.resolutions.values().any(is_own_name)
    }

    /// From here on, the function counts its jumps back to the start.
    pub fn count_restarts(&mut self) {
        let count = self.builder.local("depth".into(), Type::I32, true);
        self.builder.assign(count, Value::count(0));
        self.restart_count = Some(count);
        self.restart = self.builder.block("restart");
        self.builder.enter(self.restart);
    }

    /// `is_tail` says that the function returns the result of the call at once.
    pub fn call_direct(&mut self, function: Intern<Prototype>, args: Vec<Value>, is_tail: bool) -> Values {
        let is_recursive = function == self.builder.prototype;
        let may_need_frame = R::LENDS_FRAME && function.params.contains(&Type::Ptr);
        if is_recursive && is_tail && !may_need_frame {
            self.restart(args);
            return Values::new();
        }
        let results = self.builder.call(function, args);
        let must_use_stack = self.shared.rules.style == Style::Statements && (is_recursive || is_tail);
        if let [Value::Local(result)] = results[..]
            && matches!(result.ty, Type::I32 | Type::U32 | Type::I64 | Type::U64)
            && (is_recursive || must_use_stack)
        {
            self.builder.emit(StatementKind::Opaque(result));
        } else if must_use_stack {
            self.builder.emit(StatementKind::Barrier);
        }
        results
    }

    fn restart(&mut self, args: Vec<Value>) {
        let params: Vec<Local> = self.builder.params().collect();
        self.builder.assign_together(&params, args);
        if let Some(count) = self.restart_count {
            self.builder.assign(count, Value::Local(count).binary(BinaryOp::Add, Value::count(1)));
            let has_space = Value::Local(count).compare(BinaryOp::Less, DEEPEST_TAIL_RECURSION);
            self.builder.check(has_space, services::trap(), vec![NO_LINE, Value::text("stack overflow")]);
        }
        self.builder.goto(self.restart);
    }
}

pub(crate) fn math_function(symbol: &str) -> Intern<Prototype> {
    services::math(symbol).unwrap_or_else(|| unreachable!("the table of services has no `{symbol}`"))
}
