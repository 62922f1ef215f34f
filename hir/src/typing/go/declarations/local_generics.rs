//! Generic types that a function declares.
//!
//! Their parameters are numbered on from those of the item, and stay parameters even in an instance of it. Such a type
//! has no methods and so no code: an instance of it is made by putting the arguments in the parameters' place.

use front_grammar::Span;
use front_syntax::Leaf;
use front_syntax::ast::go as ast;

use crate::model::name::DefName;
use crate::model::problem::Problem;
use crate::model::ty::Ty;
use crate::typing::go::checker::{Checker, LocalGeneric};
use crate::typing::go::outline::type_parameter_names;
use crate::typing::go::scopes::Meaning;
use crate::typing::go::types::requirements::Requirement;

impl<'db> Checker<'db> {
    pub(super) fn local_generic_type(&mut self, name: Leaf<'db>, spec: ast::TypeSpec<'db>) {
        let names: Vec<Leaf<'db>> = type_parameter_names(spec.type_params()).collect();
        let (first, mut params) = (self.type_parameters.len(), Vec::new());
        for name in &names {
            params.push(Ty::Param(self.type_parameters.len() as u32, name.text.into()));
            self.type_parameters.push(name.span);
        }
        let meaning = Meaning::GenericType(DefName::Value(name.text.into()), params.len());
        let mut generic = LocalGeneric { params, constraints: None, ty: Ty::Error, instances: Vec::new() };
        // A defined type may mention itself, and an alias may not.
        if !spec.is_alias() {
            generic.ty = self.new_local_type(name, &generic.params);
            self.local_generics.insert(name.span, generic.clone());
            self.declare(name, meaning.clone());
        }

        let noted_before = self.instances.len();
        self.in_scope(|checker| {
            for (&name, &param) in names.iter().zip(&generic.params) {
                checker.declare(name, Meaning::Type(param));
            }
            let constraints = checker.listed_constraints(spec.type_params());
            checker.types.add_constraints(first, &constraints);
            generic.constraints = Some(constraints);
            if spec.is_alias() {
                generic.ty = checker.declared_type(spec);
            } else {
                checker.define_local_type(name, spec, generic.ty);
            }
        });
        generic.instances = self.instances.split_off(noted_before);
        self.local_generics.insert(name.span, generic);
        if spec.is_alias() {
            self.declare(name, meaning);
        }
    }

    /// The declaration that `term` names, if that is in a function.
    pub fn local_generic(&self, term: ast::Term<'db>) -> Option<LocalGeneric> {
        let binding = self.scopes.lookup(term.without_parentheses().as_name()?.text)?;
        self.local_generics.get(&binding.name.span).cloned()
    }

    pub fn local_instance(
        &mut self,
        name: DefName,
        generic: &LocalGeneric,
        args: &[Ty],
        span: Span,
    ) -> Option<Ty> {
        let filled = |ty: Ty| ty.replace_parameters(&generic.params, args);
        let Some(constraints) = &generic.constraints else {
            // This is inside its own declaration, where an argument that is built on a parameter would grow for ever.
            let grows = |arg: &Ty| {
                !generic.params.contains(arg) && arg.any_open(&|part| generic.params.contains(&part))
            };
            if args.iter().any(grows) {
                return self.fail(span, Problem::EndlessInstantiation(name));
            }
            return Some(filled(generic.ty));
        };
        for (&arg, &constraint) in args.iter().zip(constraints) {
            self.requirements.add(Requirement::Satisfies(filled(constraint)), arg, span);
        }
        for (name, args) in &generic.instances {
            self.instances.push((*name, args.iter().map(|&arg| filled(arg)).collect()));
        }
        Some(filled(generic.ty)).filter(|&ty| ty != Ty::Error)
    }
}
