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
    /// The loop that a `break` here would leave.
    pub innermost_loop: Option<OpenLoop>,
    /// For each local, whether it should have been mentioned by now, and has not.
    is_unused: ArenaMap<LocalId, bool>,
}

pub(super) struct OpenLoop {
    pub has_break: bool,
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
    pub fn is_in_function(&self) -> bool {
        !self.functions.is_empty()
    }

    pub fn note_return(&mut self, has_value: bool) {
        let Some(function) = self.functions.last_mut() else { unreachable!("a `return` is in no function") };
        function.returns_value |= has_value;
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
        let outer_loop = self.scopes.innermost_loop.take();
        let lowered = self.in_scope(lower);
        self.scopes.innermost_loop = outer_loop;
        let Some(function) = self.scopes.functions.pop() else { unreachable!("a function was closed twice") };
        (lowered, function.captures.into())
    }

    fn in_this_scope(&self, name: Name) -> Option<LocalId> {
        let binding = self.scopes.visible.get(&name)?;
        if binding.position >= self.scopes.start { Some(binding.local) } else { None }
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
        if !may_shadow && let Some(earlier) = self.in_this_scope(name) {
            let first = Some(self.body.locals[earlier].span);
            self.report(span, Problem::Duplicate { what: NameKind::Any, name: name.to_string(), first });
        }
        let binding =
            Binding { local, depth: self.scopes.functions.len(), position: self.scopes.shadowed.len() };
        let hidden = self.scopes.visible.insert(name, binding);
        self.scopes.shadowed.push((name, hidden));
        local
    }

    /// For a local that may well go unused, such as a parameter.
    pub(super) fn mark_used(&mut self, local: LocalId) {
        self.scopes.is_unused.insert(local, false);
    }

    pub(super) fn warn_of_unused_variables(&mut self) {
        for (local, &is_unused) in self.scopes.is_unused.iter() {
            if is_unused {
                let local = &self.body.locals[local];
                self.warnings.push(Problem::UnusedVariable(local.name).at(local.span));
            }
        }
    }

    /// A variable that the source cannot name.
    pub(super) fn hidden_local(&mut self, name: &str, span: Span) -> LocalId {
        self.body.locals.alloc(Local::new(name.into(), span, LocalKind::Immutable))
    }

    /// The local that `name` means here. Each function between its declaration and this use captures it.
    pub(super) fn resolve(&mut self, name: Name) -> Option<LocalId> {
        let Binding { local, depth, .. } = *self.scopes.visible.get(&name)?;
        self.mark_used(local);
        for function in &mut self.scopes.functions[depth..] {
            if function.own_name != Some(local) && function.captured.insert(local) {
                function.captures.push(local);
                self.body.locals[local].is_captured = true;
            }
        }
        Some(local)
    }
}
