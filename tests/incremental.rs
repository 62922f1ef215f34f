//! An edit redoes what it touched and no more, and the result is that of a cold compile.

#![allow(clippy::unwrap_used)]

mod support;

use std::collections::BTreeMap;

use front_backends::backend;
use front_emit::{Ahead, emit};
use front_grammar::Language;
use front_hir::{Database, Project, QueryCounter, SourceFile};
use front_mir::{Optimiser, Settings};
use front_mir_build::Program;
use salsa::Setter;
use support::{compile, compile_cold, damage, large_program, programs, project};

const PROGRAM: &str = "\
struct Point { x : Int; y : Int }
let scale = 2
fn norm(p : Point) -> Int { p.x * p.x + p.y * p.y }
fn origin() -> Int { norm(Point::{ x: 0, y: 0 }) }
fn[T] first(items : Array[T]) -> T { items[0] }
fn half(n : Int) -> Int { n / scale }
fn quarter(n : Int) -> Int { half(half(n)) }
fn main { println(quarter(first([8])) + origin()); println(first([true])) }
";

struct Session {
    db: Database,
    counter: QueryCounter,
    project: Project,
    file: SourceFile,
}

/// How often each of the queries that do an item's real work has run.
#[derive(Debug, Default, PartialEq)]
struct Work {
    parse: usize,
    infer: usize,
    mir: usize,
    print: usize,
}

impl Session {
    fn new(language: Language, text: &str) -> Session {
        let (db, counter) = Database::counting();
        let (project, file) = project(&db, language, text);
        let session = Session { db, counter, project, file };
        session.c();
        session.counter.take(&session.db);
        session
    }

    fn c(&self) -> String {
        assert_eq!(front_hir::check(&self.db, self.project), []);
        emit(&Program::new(&self.db, self.project, Default::default()), backend("c").unwrap()).standalone()
    }

    fn units(&self) -> Vec<String> {
        let c = backend("c").unwrap();
        emit(&Program::new(&self.db, self.project, Default::default()), c)
            .units()
            .iter()
            .map(|unit| c.unit(unit))
            .collect()
    }

    fn edit(&mut self, old: &str, new: &str) -> Work {
        let text = self.file.text(&self.db).replacen(old, new, 1);
        assert_ne!(text, self.file.text(&self.db));
        self.file.set_text(&mut self.db).to(text);
        self.c();
        let counts: BTreeMap<String, usize> = self.counter.take(&self.db);
        let count = |query: &str| counts.get(query).copied().unwrap_or(0);
        Work { parse: count("parse"), infer: count("infer"), mir: count("mir"), print: count("print") }
    }
}

fn edit(old: &str, new: &str) -> Work {
    Session::new(Language::MiniMoonBit, PROGRAM).edit(old, new)
}

const ONE_FUNCTION: Work = Work { parse: 1, infer: 1, mir: 1, print: 1 };

#[test]
fn a_changed_body_is_redone_alone() {
    assert_eq!(edit("n / scale", "\n\n(n + 1) / scale"), ONE_FUNCTION);
}

#[test]
fn a_changed_initialiser_is_redone_alone_while_its_type_stays() {
    assert_eq!(edit("scale = 2", "scale = 3"), ONE_FUNCTION);
}

#[test]
fn a_generic_body_is_checked_once_and_emitted_for_each_instance() {
    assert_eq!(edit("items[0]", "items[1]"), Work { parse: 1, infer: 1, mir: 2, print: 2 });
}

#[test]
fn a_new_function_disturbs_no_other() {
    assert_eq!(edit("fn half", "fn extra() -> Unit {}\nfn half"), ONE_FUNCTION);
}

#[test]
fn lines_added_at_the_top_redo_nothing_but_move_run_time_errors() {
    let mut session = Session::new(Language::MiniMoonBit, PROGRAM);
    assert!(session.c().contains("line_half = 6;"));
    assert_eq!(session.edit("struct", "// A comment.\n\nstruct"), Work::default());
    assert!(session.c().contains("line_half = 8;"));
}

#[test]
fn a_changed_signature_rechecks_only_its_callers() {
    let work = edit("fn norm(p : Point) -> Int { p.x * p.x + p.y * p.y }", "fn[T] norm(p : T) -> Int { 0 }");
    assert_eq!(work, Work { parse: 1, infer: 2, mir: 2, print: 2 });
}

