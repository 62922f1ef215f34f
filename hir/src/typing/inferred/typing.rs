//! The typing of the languages whose types are inferred, and the rules in which they differ.

use std::any::Any;

use crate::db::language::Typing;
use crate::db::{Database, Db, Item, Located, Project};
use crate::model::builtin::BuiltinDecl;
use crate::model::diagnostic::Diagnostic;
use crate::model::item::ItemData;
use crate::model::rules::ValueModel;
use crate::model::signature::Signature;
use crate::model::ty::{Class, Ty};
use crate::model::typed::Inference;
use crate::names::scope::header;
use crate::queries::{infer, signature_and_errors};
use crate::typing::inferred::globals::type_cycle_errors;
use crate::typing::inferred::instances::endless_instantiation;
use crate::typing::inferred::run::{assert_no_error_type, errors_across_items, infer_item};
use crate::typing::inferred::signature::{resolve_signature, symbol_conflicts};
use crate::typing::lowering::dialect::Dialect;
use crate::typing::lowering::lower_item;

pub(crate) struct Inferred {
    pub dialect: Dialect,
    pub extent: Extent,
    /// What `+`, `%` and `<` work on.
    pub addable: Class,
    pub with_remainder: Class,
    pub ordered: Class,
    pub prelude: Prelude,
}

/// How much code is inferred at once.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    /// Each item is checked alone, against the signatures of the others.
    Item,
    /// Top-level functions get their types from their uses, anywhere in the program.
    Program,
}

/// What a program can use without declaring it.
pub(crate) struct Prelude {
    /// A built-in type by name, with [`Ty::Param`]s for its arguments.
    pub ty: fn(&str) -> Option<Ty>,
    /// A built-in by name, or one that belongs to the named type.
    pub value: fn(Option<&str>, &str) -> Option<BuiltinDecl>,
    /// The built-in that an `extern` declaration means by this C symbol.
    pub runtime_symbol: fn(&str) -> Option<BuiltinDecl>,
    /// The types, functions and methods that an editor offers, and that a misspelt name is compared with.
    pub names: &'static [&'static str],
}

impl Inferred {
    /// For a query, whose only arguments are its keys.
    pub(super) fn of(db: &dyn Db, project: Project) -> &'static Inferred {
        let typing: &'static dyn Any = project.typing(db);
        let Some(inferred) = typing.downcast_ref() else {
            unreachable!("types are being inferred in {:?}, which has another typing", project.language(db))
        };
        inferred
    }
}

impl Typing for Inferred {
    fn value_model(&self) -> ValueModel {
        ValueModel::Inferred
    }

    fn lower<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> ItemData {
        lower_item(db, item, &self.dialect)
    }

    fn signature<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> (Signature, Vec<Diagnostic>) {
        resolve_signature(db, item)
    }

    fn infer<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Inference {
        infer_item(db, item)
    }

    fn check_item<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Vec<Diagnostic> {
        let mut errors = signature_and_errors(db, item).1.clone();
        if header(db, item).has_body {
            errors.extend_from_slice(&infer(db, item).diagnostics);
        }
        errors
    }

    fn check_program(&self, db: &dyn Db, project: Project) -> Vec<Located> {
        let mut errors = match self.extent {
            Extent::Item => Vec::new(),
            Extent::Program => errors_across_items(db, project),
        };
        errors.extend(type_cycle_errors(db, project));
        errors.extend(symbol_conflicts(db, project));
        errors
    }

    fn check_well_typed(&self, db: &Database, project: Project) -> Option<Located> {
        assert_no_error_type(db, project);
        endless_instantiation(db, project)
    }
}
