//! Indexes an item of a language other than Go. HIR has its values, and the tree has its types and members.

use front_grammar::{Span, SyntaxKind};
use front_syntax::ast::{self, View};
use front_syntax::{Leaf, Node};

use crate::db::{Db, Item, parse};
use crate::languages::lox::NATIVES;
use crate::model::body::{Body, Expr, ExprId, LocalId, Pat, Path, Spanned, Stmt};
use crate::model::name::{DefName, Name};
use crate::model::occurrence::{Index, Kind, Receiver, Target};
use crate::model::signature::Signature;
use crate::model::ty::{Head, Ty};
use crate::model::typed::{Inference, Resolution};
use crate::names::occurrences::{item_kind, item_target, item_type, value_kind};
use crate::names::scope::{find, header};
use crate::queries::{lower, signature};
use crate::typing::inferred::infer_anyway;
use crate::typing::inferred::lookup::{Meaning, lookup};

struct Indexer<'a, 'db> {
    db: &'db dyn Db,
    item: Item<'db>,
    text: &'db str,
    body: &'db Body,
    inference: &'a Inference,
    type_params: Vec<Leaf<'db>>,
    index: Index,
}

pub(crate) fn index<'db>(db: &'db dyn Db, item: Item<'db>) -> Index {
    let (body, inference) = (&lower(db, item).body, &infer_anyway(db, item));
    let (text, type_params, index) = (item.text(db), Vec::new(), Index::default());
    let mut indexer = Indexer { db, item, text, body, inference, type_params, index };
    indexer.locals();
    body.exprs.iter().for_each(|(expr, _)| indexer.expr(expr));
    for (pat, Spanned { value, span }) in body.pats.iter() {
        if let (&Pat::Variant { path, .. }, Some(&(owner, _))) = (value, inference.variants.get(pat)) {
            indexer.constructor(path, *span, owner, Ty::Error);
        }
    }
    indexer.node(parse(db, item).root());
    indexer.index
}

/// A type without its arguments, which is how its members know it.
fn owner(name: Name) -> Ty {
    Ty::apply(Head::Declared(name), [])
}

