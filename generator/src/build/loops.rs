//! Loops. Each has a counter that its body cannot change, so each ends.

use super::path::Use;
use super::{Binding, Builder};
use crate::language::Feature::*;
use crate::program::Operator::{self, *};
use crate::program::{Block, Declaration, Expr, ExprKind, Stmt, Variable};
use crate::types::Type;

/// The guess at the length of a collection.
const USUAL_LENGTH: u32 = 4;

impl Builder {
    fn may_loop(&self) -> Option<()> {
        if self.context.loops.len() < 2 && self.nesting < 4 { Some(()) } else { None }
    }

    fn loop_body(&mut self, passes: u32, fill: impl FnOnce(&mut Builder)) -> Block {
        self.context.loops.push(passes);
        let body = self.block(fill);
        self.context.loops.pop();
        body
    }

    /// Like any branch, but with more inner loops and more jumps than chance would give.
    fn fill_loop(&mut self) {
        if self.has(For) && self.one_in(6) {
            self.counted_loop();
        }
        if self.has(Break) && self.one_in(4) {
            self.leave_loop();
        }
        self.fill_branch();
    }

    /// A variable that is not in scope until `show` is given it.
    fn unseen_variable(&mut self, letter: char, ty: &Type) -> Variable {
        Variable { name: self.name(letter), ty: ty.clone() }
    }

    fn show(&mut self, value: Expr, is_mutable: bool) {
        self.variables.push(Binding { value, is_mutable });
    }

    /// The counter goes up first, so that `continue` does not skip it.
    pub(super) fn while_loop(&mut self) -> Option<()> {
        self.may_loop()?;
        let (counter, passes) = (self.hidden(self.count(0), true), self.between(1, 5));
        let body = self.loop_body(passes as u32, |b| {
            b.emit(Stmt::Assign(vec![counter.clone()], vec![counter.clone().with_number(Add, 1)]));
            b.show(counter.clone(), false);
            b.fill_loop();
        });
        self.emit(Stmt::While(counter.compare(Less, self.count(passes)), body));
        Some(())
    }

    pub(super) fn counted_loop(&mut self) -> Option<()> {
        self.may_loop()?;
        let limit = self.between(1, 6);
        self.for_below(self.count(limit), false, |b, _| b.fill_loop());
        Some(())
    }

    /// A `for` through the numbers below `limit`: all of them upwards if `is_plain`, or else perhaps
    /// downwards, and with a stride.
    pub(super) fn for_below(&mut self, limit: Expr, is_plain: bool, fill: impl FnOnce(&mut Builder, Expr)) {
        let step = if is_plain || !self.has(Strides) { 1 } else { self.pick(&[1, 1, 1, 2, 3, -1, -1, -2]) };
        let (start, test, limit): (Expr, Operator, Expr) = match limit.kind {
            _ if step > 0 => (self.count(0), Less, limit),
            ExprKind::Int(count) => (self.count(count as usize - 1), GreaterEqual, self.count(0)),
            _ => (limit.with_number(Subtract, 1), GreaterEqual, self.count(0)),
        };
        let counter = self.unseen_variable('i', &start.ty);
        let body = self.loop_body(USUAL_LENGTH, |b| {
            b.show(counter.read(), false);
            fill(b, counter.read());
        });
        self.emit(Stmt::For { counter: counter.name, start, test, limit, step, body });
    }

    /// A loop over an array, a slice or a list, or a pointer to one. `fill` gets the element of the pass.
    pub(super) fn for_each(
        &mut self,
        row: &Expr,
        is_complete: bool,
        fill: impl FnOnce(&mut Builder, Binding),
    ) {
        let target = row.clone().target();
        if !self.has(Range) || self.one_in(2) {
            self.for_below(self.length(&target), is_complete, |b, index| {
                fill(b, Binding { value: target.index(index), is_mutable: true });
            });
            return;
        }
        let key = self.unseen_variable('i', &self.counter.clone());
        let mut element = target.clone().index(key.read());
        let mut value = None;
        if self.one_in(2) {
            let copy = self.unseen_variable('v', &element.ty);
            (element, value) = (copy.read(), Some(copy.name));
        }
        let body = self.loop_body(USUAL_LENGTH, |b| {
            b.show(key.read(), false);
            fill(b, Binding { value: element, is_mutable: true });
        });
        let over = if matches!(target.ty, Type::Array(..)) { row.clone() } else { target };
        self.emit(Stmt::Range { key: key.name, value, over, body });
    }

