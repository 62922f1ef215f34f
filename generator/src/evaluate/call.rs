//! Calls: closures, the search for a method, and Go's deferred calls.

use super::value::{Closure, Scope, Value};
use super::{Frame, Machine, Rejection, Step, Stop, reject};
use crate::program::{Expr, Function, Name, Stmt};
use crate::types::Type;

/// Low enough for the evaluator's own recursion to fit the stack of any thread.
const MAX_DEPTH: u32 = 12;

impl<'a> Machine<'a> {
    pub(super) fn close(&self, function: &'a Function) -> Value<'a> {
        Value::Closure(Closure { function, scope: self.frame.scope.clone(), receiver: None })
    }

    /// The search goes up through the superclasses, from `start` or else from the receiver's own record.
    pub(super) fn bind_method(
        &mut self,
        receiver: &'a Expr,
        start: Option<usize>,
        name: Name,
    ) -> Step<Value<'a>> {
        let receiver = self.value(receiver)?;
        let target = match &receiver {
            Value::Pointer(address) => self.memory.load(address)?,
            value => value.clone(),
        };
        let Value::Record(own, _) = target else { return reject(Rejection::Fails) };
        let mut next = start.or(Some(own));
        while let Some(record) = next {
            if let Some(function) = self.program.method(record, name) {
                let receiver = Some(Box::new(receiver));
                return Ok(Value::Closure(Closure { function, scope: Scope::default(), receiver }));
            }
            next = self.program.records[record].parent;
        }
        unreachable!("the receiver has no method {name}")
    }

    /// `is_panicking` tells whether a panic makes this call, and afterwards whether that panic goes on.
    pub(super) fn call(
        &mut self,
        callee: Value<'a>,
        args: Vec<Value<'a>>,
        is_panicking: &mut bool,
    ) -> Step<Value<'a>> {
        let Value::Closure(Closure { function, scope, receiver }) = callee else {
            return reject(Rejection::Fails);
        };
        if self.frame.depth == MAX_DEPTH {
            return reject(Rejection::TooLarge);
        }
        let frame =
            Frame { depth: self.frame.depth + 1, scope, is_panicking: *is_panicking, ..Frame::default() };
        let caller = std::mem::replace(&mut self.frame, frame);
        let result = self.enter(function, receiver, args);
        *is_panicking = self.frame.is_panicking;
        self.frame = caller;
        result
    }

    fn enter(
        &mut self,
        function: &'a Function,
        receiver: Option<Box<Value<'a>>>,
        args: Vec<Value<'a>>,
    ) -> Step<Value<'a>> {
        if let (Some(variable), Some(receiver)) = (&function.receiver, receiver) {
            let receiver = match (&variable.ty, *receiver) {
                // An interface holds a pointer, even if the method wants a copy.
                (Type::Record(_), Value::Pointer(address)) => self.memory.load(&address)?,
                (_, receiver) => receiver,
            };
            self.declare(variable.name, receiver);
        }
        for (param, arg) in function.params.iter().zip(args) {
            self.declare(param.name, arg);
        }
        let result = self.memory.allocate(Value::zero(self.program, &function.result));
        if let Some(name) = function.result_name {
            self.frame.scope.add(name, result.clone());
        }
        self.frame.result = Some(result.clone());
        self.run_body(&function.body)?;
        self.memory.load(&result)
    }

    /// Runs the body of a function, and then the calls that it deferred, the latest first.
    pub(super) fn run_body(&mut self, body: &'a [Stmt]) -> Step<()> {
        let mut is_panicking = match self.statements(body) {
            Ok(()) | Err(Stop::Return) => false,
            Err(Stop::Panic) => true,
            Err(stop) => return Err(stop),
        };
        while let Some((callee, args)) = self.frame.deferred.pop() {
            match self.call(callee, args, &mut is_panicking) {
                Ok(_) => {}
                Err(Stop::Panic) => is_panicking = true,
                Err(stop) => return Err(stop),
            }
        }
        if is_panicking { Err(Stop::Panic) } else { Ok(()) }
    }
}
