//! Code that is sure to fail or to do nothing gets a warning, and code that only looks like it gets none.

#![allow(clippy::unwrap_used)]

mod support;

use support::{Sandbox, run};

/// A line that must get a warning ends with a comment that is its code.
#[track_caller]
fn check(name: &str, text: &str) {
    let outcome =
        run(&mut Sandbox::new().write(name, text).front(&["check", "--message-format=short", name]));
    let mut marked = Vec::new();
    for (line, number) in text.lines().zip(1..) {
        marked.extend(line.split_once("// ").map(|(_, code)| format!("{number} warning[{code}]")));
    }
    let line_and_code = |line: &str| {
        let parts: Vec<&str> = line.split(':').collect();
        format!("{}{}", parts[1], parts[3])
    };
    assert_eq!(outcome.stderr.lines().map(line_and_code).collect::<Vec<_>>(), marked, "{}", outcome.stderr);
}

#[test]
fn globals_and_calls_in_lox() {
    check(
        "a.lox",
        "fun early() { return later + clock(); }
        var later = 1;
        print missing; // W0005
        absent = 2; // W0005
        fun pair(a, b) { return a + b; }
        pair(1); // W0006
        fun swapped(a) { return a; }
        swapped = pair;
        swapped(1, 2);
        fun shadows(pair) { return pair(1); }
        fun main() { main(); } // W0007",
    );
}

#[test]
fn main_in_zero() {
    check("a.zero", "fn main() { print(1); } // W0007\nprint(2);");
    check("a.zero", "fn main() { print(1); }\nfn start() { main(); }\nstart();");
    check("a.zero", "let main = 1;");
}

#[test]
fn formats_and_dropped_results_in_go() {
    check(
        "a.go",
        r#"package main
        import ("fmt"; "math"; "os"; text "strings")
        type Day int
        func (Day) String() string { return "" }
        type Count int
        func main() {
            var builder text.Builder
            values := []any{1, 2}
            fmt.Printf("%5.2f%% %-3d %c %q %x %t %v %T\n", 1.5, 2, 'a', "s", "s", true, nil, 1)
            fmt.Printf("%s %d %*d %s %d\n", Day(1), Day(1), 3, 4, []byte("a"), values[0])
            fmt.Printf("%[1]d %[1]d\n", 1)
            fmt.Printf("%d %d\n", values...)
            fmt.Printf("%d\n", "one") // W0008
            fmt.Printf("%.2f\n", len(values)) // W0008
            fmt.Fprintf(os.Stdout, "%s\n", Count(1)) // W0008
            fmt.Printf("%d and %d\n", 1) // W0008
            _ = fmt.Sprintf("total", 1) // W0008
            builder.WriteString("a")
            text.Map(func(r rune) rune { builder.WriteRune(r); return r }, "a")
            _ = text.ToLower("A")
            text.ToUpper(builder.String()) // W0009
            math.Abs(-1) // W0009
            fmt.Sprintf("%d", 1) // W0009
        }"#,
    );
}
