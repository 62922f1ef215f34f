//! The one table of what compiled code may ask of the C runtime and of C's library of mathematics: each
//! function's type and effects.

use std::sync::LazyLock;

use front_runtime::RuntimeModule;
use internment::Intern;

use crate::ir::Type::*;
use crate::ir::{Effects, Global, Origin, Prototype};

/// Under WASI, whether a panic is on its way out.
pub fn is_unwinding() -> Global {
    Global { symbol: "front_is_unwinding".into(), ty: Bool }
}

/// Globals that the collector does not scan, for `passes/dead_locals.rs`.
pub fn carriers() -> impl Iterator<Item = Global> {
    const SYMBOLS: [&str; 4] = ["front_carrier0", "front_carrier1", "front_carrier2", "front_carrier3"];
    SYMBOLS.into_iter().map(|symbol| Global { symbol: symbol.into(), ty: Word })
}

/// While the library runs: the line of the program that has called it, or 0 if that is not known.
pub fn calling_line() -> Global {
    Global { symbol: "front_calling_line".into(), ty: I32 }
}

/// Whether a global is the runtime's, so that no unit defines it.
pub fn owns(symbol: &str) -> bool {
    symbol.starts_with("front_carrier") || matches!(symbol, "front_is_unwinding" | "front_calling_line")
}

/// The function of C's `<math.h>` that has this symbol. They all work on doubles, and have no effects.
pub fn math(symbol: &str) -> Option<Intern<Prototype>> {
    let arity = match symbol {
        "atan" | "ceil" | "cos" | "erf" | "erfc" | "expm1" | "lgamma" | "log" | "log1p" | "rint"
        | "round" | "sin" | "tan" | "tgamma" | "trunc" => 1,
        "atan2" | "fmod" | "hypot" | "pow" => 2,
        "fma" => 3,
        _ => return None,
    };
    let (params, results) = (vec![F64; arity], vec![F64]);
    Some(Intern::new(Prototype { symbol: symbol.into(), params, results, origin: Origin::Foreign }))
}

