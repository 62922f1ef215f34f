//! Dynamic calls and functions.
//!
//! All code takes an environment, a receiver and the depth of the call, then its arguments. The
//! depth is what finds a stack overflow at the call that causes it, even where an optimiser has
//! made a loop of the recursion.

use front_hir::body::{Expr, ExprId, FunctionId, LocalId, Spanned};
use front_hir::{DefName, Name, fixed_function};
use front_mir::{Callee, Origin, Prototype, Symbol, Type, Value, services};
use internment::Intern;

use super::word::{CALLABLE, NIL};
use super::{DynamicFrame, support};
use crate::frame::Values;
use crate::frame::expr::only;

pub(super) fn prototype(symbol: Symbol, arity: usize) -> Intern<Prototype> {
    let mut params = vec![Type::Ptr, Type::Word, Type::I32];
    params.extend(std::iter::repeat_n(Type::Word, arity));
    Intern::new(Prototype { symbol, params, results: vec![Type::Word], origin: Origin::Program })
}

impl DynamicFrame<'_, '_> {
    pub(super) fn call(&mut self, callee: ExprId, args: &[ExprId], call: ExprId) -> Value {
        let target = match self.body()[callee] {
            Expr::Path(path)
                if fixed_function(self.shared.db, self.shared.project, path.name) == Some(args.len()) =>
            {
                self.defined_global(path.name, callee);
                return self.call_fixed(path.name, args, call);
            }
            Expr::Super { class, this, method } => self.inherited(class, this, method),
            _ => {
                let value = self.scalar(callee);
                self.builder.call(support::callee(), [value])
            }
        };
        self.enter(target, args, call)
    }

    /// Calls a top-level function that nothing ever replaces, without looking at its object.
    fn call_fixed(&mut self, name: Name, args: &[ExprId], call: ExprId) -> Value {
        let function = prototype(self.shared.callee_symbol(DefName::Value(name), &[]), args.len());
        let args = self.operands(args).into_iter().flatten();
        let hidden = [Value::NULL, NIL, self.deeper(call)];
        self.builder.call_for_value(function, hidden.into_iter().chain(args))
    }

    pub(super) fn invoke(
        &mut self,
        receiver: ExprId,
        method: Spanned<Name>,
        args: &[ExprId],
        call: ExprId,
    ) -> Value {
        let receiver = self.scalar(receiver);
        let target = self.on_property(support::method(), receiver, method, None);
        self.enter(target, args, call)
    }

    /// The method that `super.method` names, and its receiver.
    pub(super) fn inherited(&mut self, class: LocalId, this: LocalId, method: Spanned<Name>) -> Values {
        let class = only(self.read_variable(class));
        let mut target = self.on_property(support::inherited(), class, method, None);
        target.extend(self.read_variable(this));
        target
    }

    /// Evaluates the arguments, and calls `target`: a callable object, then its receiver.
    fn enter(&mut self, target: Values, args: &[ExprId], call: ExprId) -> Value {
        let (arity, signature) = (args.len(), Value::int(Type::U32, args.len() as i128 + 1));
        let args = self.operands(args).into_iter().flatten();
        let Ok([callee, receiver]) = target.into_inner() else { unreachable!("a target is two scalars") };
        let [line, title] = self.call_site(call);
        let code = self.builder.call_for_value(support::code(), [line, title, callee.clone(), signature]);
        let hidden = [CALLABLE.field(&callee, "env").load(), receiver, self.deeper(call)];
        let args = hidden.into_iter().chain(args).collect();
        let result = only(self.builder.call_any(Callee::Indirect(code), &[Type::Word], args));
        // The built-ins that can refuse an argument all take exactly one.
        if arity == 1 {
            let [line, title] = self.call_site(call);
            self.builder.call(support::accepted(), [line, title, result.clone()]);
        }
        result
    }

    /// A call fails at its closing parenthesis.
    fn call_site(&mut self, call: ExprId) -> [Value; 2] {
        self.site(self.body().span(call).last_byte().start)
    }

    fn deeper(&mut self, call: ExprId) -> Value {
        let Some(depth) = self.state.depth else { return Value::count(1) };
        let [line, title] = self.call_site(call);
        self.builder.call_for_value(support::deeper(), [line, title, depth.into()])
    }

    /// The value of a function declaration. One at the top level has a symbol that others can call.
    pub(super) fn function_object(&mut self, expr: ExprId, name: Name, function: FunctionId) -> Value {
        let is_item = self.body().exprs.iter().next_back().is_some_and(|(last, _)| last == expr);
        let symbol = if is_item { self.shared.own_symbol() } else { self.shared.helper_symbol(&name) };
        let (object, _) = self.callable(symbol, name, function);
        object
    }

    /// Compiles a function, and gives a new object for it, with its code.
    pub(super) fn callable(
        &mut self,
        symbol: Symbol,
        name: Name,
        function: FunctionId,
    ) -> (Value, Intern<Prototype>) {
        let declared = &self.body().functions[function];
        let code = prototype(symbol, declared.params.len());
        let environment = self.closure(code, name, function, |inner, _| {
            match declared.receiver {
                Some(this) => _ = inner.declare_locals(this),
                None => _ = inner.builder.local("unused".into(), Type::Word, false),
            }
            inner.state.depth = Some(inner.builder.local("depth".into(), Type::I32, false));
            inner.declare_params(function);
            inner.set_title(&format!("{name}()"));
        });
        let arity = Value::count(declared.params.len());
        let args = [Value::text(&name), Value::Code(code), environment.unwrap_or(Value::NULL), arity];
        (self.builder.call_for_value(services::function(), args), code)
    }
}
