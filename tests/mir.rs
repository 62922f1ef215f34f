//! MIR itself: what each pass does to it, and that every statement knows where it comes from.
//!
//! For each pass, `passes/` has a program of the same name, and a snapshot of its function `f` before
//! and after the pass.

#![allow(clippy::unwrap_used)]

mod support;

use expect_test::{expect, expect_file};
use front_grammar::Language;
use front_hir::{Database, Project, def_name};
use front_mir::passes::{PASSES, Weights};
use front_mir::{BlockId, Optimiser, Settings, Span, tiers};
use front_mir_build::{Instance, Program};
use front_runtime::Target;

const OPTIMISED: Settings =
    Settings { target: Target::Native, optimiser: Optimiser::External, source_folder: None };
const UNOPTIMISED: Settings = Settings { optimiser: Optimiser::None, ..OPTIMISED };
const OWN: Settings = Settings { optimiser: Optimiser::Own, ..OPTIMISED };
const DEFERRED: Settings = Settings { optimiser: Optimiser::Deferred, ..OPTIMISED };
const WASI: Settings = Settings { target: Target::Wasi, ..OPTIMISED };

fn checked(db: &Database, language: Language, text: &str) -> Project {
    let (project, _) = support::project(db, language, text);
    assert_eq!(front_hir::check(db, project), []);
    project
}

/// The function `f` of a program.
fn f<'db>(db: &'db Database, language: Language, text: &str, settings: Settings) -> Instance<'db> {
    for instance in Program::new(db, checked(db, language, text), settings).instances {
        if instance.item(db).and_then(|item| def_name(db, item)).is_some_and(|name| name.to_string() == "f") {
            return instance;
        }
    }
    panic!("there is no `f`")
}

#[test]
fn each_pass_does_what_its_snapshot_shows() {
    let cases = support::cases("tests/passes");
    for (index, pass) in PASSES.iter().enumerate() {
        if PASSES[..index].iter().any(|earlier| earlier.name == pass.name) {
            continue;
        }
        let settings = match pass.name {
            "folding" | "inlining" | "propagation" | "dead_code" | "control_flow" | "switches" => OWN,
            "unwinding" => WASI,
            "carried_results" | "dead_locals" => UNOPTIMISED,
            _ => OPTIMISED,
        };
        let Some(case) = cases.iter().find(|case| case.path.file_stem().unwrap() == pass.name) else {
            panic!("the pass `{}` has no program", pass.name)
        };
        let db = Database::default();
        let (mut module, mut options, mut callees) =
            f(&db, case.language, &case.text, settings).before_passes(&db);
        if pass.name == "splitting" {
            options.weights = Weights { heaviest_whole: 10, piece: 8 };
        }
        for earlier in &PASSES[..index] {
            earlier.apply(&mut module, options, &mut callees);
        }
        let before = module.to_string();
        pass.apply(&mut module, options, &mut callees);
        let after = module.to_string();
        assert_ne!(before, after, "`{}` has nothing to do in its program", pass.name);
        expect_file![case.path.with_extension("mir")]
            .assert_eq(&format!("// Before\n\n{before}// After\n\n{after}"));
    }
}

#[test]
fn a_cold_function_counts_and_hands_over_to_a_continuation() {
    let db = Database::default();
    let instance = f(&db, Language::Go, include_str!("passes/tiers.go"), DEFERRED);
    let function = &instance.module(&db).functions[0];
    let (cold, rest) = (tiers::cold(function), tiers::continuation(function, BlockId(1)));
    expect_file!["passes/tiers.mir"].assert_eq(&format!("// Cold\n\n{cold}\n// Its continuation\n\n{rest}"));
}

#[test]
fn a_statement_has_the_span_of_the_innermost_code_that_needs_it() {
    let item = "fn f(a : Array[Int], i : Int) -> Int {\n  let x = a[i] / i\n  println(x)\n  x\n}";
    let db = Database::default();
    let (module, ..) =
        f(&db, Language::MiniMoonBit, &format!("fn main {{ }}\n\n{item}"), OPTIMISED).before_passes(&db);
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
