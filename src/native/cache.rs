//! The build cache: objects and executables, found by a hash of all that went into them.
//!
//! An entry is two files. One, named by the key, holds the name of the other, which is the hash of
//! its own content. Both appear by renaming and the content is checked on every use, so killed and
//! concurrent builds need no lock, and a damaged entry is only a miss. Nothing here can fail a
//! build: without a usable cache, everything is a miss.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, SystemTime};
use std::{env, fmt, io};

use tempfile::TempDir;

use crate::failure::Failure;

const DEFAULT_MEGABYTES: u64 = 1024;
/// Files are spread over folders by their first hexadecimal digit, and each has its share of the
/// limit. So trimming need not read the whole cache.
const FOLDERS: u64 = 16;
/// A scratch folder that is this old belongs to a build that was killed.
const ABANDONED_AFTER: Duration = Duration::from_secs(6 * 60 * 60);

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
    /// This build's own folder. Entries are linked into it, so another build may evict them freely.
    scratch: TempDir,
    grown_folders: Mutex<BTreeSet<PathBuf>>,
}

impl Cache {
    pub fn open() -> Result<Cache, Failure> {
        let chosen = env::var_os("FRONT_CACHE_DIR").filter(|folder| !folder.is_empty()).map(PathBuf::from);
        let root = chosen.or_else(|| Some(dirs::cache_dir()?.join("front")));
        // All that is ever deleted lies under a folder of our own, whatever else the user keeps there.
        let root = root.and_then(|root| std::path::absolute(root.join("builds-1")).ok());
        let inside = root.as_ref().and_then(|root| {
            fs::create_dir_all(root.join("scratch")).and_then(|()| TempDir::new_in(root.join("scratch"))).ok()
        });
        let root = root.filter(|_| inside.is_some());
        let scratch = inside.map_or_else(TempDir::new, Ok).map_err(Failure::writing(env::temp_dir()))?;
        Ok(Cache { root, scratch, grown_folders: Mutex::default() })
    }

    pub fn scratch(&self) -> &Path {
        self.scratch.path()
    }

    /// Where the content of an entry is, if it is there and whole.
    pub fn find(&self, key: Key) -> Option<PathBuf> {
        let pointer = self.path(key, "key")?;
        let hash = Key(blake3::Hash::from_hex(fs::read(&pointer).ok()?).ok()?);
        let content = self.path(hash, "data").filter(|content| Key::of_file(content).ok() == Some(hash))?;
        for used in [&pointer, &content] {
            let _ = File::open(used).and_then(|file| file.set_modified(SystemTime::now()));
        }
        Some(content)
    }

    /// Puts the entry at `destination`, and says whether there was one.
    pub fn fetch(&self, key: Key, destination: &Path) -> bool {
        self.find(key).is_some_and(|content| link_or_copy(&content, destination).is_ok())
    }

    pub fn store(&self, key: Key, file: &Path) {
        let Ok(hash) = Key::of_file(file) else { return };
        let staged = file.with_extension("staged");
        let _ = link_or_copy(file, &staged)
            .and_then(|()| self.publish(&staged, hash, "data"))
            .and_then(|()| fs::write(file.with_extension("key"), hash.to_string()))
            .and_then(|()| self.publish(&file.with_extension("key"), key, "key"));
    }

    fn publish(&self, staged: &Path, name: Key, extension: &str) -> io::Result<()> {
        let path = self.path(name, extension).ok_or(io::ErrorKind::NotFound)?;
        let folder = crate::output::folder_of(&path);
        fs::create_dir_all(folder)?;
        self.grown_folders.lock().unwrap_or_else(PoisonError::into_inner).insert(folder.to_owned());
        fs::rename(staged, &path)
    }

    fn path(&self, name: Key, extension: &str) -> Option<PathBuf> {
        let name = name.to_string();
        Some(self.root.as_ref()?.join(&name[..1]).join(name).with_extension(extension))
    }

    /// Evicts what was used longest ago from the folders that have grown, until they fit.
    pub fn trim(&self) {
        let Some(root) = &self.root else { return };
        let megabytes =
            env::var("FRONT_CACHE_SIZE").ok().and_then(|size| size.parse().ok()).unwrap_or(DEFAULT_MEGABYTES);
        let share = megabytes.saturating_mul(1 << 20) / FOLDERS;
        for folder in self.grown_folders.lock().unwrap_or_else(PoisonError::into_inner).iter() {
            let mut total = 0;
            for (_, size, path) in newest_first(folder) {
                // Even the smallest file takes a block of the disk.
                total += size.next_multiple_of(4096);
                if total > share {
                    let _ = fs::remove_file(path);
                }
            }
        }
        for (modified, _, scratch) in newest_first(&root.join("scratch")) {
            if modified.elapsed().is_ok_and(|age| age > ABANDONED_AFTER) {
                let _ = fs::remove_dir_all(scratch);
            }
        }
    }
}

fn link_or_copy(from: &Path, to: &Path) -> io::Result<()> {
    fs::hard_link(from, to).or_else(|_| fs::copy(from, to).map(drop))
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
