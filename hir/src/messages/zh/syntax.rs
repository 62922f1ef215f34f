//! Tokens, what the parser expected, and the features that a language lacks, in Chinese.

use front_grammar::{Expected, SyntaxKind};

use crate::messages::wording::{Wording, say};
use crate::messages::zh::{join, list};
use crate::model::problem::{Absent, Found};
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
        Found::Reserved(text) => format!("`{text}`"),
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

#[rustfmt::skip]
pub(super) fn not_supported(feature: Absent) -> Wording {
    let wording = match feature {
        Absent::Concurrency => say!("不支持 goroutine 和通道",
            help "`front`编译顺序执行的 Go；请直接调用函数，并用切片传递值"),
        Absent::Generics => say!("不支持泛型", help "请针对一种类型编写代码，或使用`any`这样的接口"),
        Absent::ComplexNumbers => say!("不支持复数", help "请使用带两个`float64`字段的结构体"),
        Absent::RangeOverFunction => say!("不支持对函数使用`range`", help "请调用该函数，并把循环体作为闭包传给它"),
    };
    wording.label("在这里使用".to_owned())
}
