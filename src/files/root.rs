//! Which files make up a program, where nobody has said: for a file that an editor has open, and in a folder to check.

use std::collections::VecDeque;
use std::fs;
use std::path::{Path, PathBuf};

use front_grammar::Language;

use crate::files::module::{GO_MOD, Search, VENDOR};
use crate::files::role::Role;
use crate::files::source::{Reader, Sources};
use crate::process::failure::Failure;
use crate::process::paths::{absolute, folder_of};

/// How far above a package its program is looked for.
const DEEPEST_PACKAGE: usize = 8;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Root {
    /// A file or a folder, as `front check` takes it.
    Program(PathBuf),
    /// The folder of a package that nothing imports yet.
    Package(PathBuf),
    /// A file that is left out of its package, and is no program either. It cannot be checked.
    Skipped(PathBuf),
}

impl Root {
    pub fn of(file: &Path, language: Language, reader: Reader<'_>) -> Root {
        if !front_hir::rules(language).has_packages() || !file.is_absolute() {
            return Root::Program(file.to_owned());
        }
        let role = reader.text(file, language).map(|text| Role::of(&text, language));
        if reader.skips(file, language) {
            let file = file.to_owned();
            return if role == Some(Role::Main) { Root::Program(file) } else { Root::Skipped(file) };
        }
        let folder = folder_of(file);
        let reaches_file = |root: &Root| {
            root.read(reader).is_ok_and(|sources| sources.files.iter().any(|each| each.path == file))
        };
        for ancestor in folder.ancestors().take(DEEPEST_PACKAGE) {
            let programs = programs_among(ancestor, &roles_in(ancestor, language, reader));
            if let Some(root) = programs.into_iter().find(reaches_file) {
                return root;
            }
        }
        let is_library = role == Some(Role::Library);
        // In a module, the program may be off to one side, as `cmd/app` is.
        if is_library && let Some(module) = Search::new(reader, language).module_around(folder) {
            let mut pending = VecDeque::from([module.root]);
            while let Some(next) = pending.pop_front() {
                let programs = programs_among(&next, &roles_in(&next, language, reader));
                if let Some(root) = programs.into_iter().find(reaches_file) {
                    return root;
                }
                let is_own = |below: &PathBuf| !is_set_aside(below) && !below.join(GO_MOD).exists();
                pending.extend(subfolders(&next).into_iter().filter(is_own));
            }
        }
        let package = Root::Package(folder.to_owned());
        if is_library && reaches_file(&package) { package } else { Root::Program(file.to_owned()) }
    }

    /// Every program in a folder, or if it has no source file, in the folders below it.
    pub fn all_in(folder: &Path, reader: Reader<'_>) -> Vec<Root> {
        let mut roots = Vec::new();
        for &language in Language::ALL {
            if reader.language.is_none_or(|chosen| chosen == language) {
                roots.extend(roots_of_language(folder, language, reader));
            }
        }
        if roots.is_empty() {
            for below in subfolders(folder) {
                if !is_set_aside(&below) || !is_under_go_mod(folder) {
                    roots.extend(Root::all_in(&below, reader));
                }
            }
        }
        roots
    }

    pub fn read(&self, reader: Reader<'_>) -> Result<Sources, Failure> {
        match self {
            Root::Program(path) => reader.program(path),
            Root::Skipped(file) => reader.file_alone(file),
            Root::Package(folder) => reader.package_alone(folder),
        }
    }
}

/// Each file of the language that Go does not skip is in exactly one of these.
fn roots_of_language(folder: &Path, language: Language, reader: Reader<'_>) -> Vec<Root> {
    let files = roles_in(folder, language, reader);
    if files.is_empty() {
        // Exercises are often all marked `//go:build ignore`, so that Go lets them share a folder.
        let is_exercise = |file: &PathBuf| {
            let is_main = |text: String| Role::of(&text, language) == Role::Main;
            !reader.platform.skips_name(file) && reader.text(file, language).is_some_and(is_main)
        };
        return reader
            .files_in(folder, language)
            .into_iter()
            .filter(is_exercise)
            .map(Root::Program)
            .collect();
    }
    let has = |wanted: Role| files.iter().any(|&(_, role)| role == wanted);
    let whole_folder = vec![Root::Program(folder.to_owned())];
    if programs_among(folder, &files) == whole_folder {
        whole_folder
    } else if has(Role::Library) && !has(Role::Main) {
        vec![Root::Package(folder.to_owned())]
    } else {
        files.into_iter().map(|(file, _)| Root::Program(file)).collect()
    }
}

/// A file that cannot be read stands alone.
fn roles_in(folder: &Path, language: Language, reader: Reader<'_>) -> Vec<(PathBuf, Role)> {
    let mut roles = Vec::new();
    for file in reader.files_in(folder, language) {
        if reader.skips(&file, language) {
            continue;
        }
        let role = reader.text(&file, language).map_or(Role::Alone, |text| Role::of(&text, language));
        roles.push((file, role));
    }
    roles
}

fn is_under_go_mod(folder: &Path) -> bool {
    absolute(folder).ancestors().any(|above| above.join(GO_MOD).is_file())
}

/// Whether Go's tools pass over a folder when they go through a module.
fn is_set_aside(folder: &Path) -> bool {
    let Some(name) = folder.file_name() else { return false };
    name == VENDOR || name == "testdata" || name.as_encoded_bytes().starts_with(b"_")
}

/// Those that are neither hidden nor links, which might lead in a circle.
fn subfolders(folder: &Path) -> Vec<PathBuf> {
    let mut folders = Vec::new();
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        if !is_hidden && entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            folders.push(entry.path());
        }
    }
    folders.sort();
    folders
}

/// Learners keep many programs of one file in a folder. If only one file has a `main`, the folder is the program.
fn programs_among(folder: &Path, files: &[(PathBuf, Role)]) -> Vec<Root> {
    let (mut mains, mut has_helper) = (Vec::new(), false);
    for (file, role) in files {
        match role {
            Role::Main => mains.push(Root::Program(file.clone())),
            Role::Helper => has_helper = true,
            Role::Alone | Role::Library => {}
        }
    }
    match mains.len() {
        0 if !has_helper => Vec::new(),
        0 | 1 => vec![Root::Program(folder.to_owned())],
        _ => mains,
    }
}
