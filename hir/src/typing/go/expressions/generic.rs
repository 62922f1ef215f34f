//! Gives generic functions and types their type arguments, which are written out or inferred.

use front_grammar::Span;
use front_syntax::ast::{View, go as ast};

use crate::model::body::ExprId;
use crate::model::item::Role;
use crate::model::name::{DefName, Name, last_folder};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::{Head, Ty};
use crate::model::typed::Resolution;
use crate::names::scope::{find, header};
use crate::queries::lower;
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::operand::{Mode, Operand};
use crate::typing::go::types::members::receiver_arguments;
use crate::typing::go::types::requirements::Requirement;
use crate::typing::go::types::unify::{Fit, Unifier};

/// A generic function or method that lacks some of its type arguments.
#[derive(Clone)]
pub(crate) struct GenericFunction {
    pub name: DefName,
    /// How many it takes in all.
    pub count: usize,
    /// The first of them: those of the receiver, and any that are written.
    pub given: Vec<Ty>,
    pub receiver: Option<ExprId>,
}

/// What a generic function is used for, from which its type arguments follow.
#[derive(Clone, Copy)]
pub(crate) enum Use<'a> {
    /// `is_spread` says that the last argument is followed by `...`.
    Call {
        args: &'a [Operand],
        is_spread: bool,
    },
    AssignedTo(Ty),
    Alone,
}

fn written_name(name: DefName) -> Name {
    match name {
        DefName::Method(_, method) => method,
        other => last_folder(&other.qualified()),
    }
}

impl<'db> Checker<'db> {
    pub fn lacks_arguments<T>(&mut self, name: DefName, expected: usize, span: Span) -> Option<T> {
        self.fail(span, Fault::TypeArgumentCount { name: written_name(name), expected, found: 0 })
    }

    fn type_arguments(&mut self, syntax: ast::IndexExpr<'db>) -> Option<Vec<Ty>> {
        let mut args = Vec::new();
        for term in syntax.parts().skip(1) {
            // In a receiver, the argument is the declaration of a type parameter, whose name may be `_`.
            args.push(match self.type_parameters.iter().position(|&declared| declared == term.span()) {
                Some(index) => self.types.own_arguments()[index],
                None => self.ty(Some(term)),
            });
        }
        if args.iter().any(|arg| arg.has_error()) { None } else { Some(args) }
    }

    /// `List[int]`, where the type `name` takes `count` arguments.
    pub(super) fn type_instance(
        &mut self,
        name: DefName,
        count: usize,
        syntax: ast::IndexExpr<'db>,
    ) -> Option<Operand> {
        let (args, span) = (self.type_arguments(syntax)?, syntax.span());
        if args.len() != count {
            return self.fail(
                span,
                Fault::TypeArgumentCount { name: written_name(name), expected: count, found: args.len() },
            );
        }
        let ty = match self.local_generic(syntax.parts().next()?) {
            Some(generic) => self.local_instance(name, &generic, &args, span)?,
            None => self.top_level_instance(name, args, span)?,
        };
        self.requirements.add(Requirement::FitsInMemory, ty, span);
        Some(Operand { mode: Mode::Type, ty, span })
    }

    fn top_level_instance(&mut self, name: DefName, args: Vec<Ty>, span: Span) -> Option<Ty> {
        self.require_satisfaction(name, &args, span);
        if header(self.db, find(self.db, self.project, name)?).role == Some(Role::Alias) {
            return Some(self.types.instance(name, &args)?.1);
        }
        Some(Ty::apply(Head::Declared(name.qualified()), args))
    }

    /// `f[int]`, which may still leave some arguments to inference.
    pub(super) fn function_instance(
        &mut self,
        mut function: GenericFunction,
        syntax: ast::IndexExpr<'db>,
    ) -> Option<Operand> {
        let (args, span) = (self.type_arguments(syntax)?, syntax.span());
        let (expected, found) = (function.count - function.given.len(), args.len());
        if found > expected {
            return self
                .fail(span, Fault::TypeArgumentCount { name: written_name(function.name), expected, found });
        }
        function.given.extend(args);
        self.generic_operand(function, span)
    }

    /// `receiver.method`, whose type has variables for the method's own type parameters. With no receiver, it is
    /// `Type.method`, which takes one as its first argument.
    pub(super) fn generic_method(
        &mut self,
        name: DefName,
        ty: Ty,
        receiver: Option<ExprId>,
        span: Span,
    ) -> Option<Operand> {
        let count = header(self.db, find(self.db, self.project, name)?).type_params;
        let given = receiver_arguments(ty).to_vec();
        self.generic_operand(GenericFunction { name, count, given, receiver }, span)
    }

    /// It is an ordinary function if it has all its type arguments.
    pub(super) fn generic_operand(&mut self, function: GenericFunction, span: Span) -> Option<Operand> {
        let (_, ty) = self.open(&function, &mut Unifier::new(&self.types))?;
        if function.given.len() < function.count {
            return Some(Operand { mode: Mode::GenericFunction(Box::new(function)), ty, span });
        }
        let GenericFunction { name, given, receiver, .. } = function;
        self.require_satisfaction(name, &given, span);
        let mode = match receiver {
            Some(receiver) => Mode::Method { name, type_args: given.into(), receiver },
            None => Mode::Value(self.hir.path(name, Resolution::Function(name, given.into()), ty, span)),
        };
        Some(Operand { mode, ty, span })
    }

