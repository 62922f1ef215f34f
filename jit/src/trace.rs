//! Stack traces: from the return addresses on the stack to the user's functions and lines.
//!
//! Until a program fails, all that is done for them is to note where each function's code is.

use front_mir::{Function, Span, Symbol};
use rustc_hash::FxHashMap;

use crate::code_map::{Call, CodeMap};
use crate::program::{Location, Program, SourceFile, TraceForm};

/// A trace with more frames than this is folded.
const MOST_UNFOLDED: usize = 64;
/// A folded trace shows any one line of a function this many times at most.
const MOST_REPEATS: usize = 3;
/// The most characters of the failing line that are shown.
const LONGEST_SOURCE_LINE: usize = 160;

/// One line of a trace.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Entry {
    /// The file is an index, and its lines count from 1.
    Frame { title: Symbol, is_top_level: bool, file: usize, line: u32 },
    /// So many frames are left out.
    Folded(usize),
}

/// What is known of one return address.
struct Site {
    calls: Vec<Call>,
    /// How many lines of the trace they make.
    frame_count: usize,
    times_seen: usize,
}

/// A trace that is being collected, from the innermost call outwards.
pub(crate) struct Trace<'a> {
    program: &'a Program<'a>,
    /// The functions that the user has written.
    written: FxHashMap<Symbol, (&'a Function, Location)>,
    sites: FxHashMap<usize, Site>,
    entries: Vec<Entry>,
    /// The span of a call in something that is only part of a function, until that function's frame comes.
    inner_span: Option<Span>,
    /// The first and last lines of the innermost frame's call, counted through all the files.
    innermost_lines: Option<(u32, u32)>,
}

impl<'a> Trace<'a> {
    pub fn new(program: &'a Program<'a>) -> Trace<'a> {
        let mut written = FxHashMap::default();
        for piece in &program.pieces {
            let Some(location) = piece.location else { continue };
            for function in &piece.module.functions {
                written.insert(function.prototype.symbol, (function, location));
            }
        }
        let sites = FxHashMap::default();
        Trace { program, written, sites, entries: Vec::new(), inner_span: None, innermost_lines: None }
    }

    /// After an overflow this is called millions of times, so an address that keeps coming is only counted.
    pub fn add(&mut self, return_address: usize, map: &CodeMap<'_>) {
        let site = self.sites.entry(return_address).or_insert_with(|| {
            let mut calls = map.calls_at(return_address);
            calls.retain(|call| self.written.contains_key(&call.caller));
            let frame_count =
                calls.iter().filter(|call| title(self.written[&call.caller].0, call).is_some()).count();
            Site { calls, frame_count, times_seen: 0 }
        });
        site.times_seen += 1;
        if site.times_seen <= MOST_UNFOLDED {
            for call in site.calls.clone() {
                self.add_call(call);
            }
        } else if site.frame_count > 0 {
            self.inner_span = None;
            leave_out(&mut self.entries, site.frame_count);
        }
    }

    fn add_call(&mut self, call: Call) {
        let (function, location) = self.written[&call.caller];
        let span = self.inner_span.take().unwrap_or(call.span);
        let Some(title) = title(function, &call) else {
            if function.is_part_of_caller || (call.is_in_continuation && function.title.is_some()) {
                self.inner_span = Some(span);
            }
            return;
        };
        let file = &self.program.files[location.file];
        let [first, last] =
            [span.start, span.end.saturating_sub(1)].map(|offset| file.line_of(location.offset + offset));
        self.innermost_lines.get_or_insert((file.first_line + first - 1, file.first_line + last - 1));
        // In the book, a call is at its closing parenthesis.
        let line = if self.program.trace_form == TraceForm::Book { last } else { first };
        self.entries.push(Entry::Frame {
            title,
            is_top_level: function.runs_once,
            file: location.file,
            line,
        });
    }

    /// The trace, for an error that has been reported at `reported_line`, or with 0 at none.
    pub fn text(mut self, reported_line: u32, shows_source: bool) -> String {
        let (files, form) = (&self.program.files, self.program.trace_form);
        // The report knows which line of a long expression has failed.
        if let (Some(Entry::Frame { file, line, .. }), Some((first, last))) =
            (self.entries.first_mut(), self.innermost_lines)
            && (first..=last).contains(&reported_line)
        {
            *line = reported_line + 1 - files[*file].first_line;
        }
        let mut text = String::new();
        for (index, entry) in folded(self.entries).into_iter().enumerate() {
            // In the book's form, the runtime has written the first frame with the message.
            if index > 0 || form != TraceForm::Book || reported_line == 0 {
                text += &entry.show(form, files);
            }
            if let (0, true, Entry::Frame { file, line, .. }) = (index, shows_source, entry) {
                text += &format!("{line:>8} | {}\n", files[file].excerpt(line));
            }
        }
        text
    }
}

/// What a trace calls the function in which `call` is, if that has a line of its own there.
fn title(function: &Function, call: &Call) -> Option<Symbol> {
    if function.is_part_of_caller || call.is_in_continuation { None } else { function.title }
}

fn leave_out(entries: &mut Vec<Entry>, count: usize) {
    match entries.last_mut() {
        Some(Entry::Folded(earlier)) => *earlier += count,
        _ => entries.push(Entry::Folded(count)),
    }
}

/// Only repeats are left out, so every line that has a part in a recursion is shown, whatever its pattern.
fn folded(entries: Vec<Entry>) -> Vec<Entry> {
    if entries.len() <= MOST_UNFOLDED {
        return entries;
    }
    let (mut shown, mut times_seen) = (Vec::new(), FxHashMap::default());
    for entry in entries {
        let times: &mut usize = times_seen.entry(entry).or_default();
        *times += 1;
        match entry {
            Entry::Folded(count) => leave_out(&mut shown, count),
            Entry::Frame { .. } if *times > MOST_REPEATS => leave_out(&mut shown, 1),
            Entry::Frame { .. } => shown.push(entry),
        }
    }
    shown
}

impl Entry {
    fn show(self, form: TraceForm, files: &[SourceFile<'_>]) -> String {
        match (self, form) {
            (Entry::Frame { title, file, line, .. }, TraceForm::Places(joint)) => {
                format!("    at {} ({}:{line})\n", title.replace("::", joint), files[file].path)
            }
            (Entry::Frame { title, is_top_level, line, .. }, TraceForm::Book) => {
                format!("[line {line}] in {title}{}\n", if is_top_level { "" } else { "()" })
            }
            (Entry::Folded(count), _) => {
                let indent = if form == TraceForm::Book { "" } else { "    " };
                format!("{indent}... {count} more {}\n", if count == 1 { "call" } else { "calls" })
            }
        }
    }
}

impl SourceFile<'_> {
    fn line_of(&self, offset: u32) -> u32 {
        self.line_starts.partition_point(|&start| start <= offset) as u32
    }

    /// A line, with nothing in it that a terminal would take for a command.
    fn excerpt(&self, line: u32) -> String {
        let rest = &self.text[self.line_starts[line as usize - 1] as usize..];
        let whole = rest.split_once(['\n', '\r']).map_or(rest, |(line, _)| line).trim();
        let shown = whole.chars().take(LONGEST_SOURCE_LINE).map(|c| if c.is_control() { ' ' } else { c });
        let mut excerpt: String = shown.collect();
        if whole.chars().count() > LONGEST_SOURCE_LINE {
            excerpt.push('…');
        }
        excerpt
    }
}
