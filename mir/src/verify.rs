//! The verifier: it checks that MIR keeps the rules on which the passes and the back ends rely.
//!
//! Broken MIR is always the compiler's own mistake. A C compiler would accept much of it, with a silent
//! conversion or a variable that was never set, so it is caught here, at the step that made it.

mod fault;
#[cfg(test)]
mod tests;
mod values;

use internment::Intern;
use rustc_hash::{FxHashMap, FxHashSet};

pub use fault::{Fault, FaultKind};
use values::{expect_type, expect_types};

use crate::analysis::liveness::Tracked;
use crate::ir::{
    BlockId, Callee, DataDefinition, Function, Local, Module, Origin, Prototype, StatementKind, Symbol,
    Terminator, Type, Use, Uses, Value,
};

type Verdict = Result<(), FaultKind>;

/// Checks that the modules of a program agree: each function is defined once, and called as it is defined.
pub fn verify_program(modules: &[&Module]) -> Result<(), Fault> {
    let mut defined: FxHashMap<Symbol, Intern<Prototype>> = FxHashMap::default();
    for function in modules.iter().flat_map(|module| &module.functions) {
        let symbol = function.prototype.symbol;
        if defined.insert(symbol, function.prototype).is_some() {
            return Err(Fault { symbol, block: None, kind: FaultKind::DefinedTwice });
        }
    }
    for module in modules {
        for used in Uses::of(module).iter() {
            let Use::Function(function) = used else { continue };
            if !matches!(function.origin, Origin::Program | Origin::Helper(_) | Origin::SlowPath(_)) {
                continue;
            }
            let kind = match defined.get(&function.symbol) {
                Some(&definition) if definition == function => continue,
                Some(&definition) => FaultKind::PrototypesDiffer { used: function, definition },
                None => FaultKind::NeverDefined,
            };
            return Err(Fault { symbol: function.symbol, block: None, kind });
        }
    }
    Ok(())
}

pub fn verify_module(module: &Module) -> Result<(), Fault> {
    for definition in &module.data {
        verify_data(definition).map_err(|kind| Fault {
            symbol: definition.data.symbol,
            block: None,
            kind,
        })?;
    }
    for function in &module.functions {
        verify_function(function)?;
    }
    Ok(())
}

pub fn verify_function(function: &Function) -> Result<(), Fault> {
    let verifier = Verifier { function };
    let fault = |block, kind| Fault { symbol: function.prototype.symbol, block, kind };
    verifier.header().map_err(|kind| fault(None, kind))?;
    for index in 0..function.blocks.len() {
        verifier.block(BlockId(index)).map_err(|kind| fault(Some(BlockId(index)), kind))?;
    }
    // These two follow the jumps and number the locals, which are now known to exist.
    verifier.all_blocks_are_reached().map_err(|kind| fault(None, kind))?;
    verifier.locals_are_set_before_use().map_err(|kind| fault(None, kind))
}

fn verify_data(definition: &DataDefinition) -> Verdict {
    if definition.content.len() > definition.data.words as usize {
        return Err(FaultKind::DataTooLong);
    }
    for word in &definition.content {
        let is_known_to_linker = word.is_fixed() && !matches!(word, Value::StackSlot(_));
        if !is_known_to_linker || word.ty().is_real() {
            return Err(FaultKind::DataNotConstant);
        }
    }
    Ok(())
}

struct Verifier<'a> {
    function: &'a Function,
}

