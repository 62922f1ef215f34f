//! Where code comes from: the span of each statement, and lines for run-time errors and for debuggers.
//! All of them count from the start of the item.

use front_grammar::{LineIndex, Span};
use front_hir::body::{Expr, ExprId, Stmt};
use front_hir::go::short_name;
use front_hir::{Db, DefName, Item};
use front_mir::{Place, Position, StatementKind, Symbol, Value, services};
use ustr::Ustr;

use super::representation::Representation;
use super::{Frame, mangle};

/// A query, because the thousands of names in one Go declaration may share one text.
#[salsa::tracked]
fn line_index<'db>(db: &'db dyn Db, whole: Item<'db>) -> LineIndex {
    LineIndex::new(whole.text(db))
}

/// The title of statements that are in no function.
pub(crate) const TOP_LEVEL: &str = "script";

/// What people call an item, without its package.
pub(crate) fn title(name: DefName) -> Ustr {
    // A name that may be declared many times, such as Go's `init`, has a number after a `#`.
    let plain = |name| short_name(name).split_once('#').map_or(short_name(name), |(plain, _)| plain);
    match name {
        DefName::Method(owner, method) => Ustr::from(&format!("{}::{method}", plain(owner))),
        DefName::Value(name) | DefName::Type(name) => plain(name).into(),
    }
}

pub(super) fn mir_span(span: Span) -> front_mir::Span {
    front_mir::Span::new(span.start, span.end)
}

/// The shortest span that has both in it.
fn cover(first: Span, second: Span) -> Span {
    Span { start: first.start.min(second.start), end: first.end.max(second.end) }
}

impl<R: Representation> Frame<'_, '_, R> {
    /// Gives `span` to the statements that `build` emits, except where it gives them one of its own.
    pub fn within<T>(&mut self, span: Span, build: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.builder.span, mir_span(span));
        let result = build(self);
        self.builder.span = outer;
        result
    }

    /// The same for a statement of the source, at which a debugger can also stop.
    pub(super) fn within_stmt(&mut self, stmt: &Stmt, build: impl FnOnce(&mut Self)) {
        let body = self.body();
        let (start, span) = match *stmt {
            Stmt::Let { pat, value, .. } => (body.pats[pat].span, body.span(value)),
            Stmt::Assign(assign) => (body.span(assign.target), body.span(assign.value)),
            Stmt::Step(ref steps) => (body.span(steps[0].value), body.span(steps[steps.len() - 1].value)),
            Stmt::Return(_, span) | Stmt::Break(span) | Stmt::Continue(span) | Stmt::Goto(_, Some(span)) => {
                (span, span)
            }
            Stmt::Function(local, function) => {
                (body.locals[local].span, body.span(body.functions[function].body))
            }
            // These are made of expressions and other statements, or have no text.
            Stmt::Expr(_) | Stmt::Loop(_) | Stmt::Label(_) | Stmt::Goto(_, None) | Stmt::Renew(_) => {
                return build(self);
            }
        };
        self.within(cover(start, span), |frame| {
            match *stmt {
                Stmt::Assign(assign) => frame.mark_expr(assign.target),
                Stmt::Step(ref steps) => frame.mark_expr(steps[0].value),
                _ => frame.mark(start.start),
            }
            build(frame);
        });
    }

    /// The line on which `expr` starts, for a run-time error.
    pub fn line(&mut self, expr: ExprId) -> Value {
        self.line_at(self.body().span(expr).start)
    }

    /// The library's lines would tell a user nothing, so there it is the line that has called the library.
    pub fn line_at(&mut self, offset: u32) -> Value {
        if self.is_in_library() {
            Place::Global(services::calling_line()).load()
        } else {
            Value::Offset(self.first_line(), self.lines_before(offset))
        }
    }

    /// Lets the library know, during the call that `build` emits, that it has been called from `site`. The line
    /// from before is put back, for a library that has called the program in turn.
    pub fn calling_library<T>(&mut self, site: ExprId, build: impl FnOnce(&mut Self) -> T) -> T {
        let place = Place::Global(services::calling_line());
        let (before, line) = (self.builder.copy(place.clone().load()), self.line(site));
        self.builder.store(place.clone(), line);
        let result = build(self);
        self.builder.store(place, before);
        result
    }

    pub fn is_in_library(&self) -> bool {
        self.shared.is_in_library
    }

    /// Says which function of the source is being built. Its code is `body`.
    pub fn introduce(&mut self, title: Ustr, body: ExprId) {
        if self.is_in_library() {
            return;
        }
        self.builder.title = Some(title);
        if self.shared.has_debug_info {
            let span = self.body().span(body);
            let (first, last) = (self.lines_before(span.start), self.lines_before(span.last_byte().start));
            self.builder.position = Some(Position { item: self.first_line(), first, last });
        }
    }

    /// Gives a function that only calls another the line of `site`. Without one, `step` would pass over both.
    pub fn introduce_wrapper(&mut self, title: &str, site: ExprId) {
        if self.shared.has_debug_info {
            self.introduce(title.into(), site);
            self.mark(self.body().span(site).start);
        }
    }

    /// Tells a debugger that the code to come belongs to the line of `offset`.
    fn mark(&mut self, offset: u32) {
        if self.builder.position.is_some() {
            self.builder.emit(StatementKind::Line(self.lines_before(offset)));
        }
    }

    /// A block is left to its statements.
    pub fn mark_expr(&mut self, expr: ExprId) {
        if !matches!(self.body()[expr], Expr::Block { .. }) {
            self.mark(self.body().span(expr).start);
        }
    }

    pub(super) fn mark_end(&mut self, expr: ExprId) {
        self.mark(self.body().span(expr).last_byte().start);
    }

    /// The relocation that holds the number of the item's first line.
    fn first_line(&mut self) -> Symbol {
        let name = self.shared.name;
        *self.shared.output.first_line.get_or_insert_with(|| mangle::item("line", name, &[]))
    }

    fn lines_before(&self, offset: u32) -> u32 {
        let db = self.shared.db;
        line_index(db, self.shared.item.whole(db)).line(offset)
    }
}
