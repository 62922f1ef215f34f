//! A unit: the printed functions that go into one file, and all that the file must declare.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use front_mir::{Data, DataDefinition, Function, Global, Module, Origin, Prototype, Symbol, Uses, services};
use front_runtime::Target;
use internment::Intern;
use rustc_hash::FxHashSet;

use crate::debug::{Description, Listing, SourceMap};
use crate::emitted::Emitted;
use crate::interface::Backend;

/// A module, as one back end has printed it.
#[derive(Debug, PartialEq, Eq)]
pub struct Printed {
    functions: Vec<PrintedFunction>,
    globals: Vec<Global>,
    data: Vec<DataDefinition>,
    pub uses: Uses,
    /// How many statements and blocks it has, which tells how long it takes to compile.
    pub weight: usize,
}

#[derive(Debug, PartialEq, Eq)]
struct PrintedFunction {
    prototype: Intern<Prototype>,
    text: Box<str>,
    is_trivial_start: bool,
    description: Option<Box<Description>>,
}

impl Printed {
    pub fn new(module: &Module, backend: &dyn Backend) -> Printed {
        let functions = module.functions.iter().map(|function| PrintedFunction {
            prototype: function.prototype,
            text: backend.function(function).into(),
            is_trivial_start: function.is_trivial_start(),
            description: Description::of(function).map(Box::new),
        });
        let weight = module.functions.iter().map(Function::weight).sum();
        Printed {
            functions: functions.collect(),
            globals: module.globals.clone(),
            data: module.data.clone(),
            uses: Uses::of(module),
            weight,
        }
    }

    fn size(&self) -> usize {
        self.functions.iter().map(|function| function.text.len()).sum()
    }

    /// The function that the module was made for. Its closures come before it.
    pub fn main_function(&self) -> Option<Symbol> {
        self.functions.last().map(|function| function.prototype.symbol)
    }

    /// Whether a second copy would make no difference to the program.
    pub fn is_only_code(&self) -> bool {
        self.globals.is_empty() && self.data.is_empty()
    }

    /// True of about one module in 32, chosen by name. Of the lightest it is true more rarely, or starting
    /// the C compiler would take longer than its work.
    pub fn ends_unit(&self) -> bool {
        const HEAVIEST_LIGHT: usize = 12;
        let one_in = if self.weight <= HEAVIEST_LIGHT { 256 } else { 32 };
        let hash = |symbol: Symbol| BuildHasherDefault::<DefaultHasher>::default().hash_one(symbol.as_str());
        self.main_function().is_some_and(|symbol| hash(symbol) % one_in == 0)
    }

    fn symbols(&self) -> impl Iterator<Item = Symbol> {
        let functions = self.functions.iter().map(|function| function.prototype.symbol);
        let data = self.data.iter().map(|definition| definition.data.symbol);
        functions.chain(self.globals.iter().map(|global| global.symbol)).chain(data)
    }
}

/// How much a unit holds, and so what other files may need of it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    Whole,
    /// All but the library.
    Program,
    Fragment,
}

/// A function that a unit defines.
pub struct Definition<'a> {
    pub prototype: Intern<Prototype>,
    /// What the back end gave it.
    pub text: &'a str,
    /// The text with its source lines, if a debugger is to know them.
    pub(crate) listing: Option<Listing<'a>>,
}

pub struct Unit<'a> {
    pub target: Target,
    sources: &'a SourceMap,
    modules: Vec<&'a Printed>,
    /// The entries of the table of relocations that this unit defines.
    pub relocations: &'a [(Symbol, u32)],
    extent: Extent,
    pub uses: Uses,
    /// What a unit that is not whole defines.
    defined: FxHashSet<Symbol>,
    /// The functions of which other units may have copies of their own.
    copied: FxHashSet<Symbol>,
    hidden_data: FxHashSet<Symbol>,
    unoptimised: FxHashSet<Symbol>,
}

