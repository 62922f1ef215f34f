//! Built-in operations, in terms of MIR and of the runtime.

use front_hir::body::ExprId;
use front_hir::ty::Ty;
use front_hir::{Builtin, Routine};
use front_mir::{Prototype, Type, UnaryOp, Value, services};
use internment::Intern;
use smallvec::smallvec;

use super::call::NamedCall;
use super::{InferredFrame, array};
use crate::frame::Values;
use crate::frame::call::math_function;
use crate::frame::expr::only;
use crate::frame::layout::Layouts;
use crate::frame::string::bytes_and_length;

impl InferredFrame<'_, '_> {
    pub(super) fn builtin(&mut self, builtin: Builtin, call: NamedCall<'_>) -> Values {
        let NamedCall { site, params, result, .. } = call;
        let mut scalars: Values = call.args.into_iter().flatten().collect();
        let value = match builtin {
            Builtin::Bool(value) => Value::bool(value),
            Builtin::Print | Builtin::PrintLine | Builtin::PrintLineShortest => {
                self.print(builtin, scalars);
                return Values::new();
            }
            Builtin::Push => {
                let array = scalars.remove(0);
                self.push(params[0], array, scalars);
                return Values::new();
            }
            Builtin::MakeArray => {
                let count = scalars.remove(0);
                self.make_array(result, count, scalars, site)
            }
            Builtin::Routine(routine) => return self.routine(routine, scalars, site),
            Builtin::ToString => return self.format(only(scalars)),
            Builtin::Not => only(scalars).unary(UnaryOp::Not),
            Builtin::Length if params[0] == Ty::String => {
                let [_, length] = bytes_and_length(scalars);
                length
            }
            Builtin::Length => array::length(&only(scalars)).load(),
            Builtin::Convert | Builtin::Reinterpret => {
                let (value, to) = (only(scalars), self.shared.layouts.scalar_types(result)[0]);
                // Between integers of one width, converting keeps the bits anyway.
                if builtin == Builtin::Reinterpret && value.ty().is_real() != to.is_real() {
                    Value::Unary(UnaryOp::Reinterpret, to, Box::new(value))
                } else {
                    value.convert(to)
                }
            }
        };
        smallvec![self.builder.bound(value)]
    }

    fn print(&mut self, builtin: Builtin, value: Values) {
        let printer = match value[0].ty() {
            Type::Bool => services::print_bool(),
            Type::U8 => services::print_byte(),
            Type::I8 | Type::I16 | Type::I32 | Type::I64 => services::print_signed(),
            Type::U16 | Type::U32 | Type::U64 => services::print_unsigned(),
            Type::F32 | Type::F64 if builtin == Builtin::PrintLineShortest => services::print_shortest(),
            Type::F32 | Type::F64 => services::print_real(),
            Type::Ptr => services::print_string(),
            other @ (Type::Code | Type::Word) => unreachable!("a {} is printed", other.name()),
        };
        self.builder.call_converting(printer, value);
        if builtin != Builtin::Print {
            self.builder.call(services::print_newline(), []);
        }
    }

    fn routine(&mut self, routine: Routine, mut args: Values, site: ExprId) -> Values {
        match implementation(routine) {
            Implementation::Operator(operator) => smallvec![self.builder.bound(only(args).unary(operator))],
            Implementation::Call(function) => self.builder.call_converting(function, args),
            Implementation::CallThatCanTrap(function) => {
                args.insert(0, self.line(site));
                self.builder.call_converting(function, args)
            }
            Implementation::CallWith(function, last_arg) => {
                args.push(last_arg);
                self.builder.call_converting(function, args)
            }
        }
    }
}

enum Implementation {
    Operator(UnaryOp),
    Call(Intern<Prototype>),
    /// The function takes the line first.
    CallThatCanTrap(Intern<Prototype>),
    /// The function takes this after the arguments of the source.
    CallWith(Intern<Prototype>, Value),
}

fn implementation(routine: Routine) -> Implementation {
    use Implementation::*;
    match routine {
        Routine::Abs => Operator(UnaryOp::Abs),
        Routine::Floor => Operator(UnaryOp::Floor),
        Routine::Sqrt => Operator(UnaryOp::Sqrt),
        Routine::Sin => Call(math_function("sin")),
        Routine::Cos => Call(math_function("cos")),
        Routine::Atan => Call(math_function("atan")),
        Routine::PrintByte => Call(services::print_byte()),
        Routine::PrintNewline => Call(services::print_newline()),
        Routine::PrintFixed => Call(services::print_fixed()),
        Routine::ReadByte => Call(services::read_byte()),
        Routine::Exit => Call(services::exit()),
        // The least integer is what it gives when there is nothing to read.
        Routine::ReadInt => CallWith(services::read_int(), Value::int(Type::I32, i32::MIN.into())),
        Routine::PrintHandle => CallThatCanTrap(services::print_handle()),
        Routine::RequireInt => CallThatCanTrap(services::require_int()),
        Routine::RequireReal => CallThatCanTrap(services::require_real()),
        Routine::RequireByte => CallThatCanTrap(services::require_byte()),
    }
}
