//! `for`, with a header or with `range`. Each pass has variables of its own.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::ast::View;
use front_syntax::ast::go as ast;

use crate::model::body::{BinaryOp, Expr, ExprId, GoExpr, LocalId, LocalKind, Loop, Stmt};
use crate::model::problem::go::Fault;
use crate::model::problem::{Absent, Problem};
use crate::model::ty::{Head, Ty};
use crate::typing::go::Checker;
use crate::typing::go::expressions::call::Values;
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::statements::assignment::Target;

/// A loop without its body.
#[derive(Default)]
struct Header {
    condition: Option<ExprId>,
    /// What runs before the body, and what runs after it.
    entry: Vec<Stmt>,
    step: Vec<Stmt>,
    /// What each pass of a `range` offers: a key, and perhaps a value.
    offered: Vec<ExprId>,
}

impl<'db> Checker<'db> {
    pub(crate) fn for_loop(
        &mut self,
        syntax: ast::ForStmt<'db>,
        label: Option<&'db str>,
        out: &mut Vec<Stmt>,
    ) -> bool {
        let known_locals = self.body.locals.len();
        self.initialise(syntax.init(), out);
        let declared = self.body.locals.iter().rev().take(self.body.locals.len() - known_locals);
        let is_in_header = |variable: LocalId, name: &str| self.is_variable_of_this_scope(name, variable);
        let renewed = declared.filter(|(variable, local)| {
            local.kind == LocalKind::Mutable && is_in_header(*variable, &local.name)
        });
        let mut header = Header {
            step: renewed.map(|(variable, _)| Stmt::Renew(variable)).collect(),
            ..Header::default()
        };
        header.condition =
            syntax.condition().map(|condition| self.condition(Some(condition), condition.span()));
        match syntax.post().and_then(ast::PostClause::stmt) {
            Some(ast::Stmt::Assign(post)) if post.declares() => {
                self.report(post.span(), Problem::DeclarationAsStep)
            }
            post => _ = post.map(|post| self.stmt(post, None, &mut header.step)),
        }
        let has_break = self.repeat(header, syntax.body(), label, out);
        syntax.condition().is_none() && !has_break
    }

    /// Gives whether anything breaks out of the loop.
    fn repeat(
        &mut self,
        header: Header,
        body: Option<ast::Block<'db>>,
        label: Option<&'db str>,
        out: &mut Vec<Stmt>,
    ) -> bool {
        let (Header { condition, entry: mut stmts, step, .. }, Some(body)) = (header, body) else {
            return true;
        };
        let (exit, next) =
            self.breakable(label, true, |this| _ = this.stmt(ast::Stmt::Block(body), None, &mut stmts));
        stmts.extend(next.map(Stmt::Label));
        let body = self.block(stmts, body.span());
        out.push(Stmt::Loop(Box::new(Loop {
            condition,
            step: step.into(),
            body,
            has_break: exit.is_some(),
        })));
        out.extend(exit.map(Stmt::Label));
        exit.is_some()
    }

    pub(crate) fn range_loop(
        &mut self,
        syntax: ast::ForInStmt<'db>,
        label: Option<&'db str>,
        out: &mut Vec<Stmt>,
    ) {
        let calls_before = self.call_count;
        let subject = self.value(syntax.range());
        let has_call = self.call_count > calls_before;
        let targets = syntax
            .targets()
            .map(|list| self.targets(list, syntax.declares(), list.span()))
            .unwrap_or_default();
        let is_blank = |target: &Target<'_>| matches!(target, Target::New(name, _) if name.text == "_");
        let wants_value = matches!(targets.get(1), Some(Some(target)) if !is_blank(target));
        let key_type = targets.first().copied().flatten().and_then(|key| self.target_type(key));
        let header = subject.and_then(|subject| match self.types.array_or_pointer(subject.ty) {
            Some((length, _)) => Some(self.over_array(subject, length, wants_value, has_call, out)),
            None => self.over(subject, key_type, out),
        });
        let span = syntax.targets().map_or(syntax.span(), View::span);
        let mut header = match header {
            Some(header) if header.offered.len() < targets.len() => self.fail(
                span,
                Problem::AssignmentCount { targets: targets.len(), values: header.offered.len() },
            ),
            header => header,
        }
        .unwrap_or_default();
        let offered = |index| Some(self.value_of(*header.offered.get(index)?, span));
        let operands =
            (0..targets.len()).map(|index| offered(index).filter(|_| index == 0 || wants_value)).collect();
        self.store_all(targets, Values { before: Vec::new(), operands }, &mut header.entry);
        self.repeat(header, syntax.body(), label, out);
    }

