//! HIR as an outline for people to read: one node to a line, each expression with its type.

use std::fmt::{Display, Write};

use crate::db::{Db, Item, Project, items};
use crate::model::body::{Assign, Body, Expr, ExprId, FunctionId, Literal, LocalId, Loop, Pat, PatId, Stmt};
use crate::model::item::{Clause, ItemKind};
use crate::model::rules::Words;
use crate::model::signature::Signature;
use crate::model::ty::{Number, Ty};
use crate::model::typed::Inference;
use crate::names::scope::def_name;
use crate::queries::{lower, signature, typed};

pub fn pretty(db: &dyn Db, project: Project) -> String {
    items(db, project).iter().map(|&item| outline(db, item)).collect::<Vec<_>>().join("\n")
}

fn outline(db: &dyn Db, item: Item<'_>) -> String {
    let (data, (body, kind, inference)) = (lower(db, item), typed(db, item, &[]));
    let mut printer =
        Printer { body, inference, words: &item.rules(db).words, text: String::new(), depth: 0 };
    if let ItemKind::Clause(clause) = data.kind {
        return match clause {
            Clause::Package(name) => format!("package {name}\n"),
            Clause::Import { path, .. } => format!("import {path}\n"),
        };
    }
    // An item that holds only a `;` has no name.
    let mut name = def_name(db, item).map_or_else(String::new, |name| name.to_string());
    if !data.type_params.is_empty() {
        name = format!("{name}[{}]", join(&data.type_params));
    }
    match (kind, signature(db, item)) {
        // A declaration that makes no code, such as a Go type or constant.
        (ItemKind::Broken, _) => printer.line(format!("{name} : {}", printer.words.show(inference.own_type))),
        (&ItemKind::Function(function), _) => printer.function(&name, inference.own_type, function),
        (&ItemKind::Global { value, .. }, _) => printer.node(format!("let {name}"), [value]),
        (ItemKind::Extern { symbol, .. }, Signature::Foreign(ty, _) | Signature::Builtin(ty, _)) => {
            printer.line(format!("extern {name} : {ty} = {symbol}"));
        }
        (_, Signature::Struct(fields)) => printer.nested(format!("struct {name}"), |printer| {
            for field in fields {
                let keyword = if field.is_mutable { "mut " } else { "" };
                printer.line(format!("{keyword}{} : {}", field.name, field.ty));
            }
        }),
        (_, Signature::Enum(variants)) => printer.nested(format!("enum {name}"), |printer| {
            for variant in variants {
                printer.line(applied(variant.name, &variant.fields));
            }
        }),
        (kind, signature) => unreachable!("`{name}` is {kind:?}, with the signature {signature:?}"),
    }
    printer.text
}

struct Printer<'a> {
    body: &'a Body,
    inference: &'a Inference,
    words: &'a Words,
    text: String,
    depth: usize,
}

