//! Constant expressions, computed exactly at compile time.
//!
//! A constant may be as large as it likes until it gets a type: by a declaration, by meeting a
//! constant that has one, or by being used at run time. From then on it must fit.

use la_arena::ArenaMap;
use num_bigint::{BigInt, Sign};
use rustc_hash::FxHashMap;

use crate::body::{BinaryOp, Body, Expr, ExprId, Literal, LocalId, LocalKind, Pat, Stmt, UnaryOp};
use crate::globals::constant_value;
use crate::item::{ItemData, ItemKind};
use crate::rules::Builtin;
use crate::ty::Ty;
use crate::{Db, Inference, Item, Problem, Resolution, find, header};

const MOST_BITS: u64 = 512;

/// An integer, or a truth value as 0 or 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Constant {
    value: BigInt,
    is_typed: bool,
}

/// Fills in `inference.constants` and `inference.own_constant`, for an item whose types are right.
pub(crate) fn fold(db: &dyn Db, item: Item<'_>, data: &ItemData, inference: &mut Inference) {
    let body = &data.body;
    let mut folder = Folder {
        db,
        item,
        body,
        inference,
        declarations: declarations(body),
        values: ArenaMap::default(),
        uses_broken_constant: false,
    };
    for (expr, _) in body.exprs.iter() {
        let constant = folder.evaluate(expr).filter(|constant| folder.is_within_limits(expr, constant));
        constant.map(|constant| folder.values.insert(expr, constant));
    }
    let mut declared: Vec<(ExprId, bool)> = folder.declarations.values().copied().collect();
    declared.sort();
    declared.into_iter().for_each(|(value, is_typed)| _ = folder.take_declared(value, is_typed));
    if let ItemKind::Global { kind: LocalKind::Constant, ty, value } = &data.kind {
        folder.inference.own_constant = folder.take_declared(*value, ty.is_some());
    }
    // What no larger constant has taken is needed at run time.
    for (expr, constant) in std::mem::take(&mut folder.values) {
        folder.literal(expr, &constant).map(|literal| folder.inference.constants.insert(expr, literal));
    }
}

/// For each local constant, its initialiser, and whether it states a type.
fn declarations(body: &Body) -> FxHashMap<LocalId, (ExprId, bool)> {
    let blocks = body
        .exprs
        .values()
        .filter_map(|expr| if let Expr::Block { stmts, .. } = &expr.value { Some(stmts) } else { None });
    let declaration = |stmt: &Stmt| {
        let Stmt::Let { pat, ty, value } = stmt else { return None };
        let Pat::Bind(local) = body[*pat] else { return None };
        (body.locals[local].kind == LocalKind::Constant).then_some((local, (*value, ty.is_some())))
    };
    blocks.flatten().filter_map(declaration).collect()
}

struct Folder<'a> {
    db: &'a dyn Db,
    item: Item<'a>,
    body: &'a Body,
    inference: &'a mut Inference,
    declarations: FxHashMap<LocalId, (ExprId, bool)>,
    /// The constants that are not yet part of a larger one.
    values: ArenaMap<ExprId, Constant>,
    /// Whether the item names a constant whose own error is reported elsewhere.
    uses_broken_constant: bool,
}

