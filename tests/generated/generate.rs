//! Makes random programs that are well typed, end, and never trap.
//!
//! Operands may be blocks and calls that assign, so the order of evaluation shows in the output.

use fastrand::Rng;

use crate::evaluate::{range, wrap};
use crate::program::{Condition, Expr, Name, Place, Stmt, Type, Value};

const TYPES: [Type; 6] = [Type::Int, Type::Int, Type::UInt, Type::Int64, Type::UInt64, Type::Double];

pub fn program(seed: u64) -> Vec<Stmt> {
    let mut generator = Generator { random: Rng::with_seed(seed), scope: Vec::new(), names: 0 };
    let mut stmts: Vec<Stmt> = (0..4).map(|_| generator.declaration(0)).collect();
    stmts.extend((0..6).map(|_| generator.stmt(3, false)));
    // In the end everything in sight is printed, so that no store goes unseen.
    for (name, kind, _) in generator.scope.clone() {
        let element = |index| Place::Element(name, Box::new(Expr::Literal(Value::Integer(Type::Int, index))));
        let places: Vec<Place> = if kind == Kind::Array {
            (0..4).map(element).collect()
        } else {
            Vec::from_iter(generator.place(name, kind, 0))
        };
        stmts.extend(places.into_iter().map(|place| Stmt::Print(Expr::Read(place))));
    }
    stmts
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Constant,
    Variable,
    Cell,
    Array,
    Function([Type; 2]),
}

struct Generator {
    random: Rng,
    scope: Vec<(Name, Kind, Type)>,
    names: Name,
}

