//! The queries about one item. Each only hands the work to the language's typing.

use front_grammar::Span;

use crate::db::current_item::working_on;
use crate::db::{Db, Item, Located};
use crate::model::body::Body;
use crate::model::diagnostic::Diagnostic;
use crate::model::item::{ItemData, ItemKind};
use crate::model::problem::Problem;
use crate::model::signature::Signature;
use crate::model::ty::{Head, Ty};
use crate::model::typed::Inference;

#[salsa::tracked]
pub fn lower<'db>(db: &'db dyn Db, item: Item<'db>) -> ItemData {
    let _guard = working_on(db, item);
    item.typing(db).lower(db, item)
}

pub fn signature<'db>(db: &'db dyn Db, item: Item<'db>) -> &'db Signature {
    &signature_and_errors(db, item).0
}

#[salsa::tracked]
pub(crate) fn signature_and_errors<'db>(db: &'db dyn Db, item: Item<'db>) -> (Signature, Vec<Diagnostic>) {
    let _guard = working_on(db, item);
    item.typing(db).signature(db, item)
}

#[salsa::tracked]
pub fn infer<'db>(db: &'db dyn Db, item: Item<'db>) -> Inference {
    let _guard = working_on(db, item);
    item.typing(db).infer(db, item)
}

/// `type_args` is a tuple, which is cheap to hash.
#[salsa::tracked]
fn instantiate<'db>(db: &'db dyn Db, item: Item<'db>, type_args: Ty) -> Option<Inference> {
    let _guard = working_on(db, item);
    let Some(type_args) = type_args.args_of(Head::Tuple) else { unreachable!("{type_args:?} is no tuple") };
    item.typing(db).instantiate(db, item, type_args)
}

/// The types in one instance of an item. They may still mention its type parameters. The program must have no errors.
pub(crate) fn infer_instance<'db>(db: &'db dyn Db, item: Item<'db>, type_args: &[Ty]) -> &'db Inference {
    if !type_args.is_empty()
        && let Some(inference) = instantiate(db, item, Ty::apply(Head::Tuple, type_args.iter().copied()))
    {
        return inference;
    }
    infer(db, item)
}

/// The code of one instance of an item, what kind of item it is, and its types.
pub fn typed<'db>(
    db: &'db dyn Db,
    item: Item<'db>,
    type_args: &[Ty],
) -> (&'db Body, &'db ItemKind, &'db Inference) {
    let inference = infer_instance(db, item, type_args);
    match &inference.code {
        Some(code) => (&code.body, &code.kind, inference),
        None => {
            let data = lower(db, item);
            (&data.body, &data.kind, inference)
        }
    }
}

// These read the item's offset, so no query about one item may call them.
impl<'db> Item<'db> {
    /// Where its name stands in its file.
    pub(crate) fn name_span(self, db: &'db dyn Db) -> Span {
        lower(db, self).name_span.shifted(self.offset(db))
    }

    /// Moves a diagnostic that counts from the item's start to its place in the file.
    pub(crate) fn locate(self, db: &'db dyn Db, diagnostic: Diagnostic) -> Located {
        (self.file(db), diagnostic.shifted(self.offset(db)))
    }

    /// A diagnostic at the item's name. Any span in `problem` counts from the start of the file.
    pub(crate) fn blame(self, db: &'db dyn Db, problem: Problem) -> Located {
        (self.file(db), problem.at(self.name_span(db)))
    }
}
