//! Programs of several files and packages.

#![allow(clippy::unwrap_used)]

#[path = "packages/modules.rs"]
mod modules;
mod support;
#[path = "support/watcher.rs"]
mod watcher;

use expect_test::expect;
use support::{Sandbox, run, succeed};
use watcher::Watcher;

fn program() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("app/main.ugo", "package main\nimport \"lib/math\"\nimport c \"count\"\nfunc main() { println(arith.Half(start), c.N, Half()) }")
        .write("app/start.ugo", "package main\nimport \"count\"\nvar start = count.Next() * 10\nfunc Half() int { return 0 }")
        .write("app/count/count.ugo", "package count\nvar N int\nfunc Next() int { N = N + 1; return N }")
        .write("app/lib/math/a.ugo", "package arith\nimport \"count\"\nvar two = count.Next() + 1")
        .write("app/lib/math/b.ugo", "package arith\n\nfunc Half(n int) int { return n / two }")
        .write("app/.#main.ugo", "an editor's lock file");
    sandbox
}

#[test]
fn packages_are_initialised_once_and_before_their_importers() {
    for backend in ["--backend=c", "--backend=llvm"] {
        assert_eq!(succeed(&mut program().front(&["run", backend, "app"])), "10 2 0\n");
    }
}

/// The expected order is that of Go 1.27.
#[test]
fn of_the_packages_that_are_ready_the_first_by_path_is_initialised() {
    let sandbox = Sandbox::new();
    let packages = [
        ("e", ""),
        ("d", "import _ \"m/e\""),
        ("c", ""),
        ("b", "import _ \"m/z\""),
        ("a", "import _ \"errors\""),
    ];
    let mut main = "package main\n".to_owned();
    for (name, import) in packages {
        let text = format!("package {name}\n{import}\nfunc init() {{ print(\"{name}\") }}");
        sandbox.write(&format!("app/m/{name}/{name}.ugo"), text);
        main += &format!("import _ \"m/{name}\"\n");
    }
    sandbox.write("app/m/z/z.ugo", "package z\nvar Limit = 3").write("app/main.ugo", main + "func main() {}");
    assert_eq!(succeed(&mut sandbox.front(&["run", "app"])), "bceda");
}

#[test]
fn a_type_is_known_by_the_name_in_its_package_clause() {
    let sandbox = Sandbox::new();
    sandbox
        .write("app/lib/v2/lib.go", "package shapes\ntype Box struct{}")
        .write("app/main.go", "package main\nimport s \"lib/v2\"\nfunc main() { _ = any(&s.Box{}).(int) }");
    let report = run(&mut sandbox.front(&["run", "-O0", "app"])).stderr;
    assert!(report.contains("interface {} is *shapes.Box, not int"), "{report}");
}

#[test]
fn the_example_runs() {
    let example = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/fractions");
    assert_eq!(succeed(&mut Sandbox::new().front(&["run", example])), "49 20\n");
}

#[test]
fn a_run_time_error_names_its_own_file() {
    let sandbox = program();
    let outcome =
        run(&mut sandbox.write("app/lib/math/a.ugo", "package arith\nvar two int").front(&["run", "app"]));
    assert_eq!(
        outcome.stderr,
        "app/lib/math/b.ugo:3: runtime error: integer divide by zero\n    at Half (app/lib/math/b.ugo:3)\n    at main (app/main.ugo:4)\n"
    );
    assert_eq!(outcome.status, Some(2));
}

#[test]
fn the_depfile_names_every_file_and_folder() {
    let sandbox = program();
    succeed(&mut sandbox.front(&["build", "app", "--depfile", "deps"]));
    expect![[r#"
        a.out: app/main.ugo app/start.ugo app/lib/math/a.ugo app/lib/math/b.ugo app/count/count.ugo app app/lib/math app/count
        app/main.ugo:
        app/start.ugo:
        app/lib/math/a.ugo:
        app/lib/math/b.ugo:
        app/count/count.ugo:
        app:
        app/lib/math:
        app/count:
    "#]].assert_eq(&sandbox.read("deps"));
}

#[test]
fn faults_across_files_are_reported_where_they_are() {
    let sandbox = program();
    sandbox
        .write("app/extra.ugo", "package other\nfunc Half() {}\nfunc f() { count.Next() }")
        .write("app/private.ugo", "package main\nimport start \"lib/math\"\nvar v = start.two")
        .write("app/count/back.ugo", "package count\nimport \"lib/math\"");
    expect![[r#"
        app/extra.ugo:1:1: error[E0114]: this file must begin with `package main`
        app/extra.ugo:3:12: error[E0101]: this file imports no package `count`
        app/main.ugo:4:47: error[E0215]: this gives no value
        app/private.ugo:3:15: error[E0118]: `two` is private to its package
        app/start.ugo:3:5: error[E0102]: the name `start` is already in use
        app/start.ugo:4:6: error[E0102]: the name `Half` appears twice
        app/count/back.ugo:2:8: error[E0117]: this import closes a cycle
    "#]]
    .assert_eq(&run(&mut sandbox.front(&["check", "--message-format=short", "app"])).stderr);
}

#[test]
fn watch_mode_notices_files_that_are_added_removed_and_imported() {
    let sandbox = program();
    let watcher = Watcher::start(&mut sandbox.front(&["run", "-O0", "app"]));
    let save = |name: &str, text: &str| {
        std::fs::rename(sandbox.write("saving", text).path("saving"), sandbox.path(name)).unwrap()
    };
    assert_eq!(watcher.printed(), "10 2 0");
    watcher.status("ok");

    save("app/count/count.ugo", "package count\nvar N int\nfunc Next() int { N = N + 2; return N }");
    assert_eq!(watcher.printed(), "13 4 0");
    assert_eq!(watcher.status("ok")["checked"], 1);

    save("app/new.ugo", "package main\nimport \"fresh\"\nfunc init() { exit(fresh.Status()) }");
    watcher.status("errors");
    sandbox.write("app/fresh/fresh.ugo", "package fresh\nfunc Status() int { return 42 }");
    watcher.line(|line| line == r#"{"type":"exit","status":42}"#);

    std::fs::remove_file(sandbox.path("app/new.ugo")).unwrap();
    assert_eq!(watcher.printed(), "13 4 0");
}
