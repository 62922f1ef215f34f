//! The programs that are generated, and their spelling in MiniMoonBit.

use std::fmt::{self, Display, Formatter};

/// A cell is on the heap, a pair is not, and a chain is a list.
pub const PRELUDE: &str = "\
struct Cell[T] { mut item : T }
enum Chain[T] { End; Link(T, Chain[T]) }
fn[T] pick(chain : Chain[T], index : Int, last : T) -> T {
  match chain { Link(item, _) if index == 0 => item; Link(_, rest) => pick(rest, index - 1, last); End => last }
}
";

#[derive(Clone, Copy, PartialEq)]
pub enum Type {
    Int,
    UInt,
    Int64,
    UInt64,
    Double,
}

#[derive(Clone, Copy)]
pub enum Value {
    /// Always within the range of its type.
    Integer(Type, i128),
    Double(f64),
}

/// Variables, arrays, cells and functions are all named by numbers that are never reused.
pub type Name = usize;

pub enum Expr {
    Literal(Value),
    Read(Place),
    Negate(Box<Expr>),
    /// The right side of `/` and `%` on integers is made odd, so that it is never zero.
    Binary(&'static str, Type, Box<[Expr; 2]>),
    Convert(Type, Box<Expr>),
    If(Box<Condition>, Box<[Expr; 2]>),
    Block(Vec<Stmt>, Box<Expr>),
    Call(Name, Box<[Expr; 2]>),
    /// Builds a list of all but the last, and takes the one at the index, or else the last.
    Pick(Box<Expr>, Vec<Expr>),
}

pub enum Place {
    Variable(Name),
    Cell(Name),
    /// Arrays start with four elements and only grow. The index is masked to fit.
    Element(Name, Box<Expr>),
}

pub enum Condition {
    Compare(&'static str, [Expr; 2]),
    And(Box<[Condition; 2]>),
    Or(Box<[Condition; 2]>),
}

pub enum Stmt {
    Let(Name, Expr),
    NewCell(Name, Expr),
    NewArray(Name, Vec<Expr>),
    /// Two new variables, through a tuple.
    LetPair([Name; 2], [Expr; 2]),
    Assign(Place, Option<&'static str>, Expr),
    Push(Name, Expr),
    Print(Expr),
    For(Name, i128, Vec<Stmt>),
    /// `break`, or else `continue`.
    Leave(Condition, bool),
    Function {
        name: Name,
        params: [(Name, Type); 2],
        result: Type,
        body: Expr,
    },
}

impl Type {
    pub fn name(self) -> &'static str {
        ["Int", "UInt", "Int64", "UInt64", "Double"][self as usize]
    }

    fn suffix(self) -> &'static str {
        ["", "U", "L", "UL", ""][self as usize]
    }
}

pub struct Lines<'a>(pub &'a [Stmt]);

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
            Expr::Convert(ty, operand) => write!(f, "{operand}.to_{}()", ty.name().to_lowercase()),
            Expr::If(condition, branches) => {
                write!(f, "(if {condition} {{ {} }} else {{ {} }})", branches[0], branches[1])
            }
            Expr::Block(stmts, value) => write!(f, "({{\n{}{value} }})", Lines(stmts)),
            Expr::Call(name, args) => write!(f, "v{name}({}, {})", args[0], args[1]),
            Expr::Pick(index, items) => {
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
            Stmt::NewArray(name, items) => {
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
