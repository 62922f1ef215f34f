//! The index of the names in an item, and what an editor is told of the item itself.

use front_grammar::Span;

use crate::db::current_item::working_on;
use crate::db::{Db, Item};
use crate::model::body::{Expr, LocalKind};
use crate::model::item::{ItemKind, Role};
use crate::model::name::{DefName, short_name};
use crate::model::occurrence::{Index, Kind, Target};
use crate::model::rules::Redeclaration;
use crate::model::ty::Ty;
use crate::names::scope::{def_name, header};
use crate::queries::lower;

#[salsa::tracked]
pub(crate) fn index<'db>(db: &'db dyn Db, item: Item<'db>) -> Index {
    let _guard = working_on(db, item);
    let mut index = item.typing(db).occurrences(db, item);
    if let Some((_, span)) = own_name(db, item)
        && let Some(target) = item_target(db, item)
    {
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
    let is_spelt_out = item.whole(db).text(db).get(span.range()) == Some(name);
    if is_spelt_out && name != "_" { Some((name, span)) } else { None }
}

/// What the uses of the item refer to. Declarations that assign to one variable have one target.
pub(crate) fn item_target<'db>(db: &'db dyn Db, item: Item<'db>) -> Option<Target> {
    let name = match item.rules(db).redeclaration {
        Redeclaration::Assigns => header(db, item).name,
        Redeclaration::Refused | Redeclaration::ImmutableShadows => def_name(db, item),
    };
    name.map(Target::Item)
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

pub(crate) fn item_type<'db>(db: &'db dyn Db, item: Item<'db>) -> Ty {
    item.typing(db).item_type(db, item)
}

/// Notes in `index` that the name at `span` refers to `item`.
pub(crate) fn note_use<'db>(db: &'db dyn Db, index: &mut Index, span: Span, item: Item<'db>, ty: Ty) {
    let Some(target) = item_target(db, item) else {
        unreachable!("an item with no name was found by name: {}", item.whole(db).text(db))
    };
    index.note(span, target, item_kind(db, item), ty);
}
