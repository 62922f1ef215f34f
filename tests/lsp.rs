//! The language server, through the real binary over standard input and output. `‸` marks the cursor.

#![allow(clippy::unwrap_used)]

mod support;

use expect_test::expect;
use serde_json::{Value, json};
use support::editor::{Editor, brief};
use support::{cases, damage, large_program, programs};

const SHAPES: &str = "\
struct Point { x : Int; mut y : Int }
enum Shape { Dot(Point); Empty }
// The square of the length.
fn Point::norm(self : Point) -> Int { self.x * self.x + self.y }
fn[T] first(items : Array[T]) -> T { items[0] }
fn main {
  let p = Point::{ x: 1, y: 2 }
  match first([Dot(p), Shape::Empty]) { Dot(q) => println(q.norm()); Empty => () }
}
";

const PETS: &str = "\
package main

import \"fmt\"

type Speaker interface{ Speak() string }
type Cat struct{ name string }
type Dog struct{ name string }
type Puppy Dog

func (c Cat) Speak() string  { return c.name }
func (d *Dog) Speak() string { return d.name }

func main() {
\tconst legs = 4
\tdog := &Dog{name: \"Rex\"}
\tfor _, pet := range []Speaker{Cat{}, dog} {
\t\tfmt.Println(pet.Speak(), Puppy{}.name, legs)
\t}
}
";

const BOXES: &str = "\
package main

type Box[T any] struct{ item T }

func (b Box[U]) Get() U { return b.item }

func Wrap[V comparable](v V, to chan<- Box[V]) { to <- Box[V]{item: v} }

func main() {
\tboxes := make(chan Box[int])
\tgo Wrap(1, boxes)
\tselect {
\tcase got := <-boxes:
\t\tprintln(got.Get(), got.item)
\t}
}
";

const COUNTER: &str = "\
class Counter {
  init() { this.count = 0; }
  add(step) { this.count = this.count + step; }
}
var counter = Counter();
counter.add(2);
print counter.count;
";

const TWICE_C0: &str = "fn twice(n: int) -> int { return n * 2; }\nfn main() -> void {\n  let a: int = twice(4);\n  putint(a);\n}\n";
const TWICE_ZERO: &str = "fn twice(n) { return n * 2; }\nlet a = twice(4);\nprint(a);\n";

/// `text` with the cursor where it is in `snippet`, which is a part of it.
fn at(text: &str, snippet: &str) -> String {
    let plain = snippet.replace('‸', "");
    assert!(text.contains(&plain), "{plain}");
    text.replacen(&plain, snippet, 1)
}

fn list(value: &Value, each: impl Fn(&Value) -> String) -> String {
    value.as_array().unwrap_or_else(|| panic!("{value}")).iter().map(each).collect::<Vec<_>>().join(" ")
}

fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}

/// Asks at each of `snippets`, and gives a line for each answer.
fn survey(documents: &[(&str, &str, &[&str])], ask: impl Fn(&mut Editor) -> String) -> String {
    let mut editor = Editor::start();
    let places = documents
        .iter()
        .flat_map(|&(name, text, snippets)| snippets.iter().map(move |snippet| (name, text, snippet)));
    places
        .map(|(name, text, snippet)| format!("{snippet}  {}\n", ask(editor.show(name, &at(text, snippet)))))
        .collect()
}

const NAMES: &[(&str, &str, &[&str])] = &[
    (
        "a.mbt",
        SHAPES,
        &[
            "let ‸p",
            "self.‸x",
            "q.‸norm",
            "‸first([",
            "‸Dot(q)",
            "Shape::‸Empty",
            "-> ‸T",
            ": ‸Point)",
            "‸println",
        ],
    ),
    (
        "a.go",
        PETS,
        &[
            "d.‸name",
            "Puppy{}.‸name",
            "c.‸name",
            "pet.‸Speak",
            "&‸Dog",
            "‸legs)",
            "‸dog}",
            "fmt.‸Println",
            "‸fmt.",
        ],
    ),
    (
        "b/a.go",
        BOXES,
        &["item ‸T", "() ‸U", "(v ‸V", "go ‸Wrap", "chan ‸Box", "<-‸boxes", "(‸got", "got.‸Get", "got.‸item"],
    ),
    ("a.lox", COUNTER, &["counter.‸count", "counter.‸add", "= ‸Counter", "+ ‸step"]),
    ("a.c0", TWICE_C0, &["= ‸twice", "putint(‸a"]),
    ("a.zero", TWICE_ZERO, &["= ‸twice", "return ‸n"]),
];

