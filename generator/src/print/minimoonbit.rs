//! Spells a program in MiniMoonBit. Its structs are references, so a pointer to a record is the struct.

use super::notation::{atom, bracket, lines, list, stride, symbol};
use crate::program::{Arm, Declaration, Enum, Expr, ExprKind, Function, Item, Name, Pattern, Program, Stmt};
use crate::types::{Integer, Type};

pub fn file(program: &Program) -> String {
    let printer = Printer { program, receiver: None };
    let mut text = lines(program.records.iter().enumerate(), |(id, record)| {
        let fields = lines(&record.fields, |field| format!("mut {} : {}", field.name, ty(&field.ty)));
        format!("struct R{id} {{\n{fields}}}\n")
    });
    text += &lines(program.enums.iter().enumerate(), |(id, each)| enumeration(id, each));
    text += &lines(&program.items, |item| match item {
        Item::Globals(group) => lines(group, |each| printer.declaration(each)),
        Item::Function(function) => {
            let receiver = function.receiver.as_ref().map(|receiver| receiver.name);
            Printer { program, receiver }.function(function) + "\n"
        }
        _ => unreachable!("MiniMoonBit cannot write {item:?}"),
    });
    format!("{text}fn main {}", printer.block(&program.main))
}

fn enumeration(id: usize, each: &Enum) -> String {
    let variants =
        lines(each.variants.iter().enumerate(), |(index, parts)| variant(id, index, list(parts, ty)));
    format!("enum E{id}{} {{\n{variants}}}\n", if each.is_generic { "[T]" } else { "" })
}

fn variant(id: usize, index: usize, parts: String) -> String {
    if parts.is_empty() { format!("E{id}V{index}") } else { format!("E{id}V{index}({parts})") }
}

/// The name of an integer type, and the suffix of its literals.
fn integer(integer: Integer) -> (&'static str, &'static str) {
    match (integer.bits, integer.is_signed) {
        (32, true) => ("Int", ""),
        (32, false) => ("UInt", "U"),
        (_, true) => ("Int64", "L"),
        (_, false) => ("UInt64", "UL"),
    }
}

fn ty(of: &Type) -> String {
    match of {
        Type::Bool => "Bool".to_owned(),
        Type::Int(each) => integer(*each).0.to_owned(),
        Type::Float => "Double".to_owned(),
        Type::Str => "String".to_owned(),
        Type::Parameter => "T".to_owned(),
        Type::List(element) => format!("Array[{}]", ty(element)),
        Type::Pointer(record) => ty(record),
        Type::Record(id) => format!("R{id}"),
        Type::Enum(id, argument) if **argument == Type::UNIT => format!("E{id}"),
        Type::Enum(id, argument) => format!("E{id}[{}]", ty(argument)),
        Type::Tuple(parts) if parts.is_empty() => "Unit".to_owned(),
        Type::Tuple(parts) => format!("({})", list(parts, ty)),
        Type::Function(signature) => {
            format!("({}) -> {}", list(&signature.params, ty), ty(&signature.result))
        }
        _ => unreachable!("MiniMoonBit cannot write {of:?}"),
    }
}

fn pattern(of: &Pattern) -> String {
    match of {
        Pattern::Wildcard => "_".to_owned(),
        Pattern::Bind(name) => name.to_string(),
        Pattern::Bool(value) => value.to_string(),
        Pattern::Int(value) => value.to_string(),
        Pattern::Tuple(parts) => format!("({})", list(parts, pattern)),
        Pattern::Variant(id, index, parts) => variant(*id, *index, list(parts, pattern)),
    }
}

struct Printer<'a> {
    program: &'a Program,
    /// The variable that is spelt `self`.
    receiver: Option<Name>,
}

