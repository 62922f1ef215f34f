//! Functions: their signatures, their results, what they capture, and what they defer.
//!
//! A function that defers runs its body as a closure, inside the runtime's `guard`. So its results are
//! variables, which the deferred calls can still change.

use front_grammar::{Span, SyntaxKind};
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};
use front_syntax::{Leaf, Node};
use rustc_hash::FxHashMap;

use super::fault::Fault;
use super::jump::Jumps;
use super::members::member_name;
use super::names::Meaning;
use super::operand::{Form, Operand};
use super::outline::{contains, is_recover, recovers_elsewhere};
use super::{Checker, Declared, Depth, library};
use crate::Problem;
use crate::body::{Expr, ExprId, Function, FunctionId, LocalId, Stmt};
use crate::item::ItemKind;
use crate::scope::package_of;
use crate::ty::{Head, Ty};

#[derive(Default)]
pub(super) struct OpenFunction<'db> {
    results: Vec<Param<'db>>,
    /// A variable for each result, if they have names or the function defers.
    result_variables: Option<Vec<LocalId>>,
    is_guarded: bool,
    /// The panic that `recover` may stop: the one for which this very call was deferred, if any.
    offered_panic: Option<LocalId>,
    pub jumps: Jumps<'db>,
}

#[derive(Clone, Copy)]
struct Param<'db> {
    name: Option<Leaf<'db>>,
    ty: Ty,
    span: Span,
}

struct Signature<'db> {
    params: Vec<Param<'db>>,
    results: Vec<Param<'db>>,
    is_variadic: bool,
}

/// How many locals and expressions there were when a function began. Those are not its own.
#[derive(Clone, Copy)]
pub(super) struct Start {
    locals: usize,
    exprs: usize,
}

impl Signature<'_> {
    fn ty(&self) -> Ty {
        let types = self.params.iter().map(|param| param.ty).chain([result_type(&self.results)]);
        Ty::apply(if self.is_variadic { Head::Variadic } else { Head::Function }, types)
    }
}

