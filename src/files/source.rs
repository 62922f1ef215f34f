//! Reads a program: a file or a folder, and the packages that it imports.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use encoding_rs::Encoding;
use front_grammar::Language;

use super::encoding::{Fault, decode};
use crate::process::failure::Failure;
use crate::process::paths::{folder_of, is_standard_stream};

const MEGABYTE: u64 = 1 << 20;
const LARGEST_FILE: u64 = 256 * MEGABYTE;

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

#[derive(Clone, Copy)]
pub struct Reader<'a> {
    /// The language, if it is not to be told from the extension.
    pub language: Option<Language>,
    pub encoding: Option<&'static Encoding>,
    /// What an editor holds in place of some files. An editor must also go on past a file that cannot be read,
    /// so there that is only the file's fault.
    pub unsaved: Option<&'a HashMap<PathBuf, String>>,
}

impl Reader<'_> {
    pub fn program(self, path: &Path) -> Result<Sources, Failure> {
        if path.is_dir() && self.unsaved.is_none_or(|unsaved| !unsaved.contains_key(path)) {
            let language = self.language_of_folder(path)?;
            let files = self.package(path, "", language)?;
            return self.with_imports(Sources { language, files, folders: vec![path.to_owned()] }, path);
        }
        let Some(language) = self.language.or_else(|| language_by_extension(path)) else {
            // A file that is missing is worse news than an extension that is unknown.
            read(path)?;
            return Err(unknown_language(path));
        };
        let files = vec![self.source(path, "", language)?];
        self.with_imports(
            Sources { language, files, folders: Vec::new() },
            path.parent().unwrap_or(folder_of(path)),
        )
    }

    /// A main package that is named file by file.
    pub fn program_of_files(self, paths: &[PathBuf]) -> Result<Sources, Failure> {
        let Sources { language, .. } = self.program(&paths[0])?;
        if !front_hir::rules(language).has_packages() {
            return Err(Failure::Usage(format!("a `.{}` program is one file", language.extension())));
        }
        let mut files: Vec<Source> = Vec::new();
        for path in paths {
            let is_beside_first = folder_of(path).components().eq(folder_of(&paths[0]).components());
            if self.language.or_else(|| language_by_extension(path)) != Some(language) || !is_beside_first {
                return Err(Failure::Usage(
                    "the files of a package are of one language, and in one folder".to_owned(),
                ));
            }
            if files.iter().all(|file| file.path.file_name() != path.file_name()) {
                files.push(self.source(path, "", language)?);
            }
        }
        let root = paths[0].parent().unwrap_or(folder_of(&paths[0]));
        self.with_imports(Sources { language, files, folders: Vec::new() }, root)
    }

    /// A package with no main one, as if the folder above it were the program's.
    pub fn package_alone(self, folder: &Path) -> Result<Sources, Failure> {
        let language = self.language_of_folder(folder)?;
        // `.` and `..` do not say what a folder is called, and the folder `/` has no name.
        let folder = &match folder.file_name() {
            Some(_) => folder.to_owned(),
            None => folder.canonicalize().map_err(|error| Failure::Unreadable(folder.to_owned(), error))?,
        };
        let name = folder.file_name().unwrap_or_default().to_string_lossy();
        let files = self.package(folder, &name, language)?;
        self.with_imports(Sources { language, files, folders: vec![folder.to_owned()] }, folder_of(folder))
    }

    pub fn text(self, file: &Path, language: Language) -> Option<String> {
        self.source(file, "", language).ok().map(|source| source.text)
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

    fn with_imports(self, mut sources: Sources, root: &Path) -> Result<Sources, Failure> {
        // Each package that is found adds files to the list that is being gone through.
        let mut scanned = 0;
        while let Some(file) = sources.files.get(scanned) {
            scanned += 1;
            for package in front_hir::imported_paths(front_hir::language(sources.language), &file.text) {
                let folder = root.join(&package);
                if !sources.folders.contains(&folder) {
                    sources.files.extend(self.package(&folder, &package, sources.language)?);
                    sources.folders.push(folder);
                }
            }
        }
        Ok(sources)
    }

    fn package(self, folder: &Path, package: &str, language: Language) -> Result<Vec<Source>, Failure> {
        self.files_in(folder, language).iter().map(|path| self.source(path, package, language)).collect()
    }

    fn source(self, path: &Path, package: &str, language: Language) -> Result<Source, Failure> {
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
        Ok(Source { path: path.to_owned(), package: package.to_owned(), text, fault })
    }

    fn language_of_folder(self, folder: &Path) -> Result<Language, Failure> {
        for &language in Language::ALL {
            if self.language.is_none_or(|chosen| chosen == language)
                && front_hir::rules(language).has_packages()
                && !self.files_in(folder, language).is_empty()
            {
                return Ok(language);
            }
        }
        Err(no_program(folder))
    }
}

pub fn language_by_extension(path: &Path) -> Option<Language> {
    Language::from_extension(path.extension()?.to_str()?)
}

fn no_program(folder: &Path) -> Failure {
    Failure::Unreadable(
        folder.to_owned(),
        io::Error::other("it is a folder, and holds no package; name a source file"),
    )
}

fn unknown_language(path: &Path) -> Failure {
    let known: Vec<_> =
        Language::ALL.iter().map(|language| format!("`--lang={}`", language.extension())).collect();
    let (name, options) = (display_name(path), known.join(" or "));
    Failure::Usage(format!("cannot tell the language of {name}; name it with {options}"))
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
