//! What the operations on channels become: calls of the runtime, each with the line on which a goroutine may wait.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;

use crate::model::body::{ExprId, Stmt};
use crate::model::ty::Ty;
use crate::typing::go::builder::Builder;
use crate::typing::go::builder::loops::LoopHeader;

impl Builder<'_> {
    fn channel_element(&self, ty: Ty) -> Ty {
        let Some((_, element)) = self.types.channel(ty) else {
            unreachable!("{ty:?} was taken for a channel")
        };
        element
    }

    pub fn new_channel(&mut self, capacity: Option<ExprId>, ty: Ty, span: Span) -> ExprId {
        let capacity = match capacity {
            Some(capacity) => self.convert(capacity, Ty::LONG),
            None => self.integer(0, Ty::LONG, span),
        };
        let args = [capacity, self.line(span)];
        self.call_runtime_for(RuntimeFunction::MakeChannel, &[self.channel_element(ty)], &args, ty, span)
    }

    pub fn send(&mut self, channel: ExprId, value: ExprId, span: Span) -> Stmt {
        let (element, args) =
            (self.channel_element(self.type_of(channel)), [channel, value, self.line(span)]);
        Stmt::Expr(self.call_runtime_for(RuntimeFunction::Send, &[element], &args, Ty::Unit, span))
    }

    /// The value, and whether one was sent.
    pub fn receive(&mut self, channel: ExprId, span: Span) -> ExprId {
        let (element, args) = (self.channel_element(self.type_of(channel)), [channel, self.line(span)]);
        self.call_runtime_for(
            RuntimeFunction::Receive,
            &[element],
            &args,
            Ty::results(&[element, Ty::Bool]),
            span,
        )
    }

    /// `channel` is safe to evaluate many times. The condition receives the next value.
    pub fn range_over_channel(&mut self, channel: ExprId, span: Span, out: &mut Vec<Stmt>) -> LoopHeader {
        let next = self.receive(channel, span);
        let nothing = self.zero(self.type_of(next), span);
        let received = self.temporary(nothing, out);
        let advance = self.assign(received, None, next);
        let [value, ok] = self.pair_elements(received);
        let condition = self.after(vec![advance], ok);
        LoopHeader { condition: Some(condition), iteration_values: vec![value], ..LoopHeader::default() }
    }

    /// One case of a `select`, as the runtime's `selectCase` is laid out. `place` points to the value.
    pub fn select_case(&mut self, channel: ExprId, place: ExprId, is_send: bool) -> ExprId {
        let span = self.span(channel);
        let parts = [channel, place, self.integer(is_send.into(), Ty::LONG, span)];
        self.aggregate(parts, select_case_type(), span)
    }

    /// Gives the index of the case that was chosen, or -1 for the default, and whether it has received a value.
    pub fn select(&mut self, cases: Vec<ExprId>, has_default: bool, span: Span) -> ExprId {
        let count = cases.len() as u64;
        let cases = self.new_slice((0..).zip(cases).collect(), count, select_case_type().slice(), span);
        let function = if has_default { RuntimeFunction::TrySelect } else { RuntimeFunction::Select };
        let args = [cases, self.line(span)];
        self.call_runtime(function, &args, Ty::results(&[self.rules.integer, Ty::Bool]), span)
    }
}

fn select_case_type() -> Ty {
    Ty::results(&[Ty::raw_pointer(), Ty::raw_pointer(), Ty::LONG])
}
