//! Putting a value in an interface, and asking what an interface holds.

use front_grammar::Span;
use front_syntax::ast::{View, go as ast};
use rustc_hash::FxHashSet;

use crate::model::body::ExprId;
use crate::model::problem::go::{Fault, Operation, Placed};
use crate::model::ty::{Head, Ty};
use crate::names::spelling::may_be_lost;
use crate::typing::go::checker::Checker;
use crate::typing::go::expressions::operand::Operand;
use crate::typing::go::types::Types;

/// Go's runtime takes a number of at least this many bits by value when it puts one in an interface.
const FEWEST_BITS_PASSED_BY_VALUE: u32 = 16;

impl<'db> Checker<'db> {
    pub(super) fn coerce_to_interface(&mut self, operand: Operand, interface: Ty) -> Option<ExprId> {
        let Operand { ty, span, .. } = operand;
        let is_early = is_boxed_early(&self.types, &operand);
        let value = self.expr_of(operand);
        self.require_implementation(ty, interface, span)?;
        let value = self.hir.convert(value, ty);
        let boxed = self.hir.wrap_in_interface(value, interface);
        Some(if is_early { self.hir.early(boxed) } else { boxed })
    }

    fn require_implementation(&mut self, ty: Ty, interface: Ty, span: Span) -> Option<()> {
        let Some((method, mismatch)) = self.types.missing_method(ty, interface) else { return Some(()) };
        // The method may be in code that could not be parsed.
        if may_be_lost(self.db, self.project, method) {
            return None;
        }
        self.fail(span, Fault::NotImplemented { ty, interface, method, mismatch })
    }

    /// Refuses a type that no value of `interface` can have.
    pub fn require_possible_type(&mut self, ty: Ty, interface: Ty, span: Span) -> Option<()> {
        let may_be_anything =
            self.types.is_interface(ty) || matches!(ty, Ty::Param(..)) || self.is_instance();
        if may_be_anything { Some(()) } else { self.require_implementation(ty, interface, span) }
    }

    /// The code for the operand of an operation that works only on interfaces.
    pub fn interface_value(&mut self, operand: Operand, operation: Operation) -> Option<ExprId> {
        if !self.types.is_interface(operand.ty) {
            return self.inapplicable(operation, &operand);
        }
        Some(self.expr_of(operand))
    }

    /// `x.(T)`
    pub(super) fn type_assertion(&mut self, syntax: ast::AssertExpr<'db>) -> Option<Operand> {
        let (operand, ty) = self.asserted(syntax)?;
        let value = self.hir.type_assertion(operand, ty, syntax.span());
        Some(self.value_operand(value, syntax.span()))
    }

    /// The `x` and the `T` in `x.(T)`.
    pub fn asserted(&mut self, syntax: ast::AssertExpr<'db>) -> Option<(ExprId, Ty)> {
        let operand = self.value(syntax.base());
        let Some(written) = syntax.ty() else {
            return self.fail(syntax.span(), Fault::Misplaced(Placed::TypeGuard));
        };
        let ty = self.ty(Some(written));
        if ty == Ty::Error {
            return None;
        }
        let operand = self.interface_value(operand?, Operation::TypeAssertion)?;
        self.require_possible_type(ty, self.hir.type_of(operand), written.span())?;
        Some((operand, ty))
    }
}

/// Whether Go's compiler puts the operand in an interface in turn with the calls around it. It passes most
/// values to its runtime by address, and so first computes one that is no variable, such as `x == 1`, into a
/// temporary.
fn is_boxed_early(types: &Types<'_>, operand: &Operand) -> bool {
    if operand.is_variable() || operand.is_constant() || types.is_interface(operand.ty) {
        return false;
    }
    let ty = sole_component(types, operand.ty);
    let is_passed_by_value =
        types.number(ty).is_some_and(|number| number.bits() >= FEWEST_BITS_PASSED_BY_VALUE)
            || types.is_string(ty)
            || types.is_slice(ty);
    !is_passed_by_value
}

/// What is inside a struct of one field or an array of one element, however deeply.
fn sole_component(types: &Types<'_>, mut ty: Ty) -> Ty {
    // A type that contains itself is an error, and has no innermost part.
    let mut seen = FxHashSet::default();
    while let Some((Head::Struct(_) | Head::Sized(1), &[only])) = types.form(ty)
        && seen.insert(ty)
    {
        ty = only;
    }
    ty
}
