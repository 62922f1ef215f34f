//! The top level: globals, functions and `main`. Each item uses only earlier ones, so there is no cycle,
//! and in Go they are then shuffled.

use super::call::Callable;
use super::{Builder, Context, Form};
use crate::language::Feature::*;
use crate::language::Language;
use crate::program::{Declaration, Expr, ExprKind, Function, Item, Name, Program, Stmt};
use crate::types::{Signature, Type};

const ITEMS: &[Form<fn(&mut Builder)>] = &[
    (5, None, Builder::global),
    (5, None, |b| {
        let signature = b.signature();
        b.top_level(|b| b.function(&signature));
    }),
    (1, None, |b| _ = b.top_level(Builder::recursive_function)),
    (4, Some(Objects), Builder::methods),
    (2, Some(Generics), |b| _ = b.top_level(Builder::generic_function)),
    (2, Some(Packages), Builder::globals_from_call),
    (1, Some(Packages), Builder::several_globals),
    (1, Some(Packages), Builder::constants),
    (1, Some(Packages), Builder::init),
];

impl Builder {
    pub(super) fn finish(mut self) -> Program {
        self.program.uses_fmt = self.program.language == Language::Go && self.one_in(8);
        self.choose_types();
        let first = self.literal(&self.counter.clone(), 0);
        self.add_globals(&[self.counter.clone()], vec![first]);
        for _ in 0..self.between(4, 7) {
            (self.room, self.context) = (5, Context::default());
            self.draw(ITEMS)(&mut self);
        }
        if (self.has(ValueTypes) && !self.one_in(3)) || (self.has(Lists) && self.one_in(4)) {
            self.traversal();
        }
        (self.room, self.context) = (14, Context::default());
        self.program.main = self.block(Builder::main);
        if self.has(Packages) {
            self.shuffle_items();
        }
        self.program
    }

    fn main(&mut self) {
        let callables = self.callables.clone();
        for _ in 0..2 {
            let ty = self.type_where(|b, ty| !ty.is_scalar() || *ty == b.counter);
            let value = self.literal(&ty, 1);
            self.declare(value, true);
        }
        self.statements(8);
        // Every function runs at least once, and every variable is printed in the end.
        let variables: Vec<Expr> = self.variables.iter().map(|binding| binding.value.clone()).collect();
        for callable in &callables {
            let argument = self.any_type();
            let call = match callable.is_generic {
                true => self.call_generic(callable, &argument, 0),
                false => self.call(callable, 0),
            };
            self.observe_result(call);
        }
        self.observe_all(&variables);
        if self.one_in(6) {
            self.risk();
        }
    }

    pub(super) fn add_function(&mut self, function: Function) {
        self.program.items.push(Item::Function(function));
    }

    fn top_level(&mut self, build: impl FnOnce(&mut Builder) -> (Function, Callable)) -> Callable {
        let (function, callable) = build(self);
        self.add_function(function);
        self.callables.push(callable.clone());
        callable
    }

    /// A method, and often the same one for another record.
    fn methods(&mut self) {
        let mut records: Vec<usize> = self.palette.iter().filter_map(Type::record).collect();
        records.sort_unstable();
        records.dedup();
        for record in records.into_iter().take(2) {
            let method = self.top_level(|b| b.method(record));
            let interface = Type::Interface(method.name, method.signature);
            if self.has(Interfaces) && self.owners(method.name).len() > 1 {
                self.palette.push(interface);
            }
        }
    }

    /// Makes items of the declarations that were emitted outside any function.
    pub(super) fn lift_declarations(&mut self) {
        for stmt in std::mem::take(&mut self.block) {
            match stmt {
                Stmt::Let(declaration) => self.program.items.push(Item::Globals(vec![declaration])),
                Stmt::Function(function) => self.add_function(function),
                _ => unreachable!("an expression emits only declarations"),
            }
        }
    }

    fn add_globals(&mut self, types: &[Type], values: Vec<Expr>) {
        let is_mutable = self.has(MutableGlobals);
        let is_typed = types.iter().all(|ty| *ty == types[0]) && self.one_in(2);
        let variables = types.iter().map(|ty| self.bind('g', ty, is_mutable)).collect();
        self.emit(Stmt::Let(Declaration { variables, values, is_mutable, is_typed }));
        self.lift_declarations();
    }

    fn global(&mut self) {
        let ty = self.any_type();
        let is_zero = self.has(Packages) && self.is_plain(&ty) && self.one_in(5);
        let values = if is_zero { Vec::new() } else { vec![self.expr(&ty, 2)] };
        self.add_globals(&[ty], values);
    }

    fn several_globals(&mut self) {
        let Type::Tuple(types) = self.results() else { unreachable!("results are a tuple") };
        let is_zero = types.iter().all(|ty| *ty == types[0] && self.is_plain(ty)) && self.one_in(3);
        let values = if is_zero { Vec::new() } else { self.exprs(&types, 1) };
        self.add_globals(&types, values);
    }

    fn globals_from_call(&mut self) {
        let signature = Signature::new(vec![self.any_type()], self.results());
        let callable = self.top_level(|b| b.function(&signature));
        let call = self.call(&callable, 1);
        let Type::Tuple(types) = *signature.result else { unreachable!("results are a tuple") };
        self.add_globals(&types, vec![call]);
    }

    fn constants(&mut self) {
        let ty = self.type_where(|_, ty| matches!(ty, Type::Int(_)));
        let names: Vec<Name> = (0..self.between(1, 3)).map(|_| self.name('c')).collect();
        self.constants.extend(names.iter().map(|name| ExprKind::Constant(*name).of(&ty)));
        let (first, step) = (self.random.i32(0..50).into(), self.random.i32(1..20).into());
        self.program.items.push(Item::Constants { names, ty, first, step });
    }

    fn init(&mut self) {
        let body = self.block(Builder::fill_branch);
        self.program.items.push(Item::Init(body));
    }

    /// Also joins some neighbouring globals into groups.
    fn shuffle_items(&mut self) {
        let mut items = std::mem::take(&mut self.program.items);
        while !items.is_empty() {
            let item = items.swap_remove(self.between(0, items.len() - 1));
            let may_join = !self.one_in(3);
            match (self.program.items.last_mut(), item) {
                (Some(Item::Globals(group)), Item::Globals(more)) if may_join => group.extend(more),
                (_, item) => self.program.items.push(item),
            }
        }
    }
}
