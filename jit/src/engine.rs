//! Decides which code each function has, and compiles it when the program asks.

use std::borrow::Cow;
use std::io;

use front_backends::cranelift::{Effort, MachineCode, compile};
use front_mir::passes::{self, Callees, is_inlinable};
use front_mir::{BlockId, Function, Optimiser, Origin, Symbol, Type, Value, tiers};
use rustc_hash::FxHashMap;

use crate::code_map::{CodeMap, Placed};
use crate::linker::{Id, Linker};
use crate::program::Program;

/// The code with which a function starts.
pub fn first_code(function: &Function, optimiser: Optimiser) -> MachineCode {
    match optimiser {
        Optimiser::None => compile(function, Effort::Least),
        Optimiser::Deferred => compile(&tiers::cold(function), Effort::Least),
        Optimiser::Own | Optimiser::External => compile(function, Effort::Full),
    }
}

pub(crate) struct Engine<'a> {
    functions: Vec<&'a Function>,
    optimiser: Optimiser,
    linker: Linker,
    pub map: CodeMap<'a>,
    /// One stub serves all the functions whose parameters and results have these types.
    stubs: FxHashMap<(Vec<Type>, Vec<Type>), MachineCode>,
    continuations: FxHashMap<(Id, BlockId), usize>,
}

impl<'a> Engine<'a> {
    /// Links the code that the program comes with. A function is hot after `hot_after` calls and rounds.
    pub fn new(program: &'a Program<'_>, hot_after: i64) -> io::Result<Engine<'a>> {
        let modules: Vec<_> = program.pieces.iter().map(|piece| &*piece.module).collect();
        let functions: Vec<&Function> = modules.iter().flat_map(|module| &module.functions).collect();
        let mut engine = Engine {
            linker: Linker::new(&modules, &functions, &program.relocations, hot_after)?,
            functions,
            optimiser: program.optimiser,
            map: CodeMap::default(),
            stubs: FxHashMap::default(),
            continuations: FxHashMap::default(),
        };
        let mut has_code = vec![false; engine.functions.len()];
        let mut first = 0;
        for piece in &program.pieces {
            for (id, code) in (first..).zip(piece.code.unwrap_or_default()) {
                engine.install_first(id, Cow::Borrowed(code))?;
                has_code[id] = true;
            }
            first += piece.module.functions.len();
        }
        engine.linker.unaimed.retain(|&id| !has_code[id]);
        Ok(engine)
    }

    /// Makes the program ready to run, and gives the address of the function that the runtime starts it by.
    pub fn entry(&mut self) -> io::Result<usize> {
        let Some(entry) =
            self.functions.iter().position(|function| function.prototype.origin == Origin::Entry)
        else {
            unreachable!("the program has no entry")
        };
        self.compile_first(entry)
    }

    /// For a function that is called for the first time. It is known by the address of its count.
    pub fn compile(&mut self, count: usize) -> io::Result<usize> {
        self.compile_first(self.linker.owner_of_count(count))
    }

    fn compile_first(&mut self, id: Id) -> io::Result<usize> {
        let address = self.install_first(id, Cow::Owned(first_code(self.functions[id], self.optimiser)))?;
        self.finish()?;
        Ok(address)
    }

    fn install_first(&mut self, id: Id, code: Cow<'a, MachineCode>) -> io::Result<usize> {
        let address = self.linker.install(id, &code, self.optimiser != Optimiser::Deferred)?;
        self.note(address, id, false, code);
        Ok(address)
    }

    /// For a function that has become hot. Its next call goes to the new code.
    pub fn optimise(&mut self, count: usize) -> io::Result<()> {
        let id = self.linker.owner_of_count(count);
        let code = self.optimised(self.functions[id].clone());
        let address = self.linker.install(id, &code, true)?;
        self.note(address, id, false, Cow::Owned(code));
        self.finish()
    }

    /// For a hot function that is at the head of a loop: the address of the code that goes on from there.
    pub fn resume(&mut self, count: usize, head: BlockId) -> io::Result<usize> {
        let id = self.linker.owner_of_count(count);
        if let Some(&address) = self.continuations.get(&(id, head)) {
            return Ok(address);
        }
        let code = self.optimised(tiers::continuation(self.functions[id], head));
        let address = self.linker.add(id, &code)?;
        self.note(address, id, true, Cow::Owned(code));
        self.continuations.insert((id, head), address);
        self.finish()?;
        Ok(address)
    }

    fn note(&mut self, address: usize, id: Id, is_continuation: bool, code: Cow<'a, MachineCode>) {
        self.map
            .add(address, Placed { function: self.functions[id].prototype.symbol, is_continuation, code });
    }

    fn optimised(&mut self, function: Function) -> MachineCode {
        let mut function = passes::run_deferred(function, self);
        // This code is never cached, so it can have the numbers that would otherwise be left to the linker.
        let mut fill_in = |value: &mut Value| {
            if let Value::Offset(first, offset) = *value {
                *value = Value::count((self.linker.numbers[&first] + offset) as usize);
            }
        };
        for block in &mut function.blocks {
            for statement in &mut block.statements {
                statement.walk_mut(&mut fill_in);
            }
            block.terminator.walk_mut(&mut fill_in);
        }
        compile(&function, Effort::Full)
    }

    /// Gives a stub to each function that can now be called and has no code, and lets the new code run.
    fn finish(&mut self) -> io::Result<()> {
        while let Some(id) = self.linker.unaimed.pop() {
            let Function { prototype, has_tail_calls, .. } = self.functions[id];
            let types = (in_registers(&prototype.params), in_registers(&prototype.results));
            let stub = self.stubs.entry(types).or_insert_with_key(|(params, results)| {
                compile(&tiers::stub(params.clone(), results.clone(), *has_tail_calls), Effort::Least)
            });
            self.linker.install(id, stub, false)?;
        }
        self.linker.seal()
    }
}

impl<'a> Callees<'a> for Engine<'a> {
    fn inlinable(&mut self, symbol: Symbol) -> Option<&'a Function> {
        let function = self.functions[self.linker.ids[&symbol]];
        if is_inlinable(function) { Some(function) } else { None }
    }
}

/// An integer or an address is passed in a whole register or a whole word of the stack, whatever its type. A
/// stub only passes it on, so it need not tell them apart.
fn in_registers(types: &[Type]) -> Vec<Type> {
    types.iter().map(|&ty| if ty.is_real() { ty } else { Type::U64 }).collect()
}
