//! The command: its stages, message formats and exit statuses.

mod support;

use std::os::unix::fs::symlink;

use expect_test::expect;
use support::{Sandbox, large_program, run, run_with_input, succeed};

const HELLO: &str = "fn main {\n  println(1 + 2)\n}\n";
const WRONG: &str = "fn main {\n  println(\"中\" + 2)\n}\n";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("hello.mbt", HELLO).write("wrong.mbt", WRONG);
    sandbox
}

#[test]
fn every_stage_can_be_shown() {
    let emit = |stage: &str, text: &str| {
        run_with_input(&mut sandbox().front(&[stage, "--lang=mbt", "-"]), text).stdout
    };
    expect![[r#"
        1:1      Char             "'中'"
        1:4      VirtualSemicolon ""
        1:5      Comment          "// c"
        2:1      Ident            "b"
    "#]]
    .assert_eq(&emit("--emit=tokens", "'中' // c\nb"));
    expect![[r#"
        SourceFile@0..7
          GlobalDecl@0..7
            LetKw@0..3 "let"
            Whitespace@3..4 " "
            Ident@4..5 "a"
            Eq@5..6 "="
            Literal@6..7
              IntNumber@6..7 "1"
    "#]]
    .assert_eq(&emit("--emit=cst", "let a=1"));
    expect![[r#"
        {"kind":"SourceFile","start":0,"end":8,"children":[{"kind":"GlobalDecl","start":0,"end":8,"children":[{"kind":"LetKw","start":0,"end":3,"text":"let"},{"kind":"Whitespace","start":3,"end":4,"text":" "},{"kind":"Ident","start":4,"end":5,"text":"a"},{"kind":"Eq","start":5,"end":6,"text":"="},{"kind":"Literal","start":6,"end":8,"children":[{"kind":"String","start":6,"end":8,"text":"\"\""}]}]}]}
    "#]].assert_eq(&emit("--emit=json", "let a=\"\""));
    let program = "fn main {\n  let mut n = 1\n  fn up() { n += 1 }\n  while n < 3 { up() }\n}";
    expect![[r#"
        fn main() : () -> Unit
          block : Unit
            let n#0
              1 : Int
            fn up#1() : () -> Unit, capturing n#0
              block : Unit
                assign +=
                  n#0 : Int
                  1 : Int
            loop
              while
                < : Bool
                  n#0 : Int
                  3 : Int
              block : Unit
                call : Unit
                  up#1 : () -> Unit
    "#]]
    .assert_eq(&emit("--emit=hir", program));
    expect![[r#"
        fn fn_main__1_up(n#0: ptr) -> () {
        start.0:
          n#0.value = (n#0.value + 1)
          return ()
        }

        fn fn_main() -> () {
          var t#0: ptr
          var n#1: ptr
        start.0:
          t#0 = allocate cell_int
          t#0.value = 1
          n#1 = t#0
          root 0 = n#1
          goto loop.1
        loop.1:
          if (n#1.value < 3) goto body.2 else exit.3
        body.2:
          call fn_main__1_up(n#1)
          goto loop.1
        exit.3:
          root 0 = null
          return ()
        }

        fn front_main() -> () {
        start.0:
          call front_set_trap_status(70)
          call front_add_source("<stdin>", 1)
          call fn_main()
          return ()
        }

    "#]]
    .assert_eq(&emit("--emit=mir", program));
}

#[test]
fn errors_come_in_three_formats() {
    let check = |format: &str| run(&mut sandbox().front(&["check", "hello.mbt", "wrong.mbt", format])).stderr;
    assert!(check("--message-format=human").contains("wrong.mbt:2:17"));
    expect![[r#"
        wrong.mbt:2:17: error[E0201]: expected `String`, found `Int`
    "#]]
    .assert_eq(&check("--message-format=short"));
    expect![[r#"
        {"type":"diagnostic","severity":"error","code":"E0201","message":"expected `String`, found `Int`","file":"wrong.mbt","start":{"line":2,"column":17,"offset":28},"end":{"line":2,"column":18,"offset":29},"label":"this is `Int`","causes":[],"help":"write `println(\"中\" + 2.to_string())`","fix":{"start":{"line":2,"column":17,"offset":28},"end":{"line":2,"column":18,"offset":29},"replacement":"2.to_string()"}}
    "#]].assert_eq(&check("--message-format=json"));
    assert!(check("--color=always").contains('\x1b') && !check("--color=auto").contains('\x1b'));
}

#[test]
fn people_get_the_language_of_their_environment_and_programs_get_english() {
    let is_chinese = |flags: &[&str], variables: &[(&str, &str)]| {
        let said =
            run(sandbox().front(&["check", "wrong.mbt"]).args(flags).envs(variables.iter().copied())).stderr;
        assert_ne!(said.contains("应为`String`"), said.contains("expected `String`"), "{said}");
        said.contains("应为`String`")
    };
    let chinese = ("LANG", "zh_CN.UTF-8");
    assert!(is_chinese(&[], &[chinese]) && is_chinese(&[], &[chinese, ("LC_ALL", "")]));
    assert!(is_chinese(&[], &[("LC_MESSAGES", "zh_TW"), ("LANG", "C")]));
    assert!(!is_chinese(&[], &[chinese, ("LC_ALL", "C")]) && !is_chinese(&[], &[("LANG", "zhx")]));
    assert!(!is_chinese(&["--locale=en"], &[chinese]));
    for format in ["--message-format=short", "--message-format=json"] {
        assert!(!is_chinese(&[format], &[chinese]) && is_chinese(&[format, "--locale=zh"], &[]));
    }
    let explained = succeed(sandbox().front(&["explain", "E0201"]).envs([chinese]));
    assert!(explained.starts_with("E0201: 类型不匹配"), "{explained}");
}

#[test]
fn each_failure_has_its_status_and_says_why() {
    let sandbox = sandbox();
    sandbox.write("notes.txt", "").write("latin.mbt", b"fn main { println(\"\xe9\") }");
    sandbox.write("unlinked.mbt", "extern \"C\" fn f() = \"no_such_function\"\nfn main { f() }");
    sandbox.write("mistyped.mbt", "extern \"C\" fn f() -> Int64 = \"getchar\"\nfn main { println(f()) }");
    let failures: [(&[&str], i32, &str); 13] = [
        (&[], 2, "Usage"),
        (&["run"], 2, "name a source file"),
        (&["--emit=c"], 2, "needs a source file"),
        (&["run", "-O4", "hello.mbt"], 2, "invalid value"),
        (&["check", "notes.txt"], 2, "--lang=mbt"),
        (&["--emit=c", "hello.mbt", "-o", "./hello.mbt"], 2, "is the source file"),
        (&["run", "wrong.mbt"], 65, "expected `String`, found `Int`"),
        (&["run", "latin.mbt"], 65, "not valid UTF-8"),
        (&["run", "unlinked.mbt"], 65, "no C function `no_such_function`"),
        (&["check", "absent.mbt"], 66, "cannot read absent.mbt"),
        (&["run", "--target=wasm32-wasi", "mistyped.mbt"], 69, "signature mismatch: getchar"),
        (&["--emit=c", "hello.mbt", "-o", "absent/out.c"], 73, "cannot write absent/out.c"),
        (&["--emit=c", "hello.mbt", "-o", "/dev/full"], 73, "cannot write /dev/full"),
    ];
    for (args, status, message) in failures {
        let outcome = run(&mut sandbox.front(args));
        assert!(
            outcome.status == Some(status) && outcome.stderr.contains(message),
            "{args:?} gave {outcome:?}"
        );
    }
    assert_eq!(sandbox.read("hello.mbt"), HELLO);
}

#[test]
fn an_unreadable_file_is_named_with_the_reason() {
    let sandbox = sandbox();
    // Root may read anything, so then another user runs a copy of the binary.
    succeed(&mut sandbox.command("cp", &[env!("CARGO_BIN_EXE_front"), "front"]));
    succeed(&mut sandbox.command("sh", &["-c", "chmod 755 . front && chmod 0 hello.mbt"]));
    let mut command = sandbox.command("./front", &["check", "hello.mbt"]);
    if rustix::process::geteuid().is_root() {
        std::os::unix::process::CommandExt::uid(&mut command, 65534);
    }
    let outcome = run(&mut command);
    assert!(
        outcome.status == Some(66) && outcome.stderr.contains("hello.mbt: Permission denied"),
        "{outcome:?}"
    );
}

#[test]
fn the_command_describes_itself() {
    let sandbox = sandbox();
    assert_eq!(
        succeed(&mut sandbox.front(&["--version"])),
        concat!("front ", env!("CARGO_PKG_VERSION"), "\n")
    );
    assert!(succeed(&mut sandbox.front(&["--help"])).contains("Examples:\n  front run"));
    sandbox.write("front.bash", succeed(&mut sandbox.front(&["completions", "bash"])));
    let complete =
        "source front.bash; COMP_WORDS=(front ex); COMP_CWORD=1; _front front ex front; echo $COMPREPLY";
    assert_eq!(succeed(&mut sandbox.command("bash", &["-c", complete])), "explain\n");
}

#[test]
fn a_missing_tool_is_named_with_what_to_install() {
    for (backend, advice) in [("--backend=c", "apt install gcc"), ("--backend=llvm", "apt install clang")] {
        let sandbox = sandbox();
        let outcome = run(sandbox.front(&["run", backend, "hello.mbt"]).env("PATH", sandbox.path("nothing")));
        assert!(outcome.status == Some(69) && outcome.stderr.contains(advice), "{outcome:?}");
    }
}

#[test]
fn without_clang_llvm_goes_through_opt_and_llc() {
    let sandbox = sandbox();
    std::fs::create_dir(sandbox.path("bin")).unwrap();
    for tool in ["opt", "llc", "cc", "as", "ld"] {
        symlink(which::which(tool).unwrap(), sandbox.path("bin").join(tool)).unwrap();
    }
    assert_eq!(
        succeed(sandbox.front(&["run", "--backend=llvm", "hello.mbt"]).env("PATH", sandbox.path("bin"))),
        "3\n"
    );
}

#[test]
fn build_names_the_executable_after_the_source() {
    let sandbox = sandbox();
    succeed(&mut sandbox.write("-a b/你好 1.MBT", format!("\u{feff}{HELLO}")).front(&[
        "build",
        "--",
        "-a b/你好 1.MBT",
    ]));
    assert_eq!(succeed(&mut sandbox.command("./你好 1", &[])), "3\n");
}

#[test]
fn an_output_is_kept_when_the_source_is_wrong_and_untouched_when_nothing_changed() {
    let sandbox = sandbox();
    sandbox.write("out", "precious").write("unparsed.mbt", "fn main { ? }");
    for action in ["--emit=c", "--emit=llvm", "--emit=cst", "build"] {
        assert_eq!(run(&mut sandbox.front(&[action, "unparsed.mbt", "-o", "out"])).status, Some(65));
        assert_eq!(sandbox.read("out"), "precious");
    }
    let emit = || {
        succeed(&mut sandbox.front(&["--emit=c", "hello.mbt", "-o", "out"]));
        std::fs::metadata(sandbox.path("out")).unwrap().modified().unwrap()
    };
    assert_eq!(emit(), emit());
}

#[test]
fn output_does_not_depend_on_the_number_of_threads() {
    let sandbox = sandbox();
    sandbox.write("large.mbt", large_program(200));
    for stage in ["--emit=c", "--emit=llvm"] {
        let emit = |jobs| succeed(&mut sandbox.front(&[stage, jobs, "large.mbt"]));
        assert!(emit("-j1") == emit("-j7"));
    }
}

#[test]
fn a_reader_that_stops_early_is_no_error() {
    let sandbox = sandbox();
    sandbox.write("large.mbt", large_program(200));
    let pipeline =
        format!("set -o pipefail; '{}' --emit=c large.mbt | head -c 2", env!("CARGO_BIN_EXE_front"));
    assert_eq!(succeed(&mut sandbox.command("bash", &["-c", &pipeline])), "/*");
}

#[test]
fn timings_name_each_phase() {
    let report = run(&mut sandbox().front(&["build", "--timings", "hello.mbt"])).stderr;
    let phases: Vec<&str> = report.lines().filter_map(|line| line.split_whitespace().next()).collect();
    assert_eq!(phases, ["read", "check", "lower", "print", "compile", "link", "write", "total"]);
}

#[test]
fn ninja_follows_the_depfile() {
    let sandbox = sandbox();
    let command =
        format!("{} --emit=c 'my $$source.mbt' -o $out --depfile $out.d", env!("CARGO_BIN_EXE_front"));
    let rules =
        format!("rule front\n  command = {command}\n  depfile = $out.d\n  restat = 1\nbuild out.c: front\n");
    sandbox.write("build.ninja", rules).write("my $source.mbt", HELLO);
    let ninja = || succeed(&mut sandbox.command("ninja", &[]));
    ninja();
    assert!(ninja().contains("no work to do"));
    sandbox.write("my $source.mbt", "fn main { println(\"edited\") }");
    let later = std::time::SystemTime::now() + std::time::Duration::from_secs(5);
    std::fs::File::open(sandbox.path("my $source.mbt")).unwrap().set_modified(later).unwrap();
    ninja();
    assert!(sandbox.read("out.c").contains("edited"));
}
