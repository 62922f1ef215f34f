//! `switch`, on a value or on a type. It becomes a row of tests that jump, and then the bodies.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};
use rustc_hash::FxHashMap;

use crate::model::body::{BinaryOp, ExprId, LocalId, Stmt};
use crate::model::notation::show;
use crate::model::problem::go::Fault;
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Ty, Untyped};
use crate::typing::go::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::operand::{Form, Operand};
use crate::typing::go::names::Meaning;

enum Subject<'db> {
    Value { tag: Option<Operand>, seen: FxHashMap<(Constant, Ty), Span> },
    Type(TypeSubject<'db>),
}

struct TypeSubject<'db> {
    /// The interface value, and the descriptor of what it holds.
    value: Option<(ExprId, ExprId)>,
    name: Option<Leaf<'db>>,
    /// Each clause has a variable of its own by that name.
    variables: Vec<LocalId>,
    seen: FxHashMap<Ty, Span>,
}

impl<'db> Checker<'db> {
    pub(crate) fn switch(
        &mut self,
        syntax: ast::SwitchStmt<'db>,
        label: Option<&'db str>,
        out: &mut Vec<Stmt>,
    ) -> bool {
        self.initialise(syntax.init(), out);
        let mut subject = self.subject(syntax, out);
        let cases: Vec<_> = syntax.cases().map(|case| (case, self.new_label())).collect();
        let (end, mut bodies, mut terminates) = (self.new_label(), Vec::new(), true);
        let (exit, _) = self.breakable(label, false, |this| {
            for (index, &(case, start)) in cases.iter().enumerate() {
                let narrowed = this.tests(case, &mut subject, start, out);
                let next = cases.get(index + 1).filter(|_| matches!(subject, Subject::Value { .. }));
                bodies.push(Stmt::Label(start));
                terminates &= this.in_scope(|this| {
                    this.bind(&mut subject, narrowed, &mut bodies);
                    this.case_body(case, next.map(|&(_, next)| next), &mut bodies)
                });
                bodies.push(Stmt::Goto(end, None));
            }
        });
        let default = self.default_case(&cases);
        out.extend(
            [Stmt::Goto(default.unwrap_or(end), None)]
                .into_iter()
                .chain(bodies)
                .chain([Stmt::Label(end)])
                .chain(exit.map(Stmt::Label)),
        );
        if let Subject::Type(TypeSubject { name: Some(name), variables, .. }) = subject {
            self.require_one_use(name, &variables);
        }
        terminates && default.is_some() && exit.is_none()
    }