impl Printer<'_> {
    fn name(&self, name: Name) -> String {
        if Some(name) == self.receiver { "self".to_owned() } else { name.to_string() }
    }

    fn function(&self, function: &Function) -> String {
        let generic = if function.is_generic { "[T]" } else { "" };
        let owner = function.owner().map_or(String::new(), |record| format!("R{record}::"));
        let params = function.receiver.iter().chain(&function.params);
        let params = list(params, |param| format!("{} : {}", self.name(param.name), ty(&param.ty)));
        let (result, body) = (ty(&function.result), self.block(&function.body));
        format!("fn{generic} {owner}{}({params}) -> {result} {body}", function.name)
    }

    fn declaration(&self, declaration: &Declaration) -> String {
        let value = &declaration.values[0];
        let target = match &declaration.variables[..] {
            [one] if declaration.is_mutable => format!("mut {}", one.name),
            [one] => one.name.to_string(),
            several => format!("({})", list(several, |each| each.name.to_string())),
        };
        let annotation = if declaration.is_typed { format!(" : {}", ty(&value.ty)) } else { String::new() };
        format!("let {target}{annotation} = {}", self.expr(value))
    }

    fn statements(&self, block: &[Stmt]) -> String {
        lines(block, |stmt| self.stmt(stmt))
    }

    fn block(&self, block: &[Stmt]) -> String {
        format!("{{\n{}}}", self.statements(block))
    }

    fn stmt(&self, stmt: &Stmt) -> String {
        match stmt {
            Stmt::Let(declaration) => self.declaration(declaration),
            Stmt::Function(function) => self.function(function),
            Stmt::Assign(places, values) => format!("{} = {}", self.expr(&places[0]), self.expr(&values[0])),
            Stmt::Update(place, op, value) => {
                format!("{} {}= {}", self.expr(place), symbol(*op), self.expr(value))
            }
            Stmt::Expr(value) if value.ty == Type::UNIT => self.expr(value),
            // As the last statement of a block, it would be the block's value.
            Stmt::Expr(value) => format!("let _ = {}", self.expr(value)),
            Stmt::Print(values) => format!("println({})", self.expr(&values[0])),
            Stmt::Risk(value) => format!("println({})", self.expr(value)),
            Stmt::If(condition, then, otherwise) if otherwise.is_empty() => {
                format!("if {} {}", self.header(condition), self.block(then))
            }
            Stmt::If(condition, then, otherwise) => {
                format!("if {} {} else {}", self.header(condition), self.block(then), self.block(otherwise))
            }
            Stmt::While(condition, body) => format!("while {} {}", self.header(condition), self.block(body)),
            Stmt::For { counter: i, start, test, limit, step, body } => {
                let (start, test, limit) = (self.expr(start), symbol(*test), self.operand(limit));
                let ((sign, amount), body) = (stride(*step), self.block(body));
                format!("for {i} = {start}; {i} {test} {limit}; {i} {sign}= {amount} {body}")
            }
            Stmt::Break(_) => "break".to_owned(),
            Stmt::Continue(_) => "continue".to_owned(),
            Stmt::Return(None) => "return".to_owned(),
            Stmt::Return(Some(value)) => format!("return {}", self.expr(value)),
            Stmt::Push(items, item) => format!("{}.push({})", self.operand(items), self.expr(item)),
            _ => unreachable!("MiniMoonBit cannot write {stmt:?}"),
        }
    }

    /// An expression that a `{` follows.
    fn header(&self, value: &Expr) -> String {
        if matches!(value.kind, ExprKind::Binary(..)) { self.expr(value) } else { self.operand(value) }
    }

    fn operand(&self, value: &Expr) -> String {
        match &value.kind {
            ExprKind::Deref(inner) => self.operand(inner),
            _ => bracket(value, self.expr(value)),
        }
    }

    fn exprs(&self, values: &[Expr]) -> String {
        list(values, |value| self.expr(value))
    }

    fn expr(&self, value: &Expr) -> String {
        match (&value.kind, &value.ty) {
            (ExprKind::Int(number), Type::Int(each)) => format!("{number}{}", integer(*each).1),
            (ExprKind::Variable(name), _) => self.name(*name),
            (ExprKind::Negate(inner), _) => format!("-{}", self.operand(inner)),
            (ExprKind::Not(inner), _) => format!("!{}", self.operand(inner)),
            (ExprKind::Binary(op, left, right), _) => {
                format!("{} {} {}", self.operand(left), symbol(*op), self.operand(right))
            }
            (ExprKind::Convert(inner), to) => {
                format!("{}.to_{}()", self.operand(inner), ty(to).to_lowercase())
            }
            (ExprKind::Length(inner), _) => format!("{}.length()", self.operand(inner)),
            (ExprKind::Index(items, index), _) => format!("{}[{}]", self.operand(items), self.expr(index)),
            (ExprKind::Field(record, field), _) => {
                format!("{}.{}", self.operand(record), self.program.field(&record.ty, *field))
            }
            (ExprKind::Deref(inner) | ExprKind::Address(inner), _) => self.expr(inner),
            (ExprKind::Composite(parts), Type::Record(id)) => {
                let fields = self.program.records[*id].fields.iter().zip(parts);
                format!(
                    "R{id}::{{ {} }}",
                    list(fields, |(field, part)| format!("{}: {}", field.name, self.expr(part)))
                )
            }
            (ExprKind::Composite(parts), Type::List(_)) => format!("[{}]", self.exprs(parts)),
            (ExprKind::Composite(parts), _) => format!("({})", self.exprs(parts)),
            (ExprKind::Variant(index, parts), Type::Enum(id, _)) => variant(*id, *index, self.exprs(parts)),
            (ExprKind::Repeat(count, item), _) => format!("Array::make({count}, {})", self.expr(item)),
            // Without the brackets, a function in a field would be taken for a method.
            (ExprKind::Call(callee, args), _) if matches!(callee.kind, ExprKind::Field(..)) => {
                format!("({})({})", self.expr(callee), self.exprs(args))
            }
            (ExprKind::Call(callee, args), _) => format!("{}({})", self.operand(callee), self.exprs(args)),
            (ExprKind::Method(receiver, name), _) => format!("{}.{name}", self.operand(receiver)),
            (ExprKind::If(condition, then, otherwise), _) => {
                format!(
                    "if {} {{ {} }} else {{ {} }}",
                    self.header(condition),
                    self.expr(then),
                    self.expr(otherwise)
                )
            }
            (ExprKind::Match(subject, arms), _) => {
                format!("match {} {{\n{}}}", self.header(subject), lines(arms, |arm| self.arm(arm)))
            }
            (ExprKind::Block(block, last), _) => {
                format!("{{\n{}{}\n}}", self.statements(block), self.expr(last))
            }
            _ => atom(value),
        }
    }

    fn arm(&self, arm: &Arm) -> String {
        let guard = arm.guard.as_ref().map_or(String::new(), |guard| format!(" if {}", self.header(guard)));
        format!("{}{guard} => {}", pattern(&arm.pattern), self.expr(&arm.value))
    }
}
