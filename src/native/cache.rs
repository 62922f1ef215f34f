//! The build cache: objects and executables, found by a hash of all that went into them.
//!
//! An entry is two files. One, named by the key, holds the name of the other, which is the hash of
//! its own content. Both appear by renaming and the content is checked on every use, so killed and
//! concurrent builds need no lock, and a damaged entry is only a miss. Nothing here can fail a
//! build: a cache that cannot be read gives misses, and one that cannot be written stores nothing.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;
use std::{env, fmt, io};

use crate::process::paths::folder_of;

const MEGABYTE: u64 = 1 << 20;
const DEFAULT_MEGABYTES: u64 = 1024;
/// Even the smallest file takes one block of the disk.
const BLOCK_SIZE: u64 = 4096;
/// Files are spread over folders by their first hexadecimal digit, and each has its share of the
/// limit. So trimming need not read the whole cache.
const FOLDERS: u64 = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Key(blake3::Hash);

impl Key {
    pub fn of<'a>(parts: impl IntoIterator<Item = &'a [u8]>) -> Key {
        let mut hasher = blake3::Hasher::new();
        for part in parts {
            hasher.update(&part.len().to_le_bytes()).update(part);
        }
        Key(hasher.finalize())
    }

    pub fn as_bytes(&self) -> &[u8] {
        self.0.as_bytes()
    }

    fn of_file(path: &Path) -> io::Result<Key> {
        Ok(Key(blake3::Hasher::new().update_reader(File::open(path)?)?.finalize()))
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

pub struct Cache {
    root: Option<PathBuf>,
    grown_folders: Mutex<BTreeSet<PathBuf>>,
}

impl Cache {
    pub fn open() -> Cache {
        let root = match env::var_os("FRONT_CACHE_DIR") {
            Some(chosen) if !chosen.is_empty() => Some(PathBuf::from(chosen)),
            _ => dirs::cache_dir().map(|folder| folder.join("front")),
        };
        // All that is ever deleted lies under a folder of our own, whatever else the user keeps there.
        let root = root.and_then(|root| std::path::absolute(root.join("builds-1")).ok());
        Cache { root, grown_folders: Mutex::default() }
    }

    /// A place for builds that have no other to work in.
    pub fn spare_folder(&self) -> Option<PathBuf> {
        let folder = self.root.as_ref()?.join("scratch");
        fs::create_dir_all(&folder).ok()?;
        Some(folder)
    }

    /// Where the content of an entry is, if it is there and whole.
    pub fn find(&self, key: Key) -> Option<PathBuf> {
        let pointer = self.path(key, "key")?;
        let hash = Key(blake3::Hash::from_hex(fs::read(&pointer).ok()?).ok()?);
        let content = self.path(hash, "data")?;
        if Key::of_file(&content).ok()? != hash {
            return None;
        }
        // Eviction goes by the time of the last use.
        for used in [&pointer, &content] {
            let _ = File::open(used).and_then(|file| file.set_modified(SystemTime::now()));
        }
        Some(content)
    }

    /// Puts the entry at `destination`, where no eviction can reach it, and says whether there was one.
    pub fn fetch(&self, key: Key, destination: &Path) -> bool {
        let Some(content) = self.find(key) else { return false };
        link_or_copy(&content, destination).is_ok()
    }

    pub fn store(&self, key: Key, file: &Path) {
        let Ok(hash) = Key::of_file(file) else { return };
        if self.publish(hash, "data", |staged| link_or_copy(file, staged)).is_ok() {
            let _ = self.publish(key, "key", |staged| fs::write(staged, hash.to_string()));
        }
    }

    /// Has `write` make a file out of sight, and then renames it into place.
    fn publish(&self, name: Key, extension: &str, write: impl Fn(&Path) -> io::Result<()>) -> io::Result<()> {
        let path = self.path(name, extension).ok_or(io::ErrorKind::NotFound)?;
        let folder = folder_of(&path);
        fs::create_dir_all(folder)?;
        self.grown_folders.lock().unwrap_or_else(PoisonError::into_inner).insert(folder.to_owned());
        // The name is drawn at random, and whatever has it is removed if the writing fails.
        let staged = tempfile::Builder::new().rand_bytes(16).make_in(folder, |_| Ok(()))?;
        write(staged.path())?;
        fs::rename(staged.path(), &path)
    }

    fn path(&self, name: Key, extension: &str) -> Option<PathBuf> {
        let name = name.to_string();
        Some(self.root.as_ref()?.join(&name[..1]).join(name).with_extension(extension))
    }

    /// Evicts what was used longest ago from the folders that have grown, until they fit.
    pub fn trim(&self) {
        let megabytes =
            env::var("FRONT_CACHE_SIZE").ok().and_then(|size| size.parse().ok()).unwrap_or(DEFAULT_MEGABYTES);
        let share = megabytes.saturating_mul(MEGABYTE) / FOLDERS;
        for folder in self.grown_folders.lock().unwrap_or_else(PoisonError::into_inner).iter() {
            let mut total = 0;
            for (_, size, path) in newest_first(folder) {
                total += size.next_multiple_of(BLOCK_SIZE);
                if total > share {
                    let _ = fs::remove_file(path);
                }
            }
        }
    }
}

fn link_or_copy(from: &Path, to: &Path) -> io::Result<()> {
    if fs::hard_link(from, to).is_err() {
        fs::copy(from, to)?;
    }
    Ok(())
}

/// The time, size and path of everything in `folder`.
fn newest_first(folder: &Path) -> Vec<(SystemTime, u64, PathBuf)> {
    let describe = |entry: fs::DirEntry| {
        let metadata = entry.metadata().ok()?;
        Some((metadata.modified().ok()?, metadata.len(), entry.path()))
    };
    let mut entries: Vec<_> =
        fs::read_dir(folder).into_iter().flatten().flatten().filter_map(describe).collect();
    entries.sort_by(|left, right| right.cmp(left));
    entries
}
