//! Compiles the C runtime into `front`, with a table in which programs find its symbols.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

use front_runtime::{RuntimeModule, Target, c_source};

/// What compiled code reads and writes of the runtime's.
const VARIABLES: &str = "front_next front_end front_calling_line front_carrier0 front_carrier1 front_carrier2 \
                         front_carrier3";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=embedded.c");
    let mut source = c_source(RuntimeModule::ALL, Target::Native) + &fs::read_to_string("embedded.c")?;
    let mut rows = String::new();
    for name in functions_in(&source).into_iter().chain(VARIABLES.split(' ')) {
        writeln!(rows, "  {{\"{name}\", (void *)&{name}}},")?;
    }
    write!(source, "\nconst struct symbol symbols_of_runtime[] = {{\n{rows}  {{NULL, NULL}}}};\n")?;

    let path = PathBuf::from(env::var("OUT_DIR")?).join("runtime.c");
    fs::write(&path, source)?;
    cc::Build::new()
        .file(path)
        .define("FRONT_EMBEDDED", None)
        .define("main", "start_runtime")
        .opt_level(2)
        .flags(["-ffp-contract=off", "-fno-math-errno", "-fno-omit-frame-pointer"])
        // A signed return address could not be looked up.
        .flag_if_supported("-mbranch-protection=none")
        .try_compile("front_embedded")?;
    Ok(())
}

/// Every name of the runtime's that stands before a bracket.
fn functions_in(source: &str) -> BTreeSet<&str> {
    let pieces = source.split_inclusive(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    pieces.filter_map(|piece| piece.strip_suffix('(')).filter(|name| name.starts_with("front_")).collect()
}
