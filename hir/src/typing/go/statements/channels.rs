//! Sending, and `select`.
//!
//! A `select` evaluates every channel and every value to be sent, and hands them all to the runtime. That gives the
//! index of one case, whose body is then found as in a `switch`.

use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};

use super::{only_term, received_from};
use crate::model::body::{BinaryOp, ExprId, Stmt};
use crate::model::problem::go::{Fault, Operation, Placed};
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::{Ty, Untyped};
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::call::Values;
use crate::typing::go::expressions::operand::Operand;

/// A case that sends or receives.
struct Communication {
    /// What the runtime is told of it.
    case: ExprId,
    /// Points to the value that is sent or received.
    place: ExprId,
}

impl<'db> Checker<'db> {
    pub(super) fn send_stmt(&mut self, syntax: ast::SendStmt<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        let (channel, value) = self.sent(syntax)?;
        self.call_count += 1;
        out.push(self.hir.send(channel, value, syntax.span()));
        Some(())
    }

    /// The channel and the value.
    fn sent(&mut self, syntax: ast::SendStmt<'db>) -> Option<(ExprId, ExprId)> {
        let (channel, value) = (self.value(syntax.channel()), self.value(syntax.value()));
        let (channel, element) = self.channel_for(Operation::Send, channel?)?;
        Some((channel, self.coerce(value?, element)?))
    }

    pub(super) fn select_stmt(
        &mut self,
        syntax: ast::SelectStmt<'db>,
        label: Option<&'db str>,
        out: &mut Vec<Stmt>,
    ) -> bool {
        let span = syntax.span();
        let (mut cases, mut clauses) = (Vec::new(), Vec::new());
        let mut default = None;
        for clause in syntax.cases() {
            let stmt = clause.communication().and_then(ast::CommClause::stmt);
            let mut place = None;
            if let Some(stmt) = stmt {
                let communication = self.communication(stmt, out);
                place = communication.as_ref().map(|communication| communication.place);
                cases.push(self.hir.or_missing(communication.map(|communication| communication.case), span));
            } else if let Some(keyword) = clause.keyword()
                && let Some(first) = default.replace(keyword.span)
            {
                self.report_duplicate(NameKind::Case, keyword, Some(first));
            }
            clauses.push((clause, stmt, place, self.hir.new_label()));
        }
        let outcome = self.hir.select(cases, default.is_some(), span);
        let outcome = self.hir.temporary(outcome, out);
        let [chosen, ok] = self.hir.pair_elements(outcome);

        // The default is chosen if no other case is. With none, the last case must be.
        let end = self.hir.new_label();
        let (defaults, others): (Vec<_>, Vec<_>) = clauses.iter().partition(|(_, stmt, ..)| stmt.is_none());
        for (index, &&(.., label)) in (0..).zip(&others) {
            let index = self.hir.int(index, span);
            let is_chosen = self.hir.comparison(BinaryOp::Equal, chosen, index);
            out.push(self.hir.if_then(is_chosen, Stmt::Goto(label, None)));
        }
        out.push(Stmt::Goto(defaults.first().or(others.last()).map_or(end, |&&(.., label)| label), None));

        let mut all_terminate = true;
        self.function.jumps.enter_switch(label);
        let outer_next_case = self.function.jumps.next_case.take();
        for (clause, stmt, place, label) in clauses {
            out.push(Stmt::Label(label));
            all_terminate &= self.in_scope(|this| {
                if let Some(ast::Stmt::Assign(assignment)) = stmt {
                    this.store_received(assignment, place, ok, out);
                }
                this.stmts(clause.stmts(), clause.span(), out)
            });
            out.push(Stmt::Goto(end, None));
        }
        self.function.jumps.next_case = outer_next_case;
        let after_break = self.function.jumps.leave().after_break;
        out.push(Stmt::Label(end));
        out.extend(after_break.map(Stmt::Label));
        all_terminate && after_break.is_none()
    }

    fn communication(&mut self, stmt: ast::Stmt<'db>, out: &mut Vec<Stmt>) -> Option<Communication> {
        let received: Option<Term<'db>> = match stmt {
            ast::Stmt::Send(send) => {
                let (channel, value) = self.sent(send)?;
                return Some(self.prepare_case(channel, value, true, out));
            }
            ast::Stmt::Expr(stmt) => stmt.expr(),
            ast::Stmt::Assign(stmt) => stmt.values().and_then(only_term),
            _ => None,
        };
        let Some(channel) = received.and_then(received_from) else {
            return self.fail(stmt.span(), Fault::Misplaced(Placed::SelectCase));
        };
        let channel = self.value(Some(channel))?;
        let (channel, element) = self.channel_for(Operation::Receive, channel)?;
        let nothing = self.hir.zero(element, stmt.span());
        Some(self.prepare_case(channel, nothing, false, out))
    }

    fn prepare_case(
        &mut self,
        channel: ExprId,
        value: ExprId,
        is_send: bool,
        out: &mut Vec<Stmt>,
    ) -> Communication {
        let channel = self.hir.temporary(channel, out);
        let place = self.hir.allocate(value);
        let place = self.hir.temporary(place, out);
        Communication { case: self.hir.select_case(channel, place, is_send), place }
    }

    /// The `value, ok :=` of a case. `place` is `None` if the case is in error.
    fn store_received(
        &mut self,
        syntax: ast::AssignListStmt<'db>,
        place: Option<ExprId>,
        ok: ExprId,
        out: &mut Vec<Stmt>,
    ) {
        let Some(list) = syntax.targets() else { return };
        let span = list.span();
        let targets = self.targets(list, syntax.declares(), span);
        let mut operands = vec![None; targets.len()];
        if targets.len() > 2 {
            self.report(span, Problem::AssignmentCount { targets: targets.len(), values: 2 });
        } else if let Some(place) = place {
            let value = self.hir.deref_unchecked(place);
            let ok = Operand { ty: Ty::Untyped(Untyped::Bool), ..self.value_operand(ok, span) };
            operands =
                [self.value_operand(value, span), ok].into_iter().map(Some).take(targets.len()).collect();
        }
        self.store_all(targets, Values::new(operands), span, out);
    }
}
