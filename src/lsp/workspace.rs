//! The open documents, and their programs in the database. What is open comes from the editor, and the rest
//! from the disk.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use front_grammar::Language;
use front_hir::ide::Document;
use front_hir::{Database, SourceFile};
use lsp_types::{DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams, Uri};

use super::convert::{Lines, path_of, uri_of};
use super::program::Root;
use super::trial::Trial;
use crate::input::Input;
use crate::source::{Reader, language_by_extension};

#[derive(Default)]
pub struct Workspace {
    db: Database,
    texts: HashMap<PathBuf, String>,
    documents: Arc<HashMap<PathBuf, Open>>,
    /// The database never frees an input, so a program is kept for when it is opened again.
    programs: HashMap<(Root, Language), Program>,
    has_changed: bool,
    /// Files that are no longer part of anything open.
    abandoned: Vec<Uri>,
}

#[derive(Clone)]
struct Open {
    /// As the editor spells it.
    uri: Uri,
    version: i32,
    program: (Root, Language),
}

#[derive(Clone)]
struct Program {
    input: Input,
    /// Whether the editor has the diagnostics of this very text.
    is_checked: Arc<AtomicBool>,
    trial: Trial,
}

/// One program as it is now, for another thread to work on.
pub struct Snapshot {
    pub db: Database,
    pub input: Input,
    pub is_checked: Arc<AtomicBool>,
    pub trial: Trial,
    /// The file that is asked about.
    pub file: SourceFile,
    documents: Arc<HashMap<PathBuf, Open>>,
}

impl Workspace {
    pub fn open(&mut self, DidOpenTextDocumentParams { text_document: opened }: DidOpenTextDocumentParams) {
        let path = path_of(&opened.uri);
        let Some(language) =
            language_by_extension(&path).or_else(|| Language::from_extension(&opened.language_id))
        else {
            return;
        };
        self.texts.insert(path.clone(), opened.text);
        let program = (Root::Program(path.clone()), language);
        Arc::make_mut(&mut self.documents)
            .insert(path.clone(), Open { uri: opened.uri, version: opened.version, program });
        self.reload();
        self.refresh(&path);
    }

    pub fn change(&mut self, params: DidChangeTextDocumentParams) {
        let path = path_of(&params.text_document.uri);
        let (Some(text), Some(open)) =
            (self.texts.get_mut(&path), Arc::make_mut(&mut self.documents).get_mut(&path))
        else {
            return;
        };
        open.version = params.text_document.version;
        for change in params.content_changes {
            let replaced = change.range.map_or(0..text.len(), |range| Lines::new(text).span(range).range());
            text.replace_range(replaced, &change.text);
        }
        self.refresh(&path);
    }

    pub fn close(&mut self, params: &DidCloseTextDocumentParams) {
        let path = path_of(&params.text_document.uri);
        self.watching_for_abandoned(|this| {
            this.texts.remove(&path);
            Arc::make_mut(&mut this.documents).remove(&path);
        });
        self.reload();
    }

    /// Looks at the disk again, and decides anew which program each document belongs to.
    pub fn reload(&mut self) {
        self.watching_for_abandoned(|this| {
            for (path, Open { program: (root, language), .. }) in Arc::make_mut(&mut this.documents) {
                *root = Root::of(path, *language, reader(&this.texts, *language));
            }
            this.open_programs().into_iter().for_each(|key| this.update(&key, false));
        });
    }

    pub fn snapshot(&self, uri: &Uri) -> Option<Snapshot> {
        let path = path_of(uri);
        let program = self.programs.get(&self.documents.get(&path)?.program)?;
        Some(self.snapshot_of(program, program.input.file_at(&path)?))
    }

    /// The programs whose diagnostics are due. Any change cancels the work on all, so it starts all again.
    pub fn take_unchecked(&mut self) -> impl Iterator<Item = Snapshot> {
        let keys = if std::mem::take(&mut self.has_changed) { self.open_programs() } else { Vec::new() };
        let programs = keys.into_iter().filter_map(|key| self.programs.get(&key));
        let unchecked = programs.filter(|program| !program.is_checked.load(Ordering::SeqCst));
        unchecked.filter_map(|program| {
            Some(self.snapshot_of(program, *program.input.project.files(&self.db).first()?))
        })
    }

