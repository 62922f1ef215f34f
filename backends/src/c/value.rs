//! Values and places as C expressions.

use std::fmt::{self, Write};

use front_mir::{BinaryOp, Place, Type, UnaryOp, Value};

use super::function::Printer;
use super::names::{Numbered, type_name};

impl Printer<'_> {
    pub fn value(&mut self, value: &Value) -> fmt::Result {
        match value {
            Value::Constant(..)
            | Value::Bytes(_)
            | Value::Tag(_)
            | Value::Code(_)
            | Value::Address(_)
            | Value::Data(_) => write_constant(self.out, value),
            Value::StackSlot(index) => {
                let name = self.stack_slot(*index);
                write!(self.out, "(void *){name}")
            }
            Value::SizeOf(record) => write!(self.out, "sizeof(struct {})", record.symbol),
            Value::Offset(first, offset) => write!(self.out, "{first} + {offset}"),
            Value::Local(local) => self.local(*local),
            Value::Load(place) => self.place(place),
            Value::Unary(operator, ty, operand) => self.unary(*operator, *ty, operand),
            Value::Binary(BinaryOp::Advance(size), _, operands) => {
                self.out.push_str("ADVANCE(");
                self.list(&operands[..])?;
                write!(self.out, ", {size})")
            }
            Value::Binary(BinaryOp::Divide, ty, operands) if operands[1].may_be_real_zero() => {
                self.operand(&operands[0])?;
                self.out.push_str(" / ");
                self.applied(if *ty == Type::F32 { "DIVISOR32" } else { "DIVISOR" }, &operands[1..])
            }
            Value::Binary(operator, ty, operands) => match wrapping_macro(*operator, *ty) {
                Some(name) => self.applied(name, &operands[..]),
                None => self.infix(&operands[0], *operator, &operands[1]),
            },
        }
    }

    /// A value that an operator applies to. Brackets make precedence no concern.
    pub fn operand(&mut self, value: &Value) -> fmt::Result {
        let needs_brackets = match value {
            Value::Binary(BinaryOp::Advance(_), ..) => false,
            Value::Binary(operator, ty, _) => wrapping_macro(*operator, *ty).is_none(),
            Value::Unary(operator, ..) => matches!(operator, UnaryOp::Not | UnaryOp::Negate),
            _ => false,
        };
        if needs_brackets { self.applied("", std::slice::from_ref(value)) } else { self.value(value) }
    }

    pub fn negation(&mut self, condition: &Value) -> fmt::Result {
        if let Value::Binary(operator, ty, operands) = condition
            && !ty.is_real()
            && let Some(opposite) = opposite(*operator)
        {
            return self.infix(&operands[0], opposite, &operands[1]);
        }
        self.unary(UnaryOp::Not, Type::Bool, condition)
    }

    pub fn list(&mut self, values: &[Value]) -> fmt::Result {
        for (index, value) in values.iter().enumerate() {
            self.out.push_str(if index > 0 { ", " } else { "" });
            self.value(value)?;
        }
        Ok(())
    }

    /// `name(a, b)`
    pub fn applied(&mut self, name: &str, args: &[Value]) -> fmt::Result {
        self.out.push_str(name);
        self.out.push('(');
        self.list(args)?;
        self.out.write_char(')')
    }

    pub fn place(&mut self, place: &Place) -> fmt::Result {
        match place {
            Place::Global(global) => self.out.write_str(&global.symbol),
            Place::At(Value::Address(global), ty) if global.ty == *ty => self.out.write_str(&global.symbol),
            Place::At(address, ty) => {
                self.out.extend(["AT(", type_name(*ty), ", "]);
                self.value(address)?;
                self.out.write_char(')')
            }
            Place::Field { base, index, record, field } => {
                self.out.extend(["((struct ", &record.symbol, " *)"]);
                self.operand(base)?;
                match index {
                    Some(index) => {
                        self.out.push_str(")[");
                        self.value(index)?;
                        self.out.push_str("].");
                    }
                    None => self.out.push_str(")->"),
                }
                Numbered(&record.fields[*field].0, *field).write_to(self.out)
            }
        }
    }

    fn infix(&mut self, left: &Value, operator: BinaryOp, right: &Value) -> fmt::Result {
        self.operand(left)?;
        self.out.extend([" ", operator.symbol(), " "]);
        self.operand(right)
    }

    fn unary(&mut self, operator: UnaryOp, ty: Type, operand: &Value) -> fmt::Result {
        let args = std::slice::from_ref(operand);
        match operator {
            UnaryOp::Abs => return self.applied("fabs", args),
            UnaryOp::Floor => return self.applied("floor", args),
            UnaryOp::Sqrt => return self.applied("sqrt", args),
            UnaryOp::Convert if operand.ty().is_real() && !ty.is_real() => {
                return self.applied(&format!("saturate_{}", ty.name()), args);
            }
            UnaryOp::Reinterpret => {
                write!(self.out, "REINTERPRET({}, {}, ", type_name(operand.ty()), type_name(ty))?;
                self.value(operand)?;
                return self.out.write_char(')');
            }
            UnaryOp::Not => self.out.push('!'),
            UnaryOp::Negate => self.out.push('-'),
            UnaryOp::Convert if ty.is_address() || operand.ty().is_address() => {
                self.out.extend(["(", type_name(ty), ")(uintptr_t)"])
            }
            UnaryOp::Convert => self.out.extend(["(", type_name(ty), ")"]),
        }
        self.operand(operand)
    }
}

