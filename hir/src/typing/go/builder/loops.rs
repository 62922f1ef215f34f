//! What each kind of `range` becomes: a plain loop with a condition and a step.
//!
//! Each function puts in `out` what runs once, before the loop.

use front_grammar::Span;
use front_runtime::go::{MAP_CURSOR_TYPE, RUNTIME_PACKAGE, RuntimeFunction};

use crate::model::body::{BinaryOp, Expr, ExprId, GoExpr, SliceField, Stmt};
use crate::model::name::qualify;
use crate::model::ty::Ty;
use crate::typing::go::builder::Builder;

/// A loop without its body.
#[derive(Default)]
pub(crate) struct LoopHeader {
    pub condition: Option<ExprId>,
    /// What each iteration runs before the body.
    pub entry: Vec<Stmt>,
    /// What each iteration runs after the body.
    pub step: Vec<Stmt>,
    /// What each iteration of a `range` gives: a key, and then a value unless it counts to an integer.
    pub iteration_values: Vec<ExprId>,
}

impl Builder<'_> {
    pub fn range_over_integer(&mut self, limit: ExprId, out: &mut Vec<Stmt>) -> LoopHeader {
        let (header, _) = self.counting_loop(limit, out);
        header
    }

    /// `array` is an array, or a pointer to one. It is evaluated only where the loop reads an element.
    pub fn range_over_array(&mut self, array: ExprId, span: Span, out: &mut Vec<Stmt>) -> LoopHeader {
        let ty = self.type_of(array);
        let Some((length, element)) = self.types.array_or_pointer(ty) else {
            unreachable!("{ty:?} was taken for an array")
        };
        let base = if self.types.is_pointer(ty) { self.deref(array) } else { array };
        let length = self.int(length, span);
        let (mut header, index) = self.counting_loop(length, out);
        header.iteration_values.push(self.node(Expr::Index { base, index }, element, span));
        header
    }

    /// `slice` is safe to evaluate many times.
    pub fn range_over_slice(&mut self, slice: ExprId, element: Ty, out: &mut Vec<Stmt>) -> LoopHeader {
        let pointer = self.slice_field(slice, SliceField::Pointer, element.pointer());
        let length = self.length(slice);
        let (mut header, index) = self.counting_loop(length, out);
        let address = self.node_over(slice, GoExpr::Advance { pointer, count: index }, element.pointer());
        header.iteration_values.push(self.deref_unchecked(address));
        header
    }

    /// `text` is safe to evaluate many times.
    pub fn range_over_string(&mut self, text: ExprId, out: &mut Vec<Stmt>) -> LoopHeader {
        let length = self.length(text);
        let (position, condition) = self.counter_below(length, out);
        let results = Ty::results(&[Ty::RUNE, self.rules.integer]);
        let decoded = self.call_runtime(RuntimeFunction::RuneAt, &[text, position], results, self.span(text));
        let mut entry = Vec::new();
        let decoded = self.temporary(decoded, &mut entry);
        let [rune, width] = self.pair_elements(decoded);
        LoopHeader {
            condition: Some(condition),
            entry,
            step: vec![self.assign(position, Some(BinaryOp::Add), width)],
            iteration_values: vec![position, rune],
        }
    }

    /// `map` is safe to evaluate many times. The condition fetches the next entry, and tests it for nil.
    pub fn range_over_map(&mut self, map: ExprId, out: &mut Vec<Stmt>) -> LoopHeader {
        let span = self.span(map);
        let (key, element) = self.key_and_element(self.type_of(map));
        let cursor_type = Ty::named(qualify(RUNTIME_PACKAGE.into(), MAP_CURSOR_TYPE.into()));
        let entry_pointer = Ty::results(&[key, element]).pointer();

        let cursor = self.call_runtime(RuntimeFunction::MapCursor, &[map], cursor_type, span);
        let cursor = self.temporary(cursor, out);
        let no_entry = self.zero(entry_pointer, span);
        let cursor = self.address_of(cursor);
        let entry = self.temporary(no_entry, out);

        let next = self.call_on_map(RuntimeFunction::MapNext, &[map, cursor], entry_pointer, span);
        let advance = self.assign(entry, None, next);
        let is_over = self.is_nil(entry);
        let goes_on = self.not(is_over);
        let pair = self.deref_unchecked(entry);
        let iteration_values = self.pair_elements(pair).to_vec();
        let condition = self.after(vec![advance], goes_on);
        LoopHeader { condition: Some(condition), iteration_values, ..LoopHeader::default() }
    }

    /// A loop from zero up to `limit`, and its counter.
    fn counting_loop(&mut self, limit: ExprId, out: &mut Vec<Stmt>) -> (LoopHeader, ExprId) {
        let (counter, condition) = self.counter_below(limit, out);
        let one = self.integer(1, self.type_of(limit), self.span(limit));
        let header = LoopHeader {
            condition: Some(condition),
            entry: Vec::new(),
            step: vec![self.assign(counter, Some(BinaryOp::Add), one)],
            iteration_values: vec![counter],
        };
        (header, counter)
    }

    /// A counter that starts at zero, and the test that it is still below `limit`.
    fn counter_below(&mut self, limit: ExprId, out: &mut Vec<Stmt>) -> (ExprId, ExprId) {
        let limit = self.temporary(limit, out);
        let start = self.zero(self.type_of(limit), self.span(limit));
        let variable = self.define_hidden("position", start, out);
        let counter = self.read(variable);
        (counter, self.comparison(BinaryOp::Less, counter, limit))
    }

    pub fn pair_elements(&mut self, pair: ExprId) -> [ExprId; 2] {
        [self.tuple_element(pair, 0), self.tuple_element(pair, 1)]
    }
}