    fn require_satisfaction(&mut self, name: DefName, args: &[Ty], span: Span) {
        self.requirements.add(
            Requirement::Arguments(name),
            Ty::apply(Head::Tuple, args.iter().copied()),
            span,
        );
        self.instances.push((name, args.into()));
    }

    /// The type arguments of `function` and its type, with a new variable for each that is not given.
    fn open(&self, function: &GenericFunction, unifier: &mut Unifier<'_, '_>) -> Option<(Vec<Ty>, Ty)> {
        let mut args = function.given.clone();
        args.resize_with(function.count, || unifier.fresh());
        let (constraints, ty) = self.types.instance(function.name, &args)?;
        for (&arg, constraint) in args.iter().zip(constraints) {
            unifier.constrain(arg, constraint);
        }
        Some((args, if function.receiver.is_some() { ty.without_receiver() } else { ty }))
    }

    /// If the operand is a generic function, infers the type arguments that it lacks.
    pub(super) fn instantiated(&mut self, operand: Operand, purpose: Use<'_>) -> Option<Operand> {
        let Mode::GenericFunction(function) = operand.mode else { return Some(operand) };
        let types = self.types.clone();
        let mut unifier = Unifier::new(&types);
        let (args, ty) = self.open(&function, &mut unifier)?;
        let misfit = match purpose {
            Use::Call { args, is_spread } => self.unify_arguments(ty, args, is_spread, &mut unifier)?,
            Use::AssignedTo(target) => {
                unifier.unify(ty, types.underlying(target), Fit::Loose);
                None
            }
            Use::Alone => None,
        };
        unifier.use_constraints();
        let mut given = Vec::new();
        for (index, arg) in args.into_iter().enumerate() {
            match unifier.solution(arg) {
                Some(arg) => given.push(arg),
                None => return self.report_not_inferred(&function, index, misfit, purpose, operand.span),
            }
        }
        self.generic_operand(GenericFunction { given, ..*function }, operand.span)
    }

    /// Typed arguments come first, then what the constraints imply, and constants only decide what is left.
    /// Gives the position of the first argument that fits its parameter for no type arguments at all.
    fn unify_arguments(
        &self,
        ty: Ty,
        args: &[Operand],
        is_spread: bool,
        unifier: &mut Unifier<'_, '_>,
    ) -> Option<Option<usize>> {
        let mut misfit = None;
        let mut constants: Vec<(Ty, Ty)> = Vec::new();
        for (position, arg) in args.iter().enumerate() {
            let Some(param) = parameter_type(ty, position, is_spread) else { break };
            let found = match &arg.mode {
                Mode::GenericFunction(function) => self.open(function, unifier)?.1,
                _ => arg.ty,
            };
            match (param, found) {
                _ if arg.is_nil() || !(param.has_variable() || found.has_variable()) => {}
                (Ty::Var(_), Ty::Untyped(_)) => constants.push((param, found)),
                _ if found.is_untyped() || !unifier.unify(param, found, Fit::Loose) => {
                    misfit = misfit.or(Some(position))
                }
                _ => {}
            }
        }
        unifier.use_constraints();
        // Of `1` and `2.5`, the real decides.
        constants.sort_by_key(|&(_, found)| match found {
            Ty::Untyped(kind) if self.types.is_any_number(found) => std::cmp::Reverse(Some(kind)),
            _ => std::cmp::Reverse(None),
        });
        for (param, found) in constants {
            if matches!(unifier.shallow(param), Ty::Var(_)) {
                unifier.unify(param, found.default_type(self.rules), Fit::Exact);
            }
        }
        Some(misfit)
    }

    /// The argument that does not fit, or the lack of one, says more than the type parameter that is left unknown.
    fn report_not_inferred<T>(
        &mut self,
        function: &GenericFunction,
        index: usize,
        misfit: Option<usize>,
        purpose: Use<'_>,
        span: Span,
    ) -> Option<T> {
        let names = &lower(self.db, find(self.db, self.project, function.name)?).type_params;
        let params: Vec<Ty> = (0..).zip(names).map(|(index, &name)| Ty::Param(index, name)).collect();
        let (_, ty) = self.types.instance(function.name, &params)?;
        let ty = if function.receiver.is_some() { ty.without_receiver() } else { ty };
        if let Use::Call { args, is_spread } = purpose {
            if let Some(position) = misfit
                && let Some(expected) = parameter_type(ty, position, is_spread)
            {
                return self.refuse_operand(
                    &args[position],
                    Problem::Mismatch { expected, found: args[position].ty },
                );
            }
            if let Some([params @ .., _result]) = ty.args_of(Head::Function)
                && params.len() != args.len()
            {
                return self.fail(span, Problem::ArgumentCount { expected: params.len(), found: args.len() });
            }
        }
        self.refuse(
            ty,
            span,
            Fault::CannotInfer { function: written_name(function.name), parameter: names[index] },
        )
    }
}

/// The type that a function of type `ty` wants for the argument at `position`.
fn parameter_type(ty: Ty, position: usize, is_spread: bool) -> Option<Ty> {
    match ty.args_of(Head::Variadic) {
        Some([fixed @ .., slice, _result]) if position >= fixed.len() && !is_spread => {
            slice.args_of(Head::Slice)?.first().copied()
        }
        _ => ty.as_function()?.0.get(position).copied(),
    }
}
