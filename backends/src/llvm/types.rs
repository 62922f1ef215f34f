//! How types are spelt in LLVM IR, and the metadata that tells LLVM which accesses cannot overlap.

use std::fmt::{self, Display, Formatter, Write};

use front_mir::{AliasClass, Place, Region, Type};

pub(super) fn type_name(ty: Type) -> &'static str {
    match ty {
        Type::Bool => "i1",
        Type::I8 | Type::U8 => "i8",
        Type::I16 | Type::U16 => "i16",
        Type::I32 | Type::U32 => "i32",
        Type::I64 | Type::U64 | Type::Word => "i64",
        Type::F32 => "float",
        Type::F64 => "double",
        Type::Ptr | Type::Code => "i8*",
    }
}

/// The type of a parameter or an argument. C expects the narrow ones to be extended.
pub(super) struct ParamType(pub Type);

impl Display for ParamType {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(type_name(self.0))?;
        f.write_str(match self.0.bits() {
            32.. => "",
            _ if self.0.is_signed() => " signext",
            _ => " zeroext",
        })
    }
}

pub(super) struct ResultType<'a>(pub &'a [Type]);

impl Display for ResultType<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.0 {
            [] => f.write_str("void"),
            [only] => f.write_str(type_name(*only)),
            several => {
                write!(f, "{{ {} }}", several.iter().map(|&ty| type_name(ty)).collect::<Vec<_>>().join(", "))
            }
        }
    }
}

/// The type of a pointer to a function.
pub(super) fn function_type(params: impl Iterator<Item = Type>, results: &[Type]) -> String {
    format!("{} ({})*", ResultType(results), params.map(type_name).collect::<Vec<_>>().join(", "))
}

const REGIONS: [Region; 5] =
    [Region::Object, Region::ArrayHeader, Region::Element, Region::Global, Region::Addressed];
const CLASSES: [AliasClass; 6] = {
    use AliasClass::*;
    [Byte, Short, Integer, Long, Real, Address]
};
pub(super) const ALIAS_TAG_COUNT: usize = REGIONS.len() * CLASSES.len();

/// The number of the `!tbaa` node for an access to `place`.
pub(super) fn alias_tag(place: &Place) -> usize {
    tag_of(place.region(), place.alias_class())
}

/// Node 0 is the root of them all.
fn tag_of(region: Region, class: AliasClass) -> usize {
    1 + region as usize * CLASSES.len() + class as usize
}

pub(super) fn write_alias_tags(out: &mut String) -> fmt::Result {
    writeln!(out, "\n!0 = !{{!\"memory\"}}")?;
    for region in REGIONS {
        for class in CLASSES {
            let node = format!("!{{!\"{region:?} {}\", !0}}", format!("{class:?}").to_lowercase());
            writeln!(out, "!{} = !{{{node}, {node}, i64 0}}", tag_of(region, class))?;
        }
    }
    Ok(())
}
