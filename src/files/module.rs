//! Go's modules: which one a folder is in, and which folder an import path leads to from there.
//!
//! Nothing is downloaded. Another module is found in `vendor`, or in the folder that a `replace` line names.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use front_grammar::Language;
use front_hir::ImportFault;

use super::go_mod::{GoMod, Version, vendored_version};
use super::source::{Reader, display_name};
use crate::process::paths::{absolute, relative};

pub const GO_MOD: &str = "go.mod";
pub const VENDOR: &str = "vendor";
pub const VENDOR_LIST: &str = "vendor/modules.txt";
/// From this version on, `vendor` comes before a `replace` line.
const VENDOR_FIRST: Version = Version(14);

pub struct Module {
    /// The folder of `go.mod`. It is absolute.
    pub root: PathBuf,
    pub file: GoMod,
    /// Whether the user named the program by a relative path, and so should be shown such paths.
    is_named_relatively: bool,
}

/// Where a package is, and the version of Go in which it is written.
pub struct Place {
    pub folder: PathBuf,
    pub version: Version,
}

/// A search of the disk.
pub struct Search<'a> {
    pub reader: Reader<'a>,
    pub language: Language,
    /// The files and folders that it has looked for, whether or not they were there.
    pub consulted: Vec<PathBuf>,
}

impl Module {
    /// The path by which the package in `folder` is imported, if that is in this module.
    pub fn path_of(&self, folder: &Path) -> Option<String> {
        let mut path = self.file.path.clone();
        for name in absolute(folder).strip_prefix(&self.root).ok()? {
            path = format!("{path}/{}", name.to_string_lossy());
        }
        Some(path)
    }

    fn as_shown(&self, path: &Path) -> PathBuf {
        if self.is_named_relatively { relative(path) } else { absolute(path) }
    }
}

impl<'a> Search<'a> {
    pub fn new(reader: Reader<'a>, language: Language) -> Search<'a> {
        Search { reader, language, consulted: Vec::new() }
    }

    /// The module of the nearest `go.mod`, in `folder` or above it.
    pub fn module_around(&mut self, folder: &Path) -> Option<Module> {
        let is_named_relatively = folder.is_relative();
        for root in absolute(folder).ancestors() {
            // A stray file there would capture every temporary folder, so Go ignores it too.
            if root == std::env::temp_dir() {
                continue;
            }
            let file = root.join(GO_MOD);
            if let Some(text) = self.text(if is_named_relatively { relative(&file) } else { file }) {
                return Some(Module {
                    root: root.to_owned(),
                    file: GoMod::parse(&text)?,
                    is_named_relatively,
                });
            }
        }
        None
    }

    /// The package that `path` means in a program of `main`. Of the modules whose paths it starts with, the longest
    /// that has such a package wins.
    pub fn locate(&mut self, main: &Module, path: &str) -> Result<Place, ImportFault> {
        let mut modules: Vec<&str> = main.file.dependencies().chain([main.file.path.as_str()]).collect();
        modules.sort_by_key(|module| Reverse(module.len()));
        let mut first_fault = None;
        for module in modules {
            let Some(below) = path_below(module, path) else { continue };
            let found = if module == main.file.path {
                self.in_module(main, &main.root, below, main.file.version)
            } else {
                self.in_dependency(main, module, below, path)
            };
            match found {
                Ok(place) => return Ok(place),
                Err(fault) => first_fault = first_fault.or(Some(fault)),
            }
        }
        // An old `go.mod` does not list the modules that only its dependencies need.
        if let Some(place) = self.in_vendor(main, path) {
            return Ok(place);
        }
        Err(first_fault.unwrap_or_else(|| self.outside_every_module(main, path)))
    }

    fn in_dependency(
        &mut self,
        main: &Module,
        module: &str,
        below: &str,
        path: &str,
    ) -> Result<Place, ImportFault> {
        if main.file.version >= VENDOR_FIRST
            && let Some(place) = self.in_vendor(main, path)
        {
            return Ok(place);
        }
        let Some(target) = main.file.local_replacement(module) else {
            return Err(ImportFault::NotDownloaded { module: module.into() });
        };
        let root = main.as_shown(&main.root.join(target));
        let Some(file) = self.text(root.join(GO_MOD)).and_then(|text| GoMod::parse(&text)) else {
            return Err(ImportFault::BadReplacement { module: module.into(), folder: target.into() });
        };
        self.in_module(main, &root, below, file.version)
    }

    /// The package in the folder `below` the module at `root`.
    fn in_module(
        &mut self,
        main: &Module,
        root: &Path,
        below: &str,
        version: Version,
    ) -> Result<Place, ImportFault> {
        // A folder with a `go.mod` of its own is no part of the module around it.
        for inner in Path::new(below).ancestors().filter(|inner| !inner.as_os_str().is_empty()) {
            let file = main.as_shown(&root.join(inner).join(GO_MOD));
            if let Some(other) = self.text(file).and_then(|text| GoMod::parse(&text)) {
                return Err(ImportFault::NotDownloaded { module: other.path.as_str().into() });
            }
        }
        let folder = main.as_shown(&root.join(below));
        if self.has_sources(&folder) {
            return Ok(Place { folder, version });
        }
        Err(ImportFault::EmptyFolder(display_name(&folder).as_str().into()))
    }

    fn in_vendor(&mut self, main: &Module, path: &str) -> Option<Place> {
        let vendor = main.as_shown(&main.root.join(VENDOR));
        let folder = vendor.join(path);
        if !self.has_sources(&folder) {
            return None;
        }
        let version = match self.text(main.as_shown(&main.root.join(VENDOR_LIST))) {
            Some(list) => vendored_version(&list, path),
            None => Version::UNSTATED,
        };
        Some(Place { folder, version })
    }

    /// Most often the module's name is mistaken or left out, and then the path ends in one of its folders.
    fn outside_every_module(&self, main: &Module, path: &str) -> ImportFault {
        let endings = path.match_indices('/').map(|(slash, _)| &path[slash + 1..]);
        for ending in [path].into_iter().chain(endings) {
            if !self.reader.files_in(&main.root.join(ending), self.language).is_empty() {
                return ImportFault::WrongPrefix {
                    meant: format!("{}/{ending}", main.file.path).as_str().into(),
                };
            }
        }
        if has_domain(path) {
            ImportFault::NotRequired
        } else {
            ImportFault::OutsideModule { module: main.file.path.as_str().into() }
        }
    }

    pub fn has_sources(&mut self, folder: &Path) -> bool {
        self.consult(folder.to_owned());
        !self.reader.files_in(folder, self.language).is_empty()
    }

    fn text(&mut self, file: PathBuf) -> Option<String> {
        // `--encoding` is about the sources. Go's tools write these files, always in UTF-8.
        let reader = Reader { encoding: None, ..self.reader };
        let text = if reader.has_file(&file) { reader.text(&file, self.language) } else { None };
        self.consult(file);
        text
    }

    pub fn consult(&mut self, path: PathBuf) {
        if !self.consulted.contains(&path) {
            self.consulted.push(path);
        }
    }
}

/// Whether the path starts as `example.com/…` does, which none in Go's library can.
pub fn has_domain(path: &str) -> bool {
    path.split('/').next().is_some_and(|first| first.contains('.'))
}

/// `c/d`, for `a/b` and `a/b/c/d`. It is empty if the two are the same.
pub fn path_below<'a>(prefix: &str, path: &'a str) -> Option<&'a str> {
    let rest = path.strip_prefix(prefix)?;
    if rest.is_empty() { Some(rest) } else { rest.strip_prefix('/') }
}
