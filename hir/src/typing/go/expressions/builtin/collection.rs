//! The built-in functions of slices, maps, arrays and strings.

use front_grammar::Span;
use front_runtime::go::RuntimeFunction;
use front_syntax::ast::View;
use front_syntax::ast::go::ArgList;

use crate::model::body::{ExprId, Stmt};
use crate::model::problem::Problem;
use crate::model::problem::go::Fault;
use crate::model::ty::Ty;
use crate::typing::go::Checker;
use crate::typing::go::constants::Constant;
use crate::typing::go::expressions::builtin::Builtin;
use crate::typing::go::expressions::call::Values;
use crate::typing::go::expressions::operand::Operand;

/// A slice of a constant size up to this is made like a literal, and so may stay on the stack.
const LARGEST_SMALL_SLICE: u64 = 4096;

impl<'db> Checker<'db> {
    fn inapplicable<T>(
        &mut self,
        operation: &'static str,
        operand: &Operand,
        takes: &'static str,
    ) -> Option<T> {
        self.refuse(operand.ty, operand.span, Fault::Inapplicable(operation, operand.ty, takes))
    }

    /// `len` or `cap`. That of an array is a constant, unless a call must be made to get the array.
    pub(crate) fn measure(&mut self, builtin: Builtin, operand: Operand, has_call: bool) -> Option<Operand> {
        let (&Operand { ty, span, .. }, int, is_len) =
            (&operand, self.rules.integer, builtin == Builtin::Len);
        let is_slice = self.types.slice_element(ty).is_some();
        if !is_len && !is_slice && self.types.array_or_pointer(ty).is_none() {
            return self.inapplicable("`cap`", &operand, "arrays and slices");
        }
        let size = match self.known_length(&operand) {
            Some(length) if !has_call => return self.constant(Constant::integer(length), int, span),
            Some(length) => {
                let (array, length) = (self.code(operand), self.int(length, span));
                self.after(vec![Stmt::Expr(array)], length)
            }
            None if is_slice || self.types.is_string(ty) => {
                let value = self.code(operand);
                self.part(value, if is_len { 1 } else { 2 }, int)
            }
            None if self.types.map(ty).is_some() => {
                let map = self.code(operand);
                self.runtime(RuntimeFunction::MapLength, &[], &[map], int, span)
            }
            None => return self.inapplicable("`len`", &operand, "strings, arrays, slices and maps"),
        };
        Some(self.value_of(size, span))
    }

    pub(crate) fn make(&mut self, list: ArgList<'db>, span: Span) -> Option<ExprId> {
        let (written, found) = (list.args().next()?, list.args().count());
        let ty = self.ty(Some(written));
        let sizes: Vec<_> = list.args().skip(1).map(|size| self.position(size, None)).collect();
        let sizes: Vec<_> = sizes.into_iter().collect::<Option<_>>()?;
        match (self.types.map(ty), self.types.slice_element(ty), &sizes[..]) {
            (Some((key, value)), _, [] | [_]) => {
                let room = sizes
                    .first()
                    .map_or_else(|| None, |&(room, _)| Some(room))
                    .unwrap_or_else(|| self.int(0, span));
                let room = self.convert(room, Ty::LONG);
                Some(self.runtime(RuntimeFunction::MakeMap, &[value, key], &[room], ty, span))
            }
            (_, Some(_), &[(_, Some(length)), (_, Some(capacity))]) if length > capacity => {
                self.fail(span, Fault::OutOfBounds("the length is larger than the capacity".to_owned()))
            }
            (_, Some(element), &[(_, Some(length))])
                if self.types.facts(element).size.saturating_mul(length) <= LARGEST_SMALL_SLICE =>
            {
                Some(self.new_slice(Box::default(), length, ty, span))
            }
            (_, Some(element), [_, ..]) => {
                let mut before = Vec::new();
                let sizes: Vec<_> = sizes.iter().map(|&(size, _)| self.convert(size, Ty::LONG)).collect();
                let sizes = self.keep_all(&sizes, &mut before);
                let args = [sizes[0], *sizes.last()?, self.line(span)];
                let made = self.runtime(RuntimeFunction::MakeSlice, &[element], &args, ty, span);
                Some(self.after(before, made))
            }
            (None, None, _) => {
                self.refuse(ty, written.span(), Fault::Inapplicable("`make`", ty, "slices and maps"))
            }
            _ => self.fail(span, Problem::ArgumentCount { expected: 2, found }),
        }
    }

    /// The elements that `append` or `copy` takes. A string will do for bytes, and is not copied first.
    fn elements_from(&mut self, source: Operand, element: Ty) -> Option<ExprId> {
        if element == Ty::BYTE && self.types.is_string(source.ty) {
            let (span, text) = (source.span, self.code(source));
            return Some(self.runtime(RuntimeFunction::ViewOfString, &[], &[text], element.slice(), span));
        }
        self.coerce(source, element.slice())
    }

    pub(crate) fn append(&mut self, mut args: Vec<Operand>, list: ArgList<'db>) -> Option<ExprId> {
        let first = args.remove(0);
        let element =
            self.types.slice_element(first.ty).or_else(|| self.inapplicable("`append`", &first, "slices"))?;
        let (ty, span, slice) = (first.ty, first.span, self.code(first));
        let (function, more) = match (args.len(), list.ellipsis()) {
            (1, Some(_)) => (RuntimeFunction::AppendAll, self.elements_from(args.pop()?, element)?),
            (1, None) => (RuntimeFunction::AppendOne, self.coerce(args.pop()?, element)?),
            (_, Some(ellipsis)) => return self.misplaced_ellipsis(ellipsis.span),
            _ => {
                let values = Values { before: Vec::new(), operands: args.into_iter().map(Some).collect() };
                (RuntimeFunction::AppendAll, self.arguments(values, &[element.slice()], true, list)?.pop()?)
            }
        };
        Some(self.runtime(function, &[element], &[slice, more], ty, span))
    }

    pub(crate) fn copy(&mut self, source: Operand, target: Operand) -> Option<ExprId> {
        let element =
            self.types.slice_element(target.ty).or_else(|| self.inapplicable("`copy`", &target, "slices"))?;
        if source.is_nil() {
            return self.fail(source.span, Fault::UntypedNil);
        }
        let (span, target) = (target.span, self.code(target));
        let args = [target, self.elements_from(source, element)?];
        Some(self.runtime(RuntimeFunction::CopySlice, &[element], &args, self.rules.integer, span))
    }

    pub(crate) fn delete(&mut self, key: Operand, map: Operand) -> Option<ExprId> {
        let (key_type, _) = self.types.map(map.ty).or_else(|| self.inapplicable("`delete`", &map, "maps"))?;
        let (span, map) = (map.span, self.code(map));
        let args = [map, self.coerce(key, key_type)?];
        Some(self.on_map(RuntimeFunction::MapDelete, &args, Ty::Unit, span))
    }

    pub(crate) fn clear(&mut self, operand: Operand) -> Option<ExprId> {
        let (element, span) = (self.types.slice_element(operand.ty), operand.span);
        if element.is_none() && self.types.map(operand.ty).is_none() {
            return self.inapplicable("`clear`", &operand, "slices and maps");
        }
        let args = [self.code(operand)];
        Some(match element {
            Some(element) => self.runtime(RuntimeFunction::ClearSlice, &[element], &args, Ty::Unit, span),
            None => self.runtime(RuntimeFunction::MapClear, &[], &args, Ty::Unit, span),
        })
    }
}
