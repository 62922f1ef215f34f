//! What each name in an item refers to, for an editor. The checker finds that out in any case, and tells a
//! [`Recorder`] when it has one.

use std::rc::Rc;

use front_syntax::ast::go::{self as ast, Term};
use rustc_hash::FxHashSet;

use crate::db::{Db, Item};
use crate::model::body::Body;
use crate::model::name::DefName;
use crate::model::occurrence::{Index, Kind, Target};
use crate::model::ty::Ty;
use crate::names::scope::find;
use crate::typing::go::checker::{Checker, Depth};
use crate::typing::go::outline::{Syntax, syntax};
use crate::typing::go::parts::{Part, PartKind, view};
use crate::typing::go::recorder::Recorder;

pub(crate) fn index<'db>(db: &'db dyn Db, item: Item<'db>) -> Index {
    let mut checker = Checker::new(db, item, Depth::Whole);
    checker.recorder = Some(Box::new(Recorder {
        db,
        project: checker.project,
        file: item.file(db),
        package: checker.package,
        types: Rc::clone(&checker.types),
        index: Index::default(),
    }));
    checker.item();
    let Some(recorder) = checker.recorder else { unreachable!("the checker has dropped its recorder") };
    let mut index = recorder.index;
    mark_parameters(&mut index, checker.hir.body());
    index
}

/// The checker declares a parameter as it does any other variable.
fn mark_parameters(index: &mut Index, body: &Body) {
    let mut parameters = FxHashSet::default();
    for function in body.functions.values() {
        for &(parameter, _) in &function.params {
            parameters.insert(body.locals[parameter].span);
        }
    }
    for occurrence in &mut index.occurrences {
        if let Target::Local(declaration) = occurrence.target
            && parameters.contains(&declaration)
        {
            occurrence.kind = Kind::Parameter;
        }
    }
}

impl Recorder<'_> {
    /// `A`, if `ty` is declared as `type B A`, and not as `type B struct { ... }`.
    pub(super) fn defined_from(&self, ty: Ty) -> Option<Ty> {
        let (name, _) = ty.as_declared()?;
        let item = find(self.db, self.project, DefName::Value(name))?;
        let Syntax::Part(Part { kind: PartKind::Type(spec), .. }) = syntax(self.db, item)? else {
            return None;
        };
        match view::<ast::TypeSpec<'_>>(spec).ty()? {
            Term::StructType(_) => None,
            written => Some(Checker::new(self.db, item, Depth::Summary).ty(Some(written))),
        }
    }
}
