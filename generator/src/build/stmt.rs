//! Statements. Each form emits into the current block, or gives `None` if it does not fit there.

use super::path::Use;
use super::{Builder, Form};
use crate::language::Feature::*;
use crate::program::{Block, Declaration, Expr, ExprKind, Operator, Stmt};
use crate::types::{Signature, Type};

type Attempt = fn(&mut Builder) -> Option<()>;

const STATEMENTS: &[Form<Attempt>] = &[
    (10, None, Builder::let_one),
    (10, None, Builder::assign),
    (6, None, Builder::call_statement),
    (4, None, Builder::if_statement),
    (1, None, Builder::while_loop),
    (1, None, Builder::early_return),
    (4, None, |b| {
        b.print();
        Some(())
    }),
    (5, Some(Updates), Builder::update),
    (3, Some(For), Builder::counted_loop),
    (6, Some(Break), Builder::leave_loop),
    (2, Some(LocalFunctions), Builder::local_function),
    (3, Some(Lists), Builder::push),
    (3, Some(Lists), Builder::collection_loop),
    (2, Some(Tuples), Builder::let_parts),
    (2, Some(MultipleValues), Builder::let_several),
    (4, Some(MultipleValues), Builder::assign_several),
    (2, Some(MultipleValues), Builder::assign_beside_call),
    (4, Some(ValueTypes), Builder::collection_loop),
    (3, Some(ValueTypes), Builder::grow_slice),
    (2, Some(ValueTypes), Builder::collect_slice),
    (1, Some(ValueTypes), Builder::copy_slice),
    (3, Some(ValueTypes), Builder::use_map),
    (1, Some(Range), Builder::scalar_range),
    (1, Some(Switch), Builder::switch),
    (2, Some(Defer), Builder::defer),
];

impl Builder {
    /// Emits this many random statements, as far as there is room.
    pub(super) fn statements(&mut self, count: usize) {
        for _ in 0..count {
            if self.room == 0 || self.nesting > 4 {
                return;
            }
            self.room -= 1;
            while self.draw(STATEMENTS)(self).is_none() {}
        }
    }

    /// A few statements, in a block that is never empty.
    fn branch(&mut self) -> Block {
        self.block(Builder::fill_branch)
    }

    pub(super) fn fill_branch(&mut self) {
        let (count, outer) = (self.between(1, 3), self.variables.len());
        self.statements(count);
        self.observe_scalars_since(outer);
        if self.block.is_empty() || self.one_in(4) {
            self.print();
        }
    }

    pub(super) fn print(&mut self) {
        let ty = self.scalar_type();
        let value = self.expr(&ty, 2);
        self.emit(Stmt::Print(vec![value]));
    }

    fn let_one(&mut self) -> Option<()> {
        let ty = self.any_type();
        let is_zero = self.has(ValueTypes) && self.is_plain(&ty) && self.one_in(8);
        let values = if is_zero { Vec::new() } else { vec![self.expr(&ty, 2)] };
        self.let_all(&[ty], values);
        Some(())
    }

    /// Declares a variable of each type, and gives the expressions that read them.
    pub(super) fn let_all(&mut self, types: &[Type], values: Vec<Expr>) -> Vec<Expr> {
        // The variables of MiniMoonBit's patterns cannot be assigned to.
        let is_mutable = self.has(MultipleValues) || (types.len() == 1 && !self.one_in(4));
        let is_typed = types.iter().all(|ty| *ty == types[0]) && self.one_in(4);
        let variables: Vec<_> = types.iter().map(|ty| self.bind('v', ty, is_mutable)).collect();
        let reads = variables.iter().map(|variable| variable.read()).collect();
        self.emit(Stmt::Let(Declaration { variables, values, is_mutable, is_typed }));
        reads
    }

    /// Evaluates an expression, and gives its value or values to new variables.
    pub(super) fn keep(&mut self, value: Expr) -> Vec<Expr> {
        match value.ty.clone() {
            Type::Tuple(parts) if parts.is_empty() => {
                self.emit(Stmt::Expr(value));
                Vec::new()
            }
            Type::Tuple(parts) => self.let_all(&parts, vec![value]),
            ty => self.let_all(&[ty], vec![value]),
        }
    }

    fn let_parts(&mut self) -> Option<()> {
        let tuple = self.path_where(|ty| matches!(ty, Type::Tuple(_)), Use::Read)?;
        self.keep(tuple);
        Some(())
    }

    fn let_several(&mut self) -> Option<()> {
        let types = [self.any_type(), self.any_type()];
        let values = self.exprs(&types, 1);
        self.let_all(&types, values);
        Some(())
    }

    fn call_statement(&mut self) -> Option<()> {
        let call = self.call_where(|_| true, 1)?;
        if self.one_in(4) {
            self.emit(Stmt::Expr(call));
        } else {
            self.keep(call);
        }
        Some(())
    }

    fn if_statement(&mut self) -> Option<()> {
        let (condition, then) = (self.condition(1), self.branch());
        let otherwise = if self.one_in(2) { self.branch() } else { Vec::new() };
        self.emit(Stmt::If(condition, then, otherwise));
        Some(())
    }

    fn switch(&mut self) -> Option<()> {
        let subject = self.varying(&self.counter.clone(), 1)?.with_number(Operator::BitAnd, 3);
        let constants = self.pick(&[[vec![0], vec![1, 2]], [vec![3, 1], vec![2]]]);
        let cases = constants.into_iter().map(|constants| (constants, self.branch())).collect();
        let default = if self.one_in(2) { self.branch() } else { Vec::new() };
        self.emit(Stmt::Switch(subject, cases, default));
        Some(())
    }

    fn early_return(&mut self) -> Option<()> {
        self.context.result.as_ref()?;
        let (condition, then) = (self.condition(1), self.block(Builder::emit_return));
        self.emit(Stmt::If(condition, then, Vec::new()));
        Some(())
    }

    fn defer(&mut self) -> Option<()> {
        let call = match self.call_where(|_| true, 1) {
            Some(call) if self.one_in(2) => call,
            _ => {
                let signature = Signature::new(vec![self.any_type()], Type::UNIT);
                let closure = self.function_value(&signature);
                self.call_value(closure, 1)
            }
        };
        let ExprKind::Call(callee, args) = call.kind else { unreachable!("only a call is deferred") };
        self.emit(Stmt::Defer(*callee, args));
        Some(())
    }

    /// Emits a statement that may well fail.
    pub(super) fn risk(&mut self) {
        let counter = self.counter.clone();
        let Some(number) = self.varying(&counter, 0) else { return };
        if self.has(Defer) && self.one_in(3) {
            let condition = self.condition(0);
            self.emit(Stmt::If(condition, vec![Stmt::Panic], Vec::new()));
            return;
        }
        let is_row = |ty: &Type| !matches!(ty, Type::Map(..)) && ty.element().is_some_and(Type::is_scalar);
        let value = if let Some(row) = self.path_where(is_row, Use::Read) {
            row.index(number.with_number(Operator::Remainder, 8))
        } else if self.has(DynamicTypes) {
            number.with(Operator::Subtract, self.expr(&Type::Any, 0))
        } else {
            // The divisor is zero for every even number.
            let even = number.clone().with_number(Operator::Divide, 2).with_number(Operator::Multiply, 2);
            self.count(100).with(Operator::Divide, number.with(Operator::Subtract, even))
        };
        self.emit(Stmt::Risk(value));
    }
}
