//! `front explain`: one section of the manual's page on errors.

use front_hir::Locale;

use crate::process::failure::Failure;

const ENGLISH: &str = include_str!("../../docs/errors.md");
const CHINESE: &str = include_str!("../../docs/errors.zh-CN.md");

const _: () =
    assert!(count_sections(ENGLISH) == count_sections(CHINESE), "a code is explained in one language only");

const fn count_sections(page: &str) -> usize {
    let (mut rest, mut count) = (page.as_bytes(), 0);
    while let [first, others @ ..] = rest {
        if *first == b'\n' && matches!(others, [b'#', b'#', b' ', ..]) {
            count += 1;
        }
        rest = others;
    }
    count
}

pub fn explanation(code: &str, locale: Locale) -> Result<String, Failure> {
    let heading = format!("{}:", code.to_ascii_uppercase());
    let page = locale.choose(ENGLISH, CHINESE);
    let Some(section) = page.split("\n## ").skip(1).find(|section| section.starts_with(&heading)) else {
        return Err(Failure::Usage(format!("there is no code `{code}`; codes look like E0201 or W0001")));
    };
    // In a terminal, indentation sets an example off better than a fence does.
    let (mut text, mut is_example) = (String::new(), false);
    for line in section.trim_end().lines() {
        if line.starts_with("```") {
            is_example = !is_example;
        } else if is_example {
            text += &format!("    {line}\n");
        } else {
            text += &format!("{line}\n");
        }
    }
    Ok(text)
}
