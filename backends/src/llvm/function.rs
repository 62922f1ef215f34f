//! One function as LLVM IR: its stack slots, its blocks, and after it the strings that it uses.

use std::fmt::{self, Display, Write};

use front_mir::{
    BlockId, Callee, Function, Local, Origin, Statement, StatementKind, Terminator, Type, Value,
};

use super::types::{ParamType, ResultType, alias_tag, function_type, type_name};
use super::value::Operand;

pub(super) struct Printer<'a> {
    out: &'a mut String,
    pub function: &'a Function,
    register_count: u32,
    pub strings: Vec<&'a [u8]>,
}

pub(super) fn write(out: &mut String, function: &Function) -> fmt::Result {
    let mut printer = Printer { out, function, register_count: 0, strings: Vec::new() };
    printer.header()?;
    for (index, block) in function.blocks.iter().enumerate() {
        writeln!(printer.out, "{}.{index}:", block.purpose)?;
        for statement in &block.statements {
            printer.statement(statement)?;
        }
        printer.terminator(&block.terminator)?;
    }
    writeln!(printer.out, "}}")?;
    super::data::write_strings(printer.out, function.prototype.symbol, &printer.strings)
}

impl<'a> Printer<'a> {
    /// Emits an instruction that has a result, and returns the register that holds it.
    pub fn compute(&mut self, instruction: fmt::Arguments<'_>) -> Operand {
        self.register_count += 1;
        self.out.extend(["  %r", itoa::Buffer::new().format(self.register_count), " = "]);
        assert_eq!(self.out.write_fmt(instruction), Ok(()));
        self.out.push('\n');
        Operand::Register(self.register_count)
    }

