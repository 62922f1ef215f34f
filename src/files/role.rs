//! Tells the files of a program from those of a library, without parsing them.

use front_grammar::{Language, SyntaxKind, Token, tokenize};

/// What a file is to its folder.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// It names no package.
    Alone,
    Library,
    /// It is of the package `main`, and has no `func main`.
    Helper,
    Main,
}

impl Role {
    /// The tokens decide, so neither comments and strings nor the layout of lines can mislead.
    pub fn of(text: &str, language: Language) -> Role {
        if !front_hir::rules(language).has_packages() {
            return Role::Alone;
        }
        let mut tokens = tokenize(language, text);
        tokens.retain(|token| !token.kind.is_trivia());
        let is_main = |name: &Token| name.text(text) == "main";
        let declares_main = |pair: &[Token]| pair[0].kind == SyntaxKind::FuncKw && is_main(&pair[1]);
        match tokens.windows(2).find(|pair| pair[0].kind == SyntaxKind::PackageKw) {
            None => Role::Alone,
            Some(clause) if !is_main(&clause[1]) => Role::Library,
            Some(_) if tokens.windows(2).any(declares_main) => Role::Main,
            Some(_) => Role::Helper,
        }
    }

    pub fn is_in_main(self) -> bool {
        matches!(self, Role::Helper | Role::Main)
    }
}
