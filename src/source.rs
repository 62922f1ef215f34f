//! Reads source files. Text is never silently misread: what cannot be decoded is an error.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use front_grammar::Language;

use crate::args::is_standard_stream;
use crate::failure::Failure;

const LARGEST_FILE: u64 = 256 << 20;

#[derive(PartialEq, Eq)]
pub struct Source {
    pub text: String,
    /// Where the first byte that is not UTF-8 was, if there was one.
    pub first_bad_byte: Option<u32>,
}

/// The name by which messages refer to a source.
pub fn display_name(path: &Path) -> String {
    if is_standard_stream(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

pub fn language_of(path: &Path, chosen: Option<Language>) -> Result<Language, Failure> {
    chosen.or_else(|| Language::from_extension(path.extension()?.to_str()?)).ok_or_else(|| {
        let known: Vec<_> =
            Language::ALL.iter().map(|language| format!("`--lang={}`", language.extension())).collect();
        Failure::Usage(format!(
            "cannot tell the language of {}; name it with {}",
            display_name(path),
            known.join(" or ")
        ))
    })
}

pub fn read(path: &Path) -> Result<Source, Failure> {
    read_bytes(path).map(decode).map_err(|error| Failure::Unreadable(display_name(path).into(), error))
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    if is_standard_stream(path) {
        io::stdin().take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(path)?;
        bytes.reserve(file.metadata()?.len().min(LARGEST_FILE) as usize + 1);
        file.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    }
    if bytes.len() as u64 > LARGEST_FILE {
        return Err(io::Error::other(format!("it is larger than {} MB", LARGEST_FILE >> 20)));
    }
    Ok(bytes)
}

fn decode(mut bytes: Vec<u8>) -> Source {
    const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
    if bytes.starts_with(BYTE_ORDER_MARK) {
        bytes.drain(..BYTE_ORDER_MARK.len());
    }
    match String::from_utf8(bytes) {
        Ok(text) => Source { text, first_bad_byte: None },
        Err(error) => Source {
            text: String::from_utf8_lossy(error.as_bytes()).into_owned(),
            first_bad_byte: Some(error.utf8_error().valid_up_to() as u32),
        },
    }
}
