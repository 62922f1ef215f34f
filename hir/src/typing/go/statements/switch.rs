//! `switch`, on a value or on a type. It becomes a row of tests that jump, and then the bodies.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};
use rustc_hash::FxHashMap;

use super::only_term;
use crate::model::body::{BinaryOp, ExprId, LocalId, Stmt};
use crate::model::notation::show;
use crate::model::problem::go::{Fault, Operation};
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Ty, Untyped};
use crate::typing::go::builder::interfaces::{Scrutinee, TypeTest};
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::composite::SeenConstants;
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::jumps::NextCase;
use crate::typing::go::scopes::Meaning;

enum Subject<'db> {
    Value(ValueSubject),
    Type(TypeSubject<'db>),
}

struct ValueSubject {
    /// What each case is compared with. It is `None` if it is in error.
    tag: Option<Operand>,
    seen: SeenConstants,
}

struct TypeSubject<'db> {
    /// It is `None` if it is in error.
    scrutinee: Option<Scrutinee>,
    /// The `v` in `switch v := x.(type)`.
    name: Option<Leaf<'db>>,
    /// Each clause has a variable of its own by that name.
    variables: Vec<LocalId>,
    seen: FxHashMap<Ty, Span>,
}

/// A `case` or a `default`, and the label of its body.
#[derive(Clone, Copy)]
struct Clause<'db> {
    syntax: ast::CaseClause<'db>,
    label: u32,
}

impl<'db> Checker<'db> {
    pub(super) fn switch_stmt(
        &mut self,
        syntax: ast::SwitchStmt<'db>,
        label: Option<&'db str>,
        out: &mut Vec<Stmt>,
    ) -> bool {
        self.init_stmt(syntax.init(), out);
        let mut subject = match syntax.subject().and_then(type_guard) {
            Some((name, guard)) => Subject::Type(self.type_subject(name, guard, out)),
            None => {
                Subject::Value(ValueSubject { tag: self.tag(syntax, out), seen: SeenConstants::default() })
            }
        };
        let mut clauses = Vec::new();
        for case in syntax.cases() {
            clauses.push(Clause { syntax: case, label: self.hir.new_label() });
        }
        let end = self.hir.new_label();

        let mut bodies = Vec::new();
        let mut all_terminate = true;
        self.function.jumps.enter_switch(label);
        for (index, &clause) in clauses.iter().enumerate() {
            bodies.push(Stmt::Label(clause.label));
            all_terminate &= match &mut subject {
                Subject::Value(subject) => {
                    self.value_clause(clause, clauses.get(index + 1), subject, out, &mut bodies)
                }
                Subject::Type(subject) => self.type_clause(clause, subject, out, &mut bodies),
            };
            bodies.push(Stmt::Goto(end, None));
        }
        let after_break = self.function.jumps.leave().after_break;

        let default = self.default_label(&clauses);
        out.push(Stmt::Goto(default.unwrap_or(end), None));
        out.extend(bodies);
        out.push(Stmt::Label(end));
        if let Some(label) = after_break {
            out.push(Stmt::Label(label));
        }
        if let Subject::Type(TypeSubject { name: Some(name), variables, .. }) = subject {
            self.require_one_use(name, &variables);
        }
        all_terminate && default.is_some() && after_break.is_none()
    }

    /// Checks the statements of a clause in the current scope. `next` is where `fallthrough` may go.
    fn clause_body(&mut self, clause: Clause<'db>, next: Option<&Clause<'db>>, out: &mut Vec<Stmt>) -> bool {
        let next_case = match (next, clause.syntax.stmts().last()) {
            (Some(next), Some(last)) => {
                Some(NextCase { label: next.label, end_of_last_stmt: last.span().end })
            }
            _ => None,
        };
        let outer = std::mem::replace(&mut self.function.jumps.next_case, next_case);
        let terminates = self.stmts(clause.syntax.stmts(), clause.syntax.span(), out);
        self.function.jumps.next_case = outer;
        terminates
    }

