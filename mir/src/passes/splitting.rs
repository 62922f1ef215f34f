//! Cuts a very long function into pieces, because the time that a C compiler takes grows faster than
//! the length of a function.
//!
//! Each piece is a function that takes a frame, and the number of the block at which to start. It runs
//! until control leaves it, and returns the number of the block to go on with. What is left of the
//! function itself is a loop that calls the piece with that block. The stack slots are in the frame, and so
//! are the locals that are live between pieces.

use std::ops::Range;

use indexmap::{IndexMap, IndexSet};
use internment::Intern;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::analysis::liveness::Tracked;
use crate::analysis::set::Set;
use crate::ir::{
    BinaryOp, Block, BlockId, Builder, Function, Local, Module, Origin, Place, Prototype, Span, Statement,
    StatementKind, Terminator, Type, Value, WORD_SIZE,
};

/// How long is too long. The weight of some code is about the number of its statements.
#[derive(Clone, Copy)]
pub struct Weights {
    /// The weight up to which a function, or a loop, stays in one piece. Going between pieces costs a call.
    pub heaviest_whole: usize,
    /// A piece ends at the first chance after this weight.
    pub piece: usize,
}

impl Weights {
    pub const DEFAULT: Weights = Weights { heaviest_whole: 2_500, piece: 400 };
}

/// About how many statements a helper has, once it is inlined.
const HELPER_WEIGHT: usize = 6;
/// How many chances to end a piece a long block gives, within the weight of one piece.
const CUTS_PER_PIECE: usize = 4;

pub(super) fn run(module: &mut Module, weights: Weights) {
    for function in std::mem::take(&mut module.functions) {
        if function.blocks.iter().map(weight_of_block).sum::<usize>() <= weights.heaviest_whole {
            module.functions.push(function);
        } else {
            module.functions.extend(split(function, weights));
        }
    }
}

/// The pieces, and last the function itself.
fn split(function: Function, weights: Weights) -> Vec<Function> {
    let mut function = with_short_blocks(function, weights.piece / CUTS_PER_PIECE);
    let span = function.blocks[0].first_span();
    let ranges = choose_pieces(&function, weights);
    let layout = Layout::new(&function, &ranges);
    let mut blocks = std::mem::take(&mut function.blocks).into_iter();
    let mut pieces = Vec::new();
    for (number, range) in ranges.into_iter().enumerate() {
        let own = blocks.by_ref().take(range.len()).collect();
        pieces.push(Piece::new(&function, &layout, number).build(range, own));
    }
    let driver = driver(&function, span, &layout, &pieces);
    pieces.push(driver);
    pieces
}

fn weight_of(statement: &Statement) -> usize {
    let is_inlined = matches!(statement.kind, StatementKind::Allocate(..))
        || matches!(statement.callee_origin(), Some(Origin::Helper(_) | Origin::Allocator(_)));
    if is_inlined { HELPER_WEIGHT } else { 1 }
}

fn weight_of_block(block: &Block) -> usize {
    1 + block.statements.iter().map(weight_of).sum::<usize>()
}

/// The same function, with places to cut inside its long blocks.
fn with_short_blocks(function: Function, heaviest_block: usize) -> Function {
    let mut weight = 0;
    Builder::rewrite(function, |builder, statement| {
        weight += weight_of(&statement);
        if weight > heaviest_block {
            weight = 0;
            let more = builder.block("more");
            builder.enter(more);
        }
        builder.emit(statement.kind);
    })
}

