//! The patterns and templates of the tables of habits.
//!
//! A pattern is a list of parts with spaces between them:
//!
//! | Part | Stands for |
//! |---|---|
//! | `new`, `++`, `console.log` | That text |
//! | `elif\|elsif` | One of those. Templates know the first such choice as `$word` |
//! | `$name`, `$expr2` | A hole (see `holes`). A digit tells two of a kind apart |
//! | `;?`, `$expr?` | The same, or nothing |
//! | `[[ ... ]]` | The focus, which is blamed and replaced. By default it is the whole |
//!
//! A line may end between two parts only at `$break` or `$any`, before `$statement`, or just inside a bracket.
//!
//! A template is code with the names of holes in it. `$(expr)` adds parentheses unless the text is one operand,
//! `$type` gives the language's own name for the type, `$char` and `$letter` swap their kind of quotes, and
//! `$focus` is the focus.

use std::ops::Range;

use front_grammar::Span;

use super::holes::{self, Hole};
use super::source::Source;
use crate::model::habit::Habit;

/// A message shows a longer piece of the user's code as `...`.
const LONGEST_QUOTE: usize = 40;

/// The rows of a language, each with its pattern.
pub(super) type Table = [(&'static Habit, Pattern)];

pub(super) struct Pattern {
    parts: Vec<Part>,
    /// Which of the parts are the focus.
    focus: Range<usize>,
}

struct Part {
    form: Form,
    /// What templates call it, if anything.
    name: &'static str,
    is_optional: bool,
}

enum Form {
    Words(Vec<&'static str>),
    Hole(Hole),
}

impl Pattern {
    pub fn new(text: &'static str) -> Pattern {
        let mut parts = Vec::new();
        let (mut start, mut end) = (0, None);
        for word in text.split(' ') {
            match word {
                "[[" => start = parts.len(),
                "]]" => end = Some(parts.len()),
                _ => parts.push(Part::new(word)),
            }
        }
        Pattern { focus: start..end.unwrap_or(parts.len()), parts }
    }

    /// Whether it ends in text that is no code, where a quote may well be left open.
    pub fn takes_free_text(&self) -> bool {
        self.parts.iter().any(|part| matches!(part.form, Form::Hole(Hole::Line | Hole::Comment)))
    }

    pub fn match_at<'a>(&'a self, source: &'a Source<'a>, start: usize) -> Option<Match<'a>> {
        let mut bounds = vec![start];
        // The `printf` of `fmt.printf` is only part of a name.
        let is_member = start > 0
            && source.word(start - 1) == "."
            && matches!(self.parts[0].form, Form::Words(_))
            && source.word(start).starts_with(char::is_alphabetic);
        if is_member || !self.match_rest(source, start, &mut bounds) {
            return None;
        }
        let end = bounds[self.parts.len()];
        let mut words = Vec::new();
        for (part, ends) in self.parts.iter().zip(bounds.windows(2)) {
            if matches!(part.form, Form::Words(_) | Form::Hole(Hole::Type)) {
                words.push(source.span(ends[0], ends[1]));
            }
        }
        let focus = source.span(bounds[self.focus.start], bounds[self.focus.end]);
        let (whole, next) = (source.span(start, end), source.start_of(end));
        Some(Match { source, pattern: self, bounds, whole, focus, words, next })
    }

    /// `bounds` holds where each part so far begins, and ends with `at`. On failure it is left as it was.
    fn match_rest(&self, source: &Source<'_>, at: usize, bounds: &mut Vec<usize>) -> bool {
        let Some(part) = self.parts.get(bounds.len() - 1) else { return true };
        let may_take =
            at == bounds[0] || !source.starts_line(at) || self.may_begin_line(source, bounds.len() - 1, at);
        for end in part.ends(source, at) {
            if end > at && !may_take {
                continue;
            }
            bounds.push(end);
            if self.match_rest(source, end, bounds) {
                return true;
            }
            bounds.pop();
        }
        false
    }

    fn may_begin_line(&self, source: &Source<'_>, part: usize, at: usize) -> bool {
        matches!(self.parts[part - 1].form, Form::Hole(Hole::LineBreak | Hole::Any))
            || matches!(self.parts[part].form, Form::Hole(Hole::Any | Hole::Statement | Hole::Comment))
            || matches!(source.word(at - 1), "(" | "[" | "{" | ",")
            || matches!(source.word(at), ")" | "]" | "{" | "}")
    }

    #[cfg(test)]
    pub fn can_fill(&self, template: &str) -> bool {
        let is_known = |name: &str| name == "focus" || self.parts.iter().any(|part| part.name == name);
        template.split('$').skip(1).all(|rest| is_known(reference(rest).0))
    }
}

impl Part {
    fn new(text: &'static str) -> Part {
        let (text, is_optional) = match text.strip_suffix('?') {
            Some(rest) if !rest.is_empty() && rest != "?" => (rest, true),
            _ => (text, false),
        };
        let (form, name) = match text.strip_prefix('$') {
            Some(name) => match holes::synonyms(name) {
                Some(words) => (Form::Words(words.split(' ').collect()), name),
                None => (Form::Hole(Hole::named(name.trim_end_matches(|c: char| c.is_ascii_digit()))), name),
            },
            // `||` is an operator, and no choice.
            None if text.contains('|') && !text.split('|').any(str::is_empty) => {
                (Form::Words(text.split('|').collect()), "word")
            }
            None => (Form::Words(vec![text]), ""),
        };
        Part { form, name, is_optional }
    }

    /// Where the part can end if it begins at `at`, best first.
    fn ends(&self, source: &Source<'_>, at: usize) -> Vec<usize> {
        let mut ends = match &self.form {
            Form::Words(words) => words.iter().filter_map(|word| source.after_word(at, word)).collect(),
            Form::Hole(hole) => hole.ends(source, at),
        };
        if self.is_optional {
            ends.push(at);
        }
        ends
    }
}

pub(super) struct Match<'a> {
    source: &'a Source<'a>,
    pattern: &'a Pattern,
    /// The index of the token at which each part begins, and then the one after the last.
    bounds: Vec<usize>,
    pub whole: Span,
    pub focus: Span,
    /// What the pattern itself spells out.
    pub words: Vec<Span>,
    /// Where the token after the match starts.
    pub next: u32,
}

