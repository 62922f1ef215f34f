//! Static data and strings, as LLVM's globals.

use std::fmt::{self, Write};

use super::function::function_type;
use crate::mir::{DataDefinition, Symbol, Value};

pub(super) fn write(out: &mut String, definition: &DataDefinition, is_hidden: bool) -> fmt::Result {
    let DataDefinition { data, content, .. } = definition;
    let (linkage, mut strings) = (if is_hidden { "internal" } else { "hidden" }, Vec::new());
    write!(out, "@{} = {linkage} global [{} x i64] ", data.symbol, data.words)?;
    if content.is_empty() {
        return writeln!(out, "zeroinitializer");
    }
    for index in 0..data.words as usize {
        out.push_str(if index == 0 { "[i64 " } else { ", i64 " });
        match content.get(index) {
            Some(Value::Bytes(bytes)) => {
                write!(
                    out,
                    "ptrtoint ([{} x i8]* @{}.string.{} to i64)",
                    bytes.len() + 1,
                    data.symbol,
                    strings.len()
                )?;
                strings.push(&**bytes);
            }
            Some(Value::Data(other)) => {
                write!(out, "ptrtoint ([{} x i64]* @{} to i64)", other.words, other.symbol)?
            }
            Some(Value::Code(function)) => {
                let ty = function_type(function.params.iter().copied(), &function.results);
                write!(out, "ptrtoint ({ty} @{} to i64)", function.symbol)?;
            }
            word => write!(out, "{}", word.and_then(Value::as_integer).unwrap_or_default() as i64)?,
        }
    }
    out.push_str("]\n");
    write_strings(out, data.symbol, &strings)
}

/// The strings that `owner`, which is a function or data, refers to by their numbers.
pub(super) fn write_strings(out: &mut String, owner: Symbol, strings: &[&[u8]]) -> fmt::Result {
    for (index, bytes) in strings.iter().enumerate() {
        write!(
            out,
            "@{owner}.string.{index} = private unnamed_addr constant [{} x i8] c\"",
            bytes.len() + 1
        )?;
        for &byte in *bytes {
            match byte {
                b' '..=b'~' if byte != b'"' && byte != b'\\' => out.push(char::from(byte)),
                _ => write!(out, "\\{byte:02X}")?,
            }
        }
        writeln!(out, "\\00\"")?;
    }
    Ok(())
}
