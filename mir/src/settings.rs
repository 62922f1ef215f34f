//! The choices, apart from the source, that decide what a program is compiled to.

use front_runtime::Target;
use ustr::Ustr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Settings {
    pub target: Target,
    pub optimiser: Optimiser,
    /// If a debugger is to find the source: the folder that the paths of its files start from.
    pub source_folder: Option<Ustr>,
}

/// Who makes the program faster.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Optimiser {
    None,
    /// A C compiler or LLVM. The passes only do for it what it cannot do itself.
    External,
    /// The passes.
    Own,
    /// The passes too, but only while the program runs, for the functions in which it spends its time.
    Deferred,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { target: Target::Native, optimiser: Optimiser::External, source_folder: None }
    }
}

impl Settings {
    pub fn has_debug_info(self) -> bool {
        self.source_folder.is_some()
    }
}
