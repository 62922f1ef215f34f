//! Slicing, with its checks in the order in which Go makes them.

use front_hir::body::ExprId;
use front_hir::ty::Head;
use front_mir::{BinaryOp, Type, Value, services};
use smallvec::smallvec;

use super::GoFrame;
use crate::frame::Values;

/// What is wrong with a bound. The runtime has a message for each, in this order.
#[derive(Clone, Copy)]
enum Fault {
    LowAboveHigh,
    HighAboveLength,
    HighAboveCapacity,
    LowAboveHighOfThree,
    HighAboveMax,
    MaxAboveLength,
    MaxAboveCapacity,
}

/// What is sliced.
struct Whole {
    start: Value,
    length: Value,
    /// Only a slice has one.
    capacity: Option<Value>,
}

impl GoFrame<'_, '_> {
    /// `base[low:high:max]`
    pub(super) fn slice(&mut self, expr: ExprId, base: ExprId, bounds: &[Option<ExprId>; 3]) -> Values {
        let Whole { start, length, capacity } = self.whole(base);
        let [low, high, max] = bounds.map(|bound| bound.map(|bound| self.scalar(bound)));
        let (low_fault, high_fault, max_fault) = match (max.is_some(), capacity.is_some()) {
            (false, false) => (Fault::LowAboveHigh, Fault::HighAboveLength, Fault::MaxAboveLength),
            (false, true) => (Fault::LowAboveHigh, Fault::HighAboveCapacity, Fault::MaxAboveCapacity),
            (true, false) => (Fault::LowAboveHighOfThree, Fault::HighAboveMax, Fault::MaxAboveLength),
            (true, true) => (Fault::LowAboveHighOfThree, Fault::HighAboveMax, Fault::MaxAboveCapacity),
        };
        let capacity = capacity.unwrap_or_else(|| length.clone());
        let max = match max {
            Some(max) => self.checked_bound(max, &capacity, max_fault, expr),
            None => capacity,
        };
        let high = match high {
            Some(high) => self.checked_bound(high, &max, high_fault, expr),
            None => length,
        };
        let low = low.map(|low| self.checked_bound(low, &high, low_fault, expr));
        self.part_of(expr, start, low, high, max)
    }

    fn whole(&mut self, base: ExprId) -> Whole {
        let ty = self.type_of(base);
        let values = self.values(base);
        let widened = |number: &Value| number.clone().convert(Type::I64);
        let (length, capacity) = match (self.types().array_or_pointer(ty), &values[..]) {
            (Some((length, _)), [_]) => (Value::long(length), None),
            (None, [_, length]) => (widened(length), None),
            (None, [_, length, capacity]) => (widened(length), Some(widened(capacity))),
            _ => unreachable!("{ty:?} is sliced"),
        };
        Whole { start: values[0].clone(), length, capacity }
    }

    fn checked_bound(&mut self, bound: Value, limit: &Value, fault: Fault, site: ExprId) -> Value {
        let is_signed = Value::bool(bound.ty().is_signed());
        let bound = self.builder.share(bound.convert(Type::I64));
        if bound.as_integer() != Some(0) && !self.is_trusted() {
            // Taken as unsigned, a negative bound is too large.
            let unsigned = |number: &Value| number.clone().convert(Type::U64);
            let fits = unsigned(&bound).binary(BinaryOp::LessOrEqual, unsigned(limit));
            let fault = Value::int(Type::I32, fault as i128);
            let args = vec![self.line(site), fault, bound.clone(), is_signed, limit.clone()];
            self.builder.check(fits, services::panic_slice(), args);
        }
        bound
    }

    /// The string or slice that starts `low` elements after `start`.
    fn part_of(&mut self, expr: ExprId, start: Value, low: Option<Value>, high: Value, max: Value) -> Values {
        let ty = self.type_of(expr);
        let (element_size, ends) = match self.types().form(ty) {
            Some((Head::Slice, &[element])) => (self.shape(element).size, vec![high, max]),
            // A string has bytes, and no capacity.
            _ => (1, vec![high]),
        };
        let mut values: Values = smallvec![match &low {
            Some(low) => advanced(start, low.clone(), element_size),
            None => start,
        }];
        for end in ends {
            let count = match &low {
                Some(low) => end.binary(BinaryOp::Subtract, low.clone()),
                None => end,
            };
            values.push(count.convert(self.int()));
        }
        values.into_iter().map(|value| self.builder.share(value)).collect()
    }
}

/// C does not let a null pointer advance, even by zero. So a count that may be zero is added as a number.
fn advanced(start: Value, count: Value, element_size: u64) -> Value {
    if count.as_integer().is_some() {
        return start.advance(count, element_size);
    }
    let bytes =
        count.convert(Type::Word).binary(BinaryOp::Multiply, Value::Constant(Type::Word, element_size));
    start.convert(Type::Word).binary(BinaryOp::Add, bytes).convert(Type::Ptr)
}
