//! Tells a program's source files from the arguments that are meant for the program itself.

use std::ffi::OsString;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use clap::Args;
use front_grammar::Language;

#[derive(Args)]
pub struct ProgramWords {
    /// A source file, the files or the folder of a package, or `-` for standard input
    #[arg(value_name = "PATH")]
    words: Vec<OsString>,
    /// What to pass to the program when it runs
    #[arg(last = true, value_name = "ARGUMENTS")]
    after_dashes: Vec<OsString>,
}

impl ProgramWords {
    /// The paths and the arguments. As with `go run`, the arguments start at the first word that names no source.
    pub fn split(self) -> (Vec<PathBuf>, Vec<OsString>) {
        let is_source = |word: &&OsString| {
            let extension = Path::new(word).extension().and_then(|extension| extension.to_str());
            extension.and_then(Language::from_extension).is_some()
        };
        // The first word is a path even after `--`, which is how to name a file that starts with a dash.
        let path_count = 1 + self.words.iter().skip(1).take_while(is_source).count();
        let mut words = self.words.into_iter().chain(self.after_dashes);
        let paths = words.by_ref().take(path_count).map(PathBuf::from).collect();
        (paths, words.collect())
    }
}

/// The system runs a script as `front [OPTIONS] SCRIPT [ARGUMENTS]`, and none of those arguments is meant for us.
/// So this puts `--` after a script that stands in that place.
pub fn protect_script_arguments(mut words: Vec<OsString>) -> Vec<OsString> {
    let is_option = |word: &&OsString| word.as_encoded_bytes().starts_with(b"-") && *word != "--";
    let script = 1 + words.iter().skip(1).take_while(is_option).count();
    let emits = words.iter().take(script).any(|word| word.as_encoded_bytes().starts_with(b"--emit"));
    if !emits && words.get(script).is_some_and(|word| is_script(Path::new(word))) {
        words.insert(script + 1, "--".into());
    }
    words
}

/// A name such as `run` or `build` is a command, even beside a script of that name. The system passes `./run`.
fn is_script(path: &Path) -> bool {
    let could_be_command = path.extension().is_none() && path.parent() == Some(Path::new(""));
    let mut start = [0; 2];
    !could_be_command
        && path.is_file()
        && File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok()
        && start == *b"#!"
}
