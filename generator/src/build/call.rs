//! Calls of functions, of methods, and of values that hold either.

use super::Builder;
use super::path::Use;
use crate::language::Feature::*;
use crate::program::{Expr, ExprKind, Function, Name};
use crate::types::{Signature, Type};

/// A function makes no more calls once it would run this many statements.
const MAX_COST: u32 = 500;
/// The guess for a call whose target is known only at run time.
const UNKNOWN_COST: u32 = 20;

#[derive(Clone)]
pub(super) struct Callable {
    pub name: Name,
    pub signature: Signature,
    pub receiver: Option<Type>,
    pub is_generic: bool,
    /// Then its first argument says how deep it goes.
    pub is_recursive: bool,
    pub cost: u32,
}

impl Callable {
    pub fn new(function: &Function, cost: u32) -> Callable {
        Callable {
            name: function.name,
            signature: function.signature(),
            receiver: function.receiver.as_ref().map(|receiver| receiver.ty.clone()),
            is_generic: function.is_generic,
            is_recursive: false,
            cost,
        }
    }

    /// Whether its name alone is a function that takes any arguments of the right types.
    pub fn is_value(&self) -> bool {
        self.receiver.is_none() && !self.is_generic && !self.is_recursive
    }

    pub fn ty(&self) -> Type {
        Type::Function(self.signature.clone())
    }
}

impl Builder {
    pub(super) fn call_giving(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        // Go's several results are no type that a `T` could be.
        let is_one_value = !(self.has(MultipleValues) && matches!(ty, Type::Tuple(_)));
        if self.has(Generics) && is_one_value && self.one_in(2) {
            let generic = self.callable_where(|callable| callable.is_generic);
            if let Some(generic) = generic {
                return Some(self.call_generic(&generic, ty, depth));
            }
        }
        self.call_where(|result| result == ty, depth)
    }

    /// A call whose result passes the test.
    pub(super) fn call_where(&mut self, test: impl Fn(&Type) -> bool, depth: u32) -> Option<Expr> {
        if self.one_in(3)
            && let Some(call) = self.indirect_call(&test, depth)
        {
            return Some(call);
        }
        let callable = self.callable_where(|each| !each.is_generic && test(&each.signature.result))?;
        Some(self.call(&callable, depth))
    }

    pub(super) fn callable_where(&mut self, test: impl Fn(&Callable) -> bool) -> Option<Callable> {
        let fits = |each: &&Callable| self.affords(each.cost) && test(each);
        let fitting: Vec<Callable> = self.callables.iter().filter(fits).cloned().collect();
        self.pick_if_any(&fitting)
    }

    fn affords(&self, cost: u32) -> bool {
        cost.saturating_mul(self.passes()).saturating_add(self.context.cost) < MAX_COST
    }

    pub(super) fn call(&mut self, callable: &Callable, depth: u32) -> Expr {
        self.spend(callable.cost);
        let callee = self.callee(callable, depth);
        let mut args = self.exprs(&callable.signature.params, depth);
        if callable.is_recursive {
            let levels = self.between(1, 3);
            args[0] = self.count(levels);
        }
        callee.call(args)
    }

    pub(super) fn call_generic(&mut self, generic: &Callable, argument: &Type, depth: u32) -> Expr {
        self.call(&Callable { signature: generic.signature.instance(argument), ..generic.clone() }, depth)
    }

    fn callee(&mut self, callable: &Callable, depth: u32) -> Expr {
        let Some(ty) = &callable.receiver else {
            return ExprKind::Variable(callable.name).of(&callable.ty());
        };
        let receiver = match ty {
            Type::Pointer(record) if self.has(ValueTypes) && self.one_in(2) => {
                self.path(record, Use::Address, depth).map(Expr::address)
            }
            _ => None,
        };
        let receiver = receiver.unwrap_or_else(|| self.expr(ty, depth));
        ExprKind::Method(Box::new(receiver), callable.name).of(&callable.ty())
    }

    fn indirect_call(&mut self, test: &impl Fn(&Type) -> bool, depth: u32) -> Option<Expr> {
        if !self.affords(UNKNOWN_COST) {
            return None;
        }
        let fits =
            |ty: &Type| matches!(ty, Type::Function(each) | Type::Interface(_, each) if test(&each.result));
        let value = self.path_where(fits, Use::Read)?;
        Some(self.call_value(value, depth))
    }

    /// Calls a function value, or the method of an interface.
    pub(super) fn call_value(&mut self, value: Expr, depth: u32) -> Expr {
        self.spend(UNKNOWN_COST);
        match value.ty.clone() {
            Type::Function(signature) => value.call(self.exprs(&signature.params, depth)),
            Type::Interface(name, signature) => {
                let args = self.exprs(&signature.params, depth);
                ExprKind::Method(Box::new(value), name).of(&Type::Function(signature)).call(args)
            }
            ty => unreachable!("{ty:?} is not called"),
        }
    }

    /// A named function as a value, or a method with its receiver.
    pub(super) fn method_value(&mut self, ty: &Type, depth: u32) -> Option<Expr> {
        let binds_methods = self.has(Classes) || self.has(Interfaces);
        let callable = self.callable_where(|each| {
            each.ty() == *ty && (each.is_value() || (each.receiver.is_some() && binds_methods))
        })?;
        Some(self.callee(&callable, depth))
    }

    /// The records that declare a method of this name.
    pub(super) fn owners(&self, method: Name) -> Vec<usize> {
        self.program
            .functions()
            .filter(|function| function.name == method)
            .filter_map(Function::owner)
            .collect()
    }
}
