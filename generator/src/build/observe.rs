//! Statements that print a value of any type, part by part, so that a wrong part shows.

use super::Builder;
use crate::language::Feature;
use crate::program::{Arm, Expr, ExprKind, Pattern, Stmt};
use crate::types::Type;

impl Builder {
    /// Each value must be a path, since it is evaluated more than once.
    pub(super) fn observe_all(&mut self, values: &[Expr]) {
        let mut scalars = Vec::new();
        for value in values {
            self.observe(value.clone(), &mut scalars);
        }
        let per_line = if self.has(Feature::MultipleValues) { 6 } else { 1 };
        for line in scalars.chunks(per_line) {
            self.emit(Stmt::Print(line.to_vec()));
        }
    }

    /// Prints the scalar variables that came into scope after the first `outer`, before they leave it.
    pub(super) fn observe_scalars_since(&mut self, outer: usize) {
        let locals = self.variables[outer..].iter().map(|binding| &binding.value);
        let scalars: Vec<Expr> = locals.filter(|value| value.ty.is_scalar()).cloned().collect();
        self.observe_all(&scalars);
    }

    /// Prints the parts that need statements of their own, and leaves the others in `scalars`.
    fn observe(&mut self, value: Expr, scalars: &mut Vec<Expr>) {
        match value.ty.clone() {
            Type::Bool | Type::Int(_) | Type::Float | Type::Str | Type::Any => scalars.push(value),
            Type::Parameter => {}
            Type::Pointer(_) => self.observe(value.target(), scalars),
            Type::Record(record) => {
                for field in self.fields(&value, record) {
                    self.observe(field, scalars);
                }
            }
            Type::Array(..) | Type::Slice(_) | Type::List(_) => {
                self.for_each(&value, true, |b, element| b.observe_all(&[element.value]));
            }
            Type::Map(..) => scalars.extend([self.length(&value), self.sum_of_map(&value, |_| {})]),
            Type::Tuple(_) => self.observe_result(value),
            Type::Enum(id, argument) => self.observe_variant(value, id, &argument),
            Type::Function(_) | Type::Interface(..) => {
                let call = self.call_value(value, 0);
                self.observe_result(call);
            }
        }
    }

    /// Evaluates any expression once, and prints its value or values.
    pub(super) fn observe_result(&mut self, value: Expr) {
        if value.ty.is_scalar() {
            self.emit(Stmt::Print(vec![value]));
            return;
        }
        let parts = self.keep(value);
        self.observe_all(&parts);
    }

    fn observe_variant(&mut self, value: Expr, id: usize, argument: &Type) {
        let mut arms = Vec::new();
        for (variant, types) in self.variants(id, argument).iter().enumerate() {
            let mut patterns = Vec::new();
            let printing = self.scoped_value(|b| {
                let mut parts = vec![b.count(variant)];
                for ty in types {
                    // Only scalars are printed, since the variants of nested enums would multiply.
                    if ty.is_scalar() {
                        let part = b.bind('v', ty, false);
                        patterns.push(Pattern::Bind(part.name));
                        parts.push(part.read());
                    } else {
                        patterns.push(Pattern::Wildcard);
                    }
                }
                b.observe_all(&parts);
                Expr::unit()
            });
            arms.push(Arm { pattern: Pattern::Variant(id, variant, patterns), guard: None, value: printing });
        }
        self.emit(Stmt::Expr(ExprKind::Match(Box::new(value), arms).of(&Type::UNIT)));
    }

    /// A number of the counter's type that depends on some part of a path's value, where it can.
    pub(super) fn digest(&mut self, value: Expr) -> Expr {
        match value.ty.clone() {
            Type::Int(_) => value.convert(&self.counter),
            Type::Str | Type::Map(..) => self.length(&value),
            Type::Pointer(_) => self.digest(value.target()),
            Type::Record(record) => {
                let field = self.pick(&self.fields(&value, record));
                self.digest(field)
            }
            Type::Array(..) | Type::Slice(_) | Type::List(_) => self.digest(value.index(self.count(0))),
            _ => self.count(1),
        }
    }
}
