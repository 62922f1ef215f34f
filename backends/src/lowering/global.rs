//! Globals and their initialisers.
//!
//! A global that may be read before its turn, in a language where that matters, is lazy: every
//! read first runs its initialiser, if that has not run yet.

use front_hir::body::ExprId;
use front_hir::ty::Ty;
use front_hir::{Db, DefName, Project, find, is_read_early};
use internment::Intern;

use super::control::Destination;
use super::lines::title;
use super::variable::{Places, load};
use super::{Frame, Lowering, Values, mangle};
use crate::mir::{BinaryOp, Global, Origin, Place, Prototype, Symbol, Terminator, Type, Value};
use crate::runtime;

/// The states of a lazy global, after the 0 in which it starts.
const STARTED: Value = Value::Constant(Type::U8, 1);
const READY: Value = Value::Constant(Type::U8, 2);

pub(super) fn is_lazy(db: &dyn Db, project: Project, name: DefName) -> bool {
    find(db, project, name).is_some_and(|global| is_read_early(db, global))
}

pub(super) fn procedure(symbol: Symbol, origin: Origin) -> Intern<Prototype> {
    Intern::new(Prototype { symbol, params: Vec::new(), results: Vec::new(), origin })
}

pub(super) fn initialiser(name: DefName) -> Intern<Prototype> {
    procedure(mangle::item("init", name, &[]), Origin::Program)
}

fn state(name: DefName) -> Global {
    Global { symbol: mangle::item("state", name, &[]), ty: Type::U8 }
}

fn is_in_state(name: DefName, operator: BinaryOp, value: Value) -> Value {
    Place::Global(state(name)).load().binary(operator, value)
}

impl Lowering<'_> {
    fn globals(&mut self, name: DefName, ty: Ty) -> Vec<Global> {
        let (symbol, scalars) = (mangle::item("global", name, &[]), self.layouts.scalars(ty));
        let symbol_of =
            |index, part| if scalars.len() == 1 { symbol } else { mangle::member(&symbol, index, part) };
        scalars
            .iter()
            .enumerate()
            .map(|(index, &(part, ty))| Global { symbol: symbol_of(index, part), ty })
            .collect()
    }

    pub(super) fn global_places(&mut self, name: DefName, ty: Ty) -> Places {
        self.globals(name, ty).into_iter().map(Place::Global).collect()
    }

    pub(super) fn dynamic_global(&mut self, written_name: Option<DefName>, value: ExprId) {
        let name = if let Some(DefName::Value(name)) = written_name { Some(name) } else { None };
        self.define(initialiser(self.name), |frame| {
            frame.dynamic_item(name, value);
            frame.send(Values::new(), Destination::Return);
        });
    }

    pub(super) fn global(&mut self, value: ExprId) {
        let (name, is_lazy) = (self.name, is_read_early(self.db, self.item));
        let globals = self.globals(name, self.inference.own_type);
        self.output.module.globals = globals.iter().copied().chain(is_lazy.then(|| state(name))).collect();
        self.define(initialiser(name), |frame| {
            frame.introduce(title(name), value);
            frame.mark_expr(value);
            if is_lazy {
                frame.start_once(name);
            }
            for &global in globals.iter().filter(|global| global.ty == Type::Ptr) {
                frame.builder.call(runtime::add_root(), [Value::Address(global)]);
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
            frame.send(Values::new(), Destination::Return);
        });
    }
}

impl Frame<'_, '_> {
    fn start_once(&mut self, name: DefName) {
        let is_ready = is_in_state(name, BinaryOp::Equal, READY);
        self.builder.when(is_ready, "ready", |builder| builder.terminate(Terminator::Return(Vec::new())));
        let line = self.line_at(0);
        self.require(
            is_in_state(name, BinaryOp::NotEqual, STARTED),
            line,
            "this global is read while it is being initialised",
        );
        self.builder.store(Place::Global(state(name)), STARTED);
    }

    pub(super) fn read_global(&mut self, global: DefName, ty: Ty) -> Values {
        if is_lazy(self.shared.db, self.shared.project, global) {
            let is_unready = is_in_state(global, BinaryOp::NotEqual, READY);
            self.builder
                .when(is_unready, "initialise", |builder| drop(builder.call(initialiser(global), [])));
        }
        load(self.shared.global_places(global, ty))
    }
}
