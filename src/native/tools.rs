//! Finds the system's C compiler and LLVM.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::{env, fs, iter};

use crate::failure::Failure;

/// Distributions that offer several versions of LLVM put the number after each tool's name.
const LLVM_VERSIONS: std::ops::RangeInclusive<u32> = 14..=22;

pub const WASI_ADVICE: &str = "WebAssembly needs clang, its linker and a C library for WASI: \
    `apt install clang lld wasi-libc libclang-rt-dev-wasm32`, or set `CC` to the clang of the WASI SDK";

/// A program and its first arguments, as in `sccache gcc`.
pub type Tool = Vec<OsString>;

pub enum Llvm {
    Clang(Tool),
    Separate { opt: Tool, llc: Tool },
}

/// The words of an environment variable, split as a shell would.
pub fn words_of(variable: &str) -> Result<Vec<OsString>, Failure> {
    let value = env::var_os(variable).unwrap_or_default();
    let words = value.to_str().and_then(shlex::split);
    let words = words
        .ok_or_else(|| Failure::Usage(format!("`{variable}` has an unclosed quote, or is not UTF-8")))?;
    Ok(words.into_iter().map(OsString::from).collect())
}

/// Whether the tool, or what it wraps, has `name` in its own.
pub fn is_called(tool: &Tool, name: &str) -> bool {
    tool.iter().filter_map(|word| Path::new(word).file_name()?.to_str()).any(|word| word.contains(name))
}

/// The compiler that `CC` names, or else the first of `preferred` that is installed, or else the usual one.
pub fn find_cc(preferred: &[&str]) -> Result<Tool, Failure> {
    const ADVICE: &str =
        "install a C compiler (`apt install gcc`, or `xcode-select --install` on macOS), or set `CC` to one";
    let chosen = words_of("CC")?;
    let Some((program, args)) = chosen.split_first() else {
        let found = preferred.iter().chain(&["cc", "gcc", "clang"]).find_map(locate);
        return found.ok_or_else(|| Failure::Unavailable(format!("found no `cc`; {ADVICE}")));
    };
    let missing =
        || Failure::Unavailable(format!("found no `{}`, which `CC` names; {ADVICE}", program.display()));
    Ok([&locate(program).ok_or_else(missing)?, args].concat())
}

/// Only clang compiles to WebAssembly, so any other `CC` is meant for something else.
pub fn find_wasi_cc() -> Result<Tool, Failure> {
    let clang = if is_called(&words_of("CC")?, "clang") { Some(find_cc(&[])?) } else { find_clang() };
    let clang = clang.ok_or_else(|| Failure::Unavailable(format!("found no `clang`. {WASI_ADVICE}")))?;
    Ok([clang, vec!["--target=wasm32-wasi".into()]].concat())
}

pub fn find_llvm() -> Result<Llvm, Failure> {
    let separate = |suffix| {
        Some(Llvm::Separate { opt: locate(format!("opt{suffix}"))?, llc: locate(format!("llc{suffix}"))? })
    };
    find_clang().map(Llvm::Clang).or_else(|| suffixes().find_map(separate)).ok_or_else(|| {
        let advice = "install LLVM 14 or later (`apt install clang`), or use `--backend=c`";
        Failure::Unavailable(format!("found neither `clang`, nor `opt` and `llc`; {advice}"))
    })
}

/// The size and time of each file that one of `words` may name. Every program of that name on the
/// path counts, because a wrapper such as ccache runs the next one.
pub fn identify<'a>(words: impl Iterator<Item = &'a OsString>) -> String {
    let files = words.filter(|word| !word.as_encoded_bytes().starts_with(b"-")).flat_map(|word| {
        let on_path = Path::new(word).file_name().and_then(|name| which::which_all(name).ok());
        iter::once(PathBuf::from(word)).chain(on_path.into_iter().flatten())
    });
    let stamp = |file: PathBuf| {
        fs::metadata(&file).ok().map(|found| format!("{file:?} {} {:?};", found.len(), found.modified().ok()))
    };
    files.filter_map(stamp).collect()
}

fn find_clang() -> Option<Tool> {
    suffixes().find_map(|suffix| locate(format!("clang{suffix}")))
}

fn suffixes() -> impl Iterator<Item = String> {
    iter::once(String::new()).chain(LLVM_VERSIONS.rev().map(|version| format!("-{version}")))
}

fn locate(name: impl AsRef<OsStr>) -> Option<Tool> {
    Some(vec![std::path::absolute(which::which(name).ok()?).ok()?.into()])
}