impl<'a> Unit<'a> {
    pub(crate) fn new(
        program: &'a Emitted<'_>,
        own: &[&'a Printed],
        copies: &[&'a Printed],
        relocations: &'a [(Symbol, u32)],
        extent: Extent,
    ) -> Unit<'a> {
        let modules = [own, copies].concat();
        let mut uses = Uses::default();
        for module in &modules {
            uses.extend(module.uses.iter());
        }
        let mut defined = FxHashSet::default();
        if extent != Extent::Whole {
            defined.extend(modules.iter().flat_map(|module| module.symbols()));
            defined.extend(relocations.iter().map(|&(symbol, _)| symbol));
        }
        let is_hidden = |data: &&DataDefinition| {
            extent == Extent::Whole || (extent == Extent::Program && !data.is_shared)
        };
        let hidden_data = own
            .iter()
            .flat_map(|module| &module.data)
            .filter(is_hidden)
            .map(|definition| definition.data.symbol);
        let copied = copies.iter().flat_map(|module| module.symbols()).collect();
        // In one unit with their caller, such functions are merged into it. Apart from it, a C compiler
        // spends a millisecond or two on each, and a program may have thousands.
        let mut unoptimised = FxHashSet::default();
        if extent == Extent::Fragment {
            let functions = own.iter().flat_map(|module| &module.functions);
            let trivial = functions.filter(|function| function.is_trivial_start);
            unoptimised.extend(trivial.map(|function| function.prototype.symbol));
        }
        let (target, sources) = (program.settings.target, &program.sources);
        Unit {
            target,
            sources,
            modules,
            relocations,
            extent,
            uses,
            defined,
            copied,
            hidden_data: hidden_data.collect(),
            unoptimised,
        }
    }

    pub fn functions(&self) -> impl Iterator<Item = Definition<'a>> {
        self.modules.iter().flat_map(|module| &module.functions).map(
            |PrintedFunction { prototype, text, description, .. }| {
                let listing = description.as_ref().map(|description| self.sources.listing(description, text));
                Definition { prototype: *prototype, text, listing }
            },
        )
    }

    pub fn has_debug_info(&self) -> bool {
        self.functions().any(|function| function.listing.is_some())
    }

    pub fn data(&self) -> impl Iterator<Item = &'a DataDefinition> {
        self.modules.iter().flat_map(|module| &module.data)
    }

    /// Whether a symbol of the program is defined here.
    pub fn defines(&self, symbol: Symbol) -> bool {
        if self.extent == Extent::Whole { !services::owns(&symbol) } else { self.defined.contains(&symbol) }
    }

    /// Whether no other file refers to the globals and relocations that it defines.
    pub fn is_private(&self) -> bool {
        self.extent != Extent::Fragment
    }

    /// Whether the function is here so that it can be inlined.
    pub fn has_copy_of(&self, function: &Prototype) -> bool {
        self.copied.contains(&function.symbol)
    }

    /// Whether the function is defined here, and is not worth the time that optimising takes.
    pub fn leaves_unoptimised(&self, function: &Prototype) -> bool {
        self.unoptimised.contains(&function.symbol)
    }

    pub fn leaves_any_unoptimised(&self) -> bool {
        !self.unoptimised.is_empty()
    }

    /// Whether no other file can call the function.
    pub fn hides(&self, function: &Prototype) -> bool {
        let is_own = function.origin == Origin::Program && self.defines(function.symbol);
        matches!(function.origin, Origin::Helper(_) | Origin::SlowPath(_))
            || self.has_copy_of(function)
            || (is_own && self.is_private())
    }

    /// Whether the data is defined here, and no other file can refer to it.
    pub fn hides_data(&self, data: Data) -> bool {
        self.hidden_data.contains(&data.symbol)
    }

    /// About how long the unit's text will be: its functions, and half as much again for declarations.
    pub fn expected_size(&self) -> usize {
        let functions: usize = self.modules.iter().map(|module| module.size()).sum();
        functions + functions / 2
    }
}
