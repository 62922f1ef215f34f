//! Builds a rowan tree from the parser's node ranges, putting the trivia back.
//!
//! Trivia goes to the outermost node that can hold it, so no node begins or ends in white space.

use std::cell::RefCell;
use std::hash::BuildHasher;

use front_grammar::{NodeRange, Span, SyntaxError, SyntaxErrorKind, SyntaxKind, Token};
use rowan::{GreenNode, GreenToken, NodeOrToken};
use rustc_hash::FxBuildHasher;

use crate::stack::height_limit;

type Green = NodeOrToken<GreenNode, GreenToken>;

/// An element that has no parent yet.
struct Orphan {
    green: Green,
    /// One more than the index of its first token, trivia not counted. Trivia has the number of the
    /// token before it, and so stays out of a node that begins at the token after it.
    position: u32,
    height: u32,
}

pub(crate) fn tree(text: &str, tokens: &[Token], nodes: &[NodeRange]) -> Result<GreenNode, SyntaxError> {
    let mut orphans: Vec<Orphan> = Vec::new();
    let mut tokens = tokens.iter();
    let (mut shifted, mut offset) = (0, 0);
    let limit = height_limit();
    for node in nodes {
        while shifted < node.end {
            let Some(token) = tokens.next() else { unreachable!("{node:?} ends after the last token") };
            shifted += u32::from(!token.kind.is_trivia());
            offset = token.span.end;
            orphans.push(Orphan { green: leaf(token.kind, token.text(text)), position: shifted, height: 0 });
        }
        let first_child =
            orphans.iter().rposition(|orphan| orphan.position <= node.first).map_or(0, |at| at + 1);
        // A node that only wraps another adds nothing, so that a link costs the same in every language.
        let own_height = u32::from(orphans.len() - first_child > 1);
        let height = own_height + orphans[first_child..].iter().map(|child| child.height).max().unwrap_or(0);
        if height > limit {
            return Err(SyntaxError {
                span: Span::empty(offset),
                kind: SyntaxErrorKind::ChainTooLong(limit),
            });
        }
        let green = GreenNode::new(raw(node.kind), orphans.drain(first_child..).map(|child| child.green));
        orphans.push(Orphan { green: green.into(), position: node.first + 1, height });
    }
    let rest = tokens.map(|token| leaf(token.kind, token.text(text)));
    let children: Vec<Green> = orphans.into_iter().map(|orphan| orphan.green).chain(rest).collect();
    Ok(GreenNode::new(raw(SyntaxKind::SourceFile), children))
}

/// A tree with no structure, for text that is past the limits.
pub(crate) fn flat_tree(text: &str, tokens: &[Token]) -> GreenNode {
    GreenNode::new(raw(SyntaxKind::SourceFile), tokens.iter().map(|token| leaf(token.kind, token.text(text))))
}

pub(crate) fn raw(kind: SyntaxKind) -> rowan::SyntaxKind {
    rowan::SyntaxKind(kind as u16)
}

/// A green token. Most tokens repeat a recent one, and then share its allocation.
pub(crate) fn leaf(kind: SyntaxKind, text: &str) -> Green {
    const SLOTS: usize = 1024;
    thread_local! {
        static RECENT: RefCell<[Option<GreenToken>; SLOTS]> = const { RefCell::new([const { None }; SLOTS]) };
    }
    RECENT.with_borrow_mut(|recent| match &mut recent[FxBuildHasher.hash_one(text) as usize % SLOTS] {
        Some(token) if token.kind() == raw(kind) && token.text() == text => token.clone().into(),
        slot => slot.insert(GreenToken::new(raw(kind), text)).clone().into(),
    })
}
