//! `front explain`: one section of the manual's page on errors.

use crate::process::failure::Failure;

const PAGE: &str = include_str!("../../docs/errors.md");

pub fn explanation(code: &str) -> Result<String, Failure> {
    let heading = format!("{}:", code.to_ascii_uppercase());
    let Some(section) = PAGE.split("\n## ").skip(1).find(|section| section.starts_with(&heading)) else {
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
