//! Syntax errors as data, with what the parser expected put in a reader's terms.

use crate::{Span, SyntaxKind};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub span: Span,
    pub kind: SyntaxErrorKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SyntaxErrorKind {
    /// `found` is `None` at the end of the item. `expected` reads as "an expression or `)`".
    Unexpected {
        found: Option<SyntaxKind>,
        expected: String,
    },
    /// Full-width punctuation or curly quotes, and the text that was meant.
    Lookalike(String),
    Unclosed(SyntaxKind),
    UnclosedQuote(char),
    UnclosedComment,
    /// The span is empty, and is where the `;` belongs.
    MissingSemicolon,
    /// Likewise. The flag says that the line break was taken for a `;`.
    MissingComma {
        is_line_break: bool,
    },
    NestedTooDeeply,
    /// The tree would be taller than this.
    ChainTooLong(u32),
}

/// A phrase that stands for many terminals, when all of its `signs` are among those expected.
struct Phrase {
    text: &'static str,
    signs: &'static [&'static str],
    covers: &'static [&'static str],
}

const OPERAND_STARTS: &[&str] = &[
    "name",
    "Name",
    "int",
    "real",
    "char",
    "string",
    "true",
    "false",
    "(",
    "[",
    "{",
    "+",
    "-",
    "!",
    "if",
    "match",
    "nil",
    "this",
    "super",
    "^",
    "&",
    "*",
    "func",
    "map",
    "struct",
    "interface",
];

const DECLARATION_STARTS: &[&str] = &[
    "fn", "func", "let", "var", "const", "struct", "enum", "extern", "package", "import", "fun", "class",
    "type", ";",
];

const PHRASES: &[Phrase] = &[
    Phrase { text: "", signs: &["return"], covers: OPERAND_STARTS },
    Phrase { text: "", signs: &["return"], covers: DECLARATION_STARTS },
    Phrase {
        text: "a statement",
        signs: &["return"],
        covers: &[
            "while",
            "for",
            "return",
            "break",
            "continue",
            "print",
            "defer",
            "fallthrough",
            "goto",
            "switch",
        ],
    },
    Phrase { text: "a declaration such as `fn` or `let`", signs: &["fn", "let"], covers: DECLARATION_STARTS },
    Phrase {
        text: "a declaration such as `func` or `var`",
        signs: &["func", "var"],
        covers: DECLARATION_STARTS,
    },
    Phrase {
        text: "a pattern",
        signs: &["_"],
        covers: &["_", "name", "Name", "int", "true", "false", "(", "-"],
    },
    Phrase { text: "an expression", signs: &["real"], covers: OPERAND_STARTS },
    Phrase { text: "an expression", signs: &["int", "name"], covers: OPERAND_STARTS },
    Phrase { text: "a name", signs: &["name", "Name"], covers: &["name", "Name"] },
    Phrase { text: "a type", signs: &["Name", "("], covers: &["Name", "("] },
    Phrase {
        text: "a type",
        signs: &["map"],
        covers: &["name", "(", "[", "*", "func", "map", "struct", "interface"],
    },
    // After a complete operand, listing every way to go on would bury the token that is missing.
    Phrase {
        text: "",
        signs: &["=="],
        covers: &[
            "+", "-", "*", "/", "%", "&", "|", "<<", ">>", "&&", "||", "==", "!=", "<", "<=", ">", ">=", "(",
            "[", ".", "::", "..", "and", "or", "as", "else", "=", ":=", "+=", "-=", "*=", "/=", "%=", "^",
            "&^", "&=", "|=", "^=", "&^=", "<<=", ">>=", "++", "--", "...",
        ],
    },
    // In Go, any operand could go on as a literal.
    Phrase { text: "", signs: &["{", ")"], covers: &["{"] },
    Phrase { text: "", signs: &["{", "]"], covers: &["{"] },
    Phrase { text: "", signs: &["{", "}"], covers: &["{"] },
    Phrase { text: "an assignment", signs: &["+="], covers: &["=", "+=", "-=", "*=", "/=", "%="] },
    Phrase { text: "a line break or `;`", signs: &[";", "}"], covers: &[";", "}"] },
];

/// Words LALRPOP's list of quoted terminals.
pub(crate) fn describe_expected(terminals: &[String]) -> String {
    let mut left: Vec<&str> = terminals.iter().map(|terminal| terminal.trim_matches('"')).collect();
    let mut words: Vec<String> = Vec::new();
    for phrase in PHRASES {
        if phrase.signs.iter().all(|sign| left.contains(sign)) {
            left.retain(|terminal| !phrase.covers.contains(terminal));
            words.extend((!phrase.text.is_empty()).then(|| phrase.text.to_owned()));
        }
    }
    words.extend(left.into_iter().map(describe_terminal));
    match words.split_last() {
        None => "nothing more".to_owned(),
        Some((only, [])) => only.clone(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
    }
}

fn describe_terminal(terminal: &str) -> String {
    let kind = match terminal {
        "name" => SyntaxKind::Ident,
        "Name" => SyntaxKind::UpperIdent,
        "int" | "real" => SyntaxKind::IntNumber,
        "char" => SyntaxKind::Char,
        "string" => SyntaxKind::String,
        _ => return format!("`{terminal}`"),
    };
    kind.describe().to_owned()
}
