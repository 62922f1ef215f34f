//! Builds one MIR function, statement by statement.
//!
//! After a terminator there is no current block, and what is emitted is dropped until one is
//! entered. So lowering needs no special care for dead code.

use internment::Intern;
use smallvec::SmallVec;
use ustr::Ustr;

use super::{
    Block, BlockId, Callee, Function, InlinedCall, Local, Place, Position, Prototype, Record, Span,
    StackSlot, Statement, StatementKind, TEMPORARY, Terminator, Type, Value, WORD_SIZE, reachable,
};

/// Anything larger goes on the heap, so that recursion has space.
const LARGEST_SLOT: u64 = 64 << 10;

/// The most that a function's stack slots take together. A frame must be smaller than the guard below the
/// stack, which has 1 MB at least, or an overflow could step over the guard and go unnoticed.
const LARGEST_FRAME: u64 = 256 << 10;

/// A function with more than this in stack slots is never inlined, or a few such would make a larger frame.
const LARGEST_INLINED_FRAME: u64 = 4 << 10;

pub struct Builder {
    pub prototype: Intern<Prototype>,
    pub title: Option<Ustr>,
    pub position: Option<Position>,
    /// The span of whatever is emitted next.
    pub span: Span,
    pub runs_once: bool,
    pub is_part_of_caller: bool,
    pub has_tail_calls: bool,
    pub inlined: Vec<InlinedCall>,
    may_be_inlined: bool,
    has_overflowed: bool,
    locals: Vec<(Ustr, Type)>,
    /// For each local, whether it can change while an expression that reads it is half evaluated.
    is_mutable: Vec<bool>,
    stack_slots: Vec<StackSlot>,
    slot_bytes: u64,
    blocks: Vec<Block>,
    /// The blocks in the order in which they were entered, which is the order of the source.
    entered: Vec<BlockId>,
    current: Option<BlockId>,
}

impl Builder {
    pub const START: BlockId = BlockId(0);

    /// The first locals that are declared become the parameters.
    pub fn new(prototype: Intern<Prototype>) -> Builder {
        let mut builder = Builder {
            prototype,
            title: None,
            position: None,
            span: Span::NONE,
            runs_once: false,
            is_part_of_caller: false,
            has_tail_calls: false,
            inlined: Vec::new(),
            may_be_inlined: true,
            has_overflowed: false,
            locals: Vec::new(),
            is_mutable: Vec::new(),
            stack_slots: Vec::new(),
            slot_bytes: 0,
            blocks: Vec::new(),
            entered: Vec::new(),
            current: None,
        };
        let start = builder.block("start");
        builder.enter(start);
        builder
    }

    /// Takes the blocks out of a function, so that a pass can enter each again and emit what it likes.
    pub fn reopen(function: Function) -> (Builder, Vec<Block>) {
        let Function {
            prototype,
            title,
            position,
            locals,
            stack_slots,
            root_count,
            may_be_inlined,
            runs_once,
            is_part_of_caller,
            has_tail_calls,
            inlined,
            has_overflowed,
            blocks,
        } = function;
        assert_eq!(root_count, 0, "the roots of {} were placed before its code was final", prototype.symbol);
        let mut builder = Builder {
            prototype,
            title,
            position,
            span: blocks[0].first_span(),
            may_be_inlined,
            runs_once,
            is_part_of_caller,
            has_tail_calls,
            inlined,
            has_overflowed,
            is_mutable: vec![true; locals.len()],
            locals,
            slot_bytes: stack_slots.iter().map(|slot| u64::from(slot.words) * WORD_SIZE).sum(),
            stack_slots,
            blocks: Vec::new(),
            entered: Vec::new(),
            current: None,
        };
        for block in &blocks {
            builder.block(block.purpose);
        }
        (builder, blocks)
    }

    /// Builds `function` again, with whatever `replace` emits in the place of each statement.
    pub fn rewrite(function: Function, mut replace: impl FnMut(&mut Builder, Statement)) -> Function {
        let (mut builder, blocks) = Builder::reopen(function);
        for (index, block) in blocks.into_iter().enumerate() {
            builder.enter(BlockId(index));
            for statement in block.statements {
                builder.span = statement.span;
                replace(&mut builder, statement);
            }
            builder.terminate_at(block.terminator, block.terminator_span);
        }
        builder.finish()
    }

    pub fn local(&mut self, name: Ustr, ty: Type, is_mutable: bool) -> Local {
        self.locals.push((in_ascii(name), ty));
        self.is_mutable.push(is_mutable);
        Local { index: self.locals.len() as u32 - 1, ty }
    }

    /// The address of `size` new bytes in the frame.
    pub fn stack_slot(&mut self, name: Ustr, size: u64, holds_pointers: bool) -> Value {
        let words = size.div_ceil(WORD_SIZE).max(1);
        self.slot_bytes += words * WORD_SIZE;
        self.may_be_inlined &= self.slot_bytes <= LARGEST_INLINED_FRAME;
        self.stack_slots.push(StackSlot { name: in_ascii(name), words: words as u32, holds_pointers });
        Value::StackSlot(self.stack_slots.len() as u32 - 1)
    }

