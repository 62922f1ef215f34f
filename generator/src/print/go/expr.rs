//! Spells Go's types and expressions, leaving out the `*` and `&` that Go supplies by itself.

use super::Printer;
use crate::print::notation::{atom, bracket, list, symbol};
use crate::program::{Expr, ExprKind, Name, Operator};
use crate::types::{Signature, Type};

pub fn ty(of: &Type) -> String {
    match of {
        Type::Bool => "bool".to_owned(),
        Type::Int(integer) if integer.is_word => "int".to_owned(),
        Type::Int(integer) => format!("{}int{}", if integer.is_signed { "" } else { "u" }, integer.bits),
        Type::Float => "float64".to_owned(),
        Type::Str => "string".to_owned(),
        Type::Parameter => "T".to_owned(),
        Type::Array(length, element) => format!("[{length}]{}", ty(element)),
        Type::Slice(element) => format!("[]{}", ty(element)),
        Type::Map(key, element) => format!("map[{}]{}", ty(key), ty(element)),
        Type::Pointer(target) => format!("*{}", ty(target)),
        Type::Record(id) => format!("R{id}"),
        Type::Function(each) => format!("func{}", signature(each)),
        Type::Interface(method, _) => format!("I{}", method.1),
        _ => unreachable!("Go cannot write {of:?}"),
    }
}

pub fn signature(signature: &Signature) -> String {
    format!("({}){}", list(&signature.params, ty), results(&signature.result))
}

pub fn results(result: &Type) -> String {
    match result {
        Type::Tuple(parts) if parts.is_empty() => String::new(),
        Type::Tuple(parts) => format!(" ({})", list(parts, ty)),
        one => format!(" {}", ty(one)),
    }
}

impl Printer<'_> {
    pub(super) fn operand(&mut self, value: &Expr) -> String {
        let text = self.expr(value);
        bracket(value, text)
    }

    pub(super) fn exprs(&mut self, values: &[Expr]) -> String {
        list(values, |value| self.expr(value))
    }

    pub(super) fn expr(&mut self, value: &Expr) -> String {
        match &value.kind {
            ExprKind::Int(number) if ty(&value.ty) != "int" => format!("{}({number})", ty(&value.ty)),
            ExprKind::Variable(name) => {
                self.used.insert(*name);
                name.to_string()
            }
            ExprKind::Negate(inner) => format!("-{}", self.operand(inner)),
            ExprKind::Not(inner) => format!("!{}", self.operand(inner)),
            ExprKind::Binary(op, left, right) => self.binary(*op, left, right),
            ExprKind::Convert(inner) => format!("{}({})", ty(&value.ty), self.expr(inner)),
            ExprKind::Length(inner) => format!("len({})", self.expr(inner)),
            ExprKind::Index(items, index) | ExprKind::Lookup(items, index) => {
                format!("{}[{}]", self.selected(items), self.expr(index))
            }
            ExprKind::Field(record, field) => self.field(record, *field),
            ExprKind::Deref(pointer) => format!("*{}", self.operand(pointer)),
            ExprKind::Address(place) => format!("&{}", self.operand(place)),
            ExprKind::Composite(parts) => self.composite(&value.ty, parts),
            ExprKind::Make(length, capacity) => format!("make({}, {length}, {capacity})", ty(&value.ty)),
            ExprKind::Append(slice, more) => format!("append({}, {})", self.expr(slice), self.exprs(more)),
            ExprKind::AppendAll(slice, more) => {
                format!("append({}, {}...)", self.expr(slice), self.expr(more))
            }
            ExprKind::Slice(whole, low, high) => {
                format!("{}[{}:{}]", self.selected(whole), self.expr(low), self.expr(high))
            }
            ExprKind::Call(callee, args) => format!("{}({})", self.operand(callee), self.exprs(args)),
            ExprKind::Method(receiver, name) => self.method(receiver, *name),
            ExprKind::Closure(function) => format!("func{}", self.function(function)),
            ExprKind::Recover => "recover() != nil".to_owned(),
            _ => atom(value),
        }
    }

    fn binary(&mut self, op: Operator, left: &Expr, right: &Expr) -> String {
        let left_text = match left.kind {
            // Untyped, it would take its type from where the whole shift stands.
            ExprKind::Int(number) if matches!(op, Operator::ShiftLeft | Operator::ShiftRight) => {
                format!("{}({number})", ty(&left.ty))
            }
            _ => self.operand(left),
        };
        let right_text = match right.kind {
            ExprKind::Int(_) => bracket(right, atom(right)),
            _ => self.operand(right),
        };
        let text = format!("{left_text} {} {right_text}", symbol(op));
        // On some machines Go fuses a product with a sum, unless a conversion rounds it first.
        if op == Operator::Multiply && left.ty == Type::Float { format!("float64({text})") } else { text }
    }

    /// What stands before a `.` or a `[`.
    fn selected(&mut self, value: &Expr) -> String {
        match &value.kind {
            ExprKind::Deref(pointer) if matches!(value.ty, Type::Record(_) | Type::Array(..)) => {
                self.operand(pointer)
            }
            ExprKind::Address(place) if !matches!(place.kind, ExprKind::Composite(_)) => self.selected(place),
            _ => self.operand(value),
        }
    }

    /// The record in which this one is embedded, if it is.
    fn embedder<'e>(&self, value: &'e Expr) -> Option<(&'e Expr, usize)> {
        let ExprKind::Field(outer, 0) = &value.kind else { return None };
        let record = outer.ty.record()?;
        if self.program.records[record].embeds { Some((outer, record)) } else { None }
    }

    fn field(&mut self, record: &Expr, index: usize) -> String {
        let name = self.field_name(&record.ty, index);
        // No two fields have one name, so each is promoted.
        let outer = self.embedder(record).map_or(record, |(outer, _)| outer);
        format!("{}.{name}", self.selected(outer))
    }

    fn field_name(&self, of: &Type, index: usize) -> String {
        match of.record().map(|record| &self.program.records[record]) {
            Some(record) if index == 0 && record.embeds => ty(&record.fields[0].ty),
            _ => self.program.field(of, index).to_string(),
        }
    }

    fn method(&mut self, receiver: &Expr, name: Name) -> String {
        let place = if let ExprKind::Address(place) = &receiver.kind { place } else { receiver };
        match self.embedder(place) {
            Some((outer, record)) if self.program.method(record, name).is_none() => {
                format!("{}.{name}", self.selected(outer))
            }
            _ => format!("{}.{name}", self.selected(receiver)),
        }
    }

    fn composite(&mut self, of: &Type, parts: &[Expr]) -> String {
        let parts = match of {
            Type::Tuple(_) => return self.exprs(parts),
            Type::Map(..) => {
                list(parts.chunks(2), |pair| format!("{}: {}", self.expr(&pair[0]), self.expr(&pair[1])))
            }
            // Every second record is written with the names of its fields.
            Type::Record(id) if id % 2 == 1 => list(parts.iter().enumerate(), |(index, part)| {
                format!("{}: {}", self.field_name(of, index), self.expr(part))
            }),
            _ => self.exprs(parts),
        };
        format!("{}{{{parts}}}", ty(of))
    }
}
