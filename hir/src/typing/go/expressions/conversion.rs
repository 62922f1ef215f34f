//! Conversions that are written out: `T(x)`.

use front_runtime::go::RuntimeFunction;
use num_traits::ToPrimitive;

use crate::model::body::ExprId;
use crate::model::problem::go::Fault;
use crate::model::ty::{Head, Ty};
use crate::typing::go::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::operand::{Form, Operand};

impl Checker<'_> {
    pub(crate) fn conversion(&mut self, operand: Operand, to: Ty) -> Option<Operand> {
        let Operand { ty: from, span, .. } = operand;
        if let Some(value) = operand.constant().and_then(|value| self.converted_constant(value, from, to)) {
            return Some(Operand {
                form: Form::Constant(self.represent(value, from, to, span)?),
                ty: to,
                span,
            });
        }
        // The `1` in `T(1 << n)` is a `T`, and so `string(1 << n)` is wrong.
        let is_basic = self.types.is_numeric(to) || self.types.is_string(to);
        let takes_type =
            operand.is_nil() || (self.types.is_numeric(from) && is_basic && operand.constant().is_none());
        let operand = if takes_type { self.with_type(operand, to) } else { self.with_default_type(operand) }?;
        if self.types.is_interface(to) {
            let value = self.coerce(operand, to)?;
            return Some(self.value_of(value, span));
        }
        let (from, value) = (operand.ty, self.code(operand));
        match self.converted(value, from, to) {
            Some(converted) => Some(self.value_of(converted, span)),
            None if self.types.is_broken(to) => None,
            None => self.refuse(from, span, Fault::Inconvertible { from, to }),
        }
    }

    /// The value that is to be represented in `to`, if the result is a constant too.
    fn converted_constant(&mut self, value: &Constant, from: Ty, to: Ty) -> Option<Constant> {
        match value {
            Constant::Integer(code) if self.types.is_string(to) => {
                let rune = code.to_u32().and_then(char::from_u32).unwrap_or(char::REPLACEMENT_CHARACTER);
                Some(Constant::String(rune.to_string().as_bytes().into()))
            }
            Constant::Bool(_) if self.types.is_bool(to) => Some(value.clone()),
            Constant::String(_) if self.types.is_string(to) => Some(value.clone()),
            _ => (self.types.is_numeric(from) && self.types.is_numeric(to)).then(|| value.clone()),
        }
    }

    fn converted(&mut self, value: ExprId, from: Ty, to: Ty) -> Option<ExprId> {
        if (self.types.is_numeric(from) && self.types.is_numeric(to)) || self.is_laid_out_alike(from, to) {
            return Some(self.convert(value, to));
        }
        let span = self.body.span(value);
        let mut element = |ty| self.types.slice_element(ty).map(|element| self.types.underlying(element));
        let function =
            match (element(from), element(to), self.types.is_string(from), self.types.is_string(to)) {
                (Some(Ty::BYTE), _, _, true) => RuntimeFunction::BytesToString,
                (Some(Ty::RUNE), _, _, true) => RuntimeFunction::RunesToString,
                (_, Some(Ty::BYTE), true, _) => RuntimeFunction::StringToBytes,
                (_, Some(Ty::RUNE), true, _) => RuntimeFunction::StringToRunes,
                (.., true) if self.types.is_integer(from) => {
                    let code = self.convert(value, Ty::LONG);
                    let text = self.runtime(RuntimeFunction::RuneToString, &[], &[code], to, span);
                    return Some(self.late(code, text));
                }
                _ => return self.slice_as_array(value, from, to),
            };
        let converted = self.runtime(function, &[], &[value], to, span);
        Some(if self.types.is_string(to) { self.late(value, converted) } else { converted })
    }

    fn is_laid_out_alike(&mut self, from: Ty, to: Ty) -> bool {
        let (from, to) = match (from.args_of(Head::Pointer), to.args_of(Head::Pointer)) {
            (Some(&[from]), Some(&[to])) => (from, to),
            _ => (from, to),
        };
        let (from, to) = (self.types.underlying(from), self.types.underlying(to));
        from == to || from.without_tags() == to.without_tags()
    }

    fn slice_as_array(&mut self, slice: ExprId, from: Ty, to: Ty) -> Option<ExprId> {
        let (length, element) = self
            .types
            .array_or_pointer(to)
            .filter(|array| self.types.slice_element(from) == Some(array.1))?;
        let span = self.body.span(slice);
        let args = [slice, self.int(length, span), self.line(span)];
        let is_pointer = self.types.pointee(to).is_some();
        let pointer = self.runtime(
            RuntimeFunction::SliceToArray,
            &[element],
            &args,
            if is_pointer { to } else { to.pointer() },
            span,
        );
        let pointer = self.late(slice, pointer);
        Some(if is_pointer { pointer } else { self.at(pointer) })
    }
}