impl Match<'_> {
    /// Whether `span` is the focus, or all of one part other than `$any`.
    pub fn has_part(&self, span: Span) -> bool {
        let is_it = |(part, ends): (&Part, &[usize])| {
            !matches!(part.form, Form::Hole(Hole::Any)) && self.source.span(ends[0], ends[1]) == span
        };
        span == self.focus || self.pattern.parts.iter().zip(self.bounds.windows(2)).any(is_it)
    }

    /// A template as code to put in the file.
    pub fn fill(&self, template: &str) -> String {
        self.substitute(template, |code| code)
    }

    /// A template as code to show in a message.
    pub fn quote(&self, template: &str) -> String {
        let is_long = |code: &str| code.chars().count() > LONGEST_QUOTE || code.contains(char::is_control);
        self.substitute(template, |code| if is_long(&code) { "...".to_owned() } else { code })
    }

    fn substitute(&self, template: &str, shown: impl Fn(String) -> String) -> String {
        let mut pieces = template.split('$');
        let mut code = String::from_iter(pieces.next());
        for piece in pieces {
            let (name, rest) = reference(piece);
            let text = self.text_of(name, piece.starts_with('('));
            if text.is_empty() && rest.starts_with(' ') && code.ends_with(' ') {
                code.pop();
            }
            code += &shown(text);
            code += rest;
        }
        code
    }

    fn text_of(&self, name: &str, is_operand: bool) -> String {
        if name == "focus" {
            return self.source.text[self.focus.range()].to_owned();
        }
        let Some(index) = self.pattern.parts.iter().position(|part| part.name == name) else {
            unreachable!("a template asks for `${name}`, which its pattern lacks")
        };
        let (start, end) = (self.bounds[index], self.bounds[index + 1]);
        let text = &self.source.text[self.source.span(start, end).range()];
        match self.pattern.parts[index].form {
            Form::Hole(Hole::Type) => {
                holes::own_type(text, self.source.language.habits.types).unwrap_or(text).to_owned()
            }
            Form::Hole(Hole::Char) => {
                format!("\"{}\"", text[1..text.len() - 1].replace("\\'", "'"))
            }
            Form::Hole(Hole::Letter) => text.replace('"', "'"),
            _ if is_operand && holes::operand(self.source, start) != Some(end) => format!("({text})"),
            _ => text.to_owned(),
        }
    }
}

/// Splits what follows a `$` in a template into the name of a hole and the rest.
fn reference(piece: &str) -> (&str, &str) {
    match piece.strip_prefix('(').and_then(|inside| inside.split_once(')')) {
        Some(name_and_rest) => name_and_rest,
        None => piece.split_at(piece.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(piece.len())),
    }
}
