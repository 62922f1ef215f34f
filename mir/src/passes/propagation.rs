//! Propagation of constants, of copies, and of the outcomes of tests.
//!
//! It is a forward data-flow analysis. Where paths meet, only what is known on all of them stays known. A
//! branch that is known to go one way tells the other way nothing, as in Wegman and Zadeck's conditional
//! constant propagation. Then each block is rewritten by what is known, and folded.

use rustc_hash::FxHashMap;

use super::{edges, folding};
use crate::analysis::liveness::Tracked;
use crate::ir::{Block, BlockId, Function, Local, Statement, StatementKind, Terminator, Value};

/// Only the latest tests are remembered, which keeps the time linear.
const MOST_OUTCOMES: usize = 12;

/// What is known at one point.
#[derive(Clone, Default)]
struct Facts {
    /// The locals that equal a constant, or another local.
    values: FxHashMap<Local, Value>,
    /// Conditions that read no memory, and whether each holds.
    outcomes: Vec<(Value, bool)>,
}

pub(super) fn run(function: &mut Function) {
    let at_start = analyse(function);
    for (block, facts) in function.blocks.iter_mut().zip(at_start) {
        // If no facts have come to a block, neither can control.
        if let Some(facts) = facts {
            rewrite(block, facts);
        }
    }
    edges::remove_unreachable(function);
}

fn analyse(function: &Function) -> Vec<Option<Facts>> {
    let tracked = Tracked::across_blocks(function);
    let live = tracked.liveness(function).at_start;
    let mut at_start: Vec<Option<Facts>> = vec![None; function.blocks.len()];
    let mut is_pending = vec![false; function.blocks.len()];
    (at_start[0], is_pending[0]) = (Some(Facts::default()), true);
    while let Some(first) = is_pending.iter().position(|&is_pending| is_pending) {
        for index in first..function.blocks.len() {
            let (true, Some(facts)) = (std::mem::take(&mut is_pending[index]), &at_start[index]) else {
                continue;
            };
            for (to, mut facts) in leaving(&function.blocks[index], facts.clone()) {
                facts
                    .values
                    .retain(|&local, _| tracked.number(local).is_some_and(|at| live[to.0].contains(at)));
                match &mut at_start[to.0] {
                    Some(known) => is_pending[to.0] |= known.keep_common(&facts),
                    None => (at_start[to.0], is_pending[to.0]) = (Some(facts), true),
                }
            }
        }
    }
    at_start
}

/// Where control can go from a block that starts with `facts`, and what is known on each way.
fn leaving(block: &Block, mut facts: Facts) -> Vec<(BlockId, Facts)> {
    for statement in &block.statements {
        if matches!(statement.kind, StatementKind::Assign(..) | StatementKind::Check { .. }) {
            facts.step(&mut statement.clone());
        } else {
            facts.learn_from(statement);
        }
    }
    let mut terminator = block.terminator.clone();
    terminator.walk_mut(&mut |value| facts.simplify(value));
    folding::decide(&mut terminator);
    let Terminator::Branch { condition, then, otherwise } = terminator else {
        return terminator.successors().into_iter().map(|to| (to, facts.clone())).collect();
    };
    let mut if_false = facts.clone();
    facts.learn_outcome(&condition, true);
    if_false.learn_outcome(&condition, false);
    vec![(then, facts), (otherwise, if_false)]
}

fn rewrite(block: &mut Block, mut facts: Facts) {
    for statement in &mut block.statements {
        facts.step(statement);
    }
    block.terminator.walk_mut(&mut |value| facts.simplify(value));
    folding::act_on_constants(block);
}

impl Facts {
    /// Simplifies a statement, and goes on to the point after it.
    fn step(&mut self, statement: &mut Statement) {
        statement.walk_mut(&mut |value| self.simplify(value));
        self.learn_from(statement);
    }

    /// Simplifies one value, whose operands have been simplified.
    fn simplify(&self, value: &mut Value) {
        if let Value::Local(local) = value
            && let Some(known) = self.values.get(local)
        {
            value.clone_from(known);
        }
        folding::fold(value);
        if let Some(&(_, holds)) = self.outcomes.iter().find(|(condition, _)| condition == value) {
            *value = Value::bool(holds);
        }
    }

    fn learn_from(&mut self, statement: &Statement) {
        for &local in statement.assigned() {
            self.values.remove(&local);
            self.values.retain(|_, value| value.as_local() != Some(local));
            self.outcomes.retain(|(condition, _)| !condition.reads(local));
        }
        match &statement.kind {
            StatementKind::Assign(local, value) => {
                let is_copy = value.as_local().is_some_and(|source| source != *local);
                if is_copy || value.is_invariant() {
                    self.values.insert(*local, value.clone());
                }
            }
            // The code after a check runs only if that has passed.
            StatementKind::Check { condition, .. } => self.learn_outcome(condition, true),
            _ => {}
        }
    }

    fn learn_outcome(&mut self, condition: &Value, holds: bool) {
        let mut reads_memory = false;
        condition.walk(&mut |value| reads_memory |= matches!(value, Value::Load(_)));
        if reads_memory || condition.is_fixed() {
            return;
        }
        if self.outcomes.len() == MOST_OUTCOMES {
            self.outcomes.remove(0);
        }
        self.outcomes.push((condition.clone(), holds));
    }

    /// Forgets what `other` does not know too, and says whether there was any such thing.
    fn keep_common(&mut self, other: &Facts) -> bool {
        let before = self.values.len() + self.outcomes.len();
        self.values.retain(|local, value| other.values.get(local) == Some(value));
        self.outcomes.retain(|outcome| other.outcomes.contains(outcome));
        self.values.len() + self.outcomes.len() < before
    }
}
