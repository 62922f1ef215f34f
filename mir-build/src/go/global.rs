//! Package-level variables. Each has an address, and starts as zero.

use front_hir::body::ExprId;
use front_hir::go::is_in_library;
use front_hir::{DefName, Resolution};
use front_mir::{Data, DataDefinition, Global, Value, WORD_SIZE};

use super::memory::Fresh;
use super::shape::Shape;
use super::{Go, GoFrame};
use crate::frame::output::Dependency;
use crate::frame::source::title;
use crate::frame::{Lowering, mangle};

/// A variable of one scalar is a global of that type, which an optimiser understands best.
#[derive(Clone, Copy)]
enum Storage {
    Scalar(Global),
    Words(Data),
}

impl Storage {
    fn of(name: DefName, shape: &Shape) -> Storage {
        let symbol = mangle::item("global", name, &[]);
        match shape.scalars.as_deref() {
            Some([only]) => Storage::Scalar(Global { symbol, ty: only.ty }),
            _ => Storage::Words(Data { symbol, words: shape.size.div_ceil(WORD_SIZE).max(1) as u32 }),
        }
    }

    fn address(self) -> Value {
        match self {
            Storage::Scalar(global) => Value::Address(global),
            Storage::Words(data) => Value::Data(data),
        }
    }
}

impl Lowering<'_, Go> {
    pub(super) fn global(&mut self, value: ExprId) {
        let shape = self.layouts.of(self.inference.own_type);
        let storage = Storage::of(self.name, &shape);
        match storage {
            Storage::Scalar(global) => self.output.module.globals.push(global),
            Storage::Words(data) => {
                self.output.module.data.push(DataDefinition { data, content: Vec::new(), is_shared: false })
            }
        }
        if shape.holds_pointers {
            self.output.root = Some((storage.address(), shape.size));
        }
        self.define_initialiser(value, |frame| {
            frame.introduce(title(frame.shared.name), value);
            frame.mark_expr(value);
            frame.initialise(Fresh { address: storage.address(), is_zero: true }, value);
        });
    }
}

impl GoFrame<'_, '_> {
    pub(super) fn global_name(&self, path: ExprId) -> Option<DefName> {
        if let Some(&Resolution::Global(name)) = self.resolution(path) { Some(name) } else { None }
    }

    pub(super) fn global_address(&mut self, name: DefName, path: ExprId) -> Value {
        if is_in_library(&name.qualified()) {
            self.shared.output.dependencies.push(Dependency::Item(name, Box::default()));
        }
        Storage::of(name, &self.shape_of(path)).address()
    }
}
