//! The LLVM back end: IR as text, printed from MIR.
//!
//! Pointers are typed (`i8*`, with casts), which LLVM 14 needs and later versions still read. Every
//! local is a stack slot, for LLVM to turn into SSA form. Writing to a `String` cannot fail, so the
//! `fmt::Result`s here only serve `?`.

mod data;
mod function;
mod types;
mod value;

use std::fmt::{self, Write};

use types::{ParamType, ResultType, type_name};

use crate::mir::{Function, Origin, Prototype, Use};
use crate::{Backend, Format, Unit};

pub(crate) struct Llvm;

impl Backend for Llvm {
    fn name(&self) -> &'static str {
        "llvm"
    }

    fn format(&self) -> Format {
        Format::LlvmIr
    }

    /// The text starts after `define` and the linkage, which depends on the unit.
    fn function(&self, function: &Function) -> String {
        let mut text = String::with_capacity(8192);
        let _ = function::write(&mut text, function);
        text
    }

    fn unit(&self, unit: &Unit<'_>) -> String {
        let mut text = String::with_capacity(unit.size() * 5 / 4);
        let _ = write_unit(&mut text, unit);
        text
    }
}

fn write_unit(out: &mut String, unit: &Unit<'_>) -> fmt::Result {
    writeln!(out, "{}", include_str!("llvm/prelude.ll"))?;
    let snippets =
        [(Use::Allocation, include_str!("llvm/allocate.ll")), (Use::Memory, include_str!("llvm/memory.ll"))];
    snippets
        .iter()
        .filter(|(used, _)| unit.uses.contains(*used))
        .try_for_each(|(_, text)| writeln!(out, "{text}"))?;
    let linkage = if unit.is_private() { "internal" } else { "hidden" };
    unit.bases
        .iter()
        .try_for_each(|(symbol, line)| writeln!(out, "@{symbol} = {linkage} constant i32 {line}"))?;
    for used in unit.uses.iter() {
        match used {
            Use::Record(record) => {
                let fields: Vec<&str> = record.fields.iter().map(|&(_, ty)| type_name(ty)).collect();
                writeln!(out, "%{} = type {{ {} }}", record.symbol, fields.join(", "))?;
            }
            Use::Function(function) => {
                let is_own = matches!(function.origin, Origin::Program | Origin::Entry | Origin::Helper);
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
            Use::Base(symbol) if !unit.defines(symbol) => {
                writeln!(out, "@{symbol} = external hidden constant i32")?
            }
            Use::Base(_) | Use::Data(_) | Use::Results(_) | Use::Allocation | Use::Memory => {}
        }
    }
    unit.data().try_for_each(|definition| data::write(out, definition, unit.hides_data(definition.data)))?;
    for (function, text) in unit.functions() {
        write!(out, "\ndefine {}{text}", if unit.hides(&function) { "internal " } else { "" })?;
    }
    types::write_alias_tags(out)
}

fn write_declaration(out: &mut String, function: &Prototype) -> fmt::Result {
    let params: Vec<String> = function.params.iter().map(|&ty| ParamType(ty).to_string()).collect();
    let attributes = match function.origin {
        Origin::Trap(_) => " cold noreturn",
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
