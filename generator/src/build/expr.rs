//! Expressions of a wanted type. One of depth 0 is a path or a literal, and makes no call.

use super::path::Use;
use super::{Builder, Form};
use crate::language::Feature::*;
use crate::program::Operator::{self, *};
use crate::program::{Expr, ExprKind};
use crate::types::Type;

/// Each form gets the wanted type and the depth of its operands, and gives `None` if it does not fit.
type Attempt = fn(&mut Builder, &Type, u32) -> Option<Expr>;

const EXPRESSIONS: &[Form<Attempt>] = &[
    (6, None, |b, ty, depth| b.path(ty, Use::Read, depth)),
    (2, None, |b, ty, depth| Some(b.literal(ty, depth))),
    (12, None, Builder::operation),
    (9, None, Builder::call_giving),
    (3, Some(Conversions), Builder::conversion),
    (1, Some(StringLength), Builder::measurement),
    (1, Some(AssignmentValues), Builder::assignment_value),
    (1, Some(DynamicTypes), Builder::choice_by_logic),
    (2, Some(FunctionValues), Builder::method_value),
    (1, Some(BlockValues), Builder::if_value),
    (1, Some(BlockValues), Builder::block_value),
    (3, Some(Enums), Builder::match_value),
    (6, Some(ValueTypes), Builder::reference),
];

const ARITHMETIC: &[Form<Operator>] = &[
    (6, None, Add),
    (4, None, Subtract),
    (4, None, Multiply),
    (2, None, Divide),
    (2, Some(Remainders), Remainder),
    (1, Some(Bits), BitAnd),
    (1, Some(Bits), BitOr),
    (1, Some(Bits), ShiftLeft),
    (1, Some(Bits), ShiftRight),
    (2, Some(ExclusiveOr), BitXor),
    (1, Some(ExclusiveOr), BitClear),
];

impl Builder {
    pub(super) fn expr(&mut self, ty: &Type, depth: u32) -> Expr {
        // A literal may hold a closure, and that more literals. This keeps them from nesting for ever.
        if depth > 0 && self.nesting < 6 {
            for _ in 0..4 {
                if let Some(expr) = self.draw(EXPRESSIONS)(self, ty, depth - 1) {
                    return expr;
                }
            }
        }
        if !self.one_in(if ty.is_scalar() { 4 } else { 6 })
            && let Some(path) = self.path(ty, Use::Read, 0)
        {
            return path;
        }
        let constants: Vec<Expr> = self.constants.iter().filter(|each| each.ty == *ty).cloned().collect();
        match self.pick_if_any(&constants) {
            Some(constant) if self.one_in(2) => constant,
            _ => self.literal(ty, 0),
        }
    }

    pub(super) fn exprs(&mut self, types: &[Type], depth: u32) -> Vec<Expr> {
        types.iter().map(|ty| self.expr(ty, depth)).collect()
    }

    /// An expression that is not a constant, if one can be found.
    pub(super) fn varying(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        let expr = self.expr(ty, depth);
        if expr.is_constant() { self.path(ty, Use::Read, 0) } else { Some(expr) }
    }

    /// C0 has no Boolean values, so there this is always a comparison.
    pub(super) fn condition(&mut self, depth: u32) -> Expr {
        if self.program.language.scalars().contains(&Type::Bool)
            && self.one_in(3)
            && let Some(condition) = self.varying(&Type::Bool, depth + 1)
        {
            return condition;
        }
        loop {
            // There is always a global of the counter's type, so this soon succeeds.
            let is_object = |b: &Builder, ty: &Type| b.has(Classes) && ty.record().is_some();
            let ty = self.type_where(|b, ty| b.is_plain(ty) || is_object(b, ty));
            if let Some(comparison) = self.comparison_of(&ty, depth) {
                return comparison;
            }
        }
    }

    /// Only a whole condition compares arrays or structs. Inside an expression, Go's compiler copies some
    /// of them before the calls that follow, and some after.
    fn comparison(&mut self, depth: u32) -> Option<Expr> {
        let ty = self.scalar_type();
        self.comparison_of(&ty, depth)
    }

    fn comparison_of(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        let is_ordered = ty.is_number() || (*ty == Type::Str && self.has(StringOrder));
        let operators = [Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual];
        let op = self.pick(if is_ordered { &operators } else { &operators[..2] });
        Some(self.varying(ty, depth)?.compare(op, self.expr(ty, depth)))
    }

    fn operation(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        match ty {
            Type::Bool => match self.between(0, 4) {
                0 => Some(ExprKind::Not(Box::new(self.varying(ty, depth)?)).of(ty)),
                1 | 2 => Some(self.comparison(depth)?.with(self.pick(&[And, Or]), self.comparison(depth)?)),
                _ => self.comparison(depth),
            },
            Type::Any => Some(self.expr(ty, depth).with(self.pick(&[And, Or]), self.expr(ty, depth))),
            Type::Int(_) | Type::Float if self.one_in(12) => {
                Some(ExprKind::Negate(Box::new(self.varying(ty, depth)?)).of(ty))
            }
            _ => {
                let op = self.operator(ty)?;
                let right = self.right_operand(op, ty, depth);
                let left = if right.is_constant() { self.varying(ty, depth)? } else { self.expr(ty, depth) };
                Some(left.with(op, right))
            }
        }
    }

    /// An operator whose result has the type of its left operand.
    pub(super) fn operator(&mut self, ty: &Type) -> Option<Operator> {
        match ty {
            Type::Int(_) => Some(self.draw(ARITHMETIC)),
            Type::Float => Some(self.draw(&ARITHMETIC[..4])),
            Type::Str if self.has(Joining) => Some(Add),
            _ => None,
        }
    }

