//! Statements. Each adds its code to `out`.
//!
//! A function here that gives a `bool` says whether the statement terminates, in Go's sense: control cannot
//! run off its end. The body of a function that has results must terminate.

pub mod assignment;
mod channels;
mod defer;
mod iterators;
mod loops;
mod returns;
mod switch;

use front_grammar::{Span, SyntaxKind};
use front_syntax::Leaf;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};

use crate::model::body::{Expr, ExprId, Stmt};
use crate::model::problem::go::{Fault, Placed};
use crate::model::problem::{NameKind, Problem};
use crate::model::ty::Ty;
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::operand::Mode;
use crate::typing::go::jumps::{LoopJump, NextCase};

impl<'db> Checker<'db> {
    /// Checks a list, which covers `span`, in the current scope.
    pub fn stmts(
        &mut self,
        list: impl Iterator<Item = ast::Stmt<'db>>,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> bool {
        let outer_block = std::mem::replace(&mut self.function.jumps.block, span);
        let mut terminates = false;
        let mut previous_jump = None;
        let mut has_warned = false;
        for stmt in list {
            if let Some(jump) = previous_jump
                && !has_warned
                && !matches!(stmt, ast::Stmt::Label(_))
            {
                self.warnings.push(Problem::UnreachableCode { jump }.at(stmt.span()));
                has_warned = true;
            }
            terminates = self.stmt(stmt, None, out);
            previous_jump = match stmt {
                ast::Stmt::Return(_) | ast::Stmt::Break(_) | ast::Stmt::Continue(_) => Some(stmt.span()),
                _ => None,
            };
        }
        self.function.jumps.block = outer_block;
        terminates
    }

    /// `label` is the one directly before the statement, which `break` and `continue` can name.
    fn stmt(&mut self, syntax: ast::Stmt<'db>, label: Option<&'db str>, out: &mut Vec<Stmt>) -> bool {
        use ast::Stmt::*;
        let checked = match syntax {
            Block(block) => return self.in_scope(|this| this.stmts(block.stmts(), block.span(), out)),
            If(stmt) => return self.in_scope(|this| this.if_stmt(stmt, out)),
            For(stmt) => return self.in_scope(|this| this.for_stmt(stmt, label, out)),
            Range(stmt) => return self.in_scope(|this| this.range_stmt(stmt, label, out)),
            Switch(stmt) => return self.in_scope(|this| this.switch_stmt(stmt, label, out)),
            Select(stmt) => return self.select_stmt(stmt, label, out),
            Label(stmt) => return self.labelled_stmt(stmt, out),
            Expr(stmt) => return self.expr_stmt(stmt, out),
            Decl(group) => {
                self.local_declaration(group, out);
                Some(())
            }
            Assign(stmt) => self.assignment(stmt, out),
            Update(stmt) => self.compound_assignment(stmt, out),
            Break(stmt) => self.loop_jump(LoopJump::Break, stmt.label(), stmt.span(), out),
            Continue(stmt) => self.loop_jump(LoopJump::Continue, stmt.label(), stmt.span(), out),
            Goto(stmt) => self.goto_stmt(stmt, out),
            Fallthrough(stmt) => self.fallthrough_stmt(stmt.span(), out),
            Return(stmt) => self.return_stmt(stmt, out),
            Defer(stmt) => self.defer_stmt(stmt, out),
            Go(stmt) => self.go_stmt(stmt, out),
            Send(stmt) => self.send_stmt(stmt, out),
        };
        if checked.is_none() {
            self.give_up(syntax.span(), out);
        }
        matches!(syntax, Return(_) | Goto(_) | Fallthrough(_))
    }

    /// Leaves a stand-in for a statement whose error has been reported.
    fn give_up(&mut self, span: Span, out: &mut Vec<Stmt>) {
        out.push(Stmt::Expr(self.hir.missing(span)));
    }

    /// A call, which terminates if it is one of `panic`.
    fn expr_stmt(&mut self, syntax: ast::ExprStmt<'db>, out: &mut Vec<Stmt>) -> bool {
        if let Some(term) = syntax.expr()
            && let Some(operand) = self.term(term)
        {
            if let Mode::Call { expr, is_panic } = operand.mode {
                self.warn_of_dropped_result(expr);
                out.push(Stmt::Expr(expr));
                return is_panic;
            }
            if self.single_value(operand).is_some() {
                self.report_unused_value(term, syntax.span());
            }
        }
        self.give_up(syntax.span(), out);
        // A `panic` that is in error still counts, so that a missing `return` is not reported as well.
        matches!(syntax.expr(), Some(Term::Call(call)) if is_call_of("panic", call))
    }

