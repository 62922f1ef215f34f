//! Rewords the errors of someone who is writing a language that they already know.
//!
//! Each language has a table of [`Habit`]s. Where a row's pattern fits the code at an error, the row's lesson takes
//! the error's place, and the errors that only follow from it are dropped. This runs on nothing but code that has an
//! error or a warning, and always leaves it one, so it never changes which programs compile.

mod declarations;
mod fix;
mod holes;
mod pattern;
mod source;

use front_grammar::Span;

use crate::db::language::Language;
use crate::model::diagnostic::{Cause, Diagnostic};
use crate::model::habit::{Habit, Remedy, Trigger, is_unknown};
use crate::model::problem::Problem;
use crate::model::problem::lessons::{Finding, Lesson};
use pattern::{Match, Pattern, Table};
use source::Source;

/// A file with more errors than this is no beginner's exercise, and each costs a pass over the table.
const MOST_EXAMINED: usize = 100;
/// How many tokens before an error a habit may begin.
const REACH: usize = 80;
/// How many further places one message points at.
const MOST_REPEATS: usize = 3;

/// `diagnostics` are those of the file `text`, in source order.
pub(crate) fn recognise_habits(
    language: &Language,
    text: &str,
    diagnostics: Vec<Diagnostic>,
) -> Vec<Diagnostic> {
    if diagnostics.is_empty() {
        return diagnostics;
    }
    let source = Source::new(language, text);
    let table: Vec<_> = language.habits.rows().map(|habit| (habit, Pattern::new(habit.pattern))).collect();
    let mut found: Vec<Recognised> = Vec::new();
    let mut others = Vec::new();
    for (index, diagnostic) in diagnostics.into_iter().enumerate() {
        if found.iter().any(|earlier| earlier.covers(&diagnostic)) {
            continue;
        }
        match if index < MOST_EXAMINED { recognise(&source, &table, &diagnostic) } else { None } {
            Some(recognised) => found.push(recognised),
            None => others.push(diagnostic),
        }
    }
    // A habit may also begin before the error that gave it away.
    others.retain(|other| !found.iter().any(|habit| habit.covers(other) || habit.accounts_for(other, text)));
    others.extend(once_for_each_lesson(found));
    others.sort_by_key(|diagnostic| diagnostic.span.start);
    others
}

struct Recognised {
    diagnostic: Diagnostic,
    lesson: (Lesson, String),
    /// The code in which any other error only follows from this one.
    construct: Span,
    /// What the error that it replaces had blamed.
    first_blamed: Span,
    /// Whether the compiler could not tell what the code does. If not, it has only found the types to be wrong.
    is_misread: bool,
}

impl Recognised {
    fn covers(&self, other: &Diagnostic) -> bool {
        (self.construct.start..=self.construct.end).contains(&other.span.start)
    }

    /// Whether `other` blames the same word again, or a name that the misread code may well use or declare.
    fn accounts_for(&self, other: &Diagnostic, text: &str) -> bool {
        let word = &text[other.span.range()];
        let is_same = word.starts_with(char::is_alphabetic) && word == &text[self.first_blamed.range()];
        let mut own_words = text[self.construct.range()].split(|c: char| !c.is_alphanumeric() && c != '_');
        match &other.problem {
            _ if is_unknown(other) => self.is_misread && (is_same || own_words.any(|own| own == word)),
            Problem::Duplicate { .. } => self.is_misread && own_words.any(|own| own == word),
            problem if problem.is_about_syntax() || problem.is_warning() => is_same,
            problem => self.is_misread && problem.is_about_disuse(),
        }
    }
}

fn recognise(source: &Source<'_>, table: &Table, error: &Diagnostic) -> Option<Recognised> {
    let at = source.index_at(error.span.start);
    for (habit, pattern) in table {
        let is_unclosed = matches!(error.problem, Problem::UnclosedQuote(_));
        if !is_triggered(habit.trigger, error) || (is_unclosed && !pattern.takes_free_text()) {
            continue;
        }
        for start in at.saturating_sub(REACH)..=at {
            if let Some(found) = pattern.match_at(source, start)
                && is_in_place(habit.trigger, error, &found)
                && let Some(recognised) = reword(source, table, habit, error, &found)
            {
                return Some(recognised);
            }
        }
    }
    None
}

fn is_triggered(trigger: Trigger, error: &Diagnostic) -> bool {
    match trigger {
        Trigger::Syntax => error.problem.is_about_syntax(),
        Trigger::Misread => !error.problem.is_warning() && !error.problem.is_about_disuse(),
        Trigger::Word(applies) | Trigger::Value(applies) => applies(error),
    }
}

fn is_in_place(trigger: Trigger, error: &Diagnostic, found: &Match<'_>) -> bool {
    match trigger {
        // The parser may take a foreign word for a name, and stumble only on the token after it.
        Trigger::Syntax | Trigger::Misread if error.problem.is_about_syntax() => {
            let lacks_only_its_end =
                error.problem == Problem::MissingSemicolon && error.span.start == found.whole.end;
            (found.whole.start..=found.next).contains(&error.span.start) && !lacks_only_its_end
        }
        Trigger::Syntax | Trigger::Misread => {
            (found.focus.start..found.focus.end).contains(&error.span.start)
        }
        Trigger::Word(_) => {
            found.words.iter().any(|word| word.start == error.span.start || word.end == error.span.end)
        }
        Trigger::Value(_) => found.has_part(error.span),
    }
}

