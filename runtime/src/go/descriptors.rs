//! The layout of type descriptors, which the compiler writes and the package `runtime` reads.
//!
//! The compiler fills in each field by its name here, and a test holds these tables to `go/runtime/type.go`.

/// A struct of the package `runtime` whose fields all start on words.
pub struct StructLayout {
    pub name: &'static str,
    /// Each field's name, and how many words it takes.
    pub fields: &'static [(&'static str, usize)],
}

impl StructLayout {
    pub fn words(&self) -> usize {
        self.fields.iter().map(|&(_, words)| words).sum()
    }
}

const WORD: usize = 1;
const STRING: usize = 2;
const SLICE: usize = 3;

pub const TYPE: StructLayout = StructLayout {
    name: "Type",
    fields: &[
        ("self", WORD),
        ("Kind", WORD),
        ("Size", WORD),
        ("Name", STRING),
        ("Elem", WORD),
        ("Length", WORD),
        ("Fields", SLICE),
        ("methods", SLICE),
        ("IsComparable", WORD),
        ("tables", WORD),
    ],
};

pub const FIELD: StructLayout = StructLayout {
    name: "Field",
    fields: &[("Name", STRING), ("Type", WORD), ("Offset", WORD), ("IsExported", WORD)],
};

pub const METHOD: StructLayout =
    StructLayout { name: "method", fields: &[("name", STRING), ("identity", STRING), ("code", WORD)] };

macro_rules! kinds {
    ($($kind:ident)*) => {
        /// Which of Go's forms a type has.
        #[derive(Clone, Copy, Debug)]
        pub enum Kind {
            $($kind,)*
        }

        #[cfg(test)]
        const KIND_NAMES: &[&str] = &[$(stringify!($kind),)*];
    };
}

kinds! { Invalid Bool Int Uint Float String Array Slice Map Struct Pointer Func Interface Chan Complex }

#[cfg(test)]
mod tests {
    use super::{FIELD, KIND_NAMES, METHOD, SLICE, STRING, TYPE, WORD};

    const SOURCE: &str = include_str!("../../go/runtime/type.go");

    /// The words on each line of code from `start` up to the line that closes it.
    fn declaration(start: &str) -> Vec<Vec<&'static str>> {
        let (_, rest) = SOURCE.split_once(start).unwrap();
        let lines = rest.lines().take_while(|line| !line.starts_with([')', '}'])).map(str::trim);
        let code = lines.filter(|line| !line.is_empty() && !line.starts_with("//"));
        code.map(|line| line.split_whitespace().collect()).collect()
    }

    #[test]
    fn each_layout_is_that_of_its_struct() {
        for layout in [TYPE, FIELD, METHOD] {
            let lines = declaration(&format!("type {} struct {{", layout.name));
            let mut declared = Vec::new();
            for (index, line) in lines.iter().enumerate() {
                let words = match line[1] {
                    "string" => STRING,
                    slice if slice.starts_with("[]") => SLICE,
                    pointer if pointer.starts_with('*') => WORD,
                    "int64" | "uint64" | "Kind" => WORD,
                    // It is padded to a word, unless another follows that could share the word.
                    "bool" if lines.get(index + 1).is_none_or(|next| next[1] != "bool") => WORD,
                    other => panic!("a field of type {other} may not take whole words"),
                };
                declared.push((line[0], words));
            }
            assert_eq!(declared, layout.fields, "{}", layout.name);
        }
    }

    #[test]
    fn the_kinds_have_the_numbers_of_their_constants() {
        let lines = declaration("type Kind int64\n\nconst (");
        assert_eq!(lines[0][1..], ["Kind", "=", "iota"]);
        assert_eq!(lines.iter().map(|line| line[0]).collect::<Vec<_>>(), KIND_NAMES);
    }
}
