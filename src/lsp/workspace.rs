//! The open documents, and their programs in the database. What is open comes from the editor, and the rest
//! from the disk.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use front_grammar::Language;
use front_hir::ide::Document;
use front_hir::{Database, SourceFile};
use front_runtime::Target;
use lsp_types::TextDocumentContentChangeEvent;

use super::client::Client;
use super::convert::Lines;
use super::outbox;
use super::trial::Trial;
use super::uri::{Uri, language_of, path_of, uri_of};
use crate::files::encoding::Fault;
use crate::files::input::Input;
use crate::files::module::GO_MOD;
use crate::files::platform::Platform;
use crate::files::role::Role;
use crate::files::root::Root;
use crate::files::source::{Reader, Sources};

#[derive(Default)]
pub struct Workspace {
    pub client: Arc<Client>,
    db: Database,
    /// The text of each document, and of each `go.mod` that is open.
    texts: HashMap<PathBuf, String>,
    documents: Arc<HashMap<PathBuf, Open>>,
    /// The database never frees an input, so a program is kept for when it is opened again.
    programs: HashMap<(Root, Language), Program>,
    has_changed: bool,
    /// Files that are no longer part of anything open.
    abandoned: Vec<Uri>,
    /// The open documents whose language cannot be told.
    foreign: HashSet<Uri>,
    /// What the user has been told of files that cannot be read.
    warnings: HashSet<String>,
}

#[derive(Clone)]
struct Open {
    /// As the editor spells it.
    uri: Uri,
    version: i32,
    role: Role,
    is_skipped: bool,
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
    pub client: Arc<Client>,
    pub db: Database,
    pub input: Input,
    pub is_checked: Arc<AtomicBool>,
    pub trial: Trial,
    /// The file that is asked about.
    pub file: SourceFile,
    documents: Arc<HashMap<PathBuf, Open>>,
}

impl Workspace {
    /// Says why, if the document cannot be served.
    pub fn open(&mut self, uri: Uri, language_id: &str, version: i32, text: String) -> Result<(), String> {
        let path = path_of(&uri);
        if path.ends_with(GO_MOD) {
            self.texts.insert(path, text);
            self.reload();
            return Ok(());
        }
        let Some(language) = language_of(&uri, language_id) else {
            let reason = unknown_language(&uri);
            self.foreign.insert(uri);
            return Err(reason);
        };
        self.foreign.remove(&uri);
        self.texts.insert(path.clone(), text);
        let program = (Root::Program(path.clone()), language);
        Arc::make_mut(&mut self.documents)
            .insert(path.clone(), Open { uri, version, role: Role::Alone, is_skipped: false, program });
        // The text is kept before it is first read, so that later edits apply to it even after an internal error.
        self.update_role(&path);
        self.reload();
        self.refresh(&path);
        Ok(())
    }

    pub fn change(&mut self, uri: &str, version: i32, changes: Vec<TextDocumentContentChangeEvent>) {
        let path = path_of(uri);
        let Some(text) = self.texts.get_mut(&path) else {
            if !self.foreign.contains(uri) {
                self.warn_once(format!("the editor has changed {uri} without opening it"));
            }
            return;
        };
        for change in changes {
            let replaced = match change.range {
                Some(range) => Lines::new(text, self.client.encoding).span(range).range(),
                None => 0..text.len(),
            };
            text.replace_range(replaced, &change.text);
        }
        let Some(open) = Arc::make_mut(&mut self.documents).get_mut(&path) else {
            // It is a `go.mod`, which may bear on any program.
            return self.reload();
        };
        open.version = version;
        let has_new_role = self.update_role(&path);
        self.refresh(&path);
        // The edit may have added a `main`, or removed the import that kept an open file in its program.
        if has_new_role || self.documents.keys().any(|path| self.place_of(path).is_none()) {
            self.reload();
        }
    }

    pub fn close(&mut self, uri: &str) {
        let path = path_of(uri);
        self.foreign.remove(uri);
        self.watching_for_abandoned(|this| {
            this.texts.remove(&path);
            Arc::make_mut(&mut this.documents).remove(&path);
        });
        self.reload();
    }

    /// Looks at the disk again, and decides anew which program each document belongs to.
    pub fn reload(&mut self) {
        self.watching_for_abandoned(|this| {
            let before = this.open_programs();
            for (path, Open { program: (root, language), .. }) in Arc::make_mut(&mut this.documents) {
                *root = Root::of(path, *language, reader(&this.texts, *language));
            }
            // A program that comes back into use has had its diagnostics cleared or replaced meanwhile.
            for key in this.open_programs() {
                this.update(&key, !before.contains(&key));
            }
        });
    }

    /// Says why, if there is none.
    pub fn snapshot(&self, uri: &str) -> Result<Snapshot, String> {
        match self.place_of(&path_of(uri)) {
            Some((program, file)) => Ok(self.snapshot_of(program, file)),
            None if self.foreign.contains(uri) => Err(unknown_language(uri)),
            None => Err("no such document is open".to_owned()),
        }
    }

    /// The programs whose diagnostics are due. Any change cancels the work on all, so it starts all again.
    pub fn take_unchecked(&mut self) -> Vec<Snapshot> {
        let mut unchecked = Vec::new();
        if !std::mem::take(&mut self.has_changed) {
            return unchecked;
        }
        for key in self.open_programs() {
            // A program that cannot be read is not in the database, or has no files.
            if let Some(program) = self.programs.get(&key)
                && let Some(&file) = program.input.project.files(&self.db).first()
                && !program.is_checked.load(Ordering::SeqCst)
            {
                unchecked.push(self.snapshot_of(program, file));
            }
        }
        unchecked
    }

