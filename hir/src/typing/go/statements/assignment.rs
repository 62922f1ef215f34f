//! Assignments, and the declarations that work like them.
//!
//! With several targets, the operands on the left and then all the values are computed before
//! anything is stored.

use front_grammar::{Span, SyntaxKind};
use front_runtime::go::RuntimeFunction;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};

use super::{is_call_of, only_term};
use crate::model::body::{BinaryOp, Expr, ExprId, GoExpr, LocalKind, Stmt};
use crate::model::diagnostic::Advice;
use crate::model::problem::go::{AddressUse, Fault};
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Class, Ty, Untyped};
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::call::Values;
use crate::typing::go::expressions::operand::{Mode, Operand};
use crate::typing::go::expressions::operator::operator_in_assignment;
use crate::typing::go::names::SeenNames;
use crate::typing::go::scopes::Meaning;
use crate::typing::go::statements::received_from;

/// Where an assignment stores a value.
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

impl Target<'_> {
    pub fn is_blank(self) -> bool {
        matches!(self, Target::New(name, _) if name.text == "_")
    }
}

impl<'db> Checker<'db> {
    /// `a, b = x, y` or `a, b := x, y`.
    pub(super) fn assignment(&mut self, syntax: ast::AssignListStmt<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let span = syntax.span();
        let calls_before = self.call_count;
        let targets = self.targets(syntax.targets()?, syntax.declares(), span);
        let targets_make_calls = self.call_count > calls_before;
        let values = self.assigned_values(targets.len(), syntax.values()?, span);
        if let [Some(Target::MapEntry { map, key, .. })] = targets[..]
            && let [Some(Operand { mode: Mode::Value(appended), .. })] = values.operands[..]
            && self.rules.calls_come_first
            && !targets_make_calls
            && appends_to_its_target(syntax)
            && matches!(self.lookup("append"), Some(Meaning::Builtin(_)))
        {
            self.hir.append_to_entry(map, key, appended, out);
        } else {
            self.store_all(targets, values, span, out);
        }
        Some(())
    }

    // ---- The left side ----