/// Signed overflow is undefined in C, so these operations go through unsigned types.
fn wrapping_macro(operator: BinaryOp, ty: Type) -> Option<&'static str> {
    let [narrow, wide] = match operator {
        BinaryOp::Add => ["ADD32", "ADD64"],
        BinaryOp::Subtract => ["SUB32", "SUB64"],
        BinaryOp::Multiply => ["MUL32", "MUL64"],
        BinaryOp::ShiftLeft => ["SHL32", "SHL64"],
        _ => return None,
    };
    match ty {
        Type::I32 => Some(narrow),
        Type::I64 => Some(wide),
        _ => None,
    }
}

fn opposite(comparison: BinaryOp) -> Option<BinaryOp> {
    Some(match comparison {
        BinaryOp::Equal => BinaryOp::NotEqual,
        BinaryOp::NotEqual => BinaryOp::Equal,
        BinaryOp::Less => BinaryOp::GreaterOrEqual,
        BinaryOp::LessOrEqual => BinaryOp::Greater,
        BinaryOp::Greater => BinaryOp::LessOrEqual,
        BinaryOp::GreaterOrEqual => BinaryOp::Less,
        _ => return None,
    })
}

/// A value that is known when the program is linked.
pub(super) fn write_constant(out: &mut String, value: &Value) -> fmt::Result {
    match value {
        Value::Constant(ty, bits) => write_number(out, *ty, *bits),
        Value::Bytes(bytes) => out.write_str("(void *)").and_then(|()| write_quoted(out, bytes)),
        Value::Tag(tag) => write!(out, "(void *)&tag{tag}"),
        Value::Code(function) => write!(out, "(code){}", function.symbol),
        Value::Address(global) => write!(out, "(void *)&{}", global.symbol),
        Value::Data(data) => write!(out, "(void *){}", data.symbol),
        _ => unreachable!("{value:?} is not known when the program is linked"),
    }
}

fn write_number(out: &mut String, ty: Type, bits: u64) -> fmt::Result {
    let real = f64::from_bits(bits);
    match ty {
        Type::Ptr => out.write_str("NULL"),
        Type::Code => out.write_str("(code)0"),
        Type::Bool => write!(out, "{}", bits != 0),
        Type::I32 if bits as i32 == i32::MIN => out.write_str("INT32_MIN"),
        Type::I64 if bits as i64 == i64::MIN => out.write_str("INT64_MIN"),
        Type::I8 | Type::U8 | Type::I16 | Type::U16 | Type::I32 => {
            out.write_str(itoa::Buffer::new().format(ty.integer(bits) as i64))
        }
        Type::U32 => write!(out, "{bits}u"),
        Type::I64 => write!(out, "{}ll", bits as i64),
        Type::U64 | Type::Word => write!(out, "{bits}ull"),
        Type::F32 | Type::F64 if !real.is_finite() => {
            write!(out, "({})REINTERPRET(uint64_t, double, {bits:#x})", type_name(ty))
        }
        Type::F32 => write!(out, "{:?}f", real as f32),
        Type::F64 => write!(out, "{real:?}"),
    }
}

/// An octal escape has a fixed length, so no later digit can join it. `?` could start a trigraph.
pub(super) fn write_quoted(out: &mut String, bytes: &[u8]) -> fmt::Result {
    out.push('"');
    for &byte in bytes {
        match byte {
            b'"' | b'\\' | b'?' => out.extend(['\\', char::from(byte)]),
            b'\n' => out.push_str("\\n"),
            b' '..=b'~' => out.push(char::from(byte)),
            _ => write!(out, "\\{byte:03o}")?,
        }
    }
    out.write_char('"')
}
