//! Build constraints: the line `//go:build linux && !arm64` above a file's package clause, and the older `// +build`.

use super::go_mod::Version;
use super::platform::{Platform, release_of_tag};

/// The parser recurses at each `(` and `!`.
const DEEPEST_NESTING: usize = 100;
/// No constraint takes a file back to a Go older than this.
const OLDEST_VERSION: Version = Version(21);

/// What a constraint, or a part of one, comes to.
#[derive(Clone, Copy)]
pub struct Constraint {
    pub holds: bool,
    /// The oldest Go in which it can hold, if it says.
    oldest: Option<Version>,
}

impl Constraint {
    const NONE: Constraint = Constraint { holds: true, oldest: None };

    /// A line that cannot be parsed is only a comment.
    pub fn of(text: &str, platform: Platform) -> Constraint {
        let lines = leading_comments(text);
        if let Some(expression) = lines.iter().find_map(|line| after_keyword(line, "//go:build")) {
            let mut parser = Parser { rest: expression, platform };
            return match parser.disjunction(0) {
                Some(constraint) if parser.rest.trim().is_empty() => constraint,
                _ => Constraint::NONE,
            };
        }
        // The older form counts only if a blank line parts it from the package's own comment.
        let last_blank = lines.iter().rposition(|line| line.is_empty()).unwrap_or(0);
        let comments = lines[..last_blank].iter().filter_map(|line| line.strip_prefix("//"));
        let mut older = comments.filter_map(|comment| after_keyword(comment.trim_start(), "+build"));
        Constraint { holds: older.all(|options| older_form_holds(options, platform)), oldest: None }
    }

    /// The version of Go in which the file is written, if the constraint overrides that of its module.
    pub fn version(self) -> Option<Version> {
        self.oldest.map(|version| version.max(OLDEST_VERSION))
    }
}

/// The lines above the first code that are blank or start with `//`, trimmed.
fn leading_comments(text: &str) -> Vec<&str> {
    let mut lines = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let (line, next) = rest.split_once('\n').unwrap_or((rest, ""));
        let line = line.trim();
        if line.is_empty() || line.starts_with("//") {
            lines.push(line);
            rest = next;
        } else if let Some(comment) = rest.trim_start().strip_prefix("/*")
            && let Some((_, after)) = comment.split_once("*/")
        {
            rest = after;
        } else {
            break;
        }
    }
    lines
}

fn after_keyword<'a>(line: &'a str, keyword: &str) -> Option<&'a str> {
    line.strip_prefix(keyword).filter(|rest| rest.starts_with(char::is_whitespace))
}

/// In `// +build linux,amd64 !cgo`, a space means "or" and a comma "and".
fn older_form_holds(options: &str, platform: Platform) -> bool {
    let holds = |term: &str| match term.strip_prefix('!') {
        Some(tag) => !platform.has_tag(tag),
        None => platform.has_tag(term),
    };
    options.split_whitespace().any(|option| option.split(',').all(holds))
}

/// Evaluates an expression as it goes down it. Each method gives `None` at a syntax error.
struct Parser<'a> {
    rest: &'a str,
    platform: Platform,
}

impl Parser<'_> {
    // `None` is less than any version, which is what "asks for none" should be for `min` and `max`.
    fn disjunction(&mut self, depth: usize) -> Option<Constraint> {
        let mut left = self.conjunction(depth)?;
        while self.eat("||") {
            let right = self.conjunction(depth)?;
            left = Constraint { holds: left.holds || right.holds, oldest: left.oldest.min(right.oldest) };
        }
        Some(left)
    }

    fn conjunction(&mut self, depth: usize) -> Option<Constraint> {
        let mut left = self.operand(depth)?;
        while self.eat("&&") {
            let right = self.operand(depth)?;
            left = Constraint { holds: left.holds && right.holds, oldest: left.oldest.max(right.oldest) };
        }
        Some(left)
    }

    fn operand(&mut self, depth: usize) -> Option<Constraint> {
        if depth > DEEPEST_NESTING {
            return None;
        }
        if self.eat("!") {
            return Some(Constraint { holds: !self.operand(depth + 1)?.holds, oldest: None });
        }
        if self.eat("(") {
            let inner = self.disjunction(depth + 1)?;
            return if self.eat(")") { Some(inner) } else { None };
        }
        let text = self.rest.trim_start();
        let end = text.find(|c: char| !c.is_alphanumeric() && c != '_' && c != '.').unwrap_or(text.len());
        let (tag, rest) = text.split_at(end);
        if tag.is_empty() {
            return None;
        }
        self.rest = rest;
        Some(Constraint { holds: self.platform.has_tag(tag), oldest: release_of_tag(tag) })
    }

    fn eat(&mut self, token: &str) -> bool {
        let Some(rest) = self.rest.trim_start().strip_prefix(token) else { return false };
        self.rest = rest;
        true
    }
}