/// The blocks of each piece. They are in the order of the source, so a loop is a range of them.
fn choose_pieces(function: &Function, weights: Weights) -> Vec<Range<usize>> {
    let mut weight_before = vec![0];
    for (index, block) in function.blocks.iter().enumerate() {
        weight_before.push(weight_before[index] + weight_of_block(block));
    }
    // For each block, the last block of the longest loop that starts there and must stay whole.
    let mut loop_ends = vec![0; function.blocks.len()];
    for (last, block) in function.blocks.iter().enumerate() {
        for BlockId(first) in block.terminator.successors() {
            if first <= last && weight_before[last + 1] - weight_before[first] <= weights.heaviest_whole {
                loop_ends[first] = last;
            }
        }
    }

    let (mut ranges, mut start, mut whole_until) = (Vec::new(), 0, 0);
    for (index, &loop_end) in loop_ends.iter().enumerate() {
        let weight = weight_before[index] - weight_before[start];
        // With `goto`, loops can overlap without end.
        if weight >= weights.piece && (index > whole_until || weight > weights.piece + weights.heaviest_whole)
        {
            ranges.push(start..index);
            start = index;
        }
        whole_until = whole_until.max(loop_end);
    }
    ranges.push(start..function.blocks.len());
    ranges
}

/// The number of a block, as pieces pass it on: its piece's number, then this many bits for its own.
const BLOCK_BITS: u32 = 32;

/// What the pieces share.
struct Layout {
    piece_count: usize,
    piece_of: Vec<usize>,
    /// For each block at which control enters a piece, the locals that are live there.
    entries: FxHashMap<BlockId, Set>,
    tracked: Tracked,
    /// Offsets in the frame, which starts with the function's results.
    local_offsets: FxHashMap<u32, u64>,
    slot_offsets: Vec<u64>,
    frame_size: u64,
}

impl Layout {
    fn new(function: &Function, ranges: &[Range<usize>]) -> Layout {
        let mut piece_of = Vec::new();
        for (piece, range) in ranges.iter().enumerate() {
            piece_of.resize(range.end, piece);
        }
        let tracked = Tracked::across_blocks(function);
        let live = tracked.liveness(function).at_start;
        let mut entries = FxHashMap::from_iter([(Builder::START, live[0].clone())]);
        for (from, block) in function.blocks.iter().enumerate() {
            for to in block.terminator.successors() {
                if piece_of[from] != piece_of[to.0] {
                    entries.entry(to).or_insert_with(|| live[to.0].clone());
                }
            }
        }

        let mut shared = Set::new();
        for live in entries.values() {
            shared.union_with(live);
        }
        let mut frame_size = function.prototype.results.len() as u64 * WORD_SIZE;
        let (mut local_offsets, mut slot_offsets) = (FxHashMap::default(), Vec::new());
        for number in shared.iter() {
            local_offsets.insert(tracked.locals[number].index, frame_size);
            frame_size += WORD_SIZE;
        }
        for slot in &function.stack_slots {
            slot_offsets.push(frame_size);
            frame_size += u64::from(slot.words) * WORD_SIZE;
        }
        Layout {
            piece_count: ranges.len(),
            piece_of,
            entries,
            tracked,
            local_offsets,
            slot_offsets,
            frame_size,
        }
    }

    fn number_of(&self, block: BlockId) -> u64 {
        (self.piece_of[block.0] as u64) << BLOCK_BITS | block.0 as u64
    }

    /// What a piece returns when the function does. No piece has this number.
    fn finished(&self) -> Value {
        Value::Constant(Type::U64, (self.piece_count as u64) << BLOCK_BITS)
    }

    fn is_live_at(&self, entry: BlockId, local: Local) -> bool {
        self.tracked.number(local).is_some_and(|number| self.entries[&entry].contains(number))
    }

    fn place_of(&self, frame: &Value, local: Local) -> Place {
        Place::At(frame.clone().offset(self.local_offsets[&local.index]), local.ty)
    }
}

fn result_place(frame: &Value, index: usize, ty: Type) -> Place {
    Place::At(frame.clone().offset(index as u64 * WORD_SIZE), ty)
}

