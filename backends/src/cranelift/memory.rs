//! Loads and stores, the fast path of allocation, and the operations on bytes.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, AliasRegionData, BlockArg, InstBuilder, MemFlagsData, types};
use front_mir::{BinaryOp, Origin, Place, Prototype, Type, Value, WORD_SIZE, services};
use internment::Intern;

use super::Referent;
use super::call::Values;
use super::function::Translator;
use super::layout::{ADDRESS, machine_type, offset_of, size_of};
use super::machine::Effort;

/// The largest cell that is taken from its pool without a call; see `runtime/c/heap/allocate.c`.
const LARGEST_INLINE_CELL: i64 = 256;
/// The most bytes that are copied or cleared without a call.
const MOST_INLINE_BYTES: i128 = 64;

/// The numbers of the regions of memory that MIR has no name for. Those of its own are smaller.
const ROOTS_REGION: u32 = 1 << 16;
const POOLS_REGION: u32 = ROOTS_REGION + 1;

impl Translator<'_> {
    pub fn load(&mut self, place: &Place) -> ir::Value {
        let ((address, offset), flags) = (self.address(place), self.flags_of(place));
        self.builder.ins().load(machine_type(place.ty()), flags, address, offset)
    }

    pub fn store(&mut self, place: &Place, value: ir::Value) {
        let ((address, offset), flags) = (self.address(place), self.flags_of(place));
        self.builder.ins().store(flags, value, address, offset);
    }

    /// An address, and how many bytes after it the place is.
    fn address(&mut self, place: &Place) -> (ir::Value, i32) {
        match place {
            Place::Global(global) => (self.value_of(Referent::Data(global.symbol), 0), 0),
            Place::At(address, _) => {
                if let Value::Binary(BinaryOp::Advance(1), _, operands) = address
                    && let Some(Ok(offset)) = operands[1].as_integer().map(i32::try_from)
                {
                    return (self.value(&operands[0]), offset);
                }
                (self.value(address), 0)
            }
            Place::Field { base, index, record, field } => {
                let mut address = self.value(base);
                if let Some(index) = index {
                    // No index is negative, and on most processors extending by zeros costs nothing.
                    let narrow = self.value(index);
                    let index = self.builder.ins().uextend(ADDRESS, narrow);
                    address = self.advance(address, index, size_of(record));
                }
                (address, offset_of(record, *field) as i32)
            }
        }
    }

    pub fn advance(&mut self, address: ir::Value, count: ir::Value, size: u32) -> ir::Value {
        let bytes = if size == 1 { count } else { self.builder.ins().imul_imm_u(count, i64::from(size)) };
        self.builder.ins().iadd(address, bytes)
    }

    /// Tells Cranelift which other accesses cannot overlap this one, so that it need not load a value again.
    fn flags_of(&mut self, place: &Place) -> MemFlagsData {
        self.flags_in_region((place.region() as u32) << u8::BITS | place.alias_class() as u32)
    }

    pub fn flags_of_roots(&mut self) -> MemFlagsData {
        self.flags_in_region(ROOTS_REGION)
    }

    fn flags_in_region(&mut self, number: u32) -> MemFlagsData {
        if self.effort == Effort::Least {
            return MemFlagsData::trusted();
        }
        let region = AliasRegionData { user_id: number, description: "".into() };
        MemFlagsData::trusted().with_alias_region(Some(self.builder.func.dfg.alias_regions.insert(region)))
    }

    /// A call of one of the allocator's functions, which take a size and whether the cell holds pointers.
    pub fn allocate(&mut self, function: Intern<Prototype>, args: &[Value]) -> ir::Value {
        let args = self.values(args);
        let may_refill = function != services::try_new();
        if function == services::allocate_cell() || (may_refill && self.effort == Effort::Least) {
            return self.call_direct(&services::allocate_cell(), &args)[0];
        }
        let (done, exhausted) = (self.builder.create_block(), self.builder.create_block());
        let cell = self.take_cell(args[0], args[1], exhausted);
        self.builder.ins().jump(done, &[BlockArg::Value(cell)]);

        self.builder.set_cold_block(exhausted);
        self.continue_in(exhausted);
        let cell = if may_refill {
            self.call_direct(&services::allocate_cell(), &args)[0]
        } else {
            self.value(&Value::NULL)
        };
        self.builder.ins().jump(done, &[BlockArg::Value(cell)]);
        let cell = self.builder.append_block_param(done, ADDRESS);
        self.continue_in(done);
        cell
    }

    /// Takes the next cell from the pool for this size. If there is none, it goes to `exhausted`.
    fn take_cell(&mut self, size: ir::Value, holds_pointers: ir::Value, exhausted: ir::Block) -> ir::Value {
        let is_small =
            self.builder.ins().icmp_imm_u(IntCC::UnsignedLessThanOrEqual, size, LARGEST_INLINE_CELL);
        self.continue_if(is_small, exhausted);
        let size = self.builder.ins().uextend(ADDRESS, size);
        let padded = self.builder.ins().iadd_imm_u(size, WORD_SIZE as i64 - 1);
        let words = self.builder.ins().ushr_imm_u(padded, i64::from(WORD_SIZE.ilog2()));
        let odd = self.builder.ins().uextend(ADDRESS, holds_pointers);
        let pool = self.advance(odd, words, 2);

        let flags = self.flags_in_region(POOLS_REGION);
        let [next, end] = ["front_next", "front_end"].map(|table| {
            let table = self.value_of(Referent::Data(table.into()), 0);
            self.advance(table, pool, WORD_SIZE as u32)
        });
        let [cell, limit] = [next, end].map(|entry| self.builder.ins().load(ADDRESS, flags, entry, 0));
        let has_cell = self.builder.ins().icmp(IntCC::NotEqual, cell, limit);
        self.continue_if(has_cell, exhausted);
        let following = self.advance(cell, words, WORD_SIZE as u32);
        self.builder.ins().store(flags, following, next, 0);
        cell
    }

    fn continue_if(&mut self, condition: ir::Value, otherwise: ir::Block) {
        let holds = self.builder.create_block();
        self.builder.ins().brif(condition, holds, [], otherwise, []);
        self.continue_in(holds);
    }

    /// A call of one of the operations on bytes, whose last argument is how many.
    pub fn on_bytes(&mut self, function: Intern<Prototype>, args: &[Value]) -> Values {
        let values = self.values(args);
        let size = args[args.len() - 1].as_integer();
        match size {
            Some(size @ 0..=MOST_INLINE_BYTES)
                if size % i128::from(WORD_SIZE) == 0 && function.results.is_empty() =>
            {
                let source = if function == services::move_bytes() { Some(values[1]) } else { None };
                self.fill_words(values[0], source, size as i32);
                Values::new()
            }
            _ => self
                .call_direct(&Prototype { origin: Origin::Foreign, ..Prototype::clone(&function) }, &values),
        }
    }

    /// Copies from `source`, or with none clears. All is read before anything is written, since the two may overlap.
    fn fill_words(&mut self, target: ir::Value, source: Option<ir::Value>, size: i32) {
        // The bytes may belong to any region, and Cranelift moves no access past this.
        self.builder.ins().sequence_point();
        let flags = MemFlagsData::new().with_notrap();
        let mut words = Vec::new();
        for offset in (0..size).step_by(WORD_SIZE as usize) {
            let word = match source {
                Some(source) => self.builder.ins().load(types::I64, flags, source, offset),
                None => self.value(&Value::int(Type::I64, 0)),
            };
            words.push((offset, word));
        }
        for (offset, word) in words {
            self.builder.ins().store(flags, word, target, offset);
        }
    }
}
