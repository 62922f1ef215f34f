//! What each hole of a pattern stands for.
//!
//! The code does not parse, so holes know only what most languages share: an expression is operands with operators
//! between them, and brackets come in pairs. Each looks at a bounded number of tokens, or at one line.

use front_grammar::SyntaxKind::{self, BadChar, Char, IntNumber, RealNumber};

use super::declarations::{is_declared_inside, is_in_class, is_own_member, is_struct};
use super::source::Source;
use crate::model::habit::TypeNames;

/// How many tokens or pairs of brackets one hole takes at most.
const LONGEST: usize = 60;

#[derive(Clone, Copy)]
pub(super) enum Hole {
    // These take no token.
    /// A statement can begin here.
    Start,
    /// A statement can begin here, outside all brackets.
    Top,
    /// A statement can begin here, inside a function or a block.
    Inner,
    /// A statement can begin here, and this is not a list of fields or a group of declarations.
    Code,
    /// A member can begin here, directly inside the braces of a class.
    Member,
    /// A statement can end here.
    End,
    LineBreak,
    /// A line begins here, after some spaces.
    Indent,
    /// There is no space here.
    Tight,

    Name,
    Capitalised,
    /// The name of a field or a method of the class around it.
    OwnMember,
    /// A name that a block further up the same function declares.
    Inside,
    /// A name that the file declares as a struct.
    Struct,
    /// A keyword that is no value.
    Keyword,
    /// A run of letters, some of which the lexer has refused.
    Letters,
    /// The name of a simple type, in any well-known language.
    Type,
    Integer,
    Real,
    Char,
    String,
    /// A string of one character.
    Letter,
    /// A string that seems to end in an escaped quote.
    EscapedQuote,

    /// A name, with any fields and indices. Writing it twice does no harm.
    Place,
    /// A name, a literal or a pair of brackets, with any calls, fields and indices.
    Operand,
    /// Operands with `*` or `/` between them.
    Term,
    Expr,
    /// An expression that is not all in one pair of parentheses.
    Bare,
    /// A statement that has no braces.
    Statement,
    Block,

    /// As little as will do, but something: all on one line, and with no `;` or `{`.
    Some,
    /// As little as will do, perhaps nothing.
    Any,
    /// The rest of the line.
    Line,
    /// All up to the line of the next `*/`.
    Comment,
}

impl Hole {
    pub fn named(name: &str) -> Hole {
        match name {
            "start" => Hole::Start,
            "top" => Hole::Top,
            "inner" => Hole::Inner,
            "code" => Hole::Code,
            "member" => Hole::Member,
            "end" => Hole::End,
            "break" => Hole::LineBreak,
            "indent" => Hole::Indent,
            "tight" => Hole::Tight,
            "block" => Hole::Block,
            "name" => Hole::Name,
            "Name" => Hole::Capitalised,
            "own" => Hole::OwnMember,
            "inside" => Hole::Inside,
            "struct" => Hole::Struct,
            "letter" => Hole::Letter,
            "escaped" => Hole::EscapedQuote,
            "keyword" => Hole::Keyword,
            "letters" => Hole::Letters,
            "type" => Hole::Type,
            "int" => Hole::Integer,
            "real" => Hole::Real,
            "char" => Hole::Char,
            "string" => Hole::String,
            "place" => Hole::Place,
            "operand" => Hole::Operand,
            "term" => Hole::Term,
            "expr" => Hole::Expr,
            "bare" => Hole::Bare,
            "statement" => Hole::Statement,
            "some" => Hole::Some,
            "any" => Hole::Any,
            "line" => Hole::Line,
            "comment" => Hole::Comment,
            _ => unreachable!("a pattern has the unknown hole `${name}`"),
        }
    }

