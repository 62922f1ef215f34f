//! A program in the database, and keeping it in step with the disk.

use std::path::PathBuf;

use front_grammar::Span;
use front_hir::{Database, Located, Problem, Project, SourceFile};
use salsa::Setter;

use crate::args::Request;
use crate::failure::Failure;
use crate::output;
use crate::source::{Source, Sources, display_name};

#[derive(Clone)]
pub struct Input {
    pub project: Project,
    files: Vec<InputFile>,
    folders: Vec<PathBuf>,
}

#[derive(Clone)]
struct InputFile {
    path: PathBuf,
    file: SourceFile,
    first_bad_byte: Option<u32>,
}

/// Reads each program that the request names.
pub fn read_all(request: &Request) -> Result<Vec<Sources>, Failure> {
    let programs: Vec<Sources> = request
        .paths
        .iter()
        .map(|path| Sources::read(path, request.options.lang))
        .collect::<Result<_, _>>()?;
    output::protect_sources(
        &request.options,
        programs.iter().flat_map(|program| &program.files).map(|file| &file.path),
    )?;
    Ok(programs)
}

impl Input {
    pub fn new(db: &Database, sources: Sources) -> Input {
        let files: Vec<InputFile> =
            sources.files.into_iter().map(|source| InputFile::new(db, source)).collect();
        let project = Project::new(db, sources.language, files.iter().map(|each| each.file).collect());
        Input { project, files, folders: sources.folders }
    }

    /// Everything whose change would change the program. A folder does when a file joins or leaves it.
    pub fn paths(&self) -> impl Iterator<Item = PathBuf> {
        self.files.iter().map(|file| &file.path).chain(&self.folders).cloned()
    }

    pub fn is_current(&self, db: &Database, sources: &Sources) -> bool {
        let is_same = |(own, source): (&InputFile, &Source)| {
            own.path == source.path
                && own.file.text(db) == source.text
                && own.first_bad_byte == source.first_bad_byte
        };
        self.files.len() == sources.files.len() && self.files.iter().zip(&sources.files).all(is_same)
    }

    /// Sets only what has changed, so that the rest need not even be looked at again.
    pub fn update(&mut self, db: &mut Database, sources: Sources) {
        let update = |source: Source| match self.files.iter().find(|own| own.path == source.path) {
            None => InputFile::new(db, source),
            Some(&InputFile { file, .. }) => {
                if file.text(db) != source.text {
                    file.set_text(db).to(source.text);
                }
                InputFile { path: source.path, file, first_bad_byte: source.first_bad_byte }
            }
        };
        (self.files, self.folders) = (sources.files.into_iter().map(update).collect(), sources.folders);
        let files: Vec<SourceFile> = self.files.iter().map(|each| each.file).collect();
        if self.project.files(db) != files {
            self.project.set_files(db).to(files);
        }
    }

    /// An error for each file that is not UTF-8.
    pub fn encoding_errors(&self, db: &Database) -> Vec<Located> {
        let replacement = |at: u32| Span::new(at, at + char::REPLACEMENT_CHARACTER.len_utf8() as u32);
        let error = |each: &InputFile| {
            Some((each.file, Problem::NotUtf8.at(replacement(each.first_bad_byte?), self.project.rules(db))))
        };
        self.files.iter().filter_map(error).collect()
    }
}

impl InputFile {
    fn new(db: &Database, source: Source) -> InputFile {
        let file =
            SourceFile::new(db, display_name(&source.path), source.package.as_str().into(), source.text);
        InputFile { path: source.path, file, first_bad_byte: source.first_bad_byte }
    }
}
