//! What a generated program prints, straight from the rules of the language.
//!
//! Names are never reused, and a function neither calls itself nor outlives its block, so one table
//! of variables serves every scope and every closure.

use std::collections::HashMap;
use std::ops::ControlFlow;

use crate::program::{Condition, Expr, Name, Place, Stmt, Type, Value};

pub fn output(program: &[Stmt]) -> String {
    let mut machine = Machine::default();
    let _ = machine.run(program);
    machine.output
}

fn bits(ty: Type) -> u32 {
    if matches!(ty, Type::Int | Type::UInt) { 32 } else { 64 }
}

pub fn range(ty: Type) -> (i128, i128) {
    let least = if matches!(ty, Type::Int | Type::Int64) { -(1 << (bits(ty) - 1)) } else { 0 };
    (least, least + (1 << bits(ty)) - 1)
}

pub fn wrap(ty: Type, value: i128) -> Value {
    let (least, _) = range(ty);
    Value::Integer(ty, value.wrapping_sub(least).rem_euclid(1 << bits(ty)) + least)
}

fn operate(operator: &str, left: Value, right: Value) -> Value {
    match (left, right) {
        (Value::Integer(ty, a), Value::Integer(_, b)) => {
            let count = b.rem_euclid(bits(ty).into());
            let exact = match operator {
                "+" => a + b,
                "-" => a - b,
                "*" => a.wrapping_mul(b),
                "/" => a / (b | 1),
                "%" => a % (b | 1),
                "&" => a & b,
                "|" => a | b,
                "<<" => a << count,
                _ => a >> count,
            };
            wrap(ty, exact)
        }
        (Value::Double(a), Value::Double(b)) => Value::Double(match operator {
            "+" => a + b,
            "-" => a - b,
            "*" => a * b,
            _ => a / b,
        }),
        _ => unreachable!("the program is well typed"),
    }
}

fn convert(ty: Type, value: Value) -> Value {
    match (ty, value) {
        (Type::Double, Value::Integer(_, integer)) => Value::Double(integer as f64),
        (Type::Double, real) => real,
        (_, Value::Integer(_, integer)) => wrap(ty, integer),
        (_, Value::Double(real)) => Value::Integer(ty, (real as i128).clamp(range(ty).0, range(ty).1)),
    }
}

fn masked(index: Value) -> usize {
    let Value::Integer(_, index) = index else { unreachable!("an index is an Int") };
    (index & 3) as usize
}

#[derive(Default)]
struct Machine<'a> {
    /// A variable or a cell is an array of one.
    memory: HashMap<Name, Vec<Value>>,
    functions: HashMap<Name, ([Name; 2], &'a Expr)>,
    output: String,
}

impl<'a> Machine<'a> {
    /// Breaks with `true` for a `break`, and with `false` for a `continue`.
    fn run(&mut self, stmts: &'a [Stmt]) -> ControlFlow<bool> {
        for stmt in stmts {
            match stmt {
                Stmt::Let(name, value) | Stmt::NewCell(name, value) => {
                    self.define(&[*name], std::slice::from_ref(value))
                }
                Stmt::LetPair(names, values) => self.define(names, values),
                Stmt::NewArray(name, _, items) => {
                    let items = self.all(items);
                    self.memory.insert(*name, items);
                }
                Stmt::Assign(place, operator, value) => self.assign(place, *operator, value),
                // The new element is beyond every index.
                Stmt::Push(_, value) => _ = self.value(value),
                Stmt::Print(value) => self.print(value),
                Stmt::For(name, count, body) => {
                    for index in 0..*count {
                        self.memory.insert(*name, vec![Value::Integer(Type::Int, index)]);
                        if self.run(body) == ControlFlow::Break(true) {
                            break;
                        }
                    }
                }
                Stmt::Leave(condition, is_break) if self.holds(condition) => {
                    return ControlFlow::Break(*is_break);
                }
                Stmt::Leave(..) => {}
                Stmt::Function { name, params, body, .. } => {
                    _ = self.functions.insert(*name, (params.map(|param| param.0), body))
                }
            }
        }
        ControlFlow::Continue(())
    }

