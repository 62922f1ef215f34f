//! A cursor into the green tree: a reference and an offset.
//!
//! It only looks down, so unlike rowan's own cursors it never allocates.

use std::fmt;

use front_grammar::{Span, SyntaxKind};
use rowan::{GreenNode, GreenNodeData, NodeOrToken};

#[derive(Clone, Copy)]
pub struct Node<'a> {
    green: &'a GreenNodeData,
    offset: u32,
}

/// A node that is kept for later, with its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subtree {
    green: GreenNode,
    offset: u32,
}

impl Subtree {
    pub fn node(&self) -> Node<'_> {
        Node { green: &self.green, offset: self.offset }
    }
}

/// A token in the tree.
#[derive(Clone, Copy)]
pub struct Leaf<'a> {
    pub kind: SyntaxKind,
    pub text: &'a str,
    pub span: Span,
}

#[derive(Clone, Copy)]
pub enum Element<'a> {
    Node(Node<'a>),
    Leaf(Leaf<'a>),
}

fn kind_of(raw: rowan::SyntaxKind) -> SyntaxKind {
    SyntaxKind::ALL[usize::from(raw.0)]
}

impl<'a> Node<'a> {
    pub(crate) fn root(green: &'a GreenNodeData) -> Node<'a> {
        Node { green, offset: 0 }
    }

    pub fn kind(self) -> SyntaxKind {
        kind_of(self.green.kind())
    }

    pub fn span(self) -> Span {
        Span::new(self.offset, self.offset + u32::from(self.green.text_len()))
    }

    pub fn keep(self) -> Subtree {
        Subtree { green: self.green.to_owned(), offset: self.offset }
    }

    pub fn text(self) -> String {
        self.green.to_string()
    }

    #[inline]
    pub fn elements(self) -> impl Iterator<Item = Element<'a>> {
        let mut end = self.offset;
        self.green.children().map(move |child| {
            let offset = end;
            end += u32::from(child.text_len());
            match child {
                NodeOrToken::Node(green) => Element::Node(Node { green, offset }),
                NodeOrToken::Token(token) => Element::Leaf(Leaf {
                    kind: kind_of(token.kind()),
                    text: token.text(),
                    span: Span::new(offset, end),
                }),
            }
        })
    }

    #[inline]
    pub fn children(self) -> impl Iterator<Item = Node<'a>> {
        self.elements().filter_map(|element| match element {
            Element::Node(node) => Some(node),
            Element::Leaf(_) => None,
        })
    }

    /// The tokens directly under this node, without the trivia.
    #[inline]
    pub fn leaves(self) -> impl Iterator<Item = Leaf<'a>> {
        self.elements().filter_map(|element| match element {
            Element::Leaf(leaf) if !leaf.kind.is_trivia() => Some(leaf),
            _ => None,
        })
    }

    fn dump(self, f: &mut fmt::Formatter<'_>, depth: usize) -> fmt::Result {
        // Past this depth the indentation stops growing, or a long chain would print gigabytes.
        const DEEPEST_INDENT: usize = 200;
        let indent = 2 * depth.min(DEEPEST_INDENT);
        writeln!(f, "{:indent$}{:?}@{:?}", "", self.kind(), self.span())?;
        self.elements().try_for_each(|element| match element {
            Element::Node(node) => node.dump(f, depth + 1),
            Element::Leaf(leaf) => {
                writeln!(f, "{:indent$}  {:?}@{:?} {:?}", "", leaf.kind, leaf.span, leaf.text)
            }
        })
    }
}

/// The whole subtree, indented, with one node or token on each line.
impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.dump(f, 0)
    }
}
