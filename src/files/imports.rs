//! Adds to a main package all the packages that it imports, and notes for each file where its imports lead.
//!
//! A path can mean two things. By Go's rules, which need a `go.mod`, it is a package of the library or of a module.
//! In the short form it is a folder below the main package, as in `import "calc/gcd"`.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use front_hir::go::is_importable_from_library;
use front_hir::{Destination, ImportFault, Name};

use super::constraint::Constraint;
use super::go_mod::Version;
use super::module::{Module, Place, Search, has_domain, path_below};
use super::role::Role;
use super::source::{Source, Sources, display_name};
use crate::process::failure::Failure;
use crate::process::paths::absolute;

/// Which meaning is taken of a path that has both.
#[derive(Clone, Copy, PartialEq)]
pub enum Preference {
    GoRules,
    ShortForm,
}

pub struct Loader<'a> {
    search: Search<'a>,
    module: Option<Module>,
    /// The folder at which the short form starts.
    base: &'a Path,
    preference: Preference,
    files: Vec<Source>,
    /// The path that Go would give each package that is in a module.
    full_paths: HashMap<Name, String>,
    /// The package in each folder that has been read, by the folder's absolute path.
    packages: HashMap<PathBuf, Package>,
    /// What each path has been found to mean. One that has no folder is left to the library.
    meanings: HashMap<String, Option<Meaning>>,
    /// Whether some path has had both meanings.
    has_met_choice: bool,
    /// Whether some path has led to a folder by Go's rules alone.
    needs_module: bool,
}

#[derive(Clone, Copy)]
struct Package {
    name: Name,
    is_program: bool,
}

#[derive(Clone, Copy)]
struct Meaning {
    destination: Destination,
    is_short_form: bool,
}

/// The package at which a program starts.
pub struct Start<'a> {
    pub folder: &'a Path,
    /// The files, if they are named one by one.
    pub named: Option<&'a [Source]>,
    /// The path by which it would be imported, if it is not a main package.
    pub short_path: Option<&'a str>,
}

