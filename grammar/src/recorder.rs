//! What passes between us and a LALRPOP parser: the tokens that it takes, and the notes that its actions make.
//!
//! Grammar actions build nothing. Each notes a kind and a range of tokens, children before their
//! parents, and `front-syntax` makes the tree from that list.

use std::convert::Infallible;

use lalrpop_util::{ErrorRecovery, ParseError};

use crate::kind::SyntaxKind;

/// A token as LALRPOP takes it. Its locations count the tokens that are not trivia.
pub(crate) type Lexeme = (u32, SyntaxKind, u32);
pub(crate) type ParseFailure = ParseError<u32, SyntaxKind, Infallible>;

/// A node over the tokens `first..end`, trivia not counted.
#[derive(Clone, Copy, Debug)]
pub struct NodeRange {
    pub kind: SyntaxKind,
    pub first: u32,
    pub end: u32,
}

/// What grammar actions write to.
pub(crate) struct Recorder {
    pub nodes: Vec<NodeRange>,
    pub failures: Vec<ParseFailure>,
    /// Recovery has skipped the item's head, so what follows cannot be understood.
    lost: bool,
}

impl Recorder {
    pub fn with_capacity(nodes: usize) -> Recorder {
        Recorder { nodes: Vec::with_capacity(nodes), failures: Vec::new(), lost: false }
    }

    pub fn node(&mut self, kind: SyntaxKind, first: u32, end: u32) {
        self.nodes.push(NodeRange { kind, first, end });
    }

    pub fn error(&mut self, recovery: ErrorRecovery<u32, SyntaxKind, Infallible>) -> SyntaxKind {
        self.fail(recovery.error);
        SyntaxKind::Error
    }

    pub fn last_error(&mut self, recovery: ErrorRecovery<u32, SyntaxKind, Infallible>) -> SyntaxKind {
        let kind = self.error(recovery);
        self.lost = true;
        kind
    }

    pub fn fail(&mut self, failure: ParseFailure) {
        if !self.lost {
            self.failures.push(failure);
        }
    }
}
