//! A program in the database, and keeping it in step with the disk.

use std::path::{Path, PathBuf};

use front_hir::{Database, Located, Problem, Project, SourceFile};
use salsa::Setter;

use super::encoding::Fault;
use super::output;
use super::platform::Platform;
use super::root::Root;
use super::source::{Reader, Source, Sources};
use crate::command_line::{Action, Request};
use crate::process::failure::Failure;

#[derive(Clone)]
pub struct Input {
    pub project: Project,
    files: Vec<InputFile>,
    consulted: Vec<PathBuf>,
}

#[derive(Clone)]
struct InputFile {
    path: PathBuf,
    file: SourceFile,
    fault: Option<Fault>,
}

/// Reads each program that the request names.
pub fn read_all(request: &Request) -> Result<Vec<Sources>, Failure> {
    let options = &request.options;
    let platform = Platform::of(options.target());
    let reader = Reader { language: options.lang, encoding: options.encoding, platform, unsaved: None };
    let mut programs = Vec::new();
    match (&request.action, &request.paths[..]) {
        (Action::Check, paths) => {
            for path in paths {
                programs.extend(read_to_check(path, reader)?);
            }
        }
        (_, []) => {}
        (_, [path]) => programs.push(reader.program(path)?),
        (_, paths) => programs.push(reader.program_of_files(paths)?),
    }
    output::protect_sources(
        options,
        programs.iter().flat_map(|program| &program.files).map(|file| &file.path),
    )?;
    Ok(programs)
}

/// A folder may hold many programs, or a package that is none.
fn read_to_check(path: &Path, reader: Reader<'_>) -> Result<Vec<Sources>, Failure> {
    let roots = if path.is_dir() { Root::all_in(path, reader) } else { Vec::new() };
    if roots.is_empty() {
        return Ok(vec![reader.program(path)?]);
    }
    let mut programs: Vec<Sources> = roots.iter().map(|root| root.read(reader)).collect::<Result<_, _>>()?;
    // A new exercise in the folder is to be noticed by a watcher.
    if !programs[0].consulted.iter().any(|folder| folder == path) {
        programs[0].consulted.push(path.to_owned());
    }
    Ok(programs)
}

impl Input {
    pub fn new(db: &Database, sources: Sources) -> Input {
        let files: Vec<InputFile> =
            sources.files.into_iter().map(|source| InputFile::new(db, source)).collect();
        let project = Project::of(db, sources.language, files.iter().map(|each| each.file).collect());
        Input { project, files, consulted: sources.consulted }
    }

    /// Everything whose change would change the program. A folder does when a file joins or leaves it.
    pub fn paths(&self) -> impl Iterator<Item = PathBuf> {
        self.files.iter().map(|file| &file.path).chain(&self.consulted).cloned()
    }

    pub fn files(&self) -> impl Iterator<Item = (&Path, SourceFile)> {
        self.files.iter().map(|each| (each.path.as_path(), each.file))
    }

    pub fn file_at(&self, path: &Path) -> Option<SourceFile> {
        self.files().find(|&(each, _)| each == path).map(|(_, file)| file)
    }

    /// A copy of what the database holds.
    pub fn sources(&self, db: &Database) -> Sources {
        let source = |InputFile { path, file, fault }: &InputFile| Source {
            path: path.clone(),
            package: file.package(db),
            text: file.text(db).to_owned(),
            fault: *fault,
            destinations: file.destinations(db).to_vec(),
            shares_loop_variables: file.shares_loop_variables(db),
        };
        Sources {
            language: self.project.grammar(db),
            files: self.files.iter().map(source).collect(),
            consulted: self.consulted.clone(),
        }
    }

    pub fn is_current(&self, db: &Database, sources: &Sources) -> bool {
        let is_same = |(own, source): (&InputFile, &Source)| {
            own.path == source.path
                && own.fault == source.fault
                && own.file.package(db) == source.package
                && own.file.text(db) == source.text
                && own.file.destinations(db) == source.destinations
                && own.file.shares_loop_variables(db) == source.shares_loop_variables
        };
        self.files.len() == sources.files.len() && self.files.iter().zip(&sources.files).all(is_same)
    }

    /// The program can stay the same while what it depends on changes, as when a `go.mod` appears.
    pub fn keep_consulted(&mut self, sources: Sources) {
        self.consulted = sources.consulted;
    }

    /// Sets only what has changed, so that the rest need not even be looked at again.
    pub fn update(&mut self, db: &mut Database, sources: Sources) {
        let mut updated = Vec::new();
        for source in sources.files {
            let Some(file) = self.file_at(&source.path) else {
                updated.push(InputFile::new(db, source));
                continue;
            };
            if file.text(db) != source.text {
                file.set_text(db).to(source.text);
            }
            if file.package(db) != source.package {
                file.set_package(db).to(source.package);
            }
            if file.destinations(db) != source.destinations {
                file.set_destinations(db).to(source.destinations);
            }
            if file.shares_loop_variables(db) != source.shares_loop_variables {
                file.set_shares_loop_variables(db).to(source.shares_loop_variables);
            }
            updated.push(InputFile { path: source.path, file, fault: source.fault });
        }
        (self.files, self.consulted) = (updated, sources.consulted);
        let files: Vec<SourceFile> = self.files.iter().map(|each| each.file).collect();
        if self.project.files(db) != files {
            self.project.set_files(db).to(files);
        }
    }

    /// An error for each file that could not be decoded.
    pub fn encoding_errors(&self) -> Vec<Located> {
        let mut errors = Vec::new();
        for each in &self.files {
            let error = match each.fault {
                None => continue,
                Some(Fault::Malformed(encoding, span)) => Problem::WrongEncoding(encoding).at(span),
                Some(Fault::Binary(span)) => Problem::BinaryFile.at(span),
                Some(Fault::Unreadable(_)) => {
                    unreachable!("{} is unreadable, and so should have been left out", each.path.display())
                }
            };
            errors.push((each.file, error));
        }
        errors
    }
}

impl InputFile {
    fn new(db: &Database, source: Source) -> InputFile {
        InputFile { path: source.path.clone(), fault: source.fault, file: source.into_input(db) }
    }
}
