//! Instances: the pieces in which a program is lowered, each by a query of its own.

use front_hir::body::Derived;
use front_hir::go::is_in_library;
use front_hir::item::ItemKind;
use front_hir::ty::Ty;
use front_hir::{Db, Item, Project, ValueModel, def_name, find, typed, working_on};
use front_mir::passes::{Callees, is_inlinable};
use front_mir::{Function, Module, Settings, Symbol, passes};

use crate::dynamic::Dynamic;
use crate::frame::Lowering;
use crate::frame::output::{Dependency, Lowered};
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
    pub(crate) fn needed(
        db: &'db dyn Db,
        project: Project,
        dependency: Dependency,
        settings: Settings,
    ) -> Instance<'db> {
        let subject = match dependency {
            Dependency::Derived(derived) => Subject::Derived(project, derived),
            Dependency::Item(name, type_args) => match find(db, project, name) {
                Some(item) => Subject::Item(item, type_args),
                None => unreachable!("`{name}` is used but not declared"),
            },
        };
        Instance::new(db, subject, settings)
    }

    /// Its MIR, after all the passes.
    pub fn module(self, db: &'db dyn Db) -> &'db Module {
        &mir(db, self).module
    }

    /// Its MIR before any pass, with all else that the passes take. This is not cached.
    pub fn before_passes(self, db: &'db dyn Db) -> (Module, passes::Options, impl Callees<'db>) {
        let (lowered, options) = lower(db, self);
        (lowered.module, options, Inlinable { db, caller: self, known: lowered.callees })
    }

    fn project(self, db: &'db dyn Db) -> Project {
        match *self.subject(db) {
            Subject::Item(item, _) => item.project(db),
            Subject::Derived(project, _) => project,
        }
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
    let mut callees = Inlinable { db, caller: instance, known: std::mem::take(&mut lowered.callees) };
    passes::run(&mut lowered.module, options, &mut callees);
    lowered
}

/// Finds for the inliner the functions that one instance calls.
struct Inlinable<'db> {
    db: &'db dyn Db,
    caller: Instance<'db>,
    /// What the instance calls, and what the functions that have been found so far do.
    known: Vec<(Symbol, Dependency)>,
}

impl<'db> Callees<'db> for Inlinable<'db> {
    fn inlinable(&mut self, symbol: Symbol) -> Option<&'db Function> {
        let (db, project) = (self.db, self.caller.project(self.db));
        let Some((_, dependency)) = self.known.iter().find(|&&(known, _)| known == symbol) else {
            return support(project.value_model(db)).iter().find(|helper| helper.prototype.symbol == symbol);
        };
        let callee = Instance::needed(db, project, dependency.clone(), self.caller.settings(db));
        let SmallFunction { function, callees } = small_function(db, callee, symbol).as_ref()?;
        self.known.extend_from_slice(callees);
        Some(function)
    }
}

#[derive(PartialEq, Eq)]
struct SmallFunction {
    function: Function,
    callees: Vec<(Symbol, Dependency)>,
}

/// All that a caller may read of an instance's code. For a function that is too large to inline that is
/// nothing, which no edit changes. It does not ask for [`mir`], so recursion makes no cycle of queries.
#[salsa::tracked]
fn small_function<'db>(db: &'db dyn Db, instance: Instance<'db>, symbol: Symbol) -> Option<SmallFunction> {
    let _guard = instance.item(db).map(|item| working_on(db, item));
    let (Lowered { module, callees, .. }, _) = lower(db, instance);
    let Some(function) = module.functions.into_iter().find(|function| function.prototype.symbol == symbol)
    else {
        unreachable!("{symbol} is not in the module that should define it")
    };
    if is_inlinable(&function) { Some(SmallFunction { function, callees }) } else { None }
}

fn support(model: ValueModel) -> &'static [Function] {
    match model {
        ValueModel::Inferred => Inferred::support(),
        ValueModel::Dynamic => Dynamic::support(),
        ValueModel::Go => Go::support(),
    }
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
    let (_, kind, _) = typed(db, item, type_args);
    match *kind {
        ItemKind::Function(function) => lowering.top_level_function(function),
        ItemKind::Global { value, .. } => R::global(&mut lowering, value),
        ref other => unreachable!("`{name}` is to be compiled, and is {other:?}"),
    }
    (lowering.output, passes::Options::new(settings, R::HAS_PANICS))
}
