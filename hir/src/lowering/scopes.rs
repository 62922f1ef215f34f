//! Lexical scopes: which local a name means, and which functions must capture it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Lowering;
use crate::Name;
use crate::body::{Local, LocalId, LocalKind, Spanned};

#[derive(Default)]
pub(super) struct Scopes {
    visible: FxHashMap<Name, Binding>,
    /// What each declaration hid, to be put back when its scope ends.
    shadowed: Vec<(Name, Option<Binding>)>,
    /// The functions that are being lowered, outermost first.
    functions: Vec<OpenFunction>,
    /// How many loops of the innermost function are open.
    pub loop_depth: u32,
}

#[derive(Clone, Copy)]
struct Binding {
    local: LocalId,
    /// How many functions were open when it was declared.
    depth: usize,
}

#[derive(Default)]
struct OpenFunction {
    own_name: Option<LocalId>,
    captures: Vec<LocalId>,
    captured: FxHashSet<LocalId>,
}

impl Scopes {
    pub fn in_function(&self) -> bool {
        !self.functions.is_empty()
    }
}

impl Lowering {
    pub(super) fn in_scope<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let start = self.scopes.shadowed.len();
        let lowered = lower(self);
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
        let outer_loops = std::mem::take(&mut self.scopes.loop_depth);
        let lowered = self.in_scope(lower);
        self.scopes.loop_depth = outer_loops;
        (lowered, self.scopes.functions.pop().unwrap_or_default().captures.into())
    }

    pub(super) fn declare(&mut self, name: Spanned<Name>, kind: LocalKind) -> LocalId {
        let local =
            self.body.locals.alloc(Local { name: name.value, span: name.span, kind, is_captured: false });
        let hidden =
            self.scopes.visible.insert(name.value, Binding { local, depth: self.scopes.functions.len() });
        self.scopes.shadowed.push((name.value, hidden));
        local
    }

    pub(super) fn resolve(&mut self, name: Name) -> Option<LocalId> {
        let Binding { local, depth } = *self.scopes.visible.get(&name)?;
        for function in &mut self.scopes.functions[depth..] {
            if function.own_name != Some(local) && function.captured.insert(local) {
                function.captures.push(local);
                self.body.locals[local].is_captured = true;
            }
        }
        Some(local)
    }
}
