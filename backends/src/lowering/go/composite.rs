//! Building structs, arrays and new objects, in their final place where they have one.

use front_hir::body::{Expr, ExprId, GoExpr, Literal};
use smallvec::smallvec;

use super::memory::Fresh;
use crate::lowering::{Frame, Values};
use crate::mir::{Data, DataDefinition, Value, WORD_SIZE};
use front_hir::ty::Number;

/// From this many parts, a literal of constants is copied from static data.
const FEWEST_STATIC_PARTS: usize = 8;

/// It is not if it is mostly gaps, and so has more bytes than this for each part.
const MOST_BYTES_PER_PART: u64 = 1024;

impl Frame<'_, '_> {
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
            values[scalars].iter_mut().zip(self.values(part)).for_each(|(scalar, value)| *scalar = value);
        }
        values
    }

    pub(super) fn new_object(&mut self, expr: ExprId, value: ExprId) -> Value {
        let memory =
            self.storage(self.type_of(value), "object".into(), self.shared.escapes.objects.contains(&expr));
        self.initialise(memory.clone(), value);
        memory.address
    }

    pub(super) fn initialise(&mut self, memory: Fresh, value: ExprId) {
        let shape = self.shape_of(value);
        let is_built_here = shape.is_in_memory() && !self.go.hoisted.contains_key(&value);
        match &self.body()[value] {
            Expr::Zero if memory.is_zero => _ = self.go.hoisted.remove(&value),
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
        let field = self.shape_of(whole).parts.get(index as usize).map(|field| field.offset);
        field.unwrap_or_else(|| index * self.shape_of(part).size)
    }

    fn static_copy(&mut self, expr: ExprId, parts: &[(u64, ExprId)]) -> Option<Data> {
        let size = self.shape_of(expr).size;
        if parts.len() < FEWEST_STATIC_PARTS || size == 0 || size / parts.len() as u64 > MOST_BYTES_PER_PART {
            return None;
        }
        let mut content = vec![Value::long(0); size.div_ceil(WORD_SIZE) as usize];
        self.write_constant(expr, 0, &mut content)?;
        let data = Data { symbol: self.shared.helper_symbol("literal"), words: content.len() as u32 };
        self.shared.output.module.data.push(DataDefinition { data, content, is_shared: false });
        Some(data)
    }

    /// Puts the bytes of `expr` at `offset`, if it is a constant. Every target is little-endian.
    fn write_constant(&mut self, expr: ExprId, offset: u64, words: &mut [Value]) -> Option<()> {
        let at = (offset / WORD_SIZE) as usize;
        let bits = match self.body()[expr] {
            Expr::Zero => return Some(()),
            Expr::Go(GoExpr::Composite(ref parts)) => {
                return parts.iter().try_for_each(|&(index, part)| {
                    let offset = offset + self.offset_of(expr, index, part);
                    self.write_constant(part, offset, words)
                });
            }
            Expr::Literal(Literal::String(ref bytes)) => {
                words[at..at + 2]
                    .clone_from_slice(&[Value::Bytes(bytes.clone()), Value::long(bytes.len() as u64)]);
                return Some(());
            }
            Expr::Literal(Literal::Bool(value)) => value.into(),
            Expr::Literal(Literal::Number(Number::F32, bits)) => {
                (f64::from_bits(bits) as f32).to_bits().into()
            }
            Expr::Literal(Literal::Number(_, bits)) => bits,
            _ => return None,
        };
        words[at] = Value::long(words[at].as_integer()? as u64 | bits << (offset % WORD_SIZE * 8));
        Some(())
    }
}
