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
mod layout;
mod mangle;
mod matching;
mod operator;
mod variable;

use std::cell::OnceCell;

use front_grammar::LineIndex;
use front_hir::body::{Body, ExprId, LocalId, LocalKind};
use front_hir::item::ItemKind;
use front_hir::ty::Ty;
use front_hir::{Db, DefName, Inference, Item, Project, Rules, def_name, infer, lower};
use internment::Intern;
use la_arena::ArenaMap;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

pub(crate) use dynamic::{DynamicUses, support_module};
pub(crate) use entry::{entry_module, handles};

use crate::mir::{BlockId, Builder, Local, Module, Prototype, Symbol, Value};
use crate::runtime;

/// A function or a global, with the type arguments that it is compiled for.
#[salsa::interned(debug)]
pub(crate) struct Instance<'db> {
    #[returns(copy)]
    pub item: Item<'db>,
    #[returns(deref)]
    pub type_args: Box<[Ty]>,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Lowered {
    pub module: Module,
    /// The instances of generic functions that the module calls.
    pub generic_callees: Vec<(DefName, Box<[Ty]>)>,
    /// The symbols in the table of bases for the item's first line and first string handle, if it uses them.
    pub first_line: Option<Symbol>,
    pub first_handle: Option<Symbol>,
    pub dynamic: DynamicUses,
}

#[salsa::tracked]
pub(crate) fn mir<'db>(db: &'db dyn Db, instance: Instance<'db>) -> Lowered {
    let item = instance.item(db);
    let data = lower(db, item);
    let Some(name) = def_name(db, item) else { return Lowered::default() };
    let inference = infer(db, item);
    let mut lowering = Lowering {
        db,
        project: item.project(db),
        rules: item.rules(db),
        item,
        name,
        type_args: instance.type_args(db),
        body: &data.body,
        inference,
        writes: effects::writes(db, item.project(db), &data.body, inference),
        layouts: layout::Layouts::new(db, item.project(db)),
        lines: OnceCell::new(),
        local_functions: FxHashMap::default(),
        helper_count: 0,
        output: Lowered::default(),
    };
    match data.kind {
        ItemKind::Global { value, .. } if lowering.rules.is_dynamic() => {
            lowering.dynamic_global(data.name, value)
        }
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
    layouts: layout::Layouts<'db>,
    lines: OnceCell<LineIndex>,
    local_functions: FxHashMap<LocalId, Intern<Prototype>>,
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
}

impl<'db> Frame<'_, 'db> {
    fn body(&self) -> &'db Body {
        self.shared.body
    }

    fn type_of(&self, expr: ExprId) -> Ty {
        self.shared.type_of(expr)
    }

    /// The line on which `expr` starts, for a run-time error.
    fn line(&mut self, expr: ExprId) -> Value {
        self.line_at(self.body().span(expr).start)
    }

    /// The number, in the whole program, of the item's string at `index`.
    fn handle(&mut self, index: u32) -> Value {
        Value::Offset(
            *self.shared.output.first_handle.get_or_insert(mangle::item("handle", self.shared.name, &[])),
            index,
        )
    }

    /// Stops the program with `message` unless `condition` holds.
    fn require(&mut self, condition: Value, line: Value, message: &str) {
        self.builder.check(condition, runtime::trap(), vec![line, Value::text(message)]);
    }

    fn line_at(&mut self, offset: u32) -> Value {
        let shared = &mut *self.shared;
        let first = *shared.output.first_line.get_or_insert_with(|| mangle::item("line", shared.name, &[]));
        Value::Offset(
            first,
            shared.lines.get_or_init(|| LineIndex::new(shared.item.text(shared.db))).line(offset),
        )
    }
}

impl Lowering<'_> {
    fn type_of(&self, expr: ExprId) -> Ty {
        self.inference.type_of(expr).substitute(self.type_args)
    }

    fn type_of_local(&self, local: LocalId) -> Ty {
        self.inference.type_of_local(local).substitute(self.type_args)
    }
}
