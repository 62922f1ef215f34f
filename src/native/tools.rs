//! Finds the system's C compiler and LLVM.

use std::collections::HashSet;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::{env, fs, iter};

use super::cflags::anchored;
use crate::process::failure::Failure;

/// Distributions that offer several versions of LLVM put the number after each tool's name.
const LLVM_VERSIONS: std::ops::RangeInclusive<u32> = 14..=22;

pub const WASI_ADVICE: &str = "WebAssembly needs clang, its linker and a C library for WASI: \
    `apt install clang lld wasi-libc libclang-rt-dev-wasm32`, or set `CC` to the clang of the WASI SDK";

/// A program and its first arguments, as in `sccache gcc`.
pub type Tool = Vec<OsString>;

#[derive(Clone)]
pub enum Llvm {
    Clang(Tool),
    Separate { opt: Tool, llc: Tool },
}

/// The words of an environment variable, split as a shell would.
pub fn words_of(variable: &str) -> Result<Vec<String>, Failure> {
    let value = env::var_os(variable).unwrap_or_default();
    let words = value.to_str().and_then(shlex::split);
    words.ok_or_else(|| Failure::Usage(format!("`{variable}` has an unclosed quote, or is not UTF-8")))
}

/// Whether the tool, or what it wraps, has `name` in its own.
pub fn is_called(tool: &Tool, name: &str) -> bool {
    tool.iter().filter_map(|word| Path::new(word).file_name()?.to_str()).any(|word| word.contains(name))
}

/// The compilers to try in turn: the one that `CC` names, or else each that is installed, with those of
/// `preferred` first. The list is never empty.
pub fn find_compilers(preferred: &[&str]) -> Result<Vec<Tool>, Failure> {
    const ADVICE: &str =
        "install a C compiler (`apt install gcc`, or `xcode-select --install` on macOS), or set `CC` to one";
    let chosen = words_of("CC")?;
    let Some((program, args)) = chosen.split_first() else {
        let mut found: Vec<Tool> =
            preferred.iter().chain(&["cc", "gcc", "clang"]).filter_map(locate).collect();
        let mut seen = HashSet::new();
        // `cc` is usually a link to one of the others.
        found.retain(|tool| seen.insert(fs::canonicalize(&tool[0]).ok()));
        if found.is_empty() {
            return Err(Failure::Unavailable(format!("found no `cc`; {ADVICE}")));
        }
        return Ok(found);
    };
    let missing = || Failure::Unavailable(format!("found no `{program}`, which `CC` names; {ADVICE}"));
    let mut tool = locate(program).ok_or_else(missing)?;
    // A wrapper looks for a bare name such as `gcc` on the path. Any other file is in the user's folder.
    let is_on_path = |word: &str| !word.contains('/') && locate(word).is_some();
    tool.extend(args.iter().map(|word| if is_on_path(word) { word.into() } else { anchored(word) }));
    Ok(vec![tool])
}

/// Only clang compiles to WebAssembly, so any other `CC` is meant for something else.
pub fn find_wasi_cc() -> Result<Tool, Failure> {
    let chosen: Tool = words_of("CC")?.into_iter().map(OsString::from).collect();
    let clang = if is_called(&chosen, "clang") { find_compilers(&[])?.pop() } else { find_clang() };
    let clang = clang.ok_or_else(|| Failure::Unavailable(format!("found no `clang`. {WASI_ADVICE}")))?;
    Ok([clang, vec!["--target=wasm32-wasi".into()]].concat())
}

/// The ways to compile LLVM IR, to be tried in turn. The list is never empty.
pub fn find_llvm() -> Result<Vec<Llvm>, Failure> {
    let separate = |suffix| {
        Some(Llvm::Separate { opt: locate(format!("opt{suffix}"))?, llc: locate(format!("llc{suffix}"))? })
    };
    let found: Vec<Llvm> =
        find_clang().map(Llvm::Clang).into_iter().chain(suffixes().find_map(separate)).collect();
    if found.is_empty() {
        let advice = "install LLVM 14 or later (`apt install clang`), or use `--backend=c`";
        return Err(Failure::Unavailable(format!("found neither `clang`, nor `opt` and `llc`; {advice}")));
    }
    Ok(found)
}

/// The size and time of each file that one of `words` may name. Every program of that name on the
/// path counts, because a wrapper such as ccache runs the next one.
pub fn identify<'a>(words: impl Iterator<Item = &'a OsString>) -> String {
    let mut identity = String::new();
    for word in words.filter(|word| !word.as_encoded_bytes().starts_with(b"-")) {
        let mut files = vec![PathBuf::from(word)];
        if let Some(name) = Path::new(word).file_name()
            && let Ok(on_path) = which::which_all(name)
        {
            files.extend(on_path);
        }
        for file in files {
            if let Ok(found) = fs::metadata(&file) {
                identity += &format!("{file:?} {} {:?};", found.len(), found.modified().ok());
            }
        }
    }
    identity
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
