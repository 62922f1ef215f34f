//! The C back end. Its output is C11 with no undefined behaviour, and draws no warning.

mod debug;
mod function;
mod names;
mod value;

use std::fmt::{self, Write};

use front_mir::{DataDefinition, Function, Origin, Prototype, Record, Use};
use front_runtime::{RuntimeModule, c_source};

use crate::interface::{Backend, Format, Route, written};
use crate::unit::Unit;
use names::{Declared, FunctionName, Numbered, ResultType, results_name};

/// Space for this many bytes is reserved before a function is printed.
const USUAL_FUNCTION_SIZE: usize = 2048;
const WORDS_PER_LINE: usize = 8;

pub(crate) struct C;

impl Backend for C {
    fn name(&self) -> &'static str {
        "c"
    }

    fn route(&self) -> Route {
        Route::Tools(Format::C)
    }

    fn function(&self, function: &Function) -> String {
        written(USUAL_FUNCTION_SIZE, |out| function::write(out, function))
    }

    fn unit(&self, unit: &Unit<'_>) -> String {
        written(unit.expected_size(), |out| {
            debug::write_titles(out, unit)?;
            write_unit(out, unit)
        })
    }

    /// The functions keep their symbols, since the source's names could clash with those in the runtime.
    fn standalone(&self, unit: &Unit<'_>) -> String {
        let runtime = c_source(RuntimeModule::closure(unit.uses.runtime_modules()), unit.target);
        let text = written(unit.expected_size() + runtime.len(), |out| write_unit(out, unit));
        text + if unit.has_debug_info() { "\n#line 1 \"runtime.c\"\n" } else { "\n" } + &runtime
    }
}

fn write_unit(out: &mut String, unit: &Unit<'_>) -> fmt::Result {
    let has_debug_info = unit.has_debug_info();
    out.push_str(include_str!("c/prelude.h"));
    if unit.leaves_any_unoptimised() {
        out.push_str(include_str!("c/unoptimised.h"));
    }
    write_support(out, has_debug_info, include_str!("c/saturate.h"))?;
    if unit.uses.contains(Use::Allocation) {
        write_support(out, has_debug_info, include_str!("c/allocate.h"))?;
    }
    if unit.uses.contains(Use::Memory) {
        write_support(out, has_debug_info, include_str!("c/memory.h"))?;
    }
    out.push('\n');
    write_declarations(out, unit)?;
    for definition in unit.data() {
        write_data(out, definition, unit.hides_data(definition.data))?;
    }
    // Code without lines comes first; see `debug::write_hidden`.
    for function in unit.functions().filter(|function| function.listing.is_none()) {
        write_support(out, has_debug_info, function.text)?;
    }
    for listing in unit.functions().filter_map(|function| function.listing) {
        debug::write_listing(out, &listing)?;
    }
    Ok(())
}

/// Writes code for which no lines of source are known.
fn write_support(out: &mut String, has_debug_info: bool, text: &str) -> fmt::Result {
    out.push('\n');
    if has_debug_info { debug::write_hidden(out, text) } else { out.write_str(text) }
}

fn write_declarations(out: &mut String, unit: &Unit<'_>) -> fmt::Result {
    let linkage = if unit.is_private() { "static " } else { "" };
    for (symbol, number) in unit.relocations {
        writeln!(out, "{linkage}const int32_t {symbol} = {number};")?;
    }
    for used in unit.uses.iter() {
        match used {
            Use::Record(record) => write_record(out, &record)?,
            Use::Results(types) => {
                write!(out, "struct {} {{", results_name(&types))?;
                for (index, &ty) in types.iter().enumerate() {
                    write!(out, " {};", Declared(ty, Numbered("r", index)))?;
                }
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
            Use::Relocation(symbol) if !unit.defines(symbol) => {
                writeln!(out, "extern const int32_t {symbol};")?
            }
            Use::Relocation(_) | Use::Allocation | Use::Memory => {}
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
        } else if index % WORDS_PER_LINE == 0 {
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
        Origin::Trap(..) => "_Noreturn COLD ",
        Origin::Helper(_) => "INLINE ",
        _ if unit.has_copy_of(function) => "inline ",
        _ if unit.leaves_unoptimised(function) => "UNOPTIMISED ",
        _ => "",
    });
    write!(out, "{}{}", ResultType(&function.results), FunctionName(function))?;
    names::write_param_types(out, function.params.iter().copied())?;
    if function.origin == Origin::Foreign {
        write!(out, " LINKED_AS(\"{}\")", function.symbol)?;
    }
    writeln!(out, ";")
}
