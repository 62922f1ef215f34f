//! Built-in operations, in terms of MIR and of the runtime.

use front_hir::body::ExprId;
use front_hir::ty::Ty;
use front_hir::{Builtin, Routine};
use internment::Intern;
use smallvec::smallvec;

use super::{Frame, Values, array};
use crate::mir::{Origin, Prototype, Type, UnaryOp, Value};
use crate::runtime;

impl Frame<'_, '_> {
    /// `args` are the scalars of all the arguments, and `first` is the type of the first argument.
    pub(super) fn builtin(
        &mut self,
        builtin: Builtin,
        mut args: Values,
        first: Ty,
        result: Ty,
        site: ExprId,
    ) -> Values {
        let result_scalar = self.shared.layouts.types(result).next().unwrap_or(Type::Bool);
        let value = match builtin {
            Builtin::Bool(value) => Value::bool(value),
            Builtin::Print | Builtin::PrintLine | Builtin::PrintLineShortest => {
                self.print(
                    args,
                    if builtin == Builtin::PrintLineShortest {
                        runtime::print_shortest()
                    } else {
                        runtime::print_real()
                    },
                );
                if builtin != Builtin::Print {
                    self.builder.call(runtime::print_newline(), []);
                }
                return Values::new();
            }
            Builtin::Push => {
                self.push(first, args.remove(0), args);
                return Values::new();
            }
            Builtin::Routine(routine) => return self.routine(routine, args, site),
            Builtin::ToString => return self.format(args.remove(0)),
            Builtin::Not => args.remove(0).unary(UnaryOp::Not),
            Builtin::MakeArray => self.make_array(result, args.remove(0), args, site),
            Builtin::Length if first == Ty::String => args.remove(1),
            Builtin::Length => array::length(&args[0]).load(),
            Builtin::Reinterpret if args[0].ty().is_real() != result_scalar.is_real() => {
                Value::Unary(UnaryOp::Reinterpret, result_scalar, Box::new(args.remove(0)))
            }
            Builtin::Convert | Builtin::Reinterpret => args.remove(0).convert(result_scalar),
        };
        smallvec![self.builder.bound(value)]
    }

    fn print(&mut self, value: Values, real_printer: Intern<Prototype>) {
        let printer = match value[0].ty() {
            Type::Bool => runtime::print_bool(),
            Type::U8 => runtime::print_byte(),
            Type::I8 | Type::I16 | Type::I32 | Type::I64 => runtime::print_signed(),
            Type::U16 | Type::U32 | Type::U64 | Type::Word => runtime::print_unsigned(),
            Type::F32 | Type::F64 => real_printer,
            Type::Ptr | Type::Code => runtime::print_string(),
        };
        self.builder.call_converting(printer, value);
    }

    fn routine(&mut self, routine: Routine, mut args: Values, site: ExprId) -> Values {
        let function = match routine {
            Routine::Abs => return smallvec![self.builder.bound(args.remove(0).unary(UnaryOp::Abs))],
            Routine::Floor => return smallvec![self.builder.bound(args.remove(0).unary(UnaryOp::Floor))],
            Routine::Sqrt => return smallvec![self.builder.bound(args.remove(0).unary(UnaryOp::Sqrt))],
            Routine::Sin => math_function("sin", 1),
            Routine::Cos => math_function("cos", 1),
            Routine::Atan => math_function("atan", 1),
            Routine::PrintByte => runtime::print_byte(),
            Routine::PrintNewline => runtime::print_newline(),
            Routine::PrintFixed => runtime::print_fixed(),
            Routine::ReadByte => runtime::read_byte(),
            Routine::Exit => runtime::exit(),
            Routine::ReadInt => {
                args.push(Value::int(Type::I32, i32::MIN.into()));
                runtime::read_int()
            }
            Routine::PrintHandle => runtime::print_handle(),
            Routine::RequireInt => runtime::require_int(),
            Routine::RequireReal => runtime::require_real(),
            Routine::RequireByte => runtime::require_byte(),
        };
        // A routine that can fail takes the line first.
        if args.len() < function.params.len() {
            args.insert(0, self.line(site));
        }
        self.builder.call_converting(function, args)
    }
}

pub(super) fn math_function(symbol: &str, arity: usize) -> Intern<Prototype> {
    let (params, results) = (vec![Type::F64; arity], vec![Type::F64]);
    Intern::new(Prototype { symbol: symbol.into(), params, results, origin: Origin::Foreign })
}
