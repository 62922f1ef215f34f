//! Dynamic calls and functions.
//!
//! All code takes an environment, a receiver and the depth of the call, then its arguments. The
//! depth is what finds a stack overflow at the call that causes it, even where an optimiser has
//! made a loop of the recursion.

use front_hir::body::{Expr, ExprId, FunctionId, LocalId, Spanned};
use front_hir::{DefName, Name, fixed_function};
use internment::Intern;

use super::word::{CALLABLE, NIL};
use super::{boxed, support};
use crate::lowering::{Frame, Values, mangle};
use crate::mir::{Callee, Origin, Prototype, Symbol, Type, Value};
use crate::runtime;

pub(super) fn prototype(symbol: Symbol, arity: usize) -> Intern<Prototype> {
    let params = [Type::Ptr, Type::Word, Type::I32]
        .into_iter()
        .chain(std::iter::repeat_n(Type::Word, arity))
        .collect();
    Intern::new(Prototype { symbol, params, results: vec![Type::Word], origin: Origin::Program })
}

impl Frame<'_, '_> {
    pub(super) fn dynamic_call(&mut self, callee: ExprId, args: &[ExprId], call: ExprId) -> Value {
        let target = match self.body()[callee] {
            Expr::Path(path)
                if fixed_function(self.shared.db, self.shared.project, path.name) == Some(args.len()) =>
            {
                self.defined_global(path.name, callee);
                let args = self.operands(args).into_iter().flatten();
                let function =
                    prototype(mangle::item("fn", DefName::Value(path.name), &[]), args.clone().count());
                let depth = self.deeper(call);
                return self
                    .builder
                    .call_for_value(function, [Value::NULL, NIL, depth].into_iter().chain(args));
            }
            Expr::Super { class, this, method } => self.inherited(class, this, method),
            _ => {
                let value = boxed(self.dynamic(callee));
                self.builder.call(support::callee(), [value])
            }
        };
        self.enter(target, args, call)
    }

    pub(super) fn invoke(
        &mut self,
        receiver: ExprId,
        method: Spanned<Name>,
        args: &[ExprId],
        call: ExprId,
    ) -> Value {
        let receiver = boxed(self.dynamic(receiver));
        let target = self.on_property(support::method(), receiver, method, None);
        self.enter(target, args, call)
    }

    /// The method that `super.method` names, and its receiver.
    pub(super) fn inherited(&mut self, class: LocalId, this: LocalId, method: Spanned<Name>) -> Values {
        let class = self.read_variable(class).swap_remove(0);
        let mut target = self.on_property(support::inherited(), class, method, None);
        target.extend(self.read_variable(this));
        target
    }

    /// Evaluates the arguments, and calls `target`: a callable object, then its receiver.
    fn enter(&mut self, mut target: Values, args: &[ExprId], call: ExprId) -> Value {
        let (arity, signature) = (args.len(), Value::int(Type::U32, args.len() as i128 + 1));
        let args = self.operands(args).into_iter().flatten();
        let (receiver, callee) = (target.swap_remove(1), target.swap_remove(0));
        let site = self.call_site(call);
        let code =
            self.builder.call_for_value(support::code(), site.into_iter().chain([callee.clone(), signature]));
        let hidden = [CALLABLE.field(&callee, "env").load(), receiver, self.deeper(call)];
        let args = hidden.into_iter().chain(args).collect();
        let result = self.builder.call_any(Callee::Indirect(code), &[Type::Word], args).swap_remove(0);
        // The built-ins that can refuse an argument all take exactly one.
        if arity == 1 {
            let site = self.call_site(call);
            self.builder.call(support::accepted(), site.into_iter().chain([result.clone()]));
        }
        result
    }

    /// A call fails at its closing parenthesis.
    fn call_site(&mut self, call: ExprId) -> [Value; 2] {
        self.site(self.body().span(call).last_byte().start)
    }

    fn deeper(&mut self, call: ExprId) -> Value {
        let Some(depth) = self.depth else { return Value::count(1) };
        let site = self.call_site(call);
        self.builder.call_for_value(support::deeper(), site.into_iter().chain([depth.into()]))
    }

    /// The value of a function declaration. One at the top level has a symbol that others can call.
    pub(super) fn function_object(&mut self, expr: ExprId, name: Name, function: FunctionId) -> Value {
        let is_item = self.body().exprs.iter().next_back().is_some_and(|(last, _)| last == expr);
        let symbol = if is_item {
            mangle::item("fn", self.shared.name, &[])
        } else {
            self.shared.helper_symbol(&name)
        };
        self.callable(symbol, name, function).0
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
            inner.depth = Some(inner.builder.local("depth".into(), Type::I32, false));
            inner.declare_params(function);
            inner.title = inner.builder.copy(Value::text(&format!("{name}()")));
        });
        let arity = Value::count(declared.params.len());
        let args = [Value::text(&name), Value::Code(code), environment.unwrap_or(Value::NULL), arity];
        (self.builder.call_for_value(runtime::function(), args), code)
    }
}
