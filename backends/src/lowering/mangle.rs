//! Symbols. Each keeps its source name readable, and no two things get the same one.
//!
//! A symbol is a prefix, then segments joined by `__`: `fn_Stack__push__int`. A number on the prefix
//! says how many of the segments are a package's path: `fn2_calc__gcd__Of`. An underscore that could
//! be taken for part of a joint is `_00`, and a character that C lacks is `_01` and its code.

use std::fmt::Write;

use front_hir::DefName;
use front_hir::ty::{Head, Ty};

use crate::mir::Symbol;

pub(super) fn item(prefix: &str, name: DefName, type_args: &[Ty]) -> Symbol {
    let mut symbol = format!("{prefix}_");
    match name {
        DefName::Value(name) | DefName::Type(name) => {
            if let Some((package, _)) = name.split_once('.') {
                symbol = format!("{prefix}{}_", package.split('/').count());
            }
            for (index, segment) in name.split(['/', '.', '#']).enumerate() {
                symbol.push_str(if index > 0 { "__" } else { "" });
                push_name(&mut symbol, segment);
            }
        }
        DefName::Method(owner, name) => {
            push_name(&mut symbol, &owner);
            symbol.push_str("__");
            push_name(&mut symbol, &name);
        }
    }
    push_types(&mut symbol, type_args);
    Symbol::from(&symbol)
}

/// Something that belongs to `parent`. No other segment is a number and then a name.
pub(super) fn member(parent: &str, number: usize, name: &str) -> Symbol {
    let mut symbol = format!("{parent}__{number}_");
    push_name(&mut symbol, name);
    Symbol::from(&symbol)
}

pub(super) fn of_type(prefix: &str, ty: Ty) -> Symbol {
    let mut symbol = format!("{prefix}_");
    push_type(&mut symbol, ty);
    Symbol::from(&symbol)
}

fn push_name(symbol: &mut String, name: &str) {
    for (index, character) in name.char_indices() {
        match character {
            '_' if index == 0
                || !matches!(
                    name.as_bytes().get(index + 1),
                    Some(b'1'..=b'9' | b'a'..=b'z' | b'A'..=b'Z')
                ) =>
            {
                symbol.push_str("_00")
            }
            _ if character == '_' || character.is_ascii_alphanumeric() => symbol.push(character),
            _ => _ = write!(symbol, "_01{:06x}", u32::from(character)),
        }
    }
}

fn push_types(symbol: &mut String, types: &[Ty]) {
    for &ty in types {
        symbol.push_str("__");
        push_type(symbol, ty);
    }
}

/// Built-in types are in lower case, since a program may declare an `Int` of its own.
fn push_type(symbol: &mut String, ty: Ty) {
    let Some((head, args)) = ty.as_applied() else {
        return symbol.push_str(&ty.name().unwrap_or_default().to_ascii_lowercase());
    };
    match head {
        Head::Array => symbol.push_str("array"),
        Head::Tuple => drop(write!(symbol, "tuple{}", args.len())),
        Head::Function => drop(write!(symbol, "fn{}", args.len() - 1)),
        Head::Declared(name) => push_name(symbol, &name),
    }
    push_types(symbol, args);
}