    /// `declares` says whether the list stands before `:=`, in the statement at `span`.
    pub(super) fn targets(
        &mut self,
        list: ast::ExprList<'db>,
        declares: bool,
        span: Span,
    ) -> Vec<Option<Target<'db>>> {
        if declares {
            return self.declared_targets(list, span);
        }
        let mut targets = Vec::new();
        for term in list.terms() {
            targets.push(self.target(term));
        }
        targets
    }

    /// `:=` assigns the names that its scope already has, and declares the others. One must be new.
    fn declared_targets(&mut self, list: ast::ExprList<'db>, span: Span) -> Vec<Option<Target<'db>>> {
        let errors_before = self.diagnostics.len();
        let has_several = only_term(list).is_none();
        let mut seen = SeenNames::default();
        let mut targets = Vec::new();
        let mut declares_any = false;
        for term in list.terms() {
            let Some(name) = term.as_name() else {
                self.report(span, Problem::NothingDeclared);
                targets.push(None);
                continue;
            };
            if has_several && !self.check_unique(&mut seen, name, NameKind::Variable) {
                targets.push(None);
            } else if self.scopes.lookup_innermost(name.text).is_some() {
                targets.push(self.target(term));
            } else {
                declares_any |= name.text != "_";
                targets.push(Some(Target::New(name, None)));
            }
        }
        if !declares_any && self.diagnostics.len() == errors_before {
            self.report(span, Problem::NothingDeclared);
        }
        targets
    }

    fn target(&mut self, term: Term<'db>) -> Option<Target<'db>> {
        let Some(name) = term.without_parentheses().as_name() else {
            let operand = self.value(Some(term))?;
            return self.assignable(&operand, term);
        };
        if name.text == "_" {
            return Some(Target::New(name, None));
        }
        // The name is only resolved, since being assigned is no use of a variable.
        let meaning = self.resolve(name, NameKind::Any);
        if let Meaning::Constant(..) = meaning {
            return self.fail(name.span, self.assignment_to_constant(name));
        }
        let operand = self.operand_for(meaning, name.span)?;
        let operand = self.single_value(operand)?;
        self.assignable(&operand, term)
    }

    fn assignable(&mut self, operand: &Operand, term: Term<'db>) -> Option<Target<'db>> {
        let problem = match (&operand.mode, term.without_parentheses()) {
            (&Mode::Variable(place), _) => return Some(Target::Place(place)),
            (&Mode::MapEntry { map, key }, _) => return Some(Target::MapEntry { map, key, ty: operand.ty }),
            (&Mode::Value(value), _) => match self.hir[value] {
                Expr::Index { base, .. } if self.types.is_string(self.hir.type_of(base)) => {
                    Problem::ImmutableString
                }
                Expr::Index { .. } | Expr::Go(GoExpr::Part(..)) => {
                    Fault::NoAddress(AddressUse::AssignToPart).into()
                }
                _ => Problem::NotAPlace,
            },
            (Mode::Constant(_), Term::Name(name)) => self.assignment_to_constant(name.name()?),
            _ => Problem::NotAPlace,
        };
        self.fail(operand.span, problem)
    }

    fn assignment_to_constant(&self, name: Leaf<'_>) -> Problem {
        let Some(binding) = self.scopes.lookup(name.text) else {
            return Problem::ImmutableGlobal(name.text.into());
        };
        let declared = binding.name.span;
        Problem::Immutable { name: name.text.into(), kind: LocalKind::Constant, declared, keyword: None }
    }

    /// The type that a target asks of its value, if any.
    pub(super) fn target_type(&self, target: Target<'_>) -> Option<Ty> {
        match target {
            Target::New(_, ty) => ty,
            Target::Place(place) => Some(self.hir.type_of(place)),
            Target::MapEntry { ty, .. } => Some(ty),
        }
    }

    // ---- The right side ----

    /// Exactly `count` values. Where two are wanted, a lookup or an assertion also says if it succeeded.
    pub fn assigned_values(&mut self, count: usize, list: ast::ExprList<'db>, span: Span) -> Values {
        let mut values = if count == 2
            && let Some(only) = only_term(list)
            && let term = only.without_parentheses()
            && (matches!(term, Term::Assert(_) | Term::Index(_)) || received_from(term).is_some())
        {
            self.comma_ok(term)
        } else {
            self.values(list.terms())
        };
        let found = values.operands.len();
        if found != count {
            if !values.has_error() {
                let mut error = Problem::AssignmentCount { targets: count, values: found }.at(span);
                if let [_, Some(second)] = &values.operands[..]
                    && count == 1
                    && only_term(list).is_some()
                    && self
                        .types
                        .interface(second.ty)
                        .is_some_and(|(methods, _)| matches!(methods, [only] if *only == "Error"))
                {
                    error = error.advise(Advice::TakeError);
                }
                self.diagnostics.push(error);
            }
            values.operands = vec![None; count];
        }
        values
    }

    /// The values in `value, ok := x.(T)`, `<-channel` or `m[key]`. Any other index gives only one.
    fn comma_ok(&mut self, term: Term<'db>) -> Values {
        let span = term.span();
        let pair = if let Term::Assert(assertion) = term {
            let Some((operand, ty)) = self.asserted(assertion) else { return Values::new(vec![None]) };
            self.hir.comma_ok_assertion(operand, ty, span)
        } else if let Some(channel) = received_from(term) {
            let Some(pair) = self.receive_pair(channel, span) else { return Values::new(vec![None]) };
            pair
        } else {
            let operand = self.term(term);
            let Some(Operand { mode: Mode::MapEntry { map, key }, ty, .. }) = operand else {
                return Values::new(vec![operand]);
            };
            self.hir.call_on_map(RuntimeFunction::MapLookUp, &[map, key], Ty::results(&[ty, Ty::Bool]), span)
        };
        let mut values = self.unpack(pair, span);
        let [_, Some(ok)] = &mut values.operands[..] else { unreachable!("a comma-ok form gives no `ok`") };
        ok.ty = Ty::Untyped(Untyped::Bool);
        values
    }

    // ---- Storing ----

    /// There is one value for each target. A blank target may have none, and yet be in no error.
    pub fn store_all(
        &mut self,
        mut targets: Vec<Option<Target<'db>>>,
        values: Values,
        span: Span,
        out: &mut Vec<Stmt>,
    ) {
        assert_eq!(targets.len(), values.operands.len(), "the targets and values of an assignment");
        let mut stored = Vec::with_capacity(targets.len());
        for (&target, operand) in targets.iter().zip(values.operands) {
            stored.push(match (target, operand) {
                (Some(target), Some(operand)) => self.initial_value(operand, self.target_type(target)),
                _ => None,
            });
        }
        if let Some(Some(first)) = stored.first_mut() {
            *first = self.hir.after(values.before, *first);
        }
        if targets.len() > 1 {
            self.evaluate_ahead(&mut targets, &mut stored, out);
        }
        for (target, value) in targets.into_iter().zip(stored) {
            match (target, value) {
                (Some(target), Some(value)) => out.push(self.store(target, value)),
                (Some(Target::New(name, ty)), None) => {
                    // The value's error has been reported. Do not add that the variable is unknown or unused.
                    let variable = self.declare_variable(name, ty.unwrap_or(Ty::Error));
                    self.scopes.mark_used(variable);
                    if name.text != "_" {
                        self.give_up(span, out);
                    }
                }
                _ => self.give_up(span, out),
            }
        }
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
        self.hir.make_calls_in(&exprs, out);
        for target in targets.iter_mut().flatten() {
            match target {
                Target::New(..) => {}
                Target::Place(place) => *place = self.hir.fixed_place(*place, out),
                Target::MapEntry { map, key, .. } => {
                    *map = self.hir.temporary(*map, out);
                    *key = self.hir.temporary(*key, out);
                }
            }
        }
        for value in values.iter_mut().flatten() {
            *value = self.hir.temporary(*value, out);
        }
    }

    fn store(&mut self, target: Target<'db>, value: ExprId) -> Stmt {
        match target {
            Target::New(name, ty) => {
                let variable = self.declare_variable(name, ty.unwrap_or(self.hir.type_of(value)));
                self.hir.define(variable, value)
            }
            Target::Place(place) => self.hir.assign(place, None, value),
            Target::MapEntry { map, key, .. } => self.hir.set_entry(map, key, value, self.hir.span(map)),
        }
    }

    // ---- With an operator ----

    /// `x += y`, `x++` and their kin.
    pub(super) fn compound_assignment(
        &mut self,
        syntax: ast::AssignStmt<'db>,
        out: &mut Vec<Stmt>,
    ) -> Option<()> {
        let (term, token, span) = (syntax.target()?, syntax.operator()?, syntax.span());
        let calls_before = self.call_count;
        let left = self.value(Some(term));
        let left_makes_calls = self.call_count > calls_before;
        let right = self.value(syntax.value());
        let left = left?;
        let right = match token.kind {
            SyntaxKind::PlusPlus => self.step_of(&left, "++", token.span)?,
            SyntaxKind::MinusMinus => self.step_of(&left, "--", token.span)?,
            _ => right?,
        };
        let target = self.assignable(&left, term)?;
        if self.types.complex_part(left.ty).is_some() {
            // No instruction does this in place, so it is `x = x + y`.
            let left = if left_makes_calls { self.evaluated_once(left, out) } else { left };
            let target = self.assignable(&left, term)?;
            let result = self.binary_operation(operator_in_assignment(token.kind)?, left, right, span)?;
            let result = self.expr_of(result);
            out.push(self.store(target, result));
            return Some(());
        }
        // Checking `x + y` gives the operator, and `y` in the type that it needs.
        let result = self.binary_operation(operator_in_assignment(token.kind)?, left, right, span)?;
        let result = self.expr_of(result);
        let Expr::Binary(operator, _, value) = self.hir[result] else {
            unreachable!("`{}` became {:?}", token.text, self.hir[result])
        };
        let stmt = match target {
            Target::Place(place) => self.hir.assign(place, Some(operator), value),
            Target::MapEntry { map, key, ty } => self.update_entry([map, key, value], ty, operator, out),
            Target::New(..) => unreachable!("`{}` declares a variable", token.text),
        };
        out.push(stmt);
        Some(())
    }

    /// The same place, in a form that is safe to evaluate many times.
    fn evaluated_once(&mut self, place: Operand, out: &mut Vec<Stmt>) -> Operand {
        let mode = match place.mode {
            Mode::Variable(variable) => {
                let address = self.hir.address_of(variable);
                let address = self.hir.temporary(address, out);
                Mode::Variable(self.hir.deref_unchecked(address))
            }
            Mode::MapEntry { map, key } => {
                Mode::MapEntry { map: self.hir.temporary(map, out), key: self.hir.temporary(key, out) }
            }
            other => other,
        };
        Operand { mode, ..place }
    }

    /// The 1 that `++` adds to a number, or `--` takes from it.
    fn step_of(&mut self, number: &Operand, symbol: &'static str, span: Span) -> Option<Operand> {
        self.require_class(number, Class::NUMERIC, symbol)?;
        Some(Operand::untyped(Constant::integer(1), Untyped::Integer, span))
    }

    /// `map[key] += value`, where the elements have type `ty`.
    fn update_entry(
        &mut self,
        operands: [ExprId; 3],
        ty: Ty,
        operator: BinaryOp,
        out: &mut Vec<Stmt>,
    ) -> Stmt {
        use BinaryOp::*;
        self.hir.make_calls_in(&operands, out);
        let [map, key, value] = operands;
        let span = self.hir.span(map);
        let map = self.hir.temporary(map, out);
        let key = self.hir.temporary(key, out);
        let value = self.hir.temporary(value, out);
        // The key is looked up once, unless the operator could panic and so leave a new entry behind.
        if matches!(operator, Divide | Remainder | ShiftLeft | ShiftRight) {
            let old = self.hir.call_on_map(RuntimeFunction::MapGet, &[map, key], ty, span);
            let new = self.hir.node(Expr::Binary(operator, old, value), ty, span);
            return self.hir.set_entry(map, key, new, span);
        }
        let args = [map, key, self.hir.line(span)];
        let slot = self.hir.call_on_map(RuntimeFunction::MapSlot, &args, ty.pointer(), span);
        let place = self.hir.deref_unchecked(slot);
        self.hir.assign(place, Some(operator), value)
    }
}

/// Whether the statement reads `x = append(x, ...)`.
fn appends_to_its_target(syntax: ast::AssignListStmt<'_>) -> bool {
    if let Some(target) = syntax.targets().and_then(only_term)
        && let Some(Term::Call(call)) = syntax.values().and_then(only_term)
        && let Some(slice) = call.args().and_then(|list| list.args().next())
    {
        is_call_of("append", call) && slice.node().text() == target.node().text()
    } else {
        false
    }
}