fn result_type(results: &[Param<'_>]) -> Ty {
    Ty::results(&results.iter().map(|result| result.ty).collect::<smallvec::SmallVec<[Ty; 2]>>())
}

impl<'db> Checker<'db> {
    pub(super) fn function_type(
        &mut self,
        params: Option<ast::ParamList<'db>>,
        result: Option<ast::ResultClause<'db>>,
    ) -> Ty {
        let (signature, mut seen) = (self.signature(params, result), FxHashMap::default());
        for name in signature.params.iter().chain(&signature.results).filter_map(|param| param.name) {
            self.is_first(&mut seen, name, "name");
        }
        signature.ty()
    }

    fn signature(
        &mut self,
        params: Option<ast::ParamList<'db>>,
        result: Option<ast::ResultClause<'db>>,
    ) -> Signature<'db> {
        let is_variadic = params.and_then(|list| list.params().last()?.ellipsis()).is_some();
        let params = self.params(params, true);
        let results = match result.and_then(ast::ResultClause::ty) {
            Some(only) => vec![Param { name: None, ty: self.ty(Some(only)), span: only.span() }],
            None => self.params(result.and_then(ast::ResultClause::list), false),
        };
        Signature { params, results, is_variadic }
    }

    /// In `(a, b int)`, the parser has taken `a` for a type.
    fn params(&mut self, list: Option<ast::ParamList<'db>>, may_be_variadic: bool) -> Vec<Param<'db>> {
        let written: Vec<ast::Param<'db>> = list.into_iter().flat_map(ast::ParamList::params).collect();
        let has_names = written.iter().any(|param| param.name().is_some());
        let mut params = Vec::with_capacity(written.len());
        for group in written.split_inclusive(|param| !has_names || param.name().is_some()) {
            let Some((last, others)) = group.split_last() else { continue };
            let name_of = |param: &ast::Param<'db>| {
                param.name().map_or_else(|| param.ty()?.as_name(), ast::NamePat::name)
            };
            let is_mixed = has_names
                && (last.name().is_none()
                    || others.iter().any(|other| name_of(other).is_none() || other.ellipsis().is_some()));
            let mut ty = if is_mixed {
                self.fail(last.span(), Fault::MixedParameters).unwrap_or_default()
            } else {
                self.ty(last.ty())
            };
            if let Some(ellipsis) = last.ellipsis() {
                let is_in_place = may_be_variadic && params.len() + 1 == written.len();
                ty = if is_in_place {
                    ty.slice()
                } else {
                    self.misplaced_ellipsis(ellipsis.span).unwrap_or_default()
                };
            }
            params.extend(group.iter().map(|param| Param {
                name: name_of(param).filter(|_| has_names),
                ty,
                span: param.span(),
            }));
        }
        params
    }

    pub(super) fn top_level_function(&mut self, syntax: ast::FnDecl<'db>) -> Option<(Declared, ItemKind)> {
        let (name, mut signature) = (syntax.name()?, self.signature(syntax.params(), syntax.result()));
        if let Some(receiver) = syntax.receiver() {
            signature.params.insert(0, self.receiver(receiver, name)?);
        }
        let declared = Declared::Function(signature.ty());
        let kind = match syntax.body() {
            Some(body) if self.depth == Depth::Whole => {
                ItemKind::Function(self.function_body(signature, body))
            }
            None if !library::owns(&self.package) => {
                self.fail(name.span, Fault::MissingBody).unwrap_or(ItemKind::Broken)
            }
            _ => ItemKind::Broken,
        };
        Some((declared, kind))
    }

    fn receiver(&mut self, syntax: ast::Receiver<'db>, method: Leaf<'db>) -> Option<Param<'db>> {
        let [receiver] = self.params(syntax.params(), false)[..] else {
            return self.fail(syntax.span(), Fault::BadReceiver("a method has exactly one receiver"));
        };
        let base = receiver.ty.args_of(Head::Pointer).map_or(receiver.ty, |args| args[0]);
        let complaint = match base.as_declared().filter(|&(name, _)| package_of(name) == self.package) {
            None => "it must be a type that this package declares, or a pointer to one",
            Some(_) if self.depth == Depth::Summary => return Some(receiver),
            Some(_) if self.types.is_interface(base) || self.types.pointee(base).is_some() => {
                "an interface or a pointer type cannot be given methods"
            }
            Some(_) => {
                let (fields, name) =
                    (self.types.fields(base).unwrap_or_default().0, member_name(self.package, method.text));
                if method.text != "_" && fields.iter().any(|field| field.name == name) {
                    self.report(
                        method.span,
                        Problem::Duplicate {
                            what: "field or method",
                            name: method.text.to_owned(),
                            first: None,
                        },
                    );
                }
                return Some(receiver);
            }
        };
        self.refuse(base, receiver.span, Fault::BadReceiver(complaint))
    }

    pub(super) fn closure(&mut self, syntax: ast::ClosureExpr<'db>) -> Option<Operand> {
        let (written, body, span) = (syntax.ty()?, syntax.body()?, syntax.span());
        let signature = self.signature(written.params(), written.result());
        let ty = signature.ty();
        let closure = match self.depth {
            Depth::Summary => self.zero(ty, span),
            Depth::Whole => {
                let calls_before = self.call_count;
                let function = self.function_body(signature, body);
                self.call_count = calls_before;
                self.closure_of("func", function, ty, span)
            }
        };
        Some(self.value_of(closure, span))
    }

    pub(super) fn closure_of(&mut self, name: &str, function: FunctionId, ty: Ty, span: Span) -> ExprId {
        self.node(Expr::Closure(name.into(), function), ty, span)
    }

    fn function_body(
        &mut self,
        Signature { params, results, .. }: Signature<'db>,
        body: ast::Block<'db>,
    ) -> FunctionId {
        let (start, span, mut stmts) = (self.start_of_function(), body.span(), Vec::new());
        let is_guarded = self.mentions("defer", body, |node| node.kind() == SyntaxKind::DeferStmt);
        let outer = std::mem::replace(
            &mut self.function,
            OpenFunction { results, is_guarded, ..OpenFunction::default() },
        );
        let params: Vec<LocalId> = self.in_scope(|this| {
            let params = params.iter().map(|&param| this.declare_param(param)).collect();
            this.prologue(body, &mut stmts);
            this.source_body(body, &mut stmts);
            params
        });
        self.function = outer;
        self.finish_function(start, &params, stmts, span)
    }

    /// The text is searched first, which is far quicker than walking the tree.
    fn mentions(&self, word: &str, body: ast::Block<'db>, test: impl Fn(Node<'_>) -> bool) -> bool {
        self.item.whole(self.db).text(self.db)[body.span().range()].contains(word)
            && contains(body.node(), &test)
    }

    fn declare_param(&mut self, param: Param<'db>) -> LocalId {
        let Some(name) = param.name else { return self.new_local("unnamed", param.ty, param.span) };
        let variable = self.declare_variable(name, param.ty);
        self.scopes.set_unused(variable, false);
        variable
    }

    fn prologue(&mut self, body: ast::Block<'db>, out: &mut Vec<Stmt>) {
        // A function that does not recover still takes the offer, so that none that it calls gets it.
        let must_decline = !library::owns(&self.package) && recovers_elsewhere(self.db, self.types.project);
        if must_decline || self.mentions("recover", body, is_recover) {
            let offered = self.runtime("takeOfferedPanic", &[], &[], Ty::raw_pointer(), body.span());
            self.function.offered_panic = Some(self.hidden("offered", offered, out));
        }
        if self.function.is_guarded || self.function.results.iter().any(|result| result.name.is_some()) {
            let results = self.function.results.clone();
            let define = |result: Param<'db>| {
                let (variable, zero) = (self.declare_param(result), self.zero(result.ty, result.span));
                out.push(self.define(variable, zero));
                variable
            };

            self.function.result_variables = Some(results.into_iter().map(define).collect());
        }
    }

    pub(super) fn offered_panic(&mut self, span: Span) -> ExprId {
        match self.function.offered_panic {
            Some(offered) => self.read(offered),
            None => self.zero(Ty::raw_pointer(), span),
        }
    }

    fn source_body(&mut self, body: ast::Block<'db>, out: &mut Vec<Stmt>) {
        let (start, span, mut stmts) = (self.start_of_function(), body.span(), Vec::new());
        let terminates = self.stmts(body.stmts(), span, &mut stmts);
        self.check_labels();
        if let (false, [first, ..]) = (terminates, &self.function.results[..]) {
            self.report(span.last_byte(), Problem::MissingReturn { result: first.span });
        }
        if !self.function.is_guarded {
            return out.extend(stmts);
        }
        let guarded = self.procedure("body", start, stmts, span);
        out.push(Stmt::Expr(self.runtime("guard", &[], &[guarded], Ty::Unit, span)));
        out.push(self.return_variables(span));
    }

    /// A closure with no parameters and no results.
    fn procedure(&mut self, name: &str, start: Start, stmts: Vec<Stmt>, span: Span) -> ExprId {
        let function = self.finish_function(start, &[], stmts, span);
        self.closure_of(name, function, Ty::function([], Ty::Unit), span)
    }

    pub(super) fn start_of_function(&self) -> Start {
        Start { locals: self.body.locals.len(), exprs: self.body.exprs.len() }
    }

    pub(super) fn finish_function(
        &mut self,
        start: Start,
        params: &[LocalId],
        stmts: Vec<Stmt>,
        span: Span,
    ) -> FunctionId {
        let is_outer = |local: &LocalId| (local.into_raw().into_u32() as usize) < start.locals;
        let own_exprs = self.body.exprs.values().rev().take(if start.locals == 0 {
            0
        } else {
            self.body.exprs.len() - start.exprs
        });
        let mentioned =
            own_exprs.filter_map(|expr| if let Expr::Local(local) = expr.value { Some(local) } else { None });
        let mut captures: Vec<LocalId> = mentioned.filter(is_outer).collect();
        captures.sort();
        captures.dedup();
        captures.iter().for_each(|&capture| self.body.locals[capture].is_captured = true);
        let (body, params) = (self.block(stmts, span), params.iter().map(|&param| (param, None)).collect());
        self.body.functions.alloc(Function {
            receiver: None,
            params,
            result: None,
            body,
            captures: captures.into(),
        })
    }

    /// A closure copies a variable that is small and never changes. Any other, it reaches by its address.
    pub(super) fn share_captured_variables(&mut self) {
        for (variable, local) in self.body.locals.iter_mut().filter(|(_, local)| local.is_captured) {
            let ty = self.output.type_of_local(variable);
            let may_be_large = matches!(ty, Ty::Param(..))
                || matches!(self.types.form(ty), Some((Head::Struct(_) | Head::Sized(_) | Head::Tuple, _)));
            local.is_addressed |= local.is_assigned || may_be_large;
        }
    }

    fn return_variables(&mut self, span: Span) -> Stmt {
        let variables = self.function.result_variables.clone().unwrap_or_default();
        let values: Vec<ExprId> = variables.into_iter().map(|variable| self.read(variable)).collect();
        Stmt::Return(self.result_value(values, span), span)
    }

    fn result_value(&mut self, values: Vec<ExprId>, span: Span) -> Option<ExprId> {
        match values[..] {
            [] | [_] => values.first().copied(),
            _ => Some(self.product(values, result_type(&self.function.results), span)),
        }
    }

    pub(super) fn leave(&mut self, syntax: ast::ReturnStmt<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let span = syntax.span();
        let values = match syntax.values() {
            Some(list) => self.returned_values(list, span, out)?,
            None => self.require_named_results(span).map(|()| Vec::new())?,
        };
        let Some(variables) = self.function.result_variables.clone() else {
            out.push(Stmt::Return(self.result_value(values, span), span));
            return Some(());
        };
        let values: Vec<ExprId> = values.into_iter().map(|value| self.keep(value, out)).collect();
        for (variable, value) in variables.into_iter().zip(values) {
            let target = self.read(variable);
            out.push(self.assign(target, None, value));
        }
        out.push(if self.function.is_guarded {
            Stmt::Return(None, span)
        } else {
            self.return_variables(span)
        });
        Some(())
    }

    fn returned_values(
        &mut self,
        list: ast::ExprList<'db>,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<Vec<ExprId>> {
        let (expected, values) = (self.function.results.len(), self.values(list.terms()));
        let found = values.operands.len();
        if found != expected {
            let problem = if expected == 0 {
                Problem::ReturnValue { has_result: false }
            } else {
                Fault::ResultCount { expected, found }.into()
            };
            return (!values.is_lost()).then(|| self.fail(span, problem))?;
        }
        out.extend(values.before);
        let coerce = |(index, operand): (usize, Option<Operand>)| {
            self.coerce(operand?, self.function.results[index].ty)
        };
        values.operands.into_iter().enumerate().map(coerce).collect::<Vec<_>>().into_iter().collect()
    }

    /// A `return` with no values gives the named results, and no inner variable may hide one of them.
    fn require_named_results(&mut self, span: Span) -> Option<()> {
        for (index, result) in self.function.results.clone().into_iter().enumerate() {
            let name = result.name.or_else(|| self.fail(span, Problem::ReturnValue { has_result: true }))?;
            let own = self.function.result_variables.as_ref()?[index];
            if name.text != "_"
                && !matches!(self.lookup(name.text), Some(Meaning::Local(visible)) if visible == own)
            {
                return self.fail(span, Fault::HiddenResult(name.text.into()));
            }
        }
        Some(())
    }

    pub(super) fn defer(&mut self, term: Term<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let (start, span) = (self.start_of_function(), term.span());
        let (Form::Call { expr: mut call, .. }, Term::Call(_)) = (self.term(term)?.form, term) else {
            return self
                .fail(span, Fault::Misplaced("`defer`", "before a call that could stand as a statement"));
        };
        // What comes before the call itself computes its operands, and that is done now.
        while let Expr::Block { stmts, tail: Some(tail) } = &mut self.body.exprs[call].value {
            out.extend(std::mem::take(stmts));
            call = *tail;
        }
        let deferred = match &self.body[call] {
            Expr::Call { callee, args } => {
                self.deferred_call(*callee, args.to_vec(), self.type_of(call), out)
            }
            // The operands of `print` have all been kept.
            _ => self.procedure(
                "deferred",
                Start { exprs: start.exprs, ..self.start_of_function() },
                vec![Stmt::Expr(call)],
                span,
            ),
        };
        out.push(Stmt::Expr(self.runtime("deferCall", &[], &[deferred], Ty::Unit, span)));
        Some(())
    }

    fn deferred_call(
        &mut self,
        mut callee: ExprId,
        args: Vec<ExprId>,
        result: Ty,
        out: &mut Vec<Stmt>,
    ) -> ExprId {
        let (span, is_value) = (self.body.span(callee), !self.is_function_name(callee));
        if is_value && args.is_empty() && result == Ty::Unit {
            return callee;
        }
        let kept_callee = is_value.then(|| self.hidden("callee", callee, out));
        let kept_args: Vec<LocalId> = args.into_iter().map(|arg| self.hidden("arg", arg, out)).collect();
        let start = self.start_of_function();
        callee = kept_callee.map_or(callee, |kept| self.read(kept));
        let args = kept_args.into_iter().map(|arg| self.read(arg)).collect();
        let call = self.node(Expr::Call { callee, args }, result, span);
        self.procedure("deferred", start, vec![Stmt::Expr(call)], span)
    }
}