    fn define(&mut self, names: &[Name], values: &'a [Expr]) {
        let values = self.all(values);
        self.memory.extend(names.iter().copied().zip(values.into_iter().map(|value| vec![value])));
    }

    /// The place is found first, then read, and only then is the right side evaluated.
    fn assign(&mut self, place: &'a Place, operator: Option<&str>, value: &'a Expr) {
        let (name, index) = self.locate(place);
        let (old, value) = (self.memory[&name][index], self.value(value));
        self.memory.get_mut(&name).unwrap()[index] =
            operator.map_or(value, |operator| operate(operator, old, value));
    }

    fn print(&mut self, value: &'a Expr) {
        let line = match self.value(value) {
            Value::Integer(_, integer) => format!("{integer}\n"),
            Value::Double(real) => format!("{real:.6}\n").to_lowercase(),
        };
        self.output += &line;
    }

    fn index(&mut self, index: &'a Expr) -> usize {
        masked(self.value(index))
    }

    fn locate(&mut self, place: &'a Place) -> (Name, usize) {
        match place {
            Place::Variable(name) | Place::Cell(name) => (*name, 0),
            Place::Element(name, index) => (*name, self.index(index)),
            Place::Counted(name, counter) => (*name, masked(self.memory[counter][0])),
        }
    }

    fn all(&mut self, exprs: &'a [Expr]) -> Vec<Value> {
        exprs.iter().map(|expr| self.value(expr)).collect()
    }

    fn value(&mut self, expr: &'a Expr) -> Value {
        match expr {
            Expr::Literal(value) => *value,
            Expr::Read(place) => {
                let (name, index) = self.locate(place);
                self.memory[&name][index]
            }
            Expr::Negate(operand) => match self.value(operand) {
                Value::Integer(ty, integer) => wrap(ty, -integer),
                Value::Double(real) => Value::Double(-real),
            },
            Expr::Binary(operator, _, sides) => {
                operate(operator, self.value(&sides[0]), self.value(&sides[1]))
            }
            Expr::Convert { to, operand, .. } => convert(*to, self.value(operand)),
            Expr::If(_, condition, branches) => {
                let branch = &branches[usize::from(!self.holds(condition))];
                self.value(branch)
            }
            Expr::Block(_, stmts, value) => {
                let _ = self.run(stmts);
                self.value(value)
            }
            Expr::Call(name, args) => {
                let (params, body) = self.functions[name];
                self.define(&params, &args[..]);
                self.value(body)
            }
            Expr::Pick(_, index, items) => {
                let (last, items) = items.split_last().unwrap();
                let (items, index, last) = (self.all(items), self.index(index), self.value(last));
                items.get(index).copied().unwrap_or(last)
            }
        }
    }

    fn holds(&mut self, condition: &'a Condition) -> bool {
        match condition {
            Condition::And(sides) => self.holds(&sides[0]) && self.holds(&sides[1]),
            Condition::Or(sides) => self.holds(&sides[0]) || self.holds(&sides[1]),
            Condition::Compare(operator, [left, right]) => {
                let order = match (self.value(left), self.value(right)) {
                    (Value::Integer(_, a), Value::Integer(_, b)) => Some(a.cmp(&b)),
                    (Value::Double(a), Value::Double(b)) => a.partial_cmp(&b),
                    _ => unreachable!("the program is well typed"),
                };
                order.map_or(*operator == "!=", |order| match *operator {
                    "<" => order.is_lt(),
                    "<=" => order.is_le(),
                    ">" => order.is_gt(),
                    ">=" => order.is_ge(),
                    "==" => order.is_eq(),
                    _ => order.is_ne(),
                })
            }
        }
    }
}