macro_rules! functions {
    ($($origin:expr => { $($name:ident($($param:ident),*) $(-> $result:ident)?;)* })*) => {
        /// The function of the runtime that has this symbol.
        pub fn named(symbol: &str) -> Option<Intern<Prototype>> {
            match symbol.strip_prefix("front_")? {
                $($(stringify!($name) => Some($name()),)*)*
                _ => None,
            }
        }

        $($(
        pub fn $name() -> Intern<Prototype> {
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
    Origin::Trap(RuntimeModule::Panic, Effects::UNWINDS) => {
        panic(I32, Ptr);
        panic_nil(I32);
        panic_index(I32, I64, I64);
        panic_unsigned_index(I32, I64, I64);
        panic_slice(I32, I32, I64, Bool, I64);
        unwind();
    }
    // While one goroutine is away, another may collect.
    Origin::Runtime(RuntimeModule::Coroutines, Effects::COLLECTS) => {
        switch(Ptr, Bool);
    }
    Origin::Runtime(RuntimeModule::Coroutines, Effects::NONE) => {
        new_coroutine(Code, Ptr) -> Ptr;
        running_coroutine() -> Ptr;
    }
    Origin::Runtime(RuntimeModule::Panic, Effects::COLLECTS) => {
        attempt(Code, Ptr) -> Bool;
        keep_unwound(Ptr) -> Ptr;
    }
    Origin::Runtime(RuntimeModule::Panic, Effects::NONE) => {
        is_guarded() -> Bool;
        exchange_guard(Ptr) -> Ptr;
        current_line() -> I32;
        set_current_line(I32);
        fault_message() -> Ptr;
        fault_length() -> I32;
        fault_line() -> I32;
        trace_unwound(Ptr);
    }
    Origin::Runtime(RuntimeModule::Show, Effects::NONE) => {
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
    Origin::Runtime(RuntimeModule::Slices, Effects::ANY) => {
        make_slice(I32, I64, I64, I64, Bool, I64) -> Ptr;
        slice_capacity(I64, I64, I64, Bool, I64) -> I64;
    }
    Origin::Runtime(RuntimeModule::Slices, Effects::COLLECTS) => {
        grow_slice(Ptr, I64, I64, Bool) -> Ptr;
    }
    Origin::Runtime(RuntimeModule::Slices, Effects::NONE) => {
        order_bytes(Ptr, I64, Ptr, I64) -> I32;
        hash_bytes(Ptr, I64) -> U64;
    }
    Origin::Runtime(RuntimeModule::System, Effects::NONE) => {
        write(I32, Ptr, I64);
        argument(I32) -> Ptr;
        find_byte(Ptr, I64, U8) -> I64;
        measure(Ptr) -> I64;
        now() -> I64;
        sleep(I64);
        format_float(Ptr, I64, U8, I32, F64) -> I32;
        parse_float(Ptr, I32) -> F64;
        monotonic_now() -> I64;
        system_name() -> Ptr;
        processor_name() -> Ptr;
        environment_entry(I32) -> Ptr;
    }
    Origin::Runtime(RuntimeModule::Files, Effects::NONE) => {
        open_file(Ptr, I32, U32) -> I64;
        close_file(I32) -> I64;
        read_file(I32, Ptr, I64, I64) -> I64;
        write_file(I32, Ptr, I64, I64) -> I64;
        seek_file(I32, I64, I32) -> I64;
        truncate_file(I32, I64) -> I64;
        sync_file(I32) -> I64;
        stat_file(I32, Ptr) -> I64;
        stat_path(Ptr, Bool, Ptr) -> I64;
        chmod_file(I32, U32) -> I64;
        chmod_path(Ptr, U32) -> I64;
        list_folder(I32, Ptr, I64) -> I64;
        make_folder(Ptr, U32) -> I64;
        remove_path(Ptr, Bool) -> I64;
        rename_path(Ptr, Ptr) -> I64;
        make_link(Ptr, Ptr, Bool) -> I64;
        read_link(Ptr, Ptr, I64) -> I64;
        change_folder(Ptr) -> I64;
        working_folder(Ptr, I64) -> I64;
        process_id() -> I32;
    }
    Origin::Trap(RuntimeModule::Dynamic, Effects::NONE) => {
        trap_dynamic(I32, Ptr, Ptr);
        trap_undefined(I32, Ptr, Ptr, Ptr);
        trap_property(I32, Ptr, I32);
        trap_call(I32, Ptr, Ptr, U32);
    }
    Origin::Runtime(RuntimeModule::Dynamic, Effects::COLLECTS) => {
        native(Ptr) -> Word;
        string_value(Ptr, I32) -> Word;
        add_strings(I32, Ptr, Word, Word) -> Word;
        function(Ptr, Code, Ptr, I32) -> Word;
        bind(Ptr, Word) -> Word;
        class(I32, Ptr, Ptr, Word) -> Ptr;
        get_property(I32, Ptr, Word, I32) -> Word;
        set_property(I32, Ptr, Word, I32, Word);
    }
    Origin::Runtime(RuntimeModule::Dynamic, Effects::NONE) => {
        start_dynamic(I32);
        set_name(I32, Ptr);
        equal_strings(Word, Word) -> Bool;
        callee(Word) -> Ptr;
        add_field(Ptr, I32);
        add_method(Ptr, I32, Word);
        set_constructor(Ptr, Code, Word);
        print_value(Word);
    }
    Origin::Trap(RuntimeModule::Start, Effects::NONE) => {
        trap_index(I32, I32, I32);
        trap_array_size(I32, I32);
        trap(I32, Ptr);
        end_report();
    }
    Origin::Runtime(RuntimeModule::Start, Effects::NONE) => {
        add_source(Ptr, I32);
        set_trap_status(I32);
        start_report(I32);
        caller_file() -> Ptr;
        caller_line() -> I32;
        exit(I32);
        hand_over_output();
    }
    Origin::Runtime(RuntimeModule::Output, Effects::NONE) => {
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
    Origin::Runtime(RuntimeModule::Input, Effects::NONE) => {
        read(Ptr, I64) -> I64;
        drop_input() -> I64;
        has_input(I64) -> Bool;
        read_byte() -> I32;
        read_int(I32) -> I32;
        require_byte(I32) -> I64;
        require_int(I32) -> I64;
        require_real(I32) -> F64;
    }
    Origin::Runtime(RuntimeModule::Strings, Effects::COLLECTS) => {
        byte_to_string(U8) -> Ptr;
        signed_to_string(I64, I32) -> Ptr;
        unsigned_to_string(U64, I32) -> Ptr;
        real_to_string(Ptr, F64) -> Ptr;
    }
    Origin::Runtime(RuntimeModule::Strings, Effects::NONE) => {
        strings_equal(Ptr, I32, Ptr, I32) -> Bool;
        compare_strings(Ptr, I32, Ptr, I32) -> I32;
        measure_string(Ptr) -> I32;
        signed_length(I64) -> I32;
        unsigned_length(U64) -> I32;
    }
    Origin::Runtime(RuntimeModule::Heap, Effects::COLLECTS) => {
        collect();
        new_string(I64, I64) -> Ptr;
        allocate_bytes(I64, Bool) -> Ptr;
        allocate(I32, U32, Bool) -> Ptr;
        reallocate(Ptr, I32, I32, U32, Bool) -> Ptr;
    }
    Origin::Runtime(RuntimeModule::Heap, Effects::NONE) => {
        add_root(Ptr);
        add_roots(Ptr, I64);
        grown_capacity(I32) -> I32;
    }
    // Only code that `front` runs in its own process calls these. They are in `jit/embedded.c`.
    Origin::Runtime(RuntimeModule::Start, Effects::NONE) => {
        compile(Ptr) -> Code;
        count_call(Ptr);
        count_round(Ptr, U32) -> Code;
    }
}
