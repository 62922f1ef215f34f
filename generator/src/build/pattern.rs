//! `match`: a few arms with nested patterns and guards, and then arms that cover what is left.

use super::Builder;
use super::path::Use;
use crate::program::{Arm, Expr, ExprKind, Pattern};
use crate::types::Type;

impl Builder {
    pub(super) fn match_value(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        if self.nesting > 3 {
            return None;
        }
        let subject = match self.path_where(|ty| matches!(ty, Type::Enum(..) | Type::Tuple(_)), Use::Read) {
            Some(subject) => subject,
            None => self.varying(&self.counter.clone(), depth)?,
        };
        let mut arms = Vec::new();
        for _ in 0..self.between(0, 2) {
            arms.push(self.arm(ty, depth, true, |b| b.pattern(&subject.ty, 2)));
        }
        match &subject.ty {
            Type::Enum(id, argument) if !self.one_in(3) => {
                for (variant, parts) in self.variants(*id, argument).iter().enumerate() {
                    arms.push(
                        self.arm(ty, depth, false, |b| Pattern::Variant(*id, variant, b.patterns(parts, 0))),
                    );
                }
            }
            _ => arms.push(self.arm(ty, depth, false, |b| b.pattern(&subject.ty, 0))),
        }
        Some(ExprKind::Match(Box::new(subject), arms).of(ty))
    }

    fn arm(
        &mut self,
        ty: &Type,
        depth: u32,
        may_guard: bool,
        pattern: impl FnOnce(&mut Builder) -> Pattern,
    ) -> Arm {
        let (_, arm) = self.scope(|b| {
            let pattern = pattern(b);
            let guard =
                if may_guard && b.one_in(2) { Some(b.scoped_value(|b| b.condition(0))) } else { None };
            Arm { pattern, guard, value: b.scoped_value(|b| b.expr(ty, depth)) }
        });
        arm
    }

    /// One of depth 0 fits every value. The pattern's variables come into scope.
    fn pattern(&mut self, ty: &Type, depth: u32) -> Pattern {
        match ty {
            Type::Enum(id, argument) if depth > 0 => {
                let variants = self.variants(*id, argument);
                let variant = self.between(0, variants.len() - 1);
                Pattern::Variant(*id, variant, self.patterns(&variants[variant], depth - 1))
            }
            Type::Tuple(parts) if depth > 0 => Pattern::Tuple(self.patterns(parts, depth - 1)),
            Type::Bool if depth > 0 => Pattern::Bool(self.one_in(2)),
            _ if depth > 0 && *ty == self.counter && self.one_in(2) => {
                Pattern::Int(self.random.i32(-1..4).into())
            }
            _ if self.one_in(4) => Pattern::Wildcard,
            _ => Pattern::Bind(self.bind('v', ty, false).name),
        }
    }

    fn patterns(&mut self, types: &[Type], depth: u32) -> Vec<Pattern> {
        types.iter().map(|ty| self.pattern(ty, depth)).collect()
    }
}
