//! Statements and terminators: the parts of MIR that have effects.

use internment::Intern;
use smallvec::SmallVec;

use super::{BlockId, Local, Place, Prototype, Record, Value};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Statement {
    Assign(Local, Value),
    Store(Box<Place>, Value),
    Call {
        results: SmallVec<[Local; 2]>,
        callee: Callee,
        args: Vec<Value>,
    },
    /// Makes a zeroed object on the heap.
    Allocate(Local, Intern<Record>),
    /// Calls `trap` unless `condition` holds.
    Check {
        condition: Value,
        trap: Intern<Prototype>,
        args: Vec<Value>,
    },
    /// Leaves an integer or an address as it is, but hides from the optimiser where it came from.
    Opaque(Local),
    /// Does nothing, but must be done, so the call before it cannot become a jump.
    Barrier,
    /// Tells a debugger that what follows comes from this line of the item.
    Line(u32),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Callee {
    Direct(Intern<Prototype>),
    /// A value of type `Code`. The arguments and results give the function's type.
    Indirect(Value),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Terminator {
    Goto(BlockId),
    Branch {
        condition: Value,
        then: BlockId,
        otherwise: BlockId,
    },
    /// Each case is the bits of a distinct integer.
    Switch {
        value: Value,
        cases: Vec<(u64, BlockId)>,
        otherwise: BlockId,
    },
    Return(Vec<Value>),
    Unreachable,
}

impl Statement {
    pub(crate) fn assigned(&self) -> &[Local] {
        match self {
            Statement::Assign(local, _) | Statement::Allocate(local, _) | Statement::Opaque(local) => {
                std::slice::from_ref(local)
            }
            Statement::Call { results, .. } => results,
            Statement::Store(..) | Statement::Check { .. } | Statement::Barrier | Statement::Line(_) => &[],
        }
    }

    /// Calls `visit` on every value that the statement reads.
    pub(crate) fn walk(&self, visit: &mut impl FnMut(&Value)) {
        let (args, other): (&[Value], _) = match self {
            Statement::Assign(_, value) => (&[], Some(value)),
            Statement::Store(place, value) => {
                place.walk(visit);
                (&[], Some(value))
            }
            Statement::Call { callee: Callee::Direct(_), args, .. } => (args, None),
            Statement::Call { callee: Callee::Indirect(value), args, .. }
            | Statement::Check { condition: value, args, .. } => (args, Some(value)),
            Statement::Opaque(local) => return visit(&Value::Local(*local)),
            Statement::Allocate(..) | Statement::Barrier | Statement::Line(_) => return,
        };
        args.iter().chain(other).for_each(|value| value.walk(visit));
    }
}

impl Terminator {
    pub(crate) fn walk(&self, visit: &mut impl FnMut(&Value)) {
        match self {
            Terminator::Branch { condition: value, .. } | Terminator::Switch { value, .. } => {
                value.walk(visit)
            }
            Terminator::Return(values) => values.iter().for_each(|value| value.walk(visit)),
            Terminator::Goto(_) | Terminator::Unreachable => {}
        }
    }

    pub fn successors(&self) -> SmallVec<[BlockId; 2]> {
        match self {
            Terminator::Goto(target) => [*target].into_iter().collect(),
            Terminator::Branch { then, otherwise, .. } => [*then, *otherwise].into(),
            Terminator::Switch { cases, otherwise, .. } => {
                cases.iter().map(|case| case.1).chain([*otherwise]).collect()
            }
            Terminator::Return(_) | Terminator::Unreachable => SmallVec::new(),
        }
    }

    pub(crate) fn retarget(&mut self, new: impl Fn(BlockId) -> BlockId) {
        match self {
            Terminator::Goto(target) => *target = new(*target),
            Terminator::Branch { then, otherwise, .. } => (*then, *otherwise) = (new(*then), new(*otherwise)),
            Terminator::Switch { cases, otherwise, .. } => {
                cases.iter_mut().for_each(|(_, target)| *target = new(*target));
                *otherwise = new(*otherwise);
            }
            Terminator::Return(_) | Terminator::Unreachable => {}
        }
    }
}
