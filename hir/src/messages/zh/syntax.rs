//! Tokens, what the parser expected, and the features that a language lacks, in Chinese.

use front_grammar::{Expected, SyntaxKind};

use crate::messages::zh::{join, list};
use crate::model::problem::Found;
use crate::model::rules::{LeadingZero, Words};

const END_OF_ITEM: &str = "结尾";

pub(super) fn token(kind: SyntaxKind) -> String {
    if let Some(spelling) = kind.spelling() {
        return format!("`{spelling}`");
    }
    let description = match kind {
        SyntaxKind::Ident => "标识符",
        SyntaxKind::UpperIdent => "大写字母开头的标识符",
        SyntaxKind::IntNumber | SyntaxKind::RealNumber => "数字",
        SyntaxKind::Char => "字符",
        SyntaxKind::String => "字符串",
        _ => unreachable!("a {kind:?} is either hidden from the parser, or has a problem of its own"),
    };
    description.to_owned()
}

pub(super) fn found(found: &Found) -> String {
    match found {
        Found::End => END_OF_ITEM.to_owned(),
        Found::Token(kind) => token(*kind),
        Found::Constructor(name) => format!("构造器`{name}`"),
    }
}

/// "表达式或`)`"
pub(super) fn expected(choices: &[Expected]) -> String {
    if choices.is_empty() {
        return END_OF_ITEM.to_owned();
    }
    let phrases: Vec<String> = choices.iter().map(choice).collect();
    join(&phrases, "或")
}

fn choice(expected: &Expected) -> String {
    match expected {
        Expected::Statement => "语句".to_owned(),
        Expected::Declaration(first, second) => format!("声明（如`{first}`或`{second}`）"),
        Expected::Pattern => "模式".to_owned(),
        Expected::Expression => "表达式".to_owned(),
        Expected::Name => "标识符".to_owned(),
        Expected::Type => "类型".to_owned(),
        Expected::Assignment => "赋值".to_owned(),
        Expected::StatementEnd => "换行或`;`".to_owned(),
        Expected::Token(kind) => token(*kind),
        Expected::Text(text) => format!("`{text}`"),
    }
}

pub(super) fn how_to_write_numbers(words: &Words) -> String {
    let caveat = match words.leading_zero {
        LeadingZero::Ignored => "",
        LeadingZero::Refused => "，不能有前导零",
        LeadingZero::Octal => "；以`0`开头的整数是八进制数",
    };
    format!("数字的写法如{}{caveat}", list(words.numbers, "和"))
}