impl<'a> Loader<'a> {
    pub fn new(mut search: Search<'a>, folder: &Path, base: &'a Path, preference: Preference) -> Loader<'a> {
        Loader {
            module: search.module_around(folder),
            search,
            base,
            preference,
            files: Vec::new(),
            full_paths: HashMap::new(),
            packages: HashMap::new(),
            meanings: HashMap::new(),
            has_met_choice: false,
            needs_module: false,
        }
    }

    pub fn load(&mut self, start: &Start<'_>) -> Result<(), Failure> {
        let full_path = self.module.as_ref().and_then(|module| module.path_of(start.folder));
        if let Some(named) = start.named {
            // Go takes files that are named to be of its own version, whatever `go.mod` says.
            self.add_files(named.to_vec(), Name::default(), Version::LATEST);
            self.full_paths.extend(full_path.map(|path| (Name::default(), path)));
        } else {
            let path = start.short_path.map_or("", |short| full_path.as_deref().unwrap_or(short));
            self.add_package(
                Place { folder: start.folder.to_owned(), version: self.version() },
                path,
                full_path.clone(),
            )?;
        }
        // Each package that is found adds files to the list that is being gone through.
        let mut scanned = 0;
        while let Some(file) = self.files.get(scanned) {
            let importer = file.package;
            for path in front_hir::imported_paths(front_hir::language(self.search.language), &file.text) {
                if let Some(destination) = self.import(importer, &path)? {
                    self.files[scanned].destinations.push((path.as_str().into(), destination));
                }
            }
            scanned += 1;
        }
        Ok(())
    }

    /// Whether the program may have been written for the short form, and would then be another.
    pub fn is_ambiguous(&self) -> bool {
        self.has_met_choice && !self.needs_module
    }

    pub fn finish(self) -> Sources {
        Sources { language: self.search.language, files: self.files, consulted: self.search.consulted }
    }

    fn import(&mut self, importer: Name, path: &str) -> Result<Option<Destination>, Failure> {
        if !self.meanings.contains_key(path) {
            let meaning = self.meaning_of(path)?;
            self.meanings.insert(path.to_owned(), meaning);
        }
        let Some(Meaning { destination, is_short_form }) = self.meanings[path] else { return Ok(None) };
        if !is_short_form
            && matches!(destination, Destination::Package(_))
            && let Some(owner) = owner_of_internal(path)
            && self.full_paths.get(&importer).is_none_or(|importer| path_below(owner, importer).is_none())
        {
            return Ok(Some(Destination::Refused(ImportFault::Internal { owner: owner.into() })));
        }
        Ok(Some(destination))
    }

    fn meaning_of(&mut self, path: &str) -> Result<Option<Meaning>, Failure> {
        let short = self.base.join(path);
        let has_short = self.search.has_sources(&short);
        let by_go = match &self.module {
            None if has_short => return self.short_form(short, path),
            None if has_domain(path) => Err(ImportFault::NoModule),
            None => return Ok(None),
            Some(_) if has_short && self.preference == Preference::ShortForm => {
                return self.short_form(short, path);
            }
            Some(_) if is_importable_from_library(path) => {
                self.has_met_choice |= has_short;
                return Ok(None);
            }
            Some(module) => self.search.locate(module, path),
        };
        let destination = match by_go {
            Ok(place) => self.full_form(place, path)?,
            Err(fault) => Destination::Refused(fault),
        };
        match destination {
            Destination::Refused(_) if has_short => return self.short_form(short, path),
            Destination::Refused(_) => {}
            Destination::Package(_) if has_short => self.has_met_choice = true,
            Destination::Package(_) => self.needs_module = true,
        }
        Ok(Some(Meaning { destination, is_short_form: false }))
    }

    fn short_form(&mut self, folder: PathBuf, path: &str) -> Result<Option<Meaning>, Failure> {
        let full_path = self.module.as_ref().and_then(|module| module.path_of(&folder));
        let destination = match self.add_package(
            Place { folder: folder.clone(), version: self.version() },
            path,
            full_path,
        )? {
            Some(package) => Destination::Package(package.name),
            None => all_skipped(&folder),
        };
        Ok(Some(Meaning { destination, is_short_form: true }))
    }

    fn full_form(&mut self, place: Place, path: &str) -> Result<Destination, Failure> {
        let (folder, files_before) = (place.folder.clone(), self.files.len());
        match self.add_package(place, path, Some(path.to_owned()))? {
            None => Ok(all_skipped(&folder)),
            Some(package) if package.is_program => {
                // What is wrong inside another program is not this one's concern.
                if self.files.len() > files_before {
                    self.files.truncate(files_before);
                    self.packages.remove(&absolute(&folder));
                }
                Ok(Destination::Refused(ImportFault::Program))
            }
            Some(package) => Ok(Destination::Package(package.name)),
        }
    }

    /// Reads a folder, unless that has been done under any path. Gives `None` if all its files are skipped.
    fn add_package(
        &mut self,
        place: Place,
        path: &str,
        full_path: Option<String>,
    ) -> Result<Option<Package>, Failure> {
        let key = absolute(&place.folder);
        if let Some(&package) = self.packages.get(&key) {
            return Ok(Some(package));
        }
        let Search { reader, language, .. } = self.search;
        self.search.consult(place.folder.clone());
        let (mut files, excluded) = reader.package(&place.folder, language)?;
        // An edit to a constraint may bring its file in.
        self.search.consulted.extend(excluded);
        let Some(first) = files.first() else { return Ok(None) };
        let is_program =
            path.is_empty() || (self.module.is_some() && Role::of(&first.text, language).is_in_main());
        let package = Package { name: self.unused_name(path), is_program };
        // A file that was named may be in the folder too, and belongs to one package only.
        files.retain(|file| !self.is_named(&file.path));
        if files.is_empty() {
            return Ok(Some(Package { is_program: true, ..package }));
        }
        self.add_files(files, package.name, place.version);
        self.full_paths.extend(full_path.map(|path| (package.name, path)));
        self.packages.insert(key, package);
        Ok(Some(package))
    }

    fn is_named(&self, file: &Path) -> bool {
        let mut main_files = self.files.iter().take_while(|each| each.package.is_empty());
        main_files
            .any(|each| each.path.file_name() == file.file_name() && absolute(&each.path) == absolute(file))
    }

    fn add_files(&mut self, files: Vec<Source>, package: Name, version: Version) {
        for file in files {
            let version =
                Constraint::of(&file.text, self.search.reader.platform).version().unwrap_or(version);
            self.files.push(Source {
                package,
                shares_loop_variables: version.shares_loop_variables(),
                ..file
            });
        }
    }

    /// Inside the compiler a dot ends a package's name, as in `calc/gcd.Of`, so that name can hold none.
    fn unused_name(&self, path: &str) -> Name {
        let mut name = path.replace('.', "_");
        while self.packages.values().any(|package| package.name == name) {
            name.push('_');
        }
        name.as_str().into()
    }

    /// The version of Go in which the program's own packages are written.
    fn version(&self) -> Version {
        self.module.as_ref().map_or(Version::LATEST, |module| module.file.version)
    }
}

fn all_skipped(folder: &Path) -> Destination {
    Destination::Refused(ImportFault::AllSkipped(display_name(folder).as_str().into()))
}

/// `a/b`, for `a/b/internal/c`: only the packages at or below it may import that path.
fn owner_of_internal(path: &str) -> Option<&str> {
    match path.strip_suffix("/internal") {
        Some(owner) => Some(owner),
        None => path.rsplit_once("/internal/").map(|(owner, _)| owner),
    }
}
