//! The system that a program is compiled for, in Go's words, and the names of the files that are not for it.

use std::env::consts::{ARCH, OS};
use std::path::Path;

use front_runtime::Target;

use super::go_mod::Version;

/// The values of `GOOS` and `GOARCH` that Go knows in a file's name.
const SYSTEMS: &str = "aix android darwin dragonfly freebsd hurd illumos ios js linux nacl netbsd openbsd plan9 \
    solaris wasip1 windows zos";
const PROCESSORS: &str = "386 amd64 amd64p32 arm arm64 arm64be armbe loong64 mips mips64 mips64le mips64p32 \
    mips64p32le mipsle ppc ppc64 ppc64le riscv riscv64 s390 s390x sparc sparc64 wasm";

#[derive(Clone, Copy)]
pub struct Platform {
    system: &'static str,
    processor: &'static str,
    is_unix: bool,
}

impl Platform {
    pub fn of(target: Target) -> Platform {
        match target {
            Target::Wasi => Platform { system: "wasip1", processor: "wasm", is_unix: false },
            Target::Native => {
                let system = if OS == "macos" { "darwin" } else { OS };
                let processor = match ARCH {
                    "x86_64" => "amd64",
                    "aarch64" => "arm64",
                    "loongarch64" => "loong64",
                    same_in_go => same_in_go,
                };
                Platform { system, processor, is_unix: true }
            }
        }
    }

    /// Whether a word of a build constraint holds. `gc` is Go's own compiler, whose choices `front` follows.
    pub fn has_tag(self, tag: &str) -> bool {
        match release_of_tag(tag) {
            Some(version) => version <= Version::LATEST,
            None => [self.system, self.processor, "gc"].contains(&tag) || (tag == "unix" && self.is_unix),
        }
    }

    /// Whether the name alone keeps a file out of its package, as `_old.go`, `a_test.go` and `a_plan9.go` do.
    pub fn skips_name(self, file: &Path) -> bool {
        let Some(name) = file.file_name() else { return false };
        let name = name.to_string_lossy();
        if name.starts_with('_') || name.rsplit_once('.').is_some_and(|(stem, _)| stem.ends_with("_test")) {
            return true;
        }
        // The first word is never a suffix, so `windows.go` is for every system.
        let stem = name.split_once('.').map_or(&*name, |(stem, _)| stem);
        let suffixes: Vec<&str> = stem.split('_').skip(1).collect();
        let is_in = |list: &str, word: &str| list.split(' ').any(|each| each == word);
        match suffixes[..] {
            [.., system, processor] if is_in(SYSTEMS, system) && is_in(PROCESSORS, processor) => {
                system != self.system || processor != self.processor
            }
            [.., last] if is_in(SYSTEMS, last) || is_in(PROCESSORS, last) => !self.has_tag(last),
            _ => false,
        }
    }
}

/// The release that a tag such as `go1.21` asks for.
pub fn release_of_tag(tag: &str) -> Option<Version> {
    tag.strip_prefix("go1.")?.parse().ok().map(Version)
}
