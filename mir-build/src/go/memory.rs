//! Values in memory: making room for them, and reading and writing them.

use front_mir::{Builder, Place, Type, Value, services};
use smallvec::smallvec;
use ustr::Ustr;

use super::shape::Shape;
use crate::frame::Values;
use crate::frame::expr::only;

/// Below this size, allocation has a fast path.
const SMALLEST_SLOW_OBJECT: u64 = 256;

/// Memory that no value is reading yet, so that one can be built there piece by piece.
#[derive(Clone)]
pub(super) struct Fresh {
    pub address: Value,
    pub is_zero: bool,
}

impl Fresh {
    /// It may hold anything.
    pub fn unknown(address: Value) -> Fresh {
        Fresh { address, is_zero: false }
    }

    pub fn offset(&self, bytes: u64) -> Fresh {
        Fresh { address: self.address.clone().offset(bytes), is_zero: self.is_zero }
    }
}

impl Shape {
    pub fn load(&self, builder: &mut Builder, address: Value) -> Values {
        let Some(scalars) = &self.scalars else { return smallvec![address] };
        let address = if scalars.len() > 1 { builder.share(address) } else { builder.bound(address) };
        scalars
            .iter()
            .map(|scalar| Place::At(address.clone().offset(scalar.offset), scalar.ty).load())
            .collect()
    }

    pub fn store(&self, builder: &mut Builder, mut address: Value, mut values: Values) {
        let Some(scalars) = &self.scalars else {
            builder.call(services::move_bytes(), [address, only(values), Value::long(self.size)]);
            return;
        };
        // The address, or a later value, may read what an earlier store changes.
        if scalars.len() > 1 {
            address = builder.share(address);
            values = values.into_iter().map(|value| builder.share(value)).collect();
        }
        for (scalar, value) in scalars.iter().zip(values) {
            builder.store(Place::At(address.clone().offset(scalar.offset), scalar.ty), value);
        }
    }

    pub fn clear(&self, builder: &mut Builder, memory: &mut Fresh) {
        if !memory.is_zero {
            builder.call(services::clear_bytes(), [memory.address.clone(), Value::long(self.size)]);
            memory.is_zero = true;
        }
    }

    pub fn on_heap(&self, builder: &mut Builder) -> Fresh {
        let holds_pointers = Value::bool(self.holds_pointers);
        let address = if self.size < SMALLEST_SLOW_OBJECT {
            // An empty slice at the end of an array must not point into the next object.
            let size = (self.size + u64::from(self.is_in_memory())).max(1);
            builder.call_for_value(services::new(), [Value::int(Type::U32, size.into()), holds_pointers])
        } else {
            builder.call_for_value(services::allocate_bytes(), [Value::long(self.size), holds_pointers])
        };
        Fresh { address, is_zero: true }
    }

    /// Memory that lasts until this code runs again or the function returns.
    pub fn in_frame(&self, builder: &mut Builder, name: Ustr) -> Fresh {
        match builder.stack_slot_if_it_fits(name, self.size, self.holds_pointers) {
            Some(slot) => Fresh::unknown(slot),
            None => self.on_heap(builder),
        }
    }

    /// The same value, in a form that no later assignment or call can change.
    pub fn copy(&self, builder: &mut Builder, values: Values) -> Values {
        if !self.is_in_memory() {
            return values.into_iter().map(|value| builder.freeze(value)).collect();
        }
        let address = self.in_frame(builder, "copy".into()).address;
        self.store(builder, address.clone(), values);
        smallvec![address]
    }
}
