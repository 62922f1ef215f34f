//! Makes one fix mend a whole line, since the help shows that line: `fn f(a: int, b: int)` loses both of its types.

use front_grammar::Span;

use super::pattern::Table;
use super::source::Source;
use crate::model::habit::{Habit, Remedy, Trigger};

/// A longer line is not shown, so it gets only the first fix.
const LONGEST_LINE: usize = 200;
const MOST_STEPS: usize = 10;

/// Widens the fix that puts `replacement` at `span`, to mend the same habit in the rest of its line.
pub(super) fn along_line(
    source: &Source<'_>,
    table: &Table,
    habit: &Habit,
    span: Span,
    replacement: String,
) -> (Span, String) {
    let (before, after) = source.line_around(span);
    if before.len() + after.len() > LONGEST_LINE {
        return (span, replacement);
    }
    let mut line = [before, &replacement, after].concat();
    // How much of the end of the line is still as its author wrote it.
    let mut untouched = after.len();
    untouched -= drop_doubled_space(&mut line, untouched, &replacement);
    for _ in 0..MOST_STEPS {
        let rest = line.len() - untouched;
        let Some((next, code)) = next_fix(&Source::new(source.language, &line), table, habit, rest) else {
            break;
        };
        untouched = line.len() - next.range().end;
        line.replace_range(next.range(), &code);
        untouched -= drop_doubled_space(&mut line, untouched, &code);
    }
    let end = span.end + (after.len() - untouched) as u32;
    (Span::new(span.start, end), line[before.len()..line.len() - untouched].to_owned())
}

/// A removal may leave two spaces together, before the last `untouched` bytes. Gives how many bytes it drops.
fn drop_doubled_space(line: &mut String, untouched: usize, replacement: &str) -> usize {
    let (before, after) = line.split_at(line.len() - untouched);
    if !replacement.is_empty() || !after.starts_with(' ') || !(before.is_empty() || before.ends_with(' ')) {
        return 0;
    }
    line.remove(before.len());
    1
}

/// The first fix from the offset `from` on, by a row that has the same lesson and whose pattern is wrong by itself.
fn next_fix(line: &Source<'_>, table: &Table, like: &Habit, from: usize) -> Option<(Span, String)> {
    let mut fixes = Vec::new();
    for (habit, pattern) in table {
        let (Trigger::Syntax, Remedy::Fix(template)) = (habit.trigger, habit.remedy) else { continue };
        // Rows with a subject share their lessons with many that have nothing to do with them.
        if habit.lesson != like.lesson || (!habit.subject.is_empty() && habit.pattern != like.pattern) {
            continue;
        }
        for found in (0..line.index_at(u32::MAX)).filter_map(|start| pattern.match_at(line, start)) {
            let code = found.fill(template);
            if found.focus.range().start >= from && code != line.text[found.focus.range()] {
                fixes.push((found.focus, code));
            }
        }
    }
    fixes.into_iter().min()
}
