//! The built-in functions of slices, maps, arrays and strings.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::ast::View;
use front_syntax::ast::go::{self as ast, Term};

use crate::model::body::{ExprId, Stmt};
use crate::model::problem::Problem;
use crate::model::problem::go::{BoundsError, Fault, Operation, Placed};
use crate::model::ty::{Head, Ty};
use crate::typing::go::checker::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::call::all_or_none;
use crate::typing::go::expressions::index::{IndexValue, Limit};
use crate::typing::go::expressions::operand::Operand;

/// A slice of a constant size up to this many bytes is made like a literal, and so may stay on the stack.
const LARGEST_SMALL_SLICE: u64 = 4096;

impl<'db> Checker<'db> {
    pub(super) fn len(&mut self, [operand]: [Operand; 1], makes_calls: bool) -> Option<Operand> {
        let Operand { ty, span, .. } = operand;
        if let Some(length) = self.constant_length(&operand) {
            return self.known_size(operand, length, makes_calls);
        }
        let length = if self.types.is_slice(ty) || self.types.is_string(ty) {
            let value = self.expr_of(operand);
            self.hir.length(value)
        } else if self.types.is_map(ty) {
            let map = self.expr_of(operand);
            self.hir.call_runtime(RuntimeFunction::MapLength, &[map], self.rules.integer, span)
        } else if self.types.channel(ty).is_some() {
            let channel = self.expr_of(operand);
            self.hir.call_runtime(RuntimeFunction::ChannelLength, &[channel], self.rules.integer, span)
        } else if self
            .types
            .every(ty, |each| self.has_capacity(each) || each == Ty::String || self.types.is_map(each))
        {
            self.hir.placeholder(self.rules.integer, span)
        } else {
            return self.inapplicable(Operation::Len, &operand);
        };
        Some(self.value_operand(length, span))
    }

    pub(super) fn cap(&mut self, [operand]: [Operand; 1], makes_calls: bool) -> Option<Operand> {
        let Operand { ty, span, .. } = operand;
        if let Some((length, _)) = self.types.array_or_pointer(ty) {
            return self.known_size(operand, length, makes_calls);
        }
        if !self.types.every(ty, |each| self.has_capacity(each)) {
            return self.inapplicable(Operation::Cap, &operand);
        }
        let value = self.expr_of(operand);
        let capacity = match self.types.channel(ty) {
            Some(_) => {
                self.hir.call_runtime(RuntimeFunction::ChannelCapacity, &[value], self.rules.integer, span)
            }
            None => self.hir.capacity(value),
        };
        Some(self.value_operand(capacity, span))
    }

    fn has_capacity(&self, ty: Ty) -> bool {
        self.types.is_slice(ty)
            || self.types.channel(ty).is_some()
            || self.types.array_or_pointer(ty).is_some()
    }

    /// The length of an array is a constant, unless a call must be made to get the array.
    fn known_size(&mut self, operand: Operand, size: u64, makes_calls: bool) -> Option<Operand> {
        let span = operand.span;
        if !makes_calls {
            return self.constant_operand(Constant::integer(size), self.rules.integer, span);
        }
        let array = self.expr_of(operand);
        let size = self.hir.int(size, span);
        let size = self.hir.after(vec![Stmt::Expr(array)], size);
        Some(self.value_operand(size, span))
    }

