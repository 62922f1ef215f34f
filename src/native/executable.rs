//! A built program, and the ways to run it. Its input, output, signals and exit status pass through.

use std::ffi::OsString;
use std::fs;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use front_runtime::Target;
use rustix::process::Pid;

use super::cache::{Cache, Key};
use super::scratch::{Scratch, make_runnable};
use crate::process::cancel::Canceller;
use crate::process::failure::Failure;
use crate::process::signals;

/// The program's name in its scratch folder.
pub(super) const FILE_NAME: &str = "program";

pub struct Executable {
    pub(super) scratch: Scratch,
    pub(super) key: Key,
    pub(super) cache: Cache,
    pub(super) target: Target,
    pub(super) arguments: Vec<OsString>,
}

impl Executable {
    pub fn with_arguments(self, arguments: &[OsString]) -> Executable {
        Executable { arguments: arguments.to_vec(), ..self }
    }

    pub fn bytes(&self) -> Result<Vec<u8>, Failure> {
        fs::read(self.path()).map_err(|error| Failure::Unreadable(self.path(), error))
    }

    /// Becomes the program, so that whoever stops `front` stops the program. That needs a file which
    /// outlives us, so without the cache the program runs as a child.
    pub fn replace_this_process(self, canceller: &Canceller) -> Result<u8, Failure> {
        let cached = match self.cache.find(self.key) {
            Some(cached) if self.can_run(&cached) => cached,
            _ => return self.run(canceller),
        };
        let (mut command, bytes) = (self.command(&cached)?, self.bytes()?);
        let Executable { scratch, key, cache, target, arguments } = self;
        drop(scratch);
        if signals::received().is_some() {
            return Err(Failure::Cancelled);
        }
        // This returns only if the cache has let us down at the last moment.
        let _ = command.exec();
        let copy = Executable { scratch: Scratch::new(&cache)?, key, cache, target, arguments };
        fs::write(copy.path(), bytes).map_err(Failure::writing(copy.path()))?;
        copy.run(canceller)
    }

    /// Runs the program to its end.
    pub fn run(self, canceller: &Canceller) -> Result<u8, Failure> {
        if !self.can_run(&self.path()) {
            return Err(Failure::Unavailable(
                "cannot run the program, because the temporary folder is `noexec`; set `TMPDIR` to another"
                    .into(),
            ));
        }
        let mut command = self.command(&self.path())?;
        let mut scratch = Some(self.scratch);
        canceller.run_program(|| {
            let child = command.spawn()?;
            // A native program that has started can do without its file. A host has yet to read the module.
            if self.target == Target::Native {
                scratch = None;
            }
            Ok(Pid::from_child(&child))
        })
    }

    fn path(&self) -> PathBuf {
        self.scratch.file(FILE_NAME)
    }

    fn can_run(&self, file: &Path) -> bool {
        self.target == Target::Wasi || make_runnable(file)
    }

    fn command(&self, file: &Path) -> Result<Command, Failure> {
        let mut command = match self.target {
            Target::Native => Command::new(file),
            Target::Wasi => super::wasi::command(file)?,
        };
        command.args(&self.arguments);
        signals::pass_on_ignored(&mut command);
        Ok(command)
    }
}
