//! A unit: the printed functions that go into one file, and all that the file must declare.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use internment::Intern;
use rustc_hash::FxHashSet;

use crate::Backend;
use crate::mir::{Global, Module, Origin, Prototype, Symbol, Uses};

/// A module, as one back end has printed it.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Printed {
    functions: Vec<(Intern<Prototype>, Box<str>)>,
    globals: Vec<Global>,
    pub uses: Uses,
    /// How many statements and blocks it has, which tells how long it takes to compile.
    pub weight: usize,
}

impl Printed {
    pub fn new(module: &Module, backend: &dyn Backend) -> Printed {
        let functions =
            module.functions.iter().map(|function| (function.prototype, backend.function(function).into()));
        let weight = module
            .functions
            .iter()
            .flat_map(|function| &function.blocks)
            .map(|block| 1 + block.statements.len())
            .sum();
        Printed {
            functions: functions.collect(),
            globals: module.globals.clone(),
            uses: Uses::of(module),
            weight,
        }
    }

    fn size(&self) -> usize {
        self.functions.iter().map(|(_, text)| text.len()).sum()
    }

    /// True of about one module in 32, chosen by name.
    pub fn ends_unit(&self) -> bool {
        let hash = |symbol: Symbol| BuildHasherDefault::<DefaultHasher>::default().hash_one(symbol.as_str());
        self.functions.last().is_some_and(|(prototype, _)| hash(prototype.symbol) % 32 == 0)
    }
}

pub struct Unit<'a> {
    modules: Vec<&'a Printed>,
    /// The entries of the table of bases that this unit defines.
    pub bases: &'a [(Symbol, u32)],
    /// Whether this is the only unit, so that nothing but the entry function need be visible.
    pub is_whole: bool,
    pub uses: Uses,
    /// What a unit that is only a part defines.
    defined: FxHashSet<Symbol>,
}

impl<'a> Unit<'a> {
    pub(crate) fn new(modules: Vec<&'a Printed>, bases: &'a [(Symbol, u32)], is_whole: bool) -> Unit<'a> {
        let mut uses = Uses::default();
        modules.iter().for_each(|module| uses.extend(module.uses.iter()));
        let mut unit = Unit { modules, bases, is_whole, uses, defined: FxHashSet::default() };
        if !is_whole {
            let globals = unit.modules.iter().flat_map(|module| &module.globals).map(|global| global.symbol);
            let lines = bases.iter().map(|&(symbol, _)| symbol);
            unit.defined =
                unit.functions().map(|(function, _)| function.symbol).chain(globals).chain(lines).collect();
        }
        unit
    }

    /// Each function that the unit defines, with the text that the back end gave it.
    pub fn functions(&self) -> impl Iterator<Item = (Intern<Prototype>, &'a str)> {
        self.modules
            .iter()
            .flat_map(|module| &module.functions)
            .map(|(prototype, text)| (*prototype, &**text))
    }

    /// Whether a symbol of the program is defined here.
    pub fn defines(&self, symbol: Symbol) -> bool {
        self.is_whole || self.defined.contains(&symbol)
    }

    /// Whether no other file can call the function.
    pub fn hides(&self, function: &Prototype) -> bool {
        function.origin == Origin::Helper || (self.is_whole && function.origin == Origin::Program)
    }

    /// About how long the unit's text will be.
    pub fn size(&self) -> usize {
        self.modules.iter().map(|module| module.size()).sum()
    }
}
