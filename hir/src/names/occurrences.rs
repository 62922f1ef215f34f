//! The index of the names in an item, and what an editor is told of the item itself.

use front_grammar::Span;

use crate::db::current_item::working_on;
use crate::db::{Db, Item};
use crate::model::body::{Expr, LocalKind};
use crate::model::item::{ItemKind, Role};
use crate::model::name::{DefName, short_name};
use crate::model::occurrence::{Index, Kind, Target};
use crate::model::signature::Signature;
use crate::model::ty::Ty;
use crate::names::scope::{def_name, header};
use crate::queries::{infer, lower, signature};
use crate::typing::go::{self, Declared, declared};
use crate::typing::lowering::occurrences;

#[salsa::tracked]
pub(crate) fn index<'db>(db: &'db dyn Db, item: Item<'db>) -> Index {
    let _guard = working_on(db, item);
    let mut index =
        if item.rules(db).is_elaborated() { go::index(db, item) } else { occurrences::index(db, item) };
    if let Some(((_, span), target)) = own_name(db, item).zip(item_target(db, item)) {
        index.declare(span, target, item_kind(db, item), item_type(db, item));
    }
    // A name can be checked more than once, and both declare and use. It counts as the declaration.
    index.occurrences.sort_by_key(|occurrence| (occurrence.span, !occurrence.is_declaration));
    index.occurrences.dedup_by_key(|occurrence| occurrence.span);
    index
}

/// The name that the item declares, if the source spells it out.
pub(crate) fn own_name<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<(&'static str, Span)> {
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
pub(crate) fn value_kind(value: &Expr) -> Kind {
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
