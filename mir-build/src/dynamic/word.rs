//! The representation of dynamic values, which `runtime/c/dynamic/values.c` shares.
//!
//! A value is one 64-bit word. The smallest words are "undefined", `nil`, `false` and `true`; then
//! come the addresses of objects, unchanged, so that the collector knows them; and from 2^49 up, a
//! number is its bits plus 2^49. Only NaNs that arithmetic never makes would overflow.
//!
//! Every property name in the program has a number, and every class a table indexed by it. An entry
//! holds the method of that name, and the slot of the field. A slot is given out when the first
//! instance gets the field; in instances that lack it, it is undefined or beyond their end. So a
//! lookup costs the same however many classes a site sees, and in whatever order fields are added.

use std::sync::LazyLock;

use front_mir::Type::{Code, Ptr, U32, Word};
use front_mir::{BinaryOp, Place, Record, Region, Type, UnaryOp, Value};
use internment::Intern;

use crate::frame::layout::record;

pub(super) const UNDEFINED: Value = Value::Constant(Word, 0);
pub(super) const NIL: Value = Value::Constant(Word, 1);
const FALSE: u64 = 2;
const FIRST_ADDRESS: u64 = 4;
const NUMBER_OFFSET: u64 = 1 << 49;
pub(super) const STRING_SIGNATURE: Value = Value::Constant(U32, 1000);

fn word(bits: u64) -> Value {
    Value::Constant(Word, bits)
}

/// Makes a word of a word, an `F64` or a `Bool`.
pub(super) fn boxed(value: Value) -> Value {
    match value.ty() {
        Word => value,
        Type::F64 => from_number(value),
        Type::Bool => from_bool(value),
        other => unreachable!("a dynamic value is a {}", other.name()),
    }
}

/// Whether a word, an `F64` or a `Bool` counts as true.
pub(super) fn truth(value: Value) -> Value {
    match value.ty() {
        Word => value.binary(BinaryOp::Greater, word(FALSE)),
        Type::F64 => Value::bool(true),
        Type::Bool => value,
        other => unreachable!("a dynamic value is a {}", other.name()),
    }
}

pub(super) fn is_number(value: &Value) -> Value {
    value.clone().binary(BinaryOp::GreaterOrEqual, word(NUMBER_OFFSET))
}

pub(super) fn is_object(value: &Value) -> Value {
    value
        .clone()
        .binary(BinaryOp::Subtract, word(FIRST_ADDRESS))
        .binary(BinaryOp::Less, word(NUMBER_OFFSET - FIRST_ADDRESS))
}

pub(super) fn to_number(value: &Value) -> Value {
    Value::Unary(
        UnaryOp::Reinterpret,
        Type::F64,
        Box::new(value.clone().binary(BinaryOp::Subtract, word(NUMBER_OFFSET))),
    )
}

pub(super) fn from_number(number: Value) -> Value {
    match number {
        Value::Constant(_, bits) => word(bits + NUMBER_OFFSET),
        _ => Value::Unary(UnaryOp::Reinterpret, Word, Box::new(number))
            .binary(BinaryOp::Add, word(NUMBER_OFFSET)),
    }
}

fn from_bool(truth: Value) -> Value {
    match truth {
        Value::Constant(_, bit) => word(FALSE + bit),
        _ => truth.convert(Word).binary(BinaryOp::Add, word(FALSE)),
    }
}

/// A record of the runtime's, whose fields are known by name.
pub(super) struct Layout(LazyLock<Intern<Record>>);

impl Layout {
    pub fn record(&self) -> Intern<Record> {
        *self.0
    }

    /// A field of the object at `address`, which may be a word.
    pub fn field(&self, address: &Value, name: &str) -> Place {
        self.element(address.clone().convert(Ptr), None, name)
    }

    pub fn element(&self, base: Value, index: Option<Value>, name: &str) -> Place {
        Place::named_field(base, index, *self.0, name)
    }
}

fn layout(name: &str, region: Region, parts: &[&[(&str, Type)]]) -> Intern<Record> {
    record(name.into(), region, parts.concat().into_iter().map(|(name, ty)| (name.into(), ty)).collect())
}

const HEADER: &[(&str, Type)] = &[("members", Ptr), ("field_count", U32), ("signature", U32)];
const CALL: &[(&str, Type)] =
    &[("code", Code), ("env", Ptr), ("self", Word), ("name", Ptr), ("kind", Type::U64)];

/// The header of any object is reached through this record alone.
pub(super) static INSTANCE: Layout =
    Layout(LazyLock::new(|| layout("dynamic_object", Region::Object, &[HEADER, &[("fields", Ptr)]])));
pub(super) static CALLABLE: Layout =
    Layout(LazyLock::new(|| layout("dynamic_callable", Region::Object, &[HEADER, CALL])));
pub(super) static CLASS: Layout = Layout(LazyLock::new(|| {
    let own = [("instance_members", Ptr), ("initialiser_env", Ptr), ("instance_fields", U32)];
    layout("dynamic_class", Region::Object, &[HEADER, CALL, &own])
}));
pub(super) static MEMBER: Layout = Layout(LazyLock::new(|| {
    layout("dynamic_member", Region::Object, &[&[("unshadowed_method", Ptr), ("method", Ptr), ("slot", U32)]])
}));
pub(super) static SLOT: Layout =
    Layout(LazyLock::new(|| layout("dynamic_slot", Region::Element, &[&[("value", Word)]])));
