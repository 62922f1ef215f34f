//! The parts of each expression and statement, in the order of the source.

use crate::program::{Block, Expr, ExprKind, Stmt};

impl Expr {
    /// The expressions directly inside this one. Those in statements are left out.
    pub fn operands(&self) -> Vec<&Expr> {
        use ExprKind::*;
        match &self.kind {
            Nil | Bool(_) | Int(_) | Float(_) | Str(_) | Variable(_) | Constant(_) => vec![],
            Make(..) | Closure(_) | Recover => vec![],
            Negate(a) | Not(a) | Convert(a) | Length(a) | Deref(a) | Address(a) => vec![a],
            Field(a, _) | Repeat(_, a) | Method(a, _) | Super(a, ..) | Block(_, a) => vec![a],
            Binary(_, a, b) | Index(a, b) | Lookup(a, b) | AppendAll(a, b) | Assign(a, b) => vec![a, b],
            Slice(a, b, c) | If(a, b, c) => vec![a, b, c],
            Composite(parts) | Variant(_, parts) => parts.iter().collect(),
            Append(first, rest) | Call(first, rest) => [&**first].into_iter().chain(rest).collect(),
            Match(subject, arms) => {
                let mut operands = vec![&**subject];
                for arm in arms {
                    operands.extend(&arm.guard);
                    operands.push(&arm.value);
                }
                operands
            }
        }
    }

    /// Visits this expression and every one inside it, even in the body of a closure.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        visit(self);
        match &self.kind {
            ExprKind::Closure(function) => walk_block(&function.body, visit),
            ExprKind::Block(block, _) => walk_block(block, visit),
            _ => {}
        }
        for operand in self.operands() {
            operand.walk(visit);
        }
    }
}

impl Stmt {
    /// The expressions directly inside this statement.
    pub fn operands(&self) -> Vec<&Expr> {
        use Stmt::*;
        match self {
            Function(_) | Break(_) | Continue(_) | Panic => vec![],
            Let(declaration) => declaration.values.iter().collect(),
            Assign(places, values) => places.iter().chain(values).collect(),
            Expr(a) | Risk(a) | If(a, ..) | Switch(a, ..) | While(a, _) | Range { over: a, .. } => vec![a],
            Update(a, _, b) | Push(a, b) | Delete(a, b) | Copy(a, b) => vec![a, b],
            For { start, limit, .. } => vec![start, limit],
            Print(values) => values.iter().collect(),
            Return(value) => value.iter().collect(),
            Defer(callee, args) => [callee].into_iter().chain(args).collect(),
        }
    }

    /// The blocks directly inside this statement.
    pub fn blocks(&self) -> Vec<&Block> {
        match self {
            Stmt::Function(function) => vec![&function.body],
            Stmt::If(_, then, otherwise) => vec![then, otherwise],
            Stmt::Switch(_, cases, default) => cases.iter().map(|(_, body)| body).chain([default]).collect(),
            Stmt::While(_, body) | Stmt::For { body, .. } | Stmt::Range { body, .. } => vec![body],
            _ => vec![],
        }
    }
}

/// Visits every expression in a block, however deep.
pub fn walk_block<'a>(block: &'a [Stmt], visit: &mut dyn FnMut(&'a Expr)) {
    for stmt in block {
        for operand in stmt.operands() {
            operand.walk(visit);
        }
        for inner in stmt.blocks() {
            walk_block(inner, visit);
        }
    }
}
