//! Spells a program in Lox. A record becomes a class, whose `init` takes every field.

use super::notation::{atom, bracket, lines, list, stride, symbol};
use crate::program::{Declaration, Expr, ExprKind, Function, Item, Name, Operator, Program, Stmt, Variable};
use crate::types::Type;

pub fn file(program: &Program) -> String {
    let printer = Printer { program, receiver: None };
    // Globals are bound late, so a class may come before the functions that its methods call.
    let mut text = lines(0..program.records.len(), |record| printer.class(record));
    for item in &program.items {
        match item {
            Item::Globals(group) => text += &lines(group, |each| printer.declaration(each)),
            Item::Function(method) if method.receiver.is_some() => {}
            Item::Function(function) => text += &format!("fun {}\n\n", printer.function(function)),
            _ => unreachable!("Lox cannot write {item:?}"),
        }
    }
    text + &lines(&program.main, |stmt| printer.stmt(stmt))
}

struct Printer<'a> {
    program: &'a Program,
    /// The variable that is spelt `this`.
    receiver: Option<Name>,
}

fn names(variables: &[Variable]) -> String {
    list(variables, |variable| variable.name.to_string())
}

impl Printer<'_> {
    fn class(&self, id: usize) -> String {
        let record = &self.program.records[id];
        let (mut header, mut init, mut own) = (format!("class R{id}"), String::new(), &record.fields[..]);
        if let Some(parent) = record.parent {
            let inherited = &self.program.records[parent].fields;
            header += &format!(" < R{parent}");
            init += &format!("super.init({});\n", names(inherited));
            own = &own[inherited.len()..];
        }
        init += &lines(own, |field| format!("this.{0} = {0};", field.name));
        let methods = lines(self.program.functions().filter(|each| each.owner() == Some(id)), |method| {
            let receiver = method.receiver.as_ref().map(|receiver| receiver.name);
            Printer { program: self.program, receiver }.function(method)
        });
        format!("{header} {{\ninit({}) {{\n{init}}}\n{methods}}}\n", names(&record.fields))
    }

    fn function(&self, function: &Function) -> String {
        format!("{}({}) {}", function.name, names(&function.params), self.block(&function.body))
    }

    fn declaration(&self, declaration: &Declaration) -> String {
        format!("var {} = {};", declaration.variables[0].name, self.expr(&declaration.values[0]))
    }

    fn block(&self, block: &[Stmt]) -> String {
        format!("{{\n{}}}", lines(block, |stmt| self.stmt(stmt)))
    }

    fn stmt(&self, stmt: &Stmt) -> String {
        match stmt {
            Stmt::Let(declaration) => self.declaration(declaration),
            Stmt::Function(function) => format!("fun {}", self.function(function)),
            Stmt::Assign(places, values) => format!("{} = {};", self.expr(&places[0]), self.expr(&values[0])),
            Stmt::Expr(value) => format!("{};", self.expr(value)),
            Stmt::Print(values) => format!("print {};", self.expr(&values[0])),
            Stmt::Risk(value) => format!("print {};", self.expr(value)),
            Stmt::If(condition, then, otherwise) if otherwise.is_empty() => {
                format!("if ({}) {}", self.expr(condition), self.block(then))
            }
            Stmt::If(condition, then, otherwise) => {
                format!("if ({}) {} else {}", self.expr(condition), self.block(then), self.block(otherwise))
            }
            Stmt::While(condition, body) => format!("while ({}) {}", self.expr(condition), self.block(body)),
            Stmt::For { counter: i, start, test, limit, step, body } => {
                let (start, test, limit) = (self.expr(start), symbol(*test), self.operand(limit));
                let ((sign, amount), body) = (stride(*step), self.block(body));
                format!("for (var {i} = {start}; {i} {test} {limit}; {i} = {i} {sign} {amount}) {body}")
            }
            Stmt::Break(_) => "break;".to_owned(),
            Stmt::Continue(_) => "continue;".to_owned(),
            Stmt::Return(None) => "return;".to_owned(),
            Stmt::Return(Some(value)) => format!("return {};", self.expr(value)),
            _ => unreachable!("Lox cannot write {stmt:?}"),
        }
    }

    fn operand(&self, value: &Expr) -> String {
        match &value.kind {
            // These are written as what they hold, which decides about the brackets.
            ExprKind::Deref(inner) | ExprKind::Convert(inner) if value.ty != Type::Bool => {
                self.operand(inner)
            }
            _ => bracket(value, self.expr(value)),
        }
    }

    fn expr(&self, value: &Expr) -> String {
        match &value.kind {
            ExprKind::Nil => "nil".to_owned(),
            ExprKind::Float(number) => number.to_string(),
            ExprKind::Variable(name) if Some(*name) == self.receiver => "this".to_owned(),
            ExprKind::Negate(inner) => format!("-{}", self.operand(inner)),
            ExprKind::Not(inner) => format!("!{}", self.operand(inner)),
            ExprKind::Binary(op, left, right) => {
                let op = match op {
                    Operator::And => "and",
                    Operator::Or => "or",
                    _ => symbol(*op),
                };
                format!("{} {op} {}", self.operand(left), self.operand(right))
            }
            ExprKind::Convert(inner) if value.ty == Type::Bool => format!("!!{}", self.operand(inner)),
            ExprKind::Convert(inner) | ExprKind::Deref(inner) | ExprKind::Address(inner) => self.expr(inner),
            ExprKind::Field(object, field) => {
                format!("{}.{}", self.operand(object), self.program.field(&object.ty, *field))
            }
            ExprKind::Composite(parts) => {
                let Type::Record(record) = value.ty else { unreachable!("Lox cannot write {:?}", value.ty) };
                format!("R{record}({})", self.exprs(parts))
            }
            ExprKind::Call(callee, args) => format!("{}({})", self.operand(callee), self.exprs(args)),
            ExprKind::Method(object, name) => format!("{}.{name}", self.operand(object)),
            ExprKind::Super(_, _, name) => format!("super.{name}"),
            ExprKind::Assign(place, value) => format!("{} = {}", self.expr(place), self.expr(value)),
            _ => atom(value),
        }
    }

    fn exprs(&self, values: &[Expr]) -> String {
        list(values, |value| self.expr(value))
    }
}
