//! Dynamic typing: every value has the one type `Dynamic`, and a global is looked up when it is used.
//!
//! So lowering finds all the errors that can be found before the program runs.

mod editor;
pub(crate) mod late_binding;
mod warnings;

use crate::db::language::Typing;
use crate::db::{Db, Item};
use crate::model::diagnostic::Diagnostic;
use crate::model::item::{ItemData, ItemKind};
use crate::model::rules::ValueModel;
use crate::model::signature::Signature;
use crate::model::ty::Ty;
use crate::model::typed::Inference;
use crate::queries::lower;
use crate::typing::lowering::dialect::Dialect;
use crate::typing::lowering::lower_item;

/// The globals that exist before the program starts. They are in the runtime, since a program may
/// redefine them.
pub const NATIVES: [&str; 5] = ["clock", "getc", "chr", "exit", "print_error"];

pub(crate) struct Dynamic {
    pub dialect: Dialect,
}

impl Typing for Dynamic {
    fn value_model(&self) -> ValueModel {
        ValueModel::Dynamic
    }

    fn lower<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> ItemData {
        lower_item(db, item, &self.dialect)
    }

    fn signature<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> (Signature, Vec<Diagnostic>) {
        let signature = match &lower(db, item).kind {
            ItemKind::Broken => Signature::Broken,
            ItemKind::Global { .. } => Signature::Global(Some(Ty::Dynamic)),
            kind => unreachable!("with dynamic types every item is a global, but here is {kind:?}"),
        };
        (signature, Vec::new())
    }

    fn infer<'db>(&self, db: &'db dyn Db, item: Item<'db>) -> Inference {
        let warnings = warnings::warnings(db, item);
        Inference {
            own_type: Ty::Dynamic,
            warnings,
            ..Inference::uniform(&lower(db, item).body, Ty::Dynamic)
        }
    }

    fn check_item<'db>(&self, _db: &'db dyn Db, _item: Item<'db>) -> Vec<Diagnostic> {
        Vec::new()
    }
}
