//! A program as this crate is given it.

use std::borrow::Cow;

use front_backends::cranelift::MachineCode;
use front_mir::{Function, Module, Optimiser, Origin, Prototype, Symbol, Use, Uses};
use rustc_hash::FxHashMap;

use crate::host;

pub struct Program<'a> {
    pub pieces: Vec<Piece<'a>>,
    pub relocations: Vec<(Symbol, u32)>,
    pub optimiser: Optimiser,
    pub files: Vec<SourceFile<'a>>,
    pub trace_form: TraceForm,
}

pub struct Piece<'a> {
    pub module: Cow<'a, Module>,
    /// The [first code](crate::first_code) of each of its functions, unless that is to wait until it is needed.
    pub code: Option<&'a [MachineCode]>,
    /// Where its spans count from, if the user has written it.
    pub location: Option<Location>,
}

#[derive(Clone, Copy)]
pub struct Location {
    /// An index into [`Program::files`].
    pub file: usize,
    pub offset: u32,
}

pub struct SourceFile<'a> {
    pub path: &'a str,
    pub text: &'a str,
    /// The offset at which each line starts.
    pub line_starts: Vec<u32>,
    /// The number of its first line, when lines are counted through all the files.
    pub first_line: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub enum TraceForm {
    /// `at Point.norm (shapes.go:3)`, with this between a type and its method.
    Places(&'static str),
    /// `[line 3] in norm()`
    Book,
}

impl Program<'_> {
    /// The `extern` functions that the C library lacks, among those that the program can reach from its entry.
    pub fn missing_symbols(&self) -> Vec<Symbol> {
        let is_missing = |function: &Prototype| {
            function.origin == Origin::Foreign && host::find(&function.symbol).is_none()
        };
        let written = self.pieces.iter().filter(|piece| piece.location.is_some());
        let mut callees =
            written.flat_map(|piece| &piece.module.functions).flat_map(Function::direct_callees);
        if !callees.any(|callee| is_missing(&callee)) {
            return Vec::new();
        }

        let mut unvisited: FxHashMap<Symbol, &Module> = FxHashMap::default();
        let mut pending = Vec::new();
        for piece in &self.pieces {
            for function in &piece.module.functions {
                unvisited.insert(function.prototype.symbol, &piece.module);
                if function.prototype.origin == Origin::Entry {
                    pending.push(&*piece.module);
                }
            }
        }
        let mut missing = Vec::new();
        while let Some(module) = pending.pop() {
            for used in Uses::of(module).iter() {
                let Use::Function(function) = used else { continue };
                if is_missing(&function) {
                    missing.push(function.symbol);
                }
                pending.extend(unvisited.remove(&function.symbol));
            }
        }
        missing
    }
}