    fn over(&mut self, subject: Operand, key_type: Option<Ty>, out: &mut Vec<Stmt>) -> Option<Header> {
        let Operand { ty, span, .. } = subject;
        if self.types.is_integer(ty) {
            let counter = key_type.filter(|&ty| self.types.is_integer(ty)).unwrap_or(self.default_type(ty));
            let limit = self.with_type(subject, counter).and_then(|limit| self.typed_code(limit))?;
            return Some(self.counting(limit, out));
        }
        let subject = self.typed_code(subject)?;
        let subject = self.keep(subject, out);
        match self.types.form(ty) {
            Some((Head::Slice, &[element])) => Some(self.over_slice(subject, element, out)),
            Some((Head::Map, &[key, value])) => Some(self.over_map(subject, [key, value], out)),
            Some((Head::Function, _)) => self.fail(span, Absent::RangeOverFunction),
            _ if self.types.is_string(ty) => Some(self.over_string(subject, out)),
            _ => self.refuse(
                ty,
                span,
                Fault::Inapplicable("`range`", ty, "integers, strings, arrays, slices and maps"),
            ),
        }
    }

    /// A position that starts at zero, and the test that it is still below `limit`.
    fn position_below(&mut self, limit: ExprId, out: &mut Vec<Stmt>) -> (ExprId, Option<ExprId>) {
        let (limit, start) = (self.keep(limit, out), self.zero(self.type_of(limit), self.body.span(limit)));
        let position = self.hidden("position", start, out);
        let position = self.read(position);
        (position, Some(self.comparison(BinaryOp::Less, position, limit)))
    }

    fn counting(&mut self, limit: ExprId, out: &mut Vec<Stmt>) -> Header {
        let (position, condition) = self.position_below(limit, out);
        let one = self.number(1, self.type_of(limit), self.body.span(limit));
        Header {
            condition,
            entry: Vec::new(),
            step: vec![self.assign(position, Some(BinaryOp::Add), one)],
            offered: vec![position],
        }
    }

    /// The loop sees a copy of an array. If it needs only the length, the array is not even evaluated.
    fn over_array(
        &mut self,
        subject: Operand,
        length: u64,
        wants_value: bool,
        has_call: bool,
        out: &mut Vec<Stmt>,
    ) -> Header {
        let (ty, span, mut array) = (subject.ty, subject.span, self.code(subject));
        if wants_value || has_call {
            array = self.keep(array, out);
        }
        let (base, length) = (
            if self.types.pointee(ty).is_some() { self.deref(array) } else { array },
            self.int(length, span),
        );
        let (mut header, (_, element)) =
            (self.counting(length, out), self.types.array_or_pointer(ty).unwrap_or_default());
        header.offered.push(self.node(Expr::Index { base, index: header.offered[0] }, element, span));
        header
    }

    fn over_slice(&mut self, slice: ExprId, element: Ty, out: &mut Vec<Stmt>) -> Header {
        let (pointer, length) = (self.part(slice, 0, element.pointer()), self.length(slice));
        let mut header = self.counting(length, out);
        let address =
            self.node_over(slice, GoExpr::Advance { pointer, count: header.offered[0] }, element.pointer());
        header.offered.push(self.at(address));
        header
    }

    fn over_string(&mut self, text: ExprId, out: &mut Vec<Stmt>) -> Header {
        let (length, int, mut entry) = (self.length(text), self.rules.integer, Vec::new());
        let (position, condition) = self.position_below(length, out);
        let decoded = self.runtime(
            RuntimeFunction::RuneAt,
            &[],
            &[text, position],
            Ty::results(&[Ty::RUNE, int]),
            self.body.span(text),
        );
        let decoded = self.keep(decoded, &mut entry);
        let (rune, width) = (self.part(decoded, 0, Ty::RUNE), self.part(decoded, 1, int));
        Header {
            condition,
            entry,
            step: vec![self.assign(position, Some(BinaryOp::Add), width)],
            offered: vec![position, rune],
        }
    }

    fn over_map(&mut self, map: ExprId, types: [Ty; 2], out: &mut Vec<Stmt>) -> Header {
        let span: Span = self.body.span(map);
        let cursor = self.runtime(
            RuntimeFunction::MapCursor,
            &[],
            &[map],
            Ty::apply(Head::Declared("/runtime.cursor".into()), []),
            span,
        );
        let (cursor, no_entry) = (self.keep(cursor, out), self.zero(Ty::results(&types).pointer(), span));
        let (cursor, entry) = (self.address_of(cursor), self.keep(no_entry, out));
        let next = self.on_map(RuntimeFunction::MapNext, &[map, cursor], self.type_of(entry), span);
        let (advance, is_over) = (self.assign(entry, None, next), self.is_nil(entry));
        let (goes_on, pair) = (self.not(is_over), self.at(entry));
        let offered = (0..).zip(types).map(|(index, ty)| self.part(pair, index, ty)).collect();
        Header { condition: Some(self.after(vec![advance], goes_on)), offered, ..Header::default() }
    }
}
