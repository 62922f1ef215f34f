//! LLVM's metadata for a debugger: a line on every instruction, and the names of functions and locals.

use std::fmt::{self, Write};

use front_mir::Type;

use super::data::Quoted;
use super::types::{ALIAS_TAG_COUNT, type_name};
use crate::debug::{Listing, have_unique_names};

const UNIT: usize = ALIAS_TAG_COUNT + 1;

/// Hands out the numbers of the nodes that describe a unit's functions.
pub(super) struct Metadata {
    last: usize,
}

impl Metadata {
    /// `path` is that of any file of the unit.
    pub fn start(out: &mut String, path: &str) -> Result<Metadata, fmt::Error> {
        let version = UNIT + 1;
        writeln!(out, "\ndeclare void @llvm.dbg.declare(metadata, metadata, metadata)")?;
        writeln!(out, "!llvm.dbg.cu = !{{!{UNIT}}}\n!llvm.module.flags = !{{!{version}}}")?;
        writeln!(out, "!{version} = !{{i32 2, !\"Debug Info Version\", i32 3}}")?;
        let fields = format!(
            "language: DW_LANG_C99, file: {}, producer: \"front\", emissionKind: FullDebug",
            file(path)
        );
        writeln!(out, "!{UNIT} = distinct !DICompileUnit({fields})")?;
        Ok(Metadata { last: version })
    }

    pub fn write_function(&mut self, out: &mut String, listing: &Listing<'_>) -> fmt::Result {
        self.last += 1;
        let (scope, mut has_declared) = (self.last, false);
        for (index, (line, text)) in listing.lines().enumerate() {
            if line.is_some() && !std::mem::replace(&mut has_declared, true) {
                declare_locals(out, listing, scope)?;
            }
            // The cases of a `switch` are lines of one instruction, which ends at its bracket.
            let ends_instruction = text.starts_with("  ") && !text.starts_with("   ") && !text.ends_with('[');
            match line.filter(|_| ends_instruction) {
                // Without a frame pointer, gdb stops before the arguments are in their places.
                _ if index == 0 => {
                    writeln!(out, "{}\"frame-pointer\"=\"all\" !dbg !{scope} {{", text.trim_end_matches('{'))
                }
                Some(line) => writeln!(out, "{text}, !dbg !DILocation(line: {line}, scope: !{scope})"),
                None => writeln!(out, "{text}"),
            }?;
        }
        let (name, file, line) =
            (Quoted(listing.description.title.as_bytes()), file(listing.path), listing.first_line());
        writeln!(
            out,
            "!{scope} = distinct !DISubprogram(name: \"{name}\", file: {file}, line: {line}, scopeLine: {line}, \
             type: !DISubroutineType(types: !{{}}), spFlags: DISPFlagDefinition, unit: !{UNIT})"
        )
    }
}

fn file(path: &str) -> String {
    format!("!DIFile(filename: \"{}\", directory: \"\")", Quoted(path.as_bytes()))
}

fn declare_locals(out: &mut String, listing: &Listing<'_>, scope: usize) -> fmt::Result {
    let (locals, line) = (&listing.description.locals, listing.first_line());
    for (index, (&(name, ty), is_unique)) in locals.iter().zip(have_unique_names(locals)).enumerate() {
        let shown = if is_unique { name.to_string() } else { format!("{name}_{index}") };
        let position = if index < listing.description.param_count { index + 1 } else { 0 };
        writeln!(
            out,
            "  call void @llvm.dbg.declare(metadata {}* %{name}_{index}, metadata !DILocalVariable(name: \"{shown}\", \
             arg: {position}, scope: !{scope}, type: {}), metadata !DIExpression()), \
             !dbg !DILocation(line: {line}, scope: !{scope})",
            type_name(ty),
            described(ty)
        )?;
    }
    Ok(())
}

fn described(ty: Type) -> String {
    let encoding = match ty {
        Type::Ptr | Type::Code => {
            return "!DIDerivedType(tag: DW_TAG_pointer_type, baseType: null)".to_owned();
        }
        Type::Bool => "boolean",
        _ if ty.is_real() => "float",
        _ if ty.is_signed() => "signed",
        _ => "unsigned",
    };
    format!("!DIBasicType(name: \"{}\", size: {}, encoding: DW_ATE_{encoding})", ty.name(), ty.bits().max(8))
}