    /// The label of the `default` clause, if there is one. A second is reported.
    fn default_label(&mut self, clauses: &[Clause<'db>]) -> Option<u32> {
        let mut found = None;
        for clause in clauses {
            if clause.syntax.choices().is_none()
                && let Some(keyword) = clause.syntax.keyword()
            {
                match found {
                    None => found = Some((keyword.span, clause.label)),
                    Some((first, _)) => self.report_duplicate(NameKind::Case, keyword, Some(first)),
                }
            }
        }
        found.map(|(_, label)| label)
    }

    // ---- On a value ----

    /// The value after `switch`, evaluated once. If there is none, it is `true`.
    fn tag(&mut self, syntax: ast::SwitchStmt<'db>, out: &mut Vec<Stmt>) -> Option<Operand> {
        let stmt = match syntax.subject() {
            Some(ast::Stmt::Expr(stmt)) => stmt,
            Some(other) => return self.fail(other.span(), Problem::AssignmentAsCondition),
            None => return self.constant_operand(Constant::Bool(true), Ty::Bool, syntax.span()),
        };
        let value = self.typed_value(stmt.expr())?;
        let ty = self.hir.type_of(value);
        if !self.types.is_comparable(ty) && !self.types.has_nil(ty) {
            return self.fail(stmt.span(), Fault::NotComparable(ty));
        }
        let tag = self.hir.temporary(value, out);
        Some(self.value_operand(tag, stmt.span()))
    }

    fn value_clause(
        &mut self,
        clause: Clause<'db>,
        next: Option<&Clause<'db>>,
        subject: &mut ValueSubject,
        tests: &mut Vec<Stmt>,
        bodies: &mut Vec<Stmt>,
    ) -> bool {
        for term in choices(clause) {
            let test = self.value_test(term, subject);
            let test = self.hir.or_missing(test, term.span());
            tests.push(self.hir.if_then(test, Stmt::Goto(clause.label, None)));
        }
        self.in_scope(|this| this.clause_body(clause, next, bodies))
    }

    fn value_test(&mut self, term: Term<'db>, subject: &mut ValueSubject) -> Option<ExprId> {
        let mut choice = self.value(Some(term))?;
        let tag = subject.tag.clone()?;
        // Go lets `case true` appear twice, but no other constant.
        if choice.is_constant() && !self.types.is_bool(choice.ty) && !self.is_instance() {
            choice = self.convert_untyped(choice, tag.ty)?;
            self.require_new_constant(&choice, NameKind::Case, &mut subject.seen)?;
        }
        // The only constant tag is the `true` that stands for none, and `true == x` is just `x`.
        if tag.is_constant() && matches!(choice.ty, Ty::Bool | Ty::Untyped(Untyped::Bool)) {
            return Some(self.expr_of(choice));
        }
        let test = self.comparison(BinaryOp::Equal, tag, choice, term.span())?;
        Some(self.expr_of(test))
    }

    // ---- On a type ----

    fn type_subject(
        &mut self,
        name: Option<Leaf<'db>>,
        guard: ast::AssertExpr<'db>,
        out: &mut Vec<Stmt>,
    ) -> TypeSubject<'db> {
        let mut scrutinee = None;
        if let Some(operand) = self.value(guard.base())
            && let Some(value) = self.interface_value(operand, Operation::TypeSwitch)
        {
            let Scrutinee { value, dynamic_type } = self.hir.scrutinee(value, out);
            scrutinee = Some(Scrutinee { value, dynamic_type: self.hir.temporary(dynamic_type, out) });
        }
        if let Some(name) = name
            && name.text == "_"
        {
            self.report(name.span, Problem::NothingDeclared);
        }
        TypeSubject { scrutinee, name, variables: Vec::new(), seen: FxHashMap::default() }
    }

