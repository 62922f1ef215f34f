//! The README and the manual are true: their commands run, their programs compile, and their links lead somewhere.
//!
//! `explain.rs` does the same for the page of errors.

#![allow(clippy::unwrap_used)]

mod support;
#[path = "support/watcher.rs"]
mod watcher;

use std::fs;
use std::path::{Path, PathBuf};

use support::{Sandbox, run, succeed};
use watcher::Watcher;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn page(name: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(name)).unwrap()
}

fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    let manual = fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let readmes = ["README.md", "README.zh-CN.md"].map(|name| Path::new(ROOT).join(name));
    let paths = manual.filter(|path| path.extension().unwrap() == "md").chain(readmes);
    paths.map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
}

/// The label and the content of each fenced block.
fn blocks(page: &str) -> impl Iterator<Item = (&str, &str)> {
    page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

/// Cargo's commands take minutes, or would start this test again. So we only look for what they name.
fn assert_names_what_exists(words: &[&str]) {
    let folder_of =
        |flag| [("--bench", "benches"), ("--test", "tests")].into_iter().find(|pair| pair.0 == flag);
    for pair in words.windows(2) {
        if let Some((_, folder)) = folder_of(pair[0]) {
            let target = Path::new(ROOT).join(folder).join(pair[1]);
            assert!(target.is_dir() || target.with_extension("rs").is_file(), "{words:?}");
        }
    }
}

#[test]
fn every_command_runs() {
    let sandbox = Sandbox::new();
    succeed(&mut sandbox.command("cp", &["-r", &format!("{ROOT}/examples"), &format!("{ROOT}/tests"), "."]));
    let bin = Path::new(env!("CARGO_BIN_EXE_front")).parent().unwrap();
    let path = format!("{}:{}", bin.display(), std::env::var("PATH").unwrap());
    let mut commands_run = 0;
    for (_, page) in pages() {
        for line in blocks(&page).filter(|(label, _)| *label == "sh").flat_map(|(_, block)| block.lines()) {
            let words: Vec<&str> = line.split_whitespace().take_while(|word| *word != "#").collect();
            if words.contains(&"cargo") {
                assert_names_what_exists(&words);
            } else if words[0].starts_with("scripts/") {
                assert!(Path::new(ROOT).join(words[0]).is_file(), "{line}");
            } else if let ["front", args @ .., "--watch"] = &words[..] {
                Watcher::start(&mut sandbox.front(args)).status("ok");
            } else {
                let mut shell = sandbox.command("bash", &["-o", "pipefail", "-c", line]);
                let outcome = run(shell.env("PATH", &path).env("HOME", sandbox.path("")));
                assert_eq!(outcome.status, Some(0), "`{line}` gave {outcome:?}");
                commands_run += 1;
            }
        }
    }
    assert!(commands_run >= 10, "only {commands_run} commands were found");
}

#[test]
fn the_readme_shows_the_error_that_its_program_gets() {
    let readme = page("README.md");
    let [(_, program), (_, error)] = blocks(&readme).take(2).collect::<Vec<_>>()[..] else {
        panic!("no blocks")
    };
    let outcome = run(&mut Sandbox::new().write("lights.mbt", program).front(&["check", "lights.mbt"]));
    let shown: String = outcome.stderr.lines().map(|line| format!("{}\n", line.trim_end())).collect();
    assert!(shown.starts_with(error), "{shown}");
}

#[test]
fn the_first_program_of_each_language_compiles() {
    let sandbox = Sandbox::new();
    sandbox.write("number/theory/gcd.ugo", page("examples/fractions/number/theory/gcd.ugo"));
    for name in ["minimoonbit.mbt", "ugo.ugo", "go.go", "c0.c0", "zero.zero", "lox.lox"] {
        let page = page(&format!("docs/{}.md", name.split_once('.').unwrap().0));
        succeed(&mut sandbox.write(name, blocks(&page).next().unwrap().1).front(&["--emit=c", name]));
    }
}

#[test]
fn the_listings_of_the_stages_are_what_the_compiler_prints() {
    let page = page("docs/architecture.md");
    let sandbox = Sandbox::new();
    let mut stages = Vec::new();
    for (label, block) in blocks(&page) {
        match label.split_once(' ') {
            Some((_, "half.mbt")) => _ = sandbox.write("half.mbt", block),
            Some((_, flag)) => {
                let printed = succeed(&mut sandbox.front(&[flag, "half.mbt"]));
                assert!(printed.contains(block), "`{flag}` no longer prints\n{block}\nbut\n{printed}");
                stages.push(flag.trim_start_matches("--emit="));
            }
            None => {}
        }
    }
    stages.dedup();
    assert_eq!(stages, ["tokens", "cst", "hir", "mir", "c", "llvm"]);
}

/// A path is taken to be the repository's if it starts with one of the repository's folders.
#[test]
fn every_path_in_the_pages_on_the_source_exists() {
    for name in ["docs/architecture.md", "docs/extending.md"] {
        let page = page(name);
        let prose: String = page.split("```").step_by(2).collect();
        for path in prose.split('`').skip(1).step_by(2) {
            let Some((folder, _)) = path.split_once('/') else { continue };
            if Path::new(ROOT).join(folder).is_dir() {
                assert!(Path::new(ROOT).join(path).exists(), "{name} mentions {path}");
            }
        }
    }
}

#[test]
fn every_link_leads_to_a_file() {
    for (path, page) in pages() {
        let prose: String = page.split('`').step_by(2).collect();
        let targets = prose.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap());
        for target in targets.filter(|target| !target.starts_with("https://")) {
            assert!(path.with_file_name(target).exists(), "{} links to {target}", path.display());
        }
    }
}
