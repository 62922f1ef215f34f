//! The interface of a back end, and the one list of them.

use std::sync::LazyLock;

use crate::Unit;
use crate::c::C;
use crate::dot::Dot;
use crate::llvm::Llvm;
use crate::mir::Function;

/// Prints MIR in another language. The same MIR must always give the same text.
pub trait Backend: Send + Sync {
    /// What follows `--emit=` and `--backend=`.
    fn name(&self) -> &'static str;

    /// Which tools turn the text into machine code, if any can.
    fn format(&self) -> Option<Format> {
        None
    }

    /// One function. The text is cached, and fits any unit that declares what the function uses.
    fn function(&self, function: &Function) -> String;

    /// One file: the unit's functions, with the declarations that they need.
    fn unit(&self, unit: &Unit<'_>) -> String;

    /// What `--emit` writes for a unit that is the whole program.
    fn standalone(&self, unit: &Unit<'_>) -> String {
        self.unit(unit)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    C,
    LlvmIr,
}

static REGISTRY: LazyLock<Vec<Box<dyn Backend>>> =
    LazyLock::new(|| vec![Box::new(C), Box::new(Llvm), Box::new(Dot)]);

pub fn backends() -> impl Iterator<Item = &'static dyn Backend> {
    REGISTRY.iter().map(Box::as_ref)
}

pub fn backend(name: &str) -> Option<&'static dyn Backend> {
    backends().find(|backend| backend.name() == name)
}