#[test]
fn a_changed_struct_rechecks_only_its_users() {
    assert_eq!(edit("y : Int }", "mut y : Int }"), Work { parse: 1, infer: 2, mir: 2, print: 2 });
}

#[test]
fn in_c0_a_new_string_moves_later_handles_without_redoing_their_users() {
    let program =
        "fn a() -> void { putln(); }\nfn b() -> void { putstr(\"b\"); }\nfn main() -> void { a(); b(); }";
    let mut session = Session::new(Language::C0, program);
    assert_eq!(session.edit("putln()", "putstr(\"a\")"), ONE_FUNCTION);
    assert!(session.c().contains("handle_b = 1;"));
    assert_eq!(session.edit("fn a", "let g: int;\nfn a"), ONE_FUNCTION);
}

#[test]
fn in_zero_only_inference_covers_the_whole_file() {
    let program = "fn same(x) { return x; }\nfn other() { return 1 / 1; }\nlet a = 1;\nprint(same(a));";
    let mut session = Session::new(Language::Zero, program);
    // The whole file is inferred again, but no type changes, so no item asks for its share.
    assert_eq!(session.edit("1 / 1", "2 / 1"), Work { infer: 0, ..ONE_FUNCTION });
    assert_eq!(session.edit("a = 1", "a = 1.5"), Work { parse: 1, infer: 4, mir: 3, print: 3 });
    assert_eq!(session.edit("fn same", "// A comment.\nfn same"), Work::default());
}

#[test]
fn in_ugo_a_changed_constant_redoes_only_its_users() {
    let program =
        "package main\nconst size = 2\nfunc a() int { return size }\nfunc main() { println(a() + 1) }";
    let mut session = Session::new(Language::Ugo, program);
    assert_eq!(session.edit("+ 1", "+ 2"), ONE_FUNCTION);
    assert_eq!(session.edit("size = 2", "size = 3"), Work { parse: 1, infer: 2, mir: 1, print: 1 });
}

const GO_PROGRAM: &str = "package main
import \"fmt\"
type Shape interface { Area() int }
type Square struct { side int }
func (s Square) Area() int { return s.side * s.side }
var last *Square
func measure(s *Square) int { return s.side + 1 }
func total(shapes ...Shape) (sum int) { for _, shape := range shapes { sum += shape.Area() }; return }
func small() int { s := Square{1}; return measure(&s) }
func main() { fmt.Println(total(Square{2}), small(), map[string]int{}) }
";

#[test]
fn in_go_a_changed_function_or_method_is_redone_alone() {
    let mut session = Session::new(Language::Go, GO_PROGRAM);
    assert_eq!(session.edit("s.side * s.side", "s.side * 4"), ONE_FUNCTION);
    assert_eq!(session.edit("sum += shape", "\n\nsum -= shape"), ONE_FUNCTION);
    assert_eq!(session.edit("s.side + 1", "s.side + 2"), ONE_FUNCTION);
    assert_eq!(session.edit("Square{2}", "Square{3}"), ONE_FUNCTION);
    assert_eq!(session.edit("type Shape", "// A comment.\ntype Shape"), Work::default());
}