    /// `append` leaves its slice as it was, so its result is nearly always meant to go back there.
    fn report_unused_value(&mut self, term: Term<'db>, span: Span) {
        let mut error = Problem::UnusedValue.at(span);
        if let Term::Call(call) = term
            && is_call_of("append", call)
            && let Some(slice @ (Term::Name(_) | Term::Selector(_) | Term::Index(_))) =
                call.args().and_then(|list| list.args().next())
        {
            error = error.rewrite(format!("{} = {}", self.source_text(slice.span()), self.source_text(span)));
        }
        self.diagnostics.push(error);
    }

    /// The statement before the `;` in the header of an `if`, a `for` or a `switch`.
    fn init_stmt(&mut self, clause: Option<ast::InitClause<'db>>, out: &mut Vec<Stmt>) {
        if let Some(stmt) = clause.and_then(ast::InitClause::stmt) {
            self.stmt(stmt, None, out);
        }
    }

    fn if_stmt(&mut self, syntax: ast::IfExpr<'db>, out: &mut Vec<Stmt>) -> bool {
        let span = syntax.span();
        self.init_stmt(syntax.init(), out);
        let condition = self.condition(syntax.condition());
        let condition = self.hir.or_missing(condition, span);
        let mut branches = syntax.branches();
        let Some(then) = branches.next() else {
            self.give_up(span, out);
            return false;
        };
        let (then, then_terminates) = self.branch(then);
        let (otherwise, else_terminates) = match branches.next() {
            Some(branch) => {
                let (block, terminates) = self.branch(branch);
                (Some(block), terminates)
            }
            None => (None, false),
        };
        out.push(Stmt::Expr(self.hir.node(Expr::If { condition, then, otherwise }, Ty::Unit, span)));
        then_terminates && else_terminates
    }

    /// A block with the code of one branch, and whether that terminates.
    fn branch(&mut self, syntax: ast::Stmt<'db>) -> (ExprId, bool) {
        let mut stmts = Vec::new();
        let terminates = self.stmt(syntax, None, &mut stmts);
        (self.hir.block(stmts, syntax.span()), terminates)
    }

    fn labelled_stmt(&mut self, syntax: ast::LabelStmt<'db>, out: &mut Vec<Stmt>) -> bool {
        let mut label = None;
        if let Some(name) = syntax.name()
            && name.text != "_"
        {
            let latest_variable = self.scopes.innermost_variables().next().map(|(_, span)| span);
            match self.function.jumps.define_label(&mut self.hir, name, latest_variable) {
                Ok(stmt) => out.push(stmt),
                Err(first) => self.report_duplicate(NameKind::Label, name, Some(first)),
            }
            label = Some(name.text);
        }
        match syntax.stmt() {
            Some(stmt) => self.stmt(stmt, label, out),
            None => false,
        }
    }

    fn loop_jump(
        &mut self,
        jump: LoopJump,
        label: Option<Leaf<'db>>,
        span: Span,
        out: &mut Vec<Stmt>,
    ) -> Option<()> {
        if let Some(target) = self.function.jumps.target_of(&mut self.hir, jump, label) {
            out.push(Stmt::Goto(target, Some(span)));
            return Some(());
        }
        let keyword = jump.keyword();
        match label {
            Some(label) => self.fail(label.span, Fault::NotEnclosing { keyword, label: label.text.into() }),
            None => self.fail(span, Problem::JumpOutsideLoop(keyword)),
        }
    }

    fn goto_stmt(&mut self, syntax: ast::GotoStmt<'db>, out: &mut Vec<Stmt>) -> Option<()> {
        out.push(self.function.jumps.goto(&mut self.hir, syntax.label()?));
        Some(())
    }

    fn fallthrough_stmt(&mut self, span: Span, out: &mut Vec<Stmt>) -> Option<()> {
        match self.function.jumps.next_case {
            Some(NextCase { label, end_of_last_stmt }) if end_of_last_stmt == span.end => {
                out.push(Stmt::Goto(label, Some(span)));
                Some(())
            }
            _ => self.fail(span, Fault::Misplaced(Placed::Fallthrough)),
        }
    }
}

/// Whether a call reads `name(...)`, whatever that name means.
fn is_call_of(name: &str, call: ast::CallExpr<'_>) -> bool {
    call.callee().and_then(Term::as_name).is_some_and(|callee| callee.text == name)
}

/// The term of a list that has exactly one.
fn only_term(list: ast::ExprList<'_>) -> Option<Term<'_>> {
    let mut terms = list.terms();
    match (terms.next(), terms.next()) {
        (Some(only), None) => Some(only),
        _ => None,
    }
}

/// The `channel` in `<-channel`.
fn received_from(term: Term<'_>) -> Option<Term<'_>> {
    match term.without_parentheses() {
        Term::Prefix(prefix) if prefix.operator()?.kind == SyntaxKind::LeftArrow => prefix.operand(),
        _ => None,
    }
}
