//! Turns each language's grammar into a table-driven parser.
//!
//! LALRPOP has no `include`, so the part that all grammars share is joined to each one here.

use std::path::{Path, PathBuf};
use std::{env, fs};

const GRAMMARS: &str = "src/languages";
const SHARED: &str = "src/shared.lalrpop";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed={GRAMMARS}\ncargo::rerun-if-changed={SHARED}");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let shared = fs::read_to_string(SHARED)?;
    for entry in fs::read_dir(GRAMMARS)? {
        let name = entry?.file_name();
        if Path::new(&name).extension().is_some_and(|extension| extension == "lalrpop") {
            // The header shares the first line, so that LALRPOP's messages give the true line numbers.
            let header = "use crate::kind::SyntaxKind as Kind; grammar<'r>(recorder: &'r mut crate::recorder::Recorder);";
            let own = fs::read_to_string(Path::new(GRAMMARS).join(&name))?;
            fs::write(out.join(&name), format!("{header} {own}\n{shared}"))?;
            lalrpop::Configuration::new().process_file(out.join(&name))?;
        }
    }
    Ok(())
}
