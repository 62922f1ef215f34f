//! Source files as people save them, and text that must stay text.

#![allow(clippy::unwrap_used)]

mod support;

use support::{Outcome, Sandbox, run};

const PROGRAM: &str = "// 问候 👋\nfn main {\n\tprintln(\"你好\")\n\tprintln([1][1])\n}\n";

fn run_file(name: &str, bytes: impl AsRef<[u8]>, args: &[&str]) -> Outcome {
    run(Sandbox::new()
        .write(name, bytes)
        .front(&["run", "--message-format=short"])
        .args(args)
        .args(["--", name])
        .env("CC", "tcc"))
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn variants(text: &str) -> [Vec<u8>; 6] {
    let marked = format!("\u{feff}{text}");
    let [crlf, cr, unterminated] =
        [text.replace('\n', "\r\n"), text.replace('\n', "\r"), text.trim_end().to_owned()];
    [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        marked.into(),
        crlf.into(),
        cr.into(),
        unterminated.into(),
    ]
}

#[test]
fn marks_and_line_ends_change_neither_results_nor_positions() {
    for text in [PROGRAM, &PROGRAM.replace("好\")", "好\" + 1)")] {
        let clean = run_file("a.mbt", text, &[]);
        assert!(
            clean.stderr.starts_with("a.mbt:4: runtime error")
                || clean.stderr.starts_with("a.mbt:3:17: error")
        );
        variants(text).iter().for_each(|bytes| assert_eq!(run_file("a.mbt", bytes, &[]), clean));
    }
}

#[test]
fn gbk_is_never_misread() {
    let gbk = |text: &str| encoding_rs::GBK.encode(text).0.into_owned();
    assert_eq!(run_file("a.mbt", gbk("// 注释\nfn main { println(1) } // 注释"), &[]).stdout, "1\n");
    // In GBK, the bytes of this string happen to be valid UTF-8.
    let program = gbk("// 注释\nfn main { println(\"学\") }");
    assert!(
        run_file("a.mbt", &program, &[])
            .stderr
            .starts_with("a.mbt:2:19: error[E0009]: this file is not valid UTF-8")
    );
    assert_eq!(run_file("a.mbt", &program, &["--encoding=gbk"]).stdout, "学\n");
}

#[test]
fn what_is_not_a_program_gets_one_clear_message() {
    let binary = run_file("a.mbt", b"\x7fELF\x02\x01\0\0\xff\xfe{{{(((", &[]).stderr;
    assert!(binary.contains("not a text file") && binary.lines().count() == 1);
    assert!(run_file("a.mbt", utf16("fn main {}", u16::to_le_bytes), &[]).stderr.contains("not a text file"));
    assert!(run_file("a.mbt", "", &[]).stderr.contains("no `main`"));
    assert_eq!(run_file("a.lox", "", &[]).status, Some(0));
    assert_eq!(run(&mut Sandbox::new().front(&["run", "."])).status, Some(66));
}

#[test]
fn strings_and_file_names_stay_text() {
    let (name, text) =
        ("-a \"b\\ %s??x *\n中.mbt", "fn main { print(\"%n\\\"??/ */\0\\\\0\"); print(1 / 0) }");
    for backend in ["--backend=c", "--backend=llvm"] {
        let outcome = run_file(name, text, &[backend]);
        assert_eq!(outcome.stdout, "%n\"??/ */\0\\0");
        assert_eq!(outcome.stderr, format!("{name}:1: runtime error: division by zero\n"));
    }
}

#[test]
fn a_long_line_is_windowed_and_a_flood_is_cut_off() {
    let check =
        |text: String| run(&mut Sandbox::new().write("a.mbt", text).front(&["check", "a.mbt"])).stderr;
    let report =
        check(format!("\nfn main {{ let _ = {0}oops{1} }}", "1 + ".repeat(1000), " + 1".repeat(1000)));
    assert!(
        report.len() < 1500 && report.contains("a.mbt:2:4019 ") && report.contains("+ oops +"),
        "{report}"
    );
    assert!(
        check(format!("fn main {{\n{}}}", "oops\n".repeat(3000)))
            .ends_with("2950 more errors are not shown\n")
    );
}
