//! The built-in functions. Most become calls of the runtime, once their operands have been checked.

mod collection;
mod complex;
mod min_max;

use std::ops::RangeInclusive;

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::ast::go::{self as ast, Term};

use crate::model::body::{ExprId, GoExpr};
use crate::model::problem::Problem;
use crate::model::problem::go::{Fault, Operation, Placed};
use crate::model::ty::{Number, Ty};
use crate::typing::go::builder::printing::Unprintable;
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::builtin::min_max::Extreme;
use crate::typing::go::expressions::call::{Values, all_or_none};
use crate::typing::go::expressions::operand::{Mode, Operand};
use crate::typing::go::scopes::universe::{Builtin, Intrinsic};

impl Builtin {
    /// How many arguments it takes.
    fn arity(self) -> RangeInclusive<usize> {
        use Builtin::*;
        match self {
            Recover | Input => 0..=0,
            Cap | Clear | Close | Imag | Real | Len | New | Panic | Exit => 1..=1,
            Complex | Copy | Delete => 2..=2,
            Make => 1..=3,
            Append | Max | Min | Intrinsic(_) => 1..=usize::MAX,
            Print | Println => 0..=usize::MAX,
        }
    }
}

/// The arguments of a built-in function whose arity has been checked.
fn exactly<const COUNT: usize>(args: Vec<Operand>) -> [Operand; COUNT] {
    let found = args.len();
    let Ok(args) = args.try_into() else { unreachable!("{found} arguments were taken for {COUNT}") };
    args
}

impl<'db> Checker<'db> {
    pub(super) fn builtin_call(
        &mut self,
        builtin: Builtin,
        list: ast::ArgList<'db>,
        span: Span,
    ) -> Option<Operand> {
        if builtin != Builtin::Append
            && let Some(ellipsis) = list.ellipsis()
        {
            self.check_unused_args(list);
            return self.fail(ellipsis.span, Fault::Misplaced(Placed::Ellipsis));
        }
        match builtin {
            Builtin::Make | Builtin::New | Builtin::Intrinsic(_) => self.builtin_on_type(builtin, list, span),
            _ => self.builtin_on_values(builtin, list, span),
        }
    }

    fn require_arity(&mut self, builtin: Builtin, found: usize, span: Span) -> Option<()> {
        let arity = builtin.arity();
        if arity.contains(&found) {
            return Some(());
        }
        self.fail(span, Problem::ArgumentCount { expected: found.clamp(*arity.start(), *arity.end()), found })
    }

    /// A built-in function whose first argument may be a type.
    fn builtin_on_type(&mut self, builtin: Builtin, list: ast::ArgList<'db>, span: Span) -> Option<Operand> {
        let args: Vec<Term<'db>> = list.args().collect();
        if self.require_arity(builtin, args.len(), span).is_none() {
            self.check_unused_args(list);
            return None;
        }
        let (first, rest) = (args[0], &args[1..]);
        let value = match builtin {
            Builtin::Make => self.make(first, rest, span)?,
            Builtin::New => self.new_pointer(first, span)?,
            Builtin::Intrinsic(intrinsic) => self.intrinsic(intrinsic, first, rest.first().copied(), span)?,
            _ => unreachable!("{builtin:?} takes no type"),
        };
        self.call_count += 1;
        Some(self.value_operand(value, span))
    }

    fn builtin_on_values(
        &mut self,
        builtin: Builtin,
        list: ast::ArgList<'db>,
        span: Span,
    ) -> Option<Operand> {
        let calls_before = self.call_count;
        let Values { before, operands } = self.values(list.args());
        let args_make_calls = self.call_count > calls_before;
        let args = all_or_none(operands)?;
        self.require_arity(builtin, args.len(), span)?;
        let result = match builtin {
            Builtin::Len => self.len(exactly(args), args_make_calls)?,
            Builtin::Cap => self.cap(exactly(args), args_make_calls)?,
            Builtin::Complex => self.complex(exactly(args), span)?,
            Builtin::Real => self.complex_part(exactly(args), 0, span)?,
            Builtin::Imag => self.complex_part(exactly(args), 1, span)?,
            Builtin::Min => self.min_or_max(Extreme::Min, args, span)?,
            Builtin::Max => self.min_or_max(Extreme::Max, args, span)?,
            Builtin::Append => {
                let appended = self.append(args, list)?;
                self.value_operand(appended, span)
            }
            _ => {
                let expr = self.statement_builtin(builtin, args, span)?;
                let mode = Mode::Call { expr, is_panic: builtin == Builtin::Panic };
                Operand { mode, ty: self.hir.type_of(expr), span }
            }
        };
        let mode = match result.mode {
            Mode::Value(expr) => Mode::Value(self.hir.after(before, expr)),
            Mode::Call { expr, is_panic } => Mode::Call { expr: self.hir.after(before, expr), is_panic },
            // A constant, such as `len("ab")`, counts as no call.
            _ => return Some(result),
        };
        self.call_count += 1;
        Some(Operand { mode, ..result })
    }

