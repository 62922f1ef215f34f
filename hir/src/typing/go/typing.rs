//! Go's checker as shared code sees it.

use front_grammar::SyntaxKind;
use front_syntax::Node;
use front_syntax::ast::{View, go as ast};

use crate::db::language::{EditorSupport, Typing, length_of_first_words};
use crate::db::{Database, Db, Item, Located, Project, SourceFile};
use crate::model::diagnostic::Diagnostic;
use crate::model::item::{ItemData, ItemKind};
use crate::model::name::Name;
use crate::model::occurrence::{Candidate, Index};
use crate::model::problem::Problem;
use crate::model::rules::ValueModel;
use crate::model::signature::Signature;
use crate::model::ty::Ty;
use crate::model::typed::Inference;
use crate::names::scope::header;
use crate::queries::{infer, lower};
use crate::typing::go::checker::{check, check_instance};
use crate::typing::go::declared::{Declared, declared};
use crate::typing::go::instances::{endless_instantiation, instance_beyond_limits};
use crate::typing::go::occurrences::index;
use crate::typing::go::outline::outline;
use crate::typing::go::parts::{may_have_parts, parts};
use crate::typing::go::recorder::predeclared_kind;
use crate::typing::go::scopes::universe::COMMON_NAMES;
use crate::typing::go::types::Types;

pub(crate) struct Go;

impl Typing for Go {
    fn value_model(&self) -> ValueModel {
        ValueModel::Go
    }

    /// The bracket before a method's receiver does not end its first words.
    fn first_words<'a>(&self, text: &'a str) -> &'a str {
        const METHOD: &str = "func (";
        let start = if text.starts_with(METHOD) { METHOD.len() } else { 0 };
        &text[..start + length_of_first_words(&text[start..])]
    }

    fn parts<'db>(&self, db: &'db dyn Db, whole: Item<'db>) -> Vec<Name> {
        if !may_have_parts(whole.text(db)) {
            return Vec::new();
        }
        parts(db, whole).iter().map(|part| part.name).collect()
    }

    fn lower<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> ItemData {
        let mut data = outline(db, item);
        if data.has_syntax_error {
            // The path may lack only its closing quote, which has been reported.
            data.diagnostics.retain(|diagnostic| diagnostic.problem != Problem::BadImportPath);
        }
        data
    }

    /// Shared code asks only about functions. The checker reads `declared`, and `infer` finds the errors.
    fn signature<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> (Signature, Vec<Diagnostic>) {
        if let ItemKind::Outline(_) = lower(db, item).kind
            && let Declared::Function(ty) = *declared(db, item)
        {
            return (Signature::Function(ty), Vec::new());
        }
        (Signature::Broken, Vec::new())
    }

    fn infer<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Inference {
        if lower(db, item).has_syntax_error { Inference::default() } else { check(db, item) }
    }

    fn instantiate<'db>(&self, db: &'db dyn Db, item: Item<'db>, type_args: &[Ty]) -> Option<Inference> {
        Some(check_instance(db, item, type_args))
    }

    fn check_well_typed(&self, db: &Database, project: Project) -> Option<Located> {
        endless_instantiation(db, project).or_else(|| instance_beyond_limits(db, project))
    }

    fn check_item<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Vec<Diagnostic> {
        if header(db, item).has_body { infer(db, item).diagnostics.clone() } else { Vec::new() }
    }
}

impl EditorSupport for Go {
    fn occurrences<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Index {
        index(db, item)
    }

    fn item_type<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Ty {
        declared(db, item).ty()
    }

    fn predeclared(&self) -> Vec<Candidate<'static>> {
        COMMON_NAMES.iter().map(|&name| Candidate::untyped(name, predeclared_kind(name))).collect()
    }

    fn members<'db>(
        &self,
        db: &'db dyn Db,
        project: Project,
        file: SourceFile,
        ty: Ty,
    ) -> Vec<Candidate<'db>> {
        let members = Types::new(db, project).visible_members(ty, file.package(db));
        members.into_iter().map(|(name, kind, ty)| Candidate { name, kind, ty }).collect()
    }

    fn states_type(&self, declaration: Node<'_>) -> bool {
        matches!(declaration.kind(), SyntaxKind::Param | SyntaxKind::ValueSpec)
            && declaration.children().any(|child| ast::Term::cast(child).is_some())
    }
}
