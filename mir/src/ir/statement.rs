//! Statements and terminators: the parts of MIR that have effects.

use internment::Intern;
use smallvec::SmallVec;

use super::{BlockId, Effects, Local, Origin, Place, Prototype, Record, Value};

/// The bytes of source that some code comes from. They count from the start of its item, so moving the item
/// in its file changes no MIR. What a pass adds has the span of the code that it is added for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
    /// If the code has been inlined, its entry in [`Function::inlined`](super::Function::inlined). The bytes
    /// then count from the start of the callee's item.
    pub inlined: Option<u16>,
}

impl Span {
    /// For code that belongs to no item, such as the program's entry.
    pub const NONE: Span = Span::new(0, 0);

    pub const fn new(start: u32, end: u32) -> Span {
        Span { start, end, inlined: None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StatementKind {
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
    /// Lets the address of a stack slot out, so that any later call may read the stack slot, as the collector does.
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

impl StatementKind {
    pub fn at(self, span: Span) -> Statement {
        Statement { kind: self, span }
    }
}

impl Statement {
    pub fn callee(&self) -> Option<&Callee> {
        match &self.kind {
            StatementKind::Call { callee, .. } => Some(callee),
            _ => None,
        }
    }

    /// Where the function that it calls by name is defined.
    pub fn callee_origin(&self) -> Option<Origin> {
        match self.callee()? {
            Callee::Direct(function) => Some(function.origin),
            Callee::Indirect(_) => None,
        }
    }

    pub fn may_collect(&self) -> bool {
        match &self.kind {
            StatementKind::Allocate(..) => true,
            StatementKind::Call { callee, .. } => callee.effects().collects,
            _ => false,
        }
    }

    pub fn calls_runtime(&self) -> bool {
        matches!(self.callee_origin(), Some(Origin::Runtime(..) | Origin::Allocator(_)))
    }

    pub fn assigned(&self) -> &[Local] {
        use StatementKind::*;
        match &self.kind {
            Assign(local, _) | Allocate(local, _) | Opaque(local) => std::slice::from_ref(local),
            Call { results, .. } => results,
            Store(..) | Check { .. } | Root(..) | Expose(_) | Barrier | Line(_) => &[],
        }
    }

    pub fn assigned_mut(&mut self) -> &mut [Local] {
        use StatementKind::*;
        match &mut self.kind {
            Assign(local, _) | Allocate(local, _) | Opaque(local) => std::slice::from_mut(local),
            Call { results, .. } => results,
            Store(..) | Check { .. } | Root(..) | Expose(_) | Barrier | Line(_) => &mut [],
        }
    }

    /// Calls `visit` on every value that the statement reads.
    pub fn walk(&self, visit: &mut impl FnMut(&Value)) {
        use StatementKind::*;
        match &self.kind {
            Assign(_, value) | Root(_, value) | Expose(value) => value.walk(visit),
            Store(place, value) => {
                place.walk(visit);
                value.walk(visit);
            }
            Call { callee: Callee::Direct(_), args, .. } => {
                for arg in args {
                    arg.walk(visit);
                }
            }
            Call { callee: Callee::Indirect(value), args, .. } | Check { condition: value, args, .. } => {
                for arg in args {
                    arg.walk(visit);
                }
                value.walk(visit);
            }
            Opaque(local) => visit(&Value::Local(*local)),
            Allocate(..) | Barrier | Line(_) => {}
        }
    }

    /// Lets `visit` change every value that the statement reads. The local of an `Opaque` is not a value.
    pub fn walk_mut(&mut self, visit: &mut impl FnMut(&mut Value)) {
        use StatementKind::*;
        match &mut self.kind {
            Assign(_, value) | Root(_, value) | Expose(value) => value.walk_mut(visit),
            Store(place, value) => {
                place.walk_mut(visit);
                value.walk_mut(visit);
            }
            Call { callee: Callee::Direct(_), args, .. } => {
                for arg in args {
                    arg.walk_mut(visit);
                }
            }
            Call { callee: Callee::Indirect(value), args, .. } | Check { condition: value, args, .. } => {
                for arg in args {
                    arg.walk_mut(visit);
                }
                value.walk_mut(visit);
            }
            Opaque(_) | Allocate(..) | Barrier | Line(_) => {}
        }
    }
}

impl Terminator {
    pub fn walk_mut(&mut self, visit: &mut impl FnMut(&mut Value)) {
        match self {
            Terminator::Branch { condition: value, .. } | Terminator::Switch { value, .. } => {
                value.walk_mut(visit)
            }
            Terminator::Return(values) => {
                for value in values {
                    value.walk_mut(visit);
                }
            }
            Terminator::Goto(_) | Terminator::Unreachable => {}
        }
    }

    pub fn walk(&self, visit: &mut impl FnMut(&Value)) {
        match self {
            Terminator::Branch { condition: value, .. } | Terminator::Switch { value, .. } => {
                value.walk(visit)
            }
            Terminator::Return(values) => {
                for value in values {
                    value.walk(visit);
                }
            }
            Terminator::Goto(_) | Terminator::Unreachable => {}
        }
    }

    pub fn successors(&self) -> SmallVec<[BlockId; 2]> {
        match self {
            Terminator::Goto(target) => SmallVec::from_slice(&[*target]),
            Terminator::Branch { then, otherwise, .. } => [*then, *otherwise].into(),
            Terminator::Switch { cases, otherwise, .. } => {
                cases.iter().map(|case| case.1).chain([*otherwise]).collect()
            }
            Terminator::Return(_) | Terminator::Unreachable => SmallVec::new(),
        }
    }

    pub fn retarget(&mut self, new: impl Fn(BlockId) -> BlockId) {
        match self {
            Terminator::Goto(target) => *target = new(*target),
            Terminator::Branch { then, otherwise, .. } => (*then, *otherwise) = (new(*then), new(*otherwise)),
            Terminator::Switch { cases, otherwise, .. } => {
                for (_, target) in cases {
                    *target = new(*target);
                }
                *otherwise = new(*otherwise);
            }
            Terminator::Return(_) | Terminator::Unreachable => {}
        }
    }
}
