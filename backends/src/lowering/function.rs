//! Functions and closures.
//!
//! A function value is code and an environment, and the code takes the environment first. A
//! top-level function does not have that form, so as a value it gets a small wrapper.

use front_hir::body::{ExprId, FunctionId, LocalId};
use front_hir::ty::Ty;
use front_hir::{Resolution, Style};
use internment::Intern;
use rustc_hash::FxHashMap;
use smallvec::smallvec;
use ustr::Ustr;

use super::call::NamedCall;
use super::control::Destination;
use super::layout::{named, record};
use super::lines::title;
use super::{Frame, Lowering, Values, go, mangle};
use crate::mir::{Builder, Place, Prototype, Record, Region, Symbol, Type, Value, in_ascii};

impl<'db> Lowering<'db> {
    /// Adds a function to the module. `build` declares its parameters and emits its code.
    pub(super) fn define(&mut self, prototype: Intern<Prototype>, build: impl FnOnce(&mut Frame<'_, 'db>)) {
        let mut frame = Frame {
            shared: self,
            builder: Builder::new(prototype),
            slots: FxHashMap::default(),
            loops: Vec::new(),
            restart: Builder::START,
            depth: None,
            title: Value::NULL,
            go: go::State::default(),
        };
        build(&mut frame);
        let function = frame.builder.finish();
        self.output.module.functions.push(function);
    }

    pub(super) fn top_level_function(&mut self, function: FunctionId) {
        let Some((params, result)) = self.inference.own_type.substitute(self.type_args).as_function() else {
            return;
        };
        let prototype =
            self.layouts.prototype(mangle::item("fn", self.name, self.type_args), &[], params, result);
        self.define(prototype, |frame| {
            frame.declare_params(function);
            frame.function_body(title(frame.shared.name), function);
        });
    }

    fn may_call_itself(&self, function: Intern<Prototype>) -> bool {
        let is_own_name = |used: &_| matches!(used, Resolution::Function(name, _) if *name == self.name);
        self.local_functions.values().any(|local| local.code == function)
            || (function.symbol == mangle::item("fn", self.name, self.type_args)
                && self.inference.resolutions.values().any(is_own_name))
    }

    /// A new symbol for a function that belongs to this instance.
    pub(super) fn helper_symbol(&mut self, name: &str) -> Symbol {
        self.helper_count += 1;
        mangle::member(&mangle::item("fn", self.name, self.type_args), self.helper_count as usize, name)
    }

    /// The prototype of the code of a function value that this instance makes.
    pub(super) fn closure_prototype(&mut self, name: &str, ty: Ty) -> Intern<Prototype> {
        self.local_prototype(name, &[Type::Ptr], ty)
    }

    /// The prototype of a function of type `ty` in this instance, which takes `hidden` first.
    pub(super) fn local_prototype(&mut self, name: &str, hidden: &[Type], ty: Ty) -> Intern<Prototype> {
        let symbol = self.helper_symbol(name);
        let (params, result) = self.layouts.signature(ty);
        self.layouts.prototype(symbol, hidden, params, result)
    }
}

impl Frame<'_, '_> {
    pub(super) fn declare_params(&mut self, function: FunctionId) {
        self.body().functions[function].params.iter().for_each(|&(param, _)| _ = self.declare_locals(param));
    }

    pub(super) fn function_body(&mut self, title: Ustr, id: FunctionId) {
        let function = &self.body().functions[id];
        self.introduce(title, function.body);
        if self.shared.rules.style == Style::Expressions {
            return self.deliver(function.body, Destination::Return);
        }
        self.declare_result_address();
        self.count_depth();
        if self.shared.rules.is_elaborated() {
            self.settle_params(id)
        } else {
            self.share_params(id)
        }
        if self.builder.prototype.results.is_empty() {
            return self.deliver(function.body, Destination::Return);
        }
        self.deliver(function.body, Destination::NOWHERE);
        if self.builder.is_reached() {
            let line = self.line_at(self.body().span(function.body).last_byte().start);
            self.require(Value::bool(false), line, "the function ended without returning a value");
        }
    }

