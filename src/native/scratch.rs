//! The folder in which one build works.
//!
//! It lies in the system's temporary folder, so that nothing that happens to the cache can spoil the build.
//! Only if that folder is missing, full or `noexec` does it lie in the cache.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, io};

use rustix::fs::{Access, access};
use tempfile::TempDir;

use super::cache::Cache;
use crate::process::failure::Failure;

const PREFIX: &str = "front-build-";
const OWNER_ONLY: u32 = 0o700;
/// A folder that is this old belongs to a build that was killed.
const ABANDONED_AFTER: Duration = Duration::from_secs(6 * 60 * 60);

/// The folder is removed when this is dropped.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new(cache: &Cache) -> Result<Scratch, Failure> {
        let temporary = Scratch::inside(&env::temp_dir());
        if !temporary.as_ref().is_ok_and(Scratch::can_hold_a_program)
            && let Some(spare) = cache.spare_folder()
            && let Ok(spare) = Scratch::inside(&spare)
            && (temporary.is_err() || spare.can_hold_a_program())
        {
            return Ok(spare);
        }
        temporary.map_err(Failure::writing(env::temp_dir()))
    }

    pub fn file(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// Removes the folders that killed builds have left beside this one.
    pub fn sweep(&self) {
        let siblings = self.0.path().parent().and_then(|parent| fs::read_dir(parent).ok());
        for entry in siblings.into_iter().flatten().flatten() {
            if entry.file_name().as_encoded_bytes().starts_with(PREFIX.as_bytes())
                && let Ok(modified) = entry.metadata().and_then(|folder| folder.modified())
                && modified.elapsed().is_ok_and(|age| age > ABANDONED_AFTER)
            {
                let _ = fs::remove_dir_all(entry.path());
            }
        }
    }

    fn inside(parent: &Path) -> io::Result<Scratch> {
        let private = Permissions::from_mode(OWNER_ONLY);
        tempfile::Builder::new().prefix(PREFIX).permissions(private).tempdir_in(parent).map(Scratch)
    }

    fn can_hold_a_program(&self) -> bool {
        let probe = self.file("probe");
        fs::write(&probe, "probe").is_ok() && make_runnable(&probe)
    }
}

/// Says whether the file can be run. On a `noexec` disk it cannot, whatever its permissions.
pub fn make_runnable(file: &Path) -> bool {
    if access(file, Access::EXEC_OK).is_ok() {
        return true;
    }
    // A cache that was copied or restored may have lost its permissions.
    let _ = fs::set_permissions(file, Permissions::from_mode(OWNER_ONLY));
    access(file, Access::EXEC_OK).is_ok()
}