#[test]
fn hover_shows_types_declarations_and_comments() {
    let hover = |editor: &mut Editor| {
        let markdown = text(&editor.ask("hover", json!({}))["result"]["contents"]["value"]);
        markdown.lines().filter(|line| !line.starts_with("```")).collect::<Vec<_>>().join(" | ")
    };
    expect![[r#"
        let ‸p  p: Point
        self.‸x  x: Int
        q.‸norm  fn Point::norm(self : Point) -> Int | The square of the length.
        ‸first([  fn[T] first(items : Array[T]) -> T
        ‸Dot(q)  Dot(Point)
        Shape::‸Empty  Empty
        -> ‸T  T
        : ‸Point)  struct Point { x : Int; mut y : Int }
        ‸println  println: (Int) -> Unit
        d.‸name  name string
        Puppy{}.‸name  name string
        c.‸name  name string
        pet.‸Speak  Speak() string
        &‸Dog  type Dog struct{ name string }
        ‸legs)  legs untyped int
        ‸dog}  dog *Dog
        fmt.‸Println  func Println(a ...any) (n int, err error) | Println writes its operands to standard output, with spaces between them | and a newline at the end.
        ‸fmt.  import "fmt"
        item ‸T  T
        () ‸U  U
        (v ‸V  V
        go ‸Wrap  func Wrap[V comparable](v V, to chan<- Box[V])
        chan ‸Box  type Box[T any] struct{ item T }
        <-‸boxes  boxes chan Box[int]
        (‸got  got Box[int]
        got.‸Get  func (b Box[U]) Get() U
        got.‸item  item int
        counter.‸count  count
        counter.‸add  add(step)
        = ‸Counter  class Counter
        + ‸step  step
        = ‸twice  fn twice(n: int) -> int
        putint(‸a  a: int
        = ‸twice  twice: (Integer) -> Integer
        return ‸n  n: Integer
    "#]].assert_eq(&survey(NAMES, hover));
}

#[test]
fn definitions_and_references_are_found() {
    let both = |editor: &mut Editor| {
        let mut places = |method| {
            list(
                &editor.ask(method, json!({ "context": { "includeDeclaration": false } }))["result"],
                |each| brief(&each["range"]),
            )
        };
        format!("declared {}; used {}", places("definition"), places("references"))
    };
    expect![[r#"
        let ‸p  declared 6:6-7; used 7:19-20
        self.‸x  declared 0:15-16; used 3:43-44 3:52-53 6:19-20
        q.‸norm  declared 3:10-14; used 7:60-64
        ‸first([  declared 4:6-11; used 7:8-13
        ‸Dot(q)  declared 1:13-16; used 7:15-18 7:40-43
        Shape::‸Empty  declared 1:25-30; used 7:30-35 7:69-74
        -> ‸T  declared 4:3-4; used 4:26-27 4:33-34
        : ‸Point)  declared 0:7-12; used 1:17-22 3:3-8 3:22-27 6:10-15
        ‸println  declared ; used 7:50-57
        d.‸name  declared 6:17-21; used 10:40-44 14:13-17 16:35-39
        Puppy{}.‸name  declared 6:17-21; used 10:40-44 14:13-17 16:35-39
        c.‸name  declared 5:17-21; used 9:40-44
        pet.‸Speak  declared 4:24-29; used 16:18-23
        &‸Dog  declared 6:5-8; used 7:11-14 10:9-12 14:9-12
        ‸legs)  declared 13:7-11; used 16:41-45
        ‸dog}  declared 14:1-4; used 15:38-41
        fmt.‸Println  declared ; used 16:6-13
        ‸fmt.  declared ; used 16:2-5
        item ‸T  declared 2:9-10; used 2:29-30
        () ‸U  declared 4:12-13; used 4:22-23
        (v ‸V  declared 6:10-11; used 6:26-27 6:43-44 6:59-60
        go ‸Wrap  declared 6:5-9; used 10:4-8
        chan ‸Box  declared 2:5-8; used 4:8-11 6:39-42 6:55-58 9:20-23
        <-‸boxes  declared 9:1-6; used 10:12-17 12:15-20
        (‸got  declared 12:6-9; used 13:10-13 13:21-24
        got.‸Get  declared 4:16-19; used 13:14-17
        got.‸item  declared 2:24-28; used 4:35-39 6:62-66 13:25-29
        counter.‸count  declared 1:16-21 2:19-24; used 2:32-37 6:14-19
        counter.‸add  declared 2:2-5; used 5:8-11
        = ‸Counter  declared 0:6-13; used 4:14-21
        + ‸step  declared 2:6-10; used 2:40-44
        = ‸twice  declared 0:3-8; used 2:15-20
        putint(‸a  declared 2:6-7; used 3:9-10
        = ‸twice  declared 0:3-8; used 1:8-13
        return ‸n  declared 0:9-10; used 0:21-22
    "#]]
    .assert_eq(&survey(NAMES, both));
}

#[test]
fn completion_offers_what_is_in_scope_and_members_after_a_dot() {
    let mut editor = Editor::start();
    let mut offers = |name, source: &str, old: &str, new: &str| {
        let offers = editor.show(name, &source.replacen(old, new, 1)).ask("completion", json!({}));
        let labels = list(&offers["result"], |offer| text(&offer["label"]));
        format!("{new:?}  {}\n", labels.split(' ').take(9).collect::<Vec<_>>().join(" "))
    };
    let answers = [
        offers("a.mbt", SHAPES, "  match", "  p.‸\n  match"),
        offers("a.mbt", SHAPES, "  match", "  if [p].‸\n  match"),
        offers("a.mbt", SHAPES, "  match", "  let z = first([p]).n‸\n  match"),
        offers("a.mbt", SHAPES, "  match", "  let z = Shape::‸\n  match"),
        offers("a.mbt", SHAPES, "q.norm()", "‸"),
        offers("a.mbt", SHAPES, "=> ()", "=> ‸"),
        offers("a.mbt", SHAPES, "The square", "‸"),
        offers("a.go", PETS, "\tfor", "\tdog.‸\n\tfor"),
        offers("a.go", PETS, "\tfor", "\tif dog.‸\n\tfor"),
        offers("a.go", PETS, "Println(pet.Speak(), Puppy{}.name, legs)", "‸"),
        offers("a.go", PETS, "pet.Speak()", "‸"),
        offers("a.go", PETS, "&Dog{name: \"Rex\"}", "‸"),
        offers("a.lox", COUNTER, "print counter.count;", "counter.‸"),
        offers("a.lox", COUNTER, "+ step", "+ ‸"),
        offers("a.c0", TWICE_C0, "putint(a);", "‸"),
        offers("a.zero", TWICE_ZERO, "n * 2", "‸"),
    ];
    expect![[r#"
        "  p.‸\n  match"  x y norm
        "  if [p].‸\n  match"  length push
        "  let z = first([p]).n‸\n  match"  x y norm
        "  let z = Shape::‸\n  match"  Dot Empty
        "‸"  q p Point Shape Dot Empty first main Unit
        "=> ‸"  p Point Shape Dot Empty first main Unit Bool
        "‸"  
        "\tdog.‸\n\tfor"  Speak name
        "\tif dog.‸\n\tfor"  Speak name
        "‸"  Errorf Formatter State FormatString Print Fprint Sprint Append Println
        "‸"  pet dog legs Speaker Cat Dog Puppy main fmt
        "‸"  legs Speaker Cat Dog Puppy main fmt any bool
        "counter.‸"  init count add
        "+ ‸"  step Counter counter clock getc chr exit print_error else
        "‸"  a twice main int double void putint putdouble putchar
        "‸"  n twice print else false fn for if in
    "#]]
    .assert_eq(&answers.concat());
}

#[test]
fn symbols_and_hints_describe_a_file() {
    let documents: Vec<(&str, &str, &[&str])> =
        NAMES.iter().map(|&(name, text, _)| (name, text, &["‸"][..])).collect();
    let describe = |editor: &mut Editor| {
        let members = |symbol: &Value| list(&symbol["children"], |member| text(&member["name"]));
        let symbols = list(&editor.ask("documentSymbol", json!({}))["result"], |symbol| {
            format!("{}({})", text(&symbol["name"]), members(symbol))
        });
        let all = json!({ "range": { "start": { "line": 0, "character": 0 }, "end": { "line": 99, "character": 0 } } });
        let hint = |hint: &Value| {
            format!("{}:{}{}", hint["position"]["line"], hint["position"]["character"], hint["label"])
        };
        format!("{symbols}; {}", list(&editor.ask("inlayHint", all)["result"], hint))
    };
    expect![[r#"
        ‸  Point(x y) Shape(Dot Empty) Point.norm() first() main(); 6:7": Point" 7:45": Point"
        ‸  Speaker(Speak) Cat(name) Dog(name) Puppy() Cat.Speak() Dog.Speak() main(); 14:4" *Dog" 15:11" Speaker"
        ‸  Box(item) Box.Get() Wrap() main(); 9:6" chan Box[int]" 12:9" Box[int]"
        ‸  Counter(init count add) counter(); 
        ‸  twice() main(); 
        ‸  twice() a(); 0:10": Integer" 1:5": Integer"
    "#]]
    .assert_eq(&survey(&documents, describe));
}

#[test]
fn a_rename_that_would_change_the_meaning_is_refused() {
    let mut editor = Editor::start();
    let mut rename = |name, source: &str, snippet, new_name: &str| {
        let response = editor.show(name, &at(source, snippet)).ask("rename", json!({ "newName": new_name }));
        let edits = response["result"]["changes"].get(editor.uri(name));
        let outcome = edits.map_or_else(
            || text(&response["error"]["message"]),
            |edits| list(edits, |edit| brief(&edit["range"])),
        );
        format!("{snippet} to {new_name}: {outcome}\n")
    };
    let answers = [
        rename("a.mbt", SHAPES, "self.‸x", "across"),
        rename("a.mbt", SHAPES, "self.‸x", "y"),
        rename("a.mbt", SHAPES, "let ‸p", "first"),
        rename("a.mbt", SHAPES, "let ‸p", "match"),
        rename("a.mbt", SHAPES, "struct ‸Point", "point"),
        rename("a.mbt", SHAPES, "‸println", "say"),
        rename("a.mbt", &SHAPES.replace("}\n  match", "}\n  let = p\n  match"), "let ‸p", "r"),
        rename("a.go", PETS, "Cat) ‸Speak", "叫"),
        rename("a.go", PETS, "fmt.‸Println", "Say"),
        rename("a.lox", "var a = 1; { var b = 2; print a + b; }", "var ‸b", "a"),
    ];
    expect![[r#"
        self.‸x to across: 0:15-16 3:43-44 3:52-53 6:19-20
        self.‸x to y: with that name the program would be wrong, or mean something else
        let ‸p to first: with that name the program would be wrong, or mean something else
        let ‸p to match: that is not a name in this language
        struct ‸Point to point: with that name the program would be wrong, or mean something else
        ‸println to say: this program does not declare that name
        let ‸p to r: this name is also in code that has an error; mend that first
        Cat) ‸Speak to 叫: 4:24-29 9:13-18 10:14-19 16:18-23
        fmt.‸Println to Say: this program does not declare that name
        var ‸b to a: with that name the program would be wrong, or mean something else
    "#]]
    .assert_eq(&answers.concat());
}

#[test]
fn diagnostics_follow_edits_in_utf16_columns_and_their_fix_mends_the_fault() {
    let mut editor = Editor::start();
    editor.show("练 习.mbt", "fn main {\r\n  let total = \"a\"\r\n  println(\"中文😀\" + total)\r\n}\r\n");
    editor.diagnostics("练 习.mbt", <[Value]>::is_empty);
    let last_letter =
        json!({ "start": { "line": 2, "character": 23 }, "end": { "line": 2, "character": 24 } });
    editor.change(json!({ "range": last_letter, "text": "" }));
    let error = editor.diagnostics("练 习.mbt", |found| found.len() == 1)["diagnostics"][0].clone();
    assert_eq!((brief(&error["range"]), text(&error["code"])), ("2:19-23".into(), "E0101".into()));
    let actions =
        editor.ask("codeAction", json!({ "range": error["range"], "context": { "diagnostics": [] } }));
    assert_eq!(actions["result"][0]["title"], "Change `tota` to `total`");
    let edit = actions["result"][0]["edit"]["changes"][editor.uri("练 习.mbt")][0].clone();
    editor
        .change(json!({ "range": edit["range"], "text": edit["newText"] }))
        .diagnostics("练 习.mbt", <[Value]>::is_empty);
}

#[test]
fn semantic_tokens_count_utf16_and_never_span_lines() {
    let mut editor = Editor::start();
    let tokens =
        editor.show("a.lox", "var s = \"中😀\nb\"; // 注\nprint s;").ask("semanticTokens/full", json!({}));
    let (variable, keyword, string, comment) = (0, 13, 15, 16);
    let expected = [
        [0, 0, 3, keyword, 0],
        [0, 4, 1, variable, 1],
        [0, 4, 4, string, 0],
        [1, 0, 2, string, 0],
        [0, 4, 4, comment, 0],
        [1, 0, 5, keyword, 0],
        [0, 6, 1, variable, 0],
    ];
    assert_eq!(tokens["result"]["data"], json!(expected.concat()));
}

#[test]
fn a_program_spans_the_files_of_its_packages_saved_or_not() {
    const CALC: &str = "package calc\n\nfunc ‸Double(n int) int { return 2 * n }\n";
    let mut editor = Editor::start();
    editor.sandbox.write(
        "main.ugo",
        "package main\n\nimport \"calc\"\n\nfunc main() { println(calc.Double(one())) }\n",
    );
    editor
        .sandbox
        .write("one.ugo", "package main\n\nfunc one() int { return 1 }\n")
        .write("calc/calc.ugo", CALC.replace('‸', ""));
    let renamed = editor.show("calc/calc.ugo", CALC).ask("rename", json!({ "newName": "Twice" }));
    assert_eq!(brief(&renamed["result"]["changes"][editor.uri("main.ugo")][0]["range"]), "4:27-33");
    editor
        .show("calc/calc.ugo", &CALC.replace("Double", "Twice"))
        .diagnostics("main.ugo", |found| found.len() == 1);
    editor.notify("textDocument/didClose", json!({ "textDocument": editor.cursor["textDocument"] }));
    editor.diagnostics("main.ugo", <[Value]>::is_empty);
    let found =
        editor.show("main.ugo", &at(&editor.sandbox.read("main.ugo"), "‸one()")).ask("definition", json!({}));
    assert_eq!(found["result"][0]["uri"], editor.uri("one.ugo"));
}

#[test]
fn programs_that_share_a_folder_and_a_package_with_no_program_have_no_errors() {
    const ALONE: &str = "package main\n\nfunc main() {}\n";
    let mut editor = Editor::start();
    editor.sandbox.write("other.go", ALONE).write("lib/lib.go", "");
    for (name, source) in [("one.go", ALONE), ("lib/lib.go", "package lib\n\nfunc F() {}\n")] {
        assert_eq!(editor.show(name, source).diagnostics(name, |_| true)["diagnostics"], json!([]), "{name}");
    }
}

#[test]
fn a_module_is_followed_through_edits_to_go_mod_saved_or_not() {
    const MAIN: &str = "package main\n\nimport \"example.com/app/calc\"\n\nfunc main() { calc.Run() }\n";
    let mut editor = Editor::start();
    editor.sandbox.write("go.mod", "module example.com/app\n").write("cmd/app/main.go", MAIN);
    editor.sandbox.write("calc/calc.go", "").write("calc/calc_test.go", "no code");
    let calc = "package calc\n\nfunc ‸Run() {}\n";
    let renamed = editor.show("calc/calc.go", calc).ask("rename", json!({ "newName": "Start" }));
    assert_eq!(brief(&renamed["result"]["changes"][editor.uri("cmd/app/main.go")][0]["range"]), "4:19-22");

    let is_missing = |found: &[Value]| matches!(found, [only] if only["code"] == "E0116");
    editor.show("cmd/app/main.go", MAIN).sandbox.write("go.mod", "module renamed\n");
    let change = json!({ "uri": editor.uri("go.mod"), "type": 2 });
    editor.notify("workspace/didChangeWatchedFiles", json!({ "changes": [change] }));
    editor.diagnostics("cmd/app/main.go", is_missing);
    editor.show("go.mod", "module example.com/app\n").diagnostics("cmd/app/main.go", <[Value]>::is_empty);
    editor.show("go.mod", "module example.com/ap\n").diagnostics("cmd/app/main.go", is_missing);
}

#[test]
fn a_file_leaves_and_joins_its_package_as_its_constraint_is_edited() {
    const MAIN: &str = "package main\n\nfunc main() { helper() }\n";
    const HELPER: &str = "package main\n\nfunc helper() { main(); wrong() }\n";
    let mut editor = Editor::start();
    editor.sandbox.write("main.go", MAIN).write("main_windows.go", MAIN).write("helper.go", HELPER);
    let excluded = format!("//go:build ignore\n\n{HELPER}");
    editor.show("main.go", MAIN).show("helper.go", HELPER).diagnostics("helper.go", |found| found.len() == 1);
    editor.show("helper.go", &excluded).diagnostics("main.go", |found| found.len() == 1);
    editor.show("helper.go", HELPER).diagnostics("main.go", <[Value]>::is_empty);

    let test = "package main\n\nimport \"nowhere\"\n\nfunc check() { helper() }\n";
    assert_eq!(editor.show("a_test.go", test).diagnostics("a_test.go", |_| true)["diagnostics"], json!([]));
}

#[test]
fn stale_work_is_cancelled() {
    let (mut editor, large) = (Editor::start(), large_program(3_000));
    let document = editor.show("a.mbt", &large).cursor.clone();
    let overtaken = editor.send("textDocument/semanticTokens/full", document.clone());
    editor.show("a.mbt", &large.replace("cells", "boxes"));
    assert_eq!(editor.response(&overtaken)["error"]["code"], -32801);
    let withdrawn = editor.send("textDocument/semanticTokens/full", document);
    editor.notify("$/cancelRequest", json!({ "id": withdrawn }));
    assert_eq!(editor.response(&withdrawn)["error"]["code"], -32800);
    // Only the latest text is reported on.
    assert_eq!(editor.diagnostics("a.mbt", |_| true)["version"], overtaken.as_i64().unwrap() + 1);
}

#[test]
fn it_outlives_malformed_messages_and_exits_when_told() {
    let mut editor = Editor::start();
    editor.show("a.lox", "var ‸a;");
    for garbage in [&b"{ not json"[..], b"[]", b"\xff\xfe"] {
        editor.send_raw(garbage);
        assert_eq!(editor.response(&Value::Null)["error"]["code"], -32700);
    }
    editor.notify("textDocument/didChange", json!(7));
    assert_eq!(editor.request("no/such", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.request("textDocument/hover", json!(null))["error"]["code"], -32602);
    assert_eq!(editor.ask("hover", json!({ "position": "here" }))["error"]["code"], -32602);
    assert_eq!(
        editor.ask("hover", json!({ "position": { "line": 900, "character": 900 } }))["result"],
        Value::Null
    );
    assert_eq!(brief(&editor.ask("hover", json!({}))["result"]["range"]), "0:4-5");
    editor.request("shutdown", Value::Null);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.child.wait().unwrap().code(), Some(0));
}

#[test]
fn every_request_is_answered_on_damaged_programs() {
    let (mut editor, mut random) = (Editor::start(), fastrand::Rng::with_seed(9));
    let rounds = std::env::var("FRONT_DAMAGE_ROUNDS").map_or(1, |rounds| rounds.parse().unwrap());
    let all: Vec<_> = programs().into_iter().chain(cases("tests/go/run").into_iter().step_by(3)).collect();
    for case in all.iter().cycle().take(rounds * all.len()) {
        let mut damaged = damage(case.language, &damage(case.language, &case.text, &mut random), &mut random);
        damaged.insert(damaged.floor_char_boundary(random.usize(..=damaged.len())), '‸');
        let name = format!("{0}/a.{0}", case.language.extension());
        let here = editor.show(&name, &damaged).cursor["position"].clone();
        let range = json!({ "start": { "line": 0, "character": 0 }, "end": here });
        let more = json!({ "range": range, "newName": "fresh", "context": { "includeDeclaration": true, "diagnostics": [], "triggerKind": 1 } });
        for method in "hover definition references rename documentSymbol completion codeAction semanticTokens/full inlayHint".split(' ') {
            let error = editor.ask(method, more.clone())["error"].clone();
            assert!(error.is_null() || (method == "rename" && error["code"] == -32803), "{method}: {error} in\n{damaged}");
        }
    }
}