    /// `sizes` are at most two.
    pub(super) fn make(&mut self, written: Term<'db>, sizes: &[Term<'db>], span: Span) -> Option<ExprId> {
        let ty = self.ty(Some(written));
        let mut checked = Vec::new();
        for &size in sizes {
            checked.push(self.index_value(size, Limit::None));
        }
        let sizes = all_or_none(checked)?;
        match (self.types.form(ty), &sizes[..]) {
            (Some((Head::Map, _)), []) => {
                let size = self.hir.int(0, span);
                Some(self.make_map(ty, size, span))
            }
            (Some((Head::Map, _)), [size]) => Some(self.make_map(ty, size.expr, span)),
            (Some((Head::Slice, &[element])), &[length]) => self.make_slice(ty, element, length, None, span),
            (Some((Head::Slice, &[element])), &[length, capacity]) => {
                self.make_slice(ty, element, length, Some(capacity), span)
            }
            (Some((Head::Channel(_), _)), [] | [_]) => {
                Some(self.hir.new_channel(sizes.first().map(|size| size.expr), ty, span))
            }
            (Some((Head::Map | Head::Slice | Head::Channel(_), _)), _) => {
                self.fail(span, Problem::ArgumentCount { expected: 2, found: 1 + sizes.len() })
            }
            _ => self.refuse(ty, written.span(), Fault::Inapplicable(Operation::Make, ty)),
        }
    }

    fn make_map(&mut self, ty: Ty, size: ExprId, span: Span) -> ExprId {
        let size = self.hir.convert(size, Ty::LONG);
        self.hir.new_map(size, ty, span)
    }

    fn make_slice(
        &mut self,
        ty: Ty,
        element: Ty,
        length: IndexValue,
        capacity: Option<IndexValue>,
        span: Span,
    ) -> Option<ExprId> {
        match (length.constant, capacity) {
            (Some(length), Some(IndexValue { constant: Some(capacity), .. })) if length > capacity => {
                return self.fail(span, Fault::OutOfBounds(BoundsError::LengthAboveCapacity));
            }
            (Some(length), None)
                if self.types.rough_size(element).saturating_mul(length) <= LARGEST_SMALL_SLICE =>
            {
                return Some(self.hir.new_slice(Box::default(), length, ty, span));
            }
            _ => {}
        }
        let mut sizes = vec![self.hir.convert(length.expr, Ty::LONG)];
        if let Some(capacity) = capacity {
            sizes.push(self.hir.convert(capacity.expr, Ty::LONG));
        }
        let mut before = Vec::new();
        let sizes = self.hir.temporaries(&sizes, &mut before);
        // A length that stands alone is the capacity as well.
        let (length, capacity) = (sizes[0], sizes[sizes.len() - 1]);
        let args = [length, capacity, self.hir.line(span)];
        let made = self.hir.call_runtime_for(RuntimeFunction::MakeSlice, &[element], &args, ty, span);
        Some(self.hir.after(before, made))
    }

    /// There is at least one argument.
    pub(super) fn append(&mut self, mut args: Vec<Operand>, list: ast::ArgList<'db>) -> Option<ExprId> {
        let first = args.remove(0);
        let Operand { ty, span, .. } = first;
        let Some(element) = self.types.slice_element(ty) else {
            return self.inapplicable(Operation::Append, &first);
        };
        let slice = self.expr_of(first);
        let (function, more) = match (args.len(), list.ellipsis()) {
            (1, None) => (RuntimeFunction::AppendOne, self.coerce(args.remove(0), element)?),
            (1, Some(_)) => (RuntimeFunction::AppendAll, self.source_elements(args.remove(0), element)?),
            (_, Some(ellipsis)) => return self.fail(ellipsis.span, Fault::Misplaced(Placed::Ellipsis)),
            (2, None) => {
                let first = self.coerce(args.remove(0), element);
                let second = self.coerce(args.remove(0), element);
                let args = [slice, first?, second?];
                return Some(self.hir.call_runtime_for(
                    RuntimeFunction::AppendTwo,
                    &[element],
                    &args,
                    ty,
                    span,
                ));
            }
            (_, None) => {
                // The elements go in a new slice, as those for a variadic parameter do.
                let operands = args.into_iter().map(Some).collect();
                (RuntimeFunction::AppendAll, self.arguments(operands, &[element.slice()], true, list)?[0])
            }
        };
        Some(self.hir.call_runtime_for(function, &[element], &[slice, more], ty, span))
    }

    pub(super) fn copy(&mut self, [target, source]: [Operand; 2]) -> Option<ExprId> {
        let Some(element) = self.types.slice_element(target.ty) else {
            return self.inapplicable(Operation::Copy, &target);
        };
        if source.is_nil() {
            return self.fail(source.span, Fault::UntypedNil);
        }
        let span = target.span;
        let args = [self.expr_of(target), self.source_elements(source, element)?];
        Some(self.hir.call_runtime_for(
            RuntimeFunction::CopySlice,
            &[element],
            &args,
            self.rules.integer,
            span,
        ))
    }

    /// The slice that `append` or `copy` reads. A string will do for bytes, and is not copied first.
    fn source_elements(&mut self, source: Operand, element: Ty) -> Option<ExprId> {
        if element != Ty::BYTE || !self.types.is_text(source.ty) {
            return self.coerce(source, element.slice());
        }
        let span = source.span;
        let text = self.expr_of(source);
        Some(self.hir.call_runtime(RuntimeFunction::ViewOfString, &[text], element.slice(), span))
    }

    pub(super) fn delete(&mut self, [map, key]: [Operand; 2]) -> Option<ExprId> {
        // The maps that a type parameter stands for need only have their keys in common.
        let key_of = |ty: Ty| self.types.map(ty).map(|(key, _)| key);
        let first = self.types.terms_of(map.ty).map_or(map.ty, |terms| terms[0]);
        let common = key_of(first).filter(|&key| self.types.every(map.ty, |each| key_of(each) == Some(key)));
        let Some(key_type) = common else {
            return self.inapplicable(Operation::Delete, &map);
        };
        let (span, is_one_type) = (map.span, self.types.map(map.ty).is_some());
        let args = [self.expr_of(map), self.coerce(key, key_type)?];
        if !is_one_type {
            return Some(self.hir.placeholder(Ty::Unit, span));
        }
        Some(self.hir.call_on_map(RuntimeFunction::MapDelete, &args, Ty::Unit, span))
    }

    pub(super) fn clear(&mut self, [operand]: [Operand; 1]) -> Option<ExprId> {
        let span = operand.span;
        if let Some(element) = self.types.slice_element(operand.ty) {
            let slice = self.expr_of(operand);
            Some(self.hir.call_runtime_for(RuntimeFunction::ClearSlice, &[element], &[slice], Ty::Unit, span))
        } else if self.types.is_map(operand.ty) {
            let map = self.expr_of(operand);
            Some(self.hir.call_runtime(RuntimeFunction::MapClear, &[map], Ty::Unit, span))
        } else {
            self.inapplicable(Operation::Clear, &operand)
        }
    }
}
