//! Types and records on a machine with 64-bit addresses. A record is laid out as C would, because the
//! runtime shares some.

use cranelift_codegen::ir::{self, types};
use front_mir::{Record, Type};

pub(super) const ADDRESS: ir::Type = types::I64;

pub(super) fn machine_type(ty: Type) -> ir::Type {
    match ty {
        Type::Bool | Type::I8 | Type::U8 => types::I8,
        Type::I16 | Type::U16 => types::I16,
        Type::I32 | Type::U32 => types::I32,
        Type::I64 | Type::U64 | Type::Word | Type::Ptr | Type::Code => types::I64,
        Type::F32 => types::F32,
        Type::F64 => types::F64,
    }
}

/// A scalar is aligned to its own size.
fn size_of_field(record: &Record, field: usize) -> u32 {
    machine_type(record.fields[field].1).bytes()
}

pub(super) fn offset_of(record: &Record, field: usize) -> u32 {
    let mut end: u32 = 0;
    for earlier in 0..field {
        let size = size_of_field(record, earlier);
        end = end.next_multiple_of(size) + size;
    }
    end.next_multiple_of(size_of_field(record, field))
}

pub(super) fn size_of(record: &Record) -> u32 {
    let last = record.fields.len() - 1;
    let alignment = (0..=last).map(|field| size_of_field(record, field)).fold(1, u32::max);
    (offset_of(record, last) + size_of_field(record, last)).next_multiple_of(alignment)
}
