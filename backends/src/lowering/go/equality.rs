//! Equality and hashing, which agree. Small values get code of their own. The runtime deals with the rest,
//! guided by their descriptors.

use front_hir::body::{Derived, ExprId};
use front_hir::ty::Ty;

use super::same_bits;
use crate::lowering::{Frame, Values};
use crate::mir::{BinaryOp, Type, Value};
use crate::runtime;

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

impl Frame<'_, '_> {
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
                let fields = self
                    .shared
                    .layouts
                    .shapes
                    .fields(ty)
                    .zip(&shape.parts)
                    .filter(|((name, _), _)| *name != "_");
                return fields
                    .flat_map(|((_, ty), part)| self.pieces(ty, &values[part.scalars.clone()]))
                    .collect();
            }
        };
        vec![(piece, values.into())]
    }

    /// It stops at the first difference, since a later piece might panic.
    pub(super) fn are_equal(&mut self, ty: Ty, left: Values, right: Values, site: ExprId) -> Value {
        let (left, right) = (self.pieces(ty, &left), self.pieces(ty, &right));
        if let ([(Piece::Scalar, left)], [(_, right)]) = (&left[..], &right[..]) {
            return left[0].clone().binary(BinaryOp::Equal, right[0].clone());
        }
        let (result, differ) = (self.builder.temporary(Type::Bool), self.builder.block("compared"));
        self.builder.assign(result, Value::bool(false));
        for ((piece, left), (_, right)) in left.into_iter().zip(right) {
            if let Piece::String = piece {
                self.builder.continue_if(left[1].clone().binary(BinaryOp::Equal, right[1].clone()), differ);
            }
            let are_equal = self.equal_pieces(piece, left, right, site);
            self.builder.continue_if(are_equal, differ);
        }
        self.builder.assign(result, Value::bool(true));
        self.builder.enter(differ);
        result.into()
    }

    /// Strings are known to be of one length.
    fn equal_pieces(&mut self, piece: Piece, left: Values, right: Values, site: ExprId) -> Value {
        let size = match piece {
            Piece::Scalar => return left[0].clone().binary(BinaryOp::Equal, right[0].clone()),
            Piece::Interface => {
                let args = left.into_iter().chain(right).chain([self.line(site)]).collect();
                return self.call_runtime("equalInterfaces", args, Type::Bool);
            }
            Piece::Described(ty) => {
                let args = vec![
                    self.derived(Derived::Descriptor(ty)),
                    left[0].clone(),
                    right[0].clone(),
                    self.line(site),
                ];
                return self.call_runtime("equalAt", args, Type::Bool);
            }
            // A constant length lets the C compiler do without the call.
            Piece::String => if right[1].as_integer().is_some() { &right[1] } else { &left[1] }.clone(),
            Piece::Bytes(size) => Value::long(size),
        };
        let args = [left[0].clone(), right[0].clone(), size];
        self.builder
            .call_converting(runtime::compare_bytes(), args)
            .swap_remove(0)
            .compare(BinaryOp::Equal, 0)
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

    fn hash_piece(&mut self, piece: Piece, mut values: Values) -> Value {
        match piece {
            // Adding zero makes -0 the same as 0.
            Piece::Scalar if values[0].ty().is_real() => {
                let real = values.swap_remove(0).convert(Type::F64);
                same_bits(real.binary(BinaryOp::Add, Value::Constant(Type::F64, 0)), Type::U64)
            }
            Piece::Scalar => same_bits(values.swap_remove(0), Type::U64),
            Piece::String => self.builder.call_converting(runtime::hash_bytes(), values).swap_remove(0),
            Piece::Bytes(size) => {
                self.builder.call_for_value(runtime::hash_bytes(), [values.swap_remove(0), Value::long(size)])
            }
            Piece::Interface => self.call_runtime("hashInterface", values.into_vec(), Type::U64),
            Piece::Described(ty) => {
                let args = vec![self.derived(Derived::Descriptor(ty)), values.swap_remove(0)];
                self.call_runtime("hashAt", args, Type::U64)
            }
        }
    }
}
