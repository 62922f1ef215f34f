//! Lexical scopes: which local a name means, and which functions must capture it.

use front_grammar::Span;
use la_arena::ArenaMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Lowering;
use crate::model::body::{Local, LocalId, LocalKind, Spanned};
use crate::model::name::Name;
use crate::model::problem::{NameKind, Problem};
use crate::typing::lowering::dialect::Shadowing;

#[derive(Default)]
pub(super) struct Scopes {
    visible: FxHashMap<Name, Binding>,
    /// What each declaration hid, to be put back when its scope ends.
    shadowed: Vec<(Name, Option<Binding>)>,
    /// The functions that are being lowered, outermost first.
    functions: Vec<OpenFunction>,
    /// Where the innermost scope starts in `shadowed`.
    start: usize,
    /// For each open loop of the innermost function, whether it has a `break`.
    pub loops: Vec<bool>,
    /// For each local, whether it should have been mentioned by now, and has not.
    is_unused: ArenaMap<LocalId, bool>,
}

#[derive(Clone, Copy)]
struct Binding {
    local: LocalId,
    /// How many functions were open when it was declared.
    depth: usize,
    /// Its place in `shadowed`.
    position: usize,
}

#[derive(Default)]
struct OpenFunction {
    own_name: Option<LocalId>,
    captures: Vec<LocalId>,
    captured: FxHashSet<LocalId>,
    returns_value: bool,
}

impl Scopes {
    /// Says whether there is a function to return from.
    pub fn note_return(&mut self, has_value: bool) -> bool {
        self.functions.last_mut().map(|function| function.returns_value |= has_value).is_some()
    }

    /// Whether the innermost function has had a `return` with a value.
    pub fn returns_value(&self) -> bool {
        self.functions.last().is_some_and(|function| function.returns_value)
    }
}

impl Lowering<'_> {
    pub(super) fn in_scope<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let start = self.scopes.shadowed.len();
        let outer_start = std::mem::replace(&mut self.scopes.start, start);
        let lowered = lower(self);
        self.scopes.start = outer_start;
        for (name, hidden) in self.scopes.shadowed.drain(start..).rev() {
            match hidden {
                Some(binding) => self.scopes.visible.insert(name, binding),
                None => self.scopes.visible.remove(&name),
            };
        }
        lowered
    }

    /// Runs `lower` inside a new function, and also returns what that function captures.
    pub(super) fn in_function<T>(
        &mut self,
        own_name: Option<LocalId>,
        lower: impl FnOnce(&mut Self) -> T,
    ) -> (T, Box<[LocalId]>) {
        self.scopes.functions.push(OpenFunction { own_name, ..OpenFunction::default() });
        let outer_loops = std::mem::take(&mut self.scopes.loops);
        let lowered = self.in_scope(lower);
        self.scopes.loops = outer_loops;
        (lowered, self.scopes.functions.pop().unwrap_or_default().captures.into())
    }

    pub(super) fn is_in_this_scope(&self, name: Name) -> bool {
        self.scopes.visible.get(&name).is_some_and(|binding| binding.position >= self.scopes.start)
    }

    pub(super) fn declare(&mut self, name: Spanned<Name>, kind: LocalKind) -> LocalId {
        let Spanned { value: name, span } = name;
        let local = self.body.locals.alloc(Local::new(name, span, kind));

        let needs_use =
            !matches!(kind, LocalKind::LoopVariable | LocalKind::Parameter) && !name.starts_with('_');
        self.scopes.is_unused.insert(local, needs_use);
        let may_shadow = match self.dialect.shadowing {
            Shadowing::AnyLocal => true,
            Shadowing::ImmutableVariables => kind == LocalKind::Immutable,
            Shadowing::Nothing => false,
        };
        if !may_shadow && self.is_in_this_scope(name) {
            let first = Some(self.body.locals[self.scopes.visible[&name].local].span);
            self.report(span, Problem::Duplicate { what: NameKind::Any, name: name.to_string(), first });
        }
        let binding =
            Binding { local, depth: self.scopes.functions.len(), position: self.scopes.shadowed.len() };
        self.scopes.shadowed.push((name, self.scopes.visible.insert(name, binding)));
        local
    }

    /// For a local that may well go unused, such as a parameter.
    pub(super) fn count_as_used(&mut self, local: LocalId) -> LocalId {
        self.scopes.is_unused.insert(local, false);
        local
    }

    pub(super) fn warn_of_unused_variables(&mut self) {
        let unused = self
            .scopes
            .is_unused
            .iter()
            .filter(|&(_, &is_unused)| is_unused)
            .map(|(local, _)| &self.body.locals[local]);
        self.warnings.extend(unused.map(|local| Problem::UnusedVariable(local.name).at(local.span)));
    }

    /// A variable that the source cannot name.
    pub(super) fn hidden_local(&mut self, name: &str, span: Span) -> LocalId {
        self.body.locals.alloc(Local::new(name.into(), span, LocalKind::Immutable))
    }

    pub(super) fn resolve(&mut self, name: Name) -> Option<LocalId> {
        let Binding { local, depth, .. } = *self.scopes.visible.get(&name)?;
        self.count_as_used(local);
        for function in &mut self.scopes.functions[depth..] {
            if function.own_name != Some(local) && function.captured.insert(local) {
                function.captures.push(local);
                self.body.locals[local].is_captured = true;
            }
        }
        Some(local)
    }
}