    /// Where the hole can end if it begins at `at`, best first.
    pub fn ends(self, source: &Source<'_>, at: usize) -> Vec<usize> {
        let (word, kind) = (source.word(at), source.kind(at));
        let here_if = |holds: bool| if holds { Some(at) } else { None };
        let token_if = |holds: bool| if holds { Some(at + 1) } else { None };
        let end = match self {
            Hole::Start => here_if(starts_statement(source, at)),
            Hole::Top => here_if(starts_item(source, at)),
            Hole::Inner => here_if(starts_statement(source, at) && source.opener_around(at).is_some()),
            Hole::Code => here_if(starts_statement(source, at) && !is_in_list(source, at)),
            Hole::Member => here_if(starts_statement(source, at) && is_in_class(source, at)),
            Hole::End => here_if(source.starts_line(at) || matches!(word, ";" | ")" | "{" | "}")),
            Hole::LineBreak => here_if(source.starts_line(at)),
            Hole::Indent => here_if(source.starts_line(at) && source.indent(at) > 0),
            Hole::Tight => here_if(source.touches_previous(at)),
            Hole::Name => token_if(is_name(source, at)),
            Hole::Capitalised => token_if(is_name(source, at) && word.starts_with(char::is_uppercase)),
            Hole::OwnMember => token_if(is_name(source, at) && is_own_member(source, at)),
            Hole::Inside => token_if(is_name(source, at) && is_declared_inside(source, at)),
            Hole::Struct => token_if(is_name(source, at) && is_struct(source, at)),
            Hole::Letter => token_if(kind == Some(SyntaxKind::String) && word.len() == 3 && word != "\"'\""),
            Hole::EscapedQuote => token_if(kind == Some(SyntaxKind::String) && word.ends_with("\\\"")),
            Hole::Keyword => token_if(kind.is_some_and(SyntaxKind::is_keyword) && !is_value(source, at)),
            Hole::Letters => letters(source, at),
            Hole::Type => token_if(own_type(word, source.language.habits.types).is_some()),
            Hole::Integer => token_if(matches!(kind, Some(IntNumber | RealNumber)) && !word.contains('.')),
            Hole::Real => token_if(kind == Some(RealNumber) && word.contains('.')),
            Hole::Char => {
                token_if(kind == Some(Char) && word.len() > 1 && word.ends_with('\'') && !word.contains('"'))
            }
            Hole::String => token_if(kind == Some(SyntaxKind::String)),
            Hole::Place => {
                return with_suffixes(source, token_if(is_name(source, at) || word == "this"), &["["]);
            }
            Hole::Operand => return operands(source, at),
            Hole::Term => chain(source, at, &["*", "/"]),
            Hole::Expr => chain(source, at, OPERATORS),
            Hole::Bare => {
                chain(source, at, OPERATORS).filter(|&end| word != "(" || source.after_tree(at) != Some(end))
            }
            Hole::Statement => statement(source, at),
            Hole::Block => source.after_tree(at).filter(|_| word == "{"),
            Hole::Some => return trees_on_line(source, at),
            Hole::Any => {
                return std::iter::successors(Some(at), |&at| source.after_tree(at)).take(LONGEST).collect();
            }
            Hole::Line => Some(source.after_line(at)),
            Hole::Comment => Some(comment(source, at)),
        };
        Vec::from_iter(end)
    }
}

/// The words, with spaces between them, for which a hole stands if it is only a choice that many rows make.
pub(super) fn synonyms(hole: &str) -> Option<&'static str> {
    Some(match hole {
        "printer" => {
            "System.out.println System.out.print Console.WriteLine console.log fmt.Println fmt.Print \
             println! print! println print Println Print puts echo"
        }
        "formatter" => "System.out.printf fmt.Printf printf",
        "reader" => "scanf fmt.Scanln fmt.Scan input readline readLine read_line prompt gets read",
        "null" => "null NULL None nullptr undefined nil Nil",
        "function" => "function def func fun fn",
        "declarer" => "var let const val auto local",
        "modifier" => "public private protected static final export pub",
        "elif" => "elif elsif elseif",
        _ => return None,
    })
}

/// What the language calls the type that others call `name`.
pub(super) fn own_type(name: &str, types: TypeNames) -> Option<&'static str> {
    Some(match name {
        "int" | "Int" | "integer" | "Integer" | "short" | "unsigned" | "i32" | "usize" | "size_t" => {
            types.integer
        }
        "long" | "Long" | "i64" | "int64" => types.long,
        "double" | "Double" | "float" | "Float" | "f32" | "f64" | "float64" | "number" => types.real,
        "bool" | "Bool" | "boolean" | "Boolean" => types.boolean,
        "char" | "Char" => types.character,
        "string" | "String" | "str" => types.string,
        "void" | "Void" | "Unit" => types.nothing,
        _ => return None,
    })
}

/// The longer of two with the same start comes first.
const OPERATORS: &[&str] = &[
    "==", "!=", "<=", ">=", "&&", "||", "<<", ">>", "and", "or", "as", "+", "-", "*", "/", "%", "<", ">", "&",
];

