//! Package-level variables. Each has an address, and starts as zero.

use front_hir::body::ExprId;
use front_hir::go::is_in_library;
use front_hir::{DefName, Resolution};

use super::memory::Fresh;
use super::shape::Shape;
use crate::lowering::control::Destination;
use crate::lowering::global::initialiser;
use crate::lowering::lines::title;
use crate::lowering::{Frame, Lowering, Need, Values, mangle};
use crate::mir::{Data, DataDefinition, Global, Value, WORD_SIZE};

fn address(name: DefName, shape: &Shape) -> Value {
    let symbol = mangle::item("global", name, &[]);
    match shape.scalars.as_deref() {
        Some([only]) => Value::Address(Global { symbol, ty: only.ty }),
        _ => Value::Data(Data { symbol, words: shape.size.div_ceil(WORD_SIZE).max(1) as u32 }),
    }
}

impl Lowering<'_> {
    pub(in crate::lowering) fn go_global(&mut self, value: ExprId) {
        let shape = self.layouts.shapes.of(self.inference.own_type);
        let address = address(self.name, &shape);
        match address {
            Value::Address(global) => self.output.module.globals.push(global),
            Value::Data(data) => {
                self.output.module.data.push(DataDefinition { data, content: Vec::new(), is_shared: false })
            }
            _ => {}
        }
        self.output.root = shape.holds_pointers.then(|| (address.clone(), shape.size));
        self.define(initialiser(self.name), |frame| {
            frame.introduce(title(frame.shared.name), value);
            frame.mark_expr(value);
            frame.initialise(Fresh { address, is_zero: true }, value);
            frame.send(Values::new(), Destination::Return);
        });
    }
}

impl Frame<'_, '_> {
    pub(super) fn global_name(&self, path: ExprId) -> Option<DefName> {
        if let Some(&Resolution::Global(name)) = self.resolution(path) { Some(name) } else { None }
    }

    pub(super) fn global_address(&mut self, path: ExprId) -> Value {
        let Some(name) = self.global_name(path) else { return Value::NULL };
        if is_in_library(&name.qualified()) {
            self.shared.output.needs.push(Need::Item(name, Box::default()));
        }
        address(name, &self.shape_of(path))
    }
}
