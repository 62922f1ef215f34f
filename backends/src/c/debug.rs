//! C for a debugger: `#line` before every line, and the source's own names where C allows them.

use std::fmt::{self, Write};

use front_mir::{Origin, Use};
use rustc_hash::FxHashMap;

use super::names::is_free;
use super::value::write_quoted;
use crate::debug::Listing;
use crate::unit::Unit;

/// Gives each function its title for a name, unless something else in the unit has that name.
pub(super) fn write_titles(out: &mut String, unit: &Unit<'_>) -> fmt::Result {
    let listed =
        || unit.functions().filter_map(|function| Some((function.prototype, function.listing?.description)));
    let spelt = |title: &str| title.replace("::", "__").replace('.', "__");
    let foreign = unit.uses.iter().filter_map(|used| match used {
        Use::Function(function) if function.origin == Origin::Foreign => Some(function.symbol),
        _ => None,
    });
    let locals = listed().flat_map(|(_, description)| description.locals.iter().map(|&(name, _)| name));
    let mut counts: FxHashMap<String, u32> = FxHashMap::default();
    for name in listed().map(|(_, description)| description.title).chain(foreign).chain(locals) {
        *counts.entry(spelt(&name)).or_default() += 1;
    }
    for (function, description) in listed().filter(|(function, _)| unit.hides(function)) {
        let title = spelt(&description.title);
        if counts[&title] == 1 && is_free(&title) {
            writeln!(out, "#define {} {title}", function.symbol)?;
        }
    }
    Ok(())
}

pub(super) fn write_listing(out: &mut String, listing: &Listing<'_>) -> fmt::Result {
    write!(out, "\n#line {} ", listing.first_line())?;
    write_quoted(out, listing.path.as_bytes())?;
    for (line, text) in listing.lines() {
        let line = if text == "}" { listing.last_line() } else { line.unwrap_or(listing.first_line()) };
        write!(out, "\n#line {line}\n{text}")?;
    }
    out.write_char('\n')
}

/// Writes code that has no source, so that a debugger steps over it. Clang has an attribute for that,
/// and gcc gives code on line 0 no lines, if it comes before any that has some.
pub(super) fn write_hidden(out: &mut String, text: &str) -> fmt::Result {
    let for_clang = |pragma: &str| format!("#ifdef __clang__\n#pragma clang attribute {pragma}\n#endif\n");
    out.push_str(&for_clang("push(__attribute__((nodebug)), apply_to = hasType(functionType))"));
    let mut is_continued = false;
    for line in text.lines() {
        let is_code =
            !is_continued && !line.is_empty() && !line.starts_with(['#', '/']) && !line.starts_with(" *");
        writeln!(out, "{}{line}", if is_code { "#line 0\n" } else { "" })?;
        is_continued = line.ends_with('\\');
    }
    out.write_str(&for_clang("pop"))
}
