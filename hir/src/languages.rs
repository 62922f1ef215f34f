//! One table of rules for each language, with its literals, built-ins and words.

pub(crate) mod c0;
pub(crate) mod go;
pub(crate) mod lox;
pub(crate) mod minimoonbit;
pub(crate) mod zero;

use front_grammar::Language;

use crate::model::rules::Rules;

pub fn rules(language: Language) -> &'static Rules {
    match language {
        Language::MiniMoonBit => &minimoonbit::RULES,
        Language::Ugo => &go::MICRO_RULES,
        Language::Go => &go::RULES,
        Language::C0 => &c0::RULES,
        Language::Zero => &zero::RULES,
        Language::Lox => &lox::RULES,
    }
}

#[cfg(test)]
mod tests {
    use crate::db::current_item::{current_item, working_on};
    use crate::db::{Database, Project, SourceFile, items};

    #[test]
    fn the_innermost_open_item_is_the_current_one() {
        let db = Database::default();
        let text = "package main\nfunc (p *Point) Move(by int) {}\nconst a, b = 1, 2\n";
        let file = SourceFile::new(&db, "main.go".to_owned(), Default::default(), text.to_owned());
        let items = items(&db, Project::of(&db, front_grammar::Language::Go, vec![file]));
        let outer = working_on(&db, items[1]);
        let inner = working_on(&db, items[3]);
        assert_eq!(current_item().as_deref(), Some("`b` in main.go"));
        drop(inner);
        assert_eq!(current_item().as_deref(), Some("`func (p *Point) Move` in main.go"));
        drop(outer);
        assert_eq!(current_item(), None);
    }
}
