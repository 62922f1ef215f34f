//! Assignments, and the declarations that work like them.
//!
//! With several targets, the operands on the left and then all the values are computed before
//! anything is stored.

use front_grammar::{Span, SyntaxKind};
use front_runtime::go::RuntimeFunction;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};
use rustc_hash::FxHashMap;

use crate::model::body::{BinaryOp, Expr, ExprId, GoExpr, Stmt};
use crate::model::problem::go::Fault;
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Class, Ty, Untyped};
use crate::typing::go::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::call::Values;
use crate::typing::go::expressions::operand::{Form, Operand};
use crate::typing::go::names::Meaning;
use crate::typing::lowering::operator_text;

#[derive(Clone, Copy)]
pub(crate) enum Target<'db> {
    /// A variable that is declared here, or `_`. It has the type of its value unless one is given.
    New(Leaf<'db>, Option<Ty>),
    Place(ExprId),
    MapEntry {
        map: ExprId,
        key: ExprId,
        ty: Ty,
    },
}

impl<'db> Checker<'db> {
    pub(crate) fn assignment(&mut self, syntax: ast::AssignListStmt<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let calls_before = self.call_count;
        let targets = self.targets(syntax.targets()?, syntax.declares(), syntax.span());
        let targets_have_calls = self.call_count > calls_before;
        let values = self.assigned_values(targets.len(), syntax.values()?, syntax.span());
        if let [Some(Target::MapEntry { map, key, .. })] = targets[..]
            && let [Some(Operand { form: Form::Value(appended), .. })] = values.operands[..]
            && self.rules.calls_come_first
            && !targets_have_calls
            && appends_to_its_target(syntax)
            && matches!(self.lookup("append"), Some(Meaning::Builtin(_)))
        {
            self.append_to_entry([map, key], appended, out);
            return Some(());
        }
        self.store_all(targets, values, out);
        Some(())
    }

