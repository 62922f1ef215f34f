//! Gives an address to each thing that the program refers to, and puts those addresses in its code and data.
//!
//! Code that has been linked never changes, and yet a function may get new code. So every function has a
//! *thunk*, which jumps to its latest. That is its address, until it has the code that it will keep.

use std::io;
use std::sync::atomic::AtomicI64;

use front_backends::cranelift::{MachineCode, Referent};
use front_mir::{Function, Module, Symbol, Value, WORD_SIZE, tiers};
use memmap2::{MmapMut, MmapOptions};
use rustc_hash::FxHashMap;

use crate::code::{CodeMemory, THUNK_SIZE};
use crate::host;

/// A function's number in the program.
pub(crate) type Id = usize;

pub(crate) struct Linker {
    pub ids: FxHashMap<Symbol, Id>,
    pub numbers: FxHashMap<Symbol, u32>,
    memory: CodeMemory,
    /// Where the thunks start. They are in the order of the functions.
    thunks: usize,
    /// For each function, the address to be used from now on.
    addresses: Vec<usize>,
    /// Whether a function's thunk leads anywhere, or has been put among the `unaimed`.
    is_provided_for: Vec<bool>,
    /// The functions that something refers to, and whose thunks lead nowhere yet.
    pub unaimed: Vec<Id>,
    /// The program counts these down, so they are shared with it.
    counts: Box<[AtomicI64]>,
    data: MmapMut,
    /// The address of all else that has one so far.
    others: FxHashMap<Referent, usize>,
    /// The strings and tags, as words so that they are aligned.
    constants: Vec<Box<[u64]>>,
}

impl Linker {
    /// Lays out the thunks and the data. Each function's count starts at `count`.
    pub fn new(
        modules: &[&Module],
        functions: &[&Function],
        relocations: &[(Symbol, u32)],
        count: i64,
    ) -> io::Result<Linker> {
        let handed_over =
            functions.iter().map(|function| tiers::words_handed_over(function)).fold(1, usize::max);
        let mut words = vec![(Symbol::from(tiers::HANDED_OVER), handed_over)];
        for module in modules {
            words.extend(module.globals.iter().map(|global| (global.symbol, 1)));
            words.extend(
                module.data.iter().map(|definition| (definition.data.symbol, definition.data.words as usize)),
            );
        }
        let size = words.iter().map(|&(_, words)| words * WORD_SIZE as usize).sum();
        // As in a built program, an array takes no memory until it is touched.
        let mut data = MmapOptions::new().len(size).no_reserve_swap().map_anon()?;
        let (mut others, mut next) = (FxHashMap::default(), data.as_mut_ptr().expose_provenance());
        for (symbol, words) in words {
            others.insert(Referent::Data(symbol), next);
            next += words * WORD_SIZE as usize;
        }

        let mut memory = CodeMemory::default();
        let thunks = memory.reserve(functions.len() * THUNK_SIZE)?;
        let mut linker = Linker {
            ids: functions.iter().enumerate().map(|(id, function)| (function.prototype.symbol, id)).collect(),
            numbers: relocations.iter().copied().collect(),
            memory,
            thunks,
            addresses: (0..functions.len()).map(|id| thunks + id * THUNK_SIZE).collect(),
            is_provided_for: vec![false; functions.len()],
            unaimed: Vec::new(),
            counts: functions.iter().map(|_| AtomicI64::new(count)).collect(),
            data,
            others,
            constants: Vec::new(),
        };
        for definition in modules.iter().flat_map(|module| &module.data) {
            linker.initialise(definition.data.symbol, &definition.content);
        }
        Ok(linker)
    }

    fn initialise(&mut self, symbol: Symbol, content: &[Value]) {
        let start = self.others[&Referent::Data(symbol)] - self.data.as_ptr().addr();
        for (index, value) in content.iter().enumerate() {
            let word = match *value {
                Value::Constant(ty, bits) => ty.integer(bits) as u64,
                _ => self.resolve(&Referent::of_address(value)) as u64,
            };
            let offset = start + index * WORD_SIZE as usize;
            self.data[offset..offset + WORD_SIZE as usize].copy_from_slice(&word.to_ne_bytes());
        }
    }