    /// A `range` over any expression, which leaves no variable that holds the collection.
    pub(super) fn for_each_of_value(&mut self, over: Expr, fill: impl FnOnce(&mut Builder, Expr)) {
        let (key, element) = (self.name('i'), over.clone().target().index(self.count(0)).ty);
        let value = self.unseen_variable('v', &element);
        let body = self.loop_body(USUAL_LENGTH, |b| fill(b, value.read()));
        self.emit(Stmt::Range { key, value: Some(value.name), over, body });
    }

    /// Adds up a number for each entry of a map, so that their order does not matter. Gives the sum.
    /// `before` may emit statements into the loop, and they cannot see the entry.
    pub(super) fn sum_of_map(&mut self, map: &Expr, before: impl FnOnce(&mut Builder)) -> Expr {
        let Type::Map(key, element) = &map.ty else { unreachable!("it is not a map") };
        let sum = self.hidden(self.count(0), true);
        let (key, value) = (self.unseen_variable('k', key), self.unseen_variable('v', element));
        let body = self.loop_body(USUAL_LENGTH, |b| {
            before(b);
            let term = b.digest(key.read()).with_number(Add, 1).with(Multiply, b.digest(value.read()));
            b.emit(Stmt::Update(sum.clone(), Add, term));
        });
        self.emit(Stmt::Range { key: key.name, value: Some(value.name), over: map.clone(), body });
        sum
    }

    pub(super) fn collection_loop(&mut self) -> Option<()> {
        self.may_loop()?;
        let is_row = |ty: &Type| matches!(ty, Type::Array(..) | Type::Slice(_) | Type::List(_));
        let fits = |ty: &Type| is_row(ty) || matches!(ty, Type::Pointer(target) if is_row(target));
        let mut row = self.path_where(fits, Use::Read)?;
        // The body could change which row a longer path leads to, or make a list longer at every pass.
        if !matches!(row.kind, ExprKind::Variable(_))
            || (!matches!(row.ty, Type::Array(..)) && self.one_in(2))
        {
            row = self.hidden(row, true);
        }
        self.for_each(&row, false, |b, element| {
            b.variables.extend([element.clone(), element]);
            b.fill_loop();
        });
        Some(())
    }

    /// Fills a slice that starts as nil, as most real programs do.
    pub(super) fn collect_slice(&mut self) -> Option<()> {
        self.may_loop()?;
        let slices: Vec<Type> =
            self.palette.iter().filter(|ty| matches!(ty, Type::Slice(_))).cloned().collect();
        let ty = self.pick_if_any(&slices)?;
        let (slice, passes) = (self.unseen_variable('v', &ty), self.between(1, 9));
        let variables = vec![slice.clone()];
        self.emit(Stmt::Let(Declaration { variables, values: Vec::new(), is_mutable: true, is_typed: true }));
        self.for_below(self.count(passes), false, |b, _| {
            let grown = b.grown(&slice.read());
            b.emit(Stmt::Assign(vec![slice.read()], vec![grown]));
        });
        self.show(slice.read(), true);
        Some(())
    }

    /// `range` over a count, or over the characters of a string.
    pub(super) fn scalar_range(&mut self) -> Option<()> {
        self.may_loop()?;
        let key = self.unseen_variable('i', &self.counter.clone());
        let (over, letter) = match self.path(&Type::Str, Use::Read, 0) {
            Some(text) if self.one_in(2) => (text, Some(self.unseen_variable('v', &Type::sized(32, true)))),
            _ => (self.varying(&key.ty, 1)?.with_number(BitAnd, 3), None),
        };
        let body = self.loop_body(USUAL_LENGTH, |b| {
            b.show(key.read(), false);
            if let Some(letter) = &letter {
                b.emit(Stmt::Print(vec![key.read(), letter.read()]));
            }
            b.fill_loop();
        });
        self.emit(Stmt::Range { key: key.name, value: letter.map(|letter| letter.name), over, body });
        Some(())
    }

    pub(super) fn leave_loop(&mut self) -> Option<()> {
        let outermost = self.context.loops.len().checked_sub(1)?;
        let outer = if self.has(Labels) { self.between(0, outermost) } else { 0 };
        let jump = if self.one_in(2) { Stmt::Break(outer) } else { Stmt::Continue(outer) };
        let condition = self.condition(1);
        self.emit(Stmt::If(condition, vec![jump], Vec::new()));
        Some(())
    }
}
