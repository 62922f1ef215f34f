//! From the typed HIR of one item to MIR. The program must have no errors.
//!
//! An expression lowers to the statements that it needs and to a list of values, one for each
//! scalar of its type. Those values are evaluated only where they are used, so whoever keeps them
//! across code that may assign must freeze them first; `operands` does.

mod array;
mod builtin;
mod call;
mod control;
mod data;
mod dynamic;
mod effects;
mod entry;
mod expr;
mod function;
mod global;
mod go;
mod layout;
mod lifting;
mod lines;
mod mangle;
mod matching;
mod operator;
mod string;
mod variable;

use std::cell::OnceCell;

use front_hir::body::{Body, Derived, ExprId, LocalId, LocalKind};
use front_hir::go::{Escapes, escapes, is_in_library};
use front_hir::item::ItemKind;
use front_hir::ty::Ty;
use front_hir::{Db, DefName, Inference, Item, Project, Rules, def_name, lower, typed};
use la_arena::ArenaMap;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

pub(crate) use dynamic::{DynamicUses, support_module};
pub(crate) use entry::{entry_module, handles};

use crate::mir::{BlockId, Builder, Local, Module, Symbol, Value};
use crate::{Settings, passes, runtime};

/// What one module is made for.
#[salsa::interned(debug)]
pub(crate) struct Instance<'db> {
    pub subject: Subject<'db>,
    #[returns(copy)]
    pub settings: Settings,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, salsa::SalsaValue)]
pub(crate) enum Subject<'db> {
    /// A function or a global, with the type arguments that it is compiled for.
    Item(Item<'db>, Box<[Ty]>),
    Derived(Project, Derived),
}

/// A subject that is compiled only if some module asks for it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Need {
    /// An instance of a generic function, or an item of the library.
    Item(DefName, Box<[Ty]>),
    Derived(Derived),
}

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Lowered {
    pub module: Module,
    pub needs: Vec<Need>,
    /// The address and size of a global that the collector must know of before any initialiser runs.
    pub root: Option<(Value, u64)>,
    /// The symbols in the table of bases for the item's first line and first string handle, if it uses them.
    pub first_line: Option<Symbol>,
    pub first_handle: Option<Symbol>,
    pub dynamic: DynamicUses,
}

#[salsa::tracked]
pub(crate) fn mir<'db>(db: &'db dyn Db, instance: Instance<'db>) -> Lowered {
    let settings = instance.settings(db);
    let (project, mut lowered) = match *instance.subject(db) {
        Subject::Item(item, ref type_args) => (item.project(db), lower_item(db, item, type_args, settings)),
        Subject::Derived(project, derived) => (project, go::derive(db, project, derived)),
    };
    passes::run(&mut lowered.module, settings, project.rules(db).is_elaborated());
    lowered
}

fn lower_item<'db>(db: &'db dyn Db, item: Item<'db>, type_args: &'db [Ty], settings: Settings) -> Lowered {
    let Some(name) = def_name(db, item) else { return Lowered::default() };
    let ((body, kind, inference), project, rules) = (typed(db, item), item.project(db), item.rules(db));
    let mut lowering = Lowering {
        db,
        project,
        rules,
        item,
        name,
        type_args,
        body,
        inference,
        writes: effects::writes(db, project, body, inference),
        escapes: if rules.is_elaborated() { escapes(db, item) } else { Escapes::default() },
        numbers: if rules.is_dynamic() { dynamic::number_variables(body) } else { FxHashSet::default() },
        layouts: layout::Layouts::new(db, project),
        has_debug_info: settings.has_debug_info(),
        local_functions: FxHashMap::default(),
        used_as_values: OnceCell::new(),
        helper_count: 0,
        output: Lowered::default(),
    };
    match *kind {
        ItemKind::Global { value, .. } if rules.is_dynamic() => {
            lowering.dynamic_global(lower(db, item).name, value)
        }
        ItemKind::Global { value, .. } if rules.is_elaborated() => lowering.go_global(value),
        ItemKind::Function(function) => lowering.top_level_function(function),
        ItemKind::Global { value, kind, .. } if kind != LocalKind::Constant => lowering.global(value),
        _ => {}
    }
    lowering.output
}

/// The scalars of one source value.
type Values = SmallVec<[Value; 2]>;

/// What all the functions of one instance share.
struct Lowering<'db> {
    db: &'db dyn Db,
    project: Project,
    rules: &'static Rules,
    item: Item<'db>,
    name: DefName,
    type_args: &'db [Ty],
    body: &'db Body,
    inference: &'db Inference,
    /// For each expression, whether evaluating it may assign to anything.
    writes: ArenaMap<ExprId, bool>,
    escapes: Escapes,
    /// In a dynamic language, the variables that only ever hold numbers.
    numbers: FxHashSet<LocalId>,
    layouts: layout::Layouts<'db>,
    has_debug_info: bool,
    local_functions: FxHashMap<LocalId, lifting::LocalFunction>,
    used_as_values: OnceCell<FxHashSet<LocalId>>,
    helper_count: u32,
    output: Lowered,
}

/// The function that is being built.
struct Frame<'a, 'db> {
    shared: &'a mut Lowering<'db>,
    builder: Builder,
    /// Where each local is kept; see `variable`.
    slots: FxHashMap<LocalId, Values>,
    /// Where `continue` and `break` go, for each open loop.
    loops: Vec<(BlockId, BlockId)>,
    /// Where a function goes when it calls itself last.
    restart: BlockId,
    /// How many such calls are open, in a language where they must still overflow the stack. In a
    /// dynamic one, how many calls of any kind are.
    depth: Option<Local>,
    /// What dynamic run-time errors call the function.
    title: Value,
    go: go::State,
}

impl<'db> Frame<'_, 'db> {
    fn body(&self) -> &'db Body {
        self.shared.body
    }

    fn type_of(&self, expr: ExprId) -> Ty {
        self.shared.type_of(expr)
    }

    /// The number, in the whole program, of the item's string at `index`.
    fn handle(&mut self, index: u32) -> Value {
        Value::Offset(
            *self.shared.output.first_handle.get_or_insert(mangle::item("handle", self.shared.name, &[])),
            index,
        )
    }

    /// Stops the program with `message`, or in Go panics, unless `condition` holds.
    fn require(&mut self, condition: Value, line: Value, message: &str) {
        let trap = if self.shared.rules.is_elaborated() { runtime::panic() } else { runtime::trap() };
        self.builder.check(condition, trap, vec![line, Value::text(message)]);
    }
}

impl Lowering<'_> {
    /// The symbol of a top-level function that this instance calls, and so may need to have compiled.
    fn callee_symbol(&mut self, name: DefName, type_args: &[Ty]) -> Symbol {
        let type_args: Box<[Ty]> = type_args.iter().map(|arg| arg.substitute(self.type_args)).collect();
        let symbol = mangle::item("fn", name, &type_args);
        if !type_args.is_empty() || is_in_library(&name.qualified()) {
            self.output.needs.push(Need::Item(name, type_args));
        }
        symbol
    }

    fn type_of(&self, expr: ExprId) -> Ty {
        self.inference.type_of(expr).substitute(self.type_args)
    }

    fn type_of_local(&self, local: LocalId) -> Ty {
        self.inference.type_of_local(local).substitute(self.type_args)
    }
}
