//! The names in one item, each with what it refers to. Like all that is cached, it holds no position
//! in the file.

use front_grammar::Span;

use super::resolved;
use crate::body::{Expr, LocalKind};
use crate::go::{self, Declared, declared, short_name};
use crate::item::{ItemKind, Role};
use crate::ty::Ty;
use crate::{Db, DefName, Item, Name, Signature, def_name, header, infer, lower, signature};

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

#[salsa::tracked]
pub(crate) fn index<'db>(db: &'db dyn Db, item: Item<'db>) -> Index {
    let mut index =
        if item.rules(db).is_elaborated() { go::index(db, item) } else { resolved::index(db, item) };
    if let Some(((_, span), target)) = own_name(db, item).zip(item_target(db, item)) {
        index.declare(span, target, item_kind(db, item), item_type(db, item));
    }
    // A name can be checked more than once, and both declare and use. It counts as the declaration.
    index.occurrences.sort_by_key(|occurrence| (occurrence.span, !occurrence.is_declaration));
    index.occurrences.dedup_by_key(|occurrence| occurrence.span);
    index
}

/// The name that the item declares, if the source spells it out.
pub(super) fn own_name<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<(&'static str, Span)> {
    let data = lower(db, item);
    let (DefName::Value(name) | DefName::Type(name) | DefName::Method(_, name)) = data.name?;
    let (name, end) = (short_name(name), data.name_span.end);
    let span = Span::new(end.checked_sub(name.len() as u32)?, end);
    (name != "_" && item.whole(db).text(db).get(span.range()) == Some(name)).then_some((name, span))
}

/// In a dynamic language, all the declarations of one name assign to one variable.
pub(crate) fn item_target<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<Target> {
    if item.rules(db).is_dynamic() { header(db, item).name } else { def_name(db, item) }.map(Target::Item)
}

pub(crate) fn item_kind<'db>(db: &'db dyn Db, item: Item<'db>) -> Kind {
    let data = lower(db, item);
    match data.kind {
        _ if matches!(data.name, Some(DefName::Method(..))) => Kind::Method,
        ItemKind::Function(_) | ItemKind::Extern { .. } | ItemKind::Outline(Role::Function) => Kind::Function,
        ItemKind::Struct(_) => Kind::Struct,
        ItemKind::Enum(_) => Kind::Enum,
        ItemKind::Outline(Role::Type | Role::Alias) => Kind::Type,
        ItemKind::Outline(Role::Global(LocalKind::Constant)) => Kind::Constant,
        ItemKind::Global { value, .. } => value_kind(&data.body[value]),
        _ if matches!(data.name, Some(DefName::Type(_))) => Kind::Type,
        _ => Kind::Variable,
    }
}

/// What a name is that is declared with this value.
pub(super) fn value_kind(value: &Expr) -> Kind {
    match value {
        Expr::Closure(..) => Kind::Function,
        Expr::Class(_) => Kind::Class,
        _ => Kind::Variable,
    }
}

/// It checks no body that it need not.
pub(crate) fn item_type<'db>(db: &'db dyn Db, item: Item<'db>) -> Ty {
    if item.rules(db).is_elaborated() {
        return match *declared(db, item) {
            Declared::Constant(_, ty)
            | Declared::Variable(ty)
            | Declared::Function(ty)
            | Declared::Type(ty) => ty,
            Declared::Broken | Declared::Cyclic => Ty::Error,
        };
    }
    match *signature(db, item) {
        Signature::Broken | Signature::Struct(_) | Signature::Enum(_) => Ty::Error,
        Signature::Function(ty) | Signature::Foreign(ty, _) | Signature::Builtin(ty, _)
            if !ty.has_error() =>
        {
            ty
        }
        _ => infer(db, item).own_type,
    }
}
