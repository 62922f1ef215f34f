//! What every fuzz target does with its input: parse it, check it, and if it is right, emit it.

use std::sync::LazyLock;

use front_backends::backends;
use front_mir_build::Program;
use front_grammar::Language;
use front_hir::{Database, Locale, Project, SourceFile};
use front_syntax::Parse;

/// One thread, with a stack like those of the command.
static POOL: LazyLock<rayon::ThreadPool> = LazyLock::new(|| {
    rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(128 << 20).build().expect("a thread")
});

pub fn exercise(language: Language, text: &str) {
    POOL.install(|| {
        assert_eq!(Parse::file(language, text).root().text(), text);
        let db = Database::default();
        let file = SourceFile::new(&db, "fuzz".to_owned(), Default::default(), text.to_owned());
        let project = Project::of(&db, language, vec![file]);
        let errors = front_hir::check(&db, project);
        let warnings = if errors.is_empty() { front_hir::warnings(&db, project) } else { Vec::new() };
        for (_, diagnostic) in errors.iter().chain(&warnings) {
            assert!(!diagnostic.message(project.rules(&db), Locale::Chinese).headline.is_empty());
            let diagnostic = diagnostic.message(project.rules(&db), Locale::English);
            let others = diagnostic.causes.iter().chain(&diagnostic.fix).map(|(span, _)| span);
            assert!(
                others.chain([&diagnostic.span]).all(|span| text.get(span.range()).is_some()),
                "{diagnostic:?}"
            );
        }
        if errors.is_empty() {
            let program = Program::new(&db, project, Default::default());
            assert!(backends().all(|backend| !front_emit::emit(&program, backend).standalone().is_empty()));
        }
    });
}