    /// The function whose count is at `address`.
    pub fn owner_of_count(&self, address: usize) -> Id {
        (address - self.counts.as_ptr().addr()) / size_of::<AtomicI64>()
    }

    /// Makes `code` the function's latest, and gives its address.
    pub fn install(&mut self, id: Id, code: &MachineCode, is_final: bool) -> io::Result<usize> {
        let address = self.memory.reserve(code.bytes.len())?;
        self.is_provided_for[id] = true;
        if is_final {
            self.addresses[id] = address;
        }
        self.write(id, code, address)?;
        self.memory.aim(self.thunks + id * THUNK_SIZE, address)?;
        Ok(address)
    }

    /// Links code that belongs to a function, but is not what a call of it runs.
    pub fn add(&mut self, id: Id, code: &MachineCode) -> io::Result<usize> {
        let address = self.memory.reserve(code.bytes.len())?;
        self.write(id, code, address)?;
        Ok(address)
    }

    /// Lets the code run. Every thunk that it may use must have been aimed.
    pub fn seal(&mut self) -> io::Result<()> {
        assert_eq!(self.unaimed, [], "some functions have no code");
        self.memory.seal()
    }

    fn write(&mut self, id: Id, code: &MachineCode, address: usize) -> io::Result<()> {
        let mut bytes = code.bytes.to_vec();
        for reference in &code.references {
            let value = match &reference.referent {
                Referent::Data(symbol) if *symbol == tiers::COUNT => {
                    self.counts[id].as_ptr().expose_provenance()
                }
                other => self.resolve(other),
            };
            let word = (value as u64).wrapping_add_signed(reference.addend).to_ne_bytes();
            bytes[reference.offset as usize..][..word.len()].copy_from_slice(&word);
        }
        self.memory.bytes(address, bytes.len())?.copy_from_slice(&bytes);
        Ok(())
    }

    pub fn resolve(&mut self, referent: &Referent) -> usize {
        match referent {
            Referent::Function(symbol) => {
                let id = self.ids[symbol];
                if !std::mem::replace(&mut self.is_provided_for[id], true) {
                    self.unaimed.push(id);
                }
                self.addresses[id]
            }
            Referent::Number(symbol) => self.numbers[symbol] as usize,
            _ => match self.others.get(referent) {
                Some(&address) => address,
                None => {
                    let address = self.provide(referent);
                    self.others.insert(referent.clone(), address);
                    address
                }
            },
        }
    }

    fn provide(&mut self, referent: &Referent) -> usize {
        match referent {
            Referent::Bytes(bytes) => self.constant(bytes),
            Referent::Tag(tag) => self.constant(&tag.to_ne_bytes()),
            // An `extern` function that is missing is an error only if the program can reach it.
            Referent::Outside(symbol) if !symbol.starts_with("front_") => host::find(symbol).unwrap_or(0),
            Referent::Outside(symbol) | Referent::Data(symbol) => {
                host::find(symbol).unwrap_or_else(|| unreachable!("the runtime has no `{symbol}`"))
            }
            Referent::Function(_) | Referent::Number(_) => {
                unreachable!("{referent} has no place among the others")
            }
        }
    }

    /// The address of a copy of `bytes`, with a zero after it.
    fn constant(&mut self, bytes: &[u8]) -> usize {
        let (whole, rest) = bytes.as_chunks();
        let mut last = [0; WORD_SIZE as usize];
        last[..rest.len()].copy_from_slice(rest);
        self.constants.push(whole.iter().copied().chain([last]).map(u64::from_ne_bytes).collect());
        self.constants[self.constants.len() - 1].as_ptr().expose_provenance()
    }
}
