//! Values as Cranelift's instructions. Its integers have no sign, so each operation says how to take them.

use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{self, GlobalValueData, InstBuilder, MemFlagsData, types};
use front_mir::{BinaryOp, Type, UnaryOp, Value};

use super::Referent;
use super::call::Values;
use super::function::Translator;
use super::layout::{ADDRESS, machine_type, size_of};

impl Translator<'_> {
    pub fn values(&mut self, values: &[Value]) -> Values {
        values.iter().map(|value| self.value(value)).collect()
    }

    pub fn value(&mut self, value: &Value) -> ir::Value {
        match *value {
            Value::Constant(Type::F64, bits) => self.builder.ins().f64const(f64::from_bits(bits)),
            Value::Constant(Type::F32, bits) => self.builder.ins().f32const(f64::from_bits(bits) as f32),
            Value::Constant(ty, bits) => self.builder.ins().iconst(machine_type(ty), bits as i64),
            Value::Bytes(_) | Value::Tag(_) | Value::Code(_) | Value::Address(_) | Value::Data(_) => {
                self.value_of(Referent::of_address(value), 0)
            }
            Value::StackSlot(index) => {
                let (slot, offset) = self.frame.stack_slots[index as usize];
                self.builder.ins().stack_addr(ADDRESS, slot, offset)
            }
            Value::SizeOf(record) => self.builder.ins().iconst(types::I32, i64::from(size_of(&record))),
            Value::Offset(first, offset) => {
                let number = self.value_of(Referent::Number(first), offset.into());
                self.builder.ins().ireduce(types::I32, number)
            }
            Value::Local(local) => self.read(local),
            Value::Load(ref place) => self.load(place),
            Value::Unary(operator, ty, ref operand) => self.unary(operator, ty, operand),
            Value::Binary(operator, ty, ref operands) => {
                let (left, right) = (self.value(&operands[0]), self.value(&operands[1]));
                if ty.is_real() {
                    self.on_reals(operator, left, right)
                } else {
                    self.on_integers(operator, ty.is_signed(), left, right)
                }
            }
        }
    }

    /// The address or the number that the linker will give for `referent`, plus `offset`.
    pub fn value_of(&mut self, referent: Referent, offset: i64) -> ir::Value {
        let (_, name) = self.name_of(referent);
        let symbol = GlobalValueData::Symbol { name, offset: offset.into(), colocated: false, tls: false };
        let symbol = self.builder.create_global_value(symbol);
        self.builder.ins().symbol_value(ADDRESS, symbol)
    }

    fn unary(&mut self, operator: UnaryOp, ty: Type, operand: &Value) -> ir::Value {
        let value = self.value(operand);
        match operator {
            UnaryOp::Not => self.builder.ins().icmp_imm_u(IntCC::Equal, value, 0),
            UnaryOp::Negate => self.builder.ins().fneg(value),
            UnaryOp::Abs => self.builder.ins().fabs(value),
            UnaryOp::Floor => self.builder.ins().floor(value),
            UnaryOp::Sqrt => self.builder.ins().sqrt(value),
            UnaryOp::Reinterpret => self.builder.ins().bitcast(machine_type(ty), MemFlagsData::new(), value),
            UnaryOp::Convert => self.convert(value, operand.ty(), ty),
        }
    }

    fn convert(&mut self, value: ir::Value, from: Type, to: Type) -> ir::Value {
        let target = machine_type(to);
        let widens = machine_type(from).bits() < target.bits();
        match (from.is_real(), to.is_real()) {
            _ if machine_type(from) == target => value,
            (true, true) if widens => self.builder.ins().fpromote(target, value),
            (true, true) => self.builder.ins().fdemote(target, value),
            (true, false) if to.is_signed() => self.builder.ins().fcvt_to_sint_sat(target, value),
            (true, false) => self.builder.ins().fcvt_to_uint_sat(target, value),
            (false, true) if from.is_signed() => self.builder.ins().fcvt_from_sint(target, value),
            (false, true) => self.builder.ins().fcvt_from_uint(target, value),
            (false, false) if !widens => self.builder.ins().ireduce(target, value),
            (false, false) if from.is_signed() => self.builder.ins().sextend(target, value),
            (false, false) => self.builder.ins().uextend(target, value),
        }
    }

    fn on_integers(
        &mut self,
        operator: BinaryOp,
        is_signed: bool,
        left: ir::Value,
        right: ir::Value,
    ) -> ir::Value {
        let by_sign = |signed: IntCC| if is_signed { signed } else { signed.unsigned() };
        let instruction = self.builder.ins();
        match operator {
            BinaryOp::Add => instruction.iadd(left, right),
            BinaryOp::Subtract => instruction.isub(left, right),
            BinaryOp::Multiply => instruction.imul(left, right),
            BinaryOp::Divide if is_signed => instruction.sdiv(left, right),
            BinaryOp::Divide => instruction.udiv(left, right),
            BinaryOp::Remainder if is_signed => instruction.srem(left, right),
            BinaryOp::Remainder => instruction.urem(left, right),
            BinaryOp::And => instruction.band(left, right),
            BinaryOp::Or => instruction.bor(left, right),
            BinaryOp::Xor => instruction.bxor(left, right),
            BinaryOp::Advance(size) => self.advance(left, right, size),
            BinaryOp::ShiftLeft => instruction.ishl(left, right),
            BinaryOp::ShiftRight if is_signed => instruction.sshr(left, right),
            BinaryOp::ShiftRight => instruction.ushr(left, right),
            BinaryOp::Equal => instruction.icmp(IntCC::Equal, left, right),
            BinaryOp::NotEqual => instruction.icmp(IntCC::NotEqual, left, right),
            BinaryOp::Less => instruction.icmp(by_sign(IntCC::SignedLessThan), left, right),
            BinaryOp::LessOrEqual => instruction.icmp(by_sign(IntCC::SignedLessThanOrEqual), left, right),
            BinaryOp::Greater => instruction.icmp(by_sign(IntCC::SignedGreaterThan), left, right),
            BinaryOp::GreaterOrEqual => {
                instruction.icmp(by_sign(IntCC::SignedGreaterThanOrEqual), left, right)
            }
        }
    }

    fn on_reals(&mut self, operator: BinaryOp, left: ir::Value, right: ir::Value) -> ir::Value {
        let instruction = self.builder.ins();
        match operator {
            BinaryOp::Add => instruction.fadd(left, right),
            BinaryOp::Subtract => instruction.fsub(left, right),
            BinaryOp::Multiply => instruction.fmul(left, right),
            BinaryOp::Divide => instruction.fdiv(left, right),
            BinaryOp::Equal => instruction.fcmp(FloatCC::Equal, left, right),
            BinaryOp::NotEqual => instruction.fcmp(FloatCC::NotEqual, left, right),
            BinaryOp::Less => instruction.fcmp(FloatCC::LessThan, left, right),
            BinaryOp::LessOrEqual => instruction.fcmp(FloatCC::LessThanOrEqual, left, right),
            BinaryOp::Greater => instruction.fcmp(FloatCC::GreaterThan, left, right),
            BinaryOp::GreaterOrEqual => instruction.fcmp(FloatCC::GreaterThanOrEqual, left, right),
            _ => unreachable!("{operator:?} is applied to reals"),
        }
    }
}
