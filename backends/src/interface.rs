//! The interface of a back end.

use std::fmt;

use front_mir::Function;

use crate::unit::Unit;

/// Prints MIR in another language. The same MIR must always give the same text.
pub trait Backend: Send + Sync {
    /// What follows `--emit=` and `--backend=`.
    fn name(&self) -> &'static str;

    fn route(&self) -> Route;

    /// One function. The text is cached, and fits any unit that declares what the function uses.
    fn function(&self, function: &Function) -> String;

    /// One file: the unit's functions, with the declarations that they need.
    fn unit(&self, unit: &Unit<'_>) -> String;

    /// What `--emit` writes for a unit that is the whole program.
    fn standalone(&self, unit: &Unit<'_>) -> String {
        self.unit(unit)
    }
}

/// How a back end's work becomes a program that runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// It does not: the text is only to be looked at.
    None,
    /// Other tools compile the text, and optimise it.
    Tools(Format),
    /// It goes straight to [machine code](crate::cranelift::MachineCode). The text only shows the way.
    InProcess,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    C,
    LlvmIr,
}

/// What `write` writes. Writing to a `String` cannot fail, so a `fmt::Result` there only serves `?`.
pub(crate) fn written(capacity: usize, write: impl FnOnce(&mut String) -> fmt::Result) -> String {
    let mut text = String::with_capacity(capacity);
    assert_eq!(write(&mut text), Ok(()), "a printer gave up");
    text
}
