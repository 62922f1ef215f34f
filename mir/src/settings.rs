//! The choices, apart from the source, that decide what a program is compiled to.

use front_runtime::Target;
use ustr::Ustr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Settings {
    pub target: Target,
    /// Whether to run the passes that only make the program faster.
    pub optimises: bool,
    /// If a debugger is to find the source: the folder that the paths of its files start from.
    pub source_folder: Option<Ustr>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { target: Target::Native, optimises: true, source_folder: None }
    }
}

impl Settings {
    pub fn has_debug_info(self) -> bool {
        self.source_folder.is_some()
    }
}
