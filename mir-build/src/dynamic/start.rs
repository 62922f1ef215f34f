//! What belongs to a whole dynamic program: its globals, its property names and its strings.

use front_hir::NATIVES;
use front_mir::{Builder, Global, Place, Type, Value, services};

use super::names::global;
use super::word::SLOT;
use crate::frame::output::LateBound;

fn literals() -> Global {
    Global { symbol: "dynamic_literals".into(), ty: Type::Ptr }
}

/// Where the string with this handle is kept.
pub(super) fn literal(handle: Value) -> Place {
    SLOT.element(Place::Global(literals()).load(), Some(handle), "value")
}

/// Emits the code that prepares all of this, and gives the globals that the program must define.
pub(super) fn start(builder: &mut Builder, strings: &[&[u8]], names: &LateBound) -> Vec<Global> {
    let mut globals: Vec<Global> = names.globals.iter().map(|&name| global(name)).collect();
    globals.push(literals());
    for &global in &globals {
        builder.call(services::add_root(), [Value::Address(global)]);
    }

    builder.call(services::start_dynamic(), [Value::count(names.properties.len())]);
    for (name, number) in names.numbered_properties() {
        builder.call(services::set_name(), [Value::count(number as usize), Value::text(&name)]);
    }
    for &name in names.globals.iter().filter(|name| NATIVES.contains(&name.as_str())) {
        let native = builder.call_for_value(services::native(), [Value::text(&name)]);
        builder.store(Place::Global(global(name)), native);
    }

    let holds_pointers = Value::bool(true);
    let args = [Value::count(strings.len()), Value::SizeOf(SLOT.record()), holds_pointers];
    let table = builder.call_for_value(services::allocate(), args);
    builder.store(Place::Global(literals()), table);
    for (handle, &text) in strings.iter().enumerate() {
        let args = [Value::Bytes(text.into()), Value::count(text.len())];
        let string = builder.call_for_value(services::string_value(), args);
        builder.store(literal(Value::count(handle)), string);
    }
    globals
}
