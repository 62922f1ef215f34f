//! µGo's rules and prelude.

use front_syntax::Leaf;
use num_bigint::BigInt;

use crate::Problem;
use crate::body::Literal;
use crate::rules::*;
use crate::ty::{Class, Ty};

pub(crate) static RULES: Rules = Rules {
    visibility: Visibility::Everywhere,
    shadowing: Shadowing::Nothing,
    has_packages: true,
    style: Style::Statements,
    let_is_mutable: false,
    assignment_has_value: false,
    has_numeric_conditions: false,
    only_calls_are_statements: true,
    missing_return: MissingReturn::AtTheEnd,
    typing: Typing::PerItem,
    has_exact_constants: true,
    integer: Ty::INT,
    addable: Class::NUMERIC,
    with_remainder: Class::INTEGER,
    ordered: Class::NUMERIC,
    entry_points: &["main"],
    entry_may_have_result: false,
    global_order: GlobalOrder::Dependencies,
    trap_status: 2,
    zero_divisor: ["integer divide by zero"; 2],
    prelude: Prelude {
        literal: integer,
        ty: |name| RULES.words.type_named(name),
        value,
        runtime_symbol: |_| None,
    },
    words: Words {
        types: &[(Ty::INT, "int"), (Ty::Bool, "bool"), (Ty::Unit, "()")],
        builtin_names: &["int", "bool", "true", "false", "println", "exit", "input"],
        mutable_declaration: "var",
        entry_function: "func main() { ... }",
        escapes: "",
        numbers: "`42`, `1_000`, `0xFF`, `0o17` and `0b101`; one that starts with `0` is octal",
        conversion: |ty| format!("write `{ty}(...)`"),
        absent_feature,
    },
};

fn integer(token: Leaf<'_>, is_negated: bool) -> Result<Literal, Problem> {
    let (radix, digits) = match token.text.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &token.text[2..]),
        [b'0', b'o' | b'O', ..] => (8, &token.text[2..]),
        [b'0', b'b' | b'B', ..] => (2, &token.text[2..]),
        [b'0', ..] => (8, token.text),
        _ => (10, token.text),
    };
    // Reading takes quadratic time, and no constant may be this long anyway.
    if digits.len() > 2_000 {
        return Err(Problem::ConstantTooLarge);
    }
    let separators_fit = !digits.ends_with('_') && !digits.contains("__");
    let value = BigInt::parse_bytes(digits.replace('_', "").as_bytes(), radix).filter(|_| separators_fit);
    value
        .map(|value| Literal::Exact(Box::new(if is_negated { -value } else { value })))
        .ok_or(Problem::MalformedNumber)
}

/// The functions are also members of the package `builtin`.
fn value(package: Option<&str>, name: &str) -> Option<BuiltinDecl> {
    Some(match name {
        "true" | "false" if package.is_none() => {
            BuiltinDecl { builtin: Builtin::Bool(name == "true"), ty: Ty::Bool, bound: None }
        }
        "println" => Builtin::PrintAll.taking([], Ty::Unit),
        "exit" => Builtin::Routine(Routine::Exit).taking([Ty::INT], Ty::Unit),
        "input" => Builtin::Routine(Routine::ReadIntOrZero).taking([], Ty::INT),
        _ => return None,
    })
}

/// What Go has beyond the book's first seven chapters.
fn absent_feature(before: &str, found: &str) -> Option<(&'static str, &'static str)> {
    Some(match found {
        "else" => (
            "`else` must be on the line of the `}` before it",
            "a line break after `}` ends the `if`; write `} else {`",
        ),
        "++" | "--" | "+=" | "-=" | "*=" | "/=" | "%=" => {
            ("µGo has no `++`, `+=` or their kin", "write `i = i + 1`")
        }
        "switch" => ("µGo has no `switch`", "use `if` and `else if`"),
        "(" if ["import", "var", "const"].iter().any(|keyword| before.ends_with(keyword)) => {
            ("µGo has no grouped declarations", "repeat the keyword on each line")
        }
        "," if matches!(before.split_whitespace().nth_back(1), Some("var" | "const")) => (
            "a µGo declaration names one thing",
            "declare each on its own line, or in a function write `a, b := x, y`",
        ),
        "go" | "chan" | "select" | "defer" | "goto" | "range" | "type" | "struct" | "map" | "interface"
        | "[" => ("this part of Go is not in µGo", "µGo has `int` and `bool`, functions, `if` and `for`"),
        _ if found.starts_with(['"', '`', '\'']) => {
            ("µGo has no strings or characters", "its types are `int` and `bool`")
        }
        _ => return None,
    })
}
