//! Static data and strings, as LLVM's globals.

use std::fmt::{self, Display, Formatter, Write};

use front_mir::{Data, DataDefinition, Symbol, Value};
use front_runtime::Target;

use super::types::{function_type, type_name};
use crate::unit::Unit;

pub(super) fn write(out: &mut String, definition: &DataDefinition, unit: &Unit<'_>) -> fmt::Result {
    let DataDefinition { data: Data { symbol, words }, content, .. } = definition;
    let linkage = if unit.hides_data(definition.data) { "internal" } else { "hidden" };
    if content.is_empty() {
        return writeln!(out, "@{symbol} = {linkage} global [{words} x i64] zeroinitializer");
    }
    let (mut strings, mut spelt) = (Vec::new(), Vec::new());
    for value in content {
        spelt.push(match value.as_integer() {
            Some(bits) => number_word(bits, unit.target),
            None => address_word(&address(value, *symbol, &mut strings), unit.target),
        });
    }
    spelt.resize(*words as usize, number_word(0, unit.target));
    let (list, ty) = (spelt.join(", "), format!("[{words} x i64]"));
    match unit.target {
        Target::Native => writeln!(out, "@{symbol} = {linkage} global {ty} [{list}]")?,
        // The linker can put a 32-bit address only into a 32-bit number.
        Target::Wasi => {
            let halves = format!("[{} x i32]", 2 * words);
            writeln!(out, "@{symbol}.halves = internal global {halves} [{list}], align 8")?;
            writeln!(
                out,
                "@{symbol} = {linkage} alias {ty}, {ty}* bitcast ({halves}* @{symbol}.halves to {ty}*)"
            )?;
        }
    }
    write_strings(out, *symbol, &strings)
}

fn number_word(bits: i128, target: Target) -> String {
    match target {
        Target::Native => format!("i64 {}", bits as i64),
        Target::Wasi => format!("i32 {}, i32 {}", bits as i32, (bits >> i32::BITS) as i32),
    }
}

fn address_word(address: &str, target: Target) -> String {
    match target {
        Target::Native => format!("i64 ptrtoint ({address} to i64)"),
        Target::Wasi => format!("i32 ptrtoint ({address} to i32), i32 0"),
    }
}

/// An address as a typed pointer. A string joins those of `owner`.
fn address<'a>(value: &'a Value, owner: Symbol, strings: &mut Vec<&'a [u8]>) -> String {
    match value {
        Value::Bytes(bytes) => {
            strings.push(bytes);
            format!("[{} x i8]* @{owner}.string.{}", bytes.len() + 1, strings.len() - 1)
        }
        Value::Data(other) => format!("[{} x i64]* @{}", other.words, other.symbol),
        Value::Address(global) => format!("{}* @{}", type_name(global.ty), global.symbol),
        Value::Tag(tag) => format!("i32* @tag.{tag}"),
        Value::Code(function) => format!(
            "{} @{}",
            function_type(function.params.iter().copied(), &function.results),
            function.symbol
        ),
        _ => unreachable!("{value:?} is no fixed address"),
    }
}

/// The strings that `owner`, which is a function or data, refers to by their numbers.
pub(super) fn write_strings(out: &mut String, owner: Symbol, strings: &[&[u8]]) -> fmt::Result {
    strings.iter().enumerate().try_for_each(|(index, bytes)| {
        let (size, text) = (bytes.len() + 1, Quoted(bytes));
        writeln!(out, "@{owner}.string.{index} = private unnamed_addr constant [{size} x i8] c\"{text}\\00\"")
    })
}

/// Bytes as they stand between quotes.
pub(super) struct Quoted<'a>(pub &'a [u8]);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|&byte| match byte {
            b' '..=b'~' if byte != b'"' && byte != b'\\' => f.write_char(char::from(byte)),
            _ => write!(f, "\\{byte:02X}"),
        })
    }
}
