//! What a name means: in the function, then the file, then the package, then the universe.
//!
//! [`Scopes`] holds the scopes inside one item, and `file` has the rest. Neither reports anything.

pub mod file;
pub mod universe;

use front_grammar::Span;
use front_syntax::Leaf;
use rustc_hash::FxHashMap;

use crate::model::body::LocalId;
use crate::model::name::DefName;
use crate::model::ty::Ty;
use crate::model::typed::position;
use crate::names::packages::Import;
use crate::typing::go::constants::Constant;
use crate::typing::go::scopes::universe::Builtin;

#[derive(Clone)]
pub(crate) enum Meaning {
    Local(LocalId, Ty),
    Global(DefName, Ty),
    Function(DefName, Ty),
    Constant(Constant, Ty),
    Type(Ty),
    /// These two have still to be given their type arguments, of which they take this many.
    GenericFunction(DefName, usize),
    GenericType(DefName, usize),
    Builtin(Builtin),
    Package(Import),
    Nil,
    Iota,
    /// Something whose error has been reported.
    Error,
}

pub(crate) struct Binding<'db> {
    pub name: Leaf<'db>,
    pub meaning: Meaning,
    /// The position of the binding that this one hides.
    shadows: Option<usize>,
}

/// A stack of nested scopes. Looking a name up takes constant time, however deep they are.
#[derive(Default)]
pub(crate) struct Scopes<'db> {
    /// What the open scopes declare, in order.
    bindings: Vec<Binding<'db>>,
    /// For each name, the position in `bindings` of the one that it means now.
    visible: FxHashMap<&'db str, usize>,
    /// Where the innermost scope starts in `bindings`.
    innermost_start: usize,
    /// By their numbers, whether variables have still to be read.
    is_unused: Vec<bool>,
}

/// The scope to go back to.
#[must_use]
pub(crate) struct OuterScope(usize);

impl<'db> Scopes<'db> {
    pub fn open(&mut self) -> OuterScope {
        let outer = OuterScope(self.innermost_start);
        self.innermost_start = self.bindings.len();
        outer
    }

    pub fn close(&mut self, OuterScope(outer_start): OuterScope) {
        for binding in self.bindings.drain(self.innermost_start..).rev() {
            match binding.shadows {
                Some(hidden) => self.visible.insert(binding.name.text, hidden),
                None => self.visible.remove(binding.name.text),
            };
        }
        self.innermost_start = outer_start;
    }

    pub fn declare(&mut self, name: Leaf<'db>, meaning: Meaning) {
        let shadows = self.visible.insert(name.text, self.bindings.len());
        self.bindings.push(Binding { name, meaning, shadows });
    }

    pub fn lookup(&self, name: &str) -> Option<&Binding<'db>> {
        let &position = self.visible.get(name)?;
        Some(&self.bindings[position])
    }

    /// Like `lookup`, but only among what the innermost scope itself declares.
    pub fn lookup_innermost(&self, name: &str) -> Option<&Binding<'db>> {
        let &position = self.visible.get(name)?;
        if position >= self.innermost_start { Some(&self.bindings[position]) } else { None }
    }

    /// The variables of the innermost scope, each with the span of its name, the latest first.
    pub fn innermost_variables(&self) -> impl Iterator<Item = (LocalId, Span)> {
        self.bindings[self.innermost_start..].iter().rev().filter_map(|binding| match binding.meaning {
            Meaning::Local(variable, _) => Some((variable, binding.name.span)),
            _ => None,
        })
    }

    /// The names that the open scopes declare, the latest first.
    pub fn names(&self) -> impl Iterator<Item = &'db str> {
        self.bindings.iter().rev().map(|binding| binding.name.text)
    }

    /// From now on the variable counts as unused, until it is marked as used.
    pub fn expect_use(&mut self, variable: LocalId) {
        let index = position(variable);
        if self.is_unused.len() <= index {
            self.is_unused.resize(index + 1, false);
        }
        self.is_unused[index] = true;
    }

    pub fn mark_used(&mut self, variable: LocalId) {
        if let Some(is_unused) = self.is_unused.get_mut(position(variable)) {
            *is_unused = false;
        }
    }

    pub fn is_unused(&self, variable: LocalId) -> bool {
        self.is_unused.get(position(variable)) == Some(&true)
    }
}
