//! The human languages in which a diagnostic can be shown.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Locale {
    #[default]
    English,
    Chinese,
}

impl Locale {
    /// The locale for a name such as `zh_CN.UTF-8` or `zh-Hans`. Any language that we lack gets English.
    pub fn of_tag(tag: &str) -> Locale {
        let language = tag.split(['_', '-', '.', '@']).next();
        if language.is_some_and(|language| language.eq_ignore_ascii_case("zh")) {
            Locale::Chinese
        } else {
            Locale::English
        }
    }

    /// Text is chosen through this alone, so that none can lack a translation.
    pub fn choose<T>(self, english: T, chinese: T) -> T {
        match self {
            Locale::English => english,
            Locale::Chinese => chinese,
        }
    }
}
