//! MIR: typed control-flow graphs over scalars.
//!
//! By here generics are instantiated, closures converted and matches compiled. A source value has
//! become zero or more scalars, and every check and allocation is a statement. A [`Value`] is a tree
//! with no effects that cannot trap, so a printer may evaluate its parts in any order.

mod builder;
mod display;
mod statement;
mod uses;
mod value;

use front_runtime::RuntimeModule;
use internment::Intern;
use ustr::Ustr;

pub use builder::{Builder, in_ascii};
pub use statement::{Callee, Span, Statement, StatementKind, Terminator};
pub use uses::{Use, Uses};
pub use value::{AliasClass, BinaryOp, Local, Place, UnaryOp, Value};

/// A name that is a valid C identifier, and unique in the program.
pub type Symbol = Ustr;

/// What one source item, at one list of type arguments, is compiled to.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Module {
    pub globals: Vec<Global>,
    pub data: Vec<DataDefinition>,
    pub functions: Vec<Function>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Bool,
    I8,
    U8,
    I16,
    U16,
    I32,
    U32,
    I64,
    U64,
    F32,
    F64,
    /// An address of data, which the collector must be able to find.
    Ptr,
    /// The address of a function.
    Code,
    /// An unsigned 64-bit integer that may be an address of data.
    Word,
}

impl Type {
    pub fn name(self) -> &'static str {
        match self {
            Type::Bool => "bool",
            Type::I8 => "i8",
            Type::U8 => "u8",
            Type::I16 => "i16",
            Type::U16 => "u16",
            Type::I32 => "i32",
            Type::U32 => "u32",
            Type::I64 => "i64",
            Type::U64 => "u64",
            Type::F32 => "f32",
            Type::F64 => "f64",
            Type::Ptr => "ptr",
            Type::Code => "code",
            Type::Word => "word",
        }
    }

    pub fn is_real(self) -> bool {
        matches!(self, Type::F32 | Type::F64)
    }

    pub fn is_integer(self) -> bool {
        !self.is_real() && !self.is_address() && self != Type::Bool
    }

    pub fn is_signed(self) -> bool {
        matches!(self, Type::I8 | Type::I16 | Type::I32 | Type::I64)
    }

    pub fn is_address(self) -> bool {
        matches!(self, Type::Ptr | Type::Code)
    }

    /// Whether a value of this type can keep an object in the heap alive.
    pub fn may_be_pointer(self) -> bool {
        matches!(self, Type::Ptr | Type::Word)
    }

    /// The width of a number.
    pub fn bits(self) -> u32 {
        match self {
            Type::Bool => 1,
            Type::I8 | Type::U8 => 8,
            Type::I16 | Type::U16 => 16,
            Type::I32 | Type::U32 | Type::F32 => 32,
            Type::I64 | Type::U64 | Type::F64 | Type::Ptr | Type::Code | Type::Word => 64,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Prototype {
    pub symbol: Symbol,
    pub params: Vec<Type>,
    pub results: Vec<Type>,
    pub origin: Origin,
}

impl Prototype {
    /// The locals that hold the parameters.
    pub fn locals(&self) -> impl Iterator<Item = Local> {
        (0..).zip(&self.params).map(|(index, &ty)| Local { index, ty })
    }
}

/// Where a function is defined.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    Program,
    /// In the program, and called by the runtime.
    Entry,
    /// Small, and defined anew in every unit so that it can be inlined.
    Helper(Effects),
    /// The rare path of a helper. It too is defined in every unit, but is never inlined.
    SlowPath(Effects),
    /// The fast path of allocation, which each back end defines for itself.
    Allocator(Effects),
    /// An operation on bytes, which each back end defines in terms of what its compiler knows.
    Memory,
    Runtime(RuntimeModule, Effects),
    /// In the runtime. It reports an error and does not return.
    Trap(RuntimeModule, Effects),
    /// In a C library, under exactly its symbol.
    Foreign,
}

/// What a call may do, that its caller must be ready for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Effects {
    /// It may collect garbage, and then return.
    pub collects: bool,
    /// It may be left by a panic, which some caller can catch.
    pub unwinds: bool,
}

impl Effects {
    pub const NONE: Effects = Effects { collects: false, unwinds: false };
    pub const COLLECTS: Effects = Effects { collects: true, unwinds: false };
    pub const UNWINDS: Effects = Effects { collects: false, unwinds: true };
    pub const ANY: Effects = Effects { collects: true, unwinds: true };
}

impl Origin {
    pub fn effects(self) -> Effects {
        match self {
            Origin::Program | Origin::Entry => Effects::ANY,
            Origin::Helper(effects) | Origin::SlowPath(effects) | Origin::Allocator(effects) => effects,
            Origin::Runtime(_, effects) | Origin::Trap(_, effects) => effects,
            Origin::Memory | Origin::Foreign => Effects::NONE,
        }
    }
}

/// The layout of an object in memory. It has at least one field.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Record {
    pub symbol: Symbol,
    pub region: Region,
    /// Each field's name in the source, and its type.
    pub fields: Vec<(Ustr, Type)>,
}

impl Record {
    pub fn holds_pointers(&self) -> bool {
        self.fields.iter().any(|&(_, ty)| ty.may_be_pointer())
    }
}

/// A kind of memory. Accesses in different regions, or of different types, never overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Region {
    Object,
    /// Its address is never null, so it can be read before it is needed.
    ArrayHeader,
    Element,
    Global,
    /// Whatever is reached by a computed address.
    Addressed,
}

/// A variable that starts as zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Global {
    pub symbol: Symbol,
    pub ty: Type,
}