/// A piece that is being built.
struct Piece<'a> {
    whole: &'a Function,
    layout: &'a Layout,
    builder: Builder,
    frame: Value,
    start: Value,
    /// For each local of the whole function that the piece uses, its own.
    locals: IndexMap<Local, Local, FxBuildHasher>,
    /// Those that the piece takes out of the frame, and puts back if they are still live.
    taken: FxHashSet<Local>,
}

impl<'a> Piece<'a> {
    fn new(whole: &'a Function, layout: &'a Layout, number: usize) -> Piece<'a> {
        let mut builder = Builder::new(Intern::new(Prototype {
            symbol: format!("piece{number}_{}", whole.prototype.symbol).into(),
            params: vec![Type::Ptr, Type::U64],
            results: vec![Type::U64],
            origin: Origin::Program,
        }));
        builder.is_part_of_caller = true;
        builder.has_tail_calls = whole.has_tail_calls;
        let frame = builder.local("frame".into(), Type::Ptr, false).into();
        let start = builder.local("start".into(), Type::U64, false).into();
        Piece {
            whole,
            layout,
            builder,
            frame,
            start,
            locals: IndexMap::default(),
            taken: FxHashSet::default(),
        }
    }

    fn build(mut self, range: Range<usize>, mut blocks: Vec<Block>) -> Function {
        self.builder.span = blocks[0].first_span();
        // Control goes from the start to an entry, through the piece's own blocks, to an exit.
        let mut targets: FxHashMap<BlockId, BlockId> = FxHashMap::default();
        for (index, block) in range.clone().zip(&mut blocks) {
            targets.insert(BlockId(index), self.builder.block(block.purpose));
            self.rename(block);
        }
        let successors = blocks.iter().flat_map(|block| block.terminator.successors());
        let exits: IndexSet<BlockId, FxBuildHasher> =
            successors.filter(|to| !range.contains(&to.0)).collect();
        targets.extend(exits.iter().map(|&exit| (exit, self.builder.block("leave"))));

        // A pointer that may die here is taken too, so that the frame does not keep its object alive.
        for &local in self.locals.keys().filter(|local| local.ty.may_be_pointer()) {
            if exits.iter().any(|&exit| !self.layout.is_live_at(exit, local)) {
                self.taken.insert(local);
            }
        }

        let entries = range.clone().map(BlockId).filter(|block| self.layout.entries.contains_key(block));
        self.emit_entries(entries.map(|entry| (entry, targets[&entry])).collect());
        for (index, Block { statements, mut terminator, terminator_span, .. }) in range.zip(blocks) {
            self.builder.enter(targets[&BlockId(index)]);
            self.builder.emit_all(statements);
            self.builder.span = terminator_span;
            terminator.retarget(|to| targets[&to]);
            self.emit_terminator(terminator);
        }
        for exit in exits {
            self.builder.enter(targets[&exit]);
            self.emit_exit(exit);
        }
        Function { may_be_inlined: false, ..self.builder.finish() }
    }

    /// Makes a block refer to the piece's own locals, and to stack slots through the frame.
    fn rename(&mut self, block: &mut Block) {
        for statement in &mut block.statements {
            statement.walk_mut(&mut |value| self.rename_value(value));
            self.taken.extend(statement.assigned());
            for local in statement.assigned_mut() {
                *local = self.own(*local);
            }
        }
        block.terminator.walk_mut(&mut |value| self.rename_value(value));
    }

    fn rename_value(&mut self, value: &mut Value) {
        match *value {
            Value::Local(local) => *value = self.own(local).into(),
            Value::StackSlot(slot) => {
                *value = self.frame.clone().offset(self.layout.slot_offsets[slot as usize])
            }
            _ => {}
        }
    }

    fn own(&mut self, local: Local) -> Local {
        let name = self.whole.locals[local.index as usize].0;
        *self.locals.entry(local).or_insert_with(|| self.builder.local(name, local.ty, true))
    }

    /// Each entry is a block of the whole function, with the piece's own block for it.
    fn emit_entries(&mut self, entries: Vec<(BlockId, BlockId)>) {
        let mut cases: Vec<(u64, BlockId)> = entries
            .iter()
            .map(|&(entry, _)| (self.layout.number_of(entry), self.builder.block("resume")))
            .collect();
        let stubs: Vec<BlockId> = cases.iter().map(|&(_, stub)| stub).collect();
        let Some((_, otherwise)) = cases.pop() else { unreachable!("nothing leads into a piece") };
        self.builder.terminate(Terminator::Switch { value: self.start.clone(), cases, otherwise });

        for ((entry, target), stub) in entries.into_iter().zip(stubs) {
            self.builder.enter(stub);
            for (&shared, &own) in
                self.locals.iter().filter(|(shared, _)| self.layout.is_live_at(entry, **shared))
            {
                let place = self.layout.place_of(&self.frame, shared);
                self.builder.assign(own, place.clone().load());
                if own.ty.may_be_pointer() && self.taken.contains(&shared) {
                    self.builder.store(place, Value::Constant(own.ty, 0));
                }
            }
            self.builder.goto(target);
        }
    }

    fn emit_exit(&mut self, to: BlockId) {
        for (&shared, &own) in self.locals.iter().filter(|(shared, _)| self.layout.is_live_at(to, **shared)) {
            if self.taken.contains(&shared) {
                self.builder.store(self.layout.place_of(&self.frame, shared), own.into());
            }
        }
        let next = Value::Constant(Type::U64, self.layout.number_of(to));
        self.builder.terminate(Terminator::Return(vec![next]));
    }

    fn emit_terminator(&mut self, terminator: Terminator) {
        let Terminator::Return(results) = terminator else { return self.builder.terminate(terminator) };
        for (index, result) in results.into_iter().enumerate() {
            self.builder.store(result_place(&self.frame, index, result.ty()), result);
        }
        self.builder.terminate(Terminator::Return(vec![self.layout.finished()]));
    }
}

