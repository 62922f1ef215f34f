//! The order of evaluation within an expression.
//!
//! Go promises only that calls are made from left to right. Programs come to rely on what its compiler
//! does beyond that, which is to make the calls first and read the variables afterwards. µGo goes
//! strictly from left to right. Either way, whatever must come early is hoisted: evaluated, and kept
//! until its turn. What is then left of the expression assigns nothing, so its order does not matter.

use front_hir::body::{BinaryOp, Expr, ExprId, GoExpr};
use smallvec::SmallVec;

use super::{Go, GoFrame};
use crate::frame::Values;
use crate::frame::representation::Representation;

type Operands = SmallVec<[ExprId; 4]>;

impl GoFrame<'_, '_> {
    pub(super) fn hoist_operands_of(&mut self, expr: ExprId) {
        let has_early_operand = match &self.body()[expr] {
            Expr::Call { args, .. } => args.iter().any(|&arg| self.comes_early(arg)),
            Expr::Go(GoExpr::Composite(parts)) => parts.iter().any(|&(_, part)| self.comes_early(part)),
            _ => false,
        };
        if self.shared.writes[expr] || has_early_operand {
            let mut operands = Operands::new();
            self.add_operands(expr, &mut operands);
            self.hoist(&operands);
        }
    }

    pub(super) fn hoist_assignment(&mut self, target: ExprId, value: Option<ExprId>) {
        if value.into_iter().chain([target]).any(|expr| self.shared.writes[expr]) {
            let mut operands = Operands::new();
            self.add_operands(target, &mut operands);
            operands.extend(value);
            self.hoist(&operands);
        }
    }

    pub(super) fn hoist(&mut self, operands: &[ExprId]) {
        let Some(last) = operands.iter().rposition(|&operand| self.comes_early(operand)) else { return };
        for (index, &operand) in operands[..=last].iter().enumerate() {
            if self.shared.rules.calls_come_first {
                self.hoist_calls(operand);
            } else if index < last || self.is_ordered(operand) {
                self.hoist_whole(operand);
            } else {
                self.hoist_operands_of(operand);
                self.shared.writes[operand] = false;
            }
        }
    }

    /// A slicing writes nothing, but Go's compiler checks it first: on an empty stack,
    /// `top, s = s[len(s)-1], s[:len(s)-1]` panics about the slice and not the index.
    fn comes_early(&self, operand: ExprId) -> bool {
        let is_slicing = matches!(self.body()[operand], Expr::Go(GoExpr::Slice { .. }));
        self.shared.writes[operand] || (is_slicing && self.shared.rules.calls_come_first)
    }

    fn hoist_calls(&mut self, expr: ExprId) {
        if self.is_ordered(expr) {
            return self.hoist_whole(expr);
        }
        let mut operands = Operands::new();
        self.add_operands(expr, &mut operands);
        for operand in operands {
            self.hoist_calls(operand);
        }
        self.shared.writes[expr] = false;
    }

    fn hoist_whole(&mut self, expr: ExprId) {
        if self.state.hoisted.contains_key(&expr) {
            return;
        }
        let values = self.owned(expr);
        self.state.hoisted.insert(expr, values);
        self.shared.writes[expr] = false;
    }

    /// The value of `expr`, in a form that nothing else can change or see changed.
    pub(super) fn owned(&mut self, expr: ExprId) -> Values {
        let (shape, is_fresh) = (self.shape_of(expr), self.is_fresh(expr));
        let values = self.values(expr);
        if shape.is_in_memory() && is_fresh { values } else { shape.copy(&mut self.builder, values) }
    }

    /// Whether `expr` gives memory of its own, which nothing else refers to.
    fn is_fresh(&self, expr: ExprId) -> bool {
        match self.body()[expr] {
            Expr::Call { .. } | Expr::Zero | Expr::Go(GoExpr::Composite(_)) => true,
            _ if self.state.hoisted.contains_key(&expr) => true,
            Expr::Block { tail: Some(inner), .. }
            | Expr::Go(GoExpr::Convert(inner) | GoExpr::Early(inner)) => self.is_fresh(inner),
            _ => false,
        }
    }

    /// Whether Go's compiler treats it like a call. `len` and `cap` are written as calls.
    fn is_ordered(&mut self, expr: ExprId) -> bool {
        match self.body()[expr] {
            Expr::Call { callee, .. } => Go::call_may_write(self.resolution(callee)),
            Expr::Block { .. } | Expr::If { .. } | Expr::Go(GoExpr::Slice { .. } | GoExpr::Early(_)) => true,
            Expr::Binary(operator, ..) => matches!(operator, BinaryOp::And | BinaryOp::Or),
            Expr::Go(GoExpr::Part(base, _)) => {
                let ty = self.type_of(base);
                self.shared.layouts.fields(ty).next().is_none()
            }
            _ => false,
        }
    }

    /// The values that `expr` always evaluates. A place that it only looks into stands for its own operands.
    fn add_operands(&mut self, expr: ExprId, out: &mut Operands) {
        match &self.body()[expr] {
            Expr::Binary(BinaryOp::And | BinaryOp::Or, ..) => {}
            &Expr::Binary(_, left, right) => out.extend([left, right]),
            &Expr::Unary(_, operand) => out.push(operand),
            Expr::Call { callee, args } => {
                if !self.is_named(*callee) {
                    out.push(*callee);
                }
                out.extend(args.iter().copied());
            }
            &Expr::Index { base, index } => {
                if self.shape_of(base).is_in_memory() {
                    self.add_base(base, out)
                } else {
                    out.push(base)
                }
                out.push(index);
            }
            &Expr::Go(GoExpr::Part(base, _) | GoExpr::AddressOf(base)) => self.add_base(base, out),
            &Expr::Go(GoExpr::Late { operand, .. }) => out.push(operand),
            Expr::Go(form) => out.extend(form.operands()),
            _ => {}
        }
    }

    fn add_base(&mut self, base: ExprId, out: &mut Operands) {
        match self.body()[base] {
            Expr::Local(_)
            | Expr::Path(_)
            | Expr::Index { .. }
            | Expr::Go(GoExpr::Part(..) | GoExpr::Deref { .. }) => {
                self.add_operands(base, out);
                self.shared.writes[base] = false;
            }
            _ => out.push(base),
        }
    }
}
