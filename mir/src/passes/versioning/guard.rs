//! Decides which checks of a counted loop can be made before it, and makes them.
//!
//! A check whose operands the loop does not change is made once. One of the form `counter + offset < limit`,
//! unsigned, holds in every round if it does in the last, and the sum does not wrap on the way there.

use rustc_hash::{FxHashMap, FxHashSet};

use super::counted::{Counted, FEWEST_CHECKS};
use crate::ir::{
    BinaryOp, Block, BlockId, Builder, Local, Place, Region, Statement, StatementKind, UnaryOp, Value,
};

pub(super) struct Guard(Vec<Step>);

enum Step {
    /// Must hold, or the loop keeps its checks.
    Test(Value),
    Assign(Local, Value),
    /// The statement with this number in the loop is no longer needed there.
    Hoisted(usize),
}

struct Planner<'a> {
    /// The locals that the loop assigns, except those that the guard already has.
    changing: FxHashSet<u32>,
    stores: Vec<&'a Place>,
    /// The locals that go up by one in each round, with their values in the first and in the last.
    rising: FxHashMap<u32, [Value; 2]>,
    /// Whether the first round is sure to get as far as the statement at hand, once the guard has passed.
    is_certain: bool,
    steps: Vec<Step>,
    checks: usize,
}

impl Guard {
    /// `assignments` says how often the function assigns each local.
    pub fn of(counted: &Counted, blocks: &[Block], assignments: &[u32]) -> Option<Guard> {
        let blocks = &blocks[counted.blocks.clone()];
        let (mut planner, mut numbers) = (Planner::new(blocks), 0..);
        for (index, block) in blocks.iter().enumerate() {
            for (statement, number) in block.statements.iter().zip(&mut numbers) {
                planner.statement(statement, number, assignments);
            }
            if index > 0 {
                planner.is_certain = false;
            } else if planner.is_invariant(&counted.bound) {
                planner.require_rounds(counted);
            } else {
                return None;
            }
        }
        if planner.checks >= FEWEST_CHECKS { Some(Guard(planner.steps)) } else { None }
    }

    /// Gives the numbers of the statements that the loop can then do without.
    pub fn emit(self, builder: &mut Builder, failed: BlockId) -> Vec<usize> {
        let mut hoisted = Vec::new();
        for step in self.0 {
            match step {
                Step::Test(condition) => builder.continue_if(condition, failed),
                Step::Assign(local, value) => builder.assign(local, value),
                Step::Hoisted(number) => hoisted.push(number),
            }
        }
        hoisted
    }
}

impl<'a> Planner<'a> {
    fn new(blocks: &'a [Block]) -> Planner<'a> {
        let (mut changing, mut stores) = (FxHashSet::default(), Vec::new());
        for statement in blocks.iter().flat_map(|block| &block.statements) {
            changing.extend(statement.assigned().iter().map(|local| local.index));
            if let StatementKind::Store(place, _) = &statement.kind {
                stores.push(&**place);
            }
        }
        Planner {
            changing,
            stores,
            rising: FxHashMap::default(),
            is_certain: true,
            steps: Vec::new(),
            checks: 0,
        }
    }

    /// Requires a first round, and a last one.
    fn require_rounds(&mut self, &Counted { counter, ref bound, is_inclusive, .. }: &Counted) {
        let (first, one) = (Value::Local(counter), Value::int(counter.ty, 1));
        let end = if is_inclusive { bound.clone().binary(BinaryOp::Add, one.clone()) } else { bound.clone() };
        self.steps.push(Step::Test(first.clone().binary(BinaryOp::Less, end.clone())));
        self.rising.insert(counter.index, [first, end.binary(BinaryOp::Subtract, one)]);
    }

    fn statement(&mut self, statement: &Statement, number: usize, assignments: &[u32]) {
        match &statement.kind {
            // With one assignment in all, the local is not read before it.
            StatementKind::Assign(local, value) if assignments[local.index as usize] == 1 => {
                if self.is_invariant(value) {
                    self.changing.remove(&local.index);
                    self.steps.extend([Step::Assign(*local, value.clone()), Step::Hoisted(number)]);
                } else if let Some(ends) = self.ends(value) {
                    self.rising.insert(local.index, ends);
                }
            }
            StatementKind::Check { condition, .. } => match self.tests(condition) {
                Some(tests) => {
                    self.steps.extend(tests.into_iter().map(Step::Test).chain([Step::Hoisted(number)]));
                    self.checks += 1;
                }
                None => self.is_certain = false,
            },
            _ => {}
        }
    }

    /// What must hold before the loop, for `condition` to hold in all of it.
    fn tests(&self, condition: &Value) -> Option<Vec<Value>> {
        match condition {
            _ if self.is_invariant(condition) => Some(vec![condition.clone()]),
            Value::Binary(BinaryOp::Less, ty, operands)
                if !ty.is_signed() && self.is_invariant(&operands[1]) =>
            {
                let [first, last] = self.ends(&operands[0])?;
                let is_below_limit = last.clone().binary(BinaryOp::Less, operands[1].clone());
                Some(vec![first.binary(BinaryOp::LessOrEqual, last), is_below_limit])
            }
            _ => None,
        }
    }

    /// The first and the last of the values of an integer that goes up by one in each round.
    fn ends(&self, value: &Value) -> Option<[Value; 2]> {
        let shifted = |rising: &Value, operator: BinaryOp, offset: &Value| {
            if !self.is_invariant(offset) {
                return None;
            }
            Some(self.ends(rising)?.map(|end| end.binary(operator, offset.clone())))
        };
        match value {
            Value::Local(local) => self.rising.get(&local.index).cloned(),
            Value::Unary(UnaryOp::Convert, ty, operand)
                if !ty.is_real() && ty.bits() == operand.ty().bits() =>
            {
                Some(self.ends(operand)?.map(|end| end.convert(*ty)))
            }
            Value::Binary(BinaryOp::Subtract, _, operands) => {
                shifted(&operands[0], BinaryOp::Subtract, &operands[1])
            }
            Value::Binary(BinaryOp::Add, _, operands) => shifted(&operands[0], BinaryOp::Add, &operands[1])
                .or_else(|| shifted(&operands[1], BinaryOp::Add, &operands[0])),
            _ => None,
        }
    }

    /// Whether the value is the same in every round, and can safely be computed before the first.
    fn is_invariant(&self, value: &Value) -> bool {
        let mut is_invariant = true;
        value.walk(&mut |part| {
            is_invariant &= match part {
                Value::Local(local) => !self.changing.contains(&local.index),
                Value::Load(place) => {
                    let always_exists = matches!(place.region(), Region::Global | Region::ArrayHeader);
                    (self.is_certain || always_exists)
                        && !self.stores.iter().any(|store| store.may_overlap(place))
                }
                Value::Binary(
                    BinaryOp::Divide | BinaryOp::Remainder | BinaryOp::ShiftLeft | BinaryOp::ShiftRight,
                    _,
                    operands,
                ) => self.is_certain || matches!(operands[1], Value::Constant(..)),
                _ => true,
            }
        });
        is_invariant
    }
}
