//! Spells a program in Go or µGo: here its items and statements.
//!
//! Go refuses a variable or a label that is never used. So the printer goes over the program twice, and
//! the first time only learns which are.

mod expr;

use std::collections::{BTreeMap, BTreeSet};

use super::notation::{lines, list, stride, symbol};
use crate::program::{Declaration, Expr, ExprKind, Function, Item, Name, Program, Stmt};
use crate::types::Type;
use crate::walk::walk_block;
use expr::{results, signature, ty};

pub fn file(program: &Program) -> String {
    let mut printer = Printer {
        program,
        used: BTreeSet::new(),
        assigned: BTreeSet::new(),
        breakables: Vec::new(),
        labels: 0,
    };
    printer.file();
    printer.labels = 0;
    printer.file()
}

struct Printer<'a> {
    program: &'a Program,
    /// The variables that are read, and the labels that are jumped to.
    used: BTreeSet<Name>,
    assigned: BTreeSet<Name>,
    /// The label of each open loop, and `None` for each open `switch`.
    breakables: Vec<Option<Name>>,
    labels: u32,
}

impl Printer<'_> {
    fn file(&mut self) -> String {
        let program = self.program;
        let mut text = "package main\n\n".to_owned();
        if program.uses_fmt {
            text += "import \"fmt\"\n\n";
        }
        for (id, record) in program.records.iter().enumerate() {
            let fields = lines(record.fields.iter().enumerate(), |(index, field)| match index {
                0 if record.embeds => ty(&field.ty),
                _ => format!("{} {}", field.name, ty(&field.ty)),
            });
            text += &format!("type R{id} struct {{\n{fields}}}\n\n");
        }
        let methods = program.functions().filter(|function| function.receiver.is_some());
        let interfaces: BTreeMap<_, _> = methods.map(|method| (method.name, method.signature())).collect();
        for (name, method) in interfaces {
            text += &format!("type I{} interface{{ {name}{} }}\n\n", name.1, signature(&method));
        }
        text += &lines(&program.items, |item| self.item(item) + "\n");
        format!("{text}func main() {}", self.block(&program.main))
    }

    fn item(&mut self, item: &Item) -> String {
        match item {
            Item::Globals(group) if group.len() == 1 => format!("var {}", self.specification(&group[0])),
            Item::Globals(group) => format!("var (\n{})", lines(group, |each| self.specification(each))),
            Item::Constants { names, ty: of, first, step } => {
                let rest = lines(&names[1..], Name::to_string);
                format!("const (\n{} {} = {first} + iota*{step}\n{rest})", names[0], ty(of))
            }
            Item::Function(function) => match &function.receiver {
                Some(it) => {
                    format!("func ({} {}) {}{}", it.name, ty(&it.ty), function.name, self.function(function))
                }
                None if function.is_generic => {
                    format!("func {}[T any]{}", function.name, self.function(function))
                }
                None => format!("func {}{}", function.name, self.function(function)),
            },
            Item::Init(body) => format!("func init() {}", self.block(body)),
        }
    }

    /// What follows the name of a function.
    fn function(&mut self, function: &Function) -> String {
        let params = list(&function.params, |param| format!("{} {}", param.name, ty(&param.ty)));
        let results = match function.result_name {
            Some(name) => format!(" ({name} {})", ty(&function.result)),
            None => results(&function.result),
        };
        format!("({params}){results} {}", self.block(&function.body))
    }

    /// What follows `var`.
    fn specification(&mut self, declaration: &Declaration) -> String {
        let mut text = list(&declaration.variables, |variable| variable.name.to_string());
        if declaration.is_typed || declaration.values.is_empty() {
            text += &format!(" {}", ty(&declaration.variables[0].ty));
        }
        if !declaration.values.is_empty() {
            text += &format!(" = {}", self.exprs(&declaration.values));
        }
        text
    }

    /// A line that uses the variable, if nothing else does.
    fn use_up(&self, name: Name) -> String {
        if self.used.contains(&name) { String::new() } else { format!("\n_ = {name}") }
    }

    fn statements(&mut self, block: &[Stmt]) -> String {
        lines(block, |stmt| self.stmt(stmt))
    }

    fn block(&mut self, block: &[Stmt]) -> String {
        format!("{{\n{}}}", self.statements(block))
    }

    fn stmt(&mut self, stmt: &Stmt) -> String {
        let print = if self.program.uses_fmt { "fmt.Println" } else { "println" };
        match stmt {
            Stmt::Let(declaration) => self.declaration(declaration),
            Stmt::Function(function) => self.local_function(function),
            Stmt::Assign(places, values) => {
                format!("{} = {}", list(places, |place| self.place(place)), self.exprs(values))
            }
            Stmt::Update(place, op, value) => {
                format!("{} {}= {}", self.place(place), symbol(*op), self.expr(value))
            }
            Stmt::Expr(value) => self.expr(value),
            Stmt::Print(values) => format!("{print}({})", self.exprs(values)),
            Stmt::Risk(value) => format!("{print}({})", self.expr(value)),
            Stmt::If(condition, then, otherwise) if otherwise.is_empty() => {
                format!("if {} {}", self.header(condition), self.block(then))
            }
            Stmt::If(condition, then, otherwise) => {
                format!("if {} {} else {}", self.header(condition), self.block(then), self.block(otherwise))
            }
            Stmt::Switch(subject, cases, default) => self.switch(subject, cases, default),
            Stmt::While(condition, body) => {
                let header = self.header(condition) + " {";
                self.repeat(header, body)
            }
            Stmt::For { counter: i, start, test, limit, step, body } => {
                let step = match stride(*step) {
                    (sign, 1) => format!("{i}{sign}{sign}"),
                    (sign, amount) => format!("{i} {sign}= {amount}"),
                };
                let header = format!(
                    "{i} := {}; {i} {} {}; {step} {{",
                    self.header(start),
                    symbol(*test),
                    self.header(limit)
                );
                self.repeat(header, body)
            }
            Stmt::Range { key, value, over, body } => self.range(*key, *value, over, body),
            Stmt::Break(outer) => self.jump("break", *outer),
            Stmt::Continue(outer) => self.jump("continue", *outer),
            Stmt::Return(None) => "return".to_owned(),
            Stmt::Return(Some(value)) => format!("return {}", self.expr(value)),
            Stmt::Delete(map, key) => format!("delete({}, {})", self.expr(map), self.expr(key)),
            Stmt::Copy(target, source) => format!("copy({}, {})", self.expr(target), self.expr(source)),
            Stmt::Defer(callee, args) => format!("defer {}({})", self.operand(callee), self.exprs(args)),
            Stmt::Panic => "panic(\"on purpose\")".to_owned(),
            Stmt::Push(..) => unreachable!("Go cannot write {stmt:?}"),
        }
    }

    fn declaration(&mut self, declaration: &Declaration) -> String {
        let Declaration { variables, values, is_typed, .. } = declaration;
        let mut text = if *is_typed || values.is_empty() {
            format!("var {}", self.specification(declaration))
        } else {
            format!("{} := {}", list(variables, |variable| variable.name.to_string()), self.exprs(values))
        };
        text.extend(variables.iter().map(|variable| self.use_up(variable.name)));
        text
    }

    /// A literal that calls itself needs its variable to be declared first.
    fn local_function(&mut self, function: &Function) -> String {
        let (name, mut is_recursive) = (function.name, false);
        walk_block(&function.body, &mut |expr| {
            is_recursive |= matches!(expr.kind, ExprKind::Variable(callee) if callee == name);
        });
        let start = match is_recursive {
            true => format!("var {name} {}\n{name} =", ty(&Type::Function(function.signature()))),
            false => format!("{name} :="),
        };
        format!("{start} func{}{}", self.function(function), self.use_up(name))
    }

    /// To assign to a variable is not to use it. But one of a `range` must be declared all the same.
    fn place(&mut self, place: &Expr) -> String {
        match place.kind {
            ExprKind::Variable(name) => {
                self.assigned.insert(name);
                name.to_string()
            }
            _ => self.expr(place),
        }
    }

    /// An expression that a block follows, so that a brace in it needs brackets.
    fn header(&mut self, value: &Expr) -> String {
        let text = self.expr(value);
        if text.contains('{') { format!("({text})") } else { text }
    }

    fn switch(&mut self, subject: &Expr, cases: &[(Vec<i128>, Vec<Stmt>)], default: &[Stmt]) -> String {
        let mut text = format!("switch {} {{\n", self.header(subject));
        self.breakables.push(None);
        for (constants, body) in cases {
            text += &format!("case {}:\n{}", list(constants, i128::to_string), self.statements(body));
        }
        if !default.is_empty() {
            text += &format!("default:\n{}", self.statements(default));
        }
        self.breakables.pop();
        text + "}"
    }

    fn range(&mut self, key: Name, value: Option<Name>, over: &Expr, body: &[Stmt]) -> String {
        let value = value.filter(|value| self.used.contains(value) || self.assigned.contains(value));
        let variables = match (self.used.contains(&key), value) {
            (true, Some(value)) => format!("{key}, {value} := "),
            (false, Some(value)) => format!("_, {value} := "),
            (true, None) => format!("{key} := "),
            (false, None) => String::new(),
        };
        let header = format!("{variables}range {} {{", self.header(over));
        self.repeat(header + &value.map_or(String::new(), |value| self.use_up(value)), body)
    }

    /// The header includes the opening brace.
    fn repeat(&mut self, header: String, body: &[Stmt]) -> String {
        self.labels += 1;
        let label = Name('L', self.labels);
        self.breakables.push(Some(label));
        let text = format!("for {header}\n{}}}", self.statements(body));
        self.breakables.pop();
        if self.used.contains(&label) { format!("{label}:\n{text}") } else { text }
    }

    fn jump(&mut self, keyword: &str, outer: usize) -> String {
        let Some(&label) = self.breakables.iter().rev().flatten().nth(outer) else {
            unreachable!("a jump outside its loop")
        };
        if self.breakables.last() == Some(&Some(label)) {
            return keyword.to_owned();
        }
        self.used.insert(label);
        format!("{keyword} {label}")
    }
}
