//! Conversions that are written out: `T(x)`.

use front_runtime::go::RuntimeFunction;
use num_traits::ToPrimitive;

use crate::model::body::ExprId;
use crate::model::problem::go::Fault;
use crate::model::ty::Ty;
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::generic::Use;
use crate::typing::go::expressions::operand::{Mode, Operand};
use crate::typing::go::types::Types;

impl Checker<'_> {
    pub(super) fn conversion(&mut self, operand: Operand, to: Ty) -> Option<Operand> {
        let operand = self.instantiated(operand, Use::AssignedTo(to))?;
        let Operand { ty: from, span, .. } = operand;
        let (sources, targets) = (self.types.terms_of(from), self.types.terms_of(to));
        if (sources.is_none() && targets.is_none()) || from == to || self.types.is_interface(to) {
            return self.plain_conversion(operand, to);
        }
        // Each type that the one parameter may stand for must convert to each that the other may.
        let errors_before = self.diagnostics.len();
        for &source in sources.as_deref().unwrap_or(&[from]) {
            for &target in targets.as_deref().unwrap_or(&[to]) {
                let sample = self.sample(&operand, source);
                if self.plain_conversion(sample, target).is_none() && !operand.is_constant() {
                    self.diagnostics.truncate(errors_before);
                    return self.refuse(from, span, Fault::Inconvertible { from, to });
                }
                if self.diagnostics.len() > errors_before {
                    return None;
                }
            }
        }
        let value = self.hir.placeholder(to, span);
        Some(self.value_operand(value, span))
    }

    /// An operand like this one, of type `ty`, that can be converted without using the operand up.
    fn sample(&mut self, operand: &Operand, ty: Ty) -> Operand {
        if operand.is_constant() || operand.is_nil() {
            return operand.clone();
        }
        let value = self.hir.placeholder(ty.default_type(self.rules), operand.span);
        self.value_operand(value, operand.span)
    }

    fn plain_conversion(&mut self, operand: Operand, to: Ty) -> Option<Operand> {
        let Operand { ty: from, span, .. } = operand;
        if let Some(value) = operand.constant()
            && let Some(value) = converted_constant(&self.types, value, from, to)
        {
            let value = self.represent(value, from, to, span)?;
            return Some(Operand { mode: Mode::Constant(value), ty: to, span });
        }
        // The `1` in `T(1 << n)` is a `T`, and so `string(1 << n)` is wrong.
        let is_basic = self.types.is_numeric(to) || self.types.is_string(to);
        let takes_type =
            operand.is_nil() || (is_basic && self.types.is_numeric(from) && !operand.is_constant());
        let operand =
            if takes_type { self.convert_untyped(operand, to)? } else { self.with_default_type(operand)? };
        if self.types.is_interface(to) {
            let value = self.coerce(operand, to)?;
            return Some(self.value_operand(value, span));
        }
        let from = operand.ty;
        let value = self.expr_of(operand);
        match self.converted(value, from, to) {
            Some(converted) => Some(self.value_operand(converted, span)),
            None if self.types.is_broken(to) => None,
            None => self.refuse(from, span, Fault::Inconvertible { from, to }),
        }
    }

    /// The code that converts `value`, or `None` if Go has no such conversion.
    fn converted(&mut self, value: ExprId, from: Ty, to: Ty) -> Option<ExprId> {
        let are_numbers = self.types.is_numeric(from) && self.types.is_numeric(to);
        if are_numbers || self.types.are_laid_out_alike(from, to) {
            Some(self.hir.convert(value, to))
        } else if self.types.complex_part(from).and(self.types.complex_part(to)).is_some() {
            Some(self.hir.convert_complex(value, to))
        } else if self.types.is_string(to) {
            self.convert_to_string(value, from, to)
        } else if self.types.is_string(from) {
            let function = match self.underlying_element(to)? {
                Ty::BYTE => RuntimeFunction::StringToBytes,
                Ty::RUNE => RuntimeFunction::StringToRunes,
                _ => return None,
            };
            Some(self.hir.call_runtime(function, &[value], to, self.hir.span(value)))
        } else {
            self.convert_slice_to_array(value, from, to)
        }
    }

    fn convert_to_string(&mut self, value: ExprId, from: Ty, to: Ty) -> Option<ExprId> {
        let (function, argument) = match self.underlying_element(from) {
            Some(Ty::BYTE) => (RuntimeFunction::BytesToString, value),
            Some(Ty::RUNE) => (RuntimeFunction::RunesToString, value),
            _ if self.types.is_integer(from) => {
                (RuntimeFunction::RuneToString, self.hir.convert(value, Ty::LONG))
            }
            _ => return None,
        };
        let text = self.hir.call_runtime(function, &[argument], to, self.hir.span(value));
        Some(self.hir.late(argument, text))
    }

    fn underlying_element(&self, slice: Ty) -> Option<Ty> {
        Some(self.types.underlying(self.types.slice_element(slice)?))
    }

    /// To an array, or to a pointer to one.
    fn convert_slice_to_array(&mut self, slice: ExprId, from: Ty, to: Ty) -> Option<ExprId> {
        let (length, element) = self.types.array_or_pointer(to)?;
        if self.types.slice_element(from) != Some(element) {
            return None;
        }
        let span = self.hir.span(slice);
        let wants_pointer = self.types.is_pointer(to);
        let pointer_type = if wants_pointer { to } else { to.pointer() };
        let args = [slice, self.hir.int(length, span), self.hir.line(span)];
        let pointer =
            self.hir.call_runtime_for(RuntimeFunction::SliceToArray, &[element], &args, pointer_type, span);
        let pointer = self.hir.late(slice, pointer);
        Some(if wants_pointer { pointer } else { self.hir.deref_unchecked(pointer) })
    }
}

/// The value that is to be represented in `to`, if converting a constant to that gives a constant.
fn converted_constant(types: &Types<'_>, value: &Constant, from: Ty, to: Ty) -> Option<Constant> {
    match value {
        Constant::Integer(code) if types.is_string(to) => {
            let rune = code.to_u32().and_then(char::from_u32).unwrap_or(char::REPLACEMENT_CHARACTER);
            Some(Constant::String(rune.to_string().as_bytes().into()))
        }
        Constant::Bool(_) if types.is_bool(to) => Some(value.clone()),
        Constant::String(_) if types.is_string(to) => Some(value.clone()),
        _ if types.is_any_number(from) && types.is_any_number(to) => Some(value.clone()),
        _ => None,
    }
}
