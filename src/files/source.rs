//! Reads source files, and tells which of those in a folder make up its package.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use front_grammar::Language;
use front_hir::{Database, Destination, Name, SourceFile};

use super::constraint::Constraint;
use super::encoding::{Fault, decode};
use super::platform::Platform;
use crate::process::failure::Failure;
use crate::process::paths::is_standard_stream;

const MEGABYTE: u64 = 1 << 20;
const LARGEST_FILE: u64 = 256 * MEGABYTE;

/// All of one program, as it is on the disk.
#[derive(PartialEq, Eq)]
pub struct Sources {
    pub language: Language,
    /// The main package's come first.
    pub files: Vec<Source>,
    /// What else decides which files those are: folders, files that a constraint excludes, and `go.mod`. Some may
    /// not exist.
    pub consulted: Vec<PathBuf>,
}

#[derive(Clone, PartialEq, Eq)]
pub struct Source {
    pub path: PathBuf,
    pub fault: Option<Fault>,
    // The rest is as in a `SourceFile`.
    pub package: Name,
    pub text: String,
    pub destinations: Vec<(Name, Destination)>,
    pub shares_loop_variables: bool,
}

impl Source {
    pub fn into_input(self, db: &Database) -> SourceFile {
        SourceFile::builder(display_name(&self.path), self.package, self.text)
            .destinations(self.destinations)
            .shares_loop_variables(self.shares_loop_variables)
            .new(db)
    }
}

/// The name by which messages refer to a source.
pub fn display_name(path: &Path) -> String {
    if is_standard_stream(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    /// The language, if it is not to be told from the extension.
    pub language: Option<Language>,
    pub encoding: Option<&'static Encoding>,
    pub platform: Platform,
    /// What an editor holds in place of some files. An editor must also go on past a file that cannot be read,
    /// so there that is only the file's fault.
    pub unsaved: Option<&'a HashMap<PathBuf, String>>,
}

impl Reader<'_> {
    pub fn text(self, file: &Path, language: Language) -> Option<String> {
        self.source(file, language).ok().map(|source| source.text)
    }

    pub fn has_file(self, path: &Path) -> bool {
        path.is_file() || self.unsaved.is_some_and(|unsaved| unsaved.contains_key(path))
    }

    /// The files of a language in a folder, by name. Editors leave hidden ones that are not the user's.
    pub fn files_in(self, folder: &Path, language: Language) -> Vec<PathBuf> {
        let mut files = Vec::new();
        // A folder that is missing or cannot be read has none, and the checker reports the import.
        for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
            let (path, is_hidden) = (entry.path(), entry.file_name().as_encoded_bytes().starts_with(b"."));
            if !is_hidden && language_by_extension(&path) == Some(language) && path.is_file() {
                files.push(path);
            }
        }
        for path in self.unsaved.into_iter().flat_map(HashMap::keys) {
            if path.parent() == Some(folder) && language_by_extension(path) == Some(language) {
                files.push(path.clone());
            }
        }
        files.sort();
        files.dedup();
        files
    }

    /// Whether a file is left out of its folder's package.
    pub fn skips(self, file: &Path, language: Language) -> bool {
        let is_excluded = |text: String| !Constraint::of(&text, self.platform).holds;
        front_hir::rules(language).has_packages()
            && (self.platform.skips_name(file) || self.text(file, language).is_some_and(is_excluded))
    }

    /// The files of the package in a folder, and the paths of those that only their constraints keep out of it.
    pub fn package(self, folder: &Path, language: Language) -> Result<(Vec<Source>, Vec<PathBuf>), Failure> {
        let (mut files, mut excluded) = (Vec::new(), Vec::new());
        for path in self.files_in(folder, language) {
            if self.platform.skips_name(&path) {
                continue;
            }
            let file = self.source(&path, language)?;
            if Constraint::of(&file.text, self.platform).holds {
                files.push(file);
            } else {
                excluded.push(path);
            }
        }
        Ok((files, excluded))
    }

    /// A file, as one of the main package that imports nothing.
    pub fn source(self, path: &Path, language: Language) -> Result<Source, Failure> {
        let (text, fault) = match self.unsaved.and_then(|unsaved| unsaved.get(path)) {
            Some(text) => (text.clone(), None),
            None => match read(path) {
                Ok(bytes) => decode(&bytes, self.encoding, language),
                Err(Failure::Unreadable(_, error)) if self.unsaved.is_some() => {
                    (String::new(), Some(Fault::Unreadable(error.kind())))
                }
                Err(failure) => return Err(failure),
            },
        };
        let (path, package) = (path.to_owned(), Name::default());
        Ok(Source { path, fault, package, text, destinations: Vec::new(), shares_loop_variables: false })
    }
}

pub fn language_by_extension(path: &Path) -> Option<Language> {
    Language::from_extension(path.extension()?.to_str()?)
}

pub fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    read_bytes(path).map_err(|error| Failure::Unreadable(display_name(path).into(), error))
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if is_standard_stream(path) {
        io::stdin().take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(path)?;
        let length = file.metadata()?.len();
        require_small(length)?;
        bytes.reserve(length as usize + 1);
        file.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    }
    require_small(bytes.len() as u64)?;
    Ok(bytes)
}

fn require_small(length: u64) -> io::Result<()> {
    if length > LARGEST_FILE {
        let message = format!("it is larger than {} MB", LARGEST_FILE / MEGABYTE);
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, message));
    }
    Ok(())
}
