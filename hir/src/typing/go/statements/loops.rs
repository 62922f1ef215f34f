//! `for`, with a header or with `range`. Each iteration has variables of its own, unless the file is of an older Go.

use front_syntax::ast::{View, go as ast};

use crate::model::body::{Loop, Stmt};
use crate::model::problem::Problem;
use crate::model::problem::go::{Fault, Operation};
use crate::model::ty::{Direction, Head, Ty};
use crate::typing::go::builder::loops::LoopHeader;
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::call::Values;
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::jumps::JumpTargets;
use crate::typing::go::statements::assignment::Target;

/// What a `range` knows of its variables before it looks at what it goes over.
struct RangeVariables {
    /// The type of the first, if that is declared outside the loop.
    key_type: Option<Ty>,
    /// Whether there is a second, and it is not blank.
    wants_value: bool,
}

impl<'db> Checker<'db> {
    pub(super) fn for_stmt(
        &mut self,
        syntax: ast::ForStmt<'db>,
        label: Option<&'db str>,
        out: &mut Vec<Stmt>,
    ) -> bool {
        self.init_stmt(syntax.init(), out);
        let mut header = LoopHeader::default();
        if !self.item.file(self.db).shares_loop_variables(self.db) {
            header.step.extend(self.scopes.innermost_variables().map(|(variable, _)| Stmt::Renew(variable)));
        }
        if let Some(term) = syntax.condition() {
            let condition = self.condition(Some(term));
            header.condition = Some(self.hir.or_missing(condition, term.span()));
        }
        match syntax.post().and_then(ast::PostClause::stmt) {
            Some(ast::Stmt::Assign(post)) if post.declares() => {
                self.report(post.span(), Problem::DeclarationAsStep)
            }
            Some(post) => {
                self.stmt(post, None, &mut header.step);
            }
            None => {}
        }
        let Some(body) = syntax.body() else { return false };
        let has_break = self.loop_body(header, body, label, out);
        syntax.condition().is_none() && !has_break
    }

    /// Checks the body, and puts the loop together. Gives whether anything breaks out of it.
    fn loop_body(
        &mut self,
        header: LoopHeader,
        body: ast::Block<'db>,
        label: Option<&'db str>,
        out: &mut Vec<Stmt>,
    ) -> bool {
        let LoopHeader { condition, entry: mut stmts, step, .. } = header;
        self.function.jumps.enter_loop(label);
        self.stmt(ast::Stmt::Block(body), None, &mut stmts);
        let JumpTargets { after_break, after_continue } = self.function.jumps.leave();
        if let Some(label) = after_continue {
            stmts.push(Stmt::Label(label));
        }
        let body = self.hir.block(stmts, body.span());
        let has_break = after_break.is_some();
        out.push(Stmt::Loop(Box::new(Loop { condition, step: step.into(), body, has_break })));
        if let Some(label) = after_break {
            out.push(Stmt::Label(label));
        }
        has_break
    }

