//! MiniMoonBit's lexer, newline rule and grammar. One grammar accepts all three editions.

mod lexer;
mod semicolons;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, clippy::unwrap_used, clippy::expect_used)]
    grammar,
    "/minimoonbit/grammar.rs"
);

use crate::SyntaxKind::*;
use crate::language::Grammar;

pub(crate) static GRAMMAR: Grammar = Grammar {
    lex: lexer::lex,
    insert_semicolons: semicolons::insert_semicolons,
    item_keywords: &[FnKw, LetKw, StructKw, EnumKw, ExternKw],
    ends_item: |first, last| last == Semicolon || (last == RBrace && first != LetKw),
    parse: |recorder, lexemes| grammar::TopLevelParser::new().parse(recorder, lexemes),
};