    /// A parameter that closures share moves to a cell.
    fn share_params(&mut self, function: FunctionId) {
        for &(param, _) in &self.body().functions[function].params {
            if self.cell(param).is_some() {
                self.define_variable(param, self.slots_of(param));
            }
        }
    }

    /// Sets up the count of the calls that `restart` turns into jumps, if there can be any.
    fn count_depth(&mut self) {
        if self.shared.may_call_itself(self.builder.prototype) {
            let depth = *self.depth.insert(self.builder.local("depth".into(), Type::I32, true));
            self.builder.assign(depth, Value::count(0));
            self.restart = self.builder.block("restart");
            self.builder.enter(self.restart);
        }
    }

    fn environment_param(&mut self) -> Value {
        self.builder.local("env".into(), Type::Ptr, false).into()
    }

    /// The variables that `function` captures, each with its slots.
    pub(super) fn captures(&self, function: FunctionId) -> Vec<(LocalId, Values)> {
        let captures = &self.body().functions[function].captures;
        captures.iter().map(|&capture| (capture, self.slots_of(capture))).collect()
    }

    /// Compiles `function` as `code`, and makes its environment if it needs one. `enter` gets that
    /// environment as the code sees it, and declares the parameters that follow it.
    pub(super) fn closure(
        &mut self,
        code: Intern<Prototype>,
        title: Ustr,
        function: FunctionId,
        enter: impl FnOnce(&mut Frame<'_, '_>, Option<Value>),
    ) -> Option<Value> {
        let (layout, captured) = self.compile_closure(code, title, function, enter)?;
        Some(self.builder.allocate(layout, 0, captured))
    }

    /// The same, but it leaves the environment to the caller, giving its layout and what goes in it.
    pub(super) fn compile_closure(
        &mut self,
        code: Intern<Prototype>,
        title: Ustr,
        function: FunctionId,
        enter: impl FnOnce(&mut Frame<'_, '_>, Option<Value>),
    ) -> Option<(Intern<Record>, Values)> {
        let (body, captures) = (self.body(), self.captures(function));
        let fields: Vec<(Ustr, Type)> = (captures.iter())
            .flat_map(|(capture, slots)| {
                slots.iter().map(|slot| (in_ascii(body.locals[*capture].name), slot.ty()))
            })
            .collect();
        let has_environment = !fields.is_empty();
        let layout = record(Symbol::from(&format!("env_{}", code.symbol)), Region::Object, fields);

        self.shared.define(code, |inner| {
            let environment = inner.environment_param();
            let mut fields = (0..).map(|field| Place::field(environment.clone(), layout, field).load());
            for (capture, slots) in &captures {
                inner.slots.insert(*capture, fields.by_ref().take(slots.len()).collect());
            }
            enter(inner, has_environment.then_some(environment));
            inner.function_body(title, function);
        });
        has_environment.then(|| (layout, captures.into_iter().flat_map(|(_, slots)| slots).collect()))
    }

    /// A top-level function, a built-in or a constructor, used as a value.
    pub(super) fn function_value(&mut self, site: ExprId) -> Values {
        let ty = self.type_of(site);
        let (params, result) = ty.as_function().unwrap_or((&[], Ty::Unit));
        let code = self.shared.closure_prototype("wrapper", ty);
        self.shared.define(code, |wrapper| {
            wrapper.introduce_wrapper("wrapper", site);
            wrapper.environment_param();
            let declare = |&param: &Ty| {
                let scalars = named("arg".into(), wrapper.shared.layouts.scalars(param));
                scalars.map(|(name, ty)| wrapper.builder.local(name, ty, false).into()).collect()
            };
            let args = params.iter().map(declare).collect();
            let results = wrapper.call_named(NamedCall { site, params, result, args, is_tail: true });
            wrapper.send(results, Destination::Return);
        });
        smallvec![Value::Code(code), Value::NULL]
    }
}