    fn type_clause(
        &mut self,
        clause: Clause<'db>,
        subject: &mut TypeSubject<'db>,
        tests: &mut Vec<Stmt>,
        bodies: &mut Vec<Stmt>,
    ) -> bool {
        let mut narrowed = Vec::new();
        for term in choices(clause) {
            let test = match self.type_case(term, subject, tests) {
                Some(test) => test,
                None => {
                    TypeTest { succeeds: self.hir.missing(term.span()), value: self.hir.missing(term.span()) }
                }
            };
            narrowed.push(test.value);
            tests.push(self.hir.if_then(test.succeeds, Stmt::Goto(clause.label, None)));
        }
        let outer_scope = self.scopes.open();
        if let Some(name) = subject.name {
            // The variable has the type of its case if that has just one, and otherwise the interface's.
            let value = match (&narrowed[..], subject.scrutinee) {
                (&[only], _) => only,
                (_, Some(scrutinee)) => scrutinee.value,
                (_, None) => self.hir.missing(name.span),
            };
            let variable = self.declare_variable(name, self.hir.type_of(value));
            subject.variables.push(variable);
            bodies.push(self.hir.define(variable, value));
        }
        let terminates = self.clause_body(clause, None, bodies);
        self.scopes.close(outer_scope);
        terminates
    }

    /// One of the types after `case`, or `nil`.
    fn type_case(
        &mut self,
        term: Term<'db>,
        subject: &mut TypeSubject<'db>,
        out: &mut Vec<Stmt>,
    ) -> Option<TypeTest> {
        let is_nil = match term.without_parentheses().as_name() {
            Some(name) => matches!(self.lookup(name.text), Some(Meaning::Nil)),
            None => false,
        };
        let ty = if is_nil { Ty::Untyped(Untyped::Nil) } else { self.ty(Some(term)) };
        let scrutinee = subject.scrutinee?;
        if ty == Ty::Error {
            return None;
        }
        if let Some(first) = subject.seen.insert(ty, term.span())
            && !self.is_instance()
        {
            let problem = Problem::Duplicate { what: NameKind::Case, name: show(ty), first: Some(first) };
            return self.fail(term.span(), problem);
        }
        if is_nil {
            return Some(TypeTest {
                succeeds: self.hir.is_nil(scrutinee.dynamic_type),
                value: scrutinee.value,
            });
        }
        self.require_possible_type(ty, self.hir.type_of(scrutinee.value), term.span())?;
        Some(self.hir.type_test(scrutinee, ty, out))
    }

    /// The name of a type switch is used if any clause uses its own variable.
    fn require_one_use(&mut self, name: Leaf<'db>, variables: &[LocalId]) {
        let is_unused = variables.iter().all(|&variable| self.scopes.is_unused(variable));
        for &variable in variables {
            self.scopes.mark_used(variable);
        }
        if is_unused {
            // One variable that nothing can read stands for them all, so that the name is reported once.
            self.in_scope(|this| this.declare_variable(name, Ty::Error));
        }
    }
}

/// The terms after `case`. A `default` has none.
fn choices(clause: Clause<'_>) -> impl Iterator<Item = Term<'_>> {
    clause.syntax.choices().into_iter().flat_map(ast::ExprList::terms)
}

/// The name and the assertion in `name := x.(type)`, or in just `x.(type)`.
fn type_guard(stmt: ast::Stmt<'_>) -> Option<(Option<Leaf<'_>>, ast::AssertExpr<'_>)> {
    let (name, term) = match stmt {
        ast::Stmt::Expr(stmt) => (None, stmt.expr()?),
        ast::Stmt::Assign(stmt) if stmt.declares() => {
            (Some(only_term(stmt.targets()?)?.as_name()?), only_term(stmt.values()?)?)
        }
        _ => return None,
    };
    match term {
        Term::Assert(guard) if guard.ty().is_none() => Some((name, guard)),
        _ => None,
    }
}
