//! Between our terms and the protocol's: offsets and columns, and kinds of names.

use front_grammar::{LineIndex, Span};
use front_hir::ide::Kind;
use lsp_types::{CompletionItemKind, Position, Range, SemanticTokenType, SymbolKind};

/// The units in which the editor counts columns.
#[derive(Clone, Copy, Default)]
pub enum Encoding {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Encoding {
    pub fn named(name: &str) -> Option<Encoding> {
        [Encoding::Utf8, Encoding::Utf16, Encoding::Utf32].into_iter().find(|each| each.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Encoding::Utf8 => "utf-8",
            Encoding::Utf16 => "utf-16",
            Encoding::Utf32 => "utf-32",
        }
    }

    /// How many columns a text takes.
    pub fn width(self, text: &str) -> u32 {
        let units = match self {
            Encoding::Utf8 => text.len(),
            Encoding::Utf16 => text.encode_utf16().count(),
            Encoding::Utf32 => text.chars().count(),
        };
        units as u32
    }
}

pub struct Lines<'a> {
    text: &'a str,
    index: LineIndex,
    encoding: Encoding,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str, encoding: Encoding) -> Lines<'a> {
        Lines { text, index: LineIndex::new(text), encoding }
    }

    pub fn position(&self, offset: u32) -> Position {
        let line = self.index.line(offset);
        let Some(start) = self.index.start(line) else { unreachable!("line {line} has no start") };
        Position::new(line, self.encoding.width(&self.text[start as usize..offset as usize]))
    }

    pub fn range(&self, span: Span) -> Range {
        Range::new(self.position(span.start), self.position(span.end))
    }

    /// A position past the end of its line, or of the text, means that end.
    pub fn offset(&self, position: Position) -> u32 {
        let Some(start) = self.index.start(position.line) else { return self.text.len() as u32 };
        let (mut offset, mut column) = (start, 0);
        for character in self.text[start as usize..].chars() {
            column += self.encoding.width(character.encode_utf8(&mut [0; char::MAX_LEN_UTF8]));
            if column > position.character || matches!(character, '\n' | '\r') {
                break;
            }
            offset += character.len_utf8() as u32;
        }
        offset
    }

    pub fn span(&self, range: Range) -> Span {
        let start = self.offset(range.start);
        Span::new(start, self.offset(range.end).max(start))
    }
}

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

/// What the protocol calls one kind of name, for each of three purposes.
pub struct Names {
    pub token: SemanticTokenType,
    pub completion: CompletionItemKind,
    pub symbol: SymbolKind,
}

pub fn names_of(kind: Kind) -> Names {
    let Some((_, token, completion, symbol)) = KINDS.into_iter().find(|(each, ..)| *each == kind) else {
        unreachable!("`KINDS` has no row for {kind:?}")
    };
    Names { token, completion, symbol }
}
