//! Spells a program in C0.

use super::notation::{atom, bracket, lines, list, symbol};
use crate::program::{Declaration, Expr, ExprKind, Function, Item, Program, Stmt};
use crate::types::Type;

pub fn file(program: &Program) -> String {
    let items = lines(&program.items, |item| match item {
        Item::Globals(group) => lines(group, declaration),
        Item::Function(each) => function(each) + "\n",
        _ => unreachable!("C0 cannot write {item:?}"),
    });
    format!("{items}fn main() -> void {}", block(&program.main))
}

fn ty(ty: &Type) -> &'static str {
    match ty {
        Type::Int(_) => "int",
        Type::Float => "double",
        Type::Tuple(_) => "void",
        _ => unreachable!("C0 cannot write {ty:?}"),
    }
}

fn function(function: &Function) -> String {
    let params = list(&function.params, |param| format!("{}: {}", param.name, ty(&param.ty)));
    format!("fn {}({params}) -> {} {}", function.name, ty(&function.result), block(&function.body))
}

fn declaration(declaration: &Declaration) -> String {
    let keyword = if declaration.is_mutable { "let" } else { "const" };
    let variable = &declaration.variables[0];
    format!("{keyword} {}: {} = {};", variable.name, ty(&variable.ty), expr(&declaration.values[0]))
}

fn block(block: &[Stmt]) -> String {
    format!("{{\n{}}}", lines(block, stmt))
}

fn stmt(stmt: &Stmt) -> String {
    let print = |value: &Expr| format!("put{}({}); putln();", ty(&value.ty), expr(value));
    match stmt {
        Stmt::Let(each) => declaration(each),
        Stmt::Assign(places, values) => format!("{} = {};", expr(&places[0]), expr(&values[0])),
        Stmt::Expr(value) => format!("{};", expr(value)),
        Stmt::Print(values) => print(&values[0]),
        Stmt::Risk(value) => print(value),
        Stmt::If(condition, then, otherwise) if otherwise.is_empty() => {
            format!("if {} {}", expr(condition), block(then))
        }
        Stmt::If(condition, then, otherwise) => {
            format!("if {} {} else {}", expr(condition), block(then), block(otherwise))
        }
        Stmt::While(condition, body) => format!("while {} {}", expr(condition), block(body)),
        Stmt::Break(_) => "break;".to_owned(),
        Stmt::Continue(_) => "continue;".to_owned(),
        Stmt::Return(None) => "return;".to_owned(),
        Stmt::Return(Some(value)) => format!("return {};", expr(value)),
        _ => unreachable!("C0 cannot write {stmt:?}"),
    }
}

fn operand(value: &Expr) -> String {
    bracket(value, expr(value))
}

fn expr(value: &Expr) -> String {
    match &value.kind {
        ExprKind::Negate(inner) => format!("-{}", operand(inner)),
        ExprKind::Binary(op, left, right) => format!("{} {} {}", operand(left), symbol(*op), operand(right)),
        ExprKind::Convert(inner) => format!("({} as {})", operand(inner), ty(&value.ty)),
        ExprKind::Call(callee, args) => format!("{}({})", expr(callee), list(args, expr)),
        _ => atom(value),
    }
}
