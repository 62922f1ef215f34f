//! MIR as text, for `--emit=mir`.

use std::fmt::{self, Display, Formatter};

use super::{
    BinaryOp, BlockId, Callee, DataDefinition, Function, Local, Module, Place, Statement, Terminator, Type,
    UnaryOp, Value,
};

impl Display for Module {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.globals
            .iter()
            .try_for_each(|global| writeln!(f, "global {}: {}\n", global.symbol, global.ty.name()))?;
        for DataDefinition { data, content, .. } in &self.data {
            writeln!(
                f,
                "data {}: {} words = [{}]\n",
                data.symbol,
                data.words,
                list(content.iter().map(constant))
            )?;
        }
        self.functions.iter().try_for_each(|function| writeln!(f, "{function}"))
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
        locals.iter().try_for_each(|local| writeln!(f, "  var {local}"))?;
        for (index, room) in self.rooms.iter().enumerate() {
            writeln!(f, "  room {}@{index}: {} words", room.name, room.words)?;
        }
        for (index, block) in self.blocks.iter().enumerate() {
            writeln!(f, "{}:", self.label(BlockId(index)))?;
            block
                .statements
                .iter()
                .try_for_each(|statement| writeln!(f, "  {}", self.show_statement(statement)))?;
            writeln!(f, "  {}", self.show_terminator(&block.terminator))?;
        }
        writeln!(f, "}}")
    }
}

fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

impl Function {
    pub fn label(&self, block: BlockId) -> String {
        format!("{}.{}", self.blocks[block.0].purpose, block.0)
    }

    fn local(&self, local: Local) -> String {
        format!("{}#{}", self.locals[local.index as usize].0, local.index)
    }

    pub fn show_statement(&self, statement: &Statement) -> String {
        match statement {
            Statement::Assign(local, value) => format!("{} = {}", self.local(*local), self.show_value(value)),
            Statement::Store(place, value) => format!("{} = {}", self.place(place), self.show_value(value)),
            Statement::Call { results, callee, args } => {
                let callee = match callee {
                    Callee::Direct(function) => function.symbol.to_string(),
                    Callee::Indirect(code) => format!("*{}", self.show_value(code)),
                };
                let assigned = if results.is_empty() { "" } else { " = " };
                let results = list(results.iter().map(|&result| self.local(result)));
                format!("{results}{assigned}call {callee}({})", self.values(args))
            }
            Statement::Allocate(local, record) => {
                format!("{} = allocate {}", self.local(*local), record.symbol)
            }
            Statement::Check { condition, trap, args } => {
                format!("check {} else {}({})", self.show_value(condition), trap.symbol, self.values(args))
            }
            Statement::Root(root, value) => format!("root {root} = {}", self.show_value(value)),
            Statement::Expose(room) => format!("expose {}", self.show_value(room)),
            Statement::Line(line) => format!("line +{line}"),
            Statement::Barrier => "barrier".to_owned(),
            Statement::Opaque(local) => format!("opaque {}", self.local(*local)),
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
            Value::Local(local) => self.local(*local),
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
            Value::Room(index) => format!("&{}@{index}", self.rooms[*index as usize].name),
            _ => constant(value),
        }
    }

    fn place(&self, place: &Place) -> String {
        match place {
            Place::Global(global) => global.symbol.to_string(),
            Place::At(address, ty) => format!("{}[{}]", ty.name(), self.show_value(address)),
            Place::Field { base, index, record, field } => {
                let index =
                    index.as_ref().map(|index| format!("[{}]", self.show_value(index))).unwrap_or_default();
                format!("{}{index}.{}", self.show_value(base), record.fields[*field].0)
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
        _ => String::new(),
    }
}
