//! Spells generated programs in MiniMoonBit.

use std::fmt::{self, Display, Formatter};

use crate::program::{Condition, Expr, Place, Program, Stmt, Type, Value};

/// A cell is on the heap, a pair is not, and a chain is a list.
const PRELUDE: &str = "\
struct Cell[T] { mut item : T }
enum Chain[T] { End; Link(T, Chain[T]) }
fn[T] pick(chain : Chain[T], index : Int, last : T) -> T {
  match chain { Link(item, _) if index == 0 => item; Link(_, rest) => pick(rest, index - 1, last); End => last }
}
";

/// One file that runs each program, after printing its seed.
pub fn file(programs: &[Program]) -> String {
    let (mut functions, mut calls) = (String::new(), String::new());
    for (seed, body) in programs {
        functions += &format!("fn program{seed}() -> Unit {{\n{}}}\n", Lines(body));
        calls += &format!("println(\"seed {seed}\")\nprogram{seed}()\n");
    }
    format!("{PRELUDE}{functions}fn main {{\n{calls}}}\n")
}

impl Type {
    fn name(self) -> &'static str {
        ["Int", "UInt", "Int64", "UInt64", "Double"][self as usize]
    }

    fn suffix(self) -> &'static str {
        ["", "U", "L", "UL", ""][self as usize]
    }
}

struct Lines<'a>(&'a [Stmt]);

impl Display for Lines<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|stmt| writeln!(f, "{stmt}"))
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Expr::Literal(Value::Integer(ty, value)) => write!(f, "({value}{})", ty.suffix()),
            Expr::Literal(Value::Double(value)) => write!(f, "({value:?})"),
            Expr::Read(place) => place.fmt(f),
            Expr::Negate(operand) => write!(f, "(-{operand})"),
            Expr::Binary(operator @ ("/" | "%"), ty, sides) if *ty != Type::Double => {
                write!(f, "({} {operator} ({} | 1{}))", sides[0], sides[1], ty.suffix())
            }
            Expr::Binary(operator, _, sides) => write!(f, "({} {operator} {})", sides[0], sides[1]),
            Expr::Convert { to, operand, .. } => write!(f, "{operand}.to_{}()", to.name().to_lowercase()),
            Expr::If(_, condition, branches) => {
                write!(f, "(if {condition} {{ {} }} else {{ {} }})", branches[0], branches[1])
            }
            Expr::Block(_, stmts, value) => write!(f, "({{\n{}{value} }})", Lines(stmts)),
            Expr::Call(name, args) => write!(f, "v{name}({}, {})", args[0], args[1]),
            Expr::Pick(_, index, items) => {
                let (last, items) = items.split_last().unwrap();
                let chain =
                    items.iter().rev().fold("End".to_owned(), |rest, item| format!("Link({item}, {rest})"));
                write!(f, "pick({chain}, {index} & 3, {last})")
            }
        }
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Place::Variable(name) => write!(f, "v{name}"),
            Place::Cell(name) => write!(f, "v{name}.item"),
            Place::Element(name, index) => write!(f, "v{name}[{index} & 3]"),
            Place::Counted(name, counter) => write!(f, "v{name}[v{counter}]"),
        }
    }
}

impl Display for Condition {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Condition::Compare(operator, [left, right]) => write!(f, "({left} {operator} {right})"),
            Condition::And(sides) => write!(f, "({} && {})", sides[0], sides[1]),
            Condition::Or(sides) => write!(f, "({} || {})", sides[0], sides[1]),
        }
    }
}

impl Display for Stmt {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Stmt::Let(name, value) => write!(f, "let mut v{name} = {value}"),
            Stmt::NewCell(name, value) => write!(f, "let v{name} = Cell::{{ item: {value} }}"),
            Stmt::NewArray(name, _, items) => {
                write!(
                    f,
                    "let v{name} = [{}]",
                    items.iter().map(Expr::to_string).collect::<Vec<_>>().join(", ")
                )
            }
            Stmt::LetPair([a, b], [x, y]) => write!(f, "let (v{a}, v{b}) = ({x}, {y})"),
            Stmt::Assign(place, operator, value) => {
                write!(f, "{place} {}= {value}", operator.unwrap_or_default())
            }
            Stmt::Push(name, value) => write!(f, "v{name}.push({value})"),
            Stmt::Print(value) => write!(f, "println({value})"),
            Stmt::For(name, count, body) => {
                write!(f, "for v{name} = 0; v{name} < {count}; v{name} += 1 {{\n{}}}", Lines(body))
            }
            Stmt::Leave(condition, is_break) => {
                write!(f, "if {condition} {{ {} }}", if *is_break { "break" } else { "continue" })
            }
            Stmt::Function { name, params: [(a, first), (b, second)], result, body } => {
                write!(
                    f,
                    "fn v{name}(v{a} : {}, v{b} : {}) -> {} {{ {body} }}",
                    first.name(),
                    second.name(),
                    result.name()
                )
            }
        }
    }
}
