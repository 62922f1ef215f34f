//! Constant folding: an operation whose operands are constants becomes its result.
//!
//! The result is always the one that the program would have computed. So an operation that gives a NaN is left
//! alone, since the sign of that is the processor's to choose.

use super::edges;
use crate::ir::{
    BinaryOp, Block, Callee, Function, Statement, StatementKind, Terminator, Type, UnaryOp, Value,
};

pub(super) fn run(function: &mut Function) {
    for block in &mut function.blocks {
        for statement in &mut block.statements {
            statement.walk_mut(&mut fold);
        }
        block.terminator.walk_mut(&mut fold);
        act_on_constants(block);
    }
    edges::remove_unreachable(function);
}

/// Folds one operation, whose operands have been folded.
pub(super) fn fold(value: &mut Value) {
    let folded = match value {
        Value::Unary(operator, ty, operand) => unary(*operator, *ty, operand),
        Value::Binary(operator, ty, operands) => binary(*operator, *ty, operands),
        _ => None,
    };
    if let Some(folded) = folded {
        *value = folded;
    }
}

/// Drops each check that is known to pass, calls by name what is known to be called, and jumps where a
/// branch is known to go.
pub(super) fn act_on_constants(block: &mut Block) {
    block.statements.retain(|statement| !is_passed_check(statement));
    for statement in &mut block.statements {
        if let StatementKind::Call { results, callee, args } = &mut statement.kind
            && let Callee::Indirect(Value::Code(function)) = *callee
            // Lox builds a call with the wrong number of arguments too, after a check that will fail.
            && args.iter().map(Value::ty).eq(function.params.iter().copied())
            && results.iter().map(|result| result.ty).eq(function.results.iter().copied())
        {
            *callee = Callee::Direct(function);
        }
    }
    decide(&mut block.terminator);
}

pub(super) fn decide(terminator: &mut Terminator) {
    let target = match *terminator {
        Terminator::Branch { condition: Value::Constant(_, 0), otherwise, .. } => otherwise,
        Terminator::Branch { condition: Value::Constant(..), then, .. } => then,
        Terminator::Branch { then, otherwise, .. } if then == otherwise => then,
        Terminator::Switch { value: Value::Constant(_, bits), ref cases, otherwise } => {
            cases.iter().find(|&&(case, _)| case == bits).map_or(otherwise, |&(_, target)| target)
        }
        _ => return,
    };
    *terminator = Terminator::Goto(target);
}

fn is_passed_check(statement: &Statement) -> bool {
    matches!(statement.kind, StatementKind::Check { condition: Value::Constant(_, 1), .. })
}

fn unary(operator: UnaryOp, to: Type, operand: &Value) -> Option<Value> {
    let &Value::Constant(from, bits) = operand else { return None };
    let number = f64::from_bits(bits);
    match operator {
        UnaryOp::Not => Some(Value::bool(bits == 0)),
        UnaryOp::Negate => real(to, -number),
        UnaryOp::Abs => real(to, number.abs()),
        UnaryOp::Floor => real(to, number.floor()),
        UnaryOp::Sqrt => real(to, number.sqrt()),
        UnaryOp::Convert => convert(from, bits, to),
        // A constant `F32` is kept as an `F64`, so its bits are not its own.
        UnaryOp::Reinterpret if to.bits() < Type::F64.bits() || number.is_nan() => None,
        UnaryOp::Reinterpret => Some(Value::Constant(to, bits)),
    }
}

fn convert(from: Type, bits: u64, to: Type) -> Option<Value> {
    if to.is_address() {
        // The only constant address is null.
        return if bits == 0 { Some(Value::Constant(to, 0)) } else { None };
    }
    let (number, integer) = (f64::from_bits(bits), from.integer(bits));
    match (from.is_real(), to) {
        (true, Type::F32 | Type::F64) => real(to, number),
        // Rust's `as` saturates just as MIR's conversion does.
        (true, Type::I32) => Some(Value::int(to, (number as i32).into())),
        (true, Type::I64) => Some(Value::int(to, (number as i64).into())),
        (true, _) => None,
        (false, Type::F32) => real(to, (integer as f32).into()),
        (false, Type::F64) => real(to, integer as f64),
        (false, _) => Some(Value::int(to, integer)),
    }
}