    fn subject(&mut self, syntax: ast::SwitchStmt<'db>, out: &mut Vec<Stmt>) -> Subject<'db> {
        if let Some((name, guard)) = syntax.subject().and_then(type_guard) {
            let value = self
                .value(guard.base())
                .and_then(|operand| self.interface_value(operand, "a type switch"))
                .map(|value| {
                    let value = self.keep(value, out);
                    let held = self.held_type(value);
                    (value, self.keep(held, out))
                });
            if let Some(blank) = name.filter(|name| name.text == "_") {
                self.report(blank.span, Problem::NothingDeclared);
            }
            return Subject::Type(TypeSubject {
                value,
                name,
                variables: Vec::new(),
                seen: FxHashMap::default(),
            });
        }
        let tag = match syntax.subject() {
            None => Some(Operand {
                form: Form::Constant(Constant::Bool(true)),
                ty: Ty::Bool,
                span: syntax.span(),
            }),
            Some(ast::Stmt::Expr(stmt)) => self.tag(stmt, out),
            Some(stmt) => self.fail(stmt.span(), Problem::AssignmentAsCondition),
        };
        Subject::Value { tag, seen: FxHashMap::default() }
    }

    fn tag(&mut self, stmt: ast::ExprStmt<'db>, out: &mut Vec<Stmt>) -> Option<Operand> {
        let tag = self.typed_value(stmt.expr())?;
        let (ty, tag) = (self.type_of(tag), self.keep(tag, out));
        let can_compare = self.types.is_comparable(ty) || self.types.has_nil(ty);
        if can_compare {
            Some(self.value_of(tag, stmt.span()))
        } else {
            self.fail(stmt.span(), Fault::NotComparable(ty))
        }
    }

    /// Jumps to `start` if the case applies. If it is of exactly one type, gives the subject in that type.
    fn tests(
        &mut self,
        case: ast::CaseClause<'db>,
        subject: &mut Subject<'db>,
        start: u32,
        out: &mut Vec<Stmt>,
    ) -> Option<ExprId> {
        let mut narrowed = Vec::new();
        for term in case.choices()?.terms() {
            let test = match subject {
                Subject::Value { tag, seen } => {
                    self.value_test(term, tag.clone(), seen).map(|test| (test, None))
                }
                Subject::Type(subject) => self.type_test(term, subject, out),
            };
            let (test, value) =
                test.unwrap_or_else(|| (self.missing(term.span()), Some(self.missing(term.span()))));
            narrowed.push(value);
            out.push(self.when(test, Stmt::Goto(start, None)));
        }
        if let [only] = narrowed[..] { only } else { None }
    }

    fn value_test(
        &mut self,
        term: Term<'db>,
        tag: Option<Operand>,
        seen: &mut FxHashMap<(Constant, Ty), Span>,
    ) -> Option<ExprId> {
        let (mut choice, tag) = (self.value(Some(term))?, tag?);
        if choice.constant().is_some() && !self.types.is_bool(choice.ty) {
            choice = self.with_type(choice, tag.ty)?;
            self.require_new_constant(&choice, NameKind::Case, seen)?;
        }
        if tag.constant().is_some() && (choice.ty == Ty::Bool || choice.ty == Ty::Untyped(Untyped::Bool)) {
            return Some(self.code(choice));
        }
        let test = self.compare(BinaryOp::Equal, tag, choice, term.span())?;
        Some(self.code(test))
    }

    /// Refuses a constant that has been seen before.
    pub(crate) fn require_new_constant(
        &mut self,
        operand: &Operand,
        what: NameKind,
        seen: &mut FxHashMap<(Constant, Ty), Span>,
    ) -> Option<()> {
        match operand.constant().and_then(|value| seen.insert((value.clone(), operand.ty), operand.span)) {
            None => Some(()),
            first => {
                let name =
                    self.item.whole(self.db).text(self.db)[operand.span.range()].chars().take(60).collect();
                self.fail(operand.span, Problem::Duplicate { what, name, first })
            }
        }
    }

    fn type_test(
        &mut self,
        term: Term<'db>,
        subject: &mut TypeSubject<'db>,
        out: &mut Vec<Stmt>,
    ) -> Option<(ExprId, Option<ExprId>)> {
        let is_nil = term
            .without_parentheses()
            .as_name()
            .is_some_and(|name| matches!(self.lookup(name.text), Some(Meaning::Nil)));
        let ty = if is_nil { Ty::Untyped(Untyped::Nil) } else { self.ty(Some(term)) };
        let (value, held) = subject.value.filter(|_| ty != Ty::Error)?;
        if let first @ Some(_) = subject.seen.insert(ty, term.span()) {
            return self
                .fail(term.span(), Problem::Duplicate { what: NameKind::Case, name: show(ty), first });
        }
        if is_nil {
            return Some((self.is_nil(held), None));
        }
        self.require_possible(ty, self.type_of(value), term.span())?;
        let probe = self.probe(value, held, ty, out);
        Some((probe.succeeds, Some(probe.value)))
    }

    fn bind(&mut self, subject: &mut Subject<'db>, narrowed: Option<ExprId>, out: &mut Vec<Stmt>) {
        let Subject::Type(TypeSubject { value, name: Some(name), variables, .. }) = subject else { return };
        let value = narrowed.or(value.map(|(whole, _)| whole)).unwrap_or_else(|| self.missing(name.span));
        let variable = self.declare_variable(*name, self.type_of(value));
        variables.push(variable);
        out.push(self.define(variable, value));
    }

    fn case_body(&mut self, case: ast::CaseClause<'db>, next: Option<u32>, out: &mut Vec<Stmt>) -> bool {
        let last = case.stmts().last().map(|stmt| stmt.span().end);
        let outer = std::mem::replace(&mut self.function.jumps.next_case, last.zip(next));
        let terminates = self.stmts(case.stmts(), case.span(), out);
        self.function.jumps.next_case = outer;
        terminates
    }

    fn default_case(&mut self, cases: &[(ast::CaseClause<'db>, u32)]) -> Option<u32> {
        let mut defaults = cases
            .iter()
            .filter(|(case, _)| case.choices().is_none())
            .filter_map(|(case, start)| Some((case.keyword()?.span, *start)));
        let (first, start) = defaults.next()?;
        defaults.for_each(|(span, _)| {
            self.report(
                span,
                Problem::Duplicate { what: NameKind::Case, name: "default".to_owned(), first: Some(first) },
            )
        });
        Some(start)
    }

    /// The name of a type switch is used if any clause uses its own variable.
    fn require_one_use(&mut self, name: Leaf<'db>, variables: &[LocalId]) {
        let unused = variables.iter().filter(|&&variable| self.scopes.set_unused(variable, false)).count();
        if unused == variables.len() {
            self.in_scope(|this| this.declare_variable(name, Ty::Error));
        }
    }
}

/// `x.(type)` or `name := x.(type)`.
fn type_guard(stmt: ast::Stmt<'_>) -> Option<(Option<Leaf<'_>>, ast::AssertExpr<'_>)> {
    let (name, term) = match stmt {
        ast::Stmt::Expr(stmt) => (None, stmt.expr()?),
        ast::Stmt::Assign(stmt) if stmt.declares() => {
            (Some(only(stmt.targets()?)?.as_name()?), only(stmt.values()?)?)
        }
        _ => return None,
    };
    if let Term::Assert(guard) = term { guard.ty().is_none().then_some((name, guard)) } else { None }
}

fn only(list: ast::ExprList<'_>) -> Option<Term<'_>> {
    list.terms().next().filter(|_| list.terms().nth(1).is_none())
}
