//! Symbols. Each keeps its source name readable, and no two things get the same one.
//!
//! A symbol is a prefix, then segments joined by `__`: `fn_Stack__push__int`. A number on the prefix
//! says how many of the segments are a package's path: `fn2_calc__gcd__Of`, with a 0 first for the library.
//! An underscore that could be taken for part of a joint is `_00`, and a character that C lacks is `_01`
//! and its code. A type that is too long to spell out is a word and a 64-bit hash.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use front_hir::DefName;
use front_hir::go::short_name;
use front_hir::ty::{Head, Ty};
use front_mir::Symbol;

const LARGEST_SPELT_OUT: u32 = 8;

pub(crate) fn item(prefix: &str, name: DefName, type_args: &[Ty]) -> Symbol {
    let qualified = name.qualified();
    let (library, path) = qualified.strip_prefix('/').map_or(("", qualified.as_str()), |path| ("0", path));
    let mut symbol = match path.split_once('.') {
        Some((package, _)) => format!("{prefix}{library}{}_", package.split('/').count()),
        None => format!("{prefix}_"),
    };
    let method = if let DefName::Method(_, method) = name { Some(method.as_str()) } else { None };
    for (index, segment) in path.split(['/', '.', '#']).chain(method).enumerate() {
        if index > 0 {
            symbol.push_str("__");
        }
        push_name(&mut symbol, segment);
    }
    push_types(&mut symbol, type_args);
    Symbol::from(&symbol)
}

/// Something that belongs to `parent`. No other segment is a number and then a name.
pub(crate) fn member(parent: &str, number: usize, name: &str) -> Symbol {
    let mut symbol = format!("{parent}__{number}_");
    push_name(&mut symbol, name);
    Symbol::from(&symbol)
}

pub(crate) fn of_type(prefix: &str, ty: Ty) -> Symbol {
    of_types(prefix, &[ty])
}

pub(crate) fn of_types(prefix: &str, types: &[Ty]) -> Symbol {
    let mut symbol = format!("{prefix}_");
    push_type(&mut symbol, types[0]);
    push_types(&mut symbol, &types[1..]);
    Symbol::from(&symbol)
}

fn push_name(symbol: &mut String, name: &str) {
    for (index, character) in name.char_indices() {
        let next = name.as_bytes().get(index + 1);
        let is_inside_word = index > 0 && matches!(next, Some(b'1'..=b'9' | b'a'..=b'z' | b'A'..=b'Z'));
        match character {
            '_' if !is_inside_word => symbol.push_str("_00"),
            _ if character == '_' || character.is_ascii_alphanumeric() => symbol.push(character),
            _ => symbol.push_str(&format!("_01{:06x}", u32::from(character))),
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
        return match ty {
            Ty::Word(number) => symbol.push_str(if number.is_unsigned() { "uword" } else { "word" }),
            Ty::Complex(part) => symbol.push_str(&format!("complex{}", 2 * part.bits())),
            Ty::Address => symbol.push_str("address"),
            _ => match ty.name() {
                Some(name) => symbol.push_str(&name.to_ascii_lowercase()),
                None => unreachable!("{ty:?} has reached code generation"),
            },
        };
    };
    match head {
        Head::Array => symbol.push_str("array"),
        Head::Pointer | Head::Slice | Head::Sized(_) | Head::Map if ty.size() > LARGEST_SPELT_OUT => {
            return push_hashed(symbol, "long", ty);
        }
        Head::Tuple => symbol.push_str(&format!("tuple{}", args.len())),
        Head::Function => symbol.push_str(&format!("fn{}", args.len() - 1)),
        Head::Variadic => symbol.push_str(&format!("variadic{}", args.len() - 1)),
        Head::Pointer => symbol.push_str("pointer"),
        Head::Slice => symbol.push_str("slice"),
        Head::Sized(length) => symbol.push_str(&format!("array{length}")),
        Head::Map => symbol.push_str("map"),
        Head::Channel(_) => return push_hashed(symbol, "chan", ty),
        Head::Constraint { .. } | Head::Approximation => unreachable!("{ty:?} has reached code generation"),
        Head::Struct(_) => return push_hashed(symbol, "struct", ty),
        Head::Interface(_) if args.is_empty() => symbol.push_str("any"),
        Head::Interface(_) => return push_hashed(symbol, "interface", ty),
        Head::Local(local) => return push_hashed(symbol, short_name(local.name), ty),
        Head::Declared(name) if name.contains('.') => return push_hashed(symbol, short_name(name), ty),
        Head::Declared(name) => {
            if !name.starts_with(|first: char| first.is_ascii_uppercase()) {
                symbol.push_str("named");
            }
            push_name(symbol, &name);
        }
    }
    push_types(symbol, args);
}

/// What is hashed is the derived `Debug` text, which has all that the derived `==` compares. So no two types
/// share it, whatever is added to them.
fn push_hashed(symbol: &mut String, word: &str, ty: Ty) {
    let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(format!("{ty:?}"));
    symbol.push_str(&format!("x{hash:016x}"));
    push_name(symbol, word);
}
