//! The C back end. Its output is C11 with no undefined behaviour, and draws no warning.
//!
//! Writing to a `String` cannot fail, so the `fmt::Result`s here only serve `?`.

mod debug;
mod function;
mod names;
mod value;

use std::fmt::{self, Write};

use names::{Declared, FunctionName, Numbered, ResultType, results_name};

use crate::mir::{DataDefinition, Function, Origin, Prototype, Record, Use};
use crate::runtime::{self, Part};
use crate::{Backend, Format, Unit};

pub(crate) struct C;

impl Backend for C {
    fn name(&self) -> &'static str {
        "c"
    }

    fn format(&self) -> Option<Format> {
        Some(Format::C)
    }

    fn function(&self, function: &Function) -> String {
        let mut text = String::with_capacity(2048);
        let _ = function::write(&mut text, function);
        text
    }

    fn unit(&self, unit: &Unit<'_>) -> String {
        let mut text = String::with_capacity(unit.size() * 3 / 2);
        let _ = debug::write_titles(&mut text, unit).and_then(|()| write_unit(&mut text, unit));
        text
    }

    /// The functions keep their symbols, since the source's names could clash with those in the runtime.
    fn standalone(&self, unit: &Unit<'_>) -> String {
        let runtime = runtime::source(Part::closure(unit.uses.runtime_parts()), unit.target);
        let mut text = String::with_capacity(unit.size() * 3 / 2 + runtime.len());
        let _ = write_unit(&mut text, unit);
        text + if unit.has_debug_info() { "\n#line 1 \"runtime.c\"\n" } else { "\n" } + &runtime
    }
}

fn write_unit(out: &mut String, unit: &Unit<'_>) -> fmt::Result {
    let has_debug_info = unit.has_debug_info();
    let snippets =
        [(Use::Allocation, include_str!("c/allocate.h")), (Use::Memory, include_str!("c/memory.h"))];
    let snippets = snippets.into_iter().filter(|&(used, _)| unit.uses.contains(used)).map(|(_, text)| text);
    out.push_str(include_str!("c/prelude.h"));
    [include_str!("c/saturate.h")]
        .into_iter()
        .chain(snippets)
        .try_for_each(|text| write_support(out, has_debug_info, text))?;
    out.push('\n');
    write_declarations(out, unit)?;
    unit.data().try_for_each(|definition| write_data(out, definition, unit.hides_data(definition.data)))?;
    let mut unlisted = unit.functions().filter(|function| function.listing.is_none());
    unlisted.try_for_each(|function| write_support(out, has_debug_info, function.text))?;
    unit.functions()
        .filter_map(|function| function.listing)
        .try_for_each(|listing| debug::write_listing(out, &listing))
}

/// Writes code for which no lines of source are known.
fn write_support(out: &mut String, has_debug_info: bool, text: &str) -> fmt::Result {
    out.push('\n');
    if has_debug_info { debug::write_hidden(out, text) } else { out.write_str(text) }
}

fn write_declarations(out: &mut String, unit: &Unit<'_>) -> fmt::Result {
    let linkage = if unit.is_private() { "static " } else { "" };
    unit.bases
        .iter()
        .try_for_each(|(symbol, line)| writeln!(out, "{linkage}const int32_t {symbol} = {line};"))?;
    for used in unit.uses.iter() {
        match used {
            Use::Record(record) => write_record(out, &record)?,
            Use::Results(types) => {
                write!(out, "struct {} {{", results_name(&types))?;
                types
                    .iter()
                    .enumerate()
                    .try_for_each(|(index, &ty)| write!(out, " {};", Declared(ty, Numbered("r", index))))?;
                writeln!(out, " }};")?;
            }
            // A definition takes its linkage from this declaration.
            Use::Function(function) => write_prototype(out, &function, unit)?,
            Use::Global(global) => {
                let linkage = if unit.defines(global.symbol) { linkage } else { "extern " };
                writeln!(out, "{linkage}{};", Declared(global.ty, global.symbol))?;
            }
            Use::Data(data) => {
                let linkage = if unit.hides_data(data) { "static" } else { "extern" };
                writeln!(out, "{linkage} word {}[{}];", data.symbol, data.words)?;
            }
            Use::Tag(tag) => writeln!(out, "static int32_t tag{tag} = {tag};")?,
            Use::Base(symbol) if !unit.defines(symbol) => writeln!(out, "extern const int32_t {symbol};")?,
            Use::Base(_) | Use::Allocation | Use::Memory => {}
        }
    }
    Ok(())
}

fn write_data(out: &mut String, definition: &DataDefinition, is_hidden: bool) -> fmt::Result {
    let DataDefinition { data, content, .. } = definition;
    if is_hidden && content.is_empty() {
        return Ok(());
    }
    write!(out, "{}word {}[{}]", if is_hidden { "static " } else { "" }, data.symbol, data.words)?;
    for (index, value) in content.iter().enumerate() {
        out.push_str(if index == 0 {
            " = {{"
        } else if index % 8 == 0 {
            "},\n  {"
        } else {
            "}, {"
        });
        if value.ty().is_address() {
            write!(out, ".{} = ", value.ty().name())?;
        }
        value::write_constant(out, value)?;
    }
    out.write_str(if content.is_empty() { ";\n" } else { "}};\n" })
}

fn write_record(out: &mut String, record: &Record) -> fmt::Result {
    write!(out, "struct {} {{", record.symbol)?;
    for (index, (name, ty)) in record.fields.iter().enumerate() {
        write!(out, " {};", Declared(*ty, Numbered(name, index)))?;
    }
    writeln!(out, " }};")
}

fn write_prototype(out: &mut String, function: &Prototype, unit: &Unit<'_>) -> fmt::Result {
    out.push_str(if unit.hides(function) { "static " } else { "" });
    out.push_str(match function.origin {
        Origin::Trap(_) => "_Noreturn COLD ",
        Origin::Helper(_) => "INLINE ",
        _ if unit.has_copy_of(function) => "inline ",
        _ => "",
    });
    write!(out, "{}{}", ResultType(&function.results), FunctionName(function))?;
    names::write_param_types(out, function.params.iter().copied())?;
    if function.origin == Origin::Foreign {
        write!(out, " LINKED_AS(\"{}\")", function.symbol)?;
    }
    writeln!(out, ";")
}
