//! Equality and hashing, which agree. Small values get code of their own. The runtime deals with the rest,
//! guided by their descriptors.

use front_hir::body::{Derived, ExprId};
use front_hir::ty::Ty;
use front_mir::{BinaryOp, BlockId, Type, Value, services};
use front_runtime::go::RuntimeFunction;

use super::GoFrame;
use super::expr::same_bits;
use crate::frame::Values;
use crate::frame::expr::only;
use crate::frame::string::bytes_and_length;

/// An odd number whose bits are well mixed: 2^64 divided by the golden ratio.
const SCRAMBLER: Value = Value::Constant(Type::U64, 0x9E37_79B9_7F4A_7C15);

/// What is compared in one step.
#[derive(Clone, Copy)]
enum Piece {
    Scalar,
    String,
    Interface,
    /// In memory, and compared as this many bytes.
    Bytes(u64),
    /// In memory, and compared by the runtime.
    Described(Ty),
}

impl GoFrame<'_, '_> {
    /// The pieces of a value, in order. Blank fields count for nothing.
    fn pieces(&mut self, ty: Ty, values: &[Value]) -> Vec<(Piece, Values)> {
        let shape = self.shape(ty);
        let piece = match values.len() {
            _ if shape.size == 0 => return Vec::new(),
            _ if shape.is_in_memory() && shape.is_plain => Piece::Bytes(shape.size),
            _ if shape.is_in_memory() => Piece::Described(ty),
            _ if self.types().is_string(ty) => Piece::String,
            _ if self.types().is_interface(ty) => Piece::Interface,
            1 if shape.parts.is_empty() => Piece::Scalar,
            _ => {
                let mut pieces = Vec::new();
                for ((name, field), part) in self.shared.layouts.fields(ty).zip(&shape.parts) {
                    if name != "_" {
                        pieces.extend(self.pieces(field, &values[part.scalars.clone()]));
                    }
                }
                return pieces;
            }
        };
        vec![(piece, values.into())]
    }

    /// It stops at the first difference, since a later piece might panic.
    pub(super) fn are_equal(&mut self, ty: Ty, left: Values, right: Values, site: ExprId) -> Value {
        let (left, right) = (self.pieces(ty, &left), self.pieces(ty, &right));
        if let ([(Piece::Scalar, left)], [(_, right)]) = (&left[..], &right[..]) {
            return only(left.clone()).binary(BinaryOp::Equal, only(right.clone()));
        }
        let (result, differ) = (self.builder.temporary(Type::Bool), self.builder.block("compared"));
        self.builder.assign(result, Value::bool(false));
        for ((piece, left), (_, right)) in left.into_iter().zip(right) {
            let are_equal = match piece {
                Piece::Scalar => only(left).binary(BinaryOp::Equal, only(right)),
                Piece::String => self.equal_strings(left, right, differ),
                Piece::Bytes(size) => self.equal_bytes(only(left), only(right), Value::long(size)),
                Piece::Interface => {
                    let args = left.into_iter().chain(right).chain([self.line(site)]).collect();
                    self.call_runtime(RuntimeFunction::EqualInterfaces, args, Type::Bool)
                }
                Piece::Described(ty) => {
                    let args =
                        vec![self.derived(Derived::Descriptor(ty)), only(left), only(right), self.line(site)];
                    self.call_runtime(RuntimeFunction::EqualAt, args, Type::Bool)
                }
            };
            self.builder.continue_if(are_equal, differ);
        }
        self.builder.assign(result, Value::bool(true));
        self.builder.enter(differ);
        result.into()
    }

    /// Jumps to `differ` at once if the lengths do.
    fn equal_strings(&mut self, left: Values, right: Values, differ: BlockId) -> Value {
        let [left, left_length] = bytes_and_length(left);
        let [right, right_length] = bytes_and_length(right);
        self.builder.continue_if(left_length.clone().binary(BinaryOp::Equal, right_length.clone()), differ);
        // A constant length lets the C compiler do without the call.
        let length = if right_length.as_integer().is_some() { right_length } else { left_length };
        self.equal_bytes(left, right, length)
    }

    fn equal_bytes(&mut self, left: Value, right: Value, size: Value) -> Value {
        let order = only(self.builder.call_converting(services::compare_bytes(), [left, right, size]));
        order.compare(BinaryOp::Equal, 0)
    }

    /// A map mixes the result again, so a single number may stand for itself.
    pub(super) fn hash(&mut self, ty: Ty, values: Values) -> Value {
        let mut hash: Option<Value> = None;
        for (piece, values) in self.pieces(ty, &values) {
            let own = self.hash_piece(piece, values);
            hash = Some(match hash {
                None => own,
                Some(earlier) => {
                    let mixed = self.builder.copy(earlier.binary(BinaryOp::Multiply, SCRAMBLER));
                    let high = mixed.clone().binary(BinaryOp::ShiftRight, Value::int(Type::U64, 32));
                    mixed.binary(BinaryOp::Xor, high).binary(BinaryOp::Add, own)
                }
            });
        }
        hash.unwrap_or(SCRAMBLER)
    }

    fn hash_piece(&mut self, piece: Piece, values: Values) -> Value {
        match piece {
            // Adding zero makes -0 the same as 0.
            Piece::Scalar if values[0].ty().is_real() => {
                let real = only(values).convert(Type::F64);
                same_bits(real.binary(BinaryOp::Add, Value::Constant(Type::F64, 0)), Type::U64)
            }
            Piece::Scalar => same_bits(only(values), Type::U64),
            Piece::String => only(self.builder.call_converting(services::hash_bytes(), values)),
            Piece::Bytes(size) => {
                self.builder.call_for_value(services::hash_bytes(), [only(values), Value::long(size)])
            }
            Piece::Interface => {
                self.call_runtime(RuntimeFunction::HashInterface, values.into_vec(), Type::U64)
            }
            Piece::Described(ty) => {
                let args = vec![self.derived(Derived::Descriptor(ty)), only(values)];
                self.call_runtime(RuntimeFunction::HashAt, args, Type::U64)
            }
        }
    }
}
