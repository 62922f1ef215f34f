//! Lists the files of Go's library, so that the compiler can hold them.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const LIBRARY: &str = "go";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed={LIBRARY}");
    let mut entries = Vec::new();
    list(&Path::new(&env::var("CARGO_MANIFEST_DIR")?).join(LIBRARY), "", &mut entries)?;
    entries.sort();
    Ok(fs::write(
        PathBuf::from(env::var("OUT_DIR")?).join("library.rs"),
        format!("&[{}]", entries.join(",\n")),
    )?)
}

fn list(folder: &Path, package: &str, entries: &mut Vec<String>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if path.is_dir() {
            list(&path, &format!("{package}/{name}"), entries)?;
        } else if name.ends_with(".go") {
            entries.push(format!(
                "LibraryFile {{ package: {package:?}, name: {name:?}, text: include_str!({path:?}) }}"
            ));
        }
    }
    Ok(())
}
