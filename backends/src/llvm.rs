//! The LLVM back end: IR as text, printed from MIR.
//!
//! Pointers are typed (`i8*`, with casts), which LLVM 14 needs and later versions still read. Every
//! local is a stack slot, for LLVM to turn into SSA form.

mod data;
mod debug;
mod function;
mod types;
mod value;

use std::fmt::{self, Write};

use front_mir::{Function, Origin, Prototype, Use};
use front_runtime::Target;

use crate::interface::{Backend, Format, Route, written};
use crate::unit::Unit;
use types::{ParamType, ResultType, type_name};

/// Space for this many bytes is reserved before a function is printed.
const USUAL_FUNCTION_SIZE: usize = 8192;

pub(crate) struct Llvm;

impl Backend for Llvm {
    fn name(&self) -> &'static str {
        "llvm"
    }

    fn route(&self) -> Route {
        Route::Tools(Format::LlvmIr)
    }

    /// The text starts after `define` and the linkage, which depends on the unit.
    fn function(&self, function: &Function) -> String {
        written(USUAL_FUNCTION_SIZE, |out| function::write(out, function))
    }

    fn unit(&self, unit: &Unit<'_>) -> String {
        written(unit.expected_size(), |out| write_unit(out, unit))
    }
}

fn write_unit(out: &mut String, unit: &Unit<'_>) -> fmt::Result {
    write_prelude(out, unit)?;
    write_declarations(out, unit)?;
    for definition in unit.data() {
        data::write(out, definition, unit)?;
    }
    let first_listing = unit.functions().find_map(|function| function.listing);
    let mut metadata = first_listing.map(|listing| debug::Metadata::start(out, listing.path)).transpose()?;
    for function in unit.functions() {
        out.push_str(if unit.hides(&function.prototype) { "\ndefine internal " } else { "\ndefine " });
        match metadata.as_mut().zip(function.listing) {
            Some((metadata, listing)) => metadata.write_function(out, &listing)?,
            None if unit.leaves_unoptimised(&function.prototype) => {
                // The attributes end at the brace that opens the body.
                out.push_str(&function.text.replacen(" {\n", " noinline optnone {\n", 1));
            }
            None => out.push_str(function.text),
        }
    }
    types::write_alias_tags(out)
}

fn write_prelude(out: &mut String, unit: &Unit<'_>) -> fmt::Result {
    // Without a layout, `opt` would align 64-bit integers to four bytes, and disagree with `llc`.
    let (layout, triple, size, narrow) = match unit.target {
        Target::Native => ("e-i64:64-n8:16:32:64-S128", "", "i64", "bitcast"),
        Target::Wasi => {
            ("e-m:e-p:32:32-i64:64-n32:64-S128", "target triple = \"wasm32-unknown-wasi\"\n", "i32", "trunc")
        }
    };
    writeln!(
        out,
        "; Written by front. Link it with the C file that `front --emit=runtime` prints, and with -lm.\n"
    )?;
    writeln!(out, "target datalayout = \"{layout}\"\n{triple}\n{}", include_str!("llvm/intrinsics.ll"))?;
    if unit.uses.contains(Use::Allocation) {
        writeln!(out, "{}", include_str!("llvm/allocate.ll"))?;
    }
    if unit.uses.contains(Use::Memory) {
        writeln!(
            out,
            "{}",
            include_str!("llvm/memory.ll").replace("SIZE_T", size).replace("NARROW", narrow)
        )?;
    }
    Ok(())
}

fn write_declarations(out: &mut String, unit: &Unit<'_>) -> fmt::Result {
    let linkage = if unit.is_private() { "internal" } else { "hidden" };
    for (symbol, number) in unit.relocations {
        writeln!(out, "@{symbol} = {linkage} constant i32 {number}")?;
    }
    for used in unit.uses.iter() {
        match used {
            Use::Record(record) => {
                let fields: Vec<&str> = record.fields.iter().map(|&(_, ty)| type_name(ty)).collect();
                writeln!(out, "%{} = type {{ {} }}", record.symbol, fields.join(", "))?;
            }
            Use::Function(function) => {
                let is_own = matches!(
                    function.origin,
                    Origin::Program | Origin::Entry | Origin::Helper(_) | Origin::SlowPath(_)
                );
                if !(is_own && unit.defines(function.symbol)) {
                    write_declaration(out, &function)?;
                }
            }
            Use::Global(global) if unit.defines(global.symbol) => {
                writeln!(
                    out,
                    "@{} = {linkage} global {} zeroinitializer",
                    global.symbol,
                    type_name(global.ty)
                )?;
            }
            Use::Global(global) => {
                writeln!(out, "@{} = external hidden global {}", global.symbol, type_name(global.ty))?
            }
            Use::Data(data) if !unit.defines(data.symbol) => {
                writeln!(out, "@{} = external hidden global [{} x i64]", data.symbol, data.words)?
            }
            Use::Tag(tag) => writeln!(out, "@tag.{tag} = private constant i32 {tag}")?,
            Use::Relocation(symbol) if !unit.defines(symbol) => {
                writeln!(out, "@{symbol} = external hidden constant i32")?
            }
            Use::Relocation(_) | Use::Data(_) | Use::Results(_) | Use::Allocation | Use::Memory => {}
        }
    }
    Ok(())
}

fn write_declaration(out: &mut String, function: &Prototype) -> fmt::Result {
    let params: Vec<String> = function.params.iter().map(|&ty| ParamType(ty).to_string()).collect();
    let attributes = match function.origin {
        Origin::Trap(..) => " cold noreturn",
        // LLVM must not replace a C function by its own idea of it, which the C back end never does.
        Origin::Foreign => " nobuiltin",
        _ => "",
    };
    writeln!(
        out,
        "declare {} @{}({}) nounwind{attributes}",
        ResultType(&function.results),
        function.symbol,
        params.join(", ")
    )
}
