//! Runs inference over one item, or over a whole program with one table of variables.

use rustc_hash::FxHashMap;

use crate::db::current_item::working_on;
use crate::db::{Db, Item, Located, Project, items};
use crate::model::problem::Problem;
use crate::model::ty::Ty;
use crate::model::typed::{Inference, Resolution};
use crate::names::scope::header;
use crate::queries::{infer, lower};
use crate::typing::inferred::typing::{Extent, Inferred};
use crate::typing::inferred::unify::Table;
use crate::typing::inferred::{Inferrer, exhaustive};

type Inferences<'db> = FxHashMap<Item<'db>, Inference>;

pub(super) fn infer_item<'db>(db: &'db dyn Db, item: Item<'db>) -> Inference {
    let project = item.project(db);
    match Inferred::of(db, project).extent {
        Extent::Item => infer_alone(db, item),
        // The errors hold positions in the file, so they are left to `errors_across_items`.
        Extent::Program => {
            Inference { diagnostics: Vec::new(), ..infer_together(db, project)[&item].clone() }
        }
    }
}

/// The errors of a program that is inferred as a whole. Each may have its cause in another item.
pub(super) fn errors_across_items(db: &dyn Db, project: Project) -> Vec<Located> {
    let inferences = infer_together(db, project);
    let mut errors = Vec::new();
    for item in items(db, project) {
        for error in &inferences[item].diagnostics {
            errors.push((item.file(db), error.clone()));
        }
    }
    errors
}

/// For an editor: as much as can be made out of an item that has a syntax error.
pub(super) fn infer_broken<'db>(db: &'db dyn Db, item: Item<'db>) -> Inference {
    let project = item.project(db);
    let others = match Inferred::of(db, project).extent {
        Extent::Item => &Inferences::default(),
        Extent::Program => infer_together(db, project),
    };
    let mut table = Table::default();
    let mut inference = Inferrer::new(db, item, &mut table, &[item], others).run();
    finish(&mut inference, &mut table, project.rules(db).integer);
    inference
}

fn infer_alone<'db>(db: &'db dyn Db, item: Item<'db>) -> Inference {
    let data = lower(db, item);
    if data.has_syntax_error {
        return Inference::uniform(&data.body, Ty::Error);
    }
    let mut table = Table::default();
    let mut inference = Inferrer::new(db, item, &mut table, &[item], &Inferences::default()).run();
    finish(&mut inference, &mut table, item.rules(db).integer);
    if table.has_overflowed() {
        inference.diagnostics.push(Problem::TypeTooLarge.at(data.name_span));
    }
    // The check of patterns would talk nonsense about code whose types are wrong.
    if inference.diagnostics.is_empty() {
        let found = exhaustive::check(db, item.project(db), &data.body, &inference);
        (inference.warnings, inference.diagnostics) =
            found.into_iter().partition(|each| each.problem.is_warning());
    }
    inference
}

/// Infers all the items in source order. A variable that one leaves open, a later one may solve.
#[salsa::tracked]
fn infer_together<'db>(db: &'db dyn Db, project: Project) -> FxHashMap<Item<'db>, Inference> {
    let items = items(db, project);
    let mut table = Table::default();
    let mut inferences = Inferences::default();
    for (position, &item) in items.iter().enumerate() {
        let data = lower(db, item);
        let inference = if data.has_syntax_error {
            Inference::uniform(&data.body, Ty::Error)
        } else {
            Inferrer::new(db, item, &mut table, &items[..=position], &inferences).run()
        };
        inferences.insert(item, inference);
    }
    let mut has_reported_overflow = false;
    for item in items {
        let Some(inference) = inferences.get_mut(item) else { unreachable!("an item was not inferred") };
        finish(inference, &mut table, project.rules(db).integer);
        if table.has_overflowed() && !has_reported_overflow {
            inference.diagnostics.push(Problem::TypeTooLarge.at(item.name_span(db)));
            has_reported_overflow = true;
        }
    }
    inferences
}

/// Replaces every variable by what it came to stand for, or else by `default`.
fn finish(inference: &mut Inference, table: &mut Table, default: Ty) {
    let mut has_error_type = false;
    let mut finish_all = |types: &mut [Ty]| {
        for ty in types {
            *ty = table.finish(*ty, default);
            has_error_type |= ty.has_error();
        }
    };
    finish_all(&mut inference.expr_types);
    finish_all(&mut inference.local_types);
    for resolution in inference.resolutions.values_mut() {
        if let Resolution::Function(_, type_args) = resolution {
            finish_all(type_args);
        }
    }
    finish_all(std::slice::from_mut(&mut inference.own_type));
    inference.has_error_type = has_error_type;
}

/// The error type keeps quiet because its cause has been reported. In a program with no errors it would
/// become wrong code.
pub(super) fn assert_no_error_type(db: &dyn Db, project: Project) {
    for &item in items(db, project) {
        let _guard = working_on(db, item);
        let has_error_type = header(db, item).has_body && infer(db, item).has_error_type;
        assert!(!has_error_type, "some code has the error type, though no error was found");
    }
}