    /// The same, unless the stack slot or the frame would be too large. The caller then uses the heap.
    pub fn stack_slot_if_it_fits(&mut self, name: Ustr, size: u64, holds_pointers: bool) -> Option<Value> {
        if size > LARGEST_SLOT || self.slot_bytes + size > LARGEST_FRAME {
            self.has_overflowed |= holds_pointers;
            return None;
        }
        Some(self.stack_slot(name, size, holds_pointers))
    }

    pub fn temporary(&mut self, ty: Type) -> Local {
        static NAME: std::sync::LazyLock<Ustr> = std::sync::LazyLock::new(|| TEMPORARY.into());
        self.local(*NAME, ty, false)
    }

    pub fn params(&self) -> impl Iterator<Item = Local> + use<> {
        self.prototype.as_ref().locals()
    }

    /// Declares all the parameters, for a function that only passes them on.
    pub fn declare_params(&mut self) -> Vec<Value> {
        self.params().map(|param| self.local("arg".into(), param.ty, false).into()).collect()
    }

    /// Whether some of the parameters are still to be declared.
    pub fn lacks_params(&self) -> bool {
        self.locals.len() < self.prototype.params.len()
    }

    /// Evaluates `value` now, into a new local.
    pub fn copy(&mut self, value: Value) -> Value {
        let copy = self.temporary(value.ty());
        self.assign(copy, value);
        copy.into()
    }

    /// `value` in a form that is cheap to use more than once.
    pub fn share(&mut self, value: Value) -> Value {
        if matches!(value, Value::Load(_) | Value::Unary(..) | Value::Binary(..)) {
            self.copy(value)
        } else {
            value
        }
    }

    /// `value` in a form that no later assignment or call can change.
    pub fn freeze(&mut self, value: Value) -> Value {
        match value {
            Value::Local(local) if self.is_mutable[local.index as usize] => self.copy(value),
            _ => self.share(value),
        }
    }

    /// `value`, evaluated now if it has grown too large for people and C compilers to read.
    pub fn bound(&mut self, value: Value) -> Value {
        const LARGEST: u32 = 32;
        let mut size = 0;
        value.walk(&mut |_| size += 1);
        if size > LARGEST { self.copy(value) } else { value }
    }

    pub fn emit(&mut self, statement: StatementKind) {
        if let Some(current) = self.current {
            self.blocks[current.0].statements.push(statement.at(self.span));
        }
    }

    /// Emits statements that already have their spans.
    pub fn emit_all(&mut self, statements: impl IntoIterator<Item = Statement>) {
        for statement in statements {
            self.span = statement.span;
            self.emit(statement.kind);
        }
    }

    pub fn assign(&mut self, local: Local, value: Value) {
        if value != Value::Local(local) {
            self.emit(StatementKind::Assign(local, value));
        }
    }

    /// Assigns as if all at once: no value sees the new content of any of `locals`.
    pub fn assign_together(&mut self, locals: &[Local], values: impl IntoIterator<Item = Value>) {
        let mut assignments: SmallVec<[(Local, Value); 2]> = SmallVec::new();
        for (&local, mut value) in locals.iter().zip(values) {
            if value == Value::Local(local) {
                continue;
            }
            if assignments.iter().any(|&(earlier, _)| value.reads(earlier)) {
                value = self.copy(value);
            }
            assignments.push((local, value));
        }
        for (local, value) in assignments {
            self.assign(local, value);
        }
    }

    pub fn store(&mut self, place: Place, value: Value) {
        self.emit(StatementKind::Store(Box::new(place), value));
    }

    pub fn call(
        &mut self,
        function: Intern<Prototype>,
        args: impl IntoIterator<Item = Value>,
    ) -> SmallVec<[Value; 2]> {
        self.call_any(Callee::Direct(function), &function.results, args.into_iter().collect())
    }

    /// Calls `function`, converting each argument to the type that it takes.
    pub fn call_converting(
        &mut self,
        function: Intern<Prototype>,
        args: impl IntoIterator<Item = Value>,
    ) -> SmallVec<[Value; 2]> {
        let args: Vec<Value> = args.into_iter().collect();
        assert_eq!(args.len(), function.params.len(), "the number of arguments of {}", function.symbol);
        self.call(function, args.into_iter().zip(&function.params).map(|(arg, &ty)| arg.convert(ty)))
    }

    /// Calls a function that has exactly one result.
    pub fn call_for_value(
        &mut self,
        function: Intern<Prototype>,
        args: impl IntoIterator<Item = Value>,
    ) -> Value {
        self.call(function, args).swap_remove(0)
    }

    pub fn call_any(&mut self, callee: Callee, results: &[Type], args: Vec<Value>) -> SmallVec<[Value; 2]> {
        let results: SmallVec<[Local; 2]> = results.iter().map(|&ty| self.temporary(ty)).collect();
        let values = results.iter().copied().map(Value::Local).collect();
        self.emit(StatementKind::Call { results, callee, args });
        values
    }