impl<'db> Indexer<'_, 'db> {
    /// Lowering makes up some locals and some uses. Those have the span of something else.
    fn is_written(&self, span: Span, name: Name) -> bool {
        name != "_" && self.text.get(span.range()) == Some(&name)
    }

    fn locals(&mut self) {
        let mut kinds = vec![Kind::Variable; self.body.locals.len()];
        let mut set = |local: LocalId, kind| kinds[local.into_raw().into_u32() as usize] = kind;
        self.body
            .functions
            .values()
            .flat_map(|function| &function.params)
            .for_each(|&(param, _)| set(param, Kind::Parameter));
        let blocks =
            self.body.exprs.values().filter_map(|expr| {
                if let Expr::Block { stmts, .. } = &expr.value { Some(stmts) } else { None }
            });
        for stmt in blocks.flatten() {
            match *stmt {
                Stmt::Function(local, _) => set(local, Kind::Function),
                Stmt::Let { pat, value, .. } if let Pat::Bind(local) = self.body[pat] => {
                    set(local, value_kind(&self.body[value]))
                }
                _ => {}
            }
        }
        let declarations = self.body.locals.iter().map(|(local, declared)| (local, declared.span));
        let uses = self.body.exprs.values().filter_map(|expr| {
            if let Expr::Local(local) = expr.value { Some((local, expr.span)) } else { None }
        });
        for (local, span) in declarations.chain(uses) {
            let (declared, kind) = (&self.body.locals[local], kinds[local.into_raw().into_u32() as usize]);
            if self.is_written(declared.span, declared.name) && self.is_written(span, declared.name) {
                self.index.note(
                    span,
                    Target::Local(declared.span),
                    kind,
                    self.inference.type_of_local(local),
                );
            }
        }
    }

    fn expr(&mut self, expr: ExprId) {
        let (span, ty) = (self.body.span(expr), self.inference.type_of(expr));
        match self.body[expr] {
            Expr::Path(path)
                if path.is_constructor
                    && !matches!(self.inference.resolutions.get(&expr), Some(Resolution::Global(_))) =>
            {
                let made = ty.as_function().map_or(ty, |(_, result)| result);
                made.as_declared().into_iter().for_each(|(owner, _)| self.constructor(path, span, owner, ty));
            }
            Expr::Path(path) => {
                let span = self.path(path, span);
                self.value(path.owner, Spanned { value: path.name, span }, ty);
            }
            Expr::Field { base, field } => self.member(self.inference.type_of(base), field, Kind::Field, ty),
            Expr::MethodCall { receiver, method, .. } => {
                self.member(self.inference.type_of(receiver), method, Kind::Method, Ty::Error)
            }
            Expr::Super { method, .. } => self.member(Ty::Dynamic, method, Kind::Method, ty),
            Expr::Struct { name, ref fields } => {
                self.type_name(name.value, name.span);
                for &(field, value) in fields {
                    self.member(owner(name.value), field, Kind::Field, self.inference.type_of(value));
                }
            }
            _ => {}
        }
    }

    /// Notes the type before the `::`, and gives the span of the name after it.
    fn path(&mut self, path: Path, whole: Span) -> Span {
        let mut start = whole.start;
        if let Some(owner) = path.owner {
            self.type_name(owner, Span::new(start, start + owner.len() as u32));
            start += owner.len() as u32;
        }
        start += self.text[start as usize..].find(path.name.as_str()).unwrap_or_default() as u32;
        Span::new(start, start + path.name.len() as u32)
    }

    fn constructor(&mut self, path: Path, whole: Span, of: Name, ty: Ty) {
        let span = self.path(path, whole);
        self.index.note(span, Target::Member(owner(of), path.name), Kind::Constructor, ty);
    }

    /// A function or a global. `ty` is its type at this use, if that is known.
    fn value(&mut self, owner: Option<Name>, Spanned { value: name, span }: Spanned<Name>, ty: Ty) {
        let (db, is_dynamic) = (self.db, self.item.rules(self.db).is_dynamic());
        let anywhere = || find(db, self.item.project(db), DefName::Value(name)).filter(|_| owner.is_none());
        match lookup(db, self.item, owner, name).ok().or_else(|| anywhere().map(Meaning::Item)) {
            Some(Meaning::Item(item)) => {
                self.use_item(item, span, if ty.has_error() { item_type(db, item) } else { ty })
            }
            Some(Meaning::Builtin(declared)) => {
                let kind = if owner.is_some() { Kind::Method } else { Kind::Function };
                self.index.note(span, Target::Builtin, kind, if ty.has_error() { declared.ty } else { ty });
            }
            None if is_dynamic && NATIVES.contains(&name.as_str()) => {
                self.index.note(span, Target::Builtin, Kind::Function, ty)
            }
            None => {}
        }
    }

    fn use_item(&mut self, item: Item<'db>, span: Span, ty: Ty) {
        if let Some(target) = item_target(self.db, item) {
            self.index.note(span, target, item_kind(self.db, item), ty);
        }
    }

    fn member(&mut self, receiver: Ty, name: Spanned<Name>, kind: Kind, ty: Ty) {
        self.index.receivers.push((name.span, Receiver::Value(receiver)));
        match (receiver.name().map(Name::from), kind) {
            _ if receiver == Ty::Dynamic => {
                self.index.note(name.span, Target::AnyMember(name.value), kind, ty)
            }
            (Some(of), Kind::Method) => self.value(Some(of), name, ty),
            (Some(of), _) => self.index.note(name.span, Target::Member(owner(of), name.value), kind, ty),
            (None, _) => {}
        }
    }

    fn type_name(&mut self, name: Name, span: Span) {
        if let Some(param) = self.type_params.iter().find(|param| param.text == name) {
            self.index.note(span, Target::Local(param.span), Kind::TypeParameter, Ty::Error);
        } else if let Some(item) = find(self.db, self.item.project(self.db), DefName::Type(name)) {
            self.use_item(item, span, Ty::Error);
        } else if (self.item.rules(self.db).prelude.ty)(&name).is_some() {
            self.index.note(span, Target::Builtin, Kind::Type, Ty::Error);
        }
    }

    fn node(&mut self, node: Node<'db>) {
        let names = || node.leaves().filter(|leaf| leaf.kind.is_name());
        if let Some(list) = node.children().find_map(ast::TypeParamList::cast) {
            self.type_params.extend(list.names());
        }
        match node.kind() {
            SyntaxKind::NamedType | SyntaxKind::TypeParamList => {
                names().for_each(|name| self.type_name(name.text.into(), name.span))
            }
            SyntaxKind::FnDecl => names()
                .filter(|name| name.kind == SyntaxKind::UpperIdent)
                .for_each(|name| self.type_name(name.text.into(), name.span)),
            SyntaxKind::FieldDecl | SyntaxKind::VariantDecl => {
                names().for_each(|name| _ = self.declare_member(name))
            }
            _ => self.declare_properties(node),
        }
        node.children().for_each(|child| self.node(child));
    }

    fn declare_member(&mut self, name: Leaf<'_>) -> Option<()> {
        let own = owner(header(self.db, self.item).name?.qualified());
        let (kind, ty) = match signature(self.db, self.item) {
            Signature::Struct(fields) => {
                (Kind::Field, fields.iter().find(|field| field.name == name.text)?.ty)
            }
            _ => (Kind::Constructor, Ty::Error),
        };
        self.index.declare(name.span, Target::Member(own, name.text.into()), kind, ty);
        Some(())
    }

    /// A dynamic language declares a property by a method, or by assigning to it through `this`.
    fn declare_properties(&mut self, node: Node<'_>) {
        let methods = ast::ClassDecl::cast(node)
            .into_iter()
            .flat_map(ast::ClassDecl::methods)
            .filter_map(ast::FnDecl::name);
        let field = match ast::AssignExpr::cast(node).and_then(ast::AssignExpr::target) {
            Some(ast::Expr::Field(field)) if matches!(field.base(), Some(ast::Expr::This(_))) => field.name(),
            _ => None,
        };
        for (name, kind) in
            methods.map(|name| (name, Kind::Method)).chain(field.map(|name| (name, Kind::Field)))
        {
            self.index.declare(name.span, Target::AnyMember(name.text.into()), kind, Ty::Dynamic);
        }
    }
}