    /// A `range` never terminates, since it may have nothing to go over.
    pub(super) fn range_stmt(
        &mut self,
        syntax: ast::ForInStmt<'db>,
        label: Option<&'db str>,
        out: &mut Vec<Stmt>,
    ) -> bool {
        let calls_before = self.call_count;
        let subject = self.value(syntax.range());
        let subject_makes_calls = self.call_count > calls_before;
        let subject = match subject {
            Some(iterator) if self.types.underlying(iterator.ty).as_function().is_some() => {
                if let Some(iterator) = self.iterator(iterator, out) {
                    self.iterator_loop(syntax, iterator, label, out);
                    return false;
                }
                None
            }
            other => other,
        };
        let (mut targets, span) = match syntax.targets() {
            Some(list) => (self.targets(list, syntax.declares(), list.span()), list.span()),
            None => (Vec::new(), syntax.span()),
        };
        let variables = self.range_variables(&targets);
        let checked = match subject {
            Some(subject) => self.range_header(subject, subject_makes_calls, &variables, out),
            None => None,
        };
        let mut header = checked.unwrap_or_else(|| LoopHeader {
            condition: Some(self.hir.missing(span)),
            ..LoopHeader::default()
        });

        // Without values the variables are still declared, so that the body can be checked.
        let mut operands = vec![None; targets.len()];
        match header.iteration_values[..] {
            [] => {}
            ref values if values.len() < targets.len() => {
                self.report(span, Problem::AssignmentCount { targets: targets.len(), values: values.len() });
            }
            [key, value] if variables.wants_value => {
                operands = vec![Some(self.value_operand(key, span)), Some(self.value_operand(value, span))];
            }
            [key, ..] => {
                if let Some(first) = operands.first_mut() {
                    *first = Some(self.value_operand(key, span));
                }
            }
        }
        if self.item.file(self.db).shares_loop_variables(self.db) {
            self.declare_before_loop(&mut targets, &operands, out);
        }
        self.store_all(targets, Values::new(operands), span, &mut header.entry);
        if let Some(body) = syntax.body() {
            self.loop_body(header, body, label, out);
        }
        false
    }

    /// Turns `for k, v := range x` into `var k K; var v V; for k, v = range x`.
    fn declare_before_loop(
        &mut self,
        targets: &mut [Option<Target<'db>>],
        operands: &[Option<Operand>],
        out: &mut Vec<Stmt>,
    ) {
        for (target, operand) in targets.iter_mut().zip(operands) {
            if let (Some(Target::New(name, _)), Some(operand)) = (*target, operand)
                && name.text != "_"
            {
                let variable = self.declare_variable(name, operand.ty);
                let zero = self.hir.zero(operand.ty, name.span);
                out.push(self.hir.define(variable, zero));
                *target = Some(Target::Place(self.hir.read(variable)));
            }
        }
    }

    fn range_variables(&self, targets: &[Option<Target<'db>>]) -> RangeVariables {
        let key_type = match targets {
            [Some(key), ..] => self.target_type(*key),
            _ => None,
        };
        RangeVariables { key_type, wants_value: matches!(targets, [_, Some(value), ..] if !value.is_blank()) }
    }

    fn range_header(
        &mut self,
        subject: Operand,
        makes_calls: bool,
        variables: &RangeVariables,
        out: &mut Vec<Stmt>,
    ) -> Option<LoopHeader> {
        let Operand { ty, span, .. } = subject;
        if self.types.array_or_pointer(ty).is_some() {
            // The loop sees a copy of an array. If it needs only the length, the array is not even evaluated.
            let mut array = self.expr_of(subject);
            if variables.wants_value || makes_calls {
                array = self.hir.temporary(array, out);
            }
            return Some(self.hir.range_over_array(array, span, out));
        }
        if self.types.is_integer(ty) {
            // In `for i = range 10`, the constant takes the type of `i`.
            let counter_type = match variables.key_type {
                Some(key_type) if self.types.is_integer(key_type) => key_type,
                _ => ty.default_type(self.rules),
            };
            let limit = self.convert_untyped(subject, counter_type)?;
            let limit = self.typed_expr(limit)?;
            return Some(self.hir.range_over_integer(limit, out));
        }
        let value = self.typed_expr(subject)?;
        let value = self.hir.temporary(value, out);
        match self.types.form(ty) {
            Some((Head::Slice, &[element])) => Some(self.hir.range_over_slice(value, element, out)),
            Some((Head::Map, _)) => Some(self.hir.range_over_map(value, out)),
            Some((Head::Channel(Direction::Both | Direction::Receive), _)) => {
                Some(self.hir.range_over_channel(value, span, out))
            }
            _ if self.types.is_string(ty) => Some(self.hir.range_over_string(value, out)),
            _ => self.refuse(ty, span, Fault::Inapplicable(Operation::Range, ty)),
        }
    }
}
