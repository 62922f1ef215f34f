//! A new value of any type. This is the one form of expression that never fails.

use super::Builder;
use super::path::Use;
use crate::language::Feature::*;
use crate::program::{Expr, ExprKind, Operator};
use crate::types::{Integer, Type};

const WORDS: &[&str] = &["", "a", "b", "ab", "fig", "pear", "Plum", "two words", "lemon", "%d", "né", "树"];
const REALS: &[f64] = &[0.0, 1.0, -1.0, 0.1, 0.5, 2.75, -3.3, 0.001, 1234.5, 4294967296.0, -1e12];

impl Builder {
    /// The parts have the given depth.
    pub(super) fn literal(&mut self, ty: &Type, depth: u32) -> Expr {
        let kind = match ty {
            Type::Bool => ExprKind::Bool(self.one_in(2)),
            Type::Int(integer) => ExprKind::Int(self.integer(*integer)),
            Type::Float if self.one_in(3) => ExprKind::Float(self.pick(REALS)),
            Type::Float => ExprKind::Float(f64::from(self.random.i32(-20..60)) / 4.0),
            Type::Str => ExprKind::Str(self.pick(WORDS)),
            Type::Any if self.one_in(3) => ExprKind::Nil,
            Type::Any => {
                let held = self.pick(&[Type::Bool, Type::Float, Type::Str]);
                return self.expr(&held, depth).convert(ty);
            }
            // Nothing can make a `T`, but a generic function always has a parameter of that type.
            Type::Parameter => {
                let Some(value) = self.path(ty, Use::Read, 0) else { unreachable!("no `T` is in scope") };
                return value;
            }
            Type::Array(length, element) => ExprKind::Composite(self.several(element, *length, depth)),
            Type::Slice(element) if self.is_plain(element) && self.one_in(4) => {
                ExprKind::Make(self.between(1, 4), self.between(4, 8))
            }
            Type::List(element) if self.one_in(4) => {
                ExprKind::Repeat(self.between(1, 6), Box::new(self.expr(element, depth)))
            }
            Type::Slice(element) | Type::List(element) => {
                let length = self.between(1, 4);
                ExprKind::Composite(self.several(element, length, depth))
            }
            Type::Map(key, element) => ExprKind::Composite(self.entries(key, element)),
            Type::Pointer(target) => return self.new_pointer(target, depth),
            Type::Record(record) => {
                let fields = self.program.records[*record].fields.clone();
                ExprKind::Composite(fields.iter().map(|field| self.expr(&field.ty, depth)).collect())
            }
            Type::Enum(id, argument) => {
                let variants = self.variants(*id, argument);
                let variant = self.between(0, variants.len() - 1);
                if variants[variant].contains(ty) && depth == 0 && self.one_in(2) {
                    ExprKind::Variant(0, self.exprs(&variants[0], 0))
                } else {
                    ExprKind::Variant(variant, self.exprs(&variants[variant], depth))
                }
            }
            Type::Tuple(parts) => ExprKind::Composite(self.exprs(parts, depth)),
            Type::Function(signature) => {
                // Each new function may want more of them, so one that exists is often used again.
                if (self.nesting > 2 || self.one_in(2))
                    && let Some(function) = self.callable_where(|each| each.is_value() && each.ty() == *ty)
                {
                    return ExprKind::Variable(function.name).of(ty);
                }
                return self.function_value(signature);
            }
            Type::Interface(method, _) => {
                let record = self.pick(&self.owners(*method));
                return self.expr(&Type::Record(record).pointer(), depth).convert(ty);
            }
        };
        kind.of(ty)
    }

    fn several(&mut self, ty: &Type, count: usize, depth: u32) -> Vec<Expr> {
        (0..count).map(|_| self.expr(ty, depth)).collect()
    }

    /// Mostly small, but often at the edge of the type, where wrapping shows.
    pub(super) fn integer(&mut self, ty: Integer) -> i128 {
        match self.between(0, 9) {
            0 => self.pick(&[ty.min(), ty.max(), ty.max() - 1, ty.max() / 2 + 1]),
            1 => ty.wrap(self.random.u64(..).into()),
            2 => ty.wrap(self.random.i32(-9..0).into()),
            _ => self.random.i32(0..40).into(),
        }
    }

    fn entries(&mut self, key: &Type, element: &Type) -> Vec<Expr> {
        let mut entries = Vec::new();
        for (index, word) in WORDS.iter().enumerate().take(5) {
            if self.one_in(2) {
                entries.push(if *key == Type::Str { ExprKind::Str(word).of(key) } else { self.count(index) });
                entries.push(self.expr(element, 0));
            }
        }
        entries
    }

    /// A key that a map is likely to have.
    pub(super) fn key(&mut self, ty: &Type, depth: u32) -> Expr {
        let key = self.subscript(ty, depth);
        match (ty, key.is_constant()) {
            (Type::Str, true) => ExprKind::Str(self.pick(&WORDS[..6])).of(ty),
            (Type::Str, false) => key,
            (_, true) => Expr::number(ty, self.random.i32(0..6).into()),
            (_, false) => key.with_number(Operator::BitAnd, 7),
        }
    }

    fn new_pointer(&mut self, target: &Type, depth: u32) -> Expr {
        if let Type::Record(record) = target
            && depth > 0
        {
            let records = &self.program.records;
            let subclasses: Vec<usize> =
                (0..records.len()).filter(|&id| records[id].parent == Some(*record)).collect();
            if let Some(subclass) = self.pick_if_any(&subclasses)
                && !self.one_in(3)
            {
                return self
                    .expr(&Type::Record(subclass).pointer(), depth - 1)
                    .convert(&target.clone().pointer());
            }
        }
        let value = self.literal(target, depth);
        if matches!(value.kind, ExprKind::Composite(_)) || !self.has(ValueTypes) {
            return value.address();
        }
        self.declare(value, true).address()
    }
}
