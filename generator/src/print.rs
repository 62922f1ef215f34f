//! Spells a program in its language. A printer writes lines with no indentation, and brackets every
//! operation inside another, so it need not know of precedence.

mod c0;
mod go;
mod lox;
mod minimoonbit;
mod notation;
mod zero;

use crate::language::Language;
use crate::program::Program;

pub fn print(program: &Program) -> String {
    indent(&match program.language {
        Language::MiniMoonBit => minimoonbit::file(program),
        Language::MicroGo | Language::Go => go::file(program),
        Language::C0 => c0::file(program),
        Language::Zero => zero::file(program),
        Language::Lox => lox::file(program),
    })
}

/// A line that ends in an opening bracket indents those after it.
fn indent(text: &str) -> String {
    let (mut indented, mut level) = (String::new(), 0);
    for line in text.lines() {
        if line.starts_with(['}', ')']) {
            level -= 1;
        }
        if !line.is_empty() {
            indented += &"  ".repeat(level);
        }
        indented += line;
        indented.push('\n');
        if line.ends_with(['{', '(']) {
            level += 1;
        }
    }
    indented
}
