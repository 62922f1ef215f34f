//! `const`, `var` and `type` inside a function.

use front_syntax::ast::{View, go as ast};
use front_syntax::{Leaf, Node};

use crate::model::body::Stmt;
use crate::model::name::qualify;
use crate::model::problem::go::Fault;
use crate::model::ty::Ty;
use crate::names::scope::def_name;
use crate::typing::go::checker::Checker;
use crate::typing::go::outline::contains;
use crate::typing::go::parts::{ConstantLine, declares_constants, values_of};
use crate::typing::go::scopes::Meaning;
use crate::typing::go::statements::assignment::Target;

impl<'db> Checker<'db> {
    pub fn local_declaration(&mut self, group: ast::DeclGroup<'db>, out: &mut Vec<Stmt>) {
        let is_constant = declares_constants(group);
        let mut last_with_values = None;
        for (iota, spec) in (0..).zip(group.specs()) {
            match spec {
                ast::Spec::Value(spec) if is_constant => {
                    if spec.values().is_some() {
                        last_with_values = Some(spec);
                    }
                    self.local_constants(spec, last_with_values, iota);
                }
                ast::Spec::Value(spec) => self.local_variables(spec, out),
                ast::Spec::Type(spec) => self.local_type(spec),
                ast::Spec::Import(_) => unreachable!("the grammar has no `import` inside a function"),
            }
        }
    }

    /// `repeated` is the last line up to `spec` that has values.
    fn local_constants(
        &mut self,
        spec: ast::ValueSpec<'db>,
        repeated: Option<ast::ValueSpec<'db>>,
        iota: u32,
    ) {
        let line = ConstantLine::new(spec, repeated, iota);
        self.require_a_value_each(line);
        let written_type = repeated.and_then(ast::ValueSpec::ty);
        let mut values = values_of(repeated);
        // No value on the line sees any of its names, so they are declared afterwards.
        let mut meanings = Vec::new();
        for name in spec.leaves() {
            match self.declared_constant(values.next(), written_type, line) {
                Some((value, ty)) => meanings.push((name, Meaning::Constant(value, ty))),
                None => meanings.push((name, Meaning::Error)),
            }
        }
        for (name, meaning) in meanings {
            self.declare(name, meaning);
        }
    }

    fn local_variables(&mut self, spec: ast::ValueSpec<'db>, out: &mut Vec<Stmt>) {
        if let Some(list) = spec.values() {
            let ty = self.optional_type(spec.ty());
            let values = self.assigned_values(spec.names().count(), list, spec.span());
            let targets = spec.leaves().map(|name| Some(Target::New(name, ty))).collect();
            return self.store_all(targets, values, spec.span(), out);
        }
        let ty = self.ty(spec.ty());
        for name in spec.leaves() {
            let variable = self.declare_variable(name, ty);
            let zero = self.hir.zero(ty, name.span);
            out.push(self.hir.define(variable, zero));
        }
    }

    fn local_type(&mut self, spec: ast::TypeSpec<'db>) {
        let Some(name) = spec.name() else { return };
        if spec.type_params().is_some() {
            return self.local_generic_type(name, spec);
        }
        if spec.is_alias() {
            let ty = self.declared_type(spec);
            return self.declare(name, Meaning::Type(ty));
        }
        let defined = self.new_local_type(name, &[]);
        self.declare(name, Meaning::Type(defined));
        self.define_local_type(name, spec, defined);
    }

    pub(super) fn new_local_type(&self, name: Leaf<'db>, params: &[Ty]) -> Ty {
        let Some(owner) = def_name(self.db, self.item) else {
            unreachable!("the item that declares `{}` has no name", name.text)
        };
        self.types.declare_local(qualify(self.package, name.text.into()), owner, params)
    }

    pub(super) fn define_local_type(&mut self, name: Leaf<'db>, spec: ast::TypeSpec<'db>, defined: Ty) {
        // Until it is complete it counts as broken, so a use that needs all of it fails in silence.
        let errors_before = self.diagnostics.len();
        let underlying = self.type_definition(spec, defined);
        let has_failed_silently = underlying.has_error() && self.diagnostics.len() == errors_before;
        let has_own_name = |node: Node<'_>| node.leaves().any(|leaf| leaf.text == name.text);
        if has_failed_silently && contains(spec.node(), &has_own_name) {
            self.report(name.span, Fault::RecursiveType(name.text.into()));
        }
    }
}
