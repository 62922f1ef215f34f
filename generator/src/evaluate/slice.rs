//! Go's slices: making, cutting, copying and growing them.

use super::value::{Slice, Value};
use super::{MAX_LENGTH, Machine, Rejection, Step, reject};

impl<'a> Machine<'a> {
    /// A slice of the first `length` items, which has the rest as its room.
    pub(super) fn new_slice(&mut self, items: Vec<Value<'a>>, length: usize) -> Value<'a> {
        let capacity = items.len();
        Value::Slice(Slice { array: self.memory.allocate(Value::Items(items)), start: 0, length, capacity })
    }

    /// `whole[low:high]`.
    pub(super) fn cut(&mut self, whole: Value<'a>, low: Value<'a>, high: Value<'a>) -> Step<Value<'a>> {
        let whole = match whole {
            Value::Str(text) => {
                let high = high.below(text.len() + 1)?;
                return match text.get(low.below(high + 1)?..high) {
                    Some(part) => Ok(Value::Str(part.into())),
                    None => reject(Rejection::BrokenText),
                };
            }
            Value::Pointer(array) => {
                let length = self.memory.at(&array)?.parts()?.len();
                Slice { array, start: 0, length, capacity: length }
            }
            slice => slice.slice()?,
        };
        let high = high.below(whole.capacity + 1)?;
        let low = low.below(high + 1)?;
        let (start, length, capacity) = (whole.start + low, high - low, whole.capacity - low);
        Ok(Value::Slice(Slice { array: whole.array, start, length, capacity }))
    }

    pub(super) fn elements(&mut self, slice: &Slice) -> Step<Vec<Value<'a>>> {
        (0..slice.length).map(|index| self.memory.load(&slice.element(index))).collect()
    }

    pub(super) fn copy(&mut self, target: &Slice, source: &Slice) -> Step<()> {
        for (index, value) in self.elements(source)?.into_iter().take(target.length).enumerate() {
            self.memory.store(&target.element(index), value)?;
        }
        Ok(())
    }

    pub(super) fn append(&mut self, old: Slice, more: Vec<Value<'a>>) -> Step<Value<'a>> {
        let length = old.length + more.len();
        if length > MAX_LENGTH {
            return reject(Rejection::TooLarge);
        }
        let new = if length <= old.capacity {
            Slice { length, ..old.clone() }
        } else if let Some(array) = self.memory.twin(&old.array) {
            self.memory.at(&array)?.parts()?.resize(old.start + length, Value::Unknown);
            Slice { array, start: old.start, length, capacity: length }
        } else {
            let mut items = self.elements(&old)?;
            items.resize(length, Value::Unknown);
            Slice { array: self.memory.allocate_with_room(items), start: 0, length, capacity: length }
        };
        for (index, value) in more.into_iter().enumerate() {
            self.memory.store(&new.element(old.length + index), value)?;
        }
        Ok(Value::Slice(new))
    }
}
