//! Between URIs and paths.
//!
//! Editors differ in what they escape, and some send `[` or `作业` as it is. So a URI is kept as the text that
//! the editor sent, and no URI is refused.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use front_grammar::Language;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

use crate::files::source::language_by_extension;

pub type Uri = String;

/// A document that is no file, such as `untitled:1`, gets a relative path that no file has.
pub fn path_of(uri: &str) -> PathBuf {
    let local = match uri.split_once(':') {
        Some((scheme, rest)) if scheme.eq_ignore_ascii_case("file") => match rest.strip_prefix("//") {
            Some(from_host) => from_host.find('/').map_or(uri, |slash| &from_host[slash..]),
            None => rest,
        },
        _ => uri,
    };
    OsStr::from_bytes(&percent_decode_str(local).collect::<Vec<u8>>()).into()
}

pub fn uri_of(path: &Path) -> Uri {
    const ESCAPED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    format!("file://{}", percent_encode(path.as_os_str().as_bytes(), ESCAPED))
}

/// The extension decides, and failing that, what the editor calls the language.
pub fn language_of(uri: &str, language_id: &str) -> Option<Language> {
    let without_query = &uri[..uri.find(['?', '#']).unwrap_or(uri.len())];
    for candidate in [uri, without_query] {
        if let Some(language) = language_by_extension(&path_of(candidate)) {
            return Some(language);
        }
    }
    match language_id.to_lowercase().as_str() {
        "moonbit" | "minimoonbit" => Some(Language::MiniMoonBit),
        "µgo" | "μgo" => Some(Language::Ugo),
        "golang" => Some(Language::Go),
        extension => Language::from_extension(extension),
    }
}
