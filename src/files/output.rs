//! Writes results. A file is replaced whole or not at all, and is not touched if it would not change.

use std::fs::{self, Permissions};
use std::io::{self, Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

use crate::command_line::Options;
use crate::process::failure::Failure;
use crate::process::paths::{folder_of, is_standard_stream};

/// The user's umask takes its share away from these two.
const NEW_TEXT_MODE: u32 = 0o666;
const NEW_EXECUTABLE_MODE: u32 = 0o777;
const OWNER_MAY_RUN: u32 = 0o100;
/// How many bytes of an old output are compared at a time.
const PIECE_SIZE: usize = 64 * 1024;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Text,
    Executable,
}

/// Refuses a request that would write over its own source.
pub fn protect_sources<'a>(
    options: &Options,
    sources: impl Iterator<Item = &'a PathBuf>,
) -> Result<(), Failure> {
    let sources: Vec<_> = sources.filter_map(|source| identity(source)).collect();
    for output in options.output.iter().chain(&options.depfile) {
        if identity(output).is_some_and(|output| sources.contains(&output)) {
            let message = format!("{} is the source file; name another output", output.display());
            return Err(Failure::Usage(message));
        }
    }
    Ok(())
}

/// The device and inode of a regular file, which are the same under all its names.
fn identity(path: &Path) -> Option<(u64, u64)> {
    match fs::metadata(path) {
        Ok(file) if file.is_file() => Some((file.dev(), file.ino())),
        _ => None,
    }
}

/// Writes to the file that the options name, or else to standard output.
pub fn deliver(options: &Options, bytes: &[u8], kind: Kind, sources: &[PathBuf]) -> Result<(), Failure> {
    let Some(output) = &options.output else { return to_stdout(bytes) };
    replace(output, bytes, kind).map_err(Failure::writing(output))?;
    if let Some(depfile) = &options.depfile {
        replace(depfile, &make_rule(output, sources), Kind::Text).map_err(Failure::writing(depfile))?;
    }
    Ok(())
}

/// A reader that has had enough, as `head` soon has, is no error.
fn to_stdout(bytes: &[u8]) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::Unwritable("the output".into(), error))
        }
        _ => Ok(()),
    }
}

fn replace(path: &Path, bytes: &[u8], kind: Kind) -> io::Result<()> {
    let permissions = match fs::metadata(path) {
        // A device or a pipe, such as /dev/null, must be written to and never replaced.
        Ok(old) if !old.is_file() => return fs::write(path, bytes),
        Ok(old) if kind == Kind::Text || old.mode() & OWNER_MAY_RUN != 0 => {
            if old.len() == bytes.len() as u64 && starts_with(path, bytes) {
                return Ok(());
            }
            old.permissions()
        }
        _ if kind == Kind::Executable => Permissions::from_mode(NEW_EXECUTABLE_MODE),
        _ => Permissions::from_mode(NEW_TEXT_MODE),
    };
    // Through a symbolic link, it is the target that is replaced. A new file has no canonical path yet.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let temporary =
        tempfile::Builder::new().prefix(".front").permissions(permissions).tempfile_in(folder_of(&path));
    // The temporary file's name would only puzzle whoever reads the message.
    let mut temporary = temporary.map_err(|error| io::Error::from(error.kind()))?;
    temporary.as_file_mut().write_all(bytes)?;
    temporary.persist(path)?;
    Ok(())
}

/// Compares piece by piece, so a large file that differs is seldom read to its end.
fn starts_with(path: &Path, bytes: &[u8]) -> bool {
    let Ok(mut file) = fs::File::open(path) else { return false };
    let mut buffer = [0; PIECE_SIZE];
    for new in bytes.chunks(PIECE_SIZE) {
        let old = &mut buffer[..new.len()];
        if file.read_exact(old).is_err() || old != new {
            return false;
        }
    }
    true
}

/// `target: source`, in the syntax that Make and Ninja share. Each source also gets an empty rule, without
/// which Make would stop when that file is removed.
fn make_rule(target: &Path, sources: &[PathBuf]) -> Vec<u8> {
    let sources: Vec<Vec<u8>> =
        sources.iter().filter(|source| !is_standard_stream(source)).map(|source| escape(source)).collect();
    let mut rules = escape(target);
    rules.push(b':');
    for source in &sources {
        rules.push(b' ');
        rules.extend(source);
    }
    rules.push(b'\n');
    for source in &sources {
        rules.extend(source);
        rules.extend(b":\n");
    }
    rules
}

fn escape(path: &Path) -> Vec<u8> {
    let mut escaped = Vec::new();
    for &byte in path.as_os_str().as_bytes() {
        match byte {
            b' ' | b'#' | b':' => escaped.push(b'\\'),
            b'$' => escaped.push(b'$'),
            _ => {}
        }
        escaped.push(byte);
    }
    escaped
}
