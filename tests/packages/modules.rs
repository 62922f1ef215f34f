//! Projects with a `go.mod`, and the files that Go skips.
//!
//! With `FRONT_GO` set to Go's own command, each expectation that claims to be Go's is held to it too.

use expect_test::expect;

use crate::support::{Outcome, Sandbox, run, succeed};
use crate::watcher::Watcher;

/// A file starts at each line `== name`.
fn project(files: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let lines: Vec<&str> = files.lines().map(str::trim_start).collect();
    for file in lines.join("\n").split("\n== ").skip(1) {
        let (name, text) = file.split_once('\n').unwrap_or((file, ""));
        sandbox.write(name, format!("{text}\n"));
    }
    sandbox
}

fn real_go(sandbox: &Sandbox, folder: &str, path: &str) -> Option<Outcome> {
    let mut command = sandbox.command(&std::env::var("FRONT_GO").ok()?, &["run", path]);
    command
        .current_dir(sandbox.path(folder))
        .env("GOPROXY", "off")
        .env("GOFLAGS", "")
        .env("CGO_ENABLED", "0");
    Some(run(&mut command))
}

/// Runs `path` from `folder`.
#[track_caller]
fn prints_as_in_go(sandbox: &Sandbox, folder: &str, path: &str, expected: &str) {
    assert_eq!(succeed(sandbox.front(&["run", path]).current_dir(sandbox.path(folder))), expected);
    if let Some(outcome) = real_go(sandbox, folder, path) {
        assert_eq!(outcome.stdout, expected, "{outcome:?}");
    }
}

/// The headline and the help of each error.
#[track_caller]
fn refused_as_in_go(sandbox: &Sandbox, path: &str) -> String {
    assert!(real_go(sandbox, ".", path).is_none_or(|outcome| outcome.status == Some(1)));
    let outcome = run(&mut sandbox.front(&["check", "--message-format=json", path]));
    assert_eq!(outcome.status, Some(65), "{outcome:?}");
    let mut report = String::new();
    for line in outcome.stderr.lines() {
        let error: serde_json::Value = serde_json::from_str(line).unwrap();
        if let [Some(code), Some(message), Some(help)] =
            ["code", "message", "help"].map(|key| error[key].as_str())
        {
            report += &format!("{code}: {message}\n  {help}\n");
        }
    }
    report
}

const SHOP: &str = r#"
    == go.mod
    // The shop.
    module "example.com/shop" // quoted

    go 1.22.0
    == shop.go
    package shop
    const Name = "shop"
    == cmd/till/main.go
    package main
    import ("fmt"; "example.com/shop"; "example.com/shop/internal/price"; "example.com/shop/stock.v2")
    func main() { fmt.Printf("%s %d %T\n", shop.Name, price.Of(stock.Count), stock.Item{}) }
    == internal/price/price.go
    package price
    import "example.com/shop/stock.v2"
    func Of(n int) int { return n * stock.Count }
    == stock.v2/stock.go
    package stock
    type Item struct{}
    var Count = 3"#;

#[test]
fn a_module_is_found_from_any_folder() {
    let sandbox = project(SHOP);
    let absolute = sandbox.path("cmd/till");
    for (folder, path) in [
        (".", "./cmd/till"),
        (".", "cmd/till/main.go"),
        ("cmd/till", "."),
        ("cmd/till", "main.go"),
        ("internal", "../cmd/till"),
        (".", absolute.to_str().unwrap()),
    ] {
        prints_as_in_go(&sandbox, folder, path, "shop 9 stock.Item\n");
    }
    for folder in ["internal/price", "stock.v2", "."] {
        succeed(&mut sandbox.front(&["check", folder]));
    }
}

#[test]
fn the_rules_hold_for_micro_go_and_for_every_back_end() {
    let sandbox = project(&SHOP.replace(".go\n", ".ugo\n"));
    sandbox.write("stock.v2/stock_test.ugo", "no code").write("shop_plan9.ugo", "no code");
    for backend in ["--backend=c", "--backend=llvm", "--backend=cranelift"] {
        assert_eq!(succeed(&mut sandbox.front(&["run", backend, "cmd/till"])), "shop 9 stock.Item\n");
    }
}