impl Verifier<'_> {
    fn header(&self) -> Verdict {
        if self.function.blocks.is_empty() {
            return Err(FaultKind::NoSuchBlock(BlockId(0)));
        }
        for param in self.function.prototype.locals() {
            self.local(param)?;
        }
        Ok(())
    }

    fn block(&self, id: BlockId) -> Verdict {
        let block = &self.function.blocks[id.0];
        for statement in &block.statements {
            if statement.span.start > statement.span.end {
                return Err(FaultKind::BackwardSpan);
            }
            for &local in statement.assigned() {
                self.local(local)?;
            }
            self.statement(&statement.kind)?;
        }
        self.terminator(&block.terminator)
    }

    fn statement(&self, statement: &StatementKind) -> Verdict {
        match statement {
            StatementKind::Assign(local, value) => expect_type(self.value(value)?, local.ty),
            StatementKind::Store(place, value) => expect_type(self.value(value)?, self.place(place)?),
            StatementKind::Call { results, callee, args } => self.call(results, callee, args),
            StatementKind::Allocate(local, _) => expect_type(local.ty, Type::Ptr),
            StatementKind::Check { condition, trap, args } => {
                if !matches!(trap.origin, Origin::Trap(..)) {
                    return Err(FaultKind::TrapReturns(trap.symbol));
                }
                expect_type(self.value(condition)?, Type::Bool)?;
                expect_types(self.values(args)?, &trap.params, FaultKind::WrongArguments)
            }
            &StatementKind::Root(root, ref value) => {
                if root >= self.function.root_count {
                    return Err(FaultKind::NoSuchRoot(root));
                }
                match self.value(value)? {
                    Type::Word => Ok(()),
                    other => expect_type(other, Type::Ptr),
                }
            }
            StatementKind::Expose(address) => expect_type(self.value(address)?, Type::Ptr),
            StatementKind::Opaque(local) if local.ty.is_real() => Err(FaultKind::WrongOperand(local.ty)),
            StatementKind::Opaque(_) | StatementKind::Barrier | StatementKind::Line(_) => Ok(()),
        }
    }

    fn call(&self, results: &[Local], callee: &Callee, args: &[Value]) -> Verdict {
        let arg_types = self.values(args)?;
        match callee {
            Callee::Direct(function) => {
                expect_types(arg_types, &function.params, FaultKind::WrongArguments)?;
                let result_types = results.iter().map(|result| result.ty).collect();
                expect_types(result_types, &function.results, FaultKind::WrongResults)
            }
            Callee::Indirect(code) => expect_type(self.value(code)?, Type::Code),
        }
    }

    fn terminator(&self, terminator: &Terminator) -> Verdict {
        for target in terminator.successors() {
            if target.0 >= self.function.blocks.len() {
                return Err(FaultKind::NoSuchBlock(target));
            }
        }
        match terminator {
            Terminator::Goto(_) | Terminator::Unreachable => Ok(()),
            Terminator::Branch { condition, .. } => expect_type(self.value(condition)?, Type::Bool),
            Terminator::Switch { value, cases, .. } => self.switch(value, cases),
            Terminator::Return(values) => {
                expect_types(self.values(values)?, &self.function.prototype.results, FaultKind::WrongResults)
            }
        }
    }

    fn switch(&self, value: &Value, cases: &[(u64, BlockId)]) -> Verdict {
        let ty = self.value(value)?;
        if !ty.is_integer() {
            return Err(FaultKind::WrongOperand(ty));
        }
        let mut seen = FxHashSet::default();
        for &(bits, _) in cases {
            self.value(&Value::Constant(ty, bits))?;
            if !seen.insert(bits) {
                return Err(FaultKind::RepeatedCase(bits));
            }
        }
        Ok(())
    }

    fn all_blocks_are_reached(&self) -> Verdict {
        match crate::ir::reachable(&self.function.blocks).iter().position(|&is_reached| !is_reached) {
            Some(index) => Err(FaultKind::UnreachableBlock(BlockId(index))),
            None => Ok(()),
        }
    }

    /// A local that is live when the function starts is read, on some path, before anything sets it.
    fn locals_are_set_before_use(&self) -> Verdict {
        let tracked = Tracked::across_blocks(self.function);
        for number in tracked.liveness(self.function).at_start[0].iter() {
            let local = tracked.locals[number];
            if local.index as usize >= self.function.prototype.params.len() {
                return Err(FaultKind::ReadBeforeSet(self.function.show_local(local)));
            }
        }
        Ok(())
    }
}
