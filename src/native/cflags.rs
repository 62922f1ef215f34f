//! The user's `CFLAGS`, sorted by the step that takes them.
//!
//! Compilers run in a scratch folder, so each path in a flag is made absolute. That also keeps the cache
//! from confusing two folders that use the same flags.

use std::ffi::OsString;
use std::path::Path;

/// Options whose value is a path, either joined to them or in the next word.
const PATH_OPTIONS: [&str; 10] =
    ["-I", "-L", "-B", "-F", "@", "-include", "-imacros", "-isystem", "-iquote", "-idirafter"];
/// Options that only the linker takes. Standing alone, each has its value in the next word.
const LINKER_OPTIONS: [&str; 5] = ["-l", "-L", "-Wl,", "-Xlinker", "-framework"];
/// Other options that may have their value in the next word, which is then no file.
const NAME_OPTIONS: [&str; 6] = ["-D", "-U", "-x", "-arch", "-target", "-mllvm"];

#[derive(Clone, Default)]
pub struct Cflags {
    /// Without the libraries, objects and sources that are to join the program.
    pub for_compiling: Vec<OsString>,
    pub for_linking: Vec<OsString>,
}

impl Cflags {
    pub fn sort(words: &[String]) -> Cflags {
        let mut cflags = Cflags::default();
        let mut previous = "";
        for word in words {
            let (flag, is_for_linker) = if LINKER_OPTIONS.contains(&previous) {
                (if previous == "-L" { anchored(word) } else { word.into() }, true)
            } else if PATH_OPTIONS.contains(&previous) {
                (anchored(word), false)
            } else if NAME_OPTIONS.contains(&previous) {
                (word.into(), false)
            } else if word.starts_with(['-', '@']) {
                (anchored_option(word), LINKER_OPTIONS.iter().any(|option| word.starts_with(option)))
            } else {
                (anchored(word), Path::new(word).is_file())
            };
            if !is_for_linker {
                cflags.for_compiling.push(flag.clone());
            }
            cflags.for_linking.push(flag);
            previous = word;
        }
        cflags
    }
}

/// The absolute path, if `word` names something in the user's folder.
pub fn anchored(word: &str) -> OsString {
    match std::path::absolute(word) {
        Ok(path) if path.exists() => path.into(),
        _ => word.into(),
    }
}

/// Anchors the path in `-Iinclude` or `--sysroot=root`.
fn anchored_option(word: &str) -> OsString {
    const VALUE_IS_PATH: [&str; 5] = ["--sysroot=", "-specs=", "--specs=", "-fplugin=", "-fprofile-use="];
    let Some(option) = PATH_OPTIONS.iter().chain(&VALUE_IS_PATH).find(|&option| word.starts_with(option))
    else {
        return word.into();
    };
    let mut flag = OsString::from(option);
    flag.push(anchored(&word[option.len()..]));
    flag
}