impl Generator {
    fn choose<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())]
    }

    fn declare(&mut self, kind: Kind, ty: Type) -> Name {
        self.names += 1;
        self.scope.push((self.names, kind, ty));
        self.names
    }

    fn in_scope<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.len();
        let made = make(self);
        self.scope.truncate(outer);
        made
    }

    fn find(&mut self, fits: impl Fn(Kind, Type) -> bool) -> Option<(Name, Kind, Type)> {
        let candidates: Vec<_> = self.scope.iter().copied().filter(|&(_, kind, ty)| fits(kind, ty)).collect();
        self.random.choice(candidates)
    }

    fn place(&mut self, name: Name, kind: Kind, depth: u32) -> Option<Place> {
        match kind {
            Kind::Constant | Kind::Variable => Some(Place::Variable(name)),
            Kind::Cell => Some(Place::Cell(name)),
            Kind::Array => Some(Place::Element(name, Box::new(self.expr(Type::Int, depth.min(1))))),
            Kind::Function(_) => None,
        }
    }

    fn declaration(&mut self, depth: u32) -> Stmt {
        let (ty, other) = (self.choose(&TYPES), self.choose(&TYPES));
        let value = self.expr(ty, depth);
        match self.random.u8(..6) {
            0 => Stmt::NewCell(self.declare(Kind::Cell, ty), value),
            1 => {
                let items = vec![self.expr(ty, 0), value, self.expr(ty, 0), self.expr(ty, 0)];
                Stmt::NewArray(self.declare(Kind::Array, ty), ty, items)
            }
            2 => {
                let values = [value, self.expr(other, depth)];
                Stmt::LetPair([ty, other].map(|ty| self.declare(Kind::Constant, ty)), values)
            }
            _ => Stmt::Let(self.declare(Kind::Variable, ty), value),
        }
    }

    fn function(&mut self, depth: u32) -> Stmt {
        let (types, result) = ([self.choose(&TYPES), self.choose(&TYPES)], self.choose(&TYPES));
        let (params, body) = self.in_scope(|this| {
            (types.map(|ty| (this.declare(Kind::Constant, ty), ty)), this.block(result, depth))
        });
        Stmt::Function { name: self.declare(Kind::Function(types), result), params, result, body }
    }

    fn stmt(&mut self, depth: u32, in_loop: bool) -> Stmt {
        let inner = depth.saturating_sub(1);
        let target = self.find(|kind, _| matches!(kind, Kind::Variable | Kind::Cell | Kind::Array));
        match (self.random.u8(..12), target) {
            (0, _) => self.declaration(inner),
            (1 | 2, _) if depth > 1 => self.function(inner),
            (3, _) if depth > 1 => self.in_scope(|this| {
                let (counter, count) = (this.declare(Kind::Constant, Type::Int), this.random.i128(1..6));
                Stmt::For(counter, count, (0..3).map(|_| this.stmt(inner, true)).collect())
            }),
            (4, _) if in_loop => Stmt::Leave(self.condition(inner), self.random.bool()),
            (5 | 6, Some((name, Kind::Array, ty))) => Stmt::Push(name, self.expr(ty, inner)),
            (7 | 8, Some((name, Kind::Array, ty))) => self.sweep(name, ty, inner),
            (..=9, Some((name, kind, ty))) => {
                let operator = self.choose(&[None, Some("+"), Some("-"), Some("*")]);
                Stmt::Assign(self.place(name, kind, inner).unwrap(), operator, self.expr(ty, depth))
            }
            _ => {
                let ty = self.choose(&TYPES);
                Stmt::Print(self.expr(ty, depth))
            }
        }
    }

    /// A loop along an array. Its body is often plain enough for the loop to get a version without checks.
    fn sweep(&mut self, array: Name, ty: Type, depth: u32) -> Stmt {
        self.in_scope(|this| {
            let (counter, count) = (this.declare(Kind::Constant, Type::Int), this.random.i128(0..=4));
            let source =
                this.find(|kind, own| kind == Kind::Array && own == ty).map_or(array, |found| found.0);
            let (operator, depth) = (this.choose(&["+", "-", "*"]), this.random.u32(..=depth));
            let sides = [Expr::Read(Place::Counted(source, counter)), this.expr(ty, depth)];
            let value = Expr::Binary(operator, ty, Box::new(sides));
            Stmt::For(counter, count, vec![Stmt::Assign(Place::Counted(array, counter), None, value)])
        })
    }

    fn block(&mut self, ty: Type, depth: u32) -> Expr {
        self.in_scope(|this| Expr::Block(ty, vec![this.stmt(depth, false)], Box::new(this.expr(ty, depth))))
    }

    fn condition(&mut self, depth: u32) -> Condition {
        let (ty, inner) = (self.choose(&TYPES), depth.saturating_sub(1));
        match self.random.u8(..5) {
            0 if depth > 0 => Condition::And(Box::new([self.condition(inner), self.condition(inner)])),
            1 if depth > 0 => Condition::Or(Box::new([self.condition(inner), self.condition(inner)])),
            _ => Condition::Compare(
                self.choose(&["<", "<=", ">", ">=", "==", "!="]),
                [self.expr(ty, depth), self.expr(ty, inner)],
            ),
        }
    }

    fn literal(&mut self, ty: Type) -> Value {
        if ty == Type::Double {
            return Value::Double(self.choose(&[
                0.0,
                -0.0,
                0.1,
                1.5,
                -2.75,
                3e9,
                -3e9,
                1.8446744073709552e19,
                1e300,
            ]));
        }
        let ((least, most), any, small) = (range(ty), self.random.i128(..), self.random.i128(-70..70));
        wrap(ty, self.choose(&[0, 1, -1, least, most, any, any, small, small]))
    }

    fn expr(&mut self, ty: Type, depth: u32) -> Expr {
        let Some(inner) = depth.checked_sub(1) else { return self.leaf(ty, 0) };
        let function = self.find(|kind, result| matches!(kind, Kind::Function(_)) && result == ty);
        match (self.random.u8(..13), function) {
            (0..=2, Some((name, Kind::Function(params), _))) => {
                Expr::Call(name, Box::new(params.map(|ty| self.expr(ty, inner))))
            }
            (0 | 3, _) => self.block(ty, inner),
            (4, _) => Expr::Negate(Box::new(self.expr(ty, inner))),
            (5 | 6, _) => {
                let from = self.choose(&TYPES);
                Expr::Convert { from, to: ty, operand: Box::new(self.expr(from, inner)) }
            }
            (7, _) => Expr::If(
                ty,
                Box::new(self.condition(inner / 2)),
                Box::new([self.expr(ty, inner), self.expr(ty, inner)]),
            ),
            (8, _) => Expr::Pick(
                ty,
                Box::new(self.expr(Type::Int, inner)),
                (0..3).map(|_| self.expr(ty, inner / 2)).collect(),
            ),
            (9, _) => self.leaf(ty, inner),
            _ => {
                let operators = ["+", "-", "*", "/", "%", "&", "|", "<<", ">>"];
                let operator = self.choose(if ty == Type::Double { &operators[..4] } else { &operators });
                let right = if operator.len() == 2 { Type::Int } else { ty };
                Expr::Binary(operator, ty, Box::new([self.expr(ty, inner), self.expr(right, inner)]))
            }
        }
    }

    fn leaf(&mut self, ty: Type, depth: u32) -> Expr {
        let found = self
            .find(|kind, own| own == ty && (depth > 0 || kind != Kind::Array))
            .filter(|_| self.random.u8(..4) > 0);
        found
            .and_then(|(name, kind, _)| self.place(name, kind, depth))
            .map_or_else(|| Expr::Literal(self.literal(ty)), Expr::Read)
    }
}
