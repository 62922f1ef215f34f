//! The language server with editors that differ: in what they can do, and in how they name documents.

#![allow(clippy::unwrap_used)]

mod support;

use serde_json::{Value, json};
use support::editor::{Editor, brief};

const MISSPELT: &str = "fn main { let total = \"😀中\"; println(tota) }";
const POINT: &str = "struct Point { x : Int }\n// Starts.\nfn ‸main { let unused = 1 }";

fn actions(editor: &mut Editor, only: Value) -> Value {
    let all = json!({ "start": { "line": 0, "character": 0 }, "end": { "line": 9, "character": 0 } });
    editor.ask("codeAction", json!({ "range": all, "context": { "diagnostics": [], "only": only } }))["result"].take()
}

fn open(editor: &mut Editor, uri: &str, language: &str, text: &str) {
    let document = json!({ "uri": uri, "languageId": language, "version": 1, "text": text });
    editor.notify("textDocument/didOpen", json!({ "textDocument": document }));
}

fn first_diagnostic(editor: &mut Editor, name: &str, text: &str) -> Value {
    editor.show(name, text).diagnostics(name, |_| true)["diagnostics"][0].clone()
}

#[test]
fn columns_count_in_the_first_encoding_that_both_know() {
    for (encoding, range) in [("utf-8", "0:41-45"), ("utf-16", "0:37-41"), ("utf-32", "0:36-40")] {
        let mut editor = Editor::with(json!({ "general": { "positionEncodings": ["other", encoding] } }));
        assert_eq!(editor.offered["positionEncoding"], encoding);
        let error = first_diagnostic(&mut editor, "a.mbt", MISSPELT);
        assert_eq!(brief(&error["range"]), range);
        editor
            .change(json!({ "range": error["range"], "text": "total" }))
            .diagnostics("a.mbt", <[Value]>::is_empty);
    }
}

#[test]
fn an_editor_that_declares_nothing_gets_the_plainest_answers() {
    let mut editor = Editor::with(json!({}));
    assert_eq!([&editor.offered["renameProvider"], &editor.offered["codeActionProvider"]], [true, true]);
    assert_eq!(first_diagnostic(&mut editor, "a.mbt", POINT).get("tags"), None);
    let hover = editor.ask("hover", json!({}));
    assert_eq!(hover["result"]["contents"], json!({ "kind": "plaintext", "value": "fn main\n\nStarts." }));
    let (symbols, class) = (editor.ask("documentSymbol", json!({}))["result"].take(), 5);
    assert_eq!((&symbols[0]["kind"], &symbols[1]["containerName"]), (&json!(class), &json!("Point")));
    assert_eq!(symbols[1]["location"]["uri"], editor.uri("a.mbt"));
    let offers =
        editor.show("a.mbt", "enum E { A }\nfn main { ‸ }").ask("completion", json!({}))["result"].take();
    assert_eq!(
        offers.as_array().unwrap().iter().map(|offer| offer["kind"].as_u64().unwrap()).max(),
        Some(14)
    );

    let twice = first_diagnostic(&mut editor, "b.mbt", "fn main {}\nfn main {}");
    assert_eq!(twice.get("relatedInformation"), None);
    assert!(twice["message"].as_str().unwrap().contains("line 1: first here"));
}

#[test]
fn an_editor_gets_what_it_declares() {
    let mut editor = Editor::with(json!({
        "workspace": {
            "workspaceEdit": { "documentChanges": true },
            "didChangeWatchedFiles": { "dynamicRegistration": true },
        },
        "textDocument": {
            "publishDiagnostics": { "relatedInformation": true, "tagSupport": { "valueSet": [1] } },
            "documentSymbol": { "symbolKind": { "valueSet": [23] } },
            "semanticTokens": { "tokenTypes": ["function"], "tokenModifiers": [] },
            "rename": { "prepareSupport": true },
        },
    }));
    assert_eq!(
        editor.expect("client/registerCapability")["registrations"][0]["method"],
        "workspace/didChangeWatchedFiles"
    );
    assert_eq!(editor.offered["renameProvider"]["prepareProvider"], true);
    assert_eq!(first_diagnostic(&mut editor, "a.mbt", POINT)["tags"], json!([1]));
    assert_eq!(editor.ask("documentSymbol", json!({}))["result"][0]["kind"], 23);
    assert_eq!(editor.ask("semanticTokens/full", json!({}))["result"]["data"], json!([2, 3, 4, 0, 0]));
    let twice = first_diagnostic(&mut editor, "b.mbt", "fn main {}\nfn main {}");
    assert_eq!(brief(&twice["relatedInformation"][0]["location"]["range"]), "0:3-7");

    let version = editor.show("c.lox", "var ‸a;").diagnostics("c.lox", |_| true)["version"].take();
    let renamed = editor.ask("rename", json!({ "newName": "b" }))["result"]["documentChanges"][0].take();
    assert_eq!(renamed["textDocument"], json!({ "uri": editor.uri("c.lox"), "version": version }));
}

