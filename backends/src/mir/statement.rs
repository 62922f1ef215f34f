//! Statements and terminators: the parts of MIR that have effects.

use internment::Intern;
use smallvec::SmallVec;

use super::{BlockId, Effects, Local, Origin, Place, Prototype, Record, Value};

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
    /// Puts a pointer, or null, in one of the function's roots: slots on the stack that only the
    /// collector reads. The store must be made, and in its place among the calls.
    Root(u32, Value),
    /// Lets the address of a room out, so that any later call may read the room, as the collector does.
    Expose(Value),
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

impl Callee {
    pub fn effects(&self) -> Effects {
        match self {
            Callee::Direct(function) => function.origin.effects(),
            Callee::Indirect(_) => Effects::ANY,
        }
    }
}

impl Statement {
    pub(crate) fn may_collect(&self) -> bool {
        match self {
            Statement::Allocate(..) => true,
            Statement::Call { callee, .. } => callee.effects().collects,
            _ => false,
        }
    }

    pub(crate) fn calls_runtime(&self) -> bool {
        let Statement::Call { callee: Callee::Direct(function), .. } = self else { return false };
        matches!(function.origin, Origin::Runtime(..) | Origin::Allocator(_))
    }

    pub(crate) fn assigned(&self) -> &[Local] {
        use Statement::*;
        match self {
            Assign(local, _) | Allocate(local, _) | Opaque(local) => std::slice::from_ref(local),
            Call { results, .. } => results,
            Store(..) | Check { .. } | Root(..) | Expose(_) | Barrier | Line(_) => &[],
        }
    }

    pub(crate) fn assigned_mut(&mut self) -> &mut [Local] {
        use Statement::*;
        match self {
            Assign(local, _) | Allocate(local, _) | Opaque(local) => std::slice::from_mut(local),
            Call { results, .. } => results,
            Store(..) | Check { .. } | Root(..) | Expose(_) | Barrier | Line(_) => &mut [],
        }
    }

    /// Calls `visit` on every value that the statement reads.
    pub(crate) fn walk(&self, visit: &mut impl FnMut(&Value)) {
        let (args, other): (&[Value], _) = match self {
            Statement::Assign(_, value) | Statement::Root(_, value) | Statement::Expose(value) => {
                (&[], Some(value))
            }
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

    /// Lets `visit` change every value that the statement reads. The local of an `Opaque` is not a value.
    pub(crate) fn walk_mut(&mut self, visit: &mut impl FnMut(&mut Value)) {
        let (args, other): (&mut [Value], _) = match self {
            Statement::Assign(_, value) | Statement::Root(_, value) | Statement::Expose(value) => {
                (&mut [], Some(value))
            }
            Statement::Store(place, value) => {
                place.walk_mut(visit);
                (&mut [], Some(value))
            }
            Statement::Call { callee: Callee::Direct(_), args, .. } => (args, None),
            Statement::Call { callee: Callee::Indirect(value), args, .. }
            | Statement::Check { condition: value, args, .. } => (args, Some(value)),
            Statement::Opaque(_) | Statement::Allocate(..) | Statement::Barrier | Statement::Line(_) => {
                return;
            }
        };
        args.iter_mut().chain(other).for_each(|value| value.walk_mut(visit));
    }
}

impl Terminator {
    pub(crate) fn walk_mut(&mut self, visit: &mut impl FnMut(&mut Value)) {
        match self {
            Terminator::Branch { condition: value, .. } | Terminator::Switch { value, .. } => {
                value.walk_mut(visit)
            }
            Terminator::Return(values) => values.iter_mut().for_each(|value| value.walk_mut(visit)),
            Terminator::Goto(_) | Terminator::Unreachable => {}
        }
    }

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