#[test]
fn files_are_named_from_the_current_folder() {
    let sandbox = project(SHOP);
    sandbox.write("shop.go", "package shop\nconst Name = nothing\n");
    let outcome =
        run(sandbox.front(&["check", "--message-format=short", "."]).current_dir(sandbox.path("cmd/till")));
    assert!(outcome.stderr.starts_with("../../shop.go:2:14: "), "{outcome:?}");
}

#[test]
fn the_depfile_names_go_mod_and_what_a_constraint_excludes() {
    let sandbox = project(SHOP);
    sandbox.write("later.go", "//go:build ignore\n\npackage shop\n");
    succeed(&mut sandbox.front(&["--emit=c", "cmd/till", "-o", "till.c", "--depfile", "deps"]));
    let rules = sandbox.read("deps");
    assert!(rules.contains("\ngo.mod:\n") && rules.contains("/later.go:\n"), "{rules}");
}

#[test]
fn paths_that_differ_only_in_dots_are_different_packages() {
    let sandbox = project(
        r#"
        == go.mod
        module a.b
        == main.go
        package main
        import ("fmt"; x "a.b/c.d"; y "a.b/c_d"; z "a.b/c/d"; w "a.b/c-d")
        func main() { fmt.Println(x.F(), y.F(), z.F(), w.F()) }"#,
    );
    for (folder, number) in [("c.d", 1), ("c_d", 2), ("c/d", 3), ("c-d", 4)] {
        let code = format!("func init() {{ fmt.Print({number}) }}\nfunc F() int {{ return {number} }}");
        sandbox.write(&format!("{folder}/p.go"), format!("package p\nimport \"fmt\"\n{code}\n"));
    }
    prints_as_in_go(&sandbox, ".", ".", "14321 2 3 4\n");
}

#[test]
fn the_library_comes_before_a_folder_unless_the_program_needs_the_folder() {
    let sandbox = project(
        r#"
        == go.mod
        module app
        == main.go
        package main
        import ("fmt"; "strings")
        func main() { fmt.Println(strings.ToUpper("a")) }
        == strings/strings.go
        package strings
        func ToUpper(string) string { return "mine" }
        func Repeat(n int) int { return 2 * n }"#,
    );
    prints_as_in_go(&sandbox, ".", ".", "A\n");

    let original = sandbox.read("main.go");
    sandbox.write("main.go", original.replace("ToUpper(\"a\")", "Repeat(4)"));
    assert_eq!(succeed(&mut sandbox.front(&["run", "."])), "8\n");

    sandbox.write("main.go", original);
    std::fs::remove_file(sandbox.path("go.mod")).unwrap();
    assert_eq!(succeed(&mut sandbox.front(&["run", "."])), "mine\n");
}

#[test]
fn the_short_form_works_under_any_go_mod() {
    let sandbox = project(
        r#"
        == main.go
        package main
        import ("fmt"; "calc"; "calc/internal/two")
        func main() { fmt.Println(calc.N + two.N) }
        == calc/calc.go
        package calc
        const N = 1
        == calc/internal/two/two.go
        package two
        const N = 2"#,
    );
    for go_mod in
        ["module example.com/app\ngo 1.99", "module calc\ngo 1.4", "module /\n", "", "\0 ( \"", "require ("]
    {
        assert_eq!(succeed(&mut sandbox.write("go.mod", go_mod).front(&["run", "."])), "3\n", "{go_mod}");
    }
}

#[test]
fn a_folder_is_one_package_under_both_its_paths() {
    let sandbox = project(
        r#"
        == go.mod
        module example.com/app
        == cmd/main.go
        package main
        import ("fmt"; short "count"; full "example.com/app/cmd/count")
        func main() { short.N++; fmt.Println(full.N) }
        == cmd/count/count.go
        package count
        var N int"#,
    );
    assert_eq!(succeed(sandbox.front(&["run", "."]).current_dir(sandbox.path("cmd"))), "1\n");
}

/// A package whose `Kept` shows what closures see of the variables of each kind of loop.
const LOOPS: &str = r#"
import "fmt"

