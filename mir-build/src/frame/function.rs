//! Functions and closures.
//!
//! A function value is code and an environment, and the code takes the environment first.

use front_hir::body::{ExprId, FunctionId, LocalId};
use front_hir::ty::Ty;
use front_hir::{DefName, Style};
use front_mir::{Builder, Origin, Place, Prototype, Record, Region, Symbol, Type, Value, in_ascii};
use internment::Intern;
use rustc_hash::FxHashMap;
use ustr::Ustr;

use super::control::Destination;
use super::layout::{Layouts, function_parts, record};
use super::representation::Representation;
use super::source::{mir_span, title};
use super::{Frame, Lowering, Values, mangle};

/// What a closure captures, and the layout of the object that is to hold it.
pub(crate) struct Environment {
    pub layout: Intern<Record>,
    pub captured: Values,
}

/// A function that takes and returns nothing.
pub(crate) fn procedure(symbol: Symbol, origin: Origin) -> Intern<Prototype> {
    Intern::new(Prototype { symbol, params: Vec::new(), results: Vec::new(), origin })
}

/// The function that gives a global its first value.
pub(crate) fn initialiser(name: DefName) -> Intern<Prototype> {
    procedure(mangle::item("init", name, &[]), Origin::Program)
}

impl<'db, R: Representation> Lowering<'db, R> {
    /// Adds a function to the module. `build` declares its parameters and emits its code, which comes from `source`.
    pub fn define(
        &mut self,
        prototype: Intern<Prototype>,
        source: ExprId,
        build: impl FnOnce(&mut Frame<'_, 'db, R>),
    ) {
        let mut builder = Builder::new(prototype);
        builder.span = mir_span(self.body.span(source));
        builder.has_tail_calls = self.rules.style == Style::Expressions;
        let mut frame = Frame {
            shared: self,
            builder,
            homes: FxHashMap::default(),
            state: R::FunctionState::default(),
            loops: Vec::new(),
            restart: Builder::START,
            restart_count: None,
        };
        build(&mut frame);
        let function = frame.builder.finish();
        self.output.module.functions.push(function);
    }

    /// Adds the initialiser of the item, which is a global. `build` emits its code, which comes from `value`.
    pub fn define_initialiser(&mut self, value: ExprId, build: impl FnOnce(&mut Frame<'_, 'db, R>)) {
        self.define(initialiser(self.name), value, |frame| {
            frame.builder.runs_once = true;
            build(frame);
            frame.return_nothing();
        });
    }

    pub fn top_level_function(&mut self, function: FunctionId) {
        let (params, result) = function_parts(self.inference.own_type.substitute(self.type_args));
        let prototype = self.layouts.prototype(self.own_symbol(), &[], params, result);
        self.define(prototype, self.body.functions[function].body, |frame| {
            frame.declare_params(function);
            frame.function_body(title(frame.shared.name), function);
        });
    }

    /// The symbol of the instance, as a function.
    pub fn own_symbol(&self) -> Symbol {
        mangle::item("fn", self.name, self.type_args)
    }

    /// A new symbol for a function or data that belongs to this instance.
    pub fn helper_symbol(&mut self, name: &str) -> Symbol {
        self.helper_count += 1;
        mangle::member(&self.own_symbol(), self.helper_count, name)
    }

    /// The prototype of the code of a function value that this instance makes.
    pub fn closure_prototype(&mut self, name: &str, ty: Ty) -> Intern<Prototype> {
        self.local_prototype(name, &[Type::Ptr], ty)
    }

    /// The prototype of a function of type `ty` in this instance, which takes `hidden` first.
    pub fn local_prototype(&mut self, name: &str, hidden: &[Type], ty: Ty) -> Intern<Prototype> {
        let symbol = self.helper_symbol(name);
        let (params, result) = self.layouts.signature(ty);
        self.layouts.prototype(symbol, hidden, params, result)
    }
}

impl<'db, R: Representation> Frame<'_, 'db, R> {
    pub fn declare_params(&mut self, function: FunctionId) {
        for &(param, _) in &self.body().functions[function].params {
            self.declare_locals(param);
        }
    }

    pub fn declare_environment(&mut self) -> Value {
        self.builder.local("env".into(), Type::Ptr, false).into()
    }

    pub fn function_body(&mut self, title: Ustr, function: FunctionId) {
        let body = self.body().functions[function].body;
        self.introduce(title, body);
        self.builder.is_part_of_caller = self.body().functions[function].is_implicit;
        R::prologue(self, function);
        if self.shared.rules.style == Style::Expressions || self.builder.prototype.results.is_empty() {
            return self.deliver(body, Destination::Return);
        }
        self.deliver(body, Destination::NOWHERE);
        if self.builder.is_reached() {
            let line = self.line_at(self.body().span(body).last_byte().start);
            self.require(Value::bool(false), line, "the function ended without returning a value");
        }
    }

    /// The variables that `function` captures, each with its home.
    pub fn captures(&self, function: FunctionId) -> Vec<(LocalId, Values)> {
        let captures = &self.body().functions[function].captures;
        captures.iter().map(|&capture| (capture, self.home(capture))).collect()
    }

    /// Compiles `function` as `code`, and makes its environment on the heap if it needs one. `enter` gets
    /// that environment as the code sees it, and declares the parameters that follow it.
    pub fn closure(
        &mut self,
        code: Intern<Prototype>,
        title: Ustr,
        function: FunctionId,
        enter: impl FnOnce(&mut Frame<'_, 'db, R>, Option<Value>),
    ) -> Option<Value> {
        let Environment { layout, captured } = self.compile_closure(code, title, function, enter)?;
        Some(self.builder.allocate(layout, 0, captured))
    }

    /// The same, but it leaves the making of the environment to the caller.
    pub fn compile_closure(
        &mut self,
        code: Intern<Prototype>,
        title: Ustr,
        function: FunctionId,
        enter: impl FnOnce(&mut Frame<'_, 'db, R>, Option<Value>),
    ) -> Option<Environment> {
        let captures = self.captures(function);
        let (mut fields, mut captured) = (Vec::new(), Values::new());
        for (variable, home) in &captures {
            let name = in_ascii(self.body().locals[*variable].name);
            fields.extend(home.iter().map(|scalar| (name, scalar.ty())));
            captured.extend(home.iter().cloned());
        }
        let has_environment = !captured.is_empty();
        let layout = record(Symbol::from(&format!("env_{}", code.symbol)), Region::Object, fields);

        self.shared.define(code, self.body().functions[function].body, |inner| {
            let environment = inner.declare_environment();
            let mut fields = (0..).map(|field| Place::field(environment.clone(), layout, field).load());
            for (variable, home) in &captures {
                inner.homes.insert(*variable, fields.by_ref().take(home.len()).collect());
            }
            enter(inner, if has_environment { Some(environment) } else { None });
            inner.function_body(title, function);
        });
        if has_environment { Some(Environment { layout, captured }) } else { None }
    }
}
