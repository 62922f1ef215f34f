//! A built program, and the ways to run it. Its input, output and exit status pass through.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::Command;

use front_backends::Target;

use super::cache::{Cache, Key};
use crate::cancel::{Canceller, Role};
use crate::failure::Failure;

pub struct Executable {
    /// In the scratch folder of `cache`, and gone with it.
    pub(super) path: PathBuf,
    pub(super) key: Key,
    pub(super) cache: Cache,
    pub(super) target: Target,
}

impl Executable {
    pub fn bytes(&self) -> Result<Vec<u8>, Failure> {
        fs::read(&self.path).map_err(|error| Failure::Unreadable(self.path.clone(), error))
    }

    /// Becomes the program, so that whoever stops `front` stops the program. That needs a file which
    /// outlives us, so without the cache the program runs as a child.
    pub fn replace_this_process(self, canceller: &Canceller) -> Result<u8, Failure> {
        match self.cache.find(self.key).filter(|_| !canceller.is_cancelled()) {
            Some(cached) => {
                let mut command = self.command(&cached)?;
                drop(self);
                Err(cannot_run(command.exec()))
            }
            None => self.run(canceller),
        }
    }

    /// Runs the program to its end. Death by a signal gives the status that a shell would.
    pub fn run(self, canceller: &Canceller) -> Result<u8, Failure> {
        let child = canceller.spawn(&mut self.command(&self.path)?, Role::Program).map_err(cannot_run)?;
        // A program that has started can do without its file.
        drop(self);
        let status = canceller
            .wait(child.ok_or(Failure::Cancelled)?)
            .map_err(cannot_run)?
            .ok_or(Failure::Cancelled)?;
        Ok(status.code().or(status.signal().map(|signal| 128 + signal)).unwrap_or_default() as u8)
    }
    fn command(&self, path: &Path) -> Result<Command, Failure> {
        if self.target == Target::Wasi {
            return super::wasi::command(path);
        }
        // A cache that was copied or restored may have lost its permissions.
        if fs::metadata(path).is_ok_and(|file| file.permissions().mode() & 0o100 == 0) {
            let _ = fs::set_permissions(path, Permissions::from_mode(0o700));
        }
        Ok(Command::new(path))
    }
}

fn cannot_run(error: std::io::Error) -> Failure {
    Failure::Unavailable(format!("cannot run the program: {error}"))
}
