//! The part of the runtime that is in C: start-up, traps, input and output, and the collector.

use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Target {
    /// A Unix system with 64-bit addresses.
    Native,
    /// WebAssembly with 32-bit addresses, under WASI.
    Wasi,
}

/// A piece of the runtime that is compiled on its own. A program gets only the modules that it uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum RuntimeModule {
    Start,
    Output,
    Input,
    Strings,
    Heap,
    Dynamic,
    Panic,
    Show,
    Slices,
    Coroutines,
    System,
    Files,
}

impl RuntimeModule {
    pub const ALL: [RuntimeModule; 12] = {
        use RuntimeModule::*;
        [Start, Output, Input, Strings, Heap, Dynamic, Panic, Show, Slices, Coroutines, System, Files]
    };

    fn files(self, target: Target) -> &'static [&'static str] {
        macro_rules! files {
            ($($name:literal),*) => { &[$(include_str!(concat!("../c/", $name))),*] };
        }
        match self {
            RuntimeModule::Start if target == Target::Wasi => files!("start.c", "streams.c", "host/wasi.c"),
            RuntimeModule::Start => files!("start.c", "streams.c", "host/unix.c"),
            RuntimeModule::Output => files!("output.c"),
            RuntimeModule::Input => files!("input.c"),
            RuntimeModule::Strings => files!("strings.c"),
            RuntimeModule::Heap => files!("heap/pages.c", "heap/collect.c", "heap/allocate.c"),
            RuntimeModule::Dynamic => {
                files!("dynamic/values.c", "dynamic/objects.c", "dynamic/printing.c", "dynamic/natives.c")
            }
            RuntimeModule::Panic => files!("go/panic.c"),
            RuntimeModule::Show => files!("go/show.c"),
            RuntimeModule::Coroutines => files!("go/coroutines.c"),
            RuntimeModule::Slices => files!("go/slices.c"),
            RuntimeModule::System => files!("go/system.c"),
            RuntimeModule::Files if target == Target::Wasi => files!("go/files.c", "host/wasi_files.c"),
            RuntimeModule::Files => files!("go/files.c", "host/unix_files.c"),
        }
    }

    /// `used`, and the modules that those need in turn.
    pub fn closure(used: impl IntoIterator<Item = RuntimeModule>) -> BTreeSet<RuntimeModule> {
        let mut modules = BTreeSet::from([RuntimeModule::Start]);
        for module in used {
            modules.insert(module);
            modules.extend(module.needs());
        }
        modules
    }

    /// All the modules that this one needs, directly or not, except the one that every program has.
    fn needs(self) -> &'static [RuntimeModule] {
        match self {
            RuntimeModule::Dynamic => &[RuntimeModule::Input, RuntimeModule::Output, RuntimeModule::Heap],
            RuntimeModule::Strings => &[RuntimeModule::Output, RuntimeModule::Heap],
            RuntimeModule::Show => &[RuntimeModule::Output],
            RuntimeModule::Coroutines => &[RuntimeModule::Heap],
            RuntimeModule::Slices => &[RuntimeModule::Panic, RuntimeModule::Heap],
            _ => &[],
        }
    }
}

/// The given modules as one C file that includes only system headers.
pub fn c_source(modules: impl IntoIterator<Item = RuntimeModule>, target: Target) -> String {
    let mut source = include_str!("../c/runtime.h").to_owned();
    for module in modules {
        for file in module.files(target) {
            source.push('\n');
            source.push_str(&file.replace("#include \"runtime.h\"\n\n", ""));
        }
    }
    source
}