    /// A new object whose fields, from the one at `first`, hold `values`.
    pub fn allocate(
        &mut self,
        record: Intern<Record>,
        first: usize,
        values: impl IntoIterator<Item = Value>,
    ) -> Value {
        let object = self.temporary(Type::Ptr);
        self.emit(StatementKind::Allocate(object, record));
        for (field, value) in (first..).zip(values) {
            self.store(Place::field(object.into(), record, field), value);
        }
        object.into()
    }

    pub fn check(&mut self, condition: Value, trap: Intern<Prototype>, args: Vec<Value>) {
        self.emit(StatementKind::Check { condition, trap, args });
    }

    pub fn block(&mut self, purpose: &'static str) -> BlockId {
        self.blocks.push(Block::new(purpose, Vec::new(), Terminator::Unreachable, self.span));
        BlockId(self.blocks.len() - 1)
    }

    /// Continues in `block`. If there is a current block, it falls into it.
    pub fn enter(&mut self, block: BlockId) {
        self.goto(block);
        self.entered.push(block);
        self.current = Some(block);
    }

    /// Whether control can get to the current point, in the code so far.
    pub fn is_reached(&self) -> bool {
        self.current.is_some_and(|current| reachable(&self.blocks)[current.0])
    }

    pub fn terminate(&mut self, terminator: Terminator) {
        if let Some(current) = self.current.take() {
            self.blocks[current.0].terminator = terminator;
            self.blocks[current.0].terminator_span = self.span;
        }
    }

    pub fn terminate_at(&mut self, terminator: Terminator, span: Span) {
        self.span = span;
        self.terminate(terminator);
    }

    pub fn goto(&mut self, target: BlockId) {
        self.terminate(Terminator::Goto(target));
    }

    pub fn branch(&mut self, condition: Value, then: BlockId, otherwise: BlockId) {
        self.terminate(match condition.as_integer() {
            Some(known) => Terminator::Goto(if known != 0 { then } else { otherwise }),
            None => Terminator::Branch { condition, then, otherwise },
        });
    }

    /// Goes on if `condition` holds, and otherwise jumps to `exit`.
    pub fn continue_if(&mut self, condition: Value, exit: BlockId) {
        let holds = self.block("holds");
        self.branch(condition, holds, exit);
        self.enter(holds);
    }

    /// Emits `then` so that it runs only if `condition` holds.
    pub fn when(&mut self, condition: Value, purpose: &'static str, then: impl FnOnce(&mut Builder)) {
        let (body, done) = (self.block(purpose), self.block("done"));
        self.branch(condition, body, done);
        self.enter(body);
        then(self);
        self.enter(done);
    }

    /// The function, without blocks that nothing reaches or that only jump on.
    pub fn finish(mut self) -> Function {
        let destinations = self.destinations();
        for block in &mut self.blocks {
            block.terminator.retarget(|target| destinations[target.0]);
        }
        let is_reached = reachable(&self.blocks);
        let mut new_ids = vec![None; self.blocks.len()];
        let mut old_blocks: Vec<Option<Block>> = self.blocks.into_iter().map(Some).collect();
        let mut blocks = Vec::new();
        for id in self.entered {
            if is_reached[id.0]
                && let Some(block) = old_blocks[id.0].take()
            {
                new_ids[id.0] = Some(BlockId(blocks.len()));
                blocks.push(block);
            }
        }
        for block in &mut blocks {
            block.terminator.retarget(|target| match new_ids[target.0] {
                Some(new_id) => new_id,
                None => unreachable!("{} jumps to a block that was never entered", self.prototype.symbol),
            });
            block.statements.shrink_to_fit();
        }
        let Builder {
            prototype,
            title,
            position,
            may_be_inlined,
            runs_once,
            is_part_of_caller,
            has_tail_calls,
            inlined,
            has_overflowed,
            locals,
            stack_slots,
            ..
        } = self;
        Function {
            prototype,
            title,
            position,
            locals,
            stack_slots,
            root_count: 0,
            may_be_inlined,
            runs_once,
            is_part_of_caller,
            has_tail_calls,
            inlined,
            has_overflowed,
            blocks,
        }
    }

    /// For each block, where a jump to it may go instead. Most jumps go forwards, so the last block
    /// is settled first.
    fn destinations(&self) -> Vec<BlockId> {
        let mut destinations: Vec<BlockId> = (0..self.blocks.len()).map(BlockId).collect();
        for &block in self.entered.iter().rev() {
            if let Block { statements, terminator: Terminator::Goto(target), .. } = &self.blocks[block.0]
                && statements.is_empty()
            {
                destinations[block.0] = destinations[target.0];
            }
        }
        destinations
    }
}

/// The printers add a number, so a name need only be spelt in ASCII.
pub fn in_ascii(name: Ustr) -> Ustr {
    if name.is_ascii() { name } else { Ustr::from(&name.replace(|c: char| !c.is_ascii(), "u")) }
}
