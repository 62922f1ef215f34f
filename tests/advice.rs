//! Help is right or absent: a program that follows it prints what its author meant.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::Value;
use support::{Sandbox, run, succeed};

fn whole_program(name: &str, code: &str) -> String {
    match name {
        "a.mbt" => format!("fn main {{\n{code}\n}}"),
        "a.c0" => format!("fn main() -> void {{\n{code}\n}}"),
        "a.go" => format!("package main\nimport \"fmt\"\nfunc main() {{\n{code}\n}}"),
        _ => code.to_owned(),
    }
}

/// The only error of a program.
fn error_in(name: &str, text: &str) -> Value {
    let said =
        run(&mut Sandbox::new().write(name, text).front(&["check", "--message-format=json", name])).stderr;
    serde_json::from_str(&said).unwrap_or_else(|_| panic!("{text}\n{said}"))
}

#[test]
fn a_fix_gives_the_program_that_was_meant() {
    let cases = [
        ("a.mbt", "let r = 2.0\nprintln(2 * 1.25 * r)", "5.000000\n"),
        ("a.mbt", "let half : Double = -3\nprintln(half / 2.0)", "-1.500000\n"),
        ("a.mbt", "let x = 2.5\nprintln(2 < x)", "true\n"),
        ("a.c0", "putdouble(2.5 / 2);", "1.250000"),
        ("a.zero", "fn half() { return 0.5; }\nfn f() { print(3 * 0.5); }\nf();", "1.5\n"),
        ("a.mbt", "let size1 = \"x\"\nlet size2 = 2\nlet n : Int = size\nprintln(n + size1.length())", "3\n"),
        ("a.go", "fmt.Println(math.Sqrt(4), math.Abs(-1))", "2 1\n"),
        ("a.go", "xs := []int{1}\nappend(xs, 2)\nfmt.Println(xs)", "[1 2]\n"),
        ("a.go", "m := map[int][]int{}\nappend(m[1], 2)\nfmt.Println(m)", "map[1:[2]]\n"),
    ];
    for (name, code, printed) in cases {
        let mut text = whole_program(name, code);
        let fix = &error_in(name, &text)["fix"];
        let offset = |end: &str| fix[end]["offset"].as_u64().unwrap() as usize;
        text.replace_range(offset("start")..offset("end"), fix["replacement"].as_str().unwrap());
        assert_eq!(succeed(&mut Sandbox::new().write(name, &text).front(&["run", name])), printed, "{text}");
    }
}

#[test]
fn help_never_leads_to_a_lost_fraction_or_a_lost_error() {
    let cases = [
        ("a.mbt", "let n = 2\nprintln(n * 1.5)", "`.to_double()`"),
        ("a.mbt", "let n = 7\nprintln(n / 2 * 1.5)", "convert each operand"),
        (
            "a.go",
            "sum, count := 7, 2\nvar mean float64 = sum / count\nfmt.Println(mean)",
            "convert each operand",
        ),
        ("a.c0", "let a: int = 7;\nputdouble(a / 2);", "convert each operand"),
        ("a.mbt", "let mut n = 0\nn += 0.5", "to keep the fraction"),
        ("a.go", "n := fmt.Println()\nfmt.Println(n)", "`value, err := ...`"),
        ("a.go", "n := 2\nfmt.Println(\"n=\" + n)", "`strconv.Itoa(...)`"),
        ("a.go", "s := \"n\"\nfmt.Println(1.5 + s)", "`fmt.Sprint(...)`"),
    ];
    for (name, code, help) in cases {
        let error = error_in(name, &whole_program(name, code));
        assert!(error["help"].as_str().unwrap_or_default().contains(help), "{code}: {error}");
    }
}
