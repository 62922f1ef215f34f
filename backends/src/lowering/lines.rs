//! Where code comes from, for run-time errors and for debuggers. Lines count from the start of the item.

use front_grammar::LineIndex;
use front_hir::body::{Expr, ExprId, Stmt};
use front_hir::go::{is_in_library, short_name};
use front_hir::{Db, DefName, Item};
use ustr::Ustr;

use super::{Frame, Lowering, mangle};
use crate::mir::{Position, Statement, Symbol, Value};

/// A query, because the thousands of names in one Go declaration may share one text.
#[salsa::tracked]
fn line_index<'db>(db: &'db dyn Db, whole: Item<'db>) -> LineIndex {
    LineIndex::new(whole.text(db))
}

/// What people call an item, without its package.
pub(super) fn title(name: DefName) -> Ustr {
    let plain = |name| short_name(name).split('#').next().unwrap_or_default();
    match name {
        DefName::Method(owner, method) => Ustr::from(&format!("{}::{method}", plain(owner))),
        DefName::Value(name) | DefName::Type(name) => plain(name).into(),
    }
}

impl Frame<'_, '_> {
    /// The line on which `expr` starts, for a run-time error.
    pub(super) fn line(&mut self, expr: ExprId) -> Value {
        self.line_at(self.body().span(expr).start)
    }

    /// The library's lines would tell a user nothing, so they are all 0.
    pub(super) fn line_at(&mut self, offset: u32) -> Value {
        self.position(offset).map_or(Value::count(0), |(item, line)| Value::Offset(item, line))
    }

    pub(super) fn is_in_library(&self) -> bool {
        is_in_library(&self.shared.name.qualified())
    }

    /// Says which function of the source is being built. Its code is `body`.
    pub(super) fn introduce(&mut self, title: Ustr, body: ExprId) {
        self.builder.title = (!self.is_in_library()).then_some(title);
        if self.shared.has_debug_info {
            let span = self.body().span(body);
            let ends = self.position(span.start).zip(self.position(span.last_byte().start));
            self.builder.position = ends.map(|((item, first), (_, last))| Position { item, first, last });
        }
    }

    /// Gives a function that only calls another the line of `site`. Without one, `step` would pass over both.
    pub(super) fn introduce_wrapper(&mut self, title: &str, site: ExprId) {
        if self.shared.has_debug_info {
            self.introduce(title.into(), site);
            self.mark(self.body().span(site).start);
        }
    }

    /// Tells a debugger that the code to come belongs to the line of `offset`.
    pub(super) fn mark(&mut self, offset: u32) {
        if let Some((_, line)) = self.builder.position.and_then(|_| self.position(offset)) {
            self.builder.emit(Statement::Line(line));
        }
    }

    /// A block is left to its statements.
    pub(super) fn mark_expr(&mut self, expr: ExprId) {
        if !matches!(self.body()[expr], Expr::Block { .. }) {
            self.mark(self.body().span(expr).start);
        }
    }

    pub(super) fn mark_end(&mut self, expr: ExprId) {
        self.mark(self.body().span(expr).last_byte().start);
    }

    /// What is not marked here is made of other statements and expressions, which are.
    pub(super) fn mark_stmt(&mut self, stmt: &Stmt) {
        match *stmt {
            Stmt::Let { pat, .. } => self.mark(self.body().pats[pat].span.start),
            Stmt::Assign(assign) => self.mark_expr(assign.target),
            Stmt::Step(ref steps) => steps.iter().take(1).for_each(|step| self.mark_expr(step.value)),
            Stmt::Return(_, span) | Stmt::Break(span) | Stmt::Continue(span) | Stmt::Goto(_, Some(span)) => {
                self.mark(span.start)
            }
            Stmt::Function(local, _) => self.mark(self.body().locals[local].span.start),
            Stmt::Expr(_) | Stmt::Loop(_) | Stmt::Label(_) | Stmt::Goto(_, None) | Stmt::Renew(_) => {}
        }
    }

    /// The entry in the table of bases for the item's first line, and how many lines `offset` is past that.
    fn position(&mut self, offset: u32) -> Option<(Symbol, u32)> {
        if self.is_in_library() {
            return None;
        }
        let Lowering { db, item, name, ref mut output, .. } = *self.shared;
        let line = line_index(db, item.whole(db)).line(offset);
        Some((*output.first_line.get_or_insert_with(|| mangle::item("line", name, &[])), line))
    }
}