func Kept() string {
    var kept []func() any
    for i := 0; i < 2; i++ { kept = append(kept, func() any { return i }) }
    for i, v := range []int{5, 6} { kept = append(kept, func() any { return i + v }) }
    for _, c := range "ab" { p := &c; kept = append(kept, func() any { return string(*p) }) }
    for _, pair := range [2][2]int{{1, 2}, {3, 4}} { s := pair[:]; kept = append(kept, func() any { return s }) }
    sum := 0
    for k, v := range map[int]int{1: 1, 2: 2} { p, q := &k, &v; sum += *p + *q }
    for i := range [3]int{} { i += 5; sum += i }
    for round := 0; round < 2; round++ {
        for _, v := range []int{round} { kept = append(kept, func() any { return v }) }
    }
    text := fmt.Sprint(sum)
    for _, f := range kept { text += fmt.Sprint(" ", f()) }
    return text
}
"#;
const SHARED: &str = "24 2 2 7 7 b b [3 4] [3 4] 0 1\n";
const SEPARATE: &str = "24 0 1 5 7 a b [1 2] [3 4] 0 1\n";

#[test]
fn the_go_line_and_the_constraint_decide_about_loop_variables() {
    let sandbox = Sandbox::new();
    for (go_line, constraint, expected) in [
        ("", "", SHARED),
        ("go 1.9", "", SHARED),
        ("go 1.21.13", "", SHARED),
        ("go 1.22rc1", "", SEPARATE),
        ("go 1.21", "//go:build go1.22", SEPARATE),
        ("go 1.22", "//go:build !plan9 && go1.18", SHARED),
        ("go 1.22", "//go:build !plan9 || go1.18", SEPARATE),
    ] {
        let main = format!("{constraint}\n\npackage main\n{LOOPS}func main() {{ fmt.Println(Kept()) }}\n");
        // `any` is too new for the oldest of these.
        sandbox
            .write("go.mod", format!("module m\n{go_line}\n"))
            .write("main.go", main.replace("any", "interface{}"));
        prints_as_in_go(&sandbox, ".", ".", expected);
    }
    sandbox.write("go.mod", "module m\ngo 1.21\n");
    for backend in ["--backend=c", "--backend=llvm", "--backend=cranelift"] {
        assert_eq!(succeed(&mut sandbox.front(&["run", "-O2", backend, "."])), SHARED);
    }
    prints_as_in_go(&sandbox, ".", "main.go", SEPARATE);
}

#[test]
fn a_replaced_module_is_read_from_its_folder_with_its_own_go_line() {
    let sandbox = project(
        r#"
        == app/go.mod
        module example.com/app
        go 1.22
        require (
            example.com/loops v1.2.0
            example.com/loops/extra/v2 v2.0.0 // indirect
        )
        replace example.com/loops => ../nowhere
        replace (
            example.com/loops v1.1.0 => ../nowhere
            example.com/loops v1.2.0 => "../old loops"
            example.com/loops/extra/v2 => ./extra// inside
        )
        == app/main.go
        package main
        import ("fmt"; "example.com/loops"; "example.com/loops/extra/v2/word")
        func main() { fmt.Print(word.First); fmt.Println(loops.Kept()) }
        == app/extra/go.mod
        module example.com/loops/extra/v2
        == app/extra/word/word.go
        package word
        import "example.com/loops/extra/v2/internal"
        const First = internal.Text
        == app/extra/internal/text.go
        package internal
        const Text = "kept "
        == old loops/go.mod
        module example.com/loops
        go 1.20"#,
    );
    sandbox.write("old loops/loops.go", format!("package loops\n{LOOPS}"));
    prints_as_in_go(&sandbox, "app", ".", &format!("kept {SHARED}"));
}

#[test]
fn vendor_comes_before_a_replacement_and_has_its_own_go_lines() {
    let sandbox = project(
        r#"
        == go.mod
        module example.com/app
        go 1.22
        require example.com/new v1.0.0
        require example.com/old v1.0.0
        replace example.com/old => ./gone
        == cmd/main.go
        package main
        import ("fmt"; a "example.com/new/loops"; b "example.com/old")
        func main() { fmt.Println(a.Kept()); fmt.Println(b.Kept()) }
        == vendor/modules.txt
        # example.com/new v1.0.0
        ## explicit; go 1.22
        example.com/new/loops
        # example.com/old v1.0.0 => ./gone
        ## explicit; go 1.18
        example.com/old
        # example.com/old => ./gone
        == vendor/example.com/unused/unused.go
        no code
        == testdata/sample.go
        no code"#,
    );
    for folder in ["new/loops", "old"] {
        sandbox.write(&format!("vendor/example.com/{folder}/loops.go"), format!("package loops\n{LOOPS}"));
    }
    prints_as_in_go(&sandbox, ".", "./cmd", &format!("{SEPARATE}{SHARED}"));
    succeed(&mut sandbox.front(&["check", "."]));
}

