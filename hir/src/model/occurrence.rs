//! The names in one item, each with what it refers to. Like all that is cached, it holds no position
//! in the file.

use front_grammar::Span;

use crate::model::name::{DefName, Name};
use crate::model::ty::Ty;

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Index {
    /// In source order.
    pub occurrences: Vec<Occurrence>,
    /// For each name after a dot, known or not, what stands before the dot.
    pub receivers: Vec<(Span, Receiver)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Occurrence {
    pub span: Span,
    pub target: Target,
    pub kind: Kind,
    pub ty: Ty,
    pub is_declaration: bool,
}

/// What a name refers to. Names with equal targets mean the same thing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    /// What the same item declares at this span.
    Local(Span),
    Item(DefName),
    /// A field or a constructor of a type.
    Member(Ty, Name),
    /// A member that any type may have: a property in a dynamic language, or a method of an interface.
    AnyMember(Name),
    Package(Name),
    Builtin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Receiver {
    Value(Ty),
    Package(Name),
}

/// A name that could be written at the cursor.
#[derive(Clone, Copy)]
pub(crate) struct Candidate<'a> {
    pub name: &'a str,
    pub kind: Kind,
    pub ty: Ty,
}

impl<'a> Candidate<'a> {
    /// One that has no type worth showing, such as a keyword.
    pub fn untyped(name: &'a str, kind: Kind) -> Candidate<'a> {
        Candidate { name, kind, ty: Ty::Error }
    }
}

/// What sort of thing a name or a token is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Variable,
    Parameter,
    Constant,
    Function,
    Method,
    Field,
    Constructor,
    Struct,
    Enum,
    Class,
    Type,
    TypeParameter,
    Package,
    Keyword,
    Number,
    String,
    Comment,
}

impl Index {
    pub fn note(&mut self, span: Span, target: Target, kind: Kind, ty: Ty) {
        self.occurrences.push(Occurrence {
            span,
            target,
            kind,
            ty,
            is_declaration: target == Target::Local(span),
        });
    }

    pub fn declare(&mut self, span: Span, target: Target, kind: Kind, ty: Ty) {
        self.occurrences.push(Occurrence { span, target, kind, ty, is_declaration: true });
    }
}