/// The unit in which [`Data`] and [`StackSlot`] are measured and aligned. It holds any scalar.
pub const WORD_SIZE: u64 = 8;

/// Memory that lasts as long as the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Data {
    pub symbol: Symbol,
    pub words: u32,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DataDefinition {
    pub data: Data,
    /// What the first words start as: 64-bit constants and addresses. The rest are zero.
    pub content: Vec<Value>,
    /// Whether a library, which is compiled apart from the program, may refer to it.
    pub is_shared: bool,
}

/// Memory in a function's frame. It starts with any content.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StackSlot {
    pub name: Ustr,
    pub words: u32,
    pub holds_pointers: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Function {
    pub prototype: Intern<Prototype>,
    /// What the program's source calls it, if it comes from there.
    pub title: Option<Ustr>,
    /// Where it is, if a debugger is to know.
    pub position: Option<Position>,
    /// Each local's name in the source, and its type. The parameters come first.
    pub locals: Vec<(Ustr, Type)>,
    pub stack_slots: Vec<StackSlot>,
    /// Whether something that could have had a stack slot went to the heap, for lack of space in the frame.
    pub has_overflowed: bool,
    /// How many slots it has for [`StatementKind::Root`].
    pub root_count: u32,
    /// False if the function is so long, or its frame so large, that it must not be merged into another.
    pub may_be_inlined: bool,
    /// Whether it is part of the program's start, and so is called only once.
    pub runs_once: bool,
    /// Whether its code is, in the source, a part of the function that calls it. A stack trace shows the two as one.
    pub is_part_of_caller: bool,
    /// Whether a [tail call](Block::tail_call) may reuse its frame. The functions of a program agree on this.
    pub has_tail_calls: bool,
    /// The calls that have been replaced by the code of their callees.
    pub inlined: Vec<InlinedCall>,
    /// Execution starts at the first. All are reachable.
    pub blocks: Vec<Block>,
}

/// What a stack trace needs, to show a call that is no longer made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InlinedCall {
    pub callee: Symbol,
    pub call: Span,
}

/// The name of every local that the source does not name.
const TEMPORARY: &str = "t";

impl Function {
    pub fn all_locals(&self) -> impl Iterator<Item = Local> {
        (0..).zip(&self.locals).map(|(index, &(_, ty))| Local { index, ty })
    }

    pub fn statements(&self) -> impl Iterator<Item = &Statement> {
        self.blocks.iter().flat_map(|block| &block.statements)
    }

    /// The functions that it calls by name, as often as it does.
    pub fn direct_callees(&self) -> impl Iterator<Item = Intern<Prototype>> {
        self.statements().filter_map(|statement| match statement.callee()? {
            Callee::Direct(function) => Some(*function),
            Callee::Indirect(_) => None,
        })
    }

    /// Whether a collection can happen while it runs. Calling itself is not enough for that.
    pub fn may_collect(&self) -> bool {
        let own = Callee::Direct(self.prototype);
        self.statements().any(|statement| statement.may_collect() && statement.callee() != Some(&own))
    }

    /// Whether it would lose nothing if it were left unoptimised: it runs once, and has no loop. It must
    /// also make one call of the program at most, or a dead local could hold what one call gives to the next.
    pub fn is_trivial_start(&self) -> bool {
        if !self.runs_once {
            return false;
        }
        for (index, block) in self.blocks.iter().enumerate() {
            if block.terminator.successors().iter().any(|successor| successor.0 <= index) {
                return false;
            }
        }
        let calls_program = |callee: &&Callee| match callee {
            Callee::Direct(function) => function.origin == Origin::Program,
            Callee::Indirect(_) => true,
        };
        self.statements().filter_map(Statement::callee).filter(calls_program).count() <= 1
    }

    /// How many statements and blocks it has, which tells how long it takes to compile.
    pub fn weight(&self) -> usize {
        self.blocks.iter().map(|block| 1 + block.statements.len()).sum()
    }

    pub fn is_temporary(&self, local: Local) -> bool {
        self.locals[local.index as usize].0 == TEMPORARY
    }
}

/// The lines of the source that a function takes up, counted from the first of its item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    /// The entry in the table of relocations for the first line of the item.
    pub item: Symbol,
    pub first: u32,
    pub last: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BlockId(pub usize);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Block {
    /// A word for what the block does, such as `loop`.
    pub purpose: &'static str,
    pub statements: Vec<Statement>,
    pub terminator: Terminator,
    pub terminator_span: Span,
}

impl Block {
    pub fn new(
        purpose: &'static str,
        statements: Vec<Statement>,
        terminator: Terminator,
        span: Span,
    ) -> Block {
        Block { purpose, statements, terminator, terminator_span: span }
    }

    /// The call that the block ends with, if all that follows is to return what that gives.
    pub fn tail_call(&self) -> Option<&Statement> {
        let (last, Terminator::Return(returned)) = (self.statements.last()?, &self.terminator) else {
            return None;
        };
        let results = last.assigned().iter().map(|&result| Some(result));
        let is_tail = last.callee().is_some() && results.eq(returned.iter().map(Value::as_local));
        if is_tail { Some(last) } else { None }
    }

    /// The span of whatever runs first.
    pub fn first_span(&self) -> Span {
        self.statements.first().map_or(self.terminator_span, |statement| statement.span)
    }
}

/// For each block, whether some path leads to it from the first.
pub(crate) fn reachable(blocks: &[Block]) -> Vec<bool> {
    let mut is_reached = vec![false; blocks.len()];
    let mut pending = vec![Builder::START];
    while let Some(block) = pending.pop() {
        if !is_reached[block.0] {
            is_reached[block.0] = true;
            pending.extend(blocks[block.0].terminator.successors());
        }
    }
    is_reached
}