#[test]
fn each_import_that_leads_nowhere_says_what_to_do() {
    let sandbox = project(
        r#"
        == go.mod
        module example.com/app
        go 1.22
        require gopkg.in/yaml.v3 v3.0.1
        require example.com/moved v1.0.0
        replace example.com/moved => ./moved
        == main.go
        package main
        import (
            "example.com/app/absent"
            "example.com/app/tested"
            "myapp/store"
            "unheard"
            "example.org/go-colour/v2"
            "gopkg.in/yaml.v3"
            "example.com/moved"
            "example.com/app/sub/inner"
            "example.com/app/store/internal/rows"
            "example.com/app/tool"
            "example.com/app"
        )
        func main() { colour.Red(yaml.Parse(rows.N)) }
        == tested/a_test.go
        package tested
        == store/store.go
        package store
        == store/internal/rows/rows.go
        package rows
        const N = 1
        == sub/go.mod
        module example.com/app/sub
        == sub/inner/inner.go
        package inner
        == tool/main.go
        package main
        func main() { wrong }"#,
    );
    expect![[r#"
        E0116: cannot find the package `example.com/app/absent`
          its source files belong in the folder `absent`
        E0116: every file of the package `example.com/app/tested` is skipped
          `tested` needs one that is no test, and that neither its name nor `//go:build` excludes
        E0116: cannot find the package `myapp/store`
          a path starts with the module's name in `go.mod`; did you mean `example.com/app/store`?
        E0116: cannot find the package `unheard`
          it is not in the library, and the paths of this module's packages start with `example.com/app`
        E0122: no module in `go.mod` has the package `example.org/go-colour/v2`
          `front` downloads nothing; run `go get example.org/go-colour/v2`, and then `go mod vendor`
        E0122: the module `gopkg.in/yaml.v3` is not in this project
          `front` downloads nothing; run `go mod vendor`, or add `replace gopkg.in/yaml.v3 => ./folder` to `go.mod`
        E0122: there is no module in `./moved`
          `go.mod` replaces `example.com/moved` by that folder; correct the path, or give the folder a `go.mod`
        E0122: the module `example.com/app/sub` is not in this project
          `front` downloads nothing; run `go mod vendor`, or add `replace example.com/app/sub => ./folder` to `go.mod`
        E0123: the package `example.com/app/store/internal/rows` is internal
          only `example.com/app/store` and the packages below it may import it; move it out of `internal` to share it
        E0124: `example.com/app/tool` is a program, and cannot be imported
          move what both need into a package of another name
        E0124: `example.com/app` is a program, and cannot be imported
          move what both need into a package of another name
    "#]].assert_eq(&refused_as_in_go(&sandbox, "."));

    std::fs::remove_file(sandbox.path("go.mod")).unwrap();
    sandbox.write("main.go", "package main\nimport _ \"example.com/app/store\"\nfunc main() {}");
    expect![[r#"
        E0122: the package `example.com/app/store` needs a module
          put a `go.mod` in the project's top folder, with a line such as `module example.com/app`
    "#]]
    .assert_eq(&refused_as_in_go(&sandbox, "main.go"));
}

#[test]
fn a_file_is_skipped_for_its_name_or_its_constraint() {
    let sandbox = project(
        r#"
        == go.mod
        module m
        == main.go
        package main
        func main() {}"#,
    );
    let files = [
        ("a_test.go", "", false),
        ("_a.go", "", false),
        (".a.go", "", false),
        ("a_windows.go", "", false),
        ("a_mips.go", "", false),
        ("a_linux_mips.go", "", false),
        ("a_plan9.pb.go", "", false),
        ("a_windows_notes.go", "", true),
        ("a_unix.go", "", true),
        ("b.go", "//go:build ignore", false),
        ("c.go", "// A note.\n\n/* And\nanother. */\n  //go:build windows || (unix && !gc)\r", false),
        ("d.go", "//go:build !windows && (plan9 || unix)", true),
        ("e.go", "//go:build go1.21 && !go1.999", true),
        ("f.go", "//go:build cgo", false),
        ("g.go", "// go:build ignore", true),
        ("h.go", "// +build ignore\n", false),
        ("i.go", "// +build windows !plan9,gc\n", true),
        ("j.go", "// +build ignore", true),
        ("k.go", "/*\n//go:build ignore\n*/", true),
        ("test.go", "", true),
        ("windows.go", "", true),
    ];
    let mut expected = Vec::new();
    for (name, head, is_taken) in files {
        sandbox.write(
            name,
            format!("{head}\npackage main\nimport \"fmt\"\nfunc init() {{ fmt.Println({name:?}) }}\n"),
        );
        if is_taken {
            expected.push(format!("{name}\n"));
        }
    }
    expected.sort_unstable();
    prints_as_in_go(&sandbox, ".", ".", &expected.concat());
    succeed(&mut sandbox.front(&["check", "."]));
    assert_eq!(
        succeed(&mut sandbox.front(&["run", "main.go", "a_windows.go", "b.go"])),
        "a_windows.go\nb.go\n"
    );
}

#[test]
fn a_constraint_that_cannot_be_parsed_is_a_comment() {
    let sandbox = Sandbox::new();
    for constraint in ["ignore &&", "(ignore", "ignore me", "é ‖", &"(!".repeat(100_000)] {
        sandbox.write("main.go", format!("//go:build {constraint}\n\npackage main\nfunc main() {{}}\n"));
        succeed(&mut sandbox.front(&["check", "."]));
    }
}

#[test]
fn the_target_decides_which_system_is_meant() {
    let sandbox = project(
        r#"
        == main.go
        package main
        func main() { println(where) }
        == where_wasip1.go
        package main
        const where = "in a sandbox"
        == where.go
        //go:build !wasm

        package main
        const where = "at large""#,
    );
    assert!(succeed(&mut sandbox.front(&["--emit=hir", "."])).contains("at large"));
    assert!(
        succeed(&mut sandbox.front(&["--emit=hir", "--target=wasm32-wasi", "."])).contains("in a sandbox")
    );
}

#[test]
fn an_ignored_program_can_import_the_package_beside_it() {
    let sandbox = project(
        r#"
        == go.mod
        module example.com/table
        == table.go
        package table
        const Size = 7
        == generate.go
        //go:build ignore

        package main
        import ("fmt"; "example.com/table")
        func main() { fmt.Println(table.Size) }"#,
    );
    prints_as_in_go(&sandbox, ".", "generate.go", "7\n");
}

#[test]
fn a_folder_of_ignored_programs_is_checked_one_by_one_and_cannot_be_run() {
    let sandbox = Sandbox::new();
    for name in ["one.go", "two.go"] {
        sandbox.write(name, "//go:build ignore\n\npackage main\nfunc main() {}\n");
    }
    succeed(&mut sandbox.front(&["check", "."]));
    let outcome = run(&mut sandbox.front(&["run", "."]));
    assert!(outcome.status == Some(66) && outcome.stderr.contains("is skipped"), "{outcome:?}");
}

#[test]
fn watch_mode_follows_go_mod_and_constraints() {
    let main = format!("package main\n{LOOPS}func main() {{ fmt.Println(Kept()) }}\n");
    let sandbox = Sandbox::new();
    let extra = "package main\nimport (\"fmt\"; \"shop/name\")\nfunc init() { fmt.Println(name.Text) }\n";
    sandbox
        .write("top/cmd/main.go", main)
        .write("top/cmd/extra.go", format!("//go:build ignore\n\n{extra}"))
        .write("top/name/name.go", "package name\nconst Text = \"own\"\n")
        .write("other/name/name.go", "package name\nconst Text = \"replaced\"\n")
        .write("other/go.mod", "module shop\n");
    let watcher = Watcher::start(&mut sandbox.front(&["run", "top/cmd"]));
    let save = |name: &str, text: &str| {
        std::fs::rename(sandbox.write("saving", text).path("saving"), sandbox.path(name)).unwrap()
    };
    assert_eq!(watcher.printed(), SEPARATE.trim_end());
    save("top/go.mod", "module shop\ngo 1.21\n");
    assert_eq!(watcher.printed(), SHARED.trim_end());
    save("top/go.mod", "module shop\ngo 1.22\n");
    assert_eq!(watcher.printed(), SEPARATE.trim_end());

    save("top/cmd/extra.go", extra);
    assert_eq!([watcher.printed(), watcher.printed()], ["own", SEPARATE.trim_end()]);
    save("top/go.mod", "module renamed\ngo 1.22\n");
    watcher.status("errors");
    save("top/go.mod", "module renamed\ngo 1.22\nreplace shop => ../other\n");
    assert_eq!(watcher.printed(), "replaced");
}
