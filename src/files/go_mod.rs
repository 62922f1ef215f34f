//! The text of `go.mod` and of `vendor/modules.txt`, as far as it bears on what is compiled.
//!
//! A line that is not understood is passed over, so a file from a later Go, or one that is being edited, still serves.

/// The second number of a release of Go: 22 for 1.22.3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version(pub u32);

impl Version {
    /// The Go that `front` compiles.
    pub const LATEST: Version = Version(27);
    /// What Go assumes of a module that has no `go` line.
    pub const UNSTATED: Version = Version(16);

    /// Takes `1.22`, `1.22.3` or `1.22rc1`.
    pub fn parse(text: &str) -> Option<Version> {
        let minor = text.strip_prefix("1.")?.split(|c: char| !c.is_ascii_digit()).next()?;
        minor.parse().ok().map(Version)
    }

    /// Whether a loop has one variable for all its iterations.
    pub fn shares_loop_variables(self) -> bool {
        self < Version(22)
    }
}

pub struct GoMod {
    /// The module's path, with which that of each of its packages starts.
    pub path: String,
    pub version: Version,
    /// The path and the release of each module that it needs.
    requirements: Vec<(String, String)>,
    replacements: Vec<Replacement>,
}

/// `replace module [release] => target [release]`
struct Replacement {
    module: String,
    release: Option<String>,
    target: String,
}

impl GoMod {
    /// Gives `None` if the text names no module.
    pub fn parse(text: &str) -> Option<GoMod> {
        let (mut path, mut version) = (None, Version::UNSTATED);
        let (mut requirements, mut replacements) = (Vec::new(), Vec::new());
        for directive in directives(text) {
            match directive[..] {
                ["module", name] if is_module_path(name) => path = Some(name.to_owned()),
                ["go", number] => version = Version::parse(number).unwrap_or(Version::LATEST),
                ["require", module, release] => requirements.push((module.to_owned(), release.to_owned())),
                ["replace", module, "=>", target, ..] => {
                    replacements.push(Replacement::new(module, None, target));
                }
                ["replace", module, release, "=>", target, ..] => {
                    replacements.push(Replacement::new(module, Some(release), target));
                }
                _ => {}
            }
        }
        Some(GoMod { path: path?, version, requirements, replacements })
    }

    /// The other modules that the file mentions.
    pub fn dependencies(&self) -> impl Iterator<Item = &str> {
        let required = self.requirements.iter().map(|(module, _)| module.as_str());
        required.chain(self.replacements.iter().map(|each| each.module.as_str()))
    }

    /// The folder that stands in for `module`, if one does. A line for one release comes before a line for all.
    pub fn local_replacement(&self, module: &str) -> Option<&str> {
        let required = self.requirements.iter().find(|(each, _)| each == module).map(|(_, release)| release);
        let mut target = None;
        for replacement in self.replacements.iter().filter(|each| each.module == module) {
            match &replacement.release {
                None => target = Some(replacement.target.as_str()),
                Some(release) if required.is_none_or(|required| required == release) => {
                    target = Some(replacement.target.as_str());
                    break;
                }
                Some(_) => {}
            }
        }
        // Any other target is a module that would have to be downloaded.
        target.filter(|target| matches!(target.split('/').next(), Some("" | "." | "..")))
    }
}

impl Replacement {
    fn new(module: &str, release: Option<&str>, target: &str) -> Replacement {
        Replacement {
            module: module.to_owned(),
            release: release.map(str::to_owned),
            target: target.to_owned(),
        }
    }
}

/// A path that starts with `/` would be taken for one of the library's.
fn is_module_path(path: &str) -> bool {
    !path.split('/').any(str::is_empty)
}

/// The words of each directive. In a group such as `require ( … )`, each line gets the keyword.
fn directives(text: &str) -> Vec<Vec<&str>> {
    let mut directives = Vec::new();
    let mut group = None;
    for line in text.lines() {
        match words(line)[..] {
            [keyword, "("] => group = Some(keyword),
            [")"] => group = None,
            ref words => directives.push(group.iter().chain(words).copied().collect()),
        }
    }
    directives
}

/// The words before any comment, without their quotes. A parenthesis is a word of its own.
fn words(line: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let mut rest = line.trim_start();
    while !rest.is_empty() && !rest.starts_with("//") {
        let (word, after) = if let Some(quoted) = rest.strip_prefix('"') {
            quoted.split_once('"').unwrap_or((quoted, ""))
        } else if rest.starts_with(['(', ')']) {
            rest.split_at(1)
        } else {
            let end = rest.find(|c: char| c.is_whitespace() || c == '(' || c == ')').unwrap_or(rest.len());
            rest.split_at(rest[..end].find("//").unwrap_or(end))
        };
        words.push(word);
        rest = after.trim_start();
    }
    words
}

/// The version of Go for a package in `vendor`. Its own `go.mod` is not copied there, so `modules.txt` records it:
/// a line `# module release`, then `## explicit; go 1.21`, then a line for each package.
pub fn vendored_version(modules_txt: &str, package: &str) -> Version {
    let mut version = Version::UNSTATED;
    for line in modules_txt.lines().map(str::trim) {
        if let Some(notes) = line.strip_prefix("## ") {
            let stated = notes.split(';').find_map(|note| note.trim().strip_prefix("go "));
            version = stated.and_then(Version::parse).unwrap_or(version);
        } else if line.starts_with("# ") {
            version = Version::UNSTATED;
        } else if line == package {
            return version;
        }
    }
    Version::UNSTATED
}
