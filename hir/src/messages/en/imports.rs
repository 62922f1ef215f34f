//! In English, why an import is refused.

use crate::messages::wording::{Wording, say};
use crate::model::import::ImportFault;
use crate::model::name::Name;

#[rustfmt::skip]
pub(super) fn word(path: Name, fault: ImportFault) -> Wording {
    use ImportFault::*;
    match fault {
        EmptyFolder(folder) => say!("cannot find the package `{path}`", label "imported here",
            help "its source files belong in the folder `{folder}`"),
        AllSkipped(folder) => say!("every file of the package `{path}` is skipped", label "imported here",
            help "`{folder}` needs one that is no test, and that neither its name nor `//go:build` excludes"),
        WrongPrefix { meant } => say!("cannot find the package `{path}`", label "imported here",
            help "a path starts with the module's name in `go.mod`; did you mean `{meant}`?"),
        OutsideModule { module } => say!("cannot find the package `{path}`", label "imported here",
            help "it is not in the library, and the paths of this module's packages start with `{module}`"),
        NoModule => say!("the package `{path}` needs a module", label "no `go.mod` names one",
            help "put a `go.mod` in the project's top folder, with a line such as `module example.com/app`"),
        NotRequired => say!("no module in `go.mod` has the package `{path}`", label "imported here",
            help "`front` downloads nothing; run `go get {path}`, and then `go mod vendor`"),
        NotDownloaded { module } => say!("the module `{module}` is not in this project", label "imported here",
            help "`front` downloads nothing; run `go mod vendor`, or add `replace {module} => ./folder` to `go.mod`"),
        BadReplacement { module, folder } => say!("there is no module in `{folder}`", label "imported here",
            help "`go.mod` replaces `{module}` by that folder; correct the path, or give the folder a `go.mod`"),
        Internal { owner } => say!("the package `{path}` is internal", label "imported from outside",
            help "only `{owner}` and the packages below it may import it; move it out of `internal` to share it"),
        Program => say!("`{path}` is a program, and cannot be imported", label "its package is `main`",
            help "move what both need into a package of another name"),
    }
}