impl Printer<'_> {
    fn line(&mut self, line: impl Display) {
        const DEEPEST_INDENT: usize = 200;
        let _ = writeln!(self.text, "{:indent$}{line}", "", indent = 2 * self.depth.min(DEEPEST_INDENT));
    }

    fn nested(&mut self, line: impl Display, children: impl FnOnce(&mut Self)) {
        self.line(line);
        self.depth += 1;
        children(self);
        self.depth -= 1;
    }

    fn node(&mut self, line: impl Display, children: impl IntoIterator<Item = ExprId>) {
        self.nested(line, |printer| {
            for child in children {
                printer.expr(child);
            }
        });
    }

    fn function(&mut self, name: &str, ty: Ty, function: FunctionId) {
        let function = &self.body.functions[function];
        let params = join(function.params.iter().map(|&(param, _)| self.local(param)));
        let captures = join(function.captures.iter().map(|&capture| self.local(capture)));
        let captures = if captures.is_empty() { captures } else { format!(", capturing {captures}") };
        self.node(format!("fn {name}({params}) : {}{captures}", self.words.show(ty)), [function.body]);
    }

    /// A local's number tells it from others of the same name.
    fn local(&self, local: LocalId) -> String {
        format!("{}#{}", self.body.locals[local].name, local.into_raw())
    }

    fn expr(&mut self, expr: ExprId) {
        let ty = self.words.show(self.inference.type_of(expr));
        let typed = |title: &dyn Display| format!("{title} : {ty}");
        match &self.body[expr] {
            Expr::Missing => self.line("missing"),
            Expr::Literal(value) => self.line(typed(&literal(value))),
            Expr::Local(local) => self.line(typed(&self.local(*local))),
            Expr::Path(path) => self.line(typed(path)),
            Expr::Closure(name, function) => self.function(name, self.inference.type_of(expr), *function),
            Expr::Go(form) => self.node(typed(&form.title()), form.operands()),
            Expr::Class(class) => self.nested(format!("class {}", class.name), |printer| {
                if let Some((variable, value)) = class.superclass {
                    printer.node(format!("let {}", printer.local(variable)), [value]);
                }
                for (name, method) in &class.methods {
                    printer.function(name, Ty::Dynamic, *method);
                }
            }),
            Expr::Super { method, .. } => self.line(typed(&format!("super.{}", method.value))),
            Expr::Print(value) => self.node("print", [*value]),
            Expr::Zero => self.line(typed(&"zero")),
            Expr::Handle(index) => {
                self.line(typed(&literal(&Literal::Handle(self.body.handles[*index as usize].clone()))))
            }
            Expr::Unary(operator, operand) => {
                self.node(typed(&format!("{operator:?}").to_lowercase()), [*operand])
            }
            Expr::Cast(operand, _) => self.node(typed(&"convert"), [*operand]),
            Expr::Assign(assign) => self.assign("assign", assign),
            Expr::Binary(operator, left, right) => self.node(typed(&operator.symbol()), [*left, *right]),
            Expr::Call { callee, args } => {
                self.node(typed(&"call"), [callee].into_iter().chain(args).copied())
            }
            Expr::MethodCall { receiver, method, args } => {
                self.node(
                    typed(&format!("call .{}", method.value)),
                    [receiver].into_iter().chain(args).copied(),
                );
            }
            Expr::Field { base, field } => self.node(typed(&format!(".{}", field.value)), [*base]),
            Expr::Index { base, index } => self.node(typed(&"index"), [*base, *index]),
            Expr::Tuple(elements) => self.node(typed(&"tuple"), elements.iter().copied()),
            Expr::Array(elements) => self.node(typed(&"array"), elements.iter().copied()),
            Expr::Struct { fields, .. } => self.nested(typed(&"struct"), |printer| {
                for (name, value) in fields {
                    printer.node(format!(".{} =", name.value), [*value]);
                }
            }),
            Expr::Block { stmts, tail } => self.nested(typed(&"block"), |printer| {
                for stmt in stmts {
                    printer.stmt(stmt);
                }
                if let Some(tail) = *tail {
                    printer.expr(tail);
                }
            }),
            Expr::If { condition, then, otherwise } => {
                self.node(typed(&"if"), [*condition, *then].into_iter().chain(*otherwise));
            }
            Expr::Match { scrutinee, arms } => self.nested(typed(&"match"), |printer| {
                printer.expr(*scrutinee);
                for arm in arms {
                    printer.nested(format!("arm {}", printer.pat(arm.pat)), |printer| {
                        if let Some(guard) = arm.guard {
                            printer.node("guard", [guard]);
                        }
                        printer.expr(arm.body);
                    });
                }
            }),
        }
    }

    fn stmt(&mut self, stmt: &Stmt) {
        match stmt {
            Stmt::Let { pat, value, .. } => self.node(format!("let {}", self.pat(*pat)), [*value]),
            Stmt::Assign(assign) => self.assign("assign", assign),
            Stmt::Step(steps) => {
                for step in steps {
                    self.assign("step", step);
                }
            }
            Stmt::Expr(expr) => self.expr(*expr),
            Stmt::Return(value, _) => self.node("return", *value),
            Stmt::Label(label) => self.line(format!("label {label}")),
            Stmt::Goto(label, _) => self.line(format!("goto {label}")),
            Stmt::Renew(variable) => self.line(format!("renew {}", self.local(*variable))),
            Stmt::Break(_) => self.line("break"),
            Stmt::Continue(_) => self.line("continue"),
            Stmt::Loop(repeated) => self.nested("loop", |printer| printer.loop_parts(repeated)),
            Stmt::Function(local, function) => {
                self.function(&self.local(*local), self.inference.type_of_local(*local), *function);
            }
        }
    }

    fn assign(&mut self, title: &str, assign: &Assign) {
        let operator = assign.operator.map_or("", |operator| operator.symbol());
        self.node(format!("{title} {operator}="), [assign.target, assign.value]);
    }

    fn loop_parts(&mut self, repeated: &Loop) {
        if let Some(condition) = repeated.condition {
            self.node("while", [condition]);
        }
        self.expr(repeated.body);
        for stmt in &repeated.step {
            self.stmt(stmt);
        }
    }

    fn pat(&self, pat: PatId) -> String {
        match &self.body[pat] {
            Pat::Wildcard => "_".to_owned(),
            Pat::Bind(local) => self.local(*local),
            Pat::Literal(value) => literal(value),
            Pat::Tuple(elements) => applied("", elements.iter().map(|&element| self.pat(element))),
            Pat::Variant { path, fields } => applied(path, fields.iter().map(|&field| self.pat(field))),
        }
    }
}

fn literal(literal: &Literal) -> String {
    match *literal {
        Literal::Unit => "()".to_owned(),
        Literal::Bool(value) => value.to_string(),
        Literal::Char(byte) => format!("{:?}", char::from(byte)),
        Literal::Number(Number::F32 | Number::F64, bits) => format!("{:?}", f64::from_bits(bits)),
        Literal::Number(number, bits) if number.is_unsigned() => bits.to_string(),
        Literal::Number(number, bits) => {
            // Shifting up and back copies the sign bit into the unused ones.
            let unused = i64::BITS - number.bits();
            (((bits << unused) as i64) >> unused).to_string()
        }
        Literal::String(ref bytes) | Literal::Handle(ref bytes) => {
            format!("{:?}", String::from_utf8_lossy(bytes))
        }
    }
}

fn join(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

/// `name(a, b)`, or with no arguments just `name`.
fn applied(name: impl Display, args: impl IntoIterator<Item = impl Display>) -> String {
    let args = join(args);
    if args.is_empty() { name.to_string() } else { format!("{name}({args})") }
}
