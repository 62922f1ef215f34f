//! MIR itself: what each pass does to it, and that every statement knows where it comes from.
//!
//! For each pass, `passes/` has a program of the same name, and a snapshot of its function `f` before
//! and after the pass.

#![allow(clippy::unwrap_used)]

mod support;

use expect_test::{expect, expect_file};
use front_grammar::Language;
use front_hir::{Database, Project, def_name};
use front_mir::passes::{Options, PASSES, Weights};
use front_mir::{Module, Settings, Span};
use front_mir_build::Program;
use front_runtime::Target;

const OPTIMISED: Settings = Settings { target: Target::Native, optimises: true, source_folder: None };
const UNOPTIMISED: Settings = Settings { optimises: false, ..OPTIMISED };
const WASI: Settings = Settings { target: Target::Wasi, ..OPTIMISED };

fn checked(db: &Database, language: Language, text: &str) -> Project {
    let (project, _) = support::project(db, language, text);
    assert_eq!(front_hir::check(db, project), []);
    project
}

/// The module of the function `f`, as it is before any pass.
fn unpassed(language: Language, text: &str, settings: Settings) -> (Module, Options) {
    let db = Database::default();
    let program = Program::new(&db, checked(&db, language, text), settings);
    for instance in program.instances {
        if instance.item(&db).and_then(|item| def_name(&db, item)).is_some_and(|name| name.to_string() == "f")
        {
            return instance.before_passes(&db);
        }
    }
    panic!("there is no `f`")
}

#[test]
fn each_pass_does_what_its_snapshot_shows() {
    let cases = support::cases("tests/passes");
    for (index, pass) in PASSES.iter().enumerate() {
        let settings = match pass.name {
            "unwinding" => WASI,
            "carried_results" | "dead_locals" => UNOPTIMISED,
            _ => OPTIMISED,
        };
        let Some(case) = cases.iter().find(|case| case.path.file_stem().unwrap() == pass.name) else {
            panic!("the pass `{}` has no program", pass.name)
        };
        let (mut module, mut options) = unpassed(case.language, &case.text, settings);
        if pass.name == "splitting" {
            options.weights = Weights { heaviest_whole: 10, piece: 8 };
        }
        for earlier in &PASSES[..index] {
            earlier.apply(&mut module, options);
        }
        let before = module.to_string();
        pass.apply(&mut module, options);
        let after = module.to_string();
        assert_ne!(before, after, "`{}` has nothing to do in its program", pass.name);
        expect_file![case.path.with_extension("mir")]
            .assert_eq(&format!("// Before\n\n{before}// After\n\n{after}"));
    }
}

#[test]
fn a_statement_has_the_span_of_the_innermost_code_that_needs_it() {
    let item = "fn f(a : Array[Int], i : Int) -> Int {\n  let x = a[i] / i\n  println(x)\n  x\n}";
    let (module, _) = unpassed(Language::MiniMoonBit, &format!("fn main {{ }}\n\n{item}"), OPTIMISED);
    let function = &module.functions[0];
    let mut listing = String::new();
    for statement in function.statements() {
        let source = &item[statement.span.start as usize..statement.span.end as usize];
        let code = function.show_statement(statement);
        listing += &format!("{source:16}{}\n", code.split(" else").next().unwrap());
    }
    expect![[r#"
        a[i]            check (u32(i#1) < u32(a#0.length))
        a[i] / i        t#2 = a#0.elements[i#1].value
        a[i] / i        check (i#1 != 0)
        a[i] / i        t#3 = (0 - t#2)
        a[i] / i        t#3 = (t#2 / i#1)
        x = a[i] / i    x#4 = t#3
        println(x)      call front_print_signed(i64(x#4))
        println(x)      call front_print_newline()
    "#]]
    .assert_eq(&listing);
}

#[test]
fn after_all_passes_every_span_is_within_its_item() {
    let mut statement_count = 0;
    for case in support::programs() {
        let db = Database::default();
        let project = checked(&db, case.language, &case.text);
        for instance in Program::new(&db, project, OPTIMISED).instances {
            let Some(item) = instance.item(&db) else { continue };
            let length = item.whole(&db).text(&db).len() as u32;
            for function in &instance.module(&db).functions {
                for statement in function.statements() {
                    let is_sound = statement.span != Span::NONE && statement.span.end <= length;
                    assert!(is_sound, "{}: {statement:?} in\n{function:#}", case.name());
                    statement_count += 1;
                }
            }
        }
    }
    assert!(statement_count > 5_000, "only {statement_count} statements were seen");
}