fn binary(operator: BinaryOp, ty: Type, [left, right]: &[Value; 2]) -> Option<Value> {
    match (left, right) {
        (&Value::Constant(_, left), &Value::Constant(_, right)) if ty.is_real() => {
            of_reals(operator, ty, f64::from_bits(left), f64::from_bits(right))
        }
        _ if ty.is_real() => None,
        (Value::Constant(..), Value::Constant(..)) => {
            of_integers(operator, ty, left.as_integer()?, right.as_integer()?)
        }
        // A fixed address is never null.
        (_, Value::Constant(..)) if left.is_fixed() && operator.compares() => {
            Some(Value::bool(operator == BinaryOp::NotEqual))
        }
        _ if is_identity(operator, right.as_integer()?) => Some(left.clone()),
        _ => None,
    }
}

/// Whether `x operator right` is `x`, for any integer `x`.
fn is_identity(operator: BinaryOp, right: i128) -> bool {
    use BinaryOp::*;
    match operator {
        Add | Subtract | Or | Xor | ShiftLeft | ShiftRight | Advance(_) => right == 0,
        Multiply | Divide => right == 1,
        _ => false,
    }
}

fn of_integers(operator: BinaryOp, ty: Type, left: i128, right: i128) -> Option<Value> {
    // Code that never runs may break the rules for divisors and for the counts of shifts.
    let is_count = (0..ty.bits().into()).contains(&right);
    let result = match operator {
        BinaryOp::Add => left + right,
        BinaryOp::Subtract => left - right,
        BinaryOp::Multiply => left.wrapping_mul(right),
        BinaryOp::Divide => left.checked_div(right)?,
        BinaryOp::Remainder => left.checked_rem(right)?,
        BinaryOp::And => left & right,
        BinaryOp::Or => left | right,
        BinaryOp::Xor => left ^ right,
        BinaryOp::ShiftLeft if is_count => left << right,
        BinaryOp::ShiftRight if is_count => left >> right,
        BinaryOp::ShiftLeft | BinaryOp::ShiftRight | BinaryOp::Advance(_) => return None,
        _ => return Some(compare(operator, left, right)),
    };
    Some(Value::int(ty, result))
}

/// A double has more than twice the digits of a float, so rounding twice gives what the float's own operation does.
fn of_reals(operator: BinaryOp, ty: Type, left: f64, right: f64) -> Option<Value> {
    match operator {
        BinaryOp::Add => real(ty, left + right),
        BinaryOp::Subtract => real(ty, left - right),
        BinaryOp::Multiply => real(ty, left * right),
        BinaryOp::Divide => real(ty, left / right),
        _ => Some(compare(operator, left, right)),
    }
}

fn compare<Number: PartialOrd>(operator: BinaryOp, left: Number, right: Number) -> Value {
    Value::bool(match operator {
        BinaryOp::Equal => left == right,
        BinaryOp::NotEqual => left != right,
        BinaryOp::Less => left < right,
        BinaryOp::LessOrEqual => left <= right,
        BinaryOp::Greater => left > right,
        BinaryOp::GreaterOrEqual => left >= right,
        _ => unreachable!("{operator:?} is taken for a comparison"),
    })
}

/// `number`, rounded to its type, unless it is a NaN.
fn real(ty: Type, number: f64) -> Option<Value> {
    let rounded = if ty == Type::F32 { f64::from(number as f32) } else { number };
    if rounded.is_nan() { None } else { Some(Value::Constant(ty, rounded.to_bits())) }
}
