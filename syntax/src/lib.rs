//! The lossless syntax tree, and typed views of it.
//!
//! Any text gives a tree, and the tree's text is that text, byte for byte. Its height is bounded by
//! [`MAX_HEIGHT`], so later phases may recurse over it.
//!
//! This crate is internal to `front`, and its interface may change in any release.

pub mod ast;
mod build;
mod node;
mod stack;

use front_grammar::{Language, SyntaxError, SyntaxKind, parse_item, split_items, tokenize};
use rowan::{GreenNode, NodeOrToken};

pub use node::{Element, Leaf, Node, Subtree};
pub use stack::{MAX_HEIGHT, settle_for_stacks_of, stack_size};

/// A tree under a `SourceFile` node, and what is wrong with its text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parse {
    green: GreenNode,
    pub errors: Vec<SyntaxError>,
}

impl Parse {
    /// Parses the text of one top-level item.
    pub fn item(language: Language, text: &str) -> Parse {
        let parsed = parse_item(language, text);
        match build::tree(text, &parsed.tokens, &parsed.nodes) {
            Ok(green) => Parse { green, errors: parsed.errors },
            Err(error) => Parse { green: build::flat_tree(text, &parsed.tokens), errors: vec![error] },
        }
    }

    /// Parses a whole file: the trees of its items, with the trivia between them.
    pub fn file(language: Language, text: &str) -> Parse {
        let trivia = |gap: &str| -> Vec<_> {
            tokenize(language, gap)
                .into_iter()
                .map(|token| build::leaf(token.kind, token.text(gap)))
                .collect()
        };
        let (mut children, mut errors) = (Vec::new(), Vec::new());
        let mut done = 0;
        for span in split_items(language, text) {
            children.extend(trivia(&text[done..span.range().start]));
            let item = Parse::item(language, &text[span.range()]);
            children.extend(item.green.children().map(NodeOrToken::to_owned));
            errors.extend(
                item.errors.into_iter().map(|e| SyntaxError { span: e.span.shifted(span.start), ..e }),
            );
            done = span.range().end;
        }
        children.extend(trivia(&text[done..]));
        Parse { green: GreenNode::new(build::raw(SyntaxKind::SourceFile), children), errors }
    }

    pub fn root(&self) -> Node<'_> {
        Node::root(&self.green)
    }
}
