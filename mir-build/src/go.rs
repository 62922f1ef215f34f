//! The representation for Go, whose values can have addresses. Its checker has already reduced it to a few
//! plain forms.
//!
//! A value of a small type is its scalars. A larger one is an address, which is only borrowed: whoever
//! keeps the value copies it. [`shape`] says which is which.

mod adapter;
mod call;
mod composite;
mod derived;
mod equality;
mod escape;
mod expr;
mod global;
mod memory;
mod operator;
mod order;
mod place;
mod shape;
mod slice;
mod variable;

use std::rc::Rc;

use front_hir::body::{Expr, ExprId, FunctionId, Pat, Stmt};
use front_hir::go::Types;
use front_hir::ty::Ty;
use front_hir::{Db, Item, Resolution};
use front_mir::{BlockId, Builder, Global, Prototype, Type, Value, services};
use front_runtime::go::{Effect, RUNTIME_PACKAGE};
use internment::Intern;
use rustc_hash::FxHashMap;

pub(crate) use derived::derive;

use crate::frame::control::Destination;
use crate::frame::output::LateBound;
use crate::frame::representation::Representation;
use crate::frame::{Frame, Lowering, Values};
use escape::Escapes;
use memory::Fresh;
use shape::{Shape, Shapes};

pub(crate) struct Go {
    escapes: Escapes,
}

type GoFrame<'a, 'db> = Frame<'a, 'db, Go>;

#[derive(Default)]
pub(crate) struct FunctionState {
    labels: FxHashMap<u32, BlockId>,
    /// The operands that have been evaluated ahead of their turn; see [`order`].
    hoisted: FxHashMap<ExprId, Values>,
    /// Where the caller wants a result that is in memory.
    result_address: Option<Value>,
}

impl Representation for Go {
    type Layouts<'db> = Shapes<'db>;
    type FunctionState = FunctionState;

    const HAS_PANICS: bool = true;
    const LENDS_FRAME: bool = true;

    fn analyse(db: &dyn Db, item: Item<'_>, type_args: &[Ty]) -> Go {
        Go { escapes: escape::escapes(db, item, type_args) }
    }

    fn call_may_write(callee: Option<&Resolution>) -> bool {
        match callee {
            Some(&Resolution::Function(name, _)) => call::effect_of(name) != Effect::OnlyReads,
            _ => true,
        }
    }

    fn trap() -> Intern<Prototype> {
        services::panic()
    }

    fn global(lowering: &mut Lowering<'_, Go>, value: ExprId) {
        lowering.global(value);
    }

    fn prologue(frame: &mut GoFrame<'_, '_>, function: FunctionId) {
        // The only parameter that the source has not declared is the one for a result in memory.
        if frame.builder.lacks_params() {
            frame.state.result_address = Some(frame.builder.local("result".into(), Type::Ptr, false).into());
        }
        if frame.is_recursive_item() {
            frame.count_restarts();
        }
        frame.settle_params(function);
    }

    fn values(frame: &mut GoFrame<'_, '_>, expr: ExprId) -> Values {
        frame.evaluate(expr)
    }

    fn deliver(frame: &mut GoFrame<'_, '_>, expr: ExprId, destination: Destination<'_>) {
        let values = match frame.body()[expr] {
            Expr::Call { .. } => frame.call(expr, matches!(destination, Destination::Return)),
            _ => frame.values(expr),
        };
        frame.send(values, destination);
    }

    fn return_value(frame: &mut GoFrame<'_, '_>, value: ExprId) {
        match frame.state.result_address.clone() {
            Some(address) => {
                frame.initialise(Fresh::unknown(address), value);
                frame.return_nothing();
            }
            None => frame.deliver(value, Destination::Return),
        }
    }

    fn statement(frame: &mut GoFrame<'_, '_>, stmt: &Stmt) {
        match *stmt {
            Stmt::Let { pat, value, .. } => {
                let Pat::Bind(variable) = frame.body()[pat] else { unreachable!("a `var` has a pattern") };
                frame.define(variable, value);
            }
            Stmt::Assign(assign) => frame.assign(assign),
            Stmt::Renew(variable) => frame.renew(variable),
            Stmt::Label(label) => {
                let block = frame.label(label);
                frame.builder.enter(block);
            }
            Stmt::Goto(label, _) => {
                let block = frame.label(label);
                frame.builder.goto(block);
            }
            _ => unreachable!("Go has no such statement as {stmt:?}"),
        }
    }

    fn start(_: &mut Builder, strings: &[&[u8]], _: &LateBound) -> Vec<Global> {
        assert!(strings.is_empty(), "a string of Go's has a handle");
        Vec::new()
    }
}

impl<'db> GoFrame<'_, 'db> {
    fn types(&self) -> &Types<'db> {
        &self.shared.layouts.types
    }

    fn shape(&mut self, ty: Ty) -> Rc<Shape> {
        self.shared.layouts.of(ty)
    }

    fn shape_of(&mut self, expr: ExprId) -> Rc<Shape> {
        self.shape(self.type_of(expr))
    }

    /// How `int` is stored.
    fn int(&self) -> Type {
        self.shared.layouts.int
    }

    fn escapes(&self) -> &Escapes {
        &self.shared.representation.escapes
    }

    /// The package `runtime` checks its own pointers and indexes.
    fn is_trusted(&self) -> bool {
        self.shared.name.qualified().strip_prefix(RUNTIME_PACKAGE).is_some_and(|rest| rest.starts_with('.'))
    }

    fn label(&mut self, label: u32) -> BlockId {
        *self.state.labels.entry(label).or_insert_with(|| self.builder.block("label"))
    }
}
