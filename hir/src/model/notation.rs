//! Go's types as text: for messages, and for `%T`. Different types may have the same text.

use std::fmt::Write;

use crate::model::name::{Name, last_folder, package_of, short_name};
use crate::model::ty::{Direction, Head, Number, StructField, Ty, Untyped};

/// The library declares the type, and the universe only gives it its short name.
pub(crate) const ERROR_TYPE: &str = "/runtime.errorInterface";

/// As a program would write it.
pub(crate) fn show(ty: Ty) -> String {
    const LARGEST_SHOWN: u32 = 200;
    if ty.size() > LARGEST_SHOWN { "...".to_owned() } else { Notation::Source.text(ty) }
}

/// As `%T` prints it. `package_name` gives the name by which a package's path is printed.
pub(crate) fn show_at_run_time(ty: Ty, package_name: &dyn Fn(Name) -> Name) -> String {
    Notation::RunTime(package_name).text(ty)
}

#[derive(Clone, Copy)]
enum Notation<'a> {
    Source,
    RunTime(&'a dyn Fn(Name) -> Name),
}

impl Notation<'_> {
    fn text(self, ty: Ty) -> String {
        let Some((head, args)) = ty.as_applied() else { return self.simple(ty).to_owned() };
        let arg = |index: usize| self.text(args[index]);
        match head {
            Head::Pointer => format!("*{}", arg(0)),
            Head::Slice | Head::Array => format!("[]{}", arg(0)),
            Head::Sized(length) => format!("[{length}]{}", arg(0)),
            Head::Map => format!("map[{}]{}", arg(0), arg(1)),
            Head::Tuple => format!("({})", self.list(args)),
            Head::Function | Head::Variadic => format!("func{}", self.signature(ty)),
            Head::Declared(name) => self.qualified(name) + &self.type_arguments(args),
            Head::Local(local) => self.qualified(local.name) + &self.type_arguments(args),
            Head::Channel(Direction::Send) => format!("chan<- {}", arg(0)),
            Head::Channel(Direction::Receive) => format!("<-chan {}", arg(0)),
            Head::Channel(_) if args[0].args_of(Head::Channel(Direction::Receive)).is_some() => {
                format!("chan ({})", arg(0))
            }
            Head::Channel(Direction::Both) => format!("chan {}", arg(0)),
            Head::Approximation => format!("~{}", arg(0)),
            Head::Constraint { is_comparable, .. } => self.constraint(is_comparable, args[0], &args[1..]),
            Head::Interface(_) if args.is_empty() && matches!(self, Notation::Source) => "any".to_owned(),
            Head::Interface(names) => braced(
                "interface",
                names.iter().zip(args).map(|(&name, &ty)| short_name(name).to_owned() + &self.signature(ty)),
            ),
            Head::Struct(fields) => {
                braced("struct", fields.iter().zip(args).map(|(field, &ty)| self.field(field, ty)))
            }
        }
    }

    fn type_arguments(self, args: &[Ty]) -> String {
        let separator = if matches!(self, Notation::Source) { ", " } else { "," };
        let args: Vec<String> = args.iter().map(|&ty| self.text(ty)).collect();
        if args.is_empty() { String::new() } else { format!("[{}]", args.join(separator)) }
    }

    fn constraint(self, is_comparable: bool, methods: Ty, terms: &[Ty]) -> String {
        let mut elements = Vec::new();
        if is_comparable {
            elements.push("comparable".to_owned());
        }
        if !terms.is_empty() {
            elements.push(terms.iter().map(|&term| self.text(term)).collect::<Vec<_>>().join(" | "));
        }
        if methods.size() > 1 {
            elements.push(self.text(methods));
        }
        if elements.len() == 1 { elements.remove(0) } else { braced("interface", elements.into_iter()) }
    }

    fn field(self, field: &StructField, ty: Ty) -> String {
        let mut text = self.text(ty);
        if !field.is_embedded {
            text = format!("{} {text}", short_name(field.name));
        }
        if !field.tag.is_empty() {
            let _ = write!(text, " {:?}", field.tag);
        }
        text
    }

    fn list(self, types: &[Ty]) -> String {
        types.iter().map(|&ty| self.text(ty)).collect::<Vec<_>>().join(", ")
    }

    fn signature(self, ty: Ty) -> String {
        let Some((params, result)) = ty.as_function() else { return self.text(ty) };
        let mut params: Vec<String> = params.iter().map(|&param| self.text(param)).collect();
        if ty.args_of(Head::Variadic).is_some()
            && let Some(last) = params.last_mut()
        {
            *last = last.replacen("[]", "...", 1);
        }
        let result = if result == Ty::Unit { String::new() } else { format!(" {}", self.text(result)) };
        format!("({}){result}", params.join(", "))
    }

    fn qualified(self, name: Name) -> String {
        match self {
            _ if name == ERROR_TYPE => "error".to_owned(),
            Notation::RunTime(package_name) => {
                format!("{}.{}", package_name(package_of(name)), short_name(name))
            }
            Notation::Source => last_folder(&name).to_string(),
        }
    }

    fn simple(self, ty: Ty) -> &'static str {
        match ty {
            Ty::Bool => "bool",
            Ty::String => "string",
            Ty::Word(number) if number.is_unsigned() => "uint",
            Ty::Word(_) => "int",
            Ty::Address => "uintptr",
            Ty::Number(Number::U8) if matches!(self, Notation::Source) => "byte",
            Ty::Number(number) => number_name(number),
            Ty::Complex(Number::F32) => "complex64",
            Ty::Complex(_) => "complex128",
            Ty::Untyped(Untyped::Complex) => "untyped complex",
            Ty::Untyped(Untyped::Bool) => "untyped bool",
            Ty::Untyped(Untyped::Integer) => "untyped int",
            Ty::Untyped(Untyped::Rune) => "untyped rune",
            Ty::Untyped(Untyped::Real) => "untyped float",
            Ty::Untyped(Untyped::String) => "untyped string",
            Ty::Untyped(Untyped::Nil) => "nil",
            Ty::Unit => "()",
            Ty::Param(_, name) => name.as_str(),
            _ => "_",
        }
    }
}

pub(crate) fn number_name(number: Number) -> &'static str {
    match number {
        Number::I8 => "int8",
        Number::U8 => "uint8",
        Number::I16 => "int16",
        Number::U16 => "uint16",
        Number::I32 => "int32",
        Number::U32 => "uint32",
        Number::I64 => "int64",
        Number::U64 => "uint64",
        Number::F32 => "float32",
        Number::F64 => "float64",
    }
}

fn braced(keyword: &str, entries: impl Iterator<Item = String>) -> String {
    let entries: Vec<String> = entries.collect();
    if entries.is_empty() {
        format!("{keyword} {{}}")
    } else {
        format!("{keyword} {{ {} }}", entries.join("; "))
    }
}
