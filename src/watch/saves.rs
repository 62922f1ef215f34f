//! Notices that a source file may have been saved.
//!
//! Editors save by renaming, in several steps, so it is the folder that is watched, and a save is
//! over after a short quiet. Where events never come (a network drive, a folder that was itself
//! replaced), a slow look at the files' times finds the save instead.

use std::ffi::OsString;
use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant, SystemTime};

use notify::{RecommendedWatcher, RecursiveMode, Watcher};

use crate::cancel;
use crate::output::folder_of;

const QUIET: Duration = Duration::from_millis(8);
/// An editor that moves the old file away gets this long to put the new one there.
const QUIET_IF_MISSING: Duration = Duration::from_millis(100);
/// A file that is written without pause is still compiled this often.
const LONGEST_BURST: Duration = Duration::from_millis(500);
const POLL_INTERVAL: Duration = Duration::from_millis(500);

enum Message {
    Touched,
    Stop,
}

/// What tells one version of a file from the next.
type Stamp = Option<(u64, u64, SystemTime)>;

pub struct Saves {
    paths: Vec<PathBuf>,
    stamps: Vec<Stamp>,
    sender: Sender<Message>,
    receiver: Receiver<Message>,
    watcher: Option<RecommendedWatcher>,
}

impl Saves {
    pub fn watch(paths: &[PathBuf]) -> Saves {
        let (sender, receiver) = mpsc::channel();
        let stopper = sender.clone();
        cancel::on_signal(move || _ = stopper.send(Message::Stop));
        let mut saves = Saves { paths: paths.to_vec(), stamps: Vec::new(), sender, receiver, watcher: None };
        saves.subscribe();
        saves.stamps = saves.current_stamps();
        saves
    }

    /// Blocks until a save is over. Gives `false` if a signal came instead.
    pub fn wait(&mut self) -> bool {
        loop {
            match self.receiver.recv_timeout(POLL_INTERVAL) {
                Ok(Message::Stop) => return false,
                Ok(Message::Touched) => break,
                Err(_) if self.current_stamps() == self.stamps => {}
                Err(_) => {
                    self.subscribe();
                    break;
                }
            }
        }
        let burst = Instant::now();
        loop {
            self.stamps = self.current_stamps();
            match self.receiver.recv_timeout(if self.stamps.contains(&None) {
                QUIET_IF_MISSING
            } else {
                QUIET
            }) {
                Ok(Message::Stop) => return false,
                Ok(Message::Touched) if burst.elapsed() < LONGEST_BURST => {}
                _ => return true,
            }
        }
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
        let is_source = move |path: &PathBuf| names.iter().any(|name| path.file_name() == Some(name));
        let forward = move |event: notify::Result<notify::Event>| {
            if event.is_ok_and(|event| !event.kind.is_access() && event.paths.iter().any(&is_source)) {
                let _ = sender.send(Message::Touched);
            }
        };
        self.watcher = notify::recommended_watcher(forward).ok();
        if let Some(watcher) = &mut self.watcher {
            files.iter().for_each(|file| _ = watcher.watch(folder_of(file), RecursiveMode::NonRecursive));
        }
    }
}