/// What is left of the function: it puts its parameters in the frame, and calls piece after piece.
fn driver(whole: &Function, span: Span, layout: &Layout, pieces: &[Function]) -> Function {
    let mut builder = Builder::new(whole.prototype);
    builder.title = whole.title;
    builder.runs_once = whole.runs_once;
    builder.is_part_of_caller = whole.is_part_of_caller;
    builder.has_tail_calls = whole.has_tail_calls;
    builder.span = span;
    for param in whole.prototype.locals() {
        builder.local(whole.locals[param.index as usize].0, param.ty, false);
    }
    let frame = builder.stack_slot("frame".into(), layout.frame_size, true);
    for param in whole.prototype.locals().filter(|&param| layout.is_live_at(Builder::START, param)) {
        builder.store(layout.place_of(&frame, param), param.into());
    }
    let next = builder.local("next".into(), Type::U64, true);
    builder.assign(next, Value::Constant(Type::U64, layout.number_of(Builder::START)));

    let [dispatch, done] = ["dispatch", "done"].map(|purpose| builder.block(purpose));
    let cases: Vec<(u64, BlockId)> =
        (0..pieces.len() as u64).map(|piece| (piece, builder.block("piece"))).collect();
    builder.enter(dispatch);
    let value = Value::Local(next).binary(BinaryOp::ShiftRight, Value::int(Type::U64, BLOCK_BITS.into()));
    builder.terminate(Terminator::Switch { value, cases: cases.clone(), otherwise: done });
    for (piece, (_, block)) in pieces.iter().zip(cases) {
        builder.enter(block);
        let following = builder.call_for_value(piece.prototype, [frame.clone(), next.into()]);
        builder.assign(next, following);
        builder.goto(dispatch);
    }

    builder.enter(done);
    let results = whole.prototype.results.iter().enumerate();
    builder.terminate(Terminator::Return(
        results.map(|(at, &ty)| result_place(&frame, at, ty).load()).collect(),
    ));
    Function { may_be_inlined: false, ..builder.finish() }
}
