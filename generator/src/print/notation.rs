//! What all the languages spell alike.

use crate::program::{Expr, ExprKind, Operator};

/// The items, with commas between them.
pub(super) fn list<T>(items: impl IntoIterator<Item = T>, spell: impl FnMut(T) -> String) -> String {
    items.into_iter().map(spell).collect::<Vec<_>>().join(", ")
}

/// The items, each on a line of its own.
pub(super) fn lines<T>(items: impl IntoIterator<Item = T>, mut spell: impl FnMut(T) -> String) -> String {
    items.into_iter().map(|item| spell(item) + "\n").collect()
}

/// The text of an operand, in brackets unless it is an atom.
pub(super) fn bracket(expr: &Expr, text: String) -> String {
    use ExprKind::*;
    let is_compound = matches!(expr.kind, Binary(..) | Assign(..) | If(..) | Match(..) | Block(..));
    if is_compound || text.starts_with(['-', '!', '*', '&']) { format!("({text})") } else { text }
}

/// What every language spells alike, and so what is left when a printer has dealt with its own forms.
pub(super) fn atom(expr: &Expr) -> String {
    match &expr.kind {
        ExprKind::Bool(value) => value.to_string(),
        ExprKind::Int(value) => value.to_string(),
        ExprKind::Float(value) => format!("{value:?}"),
        ExprKind::Str(text) => format!("\"{text}\""),
        ExprKind::Variable(name) | ExprKind::Constant(name) => name.to_string(),
        kind => unreachable!("the language cannot write {kind:?}"),
    }
}

pub(super) fn symbol(op: Operator) -> &'static str {
    match op {
        Operator::Add => "+",
        Operator::Subtract => "-",
        Operator::Multiply => "*",
        Operator::Divide => "/",
        Operator::Remainder => "%",
        Operator::BitAnd => "&",
        Operator::BitOr => "|",
        Operator::BitXor => "^",
        Operator::BitClear => "&^",
        Operator::ShiftLeft => "<<",
        Operator::ShiftRight => ">>",
        Operator::Equal => "==",
        Operator::NotEqual => "!=",
        Operator::Less => "<",
        Operator::LessEqual => "<=",
        Operator::Greater => ">",
        Operator::GreaterEqual => ">=",
        Operator::And => "&&",
        Operator::Or => "||",
    }
}

/// The operator and the amount by which a `for` moves its counter: `-` and 2 for a step of -2.
pub(super) fn stride(step: i128) -> (char, i128) {
    (if step < 0 { '-' } else { '+' }, step.abs())
}
