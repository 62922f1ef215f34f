//! Building structs, arrays and new objects, in their final place where they have one.

use front_hir::body::{Expr, ExprId, GoExpr, Literal};
use front_hir::ty::Number;
use front_mir::{Data, DataDefinition, Value, WORD_SIZE};
use smallvec::smallvec;

use super::GoFrame;
use super::memory::Fresh;
use crate::frame::Values;

/// From this many parts, a literal of constants is copied from static data.
const FEWEST_STATIC_PARTS: usize = 8;

/// A literal that has more bytes than this for each part is mostly gaps, and is not copied.
const MOST_BYTES_PER_PART: u64 = 1024;

impl GoFrame<'_, '_> {
    /// A value of the type of `expr` that is zero but for `parts`.
    pub(super) fn composite(&mut self, expr: ExprId, parts: &[(u64, ExprId)]) -> Values {
        let shape = self.shape_of(expr);
        if shape.is_in_memory() {
            let memory = shape.in_frame(&mut self.builder, "literal".into());
            self.build_in(memory.clone(), expr, parts);
            return smallvec![memory.address];
        }
        let mut values = self.zero(self.type_of(expr));
        for &(index, part) in parts {
            let scalars = shape.parts[index as usize].scalars.clone();
            for (scalar, value) in values[scalars].iter_mut().zip(self.values(part)) {
                *scalar = value;
            }
        }
        values
    }

    pub(super) fn new_object(&mut self, expr: ExprId, value: ExprId) -> Value {
        let escapes = self.escapes().objects.contains(&expr);
        let memory = self.storage(self.type_of(value), "object".into(), escapes);
        self.initialise(memory.clone(), value);
        memory.address
    }

    pub(super) fn initialise(&mut self, memory: Fresh, value: ExprId) {
        let shape = self.shape_of(value);
        let is_built_here = shape.is_in_memory() && !self.state.hoisted.contains_key(&value);
        match &self.body()[value] {
            Expr::Zero if memory.is_zero => _ = self.state.hoisted.remove(&value),
            Expr::Zero if is_built_here => self.build_in(memory, value, &[]),
            Expr::Go(GoExpr::Composite(parts)) if is_built_here => {
                self.hoist_operands_of(value);
                self.build_in(memory, value, parts);
            }
            Expr::Call { .. } if is_built_here => _ = self.call_into(value, Some(memory.address), false),
            _ => {
                let values = self.values(value);
                shape.store(&mut self.builder, memory.address, values);
            }
        }
    }

    fn build_in(&mut self, mut memory: Fresh, expr: ExprId, parts: &[(u64, ExprId)]) {
        let shape = self.shape_of(expr);
        if let Some(data) = self.static_copy(expr, parts) {
            return shape.store(&mut self.builder, memory.address, smallvec![Value::Data(data)]);
        }
        if parts.iter().map(|&(_, part)| self.shape_of(part).size).sum::<u64>() < shape.size {
            shape.clear(&mut self.builder, &mut memory);
        }
        for &(index, part) in parts {
            let offset = self.offset_of(expr, index, part);
            self.initialise(memory.offset(offset), part);
        }
    }

    fn offset_of(&mut self, whole: ExprId, index: u64, part: ExprId) -> u64 {
        let shape = self.shape_of(whole);
        let is_array = shape.parts.is_empty();
        if is_array { index * self.shape_of(part).size } else { shape.parts[index as usize].offset }
    }

    /// Static data with the value of a literal, if that is long and constant.
    fn static_copy(&mut self, expr: ExprId, parts: &[(u64, ExprId)]) -> Option<Data> {
        let size = self.shape_of(expr).size;
        if parts.len() < FEWEST_STATIC_PARTS || size == 0 || size / parts.len() as u64 > MOST_BYTES_PER_PART {
            return None;
        }
        let mut content = vec![Value::long(0); size.div_ceil(WORD_SIZE) as usize];
        if !self.write_constant(expr, 0, &mut content) {
            return None;
        }
        let data = Data { symbol: self.shared.helper_symbol("literal"), words: content.len() as u32 };
        self.shared.output.module.data.push(DataDefinition { data, content, is_shared: false });
        Some(data)
    }

    /// Puts the bytes of `expr` at `offset`, and says whether it is a constant. Every target is little-endian.
    fn write_constant(&mut self, expr: ExprId, offset: u64, words: &mut [Value]) -> bool {
        let at = (offset / WORD_SIZE) as usize;
        let bits = match self.body()[expr] {
            Expr::Zero => return true,
            Expr::Go(GoExpr::Composite(ref parts)) => {
                return parts.iter().all(|&(index, part)| {
                    let offset = offset + self.offset_of(expr, index, part);
                    self.write_constant(part, offset, words)
                });
            }
            Expr::Literal(Literal::String(ref bytes)) => {
                words[at] = Value::Bytes(bytes.clone());
                words[at + 1] = Value::long(bytes.len() as u64);
                return true;
            }
            Expr::Literal(Literal::Bool(value)) => value.into(),
            Expr::Literal(Literal::Number(Number::F32, bits)) => {
                (f64::from_bits(bits) as f32).to_bits().into()
            }
            Expr::Literal(Literal::Number(_, bits)) => bits,
            _ => return false,
        };
        let Value::Constant(_, word) = &mut words[at] else { unreachable!("a number overlaps an address") };
        *word |= bits << (offset % WORD_SIZE * u64::from(u8::BITS));
        true
    }
}