    pub fn take_abandoned(&mut self) -> impl Iterator<Item = Uri> {
        self.abandoned.drain(..)
    }

    /// Works out again what an open document is to its folder, and says whether that has changed.
    fn update_role(&mut self, path: &Path) -> bool {
        let Some(open) = Arc::make_mut(&mut self.documents).get_mut(path) else {
            unreachable!("{} is not open", path.display())
        };
        let (before, language) = ((open.role, open.is_skipped), open.program.1);
        open.role = Role::of(&self.texts[path], language);
        open.is_skipped = reader(&self.texts, language).skips(path, language);
        (open.role, open.is_skipped) != before
    }

    /// Brings up to date the programs that have the file at `path`.
    fn refresh(&mut self, path: &Path) {
        self.watching_for_abandoned(|this| {
            for key in this.open_programs() {
                if this.programs.get(&key).is_none_or(|program| program.input.file_at(path).is_some()) {
                    this.update(&key, true);
                }
            }
        });
    }

    fn place_of(&self, document: &Path) -> Option<(&Program, SourceFile)> {
        let program = self.programs.get(&self.documents.get(document)?.program)?;
        Some((program, program.input.file_at(document)?))
    }

    fn warn_once(&mut self, message: String) {
        if !self.warnings.contains(&message) {
            outbox::warn(&message);
            self.warnings.insert(message);
        }
    }

    /// The files that can be read. The user is told of the others.
    fn read(&mut self, (root, language): &(Root, Language)) -> Option<Sources> {
        let mut sources = match root.read(reader(&self.texts, *language)) {
            Ok(sources) => sources,
            Err(failure) => {
                self.warn_once(failure.to_string());
                return None;
            }
        };
        for file in std::mem::take(&mut sources.files) {
            if let Some(Fault::Unreadable(error)) = file.fault {
                self.warn_once(format!("cannot read {}: {error}; checking without it", file.path.display()));
            } else {
                sources.files.push(file);
            }
        }
        Some(sources)
    }

    fn update(&mut self, key: &(Root, Language), must_check: bool) {
        let Some(sources) = self.read(key) else { return };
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
        let abandoned: Vec<Uri> =
            before.iter().filter(|path| !after.contains(path)).map(|path| uri_in(&documents, path)).collect();
        if !abandoned.is_empty() {
            // Work that is under way could still publish diagnostics for them.
            salsa::Database::trigger_cancellation(&mut self.db);
            self.has_changed = true;
            self.abandoned.extend(abandoned);
        }
    }

    fn open_programs(&self) -> Vec<(Root, Language)> {
        let keys: HashSet<_> = self.documents.values().map(|open| open.program.clone()).collect();
        keys.into_iter().collect()
    }

    fn open_files(&self) -> Vec<PathBuf> {
        let programs = self.open_programs().into_iter().filter_map(|key| self.programs.get(&key));
        programs.flat_map(|program| program.input.files().map(|(path, _)| path.to_owned())).collect()
    }

    fn snapshot_of(&self, program: &Program, file: SourceFile) -> Snapshot {
        let Program { input, is_checked, trial } = program.clone();
        Snapshot {
            client: self.client.clone(),
            db: self.db.clone(),
            input,
            is_checked,
            trial,
            file,
            documents: self.documents.clone(),
        }
    }
}

impl Snapshot {
    pub fn document(&self) -> Document<'_> {
        Document { db: &self.db, project: self.input.project, file: self.file }
    }

    pub fn lines(&self, file: SourceFile) -> Lines<'_> {
        Lines::new(file.text(&self.db), self.client.encoding)
    }

    pub fn uri(&self, file: SourceFile) -> Uri {
        uri_in(&self.documents, self.path(file))
    }

    /// Whether the file is left out of its package, without which its names cannot be checked.
    pub fn is_skipped(&self) -> bool {
        let open = self.documents.get(self.path(self.file));
        open.is_some_and(|open| matches!(open.program, (Root::Skipped(_), _)))
    }

    /// Only a file that is open has one.
    pub fn version(&self, file: SourceFile) -> Option<i32> {
        self.documents.get(self.path(file)).map(|open| open.version)
    }

    /// The library's files have no path, and `front_hir::ide` leaves them out of its answers.
    fn path(&self, file: SourceFile) -> &Path {
        let Some((path, _)) = self.input.files().find(|&(_, each)| each == file) else {
            unreachable!("{} is not a file of the program", file.path(&self.db))
        };
        path
    }
}

fn reader(texts: &HashMap<PathBuf, String>, language: Language) -> Reader<'_> {
    Reader {
        language: Some(language),
        encoding: None,
        platform: Platform::of(Target::Native),
        unsaved: Some(texts),
    }
}

fn uri_in(documents: &HashMap<PathBuf, Open>, path: &Path) -> Uri {
    documents.get(path).map_or_else(|| uri_of(path), |open| open.uri.clone())
}

fn unknown_language(uri: &str) -> String {
    let known: Vec<&str> = Language::ALL.iter().map(|language| language.extension()).collect();
    format!(
        "cannot tell the language of {uri}; its extension or language id must be one of {}",
        known.join(", ")
    )
}
