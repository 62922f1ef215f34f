//! Indexes the names of an item for an editor. HIR has its values, and the tree has its types and the
//! members that it declares.

use front_grammar::{Span, SyntaxKind};
use front_syntax::ast::{self, View};
use front_syntax::{Leaf, Node};

use crate::db::{Db, Item, Project, parse};
use crate::model::body::{Body, Expr, ExprId, Pat, Path, Spanned};
use crate::model::name::{DefName, Name};
use crate::model::occurrence::{Index, Kind, Receiver, Target};
use crate::model::signature::Signature;
use crate::model::ty::{Head, Ty};
use crate::model::typed::{Inference, Resolution};
use crate::names::occurrences::{item_type, note_use};
use crate::names::scope::{find, header};
use crate::queries::{lower, signature};
use crate::typing::inferred::lookup::{Meaning, lookup};
use crate::typing::inferred::typing::Inferred;
use crate::typing::lowering::occurrences::index_locals;

struct Indexer<'a, 'db> {
    db: &'db dyn Db,
    project: Project,
    item: Item<'db>,
    text: &'db str,
    body: &'db Body,
    inference: &'a Inference,
    type_params: Vec<Leaf<'db>>,
    index: Index,
}

pub(super) fn index_item<'db>(db: &'db dyn Db, item: Item<'db>, inference: &Inference) -> Index {
    let (body, text, project) = (&lower(db, item).body, item.text(db), item.project(db));
    let index = index_locals(text, body, inference);
    let mut indexer = Indexer { db, project, item, text, body, inference, type_params: Vec::new(), index };
    for (expr, _) in body.exprs.iter() {
        indexer.expr(expr);
    }
    for (pat, Spanned { value, span }) in body.pats.iter() {
        if let Pat::Variant { path, .. } = *value
            && let Some(&(owner, _)) = inference.variants.get(pat)
        {
            indexer.constructor(path, *span, owner, Ty::Error);
        }
    }
    indexer.node(parse(db, item).root());
    indexer.index
}

/// A member knows its type by name alone, whatever the type's arguments.
fn member_of(owner: Name, name: Name) -> Target {
    Target::Member(Ty::apply(Head::Declared(owner), []), name)
}

impl<'db> Indexer<'_, 'db> {
    fn expr(&mut self, expr: ExprId) {
        let (span, ty) = (self.body.span(expr), self.inference.type_of(expr));
        let is_global = matches!(self.inference.resolutions.get(&expr), Some(Resolution::Global(_)));
        match self.body[expr] {
            Expr::Path(path) if path.is_constructor && !is_global => {
                let made = ty.as_function().map_or(ty, |(_, result)| result);
                if let Some((owner, _)) = made.as_declared() {
                    self.constructor(path, span, owner, ty);
                }
            }
            Expr::Path(path) => {
                let span = self.path(path, span);
                self.value(path.owner, Spanned { value: path.name, span }, ty);
            }
            Expr::Field { base, field } => {
                if let Some(owner) = self.receiver(self.inference.type_of(base), field.span) {
                    self.index.note(field.span, member_of(owner, field.value), Kind::Field, ty);
                }
            }
            Expr::MethodCall { receiver, method, .. } => {
                if let Some(owner) = self.receiver(self.inference.type_of(receiver), method.span) {
                    self.value(Some(owner), method, Ty::Error);
                }
            }
            Expr::Struct { name, ref fields } => {
                self.type_name(name.value, name.span);
                for &(field, value) in fields {
                    let ty = self.inference.type_of(value);
                    self.index.note(field.span, member_of(name.value, field.value), Kind::Field, ty);
                }
            }
            _ => {}
        }
    }

    /// Notes the type before the dot of the name at `member`, and gives that type's name.
    fn receiver(&mut self, ty: Ty, member: Span) -> Option<Name> {
        self.index.receivers.push((member, Receiver::Value(ty)));
        ty.name().map(Name::from)
    }

    /// Notes the type before the `::`, and gives the span of the name after it.
    fn path(&mut self, path: Path, whole: Span) -> Span {
        let mut start = whole.start;
        if let Some(owner) = path.owner {
            self.type_name(owner, Span::new(start, start + owner.len() as u32));
            start += owner.len() as u32;
        }
        let Some(distance) = self.text[start as usize..].find(path.name.as_str()) else {
            unreachable!("the path `{path}` is not in the text that it was lowered from")
        };
        start += distance as u32;
        Span::new(start, start + path.name.len() as u32)
    }

    fn constructor(&mut self, path: Path, whole: Span, owner: Name, ty: Ty) {
        let span = self.path(path, whole);
        self.index.note(span, member_of(owner, path.name), Kind::Constructor, ty);
    }

    /// A function or a global. `ty` is its type at this use, or the error type if that is not known.
    fn value(&mut self, owner: Option<Name>, name: Spanned<Name>, ty: Ty) {
        let item = match lookup(self.db, self.item, owner, name.value) {
            Ok(Meaning::Builtin(builtin)) => {
                let kind = if owner.is_some() { Kind::Method } else { Kind::Function };
                let ty = if ty.has_error() { builtin.ty } else { ty };
                self.index.note(name.span, Target::Builtin, kind, ty);
                return;
            }
            Ok(Meaning::Item(item)) => Some(item),
            // A name that is used too early still means the item below.
            Err(_) if owner.is_none() => find(self.db, self.project, DefName::Value(name.value)),
            Err(_) => None,
        };
        if let Some(item) = item {
            let ty = if ty.has_error() { item_type(self.db, item) } else { ty };
            note_use(self.db, &mut self.index, name.span, item, ty);
        }
    }

    fn type_name(&mut self, name: Name, span: Span) {
        if let Some(param) = self.type_params.iter().find(|param| param.text == name) {
            self.index.note(span, Target::Local(param.span), Kind::TypeParameter, Ty::Error);
        } else if let Some(item) = find(self.db, self.project, DefName::Type(name)) {
            note_use(self.db, &mut self.index, span, item, Ty::Error);
        } else if (Inferred::of(self.db, self.project).prelude.ty)(&name).is_some() {
            self.index.note(span, Target::Builtin, Kind::Type, Ty::Error);
        }
    }

    fn node(&mut self, node: Node<'db>) {
        if let Some(list) = node.children().find_map(ast::TypeParamList::cast) {
            self.type_params.extend(list.names());
        }
        for name in node.leaves().filter(|leaf| leaf.kind.is_name()) {
            match node.kind() {
                SyntaxKind::NamedType | SyntaxKind::TypeParamList => {
                    self.type_name(name.text.into(), name.span)
                }
                // The `Point` in `fn Point::norm`.
                SyntaxKind::FnDecl if name.kind == SyntaxKind::UpperIdent => {
                    self.type_name(name.text.into(), name.span);
                }
                SyntaxKind::FieldDecl | SyntaxKind::VariantDecl => self.declare_member(name),
                _ => {}
            }
        }
        for child in node.children() {
            self.node(child);
        }
    }

    fn declare_member(&mut self, name: Leaf<'_>) {
        // A syntax error may have cost the type its name.
        let Some(owner) = header(self.db, self.item).name else { return };
        let target = member_of(owner.qualified(), name.text.into());
        let Signature::Struct(fields) = signature(self.db, self.item) else {
            self.index.declare(name.span, target, Kind::Constructor, Ty::Error);
            return;
        };
        let Some(field) = fields.iter().find(|field| field.name == name.text) else {
            unreachable!("the signature of `{owner}` lacks its field `{}`", name.text)
        };
        self.index.declare(name.span, target, Kind::Field, field.ty);
    }
}
