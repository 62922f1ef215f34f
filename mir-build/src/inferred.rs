//! The representation for the languages whose types are inferred: MiniMoonBit, C0 and Zero.
//!
//! A value is a few scalars, and nothing has an address. [`layout`] has the table.

mod array;
mod assignment;
mod builtin;
mod call;
mod data;
mod expr;
mod global;
mod layout;
mod lifting;
mod matching;
mod string;

use std::cell::OnceCell;

use front_hir::body::{Expr, ExprId, FunctionId, LocalId, LocalKind, Pat, Stmt};
use front_hir::ty::Ty;
use front_hir::{Builtin, Db, DefName, Item, Project, Resolution, Style};
use front_mir::{Builder, Global, Value, services};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::frame::control::Destination;
use crate::frame::output::LateBound;
use crate::frame::representation::Representation;
use crate::frame::{Frame, Lowering, Values};
use layout::InferredLayouts;
use lifting::LocalFunction;

#[derive(Default)]
pub(crate) struct Inferred {
    local_functions: FxHashMap<LocalId, LocalFunction>,
    /// The variables that are read for anything but to be called. Only a local function needs to know.
    used_as_values: OnceCell<FxHashSet<LocalId>>,
}

type InferredFrame<'a, 'db> = Frame<'a, 'db, Inferred>;

#[derive(Default)]
pub(crate) struct FunctionState {
    /// The variable whose initialiser is being evaluated.
    being_defined: Option<LocalId>,
}

impl Representation for Inferred {
    type Layouts<'db> = InferredLayouts<'db>;
    type FunctionState = FunctionState;

    fn analyse(_: &dyn Db, _: Item<'_>, _: &[Ty]) -> Inferred {
        Inferred::default()
    }

    fn call_may_write(callee: Option<&Resolution>) -> bool {
        match callee {
            Some(Resolution::Builtin(builtin)) => *builtin == Builtin::Push,
            // A C function is given only numbers and constant strings.
            Some(Resolution::Variant(_) | Resolution::Foreign(_)) => false,
            _ => true,
        }
    }

    fn read_may_write(db: &dyn Db, project: Project, global: DefName) -> bool {
        global::is_lazy(db, project, global)
    }

    fn global(lowering: &mut Lowering<'_, Inferred>, value: ExprId) {
        lowering.global(value);
    }

    fn prologue(frame: &mut InferredFrame<'_, '_>, function: FunctionId) {
        // In a language of expressions, a tail call uses no stack and no parameter can be assigned.
        if frame.shared.rules.style == Style::Expressions {
            return;
        }
        if frame.is_local_function() || frame.is_recursive_item() {
            frame.count_restarts();
        }
        frame.share_params(function);
    }

    fn values(frame: &mut InferredFrame<'_, '_>, expr: ExprId) -> Values {
        frame.evaluate(expr)
    }

    fn deliver(frame: &mut InferredFrame<'_, '_>, expr: ExprId, destination: Destination<'_>) {
        let values = match frame.body()[expr] {
            Expr::Match { scrutinee, ref arms } => return frame.match_arms(scrutinee, arms, destination),
            Expr::Call { .. } | Expr::MethodCall { .. } => {
                frame.call(expr, matches!(destination, Destination::Return))
            }
            _ => frame.values(expr),
        };
        frame.send(values, destination);
    }

    fn statement(frame: &mut InferredFrame<'_, '_>, stmt: &Stmt) {
        match *stmt {
            Stmt::Let { pat, value, .. } => match frame.body()[pat] {
                // Each use of a constant has been replaced by its value.
                Pat::Bind(local) if frame.body().locals[local].kind == LocalKind::Constant => {}
                Pat::Bind(local) => {
                    let outer = frame.state.being_defined.replace(local);
                    let values = frame.values(value);
                    frame.state.being_defined = outer;
                    frame.define_variable(local, values);
                }
                _ => frame.destructure(pat, value),
            },
            Stmt::Assign(ref assign) => frame.assign(assign),
            Stmt::Step(ref steps) => frame.steps(steps),
            Stmt::Function(local, function) => frame.local_function(local, function),
            _ => unreachable!("an inferred language has no such statement as {stmt:?}"),
        }
    }

    fn start(builder: &mut Builder, strings: &[&[u8]], _: &LateBound) -> Vec<Global> {
        for &text in strings {
            builder.call(services::add_handle(), [Value::Bytes(text.into()), Value::count(text.len())]);
        }
        Vec::new()
    }
}
