//! Functions of every kind: plain, recursive, generic, local, literal, and methods.

use super::call::Callable;
use super::{Binding, Builder, Context};
use crate::language::Feature::*;
use crate::program::{Expr, ExprKind, Function, Name, Operator, Stmt, Variable};
use crate::types::{Signature, Type};

impl Builder {
    pub(super) fn signature(&mut self) -> Signature {
        let values: Vec<Type> =
            self.palette.iter().filter(|ty| matches!(ty, Type::Function(_))).cloned().collect();
        if let Some(Type::Function(signature)) = self.pick_if_any(&values)
            && self.one_in(4)
        {
            return signature;
        }
        let params = (0..self.between(0, 3)).map(|_| self.any_type()).collect();
        let result = match self.between(0, 5) {
            0 => Type::UNIT,
            1 if self.has(MultipleValues) => self.results(),
            2 => self.counter.clone(),
            _ => self.any_type(),
        };
        Signature::new(params, result)
    }

    /// Often all of one type, since only then can a declaration of them all name its type.
    pub(super) fn results(&mut self) -> Type {
        let count = self.between(2, 3);
        if self.one_in(2) {
            return Type::Tuple(vec![self.any_type(); count]);
        }
        Type::Tuple((0..count).map(|_| self.any_type()).collect())
    }

    /// A function whose statements `fill` emits. It gets the function so far, with no body.
    pub(super) fn function_with(
        &mut self,
        name: Name,
        receiver: Option<Type>,
        signature: &Signature,
        fill: impl FnOnce(&mut Builder, &mut Function),
    ) -> (Function, Callable) {
        let result = (*signature.result).clone();
        let inner = Context { result: Some(result.clone()), ..Context::default() };
        let outer = std::mem::replace(&mut self.context, inner);
        let (body, mut function) = self.scope(|b| {
            let is_mutable = b.has(MutableParameters);
            let receiver = receiver.map(|ty| b.bind('r', &ty, b.has(ValueTypes)));
            let params = signature.params.iter().map(|ty| b.bind('p', ty, is_mutable)).collect();
            let mut function = Function {
                name,
                is_generic: false,
                receiver,
                params,
                result,
                result_name: None,
                body: Vec::new(),
            };
            fill(b, &mut function);
            function
        });
        function.body = body;
        let callable = Callable::new(&function, std::mem::replace(&mut self.context, outer).cost);
        (function, callable)
    }

    pub(super) fn function(&mut self, signature: &Signature) -> (Function, Callable) {
        let name = self.name('f');
        self.function_with(name, None, signature, Builder::random_body)
    }

    pub(super) fn random_body(&mut self, function: &mut Function) {
        if self.has(Defer) && self.room > 0 && self.one_in(4) {
            self.protect(function);
        }
        let (count, outer) = (self.between(1, 4), self.variables.len());
        self.statements(count);
        self.observe_scalars_since(outer);
        self.finish_body();
    }

    /// Shows something of what the function did, and returns.
    pub(super) fn finish_body(&mut self) {
        if self.context.result == Some(Type::UNIT) {
            self.print();
            return;
        }
        self.emit_return();
    }

    pub(super) fn emit_return(&mut self) {
        let value = match self.context.result.clone() {
            Some(Type::Tuple(parts)) if parts.is_empty() => None,
            // Go's results are no value: they are listed, or come from another call.
            Some(ty @ Type::Tuple(_)) if self.has(MultipleValues) => match self.call_giving(&ty, 1) {
                Some(call) if self.one_in(2) => Some(call),
                _ => Some(self.literal(&ty, 1)),
            },
            Some(ty) => Some(self.expr(&ty, 2)),
            None => unreachable!("a return outside a function"),
        };
        self.emit(Stmt::Return(value));
    }

    /// Defers a call that recovers and may change the result, and then may panic.
    fn protect(&mut self, function: &mut Function) {
        if self.is_plain(&function.result) {
            function.result_name = Some(self.bind('v', &function.result, true).name);
        } else if function.result != Type::UNIT {
            return;
        }
        let name = self.name('f');
        let (handler, callable) =
            self.function_with(name, None, &Signature::new(vec![], Type::UNIT), |b, _| {
                let handling = b.block(|b| b.finish_body());
                b.emit(Stmt::If(ExprKind::Recover.of(&Type::Bool), handling, Vec::new()));
                b.statements(2);
            });
        self.spend(callable.cost);
        self.emit(Stmt::Defer(ExprKind::Closure(Box::new(handler)).of(&callable.ty()), Vec::new()));
        self.statements(1);
        self.risk();
    }

