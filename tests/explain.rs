//! Every code is explained, and the examples in its explanation are true.

#![allow(clippy::unwrap_used)]

mod support;

use std::collections::BTreeSet;

use rayon::prelude::*;
use support::{Outcome, Sandbox, run, succeed};

const PAGE: &str = include_str!("../docs/errors.md");
const WORDING: &str = concat!(
    include_str!("../hir/src/messages/en.rs"),
    include_str!("../hir/src/messages/en/go.rs")
);

fn sections() -> Vec<(&'static str, &'static str)> {
    PAGE.split("\n## ").skip(1).map(|section| section.split_once(':').unwrap()).collect()
}

/// Spells out what the page abbreviates between guillemets.
fn expand(text: &str) -> Vec<u8> {
    let piece = |(index, piece): (usize, &str)| match piece.split_once(" × ") {
        _ if index % 2 == 0 => piece.as_bytes().to_vec(),
        Some((count, repeated)) => repeated.repeat(count.parse().unwrap()).into_bytes(),
        None => encoding_rs::GBK.encode("你好").0.into_owned(),
    };
    text.split(['«', '»']).enumerate().flat_map(piece).collect()
}

/// Builds a fenced example, whose first line is its language.
fn build(example: &str) -> Outcome {
    let (extension, text) = example.split_once('\n').unwrap();
    let (sandbox, name) = (Sandbox::new(), format!("main.{extension}"));
    for file in format!("{name}\n{text}").split("// file: ") {
        let (path, text) = file.split_once('\n').unwrap();
        sandbox.write(path, expand(text));
    }
    run(sandbox.front(&["build", "--message-format=short", &name]).env("CC", "tcc"))
}

#[test]
fn the_page_has_exactly_the_codes_that_the_compiler_gives() {
    let given: BTreeSet<&str> = WORDING
        .split("say!(")
        .skip(1)
        .map(|rest| &rest[..5])
        .filter(|code| code.ends_with(char::is_numeric))
        .collect();
    assert_eq!(sections().into_iter().map(|(code, _)| code).collect::<BTreeSet<_>>(), given);
}

#[test]
fn wrong_examples_give_their_code_alone_and_right_ones_nothing() {
    let faults = sections().into_par_iter().filter_map(|(code, text)| {
        let examples: Vec<Outcome> = text.split("```").skip(1).step_by(2).map(build).collect();
        let [wrong, right] = &examples[..] else { return Some(format!("{code} needs two examples")) };
        let gives_code =
            !wrong.stderr.is_empty() && wrong.stderr.lines().all(|line| line.contains(&format!("[{code}]")));
        (!gives_code || right.status != Some(0) || !right.stderr.is_empty())
            .then(|| format!("{code}: {wrong:?} {right:?}"))
    });
    assert_eq!(faults.collect::<Vec<_>>().join("\n"), "");
}

#[test]
fn the_command_prints_one_section() {
    let text = succeed(&mut Sandbox::new().front(&["explain", "e0301"]));
    assert!(text.starts_with("E0301: immutable variable\n") && text.contains("      let mut count = 0\n"));
    assert!(!text.contains("E0302") && !text.contains("```"));
    assert_eq!(run(&mut Sandbox::new().front(&["explain", "E9999"])).status, Some(2));
}
