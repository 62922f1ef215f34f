//! The typing rules of values and places.

use super::fault::{FaultKind, Mismatch};
use super::{Verdict, Verifier};
use crate::ir::{BinaryOp, Local, Place, Type, UnaryOp, Value};

pub(super) fn expect_type(found: Type, expected: Type) -> Verdict {
    if found == expected { Ok(()) } else { Err(FaultKind::WrongType { found, expected }) }
}

pub(super) fn expect_types(found: Vec<Type>, expected: &[Type], fault: fn(Mismatch) -> FaultKind) -> Verdict {
    if found == expected { Ok(()) } else { Err(fault(Mismatch { found, expected: expected.to_vec() })) }
}

impl Verifier<'_> {
    pub(super) fn values(&self, values: &[Value]) -> Result<Vec<Type>, FaultKind> {
        values.iter().map(|value| self.value(value)).collect()
    }

    /// The type of a value that is well formed.
    pub(super) fn value(&self, value: &Value) -> Result<Type, FaultKind> {
        match value {
            &Value::Constant(ty, bits) if !fits(ty, bits) => {
                return Err(FaultKind::ConstantTooWide(ty, bits));
            }
            &Value::StackSlot(index) if index as usize >= self.function.stack_slots.len() => {
                return Err(FaultKind::NoSuchStackSlot(index));
            }
            &Value::Local(local) => self.local(local)?,
            Value::Load(place) => return self.place(place),
            &Value::Unary(operator, result, ref operand) => {
                let operand = self.value(operand)?;
                if !unary_applies(operator, operand, result) {
                    return Err(FaultKind::WrongOperand(operand));
                }
            }
            &Value::Binary(operator, ty, ref operands) => self.binary(operator, ty, operands)?,
            _ => {}
        }
        Ok(value.ty())
    }

    pub(super) fn local(&self, local: Local) -> Verdict {
        match self.function.locals.get(local.index as usize) {
            Some(&(_, declared)) => expect_type(local.ty, declared),
            None => Err(FaultKind::NoSuchLocal(local.index)),
        }
    }

    /// The type of what a well-formed place holds.
    pub(super) fn place(&self, place: &Place) -> Result<Type, FaultKind> {
        match place {
            Place::Global(_) => {}
            Place::At(address, _) => expect_type(self.value(address)?, Type::Ptr)?,
            Place::Field { base, index, record, field } => {
                expect_type(self.value(base)?, Type::Ptr)?;
                if let Some(index) = index
                    && self.value(index)? != Type::U32
                {
                    expect_type(index.ty(), Type::I32)?;
                }
                if *field >= record.fields.len() {
                    return Err(FaultKind::NoSuchField(record.symbol, *field));
                }
            }
        }
        Ok(place.ty())
    }

    fn binary(&self, operator: BinaryOp, ty: Type, [left, right]: &[Value; 2]) -> Verdict {
        expect_type(self.value(left)?, ty)?;
        let right_type = if matches!(operator, BinaryOp::Advance(_)) { Type::I64 } else { ty };
        expect_type(self.value(right)?, right_type)?;
        if binary_applies(operator, ty) { Ok(()) } else { Err(FaultKind::WrongOperand(ty)) }
    }
}

fn fits(ty: Type, bits: u64) -> bool {
    if ty.is_address() {
        return bits == 0;
    }
    ty.is_real() || bits.checked_shr(ty.bits()).is_none_or(|excess| excess == 0)
}

fn unary_applies(operator: UnaryOp, from: Type, to: Type) -> bool {
    match operator {
        UnaryOp::Not => from == Type::Bool && to == from,
        UnaryOp::Negate => from.is_real() && to == from,
        UnaryOp::Abs | UnaryOp::Floor | UnaryOp::Sqrt => from == Type::F64 && to == from,
        UnaryOp::Convert if from.is_address() => to == Type::Word,
        UnaryOp::Convert if to.is_address() => from == Type::Word,
        // C would compare with zero where LLVM keeps the lowest bit, so only 0 and 1 may be narrowed.
        UnaryOp::Convert => to != Type::Bool || from.is_integer(),
        UnaryOp::Reinterpret => {
            from.bits() == to.bits()
                && (from.is_real() && to.is_integer() || from.is_integer() && to.is_real())
        }
    }
}

fn binary_applies(operator: BinaryOp, ty: Type) -> bool {
    // C would widen a narrower integer, and LLVM would not.
    let is_wide_integer = ty.is_integer() && ty.bits() >= Type::I32.bits();
    match operator {
        BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply | BinaryOp::Divide => {
            is_wide_integer || ty.is_real()
        }
        BinaryOp::Remainder | BinaryOp::ShiftLeft | BinaryOp::ShiftRight => is_wide_integer,
        BinaryOp::And | BinaryOp::Or | BinaryOp::Xor => ty.is_integer() || ty == Type::Bool,
        BinaryOp::Advance(_) => ty == Type::Ptr,
        BinaryOp::Equal | BinaryOp::NotEqual => true,
        BinaryOp::Less | BinaryOp::LessOrEqual | BinaryOp::Greater | BinaryOp::GreaterOrEqual => {
            !ty.is_address()
        }
    }
}