    /// It calls itself with a count that is one less, until that is zero.
    pub(super) fn recursive_function(&mut self) -> (Function, Callable) {
        let name = self.name('f');
        let signature = Signature::new(vec![self.counter.clone(), self.any_type()], self.any_type());
        let (function, mut callable) = self.function_with(name, None, &signature, |b, function| {
            let levels = function.params[0].read();
            let at = b.variables.len() - 2;
            b.variables[at] = Binding { value: levels.clone(), is_mutable: false };
            let base = b.block(Builder::emit_return);
            b.emit(Stmt::If(levels.clone().compare(Operator::LessEqual, b.count(0)), base, Vec::new()));
            b.statements(1);
            let args = vec![levels.with_number(Operator::Subtract, 1), b.expr(&signature.params[1], 1)];
            let call = ExprKind::Variable(name).of(&Type::Function(signature.clone())).call(args);
            if b.one_in(2) {
                b.emit(Stmt::Return(Some(call)));
            } else {
                b.declare(call, false);
                b.emit_return();
            }
        });
        callable.is_recursive = true;
        callable.cost = callable.cost.saturating_mul(3);
        (function, callable)
    }

    /// It takes a `T` and some things made of `T`, and gives a `T`.
    pub(super) fn generic_function(&mut self) -> (Function, Callable) {
        let t = || Box::new(Type::Parameter);
        let mut types =
            vec![Type::Parameter, Type::Function(Signature::new(vec![Type::Parameter], Type::Parameter))];
        if self.has(ValueTypes) {
            types.extend([Type::Array(2, t()), Type::Slice(t()), Type::Pointer(t())]);
        } else {
            types.extend([Type::List(t()), Type::Tuple(vec![self.counter.clone(), Type::Parameter])]);
        }
        let enums = self.program.enums.iter().enumerate();
        types.extend(enums.filter(|(_, each)| each.is_generic).map(|(id, _)| Type::Enum(id, t())));
        let params = vec![Type::Parameter, self.pick(&types), self.pick(&types), self.counter.clone()];
        let outer = self.palette.len();
        self.palette.extend(params.iter().cloned());
        let (mut function, mut callable) = self.function(&Signature::new(params, Type::Parameter));
        self.palette.truncate(outer);
        (function.is_generic, callable.is_generic) = (true, true);
        (function, callable)
    }

    /// A method of a record. One that has the name of another record's overrides it, or fits its interface.
    pub(super) fn method(&mut self, record: usize) -> (Function, Callable) {
        let parent = self.program.records[record].parent;
        let fits = |each: &&Callable| {
            let owner = each.receiver.as_ref().and_then(Type::record);
            let may_share = owner.is_some() && (owner == parent || self.has(Interfaces));
            may_share && !self.owners(each.name).contains(&record)
        };
        let others: Vec<Callable> = self.callables.iter().filter(fits).cloned().collect();
        let other = self.pick_if_any(&others).filter(|_| !self.one_in(4));
        let (name, signature) = match &other {
            Some(other) => (other.name, other.signature.clone()),
            None => (self.name('m'), self.signature()),
        };
        let is_copied = self.has(ValueTypes) && self.one_in(3);
        let receiver = if is_copied { Type::Record(record) } else { Type::Record(record).pointer() };
        // A call of the other method could come back to this one.
        let callables = self.callables.clone();
        self.callables.retain(|each| each.name != name);
        let method = self.function_with(name, Some(receiver), &signature, |b, function| {
            if let (Some(other), Some(parent), Some(receiver)) = (&other, parent, &function.receiver) {
                b.call_super(other, parent, receiver);
            }
            b.random_body(function);
        });
        self.callables = callables;
        method
    }

    fn call_super(&mut self, method: &Callable, parent: usize, receiver: &Variable) {
        self.spend(method.cost);
        let callee = ExprKind::Super(Box::new(receiver.read()), parent, method.name).of(&method.ty());
        let call = callee.call(self.exprs(&method.signature.params, 1));
        self.keep(call);
    }

    /// A new function as an expression. Where there are no literals, it is declared just before.
    pub(super) fn function_value(&mut self, signature: &Signature) -> Expr {
        let (function, callable) = self.function(signature);
        if self.has(FunctionLiterals) {
            return ExprKind::Closure(Box::new(function)).of(&callable.ty());
        }
        self.emit(Stmt::Function(function));
        self.callables.push(callable.clone());
        ExprKind::Variable(callable.name).of(&callable.ty())
    }

    pub(super) fn local_function(&mut self) -> Option<()> {
        if self.nesting > 3 {
            return None;
        }
        let signature = self.signature();
        let (function, callable) =
            if self.one_in(5) { self.recursive_function() } else { self.function(&signature) };
        self.emit(Stmt::Function(function));
        self.callables.push(callable.clone());
        let call = self.call(&callable, 1);
        self.keep(call);
        Some(())
    }
}
