//! Spells a program in Zero. The statements of `main` stand at the top level.

use super::notation::{atom, bracket, lines, list, symbol};
use crate::program::{Declaration, Expr, ExprKind, Function, Item, Program, Stmt};

pub fn file(program: &Program) -> String {
    let items = lines(&program.items, |item| match item {
        Item::Globals(group) => lines(group, declaration),
        Item::Function(each) => function(each) + "\n",
        _ => unreachable!("Zero cannot write {item:?}"),
    });
    items + &lines(&program.main, stmt)
}

fn function(function: &Function) -> String {
    let params = list(&function.params, |param| param.name.to_string());
    format!("fn {}({params}) {}", function.name, block(&function.body))
}

fn declaration(declaration: &Declaration) -> String {
    let keyword = if declaration.is_mutable { "var" } else { "let" };
    format!("{keyword} {} = {};", declaration.variables[0].name, expr(&declaration.values[0]))
}

fn block(block: &[Stmt]) -> String {
    format!("{{\n{}}}", lines(block, stmt))
}

fn stmt(stmt: &Stmt) -> String {
    match stmt {
        Stmt::Let(each) => declaration(each),
        Stmt::Function(each) => function(each),
        Stmt::Assign(places, values) => format!("{} = {};", expr(&places[0]), expr(&values[0])),
        Stmt::Expr(value) => format!("{};", expr(value)),
        Stmt::Print(values) => format!("print({});", expr(&values[0])),
        Stmt::Risk(value) => format!("print({});", expr(value)),
        Stmt::If(condition, then, otherwise) if otherwise.is_empty() => {
            format!("if {} {}", expr(condition), block(then))
        }
        Stmt::If(condition, then, otherwise) => {
            format!("if {} {} else {}", expr(condition), block(then), block(otherwise))
        }
        Stmt::While(condition, body) => format!("while {} {}", expr(condition), block(body)),
        Stmt::For { counter, start, limit, step: 1, body, .. } => {
            format!("for {counter} in {}..{} {}", operand(start), operand(limit), block(body))
        }
        Stmt::Return(None) => "return;".to_owned(),
        Stmt::Return(Some(value)) => format!("return {};", expr(value)),
        _ => unreachable!("Zero cannot write {stmt:?}"),
    }
}

fn operand(value: &Expr) -> String {
    bracket(value, expr(value))
}

fn expr(value: &Expr) -> String {
    match &value.kind {
        ExprKind::Negate(inner) => format!("-{}", operand(inner)),
        ExprKind::Not(inner) => format!("!{}", operand(inner)),
        ExprKind::Binary(op, left, right) => format!("{} {} {}", operand(left), symbol(*op), operand(right)),
        ExprKind::Call(callee, args) => format!("{}({})", expr(callee), list(args, expr)),
        ExprKind::Assign(place, value) => format!("{} = {}", expr(place), expr(value)),
        _ => atom(value),
    }
}
