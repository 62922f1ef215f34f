//! Concatenation, for every typing whose strings are bytes and a length.

use front_mir::{BinaryOp, Builder, Type, Value, services};
use smallvec::smallvec;

use super::Values;

/// The two scalars of a string.
pub(crate) fn bytes_and_length(string: Values) -> [Value; 2] {
    string.into_inner().unwrap_or_else(|other| unreachable!("{other:?} is used as a string"))
}

/// Copies `pieces` one after another to a new string. The program stops if that is longer than `longest`.
pub(crate) fn concatenate(
    builder: &mut Builder,
    pieces: impl IntoIterator<Item = Values>,
    length_type: Type,
    longest: u64,
) -> Values {
    let mut length = Value::long(0);
    let mut moves = Vec::new();
    for piece in pieces {
        let [source, size] = bytes_and_length(piece);
        let size = builder.share(size.convert(Type::I64));
        let start = length.clone();
        length = if moves.is_empty() {
            size.clone()
        } else {
            builder.copy(length.binary(BinaryOp::Add, size.clone()))
        };
        moves.push((start, source, size));
    }
    let bytes = builder.call_for_value(services::new_string(), [length.clone(), Value::long(longest)]);
    for (start, source, size) in moves {
        builder.call(services::move_bytes(), [bytes.clone().advance(start, 1), source, size]);
    }
    smallvec![bytes, length.convert(length_type)]
}
