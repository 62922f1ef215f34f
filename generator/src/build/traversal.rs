//! Tests of the collector: a loop that allocates, while it holds the last reference to its collection.
//!
//! Random statements seldom come to this, since they print their variables afterwards and so keep them
//! alive. A traversal is several items, such as these:
//!
//! ```go
//! func produce(n int) *[8]Item { ... }  // allocates a collection and fills it
//! var scratch = produce(0)
//! func churn(n int) { scratch = produce(n) }  // reuses the memory of one that was wrongly freed
//! func total(n int) int {
//!     items, sum := produce(n), 0
//!     for i := range items { churn(i); sum += items[i].price }
//!     return sum
//! }
//! ```

use super::Builder;
use super::call::Callable;
use crate::language::Feature::*;
use crate::program::Operator::*;
use crate::program::{Expr, ExprKind, Record, Stmt, Variable};
use crate::types::{Signature, Type};

impl Builder {
    pub(super) fn traversal(&mut self) {
        // An even length more often fills a cell of the heap, so that a pointer past the end is outside it.
        let (element, length) = (Box::new(self.numbers_type()), self.pick(&[3, 4, 4, 5, 6, 6, 8, 8, 10, 12]));
        let ty = match self.between(0, 7) {
            _ if self.has(Lists) => Type::List(element),
            0 => Type::Map(Box::new(self.counter.clone()), element),
            1 | 2 => Type::Slice(element),
            _ => Type::Array(length, element).pointer(),
        };
        let produce = self.step(ty, |b, n| b.produce(n, length));
        let scratch = self.scratch(&produce);
        let churn = self.step(Type::UNIT, |b, n| {
            let new = b.call_with(&produce, n);
            b.emit(Stmt::Assign(vec![scratch], vec![new]));
        });
        // What the C compiler makes of a loop depends on its details, so there are a few of them.
        for _ in 0..3 {
            let total = self.step(self.counter.clone(), |b, n| b.total(n, &produce, &churn));
            self.callables.push(total);
        }
    }

    /// A type that is made of integers, so that any part of an element can go into a sum.
    fn numbers_type(&mut self) -> Type {
        let is_mixed = self.one_in(3);
        let number = |b: &mut Builder| {
            b.type_where(|b, ty| *ty == b.counter || (is_mixed && matches!(ty, Type::Int(_))))
        };
        if self.one_in(5) {
            return number(self);
        }
        let fields =
            (0..self.between(2, 5)).map(|_| Variable { name: self.name('x'), ty: number(self) }).collect();
        self.program.records.push(Record { parent: None, embeds: false, fields });
        let record = Type::Record(self.program.records.len() - 1);
        if self.has(ValueTypes) && !self.one_in(5) { record } else { record.pointer() }
    }

    /// Adds a top-level function of one counter.
    fn step(&mut self, result: Type, fill: impl FnOnce(&mut Builder, Expr)) -> Callable {
        let (name, signature) = (self.name('f'), Signature::new(vec![self.counter.clone()], result));
        let (function, callable) = self.function_with(name, None, &signature, |b, function| {
            fill(b, function.params[0].read());
        });
        self.add_function(function);
        callable
    }

    fn call_with(&mut self, callable: &Callable, argument: Expr) -> Expr {
        self.spend(callable.cost);
        ExprKind::Variable(callable.name).of(&callable.ty()).call(vec![argument])
    }

    /// A global place for a collection. A list of one serves where globals cannot be assigned to.
    fn scratch(&mut self, produce: &Callable) -> Expr {
        let first = self.call_with(produce, self.count(0));
        let place = if self.has(MutableGlobals) {
            self.hidden(first, true)
        } else {
            let ty = Type::List(Box::new(first.ty.clone()));
            self.hidden(ExprKind::Composite(vec![first]).of(&ty), false).index(self.count(0))
        };
        self.lift_declarations();
        place
    }

    fn produce(&mut self, n: Expr, length: usize) {
        let Some(ty) = self.context.result.clone() else { unreachable!("this is a function") };
        let empty = match &ty {
            Type::Pointer(array) => ExprKind::Composite(Vec::new()).of(array).address(),
            Type::Slice(_) => ExprKind::Make(length, length).of(&ty),
            Type::List(element) => ExprKind::Repeat(length, Box::new(self.expr(element, 0))).of(&ty),
            _ => ExprKind::Composite(Vec::new()).of(&ty),
        };
        let items = self.hidden(empty, false);
        self.for_below(self.count(length), true, |b, index| {
            let place = items.clone().target().index(index.clone());
            let value = b.numbers(&place.ty, &n.clone().with_number(Multiply, 7).with(Add, index));
            b.emit(Stmt::Assign(vec![place], vec![value]));
        });
        // Printing keeps the C compiler from folding this function into its caller.
        if self.one_in(2) {
            self.emit(Stmt::Print(vec![n]));
        }
        self.emit(Stmt::Return(Some(items)));
    }

    /// A value of a `numbers_type`, every part of which depends on `seed`.
    fn numbers(&mut self, ty: &Type, seed: &Expr) -> Expr {
        match ty {
            Type::Pointer(record) => self.numbers(record, seed).address(),
            Type::Record(record) => {
                let fields = self.program.records[*record].fields.clone();
                ExprKind::Composite(fields.iter().map(|field| self.numbers(&field.ty, seed)).collect()).of(ty)
            }
            _ => seed.clone().with_number(Add, self.random.i32(1..50).into()).convert(ty),
        }
    }

    fn total(&mut self, n: Expr, produce: &Callable, churn: &Callable) {
        let allocate = |b: &mut Builder| {
            let n = b.between(1, 9);
            let call = b.call_with(churn, b.count(n));
            b.emit(Stmt::Expr(call));
        };
        let add = |b: &mut Builder, sum: &Expr, element: Expr| {
            allocate(b);
            let term = b.digest(element);
            b.emit(Stmt::Update(sum.clone(), Add, term));
        };
        let items = self.call_with(produce, n);
        let sum = if matches!(items.ty, Type::Map(..)) {
            self.sum_of_map(&items, allocate)
        } else if self.has(Range) && self.one_in(4) {
            let sum = self.hidden(self.count(0), true);
            self.for_each_of_value(items, |b, element| add(b, &sum, element));
            sum
        } else {
            let items = self.hidden(items, false);
            let first = if self.one_in(3) { self.count(0) } else { self.digest(items.clone()) };
            let sum = self.hidden(first, true);
            self.for_each(&items, false, |b, element| add(b, &sum, element.value));
            sum
        };
        self.emit(Stmt::Return(Some(sum)));
    }
}