    /// The stack slot of a local.
    pub fn slot(&self, local: Local) -> impl Display + use<'a> {
        let name = self.function.locals[local.index as usize].0;
        // Most instructions name a slot, and this is several times faster than `write!`.
        fmt::from_fn(move |f| {
            f.write_str("%")?;
            f.write_str(&name)?;
            f.write_str("_")?;
            f.write_str(itoa::Buffer::new().format(local.index))
        })
    }

    fn label(&self, block: BlockId) -> impl Display + use<'a> {
        let purpose = self.function.blocks[block.0].purpose;
        fmt::from_fn(move |f| write!(f, "label %{purpose}.{}", block.0))
    }

    fn header(&mut self) -> fmt::Result {
        let prototype = self.function.prototype;
        let declared: Vec<String> = prototype
            .locals()
            .map(|param| format!("{} {}.in", ParamType(param.ty), self.slot(param)))
            .collect();
        let hint = match prototype.origin {
            Origin::Helper(_) => " inlinehint",
            _ if self.function.may_be_inlined => "",
            _ => " noinline",
        };
        let (result, symbol) = (ResultType(&prototype.results), prototype.symbol);
        writeln!(self.out, "{result} @{symbol}({}) nounwind uwtable{hint} {{\nentry:", declared.join(", "))?;
        for local in self.function.all_locals() {
            writeln!(self.out, "  {} = alloca {}", self.slot(local), type_name(local.ty))?;
        }
        for (index, slot) in self.function.stack_slots.iter().enumerate() {
            writeln!(self.out, "  %{}.slot.{index} = alloca [{} x i64]", slot.name, slot.words)?;
        }
        for root in 0..self.function.root_count {
            writeln!(self.out, "  %gc.root.{root} = alloca i8*")?;
        }
        for param in prototype.locals() {
            self.assign(param, format_args!("{}.in", self.slot(param)))?;
        }
        writeln!(self.out, "  br {}", self.label(BlockId(0)))
    }

    fn assign(&mut self, local: Local, value: impl Display) -> fmt::Result {
        let ty = type_name(local.ty);
        writeln!(self.out, "  store {ty} {value}, {ty}* {}", self.slot(local))
    }

    fn statement(&mut self, statement: &'a Statement) -> fmt::Result {
        match &statement.kind {
            StatementKind::Assign(local, value) => {
                let value = self.value(value);
                self.assign(*local, value)
            }
            StatementKind::Store(place, value) => {
                let (ty, value, address) = (type_name(value.ty()), self.value(value), self.address(place));
                writeln!(self.out, "  store {ty} {value}, {ty}* {address}, !tbaa !{}", alias_tag(place))
            }
            StatementKind::Call { results, callee: Callee::Direct(function), args } => {
                self.call(results, Operand::Global(function.symbol), args)
            }
            StatementKind::Call { results, callee: Callee::Indirect(code), args } => {
                let code = self.value(code);
                let ty = function_type(args.iter().map(Value::ty), &types_of(results));
                let callee = self.compute(format_args!("bitcast i8* {code} to {ty}"));
                self.call(results, callee, args)
            }
            StatementKind::Allocate(local, record) => {
                let (size, holds_pointers) = (self.size_of(record), record.holds_pointers());
                let object =
                    self.compute(format_args!("call i8* @front_new(i32 {size}, i1 {holds_pointers})"));
                self.assign(*local, object)
            }
            StatementKind::Check { condition, trap, args } => {
                let condition = self.value(condition);
                self.register_count += 1;
                let number = self.register_count;
                writeln!(
                    self.out,
                    "  br i1 {condition}, label %ok.{number}, label %trap.{number}\ntrap.{number}:"
                )?;
                self.call(&[], Operand::Global(trap.symbol), args)?;
                writeln!(self.out, "  unreachable\nok.{number}:")
            }
            StatementKind::Root(root, value) => {
                let held = self.value(value);
                let pointer = self.convert(held, value.ty(), Type::Ptr);
                writeln!(self.out, "  store volatile i8* {pointer}, i8** %gc.root.{root}")
            }
            StatementKind::Expose(slot) => {
                let address = self.value(slot);
                writeln!(self.out, "  store volatile i8* {address}, i8** @front.exposed")
            }
            StatementKind::Line(line) => crate::debug::write_mark(self.out, *line),
            StatementKind::Barrier => writeln!(self.out, "  call void asm sideeffect \"\", \"\"() nounwind"),
            StatementKind::Opaque(local) => {
                let (ty, value) = (type_name(local.ty), self.read(*local));
                let hidden = self
                    .compute(format_args!("call {ty} asm \"\", \"=r,0\"({ty} {value}) nounwind readnone"));
                self.assign(*local, hidden)
            }
        }
    }

    fn call(&mut self, results: &[Local], callee: Operand, args: &'a [Value]) -> fmt::Result {
        let mut list = String::new();
        for arg in args {
            let separator = if list.is_empty() { "" } else { ", " };
            write!(list, "{separator}{} {}", ParamType(arg.ty()), self.value(arg))?;
        }
        if results.is_empty() {
            return writeln!(self.out, "  call void {callee}({list})");
        }
        let ty = ResultType(&types_of(results)).to_string();
        let returned = self.compute(format_args!("call {ty} {callee}({list})"));
        if let [only] = results {
            return self.assign(*only, returned);
        }
        results.iter().enumerate().try_for_each(|(index, &result)| {
            let part = self.compute(format_args!("extractvalue {ty} {returned}, {index}"));
            self.assign(result, part)
        })
    }

    fn terminator(&mut self, terminator: &'a Terminator) -> fmt::Result {
        match terminator {
            Terminator::Goto(target) => writeln!(self.out, "  br {}", self.label(*target)),
            Terminator::Branch { condition, then, otherwise } => {
                let condition = self.value(condition);
                writeln!(self.out, "  br i1 {condition}, {}, {}", self.label(*then), self.label(*otherwise))
            }
            Terminator::Switch { value, cases, otherwise } => {
                let (ty, switched) = (type_name(value.ty()), self.value(value));
                writeln!(self.out, "  switch {ty} {switched}, {} [", self.label(*otherwise))?;
                for &(bits, target) in cases {
                    writeln!(
                        self.out,
                        "    {ty} {}, {}",
                        Operand::Constant(value.ty(), bits),
                        self.label(target)
                    )?;
                }
                writeln!(self.out, "  ]")
            }
            Terminator::Return(values) => self.return_values(values),
            Terminator::Unreachable => writeln!(self.out, "  unreachable"),
        }
    }

    fn return_values(&mut self, values: &'a [Value]) -> fmt::Result {
        let ty = ResultType(&self.function.prototype.results);
        let returned = match values {
            [] => return writeln!(self.out, "  ret void"),
            [only] => self.value(only),
            several => several.iter().enumerate().fold(Operand::Undefined, |whole, (index, value)| {
                let part = self.value(value);
                self.compute(format_args!(
                    "insertvalue {ty} {whole}, {} {part}, {index}",
                    type_name(value.ty())
                ))
            }),
        };
        writeln!(self.out, "  ret {ty} {returned}")
    }
}

fn types_of(locals: &[Local]) -> Vec<Type> {
    locals.iter().map(|local| local.ty).collect()
}
