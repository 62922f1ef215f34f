//! What an editor is told of types and members, where types are inferred.

use front_grammar::SyntaxKind;
use front_syntax::Node;
use front_syntax::ast::{self, View};

use crate::db::language::EditorSupport;
use crate::db::{Db, Item, Project, SourceFile, items};
use crate::model::name::{DefName, Name};
use crate::model::occurrence::{Candidate, Index, Kind};
use crate::model::signature::Signature;
use crate::model::ty::Ty;
use crate::names::scope::type_definition;
use crate::queries::{infer, lower, signature};
use crate::typing::inferred::occurrences::index_item;
use crate::typing::inferred::run::infer_broken;
use crate::typing::inferred::typing::{Extent, Inferred};

impl EditorSupport for Inferred {
    fn occurrences<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Index {
        if lower(db, item).has_syntax_error {
            index_item(db, item, &infer_broken(db, item))
        } else {
            index_item(db, item, infer(db, item))
        }
    }

    fn item_type<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Ty {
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

    fn predeclared(&self) -> Vec<Candidate<'static>> {
        let mut candidates = Vec::new();
        for &name in self.prelude.names {
            if (self.prelude.ty)(name).is_some() {
                candidates.push(Candidate::untyped(name, Kind::Type));
            } else if let Some(function) = (self.prelude.value)(None, name) {
                candidates.push(Candidate { name, kind: Kind::Function, ty: function.ty });
            }
        }
        candidates
    }

    /// The fields of the type, and those of its functions that take it as their first parameter.
    fn members<'db>(&self, db: &'db dyn Db, project: Project, _: SourceFile, ty: Ty) -> Vec<Candidate<'db>> {
        let mut members = Vec::new();
        let Some(owner) = ty.name() else { return members };
        if let Some((name, args)) = ty.as_declared()
            && let Some(Signature::Struct(fields)) = type_definition(db, project, name)
        {
            for field in fields {
                let ty = field.ty.substitute(args);
                members.push(Candidate { name: field.name.as_str(), kind: Kind::Field, ty });
            }
        }
        for candidate in self.associated(db, project, owner.into()) {
            if let Some(([first, ..], _)) = candidate.ty.as_function()
                && first.name() == Some(owner)
            {
                members.push(candidate);
            }
        }
        members
    }

    fn associated<'db>(&self, db: &'db dyn Db, project: Project, owner: Name) -> Vec<Candidate<'db>> {
        let mut candidates = Vec::new();
        if let Some(Signature::Enum(variants)) = type_definition(db, project, owner) {
            for variant in variants {
                candidates.push(Candidate::untyped(variant.name.as_str(), Kind::Constructor));
            }
        }
        for &item in items(db, project) {
            if let Some(DefName::Method(its_owner, name)) = lower(db, item).name
                && its_owner == owner
            {
                let ty = self.item_type(db, item);
                candidates.push(Candidate { name: name.as_str(), kind: Kind::Method, ty });
            }
        }
        for &name in self.prelude.names {
            if let Some(method) = (self.prelude.value)(Some(&owner), name) {
                candidates.push(Candidate { name, kind: Kind::Method, ty: method.ty });
            }
        }
        candidates
    }

    fn states_type(&self, declaration: Node<'_>) -> bool {
        matches!(declaration.kind(), SyntaxKind::LetStmt | SyntaxKind::GlobalDecl | SyntaxKind::Param)
            && declaration.children().any(|child| ast::Type::cast(child).is_some())
    }

    fn states_signatures(&self) -> bool {
        self.extent == Extent::Item
    }
}
