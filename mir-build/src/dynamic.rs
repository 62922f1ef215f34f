//! The representation for a language whose types are known only at run time: Lox.
//!
//! Statements, variables and closures are those of every other language, at one type: the word that
//! [`word`] describes. What can be seen to be a number or a truth value stays unboxed, and is not checked again.

mod call;
mod class;
mod expr;
mod names;
mod numbers;
mod start;
mod support;
mod word;

use front_hir::body::{Expr, ExprId, FunctionId, Pat, Stmt};
use front_hir::ty::Ty;
use front_hir::{Db, DefName, Item, Project, lower, typed};
use front_mir::{Builder, Function, Global, Local, Type, Value};
use smallvec::smallvec;

use crate::frame::control::Destination;
use crate::frame::layout::{Layouts, Scalars};
use crate::frame::output::LateBound;
use crate::frame::representation::Representation;
use crate::frame::source::TOP_LEVEL;
use crate::frame::{Frame, Lowering, Values};
use numbers::Reals;

pub(crate) struct Dynamic {
    reals: Reals,
}

type DynamicFrame<'a, 'db> = Frame<'a, 'db, Dynamic>;

#[derive(Default)]
pub(crate) struct FunctionState {
    /// How many calls are open. Top-level code has no such parameter.
    depth: Option<Local>,
    /// What run-time errors call the function.
    title: Option<Value>,
}

/// Every value is one word.
pub(crate) struct DynamicLayouts;

impl<'db> Layouts<'db> for DynamicLayouts {
    fn new(_: &'db dyn Db, _: Project) -> Self {
        DynamicLayouts
    }

    fn scalars(&mut self, _: Ty) -> Scalars {
        smallvec![("value", Type::Word)]
    }
}

impl Representation for Dynamic {
    type Layouts<'db> = DynamicLayouts;
    type FunctionState = FunctionState;

    fn analyse(db: &dyn Db, item: Item<'_>, _: &[Ty]) -> Dynamic {
        let (body, ..) = typed(db, item, &[]);
        Dynamic { reals: Reals::of(body) }
    }

    /// The item is a top-level declaration, or with no name it is top-level statements.
    fn global(lowering: &mut Lowering<'_, Dynamic>, value: ExprId) {
        let written_name = lower(lowering.db, lowering.item).name;
        lowering.define_initialiser(value, |frame| {
            if !matches!(frame.body()[value], Expr::Closure(..) | Expr::Class(_)) {
                frame.introduce(TOP_LEVEL.into(), value);
            }
            frame.set_title(TOP_LEVEL);
            frame.mark_expr(value);
            if let Some(DefName::Value(name)) = written_name {
                let value = frame.scalar(value);
                let place = frame.global_place(name);
                frame.builder.store(place, value);
            } else {
                frame.deliver(value, Destination::NOWHERE);
            }
        });
    }

    fn prologue(frame: &mut DynamicFrame<'_, '_>, function: FunctionId) {
        frame.share_params(function);
    }

    fn values(frame: &mut DynamicFrame<'_, '_>, expr: ExprId) -> Values {
        smallvec![word::boxed(frame.unboxed(expr))]
    }

    fn condition(frame: &mut DynamicFrame<'_, '_>, expr: ExprId) -> Value {
        word::truth(frame.unboxed(expr))
    }

    fn statement(frame: &mut DynamicFrame<'_, '_>, stmt: &Stmt) {
        match *stmt {
            Stmt::Let { pat, value, .. } => {
                let Pat::Bind(variable) = frame.body()[pat] else { unreachable!("a `var` has a pattern") };
                frame.define(variable, value);
            }
            Stmt::Assign(ref assign) => _ = frame.assign(assign),
            _ => unreachable!("a dynamic language has no such statement as {stmt:?}"),
        }
    }

    fn start(builder: &mut Builder, strings: &[&[u8]], late_bound: &LateBound) -> Vec<Global> {
        start::start(builder, strings, late_bound)
    }

    fn support() -> &'static [Function] {
        &support::FUNCTIONS
    }
}

impl DynamicFrame<'_, '_> {
    fn set_title(&mut self, title: &str) {
        self.state.title = Some(self.builder.copy(Value::text(title)));
    }

    /// The line and the function's name, which every operation that can fail takes first.
    fn site(&mut self, offset: u32) -> [Value; 2] {
        let Some(title) = self.state.title.clone() else { unreachable!("code that can fail has no title") };
        [self.line_at(offset), title]
    }

    fn site_of(&mut self, expr: ExprId) -> [Value; 2] {
        self.site(self.body().span(expr).start)
    }
}