fn is_name(source: &Source<'_>, at: usize) -> bool {
    source.kind(at).is_some_and(|kind| kind.is_name() || kind == SyntaxKind::Underscore)
}

fn is_value(source: &Source<'_>, at: usize) -> bool {
    is_name(source, at)
        || source.kind(at).is_some_and(SyntaxKind::is_literal)
        || matches!(source.word(at), "nil" | "this" | "super")
}

fn starts_statement(source: &Source<'_>, at: usize) -> bool {
    let Some(previous) = at.checked_sub(1) else { return true };
    match source.word(previous) {
        ";" | "{" | "}" | ")" | "else" | "=>" => true,
        "(" => previous > 0 && source.word(previous - 1) == "for",
        "," | "=" | "[" => false,
        _ => source.starts_line(at),
    }
}

fn starts_item(source: &Source<'_>, at: usize) -> bool {
    let follows_head = at > 0
        && (matches!(source.word(at - 1), "fn" | "func")
            || (source.word(at - 1) == ")" && !source.starts_line(at)));
    starts_statement(source, at) && source.opener_around(at).is_none() && !follows_head
}

fn is_in_list(source: &Source<'_>, at: usize) -> bool {
    source.opener_around(at).is_some_and(|opener| {
        source.word(opener) == "(" || (opener > 0 && source.word(opener - 1) == "struct")
    })
}

/// The end of the longest operand that begins at `start`.
pub(super) fn operand(source: &Source<'_>, start: usize) -> Option<usize> {
    operands(source, start).first().copied()
}

fn operands(source: &Source<'_>, start: usize) -> Vec<usize> {
    let at = start + usize::from(matches!(source.word(start), "-" | "!"));
    let is_primary = is_value(source, at) || matches!(source.word(at), "(" | "[");
    with_suffixes(source, if is_primary { source.after_tree(at) } else { None }, &["(", "["])
}

/// `start`, and the end of each field or pair of brackets after it, last first. The brackets start with one of `openers`.
fn with_suffixes(source: &Source<'_>, start: Option<usize>, openers: &[&str]) -> Vec<usize> {
    let after_suffix = |&at: &usize| {
        if source.word(at) == "." && is_name(source, at + 1) {
            Some(at + 2)
        } else if openers.contains(&source.word(at)) && !source.starts_line(at) {
            source.after_tree(at)
        } else {
            None
        }
    };
    let mut ends: Vec<usize> = std::iter::successors(start, after_suffix).take(LONGEST).collect();
    ends.reverse();
    ends
}

/// Operands with some of `operators` between them.
fn chain(source: &Source<'_>, start: usize, operators: &[&str]) -> Option<usize> {
    let mut at = operand(source, start)?;
    for _ in 0..LONGEST {
        let after_operator = operators.iter().find_map(|operator| source.after_word(at, operator));
        match after_operator.and_then(|next| operand(source, next)) {
            Some(end) if !source.starts_line(at) => at = end,
            _ => return Some(at),
        }
    }
    None
}

fn trees_on_line(source: &Source<'_>, start: usize) -> Vec<usize> {
    let mut ends = Vec::new();
    let mut at = start;
    while ends.len() < LONGEST
        && !matches!(source.word(at), ";" | "{")
        && (at == start || !source.starts_line(at))
    {
        let Some(end) = source.after_tree(at) else { break };
        ends.push(end);
        at = end;
    }
    ends
}

fn statement(source: &Source<'_>, at: usize) -> Option<usize> {
    let end = *trees_on_line(source, at).last()?;
    let begins_well = is_name(source, at) || matches!(source.word(at), "return" | "break" | "continue");
    match source.word(end) {
        _ if !begins_well => None,
        "{" => None,
        ";" => Some(end + 1),
        _ => Some(end),
    }
}

fn letters(source: &Source<'_>, start: usize) -> Option<usize> {
    let is_part =
        |at| source.kind(at).is_some() && source.word(at).chars().all(|c| c.is_alphanumeric() || c == '_');
    let mut end = start;
    while end - start < LONGEST && is_part(end) && (end == start || source.touches_previous(end)) {
        end += 1;
    }
    if (start..end).any(|at| source.kind(at) == Some(BadChar)) { Some(end) } else { None }
}

fn comment(source: &Source<'_>, at: usize) -> usize {
    let start = source.span(at, at).end;
    let Some(length) = source.text[start as usize..].find("*/") else { return source.after_line(at) };
    let last = source.index_at(start + length as u32);
    source.after_line(source.after_tree(last).unwrap_or(last))
}
