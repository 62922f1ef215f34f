//! Grammar conformance. Each language's folder has `accept/`, where a file stands beside its tree,
//! and `reject/`, where it stands beside its errors. `UPDATE_EXPECT=1` rewrites both kinds.

mod support;

use std::collections::BTreeSet;

use expect_test::expect_file;
use front_grammar::{Language, SyntaxKind, tokenize};
use front_hir::Locale;
use front_syntax::{Element, Node, Parse};
use support::{Case, cases, damage, programs, short_messages};

fn cases_in(folder: &str) -> impl Iterator<Item = Case> {
    cases("tests/grammar")
        .into_iter()
        .filter(move |case| case.path.parent().is_some_and(|parent| parent.ends_with(folder)))
}

#[test]
fn accepted_files_have_their_trees() {
    for case in cases_in("accept") {
        let parse = Parse::file(case.language, &case.text);
        assert_eq!(parse.errors, [], "{}", case.name());
        expect_file![case.path.with_extension("tree")].assert_eq(&format!("{:?}", parse.root()));
    }
}

#[test]
fn rejected_files_have_their_errors() {
    for case in cases_in("reject") {
        let parse = Parse::file(case.language, &case.text);
        let errors = front_hir::syntax_errors(front_hir::language(case.language), &case.text, &parse.errors);
        let errors: Vec<_> = errors
            .iter()
            .map(|error| error.message(front_hir::rules(case.language), Locale::English))
            .collect();
        assert_ne!(errors, [], "{}", case.name());
        expect_file![case.path.with_extension("errors")].assert_eq(&short_messages(&case.text, &errors));
    }
}

#[test]
fn every_kind_of_node_and_token_appears_in_a_case() {
    fn forget(node: Node<'_>, unseen: &mut BTreeSet<SyntaxKind>) {
        unseen.remove(&node.kind());
        node.elements().for_each(|element| match element {
            Element::Node(child) => forget(child, unseen),
            Element::Leaf(leaf) => _ = unseen.remove(&leaf.kind),
        });
    }
    let mut unseen: BTreeSet<_> = SyntaxKind::ALL.iter().copied().collect();
    // Only the parser sees this.
    unseen.remove(&SyntaxKind::GenericBracket);
    for case in cases("tests/grammar") {
        forget(Parse::file(case.language, &case.text).root(), &mut unseen);
    }
    assert_eq!(unseen, BTreeSet::new());
}

#[test]
fn any_damaged_text_gives_a_tree_with_that_text() {
    let mut random = fastrand::Rng::with_seed(1);
    for case in cases("tests/grammar").into_iter().chain(programs()) {
        let mut text = case.text.clone();
        for round in 0..40 {
            text = damage(case.language, if round % 8 == 0 { &case.text } else { &text }, &mut random);
            let parse = Parse::file(case.language, &text);
            assert_eq!(parse.root().text(), text);
            assert!(parse.errors.iter().all(|error| text.get(error.span.range()).is_some()), "{text:?}");
        }
    }
}

/// In each of `marked`, a `¦` stands exactly where a virtual semicolon belongs.
#[track_caller]
fn check_semicolons(language: Language, marked: &[&str]) {
    for (expected, line_end) in marked.iter().flat_map(|text| ["\n", "\r\n", "\r"].map(|end| (text, end))) {
        let expected = expected.replace('\n', line_end);
        let text = expected.replace('¦', "");
        let show = |token: front_grammar::Token| {
            if token.kind == SyntaxKind::VirtualSemicolon { "¦" } else { token.text(&text) }
        };
        assert_eq!(tokenize(language, &text).into_iter().map(show).collect::<String>(), expected);
    }
}

#[test]
fn ugo_inserts_semicolons_by_the_last_token_alone() {
    let marked = [
        "a¦\n1¦\n()¦\n{}¦\nreturn¦\nbreak¦\ncontinue¦\ni++¦\nx",
        "f(a¦\n)",
        "}¦\nelse",
        "a¦\n+ b",
        "a¦ /*\n*/ b",
        "a +\nb,\nc",
    ];
    check_semicolons(Language::Ugo, &marked);
}

mod minimoonbit_newline_rule {
    fn check(marked: &[&str]) {
        super::check_semicolons(super::Language::MiniMoonBit, marked);
    }

    #[test]
    fn the_token_before_must_be_able_to_end_a_statement() {
        check(&["a¦\nB¦\n1¦\n1.5¦\n'c'¦\n\"s\"¦\ntrue¦\n()¦\n[]¦\n{}¦\nreturn¦\nbreak¦\ncontinue¦\nx"]);
        check(&["a +\nb", "a =\nb", "a =>\nb", "a,\nb", "a;\nb", "let\nb"]);
    }

    #[test]
    fn the_innermost_bracket_must_be_a_block() {
        check(&["(a\nb)", "[a\nb]", "P::{ x: a\n- b }", "({ a¦\nb }\nc)", "{ (a)¦\nb }"]);
    }

    #[test]
    fn the_token_after_must_be_able_to_begin_one() {
        check(&["a¦\n(b)¦\n[c]¦\n{ d }¦\n-e¦\n!f¦\n_ => 1¦\nlet g¦\nmut h"]);
        check(&["a\n+ b\n&& c\n== d\n.e", "if a {}\nelse {}", "{ a\n}"]);
    }

    #[test]
    fn a_header_keeps_the_brace_that_it_waits_for() {
        check(&[
            "fn f() -> T\n{}",
            "if a\n{}",
            "while a\n{}",
            "for ; a; b = c\n{}",
            "match a\n{}",
            "struct S\n{}",
            "enum E\n{}",
        ]);
        check(&[
            "if a {}¦\n{}",
            "while if a { b } else { c }\n{}",
            "match a { b if c => d¦\n{} }",
            "if a == P::{}\n{}",
        ]);
    }

    #[test]
    fn comments_and_blank_lines_are_one_break() {
        check(&["a¦ // note\n\n// more\nb", "a // note\n\n+ b"]);
    }
}
