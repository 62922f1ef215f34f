//! Reads a program: a file or a folder, and the packages that it imports.

use std::io;
use std::path::{Path, PathBuf};

use front_grammar::Language;
use front_hir::{Database, Project};

use super::imports::{Loader, Preference, Start};
use super::module::Search;
use super::source::{Reader, Source, Sources, display_name, language_by_extension, read};
use crate::process::failure::Failure;
use crate::process::paths::folder_of;

impl Reader<'_> {
    pub fn program(self, path: &Path) -> Result<Sources, Failure> {
        if path.is_dir() && self.unsaved.is_none_or(|unsaved| !unsaved.contains_key(path)) {
            let language = self.language_of_folder(path)?;
            return self.with_imports(language, &Start { folder: path, named: None, short_path: None }, path);
        }
        let language = self.language_of_file(path)?;
        self.with_named_files(language, path, vec![self.source(path, language)?])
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
                files.push(self.source(path, language)?);
            }
        }
        self.with_named_files(language, &paths[0], files)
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
        self.with_imports(
            language,
            &Start { folder, named: None, short_path: Some(&name) },
            folder_of(folder),
        )
    }

    /// A file without what it imports.
    pub fn file_alone(self, path: &Path) -> Result<Sources, Failure> {
        let language = self.language_of_file(path)?;
        Ok(Sources { language, files: vec![self.source(path, language)?], consulted: Vec::new() })
    }

    fn with_named_files(
        self,
        language: Language,
        first: &Path,
        files: Vec<Source>,
    ) -> Result<Sources, Failure> {
        if !front_hir::rules(language).has_packages() {
            return Ok(Sources { language, files, consulted: Vec::new() });
        }
        let start = Start { folder: folder_of(first), named: Some(&files), short_path: None };
        self.with_imports(language, &start, first.parent().unwrap_or(start.folder))
    }

    /// Go's rules come first. But a program with a `go.mod` may mean its own folder by `import "sort"`, and only
    /// its code can tell. So where both readings are possible, the short form is taken if it has fewer errors.
    fn with_imports(self, language: Language, start: &Start<'_>, base: &Path) -> Result<Sources, Failure> {
        let load = |preference: Preference| {
            let mut loader = Loader::new(Search::new(self, language), start.folder, base, preference);
            loader.load(start).map(|()| loader)
        };
        let loader = load(Preference::GoRules)?;
        let is_ambiguous = loader.is_ambiguous();
        let mut by_go = loader.finish();
        let errors = if is_ambiguous { count_errors(&by_go) } else { 0 };
        if errors > 0
            && let Ok(loader) = load(Preference::ShortForm)
        {
            let short = loader.finish();
            if count_errors(&short) < errors {
                return Ok(short);
            }
            // An edit to the other reading may yet make it the better one.
            by_go.consulted.extend(short.files.into_iter().map(|file| file.path));
        }
        Ok(by_go)
    }

    fn language_of_file(self, path: &Path) -> Result<Language, Failure> {
        let Some(language) = self.language.or_else(|| language_by_extension(path)) else {
            // A file that is missing is worse news than an extension that is unknown.
            read(path)?;
            return Err(unknown_language(path));
        };
        Ok(language)
    }

    fn language_of_folder(self, folder: &Path) -> Result<Language, Failure> {
        let mut reason = "it is a folder, and holds no package; name a source file";
        for &language in Language::ALL {
            if self.language.is_some_and(|chosen| chosen != language)
                || !front_hir::rules(language).has_packages()
            {
                continue;
            }
            let files = self.files_in(folder, language);
            if files.iter().any(|file| !self.skips(file, language)) {
                return Ok(language);
            }
            if !files.is_empty() {
                reason =
                    "each of its files is skipped, for its name or its `//go:build` line; name a source file";
            }
        }
        Err(Failure::Unreadable(folder.to_owned(), io::Error::other(reason)))
    }
}

fn count_errors(sources: &Sources) -> usize {
    let db = Database::default();
    let files = sources.files.iter().map(|source| source.clone().into_input(&db)).collect();
    front_hir::check(&db, Project::of(&db, sources.language, files)).len()
}

fn unknown_language(path: &Path) -> Failure {
    let known: Vec<_> =
        Language::ALL.iter().map(|language| format!("`--lang={}`", language.extension())).collect();
    let (name, options) = (display_name(path), known.join(" or "));
    Failure::Usage(format!("cannot tell the language of {name}; name it with {options}"))
}
