//! Identifiers, and the names of top-level items.

use std::fmt;

use front_runtime::go::{RUNTIME_PACKAGE, RuntimeFunction};

/// An identifier. It is interned, so it is cheap to copy, compare and hash.
pub type Name = ustr::Ustr;

/// The name of a top-level item. Values and types do not clash.
///
/// A package comes first, as in `calc/gcd.Of`. Where items may share a name, the later ones get a
/// number: `x#2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub enum DefName {
    Value(Name),
    /// The owning type's name, then the method's.
    Method(Name, Name),
    Type(Name),
}

impl DefName {
    /// The part that has the package.
    pub fn qualified(self) -> Name {
        let (DefName::Value(name) | DefName::Method(name, _) | DefName::Type(name)) = self;
        name
    }

    /// The row for this name in the table of the Go functions that the compiler calls, if it has one.
    pub fn as_runtime_function(self) -> Option<RuntimeFunction> {
        let DefName::Value(name) = self else { return None };
        RuntimeFunction::named(name.strip_prefix(RUNTIME_PACKAGE)?.strip_prefix('.')?)
    }
}

impl From<RuntimeFunction> for DefName {
    fn from(function: RuntimeFunction) -> DefName {
        DefName::Value(Name::from(&format!("{RUNTIME_PACKAGE}.{}", function.name())))
    }
}

impl fmt::Display for DefName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            DefName::Value(name) | DefName::Type(name) => f.write_str(name),
            DefName::Method(owner, name) => write!(f, "{owner}::{name}"),
        }
    }
}

pub(crate) fn qualify(package: Name, name: Name) -> Name {
    if package.is_empty() { name } else { Name::from(&format!("{package}.{name}")) }
}

/// The path of the package in a name such as `calc/gcd.Of`.
pub(crate) fn package_of(name: Name) -> Name {
    name.rsplit_once('.').map_or("", |(package, _)| package).into()
}

/// A name without its package.
pub fn short_name(name: Name) -> &'static str {
    let name = name.as_str();
    name.rsplit_once('.').map_or(name, |(_, short)| short)
}

/// What a package is called by custom: `rand` for `math/rand/v2`, and `yaml` for `yaml.v3` or `go-yaml`.
pub(crate) fn implied_name(path: &str) -> Name {
    let unversioned = path.trim_end_matches(|c: char| c.is_ascii_digit());
    let path = match unversioned.strip_suffix("/v").or(unversioned.strip_suffix(".v")) {
        Some(before) if unversioned != path => before,
        _ => path,
    };
    last_folder(path).trim_start_matches("go-").into()
}

/// `gcd` in `calc/gcd`.
pub(crate) fn last_folder(path: &str) -> Name {
    match path.rsplit_once('/') {
        Some((_, last)) => last.into(),
        None => path.into(),
    }
}
