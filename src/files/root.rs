//! Which files make up a program, where nobody has said: for a file that an editor has open, and in a folder to check.

use std::fs;
use std::path::{Path, PathBuf};

use front_grammar::{Language, SyntaxKind, Token, tokenize};

use crate::files::source::{Reader, Sources};
use crate::process::failure::Failure;
use crate::process::paths::folder_of;

/// How far above a package its program is looked for.
const DEEPEST_PACKAGE: usize = 8;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Root {
    /// A file or a folder, as `front check` takes it.
    Program(PathBuf),
    /// The folder of a package that nothing imports yet.
    Package(PathBuf),
}

impl Root {
    pub fn of(file: &Path, language: Language, reader: Reader<'_>) -> Root {
        if !front_hir::rules(language).has_packages() || !file.is_absolute() {
            return Root::Program(file.to_owned());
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
        let is_library =
            reader.text(file, language).is_some_and(|text| Role::of(&text, language) == Role::Library);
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
                roots.extend(Root::all_in(&below, reader));
            }
        }
        roots
    }

    pub fn read(&self, reader: Reader<'_>) -> Result<Sources, Failure> {
        match self {
            Root::Program(path) => reader.program(path),
            Root::Package(folder) => reader.package_alone(folder),
        }
    }
}

/// What a file is to its folder.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// It names no package.
    Alone,
    Library,
    /// It is of the package `main`, and has no `func main`.
    Helper,
    Main,
}

impl Role {
    /// The tokens decide, so neither comments and strings nor the layout of lines can mislead.
    pub fn of(text: &str, language: Language) -> Role {
        if !front_hir::rules(language).has_packages() {
            return Role::Alone;
        }
        let mut tokens = tokenize(language, text);
        tokens.retain(|token| !token.kind.is_trivia());
        let is_main = |name: &Token| name.text(text) == "main";
        let declares_main = |pair: &[Token]| pair[0].kind == SyntaxKind::FuncKw && is_main(&pair[1]);
        match tokens.windows(2).find(|pair| pair[0].kind == SyntaxKind::PackageKw) {
            None => Role::Alone,
            Some(clause) if !is_main(&clause[1]) => Role::Library,
            Some(_) if tokens.windows(2).any(declares_main) => Role::Main,
            Some(_) => Role::Helper,
        }
    }
}

/// Each file of the language is in exactly one of these.
fn roots_of_language(folder: &Path, language: Language, reader: Reader<'_>) -> Vec<Root> {
    let files = roles_in(folder, language, reader);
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
        let role = reader.text(&file, language).map_or(Role::Alone, |text| Role::of(&text, language));
        roles.push((file, role));
    }
    roles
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
