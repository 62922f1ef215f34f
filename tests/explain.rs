//! Every code is explained, the examples in its explanation are true, and its report has a snapshot.
//!
//! `tests/diagnostics/codes/CODE.report` holds the wrong example of `docs/errors.md`, and below it all that
//! `front` says of it. `UPDATE_EXPECT=1` rewrites these files.

#![allow(clippy::unwrap_used)]

mod support;

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use expect_test::expect_file;
use support::{Outcome, Sandbox, files_under, in_parallel, run, succeed};

const PAGE: &str = include_str!("../docs/errors.md");
const CHINESE_PAGE: &str = include_str!("../docs/errors.zh-CN.md");
const SNAPSHOTS: &str = "tests/diagnostics/codes";

/// What the page says of one code.
struct Section {
    code: &'static str,
    wrong: Example,
    right: Example,
}

struct Example {
    /// The name of the first file, whose extension gives the language.
    name: String,
    text: &'static str,
}

fn sections() -> Vec<Section> {
    let mut sections = Vec::new();
    for section in PAGE.split("\n## ").skip(1) {
        let (code, text) = section.split_once(':').unwrap();
        let fenced: Vec<&str> = text.split("```").skip(1).step_by(2).collect();
        let [wrong, right] = fenced[..] else { panic!("{code} needs two examples") };
        sections.push(Section { code, wrong: Example::new(wrong), right: Example::new(right) });
    }
    sections
}

fn explained_codes() -> BTreeSet<String> {
    sections().iter().map(|section| section.code.to_owned()).collect()
}

impl Example {
    /// The first line of a fenced example is its language.
    fn new(fenced: &'static str) -> Example {
        let (extension, text) = fenced.split_once('\n').unwrap();
        Example { name: format!("main.{extension}"), text }
    }

    fn build(&self, locale: &str) -> Outcome {
        let sandbox = Sandbox::new();
        for file in format!("{}\n{}", self.name, self.text).split("// file: ") {
            let (path, text) = file.split_once('\n').unwrap();
            sandbox.write(path, expand(text));
        }
        run(sandbox.front(&["build", "--locale", locale, &self.name]).env("CC", "tcc"))
    }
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

/// Each word of `text` that has the form of a code, such as `E0201` or `W0001`.
fn codes_in(text: &str) -> BTreeSet<String> {
    let is_code = |word: &&str| {
        word.len() == "E0000".len()
            && word.starts_with(['E', 'W'])
            && word.chars().skip(1).all(|digit| digit.is_ascii_digit())
    };
    text.split(|character: char| !character.is_alphanumeric()).filter(is_code).map(str::to_owned).collect()
}

fn snapshot_of(code: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(SNAPSHOTS).join(format!("{code}.report"))
}

#[test]
fn the_page_has_exactly_the_codes_that_the_compiler_gives() {
    let mut given = BTreeSet::new();
    for path in files_under("hir/src") {
        given.extend(codes_in(&fs::read_to_string(path).unwrap()));
    }
    assert_eq!(explained_codes(), given);
}

#[test]
fn each_wrong_example_gives_its_code_alone_and_the_report_of_its_snapshot() {
    in_parallel(sections(), |Section { code, wrong, .. }| {
        let outcome = wrong.build("en");
        let status = if code.starts_with('W') { 0 } else { 65 };
        assert_eq!(outcome.status, Some(status), "{code}: {outcome:?}");
        assert_eq!(codes_in(&outcome.stderr), BTreeSet::from([code.to_owned()]), "{}", outcome.stderr);

        let report: String = outcome.stderr.lines().map(|line| line.trim_end().to_owned() + "\n").collect();
        let Example { name, text } = wrong;
        // A snapshot that does not exist counts as empty, so a code with none fails here.
        expect_file![snapshot_of(code)]
            .assert_eq(&format!("$ cat {name}\n{text}\n$ front build {name}\n{report}"));
    });
}

#[test]
fn the_chinese_page_has_the_same_codes_and_examples() {
    let skeleton = |page: &'static str| {
        let examples: Vec<&str> = page.split("```").skip(1).step_by(2).collect();
        let codes: Vec<&str> =
            page.split("\n## ").skip(1).map(|section| section.split_once(':').unwrap().0).collect();
        (codes, examples)
    };
    assert_eq!(skeleton(CHINESE_PAGE), skeleton(PAGE));
}

#[test]
fn no_english_is_left_in_a_chinese_report() {
    in_parallel(sections(), |Section { code, wrong, .. }| {
        let report = wrong.build("zh").stderr;
        assert_eq!(codes_in(&report), BTreeSet::from([code.to_owned()]), "{report}");
        let is_prose =
            |line: &&str| !line.contains("╭─[") && !line.trim_start().starts_with(char::is_numeric);
        for line in report.lines().filter(is_prose) {
            let prose: String = line.split('`').step_by(2).collect();
            let mut words = prose.split(|character: char| !character.is_ascii_alphabetic());
            assert!(
                words.all(|word| word.len() < 4 || matches!(word, "Zero" | "MiniMoonBit" | "MoonBit")),
                "{report}"
            );
        }
    });
}

#[test]
fn each_right_example_builds_without_a_word() {
    in_parallel(sections(), |Section { code, right, .. }| {
        let outcome = right.build("en");
        assert!(outcome.status == Some(0) && outcome.stderr.is_empty(), "{code}: {outcome:?}");
    });
}

#[test]
fn no_snapshot_outlives_its_code() {
    let expected: BTreeSet<PathBuf> = explained_codes().iter().map(|code| snapshot_of(code)).collect();
    for path in files_under(SNAPSHOTS) {
        assert!(expected.contains(&path), "{} belongs to no code", path.display());
    }
}

#[test]
fn the_command_prints_one_section() {
    let text = succeed(&mut Sandbox::new().front(&["explain", "e0301"]));
    assert!(text.starts_with("E0301: immutable variable\n") && text.contains("      let mut count = 0\n"));
    assert!(!text.contains("E0302") && !text.contains("```"));
    assert_eq!(run(&mut Sandbox::new().front(&["explain", "E9999"])).status, Some(2));
}
