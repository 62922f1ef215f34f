//! What a path means to this process.

use std::path::{Component, Path, PathBuf};

/// Whether the path is `-`, which stands for standard input or output.
pub fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// The folder that holds `path`. For a bare name, that is the current folder.
pub fn folder_of(path: &Path) -> &Path {
    match path.parent() {
        Some(folder) if !folder.as_os_str().is_empty() => folder,
        _ => Path::new("."),
    }
}

/// The path from the root, with no `.` or `..`. Links are not followed. If the current folder has been removed, a
/// relative path is given back as it is.
pub fn absolute(path: &Path) -> PathBuf {
    let Ok(joined) = std::path::absolute(Path::new(".").join(path)) else { return path.to_owned() };
    let mut plain = PathBuf::new();
    for component in joined.components() {
        if component == Component::ParentDir {
            plain.pop();
        } else {
            plain.push(component);
        }
    }
    plain
}

/// The shortest way to `path` from the current folder.
pub fn relative(path: &Path) -> PathBuf {
    let (path, here) = (absolute(path), absolute(Path::new(".")));
    let mut upwards = PathBuf::new();
    for ancestor in here.ancestors() {
        if let Ok(downwards) = path.strip_prefix(ancestor) {
            upwards.extend(downwards);
            return if upwards.as_os_str().is_empty() { ".".into() } else { upwards };
        }
        upwards.push("..");
    }
    path
}
