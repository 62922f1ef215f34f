//! Values and places as LLVM instructions.

use std::fmt::{self, Display, Formatter};

use front_mir::{BinaryOp, Local, Place, Record, StackSlot, Symbol, Type, UnaryOp, Value};

use super::function::Printer;
use super::types::{alias_tag, function_type, type_name};

#[derive(Clone, Copy)]
pub(super) enum Operand {
    Register(u32),
    Constant(Type, u64),
    Global(Symbol),
    Undefined,
}

impl Display for Operand {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Operand::Register(number) => {
                f.write_str("%r")?;
                f.write_str(itoa::Buffer::new().format(number))
            }
            Operand::Constant(ty, _) if ty.is_address() => f.write_str("null"),
            Operand::Constant(ty, bits) if ty.is_real() => write!(f, "0x{bits:016X}"),
            Operand::Constant(ty, bits) => ty.integer(bits).fmt(f),
            Operand::Global(symbol) => write!(f, "@{symbol}"),
            Operand::Undefined => f.write_str("undef"),
        }
    }
}

impl<'a> Printer<'a> {
    pub fn value(&mut self, value: &'a Value) -> Operand {
        match value {
            Value::Constant(ty, bits) => Operand::Constant(*ty, *bits),
            Value::Bytes(bytes) => {
                let (function, index) = (self.function.prototype.symbol, self.strings.len());
                self.strings.push(bytes);
                self.compute(format_args!(
                    "bitcast [{} x i8]* @{function}.string.{index} to i8*",
                    bytes.len() + 1
                ))
            }
            Value::Tag(tag) => self.compute(format_args!("bitcast i32* @tag.{tag} to i8*")),
            Value::Code(function) => {
                let ty = function_type(function.params.iter().copied(), &function.results);
                self.compute(format_args!("bitcast {ty} @{} to i8*", function.symbol))
            }
            Value::Address(global) => {
                self.compute(format_args!("bitcast {}* @{} to i8*", type_name(global.ty), global.symbol))
            }
            Value::Data(data) => {
                self.compute(format_args!("bitcast [{} x i64]* @{} to i8*", data.words, data.symbol))
            }
            &Value::StackSlot(index) => {
                let StackSlot { name, words, .. } = self.function.stack_slots[index as usize];
                self.compute(format_args!("bitcast [{words} x i64]* %{name}.slot.{index} to i8*"))
            }
            Value::SizeOf(record) => self.size_of(record),
            Value::Offset(first, offset) => {
                let first = self.compute(format_args!("load i32, i32* @{first}"));
                self.compute(format_args!("add i32 {first}, {offset}"))
            }
            Value::Local(local) => self.read(*local),
            Value::Load(place) => {
                let (ty, address) = (type_name(place.ty()), self.address(place));
                self.compute(format_args!("load {ty}, {ty}* {address}, !tbaa !{}", alias_tag(place)))
            }
            Value::Unary(operator, ty, operand) => self.unary(*operator, *ty, operand),
            Value::Binary(BinaryOp::Advance(size), _, operands) => {
                let (base, count) = (self.value(&operands[0]), self.value(&operands[1]));
                let typed = self.compute(format_args!("bitcast i8* {base} to [{size} x i8]*"));
                self.compute(format_args!(
                    "getelementptr inbounds [{size} x i8], [{size} x i8]* {typed}, i64 {count}, i64 0"
                ))
            }
            Value::Binary(operator, ty, operands) => {
                let (left, mut right) = (self.value(&operands[0]), self.value(&operands[1]));
                if *operator == BinaryOp::Divide && operands[1].may_be_real_zero() {
                    let wide = self.convert(right, *ty, Type::F64);
                    let hidden = self.compute(format_args!("call double @front.divisor(double {wide})"));
                    right = self.convert(hidden, Type::F64, *ty);
                }
                self.compute(format_args!(
                    "{} {} {left}, {right}",
                    instruction(*operator, *ty),
                    type_name(*ty)
                ))
            }
        }
    }

    pub fn read(&mut self, local: Local) -> Operand {
        let (ty, slot) = (type_name(local.ty), self.slot(local));
        self.compute(format_args!("load {ty}, {ty}* {slot}"))
    }

    /// The size of a record is the address of the second in an array at 0.
    pub fn size_of(&mut self, record: &Record) -> Operand {
        let ty = record.symbol;
        self.compute(format_args!("ptrtoint %{ty}* getelementptr (%{ty}, %{ty}* null, i32 1) to i32"))
    }

