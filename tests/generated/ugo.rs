//! Spells generated programs in µGo, which evaluates from left to right as MiniMoonBit does.
//!
//! Go has no blocks or `if` in expressions, so each becomes a closure that is called at once. That
//! gives capture and escape analysis plenty to do.

use crate::evaluate::range;
use crate::program::{Condition, Expr, Place, Program, Stmt, Type, Value};

const PRELUDE: &str = r#"package main

import "strconv"

func show(value any) {
	switch v := value.(type) {
	case int32: println(v)
	case uint32: println(v)
	case int64: println(v)
	case uint64: println(v)
	case float64:
		text := strconv.FormatFloat(v, 'f', 6, 64)
		if odd, ok := map[string]string{"+Inf": "inf", "-Inf": "-inf", "NaN": "nan"}[text]; ok { text = odd }
		println(text)
	}
}
"#;

/// `T` stands for each type. A literal goes through `T_of`, or Go would do exact arithmetic on it.
const FOR_EVERY_TYPE: &str = "
type T_chain struct { item T; rest *T_chain }
func T_of(value T) T { return value }
func T_pick(chain *T_chain, index int32, last T) T {
	if chain == nil { return last }
	if index == 0 { return chain.item }
	return T_pick(chain.rest, index - 1, last)
}
";

/// Go leaves open what becomes of a float that does not fit.
const FOR_INTEGERS: &str = "
func T_saturate(real float64) T {
	switch {
	case real != real: return 0
	case real <= least: return least
	case real >= most: return most
	}
	return T(real)
}
";

/// One file that runs each program, after printing its seed.
pub fn file(programs: &[Program]) -> String {
    let (mut source, mut calls) = (PRELUDE.to_owned(), String::new());
    for ty in [Type::Int, Type::UInt, Type::Int64, Type::UInt64] {
        let (least, most) = range(ty);
        let saturate = FOR_INTEGERS.replace("least", &least.to_string()).replace("most", &most.to_string());
        source += &[FOR_EVERY_TYPE, &saturate].concat().replace('T', name(ty));
    }
    source += &FOR_EVERY_TYPE.replace('T', name(Type::Double));
    for (seed, body) in programs {
        source += &format!("func program{seed}() {{\n{}}}\n", lines(body));
        calls += &format!("println(\"seed {seed}\")\nprogram{seed}()\n");
    }
    format!("{source}func main() {{\n{calls}}}\n")
}

fn name(ty: Type) -> &'static str {
    ["int32", "uint32", "int64", "uint64", "float64"][ty as usize]
}

fn lines(stmts: &[Stmt]) -> String {
    stmts.iter().map(|each| stmt(each) + "\n").collect()
}

fn list(exprs: &[Expr]) -> String {
    exprs.iter().map(expr).collect::<Vec<_>>().join(", ")
}

fn called_at_once(ty: Type, body: String) -> String {
    format!("func() {} {{\n{body}\n}}()", name(ty))
}

fn expr(value: &Expr) -> String {
    match value {
        Expr::Literal(Value::Integer(ty, value)) => format!("{}_of({value})", name(*ty)),
        Expr::Literal(Value::Double(value)) if value.is_sign_negative() => {
            format!("(-float64_of({:?}))", -value)
        }
        Expr::Literal(Value::Double(value)) => format!("float64_of({value:?})"),
        Expr::Read(source) => place(source),
        Expr::Negate(operand) => format!("(-{})", expr(operand)),
        Expr::Binary(operator, ty, sides) => binary(operator, *ty, sides.each_ref().map(expr)),
        Expr::Convert { from: Type::Double, to, operand } if *to != Type::Double => {
            format!("{}_saturate({})", name(*to), expr(operand))
        }
        Expr::Convert { to, operand, .. } => format!("{}({})", name(*to), expr(operand)),
        Expr::If(ty, test, branches) => {
            let [then, otherwise] = branches.each_ref().map(expr);
            called_at_once(*ty, format!("if {} {{ return {then} }}\nreturn {otherwise}", condition(test)))
        }
        Expr::Block(ty, stmts, value) => {
            called_at_once(*ty, format!("{}return {}", lines(stmts), expr(value)))
        }
        Expr::Call(function, args) => format!("v{function}({})", list(&args[..])),
        Expr::Pick(ty, index, items) => {
            let (ty, (last, items)) = (name(*ty), items.split_last().unwrap());
            let link = |rest, item| format!("&{ty}_chain{{{}, {rest}}}", expr(item));
            let chain = items.iter().rev().fold("nil".to_owned(), link);
            format!("{ty}_pick({chain}, {} & 3, {})", expr(index), expr(last))
        }
    }
}

fn binary(operator: &str, ty: Type, [left, right]: [String; 2]) -> String {
    match (operator, ty) {
        ("<<" | ">>", Type::Int | Type::UInt) => format!("({left} {operator} ({right} & 31))"),
        ("<<" | ">>", _) => format!("({left} {operator} ({right} & 63))"),
        ("/" | "%", _) if ty != Type::Double => format!("({left} {operator} ({right} | 1))"),
        _ => format!("({left} {operator} {right})"),
    }
}

fn place(place: &Place) -> String {
    match place {
        Place::Variable(name) => format!("v{name}"),
        Place::Cell(name) => format!("(*v{name})"),
        Place::Element(name, index) => format!("v{name}[{} & 3]", expr(index)),
        Place::Counted(name, counter) => format!("v{name}[v{counter}]"),
    }
}

fn condition(test: &Condition) -> String {
    match test {
        Condition::Compare(operator, [left, right]) => format!("({} {operator} {})", expr(left), expr(right)),
        Condition::And(sides) => format!("({} && {})", condition(&sides[0]), condition(&sides[1])),
        Condition::Or(sides) => format!("({} || {})", condition(&sides[0]), condition(&sides[1])),
    }
}

fn stmt(stmt: &Stmt) -> String {
    match stmt {
        Stmt::Let(id, value) => format!("v{id} := {}", expr(value)),
        Stmt::NewCell(id, value) => format!("cell{id} := {}\nv{id} := &cell{id}", expr(value)),
        Stmt::NewArray(id, ty, items) => {
            format!("v{id} := []{}{{{}}}\nspare{id} := v{id}", name(*ty), list(items))
        }
        Stmt::LetPair([a, b], values) => format!("v{a}, v{b} := {}", list(values)),
        Stmt::Assign(target, operator, value) => {
            format!("{} {}= {}", place(target), operator.unwrap_or_default(), expr(value))
        }
        // A slice that grows may move, which an array of MiniMoonBit's never seems to.
        Stmt::Push(id, value) => format!("spare{id} = append(spare{id}, {})", expr(value)),
        Stmt::Print(value) => format!("show({})", expr(value)),
        Stmt::For(id, count, body) => {
            format!("for v{id} := int32(0); v{id} < {count}; v{id}++ {{\n{}}}", lines(body))
        }
        Stmt::Leave(test, is_break) => {
            format!("if {} {{ {} }}", condition(test), if *is_break { "break" } else { "continue" })
        }
        Stmt::Function { name: id, params, result, body } => {
            let params = params.map(|(id, ty)| format!("v{id} {}", name(ty))).join(", ");
            format!("v{id} := func({params}) {} {{ return {} }}", name(*result), expr(body))
        }
    }
}
