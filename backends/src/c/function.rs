//! One function as C: its locals, then its blocks in source order, joined by `goto`.

use std::fmt::{self, Write};

use front_mir::{BlockId, Callee, Function, Local, Statement, StatementKind, Terminator, Type, Value};

use super::names::{Declared, FunctionName, Numbered, ResultType, is_free, results_name, write_param_types};
use crate::debug::{have_unique_names, write_mark};

pub(super) struct Printer<'a> {
    pub out: &'a mut String,
    function: &'a Function,
    /// For a debugger, whether each local goes by its name in the source.
    keeps_name: Vec<bool>,
}

pub(super) fn write(out: &mut String, function: &Function) -> fmt::Result {
    let locals = if function.position.is_some() { &function.locals[..] } else { &[] };
    let keeps_name =
        have_unique_names(locals).zip(locals).map(|(is_unique, (name, _))| is_unique && is_free(name));
    let mut printer = Printer { out, function, keeps_name: keeps_name.collect() };
    printer.header()?;
    // A block that is only fallen into needs no label, and an unused one would draw a warning.
    let mut is_target = vec![false; function.blocks.len()];
    for (index, block) in function.blocks.iter().enumerate() {
        let is_switch = matches!(block.terminator, Terminator::Switch { .. });
        for target in block.terminator.successors() {
            is_target[target.0] |= is_switch || target.0 != index + 1;
        }
    }
    for (index, block) in function.blocks.iter().enumerate() {
        if is_target[index] {
            writeln!(printer.out, "{}{index}:", block.purpose)?;
        }
        for statement in &block.statements {
            printer.statement(statement)?;
        }
        printer.terminator(&block.terminator, BlockId(index + 1))?;
    }
    writeln!(printer.out, "}}")
}