#[test]
fn without_literals_a_fix_is_a_command() {
    let mut editor = Editor::with(json!({ "workspace": { "applyEdit": true } }));
    let command = actions(editor.show("a.mbt", MISSPELT), Value::Null)[0].take();
    assert_eq!(command["command"], editor.offered["executeCommandProvider"]["commands"][0]);
    editor.send("workspace/executeCommand", command);
    assert_eq!(
        editor.expect("workspace/applyEdit")["edit"]["changes"][editor.uri("a.mbt")][0]["newText"],
        "total"
    );
}

#[test]
fn only_the_kinds_of_action_that_are_asked_for_are_sent() {
    let mut editor = Editor::start();
    editor.show("a.mbt", MISSPELT);
    for (only, count) in [("quickfix", 1), ("", 1), ("source.organizeImports", 0), ("quickfix.other", 0)] {
        assert_eq!(actions(&mut editor, json!([only])).as_array().unwrap().len(), count, "{only}");
    }
}

#[test]
fn any_uri_is_served_and_sent_back_as_it_was_spelt() {
    let mut editor = Editor::start();
    let folder = editor.uri("");
    for (uri, language) in [
        (format!("{folder}lab[1]/作业 C#/100%.mbt"), ""),
        (format!("{folder}no_extension"), "MoonBit"),
        ("untitled:Untitled-1".to_owned(), "moonbit"),
        ("git:/a.mbt?{\"ref\":\"v1.0\"}".to_owned(), "plaintext"),
    ] {
        open(&mut editor, &uri, language, MISSPELT);
        let published = editor.expect("textDocument/publishDiagnostics");
        assert_eq!((&published["uri"], &published["diagnostics"][0]["code"]), (&json!(uri), &json!("E0101")));
        let place = json!({ "textDocument": { "uri": uri }, "position": { "line": 0, "character": 15 } });
        assert_eq!(editor.request("textDocument/definition", place.clone())["result"][0]["uri"], uri);
        editor.notify("textDocument/didClose", place);
        while editor.expect("textDocument/publishDiagnostics")["diagnostics"] != json!([]) {}
    }
}

#[test]
fn the_user_is_told_of_what_cannot_be_served() {
    let mut editor = Editor::start();
    let is_told = |editor: &mut Editor, words| {
        editor.expect("window/showMessage")["message"].as_str().unwrap().contains(words)
    };
    assert!(is_told(editor.show("notes.txt", ""), "cannot tell the language"));
    assert!(editor.ask("hover", json!({}))["error"]["message"].as_str().unwrap().contains("notes.txt"));

    std::fs::File::create(editor.sandbox.path("huge.go")).unwrap().set_len(1 << 30).unwrap();
    assert!(is_told(editor.show("main.go", "package main\nfunc main() { nope() }"), "huge.go"));
    editor.diagnostics("main.go", |found| found.len() == 1);
    editor
        .show("lib/.hidden.go", "package lib\nvar A = nope")
        .diagnostics("lib/.hidden.go", |found| !found.is_empty());
}

#[test]
fn main_is_found_from_tokens() {
    const HELPER: &str =
        "package main\nfunc helper() {}\n/*\nfunc main() {}\n*/\nvar s = `\nfunc main() {}\n`\n";
    let mut editor = Editor::start();
    editor
        .sandbox
        .write("one/helper.go", HELPER)
        .write("two/other.ugo", "/* a */ package  main; func main () {}");
    let main = "package main\nfunc main() { helper() }\n";
    assert_eq!(first_diagnostic(&mut editor, "one/main.go", main), Value::Null);
    assert_eq!(first_diagnostic(&mut editor, "two/a.ugo", "package main\n  func\tmain() {}\n"), Value::Null);
}

#[test]
fn a_file_becomes_a_program_when_its_main_is_typed() {
    let mut editor = Editor::start();
    editor.sandbox.write("other.go", "package main\nfunc f() {}\nfunc main() {}\n");
    editor.show("z.go", "package main\nfunc f() {}\n").diagnostics("z.go", |found| found.len() == 1);
    editor
        .show("z.go", "package main\nfunc f() {}\nfunc main() {}\n")
        .diagnostics("z.go", <[Value]>::is_empty);
}

#[test]
fn it_serves_under_a_cap_on_addresses() {
    let mut editor = Editor::after("ulimit -v 262144; export RAYON_NUM_THREADS=64", json!({}));
    editor.show("a.go", "package main\nimport \"fmt\"\nfunc main() { fmt.‸Println(1) }");
    let cursor = editor.cursor.clone();
    let ids: Vec<Value> = (0..20).map(|_| editor.send("textDocument/completion", cursor.clone())).collect();
    for id in ids {
        assert!(editor.response(&id)["result"].to_string().contains("Println"));
    }
}

#[test]
fn messages_are_in_the_editors_language_whatever_the_environment() {
    let expected = [
        ("zh-cn", "LANG=C", "缺少`;`\n应为`;`\n帮助：在这里补上"),
        ("fr", "LANG=zh_CN", "a `;` is missing\nexpected `;`\nhelp: add it here"),
    ];
    for (locale, variable, message) in expected {
        let mut editor = Editor::initialised(
            &format!("export {variable}"),
            json!({ "capabilities": {}, "locale": locale }),
        );
        let published = editor.show("a.lox", "print 1\nprint 2;").diagnostics("a.lox", |all| !all.is_empty());
        assert_eq!(published["diagnostics"][0]["message"], message);
    }
}
