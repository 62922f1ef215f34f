//! `front explain`: one section of the manual's page on errors.

use crate::process::failure::Failure;

const PAGE: &str = include_str!("../../docs/errors.md");

pub fn explanation(code: &str) -> Result<String, Failure> {
    let heading = format!("{}:", code.to_ascii_uppercase());
    let section = PAGE.split("\n## ").skip(1).find(|section| section.starts_with(&heading));
    let section = section.ok_or_else(|| {
        Failure::Usage(format!("there is no code `{code}`; codes look like E0201 or W0001"))
    })?;
    // In a terminal, indentation sets an example off better than a fence does.
    let mut is_example = false;
    let line = |line: &str| {
        is_example ^= line.starts_with("```");
        (!line.starts_with("```")).then(|| format!("{}{line}\n", if is_example { "    " } else { "" }))
    };
    Ok(section.trim_end().lines().filter_map(line).collect())
}
