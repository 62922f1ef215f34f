//! Slicing, with its checks in the order in which Go makes them.

use front_hir::body::ExprId;
use front_hir::ty::Head;
use smallvec::smallvec;

use crate::lowering::{Frame, Values};
use crate::mir::{BinaryOp, Type, Value};
use crate::runtime;

/// What is wrong with a bound. The runtime has a message for each, in this order.
#[derive(Clone, Copy)]
enum Bound {
    LowAboveHigh,
    HighAboveLength,
    HighAboveCapacity,
    LowAboveHighOfThree,
    HighAboveMax,
    MaxAboveLength,
    MaxAboveCapacity,
}

impl Frame<'_, '_> {
    pub(super) fn slice(&mut self, expr: ExprId, base: ExprId, bounds: &[Option<ExprId>; 3]) -> Values {
        let (ty, mut whole) = (self.type_of(base), self.values(base));
        if let Some((length, _)) = self.types().array_or_pointer(ty) {
            whole.push(Value::long(length));
        }
        let [low, high, max] = bounds.map(|bound| bound.map(|bound| self.scalar(bound)));
        let (length, has_capacity) = (whole[1].clone().convert(Type::I64), whole.len() == 3);
        let capacity = whole[whole.len() - 1].clone().convert(Type::I64);
        let (high_fault, max_fault) = match has_capacity {
            true => (Bound::HighAboveCapacity, Bound::MaxAboveCapacity),
            false => (Bound::HighAboveLength, Bound::MaxAboveLength),
        };
        let faults = match max {
            Some(_) => [Bound::LowAboveHighOfThree, Bound::HighAboveMax],
            None => [Bound::LowAboveHigh, high_fault],
        };
        let max = self.checked_bound(max, &capacity, max_fault, expr).unwrap_or(capacity);
        let high = self.checked_bound(high, &max, faults[1], expr).unwrap_or(length);
        let low = self.checked_bound(low, &high, faults[0], expr);
        self.part_of(expr, whole.swap_remove(0), low, [high, max])
    }

    fn checked_bound(
        &mut self,
        bound: Option<Value>,
        limit: &Value,
        fault: Bound,
        site: ExprId,
    ) -> Option<Value> {
        let is_signed = Value::bool(bound.as_ref()?.ty().is_signed());
        let bound = self.builder.share(bound?.convert(Type::I64));
        if bound.as_integer() != Some(0) && !self.is_trusted() {
            let fits = bound
                .clone()
                .convert(Type::U64)
                .binary(BinaryOp::LessOrEqual, limit.clone().convert(Type::U64));
            let args = vec![
                self.line(site),
                Value::int(Type::I32, fault as i128),
                bound.clone(),
                is_signed,
                limit.clone(),
            ];
            self.builder.check(fits, runtime::panic_slice(), args);
        }
        Some(bound)
    }

    /// The string or slice that starts `low` elements after `start`, and whose length and capacity end at `ends`.
    fn part_of(&mut self, expr: ExprId, start: Value, low: Option<Value>, ends: [Value; 2]) -> Values {
        let ty = self.type_of(expr);
        let (size, sizes) = match self.types().form(ty) {
            Some((Head::Slice, &[element])) => (self.shape(element).size, 2),
            _ => (1, 1),
        };
        let mut values: Values = smallvec![match &low {
            None => start,
            Some(low) if low.as_integer().is_some() => start.advance(low.clone(), size),
            // C does not let a null pointer advance, even by zero.
            Some(low) => {
                let bytes = low
                    .clone()
                    .convert(Type::Word)
                    .binary(BinaryOp::Multiply, Value::Constant(Type::Word, size));
                start.convert(Type::Word).binary(BinaryOp::Add, bytes).convert(Type::Ptr)
            }
        }];
        let from_low =
            |end: Value| low.iter().fold(end, |end, low| end.binary(BinaryOp::Subtract, low.clone()));
        values.extend(ends.into_iter().take(sizes).map(|end| from_low(end).convert(self.int())));
        values.into_iter().map(|value| self.builder.share(value)).collect()
    }
}