    pub(crate) fn targets(
        &mut self,
        list: ast::ExprList<'db>,
        declares: bool,
        span: Span,
    ) -> Vec<Option<Target<'db>>> {
        if !declares {
            return list.terms().map(|term| self.target(term)).collect();
        }
        let (mut seen, reported) = (FxHashMap::default(), self.output.diagnostics.len());
        let is_alone = list.terms().nth(1).is_none();
        let target = |term: Term<'db>| match term.as_name() {
            Some(name) if !is_alone && !self.is_first(&mut seen, name, NameKind::Variable) => None,
            Some(name) if self.in_this_scope(name.text).is_none() => Some(Target::New(name, None)),
            Some(_) => self.target(term),
            None => self.fail(span, Problem::NothingDeclared),
        };
        let targets: Vec<_> = list.terms().map(target).collect();
        let is_new =
            |target: &Option<Target<'_>>| matches!(target, Some(Target::New(name, _)) if name.text != "_");
        if !targets.iter().any(is_new) && self.output.diagnostics.len() == reported {
            self.report(span, Problem::NothingDeclared);
        }
        targets
    }

    fn target(&mut self, term: Term<'db>) -> Option<Target<'db>> {
        let operand = match term.without_parentheses().as_name() {
            Some(name) if name.text == "_" => return Some(Target::New(name, None)),
            // Being assigned is no use of a variable.
            Some(name) => {
                let meaning = self.resolve(name, NameKind::Any);
                if let Meaning::Constant(..) = meaning {
                    return self.fail(name.span, self.immutable(name));
                }
                self.meant(meaning, name.span).and_then(|operand| self.single(operand))
            }
            None => self.value(Some(term)),
        };
        self.assignable(&operand?, term)
    }

    fn immutable(&self, name: Leaf<'_>) -> Problem {
        match self.declaration_of(name.text) {
            Some(declared) => Problem::Immutable {
                name: name.text.into(),
                kind: crate::model::body::LocalKind::Constant,
                declared,
                keyword: None,
            },
            None => Problem::ImmutableGlobal(name.text.into()),
        }
    }

    fn assignable(&mut self, operand: &Operand, term: Term<'db>) -> Option<Target<'db>> {
        let problem = match (&operand.form, term.without_parentheses()) {
            (&Form::Variable(place), _) => return Some(Target::Place(place)),
            (&Form::MapEntry { map, key }, _) => return Some(Target::MapEntry { map, key, ty: operand.ty }),
            (&Form::Value(value), _) => match self.body[value] {
                Expr::Index { base, .. } if self.types.is_string(self.type_of(base)) => {
                    Problem::ImmutableString
                }
                Expr::Index { .. } | Expr::Go(GoExpr::Part(..)) => {
                    Fault::NoAddress("assigning to a part").into()
                }
                _ => Problem::NotAPlace,
            },
            (Form::Constant(_), Term::Name(name)) => self.immutable(name.name()?),
            _ => Problem::NotAPlace,
        };
        self.fail(operand.span, problem)
    }

    /// Exactly `count` values. Where two are wanted, a lookup or an assertion also says if it succeeded.
    pub(crate) fn assigned_values(&mut self, count: usize, list: ast::ExprList<'db>, span: Span) -> Values {
        let only = list.terms().next().filter(|_| count == 2 && list.terms().nth(1).is_none());
        let mut values = match only.map(Term::without_parentheses) {
            Some(term @ (Term::Assert(_) | Term::Index(_))) => self.with_success(term),
            _ => self.values(list.terms()),
        };
        if values.operands.len() != count {
            if !values.is_lost() {
                self.report(span, Problem::AssignmentCount { targets: count, values: values.operands.len() });
            }
            values.operands = vec![None; count];
        }
        values
    }

    fn with_success(&mut self, term: Term<'db>) -> Values {
        let operand = if let Term::Assert(assertion) = term {
            self.assertion(assertion, true)
        } else {
            self.term(term)
        };
        let pair = match operand {
            Some(Operand { form: Form::MapEntry { map, key }, ty, span }) => {
                let pair =
                    self.on_map(RuntimeFunction::MapLookUp, &[map, key], Ty::results(&[ty, Ty::Bool]), span);
                self.value_of(pair, span)
            }
            Some(pair) if matches!(term, Term::Assert(_)) => pair,
            other => return Values { before: Vec::new(), operands: vec![other] },
        };
        let mut values = self.unpack(pair);
        values
            .operands
            .last_mut()
            .into_iter()
            .flatten()
            .for_each(|success| success.ty = Ty::Untyped(Untyped::Bool));
        values
    }

    pub(crate) fn store_all(
        &mut self,
        mut targets: Vec<Option<Target<'db>>>,
        values: Values,
        out: &mut Vec<Stmt>,
    ) {
        let mut stored = Vec::with_capacity(targets.len());
        for (&target, operand) in targets.iter().zip(values.operands) {
            stored.push(target.zip(operand).and_then(|(target, operand)| match self.target_type(target) {
                Some(ty) => self.coerce(operand, ty),
                None => self.typed_code(operand),
            }));
        }
        if let Some(Some(first)) = stored.first_mut() {
            *first = self.after(values.before, *first);
        }
        if targets.len() > 1 {
            self.evaluate_ahead(&mut targets, &mut stored, out);
        }
        out.extend(targets.into_iter().zip(stored).filter_map(|(target, value)| self.store(target?, value)));
    }

    /// Evaluates all that an assignment reads, so that none of its stores can change that.
    fn evaluate_ahead(
        &mut self,
        targets: &mut [Option<Target<'db>>],
        values: &mut [Option<ExprId>],
        out: &mut Vec<Stmt>,
    ) {
        let mut exprs = Vec::new();
        for target in targets.iter().flatten() {
            match *target {
                Target::New(..) => {}
                Target::Place(place) => exprs.push(place),
                Target::MapEntry { map, key, .. } => exprs.extend([map, key]),
            }
        }
        exprs.extend(values.iter().flatten());
        self.make_calls_in(&exprs, out);
        for target in targets.iter_mut().flatten() {
            *target = self.fixed_target(*target, out);
        }
        for value in values.iter_mut().flatten() {
            *value = self.keep(*value, out);
        }
    }

    pub(crate) fn target_type(&self, target: Target<'_>) -> Option<Ty> {
        match target {
            Target::New(_, ty) => ty,
            Target::Place(place) => Some(self.type_of(place)),
            Target::MapEntry { ty, .. } => Some(ty),
        }
    }

    fn store(&mut self, target: Target<'db>, value: Option<ExprId>) -> Option<Stmt> {
        Some(match target {
            Target::New(name, ty) => {
                let variable = self.declare_variable(
                    name,
                    ty.or(value.map(|value| self.type_of(value))).unwrap_or_default(),
                );
                let Some(value) = value else {
                    // The value's error has been reported. Do not add that the variable is unused.
                    self.scopes.set_unused(variable, false);
                    return None;
                };
                self.define(variable, value)
            }
            Target::Place(place) => self.assign(place, None, value?),
            Target::MapEntry { map, key, .. } => {
                let span = self.body.span(map);
                let args = [map, key, value?, self.line(span)];
                Stmt::Expr(self.on_map(RuntimeFunction::MapSet, &args, Ty::Unit, span))
            }
        })
    }

    /// The same target, with its indexes and pointers evaluated now.
    fn fixed_target(&mut self, target: Target<'db>, out: &mut Vec<Stmt>) -> Target<'db> {
        match target {
            Target::New(..) => target,
            Target::Place(place) => Target::Place(self.fixed_place(place, out)),
            Target::MapEntry { map, key, ty } => {
                Target::MapEntry { map: self.keep(map, out), key: self.keep(key, out), ty }
            }
        }
    }

    fn fixed_place(&mut self, place: ExprId, out: &mut Vec<Stmt>) -> ExprId {
        let fixed = match self.body[place] {
            Expr::Go(GoExpr::Part(base, index)) => GoExpr::Part(self.fixed_place(base, out), index).into(),
            Expr::Go(GoExpr::Deref { pointer, may_be_nil }) => {
                GoExpr::Deref { pointer: self.keep(pointer, out), may_be_nil }.into()
            }
            Expr::Index { base, index } => {
                let is_array = self.types.array(self.type_of(base)).is_some();
                let base = if is_array { self.fixed_place(base, out) } else { self.keep(base, out) };
                Expr::Index { base, index: self.keep(index, out) }
            }
            _ => return place,
        };
        self.node_over(place, fixed, self.type_of(place))
    }

    /// `x += y`, `x++` and their kin.
    pub(crate) fn update(&mut self, syntax: ast::AssignStmt<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let (term, token, span) = (syntax.target()?, syntax.operator()?, syntax.span());
        let (left, right) = (self.value(Some(term)), self.value(syntax.value()));
        let left = left?;
        let right = if syntax.value().is_some() {
            right?
        } else {
            self.require(&left, Class::NUMERIC, operator_text(token.kind))?;
            Operand {
                form: Form::Constant(Constant::integer(1)),
                ty: Ty::Untyped(Untyped::Integer),
                span: token.span,
            }
        };
        let target = self.assignable(&left, term)?;
        let Form::Value(result) = self.operate(plain_operator(token.kind), left, right, span)?.form else {
            return None;
        };
        let Expr::Binary(operator, _, value) = self.body[result] else { return None };
        let stmt = match target {
            Target::MapEntry { map, key, ty } => self.update_entry([map, key], ty, operator, value, out)?,
            Target::Place(place) => self.assign(place, Some(operator), value),
            Target::New(..) => return None,
        };
        out.push(stmt);
        Some(())
    }

    /// The key is looked up once, unless the operator could panic and so leave an entry behind.
    fn update_entry(
        &mut self,
        [map, key]: [ExprId; 2],
        ty: Ty,
        operator: BinaryOp,
        value: ExprId,
        out: &mut Vec<Stmt>,
    ) -> Option<Stmt> {
        let span = self.body.span(map);
        self.make_calls_in(&[map, key, value], out);
        let [map, key, value] = [map, key, value].map(|operand| self.keep(operand, out));
        if matches!(
            operator,
            BinaryOp::Divide | BinaryOp::Remainder | BinaryOp::ShiftLeft | BinaryOp::ShiftRight
        ) {
            let old = self.on_map(RuntimeFunction::MapGet, &[map, key], ty, span);
            let new = self.node(Expr::Binary(operator, old, value), ty, span);
            return self.store(Target::MapEntry { map, key, ty }, Some(new));
        }
        let args = [map, key, self.line(span)];
        let slot = self.on_map(RuntimeFunction::MapSlot, &args, ty.pointer(), span);
        let place = self.at(slot);
        Some(self.assign(place, Some(operator), value))
    }
}

/// Whether the statement reads `x = append(x, ...)`.
fn appends_to_its_target(syntax: ast::AssignListStmt<'_>) -> bool {
    let first = |list: Option<ast::ExprList<'_>>| Some(list?.terms().next()?.node().text());
    let Some(Term::Call(call)) = syntax.values().and_then(|list| list.terms().next()) else { return false };
    let slice = call.args().and_then(|list| list.args().next());
    call.callee().and_then(Term::as_name).is_some_and(|name| name.text == "append")
        && slice.map(|slice| slice.node().text()) == first(syntax.targets())
}

fn plain_operator(token: SyntaxKind) -> SyntaxKind {
    use SyntaxKind::*;
    match token {
        PlusEq | PlusPlus => Plus,
        MinusEq | MinusMinus => Minus,
        StarEq => Star,
        SlashEq => Slash,
        PercentEq => Percent,
        AmpEq => Amp,
        PipeEq => Pipe,
        CaretEq => Caret,
        ShlEq => Shl,
        ShrEq => Shr,
        _ => AmpCaret,
    }
}
