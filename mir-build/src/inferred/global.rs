//! Globals and their initialisers.
//!
//! A global that may be read before its turn, in a language where that matters, is lazy: every
//! read first runs its initialiser, if that has not run yet.

use front_hir::body::ExprId;
use front_hir::ty::Ty;
use front_hir::{Db, DefName, Project, find, is_read_early, lower};
use front_mir::{BinaryOp, Global, Place, Terminator, Type, Value, services};

use super::{Inferred, InferredFrame};
use crate::frame::control::Destination;
use crate::frame::function::initialiser;
use crate::frame::layout::Layouts;
use crate::frame::source::{TOP_LEVEL, title};
use crate::frame::variable::{Places, load};
use crate::frame::{Lowering, Values, mangle};

/// The states of a lazy global, after the 0 in which it starts.
const STARTED: Value = Value::Constant(Type::U8, 1);
const READY: Value = Value::Constant(Type::U8, 2);

pub(super) fn is_lazy(db: &dyn Db, project: Project, name: DefName) -> bool {
    let Some(global) = find(db, project, name) else { unreachable!("`{name}` is used but not declared") };
    is_read_early(db, global)
}

fn state(name: DefName) -> Global {
    Global { symbol: mangle::item("state", name, &[]), ty: Type::U8 }
}

fn is_in_state(name: DefName, operator: BinaryOp, value: Value) -> Value {
    Place::Global(state(name)).load().binary(operator, value)
}

impl Lowering<'_, Inferred> {
    /// One for each scalar of the source's global.
    fn globals(&mut self, name: DefName, ty: Ty) -> Vec<Global> {
        let (symbol, scalars) = (mangle::item("global", name, &[]), self.layouts.scalars(ty));
        if let [(_, ty)] = scalars[..] {
            return vec![Global { symbol, ty }];
        }
        let mut globals = Vec::new();
        for (index, &(part, ty)) in scalars.iter().enumerate() {
            globals.push(Global { symbol: mangle::member(&symbol, index, part), ty });
        }
        globals
    }

    pub(super) fn global_places(&mut self, name: DefName, ty: Ty) -> Places {
        self.globals(name, ty).into_iter().map(Place::Global).collect()
    }

    pub(super) fn global(&mut self, value: ExprId) {
        let (name, is_lazy) = (self.name, is_read_early(self.db, self.item));
        let is_statements = lower(self.db, self.item).name.is_none();
        let globals = self.globals(name, self.inference.own_type);
        self.output.module.globals = globals.clone();
        if is_lazy {
            self.output.module.globals.push(state(name));
        }
        self.define_initialiser(value, |frame| {
            frame.introduce(if is_statements { TOP_LEVEL.into() } else { title(name) }, value);
            frame.mark_expr(value);
            if is_lazy {
                frame.start_once(name);
            }
            for &global in globals.iter().filter(|global| global.ty == Type::Ptr) {
                frame.builder.call(services::add_root(), [Value::Address(global)]);
            }
            if globals.is_empty() {
                frame.deliver(value, Destination::NOWHERE);
            } else {
                let values = frame.values(value);
                frame.store(globals.into_iter().map(Place::Global).collect(), values);
            }
            if is_lazy {
                frame.builder.store(Place::Global(state(name)), READY);
            }
        });
    }
}

impl InferredFrame<'_, '_> {
    fn start_once(&mut self, name: DefName) {
        let is_ready = is_in_state(name, BinaryOp::Equal, READY);
        self.builder.when(is_ready, "ready", |builder| builder.terminate(Terminator::Return(Vec::new())));
        let line = self.line_at(0);
        let has_not_started = is_in_state(name, BinaryOp::NotEqual, STARTED);
        self.require(has_not_started, line, "this global is read while it is being initialised");
        self.builder.store(Place::Global(state(name)), STARTED);
    }

    pub(super) fn read_global(&mut self, global: DefName, ty: Ty) -> Values {
        if is_lazy(self.shared.db, self.shared.project, global) {
            let is_unready = is_in_state(global, BinaryOp::NotEqual, READY);
            self.builder.when(is_unready, "initialise", |builder| {
                builder.call(initialiser(global), []);
            });
        }
        load(self.shared.global_places(global, ty))
    }
}
