//! What a debugger needs: where each line of a printed function comes from.
//!
//! Printed text is cached and so holds no position. It has marks instead, each a line of its own that
//! counts from the start of the item, and a [`Listing`] fills them in when a unit is put together.

use std::fmt::{self, Write};
use std::path::Path;

use front_mir::{Function, Position, Symbol, Type};
use rustc_hash::FxHashMap;
use ustr::Ustr;

const MARK: &str = "#at ";

/// Says that the text after it comes from this line of the item.
pub(crate) fn write_mark(out: &mut String, line: u32) -> fmt::Result {
    writeln!(out, "{MARK}{line}")
}

/// What is kept of a function, beside its text, to describe it.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Description {
    pub title: Ustr,
    position: Position,
    pub locals: Vec<(Ustr, Type)>,
    pub param_count: usize,
}

impl Description {
    pub fn of(function: &Function) -> Option<Description> {
        let (title, position) = function.title.zip(function.position)?;
        Some(Description {
            title,
            position,
            locals: function.locals.clone(),
            param_count: function.prototype.params.len(),
        })
    }
}

/// For each local, whether it is the only one of its name, and so can go by that in a debugger.
pub(crate) fn have_unique_names(locals: &[(Ustr, Type)]) -> impl Iterator<Item = bool> {
    let mut counts: FxHashMap<Ustr, u32> = FxHashMap::default();
    for &(name, _) in locals {
        *counts.entry(name).or_default() += 1;
    }
    locals.iter().map(move |(name, _)| counts[name] == 1)
}

/// Where the items are. Lines are numbered through all the files in turn.
#[derive(Default)]
pub struct SourceMap {
    /// The path of each file, and the number of its first line.
    files: Vec<(String, u32)>,
    relocations: FxHashMap<Symbol, u32>,
}

impl SourceMap {
    pub fn new<'a>(
        folder: &str,
        files: impl Iterator<Item = (&'a str, u32)>,
        relocations: &[(Symbol, u32)],
    ) -> SourceMap {
        let files = files.map(|(path, first)| (Path::new(folder).join(path).display().to_string(), first));
        SourceMap { files: files.collect(), relocations: relocations.iter().copied().collect() }
    }

    pub(crate) fn listing<'a>(&'a self, description: &'a Description, text: &'a str) -> Listing<'a> {
        let start = self.relocations[&description.position.item];
        let Some((path, first)) = self.files.iter().rfind(|&&(_, first)| first <= start) else {
            unreachable!("line {start} of the program is in no file")
        };
        Listing { description, path, item_line: start - first + 1, text }
    }
}

/// A printed function in its place in the source.
pub(crate) struct Listing<'a> {
    pub description: &'a Description,
    pub path: &'a str,
    item_line: u32,
    text: &'a str,
}

impl<'a> Listing<'a> {
    pub fn first_line(&self) -> u32 {
        self.item_line + self.description.position.first
    }

    pub fn last_line(&self) -> u32 {
        self.item_line + self.description.position.last
    }

    /// Each line of the text, after the source line that it comes from. The prologue comes from none.
    pub fn lines(&self) -> impl Iterator<Item = (Option<u32>, &'a str)> {
        let mut current = None;
        self.text.lines().filter_map(move |text| match text.strip_prefix(MARK) {
            Some(line) => {
                let Ok(line) = line.parse::<u32>() else { unreachable!("a mark says `{line}`") };
                current = Some(self.item_line + line);
                None
            }
            None => Some((current, text)),
        })
    }
}
