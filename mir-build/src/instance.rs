//! Instances: the pieces in which a program is lowered, each by a query of its own.

use front_hir::body::Derived;
use front_hir::go::is_in_library;
use front_hir::item::ItemKind;
use front_hir::ty::Ty;
use front_hir::{Db, Item, Project, ValueModel, def_name, typed, working_on};
use front_mir::{Module, Settings, passes};

use crate::dynamic::Dynamic;
use crate::frame::Lowering;
use crate::frame::output::Lowered;
use crate::frame::representation::Representation;
use crate::go::{self, Go};
use crate::inferred::Inferred;

/// What one module is made for.
#[salsa::interned(debug)]
pub struct Instance<'db> {
    pub subject: Subject<'db>,
    #[returns(copy)]
    pub settings: Settings,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub enum Subject<'db> {
    /// A function or a global, with the type arguments that it is compiled for.
    Item(Item<'db>, Box<[Ty]>),
    Derived(Project, Derived),
}

/// What an instance is to the program, which decides the file that its code goes in.
pub enum Role<'db> {
    Own,
    /// Data that follows from types.
    Derived,
    Library {
        path: &'db str,
        is_generic: bool,
    },
}

impl<'db> Instance<'db> {
    /// Its MIR, after all the passes.
    pub fn module(self, db: &'db dyn Db) -> &'db Module {
        &mir(db, self).module
    }

    /// Its MIR before any pass, with the options for them. This is not cached.
    pub fn before_passes(self, db: &'db dyn Db) -> (Module, passes::Options) {
        let (lowered, options) = lower(db, self);
        (lowered.module, options)
    }

    pub fn item(self, db: &'db dyn Db) -> Option<Item<'db>> {
        match *self.subject(db) {
            Subject::Item(item, _) => Some(item),
            Subject::Derived(..) => None,
        }
    }

    pub fn role(self, db: &'db dyn Db) -> Role<'db> {
        let Subject::Item(item, type_args) = self.subject(db) else { return Role::Derived };
        let file = item.file(db);
        if is_in_library(&file.package(db)) {
            Role::Library { path: file.path(db), is_generic: !type_args.is_empty() }
        } else {
            Role::Own
        }
    }
}

#[salsa::tracked]
pub(crate) fn mir<'db>(db: &'db dyn Db, instance: Instance<'db>) -> Lowered {
    let _guard = instance.item(db).map(|item| working_on(db, item));
    let (mut lowered, options) = lower(db, instance);
    passes::run(&mut lowered.module, options);
    lowered
}

fn lower<'db>(db: &'db dyn Db, instance: Instance<'db>) -> (Lowered, passes::Options) {
    let settings = instance.settings(db);
    match *instance.subject(db) {
        Subject::Item(item, ref type_args) => match item.project(db).value_model(db) {
            ValueModel::Inferred => lower_item::<Inferred>(db, item, type_args, settings),
            ValueModel::Dynamic => lower_item::<Dynamic>(db, item, type_args, settings),
            ValueModel::Go => lower_item::<Go>(db, item, type_args, settings),
        },
        Subject::Derived(project, derived) => {
            (go::derive(db, project, derived), passes::Options::new(settings, Go::HAS_PANICS))
        }
    }
}

fn lower_item<'db, R: Representation>(
    db: &'db dyn Db,
    item: Item<'db>,
    type_args: &'db [Ty],
    settings: Settings,
) -> (Lowered, passes::Options) {
    let Some(name) = def_name(db, item) else { unreachable!("an item that has code has no name") };
    let mut lowering = Lowering::<R>::new(db, item, name, type_args, settings);
    let (_, kind, _) = typed(db, item);
    match *kind {
        ItemKind::Function(function) => lowering.top_level_function(function),
        ItemKind::Global { value, .. } => R::global(&mut lowering, value),
        ref other => unreachable!("`{name}` is to be compiled, and is {other:?}"),
    }
    (lowering.output, passes::Options::new(settings, R::HAS_PANICS))
}
