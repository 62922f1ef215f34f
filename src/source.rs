//! Reads a program: a file or a folder, and the packages that it imports.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use front_grammar::Language;

use crate::args::{Options, is_standard_stream};
use crate::encoding::{Fault, decode};
use crate::failure::Failure;
use crate::output::folder_of;

const LARGEST_FILE: u64 = 256 << 20;

/// All of one program, as it is on the disk.
#[derive(PartialEq, Eq)]
pub struct Sources {
    pub language: Language,
    /// The main package's come first.
    pub files: Vec<Source>,
    /// The folders in which a new file would join the program. Some may not exist.
    pub folders: Vec<PathBuf>,
}

#[derive(PartialEq, Eq)]
pub struct Source {
    pub path: PathBuf,
    /// The path by which its package is imported, which is empty for the main package.
    pub package: String,
    pub text: String,
    pub fault: Option<Fault>,
}

/// The name by which messages refer to a source.
pub fn display_name(path: &Path) -> String {
    if is_standard_stream(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

impl Sources {
    pub fn read(path: &Path, options: &Options) -> Result<Sources, Failure> {
        let mut sources = if path.is_dir() {
            let language = language_of_folder(path, options.lang)?;
            Sources {
                language,
                files: read_package(path, "", language, options)?,
                folders: vec![path.to_owned()],
            }
        } else {
            // A file that is missing is worse news than an extension that is unknown.
            let (bytes, language) = (read(path)?, language_of(path, options.lang)?);
            Sources {
                language,
                files: vec![Source::new(path, "", &bytes, language, options)],
                folders: Vec::new(),
            }
        };
        if sources.files.is_empty() {
            return Err(no_program(path));
        }
        let root = if path.is_dir() { path } else { path.parent().unwrap_or(folder_of(path)) };
        let mut scanned = 0;
        while let Some(file) = sources.files.get(scanned) {
            scanned += 1;
            for package in front_hir::imported_paths(sources.language, &file.text) {
                let folder = root.join(&package);
                if !sources.folders.contains(&folder) {
                    sources.files.extend(read_package(&folder, &package, sources.language, options)?);
                    sources.folders.push(folder);
                }
            }
        }
        Ok(sources)
    }
}

/// The files of a language in a folder, by name. Editors leave hidden ones that are not the user's.
fn files_in(folder: &Path, language: Language) -> Vec<PathBuf> {
    let is_visible = |entry: &fs::DirEntry| !entry.file_name().as_encoded_bytes().starts_with(b".");
    let paths =
        fs::read_dir(folder).into_iter().flatten().flatten().filter(is_visible).map(|entry| entry.path());
    let mut files: Vec<PathBuf> =
        paths.filter(|path| language_by_extension(path) == Some(language) && path.is_file()).collect();
    files.sort();
    files
}

fn read_package(
    folder: &Path,
    package: &str,
    language: Language,
    options: &Options,
) -> Result<Vec<Source>, Failure> {
    files_in(folder, language)
        .iter()
        .map(|path| Ok(Source::new(path, package, &read(path)?, language, options)))
        .collect()
}

pub fn language_by_extension(path: &Path) -> Option<Language> {
    Language::from_extension(path.extension()?.to_str()?)
}

fn language_of_folder(folder: &Path, chosen: Option<Language>) -> Result<Language, Failure> {
    let candidates =
        Language::ALL.iter().copied().filter(|&language| chosen.is_none_or(|chosen| chosen == language));
    let mut with_packages = candidates.filter(|&language| front_hir::rules(language).has_packages);
    with_packages.find(|&language| !files_in(folder, language).is_empty()).ok_or_else(|| no_program(folder))
}

fn no_program(folder: &Path) -> Failure {
    Failure::Unreadable(
        folder.to_owned(),
        io::Error::other("it is a folder, and holds no package; name a source file"),
    )
}

fn language_of(path: &Path, chosen: Option<Language>) -> Result<Language, Failure> {
    chosen.or_else(|| language_by_extension(path)).ok_or_else(|| {
        let known: Vec<_> =
            Language::ALL.iter().map(|language| format!("`--lang={}`", language.extension())).collect();
        Failure::Usage(format!(
            "cannot tell the language of {}; name it with {}",
            display_name(path),
            known.join(" or ")
        ))
    })
}

impl Source {
    fn new(path: &Path, package: &str, bytes: &[u8], language: Language, options: &Options) -> Source {
        let (text, fault) = decode(bytes, options.encoding, language);
        Source { path: path.to_owned(), package: package.to_owned(), text, fault }
    }
}

fn read(path: &Path) -> Result<Vec<u8>, Failure> {
    read_bytes(path).map_err(|error| Failure::Unreadable(display_name(path).into(), error))
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if is_standard_stream(path) {
        io::stdin().take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(path)?;
        bytes.reserve(file.metadata()?.len().min(LARGEST_FILE) as usize + 1);
        file.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    }
    if bytes.len() as u64 > LARGEST_FILE {
        return Err(io::Error::other(format!("it is larger than {} MB", LARGEST_FILE >> 20)));
    }
    Ok(bytes)
}
