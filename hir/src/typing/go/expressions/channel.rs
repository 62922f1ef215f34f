//! Receiving from a channel, and closing one.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::ast::go::Term;

use crate::model::body::ExprId;
use crate::model::problem::go::Operation;
use crate::model::ty::{Direction, Ty};
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::operand::{Mode, Operand};

impl<'db> Checker<'db> {
    /// The code for a channel that allows `operation`, a send or a receive, and its element type.
    pub fn channel_for(&mut self, operation: Operation, operand: Operand) -> Option<(ExprId, Ty)> {
        let forbidden = if operation == Operation::Receive { Direction::Send } else { Direction::Receive };
        match self.types.channel(operand.ty) {
            Some((direction, element)) if direction != forbidden => Some((self.expr_of(operand), element)),
            _ => self.inapplicable(operation, &operand),
        }
    }

    /// `<-channel`, which is timed like a call, and can stand as a statement.
    pub(super) fn receive(&mut self, channel: Term<'db>, span: Span) -> Option<Operand> {
        let pair = self.receive_pair(channel, span)?;
        let expr = self.hir.tuple_element(pair, 0);
        let expr = self.hir.early(expr);
        Some(Operand { mode: Mode::Call { expr, is_panic: false }, ty: self.hir.type_of(expr), span })
    }

    /// The values in `value, ok := <-channel`.
    pub fn receive_pair(&mut self, channel: Term<'db>, span: Span) -> Option<ExprId> {
        let operand = self.value(Some(channel))?;
        let (channel, _) = self.channel_for(Operation::Receive, operand)?;
        self.call_count += 1;
        Some(self.hir.receive(channel, span))
    }

    pub(super) fn close(&mut self, [operand]: [Operand; 1], span: Span) -> Option<ExprId> {
        // The channels that a type parameter stands for need not have one element type.
        let can_send =
            |ty| self.types.channel(ty).is_some_and(|(direction, _)| direction != Direction::Receive);
        if !self.types.every(operand.ty, can_send) {
            return self.inapplicable(Operation::Close, &operand);
        }
        let channel = self.expr_of(operand);
        let args = [channel, self.hir.line(span)];
        Some(self.hir.call_runtime(RuntimeFunction::CloseChannel, &args, Ty::Unit, span))
    }
}
