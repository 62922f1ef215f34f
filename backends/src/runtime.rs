//! The C runtime, embedded, and the functions in it that compiled code may call.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use internment::Intern;

use crate::Target;
use crate::mir::Type::*;
use crate::mir::{Effects, Global, Origin, Prototype};

/// A piece of the runtime that is compiled on its own. A program gets only the parts that it uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Part {
    Start,
    Output,
    Input,
    Strings,
    Heap,
    Dynamic,
    Panic,
    Show,
    Slices,
    System,
}

impl Part {
    pub const ALL: [Part; 10] = {
        use Part::*;
        [Start, Output, Input, Strings, Heap, Dynamic, Panic, Show, Slices, System]
    };

    fn files(self, target: Target) -> &'static [&'static str] {
        macro_rules! files {
            ($($name:literal),*) => { &[$(include_str!(concat!("../runtime/", $name))),*] };
        }
        match self {
            Part::Start if target == Target::Wasi => files!("start.c", "streams.c", "host/wasi.c"),
            Part::Start => files!("start.c", "streams.c", "host/unix.c"),
            Part::Output => files!("output.c"),
            Part::Input => files!("input.c"),
            Part::Strings => files!("strings.c"),
            Part::Heap => files!("heap/pages.c", "heap/collect.c", "heap/allocate.c"),
            Part::Dynamic => {
                files!("dynamic/values.c", "dynamic/objects.c", "dynamic/printing.c", "dynamic/natives.c")
            }
            Part::Panic => files!("go/panic.c"),
            Part::Show => files!("go/show.c"),
            Part::Slices => files!("go/slices.c"),
            Part::System => files!("go/system.c"),
        }
    }

    /// `used`, and the parts that those need in turn.
    pub(crate) fn closure(used: impl IntoIterator<Item = Part>) -> BTreeSet<Part> {
        let mut parts: BTreeSet<Part> = used.into_iter().chain([Part::Start]).collect();
        parts.extend(parts.clone().into_iter().flat_map(Part::needs));
        parts
    }

    /// All the parts that this one needs, directly or not, except the one that every program has.
    fn needs(self) -> &'static [Part] {
        match self {
            Part::Dynamic => &[Part::Input, Part::Output, Part::Heap],
            Part::Strings => &[Part::Output, Part::Heap],
            Part::Show => &[Part::Output],
            Part::Slices => &[Part::Panic, Part::Heap],
            _ => &[],
        }
    }
}

/// The given parts as one C file that includes only system headers.
pub fn source(parts: impl IntoIterator<Item = Part>, target: Target) -> String {
    let files = parts.into_iter().flat_map(|part| part.files(target));
    std::iter::once(include_str!("../runtime/runtime.h").to_owned())
        .chain(files.map(|text| text.replace("#include \"runtime.h\"\n\n", "")))
        .collect::<Vec<_>>()
        .join("\n")
}

/// Under WASI, whether a panic is on its way out.
pub(crate) fn is_unwinding() -> Global {
    Global { symbol: "front_is_unwinding".into(), ty: Bool }
}

/// Globals that the collector does not scan, for `passes/dead_locals.rs`.
pub(crate) fn carriers() -> impl Iterator<Item = Global> {
    const SYMBOLS: [&str; 4] = ["front_carrier0", "front_carrier1", "front_carrier2", "front_carrier3"];
    SYMBOLS.into_iter().map(|symbol| Global { symbol: symbol.into(), ty: Word })
}

/// Whether a symbol is the runtime's, so that no unit defines it.
pub(crate) fn owns(symbol: &str) -> bool {
    symbol.starts_with("front_is_") || symbol.starts_with("front_carrier")
}

macro_rules! functions {
    ($($origin:expr => { $($name:ident($($param:ident),*) $(-> $result:ident)?;)* })*) => {
        /// The function that Go's library means by this symbol.
        pub(crate) fn named(symbol: &str) -> Option<Intern<Prototype>> {
            match symbol.strip_prefix("front_")? {
                $($(stringify!($name) => Some($name()),)*)*
                _ => None,
            }
        }

        $($(
        pub(crate) fn $name() -> Intern<Prototype> {
            static PROTOTYPE: LazyLock<Intern<Prototype>> = LazyLock::new(|| {
                Intern::new(Prototype {
                    symbol: concat!("front_", stringify!($name)).into(),
                    params: vec![$($param),*],
                    results: vec![$($result)?],
                    origin: $origin,
                })
            });
            *PROTOTYPE
        }
    )*)*};
}

