//! The declaration of one constant, at the top level or inside a function.

use front_syntax::ast::go::Term;

use crate::model::diagnostic::Cause;
use crate::model::problem::Problem;
use crate::model::ty::Ty;
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::operand::{Mode, Operand};
use crate::typing::go::parts::ConstantLine;

impl<'db> Checker<'db> {
    pub(super) fn require_a_value_each(&mut self, line: ConstantLine) {
        if line.names != line.values {
            self.report(line.span, Problem::AssignmentCount { targets: line.names, values: line.values });
        }
    }

    /// `value` and `written_type` are those of an earlier line, if `line` has none of its own.
    pub(super) fn declared_constant(
        &mut self,
        value: Option<Term<'db>>,
        written_type: Option<Term<'db>>,
        line: ConstantLine,
    ) -> Option<(Constant, Ty)> {
        let errors_before = self.diagnostics.len();
        let outer_iota = self.iota.replace(line.iota);
        let constant = self.constant_value(value, written_type);
        self.iota = outer_iota;
        // What overflows only at this value of `iota` is this line's fault.
        for diagnostic in &mut self.diagnostics[errors_before..] {
            if line.is_repeat && diagnostic.problem.is_about_number() {
                diagnostic.causes.push((diagnostic.span, Cause::RepeatedValue));
                diagnostic.span = line.span;
            }
        }
        constant
    }

    fn constant_value(
        &mut self,
        value: Option<Term<'db>>,
        written_type: Option<Term<'db>>,
    ) -> Option<(Constant, Ty)> {
        let expected = self.optional_type(written_type);
        let Operand { mode, ty: found, span } = self.value(value)?;
        let Mode::Constant(value) = mode else { return self.fail(span, Problem::NotConstant) };
        let expected = expected.unwrap_or(found);
        if matches!(expected, Ty::Param(..)) {
            self.fail(span, Problem::NotConstant)
        } else if found == expected {
            Some((value, found))
        } else if found.is_untyped() && !self.types.is_interface(expected) {
            Some((self.represent(value, found, expected, span)?, expected))
        } else {
            // A value that does not even fit its default type has that error instead.
            self.with_default_type(Operand { mode: Mode::Constant(value), ty: found, span })?;
            self.refuse(expected, span, Problem::Mismatch { expected, found })
        }
    }
}
