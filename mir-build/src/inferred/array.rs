//! Arrays, and indexing. An array is a header that points to its elements, so that it can grow.

use std::sync::LazyLock;

use front_hir::body::{Assign, ExprId};
use front_hir::ty::Ty;
use front_mir::{BinaryOp, Place, Record, Region, Type, Value, services};
use internment::Intern;

use super::InferredFrame;
use crate::frame::Values;
use crate::frame::layout::record;
use crate::frame::string::bytes_and_length;
use crate::frame::variable::{Places, load};

static HEADER: LazyLock<Intern<Record>> = LazyLock::new(|| {
    let fields =
        vec![("elements".into(), Type::Ptr), ("length".into(), Type::I32), ("capacity".into(), Type::I32)];
    record("array".into(), Region::ArrayHeader, fields)
});

fn elements(array: &Value) -> Place {
    Place::named_field(array.clone(), None, *HEADER, "elements")
}

pub(super) fn length(array: &Value) -> Place {
    Place::named_field(array.clone(), None, *HEADER, "length")
}

fn capacity(array: &Value) -> Place {
    Place::named_field(array.clone(), None, *HEADER, "capacity")
}

/// The scalars of one element. An element that takes no room has no record, and no scalars.
fn element(record: Option<Intern<Record>>, base: &Value, index: &Value) -> Places {
    let Some(record) = record else { return Places::new() };
    let place = |field| Place::Field { base: base.clone(), index: Some(index.clone()), record, field };
    (0..record.fields.len()).map(place).collect()
}

/// How the runtime is told what it is allocating.
fn shape(record: Intern<Record>) -> [Value; 2] {
    [Value::SizeOf(record), Value::bool(record.holds_pointers())]
}

impl InferredFrame<'_, '_> {
    fn element_record(&mut self, sequence: Ty) -> Option<Intern<Record>> {
        let element = match sequence.element() {
            Some(element) => element,
            None if sequence == Ty::String => Ty::Char,
            None => unreachable!("{sequence:?} has no elements"),
        };
        self.shared.layouts.element(element)
    }

    /// Zeroed room for `count` elements.
    fn allocate_elements(&mut self, record: Option<Intern<Record>>, count: &Value) -> Value {
        match record {
            Some(record) if count.as_integer() != Some(0) => {
                let args = [count.clone()].into_iter().chain(shape(record));
                self.builder.call_for_value(services::allocate(), args)
            }
            _ => Value::NULL,
        }
    }

    /// Each element is stored as soon as it is known, so a long literal needs few locals.
    pub(super) fn array_literal(&mut self, ty: Ty, exprs: &[ExprId]) -> Value {
        let (record, count) = (self.element_record(ty), Value::count(exprs.len()));
        let base = self.allocate_elements(record, &count);
        for (index, &expr) in exprs.iter().enumerate() {
            let values = self.values(expr);
            self.store(element(record, &base, &Value::count(index)), values);
        }
        self.builder.allocate(*HEADER, 0, [base, count.clone(), count])
    }

    pub(super) fn make_array(&mut self, ty: Ty, count: Value, filler: Values, site: ExprId) -> Value {
        let record = self.element_record(ty);
        let count = self.builder.share(count);
        let filler = self.freeze(filler);
        if count.as_integer().is_none_or(|known| known < 0) {
            let args = vec![self.line(site), count.clone()];
            let is_valid = count.clone().compare(BinaryOp::GreaterOrEqual, 0);
            self.builder.check(is_valid, services::trap_array_size(), args);
        }
        let base = self.allocate_elements(record, &count);
        if base != Value::NULL && !filler.iter().all(|value| matches!(value, Value::Constant(_, 0))) {
            self.fill(record, &base, &count, filler);
        }
        self.builder.allocate(*HEADER, 0, [base, count.clone(), count])
    }

    fn fill(&mut self, record: Option<Intern<Record>>, base: &Value, count: &Value, filler: Values) {
        let index = self.builder.temporary(Type::I32);
        let [head, body, done] = ["fill", "body", "done"].map(|purpose| self.builder.block(purpose));
        self.builder.assign(index, Value::count(0));
        self.builder.enter(head);
        self.builder.branch(Value::Local(index).binary(BinaryOp::Less, count.clone()), body, done);
        self.builder.enter(body);
        self.store(element(record, base, &index.into()), filler);
        self.builder.assign(index, Value::Local(index).binary(BinaryOp::Add, Value::count(1)));
        self.builder.goto(head);
        self.builder.enter(done);
    }

    pub(super) fn push(&mut self, ty: Ty, array: Value, values: Values) {
        let record = self.element_record(ty);
        let array = self.builder.share(array);
        let values = self.freeze(values);
        let end = self.builder.copy(length(&array).load());
        self.builder.when(end.clone().binary(BinaryOp::Equal, capacity(&array).load()), "grow", |builder| {
            let grown = builder.call_for_value(services::grown_capacity(), [end.clone()]);
            builder.store(capacity(&array), grown.clone());
            if let Some(record) = record {
                let args = [elements(&array).load(), end.clone(), grown].into_iter().chain(shape(record));
                let moved = builder.call_for_value(services::reallocate(), args);
                builder.store(elements(&array), moved);
            }
        });
        self.store(element(record, &elements(&array).load(), &end), values);
        self.builder.store(length(&array), end.binary(BinaryOp::Add, Value::count(1)));
    }

    /// Reads an element of an array, or a byte of a string.
    pub(super) fn index(&mut self, base: ExprId, index_expr: ExprId) -> Values {
        let ty = self.type_of(base);
        let values = self.values(base);
        let values = self.keep_across(values, &[index_expr]);
        let values: Values = values.into_iter().map(|value| self.builder.share(value)).collect();
        let [start, count] = if ty == Ty::String {
            bytes_and_length(values)
        } else {
            [elements(&values[0]).load(), length(&values[0]).load()]
        };
        let index = self.address_part(index_expr, &[]);
        self.check_index(&index, count, index_expr);
        load(element(self.element_record(ty), &start, &index))
    }

    /// The right side may make the array grow, so its elements are looked up only afterwards.
    pub(super) fn assign_element(&mut self, base: ExprId, index_expr: ExprId, assign: &Assign) {
        let array = self.address_part(base, &[index_expr, assign.value]);
        let index = self.address_part(index_expr, &[assign.value]);
        let places = element(self.element_record(self.type_of(base)), &elements(&array).load(), &index);
        if assign.operator.is_some() {
            self.check_index(&index, length(&array).load(), index_expr);
            return self.assign_places(places, assign);
        }
        let values = self.values(assign.value);
        self.check_index(&index, length(&array).load(), index_expr);
        self.store(places, values);
    }

    /// Taken as unsigned, a negative index is too large, so one comparison serves both ends.
    fn check_index(&mut self, index: &Value, length: Value, site: ExprId) {
        let in_range =
            index.clone().convert(Type::U32).binary(BinaryOp::Less, length.clone().convert(Type::U32));
        let args = vec![self.line(site), index.clone(), length];
        self.builder.check(in_range, services::trap_index(), args);
    }
}
