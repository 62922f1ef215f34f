//! What belongs to a whole dynamic program: its globals, its property names and its strings.

use front_hir::Name;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::word::SLOT;
use super::{global, name_symbol};
use crate::mir::{Builder, Global, Place, Symbol, Type, Value};
use crate::runtime;

/// The names that some code uses. No item owns them: a global may be declared twice, or never.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct DynamicUses {
    pub(super) globals: IndexSet<Name, FxBuildHasher>,
    pub(super) names: IndexSet<Name, FxBuildHasher>,
}

fn literals() -> Global {
    Global { symbol: "dynamic_literals".into(), ty: Type::Ptr }
}

/// Where the string with this handle is kept.
pub(super) fn literal(handle: Value) -> Place {
    SLOT.element(Place::Global(literals()).load(), Some(handle), "value")
}

impl DynamicUses {
    pub fn add(&mut self, other: &DynamicUses) {
        self.globals.extend(&other.globals);
        self.names.extend(&other.names);
    }

    /// The number of each property name, for the table of bases. They start at 1.
    pub fn bases(&self) -> impl Iterator<Item = (Symbol, u32)> {
        self.names.iter().map(|&name| name_symbol(name)).zip(1..)
    }

    /// Emits the code that prepares all of this, and gives the globals that the program must define.
    pub(in crate::lowering) fn start(&self, builder: &mut Builder, strings: &[&[u8]]) -> Vec<Global> {
        let globals: Vec<Global> =
            self.globals.iter().map(|&name| global(name)).chain([literals()]).collect();
        globals.iter().for_each(|&global| _ = builder.call(runtime::add_root(), [Value::Address(global)]));
        builder.call(runtime::start_dynamic(), [Value::count(self.names.len())]);
        for (number, name) in (1..).zip(&self.names) {
            builder.call(runtime::set_name(), [Value::count(number), Value::text(name)]);
        }
        for &name in self.globals.iter().filter(|name| front_hir::NATIVES.contains(&name.as_str())) {
            let native = builder.call_for_value(runtime::native(), [Value::text(&name)]);
            builder.store(Place::Global(global(name)), native);
        }
        let table = builder.call_for_value(
            runtime::allocate(),
            [Value::count(strings.len()), Value::SizeOf(SLOT.record()), Value::bool(true)],
        );
        builder.store(Place::Global(literals()), table);
        for (handle, &text) in strings.iter().enumerate() {
            let string = builder.call_for_value(
                runtime::string_value(),
                [Value::Bytes(text.into()), Value::count(text.len())],
            );
            builder.store(literal(Value::count(handle)), string);
        }
        globals
    }
}
