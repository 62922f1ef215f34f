//! Where an import leads. Only the disk can tell, so whoever reads the files works it out.

use crate::model::name::Name;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    /// A package whose files are in the project.
    Package(Name),
    Refused(ImportFault),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportFault {
    /// The path leads to this folder, which has no source file.
    EmptyFolder(Name),
    /// The path leads to this folder, whose files are all tests or for other systems.
    AllSkipped(Name),
    /// The path is in no module, but it ends as that of one of the program's packages does.
    WrongPrefix { meant: Name },
    /// The path has no domain, and does not start with that of the program's module.
    OutsideModule { module: Name },
    /// The path has a domain, and the program has no `go.mod`.
    NoModule,
    /// The path has a domain, and is in no module that `go.mod` mentions.
    NotRequired,
    /// The path is in a module that is neither in `vendor` nor replaced by a folder.
    NotDownloaded { module: Name },
    /// The folder that a `replace` line names holds no module.
    BadReplacement { module: Name, folder: Name },
    /// Only the packages at or below `owner` may import it.
    Internal { owner: Name },
    /// It is a package `main`.
    Program,
}
