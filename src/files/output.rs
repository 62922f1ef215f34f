//! Writes results. A file is replaced whole or not at all, and is not touched if it would not change.

use std::fs::{self, Permissions};
use std::io::{self, Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

use crate::command_line::Options;
use crate::process::failure::Failure;
use crate::process::paths::{folder_of, is_standard_stream};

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
    let identity = |path: &PathBuf| {
        fs::metadata(path).ok().filter(|file| file.is_file()).map(|file| (file.dev(), file.ino()))
    };
    let sources: Vec<_> = sources.filter_map(identity).collect();
    let is_source = |output: &&PathBuf| identity(output).is_some_and(|output| sources.contains(&output));
    match options.output.iter().chain(&options.depfile).find(is_source) {
        Some(output) => {
            Err(Failure::Usage(format!("{} is the source file; name another output", output.display())))
        }
        None => Ok(()),
    }
}

/// Writes to the file that the options name, or else to standard output.
pub fn deliver(options: &Options, bytes: &[u8], kind: Kind, sources: &[PathBuf]) -> Result<(), Failure> {
    let Some(output) = &options.output else { return to_stdout(bytes) };
    replace(output, bytes, kind).map_err(Failure::writing(output))?;
    match &options.depfile {
        Some(depfile) => {
            replace(depfile, &make_rule(output, sources), Kind::Text).map_err(Failure::writing(depfile))
        }
        None => Ok(()),
    }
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
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|file| !file.is_file()) {
        // A device or a pipe, such as /dev/null, must be written to and never replaced.
        return fs::write(path, bytes);
    }
    let is_usable = |file: &fs::Metadata| kind == Kind::Text || file.mode() & 0o100 != 0;
    let existing = existing.filter(is_usable);
    if existing.as_ref().is_some_and(|file| file.len() == bytes.len() as u64) && starts_with(path, bytes) {
        return Ok(());
    }
    // Through a symbolic link, it is the target that is replaced.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let new_permissions = Permissions::from_mode(if kind == Kind::Executable { 0o777 } else { 0o666 });
    let permissions = existing.map_or(new_permissions, |file| file.permissions());
    let temporary =
        tempfile::Builder::new().prefix(".front").permissions(permissions).tempfile_in(folder_of(&path));
    // The temporary file's name would only puzzle whoever reads the message.
    let mut temporary = temporary.map_err(|error| io::Error::from(error.kind()))?;
    temporary.as_file_mut().write_all(bytes)?;
    temporary.persist(path).map(drop).map_err(|failed| failed.error)
}

/// Compares piece by piece, so a large file that differs is seldom read to its end.
fn starts_with(path: &Path, bytes: &[u8]) -> bool {
    let Ok(mut file) = fs::File::open(path) else { return false };
    let mut buffer = [0; 1 << 16];
    bytes.chunks(buffer.len()).all(|new| {
        let old = &mut buffer[..new.len()];
        file.read_exact(old).is_ok() && old == new
    })
}

/// `target: source`, in the syntax that Make and Ninja share. Each source also gets an empty rule, without
/// which Make would stop when that file is removed.
fn make_rule(target: &Path, sources: &[PathBuf]) -> Vec<u8> {
    let escape = |path: &Path| -> Vec<u8> {
        let escape_byte = |&byte: &u8| match byte {
            b' ' | b'#' | b':' => vec![b'\\', byte],
            b'$' => vec![b'$', byte],
            _ => vec![byte],
        };
        path.as_os_str().as_bytes().iter().flat_map(escape_byte).collect()
    };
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
