//! MIR as text, for `--emit=mir`. The alternate form, `{:#}`, also shows the spans.

use std::fmt::{self, Display, Formatter};

use super::{
    BinaryOp, BlockId, Callee, DataDefinition, Function, Local, Module, Place, Span, Statement,
    StatementKind, Terminator, Type, UnaryOp, Value,
};

impl Display for Module {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for global in &self.globals {
            writeln!(f, "global {}: {}\n", global.symbol, global.ty.name())?;
        }
        for DataDefinition { data, content, .. } in &self.data {
            writeln!(
                f,
                "data {}: {} words = [{}]\n",
                data.symbol,
                data.words,
                list(content.iter().map(constant))
            )?;
        }
        for function in &self.functions {
            function.fmt(f)?;
            writeln!(f)?;
        }
        Ok(())
    }
}

impl Display for Function {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let declared: Vec<String> = self
            .locals
            .iter()
            .enumerate()
            .map(|(index, (name, ty))| format!("{name}#{index}: {}", ty.name()))
            .collect();
        let (params, locals) = declared.split_at(self.prototype.params.len());
        let results = list(self.prototype.results.iter().map(|ty| ty.name()));
        writeln!(f, "fn {}({}) -> ({results}) {{", self.prototype.symbol, list(params))?;
        for local in locals {
            writeln!(f, "  var {local}")?;
        }
        for (index, slot) in self.stack_slots.iter().enumerate() {
            writeln!(f, "  slot {}@{index}: {} words", slot.name, slot.words)?;
        }
        for (index, block) in self.blocks.iter().enumerate() {
            writeln!(f, "{}:", self.label(BlockId(index)))?;
            for statement in &block.statements {
                write_line(f, &self.show_statement(statement), statement.span)?;
            }
            write_line(f, &self.show_terminator(&block.terminator), block.terminator_span)?;
        }
        writeln!(f, "}}")
    }
}

fn write_line(f: &mut Formatter<'_>, code: &str, span: Span) -> fmt::Result {
    if f.alternate() {
        writeln!(f, "  {code}  @{}..{}", span.start, span.end)
    } else {
        writeln!(f, "  {code}")
    }
}

fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

impl Function {
    pub fn label(&self, block: BlockId) -> String {
        format!("{}.{}", self.blocks[block.0].purpose, block.0)
    }

    pub fn show_local(&self, local: Local) -> String {
        format!("{}#{}", self.locals[local.index as usize].0, local.index)
    }

    pub fn show_statement(&self, statement: &Statement) -> String {
        match &statement.kind {
            StatementKind::Assign(local, value) => {
                format!("{} = {}", self.show_local(*local), self.show_value(value))
            }
            StatementKind::Store(place, value) => {
                format!("{} = {}", self.place(place), self.show_value(value))
            }
            StatementKind::Call { results, callee, args } => {
                let callee = match callee {
                    Callee::Direct(function) => function.symbol.to_string(),
                    Callee::Indirect(code) => format!("*{}", self.show_value(code)),
                };
                let assigned = if results.is_empty() { "" } else { " = " };
                let results = list(results.iter().map(|&result| self.show_local(result)));
                format!("{results}{assigned}call {callee}({})", self.values(args))
            }
            StatementKind::Allocate(local, record) => {
                format!("{} = allocate {}", self.show_local(*local), record.symbol)
            }
            StatementKind::Check { condition, trap, args } => {
                format!("check {} else {}({})", self.show_value(condition), trap.symbol, self.values(args))
            }
            StatementKind::Root(root, value) => format!("root {root} = {}", self.show_value(value)),
            StatementKind::Expose(slot) => format!("expose {}", self.show_value(slot)),
            StatementKind::Line(line) => format!("line +{line}"),
            StatementKind::Barrier => "barrier".to_owned(),
            StatementKind::Opaque(local) => format!("opaque {}", self.show_local(*local)),
        }
    }

    pub fn show_terminator(&self, terminator: &Terminator) -> String {
        match terminator {
            Terminator::Goto(target) => format!("goto {}", self.label(*target)),
            Terminator::Branch { condition, then, otherwise } => {
                format!(
                    "if {} goto {} else {}",
                    self.show_value(condition),
                    self.label(*then),
                    self.label(*otherwise)
                )
            }
            Terminator::Switch { value, cases, otherwise } => {
                let case =
                    |&(bits, target)| format!("{} => {}", value.ty().integer(bits), self.label(target));
                format!(
                    "switch {} [{}] else {}",
                    self.show_value(value),
                    list(cases.iter().map(case)),
                    self.label(*otherwise)
                )
            }
            Terminator::Return(values) => format!("return ({})", self.values(values)),
            Terminator::Unreachable => "unreachable".to_owned(),
        }
    }

    fn values(&self, values: &[Value]) -> String {
        list(values.iter().map(|value| self.show_value(value)))
    }

    pub fn show_value(&self, value: &Value) -> String {
        match value {
            Value::Local(local) => self.show_local(*local),
            Value::Load(place) => self.place(place),
            Value::Unary(UnaryOp::Convert, ty, operand) => {
                format!("{}({})", ty.name(), self.show_value(operand))
            }
            Value::Unary(operator, _, operand) => {
                format!("{}({})", format!("{operator:?}").to_lowercase(), self.show_value(operand))
            }
            Value::Binary(BinaryOp::Advance(size @ 2..), _, operands) => {
                format!("({} + {} * {size})", self.show_value(&operands[0]), self.show_value(&operands[1]))
            }
            Value::Binary(operator, _, operands) => {
                format!(
                    "({} {} {})",
                    self.show_value(&operands[0]),
                    operator.symbol(),
                    self.show_value(&operands[1])
                )
            }
            Value::StackSlot(index) => format!("&{}@{index}", self.stack_slots[*index as usize].name),
            _ => constant(value),
        }
    }

    fn place(&self, place: &Place) -> String {
        match place {
            Place::Global(global) => global.symbol.to_string(),
            Place::At(address, ty) => format!("{}[{}]", ty.name(), self.show_value(address)),
            Place::Field { base, index, record, field } => {
                let (base, name) = (self.show_value(base), record.fields[*field].0);
                match index {
                    Some(index) => format!("{base}[{}].{name}", self.show_value(index)),
                    None => format!("{base}.{name}"),
                }
            }
        }
    }
}

/// A value that is the same in every function.
fn constant(value: &Value) -> String {
    match value {
        Value::Constant(Type::Ptr | Type::Code, _) => "null".to_owned(),
        Value::Constant(Type::Bool, bits) => (*bits != 0).to_string(),
        Value::Constant(ty, bits) if ty.is_real() => format!("{:?}", f64::from_bits(*bits)),
        Value::Constant(ty, bits) => ty.integer(*bits).to_string(),
        Value::Bytes(bytes) => format!("{:?}", String::from_utf8_lossy(bytes)),
        Value::Tag(tag) => format!("&tag({tag})"),
        Value::Code(function) => format!("&{}", function.symbol),
        Value::Address(global) => format!("&{}", global.symbol),
        Value::SizeOf(record) => format!("size_of({})", record.symbol),
        Value::Offset(first, offset) => format!("{first} + {offset}"),
        Value::Data(data) => format!("&{}", data.symbol),
        Value::StackSlot(_) | Value::Local(_) | Value::Load(_) | Value::Unary(..) | Value::Binary(..) => {
            unreachable!("{value:?} is no constant")
        }
    }
}
