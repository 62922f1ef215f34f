//! The one interface through which shared lowering reaches a typing's way with values.

use front_hir::body::{ExprId, FunctionId, Stmt};
use front_hir::ty::Ty;
use front_hir::{Db, DefName, Item, Project, Resolution};
use front_mir::{Builder, Function, Global, Prototype, Value, services};
use internment::Intern;

use super::control::Destination;
use super::layout::Layouts;
use super::output::LateBound;
use super::{Frame, Lowering, Values};

/// A value of this type is what the representation has found out about one item. It is picked once for an
/// instance, so no call of these functions is dispatched at run time.
pub(crate) trait Representation: Sized {
    type Layouts<'db>: Layouts<'db>;
    /// What it keeps for each function that is being built.
    type FunctionState: Default;

    /// Whether a run-time error unwinds the stack, so that the program can recover.
    const HAS_PANICS: bool = false;
    /// Whether an argument can point into its caller's frame, which must then outlive the call.
    const LENDS_FRAME: bool = false;

    fn analyse(db: &dyn Db, item: Item<'_>, type_args: &[Ty]) -> Self;

    /// Whether a call of this may assign to something that the caller can read.
    fn call_may_write(_callee: Option<&Resolution>) -> bool {
        true
    }

    /// Whether merely reading the global may run code.
    fn read_may_write(_db: &dyn Db, _project: Project, _global: DefName) -> bool {
        false
    }

    /// What a failed check calls, with a line and a message.
    fn trap() -> Intern<Prototype> {
        services::trap()
    }

    // ---- Items ----

    /// Defines the item, which is a global, and its initialiser.
    fn global(lowering: &mut Lowering<'_, Self>, value: ExprId);

    /// Emits what must come before the body of a function whose parameters have been declared.
    fn prologue(frame: &mut Frame<'_, '_, Self>, function: FunctionId);

    // ---- Code ----

    fn values(frame: &mut Frame<'_, '_, Self>, expr: ExprId) -> Values;

    /// Whether `expr` counts as true, as a `Bool`.
    fn condition(frame: &mut Frame<'_, '_, Self>, expr: ExprId) -> Value {
        frame.scalar(expr)
    }

    /// Takes the value of anything but a block or an `if` to `destination`.
    fn deliver(frame: &mut Frame<'_, '_, Self>, expr: ExprId, destination: Destination<'_>) {
        let values = frame.values(expr);
        frame.send(values, destination);
    }

    fn return_value(frame: &mut Frame<'_, '_, Self>, value: ExprId) {
        frame.deliver(value, Destination::Return);
    }

    /// Lowers a statement that declares or assigns, or one that only this typing has.
    fn statement(frame: &mut Frame<'_, '_, Self>, stmt: &Stmt);

    // ---- The whole program ----

    /// Emits the code that runs before any global is initialised, and gives the globals that no item
    /// defines. `strings` are those that have handles, in the order of their numbers.
    fn start(builder: &mut Builder, strings: &[&[u8]], late_bound: &LateBound) -> Vec<Global>;

    /// The helpers of which every unit gets a copy.
    fn support() -> &'static [Function] {
        &[]
    }
}
