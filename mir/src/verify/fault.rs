//! The ways in which MIR can be broken. They are worded for whoever works on the compiler.

use std::fmt::{self, Display, Formatter};

use internment::Intern;

use crate::ir::{BlockId, Prototype, Symbol, Type};

#[derive(Debug, PartialEq, Eq)]
pub struct Fault {
    /// The function or the data that is at fault.
    pub symbol: Symbol,
    pub block: Option<BlockId>,
    pub kind: FaultKind,
}

#[derive(Debug, PartialEq, Eq)]
pub enum FaultKind {
    WrongType { found: Type, expected: Type },
    WrongOperand(Type),
    ConstantTooWide(Type, u64),
    WrongArguments(Mismatch),
    WrongResults(Mismatch),
    TrapReturns(Symbol),
    NoSuchLocal(u32),
    NoSuchStackSlot(u32),
    NoSuchRoot(u32),
    NoSuchField(Symbol, usize),
    NoSuchBlock(BlockId),
    UnreachableBlock(BlockId),
    RepeatedCase(u64),
    ReadBeforeSet(String),
    BackwardSpan,
    DataTooLong,
    DataNotConstant,
    DefinedTwice,
    NeverDefined,
    PrototypesDiffer { used: Intern<Prototype>, definition: Intern<Prototype> },
}

#[derive(Debug, PartialEq, Eq)]
pub struct Mismatch {
    pub found: Vec<Type>,
    pub expected: Vec<Type>,
}

impl Display for Fault {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.block {
            Some(block) => write!(f, "in block {} of {}, {}", block.0, self.symbol, self.kind),
            None => write!(f, "in {}, {}", self.symbol, self.kind),
        }
    }
}

impl Display for FaultKind {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::WrongType { found, expected } => {
                write!(f, "a value is {} and should be {}", found.name(), expected.name())
            }
            Self::WrongOperand(ty) => write!(f, "an operation does not apply to {}", ty.name()),
            Self::ConstantTooWide(ty, bits) => write!(f, "{bits:#x} is no constant of type {}", ty.name()),
            Self::WrongArguments(mismatch) => write!(f, "the arguments are {mismatch}"),
            Self::WrongResults(mismatch) => write!(f, "the results are {mismatch}"),
            Self::TrapReturns(symbol) => write!(f, "a check calls {symbol}, which returns"),
            Self::NoSuchLocal(index) => write!(f, "there is no local {index}"),
            Self::NoSuchStackSlot(index) => write!(f, "there is no stack slot {index}"),
            Self::NoSuchRoot(index) => write!(f, "there is no root {index}"),
            Self::NoSuchField(record, index) => write!(f, "{record} has no field {index}"),
            Self::NoSuchBlock(block) => write!(f, "there is no block {}", block.0),
            Self::UnreachableBlock(block) => write!(f, "nothing leads to block {}", block.0),
            Self::RepeatedCase(bits) => write!(f, "a switch has two cases for {bits}"),
            Self::ReadBeforeSet(local) => write!(f, "{local} may be read before it is set"),
            Self::BackwardSpan => write!(f, "a span ends before it starts"),
            Self::DataTooLong => write!(f, "the content is longer than the data"),
            Self::DataNotConstant => write!(f, "a word is neither an integer nor a fixed address"),
            Self::DefinedTwice => write!(f, "there are two definitions"),
            Self::NeverDefined => write!(f, "there is a use and no definition"),
            Self::PrototypesDiffer { used, definition } => {
                write!(
                    f,
                    "a use has the type {}, and the definition {}",
                    signature(used),
                    signature(definition)
                )
            }
        }
    }
}

impl Display for Mismatch {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{} and should be {}", tuple(&self.found), tuple(&self.expected))
    }
}

fn signature(function: &Prototype) -> String {
    format!("{} -> {}", tuple(&function.params), tuple(&function.results))
}

fn tuple(types: &[Type]) -> String {
    let names: Vec<&str> = types.iter().map(|ty| ty.name()).collect();
    format!("({})", names.join(", "))
}
