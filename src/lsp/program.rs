//! Which program an open file belongs to. The command line is told that; an editor must work it out.

use std::path::{Path, PathBuf};

use front_grammar::Language;

use crate::output::folder_of;
use crate::source::{Reader, Sources};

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
        if !front_hir::rules(language).has_packages || !file.is_absolute() {
            return Root::Program(file.to_owned());
        }
        let folder = folder_of(file);
        let reaches_file = |root: &Root| {
            root.read(reader).is_some_and(|sources| sources.files.iter().any(|each| each.path == file))
        };
        let mut candidates =
            folder.ancestors().take(DEEPEST_PACKAGE).flat_map(|folder| programs_in(folder, language, reader));
        candidates.find(reaches_file).unwrap_or_else(|| match reader.text(file, language) {
            Some(text) if text.lines().any(|line| line.starts_with("package ")) && !is_main(&text) => {
                Root::Package(folder.to_owned())
            }
            _ => Root::Program(file.to_owned()),
        })
    }

    pub fn read(&self, reader: Reader<'_>) -> Option<Sources> {
        match self {
            Root::Program(path) => reader.program(path).ok(),
            Root::Package(folder) => reader.package_alone(folder).ok(),
        }
    }
}

/// Learners keep many programs of one file in a folder. If only one file has a `main`, the folder is the program.
fn programs_in(folder: &Path, language: Language, reader: Reader<'_>) -> Vec<Root> {
    let texts = reader
        .files_in(folder, language)
        .into_iter()
        .filter_map(|file| Some((reader.text(&file, language)?, file)));
    let mains: Vec<(String, PathBuf)> = texts.filter(|(text, _)| is_main(text)).collect();
    let starts = mains.iter().filter(|(text, _)| text.lines().any(|line| line.starts_with("func main(")));
    match starts.map(|(_, file)| Root::Program(file.clone())).collect::<Vec<_>>() {
        several if several.len() > 1 => several,
        _ => Vec::from_iter((!mains.is_empty()).then(|| Root::Program(folder.to_owned()))),
    }
}

fn is_main(text: &str) -> bool {
    text.lines().any(|line| line.split([' ', ';', '\t']).take(2).eq(["package", "main"]))
}