impl Printer<'_> {
    fn header(&mut self) -> fmt::Result {
        let Function { prototype, locals, .. } = self.function;
        let declared: Vec<_> =
            locals.iter().enumerate().map(|(index, &(_, ty))| Declared(ty, self.name(index))).collect();
        let mut declared = declared.into_iter();
        self.out.push_str(if self.function.may_be_inlined { "" } else { "NOINLINE " });
        write!(self.out, "{}{}(", ResultType(&prototype.results), prototype.symbol)?;
        for (index, param) in declared.by_ref().take(prototype.params.len()).enumerate() {
            write!(self.out, "{}{param}", if index > 0 { ", " } else { "" })?;
        }
        self.out.push_str(if prototype.params.is_empty() { "void) {\n" } else { ") {\n" });
        for (index, slot) in self.function.stack_slots.iter().enumerate() {
            let name = self.stack_slot(index as u32);
            writeln!(self.out, "  word {name}[{}];", slot.words)?;
        }
        for root in 0..self.function.root_count {
            writeln!(self.out, "  void *volatile gc_root{root};")?;
        }
        for local in declared {
            writeln!(self.out, "  {local};")?;
        }
        Ok(())
    }

    /// Stack slots are numbered on from the locals.
    pub fn stack_slot(&self, index: u32) -> Numbered<'static> {
        Numbered(
            self.function.stack_slots[index as usize].name.as_str(),
            self.function.locals.len() + index as usize,
        )
    }

    fn keeps_name(&self, index: usize) -> bool {
        self.keeps_name.get(index) == Some(&true)
    }

    fn name(&self, index: usize) -> impl fmt::Display + use<> {
        let (name, is_kept) = (self.function.locals[index].0.as_str(), self.keeps_name(index));
        fmt::from_fn(
            move |f| if is_kept { f.write_str(name) } else { fmt::Display::fmt(&Numbered(name, index), f) },
        )
    }

    pub fn local(&mut self, local: Local) -> fmt::Result {
        let index = local.index as usize;
        let name = self.function.locals[index].0.as_str();
        if self.keeps_name(index) {
            self.out.write_str(name)
        } else {
            Numbered(name, index).write_to(self.out)
        }
    }

    fn statement(&mut self, statement: &Statement) -> fmt::Result {
        self.out.push_str(if matches!(statement.kind, StatementKind::Line(_)) { "" } else { "  " });
        match &statement.kind {
            StatementKind::Assign(local, value) => {
                self.local(*local)?;
                self.out.push_str(" = ");
                self.value(value)?;
            }
            StatementKind::Store(place, value) => {
                self.place(place)?;
                self.out.push_str(" = ");
                self.value(value)?;
            }
            StatementKind::Call { results, callee, args } if results.len() > 1 => {
                return self.unpack(results, callee, args);
            }
            StatementKind::Call { results, callee, args } => {
                if let [result] = results[..] {
                    self.local(result)?;
                    self.out.push_str(" = ");
                }
                self.call(results, callee, args)?;
            }
            StatementKind::Allocate(local, record) => {
                self.local(*local)?;
                write!(
                    self.out,
                    " = front_new(sizeof(struct {}), {})",
                    record.symbol,
                    record.holds_pointers()
                )?;
            }
            StatementKind::Check { condition, trap, args } => {
                self.out.push_str("if (");
                self.negation(condition)?;
                self.out.push_str(") ");
                self.call(&[], &Callee::Direct(*trap), args)?;
            }
            StatementKind::Root(root, value) => {
                write!(self.out, "gc_root{root} = ")?;
                self.value(&value.clone().convert(Type::Ptr))?;
            }
            StatementKind::Expose(slot) => {
                self.out.push_str("front_exposed = ");
                self.value(slot)?;
            }
            StatementKind::Line(line) => return write_mark(self.out, *line),
            StatementKind::Barrier => self.applied("BARRIER", &[])?,
            StatementKind::Opaque(local) => self.applied("OPAQUE", &[Value::Local(*local)])?,
        }
        self.out.write_str(";\n")
    }

    fn unpack(&mut self, results: &[Local], callee: &Callee, args: &[Value]) -> fmt::Result {
        write!(self.out, "{{ struct {} results = ", results_name(&types_of(results)))?;
        self.call(results, callee, args)?;
        for (index, &result) in results.iter().enumerate() {
            self.out.push_str("; ");
            self.local(result)?;
            write!(self.out, " = results.r_{index}")?;
        }
        self.out.write_str("; }\n")
    }

    fn call(&mut self, results: &[Local], callee: &Callee, args: &[Value]) -> fmt::Result {
        match callee {
            Callee::Direct(function) => write!(self.out, "{}", FunctionName(function))?,
            Callee::Indirect(code) => {
                write!(self.out, "(({}(*)", ResultType(&types_of(results)))?;
                write_param_types(self.out, args.iter().map(Value::ty))?;
                self.out.push(')');
                self.operand(code)?;
                self.out.push(')');
            }
        }
        self.applied("", args)
    }

    fn terminator(&mut self, terminator: &Terminator, next: BlockId) -> fmt::Result {
        match terminator {
            Terminator::Goto(target) => self.continue_at(*target, next),
            Terminator::Branch { then, otherwise, .. } if then == otherwise => self.continue_at(*then, next),
            Terminator::Branch { condition, then, otherwise } => {
                self.out.push_str("  if (");
                let (taken, other) = if *then == next { (otherwise, then) } else { (then, otherwise) };
                if *then == next { self.negation(condition) } else { self.value(condition) }?;
                self.goto(") ", *taken)?;
                self.continue_at(*other, next)
            }
            Terminator::Switch { value, cases, otherwise } => self.switch(value, cases, *otherwise),
            Terminator::Return(values) => {
                self.out.push_str(if values.is_empty() { "  return" } else { "  return " });
                if values.len() > 1 {
                    write!(self.out, "(struct {}){{", results_name(&self.function.prototype.results))?;
                }
                self.list(values)?;
                self.out.write_str(if values.len() > 1 { "};\n" } else { ";\n" })
            }
            Terminator::Unreachable => self.out.write_str("  UNREACHABLE();\n"),
        }
    }

    fn switch(&mut self, value: &Value, cases: &[(u64, BlockId)], otherwise: BlockId) -> fmt::Result {
        self.out.push_str("  switch (");
        self.value(value)?;
        self.out.push_str(") {\n");
        for &(bits, target) in cases {
            self.out.push_str("    case ");
            self.value(&Value::Constant(value.ty(), bits))?;
            self.goto(": ", target)?;
        }
        self.goto("    default: ", otherwise)?;
        self.out.write_str("  }\n")
    }

    fn continue_at(&mut self, target: BlockId, next: BlockId) -> fmt::Result {
        if target == next { Ok(()) } else { self.goto("  ", target) }
    }

    fn goto(&mut self, before: &str, target: BlockId) -> fmt::Result {
        writeln!(self.out, "{before}goto {}{};", self.function.blocks[target.0].purpose, target.0)
    }
}

fn types_of(locals: &[Local]) -> Vec<Type> {
    locals.iter().map(|local| local.ty).collect()
}
