//! Globals, and the entry function that initialises them and calls `main`.
//!
//! Globals are initialised in source order. One that may be read before its turn is lazy: every
//! read first runs its initialiser, if that has not run yet.

use front_hir::body::ExprId;
use front_hir::ty::Ty;
use front_hir::{Db, DefName, Name, SourceFile, find, header, is_entry_point, is_read_early, items, rules};
use internment::Intern;

use super::control::Destination;
use super::{Frame, Lowering, Values, mangle};
use crate::mir::{
    BinaryOp, Builder, Global, Module, Origin, Place, Prototype, Symbol, Terminator, Type, Value,
};
use crate::runtime;

/// The states of a lazy global, after the 0 in which it starts.
const STARTED: Value = Value::Constant(Type::U8, 1);
const READY: Value = Value::Constant(Type::U8, 2);

pub(super) fn is_lazy(db: &dyn Db, file: SourceFile, name: Name) -> bool {
    find(db, file, DefName::Value(name)).is_some_and(|global| is_read_early(db, global))
}

fn procedure(symbol: Symbol, origin: Origin) -> Intern<Prototype> {
    Intern::new(Prototype { symbol, params: Vec::new(), results: Vec::new(), origin })
}

fn initialiser(name: DefName) -> Intern<Prototype> {
    procedure(mangle::item("init", name, &[]), Origin::Program)
}

fn state(name: DefName) -> Global {
    Global { symbol: mangle::item("state", name, &[]), ty: Type::U8 }
}

fn is_in_state(name: DefName, operator: BinaryOp, value: Value) -> Value {
    Place::Global(state(name)).load().binary(operator, value)
}

pub(crate) fn entry_module(db: &dyn Db, file: SourceFile) -> Module {
    let mut builder = Builder::new(procedure("front_main".into(), Origin::Entry));
    builder.call(runtime::set_source(), [Value::Bytes(file.path(db).as_bytes().into())]);
    let globals = items(db, file).iter().map(|&item| header(db, item)).filter(|header| header.is_global);
    for name in globals.filter_map(|header| header.name) {
        builder.call(initialiser(name), []);
    }
    for &entry_point in rules(file.language(db)).entry_points {
        let name = DefName::Value(entry_point.into());
        if find(db, file, name).is_some_and(|item| is_entry_point(db, item)) {
            builder.call(procedure(mangle::item("fn", name, &[]), Origin::Program), []);
        }
    }
    builder.terminate(Terminator::Return(Vec::new()));
    Module { globals: Vec::new(), functions: vec![builder.finish()] }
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

    pub(super) fn global(&mut self, value: ExprId) {
        let (name, is_lazy) = (self.name, is_read_early(self.db, self.item));
        let globals = self.globals(name, self.type_of(value));
        self.output.module.globals = globals.iter().copied().chain(is_lazy.then(|| state(name))).collect();
        self.define(initialiser(name), |frame| {
            if is_lazy {
                frame.start_once(name);
            }
            for &global in globals.iter().filter(|global| global.ty == Type::Ptr) {
                frame.builder.call(runtime::add_root(), [Value::Address(global)]);
            }
            let values = frame.values(value);
            frame.store(globals.into_iter().map(Place::Global).collect(), values);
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
        self.builder.check(
            is_in_state(name, BinaryOp::NotEqual, STARTED),
            runtime::trap_early_read(),
            vec![line],
        );
        self.builder.store(Place::Global(state(name)), STARTED);
    }

    pub(super) fn read_global(&mut self, name: Name, ty: Ty) -> Values {
        let global = DefName::Value(name);
        if is_lazy(self.shared.db, self.shared.file, name) {
            let is_unready = is_in_state(global, BinaryOp::NotEqual, READY);
            self.builder
                .when(is_unready, "initialise", |builder| drop(builder.call(initialiser(global), [])));
        }
        self.shared.globals(global, ty).into_iter().map(|global| Place::Global(global).load()).collect()
    }
}
