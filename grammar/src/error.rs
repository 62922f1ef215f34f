//! Syntax errors as data, with what the parser expected put in a reader's terms.

use crate::kind::SyntaxKind;
use crate::token::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    pub span: Span,
    pub kind: SyntaxErrorKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SyntaxErrorKind {
    /// `found` is `None` at the end of the item.
    Unexpected {
        found: Option<SyntaxKind>,
        expected: Vec<Expected>,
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

/// One of the things that the parser could have taken.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expected {
    Statement,
    /// With two of the keywords that start one.
    Declaration(&'static str, &'static str),
    Pattern,
    Expression,
    Name,
    Type,
    Assignment,
    /// A line break or a `;`.
    StatementEnd,
    /// Any token of a kind that has no one spelling, such as a number.
    Token(SyntaxKind),
    /// Exactly this text.
    Text(String),
}

/// Many terminals that are told as one, or not at all, when all of the `signs` are among those expected.
struct Phrase {
    summary: Option<Expected>,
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
    "chan",
    "<-",
];

const DECLARATION_STARTS: &[&str] = &[
    "fn", "func", "let", "var", "const", "struct", "enum", "extern", "package", "import", "fun", "class",
    "type", ";",
];

const PHRASES: &[Phrase] = &[
    Phrase { summary: None, signs: &["return"], covers: OPERAND_STARTS },
    Phrase { summary: None, signs: &["return"], covers: DECLARATION_STARTS },
    Phrase {
        summary: Some(Expected::Statement),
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
            "go",
            "select",
        ],
    },
    Phrase {
        summary: Some(Expected::Declaration("fn", "let")),
        signs: &["fn", "let"],
        covers: DECLARATION_STARTS,
    },
    Phrase {
        summary: Some(Expected::Declaration("func", "var")),
        signs: &["func", "var"],
        covers: DECLARATION_STARTS,
    },
    Phrase {
        summary: Some(Expected::Pattern),
        signs: &["_"],
        covers: &["_", "name", "Name", "int", "true", "false", "(", "-"],
    },
    Phrase { summary: Some(Expected::Expression), signs: &["real"], covers: OPERAND_STARTS },
    Phrase { summary: Some(Expected::Expression), signs: &["int", "name"], covers: OPERAND_STARTS },
    Phrase { summary: Some(Expected::Name), signs: &["name", "Name"], covers: &["name", "Name"] },
    Phrase { summary: Some(Expected::Type), signs: &["Name", "("], covers: &["Name", "("] },
    Phrase {
        summary: Some(Expected::Type),
        signs: &["map"],
        covers: &["name", "(", "[", "*", "func", "map", "struct", "interface", "chan", "<-", "~"],
    },
    // After a complete operand, listing every way to go on would bury the token that is missing.
    Phrase {
        summary: None,
        signs: &["=="],
        covers: &[
            "+", "-", "*", "/", "%", "&", "|", "<<", ">>", "&&", "||", "==", "!=", "<", "<=", ">", ">=", "(",
            "[", ".", "::", "..", "and", "or", "as", "else", "=", ":=", "+=", "-=", "*=", "/=", "%=", "^",
            "&^", "&=", "|=", "^=", "&^=", "<<=", ">>=", "++", "--", "...", "<-",
        ],
    },
    // In Go, any operand could go on as a literal.
    Phrase { summary: None, signs: &["{", ")"], covers: &["{"] },
    Phrase { summary: None, signs: &["{", "]"], covers: &["{"] },
    Phrase { summary: None, signs: &["{", "}"], covers: &["{"] },
    Phrase {
        summary: Some(Expected::Assignment),
        signs: &["+="],
        covers: &["=", "+=", "-=", "*=", "/=", "%="],
    },
    Phrase { summary: Some(Expected::StatementEnd), signs: &[";", "}"], covers: &[";", "}"] },
];

/// Shortens LALRPOP's list of quoted terminals to a few things that a reader knows.
pub(crate) fn summarise_expected(terminals: &[String]) -> Vec<Expected> {
    let mut left: Vec<&str> = terminals.iter().map(|terminal| terminal.trim_matches('"')).collect();
    // To a reader this is one more `[`.
    left.retain(|&terminal| terminal != "generic[");
    let mut expected = Vec::new();
    for phrase in PHRASES {
        if phrase.signs.iter().all(|sign| left.contains(sign)) {
            left.retain(|terminal| !phrase.covers.contains(terminal));
            expected.extend(phrase.summary.clone());
        }
    }
    expected.extend(left.into_iter().map(single_terminal));
    expected
}

fn single_terminal(terminal: &str) -> Expected {
    match terminal {
        "name" => Expected::Token(SyntaxKind::Ident),
        "Name" => Expected::Token(SyntaxKind::UpperIdent),
        "int" => Expected::Token(SyntaxKind::IntNumber),
        "real" => Expected::Token(SyntaxKind::RealNumber),
        "char" => Expected::Token(SyntaxKind::Char),
        "string" => Expected::Token(SyntaxKind::String),
        _ => Expected::Text(terminal.to_owned()),
    }
}