#[test]
fn in_go_an_edit_to_generic_code_redoes_its_instances_and_nothing_else() {
    let program = "package main
type Box[T any] struct { items []T }
func (b Box[T]) At(i int) T { return b.items[i] }
func twice[N int | float64 | string](n N) N { return n + n }
func other() int { return twice(1) + Box[int]{}.At(0) }
func main() { println(other(), twice(1.5), twice(\"a\"), Box[bool]{}.At(1)) }
";
    let mut session = Session::new(Language::Go, program);
    assert_eq!(session.edit("n + n", "n + n + n"), Work { parse: 1, infer: 1, mir: 3, print: 3 });
    assert_eq!(session.edit("items[i]", "items[i+1]"), Work { parse: 1, infer: 1, mir: 2, print: 2 });
    assert_eq!(session.edit("twice(1)", "twice(2)"), ONE_FUNCTION);
}

#[test]
fn in_go_a_pointer_that_starts_to_escape_moves_its_callers_variable_to_the_heap() {
    let mut session = Session::new(Language::Go, GO_PROGRAM);
    let allocations = |session: &Session| session.c().matches("front_new(").count();
    let before = allocations(&session);
    assert_eq!(
        session.edit("return s.side + 1", "last = s; return 1"),
        Work { parse: 1, infer: 1, mir: 2, print: 2 }
    );
    assert_eq!(allocations(&session), before + 1);
}

#[test]
fn in_lox_callers_are_redone_only_when_a_function_stops_being_fixed() {
    let program =
        "fun a() { return nil; }\nfun b(x) { return a().first; }\nfun c(x) { x.second = 1; }\nb(1);";
    let mut session = Session::new(Language::Lox, program);
    assert_eq!(session.edit("return nil", "return b.new_name"), ONE_FUNCTION);
    assert_eq!(session.edit("x.second = 1", "a = 1"), Work { parse: 1, infer: 2, mir: 2, print: 2 });
}

/// How many instances are lowered and compiled again, for a program that runs in this process.
fn compiled_again(optimiser: Optimiser, text: &str, old: &str, new: &str) -> [usize; 2] {
    let (mut db, counter) = Database::counting();
    let (project, file) = project(&db, Language::MiniMoonBit, text);
    let settings = Settings { optimiser, ..Settings::default() };
    front_emit::compile(Program::new(&db, project, settings), Ahead::Everything);
    counter.take(&db);
    file.set_text(&mut db).to(text.replacen(old, new, 1));
    front_emit::compile(Program::new(&db, project, settings), Ahead::Everything);
    let counts = counter.take(&db);
    ["mir", "machine_code"].map(|query| counts.get(query).copied().unwrap_or(0))
}

#[test]
fn machine_code_is_made_again_only_for_what_changed() {
    assert_eq!(compiled_again(Optimiser::Deferred, PROGRAM, "n / scale", "\n(n + 1) / scale"), [1, 1]);
    assert_eq!(compiled_again(Optimiser::Deferred, PROGRAM, "struct", "// A comment.\nstruct"), [0, 0]);
}

#[test]
fn an_edit_redoes_only_the_functions_into_which_it_may_be_inlined() {
    let program = "fn small(n : Int) -> Int { n + 1 }
        fn looping(n : Int) -> Int { let mut i = 0; while i < n { i = small(i) }; i * 2 }
        fn other() -> Int { 3 }
        fn main { println(looping(other())) }";
    assert_eq!(compiled_again(Optimiser::Own, program, "n + 1", "n + 2"), [2, 2]);
    assert_eq!(compiled_again(Optimiser::Own, program, "i * 2", "i * 3"), [1, 1]);
    assert_eq!(compiled_again(Optimiser::Own, program, "fn small", "// A comment.\nfn small"), [0, 0]);
}

#[test]
fn an_edit_changes_its_own_unit_and_the_table_of_lines() {
    let mut session = Session::new(Language::MiniMoonBit, &large_program(400));
    let before = session.units();
    session.edit("cells[0] = n\n", "cells[0] = n\n\n  cells[0] += 1\n");
    let after = session.units();
    assert!(after.len() > 4);
    assert_eq!(after.iter().filter(|unit| !before.contains(unit)).count(), 2);
}

#[test]
fn after_any_edits_the_result_is_that_of_a_cold_compile() {
    let mut random = fastrand::Rng::with_seed(3);
    let (mut clean, mut broken) = (0, 0);
    for case in programs() {
        let mut db = Database::default();
        let (project, file) = project(&db, case.language, &case.text);
        let (mut text, mut last_clean) = (case.text.clone(), case.text.clone());
        for _ in 0..40 {
            // Going back now and then keeps the program from staying broken for good.
            text = damage(case.language, if random.u8(..3) == 0 { &text } else { &last_clean }, &mut random);
            file.set_text(&mut db).to(text.clone());
            let result = compile(&db, project);
            assert!(result == compile_cold(case.language, &text), "{text}");
            if result.is_ok() {
                (last_clean, clean) = (text.clone(), clean + 1);
            } else {
                broken += 1;
            }
        }
    }
    assert!(clean > 100 && broken > 100, "{clean} clean and {broken} broken states");
}
