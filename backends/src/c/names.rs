//! How types and names are spelt in C.

use std::fmt::{self, Display, Formatter};

use front_mir::{Origin, Prototype, Type};

pub(super) fn type_name(ty: Type) -> &'static str {
    match ty {
        Type::Bool => "bool",
        Type::I8 => "int8_t",
        Type::U8 => "uint8_t",
        Type::I16 => "int16_t",
        Type::U16 => "uint16_t",
        Type::I32 => "int32_t",
        Type::U32 => "uint32_t",
        Type::I64 => "int64_t",
        Type::U64 | Type::Word => "uint64_t",
        Type::F32 => "float",
        Type::F64 => "double",
        Type::Ptr => "void *",
        Type::Code => "code",
    }
}

/// The struct in which several results come back.
pub(super) fn results_name(types: &[Type]) -> String {
    types.iter().fold("results".to_owned(), |name, ty| name + "_" + ty.name())
}

pub(super) fn write_param_types(out: &mut String, types: impl Iterator<Item = Type>) -> fmt::Result {
    let names: Vec<&str> = types.map(type_name).collect();
    fmt::Write::write_fmt(
        out,
        format_args!("({})", if names.is_empty() { "void".to_owned() } else { names.join(", ") }),
    )
}

/// A type and a name, as in `void *list`.
pub(super) struct Declared<Name>(pub Type, pub Name);

impl<Name: Display> Display for Declared<Name> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(type_name(self.0))?;
        f.write_str(if self.0 == Type::Ptr { "" } else { " " })?;
        self.1.fmt(f)
    }
}

/// What stands before the name of a function with these results.
pub(super) struct ResultType<'a>(pub &'a [Type]);

impl Display for ResultType<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            [] => f.write_str("void "),
            [only] => Declared(*only, "").fmt(f),
            several => write!(f, "struct {} ", results_name(several)),
        }
    }
}

pub(super) struct FunctionName<'a>(pub &'a Prototype);

impl Display for FunctionName<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if self.0.origin == Origin::Foreign { "extern_" } else { "" })?;
        f.write_str(&self.0.symbol)
    }
}

/// A local or a field: its source name, and a number that keeps it from its namesakes and from
/// C's keywords.
pub(super) struct Numbered<'a>(pub &'a str, pub usize);

impl Display for Numbered<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write_to(f)
    }
}

impl Numbered<'_> {
    /// Most of the text is names, and this is several times faster than `write!`.
    pub fn write_to(&self, f: &mut impl fmt::Write) -> fmt::Result {
        let Numbered(name, number) = *self;
        // With a number after it, such a name could be a symbol or a system macro.
        let is_risky =
            !name.starts_with(|first: char| first.is_ascii_lowercase()) || starts_like_a_symbol(name);
        f.write_str(if is_risky { "v" } else { "" })?;
        f.write_str(name)?;
        f.write_str("_")?;
        f.write_str(itoa::Buffer::new().format(number))
    }
}

fn starts_like_a_symbol(name: &str) -> bool {
    const PREFIXES: [&str; 13] = [
        "type", "table", "room", "name", "fn", "init", "global", "state", "line", "handle", "extern",
        "piece", "column",
    ];
    let Some(end) = name.bytes().position(|byte| byte == b'_') else { return false };
    PREFIXES.contains(&name[..end].trim_end_matches(|c: char| c.is_ascii_digit()))
}

/// Whether a name from the source can stand in C as it is.
pub(super) fn is_free(name: &str) -> bool {
    const TAKEN: &str = "alignas alignof asm auto bool break case char code const constexpr continue default do double \
        else enum extern fabs false float floor for goto if inline int linux long memcmp memcpy memmove memset \
        nullptr offsetof register restrict results return short signed sizeof sqrt static static_assert struct \
        switch thread_local true typedef typeof typeof_unqual union unix unreachable unsigned void volatile while word";
    const OURS: [&str; 6] = ["front_", "gc_root", "dynamic_", "saturate_", "method_", "tag"];
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let could_be_macro = name.len() > 1 && name.chars().all(|c| c.is_ascii() && !c.is_lowercase());
    name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || c == '_')
        && !(could_be_macro || stem.ends_with('_') || name.ends_with("_t") || starts_like_a_symbol(name))
        && !OURS.iter().any(|prefix| name.starts_with(prefix))
        && !TAKEN.split(' ').any(|word| word == name)
}
