//! The frame: where the roots and the stack slots are, and which of them the collector is to read.
//!
//! Cranelift leaves copies of pointers in registers and in the places where it has spilled them. If the collector
//! scanned the whole stack, one dead copy of the head of a queue would keep all the rest. So it reads only what
//! each open call's [`StackMap`] lists. A root then need not be emptied either: it only leaves the map.

use cranelift_codegen::ir::{self, StackSlotData, StackSlotKind};
use cranelift_frontend::FunctionBuilder;
use front_mir::{Function, Statement, StatementKind, Value, WORD_SIZE};

/// So many roots have a bit in a stack map. Any others are always scanned.
const MAPPED_ROOTS: u32 = u64::BITS;

/// What the collector reads of a frame during one call. `jit/embedded.c` has the same struct.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct StackMap {
    /// Each bit that is set stands for a word to be read.
    pub filled_roots: u64,
    /// How many bytes below the frame pointer the words start.
    pub depth: u32,
    /// The words from this one up to `end` are read too.
    pub first_unmapped: u32,
    pub end: u32,
}

/// The roots and then the stack slots that hold pointers are one slot to Cranelift, so that they stay together.
pub(super) struct Frame {
    pub scanned: ir::StackSlot,
    /// For each of MIR's stack slots, the slot that it is in, and its offset there.
    pub stack_slots: Vec<(ir::StackSlot, i32)>,
    /// The map for the point at hand. Its depth is not known until the function has been compiled.
    pub map: StackMap,
    filled_at_start: Vec<u64>,
}

impl Frame {
    pub fn new(function: &Function, builder: &mut FunctionBuilder<'_>) -> Frame {
        let mut new_slot = |words: u32| {
            let (size, alignment) = (words * WORD_SIZE as u32, WORD_SIZE.ilog2() as u8);
            builder.create_sized_stack_slot(StackSlotData::new(StackSlotKind::ExplicitSlot, size, alignment))
        };
        let with_pointers = function.stack_slots.iter().filter(|slot| slot.holds_pointers);
        let end = function.root_count + with_pointers.map(|slot| slot.words).sum::<u32>();
        let (scanned, mut next_word) = (new_slot(end), function.root_count);
        let mut stack_slots = Vec::new();
        for slot in &function.stack_slots {
            if slot.holds_pointers {
                stack_slots.push((scanned, offset_of_word(next_word)));
                next_word += slot.words;
            } else {
                stack_slots.push((new_slot(slot.words), 0));
            }
        }
        let map =
            StackMap { first_unmapped: function.root_count.min(MAPPED_ROOTS), end, ..StackMap::default() };
        Frame { scanned, stack_slots, map, filled_at_start: filled_at_start(function) }
    }

    pub fn enter_block(&mut self, block: usize) {
        self.map.filled_roots = self.filled_at_start[block];
    }

    /// Notes that `value` is put in a root. If it must really be stored, this gives the offset in the scanned slot.
    pub fn set_root(&mut self, root: u32, value: &Value) -> Option<i32> {
        self.map.filled_roots = after_setting(self.map.filled_roots, root, value);
        if root < MAPPED_ROOTS && *value == Value::NULL { None } else { Some(offset_of_word(root)) }
    }
}

fn offset_of_word(word: u32) -> i32 {
    (word * WORD_SIZE as u32) as i32
}

fn after_setting(filled: u64, root: u32, value: &Value) -> u64 {
    let bit = 1_u64.checked_shl(root).unwrap_or(0);
    if *value == Value::NULL { filled & !bit } else { filled | bit }
}

/// For each block, the roots that are filled when it starts. They are the same on every way to it.
fn filled_at_start(function: &Function) -> Vec<u64> {
    let mut at_start = vec![0; function.blocks.len()];
    if function.root_count == 0 {
        return at_start;
    }
    let (mut is_known, mut pending) = (vec![false; function.blocks.len()], vec![(0, 0)]);
    while let Some((index, mut filled)) = pending.pop() {
        if std::mem::replace(&mut is_known[index], true) {
            assert_eq!(
                at_start[index], filled,
                "the roots at block {index} of {}",
                function.prototype.symbol
            );
            continue;
        }
        at_start[index] = filled;
        for Statement { kind, .. } in &function.blocks[index].statements {
            if let StatementKind::Root(root, value) = kind {
                filled = after_setting(filled, *root, value);
            }
        }
        pending
            .extend(function.blocks[index].terminator.successors().into_iter().map(|next| (next.0, filled)));
    }
    at_start
}
