//! The C back end. Its output is C11 with no undefined behaviour, and draws no warning.
//!
//! Writing to a `String` cannot fail, so the `fmt::Result`s here only serve `?`.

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

    fn format(&self) -> Format {
        Format::C
    }

    fn function(&self, function: &Function) -> String {
        let mut text = String::with_capacity(2048);
        let _ = function::write(&mut text, function);
        text
    }

    fn unit(&self, unit: &Unit<'_>) -> String {
        let mut text = String::with_capacity(unit.size() * 3 / 2);
        let _ = write_unit(&mut text, unit);
        text
    }

    fn standalone(&self, unit: &Unit<'_>) -> String {
        self.unit(unit) + "\n" + &runtime::source(Part::closure(unit.uses.runtime_parts()))
    }
}

fn write_unit(out: &mut String, unit: &Unit<'_>) -> fmt::Result {
    writeln!(out, "{}", include_str!("c/prelude.h"))?;
    let snippets =
        [(Use::Allocation, include_str!("c/allocate.h")), (Use::Memory, include_str!("c/memory.h"))];
    snippets
        .iter()
        .filter(|(used, _)| unit.uses.contains(*used))
        .try_for_each(|(_, text)| writeln!(out, "{text}"))?;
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
    unit.data().try_for_each(|definition| write_data(out, definition, unit.hides_data(definition.data)))?;
    unit.functions().try_for_each(|(_, text)| write!(out, "\n{text}"))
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
        Origin::Helper => "INLINE ",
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
