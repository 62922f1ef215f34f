//! Between our terms and the protocol's: offsets and UTF-16 columns, paths and URIs, kinds of names.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use front_grammar::{LineIndex, Span};
use front_hir::ide::Kind;
use lsp_types::{CompletionItemKind, Position, Range, SemanticTokenType, SymbolKind, Uri};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, percent_encode};

pub struct Lines<'a> {
    text: &'a str,
    index: LineIndex,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Lines<'a> {
        Lines { text, index: LineIndex::new(text) }
    }

    pub fn position(&self, offset: u32) -> Position {
        let line = self.index.line(offset);
        let before = self.index.start(line).and_then(|start| self.text.get(start as usize..offset as usize));
        Position::new(line, width(before.unwrap_or_default()))
    }

    pub fn range(&self, span: Span) -> Range {
        Range::new(self.position(span.start), self.position(span.end))
    }

    /// A position past the end of its line, or of the text, means that end.
    pub fn offset(&self, position: Position) -> u32 {
        let Some(start) = self.index.start(position.line) else { return self.text.len() as u32 };
        let mut column = 0;
        let is_before = |&character: &char| {
            column += character.len_utf16() as u32;
            column <= position.character && !matches!(character, '\n' | '\r')
        };
        start
            + self.text[start as usize..].chars().take_while(is_before).map(char::len_utf8).sum::<usize>()
                as u32
    }

    pub fn span(&self, range: Range) -> Span {
        let start = self.offset(range.start);
        Span::new(start, self.offset(range.end).max(start))
    }
}

/// How many columns the protocol counts for a text.
pub fn width(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}

/// A document that is no file gets a path that no file has.
pub fn path_of(uri: &Uri) -> PathBuf {
    let local = uri.as_str().strip_prefix("file:").map(|_| uri.path().as_str());
    OsStr::from_bytes(&percent_decode_str(local.unwrap_or(uri.as_str())).collect::<Vec<u8>>()).into()
}

pub fn uri_of(path: &Path) -> Option<Uri> {
    const ESCAPED: &AsciiSet =
        &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');
    format!("file://{}", percent_encode(path.as_os_str().as_bytes(), ESCAPED)).parse().ok()
}

/// What each kind is called, for each of the three purposes. Its place here is its number in semantic tokens.
#[rustfmt::skip]
pub const KINDS: [(Kind, SemanticTokenType, CompletionItemKind, SymbolKind); 17] = {
    use {CompletionItemKind as Completion, SemanticTokenType as Token, SymbolKind as Symbol};
    [
        (Kind::Variable, Token::VARIABLE, Completion::VARIABLE, Symbol::VARIABLE),
        (Kind::Parameter, Token::PARAMETER, Completion::VARIABLE, Symbol::VARIABLE),
        (Kind::Constant, Token::VARIABLE, Completion::CONSTANT, Symbol::CONSTANT),
        (Kind::Function, Token::FUNCTION, Completion::FUNCTION, Symbol::FUNCTION),
        (Kind::Method, Token::METHOD, Completion::METHOD, Symbol::METHOD),
        (Kind::Field, Token::PROPERTY, Completion::FIELD, Symbol::FIELD),
        (Kind::Constructor, Token::ENUM_MEMBER, Completion::ENUM_MEMBER, Symbol::ENUM_MEMBER),
        (Kind::Struct, Token::STRUCT, Completion::STRUCT, Symbol::STRUCT),
        (Kind::Enum, Token::ENUM, Completion::ENUM, Symbol::ENUM),
        (Kind::Class, Token::CLASS, Completion::CLASS, Symbol::CLASS),
        (Kind::Type, Token::TYPE, Completion::STRUCT, Symbol::STRUCT),
        (Kind::TypeParameter, Token::TYPE_PARAMETER, Completion::TYPE_PARAMETER, Symbol::TYPE_PARAMETER),
        (Kind::Package, Token::NAMESPACE, Completion::MODULE, Symbol::PACKAGE),
        (Kind::Keyword, Token::KEYWORD, Completion::KEYWORD, Symbol::KEY),
        (Kind::Number, Token::NUMBER, Completion::VALUE, Symbol::NUMBER),
        (Kind::String, Token::STRING, Completion::VALUE, Symbol::STRING),
        (Kind::Comment, Token::COMMENT, Completion::TEXT, Symbol::NULL),
    ]
};

pub fn number_of(kind: Kind) -> usize {
    KINDS.iter().position(|row| row.0 == kind).unwrap_or_default()
}