    pub fn address(&mut self, place: &'a Place) -> Operand {
        match place {
            Place::Global(global) => Operand::Global(global.symbol),
            Place::At(address, ty) => {
                let address = self.value(address);
                self.compute(format_args!("bitcast i8* {address} to {}*", type_name(*ty)))
            }
            Place::Field { base, index, record, field } => {
                let (ty, base) = (record.symbol, self.value(base));
                let index = index.as_ref().map_or(Operand::Constant(Type::I32, 0), |index| self.value(index));
                let typed = self.compute(format_args!("bitcast i8* {base} to %{ty}*"));
                self.compute(format_args!(
                    "getelementptr inbounds %{ty}, %{ty}* {typed}, i32 {index}, i32 {field}"
                ))
            }
        }
    }

    fn unary(&mut self, operator: UnaryOp, ty: Type, operand: &'a Value) -> Operand {
        let (from, to, value) = (type_name(operand.ty()), type_name(ty), self.value(operand));
        match operator {
            UnaryOp::Not => self.compute(format_args!("xor i1 {value}, true")),
            UnaryOp::Negate => self.compute(format_args!("fneg {to} {value}")),
            UnaryOp::Abs => self.compute(format_args!("call double @llvm.fabs.f64(double {value})")),
            UnaryOp::Floor => self.compute(format_args!("call double @llvm.floor.f64(double {value})")),
            UnaryOp::Sqrt => self.compute(format_args!("call double @llvm.sqrt.f64(double {value})")),
            UnaryOp::Reinterpret => self.compute(format_args!("bitcast {from} {value} to {to}")),
            UnaryOp::Convert => self.convert(value, operand.ty(), ty),
        }
    }

    pub fn convert(&mut self, value: Operand, from: Type, to: Type) -> Operand {
        let widens = from.bits() < to.bits();
        let instruction = match (from.is_real(), to.is_real()) {
            _ if type_name(from) == type_name(to) => return value,
            _ if from.is_address() => "ptrtoint",
            _ if to.is_address() => "inttoptr",
            (true, false) => {
                let (value, ty) = (self.convert(value, from, Type::F64), type_name(to));
                let intrinsic = if to.is_signed() { "fptosi" } else { "fptoui" };
                return self
                    .compute(format_args!("call {ty} @llvm.{intrinsic}.sat.{ty}.f64(double {value})"));
            }
            (true, true) if widens => "fpext",
            (true, true) => "fptrunc",
            (false, true) if from.is_signed() => "sitofp",
            (false, true) => "uitofp",
            (false, false) if !widens => "trunc",
            (false, false) if from.is_signed() => "sext",
            (false, false) => "zext",
        };
        self.compute(format_args!("{instruction} {} {value} to {}", type_name(from), type_name(to)))
    }
}

fn instruction(operator: BinaryOp, ty: Type) -> &'static str {
    let [signed, unsigned, real] = match operator {
        BinaryOp::Add | BinaryOp::Advance(_) => ["add", "add", "fadd"],
        BinaryOp::Subtract => ["sub", "sub", "fsub"],
        BinaryOp::Multiply => ["mul", "mul", "fmul"],
        BinaryOp::Divide => ["sdiv", "udiv", "fdiv"],
        BinaryOp::Remainder => ["srem", "urem", "frem"],
        BinaryOp::And => ["and"; 3],
        BinaryOp::Or => ["or"; 3],
        BinaryOp::Xor => ["xor"; 3],
        BinaryOp::ShiftLeft => ["shl"; 3],
        BinaryOp::ShiftRight => ["ashr", "lshr", "lshr"],
        BinaryOp::Equal => ["icmp eq", "icmp eq", "fcmp oeq"],
        BinaryOp::NotEqual => ["icmp ne", "icmp ne", "fcmp une"],
        BinaryOp::Less => ["icmp slt", "icmp ult", "fcmp olt"],
        BinaryOp::LessOrEqual => ["icmp sle", "icmp ule", "fcmp ole"],
        BinaryOp::Greater => ["icmp sgt", "icmp ugt", "fcmp ogt"],
        BinaryOp::GreaterOrEqual => ["icmp sge", "icmp uge", "fcmp oge"],
    };
    match ty {
        _ if ty.is_real() => real,
        _ if ty.is_signed() => signed,
        _ => unsigned,
    }
}
