//! The functions of Go's package `runtime` that the compiler calls by itself.
//!
//! The compiler names them only through this table, and a test holds each row to the declaration in
//! `go/runtime`.

/// The path of the package. No program imports it, and every one may need it.
pub const RUNTIME_PACKAGE: &str = "/runtime";

/// The type in that package that keeps the place of a `range` over a map.
pub const MAP_CURSOR_TYPE: &str = "cursor";

/// What the compiler may assume of a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// It changes nothing, and is timed like a read of a variable: after the calls around it.
    OnlyReads,
    /// Nothing is assumed, as for a function of the program's.
    Writes,
    /// It always panics, so no code is needed after the call.
    NeverReturns,
}

macro_rules! runtime_functions {
    ($($row:ident $name:literal $parameters:literal $effect:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum RuntimeFunction {
            $($row,)*
        }

        impl RuntimeFunction {
            pub const ALL: &[RuntimeFunction] = &[$(Self::$row,)*];

            /// The row for a name such as `mapGet`, if the compiler calls that function.
            pub fn named(name: &str) -> Option<RuntimeFunction> {
                match name {
                    $($name => Some(Self::$row),)*
                    _ => None,
                }
            }

            /// Its name within the package.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$row => $name,)*
                }
            }

            pub fn parameter_count(self) -> usize {
                match self {
                    $(Self::$row => $parameters,)*
                }
            }

            pub fn effect(self) -> Effect {
                match self {
                    $(Self::$row => Effect::$effect,)*
                }
            }
        }
    };
}

// Each row has the function's name in Go, the number of its parameters, and its effect.
runtime_functions! {
    // Slices.
    MakeSlice        "makeSlice"        3 Writes,
    AppendOne        "appendOne"        2 Writes,
    AppendTwo        "appendTwo"        3 Writes,
    AppendAll        "appendAll"        2 Writes,
    CopySlice        "copySlice"        2 Writes,
    ClearSlice       "clearSlice"       1 Writes,
    SliceToArray     "sliceToArray"     3 Writes,

    // Strings.
    ViewOfString     "viewOfString"     1 Writes,
    BytesToString    "bytesToString"    1 Writes,
    RunesToString    "runesToString"    1 Writes,
    RuneToString     "runeToString"     1 Writes,
    StringToBytes    "stringToBytes"    1 Writes,
    StringToRunes    "stringToRunes"    1 Writes,
    RuneAt           "runeAt"           2 Writes,

    // Maps.
    MakeMap          "makeMap"          1 Writes,
    MapLength        "mapLength"        1 Writes,
    MapGet           "mapGet"           2 OnlyReads,
    MapLookUp        "mapLookUp"        2 Writes,
    MapSet           "mapSet"           4 Writes,
    MapSlot          "mapSlot"          3 Writes,
    MapDelete        "mapDelete"        2 Writes,
    MapClear         "mapClear"         1 Writes,
    MapCursor        "mapCursor"        1 Writes,
    MapNext          "mapNext"          2 Writes,

    // Goroutines and channels.
    Spawn            "spawn"            2 Writes,
    MakeChannel      "makeChannel"      2 Writes,
    ChannelLength    "channelLength"    1 Writes,
    ChannelCapacity  "channelCapacity"  1 Writes,
    CloseChannel     "closeChannel"     2 Writes,
    Send             "send"             3 Writes,
    Receive          "receive"          2 Writes,
    Select           "selectOrWait"     2 Writes,
    TrySelect        "trySelect"        2 Writes,

    // `range` over a function.
    FailIteration    "failIteration"    2 NeverReturns,
    DeferList        "deferList"        0 Writes,
    DeferInto        "deferInto"        2 Writes,

    // Complex numbers.
    AddComplex       "addComplex"       2 OnlyReads,
    SubtractComplex  "subtractComplex"  2 OnlyReads,
    MultiplyComplex  "multiplyComplex"  2 OnlyReads,
    DivideComplex    "divideComplex"    2 OnlyReads,

    // `min` and `max`.
    MinOfReals       "minOfReals"       2 Writes,
    MaxOfReals       "maxOfReals"       2 Writes,

    // Interfaces, equality and hashing.
    TableFor         "tableFor"         2 Writes,
    FailAssertion    "failAssertion"    4 NeverReturns,
    EqualInterfaces  "equalInterfaces"  3 Writes,
    EqualAt          "equalAt"          4 Writes,
    HashInterface    "hashInterface"    1 Writes,
    HashAt           "hashAt"           2 Writes,

    // `defer`, `panic` and `recover`.
    Guard            "guard"            1 Writes,
    DeferCall        "deferCall"        1 Writes,
    StartPanic       "startPanic"       2 NeverReturns,
    FailWith         "failWith"         2 Writes,
    TakeOfferedPanic "takeOfferedPanic" 0 Writes,
    StopPanic        "stopPanic"        1 Writes,
}

impl RuntimeFunction {
    /// Whether it looks for a key in a map. Its type arguments are then those of the element and of the key.
    pub fn hashes_key(self) -> bool {
        matches!(self, Self::MapGet | Self::MapLookUp | Self::MapSet | Self::MapSlot | Self::MapDelete)
    }
}

#[cfg(test)]
mod tests {
    use super::{Effect, MAP_CURSOR_TYPE, RUNTIME_PACKAGE, RuntimeFunction};
    use crate::go::LIBRARY;

    /// The parameters and the results of each function of the package `runtime` that has this name.
    fn declarations(name: &str) -> Vec<(&'static str, &'static str)> {
        let start = format!("func {name}");
        let mut found = Vec::new();
        for file in LIBRARY.iter().filter(|file| file.package == RUNTIME_PACKAGE) {
            for line in file.text.lines() {
                if let Some(rest) = line.strip_prefix(&start).filter(|rest| rest.starts_with(['(', '['])) {
                    let (_type_parameters, rest) = rest.split_once('(').unwrap();
                    let (signature, _body) = rest.split_once('{').unwrap();
                    // The only parentheses within parameters are those of the type `func()`.
                    let end = signature.replace("func()", "func__").find(')').unwrap();
                    found.push((&signature[..end], signature[end + 1..].trim()));
                }
            }
        }
        found
    }

    #[test]
    fn the_cursor_of_a_map_has_the_type_that_the_compiler_gives_it() {
        let [(_, result)] = declarations(RuntimeFunction::MapCursor.name())[..] else {
            panic!("no `mapCursor`")
        };
        assert_eq!(result, MAP_CURSOR_TYPE);
    }

    #[test]
    fn every_row_matches_its_declaration() {
        for &function in RuntimeFunction::ALL {
            let name = function.name();
            let [(parameters, results)] = declarations(name)[..] else {
                panic!("the package `runtime` does not declare `{name}` exactly once")
            };
            assert_eq!(parameters.split_terminator(',').count(), function.parameter_count(), "{name}");
            match function.effect() {
                Effect::OnlyReads => assert_ne!(results, "", "`{name}` would be of no use"),
                Effect::NeverReturns => assert_eq!(results, "", "`{name}` cannot give a result"),
                Effect::Writes => {}
            }
            assert_eq!(RuntimeFunction::named(name), Some(function));
        }
    }
}
