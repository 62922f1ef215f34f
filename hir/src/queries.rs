//! The queries about one item. Each only hands the work to the language's typing.

use crate::db::current_item::working_on;
use crate::db::{Db, Item};
use crate::model::body::Body;
use crate::model::diagnostic::Diagnostic;
use crate::model::item::{ItemData, ItemKind};
use crate::model::signature::Signature;
use crate::model::typed::Inference;
use crate::typing::{inferred, lowering};

#[salsa::tracked]
pub fn lower<'db>(db: &'db dyn Db, item: Item<'db>) -> ItemData {
    let _guard = working_on(db, item);
    lowering::lower_item(db, item)
}

pub fn signature<'db>(db: &'db dyn Db, item: Item<'db>) -> &'db Signature {
    &resolve_signature(db, item).0
}

#[salsa::tracked]
pub(crate) fn resolve_signature<'db>(db: &'db dyn Db, item: Item<'db>) -> (Signature, Vec<Diagnostic>) {
    let _guard = working_on(db, item);
    inferred::signature::resolve(db, item)
}

#[salsa::tracked]
pub fn infer<'db>(db: &'db dyn Db, item: Item<'db>) -> Inference {
    let _guard = working_on(db, item);
    inferred::infer_item(db, item)
}

/// An item's code, what kind of item it is, and its types.
pub fn typed<'db>(db: &'db dyn Db, item: Item<'db>) -> (&'db Body, &'db ItemKind, &'db Inference) {
    let inference = infer(db, item);
    match &inference.code {
        Some(code) => (&code.body, &code.kind, inference),
        None => {
            let data = lower(db, item);
            (&data.body, &data.kind, inference)
        }
    }
}
