//! The command in hard surroundings: caps on memory, compilers that refuse, and the user's own flags.

#![allow(clippy::unwrap_used)]

mod support;

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

use support::{FRONT, Sandbox, run, succeed};

const HELLO: &str = "fn main { println(\"hello\") }";

/// `front`, as if on 64 cores, with 256 MB of addresses.
fn capped(sandbox: &Sandbox, args: &[&str]) -> Command {
    let mut command = sandbox.front_after("ulimit -v 262144", args);
    command.env("RAYON_NUM_THREADS", "64");
    command
}

#[test]
fn each_command_runs_under_a_cap_on_addresses() {
    let sandbox = Sandbox::new();
    sandbox.write("a.mbt", HELLO);
    sandbox.write("a.go", "package main\nimport \"fmt\"\nfunc main() { fmt.Println(1) }\n");
    assert_eq!(succeed(&mut capped(&sandbox, &["run", "-O0", "a.mbt"])), "hello\n");
    assert_eq!(succeed(&mut capped(&sandbox, &["check", "-j64", "a.go"])), "");
    assert!(succeed(&mut capped(&sandbox, &["--emit=c", "a.go"])).contains("int main("));
    assert!(succeed(&mut capped(&sandbox, &["explain", "E0001"])).contains("unexpected token"));
}

#[test]
fn under_a_cap_deep_code_compiles_or_gets_an_error() {
    let sandbox = Sandbox::new();
    let shapes = [
        ("a.mbt", "fn main { ", "if true { ", "println(1)", " }", " }"),
        ("a.mbt", "fn main { println(1", "", "", ".to_int()", ") }"),
        ("a.lox", "", "{ ", "print 1;", " }", ""),
        ("a.go", "package main\nfunc main() { x := 1; _ = ", "-(", "x", ")", " }"),
    ];
    for (name, start, opener, middle, closer, end) in shapes {
        let emit = |depth| {
            let text = format!("{start}{}{middle}{}{end}", opener.repeat(depth), closer.repeat(depth));
            run(&mut capped(sandbox.write(name, text), &["--emit=c", name, "-o", "a.c"]))
        };
        assert_eq!(emit(400).status, Some(0), "{opener}{closer}");
        for deep in [emit(2_400), emit(40_000)] {
            let is_refused = deep.status == Some(65) && deep.stderr.contains("E040");
            assert!(is_refused || deep.status == Some(0), "{opener}{closer} gave {deep:?}");
        }
    }
}

#[test]
fn running_out_of_memory_is_said_plainly() {
    let sandbox = Sandbox::new();
    fs::File::create(sandbox.path("huge.mbt")).unwrap().set_len(250 << 20).unwrap();
    let outcome = run(&mut capped(&sandbox, &["check", "huge.mbt"]));
    assert!(outcome.status == Some(69) && outcome.stderr.contains("out of memory"), "{outcome:?}");
}

#[test]
fn what_tcc_refuses_goes_to_another_compiler() {
    let list = |prefix: &str| (1..=255).map(|n| format!("{prefix}{n}")).collect::<Vec<_>>().join(", ");
    let sandbox = Sandbox::new();
    sandbox.write("a.lox", format!("fun f({}) {{ return a255; }} print f({});", list("a"), list("")));
    assert_eq!(succeed(&mut sandbox.front(&["run", "-q", "-O0", "a.lox"])), "255\n");
}

#[test]
fn only_a_compiler_that_front_chose_is_replaced() {
    let sandbox = Sandbox::new();
    sandbox.write("a.mbt", HELLO).write("bin/cc", "#!/bin/sh\necho too hard; exit 1\n");
    fs::set_permissions(sandbox.path("bin/cc"), fs::Permissions::from_mode(0o755)).unwrap();
    for tool in ["gcc", "as", "ld"] {
        symlink(which::which(tool).unwrap(), sandbox.path("bin").join(tool)).unwrap();
    }
    let mut command = sandbox.front(&["run", "-O2", "a.mbt"]);
    command.env("PATH", sandbox.path("bin"));
    let chosen = run(command.env("CC", "cc"));
    assert!(chosen.status == Some(69) && chosen.stderr.contains("too hard"), "{chosen:?}");
    assert_eq!(succeed(command.env_remove("CC")), "hello\n");
}

#[test]
fn paths_in_cc_and_cflags_start_at_the_users_folder() {
    let sandbox = Sandbox::new();
    sandbox
        .write("a.mbt", "extern \"C\" fn twice(x : Int) -> Int = \"twice\"\nfn main { println(twice(4)) }");
    sandbox.write("include/two.h", "#define TWO 2\n").write("wrapper", "exec tcc \"$@\"");
    sandbox.write("twice.c", "#include <two.h>\nint twice(int x) { return TWO * x; }");
    let archive = "cc -Iinclude -c twice.c && ar rcs libtwice.a twice.o";
    succeed(&mut sandbox.command("sh", &["-c", archive]));
    let printed =
        |flags| succeed(sandbox.front(&["run", "a.mbt"]).env("CC", "sh wrapper").env("CFLAGS", flags));
    for flags in ["libtwice.a", "twice.o -include include/two.h", "-L . -l twice", "-Iinclude twice.c"] {
        assert_eq!(printed(flags), "8\n", "{flags}");
    }
    succeed(&mut sandbox.write("include/two.h", "#define TWO 20\n").command("sh", &["-c", archive]));
    assert_eq!(printed("libtwice.a"), "80\n");
}

#[test]
fn make_builds_again_after_a_file_leaves_a_package() {
    let sandbox = Sandbox::new();
    sandbox.write("app/main.go", "package main\nfunc main() {}\n").write("app/old.go", "package main\n");
    let rules = format!("out.c:\n\t'{FRONT}' --emit=c app -o out.c --depfile out.d\n-include out.d\n");
    succeed(&mut sandbox.write("Makefile", rules).command("make", &["-s"]));
    fs::remove_file(sandbox.path("app/old.go")).unwrap();
    succeed(&mut sandbox.command("make", &["-s"]));
    assert!(!sandbox.read("out.d").contains("old.go"));
}
