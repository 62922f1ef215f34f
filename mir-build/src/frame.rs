//! What every language's code is built with: a [`Frame`] for the function at hand, and all the lowering
//! that does not depend on how values are represented.
//!
//! An expression lowers to the statements that it needs and to a list of values, one for each scalar of
//! its type. Those values are evaluated only where they are used, so whoever keeps them across code that
//! may assign must freeze them first; `operands` does.

pub(crate) mod call;
pub(crate) mod control;
mod effects;
pub(crate) mod expr;
pub(crate) mod function;
pub(crate) mod layout;
pub(crate) mod mangle;
pub(crate) mod operator;
pub(crate) mod output;
pub(crate) mod representation;
pub(crate) mod source;
pub(crate) mod string;
pub(crate) mod variable;

use front_hir::body::{Body, ExprId, LocalId};
use front_hir::go::is_in_library;
use front_hir::ty::Ty;
use front_hir::{Db, DefName, Inference, Item, Project, Resolution, Rules, typed};
use front_mir::{BlockId, Builder, Local, Optimiser, Settings, Symbol, Value};
use la_arena::ArenaMap;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use layout::Layouts;
use output::{Dependency, Lowered};
use representation::Representation;

/// The scalars of one source value.
pub(crate) type Values = SmallVec<[Value; 2]>;

/// What all the functions of one instance share.
pub(crate) struct Lowering<'db, R: Representation> {
    pub db: &'db dyn Db,
    pub project: Project,
    pub rules: &'static Rules,
    pub item: Item<'db>,
    pub name: DefName,
    pub type_args: &'db [Ty],
    pub body: &'db Body,
    pub inference: &'db Inference,
    /// For each expression, whether evaluating it may assign to anything.
    pub writes: ArenaMap<ExprId, bool>,
    pub layouts: R::Layouts<'db>,
    pub representation: R,
    pub output: Lowered,
    is_in_library: bool,
    has_debug_info: bool,
    notes_callees: bool,
    helper_count: usize,
}

/// The function that is being built.
pub(crate) struct Frame<'a, 'db, R: Representation> {
    pub shared: &'a mut Lowering<'db, R>,
    pub builder: Builder,
    /// Where each variable is kept; see [`variable`].
    pub homes: FxHashMap<LocalId, Values>,
    pub state: R::FunctionState,
    loops: Vec<OpenLoop>,
    /// Where the function goes when it calls itself last.
    restart: BlockId,
    /// How many such calls are open, in a language where they must still overflow the stack.
    restart_count: Option<Local>,
}

/// Where the jumps out of a loop's body go.
#[derive(Clone, Copy)]
struct OpenLoop {
    on_continue: BlockId,
    on_break: BlockId,
}

impl<'db, R: Representation> Lowering<'db, R> {
    pub fn new(
        db: &'db dyn Db,
        item: Item<'db>,
        name: DefName,
        type_args: &'db [Ty],
        settings: Settings,
    ) -> Self {
        let (body, _, inference) = typed(db, item, type_args);
        let project = item.project(db);
        Lowering {
            db,
            project,
            rules: item.rules(db),
            item,
            name,
            type_args,
            body,
            inference,
            writes: effects::writes::<R>(db, project, body, inference),
            layouts: R::Layouts::new(db, project),
            representation: R::analyse(db, item, type_args),
            output: Lowered::default(),
            is_in_library: is_in_library(&name.qualified()),
            has_debug_info: settings.has_debug_info(),
            notes_callees: settings.optimiser == Optimiser::Own,
            helper_count: 0,
        }
    }

    /// The symbol of a top-level function that this instance calls, and so may need to have compiled.
    pub fn callee_symbol(&mut self, name: DefName, type_args: &[Ty]) -> Symbol {
        let type_args: Box<[Ty]> = type_args.iter().map(|arg| arg.substitute(self.type_args)).collect();
        let symbol = mangle::item("fn", name, &type_args);
        if self.notes_callees {
            self.output.callees.push((symbol, Dependency::Item(name, type_args.clone())));
        }
        if !type_args.is_empty() || is_in_library(&name.qualified()) {
            self.output.dependencies.push(Dependency::Item(name, type_args));
        }
        symbol
    }
}

impl<'db, R: Representation> Frame<'_, 'db, R> {
    pub fn body(&self) -> &'db Body {
        self.shared.body
    }

    pub fn type_of(&self, expr: ExprId) -> Ty {
        self.shared.inference.type_of(expr).substitute(self.shared.type_args)
    }

    pub fn type_of_local(&self, local: LocalId) -> Ty {
        self.shared.inference.type_of_local(local).substitute(self.shared.type_args)
    }

    pub fn resolution(&self, expr: ExprId) -> Option<&'db Resolution> {
        self.shared.inference.resolutions.get(&expr)
    }

    /// The number, in the whole program, of the item's string at `index`.
    pub fn handle(&mut self, index: u32) -> Value {
        let first = mangle::item("handle", self.shared.name, &[]);
        self.shared.output.first_handle = Some(first);
        Value::Offset(first, index)
    }

    /// Fails at run time with `message`, unless `condition` holds.
    pub fn require(&mut self, condition: Value, line: Value, message: &str) {
        self.builder.check(condition, R::trap(), vec![line, Value::text(message)]);
    }
}