// A self-contained C file holds both these declarations and the definitions, so the C compiler
// checks that they agree.
functions! {
    Origin::Allocator(Effects::NONE) => {
        try_new(U32, Bool) -> Ptr;
    }
    Origin::Allocator(Effects::COLLECTS) => {
        new(U32, Bool) -> Ptr;
        allocate_cell(U32, Bool) -> Ptr;
    }
    Origin::Memory => {
        move_bytes(Ptr, Ptr, I64);
        clear_bytes(Ptr, I64);
        compare_bytes(Ptr, Ptr, I64) -> I32;
    }
    Origin::Trap(Part::Panic) => {
        panic(I32, Ptr);
        panic_nil(I32);
        panic_index(I32, I64, I64);
        panic_unsigned_index(I32, I64, I64);
        panic_slice(I32, I32, I64, Bool, I64);
        unwind();
    }
    Origin::Runtime(Part::Panic, Effects::COLLECTS) => {
        attempt(Code, Ptr) -> Bool;
    }
    Origin::Runtime(Part::Panic, Effects::NONE) => {
        is_guarded() -> Bool;
        fault_message() -> Ptr;
        fault_length() -> I32;
        fault_line() -> I32;
    }
    Origin::Runtime(Part::Show, Effects::NONE) => {
        show_string(I32, Ptr, I64);
        show_bool(I32, Bool);
        show_signed(I32, I64);
        show_unsigned(I32, U64);
        show_float(I32, F32);
        show_double(I32, F64);
        show_pointer(I32, Ptr);
        show_function(I32, Code, Ptr);
        show_slice(I32, Ptr, I64, I64);
        show_interface(I32, Ptr, Ptr);
    }
    Origin::Runtime(Part::Slices, Effects::ANY) => {
        make_slice(I32, I64, I64, I64, Bool, I64) -> Ptr;
        slice_capacity(I64, I64, I64, Bool, I64) -> I64;
    }
    Origin::Runtime(Part::Slices, Effects::COLLECTS) => {
        grow_slice(Ptr, I64, I64, Bool) -> Ptr;
    }
    Origin::Runtime(Part::Slices, Effects::NONE) => {
        order_bytes(Ptr, I64, Ptr, I64) -> I32;
        hash_bytes(Ptr, I64) -> U64;
    }
    Origin::Runtime(Part::System, Effects::NONE) => {
        write(I32, Ptr, I64);
        argument(I32) -> Ptr;
        find_byte(Ptr, I64, U8) -> I64;
        measure(Ptr) -> I64;
        now() -> I64;
        sleep(I64);
        format_float(Ptr, I64, U8, I32, F64) -> I32;
        parse_float(Ptr, I32) -> F64;
    }
    Origin::Trap(Part::Dynamic) => {
        trap_dynamic(I32, Ptr, Ptr);
        trap_undefined(I32, Ptr, Ptr, Ptr);
        trap_property(I32, Ptr, I32);
        trap_call(I32, Ptr, Ptr, U32);
    }
    Origin::Runtime(Part::Dynamic, Effects::COLLECTS) => {
        native(Ptr) -> Word;
        string_value(Ptr, I32) -> Word;
        add_strings(I32, Ptr, Word, Word) -> Word;
        function(Ptr, Code, Ptr, I32) -> Word;
        bind(Ptr, Word) -> Word;
        class(I32, Ptr, Ptr, Word) -> Ptr;
        get_property(I32, Ptr, Word, I32) -> Word;
        set_property(I32, Ptr, Word, I32, Word);
    }
    Origin::Runtime(Part::Dynamic, Effects::NONE) => {
        start_dynamic(I32);
        set_name(I32, Ptr);
        equal_strings(Word, Word) -> Bool;
        callee(Word) -> Ptr;
        add_field(Ptr, I32);
        add_method(Ptr, I32, Word);
        set_constructor(Ptr, Code, Word);
        print_value(Word);
    }
    Origin::Trap(Part::Start) => {
        trap_index(I32, I32, I32);
        trap_array_size(I32, I32);
        trap(I32, Ptr);
        end_report();
    }
    Origin::Runtime(Part::Start, Effects::NONE) => {
        add_source(Ptr, I32);
        set_trap_status(I32);
        start_report(I32);
        exit(I32);
        hand_over_output();
    }
    Origin::Runtime(Part::Output, Effects::NONE) => {
        print_byte(U8);
        print_newline();
        print_string(Ptr, I32);
        print_bool(Bool);
        print_signed(I64);
        print_unsigned(U64);
        print_real(F64);
        print_fixed(F64);
        print_shortest(F64);
        add_handle(Ptr, I32);
        print_handle(I32, I64);
    }
    Origin::Runtime(Part::Input, Effects::NONE) => {
        read(Ptr, I64) -> I64;
        read_byte() -> I32;
        read_int(I32) -> I32;
        require_byte(I32) -> I64;
        require_int(I32) -> I64;
        require_real(I32) -> F64;
    }
    Origin::Runtime(Part::Strings, Effects::COLLECTS) => {
        byte_to_string(U8) -> Ptr;
        signed_to_string(I64, I32) -> Ptr;
        unsigned_to_string(U64, I32) -> Ptr;
        real_to_string(Ptr, F64) -> Ptr;
    }
    Origin::Runtime(Part::Strings, Effects::NONE) => {
        strings_equal(Ptr, I32, Ptr, I32) -> Bool;
        compare_strings(Ptr, I32, Ptr, I32) -> I32;
        measure_string(Ptr) -> I32;
        signed_length(I64) -> I32;
        unsigned_length(U64) -> I32;
    }
    Origin::Runtime(Part::Heap, Effects::COLLECTS) => {
        new_string(I64, I64) -> Ptr;
        allocate_bytes(I64, Bool) -> Ptr;
        allocate(I32, U32, Bool) -> Ptr;
        reallocate(Ptr, I32, I32, U32, Bool) -> Ptr;
    }
    Origin::Runtime(Part::Heap, Effects::NONE) => {
        add_root(Ptr);
        add_roots(Ptr, I64);
        grown_capacity(I32) -> I32;
    }
}
