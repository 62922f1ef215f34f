//! A quote, `;` or `,` that is left out gives one error, at the place where it belongs.

#![allow(clippy::unwrap_used)]

mod support;

use front_grammar::Language::{self, C0, Go, Lox, MiniMoonBit, Ugo, Zero};
use front_hir::Message;
use support::{compile_cold, short_messages};

/// In each text, `‸` marks where the only error starts. Gives those errors, with their texts.
#[track_caller]
fn check(code: &str, cases: &[(Language, &str)]) -> Vec<(Language, String, Message)> {
    let mut found = Vec::new();
    for &(language, marked) in cases {
        for line_end in ["\n", "\r\n"] {
            let head = if matches!(language, Go | Ugo) { "package main\n" } else { "" };
            let marked = format!("{head}{marked}").replace('\n', line_end);
            let text = marked.replace('‸', "");
            let mut errors = compile_cold(language, &text).unwrap_err();
            let places: Vec<_> = errors.iter().map(|error| (error.code, error.span.range().start)).collect();
            assert_eq!(
                places,
                [(code, marked.find('‸').unwrap())],
                "{text}\n{}",
                short_messages(&text, &errors)
            );
            found.push((language, text, errors.remove(0)));
        }
    }
    found
}

#[track_caller]
fn check_and_mend(code: &str, cases: &[(Language, &str)]) {
    for (language, mut text, error) in check(code, cases) {
        let (span, replacement) = error.fix.unwrap();
        text.replace_range(span.range(), &replacement);
        assert_eq!(compile_cold(language, &text).err(), None, "{text}");
    }
}

#[test]
fn an_unclosed_string_or_character() {
    check(
        "E0004",
        &[
            (MiniMoonBit, "fn main {\n  println(‸\"open)\n}\n"),
            (MiniMoonBit, "fn main {\n  let a = [‸'a]\n  println(a[0])\n}\n"),
            (MiniMoonBit, "fn f() -> Unit { println(‸\"a) }\nfn main { f() }\n"),
            (MiniMoonBit, "fn main {\n  println(‸\"two\nlines\")\n}\n"),
            (MiniMoonBit, "fn main {\n  println(‸\"escaped\\\")\n}\n"),
            (C0, "fn main() -> void {\n  let word: int = ‸\"open;\n  putstr(word);\n}\n"),
            (C0, "fn main() -> void {\n  if getchar() == ‸'a {\n    putln();\n  }\n  putln();\n}\n"),
            (Zero, "print(‸\"open);\nprint(\"next\");\n"),
            (Zero, "let a = \"x\";\nif a == ‸\"x {\n  let b = 1;\n  print(b);\n}\n"),
            (Ugo, "func main() {\n\tprintln(‸'a)\n}\n"),
            (Go, "func main() {\n\tprintln(\"a, \"b‸\")\n}\n"),
            (Go, "func main() {\n\tprintln(hello world‸\")\n}\n"),
            (Go, "import (\n\t‸\"fmt\n\t\"os\"\n)\nfunc main() { fmt.Println(os.Args) }\n"),
        ],
    );
}

#[test]
fn an_unclosed_raw_string_or_comment() {
    check(
        "E0004",
        &[
            (Lox, "print ‸\"one;\nprint \"two\";\nprint \"three\";\n"),
            (Lox, "print \"a\nb\";\nfun f() {\n  print ‸\"one;\n}\nprint \"-\";\n"),
            (Lox, "print ‸\"one;\nprint \"http://two\";\n"),
            (Lox, "fun f() {\n  print (‸\"one);\n}\nf();\n"),
            (Go, "func main() {\n\tprintln(‸`one)\n\tprintln(`two`)\n}\n"),
            (Go, "func main() { println(a, b) }\nvar a = ‸`\none\nvar b = `\ntwo\n`\n"),
            (Go, "func main() {\n\tf(‸`one)\n}\nfunc f(string) {}\n"),
            (Go, "func main() {\n\tf()\n\t‸/* it's open\n}\nfunc f() {}\n"),
            (Ugo, "func main() { f() }\n‸/* open\nfunc f() {}\n"),
        ],
    );
}

#[test]
fn strings_that_span_lines_on_purpose_are_left_whole() {
    let text = "print \"a;\nprint \" + \"b(\n\" or \"c =\n\" // \"\n;";
    assert_eq!(compile_cold(Lox, text).err(), None);
}

#[test]
fn an_apostrophe_in_a_foreign_comment_is_no_quote() {
    check("E0010", &[(C0, "fn main() -> void {\n  ‸/* it's\n  fine */\n}\n")]);
}

#[test]
fn a_missing_semicolon() {
    check_and_mend(
        "E0001",
        &[
            (Lox, "var a = 1‸\n\n// now print it\nprint a;\n"),
            (Lox, "clock()‸ // why\nvar a;\n"),
            (Lox, "var a = 0‸\nfor (; a < 1; a = a + 1) print a;\n"),
            (Lox, "print 1‸\nif (true) print 2; else print 3;\n"),
            (Lox, "if (true) print 2‸\nelse print 3;\n"),
            (Lox, "class A {\n  f() {\n    return‸\n  }\n}\n"),
            (Lox, "print 1‸\n"),
            (C0, "let a: int = 1‸\nfn main() -> void {}\n"),
            (C0, "fn main() -> void {\n  let a: int‸\n  a = 1;\n}\n"),
            (C0, "fn main() -> void {\n  while 1 {\n    break‸\n  }\n}\n"),
            (Zero, "let a = 1‸\nprint(a);\n"),
            (Zero, "fn f() {\n  print(1)‸\n  if true { print(2); } else { print(3); }\n}\n"),
        ],
    );
}

#[test]
fn a_stray_parenthesis_is_no_missing_semicolon() {
    check("E0001", &[(Lox, "print clock()\n‸);\n")]);
}

#[test]
fn a_missing_comma() {
    check_and_mend(
        "E0001",
        &[
            (MiniMoonBit, "fn main {\n  let _ = [\n    1‸\n    2,\n  ]\n}\n"),
            (MiniMoonBit, "struct P { x : Int; y : Int }\nlet p = P::{\n  x: 1‸\n  y: 2\n}\nfn main {}\n"),
            (C0, "fn f(a: int‸\n  b: int) -> void {}\nfn main() -> void {}\n"),
            (Zero, "fn f(a, b) {}\nf(1‸\n  2);\n"),
            (Lox, "fun f(a‸\n  b) {}\n"),
        ],
    );
    check_and_mend(
        "E0014",
        &[
            (Go, "func main() {\n\t_ = map[string]int{\n\t\t\"a\": 1‸\n\t}\n}\n"),
            (Go, "var a = [][]int{\n\t{1}‸ // first\n\t{2},\n}\nfunc main() {}\n"),
            (Go, "func f(\n\ta int‸\n) {}\nfunc main() {}\n"),
            (Ugo, "func main() {\n\tprintln(1‸\n\t\t-2)\n}\n"),
        ],
    );
}