    pub fn take_abandoned(&mut self) -> impl Iterator<Item = Uri> {
        self.abandoned.drain(..)
    }

    /// Brings up to date the programs that have the file at `path`.
    fn refresh(&mut self, path: &Path) {
        self.watching_for_abandoned(|this| {
            let mut keys = this.open_programs();
            keys.retain(|key| {
                this.programs.get(key).is_none_or(|program| program.input.file_at(path).is_some())
            });
            keys.into_iter().for_each(|key| this.update(&key, true));
        });
    }

    fn update(&mut self, key @ (root, language): &(Root, Language), must_check: bool) {
        let Some(sources) = root.read(reader(&self.texts, *language)) else { return };
        match self.programs.get_mut(key) {
            Some(program) if !must_check && program.input.is_current(&self.db, &sources) => return,
            Some(program) => {
                salsa::Database::trigger_cancellation(&mut self.db);
                program.input.update(&mut self.db, sources);
                program.is_checked = Arc::default();
            }
            None => {
                let program = Program {
                    input: Input::new(&self.db, sources),
                    is_checked: Arc::default(),
                    trial: Trial::default(),
                };
                self.programs.insert(key.clone(), program);
            }
        }
        self.has_changed = true;
    }

    fn watching_for_abandoned(&mut self, change: impl FnOnce(&mut Workspace)) {
        let (before, documents) = (self.open_files(), self.documents.clone());
        change(self);
        let after = self.open_files();
        let abandoned: Vec<Uri> = before
            .iter()
            .filter(|path| !after.contains(path))
            .filter_map(|path| uri_in(&documents, path))
            .collect();
        if !abandoned.is_empty() {
            // Work that is under way could still publish diagnostics for them.
            salsa::Database::trigger_cancellation(&mut self.db);
            self.has_changed = true;
            self.abandoned.extend(abandoned);
        }
    }

    fn open_programs(&self) -> Vec<(Root, Language)> {
        let keys: std::collections::HashSet<_> =
            self.documents.values().map(|open| open.program.clone()).collect();
        keys.into_iter().collect()
    }

    fn open_files(&self) -> Vec<PathBuf> {
        let programs = self.open_programs().into_iter().filter_map(|key| self.programs.get(&key));
        programs.flat_map(|program| program.input.files().map(|(path, _)| path.to_owned())).collect()
    }

    fn snapshot_of(&self, program: &Program, file: SourceFile) -> Snapshot {
        let Program { input, is_checked, trial } = program.clone();
        Snapshot { db: self.db.clone(), input, is_checked, trial, file, documents: self.documents.clone() }
    }
}

impl Snapshot {
    pub fn document(&self) -> Document<'_> {
        Document { db: &self.db, project: self.input.project, file: self.file }
    }

    pub fn lines(&self, file: SourceFile) -> Lines<'_> {
        Lines::new(file.text(&self.db))
    }

    pub fn uri(&self, file: SourceFile) -> Option<Uri> {
        uri_in(&self.documents, self.path(file)?)
    }

    pub fn version(&self, file: SourceFile) -> Option<i32> {
        self.documents.get(self.path(file)?).map(|open| open.version)
    }

    fn path(&self, file: SourceFile) -> Option<&Path> {
        self.input.files().find(|&(_, each)| each == file).map(|(path, _)| path)
    }
}

fn reader(texts: &HashMap<PathBuf, String>, language: Language) -> Reader<'_> {
    Reader { language: Some(language), encoding: None, unsaved: Some(texts) }
}

fn uri_in(documents: &HashMap<PathBuf, Open>, path: &Path) -> Option<Uri> {
    documents.get(path).map(|open| open.uri.clone()).or_else(|| uri_of(path))
}
