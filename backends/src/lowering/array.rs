//! Arrays, and indexing. An array is a header that points to its elements, so that it can grow.

use std::sync::LazyLock;

use front_hir::body::{Assign, ExprId};
use front_hir::ty::Ty;
use internment::Intern;
use smallvec::smallvec;

use super::layout::record;
use super::variable::{Places, load};
use super::{Frame, Values};
use crate::mir::{BinaryOp, Place, Record, Region, Type, Value};
use crate::runtime;

static HEADER: LazyLock<Intern<Record>> = LazyLock::new(|| {
    let fields =
        vec![("elements".into(), Type::Ptr), ("length".into(), Type::I32), ("capacity".into(), Type::I32)];
    record("array".into(), Region::ArrayHeader, fields)
});

fn elements(array: &Value) -> Place {
    Place::field(array.clone(), *HEADER, 0)
}

pub(super) fn length(array: &Value) -> Place {
    Place::field(array.clone(), *HEADER, 1)
}

fn capacity(array: &Value) -> Place {
    Place::field(array.clone(), *HEADER, 2)
}

/// The scalars of one element. An element that takes no room has no record, and no scalars.
fn element(record: Option<Intern<Record>>, base: &Value, index: &Value) -> Places {
    let place = |record: Intern<Record>, field| Place::Field {
        base: base.clone(),
        index: Some(index.clone()),
        record,
        field,
    };
    record
        .into_iter()
        .flat_map(|record| (0..record.fields.len()).map(move |field| place(record, field)))
        .collect()
}

/// How the runtime is told what it is allocating.
fn shape(record: Intern<Record>) -> [Value; 2] {
    [Value::SizeOf(record), Value::bool(record.holds_pointers())]
}

impl Frame<'_, '_> {
    fn element_record(&mut self, array: Ty) -> Option<Intern<Record>> {
        self.shared.layouts.element(array.element().unwrap_or(Ty::Char))
    }

    /// Zeroed room for `count` elements.
    fn allocate_elements(&mut self, record: Option<Intern<Record>>, count: &Value) -> Value {
        match record.filter(|_| count.as_integer() != Some(0)) {
            Some(record) => self
                .builder
                .call_for_value(runtime::allocate(), [count.clone()].into_iter().chain(shape(record))),
            None => Value::NULL,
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
        let (record, count, filler) =
            (self.element_record(ty), self.builder.share(count), self.freeze(filler));
        if count.as_integer().is_none_or(|known| known < 0) {
            let args = vec![self.line(site), count.clone()];
            self.builder.check(
                count.clone().binary(BinaryOp::GreaterOrEqual, Value::count(0)),
                runtime::trap_array_size(),
                args,
            );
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
        let (record, array, values) =
            (self.element_record(ty), self.builder.share(array), self.freeze(values));
        let end = self.builder.copy(length(&array).load());
        self.builder.when(end.clone().binary(BinaryOp::Equal, capacity(&array).load()), "grow", |builder| {
            let grown = builder.call_for_value(runtime::grown_capacity(), [end.clone()]);
            builder.store(capacity(&array), grown.clone());
            if let Some(record) = record {
                let args = [elements(&array).load(), end.clone(), grown].into_iter().chain(shape(record));
                let moved = builder.call_for_value(runtime::reallocate(), args);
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
        let parts: Values = if ty == Ty::String {
            values
        } else {
            smallvec![elements(&values[0]).load(), length(&values[0]).load()]
        };
        let index = self.address_part(index_expr, &[]);
        self.check_index(&index, parts[1].clone(), index_expr);
        load(element(self.element_record(ty), &parts[0], &index))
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
        self.builder.check(in_range, runtime::trap_index(), args);
    }
}
