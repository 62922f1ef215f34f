//! Notices that a source file may have been saved.
//!
//! Editors save by renaming, in several steps, so it is the folder that is watched, and a save is
//! over after a short quiet. Where events never come (a network drive, a folder that was itself
//! replaced), a slow look at the files' times finds the save instead.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant, SystemTime};

use notify::EventKind::{Access, Modify};
use notify::event::{AccessKind, AccessMode, ModifyKind, RenameMode};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use crate::files::module::GO_MOD;
use crate::files::source::language_by_extension;
use crate::process::failure::Failure;
use crate::process::paths::folder_of;
use crate::process::signals;

/// A save is over when no event has come for this long.
const QUIET: Duration = Duration::from_millis(8);
/// After the file is closed or renamed into place, no more is expected.
const QUIET_IF_COMPLETE: Duration = Duration::from_millis(1);
/// An editor that moves the old file away gets this long to put the new one there.
const QUIET_IF_MISSING: Duration = Duration::from_millis(100);
/// A file that is written without pause is still compiled this often.
const LONGEST_BURST: Duration = Duration::from_millis(500);
const POLL_INTERVAL: Duration = Duration::from_millis(500);

enum Message {
    Touched { is_complete: bool },
    Stop,
}

/// What tells one version of a file from the next: its inode, size and time. A missing file has none.
type Stamp = Option<(u64, u64, SystemTime)>;

pub struct Saves {
    paths: Vec<PathBuf>,
    /// Those of the paths that were files when the list was made.
    files: BTreeSet<PathBuf>,
    stamps: Vec<Stamp>,
    sender: Sender<Message>,
    receiver: Receiver<Message>,
    watcher: Option<RecommendedWatcher>,
}

impl Saves {
    pub fn watch(paths: &[PathBuf]) -> Result<Saves, Failure> {
        let (sender, receiver) = mpsc::channel();
        let stopper = sender.clone();
        signals::on_stop(move |_| _ = stopper.send(Message::Stop))?;
        let mut saves = Saves {
            paths: Vec::new(),
            files: BTreeSet::new(),
            stamps: Vec::new(),
            sender,
            receiver,
            watcher: None,
        };
        saves.follow(paths.to_vec());
        saves.stamps = saves.current_stamps();
        Ok(saves)
    }

    /// Blocks until a save to one of `paths` is over. Gives `false` if a signal came instead.
    pub fn wait(&mut self, paths: Vec<PathBuf>) -> bool {
        if paths != self.paths {
            self.follow(paths);
            // What is new to the list may have changed since it was read.
            let _ = self.sender.send(Message::Touched { is_complete: true });
        }
        let mut is_complete = loop {
            match self.receiver.recv_timeout(POLL_INTERVAL) {
                Ok(Message::Stop) => return false,
                Ok(Message::Touched { is_complete }) => break is_complete,
                Err(_) if self.current_stamps() == self.stamps => {}
                Err(_) => {
                    self.subscribe();
                    break false;
                }
            }
        };
        let burst = Instant::now();
        loop {
            self.stamps = self.current_stamps();
            let quiet = if self.is_file_missing() {
                QUIET_IF_MISSING
            } else if is_complete {
                QUIET_IF_COMPLETE
            } else {
                QUIET
            };
            match self.receiver.recv_timeout(quiet) {
                Ok(Message::Stop) => return false,
                Ok(Message::Touched { is_complete: now }) if burst.elapsed() < LONGEST_BURST => {
                    is_complete = now
                }
                Ok(Message::Touched { .. }) | Err(_) => return true,
            }
        }
    }

    fn follow(&mut self, paths: Vec<PathBuf>) {
        self.files = paths.iter().filter(|path| path.is_file()).cloned().collect();
        self.paths = paths;
        self.subscribe();
    }

    /// Anything else that is missing may stay so: `import "fmt"` needs no folder, and a program no `go.mod`.
    fn is_file_missing(&self) -> bool {
        self.paths.iter().zip(&self.stamps).any(|(path, stamp)| stamp.is_none() && self.files.contains(path))
    }

    fn current_stamps(&self) -> Vec<Stamp> {
        let stamp = |file: fs::Metadata| Some((file.ino(), file.len(), file.modified().ok()?));
        self.paths.iter().map(|path| fs::metadata(path).ok().and_then(stamp)).collect()
    }

    /// Watches the folder of each file, and of the file that it links to. Failing leaves the polling.
    fn subscribe(&mut self) {
        let targets = self.paths.iter().filter_map(|path| fs::canonicalize(path).ok());
        let files: Vec<PathBuf> = self.paths.iter().cloned().chain(targets).collect();
        let names: Vec<OsString> =
            files.iter().filter_map(|file| file.file_name().map(OsString::from)).collect();
        let sender = self.sender.clone();
        let has_folders = files.iter().any(|path| path.is_dir());
        let is_source = move |path: &PathBuf| {
            names.iter().any(|name| path.file_name() == Some(name))
                || (has_folders && language_by_extension(path).is_some())
        };
        let forward = move |event: notify::Result<notify::Event>| {
            let Ok(event) = event else { return };
            if !event.paths.iter().any(&is_source) {
                return;
            }
            let is_complete = matches!(
                event.kind,
                Access(AccessKind::Close(AccessMode::Write))
                    | Modify(ModifyKind::Name(RenameMode::To | RenameMode::Both))
            );
            if is_complete || !event.kind.is_access() {
                let _ = sender.send(Message::Touched { is_complete });
            }
        };
        self.watcher = notify::recommended_watcher(forward).ok();
        if let Some(watcher) = &mut self.watcher {
            // A `go.mod` might appear in any folder up to the root. Those are busy, so polling has to find it.
            let watched = files.iter().filter(|path| !path.ends_with(GO_MOD) || path.exists());
            let folders: BTreeSet<&Path> =
                watched.map(|path| if path.is_dir() { path } else { folder_of(path) }).collect();
            for folder in folders {
                let _ = watcher.watch(folder, RecursiveMode::NonRecursive);
            }
        }
    }
}
