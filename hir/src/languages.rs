//! Each language's rules and typing, with its literals, built-ins and words. Nothing else in this crate
//! asks which language it has.

mod c0;
mod go;
mod habits;
mod lox;
mod minimoonbit;
mod zero;

use front_grammar::Language as Grammar;

use crate::db::language::Language;
use crate::db::{Db, Project, SourceFile};
use crate::model::rules::Rules;
use crate::names::library;

pub fn language(grammar: Grammar) -> &'static Language {
    match grammar {
        Grammar::MiniMoonBit => &minimoonbit::MINIMOONBIT,
        Grammar::Ugo => &go::MICRO_GO,
        Grammar::Go => &go::GO,
        Grammar::C0 => &c0::C0,
        Grammar::Zero => &zero::ZERO,
        Grammar::Lox => &lox::LOX,
    }
}

pub fn rules(grammar: Grammar) -> &'static Rules {
    &language(grammar).rules
}

impl Project {
    pub fn of(db: &dyn Db, grammar: Grammar, files: Vec<SourceFile>) -> Project {
        let language = language(grammar);
        let library = if language.rules.has_packages() { library::files(db) } else { Vec::new() };
        Project::with_library(db, language, files, library)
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
