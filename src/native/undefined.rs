//! Reads from a linker's output which symbols it could not find.

/// What stands before the symbol: for GNU ld and gold; for lld, mold and tcc; and for newer versions of tcc.
const COMPLAINTS: [&str; 3] = ["undefined reference to", "undefined symbol", "unresolved reference to"];

/// Whether a linker's output complains that `symbol` is not defined.
pub fn says_undefined(output: &str, symbol: &str) -> bool {
    undefined_symbols(output).any(|undefined| undefined == symbol)
}

pub fn undefined_symbols(output: &str) -> impl Iterator<Item = &str> {
    output.lines().filter_map(undefined_symbol)
}

fn undefined_symbol(line: &str) -> Option<&str> {
    // Apple's linker lists them under a heading, each with the `_` that Mach-O puts before a C name.
    if let Some((symbol, _)) = line.split_once(", referenced from:") {
        return symbol.trim().trim_matches('"').strip_prefix('_');
    }
    let (_, rest) = COMPLAINTS.iter().find_map(|complaint| line.split_once(complaint))?;
    rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').find(|word| !word.is_empty())
}

#[cfg(test)]
mod tests {
    use super::undefined_symbols;

    #[test]
    fn each_linker_is_understood() {
        for output in [
            "/usr/bin/ld: a.o: in function `f':\na.c:(.text+0x5): undefined reference to `twice'",
            "a.o:a.c:function f: error: undefined reference to 'twice'",
            "ld.lld: error: undefined symbol: twice\n>>> referenced by a.c\n>>> a.o:(f)",
            "mold: error: undefined symbol: twice\n>>> referenced by a.c",
            "wasm-ld: error: a.o: undefined symbol: twice",
            "tcc: error: undefined symbol 'twice'",
            "tcc: error: unresolved reference to 'twice'",
            "Undefined symbols for architecture arm64:\n  \"_twice\", referenced from:\n      _f in a.o\n\
             ld: symbol(s) not found for architecture arm64",
            "ld: Undefined symbols:\n  _twice, referenced from:\n      _f in a.o",
        ] {
            assert_eq!(undefined_symbols(output).collect::<Vec<_>>(), ["twice"], "{output}");
        }
    }
}