impl Folder<'_> {
    fn report(&mut self, expr: ExprId, problem: Problem) {
        self.inference.diagnostics.push(problem.at(self.body.span(expr), self.item.rules(self.db)));
    }

    fn evaluate(&mut self, expr: ExprId) -> Option<Constant> {
        let untyped = |value: BigInt| Some(Constant { value, is_typed: false });
        match (&self.body[expr], self.inference.resolutions.get(&expr)) {
            (Expr::Literal(Literal::Exact(value)), _) => untyped((**value).clone()),
            (_, Some(&Resolution::Builtin(Builtin::Bool(value)))) => untyped(value.into()),
            (_, Some(&Resolution::Global(name))) => {
                let global = find(self.db, self.item.project(self.db), name)?;
                let constant = (header(self.db, global).global == Some(LocalKind::Constant))
                    .then(|| constant_value(self.db, global))?;
                self.uses_broken_constant |= constant.is_none();
                constant.clone()
            }
            (Expr::Local(local), _) => {
                let &(value, is_typed) = self.declarations.get(local)?;
                self.values.get(value).map(|constant| Constant {
                    value: constant.value.clone(),
                    is_typed: is_typed || constant.is_typed,
                })
            }
            (&Expr::Unary(operator, operand), _) => {
                let Constant { value, is_typed } = self.values.remove(operand)?;
                let value = match operator {
                    UnaryOp::Negate => -value,
                    UnaryOp::Not => 1 - value,
                    UnaryOp::Plus | UnaryOp::IsNonZero => value,
                };
                Some(Constant { value, is_typed })
            }
            (&Expr::Binary(operator, left, right), _) => self.binary(operator, left, right),
            _ => None,
        }
    }

    fn binary(&mut self, operator: BinaryOp, left_expr: ExprId, right_expr: ExprId) -> Option<Constant> {
        if matches!(operator, BinaryOp::Divide | BinaryOp::Remainder)
            && self.values.get(right_expr)?.value.sign() == Sign::NoSign
        {
            self.report(right_expr, Problem::ConstantZeroDivisor);
            self.values.remove(left_expr);
            return None;
        }
        self.values.get(left_expr).and(self.values.get(right_expr))?;
        let (left, right) = (self.values.remove(left_expr)?, self.values.remove(right_expr)?);
        let is_typed = left.is_typed || right.is_typed;
        if is_typed {
            self.literal(left_expr, &left).and_then(|_| self.literal(right_expr, &right))?;
        }
        let (left, right) = (left.value, right.value);
        let value = match operator {
            BinaryOp::Add => left + right,
            BinaryOp::Subtract => left - right,
            BinaryOp::Multiply => left * right,
            BinaryOp::Divide => left / right,
            BinaryOp::Remainder => left % right,
            BinaryOp::BitAnd | BinaryOp::And => left & right,
            BinaryOp::BitOr | BinaryOp::Or => left | right,
            BinaryOp::Equal => (left == right).into(),
            BinaryOp::NotEqual => (left != right).into(),
            BinaryOp::Less => (left < right).into(),
            BinaryOp::LessOrEqual => (left <= right).into(),
            BinaryOp::Greater => (left > right).into(),
            BinaryOp::GreaterOrEqual => (left >= right).into(),
            BinaryOp::ShiftLeft | BinaryOp::ShiftRight => return None,
        };
        Some(Constant { value, is_typed })
    }

    fn is_within_limits(&mut self, expr: ExprId, constant: &Constant) -> bool {
        if constant.value.bits() > MOST_BITS {
            self.report(expr, Problem::ConstantTooLarge);
            return false;
        }
        // A named constant that does not fit its type is reported where it is declared.
        !constant.is_typed
            || matches!(self.body[expr], Expr::Local(_))
            || self.literal(expr, constant).is_some()
    }

    /// The value of a `const` declaration.
    fn take_declared(&mut self, value: ExprId, is_typed: bool) -> Option<Constant> {
        let Some(constant) = self.values.remove(value) else {
            if self.inference.diagnostics.is_empty()
                && !self.uses_broken_constant
                && self.inference.type_of(value) != Ty::Error
            {
                self.report(value, Problem::NotConstant);
            }
            return None;
        };
        let constant = Constant { is_typed: is_typed || constant.is_typed, ..constant };
        self.is_within_limits(value, &constant).then_some(constant)
    }

    /// The constant in the type of `expr`. If it does not fit, that is reported.
    fn literal(&mut self, expr: ExprId, constant: &Constant) -> Option<Literal> {
        let ty = self.inference.type_of(expr);
        let Ty::Number(number) = ty else {
            return Some(Literal::Bool(constant.value.sign() != Sign::NoSign));
        };
        let value = i128::try_from(&constant.value).ok().filter(|value| number.range().contains(value));
        if value.is_none() {
            self.report(expr, Problem::NumberOutOfRange(number));
        }
        value.map(|value| Literal::Number(number, value as u64 & number.all_bits()))
    }
}