    /// A built-in function whose call can stand as a statement.
    fn statement_builtin(&mut self, builtin: Builtin, args: Vec<Operand>, span: Span) -> Option<ExprId> {
        match builtin {
            Builtin::Clear => self.clear(exactly(args)),
            Builtin::Close => self.close(exactly(args), span),
            Builtin::Copy => self.copy(exactly(args)),
            Builtin::Delete => self.delete(exactly(args)),
            Builtin::Print | Builtin::Println => self.print(args, builtin == Builtin::Println, span),
            Builtin::Panic => {
                let [value] = exactly(args);
                let args = [self.coerce(value, Ty::empty_interface())?, self.hir.line(span)];
                Some(self.hir.call_runtime(RuntimeFunction::StartPanic, &args, Ty::Unit, span))
            }
            Builtin::Recover => {
                let offered = match self.function.offered_panic {
                    Some(offered) => self.hir.read(offered),
                    // Outside a function there is no panic to stop.
                    None => self.hir.zero(Ty::raw_pointer(), span),
                };
                Some(self.hir.call_runtime(
                    RuntimeFunction::StopPanic,
                    &[offered],
                    Ty::empty_interface(),
                    span,
                ))
            }
            Builtin::Exit => {
                let [status] = exactly(args);
                let status = self.coerce(status, self.rules.integer)?;
                Some(self.hir.call_foreign("front_exit", &[status], Ty::Unit, span))
            }
            Builtin::Input => {
                let at_end_of_input = self.hir.int(0, span);
                Some(self.hir.call_foreign("front_read_int", &[at_end_of_input], self.rules.integer, span))
            }
            _ => unreachable!("{builtin:?} cannot stand as a statement"),
        }
    }

    /// `new(T)`, or `new(value)`.
    fn new_pointer(&mut self, argument: Term<'db>, span: Span) -> Option<ExprId> {
        let operand = self.term(argument)?;
        let value = if matches!(operand.mode, Mode::Type) {
            self.hir.zero(operand.ty, span)
        } else {
            let operand = self.single_value(operand)?;
            self.typed_expr(operand)?
        };
        let pointer = self.hir.allocate(value);
        Some(self.hir.early(pointer))
    }

    fn print(&mut self, args: Vec<Operand>, is_println: bool, span: Span) -> Option<ExprId> {
        let mut values = Vec::with_capacity(args.len());
        for arg in args {
            values.push(self.typed_expr(arg));
        }
        match self.hir.print(&all_or_none(values)?, is_println, span) {
            Ok(printing) => Some(printing),
            // Whether a type parameter can be printed depends on the instance, which has no errors of its own.
            Err(Unprintable(_)) if self.is_instance() => {
                let args = [
                    self.hir.string("runtime error: `print` cannot show this type", span),
                    self.hir.line(span),
                ];
                Some(self.hir.call_runtime(RuntimeFunction::FailWith, &args, Ty::Unit, span))
            }
            Err(Unprintable(value)) => {
                let operand = self.value_operand(value, self.hir.span(value));
                self.inapplicable(Operation::Print, &operand)
            }
        }
    }

    fn intrinsic(
        &mut self,
        intrinsic: Intrinsic,
        first: Term<'db>,
        second: Option<Term<'db>>,
        span: Span,
    ) -> Option<ExprId> {
        let first = Some(first);
        let (expr, ty) = match intrinsic {
            Intrinsic::Cast => (GoExpr::Reinterpret(self.typed_value(second)?), self.ty(first)),
            Intrinsic::Advance => {
                let pointer = self.typed_value(first)?;
                (GoExpr::Advance { pointer, count: self.typed_value(second)? }, self.hir.type_of(pointer))
            }
            Intrinsic::SizeOf => (GoExpr::SizeOf(self.ty(first)), Ty::LONG),
            Intrinsic::HoldsPointers => (GoExpr::HoldsPointers(self.ty(first)), Ty::Bool),
            Intrinsic::Hash => (GoExpr::Hash(self.typed_value(first)?), Ty::Number(Number::U64)),
        };
        Some(self.hir.node(expr, ty, span))
    }
}