/// `None` if the row would change nothing, as when it lists the language's own keyword among the foreign ones.
fn reword(
    source: &Source<'_>,
    table: &Table,
    habit: &Habit,
    error: &Diagnostic,
    found: &Match<'_>,
) -> Option<Recognised> {
    let (code, fix) = match habit.remedy {
        Remedy::None => (None, None),
        Remedy::Like(template) => (Some(found.quote(template)), None),
        Remedy::Fix(template) if found.fill(template) == source.text[found.focus.range()] => return None,
        Remedy::Fix(template) => {
            let (span, replacement) =
                fix::along_line(source, table, habit, found.focus, found.fill(template));
            let shown = source.line_with(span, &replacement).unwrap_or_else(|| found.quote(template));
            (Some(shown), Some((span, replacement)))
        }
    };
    let subject = found.quote(habit.subject);
    let is_syntax = matches!(habit.trigger, Trigger::Syntax | Trigger::Misread);
    let is_misread = is_syntax
        || matches!(habit.trigger, Trigger::Word(_))
        || is_unknown(error)
        || matches!(error.problem, Problem::NotOneByte | Problem::NotOneCharacter);
    let is_cut_short =
        matches!((habit.lesson, &error.problem), (Lesson::Breaks(_), Problem::EndedByLineBreak { .. }));
    let finding = Finding {
        lesson: habit.lesson,
        subject: subject.clone(),
        home: habit.home,
        hint: habit.hint,
        code,
        is_exact: fix.is_some(),
        original: if is_syntax && !is_cut_short { None } else { Some(error.problem.clone()) },
        pattern: habit.pattern,
    };
    // An error never moves to another line, which is all that a test of a refused program may go by.
    let blamed = source.first_line_of(found.focus);
    let between = Span::new(blamed.start.min(error.span.start), blamed.start.max(error.span.start));
    let blamed = if source.first_line_of(between) == between && habit.lesson != Lesson::Original {
        blamed
    } else {
        error.span
    };
    let mut diagnostic = Problem::Habit(Box::new(finding)).at(blamed);
    diagnostic.fix = fix;
    let construct = if is_syntax { source.construct_around(found.whole) } else { found.focus };
    Some(Recognised {
        diagnostic,
        lesson: (habit.lesson, subject),
        construct,
        first_blamed: error.span,
        is_misread,
    })
}

/// A habit shows in many places. The first gets the message, which points at the next few. Errors of type stay apart.
fn once_for_each_lesson(found: Vec<Recognised>) -> impl Iterator<Item = Diagnostic> {
    let mut firsts: Vec<Recognised> = Vec::new();
    for each in found {
        match firsts.iter_mut().find(|first| first.is_misread && first.lesson == each.lesson) {
            Some(first) if first.diagnostic.causes.len() < MOST_REPEATS => {
                first.diagnostic.causes.push((each.diagnostic.span, Cause::Repeat));
            }
            Some(_) => {}
            None => firsts.push(each),
        }
    }
    firsts.into_iter().map(|first| first.diagnostic)
}

/// The pattern of every row of a language's table, so that a test can tell that each has a case.
pub fn habit_patterns(language: &Language) -> Vec<&'static str> {
    language.habits.rows().map(|habit| habit.pattern).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A row for syntax errors takes the blame for any that lies inside its pattern.
    #[test]
    fn no_row_for_syntax_errors_fits_code_that_is_right() {
        let mut misfits = std::collections::BTreeMap::new();
        let mut folders = vec![std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/programs")];
        while let Some(path) = folders.pop() {
            if let Ok(entries) = std::fs::read_dir(&path) {
                folders.extend(entries.flatten().map(|entry| entry.path()));
            }
            let extension = path.extension().and_then(|extension| extension.to_str());
            let Some(grammar) = extension.and_then(front_grammar::Language::from_extension) else { continue };
            let Ok(text) = std::fs::read_to_string(&path) else { continue };
            let source = Source::new(crate::languages::language(grammar), &text);
            for habit in
                source.language.habits.rows().filter(|habit| matches!(habit.trigger, Trigger::Syntax))
            {
                let pattern = Pattern::new(habit.pattern);
                for found in
                    (0..source.index_at(u32::MAX)).filter_map(|start| pattern.match_at(&source, start))
                {
                    if !matches!(habit.remedy, Remedy::Fix(code) if found.fill(code) == text[found.focus.range()])
                    {
                        misfits.insert(
                            habit.pattern,
                            (grammar, text[source.first_line_of(found.whole).range()].to_owned()),
                        );
                    }
                }
            }
        }
        assert!(
            misfits.is_empty(),
            "{}",
            misfits.iter().map(|each| format!("{each:?}\n")).collect::<String>()
        );
    }

    #[test]
    fn every_template_uses_only_what_its_pattern_captures() {
        for &grammar in front_grammar::Language::ALL {
            for habit in crate::languages::language(grammar).habits.rows() {
                let pattern = Pattern::new(habit.pattern);
                let code = match habit.remedy {
                    Remedy::Like(code) | Remedy::Fix(code) => code,
                    Remedy::None => "",
                };
                assert!(
                    habit.remedy != Remedy::None || habit.hint.is_some(),
                    "no help for {}",
                    habit.pattern
                );
                assert!(pattern.can_fill(habit.subject) && pattern.can_fill(code), "{}", habit.pattern);
            }
        }
    }
}
