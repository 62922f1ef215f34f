//! The stages before names and types: tokens, and the syntax tree as an outline or as JSON.
//!
//! Broken text has these too, so each comes back with the errors that were met on the way.

use std::fmt::Write;

use front_grammar::{Language, LineIndex, Span, SyntaxKind, tokenize};
use front_hir::{Diagnostic, Problem};
use front_syntax::{Element, Node, Parse};

pub type Dump = fn(Language, &str) -> (String, Vec<Diagnostic>);

/// One token to a line, without the white space.
pub fn tokens(language: Language, text: &str) -> (String, Vec<Diagnostic>) {
    let lines = LineIndex::new(text);
    let (mut out, mut errors) = (String::new(), Vec::new());
    let (mut line, mut column, mut offset) = (0, 1, 0);
    for token in tokenize(language, text).into_iter().filter(|token| token.kind != SyntaxKind::Whitespace) {
        // Counting on from the token before keeps a very long line from taking quadratic time.
        (line, column) = match lines.line(token.span.start) + 1 {
            same if same == line => {
                (line, column + text[offset..token.span.range().start].chars().count() as u32)
            }
            _ => lines.position(text, token.span.start),
        };
        offset = token.span.range().start;
        let _ = writeln!(
            out,
            "{:8} {:16} {:?}",
            format!("{line}:{column}"),
            format!("{:?}", token.kind),
            token.text(text)
        );
        if token.kind == SyntaxKind::BadChar {
            let Some(stray) = token.text(text).chars().next() else {
                unreachable!("the bad token at {:?} is empty", token.span)
            };
            errors.push(Problem::StrayCharacter(stray).at(token.span));
        }
    }
    (out, errors)
}

pub fn outline(language: Language, text: &str) -> (String, Vec<Diagnostic>) {
    tree(language, text, |root| format!("{root:?}"))
}

pub fn json(language: Language, text: &str) -> (String, Vec<Diagnostic>) {
    tree(language, text, |root| {
        let mut out = String::new();
        write_json(&mut out, Element::Node(root));
        out + "\n"
    })
}

fn tree(language: Language, text: &str, print: impl Fn(Node<'_>) -> String) -> (String, Vec<Diagnostic>) {
    let parse = Parse::file(language, text);
    (print(parse.root()), front_hir::syntax_errors(front_hir::language(language), text, &parse.errors))
}

fn write_json(out: &mut String, element: Element<'_>) {
    let mut open = |kind: SyntaxKind, span: Span| {
        let _ = write!(out, r#"{{"kind":"{kind:?}","start":{},"end":{},"#, span.start, span.end);
    };
    match element {
        Element::Leaf(leaf) => {
            open(leaf.kind, leaf.span);
            let _ = write!(out, r#""text":{}}}"#, serde_json::Value::from(leaf.text));
        }
        Element::Node(node) => {
            open(node.kind(), node.span());
            out.push_str(r#""children":["#);
            for (index, child) in node.elements().enumerate() {
                if index > 0 {
                    out.push(',');
                }
                write_json(out, child);
            }
            out.push_str("]}");
        }
    }
}