    /// An operand with which the operator does not fail.
    pub(super) fn right_operand(&mut self, op: Operator, ty: &Type, depth: u32) -> Expr {
        if let (ShiftLeft | ShiftRight, Type::Int(integer)) = (op, ty) {
            let count = self.expr(&self.counter.clone(), depth);
            if count.is_constant() {
                let count = self.between(0, integer.bits as usize - 1);
                return self.count(count);
            }
            return count.with_number(BitAnd, i128::from(2 * integer.bits - 1));
        }
        // Two long strings in a loop would double at every pass.
        let operand =
            if *ty == Type::Str && !self.one_in(3) { self.literal(ty, 0) } else { self.expr(ty, depth) };
        match op {
            Divide | Remainder if operand.is_constant() => Expr::number(ty, self.pick(&[2, 3, 4, 7, 10])),
            // An odd number is not zero, even after it has wrapped.
            Divide | Remainder if *ty != Type::Float => operand.with_number(Multiply, 2).with_number(Add, 1),
            _ => operand,
        }
    }

    fn conversion(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        let from = self.type_where(|_, from| from.is_number());
        // Only MiniMoonBit's integers can give their digits.
        let gives_digits = *ty == Type::Str && from != Type::Float && !self.has(ValueTypes);
        if from == *ty || !(ty.is_number() || gives_digits) {
            return None;
        }
        if from == Type::Float && !self.program.language.saturates() {
            let small = self.varying(&self.counter.clone(), depth)?.with_number(BitAnd, 127);
            return Some(small.convert(&from).with(Multiply, ExprKind::Float(0.7).of(&from)).convert(ty));
        }
        Some(self.varying(&from, depth)?.convert(ty))
    }

    fn measurement(&mut self, ty: &Type, _: u32) -> Option<Expr> {
        if *ty != self.counter {
            return None;
        }
        let has_length = |ty: &Type| matches!(ty, Type::Str | Type::Slice(_) | Type::List(_) | Type::Map(..));
        let collection = self.path_where(has_length, Use::Read)?;
        Some(self.length(&collection))
    }

    fn assignment_value(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        let place = self.path(ty, Use::Write, 0)?;
        Some(ExprKind::Assign(Box::new(place), Box::new(self.expr(ty, depth))).of(ty))
    }

    /// Lox's `c and a or b`, which chooses as long as `a` is true. Also the truth of any value.
    fn choice_by_logic(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        if *ty == Type::Bool {
            let tested = self.any_type();
            return Some(self.expr(&tested, depth).convert(ty));
        }
        let (condition, chosen) = (self.condition(depth), self.expr(ty, depth));
        Some(
            ExprKind::Binary(And, Box::new(condition), Box::new(chosen))
                .of(ty)
                .with(Or, self.expr(ty, depth)),
        )
    }

    fn if_value(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        let (condition, then, otherwise) =
            (self.condition(depth), self.expr(ty, depth), self.expr(ty, depth));
        Some(ExprKind::If(Box::new(condition), Box::new(then), Box::new(otherwise)).of(ty))
    }

    fn block_value(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        Some(self.scoped_value(|b| {
            b.statements(1);
            b.expr(ty, depth)
        }))
    }

    /// The expression, in a block with the statements that were emitted for it.
    pub(super) fn scoped_value(&mut self, build: impl FnOnce(&mut Builder) -> Expr) -> Expr {
        let (block, value) = self.scope(build);
        if block.is_empty() {
            value
        } else {
            Expr { ty: value.ty.clone(), kind: ExprKind::Block(block, Box::new(value)) }
        }
    }

    /// A pointer, a slice or a string that shares its memory with something else.
    fn reference(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        match ty {
            Type::Pointer(target) => Some(self.path(target, Use::Address, depth)?.address()),
            Type::Slice(element) => self.derived_slice(ty, element, depth),
            Type::Str => {
                let text = self.path(ty, Use::Read, 0)?;
                let (low, high) = (self.length(&text).with_number(Divide, 2), self.length(&text));
                Some(text.cut(low, high, ty))
            }
            _ => None,
        }
    }

    fn derived_slice(&mut self, ty: &Type, element: &Type, depth: u32) -> Option<Expr> {
        if self.one_in(3) {
            let has_element = |ty: &Type| matches!(ty, Type::Array(_, each) if **each == *element);
            let array = self.path_where(has_element, Use::Address)?;
            let (low, high) = (self.index_into(&array, 0), self.length(&array));
            return Some(array.address().cut(low, high, ty));
        }
        let slice = self.path(ty, Use::Read, 0)?;
        let (index, length) = (self.index_into(&slice, 0), self.length(&slice));
        let kind = match self.between(0, 4) {
            0 => return Some(slice.cut(index, length, ty)),
            1 if !index.is_constant() => {
                return Some(slice.cut(self.count(0), index.with_number(Add, 1), ty));
            }
            // This one stays within the capacity, and so overwrites an element of the original.
            1 | 2 => ExprKind::Append(
                Box::new(slice.cut(self.count(0), index, ty)),
                vec![self.expr(element, depth)],
            ),
            3 => ExprKind::AppendAll(Box::new(self.literal(ty, 0)), Box::new(slice)),
            _ => ExprKind::Append(Box::new(slice), vec![self.expr(element, depth)]),
        };
        Some(kind.of(ty))
    }
}
